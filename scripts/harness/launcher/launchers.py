"""Runs programs through judge/launcher.c, each in an empty scratch folder."""
from __future__ import annotations

import platform
import sys
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from ..base.limits import Limits
from ..base.paths import JUDGE
from ..base.verdict import JudgeError
from ..build import build_tool
from .process import Launcher, Request, Run, Setup


def launcher_program() -> Path:
    """Builds the launcher. It has 64 bits even if CC holds -m32, since the filter of a 32-bit one
    would refuse every call of a 64-bit program."""
    if platform.machine() == "x86_64" and sys.maxsize > 2**32:
        return build_tool(JUDGE / "launcher.c", "-m64")
    return build_tool(JUDGE / "launcher.c")


class Launchers:
    """A pool with a launcher for each thread and each setup. Closing it kills what still runs."""

    def __init__(self) -> None:
        self._all: list[Launcher] = []
        self._idle: list[Launcher] = []
        self._borrowers: set[int] = set()  # threads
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
            self._wait_for_other_threads()
            for launcher in self._all:
                launcher.remove()

    def _wait_for_other_threads(self) -> None:
        """This thread itself may have been interrupted before it gave its launcher back."""
        self._changed.wait_for(lambda: self._borrowers <= {threading.get_ident()})

    def run(
        self, command: Sequence[Path | str | bytes], limits: Limits, stdin: bytes | Path = b""
    ) -> Run:
        """Runs a command, unconfined. An argument of bytes becomes the path of a file with them."""
        return self.serve(Request(command, limits, stdin))

    def serve(self, request: Request) -> Run:
        with self._borrow(request.ruleset.setup) as launcher:
            return launcher.run(request)

    @contextmanager
    def alone(self) -> Iterator[None]:
        """Waits for the runs under way, and lets no other thread start one."""
        try:
            with self._changed:
                self._only_thread = threading.get_ident()
                self._wait_for_other_threads()
            yield
        finally:
            with self._changed:
                self._only_thread = None
                self._changed.notify_all()

    @contextmanager
    def _borrow(self, setup: Setup) -> Iterator[Launcher]:
        with self._changed:
            self._changed.wait_for(lambda: self._only_thread in (None, threading.get_ident()))
            if self._closed:
                raise JudgeError("the launchers are closed")
            fitting = [launcher for launcher in self._idle if launcher.setup == setup]
            if fitting:
                launcher = fitting[-1]
                self._idle.remove(launcher)
            else:
                launcher = Launcher(launcher_program(), setup)
                self._all.append(launcher)
            self._borrowers.add(threading.get_ident())
        try:
            yield launcher
        finally:
            with self._changed:
                self._borrowers.discard(threading.get_ident())
                if not launcher.awaits_reply:
                    self._idle.append(launcher)
                self._changed.notify_all()


# For builds, which go on in the background. The command closes it, so none outlives its end.
BUILD_LAUNCHERS = Launchers()
