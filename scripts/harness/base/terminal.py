"""Colour, tables and the progress line."""
from __future__ import annotations

import os
import shlex
import sys
import time
from collections.abc import Sequence
from enum import IntEnum

from .text import printable
from .verdict import Verdict


def environment_without_colour() -> dict[str, str]:
    """Returns the environment for a program whose output is parsed, which colour would garble."""
    forcing = "FORCE_COLOR", "CLICOLOR_FORCE"
    kept = {name: value for name, value in os.environ.items() if name not in forcing}
    return {**kept, "NO_COLOR": "1", "PYTHON_COLORS": "0", "GCC_COLORS": "", "GCC_URLS": "no"}


class Colour(IntEnum):
    RED = 31
    GREEN = 32
    YELLOW = 33
    BLUE = 34
    GREY = 90


def paint(text: str, colour: Colour) -> str:
    if not sys.stdout.isatty() or os.environ.get("NO_COLOR") or os.environ.get("TERM") == "dumb":
        return text
    return f"\x1b[{colour.value}m{text}\x1b[0m"


def paint_verdict(verdict: Verdict, width: int = 0) -> str:
    return paint(verdict.value.ljust(width), Colour.GREEN if verdict is Verdict.AC else Colour.RED)


def table(rows: Sequence[Sequence[str]], text_columns: int = 1) -> str:
    """Aligns the first `text_columns` columns to the left, and the rest to the right."""
    cells = [[printable(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells)]
    return "\n".join(
        "  ".join(
            cell.ljust(width) if i < text_columns else cell.rjust(width)
            for i, (cell, width) in enumerate(zip(row, widths))
        ).rstrip()
        for row in cells
    )


class Progress:
    """A line on stderr that rewrites itself, on a terminal only."""

    def __init__(self) -> None:
        self._shown_at = 0.0
        self._width = 0

    def __enter__(self) -> Progress:
        return self

    def __exit__(self, *_: object) -> None:
        if self._width:
            print("\r" + " " * self._width, end="\r", file=sys.stderr, flush=True)

    def show(self, text: str) -> None:
        if sys.stderr.isatty() and time.monotonic() - self._shown_at >= 0.1:
            room = (os.get_terminal_size(sys.stderr.fileno()).columns or 80) - 1
            # A line that wraps cannot be rewritten, and a wide character takes two columns.
            line = ascii(text)[1:-1].ljust(self._width)[:room]
            self._shown_at, self._width = time.monotonic(), len(line)
            print("\r" + line, end="", file=sys.stderr, flush=True)


def shell_line(argv: list[str]) -> str:
    """Returns the argv as a command to paste into a shell, with control characters escaped."""

    def quote(word: str) -> str:
        if word.isprintable():
            return shlex.quote(word)
        data = word.encode("utf-8", "surrogateescape")
        return "$'" + "".join(
            chr(byte) if 32 <= byte < 127 and byte not in b"'\\" else f"\\x{byte:02x}"
            for byte in data
        ) + "'"

    return " ".join(map(quote, argv))
