"""Builds a source once more, under a condition."""
from __future__ import annotations

import re
import shlex
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path

from ..base.paths import JUDGE, display_path
from ..build import CompileError, Program, build_with, compiler_accepts, sanitizer_flags
from ..build.c import compile_unit
from ..build.compiler import flags_from_environment
from ..build.language import Language
from .conditions import Condition


class SecondBuild:
    """It is made in the background, and only if it is needed."""

    def __init__(
        self, condition: Condition, language: Language, source: Path, is_strict: bool = False
    ) -> None:
        self.condition = condition
        self.language = language
        self.source = source
        self.is_strict = is_strict  # every case must pass it
        self.lacks_main_flags = False  # it is known once the build is made
        self._builder = ThreadPoolExecutor(1)
        self._builds: dict[str, Future[Program | CompileError | None]] = {}

    @property
    def place(self) -> str:
        """`file:line` of the first thing that the condition needs, or "" if there is none."""
        code = self.language.code_in(self.source)
        for match in re.finditer(self.condition.needs, code) if self.condition.needs else []:
            if match[1]:
                line = code.count("\n", 0, match.start()) + 1
                return f"{display_path(self.source)}:{line}"
        return ""

    @property
    def can_matter(self) -> bool:
        has_flags = self.language.name in self.condition.flags and self.source.is_file()
        return has_flags and (self.is_strict or not self.condition.needs or bool(self.place))

    def start(self, dialect: str = "") -> None:
        """`dialect` is the further way to build that the source needs."""
        if dialect not in self._builds:
            self._builds[dialect] = self._builder.submit(self._build, dialect)

    def outcome(self, dialect: str) -> Program | CompileError | None:
        """Waits for the build. None means that the compiler cannot make one."""
        self.start(dialect)
        return self._builds[dialect].result()

    def _flag_groups(self) -> list[list[str]]:
        language = self.language
        groups = [shlex.split(flags) for flags in self.condition.flags[language.name]]
        may_call_qsort = self.condition.checks_qsort and language.name in ("C", "C++")
        if may_call_qsort and "qsort" in language.code_in(self.source):
            compiling = [*flags_from_environment(language.tool_variable, language.tool), "-std=c99", "-O1", "-w"]
            checked = compile_unit(JUDGE / "checked" / "qsort.c", compiling, "c")
            groups.append(["-Wl,--wrap=qsort", str(checked.path)])
        return groups

    def _attempt(self, *groups: list[str]) -> Program | CompileError:
        try:
            return build_with(self.language, self.source, sum(groups, []))
        except CompileError as error:
            return error

    def _build(self, dialect: str) -> Program | CompileError | None:
        """It does without any group of flags that the compiler does not know."""
        always = [*self.condition.always.get(self.language.name, "").split(), *dialect.split()]
        groups = self._flag_groups()
        outcome = self._attempt(always, *groups, sanitizer_flags(self.language))
        if isinstance(outcome, Program):
            return outcome
        known = [group for group in groups if compiler_accepts(self.language, [*always, *group])]
        if known == groups:
            return outcome
        self.lacks_main_flags = groups[0] not in known
        if not known or (self.lacks_main_flags and self.condition.needs_main_flags):
            return None
        return self._attempt(always, *known)
