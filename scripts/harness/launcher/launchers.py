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
from dataclasses import dataclass
from pathlib import Path

from ..base.limits import Limits
from ..base.paths import JUDGE, display_path
from ..base.terminal import environment_without_colour
from ..base.verdict import JudgeError
from ..build import build_tool
from .crash_report import sanitizer_variables
from .scratch import ReusedFile

MOST_FILES_READ = 8  # of those that a run leaves in its folder


@dataclass(frozen=True)
class Run:
    outcome: str  # "ended", or the limit passed: "cpu", "wall", "memory", "output"
    code: int  # the exit status, or minus the signal
    seconds: float
    wall_seconds: float
    kib: int
    stderr: bytes  # its last 64 KB
    output: bytes | None  # None if the file asked for was not written
    written: Mapping[str, bytes]  # the first few other files that it left in its folder


class CannotStart(JudgeError):
    """The system will not run the program."""


def _read(path: Path) -> bytes | None:
    return path.read_bytes() if path.is_file() else None


def _read_files(folder: str, names: set[str]) -> dict[str, bytes]:
    """Returns the contents of the first few of these files."""
    paths = [Path(folder, name) for name in sorted(names)[:MOST_FILES_READ]]
    readable = [path for path in paths if path.is_file() and os.access(path, os.R_OK)]
    return {path.name: path.read_bytes() for path in readable}


def explain_start_failure(program: Path, number: int) -> str:
    causes = {
        errno.ENOEXEC: "it is in no language that we build, has no #! line, and is no program for"
                       " this system",
        errno.ENOENT: "the loader or interpreter that it names is not on this system",
    }
    cause = causes.get(number) if program.exists() else None
    return f"cannot run {display_path(program)}: {cause or os.strerror(number)}"


class _Launcher:
    """One launcher process and its scratch space. Paths are plain strings, since this is the
    inner loop of `stress`."""

    def __init__(self, program: Path) -> None:
        self._scratch = tempfile.TemporaryDirectory(prefix="schedjudge-")
        self._top = os.path.abspath(self._scratch.name)
        self._files = [ReusedFile(f"{self._top}/{number}") for number in range(5)]
        self._folder = tempfile.TemporaryDirectory(dir=self._top)
        # In a session of its own, Ctrl-C cannot end it before it has cleaned up.
        self._process = subprocess.Popen(
            [program], stdin=subprocess.PIPE, stdout=subprocess.PIPE, start_new_session=True,
            env={**environment_without_colour(), **sanitizer_variables()},
        )
        assert self._process.stdin and self._process.stdout
        self._requests, self._replies = self._process.stdin, self._process.stdout

    def run(
        self, command: Sequence[Path | str | bytes], limits: Limits, stdin: bytes | Path,
        files: Mapping[str, bytes], output_file: str,
    ) -> Run:
        folder, (stdin_file, stdout_file, *spare) = self._folder.name, self._files
        argv = [spare.pop().holding(word) if isinstance(word, bytes) else word for word in command]
        if isinstance(stdin, Path):
            stdin_path = os.path.realpath(stdin)
        else:
            stdin_path = stdin_file.holding(stdin) if stdin else os.devnull
        left = None  # the names in the folder after the run, if they are known
        try:
            for name, data in files.items():
                Path(folder, name).write_bytes(data)
            outcome, (code, cpu_us, wall_us, kib), stderr = self._ask([
                round(limits.seconds * 1e6), round(limits.wall_seconds * 1e6), limits.memory_kib,
                limits.stack_kib or limits.memory_kib, limits.output_kib * 1024, folder,
                stdin_path, stdout_file.path, len(argv), *argv,
            ])
            output = _read(Path(folder, output_file)) if output_file else stdout_file.read()
            with suppress(OSError):  # the program may have removed its folder
                left = set(os.listdir(folder))
            written = _read_files(folder, (left or set()) - {*files, output_file})
            is_on_disk = output_file or stdout_file.path.startswith(self._top)
            if is_on_disk and shutil.disk_usage(self._top).free == 0:  # the output may be cut
                raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC), self._top)
        finally:
            if left != set():  # only an empty folder is used again
                self._folder.cleanup()
                self._folder = tempfile.TemporaryDirectory(dir=self._top)
        if outcome == "unstarted":
            raise CannotStart(explain_start_failure(Path(argv[0]), code))
        if output and len(output) > limits.output_kib * 1024:
            outcome = "output"
        return Run(outcome, code, cpu_us / 1e6, wall_us / 1e6, kib, stderr, output, written)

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
        files: Mapping[str, bytes] | None = None,
        output_file: str = "",
    ) -> Run:
        """Runs a command in a scratch folder that holds `files`, where `output_file` stands in for
        stdout. Up to three arguments may be bytes: each becomes the path of a file with them."""
        with self._borrow() as launcher:
            return launcher.run(command, limits, stdin, files or {}, output_file)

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
