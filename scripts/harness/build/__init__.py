"""Turns a problem's main.c, or a user's file, into a program. Nothing here runs one."""
from __future__ import annotations

import functools
import os
import re
import shutil
from collections.abc import Sequence
from contextlib import closing, suppress
from dataclasses import replace
from pathlib import Path
from typing import Protocol

from ..base.parallel import in_order
from ..base.paths import display_path
from ..base.terminal import Progress, shell_line
from ..base.text import decode, first_number
from ..base.verdict import JudgeError
from .c import C, compile_argv, compile_source, compile_unit
from .compiler import (
    SHEBANG, STRICT, STRICT_C99, BuildLimitError, CompileError, Confinement, Program, copy_of,
    flags_from_environment, preprocessed,
)
from .diagnostics import lines_with_errors
from .language import BuildOptions, Language
from .languages import LANGUAGES, language_of

__all__ = [
    "CompileError", "MissingMain", "Program", "build_file", "build_main", "build_solution",
    "build_tool", "build_with", "compiler_accepts", "main_dialect", "sanitizer_flags",
    "standard_year", "support_object",
]
# A flag that every object file of a program must share, as -m32 or -arch x86_64
TARGET_FLAG = re.compile(r"(?<!\S)(?:-m|--target=|-arch |-target |-D_TIME_BITS|-D_FILE_OFFSET)\S+")
C11 = "-std=c11"
# C89 is tried last, since newer code may compile as C89 and then run wrongly: llround would be
# undeclared, and return an int.
MAIN_DIALECTS = "", "-std=c2x", "-std=c89"


class MissingMain(JudgeError):
    def __init__(self, source: Path) -> None:
        other = min(map(display_path, source.parent.glob("main.*")), default="FILE")
        super().__init__(
            f"{display_path(source)} is missing: a folder's own solution must be main.c, in C."
            f" To judge another file, add {shell_line(['--source', other])}"
        )


class HasMain(Protocol):
    """A problem, as far as building its main.c needs to know it."""

    main_source: Path


def sanitizer_flags(language: Language) -> list[str]:
    """Returns the sanitizer flags in the user's CFLAGS or CXXFLAGS."""
    flags = flags_from_environment(language.flags_variable)
    return [flag for flag in flags if flag.startswith(("-fsanitize", "-fno-sanitize"))]


def _own_flags(language: Language) -> list[str]:
    """Returns the user's CFLAGS or CXXFLAGS without sanitizers, which would spoil the timing."""
    flags = flags_from_environment(language.flags_variable)
    return [flag for flag in flags if flag not in sanitizer_flags(language)]


def _command(language: Language) -> list[str]:
    return [*language.compiler(), *language.flags, *_own_flags(language)]


@functools.cache
def build_tool(source: Path, *flags: str) -> Path:
    """Builds one of the project's C99 files: a checker, a brute force or the launcher."""
    command = [*C.compiler(), *STRICT_C99, *flags]
    return compile_source(source, command, prefer_static=True, announce=True).path


def main_dialect(source: Path) -> str:
    """Returns the flag of the C standard that a main.c keeps to, or "" for C11 and for none."""
    for dialect in MAIN_DIALECTS:
        command = [*C.compiler(), C11, *dialect.split(), "-pedantic-errors", "-Wno-long-long"]
        with suppress(CompileError):
            compile_unit(source, [*command, *_own_flags(C)])
            return dialect
    return ""


def build_main(problem: HasMain, static: bool = True) -> Program:
    source = problem.main_source
    if not source.exists():
        raise MissingMain(source)
    dialect = main_dialect(source)
    command = [*C.compiler(), C11, *dialect.split(), *STRICT, *_own_flags(C)]
    return replace(compile_source(source, command, static, announce=True), dialect=dialect)


def _fallback_dialects(language: Language, argv: list[str], error: CompileError) -> list[str]:
    """Returns the dialects that are worth trying after this error. A user's own -std wins."""
    if language.is_typo(error):
        return []
    if any(flag.startswith(("-std=", "--std", "-ansi")) for flag in argv):
        return [dialect for dialect in language.fallback_dialects if "-std=" not in dialect]
    return list(language.fallback_dialects)


def _build_in_any_dialect(
    language: Language, argv: list[str], source: Path, options: BuildOptions
) -> Program:
    def attempt(dialect: str) -> Program | CompileError:
        try:
            program = language.build([*argv, *dialect.split()], source, options)
        except CompileError as error:
            return error
        return replace(program, dialect=dialect)

    nearest = attempt("")
    if isinstance(nearest, Program):
        return nearest
    dialects = _fallback_dialects(language, argv, nearest)
    outcomes = in_order(attempt, dialects, queued_per_worker=1)
    with Progress() as progress, closing(outcomes):
        first_error = re.sub("[‘’]", "'", nearest.first_error)  # the progress line is ASCII
        progress.show(f"{first_error}; trying other dialects")
        for outcome in outcomes:
            if isinstance(outcome, Program):
                return outcome
            # C++20 with a typo is told of the typo, and not that it is no C++17.
            lines = lines_with_errors(outcome.diagnostics)
            if lines and lines < lines_with_errors(nearest.diagnostics):
                nearest = outcome
    raise nearest


def _raise_if_sandbox_stops_compiler(language: Language, sandbox: Confinement | None) -> None:
    """A table lists what a compiler may read, and a gap in that list is no student's CE."""
    if not (sandbox and sandbox.is_for_table and language.trivial_code):
        return
    if not compiler_accepts(language, [], sandbox) and compiler_accepts(language, []):
        raise JudgeError(
            f"the compiler {language.compiler()[0]} builds nothing in a table's sandbox, which may"
            " lack a file or a variable that it needs. If you trust the programs, add --no-sandbox"
        )


def _build_source(
    language: Language, source: Path, flags: Sequence[str], options: BuildOptions
) -> Program:
    try:
        return _build_in_any_dialect(language, [*_command(language), *flags], source, options)
    except BuildLimitError as error:
        raise error.as_compile_error from error
    except CompileError:
        _raise_if_sandbox_stops_compiler(language, options.sandbox)
        raise


def _why_it_cannot_start(source: Path) -> str:
    with source.open("rb") as file:
        first_line = file.readline(1024)
    if not os.access(source, os.X_OK):
        if first_line.startswith((b"#!", b"\x7fELF")):
            return "it lacks the run bit: chmod +x"
        known = ", ".join(f"{each.name} ({each.suffixes[0]})" for each in LANGUAGES)
        return f"it is in no language that we build: {known}"
    if first_line.startswith(b"\xef\xbb\xbf#!"):
        return "a byte-order mark hides its #! line"
    shebang = SHEBANG.match(os.fsdecode(first_line))
    if not shebang:
        return ""
    if first_line.endswith(b"\r\n"):
        return "its #! line ends in CRLF; save it with LF line ends"
    if not shutil.which(shebang[1]):
        return f"its #! line names {shebang[1]}, which is not installed"
    return ""


def build_file(
    source: Path, flags: Sequence[str] = (), options: BuildOptions = BuildOptions(static=True)
) -> Program:
    """Builds a user's source with these extra flags, or checks that an executable can start."""
    if not source.exists():
        raise JudgeError(f"{source}: no such file")
    if not source.is_file():
        raise JudgeError(f"{source}: not a file")
    language = language_of(source)
    if language:
        return _build_source(language, source, flags, options)
    fault = _why_it_cannot_start(source)
    if fault:
        raise JudgeError(f"cannot run {source}: {fault}")
    return Program(source.absolute())


def build_solution(
    problem: HasMain, source: Path | None, options: BuildOptions = BuildOptions(static=True)
) -> Program:
    """Builds the source, or the problem's main.c if there is none."""
    if source:
        return build_file(source, options=options)
    return build_main(problem, options.static)


def build_with(
    language: Language, source: Path, flags: list[str], options: BuildOptions = BuildOptions()
) -> Program:
    """Builds the source with these flags added to the usual ones."""
    try:
        return language.build([*_command(language), *flags], source, options)
    except BuildLimitError as error:
        raise error.as_compile_error from error


def support_object(language: Language, source: Path) -> Path:
    """Compiles a C file of ours into an object file, to be linked with a user's C or C++."""
    target = " ".join(TARGET_FLAG.findall(" ".join(_own_flags(language)))).split()
    return compile_unit(source, [*language.compiler(), *target, "-std=c99", "-O1", "-w"], "c").path


def standard_year(language: Language, dialect: str) -> int:
    """Returns the year of the standard that the plain build uses, or 0 if that is unknown."""
    argv = [*compile_argv(_command(language)), *dialect.split()]
    text = preprocessed(argv, f"year {language.version_macro}\n", language.suffixes[0])
    return first_number(r"year\s+(\d{4})", decode(text))


def compiler_accepts(
    language: Language, flags: list[str], sandbox: Confinement | None = None
) -> bool:
    probe = copy_of(language.trivial_code, f"probe{language.suffixes[0]}")
    try:
        build_with(language, probe, flags, BuildOptions(sandbox=sandbox))
    except CompileError:
        return False
    return True
