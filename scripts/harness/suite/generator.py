"""A user's generator. It is given a seed, and prints an input."""
from __future__ import annotations

import shlex
import tempfile
import time
from collections.abc import Sequence
from functools import cached_property
from pathlib import Path

from ..base.paths import as_argument
from ..base.terminal import note, shell_line
from ..base.text import decode_output
from ..launcher.helper import Helper
from ..launcher.launchers import Launchers, Run
from .draws import Draw, as_text
from .fixed import Case
from .replay import RESEEDED

REPLAY = Path(__file__).with_name("replay.py")
SEEDS_TO_COMPARE = 20
KEPT_OF_A_FLOOD = 4096  # bytes
SEED_IT = "It must seed its random numbers with its argument"


class CustomGenerator:
    """Its methods may be called from many threads."""

    def __init__(
        self, helper: Helper, launchers: Launchers, arguments: list[str] | None = None
    ) -> None:
        self.helper = helper
        self.flags = ["--gen", as_argument(helper.source)]  # that ask for it again
        if arguments is not None:
            self.flags.append(f"--gen-args={shlex.join(arguments)}")
        self.obstacle = ""  # why its draws cannot be replayed, if a run has shown that
        self._arguments = ["{seed}"] if arguments is None else arguments
        self._launchers = launchers
        self._interpreter = helper.program().interpreter  # if it is to be watched
        self._first: tuple[Case, float] | None = None  # and when it was made

    def _arguments_for(self, seed: int) -> list[str]:
        return [word.replace("{seed}", str(seed)) for word in self._arguments]

    def _run(self, seed: int, briefly: bool, command: tuple[str, ...] = ()) -> Run:
        return self.helper.run(
            self._launchers, b"%d\n" % seed, self._arguments_for(seed), command=command,
            briefly=briefly,
        )

    def _run_watched(self, seed: int, plan: Sequence[Draw] | None) -> tuple[Run, str]:
        """Also returns the draws. Even a first run is watched, since a generator that seeds itself
        from the clock never makes the same ones again."""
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
        if self.helper.fault_in(run) and not is_shrink_candidate:  # the watching may be to blame
            plain = self._run(seed, briefly=False)
            if not self.helper.fault_in(plain):
                self._interpreter, self.obstacle = (), "fails while its draws are watched"
                note(f"note: {self.helper.name} {self.obstacle}, so it is run plainly")
            return plain, ""
        if draws == RESEEDED:
            self.obstacle = "seeds `random` twice, or sets its state"
            return (self._run(seed, is_shrink_candidate) if plan else run), ""
        return run, draws

    def _input_in(self, run: Run) -> bytes:
        name, printed, files = self.helper.name, run.output or b"", ", ".join(run.written)
        if len(run.written) == 1 and not printed.strip():
            note(f"note: {name} prints nothing, so its file {files} is taken as the input")
            return run.written[files]
        if run.written:
            note(f"warning: {name} wrote {files}, but only what it prints is taken as the input")
        return printed

    def _text(self, seed: int) -> bytes:
        return self._input_in(self._run_watched(seed, None)[0])

    def case(self, seed: int, plan: Sequence[Draw] | None = None) -> Case:
        """With a plan it is a shrinker's guess, and makes those draws as far as they go."""
        run, draws = self._run_watched(seed, plan)
        fault = self.helper.fault_in(run)
        data = (run.output or b"")[:KEPT_OF_A_FLOOD] if fault else self._input_in(run)
        if fault:
            call = shell_line([str(self.helper.source), *self._arguments_for(seed)])
            fault += (f". It was called as `{call}`, with the seed {seed} on stdin too;"
                      " --gen-args gives it other arguments")
        elif not data and self.constant_input_error:
            fault = f"{self.helper.name} printed nothing; it must print the input on stdout"
        case = Case(
            f"the input of seed {seed}", decode_output(data), fault=fault, seed=seed, draws=draws,
            is_shrink_candidate=plan is not None,
        )
        if not (self._first or plan or fault):
            self._first = case, time.time()
        return case

    def repeats(self, case: Case) -> bool:
        """Whether the case's seed gives it again."""
        return decode_output(self._text(case.seed)).split() == case.text.split()

    @cached_property
    def repeats_later(self) -> bool:
        """Whether its first input comes again once the clock's second has changed."""
        assert self._first, "it is asked only once it has made an input"
        case, made_at = self._first
        time.sleep(max(0, int(made_at) + 1.02 - time.time()))  # C's time() lags a little
        return self.repeats(case)

    @cached_property
    def constant_input_error(self) -> str:
        """The complaint about a generator that prints one input whatever its seed, if it does."""
        first = self._text(0)
        if any(self._text(seed) != first for seed in range(1, SEEDS_TO_COMPARE)):
            return ""
        return f"{self.helper.name} prints the same input for every seed. {SEED_IT}"

    def clock_complaint(self) -> str:
        """About a generator that follows the clock's seconds, and not its seed, if it does."""
        if self.repeats_later or len({self._text(seed) for seed in range(5)}) > 2:
            return ""
        return (f"{self.helper.name} seeds itself from the clock: seeds make no difference to its"
                f" input, but a second's wait does. {SEED_IT}")
