"""The build cache: slow things to make, each kept under a hash of all that went into it.

An entry is a directory. It appears whole or not at all, so two runs at once cannot collide. Each
run holds a shared lock on the cache, and only a run that ends alone prunes it, so no run loses an
entry that it needs.
"""
from __future__ import annotations

import atexit
import fcntl
import hashlib
import os
import shutil
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path

from ..base.ownership import is_marked_directory, make_marked_directory
from ..base.paths import BUILD

CACHE = BUILD / "cache"
FORMAT = 3  # part of every key, so that no entry of another layout is taken for ours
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
    return CACHE / hashlib.sha256(ascii((FORMAT, key)).encode()).hexdigest()[:24]


def unique_key() -> object:
    """Returns a key that is never used again, for a build that may read unknown files."""
    return os.urandom(16)


def find(key: object) -> Path | None:
    entry = _entry_path(key)
    if not entry.is_dir():
        return None
    with suppress(OSError):
        os.utime(entry)  # the time of its last use
    return entry


@contextmanager
def partial_entry() -> Iterator[Path]:
    """Yields a new directory in the cache, and removes it afterwards unless it was renamed."""
    partial = CACHE / f"partial-{os.urandom(8).hex()}"
    make_marked_directory(partial)
    try:
        yield partial
    finally:
        shutil.rmtree(partial, ignore_errors=True)


def cached(key: object, fill: Callable[[Path], object]) -> Path:
    """Returns the key's entry. If there is none yet, `fill` is given a directory to make it in."""
    entry = _entry_path(key)
    if not find(key):
        with partial_entry() as partial:
            fill(partial)
            with suppress(OSError):  # another run was first
                partial.rename(entry)
        atexit.unregister(prune)  # so that it runs once
        atexit.register(prune)
    return entry


def discard(entry: Path) -> None:
    """Removes a damaged entry, all at once."""
    with partial_entry() as partial, suppress(OSError):  # another run was first
        entry.rename(partial / "damaged")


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
    """Removes the marked entries that have gone unused the longest, until the rest fit."""
    with suppress(OSError):  # `make clean` may have come first
        if not _is_alone():
            return
        entries = [entry for entry in os.scandir(CACHE) if is_marked_directory(Path(entry))]
        total = 0
        for entry in sorted(entries, key=lambda entry: entry.stat().st_mtime_ns, reverse=True):
            total += _size(entry)
            if total > MOST_BYTES:
                shutil.rmtree(entry, ignore_errors=True)
