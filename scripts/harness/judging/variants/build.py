"""Compiles one source in one build variant, in the background."""
from __future__ import annotations

import re
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path

from ...base.paths import display_path
from ...build import CompileError, Program, build_with, compiler_accepts, sanitizer_flags
from ...build.language import BuildOptions, Language
from .judge_flags import JudgeVariant
from .sanitizers import SanitizerVariant
from .variant import BuildVariant


class VariantBuild:
    def __init__(
        self, variant: BuildVariant, language: Language, source: Path, is_required: bool = False
    ) -> None:
        self.variant = variant
        self.language = language
        self.source = source
        self.is_required = is_required  # a case that fails in this build gets that verdict
        self.is_unsupported = False  # the compiler has rejected the variant's first flag group
        self._builder = ThreadPoolExecutor(1)
        self._builds: dict[str, Future[Program | CompileError | None]] = {}

    @property
    def place(self) -> str:
        """The `file:line` where the variant's source pattern first matches, or ""."""
        code, pattern = self.language.code_in(self.source), self.variant.source_pattern
        for match in re.finditer(pattern, code) if pattern else []:
            if match[1]:
                line = code.count("\n", 0, match.start()) + 1
                return f"{display_path(self.source)}:{line}"
        return ""

    @property
    def is_relevant(self) -> bool:
        """Whether this build could show anything about the source."""
        exists = self.language.name in self.variant.flags and self.source.is_file()
        return exists and (self.is_required or not self.variant.source_pattern or bool(self.place))

    def start(self, dialect: str = "") -> None:
        """Starts the build. `dialect` is the fallback that the plain build needed, if any."""
        if dialect not in self._builds:
            self._builds[dialect] = self._builder.submit(self._build, dialect)

    def outcome(self, dialect: str) -> Program | CompileError | None:
        """Waits for the build. Returns None if the compiler does not support the variant."""
        self.start(dialect)
        return self._builds[dialect].result()

    def _attempt(self, *groups: list[str]) -> Program | CompileError:
        options = BuildOptions(precompiles_on_error=isinstance(self.variant, JudgeVariant))
        try:
            return build_with(self.language, self.source, sum(groups, []), options)
        except CompileError as error:
            return error

    def _build(self, dialect: str) -> Program | CompileError | None:
        """Builds with all the flag groups, or else with those that the compiler accepts."""
        base = [*self.variant.base_flags(self.language), *dialect.split()]
        groups = self.variant.flag_groups(self.language, self.source)
        outcome = self._attempt(base, *groups, sanitizer_flags(self.language))
        if isinstance(outcome, Program):
            return outcome
        accepted = [group for group in groups if compiler_accepts(self.language, [*base, *group])]
        if accepted == groups:
            return outcome
        self.is_unsupported = groups[0] not in accepted
        # Without ASan, the checks of sorting and of uninitialized variables are still of use.
        is_useless = self.is_unsupported and not isinstance(self.variant, SanitizerVariant)
        return None if is_useless or not accepted else self._attempt(base, *accepted)
