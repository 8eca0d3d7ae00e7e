"""Things that take time to make, kept under a hash of all that went into them.

An entry is a folder. It appears whole or not at all, so two runs at once cannot collide. Each run
holds a shared lock on the cache, and only a run that ends alone prunes it, so no run loses an entry
that it needs.
"""
from __future__ import annotations

import atexit
import fcntl
import hashlib
import os
import shutil
import tempfile
import threading
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path

from ..base.paths import BUILD

CACHE = BUILD / "cache"
MOST_BYTES = 512 * 1024**2
_opening = threading.Lock()


@cache
def _lock() -> int:
    CACHE.mkdir(parents=True, exist_ok=True)
    descriptor = os.open(CACHE, os.O_RDONLY)
    with suppress(OSError):  # not every file system has locks
        fcntl.flock(descriptor, fcntl.LOCK_SH)
    return descriptor


def _entry_path(key: object) -> Path:
    with _opening:
        _lock()
    return CACHE / hashlib.sha256(ascii(key).encode()).hexdigest()[:24]


def unique_key() -> object:
    """A key for a build that may read files that we do not know of."""
    return os.urandom(16)


def find(key: object) -> Path | None:
    entry = _entry_path(key)
    if not entry.is_dir():
        return None
    with suppress(OSError):
        os.utime(entry)  # the time of its last use
    return entry


def cached(key: object, fill: Callable[[Path], object]) -> Path:
    """`fill` is given an empty folder, and is called only if there is no such entry yet."""
    entry = _entry_path(key)
    if not find(key):
        with tempfile.TemporaryDirectory(dir=CACHE, prefix="partial-") as folder:
            partial = Path(folder, "entry")
            partial.mkdir()
            fill(partial)
            with suppress(OSError):  # another run was first
                partial.rename(entry)
        atexit.unregister(prune)  # so that it runs once
        atexit.register(prune)
    return entry


def _size(entry: os.DirEntry[str]) -> int:
    if entry.is_dir(follow_symlinks=False):
        return sum(map(_size, os.scandir(entry)))
    return entry.stat(follow_symlinks=False).st_size


def _is_alone() -> bool:
    try:
        fcntl.flock(_lock(), fcntl.LOCK_EX | fcntl.LOCK_NB)
    except OSError as error:
        return not isinstance(error, BlockingIOError)
    return True


def prune() -> None:
    """Removes what has gone unused the longest, until the rest fits."""
    with suppress(OSError):  # `make clean` may have come first
        entries = list(os.scandir(CACHE)) if _is_alone() else []
        total = 0
        for entry in sorted(entries, key=lambda entry: entry.stat().st_mtime_ns, reverse=True):
            total += _size(entry)
            if total > MOST_BYTES:
                shutil.rmtree(entry, ignore_errors=True)
