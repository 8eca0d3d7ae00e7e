"""Finds the students of a table, and which of their files are solutions."""
from __future__ import annotations

import os
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path

from ..base.messages import warn
from ..base.paths import BUILD, absolute, display_path, real, real_but_last
from ..base.text import name_list
from ..base.verdict import JudgeError
from ..build.includes import is_header
from ..suite.file_types import (
    LITTER, MOST_FILES_SEEN, TOOLS_DIRECTORY, entries_in, files_in, is_archive, is_document,
    is_executable, is_made_by_a_tool, is_settings_or_csv, is_source,
)
from .ownership import classes_among, is_cwd_or_above, students_folders, visible_entries
from .parts import parts_among, parts_to_build

README = re.compile(r"readme(\.\w+)?", re.I)
BACKUP_ENDING = re.compile(r"(~|\.bak|\.orig)\Z", re.I)
COMPILED_FILES = {".class", ".o"}
FOR_HEADERS = {"include", "includes", "inc", "headers", "lib", "common", "shared"}  # folders
FILES_NAMED = 3  # of a folder with no solution
NO_SOURCE = "its name is not a source's, and it is no executable"


@dataclass(frozen=True)
class SolutionFile:
    path: Path
    parts: tuple[Path, ...] = ()
    fault: str = ""  # why it cannot even be looked into


@dataclass(frozen=True)
class Student:
    name: Path  # in the row, if they have no solution
    path: Path  # the one file or folder that is theirs
    solutions: Sequence[SolutionFile] = ()
    reason: str = ""  # for having none; with neither there is no row
    headers: Sequence[Path] = ()  # if those are all that it holds; every build may read them

    @property
    def place(self) -> Path:
        """Where their entry itself lies, which for a link is not where it leads."""
        if os.path.islink(self.path):
            return real_but_last(self.path)
        return real(self.path)

    def one_for_each_row(self) -> list[Student]:
        if self.reason:
            return [self]
        return [replace(self, name=one.path, solutions=[one]) for one in self.solutions]


def _is_a_copy(file: Path, source_stems: set[str]) -> bool:
    """Tells whether an entry of a class is a backup of another, or was compiled from one."""
    original = BACKUP_ENDING.sub("", file.name)
    if original != file.name:
        return os.path.lexists(file.parent / original)
    if is_source(file) or not (is_executable(file) or file.suffix == ".pyc"):
        return False
    if file.stem.lower() in source_stems:
        return True
    return bool(source_stems) and (file.stem == "a" or file.suffix in COMPILED_FILES)  # as a.out


def _may_be_solution(file: Path) -> bool:
    """Tells it even of one that cannot be built, such as an archive."""
    if BACKUP_ENDING.search(file.name) or LITTER.fullmatch(file.name):
        return False
    if is_archive(file):
        return is_source(file) or not is_document(file)  # a .docx is a zip file too
    return is_source(file) or is_executable(file)


def _solutions_among(files: list[Path]) -> list[Path]:
    """Returns the solutions and their parts. Where there is a source, no executable counts."""
    solutions = [file for file in files if _may_be_solution(file)]
    if not any(map(is_source, solutions)):
        return solutions
    return [file for file in solutions if is_source(file) or not is_executable(file)]


def _is_side_file(file: Path) -> bool:
    return is_header(file) or is_executable(file) or is_settings_or_csv(file)


class _Reader:
    """`in_other_use` are the tests, their directories and the helpers, wherever those lie."""

    def __init__(self, in_other_use: list[Path]) -> None:
        self._in_other_use = {absolute(path) for path in [*in_other_use, BUILD]}

    def has_no_row(self, entry: Path) -> bool:
        if absolute(entry) in self._in_other_use:
            return True
        if README.fullmatch(entry.name):
            return not (os.path.isdir(entry) or is_source(entry))
        return bool(LITTER.fullmatch(entry.name)) and entry.suffix != ".pyc"

    def _is_in_other_use(self, file: Path, folder: Path) -> bool:
        inner = file.relative_to(folder)
        paths = [absolute(folder / each) for each in [inner, *inner.parents]]
        return not self._in_other_use.isdisjoint(paths)

    def _warn_of_others(self, folder: Path, used: list[Path], has_several: bool) -> None:
        """Names what else lies beside a folder's solutions, as it may be a group of students."""
        inner = {folder / above for file in used for above in file.relative_to(folder).parents}
        others = []
        for entry in (entry for directory in sorted(inner) for entry in visible_entries(directory)):
            if entry in inner or entry in used or self.has_no_row(entry):
                continue
            if not os.path.isdir(entry):
                if has_several and not (_is_side_file(entry) or BACKUP_ENDING.search(entry.name)):
                    others.append(str(entry))
            elif has_several or any(each.parent == entry.parent for each in inner - {folder}):
                files = visible_entries(entry)
                if not (is_made_by_a_tool(entry) or (files and all(map(_is_side_file, files)))):
                    others.append(str(entry))
        if others:
            warn(f"found no solution in {name_list(others)}")

    def _without_solution(self, folder: Path, files: list[Path]) -> Student:
        if not files:
            return Student(folder, folder, reason="the folder is empty")
        if any(self._is_in_other_use(file, folder) for file in files):
            return Student(folder, folder)
        headers = []
        if all(map(is_header, files)):
            headers = files
        if headers and folder.name.lower() in FOR_HEADERS:
            return Student(folder, folder, headers=headers)
        names = name_list([str(file.relative_to(folder)) for file in files], FILES_NAMED)
        return Student(folder, folder, [], f"the folder holds only {names}", headers)

    def with_folder(self, folder: Path) -> Student:
        if TOOLS_DIRECTORY.fullmatch(folder.name) and folder.name.lower() != "venv":
            return Student(folder, folder, reason="a tool has made the folder")
        try:
            files = list(files_in(folder, follows_links=False))
        except OSError as error:
            fault = f"{error.filename}: {error.strerror}"
            return Student(folder, folder, [SolutionFile(folder, fault=fault)])
        used = _solutions_among([file for file in files if not self._is_in_other_use(file, folder)])
        if not used:
            return self._without_solution(folder, files)
        parts = parts_among(used, folder)
        mains = [file for file in used if file not in parts]
        solutions = [SolutionFile(file, parts_to_build(file, parts)) for file in mains]
        self._warn_of_others(folder, used, has_several=len(solutions) > 1)
        return Student(folder, folder, solutions)

    def with_entries(self, entries: list[Path]) -> list[Student]:
        """Returns a student for each of a class's files and folders."""
        students = []
        stems = {entry.stem.lower() for entry in entries if is_source(entry)}
        for entry in entries:
            if self.has_no_row(entry):
                continue
            if os.path.isdir(entry):
                students.append(self.with_folder(entry))
            elif _is_a_copy(entry, stems):
                continue
            elif _may_be_solution(entry):
                students.append(Student(entry, entry, [SolutionFile(entry)]))
            else:
                headers = [entry] if is_header(entry) else []
                students.append(Student(entry, entry, [], NO_SOURCE, headers))
        return students

    def with_some_files(self, folder: Path, named: list[Path], chosen: set[Path]) -> Student:
        """Returns the student of whose folder a call names only some files, as `class/*/a.*` does.
        Those that are `chosen` are solutions in any case."""
        files = {absolute(file): None for file in named}
        with suppress(OSError):
            for file in islice(files_in(folder, follows_links=False), MOST_FILES_SEEN):
                if not self._is_in_other_use(file, folder):
                    files[file] = None
        used = _solutions_among(list(files))
        parts = parts_among(used, folder)
        mains = [file for file in named if absolute(file) in used and absolute(file) not in parts]
        if not mains:  # so a part is meant to stand alone
            mains = [file for file in named if absolute(file) in used]
        solutions = [
            SolutionFile(file, parts_to_build(absolute(file), parts - {absolute(file)}))
            for file in named if file in mains or file in chosen
        ]
        if solutions:
            return Student(named[0], folder, solutions)
        if is_executable(named[0]):
            return Student(named[0], folder, reason="it is an executable beside a source")
        return Student(named[0], folder, reason=NO_SOURCE)


def _spelt_out(files: list[Path]) -> bool:
    """Tells whether these are all the entries of their directory, as with `class/*`."""
    return {absolute(file) for file in files} >= set(visible_entries(absolute(files[0]).parent))


def _may_name_stray_executables(paths: list[Path], folders: dict[Path, Path]) -> bool:
    """Tells whether a pattern may have matched them, and not the user meant each, as in
    `a.py build/b`. Such a pattern also matches some student's source or folder."""
    if any(os.path.isdir(path) for path in paths):
        return True
    directories = {absolute(path).parent for path in paths if is_source(path)}
    if any(absolute(path).parent in directories for path in filter(is_executable, paths)):
        return True
    return not directories.isdisjoint(folders)


def find_students(
    paths: list[Path], by_flag: list[Path], in_other_use: list[Path]
) -> list[Student]:
    """Returns the students of these files, folders and classes. A file that --source names, as
    `by_flag` says, is a solution in any case."""
    reader, classes, folders = _Reader(in_other_use), classes_among(paths), students_folders(paths)
    chosen = set(by_flag)
    if not _may_name_stray_executables(paths, folders):
        chosen.update(filter(is_executable, paths))
    by_directory: dict[Path, list[Path]] = {}
    for path in paths:
        parent = absolute(path).parent
        by_directory.setdefault(folders.get(parent, parent), []).append(path)
    students, own_folders = [], set(folders.values())
    for directory, named in by_directory.items():
        if directory in own_folders:
            students.append(reader.with_some_files(directory, named, chosen))
            continue
        stems = set()
        if _spelt_out(named):  # else a program that is named is meant, whatever it was built from
            stems = {path.stem.lower() for path in named if is_source(path)}
        for path in named:
            if absolute(path) in classes:
                students += reader.with_entries(entries_in(path))
            elif not os.path.isdir(path) and (path in chosen or is_source(path)):
                students.append(Student(path, path, [SolutionFile(path)]))
            elif os.path.isdir(path) or not _is_a_copy(path, stems):
                students += reader.with_entries([path])
    if not any(student.solutions for student in students):
        raise JudgeError(f"{paths[0]} holds no source")
    return students


def warn_of_folders_not_reached(paths: list[Path], in_other_use: list[Path]) -> None:
    """Names the folders beside the students' of which a pattern such as `class/*/a.*` has matched
    no file. They have no row."""
    folders = set(students_folders(paths).values())
    first = absolute(paths[0]).parent
    if len(paths) == 1 and os.path.isfile(paths[0]) and not is_cwd_or_above(first.parent):
        folders.add(first)
    reached = {absolute(path) for path in paths + in_other_use}
    reached |= {above for path in reached for above in path.parents}
    missed = []
    for parent in sorted({folder.parent for folder in folders}):
        for entry in filter(os.path.isdir, visible_entries(parent)):
            if not (entry in reached or entry.name.lower() in FOR_HEADERS or entry == BUILD):
                missed.append(display_path(entry))
    if missed:
        warn(f"there is no row for {name_list(missed)}, where the call names no file")
