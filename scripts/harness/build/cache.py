"""Things that take time to make, kept under a hash of all that went into them.

An entry is a folder. It appears whole or not at all, so two runs at once cannot collide.
"""
from __future__ import annotations

import hashlib
import os
import shutil
import tempfile
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from ..base.paths import BUILD

CACHE = BUILD / "cache"
MOST_BYTES = 512 * 1024**2


def _place(recipe: object) -> Path:
    return CACHE / hashlib.sha256(ascii(recipe).encode()).hexdigest()[:24]


def find(recipe: object) -> Path | None:
    entry = _place(recipe)
    if not entry.is_dir():
        return None
    with suppress(OSError):
        os.utime(entry)  # the time of its last use
    return entry


def cached(recipe: object, fill: Callable[[Path], object]) -> Path:
    """`fill` is given an empty folder, and is called only if there is no such entry yet."""
    entry = _place(recipe)
    if not find(recipe):
        CACHE.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=CACHE, prefix="partial-") as folder:
            partial = Path(folder, "entry")
            partial.mkdir()
            fill(partial)
            with suppress(OSError):  # another run was first
                partial.rename(entry)
        _prune()
    return entry


def _size(entry: os.DirEntry[str]) -> int:
    if entry.is_dir(follow_symlinks=False):
        return sum(map(_size, os.scandir(entry)))
    return entry.stat(follow_symlinks=False).st_size


def _prune() -> None:
    """Removes what has gone unused the longest, until the rest fits."""
    entries = []
    for entry in os.scandir(CACHE):
        with suppress(OSError):  # another run has just moved it
            entries.append((entry.stat().st_mtime_ns, entry.path, _size(entry)))
    total = sum(size for _, _, size in entries)
    for _, path, size in sorted(entries)[:-1]:
        if total <= MOST_BYTES:
            break
        total -= size
        shutil.rmtree(path, ignore_errors=True)
        with suppress(OSError):
            os.unlink(path)  # a plain file
