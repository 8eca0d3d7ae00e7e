"""Tells a class's files from its tests, where a shell has spelt them out, as for `class/*`."""
from __future__ import annotations

import os
from dataclasses import dataclass
from itertools import filterfalse
from pathlib import Path

from ..base.paths import user_path
from ..suite.answer_files import is_input_by_extension
from ..suite.file_types import (
    TEST_DIRECTORIES, entries_in, first_files_in, is_solution, is_source_or_document,
)
from ..suite.test_directory import first_pairing


def has_solution(path: Path) -> bool:
    """Tells whether it is a solution, or holds one. One in tests/ is the jury's."""
    return path.name not in TEST_DIRECTORIES and any(map(is_solution, first_files_in(path)))


@dataclass(frozen=True)
class ClassArguments:
    has_other_tests: bool = False  # from a PROBLEM or --input, so that no argument need give any
    answers: Path | str | None = None  # the value of --answers

    def _has_tests(self, path: Path) -> bool:
        return bool(first_pairing(path, self.answers).inputs)

    def _surely_tests(self, paths: list[Path]) -> set[Path]:
        """Returns those named as tests/ is, and the last directory if nothing else gives tests."""
        tests = {path for path in paths if path.name in TEST_DIRECTORIES}
        if self.has_other_tests or any(map(self._has_tests, filterfalse(has_solution, paths))):
            return tests
        return tests.union(filter(Path.is_dir, paths[-1:]))

    def _is_no_test(self, path: Path, top: Path) -> bool:
        if path.is_dir():
            return not self._has_tests(path)
        if not is_source_or_document(path):
            return False
        return path.parent == top or not self._has_tests(path.parent)  # as for `tests/*`

    def _side_files(self, paths: list[Path], top: Path, solutions: list[Path]) -> set[Path]:
        """Returns the files that `class/*` or `class/*/sum.*` has brought with the solutions."""
        folders, stems = {each.parent for each in solutions}, {each.stem for each in solutions}
        files = set(filter(Path.is_file, paths))
        if top not in folders:
            return {file for file in files if file.parent in folders or {file.stem} == stems}
        if not set(paths).issuperset(entries_in(top)):
            return set()
        if top == Path.cwd():  # `test tardy a.c b.c big.in` may name every file there too
            return set(filterfalse(is_input_by_extension, files))
        return files

    def _sent(self, paths: list[Path], solutions: list[Path]) -> set[Path]:
        top = Path(os.path.commonpath([solution.parent for solution in solutions]))
        inside = {path for path in paths if path.is_relative_to(top)}
        no_tests = {path for path in paths if self._is_no_test(path, top)}
        if len(solutions) == 1:
            return set(solutions) | {path for path in no_tests if path.parent != Path.cwd()}
        if len(inside | no_tests) < len(set(paths)):  # so the tests are outside the class
            return inside | no_tests
        if top == Path.cwd() and len(solutions) == 2:  # in `a.c jury`, the jury may have a solution
            return {solutions[0]} | no_tests
        sent = set(filter(Path.is_dir, solutions)) | no_tests
        if self.has_other_tests:
            return sent | self._side_files(paths, top, solutions)
        return sent

    def among(self, names: list[str], programs: list[str]) -> list[str]:
        """Returns the arguments that are solutions, such as `programs`, or that came with them."""
        paths = {name: Path(os.path.abspath(user_path(name))) for name in names}
        every = list(paths.values())
        tests = self._surely_tests(every)
        known = {*map(paths.get, programs), *filter(has_solution, every)} - tests
        if not known:
            return []
        sent = self._sent(every, [path for path in every if path in known]) - tests
        return [name for name in names if paths[name] in sent]
