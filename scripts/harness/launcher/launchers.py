"""Runs programs through judge/launcher.c, each in an empty scratch folder."""
from __future__ import annotations

import errno
import os
import shutil
import subprocess
import tempfile
import threading
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from enum import Enum
from pathlib import Path
from types import MappingProxyType
from typing import NamedTuple

from ..base.limits import Limits
from ..base.paths import JUDGE, display_path
from ..base.terminal import environment_without_colour
from ..base.verdict import JudgeError
from ..build import build_tool
from .crash_report import sanitizer_variables
from .scratch import ReusedFile

MOST_FILES_READ = 8  # of those that a run leaves in its folder
START_FAILURES = {
    errno.ENOEXEC: "it is in no language that we build, has no #! line, and is no program for this"
                   " system",
    errno.ENOENT: "the loader or interpreter that it names is not on this system",
}


class Limit(Enum):
    """The limit that a run exceeded, by the launcher's word for it."""

    NONE = "ended"
    PROCESSES = "processes"
    CPU = "cpu"
    WALL = "wall"
    MEMORY = "memory"
    OUTPUT = "output"


@dataclass(frozen=True)
class Run:
    limit: Limit
    code: int  # the exit status, or minus the signal
    seconds: float
    wall_seconds: float
    kib: int
    stderr: bytes  # its last 64 KB
    output: bytes
    written: Mapping[str, bytes]  # the first few other files that it left in its folder
    lacks_output_file: bool = False


class Ruleset(NamedTuple):
    """What the sandbox allows a run besides its streams and its folder. See judge/sandbox.h."""

    abi: int  # of Landlock
    rules: Sequence[str]


UNCONFINED = Ruleset(0, ())


class CannotStart(JudgeError):
    """The system will not run the program."""


def _read_files(folder: str, names: set[str]) -> dict[str, bytes]:
    """Returns the contents of the first few of these, as far as they are files that can be read."""
    contents = {}
    for name in sorted(names)[:MOST_FILES_READ]:
        with suppress(OSError):
            if Path(folder, name).is_file():  # reading a pipe would never end
                contents[name] = Path(folder, name).read_bytes()
    return contents


def explain_start_failure(program: Path, number: int) -> str:
    cause = os.strerror(number)
    if program.exists():
        cause = START_FAILURES.get(number, cause)
    return f"cannot run {display_path(program)}: {cause}"


class _Launcher:
    """One launcher process and its scratch space. Paths are plain strings, since this is the
    inner loop of `stress`."""

    def __init__(self, program: Path) -> None:
        self._scratch = tempfile.TemporaryDirectory(prefix="schedjudge-")
        self._top = os.path.abspath(self._scratch.name)
        self._files = [ReusedFile(f"{self._top}/{number}") for number in range(5)]
        self._folder = tempfile.TemporaryDirectory(dir=self._top)
        self._last_confined: tuple[Ruleset, str, str] | None = None
        # In a session of its own, Ctrl-C cannot end it before it has cleaned up.
        self._process = subprocess.Popen(
            [program], stdin=subprocess.PIPE, stdout=subprocess.PIPE, start_new_session=True,
            env={**environment_without_colour(), **sanitizer_variables()},
        )
        assert self._process.stdin
        assert self._process.stdout
        self._requests, self._replies = self._process.stdin, self._process.stdout

    def run(
        self, command: Sequence[Path | str | bytes], limits: Limits, stdin: bytes | Path,
        files: Mapping[str, bytes], output_file: str, ruleset: Ruleset,
    ) -> Run:
        folder = self._folder.name
        is_folder_empty = False
        try:
            for name, data in files.items():
                Path(folder, name).write_bytes(data)
            run = self._launch(command, limits, stdin, ruleset)
            left: set[str] = set()
            with suppress(OSError):  # the program may have removed its folder
                left = set(os.listdir(folder))
                is_folder_empty = not left
            run = replace(run, written=_read_files(folder, left - {*files, output_file}))
            if output_file:
                run = self._with_output_from(output_file, run, limits)
            return run
        finally:
            if not is_folder_empty:  # only an empty folder is used again
                self._folder.cleanup()
                self._folder = tempfile.TemporaryDirectory(dir=self._top)

    def _launch(
        self, command: Sequence[Path | str | bytes], limits: Limits, stdin: bytes | Path,
        ruleset: Ruleset,
    ) -> Run:
        stdin_file, stdout_file, *spare = self._files
        argv = [spare.pop().holding(word) if isinstance(word, bytes) else word for word in command]
        if isinstance(stdin, Path):
            stdin_path = os.path.realpath(stdin)
        else:
            stdin_path = stdin_file.holding(stdin)
        rules = self._new_rules(ruleset, stdin_path, has_interpreter=len(argv) > 1)
        outcome, (code, cpu_us, wall_us, kib), stderr = self._ask([
            round(limits.seconds * 1e6), round(limits.wall_seconds * 1e6), limits.memory_kib,
            limits.stack_kib or limits.memory_kib, limits.output_kib * 1024, limits.processes,
            self._folder.name, stdin_path, stdout_file.path, ruleset.abi, len(rules), len(argv),
            *rules, *argv,
        ])
        if outcome == "unstarted":
            raise CannotStart(explain_start_failure(Path(argv[0]), code))
        if stdout_file.path.startswith(self._top):
            self._raise_if_disk_is_full()
        output = stdout_file.read()
        return Run(Limit(outcome), code, cpu_us / 1e6, wall_us / 1e6, kib, stderr, output, {})

    def _new_rules(self, ruleset: Ruleset, stdin: str, has_interpreter: bool) -> Sequence[str]:
        """The launcher needs none if it can use its last ones, which spares a small program a fifth
        of its run. But a rule goes with its file, and a source may be saved anew at any time."""
        if ruleset is UNCONFINED:
            return ()
        last, self._last_confined = self._last_confined, (ruleset, stdin, self._folder.name)
        if last == self._last_confined and not has_interpreter:
            return ()
        return ruleset.rules

    def _with_output_from(self, name: str, run: Run, limits: Limits) -> Run:
        self._raise_if_disk_is_full()
        path = Path(self._folder.name, name)
        if not path.is_file():
            return replace(run, output=b"", lacks_output_file=True)
        run = replace(run, output=path.read_bytes())
        if len(run.output) > limits.output_kib * 1024:
            return replace(run, limit=Limit.OUTPUT)
        return run

    def _raise_if_disk_is_full(self) -> None:
        """Keeps an output that may have been cut from being judged."""
        if shutil.disk_usage(self._top).free == 0:
            raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC), self._top)

    def _ask(self, fields: Sequence[object]) -> tuple[str, list[int], bytes]:
        with suppress(BrokenPipeError):
            self._requests.write(os.fsencode("".join(f"{field}\0" for field in fields)))
            self._requests.flush()
        reply = self._replies.readline().decode().split()
        if not reply:
            raise JudgeError("the launcher stopped")
        *numbers, stderr_size = map(int, reply[1:])
        return reply[0], numbers, self._replies.read(stderr_size)

    def stop(self) -> None:
        with suppress(BrokenPipeError):
            self._requests.close()
        self._process.wait()

    def remove(self) -> None:
        self._replies.close()
        for file in self._files:
            file.close()
        self._folder.cleanup()
        self._scratch.cleanup()


def launcher_program() -> Path:
    return build_tool(JUDGE / "launcher.c")


class Launchers:
    """A pool with a launcher for each thread that calls `run`. Closing it kills what still runs."""

    def __init__(self) -> None:
        self._all: list[_Launcher] = []
        self._idle: list[_Launcher] = []
        self._closed = False
        self._only_thread: int | None = None
        self._changed = threading.Condition()

    def __enter__(self) -> Launchers:
        return self

    def __exit__(self, *_: object) -> None:
        with self._changed:
            self._closed = True
            for launcher in self._all:
                launcher.stop()
            self._changed.wait_for(lambda: len(self._idle) == len(self._all))
            for launcher in self._all:
                launcher.remove()

    def run(
        self,
        command: Sequence[Path | str | bytes],
        limits: Limits,
        stdin: bytes | Path = b"",
        files: Mapping[str, bytes] = MappingProxyType({}),
        output_file: str = "",
        ruleset: Ruleset = UNCONFINED,
    ) -> Run:
        """Runs a command in a scratch folder that holds `files`, where `output_file` stands in for
        stdout. Up to three arguments may be bytes: each becomes the path of a file with them."""
        with self._borrow() as launcher:
            return launcher.run(command, limits, stdin, files, output_file, ruleset)

    @contextmanager
    def alone(self) -> Iterator[None]:
        """Waits for the runs under way, and lets no other thread start one."""
        try:
            with self._changed:
                self._only_thread = threading.get_ident()
                self._changed.wait_for(lambda: len(self._idle) == len(self._all))
            yield
        finally:
            with self._changed:
                self._only_thread = None
                self._changed.notify_all()

    @contextmanager
    def _borrow(self) -> Iterator[_Launcher]:
        with self._changed:
            self._changed.wait_for(lambda: self._only_thread in (None, threading.get_ident()))
            if self._closed:
                raise JudgeError("the launchers are closed")
            if not self._idle:
                self._idle.append(_Launcher(launcher_program()))
                self._all.append(self._idle[0])
            launcher = self._idle.pop()
        try:
            yield launcher
        finally:
            with self._changed:
                self._idle.append(launcher)
                self._changed.notify_all()
