"""The sandbox of a source that is judged alone, which judge/sandbox.h and seccomp.h enforce.

A run may read only what is listed: SYSTEM_PATHS, and its language's part. A compiler must find a
header wherever the user keeps it, so it may read all but what is hidden.
"""
from __future__ import annotations

import subprocess
import threading
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cache, cached_property
from pathlib import Path

from ..base.limits import Limits, format_kib
from ..base.paths import real
from ..base.text import decode
from ..build import executable
from ..build.cache import CACHE
from ..build.compiler import COMPILE_SECONDS, BuildLimitError, CompileError, Program, Readable
from ..build.diagnostics import errors_first
from ..build.includes import headers_reached
from ..build.languages import language_of
from ..build.readable import installation_of
from .crash_report import symbolizer
from .launchers import BUILD_LAUNCHERS, launcher_program
from .process import FILTERED, Limit, Request, Ruleset, Run, Setup
from .rules import Hidden

NEWEST_ABI = 9  # of Landlock, as far as sandbox.h knows it
SYSTEM_PATHS = [Path(name) for name in """
    /bin /sbin /lib /lib32 /lib64 /libx32 /etc /proc /sys /dev/random /dev/urandom /dev/zero
    /usr/bin /usr/sbin /usr/lib /usr/lib32 /usr/lib64 /usr/libx32 /usr/libexec /usr/share
    /usr/local/bin /usr/local/lib /usr/local/lib64 /usr/local/libexec /usr/local/share
    /nix/store /gnu/store /home/linuxbrew/.linuxbrew
""".split()]
ALWAYS_WRITABLE = "w/dev/null"
COMPILE_KIB = 2 * 1024**2
COMPILED_FILE_KIB = 1024**2  # a large array with an initializer is written out whole
COMPILERS_STACK_KIB = 64 * 1024


def _probe(argument: str) -> subprocess.CompletedProcess[bytes]:
    argv = [str(launcher_program()), argument]
    return subprocess.run(argv, stdin=subprocess.DEVNULL, capture_output=True)


@cache
def landlock_abi() -> int:
    """Returns 0 if the system has no Landlock, or kills a process that asks for it."""
    probe = _probe("abi")
    if probe.returncode != 0:
        return 0
    return min(int(probe.stdout), NEWEST_ABI)


@cache
def has_seccomp() -> bool:
    return _probe(FILTERED).returncode == 0


def _build_limits() -> Limits:
    return Limits(
        COMPILE_SECONDS, COMPILE_KIB, COMPILED_FILE_KIB, wall=COMPILE_SECONDS,
        stack_kib=COMPILERS_STACK_KIB,
    )


def _raise_if_over_a_limit(run: Run, source: Path) -> None:
    if run.limit is Limit.NONE:
        return
    excess = f"took over {COMPILE_SECONDS} s"
    if run.limit is Limit.MEMORY:
        excess = f"needed more than {format_kib(COMPILE_KIB)} of memory"
    if run.limit is Limit.OUTPUT:
        excess = f"wrote more than {format_kib(COMPILED_FILE_KIB)}"
    if run.limit is Limit.PROCESSES:
        excess = f"had more than {Limits.processes} processes at once"
    raise BuildLimitError(source, f"the compiler {excess}")


@cache
def _answer_to(command: tuple[str, ...], setup: Setup, directory: Path | None) -> bytes:
    ruleset = Ruleset(setup, ["r/", ALWAYS_WRITABLE])
    run = BUILD_LAUNCHERS.serve(Request(command, _build_limits(), b"", {}, "", ruleset, directory))
    return run.output + run.stderr


class Sandbox:
    """With an `abi` of 0 it is turned off, and only the limits of a build are left of it."""

    is_for_table = False
    shows_directory = True  # that the source lies in

    def __init__(self, source: Path, hidden: Hidden, abi: int) -> None:
        self._source = source
        self._hidden = replace(hidden, own=hidden.own | {real(source)})
        self._language = language_of(source)
        self.is_on = abi > 0
        self._run_setup = Setup(abi, self.is_on and has_seccomp(), self.is_for_table)
        # A linker needs chmod, so a compiler does without the filter.
        self._build_setup = Setup(abi, False, self.is_for_table, is_for_compilers=True)
        self._rulesets: dict[tuple[Path, str], Ruleset] = {}
        self._lock = threading.Lock()

    def hides(self, path: Path) -> bool:
        return self._hidden.covers(real(path))

    def lets_build_read(self, path: Path) -> bool:
        """Tells whether the harness may copy a file beside the source into the build."""
        return not self.hides(path)

    def trusts(self, path: Path) -> bool:
        """Tells whether the program may read an interpreter or a library that it names itself."""
        return True

    def ask(self, command: Sequence[str], directory: Path | None = None) -> bytes:
        """Returns all that a compiler or an interpreter prints when it is asked about itself. It
        may read any file for that, and write none."""
        return _answer_to(tuple(command), self._run_setup, directory)

    def _rules_for(self, readable: Readable, checked: Iterable[Path]) -> list[str]:
        """The system's directories come last, since only the first files may be kept open."""
        return [
            *(f"c{real(path)}" for path in checked),
            *self._hidden.rules_to_read(readable.files),
            *(f"l{path}" for path in readable.listings),
            *self._hidden.rules_to_read(SYSTEM_PATHS), ALWAYS_WRITABLE,
        ]

    def _readable_in_run(self, program: Program) -> Readable:
        if self._language:
            readable = self._language.readable(program, self)
        else:
            readable = executable.readable_for(program, self)
        files = list(readable.files)
        if program.argv[0] != str(program.path) and not program.interpreter:  # as an emulator
            files += installation_of(program.argv[0])
        line_finder = symbolizer()
        if line_finder:
            files += installation_of(line_finder)
        return replace(readable, files=files)

    def ruleset_for(self, program: Program) -> Ruleset:
        """Returns the ruleset for the runs of any build of the source."""
        if not self.is_on:
            return Ruleset()
        key = program.path, program.argv[0]
        with self._lock:  # or each core would work out the same rules
            if key not in self._rulesets:
                readable = self._readable_in_run(program)
                checked = [path for path in [program.path] if path in readable.files]
                self._rulesets[key] = Ruleset(self._run_setup, self._rules_for(readable, checked))
            return self._rulesets[key]

    def _readable_in_build(self) -> Readable:
        """The source and its headers are named before all else, so that they are kept open."""
        headers = headers_reached([self._source], [], self.lets_build_read)
        return Readable([self._source, *headers, Path("/")])

    @cached_property
    def _compilers_rules(self) -> list[str]:
        return self._rules_for(self._readable_in_build(), [self._source])

    def compile(
        self, command: list[str], source: Path, into: Path | None, directory: Path
    ) -> subprocess.CompletedProcess[bytes]:
        """Runs a compiler that starts in the directory, and may write `into` that folder. Raises
        BuildLimitError."""
        rules = []
        if self.is_on:
            if into:
                rules += [f"w{into}", f"c{into}"]
            paths = [Path(word.removeprefix("-I")) for word in command]
            rules += [f"r{path}" for path in paths if CACHE in path.parents]
            rules += self._compilers_rules
        ruleset = Ruleset(self._build_setup, rules)
        run = BUILD_LAUNCHERS.serve(
            Request(command, _build_limits(), ruleset=ruleset, directory=directory)
        )
        _raise_if_over_a_limit(run, source)
        return subprocess.CompletedProcess(command, run.code, run.output, run.stderr)

    def check_syntax(self, command: list[str], script: Path, interpreter: list[Path]) -> None:
        """Runs an interpreter's check of the script, as a run is confined. Raises CompileError."""
        ruleset = Ruleset()
        if self.is_on:
            readable = Readable([script, *self._hidden.own, *interpreter])
            ruleset = Ruleset(self._run_setup, self._rules_for(readable, [script]))
        run = BUILD_LAUNCHERS.serve(Request(command, _build_limits(), ruleset=ruleset))
        _raise_if_over_a_limit(run, self._source)
        if run.code != 0:
            raise CompileError(self._source, errors_first(decode(run.output + run.stderr)))
