"""Compiles one source in one build variant, in the background."""
from __future__ import annotations

import re
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import replace
from functools import cached_property
from itertools import chain
from pathlib import Path

from ...build import CompileError, Program, build_with, compiler_accepts, sanitizer_flags
from ...build.language import Language
from ...submission import Submission
from .variant import BuildVariant


class VariantBuild:
    def __init__(
        self, variant: BuildVariant, language: Language, source: Path, submission: Submission
    ) -> None:
        self.variant = variant
        self.language = language
        self.source = source
        self.is_unsupported = False  # the compiler has rejected the variant's first flag group
        self.submission = submission
        self._options = replace(
            variant.build_options, sandbox=submission.sandbox, parts=submission.parts
        )
        self._builder = ThreadPoolExecutor(1)
        self._first_attempts: dict[str, Future[Program | CompileError]] = {}  # by dialect

    def _first_line_in(self, file: Path) -> int | None:
        code = self.language.code_in(file)
        for match in re.finditer(self.variant.source_pattern, code, self.language.case_flag):
            if match[1]:
                return code.count("\n", 0, match.start()) + 1
        return None

    @cached_property
    def line(self) -> int | None:
        """The source's first line where the variant's pattern matches."""
        if not self.variant.source_pattern:
            return None
        return self._first_line_in(self.source)

    @property
    def is_relevant(self) -> bool:
        """Whether this build could show anything about the source."""
        if not self.variant.source_pattern or self.line:
            return True
        return any(map(self._first_line_in, self.submission.parts))

    def start(self, dialect: str = "") -> None:
        """Starts the build. `dialect` is the fallback that the plain build needed, if any."""
        if dialect not in self._first_attempts:
            self._first_attempts[dialect] = self._builder.submit(self._with_all_flags, dialect)

    def outcome(self, dialect: str) -> Program | CompileError | None:
        """Waits for the build. Returns None if the compiler does not support the variant."""
        self.start(dialect)
        first = self._first_attempts[dialect].result()
        if isinstance(first, Program):
            return first
        return self._with_fewer_flags(dialect, first)

    def _attempt(self, *groups: list[str]) -> Program | CompileError:
        flags = list(chain(*groups))
        try:
            return build_with(self.language, self.source, flags, self._options)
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
        if self.is_unsupported and self.variant.needs_first_group:
            return None
        if not accepted:
            return None
        return self._attempt(base, *accepted)
