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
        self._first_attempts: dict[str, Future[Program | CompileError]] = {}  # by dialect
        self._outcomes: dict[str, Program | CompileError | None] = {}

    @property
    def place(self) -> str:
        """The `file:line` where the variant's source pattern first matches, or ""."""
        code, pattern = self.language.code_in(self.source), self.variant.source_pattern
        flags = re.IGNORECASE if self.language.ignores_case else 0
        for match in re.finditer(pattern, code, flags) if pattern else []:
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
        if dialect not in self._first_attempts:
            self._first_attempts[dialect] = self._builder.submit(self._with_all_flags, dialect)

    def outcome(self, dialect: str) -> Program | CompileError | None:
        """Waits for the build. Returns None if the compiler does not support the variant."""
        self.start(dialect)
        if dialect not in self._outcomes:
            first = self._first_attempts[dialect].result()
            self._outcomes[dialect] = (
                first if isinstance(first, Program) else self._with_fewer_flags(dialect, first)
            )
        return self._outcomes[dialect]

    def _attempt(self, *groups: list[str]) -> Program | CompileError:
        options = BuildOptions(precompiles_on_error=isinstance(self.variant, JudgeVariant))
        try:
            return build_with(self.language, self.source, sum(groups, []), options)
        except CompileError as error:
            return error

    def _base_flags(self, dialect: str) -> list[str]:
        return [*self.variant.base_flags(self.language), *dialect.split()]

    def _with_all_flags(self, dialect: str) -> Program | CompileError:
        groups = self.variant.flag_groups(self.language, self.source)
        return self._attempt(self._base_flags(dialect), *groups, sanitizer_flags(self.language))

    def _with_fewer_flags(self, dialect: str, first: CompileError) -> Program | CompileError | None:
        """Builds with the flag groups that the compiler accepts, if it rejects some."""
        base = self._base_flags(dialect)
        groups = self.variant.flag_groups(self.language, self.source)
        accepted = [group for group in groups if compiler_accepts(self.language, [*base, *group])]
        if accepted == groups:
            return first
        self.is_unsupported = groups[0] not in accepted
        # Without ASan, the checks of sorting and of uninitialized variables are still of use.
        is_useless = self.is_unsupported and not isinstance(self.variant, SanitizerVariant)
        return None if is_useless or not accepted else self._attempt(base, *accepted)
