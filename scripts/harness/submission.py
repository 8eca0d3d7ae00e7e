"""What a command is asked to judge, and on what terms."""
from __future__ import annotations

import resource
import shlex
import sys
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from pathlib import Path
from typing import Any

from .build import Program, asks_for_sanitizers, build_sanitized, build_solution
from .build.c import C
from .build.language import Language
from .build.languages import language_of
from .judging import Solution
from .limits import GENEROUS, Limits, format_kib
from .problem import Problem
from .terminal import note
from .verdict import JudgeError

# The flag that overrides each field of Limits, and the unit that it is repeated in.
LIMIT_FLAGS = {
    "seconds": ("--time-limit", "s"),
    "wall": ("--wall-limit", "s"),
    "memory_kib": ("--memory-limit", "KB"),
    "output_kib": ("--output-limit", "KB"),
}
LEAST_HEAP_KIB = 8 * 1024  # a runtime needs this much to start at all


class Sanitize(Enum):
    NEVER = auto()  # --no-sanitize
    LATER = auto()  # build only if a failure has to be explained
    WARN = auto()
    FAIL = auto()  # --sanitize


@dataclass(frozen=True)
class Submission:
    source: Path | None = None  # None is each problem's main.c
    uses_files: bool = False
    limit_overrides: dict[str, Any] = field(default_factory=dict)
    file_names: tuple[str, str] | None = None
    sanitize: Sanitize = Sanitize.NEVER
    static: bool = True

    @property
    def language(self) -> Language | None:
        return language_of(self.source) if self.source else C

    @property
    def findings_fail(self) -> bool:
        """Sanitizers among a user's own flags count as --sanitize."""
        if self.sanitize in (Sanitize.NEVER, Sanitize.FAIL):
            return self.sanitize is Sanitize.FAIL
        return bool(self.language and asks_for_sanitizers(self.language))

    def build(self, problem: Problem) -> Solution:
        """Shows the compiler's warnings. Raises CompileError."""
        if self.uses_files and not problem.input_file:
            raise JudgeError(
                f"--files: the problem.ini of {problem.name} names no input_file; use --file-names"
            )
        is_wanted = self.findings_fail or self.sanitize is Sanitize.WARN and self.source
        with ThreadPoolExecutor(1) as pool:  # the two builds take about as long
            early = pool.submit(self._sanitized_program, problem) if is_wanted else None
            program = build_solution(problem, self.source, self.static)
            solution = self._solution(problem, program)
        return self.with_sanitizers(problem, solution, early) if early else solution

    def _solution(self, problem: Problem, program: Program) -> Solution:
        if program.warnings:
            print(program.warnings, file=sys.stderr)
        if program.standard:
            note(f"note: {self.source} compiles only as older code; using -std={program.standard}")
        command, language = program.command, self.language
        limits = replace(problem.limits, **self.limit_overrides)
        if language and language.heap_flag:
            heap = f"{language.heap_flag}{max(limits.memory_kib, LEAST_HEAP_KIB)}k"
            command = command[0], heap, *command[1:]
        return Solution(
            program.path, self._with_allowance(limits), self.uses_files, self.file_names, command,
            self.source or problem.folder / "main.c", standard=program.standard,
        )

    def _with_allowance(self, limits: Limits) -> Limits:
        allowance = self.language and self.language.allowance
        if not allowance:
            return limits
        factor, extra = allowance.time_factor, allowance.extra_seconds
        widened = replace(
            limits, seconds=factor * limits.seconds + extra,
            wall=limits.wall and factor * limits.wall + 2 * extra,
            memory_kib=limits.memory_kib + allowance.extra_mb * 1024,
        )
        return replace(widened, **self.limit_overrides)

    def announce_terms(self, problem: Problem, solution: Solution) -> None:
        """Says where the limits in force are not the problem's, unless a flag has set them."""
        stated, given = replace(problem.limits, **self.limit_overrides), solution.limits
        changes = [
            f"{more} instead of {less}" for more, less in [
                (f"{given.seconds:g} s", f"{stated.seconds:g} s"),
                (format_kib(given.memory_kib), format_kib(stated.memory_kib)),
            ] if more != less
        ]
        if changes and self.language:
            note(f"note: {self.language.name}'s allowance gives it {', and '.join(changes)}")
        hard = resource.getrlimit(resource.RLIMIT_STACK)[1]
        if hard != resource.RLIM_INFINITY and hard < given.memory_kib * 1024:
            note(f"note: the system's hard limit (ulimit -Hs) keeps the stack at"
                 f" {format_kib(hard // 1024)}, below the memory limit; deep recursion may fail")

    def _sanitized_program(self, problem: Problem, standard: str = "") -> Program | None:
        if not (self.language and self.language.checks):
            return None
        source = self.source or problem.folder / "main.c"
        try:
            return build_sanitized(self.language, source, standard)
        except (JudgeError, OSError):  # the plain build tells what is wrong with the source
            return None

    def with_sanitizers(
        self, problem: Problem, solution: Solution, early: Future[Program | None] | None = None
    ) -> Solution:
        if solution.sanitized or self.sanitize is Sanitize.NEVER:
            return solution
        if not (self.language and self.language.checks):
            if self.findings_fail:
                note(f"note: there are no sanitizers for {self.source}; going on without them")
            return solution
        if early and not solution.standard:
            built = early.result()
        else:
            built = self._sanitized_program(problem, solution.standard)
        if not built:
            note("note: the compiler cannot build this with sanitizers; going on without them")
            return solution
        limits = solution.limits
        roomy = replace(
            GENEROUS, seconds=10 * limits.seconds + 2, stack_kib=limits.memory_kib,
            memory_kib=4 * limits.memory_kib + 1024**2, output_kib=limits.output_kib,
        )
        sanitized = replace(solution, program=built.path, limits=roomy)
        return replace(solution, sanitized=sanitized, findings_fail=self.findings_fail)

    def flags(self) -> list[str]:
        """The flags that ask for this submission again."""
        flags = ["--source", str(self.source)] if self.source else []
        if flags and flags[1].startswith("-"):
            flags[1] = f"./{flags[1]}"
        for name, value in self.limit_overrides.items():
            flag, unit = LIMIT_FLAGS[name]
            flags += [flag, f"{round(value, 6)}{unit}"]
        flags += [f"--file-names={','.join(self.file_names)}"] if self.file_names else []
        return flags + ["--files"] * self.uses_files + ["--sanitize"] * self.findings_fail


def shell_line(words: list[str]) -> str:
    """A command that can be pasted, and whose words cannot steer the terminal that shows it."""

    def quote(word: str) -> str:
        if word.isprintable():
            return shlex.quote(word)
        data = word.encode("utf-8", "surrogateescape")
        return "$'" + "".join(
            chr(byte) if 32 <= byte < 127 and byte not in b"'\\" else f"\\x{byte:02x}"
            for byte in data
        ) + "'"

    return " ".join(map(quote, words))
