"""Runs a compiler, and caches the program that it makes."""
from __future__ import annotations

import os
import re
import shlex
import shutil
import signal
import subprocess
import sys
import tempfile
import zlib
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Protocol

from ..base.paths import JUDGE, display_path, place_in
from ..base.terminal import environment_without_colour
from ..base.text import decode, encode, printable
from ..base.verdict import JudgeError
from .cache import CACHE, cached, discard
from .diagnostics import (
    COLOUR_CODE, OUT_OF_MEMORY, SYSTEM_ERROR, errors_first, first_error_in, first_line_named,
)

WARNINGS = ["-pedantic", "-Wno-long-long", "-Wall", "-Wextra", "-Wshadow", "-Wconversion"]
# A newer compiler's warning must not stop a user.
FATAL = ["-Werror"] if os.environ.get("CI") == "true" else []
STRICT = ["-O2", *WARNINGS, "-Wstrict-prototypes", *FATAL]
STRICT_C99 = ["-std=c99", *STRICT, f"-I{JUDGE}"]
QUOTED = r""""(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'"""  # "a \" b" or 'c'
# The interpreter and its flags, in "#!/usr/bin/env pypy3" or "#!/home/me/venv/bin/python -O"
SHEBANG = re.compile(r"#!\s*(?:\S*/env\s+(?:-S\s+)?(?!-|\w+=))?(\S+)(.*)")
COMPILE_SECONDS = 60
NEARLY_FULL_BYTES = 1024**2
PACKAGES = {
    "gcc": "gcc", "g++": "g++", "clang": "clang", "clang++": "clang", "musl-gcc": "musl-tools",
    "fpc": "fp-compiler", "javac": "default-jdk-headless", "java": "default-jdk-headless",
}


class CompileError(JudgeError):
    def __init__(self, source: Path, diagnostics: str, lacks_main: bool = False) -> None:
        super().__init__(f"{display_path(source.absolute())} does not compile")
        self.source = source
        self.diagnostics = diagnostics
        self.lacks_main = lacks_main  # it has compiled, but there is nothing to run

    @property
    def line(self) -> int:
        """The source's line that has the first error, or 0 if none is named."""
        return first_line_named(self.diagnostics, self.source.name)

    @property
    def first_error(self) -> str:
        """The first error, as `file:line: message`."""
        return printable(f"{place_in(self.source, self.line)}: {first_error_in(self.diagnostics)}")


class BuildLimitError(JudgeError):
    """A build has exceeded a limit. That is CE, but no other way to build is tried after it."""

    def __init__(self, source: Path, excess: str) -> None:
        super().__init__(f"{display_path(source.absolute())} does not compile: {excess}")
        self.as_compile_error = CompileError(source, excess)


@dataclass(frozen=True)
class Program:
    path: Path
    log: Path | None = None  # it holds the compiler's warnings
    command: tuple[str, ...] = ()  # what starts it, if it is no executable
    interpreter: tuple[str, ...] = ()  # the start of that command, for a Python program
    files: Mapping[str, bytes] = field(default_factory=dict)  # that it needs in its folder
    heap_kib: int = 0  # if its runtime has a heap of a fixed size
    dialect: str = ""  # the fallback flags that it needed, such as -std=gnu++14
    notes: tuple[str, ...] = ()  # for its author
    main_class: str = ""  # of a Java program, with its package
    has_public_main_class: bool = False

    @property
    def warnings(self) -> str:
        if not self.log:
            return ""
        return decode(self.log.read_bytes())

    @property
    def argv(self) -> tuple[str, ...]:
        return self.command or (str(self.path),)


@dataclass(frozen=True)
class Readable:
    """What a program needs in the sandbox, besides the system's directories."""

    files: Sequence[Path] = ()  # or whole directories
    listings: Sequence[Path] = ()  # directories of which it may see only the names


class Confinement(Protocol):
    """The sandbox, as far as a build needs to know it."""

    is_for_table: bool
    shows_directory: bool

    def hides(self, path: Path) -> bool: ...
    def lets_build_read(self, path: Path) -> bool: ...
    def trusts(self, path: Path) -> bool: ...
    def ask(self, command: Sequence[str], directory: Path | None = None) -> bytes: ...
    def check_syntax(self, command: list[str], script: Path, interpreter: list[Path]) -> None: ...

    def compile(
        self, command: list[str], source: Path, into: Path | None, directory: Path
    ) -> subprocess.CompletedProcess[bytes]: ...


def flags_from_environment(variable: str, default: str = "") -> list[str]:
    try:
        return shlex.split(os.environ.get(variable, "").strip() or default)
    except ValueError as error:
        raise JudgeError(f"{variable}: {error}") from error


def locate(tool: str) -> str:
    path = shutil.which(tool)
    if path:
        return os.path.abspath(path)
    message = f"the compiler {tool} is not installed, or not on the PATH"
    if tool in PACKAGES:
        message += f" (on Debian: apt install {PACKAGES[tool]})"
    raise JudgeError(message)


def compiler_key(command: list[str]) -> object:
    """Returns a cache key that changes with the flags, and when the compiler is replaced."""
    path = os.path.realpath(locate(command[0]))
    return path, os.stat(path).st_size, os.stat(path).st_mtime_ns, command


def _raise_if_system_error(diagnostics: str) -> None:
    """Raises JudgeError if the compiler failed for lack of disk or memory, or is broken."""
    fault = SYSTEM_ERROR.search(diagnostics)
    if fault:
        raise JudgeError(f"the compiler failed through no fault of the source: {fault[0]}")
    for folder in CACHE, Path(tempfile.gettempdir()):
        if folder.exists() and shutil.disk_usage(folder).free < NEARLY_FULL_BYTES:
            raise JudgeError(f"the compiler failed, and the disk of {display_path(folder)} is full")


def _run_compiler(
    command: list[str], source: Path, folder: Path | None
) -> subprocess.CompletedProcess[bytes]:
    """Runs it for a file of ours or a helper, which needs no launcher."""
    environment = {**environment_without_colour(), "LANGUAGE": "en"}
    with subprocess.Popen(
        command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.PIPE,
        cwd=folder, env=environment,
    ) as compiler:
        try:
            stdout, stderr = compiler.communicate(timeout=COMPILE_SECONDS)
        except subprocess.TimeoutExpired as error:
            compiler.kill()
            raise BuildLimitError(source, f"the compiler took over {COMPILE_SECONDS} s") from error
    return subprocess.CompletedProcess(command, compiler.returncode, stdout, stderr)


def call(
    command: list[str], source: Path, sandbox: Confinement | None = None, into: Path | None = None,
    starts_there: bool = False,
) -> tuple[bytes, str]:
    """Runs the compiler, which writes `into` that folder. Returns its stdout and its diagnostics.
    Raises CompileError if the source is at fault."""
    folder = into if starts_there else None
    if sandbox:
        argv = [locate(command[0]), *command[1:]]
        compiler = sandbox.compile(argv, source, into, folder or Path.cwd())
    else:
        compiler = _run_compiler(command, source, folder)
    stdout, stderr = compiler.stdout, compiler.stderr
    if "-E" not in command:  # fpc talks on stdout
        stderr = stdout + stderr
    diagnostics = COLOUR_CODE.sub("", decode(stderr))  # a user's own flags may ask for colour
    if compiler.returncode == -signal.SIGINT:  # so no other dialect is tried
        raise KeyboardInterrupt
    if compiler.returncode != 0:
        _raise_if_system_error(diagnostics)
        if OUT_OF_MEMORY.search(diagnostics):  # as under `ulimit -v`
            raise BuildLimitError(source, "the compiler ran out of memory")
        raise CompileError(source, errors_first(diagnostics))
    return stdout, diagnostics


def call_with_other_name(
    command: list[str], source: Path, sandbox: Confinement | None, folder: Path, name: str
) -> str:
    """Runs the compiler in a folder where the source is called `name`. Returns the warnings, and
    puts the source's true name in them and in any error."""
    try:
        _, warnings = call(command, source, sandbox, folder, starts_there=True)
        return warnings.replace(name, source.name)
    except CompileError as error:
        diagnostics = error.diagnostics.replace(name, printable(source.name))
        raise CompileError(source, diagnostics) from error


def _checksum(made: Path) -> str:
    """Covers the file, or the files in the directory, and their run bits."""
    files = [path for path in [made, *sorted(made.rglob("*"))] if path.is_file()]
    return str([(zlib.crc32(file.read_bytes()), os.access(file, os.X_OK)) for file in files])


def _is_whole(entry: Path, made: str) -> bool:
    with suppress(OSError):
        return (entry / "checksum").read_bytes() == _checksum(entry / made).encode()
    return False


def build_once(
    key: object, build: Callable[[Path], str], made: str = "program", announce: bool = False
) -> Program:
    """Returns the cached program, or calls `build`, which must leave the file `made` in the
    directory given and return the warnings. `announce` prints those once, and keeps none."""

    def fill(folder: Path) -> None:
        warnings = build(folder)
        if announce and warnings:
            print(errors_first(warnings), file=sys.stderr)
            warnings = ""
        lines = map(printable, warnings.expandtabs().splitlines())
        (folder / "warnings").write_bytes(encode("\n".join(lines)))
        (folder / "checksum").write_text(_checksum(folder / made))

    entry = cached(key, fill)
    if not _is_whole(entry, made):  # as after a power cut
        discard(entry)
        entry = cached(key, fill)
    return Program(entry / made, entry / "warnings")


def copy_of(code: str, name: str) -> Path:
    return cached((name, code), lambda folder: (folder / name).write_bytes(encode(code))) / name


def preprocessed(command: list[str], code: str, suffix: str) -> bytes:
    """Returns the preprocessor's output for code that includes only system headers."""
    probe = copy_of(code, f"probe{suffix}")

    def fill(folder: Path) -> None:
        (folder / "text").write_bytes(call([*command, "-E", str(probe)], probe)[0])

    return (cached((compiler_key(command), probe), fill) / "text").read_bytes()


def identifier_stem(source: Path) -> str:
    """Returns the file's stem as an identifier, which any compiler takes as a file's name."""
    return re.sub(r"^(?=\d)|\W", "_", source.stem, flags=re.ASCII)
