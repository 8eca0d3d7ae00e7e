"""C, and the steps that C++ shares with it: compile, then link.

A program is cached under its compiler, its flags, and the text of its source and of the user's
headers. File times play no part.
"""
from __future__ import annotations

import hashlib
import os
import re
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from ..base.paths import JUDGE
from ..base.text import UTF16_MARKS
from .cache import CACHE
from .compiler import CompileError, Program, build_once, call, copy_of, identity, plain_code
from .language import Language

LIKE_A_JUDGE = ("-O2", "-Wall", "-Wextra", "-DONLINE_JUDGE")
FOR_CHECKERS = f"-idirafter{JUDGE}"  # so that a user's --checker finds checker.h
STANDARD_HEADERS = """assert ctype errno fcntl float inttypes limits math poll signal stdarg stdbool
    stddef stdint stdio stdlib string time unistd bits/stdc\\+\\+ sys/\\w+""".split()
# Any #include but those like <vector> and <stdio.h>: "mine.h", </a/path/k.h>, <debug.h>
OWN_HEADER = re.compile(
    rf"""include(?![ \t]*(<\w+>|<({"|".join(STANDARD_HEADERS)})\.h>|"checker\.h"))""".encode()
)


def _source_arguments(source: Path) -> list[str]:
    """C compilers cannot read UTF-16 or a shebang, so they get a copy."""
    if not source.read_bytes().removeprefix(b"\xef\xbb\xbf").startswith((*UTF16_MARKS, b"#!")):
        return [str(source)]
    name = "".join(f"\\{byte:03o}" for byte in os.fsencode(source))
    copy = copy_of(f'#line 1 "{name}"\n{plain_code(source)}', source.name)
    return [f"-I{source.parent}", str(copy)]


def has_own_include_path(command: list[str]) -> bool:
    ours = f"-I{JUDGE}", f"-idirafter{JUDGE}", f"-I{CACHE}"
    return any(word.startswith(("-I", "-i")) and not word.startswith(ours) for word in command)


def _all_text(compiling: list[str], source: Path) -> bytes:
    """The preprocessor finds every header, but is slow, and most files have none of their own."""
    code = source.read_bytes()
    if (
        OWN_HEADER.search(code) or has_own_include_path(compiling)
        or os.environ.keys() & {"CPATH", "C_INCLUDE_PATH", "CPLUS_INCLUDE_PATH"}
        or source.with_name("checker.h").exists() and source.absolute().parent != JUDGE
    ):
        return call([*compiling, "-E"], source)[0]
    return code + (JUDGE / "checker.h").read_bytes()


def for_compiling(command: list[str]) -> list[str]:
    """Without the words that only the linker takes."""
    return [word for word in command if not (word.startswith("-Wl,") or word.endswith(".o"))]


def _for_linking(command: list[str]) -> list[str]:
    """After `-x c++` an object file would be read as source."""
    pairs = zip(["", *command], command)
    return [word for before, word in pairs if before != "-x" and not word.startswith("-x")]


def compile_unit(
    source: Path, command: list[str], language: str = "", announce: bool = False
) -> Program:
    """The object file stays where it is made, since a Mac reads line numbers from there."""
    compiling = for_compiling(command)
    if language:
        compiling += ["-x", language]
    compiling += _source_arguments(source.absolute())
    recipe = "unit", identity(compiling), hashlib.sha256(_all_text(compiling, source)).digest()

    def build(folder: Path) -> str:
        return call([*compiling, "-c", "-o", str(folder / "unit.o")], source)[1]

    return build_once(recipe, build, "unit.o", announce)


def compile_source(
    source: Path, command: list[str], prefer_static: bool = False, language: str = "",
    announce: bool = False,
) -> Program:
    """A static program starts sooner, but not every system or source allows one."""
    unit = compile_unit(source, command, language, announce)
    linking = [*_for_linking(command), "-w", str(unit.path), "-lm"]

    def link(folder: Path) -> str:
        whole = [*linking, "-o", str(folder / "program")]
        with suppress(CompileError):
            if prefer_static:
                call([*whole, "-static"], source)
                return ""
        try:
            call(whole, source)
        except CompileError as error:
            raise CompileError(source, error.words.replace(str(unit.path), source.name)) from error
        return ""

    return replace(unit, path=build_once((identity(linking), prefer_static), link).path)


def _build(command: list[str], source: Path, static: bool) -> Program:
    return compile_source(source, command, static, language="c")


C = Language(
    "C", (".c",), _build, "gcc", (*LIKE_A_JUDGE, FOR_CHECKERS), "CC", "CFLAGS",
    further_ways=("-std=gnu11", "-std=gnu99", "-std=gnu89", "-std=gnu2x"),
    trivial_code="#include <errno.h>\nint main(void) { return errno; }\n",
)
