"""Runs programs through judge/launcher.c, each in an empty scratch folder."""
from __future__ import annotations

import os
import subprocess
import tempfile
import threading
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

from .build import build_tool
from .limits import Limits
from .paths import JUDGE
from .verdict import JudgeError


@dataclass(frozen=True)
class Run:
    outcome: str  # "ended", or the limit passed: "cpu", "wall", "memory", "output"
    code: int  # the exit status, or minus the signal
    seconds: float
    wall_seconds: float
    kib: int
    stderr: bytes  # its last few KB
    output: bytes | None  # None if the file asked for was not written


def _write(path: str, data: bytes) -> None:
    with open(path, "wb") as file:
        file.write(data)


def _take(path: str) -> bytes | None:
    """Reads a file and removes it: a new one is made faster than an old one is emptied."""
    if not os.path.isfile(path):
        return None
    with open(path, "rb") as file:
        os.unlink(path)
        return file.read()


class _Launcher:
    """One launcher process and its scratch space. Paths are plain strings, since this is the
    inner loop of `stress`."""

    def __init__(self, program: Path) -> None:
        self._scratch = tempfile.TemporaryDirectory(prefix="schedjudge-")
        top = os.path.abspath(self._scratch.name)
        self._stdin, self._stdout = f"{top}/stdin", f"{top}/stdout"
        self._folder = tempfile.TemporaryDirectory(dir=top)
        # In a session of its own, Ctrl-C cannot end it before it has cleaned up.
        self._process = subprocess.Popen(
            [program], stdin=subprocess.PIPE, stdout=subprocess.PIPE, start_new_session=True
        )
        assert self._process.stdin and self._process.stdout
        self._requests, self._replies = self._process.stdin, self._process.stdout

    def run(
        self, command: Sequence[Path | str], limits: Limits, stdin: bytes,
        files: Mapping[str, bytes], output_file: str,
    ) -> Run:
        folder = self._folder.name
        inputs = {f"{folder}/{name}": data for name, data in files.items()}
        if stdin:
            inputs[self._stdin] = stdin
        try:
            for path, data in inputs.items():
                _write(path, data)
            outcome, (code, cpu_us, wall_us, kib), stderr = self._ask([
                round(limits.seconds * 1e6), round(limits.wall_seconds * 1e6), limits.memory_kib,
                limits.output_kib * 1024, folder, self._stdin if stdin else os.devnull,
                self._stdout, *command,
            ])
            output = _take(self._stdout)
            if output_file:
                output = _take(f"{folder}/{output_file}")
        finally:
            self._clear(inputs)
        if outcome == "unstarted":
            raise JudgeError(f"cannot run {command[0]}: {os.strerror(code)}")
        if output and len(output) > limits.output_kib * 1024:
            outcome = "output"
        return Run(outcome, code, cpu_us / 1e6, wall_us / 1e6, kib, stderr, output)

    def _ask(self, fields: Sequence[object]) -> tuple[str, list[int], bytes]:
        with suppress(BrokenPipeError):
            self._requests.write(os.fsencode("".join(f"{field}\0" for field in fields) + "\0"))
            self._requests.flush()
        reply = self._replies.readline().decode().split()
        if not reply:
            raise JudgeError("the launcher stopped")
        *numbers, stderr_size = map(int, reply[1:])
        return reply[0], numbers, self._replies.read(stderr_size)

    def _clear(self, inputs: Iterable[str]) -> None:
        """The folder is used again, unless the program has left something in it."""
        for path in inputs:
            with suppress(OSError):
                os.unlink(path)
        with suppress(OSError):
            if not os.listdir(self._folder.name):
                return
        self._folder.cleanup()
        self._folder = tempfile.TemporaryDirectory(dir=os.path.dirname(self._stdin))

    def stop(self) -> None:
        with suppress(BrokenPipeError):
            self._requests.close()
        self._process.wait()

    def remove(self) -> None:
        self._replies.close()
        self._folder.cleanup()
        self._scratch.cleanup()


class Launchers:
    """As many launchers as there are threads calling `run`. Closing kills what still runs."""

    def __init__(self) -> None:
        self._program = build_tool(JUDGE / "launcher.c")
        self._all: list[_Launcher] = []
        self._idle: list[_Launcher] = []
        self._closed = False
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
        command: Sequence[Path | str],
        limits: Limits,
        stdin: bytes = b"",
        files: Mapping[str, bytes] | None = None,
        output_file: str = "",
    ) -> Run:
        """`files` are put in the scratch folder; `output_file` there stands in for stdout."""
        with self._borrow() as launcher:
            return launcher.run(command, limits, stdin, files or {}, output_file)

    @contextmanager
    def _borrow(self) -> Iterator[_Launcher]:
        with self._changed:
            if self._closed:
                raise JudgeError("the launchers are closed")
            if not self._idle:
                self._idle.append(_Launcher(self._program))
                self._all.append(self._idle[0])
            launcher = self._idle.pop()
        try:
            yield launcher
        finally:
            with self._changed:
                self._idle.append(launcher)
                self._changed.notify_all()
