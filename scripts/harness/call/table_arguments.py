"""Sorts the arguments of a table into solutions and tests, and refuses what is in doubt.

The solutions come first. The last directory, or the run of data files at the end, is the tests,
unless a PROBLEM or --input gives them.
"""
from __future__ import annotations

import os
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from ..base.paths import absolute, as_argument, display_path, user_path
from ..base.text import name_list
from ..suite.file_types import (
    TEST_NAME, entries_in, first_files_in, holds_source, is_data_file, is_executable, is_solution,
    is_source, is_source_file,
)
from ..suite.test_directory import first_pairing
from .names import Flags, Names, ambiguous, input_flag, path_of, source_flags
from .ownership import is_cwd_or_above, students_folders
from .table_helpers import with_helpers

NAMES_SHOWN = 5


def _is_directory(name: str) -> bool:
    return os.path.isdir(user_path(name))


def _is_input_or_answer(name: str) -> bool:
    return name == "-" or (not _is_directory(name) and is_data_file(user_path(name)))


def _holds_inputs(name: str, flags: Flags) -> bool:
    return _is_directory(name) and bool(first_pairing(path_of(name), flags.answers).inputs)


def holds_only_solutions(name: str, flags: Flags) -> bool:
    """Tells whether it is a directory with a source in it, and no input at all."""
    return holds_source(path_of(name)) and not _holds_inputs(name, flags)


def _looks_like_tests(name: str, flags: Flags) -> bool:
    if not _is_directory(name):
        return _is_input_or_answer(name)
    if holds_source(path_of(name)) and not TEST_NAME.fullmatch(path_of(name).name):
        return False  # a student may keep inputs beside the source
    return _holds_inputs(name, flags)


def _stands_among_students(directory: Path, others: Sequence[Path]) -> bool:
    beside = {path for path in others if path.parent == directory.parent and path != directory}
    return sum(1 for path in beside if os.path.isdir(path)) >= 2


def _students_data_files(names: list[str]) -> set[str]:
    """Returns those in a student's folder, as the a.in of `class/*/a.*`. A folder in which the call
    names no solution is a student's if it stands beside one, and the file has a solution's stem."""
    solutions = [path_of(name) for name in names if is_solution(path_of(name))]
    folders, stems = students_folders(solutions), {solution.stem for solution in solutions}
    classes = Counter(folder.parent for folder in set(folders.values()))
    found = set()
    for name in filter(_is_input_or_answer, names):
        directory = path_of(name).parent
        if TEST_NAME.fullmatch(directory.name):
            continue
        if directory in folders:
            if classes[folders[directory].parent] >= 2:  # one alone may be `jury/*`
                found.add(name)
        elif directory.parent in classes and path_of(name).stem in stems:
            found.add(name)
    return found


def _data_files_at_the_end(names: list[str]) -> list[str]:
    """Returns the last run of data files, with any README or settings file in their directories,
    since a shell's `tests/*` names those too."""
    start, students = len(names), _students_data_files(names)
    while start > 0 and _is_no_solution(names[start - 1]) and names[start - 1] not in students:
        start -= 1
    directories = {path_of(name).parent for name in names[start:] if _is_input_or_answer(name)}
    while start < len(names) and path_of(names[start]).parent not in directories:
        start += 1
    return names[start:]


def _is_no_solution(name: str) -> bool:
    if _is_input_or_answer(name):
        return True
    path = user_path(name)
    return not (_is_directory(name) or is_source(path) or is_executable(path))


def _class_directory(names: list[str], tests: list[str]) -> str | None:
    """Returns the argument for a directory that a shell may have spelt out as these names."""
    paths = [path_of(name) for name in names]
    top = Path(os.path.commonpath([path.parent for path in paths]))
    if any(path_of(name).is_relative_to(top) for name in tests):
        return None
    if is_cwd_or_above(top) and not set(paths).issuperset(entries_in(top)):
        return None
    if not holds_source(top):  # only scripts or executables, which do not show it to be a class
        return f"--source={display_path(top)}"
    return as_argument(Path(display_path(top)))


def _reading_with_directory(data_file: str, call: Names, flags: Flags) -> dict[str, list[str]]:
    """Returns the call with that file's directory as the tests, if a shell's `tests/*` may have
    named a source there, such as gen.py."""
    directory = user_path(data_file).parent

    def outside(names: list[str]) -> list[str]:
        return [name for name in names if not path_of(name).is_relative_to(absolute(directory))]

    solutions = outside(call.sources)
    has_source = any(is_source(Path(name)) for name in set(call.sources) - set(solutions))
    if not (has_source and solutions) or is_cwd_or_above(absolute(directory)):
        return {}
    tests = input_flag([as_argument(directory), *outside(call.inputs)])
    arguments = [*call.problems, *solutions, *flags.as_typed, *tests]
    return {f"If {directory}/ holds no solution": arguments}


def _refuse_possible_tests(call: Names, flags: Flags) -> None:
    students = _students_data_files(call.sources)
    doubtful = [name for name in call.sources if name not in students]
    doubtful = [name for name in doubtful if _looks_like_tests(name, flags)]
    if not doubtful:
        return
    solutions = [name for name in call.sources if name not in doubtful]
    tests = doubtful + call.inputs
    if not (solutions or flags.names.sources):  # so the last directory must be the class
        solutions, tests = call.inputs, doubtful
    readings = {"If so": [*call.problems, *solutions, *flags.as_typed, *input_flag(tests)]}
    readings |= _reading_with_directory(doubtful[0], call, flags)
    directory = _class_directory(call.sources, call.inputs)
    if directory and (call.problems or call.inputs or flags.names.inputs):  # a class needs tests
        readings["If not"] = [*call.problems, directory, *flags.as_typed, *input_flag(call.inputs)]
    names = name_list(doubtful, NAMES_SHOWN)
    raise ambiguous(f"{names} may be meant as tests, where only solutions can stand", readings)


def _refuse_student_as_tests(names: list[str], flags: Flags) -> None:
    *others, last = names
    paths = [path_of(name) for name in others]
    if not (holds_source(path_of(last)) and _stands_among_students(path_of(last), paths)):
        return
    solutions = names
    directory = _class_directory(names, [])
    if directory:
        solutions = [directory]
    raise ambiguous(f"{last} holds a source, so it may be a student's folder or the tests", {
        "If it is a student's": [*solutions, *flags.as_typed, "--input", "TESTS"],
        "If it is the tests": [*others, *flags.as_typed, "--input", last],
    })


def _refuse_student_as_problem(call: Names, flags: Flags) -> None:
    """Refuses a PROBLEM that may be a student's folder, as its cases.py would run unconfined."""
    paths = [path_of(name) for name in call.sources]
    for name in call.problems:
        if not (_is_directory(name) and _stands_among_students(path_of(name), paths)):
            continue
        is_only_problem = call.problems == [name] and not flags.names.inputs
        if is_only_problem and path_of(name).parent == Path.cwd():  # as in `mine ann bob`
            continue
        others = [problem for problem in call.problems if problem != name]
        raise ambiguous(f"{name} stands among the students' folders, and may be one or a PROBLEM", {
            "If it is a student's": [
                *others, *source_flags([name, *call.sources]), *flags.as_typed,
            ],
            "If it is a PROBLEM": [*call.problems, *source_flags(call.sources), *flags.as_typed],
        })


def _tests_at_the_end(names: list[str], flags: Flags) -> list[str]:
    if len(names) == 1 and not flags.names.sources:
        return []
    if not _is_directory(names[-1]):
        return _data_files_at_the_end(names)
    _refuse_student_as_tests(names, flags)
    if holds_only_solutions(names[-1], flags):
        return []
    return names[-1:]


def refuse_class_as_tests(call: Names, flags: Flags) -> None:
    """Refuses a directory of sources beside other tests, in a call with one solution."""
    solutions = {path_of(name) for name in [*call.sources, *flags.names.sources]}
    if not solutions or len(call.inputs) + len(flags.names.inputs) < 2:
        return
    for name in filter(_is_directory, call.inputs):
        if len(set(filter(is_source_file, first_files_in(path_of(name)))) - solutions) < 2:
            continue
        helpers = [f"--{role.flag}={helper}" for role, helper in call.helpers.items()]
        start = [*call.problems, *call.sources, *helpers, *flags.as_typed]
        others = [other for other in call.inputs if other != name]
        raise ambiguous(f"{name} holds several sources, so it may be a class or tests", {
            "If it is a class": [*start, f"--source={name}", *input_flag(others)],
            "If it is tests": [*start, *input_flag(call.inputs)],
        })


def sort_table(problems: list[str], names: list[str], flags: Flags) -> Names:
    """Gives each of the names, which are the arguments that are no PROBLEM, its use."""
    inputs = []
    if not (problems or flags.names.inputs):
        inputs = _tests_at_the_end(names, flags)
    call = Names(problems, names[:len(names) - len(inputs)], {}, inputs)
    _refuse_student_as_problem(call, flags)
    _refuse_possible_tests(call, flags)
    if problems:  # each has its own answers
        return call
    return with_helpers(call, flags)
