"""Finds the solutions that a class has sent, and names all else that it has sent."""
from __future__ import annotations

import os
import re
from collections.abc import Iterator
from itertools import filterfalse
from pathlib import Path

from ...base.messages import warn
from ...base.text import join_with_and, plural
from ...base.verdict import JudgeError
from ...suite.file_types import (
    WELL_KNOWN_NAME, entries_in, files_in, is_archive, is_document, is_program, is_source,
)

NEEDS_NO_MENTION = re.compile(rf"{WELL_KNOWN_NAME.pattern}|.*\.(h|hpp|inc|pyc)|__pycache__", re.I)


def _absolute(path: Path) -> Path:
    return Path(os.path.abspath(path))


def _is_solution(path: Path) -> bool:
    """Tells whether a file in a class is somebody's solution, be it one that cannot be built."""
    if is_source(path):
        return True
    if is_archive(path):
        return not is_document(path)  # a .docx is a zip file too
    if not is_program(path):
        return False
    stems = {source.stem.lower() for source in filter(is_source, entries_in(path.parent))}
    is_made_by_a_source = path.stem.lower() in {"a", *stems}  # a.out, SUM.EXE
    return not (stems and (is_made_by_a_source or is_document(path)))


def _needs_no_mention(path: Path) -> bool:
    return bool(NEEDS_NO_MENTION.fullmatch(path.name))


def _unused_in(paths: list[Path], used: set[Path]) -> Iterator[Path]:
    """Yields each file that is not used, or the whole directory if nothing in it is."""
    for path in filterfalse(_needs_no_mention, paths):
        if _absolute(path) not in used:
            yield path
        elif path.is_dir():
            yield from _unused_in(entries_in(path), used)


def _warn_of_unused(paths: list[Path], files: list[Path]) -> None:
    """No list is cut short, since any name in it may be a student's."""
    used = {each for file in map(_absolute, files) for each in (file, *file.parents)}
    unused = list(_unused_in(paths, used))
    folders = [f"{path}/" for path in filter(Path.is_dir, unused)]
    if folders:
        warn(f"found no solution in {join_with_and(folders)}")
    others = list(map(str, filterfalse(Path.is_dir, unused)))
    if others:
        warn(f"passed over {plural(len(others), 'file')}, as no solution: {join_with_and(others)}")


def without_repeats(paths: list[Path]) -> list[Path]:
    return list({_absolute(path): path for path in paths}.values())


def find_sources(paths: list[Path], named: list[Path], in_other_use: list[Path]) -> list[Path]:
    """Returns the solutions, with each directory's in its place. A file that is `named` by --source
    is one in any case, and the tests and the helpers in a directory are none."""
    sources: list[Path] = []
    others = set(map(_absolute, in_other_use))
    for path in paths:
        if path.is_dir():
            files = [file for file in files_in(path) if _absolute(file) not in others]
            sources += filter(_is_solution, filterfalse(_needs_no_mention, files))
        elif path in named or is_program(path) or _is_solution(path):
            sources.append(path)
    if not sources:
        raise JudgeError(f"{paths[0]} holds no source")
    _warn_of_unused(paths, sources + in_other_use)
    return without_repeats(sources)
