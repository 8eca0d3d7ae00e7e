"""Writes the rules that let a program read some paths, less what is hidden below them."""
from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from ..base.paths import real
from ..build.cache import CACHE
from ..build.readable import entries_of


def _upward(path: Path) -> list[Path]:
    return [path, *path.parents]


@cache
def _directories_above(paths: frozenset[Path]) -> set[Path]:
    return {above for directory in {path.parent for path in paths} for above in _upward(directory)}


def _inode_of(path: Path) -> tuple[int, int] | None:
    with suppress(OSError):
        status = path.stat()
        return status.st_dev, status.st_ino
    return None


@cache
def _inodes_of(paths: frozenset[Path]) -> set[tuple[int, int] | None]:
    return {_inode_of(path) for path in paths} - {None}


@dataclass(frozen=True)
class Hidden:
    """What one source may not see. All are real paths, and the sets are shared by a whole class."""

    files: frozenset[Path] = frozenset()  # the tests and the like
    students: frozenset[Path] = frozenset()  # every student's file or folder
    own: frozenset[Path] = frozenset()  # the exceptions: the source, and its student's folder

    def _lists(self, path: Path) -> bool:
        return path not in self.own and (path in self.files or path in self.students)

    def covers(self, path: Path) -> bool:
        """Tells whether a real path is hidden. The nearest directory that is listed decides."""
        for each in _upward(path):
            if each in self.own:
                return False
            if self._lists(each):
                return True
        return False

    def covers_by_any_name(self, path: Path) -> bool:
        """Tells the same by inodes, so that a second mount or another letter case is no way in."""
        for inode in map(_inode_of, _upward(path)):
            if inode in _inodes_of(self.own):
                return False
            if inode in _inodes_of(self.files) or inode in _inodes_of(self.students):
                return True
        return False

    def _rules_below(self, path: Path) -> Iterator[str]:
        """A rule covers all below its path, so a directory with something hidden in it is allowed
        entry by entry. A link needs no rule, as it is its target that counts."""
        above_hidden = _directories_above(self.files), _directories_above(self.students)
        if not any(path in directories for directories in above_hidden):
            yield f"r{path}"
            return
        yield f"l{path}"
        entries = entries_of(path)
        if not entries:  # as /home may not be listed, though the way through it is known
            entries = [each for each in set().union(*above_hidden) if each.parent == path != each]
        for entry in entries:
            if not (self._lists(entry) or os.path.islink(entry)):
                yield from self._rules_below(entry)

    def rules_to_read(self, paths: Iterable[Path]) -> list[str]:
        """Returns the rules in the paths' order. What the harness names in its own cache is
        allowed, though the cache as a whole may be hidden."""
        rules, real_cache = [], real(CACHE)
        for path in dict.fromkeys(real(path) for path in dict.fromkeys(paths)):
            if real_cache in path.parents:
                rules.append(f"r{path}")
            elif path in self.own or (os.path.exists(path) and not self.covers(path)):
                rules += self._rules_below(path)
        return rules
