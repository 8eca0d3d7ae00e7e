"""Looks into the directories beside a source that are not read, for tests that may be its own."""
from __future__ import annotations

import os
from pathlib import Path

from ..base.paths import absolute
from .answer_files import has_input_word, is_input_by_extension
from .file_types import (
    TEST_DIRECTORIES, TEST_NAME, entries_in, first_files_in, has_word_for_tests, is_made_by_a_tool,
    is_solution,
)
from .names import USUAL_SOURCE, has_another_letter, names_of_file, problem_letter, solutions_in
from .test_directory import data_files_among, first_pairing


def _is_a_problems_folder(directory: Path, inputs: list[Path]) -> bool:
    """Tells it from a directory of tests that also holds a script, such as make_tests.py."""
    if has_word_for_tests(directory.name):
        return False
    names = {directory.name.lower()}
    for path in inputs:
        names.update(names_of_file(path))
    places = {path.parent for path in inputs}
    for source in first_files_in(directory):
        if not is_solution(source) or TEST_NAME.fullmatch(source.parent.name):
            continue
        if source.stem.lower() in names or USUAL_SOURCE.fullmatch(source.stem):
            return True
        if source.parent != directory and absolute(source.parent) in places:  # a student's
            return True
        if problem_letter(source):
            return True
    return False


class OtherDirectories:
    def __init__(self, top: Path, answers: Path | str | None, needs_answers: bool) -> None:
        self._answers = answers
        self._needs_answers = needs_answers
        self._with_tests: list[Path] = []
        self._with_tests_by_solution: dict[str, Path] = {}  # those that have a solution's name
        self._with_lone_inputs: list[Path] = []
        for entry in entries_in(top):
            is_unread = os.path.isdir(entry) and entry.name not in TEST_DIRECTORIES
            if is_unread and not is_made_by_a_tool(entry):
                self._look_into(entry)

    def _look_into(self, directory: Path) -> None:
        pairing = first_pairing(directory, self._answers)
        inputs = list(pairing.inputs)
        if not inputs or _is_a_problems_folder(directory, inputs):
            return
        # An input word alone is too weak here, as in Documents/sign in.txt.
        has_inputs = any(is_input_by_extension(path) for path in inputs)
        has_tests = any(pairing.answer_to(path) for path in inputs)
        if has_input_word(directory.name, is_directory=True):
            has_tests = True
        if has_inputs and (data_files_among(pairing.unused()) or not self._needs_answers):
            has_tests = True
        if directory.name.lower() in solutions_in(directory.parent):
            if has_tests:
                self._with_tests_by_solution[directory.name.lower()] = directory
        elif has_tests:
            self._with_tests.append(directory)
        elif has_inputs:
            self._with_lone_inputs.append(directory)

    def with_tests_for(self, source: Path) -> list[Path]:
        """large/ beside large.py is plainly another problem's only if each has its directory."""
        directories = list(self._with_tests)
        if not source.with_suffix("").is_dir():
            directories += [
                directory for name, directory in self._with_tests_by_solution.items()
                if not has_another_letter(source, name)
            ]
        return [directory for directory in directories if directory.name != source.stem]

    def with_lone_inputs_for(self, source: Path) -> list[Path]:
        return [directory for directory in self._with_lone_inputs if directory.name != source.stem]
