"""Compiles C and C++, only when something that matters has changed.

A program is stored under a hash of its compiler, its flags and its preprocessed source. So file
times play no part, every header counts, and two runs at once can only write the same file.
"""
from __future__ import annotations

import hashlib
import os
import shlex
import shutil
import subprocess
import tempfile
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from .parallel import in_order
from .paths import BUILD, JUDGE, nearby, write_whole
from .problem import Problem
from .text import UTF16_MARKS, decode, encode, excerpt
from .verdict import JudgeError

WARNINGS = ["-pedantic", "-Wno-long-long", "-Wall", "-Wextra", "-Wshadow", "-Wconversion"]
STRICT = ["-O2", *WARNINGS, "-Wstrict-prototypes", "-Werror"]
STRICT_C89 = ["-std=c89", *STRICT]
STRICT_C99 = ["-std=c99", *STRICT, f"-I{JUDGE}"]
LIKE_A_JUDGE = ["-O2", "-Wall", "-Wextra", "-DONLINE_JUDGE"]
CPP_SUFFIXES = {".cc", ".cpp", ".cxx", ".c++", ".C"}
COMPILE_SECONDS = 120


class CompileError(JudgeError):
    def __init__(self, source: Path, words: str) -> None:
        super().__init__(f"{nearby(source)} does not compile")
        self.words = words


@dataclass(frozen=True)
class Program:
    path: Path
    warnings: str = ""


def _words_in(variable: str, default: str = "") -> list[str]:
    try:
        return shlex.split(os.environ.get(variable, "").strip() or default)
    except ValueError as error:
        raise JudgeError(f"{variable}: {error}") from error


def c_compiler() -> list[str]:
    return _words_in("CC", "gcc")


def _call(command: list[str], source: Path) -> tuple[bytes, str]:
    try:
        done = subprocess.run(
            command, stdin=subprocess.DEVNULL, capture_output=True, timeout=COMPILE_SECONDS
        )
    except subprocess.TimeoutExpired as error:
        raise CompileError(source, f"the compiler took over {COMPILE_SECONDS} s") from error
    words = excerpt(decode(done.stderr), most_lines=40, width=400)
    if done.returncode != 0:
        raise CompileError(source, words)
    return done.stdout, words


def _link(command: list[str], source: Path, prefer_static: bool) -> str:
    """Returns the warnings."""
    if prefer_static:
        with suppress(CompileError):
            return _call([*command, "-static"], source)[1]
    return _call(command, source)[1]


def _source_arguments(source: Path) -> list[str]:
    """Compilers cannot read UTF-16, so they get a copy in UTF-8."""
    data = source.read_bytes()
    if not data.startswith(UTF16_MARKS):
        return [str(source)]
    copy = BUILD / "cache" / hashlib.sha256(data).hexdigest()[:24] / source.name
    write_whole(copy, encode(decode(data)))
    return [f"-I{source.parent}", str(copy)]


def compile_source(source: Path, command: list[str], prefer_static: bool = False) -> Program:
    compiler = shutil.which(command[0])
    if not compiler:
        raise JudgeError(f"the compiler {command[0]} is not installed, or not on the PATH")
    source = source.absolute()
    call = [*command, *_source_arguments(source)]
    preprocessed, _ = _call([*call, "-E"], source)
    installed = os.stat(compiler)
    version = os.path.realpath(compiler), installed.st_size, installed.st_mtime_ns
    recipe = ascii([version, call, prefer_static])
    program = BUILD / "cache" / hashlib.sha256(recipe.encode() + preprocessed).hexdigest()[:24]
    log = program.with_suffix(".log")
    if not (program.exists() and log.exists()):
        program.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=program.parent) as folder:
            partial = Path(folder) / "program"
            warnings = _link([*call, "-o", str(partial), "-lm"], source, prefer_static)
            write_whole(log, warnings.encode())
            partial.replace(program)
    return Program(program, log.read_bytes().decode())


@cache
def build_tool(source: Path) -> Path:
    """One of the project's C99 files: a checker, a brute force, the launcher. Linked statically
    where that is possible, since it then starts sooner."""
    return compile_source(source, [*c_compiler(), *STRICT_C99], prefer_static=True).path


def build_main(problem: Problem) -> Program:
    command = [*c_compiler(), *STRICT_C89, *_words_in("CFLAGS")]
    return compile_source(problem.folder / "main.c", command)


def build_solution(problem: Problem, source: Path | None) -> Program:
    """A user's C, C++ or executable; without one, the problem's main.c."""
    if source is None:
        return build_main(problem)
    if not source.is_file():
        raise JudgeError(f"{source}: {'not a file' if source.exists() else 'no such file'}")
    if source.suffix == ".c":
        return compile_source(source, [*c_compiler(), *LIKE_A_JUDGE, *_words_in("CFLAGS")])
    if source.suffix in CPP_SUFFIXES:
        command = [*_words_in("CXX", "g++"), *LIKE_A_JUDGE, *_words_in("CXXFLAGS")]
        return compile_source(source, command)
    if not os.access(source, os.X_OK):
        raise JudgeError(f"{source} is neither C (.c), C++ (.cpp, .cc, .cxx) nor executable")
    return Program(source.absolute())


def build_problems(problems: list[Problem]) -> None:
    """Leaves build/<folder>/main and build/<folder>/checker, for other tools to call."""

    def publish(problem: Problem) -> None:
        programs = {"main": build_main(problem).path}
        if problem.has_checker:
            programs["checker"] = build_tool(problem.folder / "checker.c")
        for name, program in programs.items():
            target, data = problem.build_folder / name, program.read_bytes()
            if not target.exists() or target.read_bytes() != data:
                write_whole(target, data, executable=True)

    list(in_order(publish, problems))
