"""Builds and runs a user's helper program: the brute force, the generator or the checker."""
from __future__ import annotations

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from enum import Enum
from pathlib import Path
from typing import NamedTuple

from ..base.limits import GENEROUS
from ..base.paths import JUDGE
from ..base.text import printable
from ..base.verdict import Verdict
from ..build import Program, build_file, support_object
from ..build.c import C
from ..build.cpp import CPP
from ..build.language import Language
from ..build.languages import language_of
from .launchers import Launchers
from .process import Limit, Run
from .running import STREAMS, Solution, fault_of, run_program, thread_fault_of

TIME_FACTOR = 10  # a helper gets this many times the solution's time limit
LEAST_HELPER_SECONDS = 10
BRIEF_FACTOR, BRIEF_SECONDS = 3, 0.5  # briefly is this many times its slowest run, and this more
OUTPUT_KIB = 64 * 1024


class Role(Enum):
    """The roles, in the order that they are given to files whose names say nothing."""

    BRUTE = "brute force", "brute"
    GENERATOR = "generator", "gen"
    CHECKER = "checker", "checker"

    def __init__(self, noun: str, flag: str) -> None:
        self.noun = noun
        self.flag = flag  # without its dashes


class Helper:
    def __init__(self, role: Role, source: Path, time_limit: float) -> None:
        """Starts building the program in the background."""
        self.role = role
        self.source = source
        self.name = f"the {role.noun} {printable(str(source))}"
        seconds = max(TIME_FACTOR * time_limit, LEAST_HELPER_SECONDS)
        self._limits = replace(GENEROUS, seconds=seconds, wall=seconds, output_kib=OUTPUT_KIB)
        self._slowest = 0.0  # wall seconds, of the runs that have ended
        self._building = ThreadPoolExecutor(1).submit(self._build)

    def _build(self) -> Program:
        language = language_of(self.source)
        if not language:
            return build_file(self.source)
        program = build_file(self.source, flags=self._flags(language))
        return language.with_heap(program, GENEROUS.memory_kib // 2)

    def _flags(self, language: Language) -> list[str]:
        if language not in (C, CPP):
            return []
        flags = []
        directory = self.source.absolute().parent
        # A Polygon package keeps testlib.h in files/, which is beside check.cpp.
        for files in directory / "files", directory.parent / "files":
            if (files / "testlib.h").is_file():
                flags.append(f"-idirafter{files}")
        if self.role is Role.GENERATOR:
            flags.append(str(support_object(language, JUDGE / "seeded_time.c")))
        return flags

    def program(self) -> Program:
        """Waits for the build. Raises CompileError."""
        return self._building.result()

    def run(
        self, launchers: Launchers, data: bytes = b"", arguments: Sequence[str | bytes] = (),
        file_names: tuple[str, str] = STREAMS, command: tuple[str, ...] = (), briefly: bool = False,
    ) -> Run:
        """Runs the helper. With `briefly`, it gets little more time than its slowest run took."""
        program, limits = self.program(), self._limits
        if briefly and self._slowest:
            brief = BRIEF_FACTOR * self._slowest + BRIEF_SECONDS
            limits = replace(limits, seconds=min(brief, limits.seconds), wall=None)
        if command:
            program = replace(program, command=command)
        run = run_program(launchers, Solution(program, limits), data, file_names, arguments)
        if run.limit is Limit.NONE:
            self._slowest = max(self._slowest, run.wall_seconds)
        return run

    def fault_in(self, run: Run) -> str:
        """Returns an error that names the file and the cause, or "" if the run ended well."""
        fault = fault_of(run, self._limits, self.source)
        if not fault:
            fault = thread_fault_of(run, self._limits, self.source)
        if not fault:
            return ""
        error = f"{self.name} failed: {fault.reason}"
        if fault.verdict is Verdict.TLE:
            error += "; give it smaller inputs, or more time by a larger --time-limit"
        return error


class HelperFailure(NamedTuple):
    helper: Helper
    code: int = 0  # its exit status, or minus the signal
