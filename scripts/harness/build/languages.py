"""The languages that a solution may be written in. A new one is a builder and a row."""
from __future__ import annotations

import os
import re
import sys
import traceback
import warnings
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

from . import precompiled
from .compiler import (
    CompileError, Program, build_once, call, compile_source, copy_of, identity, locate, plain_code,
)
from .text import UTF16_MARKS, excerpt, printable

LIKE_A_JUDGE = ("-O2", "-Wall", "-Wextra", "-DONLINE_JUDGE")
SANITIZERS = ("-O0", "-g1", "-fsanitize=address,undefined", "-fno-sanitize-recover=all", "-w")


def _build_c(command: list[str], source: Path, static: bool) -> Program:
    return compile_source(source, command, static, language="c")


def _build_cpp(command: list[str], source: Path, static: bool) -> Program:
    code = plain_code(source)
    flags = precompiled.flags_for(command, code)
    program = compile_source(source, [*command, *flags], static, language="c++")
    precompiled.record_use(command, code)
    return program


def _plain_name(source: Path, suffix: str) -> str:
    """One that any compiler takes, and that the user knows in its messages."""
    return re.sub(r"^\W|[^\w.-]", "_", source.stem, flags=re.ASCII) + suffix


def _build_pascal(command: list[str], source: Path, static: bool) -> Program:
    """The copy's name gains a _, or fpc would take a math.pas for the unit that it uses."""
    name, code = _plain_name(source, f"_{source.suffix.lower()}"), plain_code(source)

    def build(folder: Path) -> str:
        (folder / "source").mkdir()
        (folder / "source" / name).write_bytes(code.encode())
        try:
            _, said = call([*command, "-FE.", "-oprogram", f"source/{name}"], source, folder)
        except CompileError as error:
            raise CompileError(source, error.words.replace(name, printable(source.name))) from error
        return said.replace(name, printable(source.name))

    return build_once((identity(command), name, code), build)


def _build_java(command: list[str], source: Path, static: bool) -> Program:
    """A class that is not public may be in a file of any name, so `public` is blanked."""
    text_or_public = r"""(?s)("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|//[^\n]*|/\*.*?\*/)|\bpublic"""
    declares = r"(?=(?:\s+(?:final|abstract|strictfp))*\s+(?:class|interface|enum|record)\s+(\w+))"
    name, code = _plain_name(source, ".java"), plain_code(source)
    preferred = [public for _, public in re.findall(text_or_public + declares, code)] + ["Main"]
    code = re.sub(text_or_public + declares, lambda match: match[1] or "      ", code)

    def build(folder: Path) -> str:
        (folder / name).write_bytes(code.encode())
        return call([*command, "-d", "program", name], source, folder)[1]

    program = build_once((identity(command), name, code), build)
    mains = [
        path for path in sorted(program.path.rglob("*.class"))
        if all(mark in path.read_bytes() for mark in (b"\0\4main", b"([Ljava/lang/String;)V"))
    ]
    if not mains:
        raise CompileError(source, "no class has a method main(String[])")
    main = min(mains, key=lambda path: (*preferred, path.stem).index(path.stem))
    return replace(program, command=(
        locate("java"), "-Xss64m", "-XX:+UseSerialGC", "-XX:-UsePerfData", "-DONLINE_JUDGE=true",
        "-Duser.language=en", "-Duser.country=US", "-cp", str(program.path),
        ".".join(main.relative_to(program.path).with_suffix("").parts),
    ))


def _build_python(command: list[str], source: Path, static: bool) -> Program:
    code, data = plain_code(source), source.read_bytes()
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            compile(code, str(source), "exec", dont_inherit=True)
    except (SyntaxError, ValueError) as error:
        words = "".join(traceback.format_exception_only(type(error), error))
        raise CompileError(source, excerpt(words, width=400)) from error
    needs_copy = data.startswith(UTF16_MARKS) or "\ufffd" in code or b"\xa0" in data
    code = re.sub(r"\A((?:.*\n)?\s*#.*coding)[:=]", r"\1 ", code)  # the copy is UTF-8
    script = copy_of(code, source.name) if needs_copy else source.absolute()
    return Program(script, command=(*command, str(script)))


@dataclass(frozen=True)
class Allowance:
    """For a runtime's start and its slower code, as judges give."""

    time_factor: int
    extra_seconds: float
    extra_mb: int


@dataclass(frozen=True)
class Language:
    name: str
    suffixes: tuple[str, ...]
    build: Callable[[list[str], Path, bool], Program]
    tool: str
    flags: tuple[str, ...]
    tool_variable: str = ""
    flags_variable: str = ""
    older_standards: tuple[str, ...] = ()  # tried if the default fails
    checks: tuple[str, ...] = ()  # the flags of a build that stops at undefined behaviour
    allowance: Allowance | None = None
    heap_flag: str = ""  # for the runtime, followed by the memory limit in KB


C = Language(
    "C", (".c",), _build_c, "gcc", LIKE_A_JUDGE, "CC", "CFLAGS",
    older_standards=("gnu11", "gnu89"), checks=(*SANITIZERS, "-fgnu89-inline"),
)
LANGUAGES = [
    C,
    Language(
        "C++", (".cpp", ".cc", ".cxx", ".c++", ".C"), _build_cpp, "g++", LIKE_A_JUDGE, "CXX",
        "CXXFLAGS", older_standards=("gnu++14", "gnu++11", "gnu++98"),
        checks=(*SANITIZERS, "-D_GLIBCXX_ASSERTIONS"),
    ),
    Language(
        "Pascal", (".pas", ".pp"), _build_pascal, "fpc",
        ("-O2", "-Sg", "-gl", "-l-", "-v0ew", "-dONLINE_JUDGE"), checks=("-O-", "-Cr", "-Co"),
    ),
    Language(
        "Java", (".java",), _build_java, "javac",
        ("-encoding", "UTF-8", "-nowarn", "-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC"),
        allowance=Allowance(2, 2, 128), heap_flag="-Xmx",
    ),
    Language(
        "Python", (".py",), _build_python, os.path.abspath(sys.executable), ("-B",),
        allowance=Allowance(3, 1, 32),
    ),
]


def language_of(source: Path) -> Language | None:
    """Letter case counts only where it tells two languages apart."""
    suffixes = source.suffix, source.suffix.lower()
    return next((each for end in suffixes for each in LANGUAGES if end in each.suffixes), None)
