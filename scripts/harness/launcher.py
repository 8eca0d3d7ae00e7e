"""Runs programs through judge/launcher.c, each in a scratch folder of its own."""
from __future__ import annotations

import os
import subprocess
import tempfile
import threading
from collections.abc import Iterator, Mapping, Sequence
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


class _Launcher:
    def __init__(self, program: Path) -> None:
        # In a session of its own, Ctrl-C cannot end it before it has cleaned up.
        self._process = subprocess.Popen(
            [program], stdin=subprocess.PIPE, stdout=subprocess.PIPE, start_new_session=True
        )
        assert self._process.stdin and self._process.stdout
        self._requests, self._replies = self._process.stdin, self._process.stdout

    def ask(self, fields: Sequence[object]) -> tuple[str, list[int], bytes]:
        with suppress(BrokenPipeError):
            self._requests.write(b"".join(os.fsencode(f"{field}\0") for field in [*fields, ""]))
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
        self._replies.close()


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

    def run(
        self,
        command: Sequence[Path | str],
        limits: Limits,
        stdin: bytes = b"",
        files: Mapping[str, bytes] | None = None,
        output_file: str = "",
    ) -> Run:
        """`files` are put in the scratch folder; `output_file` there stands in for stdout."""
        with self._borrow() as launcher, tempfile.TemporaryDirectory(prefix="schedjudge-") as top:
            scratch = Path(top).absolute()
            folder = scratch / "work"
            folder.mkdir()
            (scratch / "stdin").write_bytes(stdin)
            for name, data in (files or {}).items():
                (folder / name).write_bytes(data)
            outcome, (code, cpu_us, wall_us, kib), stderr = launcher.ask([
                round(limits.seconds * 1e6), round(limits.wall_seconds * 1e6), limits.memory_kib,
                limits.output_kib * 1024, folder, scratch / "stdin", scratch / "stdout", *command,
            ])
            if outcome == "unstarted":
                raise JudgeError(f"cannot run {command[0]}: {os.strerror(code)}")
            written = folder / output_file if output_file else scratch / "stdout"
            output = written.read_bytes() if written.is_file() else None
            if output and len(output) > limits.output_kib * 1024:
                outcome = "output"
            return Run(outcome, code, cpu_us / 1e6, wall_us / 1e6, kib, stderr, output)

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
