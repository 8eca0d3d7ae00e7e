"""Lists the rows of a table: each solution, and each entry of a class that has none."""
from __future__ import annotations

import os
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from ..base.messages import warn
from ..base.paths import BUILD, absolute
from ..base.text import join_with_and, name_list
from ..base.verdict import JudgeError
from ..build.includes import HEADERS
from ..suite.file_types import (
    LITTER, WELL_KNOWN_NAME, entries_in, files_in, holds_source, is_archive, is_document,
    is_made_by_a_tool, is_program, is_settings_or_csv, is_source,
)

COMPILED_PARTS = {".class", ".o"}
FOR_HEADERS = {"include", "includes", "inc", "headers", "lib", "common", "shared"}  # folders
FILES_NAMED = 3  # of a folder with no solution


@dataclass(frozen=True)
class SolutionFile:
    path: Path
    folder: Path | None = None  # its student's, if the call has named or reached that
    fault: str = ""  # why it cannot even be looked into


@dataclass(frozen=True)
class NoSolution:
    path: Path
    reason: str
    may_be_shared: bool = False  # so the sandbox does not hide it


def _is_nobodys_work(path: Path) -> bool:
    if WELL_KNOWN_NAME.fullmatch(path.name) or LITTER.fullmatch(path.name):
        return True
    if os.path.isdir(path):
        return is_made_by_a_tool(path) or path.resolve() == BUILD.resolve()
    return path.suffix.lower() in HEADERS or is_settings_or_csv(path)


def _is_compiled_copy(path: Path, source_stems: set[str]) -> bool:
    if not (source_stems and is_program(path)) or is_source(path):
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
    return is_program(path) and not _is_compiled_copy(path, source_stems)


def _why_no_solution(file: Path) -> str:
    if is_program(file):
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

    def _rows_of_folder(self, folder: Path) -> list[SolutionFile | NoSolution]:
        try:
            every_file = list(files_in(folder))
        except OSError as error:
            return [SolutionFile(folder, fault=f"{error.filename}: {error.strerror}")]
        unused = [file for file in every_file if absolute(file) not in self._in_other_use]
        files = [file for file in unused if not _is_nobodys_work(file)]
        stems = _stems_of_sources(files)
        solutions = [file for file in files if _is_handed_in_as_solution(file, stems)]
        if len(solutions) > 1:
            _warn_of_others(folder, solutions)
        if solutions:
            return [SolutionFile(path, folder) for path in solutions]
        if not every_file:
            return [NoSolution(folder, "the folder is empty")]
        are_headers = all(file.suffix.lower() in HEADERS for file in every_file)
        if len(unused) < len(every_file) or (are_headers and folder.name.lower() in FOR_HEADERS):
            return []
        names = name_list([str(file.relative_to(folder)) for file in every_file], FILES_NAMED)
        return [NoSolution(folder, f"the folder holds only {names}", may_be_shared=are_headers)]

    def rows_of(self, entries: list[Path]) -> Iterator[SolutionFile | NoSolution]:
        """Each entry is one student's file or folder."""
        stems = _stems_of_sources(entries)
        for entry in entries:
            if _is_nobodys_work(entry) or absolute(entry) in self._in_other_use:
                continue
            if os.path.isdir(entry):
                yield from self._rows_of_folder(entry)
            elif _is_handed_in_as_solution(entry, stems):
                yield SolutionFile(entry)
            elif not _is_compiled_copy(entry, stems):
                yield NoSolution(entry, _why_no_solution(entry))


def students_folders(paths: list[Path]) -> set[Path]:
    """Returns the directories of these files that are one student's each, as in class/*/sum.c."""
    parents = {absolute(path).parent for path in paths}
    if len(parents) == 1:
        return set()
    shared = {above for directory in parents for above in directory.parents}
    shared.update(absolute(path).parent for path in paths if os.path.isdir(path))
    return parents - shared - {Path.cwd(), *Path.cwd().parents}


def belongings_of(path: Path, folders: set[Path]) -> Path:
    """Returns the file, or the student's folder that it lies in."""
    if absolute(path).parent in folders:
        return path.parent
    return path


def _one_row_each(
    rows: list[SolutionFile | NoSolution], folders: set[Path]
) -> list[SolutionFile | NoSolution]:
    """`class/*/sum.*` may bring sum.pdf or sum.exe with sum.c, where `class` gives them no row."""
    solutions: dict[Path, list[Path]] = {}
    for row in rows:
        if isinstance(row, SolutionFile):
            solutions.setdefault(absolute(row.path).parent, []).append(row.path)
    kept: dict[Path, SolutionFile | NoSolution] = {}
    for row in rows:
        path = absolute(row.path)
        if path.parent not in folders:
            kept[path] = row
        elif path.parent not in solutions:
            kept.setdefault(path.parent, row)
        elif isinstance(row, SolutionFile):
            if not _is_compiled_copy(path, _stems_of_sources(solutions[path.parent])):
                kept[path] = row
    return list(kept.values())


def without_repeats(paths: list[Path]) -> list[Path]:
    return list({absolute(path): path for path in paths}.values())


def find_rows(
    paths: list[Path], named: list[Path], in_other_use: list[Path]
) -> list[SolutionFile | NoSolution]:
    """A file that is `named` by --source is a solution in any case."""
    students = _Class(in_other_use)
    rows: list[SolutionFile | NoSolution] = []
    for path in paths:
        if os.path.isdir(path) and (len(paths) == 1 or _is_class(path)):
            rows += students.rows_of(entries_in(path))
        elif not os.path.isdir(path) and (path in named or is_source(path) or is_program(path)):
            rows.append(SolutionFile(path))
        else:
            rows += students.rows_of([path])
    if not any(isinstance(row, SolutionFile) for row in rows):
        raise JudgeError(f"{paths[0]} holds no source")
    return _one_row_each(rows, students_folders(paths))
