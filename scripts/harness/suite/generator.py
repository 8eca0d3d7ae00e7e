"""A user's generator. It is given a seed, and prints an input."""
from __future__ import annotations

import tempfile
from collections.abc import Sequence
from functools import cached_property
from pathlib import Path

from ..base.paths import as_argument
from ..base.text import decode_output
from ..launcher.helper import Helper
from ..launcher.launchers import Launchers, Run
from .cases import Case
from .draws import Draw, as_text

REPLAY = Path(__file__).with_name("replay.py")
SEEDS_TO_COMPARE = 20
KEPT_OF_A_FLOOD = 4096  # bytes


class OwnGenerator:
    """Its methods may be called from many threads."""

    def __init__(self, helper: Helper, launchers: Launchers) -> None:
        self.helper = helper
        self.flags = ["--gen", as_argument(helper.source)]  # that ask for it again
        self._launchers = launchers
        self._program = helper.program()

    def _run(self, seed: int, plan: Sequence[Draw] | None) -> tuple[Run, str]:
        """Also returns the draws. Even a first run is watched, since a generator that seeds itself
        from the clock never makes the same ones again."""
        program, briefly = self._program, plan is not None
        if not program.interpreter:
            return self.helper.run(self._launchers, arguments=[str(seed)], briefly=briefly), ""
        with tempfile.NamedTemporaryFile("w+", prefix="schedjudge-") as draws:
            draws.write(as_text(plan or []))
            draws.flush()
            command = (
                "/usr/bin/env", "PYTHONHASHSEED=0",  # a set of strings must keep its order
                *program.interpreter, str(REPLAY), draws.name,
                str(self.helper.source.resolve().parent), str(program.path), str(seed),
            )
            run = self.helper.run(self._launchers, command=command, briefly=briefly)
            return run, Path(draws.name).read_text()

    def case(self, seed: int, plan: Sequence[Draw] | None = None) -> Case:
        """With a plan it is a shrinker's guess, and makes those draws as far as they go."""
        run, draws = self._run(seed, plan)
        output, fault = run.output or b"", self.helper.fault_in(run)
        if fault:
            output, fault = output[:KEPT_OF_A_FLOOD], f"with the seed {seed}, {fault}"
        elif not output and self.sameness:
            fault = f"{self.helper.name} printed nothing; it must print the input on stdout"
        return Case(
            f"the input of seed {seed}", decode_output(output), fault=fault, seed=seed, draws=draws,
            is_a_guess=plan is not None,
        )

    @cached_property
    def sameness(self) -> str:
        """The complaint about a generator that ignores its seed, if it does."""
        outputs = (self._run(seed, None)[0].output for seed in range(1, SEEDS_TO_COMPARE + 1))
        first = next(outputs)
        if any(output != first for output in outputs):
            return ""
        return (f"{self.helper.name} prints the same input for every seed. It must seed its random"
                " numbers with its one argument")

    def repeats(self, case: Case) -> bool:
        """Whether the case's seed gives it again."""
        return self.case(case.seed).text.split() == case.text.split()
