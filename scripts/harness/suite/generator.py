"""Runs a user's generator, which is given a seed and prints an input."""
from __future__ import annotations

import hashlib
import re
import shlex
import tempfile
from collections.abc import Sequence
from functools import cached_property
from pathlib import Path

from ..base.messages import note, warn
from ..base.terminal import shell_line
from ..base.text import decode_output
from ..build.c import C
from ..build.cpp import CPP
from ..build.java import JAVA
from ..build.languages import language_of
from ..launcher.helper import Helper, HelperFailure
from ..launcher.launchers import Launchers
from ..launcher.process import Run
from .draws import Draw, as_text
from .file_types import EXECUTABLE
from .fixed import Case
from .replay import RESEEDED

REPLAY = Path(__file__).with_name("replay.py")
SEEDS_TO_COMPARE = 20
KEPT_OF_A_FLOOD = 4096  # bytes
FIRST_HASHED_SEED = 10**6  # a smaller one is the user's own, and may count the tests or their size
CONGRUENTIAL_ENGINE = re.compile(  # the last name is the one that an executable holds
    r"testlib|default_random_engine|minstd_rand|knuth_b|linear_congruential_engine"
)


def _needs_hashed_seeds(source: Path) -> bool:
    """Given neighbouring seeds, a linear congruential generator makes nearly the same first draw.
    Java's is one, and so are testlib's and C++'s default."""
    language = language_of(source)
    if language is C or language is CPP:
        return bool(CONGRUENTIAL_ENGINE.search(language.code_in(source)))
    if language:
        return language is JAVA
    data = source.read_bytes()
    return bool(EXECUTABLE.match(data) and CONGRUENTIAL_ENGINE.search(data.decode("latin-1")))


class CustomGenerator:
    """Makes cases from seeds. Its methods may be called from many threads."""

    def __init__(
        self, helper: Helper, launchers: Launchers, arguments: list[str] | None = None,
        seed: int = 0,
    ) -> None:
        self.helper = helper
        self.flags = []  # that give it these arguments again
        self._arguments = ["{seed}"]
        if arguments is not None:
            self._arguments = arguments
            self.flags.append(f"--gen-args={shlex.join(arguments)}")
        self.obstacle = "is no Python program that draws from `random`"  # if it has no draws
        self._launchers = launchers
        self._seed = seed
        self._interpreter = helper.program().interpreter  # only if its draws are recorded
        self._first_files = ""
        self._counts_up = seed < FIRST_HASHED_SEED and not _needs_hashed_seeds(helper.source)

    def nth_seed(self, number: int) -> int:
        """Returns the seed of a case. That of case 0 is --seed itself."""
        if self._counts_up or number == 0:
            return self._seed + number
        digest = hashlib.sha256(b"%d %d" % (self._seed, number)).digest()
        return int.from_bytes(digest[:4], "big") >> 1  # it fits an int

    def _arguments_for(self, seed: int) -> list[str]:
        return [word.replace("{seed}", str(seed)) for word in self._arguments]

    def _run(self, seed: int, briefly: bool, command: tuple[str, ...] = ()) -> Run:
        return self.helper.run(
            self._launchers, b"%d\n" % seed, self._arguments_for(seed), command=command,
            briefly=briefly,
        )

    def _run_watched(self, seed: int, plan: Sequence[Draw] | None) -> tuple[Run, str]:
        """Runs the generator, and returns the run and its draws. Even a first run records them,
        since a generator that seeds itself from the clock never makes the same ones again."""
        interpreter, is_shrink_candidate = self._interpreter, plan is not None
        if not interpreter:
            return self._run(seed, is_shrink_candidate), ""
        with tempfile.NamedTemporaryFile("w+", prefix="schedjudge-") as file:
            file.write(as_text(plan or []))
            file.flush()
            run = self._run(seed, is_shrink_candidate, (
                "/usr/bin/env", "PYTHONHASHSEED=0",  # a set of strings must keep its order
                *interpreter, str(REPLAY), file.name, str(self.helper.source.resolve().parent),
                str(seed), str(self.helper.program().path),
            ))
            draws = Path(file.name).read_text()
        if self.helper.fault_in(run) and not is_shrink_candidate:
            return self._run_unwatched(seed), ""
        if draws == RESEEDED:
            self.obstacle = "seeds `random` twice, or sets its state"
            if plan:  # it may have broken what the generator keeps true by drawing twice
                run = self._run(seed, briefly=True)
            return run, ""
        return run, draws

    def _run_unwatched(self, seed: int) -> Run:
        """Runs a generator that has failed. If it works now, it is not watched again."""
        run = self._run(seed, briefly=False)
        if not self.helper.fault_in(run):
            self._interpreter, self.obstacle = (), "fails while its draws are watched"
            note(f"{self.helper.name} {self.obstacle}, so it is run plainly")
        return run

    def _input_in(self, run: Run) -> bytes:
        """Returns what the generator printed, or else the one file that it wrote."""
        if not run.written:
            return run.output
        name, files = self.helper.name, ", ".join(run.written)
        # A file's name may differ from seed to seed, so only the first is told.
        self._first_files = self._first_files or files
        if len(run.written) > 1 or run.output.strip():
            warn(f"{name} wrote {self._first_files}, but only what it prints is taken as the input")
            return run.output
        note(f"{name} prints nothing, so its file {self._first_files} is taken as the input")
        return run.written[files]

    def _text(self, seed: int) -> bytes:
        return self._input_in(self._run_watched(seed, None)[0])

    def case(self, seed: int, plan: Sequence[Draw] | None = None) -> Case:
        """Returns the seed's case. A shrinker's `plan` dictates the draws, as far as it goes."""
        run, draws = self._run_watched(seed, plan)
        name, failure = f"the input of seed {seed}", HelperFailure(self.helper, run.code)
        fault = self.helper.fault_in(run)
        if fault:
            call = shell_line([str(self.helper.source), *self._arguments_for(seed)])
            fault += (f". It was called as `{call}`, with the seed {seed} on stdin too;"
                      " --gen-args gives it other arguments")
            return Case(
                name, decode_output(run.output[:KEPT_OF_A_FLOOD]), seed=seed, fault=fault,
                is_cut=len(run.output) > KEPT_OF_A_FLOOD, failed_helper=failure,
            )
        text = decode_output(self._input_in(run))
        if not text and self.ignores_its_seed:
            fault = f"{self.helper.name} printed nothing; it must print the input on stdout"
            return Case(name, text, seed=seed, fault=fault, failed_helper=failure)
        return Case(name, text, seed=seed, draws=draws, is_shrink_candidate=plan is not None)

    def repeats(self, case: Case) -> bool:
        """Tells whether the case's seed, and not the clock's current second, gives it again."""
        is_same = decode_output(self._text(case.seed)).split() == case.text.split()
        return is_same and not self.ignores_its_seed

    @cached_property
    def ignores_its_seed(self) -> bool:
        first, *others = map(self.nth_seed, range(SEEDS_TO_COMPARE))
        text = self._text(first)
        return all(self._text(seed) == text for seed in others)

    @property
    def same_input_error(self) -> str:
        return (f"{self.helper.name} prints the same input for every seed. It must seed its random"
                " numbers with its argument, and not from the clock")
