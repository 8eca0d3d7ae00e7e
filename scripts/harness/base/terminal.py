"""Colour, tables and the progress line."""
from __future__ import annotations

import os
import re
import shlex
import sys
import time
import unicodedata
from collections.abc import Mapping, Sequence
from enum import IntEnum

from .text import encode, printable
from .verdict import Verdict


def environment_without_colour(variables: Mapping[str, str] = os.environ) -> dict[str, str]:
    """Returns the environment for a program whose output is parsed, which colour would garble."""
    environment = dict(variables, NO_COLOR="1", PYTHON_COLORS="0", GCC_COLORS="", GCC_URLS="no")
    for name in "FORCE_COLOR", "CLICOLOR_FORCE":
        environment.pop(name, None)
    return environment


class Colour(IntEnum):
    RED = 31
    GREEN = 32
    YELLOW = 33
    BLUE = 34
    GREY = 90


def paint(text: str, colour: Colour) -> str:
    is_unwanted = os.environ.get("NO_COLOR") or os.environ.get("TERM") == "dumb"
    if is_unwanted or not sys.stdout.isatty():
        return text
    return f"\x1b[{colour.value}m{text}\x1b[0m"


def paint_verdict(verdict: Verdict, width: int = 0) -> str:
    return paint(verdict.value.ljust(width), Colour.GREEN if verdict is Verdict.AC else Colour.RED)


def _columns_of(character: str) -> int:
    """On a terminal a combining mark takes no column, and a Chinese character takes two."""
    if unicodedata.category(character) in ("Mn", "Me"):
        return 0
    if unicodedata.east_asian_width(character) in ("W", "F"):
        return 2
    return 1


def table(rows: Sequence[Sequence[str]], text_columns: int = 1) -> str:
    """Aligns the first `text_columns` columns to the left, and the rest to the right."""
    columns = []
    for number, column in enumerate(zip(*rows)):
        cells = [printable(cell) for cell in column]
        widths = [sum(map(_columns_of, cell)) for cell in cells]
        widest = max(widths)
        align = str.ljust if number < text_columns else str.rjust
        columns.append([
            align(cell, len(cell) + widest - width) for cell, width in zip(cells, widths)
        ])
    return "\n".join("  ".join(row).rstrip() for row in zip(*columns))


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
        if not sys.stderr.isatty():
            return
        if time.monotonic() - self._shown_at < 0.1:
            return
        columns = os.get_terminal_size(sys.stderr.fileno()).columns or 80
        # A line that wraps cannot be rewritten, and a wide character takes two columns.
        line = ascii(text)[1:-1].ljust(self._width)[:columns - 1]
        self._shown_at, self._width = time.monotonic(), len(line)
        print("\r" + line, end="", file=sys.stderr, flush=True)


def _shell_word(word: str) -> str:
    if word.isprintable():
        return shlex.quote(word)
    # All but printable ASCII is written as \xNN, and so are the quote and the backslash.
    escaped = re.sub(rb"[^ -~]|['\\]", lambda byte: b"\\x%02x" % ord(byte[0]), encode(word))
    return f"$'{escaped.decode()}'"


def shell_line(argv: list[str]) -> str:
    """Returns the argv as a command to paste into a shell, with control characters escaped."""
    return " ".join(map(_shell_word, argv))
