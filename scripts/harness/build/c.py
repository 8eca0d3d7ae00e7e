"""C, and the steps that C++ shares with it: compile, then link."""
from __future__ import annotations

import hashlib
import os
import re
from contextlib import suppress
from pathlib import Path

from ..paths import JUDGE
from ..text import UTF16_MARKS
from .cache import CACHE
from .compiler import CompileError, Program, build_once, call, copy_of, identity, plain_code
from .language import Language

LIKE_A_JUDGE = ("-O2", "-Wall", "-Wextra", "-DONLINE_JUDGE")
SANITIZERS = ("-O0", "-g1", "-fsanitize=address,undefined", "-fno-sanitize-recover=all", "-w")


def _source_arguments(source: Path) -> list[str]:
    """C compilers cannot read UTF-16 or a shebang, so they get a copy."""
    if not source.read_bytes().removeprefix(b"\xef\xbb\xbf").startswith((*UTF16_MARKS, b"#!")):
        return [str(source)]
    name = "".join(f"\\{byte:03o}" for byte in os.fsencode(source))
    copy = copy_of(f'#line 1 "{name}"\n{plain_code(source)}', source.name)
    return [f"-I{source.parent}", str(copy)]


def has_own_include_path(command: list[str]) -> bool:
    ours = f"-I{JUDGE}", f"-I{CACHE}"
    return any(word.startswith(("-I", "-i")) and not word.startswith(ours) for word in command)


def _all_text(compiling: list[str], source: Path) -> bytes:
    """The preprocessor finds every header, but is slow, and most files have none of their own."""
    code = source.read_bytes()
    if (
        re.search(rb'include(?![ \t]*(<|"checker\.h"))', code) or has_own_include_path(compiling)
        or os.environ.keys() & {"CPATH", "C_INCLUDE_PATH", "CPLUS_INCLUDE_PATH"}
        or source.with_name("checker.h").exists() and source.parent != JUDGE
    ):
        return call([*compiling, "-E"], source)[0]
    return code + (JUDGE / "checker.h").read_bytes()


def _without_language(command: list[str]) -> list[str]:
    """After `-x c++` an object file would be read as source."""
    pairs = zip(["", *command], command)
    return [word for before, word in pairs if before != "-x" and not word.startswith("-x")]


def compile_source(
    source: Path, command: list[str], prefer_static: bool = False, language: str = "",
    announce: bool = False,
) -> Program:
    """A static program starts sooner, but not every system or source allows one."""
    source = source.absolute()
    compiling = [*command, *(["-x", language] if language else []), *_source_arguments(source)]
    digest = hashlib.sha256(_all_text(compiling, source)).digest()
    recipe = identity(compiling), prefer_static, digest

    def build(folder: Path) -> str:
        unit = str(folder / "unit.o")
        _, warnings = call([*compiling, "-c", "-o", unit], source)
        linking = [*_without_language(command), "-w", unit, "-o", str(folder / "program"), "-lm"]
        with suppress(CompileError):
            if prefer_static:
                call([*linking, "-static"], source)
        if not (folder / "program").exists():
            try:
                call(linking, source)
            except CompileError as error:
                raise CompileError(source, error.words.replace(unit, source.name)) from error
        os.unlink(unit)
        return warnings

    return build_once(recipe, build, announce)


def _build(command: list[str], source: Path, static: bool) -> Program:
    return compile_source(source, command, static, language="c")


C = Language(
    "C", (".c",), _build, "gcc", LIKE_A_JUDGE, "CC", "CFLAGS",
    older_standards=("gnu11", "gnu89"), checks=(*SANITIZERS, "-fgnu89-inline"),
)
