"""Builds C sources, by the steps that C++ shares: compile, then link.

A program is cached under its compiler, its flags, and the text of its source and of the user's
headers, but not their file times. If a flag may bring in any other file, nothing is cached.
"""
from __future__ import annotations

import hashlib
import os
import re
import shutil
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cache
from pathlib import Path

from ..base.paths import JUDGE
from ..base.text import is_utf16, read_source
from ..base.verdict import JudgeError
from .cache import CACHE, unique_key
from .compiler import (
    CompileError, Confinement, Program, build_once, call, compiler_key, copy_of, locate,
)
from .language import BuildOptions, Language, build_with_parts

JUDGE_LIKE_FLAGS = ("-O2", "-Wall", "-Wextra", "-DONLINE_JUDGE")
CHECKER_INCLUDE = f"-idirafter{JUDGE}"  # so that a user's --checker finds checker.h
# From gcc 14 and clang 16, old C that the judges' compilers only warn of is an error without these.
PERMISSIVE = "-fpermissive"
CLANG_PERMISSIVE = " ".join(f"-Wno-error={name}" for name in [
    "implicit-function-declaration", "implicit-int", "int-conversion", "incompatible-pointer-types",
])
C_HEADERS = """assert ctype errno fcntl float inttypes limits math poll signal stdarg stdbool stddef
    stdint stdio stdlib string time unistd""".split()
SYSTEM_HEADERS = "|".join([
    *(rf"{name}\.h|c{name}" for name in C_HEADERS), r"bits/stdc\+\+\.h|sys/\w+\.h",
    *"""algorithm array bitset chrono climits deque fstream functional iomanip iostream list map
    numeric queue random set sstream stack string tuple unordered_map unordered_set utility
    vector""".split(),
])
# Any #include but those like <vector> and <stdio.h>: "mine.h", </a/path/k.h>, <debug>
OWN_HEADER = re.compile(rf'include(?![ \t]*(<({SYSTEM_HEADERS})>|"checker\.h"))')
# A flag that reads no file, or none but the headers that the preprocessor shows.
PLAIN_FLAG = re.compile(
    r"-([DUOIgmx].*|idirafter.+|isystem.+|W(?![alp],).*|Wl,(--wrap=\w+|-z,[\w=-]+)|std(lib)?=.*"
    r"|f(?!plugin|(auto-)?profile|.*list=).*|ansi|pedantic.*|w|pipe|static|pthread|lm)"
)
LINKER_FLAG = re.compile(r"-[lL].*|-Wl,.*|[^-].*\.(o|a|so[.\d]*|dylib)")
# The preprocessor's line marker for a file that is no system header: # 1 "lib.h" 1
USERS_FILE = re.compile(rb'\n# 1 "(.*)" 1(?=\n)')
CPP_FLAG = re.compile(r"-(std|Werror)=(c|gnu)\+\+")
MAIN = r"\bmain\b"  # with no bracket after it, since a macro may supply that
COMPILE_ATTEMPTS = 4


class _SavedDuringBuild(Exception):
    """The object file may not match its cache key, as a source changed while it was compiled."""


def _source_arguments(source: Path) -> list[str]:
    """Returns the argv that names the source, or a copy if it is UTF-16."""
    if not is_utf16(source.read_bytes()):
        return [str(source)]
    name = "".join(f"\\{byte:03o}" for byte in os.fsencode(source))
    copy = copy_of(f'#line 1 "{name}"\n{read_source(source)}', source.name)
    return [f"-I{source.parent}", str(copy)]


def has_own_include_path(command: list[str]) -> bool:
    if any(map(os.environ.get, ["CPATH", "C_INCLUDE_PATH", "CPLUS_INCLUDE_PATH"])):
        return True
    ours = f"-I{JUDGE}", f"-idirafter{JUDGE}", f"-I{CACHE}"
    include_flags = [word for word in command if word.startswith(("-I", "-i"))]
    return not all(flag.startswith(ours) for flag in include_flags)


def _is_plain(word: str) -> bool:
    """Tells whether a word of a compiler's command names no file of the user's."""
    if PLAIN_FLAG.fullmatch(word):
        return True
    if word.startswith(str(CACHE)):
        return True
    return "." not in word and bool(shutil.which(word))  # as the gcc of `ccache gcc`


def may_read_other_files(command: list[str]) -> bool:
    """Tells whether a flag may name a file, as `k.o`, `-lgmp` and `@flags` do."""
    return not all(map(_is_plain, command[1:]))


def _may_have_own_headers(compiling: list[str], source: Path) -> bool:
    if source.absolute().parent != JUDGE:  # where all the headers are ours
        if OWN_HEADER.search(read_source(source)) or source.with_name("checker.h").exists():
            return True
    return has_own_include_path(compiling)


@cache
def _our_headers() -> list[Path]:
    return [JUDGE / "c++98" / "iostream", *sorted(JUDGE.rglob("*.h"))]


def _sources_text(compiling: list[str], source: Path, sandbox: Confinement | None) -> bytes:
    """Returns the text of the source and its headers. Preprocessing finds every header, but it is
    slow, so it is used only where the user may have headers of their own."""
    if _may_have_own_headers(compiling, source):
        return call([*compiling, "-E"], source, sandbox)[0]
    return b"".join(path.read_bytes() for path in [source, *_our_headers()])


def _change_times(source: Path, text: bytes) -> list[int]:
    """Returns when the source, and each user's header in its preprocessed text, last changed."""
    quoted = USERS_FILE.findall(text)  # with C's escapes, which clang uses for all but ASCII
    headers = (name.decode("unicode_escape").encode("latin-1") for name in quoted)
    names = sorted({os.fsencode(source), *headers})
    return [os.stat(name).st_ctime_ns for name in names if os.path.exists(name)]


def joined_options(command: list[str]) -> list[str]:
    """Joins options with their values, so that `-l gmp` becomes `-lgmp`."""
    return re.sub("\0(-[lLxIDU]|-isystem)\0", "\0\\1", "\0".join(command)).split("\0")


def compile_argv(command: list[str]) -> list[str]:
    """Returns the command without the linker's flags."""
    return [word for word in joined_options(command) if not LINKER_FLAG.fullmatch(word)]


def _link_argv(command: list[str], units: list[Path]) -> list[str]:
    """Returns the command that links the object files. Libraries follow them, and -x is dropped,
    since it would make the compiler read them as source."""
    flags = [word for word in compile_argv(command) if not word.startswith("-x")]
    linker_flags = [word for word in joined_options(command) if LINKER_FLAG.fullmatch(word)]
    return [*flags, "-w", *map(str, units), *linker_flags, "-lm"]


def _compile_once(
    source: Path, compiling: list[str], announce: bool, sandbox: Confinement | None
) -> Program:
    is_cacheable = not (may_read_other_files(compiling) or "incbin" in read_source(source))
    compiling = [*compiling, *_source_arguments(source.absolute())]

    def compile_into(folder: Path) -> str:
        return call([*compiling, "-c", "-o", str(folder / "unit.o")], source, sandbox, folder)[1]

    if not is_cacheable:
        locate(compiling[0])  # so that a missing compiler is named
        return build_once(unique_key(), compile_into, "unit.o", announce)
    text = _sources_text(compiling, source, sandbox)

    def compile_unchanged(folder: Path) -> str:
        times = _change_times(source, text)  # they show an edit that is undone before the end
        warnings = compile_into(folder)
        text_now = _sources_text(compiling, source, sandbox)
        if text_now != text or _change_times(source, text) != times:
            raise _SavedDuringBuild
        return warnings

    # What a build with wider rights has taken in must not reach a table through the cache.
    is_for_table = sandbox is not None and sandbox.is_for_table
    key = compiler_key(compiling), hashlib.sha256(text).digest(), is_for_table
    return build_once(key, compile_unchanged, "unit.o", announce)


def compile_unit(
    source: Path, command: list[str], language: str = "", announce: bool = False,
    sandbox: Confinement | None = None,
) -> Program:
    """Compiles the source to an object file, again if a file was saved meanwhile. The object file
    stays in the cache, since a Mac reads line numbers from there."""
    compiling = compile_argv(command)
    if language:
        compiling.append(f"-x{language}")
    for _ in range(COMPILE_ATTEMPTS):
        with suppress(_SavedDuringBuild):
            return _compile_once(source, compiling, announce, sandbox)
    raise JudgeError(f"{source} or a header of it keeps changing while it is compiled")


def _link(
    units: dict[Path, Path], command: list[str], prefer_static: bool, sandbox: Confinement | None
) -> Path:
    """Links the object files, which are given by their sources, the main one first. A static
    program starts sooner, but not every system allows one."""
    source, linking = next(iter(units)), _link_argv(command, list(units.values()))

    def link(folder: Path) -> str:
        whole = [*linking, "-o", str(folder / "program")]
        with suppress(CompileError):
            if prefer_static:
                call([*whole, "-static"], source, sandbox, folder)
                return ""
        try:
            call(whole, source, sandbox, folder)
        except CompileError as error:
            diagnostics = error.diagnostics
            for each, unit in units.items():
                diagnostics = diagnostics.replace(str(unit), each.name)
            raise CompileError(source, diagnostics) from error
        return ""

    key: object = compiler_key(linking), prefer_static
    if may_read_other_files(linking):
        key = unique_key()
    return build_once(key, link).path


def compile_source(
    source: Path, command: list[str], prefer_static: bool = False, announce: bool = False
) -> Program:
    """Compiles and links one of the project's own files."""
    unit = compile_unit(source, command, announce=announce)
    return replace(unit, path=_link({source: unit.path}, command, prefer_static, None))


def _compile_part(
    part: Path, command: list[str], language: str, sandbox: Confinement | None
) -> Program:
    if part.suffix == ".c":  # even in a program in C++
        command, language = [word for word in command if not CPP_FLAG.match(word)], "c"
    return compile_unit(part, command, language, sandbox=sandbox)


def compile_solution(
    command: list[str], source: Path, options: BuildOptions, language: str = "c"
) -> Program:
    """Compiles and links a user's source, with its parts if it needs them."""
    unit = compile_unit(source, command, language, sandbox=options.sandbox)

    def link_with(parts: Sequence[Path]) -> Program:
        units = {source: unit.path}
        for part in parts:
            units[part] = _compile_part(part, command, language, options.sandbox).path
        return replace(unit, path=_link(units, command, options.static, options.sandbox))

    return build_with_parts(link_with, source, options.parts)


def _flags_for_standard(year: str, is_iso: bool) -> tuple[str, ...]:
    family = "c" if is_iso else "gnu"
    return f"-std={family}{year}", PERMISSIVE


C = Language(
    "C", (".c",), compile_solution, "gcc", (*JUDGE_LIKE_FLAGS, CHECKER_INCLUDE), "CC", "CFLAGS",
    fallback_dialects=(
        PERMISSIVE, "-std=gnu11", f"-std=gnu11 {PERMISSIVE}", f"-std=gnu11 {CLANG_PERMISSIVE}",
        "-std=gnu99", "-std=gnu89", "-std=gnu2x",
    ),
    flags_for_standard=_flags_for_standard, version_macro="__STDC_VERSION__",
    without_macro="-UONLINE_JUDGE", main_pattern=MAIN,
    trivial_code="#include <errno.h>\nint main(void) { return errno; }\n",
)
