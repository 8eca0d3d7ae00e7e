"""Calls a compiler, and keeps what it made."""
from __future__ import annotations

import os
import re
import shlex
import shutil
import subprocess
import sys
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from .cache import cached
from ..paths import JUDGE, nearby
from ..text import decode, excerpt, read_code
from ..verdict import JudgeError

WARNINGS = ["-pedantic", "-Wno-long-long", "-Wall", "-Wextra", "-Wshadow", "-Wconversion"]
# A newer compiler's warning must not stop a user.
FATAL = ["-Werror"] if os.environ.get("CI") == "true" else []
STRICT = ["-O2", *WARNINGS, "-Wstrict-prototypes", *FATAL]
STRICT_C89 = ["-std=c89", *STRICT]
STRICT_C99 = ["-std=c99", *STRICT, f"-I{JUDGE}"]
COMPILE_SECONDS = 120
PACKAGES = {
    "gcc": "gcc", "g++": "g++", "clang": "clang", "clang++": "clang", "musl-gcc": "musl-tools",
    "fpc": "fp-compiler", "javac": "default-jdk-headless", "java": "default-jdk-headless",
}


class CompileError(JudgeError):
    def __init__(self, source: Path, words: str) -> None:
        super().__init__(f"{nearby(source)} does not compile")
        self.words = words


@dataclass(frozen=True)
class Program:
    path: Path
    warnings: str = ""
    command: tuple[str, ...] = ()  # what starts it, if it is no executable
    standard: str = ""  # the older one that it needed


def words_in(variable: str, default: str = "") -> list[str]:
    try:
        return shlex.split(os.environ.get(variable, "").strip() or default)
    except ValueError as error:
        raise JudgeError(f"{variable}: {error}") from error


def c_compiler() -> list[str]:
    return words_in("CC", "gcc")


def locate(tool: str) -> str:
    path = shutil.which(tool)
    if not path:
        remedy = f" (on Debian: apt install {PACKAGES[tool]})" if tool in PACKAGES else ""
        raise JudgeError(f"the compiler {tool} is not installed, or not on the PATH{remedy}")
    return os.path.abspath(path)


def identity(command: list[str]) -> object:
    """Changes with the flags, and when the compiler is replaced."""
    path = os.path.realpath(locate(command[0]))
    return path, os.stat(path).st_size, os.stat(path).st_mtime_ns, command


def _errors_first(words: str) -> str:
    """A message takes the lines before it that say where, and the notes and quotes after it."""
    errors: list[str] = []
    warnings: list[str] = []
    leading: list[str] = []
    current = errors
    for line in words.split("\n"):
        severity = re.match(r"\S.*?[:)] (note|warning|error|fatal error|fatal):", line, re.I)
        if severity and severity[1].lower() != "note":
            current = warnings if severity[1].lower() == "warning" else errors
        if severity or (line.startswith(" ") and not leading):
            current += [*leading[:3], *leading[3:][-3:], line]  # templates make long leads
            leading = []
        else:
            leading += [line] if line else []
    return "\n".join(errors + leading + warnings)


def call(command: list[str], source: Path, folder: Path | None = None) -> tuple[bytes, str]:
    """Returns the compiler's stdout and its warnings. Raises CompileError."""
    with subprocess.Popen(
        command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.PIPE,
        cwd=folder, env={**os.environ, "LANGUAGE": "en"},
    ) as compiler:
        try:
            stdout, stderr = compiler.communicate(timeout=COMPILE_SECONDS)
        except subprocess.TimeoutExpired as error:
            compiler.kill()
            raise CompileError(source, f"the compiler took over {COMPILE_SECONDS} s") from error
    said = stderr if "-E" in command else stdout + stderr  # fpc talks on stdout
    words = excerpt(_errors_first(decode(said)), most_lines=40, width=400)
    if compiler.returncode != 0:
        raise CompileError(source, words)
    return stdout, words


def build_once(recipe: object, build: Callable[[Path], str], announce: bool = False) -> Program:
    """`build` leaves `program` in the folder given, and returns the warnings. `announce` is for
    the project's own files: their warnings are printed as they are compiled, and then dropped."""

    def fill(folder: Path) -> None:
        warnings = build(folder)
        if announce and warnings:
            print(warnings, file=sys.stderr)
        (folder / "warnings").write_bytes(b"" if announce else warnings.encode())

    entry = cached(recipe, fill)
    return Program(entry / "program", (entry / "warnings").read_bytes().decode())


def plain_code(source: Path) -> str:
    """The source as compilers expect it, with its line numbers unchanged."""
    return re.sub(r"\A#!.*", "", read_code(source))


def copy_of(code: str, name: str) -> Path:
    return cached((name, code), lambda folder: (folder / name).write_bytes(code.encode())) / name


def plain_name(source: Path, suffix: str) -> str:
    """One that any compiler takes, and that the user knows in its messages."""
    return re.sub(r"^\W|[^\w.-]", "_", source.stem, flags=re.ASCII) + suffix
