"""The quick way to an AC: judge/checker_loop.c, which checks many cases in one process."""
from __future__ import annotations

import subprocess
from contextlib import suppress
from functools import cache
from pathlib import Path

from .compiler import CompileError, c_compiler, compile_source
from .paths import JUDGE


@cache
def build_loop(checker: Path) -> Path | None:
    """None where the system or the checker does not allow it."""
    flags = ["-std=c99", "-O1", "-w", f"-I{JUDGE}", "-Dmain=loop_check", "-Dexit=loop_exit"]
    try:
        command = [*c_compiler(), *flags, "-include", str(checker)]
        return compile_source(JUDGE / "checker_loop.c", command).path
    except CompileError:
        return None


class CheckerLoop:
    """At most one process, started when it is needed."""

    def __init__(self) -> None:
        self._process: subprocess.Popen[bytes] | None = None

    def acceptance(self, command: list[str]) -> bytes | None:
        """What the checker said, if it gave AC."""
        if not self._process or self._process.args != command:
            self.close()
            self._process = subprocess.Popen(
                command, stdin=subprocess.PIPE, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE,
                start_new_session=True,
            )
        assert self._process.stdin and self._process.stderr
        with suppress(BrokenPipeError):
            self._process.stdin.write(b".")
            self._process.stdin.flush()
        said = b""
        for line in self._process.stderr:
            words, ended, status = line.partition(b"\0")
            said += words
            if ended and status == b"0\n":
                return said
            if ended:
                return None
        self.close()
        return None

    def close(self) -> None:
        if self._process:
            self._process.kill()
            self._process.communicate()
            self._process = None
