"""Decides whose a file is, from how a call names it: the folders that are one student's each."""
from __future__ import annotations

import os
from collections.abc import Collection
from contextlib import suppress
from pathlib import Path

from ..base.paths import absolute
from ..suite.file_types import LITTER, entries_in, first_files_in, is_source
from .parts import parts_among


def is_cwd_or_above(directory: Path) -> bool:
    return Path.cwd().is_relative_to(directory)


def visible_entries(directory: Path) -> list[Path]:
    """Returns those that are not hidden and no litter, or none if the directory cannot be read."""
    with suppress(OSError):
        return [path for path in entries_in(directory) if not LITTER.fullmatch(path.name)]
    return []


def _has_several_students(directory: Path, files: list[Path]) -> bool:
    """Tells whether two of its entries hold a solution among these files."""
    solutions = set(filter(is_source, files)) - parts_among(files, directory)
    return len({path.relative_to(directory).parts[0] for path in solutions}) >= 2


def _classes_spelt_out(reached: Collection[Path]) -> set[Path]:
    """Returns the directories whose folders are all among these, as with `class/*`. One folder in
    the working directory may as well be the class itself."""
    classes = set()
    for parent in {path.parent for path in reached}:
        folders = [path for path in visible_entries(parent) if os.path.isdir(path)]
        is_several = len(folders) >= 2 or not is_cwd_or_above(parent)
        if is_several and all(folder in reached for folder in folders):
            classes.add(parent)
    return classes


def classes_among(paths: list[Path]) -> set[Path]:
    """Returns the directories that are a whole class each. Any other is one student's."""
    directories = {absolute(path) for path in paths if os.path.isdir(path)}
    if len(paths) == 1:
        return directories
    spelt_out = _classes_spelt_out(directories)
    return {
        directory for directory in directories if directory.parent not in spelt_out
        and _has_several_students(directory, first_files_in(directory))
    }


def _without_common_end(folders: dict[Path, Path]) -> dict[Path, Path]:
    """Goes up from class/*/src to class/*."""
    while len(folders) >= 2 and len({folder.name for folder in folders.values()}) == 1:
        if any(is_cwd_or_above(folder.parent) for folder in folders.values()):
            break
        folders = {start: folder.parent for start, folder in folders.items()}
    return folders


def students_folders(paths: list[Path]) -> dict[Path, Path]:
    """Returns the student's folder for each directory of these files that lies in one, as with
    class/*/sum.c. A file in any other directory is all that its student has."""
    files: dict[Path, list[Path]] = {}
    for path in map(absolute, paths):
        files.setdefault(path.parent, []).append(path)
    if len(files) == 1:
        return {}
    shared = {above for directory in files for above in directory.parents}
    shared.update(absolute(path).parent for path in paths if os.path.isdir(path))
    folders = [each for each in files if each not in shared and not is_cwd_or_above(each)]
    spelt_out = _classes_spelt_out(set(folders))

    def is_flat_class(folder: Path) -> bool:  # as in `model.py class/*.py`
        if not is_cwd_or_above(folder.parent) or folder.parent in spelt_out:
            return False
        return _has_several_students(folder, files[folder])

    return _without_common_end({folder: folder for folder in folders if not is_flat_class(folder)})
