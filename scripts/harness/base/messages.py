"""Prints notes and warnings on stderr, each once, and keeps the warnings for tables and JSON."""
from __future__ import annotations

import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from .text import printable


@dataclass
class _Log:
    is_quiet: bool = False
    seen: set[str] = field(default_factory=set)
    warnings: list[str] = field(default_factory=list)


_logs = [_Log()]  # the last one is in use
_lock = threading.Lock()


def show(*lines: str) -> None:
    """Prints the lines with control characters escaped, unless they have been printed before."""
    text = "\n".join(map(printable, lines))
    with _lock:
        log = _logs[-1]
        if text in log.seen:
            return
        log.seen.add(text)
        if not log.is_quiet:
            print(text, file=sys.stderr, flush=True)


def note(text: str) -> None:
    show(f"note: {text}")


def warn(text: str, *more_lines: str) -> None:
    show(f"warning: {text}", *more_lines)
    whole = "\n".join(map(printable, [text, *more_lines]))
    with _lock:
        if whole not in _logs[-1].warnings:
            _logs[-1].warnings.append(whole)


@contextmanager
def collecting_warnings(quietly: bool = False) -> Iterator[list[str]]:
    """Yields a list of the warnings so far, which also gets those that are given in the block.
    If `quietly`, those are not printed, and the list has no others."""
    outer = _logs[-1]
    _logs.append(_Log(quietly, set(outer.seen), [] if quietly else list(outer.warnings)))
    try:
        yield _logs[-1].warnings
    finally:
        _logs.pop()
