"""The solution that a command is to judge, with the options that the user gave for it."""
from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from pathlib import Path
from typing import Any

from .base.limits import Limits, format_kib
from .base.messages import note, show
from .base.paths import as_argument, command_name, display_path
from .base.terminal import shell_line
from .base.verdict import JudgeError
from .build import build_solution, sanitizer_flags
from .build.c import C
from .build.language import Allowance, Language
from .build.languages import language_of
from .build.diagnostics import first_warnings
from .launcher.running import Solution
from .problem.judges import OnlineJudge
from .problem.base import BaseProblem

# The flag that overrides each field of Limits, and the unit that it is repeated in.
LIMIT_FLAGS = {
    "seconds": ("--time-limit", "s"),
    "wall": ("--wall-limit", "s"),
    "memory_kib": ("--memory-limit", "KB"),
    "output_kib": ("--output-limit", "KB"),
}


class VariantUse(Enum):
    """Says what a command uses the build variants for."""

    NEVER = auto()  # --no-sanitize
    EXPLAIN = auto()  # only a failure
    WARN = auto()
    FAIL = auto()  # --sanitize


@dataclass(frozen=True)
class Submission:
    source: Path | None = None  # None is each problem's main.c
    uses_files: bool = False
    limit_overrides: dict[str, Any] = field(default_factory=dict)
    file_names: tuple[str, str] | None = None
    variant_use: VariantUse = VariantUse.NEVER
    static: bool = True
    needs_32_bits: bool = False  # --32-bit
    judge: OnlineJudge | None = None  # in place of the problem's own

    @property
    def language(self) -> Language | None:
        if not self.source:
            return C
        return language_of(self.source)

    @property
    def findings_fail(self) -> bool:
        """Whether a sanitizer's finding fails the case: by --sanitize, or by the user's own
        flags."""
        if self.variant_use in (VariantUse.NEVER, VariantUse.FAIL):
            return self.variant_use is VariantUse.FAIL
        if not self.language:
            return False
        return any(flag.startswith("-fsanitize=") for flag in sanitizer_flags(self.language))

    @property
    def allows_variants(self) -> bool:
        """Whether builds that nobody has asked for may be made. Our own main.c needs none."""
        return self.source is not None and self.variant_use is not VariantUse.NEVER

    @property
    def warns(self) -> bool:
        """Whether cases that pass are run again, to look for a mistake."""
        return self.variant_use is VariantUse.WARN or self.findings_fail

    @property
    def switches(self) -> list[str]:
        """The flags without a value that the user gave."""
        switches = {
            "--files": self.uses_files, "--sanitize": self.findings_fail,
            "--no-sanitize": self.variant_use is VariantUse.NEVER,
            "--32-bit": self.needs_32_bits,
        }
        return [flag for flag, is_on in switches.items() if is_on]

    def source_for(self, problem: BaseProblem) -> Path:
        return self.source or problem.main_source

    def judges_for(self, problem: BaseProblem) -> Sequence[OnlineJudge]:
        if self.judge:
            return [self.judge]
        return problem.submit_to

    def stated_limits(self, problem: BaseProblem) -> Limits:
        """Returns the problem's limits with the user's overrides, before any allowance."""
        return replace(problem.limits, **self.limit_overrides)

    def build(self, problem: BaseProblem) -> Solution:
        """Builds the solution, and prints the compiler's warnings. Raises CompileError."""
        if self.uses_files and not problem.input_file:
            raise JudgeError(f"--files: {problem.name} names no input_file; use --file-names")
        source, limits = self.source_for(problem), self.stated_limits(problem)
        program = build_solution(problem, self.source, self.static)
        if self.language:
            program = self.language.with_heap(program, limits.memory_kib)
            limits = self._with_allowance(limits, self.language.allowance)
        if program.log and program.warnings:
            show(*first_warnings(program.warnings, display_path(program.log)).split("\n"))
        if program.dialect:
            note(f"{source} does not compile by default, so it is built with {program.dialect}")
        for text in program.notes:
            note(f"{source}: {text}")
        limits = replace(limits, heap_kib=program.heap_kib)
        return Solution(program, limits, self.uses_files, self.file_names, source)

    def _with_allowance(self, limits: Limits, allowance: Allowance) -> Limits:
        """Widens the limits, but for those that the user has set."""
        factor, extra = allowance.time_factor, allowance.extra_seconds
        widened = replace(
            limits, seconds=factor * limits.seconds + extra,
            memory_kib=limits.memory_kib + allowance.extra_mb * 1024,
        )
        if limits.wall:
            widened = replace(widened, wall=factor * limits.wall + 2 * extra)
        return replace(widened, **self.limit_overrides)

    def announce_allowance(self, problem: BaseProblem, solution: Solution) -> None:
        stated, given = self.stated_limits(problem), solution.limits
        changes = []
        if given.seconds != stated.seconds:
            changes.append(f"{given.seconds:g} s instead of {stated.seconds:g} s")
        if given.memory_kib != stated.memory_kib:
            more, less = format_kib(given.memory_kib), format_kib(stated.memory_kib)
            changes.append(f"{more} instead of {less}")
        if changes:
            assert self.language, "only a language has an allowance"
            note(f"{self.language.name}'s allowance gives it {', and '.join(changes)}")

    def command(self, verb: str, problem: BaseProblem, *more: str) -> str:
        """Returns a command line that judges this submission again."""
        argv = [command_name(), verb, *problem.arguments()]
        if self.source:
            argv += ["--source", as_argument(self.source)]
        for name, value in self.limit_overrides.items():
            flag, unit = LIMIT_FLAGS[name]
            argv += [flag, f"{round(value, 6)}{unit}"]
        if self.judge:
            argv += ["--judge", self.judge.key]
        if self.file_names:
            argv.append(f"--file-names={','.join(self.file_names)}")
        return shell_line([*argv, *self.switches, *more])
