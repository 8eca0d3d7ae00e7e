"""Marks what the harness writes in its build directory, so that only that is ever deleted.

A marker file lists the names that the harness wrote beside it, one a line. The name "." stands for
the whole directory. Pruning the cache and `make clean` go by these markers, never by a name.
"""
from __future__ import annotations

from contextlib import suppress
from pathlib import Path

from .paths import write_atomically

MARKER = ".made-by-schedjudge"


def _marked_names(directory: Path) -> list[bytes]:
    with suppress(OSError):
        if (directory / MARKER).is_file():  # in a student's folder it may be a pipe
            return (directory / MARKER).read_bytes().splitlines()
    return []


def _mark(directory: Path, name: str) -> None:
    if name.encode() not in _marked_names(directory):
        with (directory / MARKER).open("a") as marker:
            marker.write(f"{name}\n")


def make_marked_directory(path: Path) -> None:
    """Creates and marks the directory. One that exists is left unmarked: it may be a user's."""
    with suppress(FileExistsError):
        path.mkdir(parents=True)
        _mark(path, ".")


def is_marked_directory(path: Path) -> bool:
    return b"." in _marked_names(path)


def write_marked_file(path: Path, data: bytes, executable: bool = False) -> None:
    write_atomically(path, data, executable)
    _mark(path.parent, path.name)
