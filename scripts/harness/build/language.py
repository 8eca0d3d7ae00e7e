"""Describes a language: its file extensions, its compiler and its dialects."""
from __future__ import annotations

import os
import re
import shlex
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from ..base.paths import absolute
from ..base.text import read_source
from .compiler import QUOTED, CompileError, Confinement, Program, Readable, flags_from_environment
from .readable import libraries_for

SLASH_COMMENT = r"//[^\n]*|/\*.*?(?:\*/|\Z)"


@dataclass(frozen=True)
class Allowance:
    """The extra time and memory that judges give a slower language."""

    time_factor: int
    extra_seconds: float
    extra_mb: int


@dataclass(frozen=True)
class BuildOptions:
    static: bool = False  # link statically, if that works
    precompiles_on_error: bool = False  # for a build that is tried after each edit, fail or not
    sandbox: Confinement | None = None
    parts: tuple[Path, ...] = ()  # more sources, for a solution that does not build alone

    @property
    def is_for_table(self) -> bool:
        return self.sandbox is not None and self.sandbox.is_for_table


def files_of_executable(program: Program, sandbox: Confinement) -> Readable:
    libraries = [path for path in libraries_for(program.path) if sandbox.trusts(path)]
    return Readable([program.path, *libraries])


@dataclass(frozen=True)
class Language:
    name: str
    suffixes: tuple[str, ...]
    build: Callable[[list[str], Path, BuildOptions], Program]  # given the compiler's argv
    tool: str
    flags: tuple[str, ...]
    tool_variable: str = ""
    flags_variable: str = ""
    fallback_dialects: tuple[str, ...] = ()  # flags tried one by one if the default fails
    is_typo: Callable[[CompileError], bool] = lambda error: False  # so none of those is tried
    # Returns groups of flags for a version of the language, in ISO's dialect or else in GNU's.
    flags_for_standard: Callable[[str, bool], tuple[str, ...]] | None = None
    own_version: Callable[[], int] | None = None  # of the compiler, where no macro tells it
    version_macro: str = ""  # it gives the year of the standard in use
    without_macro: str = ""  # the flag that takes ONLINE_JUDGE back
    case_flag: int = 0  # re.IGNORECASE, if its identifiers have no letter case
    comment: str = SLASH_COMMENT
    quoted: str = QUOTED
    main_pattern: str = ""  # a source without it, outside comments and strings, is only a part
    trivial_code: str = ""  # if this does not build with some flags, the compiler lacks them
    allowance: Allowance = Allowance(time_factor=1, extra_seconds=0, extra_mb=0)
    with_heap: Callable[[Program, int], Program] = lambda program, memory_kib: program
    readable: Callable[[Program, Confinement], Readable] = files_of_executable

    def compiler(self) -> list[str]:
        """Returns the words of the user's CC or CXX, or else the default tool."""
        return flags_from_environment(self.tool_variable, shlex.quote(self.tool))

    def code_in(self, source: Path) -> str:
        """Returns the source with its comments blanked, and its line numbers unchanged."""

        def blank(match: re.Match[str]) -> str:
            if match["quoted"]:
                return match[0]
            return " " + "\n" * match[0].count("\n")

        pattern = f"(?s)(?P<quoted>{self.quoted})|{self.comment}"
        return re.sub(pattern, blank, read_source(source))

    def lacks_main(self, source: Path) -> bool:
        """Tells whether the source can only be a part of a program."""
        if not (self.main_pattern and os.path.isfile(source)):
            return False
        with suppress(OSError):
            code = re.sub(self.quoted, "", self.code_in(source))
            return not re.search(self.main_pattern, code)
        return False


def build_with_parts(
    build: Callable[[Sequence[Path]], Program], source: Path, parts: Sequence[Path]
) -> Program:
    """Builds the source alone, or else with the parts beside it, or else with all of them. An old
    copy in another directory would define its names twice."""
    beside = [part for part in parts if absolute(part).parent == absolute(source).parent]
    *earlier, last = dict.fromkeys([(), tuple(beside), tuple(parts)])
    for some in earlier:
        with suppress(CompileError):
            return build(some)
    return build(last)
