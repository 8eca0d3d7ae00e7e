"""Finds the sources in a class's directory."""
from __future__ import annotations

import os
from itertools import filterfalse
from pathlib import Path

from ...base.messages import warn
from ...base.text import name_list, plural
from ...base.verdict import JudgeError
from ...suite.file_types import WELL_KNOWN_NAME, files_in, is_document, is_source

PARTS_OF_SOURCES = {".h", ".hpp", ".inc", ".pyc"}


def _was_sent(path: Path, sources: list[Path]) -> bool:
    """Tells whether a file is somebody's solution, be it one that cannot be built."""
    if is_source(path):
        return True
    beside = [source for source in sources if source.parent == path.parent]
    if not beside:
        return True
    if is_document(path):
        return False
    made_by_a_source = {"a", *(source.stem.lower() for source in beside)}  # a.out, SUM.EXE, SUM.INP
    return path.stem.lower() not in made_by_a_source


def _needs_no_mention(path: Path) -> bool:
    return path.suffix.lower() in PARTS_OF_SOURCES or bool(WELL_KNOWN_NAME.fullmatch(path.name))


def _sent_in(directory: Path, in_other_use: set[str]) -> list[Path]:
    files = [path for path in files_in(directory) if os.path.abspath(path) not in in_other_use]
    sources = list(filter(is_source, files))
    if not sources:
        raise JudgeError(f"{directory} holds no source")
    sent, others = [], []
    for path in filterfalse(_needs_no_mention, files):
        if _was_sent(path, sources):
            sent.append(path)
        else:
            others.append(str(path))
    if others:
        warn(f"passed over {plural(len(others), 'file')} beside the sources: {name_list(others)}")
    return sent


def without_repeats(paths: list[Path]) -> list[Path]:
    return list({os.path.abspath(path): path for path in paths}.values())


def find_sources(paths: list[Path], in_other_use: list[Path]) -> list[Path]:
    """Returns the files, with each directory's in its place, but for the tests and the helpers."""
    sources = []
    for path in paths:
        if path.is_dir():
            sources += _sent_in(path, {os.path.abspath(each) for each in in_other_use})
        else:
            sources.append(path)
    return without_repeats(sources)
