"""The solution that a command is to judge, with the options that the user gave for it."""
from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from pathlib import Path
from typing import Any

from .base.limits import Limits, format_kib
from .base.messages import note_for_source, show_for_source
from .base.paths import display_path
from .base.verdict import JudgeError
from .build import build_solution, sanitizer_flags
from .build.c import C
from .build.diagnostics import first_warnings
from .build.language import Allowance, BuildOptions, Language
from .build.languages import language_of
from .launcher.running import Solution
from .launcher.sandbox import Sandbox
from .problem.base import BaseProblem
from .problem.judges import OnlineJudge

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
    is_trusted: bool = False  # --no-sandbox
    sandbox: Sandbox | None = None  # of this source, on this problem
    parts: tuple[Path, ...] = ()  # in its student's folder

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
        options = BuildOptions(self.static, sandbox=self.sandbox, parts=self.parts)
        program = build_solution(problem, self.source, options)
        if self.language:
            program = self.language.with_heap(program, limits.memory_kib)
            limits = self._with_allowance(limits, self.language.allowance)
        if program.warnings:
            assert program.log, "it holds the warnings"
            warnings = first_warnings(program.warnings, display_path(program.log))
            show_for_source(*warnings.split("\n"))
        if program.dialect:
            note_for_source(
                f"{source} does not compile by default, so it is built with {program.dialect}"
            )
        for text in program.notes:
            note_for_source(f"{source}: {text}")
        limits = replace(limits, heap_kib=program.heap_kib)
        return Solution(program, limits, self.uses_files, self.file_names, source, self.sandbox)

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
            note_for_source(f"{self.language.name}'s allowance gives it {', and '.join(changes)}")
