"""Finds the students of a table: whose each file is, and which files are their solutions."""
from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from ..base.messages import warn
from ..base.paths import BUILD, absolute, real
from ..base.text import join_with_and, name_list
from ..base.verdict import JudgeError
from ..build.includes import HEADERS
from ..suite.file_types import (
    LITTER, WELL_KNOWN_NAME, entries_in, files_in, holds_source, is_archive, is_document,
    is_executable, is_made_by_a_tool, is_settings_or_csv, is_source,
)

COMPILED_PARTS = {".class", ".o"}
FOR_HEADERS = {"include", "includes", "inc", "headers", "lib", "common", "shared"}  # folders
FILES_NAMED = 3  # of a folder with no solution


@dataclass(frozen=True)
class SolutionFile:
    path: Path
    fault: str = ""  # why it cannot even be looked into


@dataclass(frozen=True)
class Student:
    name: Path  # in the row, if they have no solution
    path: Path  # the one file or folder that is theirs
    solutions: Sequence[SolutionFile] = ()
    reason: str = ""  # for having none
    is_shared: bool = False  # so the sandbox does not hide it

    @property
    def place(self) -> Path:
        """Where their entry itself lies, which for a link is not where it leads."""
        if os.path.islink(self.path):
            return real(self.path.parent) / self.path.name
        return real(self.path)

    def one_for_each_row(self) -> list[Student]:
        each = [replace(self, name=one.path, solutions=[one]) for one in self.solutions]
        return each or [self]


def _is_nobodys_work(path: Path) -> bool:
    if WELL_KNOWN_NAME.fullmatch(path.name) or LITTER.fullmatch(path.name):
        return True
    if os.path.isdir(path):
        return is_made_by_a_tool(path) or path.resolve() == BUILD.resolve()
    return path.suffix.lower() in HEADERS or is_settings_or_csv(path)


def _is_compiled_copy(path: Path, source_stems: set[str]) -> bool:
    if not (source_stems and is_executable(path)) or is_source(path):
        return False
    stem = path.stem.lower()
    return stem in source_stems or stem == "a" or path.suffix in COMPILED_PARTS  # as a.out


def _is_handed_in_as_solution(path: Path, source_stems: set[str]) -> bool:
    """It may be one that cannot be built, such as an archive."""
    if is_source(path):
        return True
    if is_archive(path):
        return not is_document(path)  # a .docx is a zip file too
    if is_document(path) and source_stems:  # such as the script that builds them
        return False
    return is_executable(path) and not _is_compiled_copy(path, source_stems)


def _why_no_solution(file: Path) -> str:
    if is_executable(file):
        return "a script that lies among sources is judged only if the call names it"
    return "its name is not a source's, and it is no executable"


def _stems_of_sources(files: list[Path]) -> set[str]:
    return {file.stem.lower() for file in files if is_source(file)}


def _is_class(directory: Path) -> bool:
    """Tells it from one student's folder, where the call names both kinds alike."""
    if not holds_source(absolute(directory)):
        return False
    return sum(holds_source(absolute(entry)) for entry in entries_in(directory)) >= 2


def _warn_of_others(folder: Path, solutions: list[Path]) -> None:
    """A folder with several solutions may be a group of students, so what else it holds is told."""
    others = [
        str(entry) for entry in entries_in(folder)
        if not (_is_nobodys_work(entry) or any(each.is_relative_to(entry) for each in solutions))
    ]
    if others:
        warn(f"found no solution in {join_with_and(others)}")


class _Class:
    """`in_other_use` are the tests and the helpers, which may lie among the solutions."""

    def __init__(self, in_other_use: list[Path]) -> None:
        self._in_other_use = {absolute(path) for path in in_other_use}

    def _student_with_folder(self, folder: Path) -> Student | None:
        try:
            every_file = list(files_in(folder))
        except OSError as error:
            fault = f"{error.filename}: {error.strerror}"
            return Student(folder, folder, [SolutionFile(folder, fault)])
        unused = [file for file in every_file if absolute(file) not in self._in_other_use]
        files = [file for file in unused if not _is_nobodys_work(file)]
        stems = _stems_of_sources(files)
        solutions = [file for file in files if _is_handed_in_as_solution(file, stems)]
        if len(solutions) > 1:
            _warn_of_others(folder, solutions)
        if solutions:
            return Student(folder, folder, [SolutionFile(path) for path in solutions])
        if not every_file:
            return Student(folder, folder, reason="the folder is empty")
        are_headers = all(file.suffix.lower() in HEADERS for file in every_file)
        if len(unused) < len(every_file) or (are_headers and folder.name.lower() in FOR_HEADERS):
            return None
        names = name_list([str(file.relative_to(folder)) for file in every_file], FILES_NAMED)
        return Student(folder, folder, [], f"the folder holds only {names}", is_shared=are_headers)

    def students_of(self, entries: list[Path]) -> Iterator[Student]:
        """Each entry is one student's file or folder."""
        stems = _stems_of_sources(entries)
        for entry in entries:
            if _is_nobodys_work(entry) or absolute(entry) in self._in_other_use:
                continue
            if os.path.isdir(entry):
                yield from filter(None, [self._student_with_folder(entry)])
            elif _is_handed_in_as_solution(entry, stems):
                yield Student(entry, entry, [SolutionFile(entry)])
            elif not _is_compiled_copy(entry, stems):
                yield Student(entry, entry, reason=_why_no_solution(entry))


def students_folders(paths: list[Path]) -> set[Path]:
    """Returns the directories of these files that are one student's each, as in class/*/sum.c."""
    parents = {absolute(path).parent for path in paths}
    if len(parents) == 1:
        return set()
    shared = {above for directory in parents for above in directory.parents}
    shared.update(absolute(path).parent for path in paths if os.path.isdir(path))
    return parents - shared - {Path.cwd(), *Path.cwd().parents}


def _with_folder(folder: Path, files: list[Student]) -> Student:
    """Joins the files that a call names in one student's folder. `class/*/sum.*` may name sum.pdf
    or sum.exe with sum.c, where `class` gives them no row."""
    solutions = [solution for file in files for solution in file.solutions]
    stems = _stems_of_sources([solution.path for solution in solutions])
    solutions = [each for each in solutions if not _is_compiled_copy(each.path, stems)]
    return replace(files[0], path=folder, solutions=solutions)


def find_students(paths: list[Path], named: list[Path], in_other_use: list[Path]) -> list[Student]:
    """Returns the students of these files, folders and classes. A file that is `named` by --source
    is a solution in any case."""
    reader, folders = _Class(in_other_use), students_folders(paths)
    found: dict[Path, list[Student]] = {}  # by their own file or folder
    for path in paths:
        if os.path.isdir(path) and (len(paths) == 1 or _is_class(path)):
            students = list(reader.students_of(entries_in(path)))
        elif not os.path.isdir(path) and (path in named or is_source(path) or is_executable(path)):
            students = [Student(path, path, [SolutionFile(path)])]
        else:
            students = list(reader.students_of([path]))
        for student in students:
            own = absolute(student.path)
            found.setdefault(own.parent if own.parent in folders else own, []).append(student)
    joined = [
        _with_folder(files[0].path.parent, files) if own in folders else files[0]
        for own, files in found.items()
    ]
    if not any(student.solutions for student in joined):
        raise JudgeError(f"{paths[0]} holds no source")
    return joined
