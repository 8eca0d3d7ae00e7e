"""Prints notes and warnings on stderr, each once, and keeps the warnings for tables and JSON.

A message about the source that is being judged is told for each source, unless a table hides it.
Any other is about the call, the tests, the checker or the problem, and is never hidden.
"""
from __future__ import annotations

import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from .text import printable


@dataclass
class Log:
    """The messages for one source."""

    is_hidden: bool = False
    shown: set[str] = field(default_factory=set)
    warnings: list[str] = field(default_factory=list)  # of both kinds
    source_warnings: int = 0


_logs = [Log()]  # the first is the whole command's, and the last one is in use
_lock = threading.Lock()


def _text_of(*lines: str) -> str:
    return "\n".join(map(printable, lines))


def _print_once(log: Log, text: str, subject: str = "") -> None:
    with _lock:
        key = subject or text
        if key not in log.shown and not log.is_hidden:
            log.shown.add(key)
            print(text, file=sys.stderr, flush=True)


def _keep(warning: str) -> bool:
    """Returns whether the warning is new for this source."""
    with _lock:
        if warning in _logs[-1].warnings:
            return False
        _logs[-1].warnings.append(warning)
        return True


def note(text: str) -> None:
    _print_once(_logs[0], _text_of(f"note: {text}"))


def warn(*lines: str, subject: str = "") -> None:
    """Of the warnings with one `subject`, only the first is printed."""
    _keep(_text_of(*lines))
    _print_once(_logs[0], f"warning: {_text_of(*lines)}", subject)


def show_for_source(*lines: str) -> None:
    _print_once(_logs[-1], _text_of(*lines))


def note_for_source(text: str) -> None:
    show_for_source(f"note: {text}")


def warn_for_source(*lines: str) -> None:
    if _keep(_text_of(*lines)):
        _logs[-1].source_warnings += 1
    _print_once(_logs[-1], f"warning: {_text_of(*lines)}")


@contextmanager
def log_for_source(is_hidden: bool = False) -> Iterator[Log]:
    _logs.append(Log(is_hidden, warnings=list(_logs[0].warnings)))
    try:
        yield _logs[-1]
    finally:
        _logs.pop()
