"""Sorts the arguments of a table into solutions, tests and helpers, and refuses what is in doubt.

The solutions come first. The last directory, or the run of data files at the end, is the tests,
unless a PROBLEM or --input gives them.
"""
from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from ..base.paths import absolute, as_argument, display_path, user_path
from ..base.text import name_list
from ..launcher.helper import Role
from ..suite.file_types import (
    TEST_NAME, entries_in, holds_source, is_data_file, is_executable, is_source,
    role_with_whole_name, roles_suggested_by,
)
from ..suite.test_directory import first_pairing
from .names import Flags, Names, ambiguous

NAMES_SHOWN = 5


def _path(name: str) -> Path:
    return absolute(user_path(name))


def _is_directory(name: str) -> bool:
    return os.path.isdir(user_path(name))


def _is_input_or_answer(name: str) -> bool:
    return name == "-" or (not _is_directory(name) and is_data_file(user_path(name)))


def _holds_inputs(name: str, flags: Flags) -> bool:
    return _is_directory(name) and bool(first_pairing(_path(name), flags.answers).inputs)


def holds_only_solutions(name: str, flags: Flags) -> bool:
    """Tells whether it is a directory with a source in it, and no input at all."""
    return holds_source(_path(name)) and not _holds_inputs(name, flags)


def _looks_like_tests(name: str, flags: Flags) -> bool:
    if not _is_directory(name):
        return _is_input_or_answer(name)
    if holds_source(_path(name)) and not TEST_NAME.fullmatch(_path(name).name):
        return False  # a student may keep inputs beside the source
    return _holds_inputs(name, flags)


def _stands_among_students(directory: Path, others: Sequence[Path]) -> bool:
    beside = {path for path in others if path.parent == directory.parent and path != directory}
    return sum(1 for path in beside if os.path.isdir(path)) >= 2


def _data_files_at_the_end(names: list[str]) -> list[str]:
    """A shell's `tests/*` may have only_named a README or a settings file along with them."""
    start = len(names)
    while start > 0 and _is_no_solution(names[start - 1]):
        start -= 1
    directories = {_path(name).parent for name in names[start:] if _is_input_or_answer(name)}
    while start < len(names) and _path(names[start]).parent not in directories:
        start += 1
    return names[start:]


def _is_no_solution(name: str) -> bool:
    if _is_input_or_answer(name):
        return True
    path = user_path(name)
    return not (_is_directory(name) or is_source(path) or is_executable(path))


def _class_directory(names: list[str], tests: list[str]) -> str | None:
    """Returns the directory that a shell may have spelt out as these names, for advice alone."""
    paths = [_path(name) for name in names]
    top = Path(os.path.commonpath([path.parent for path in paths]))
    if any(_path(name).is_relative_to(top) for name in tests):
        return None
    if Path.cwd().is_relative_to(top) and not set(paths).issuperset(entries_in(top)):
        return None
    return as_argument(Path(display_path(top)))


def _input_flag(names: list[str]) -> list[str]:
    if not names:
        return []
    return ["--input", *names]


def _reading_with_whole_directory(data_file: str, call: Names, flags: Flags) -> dict[str, list[str]]:
    """A shell's `tests/*` may have only_named a source along, such as gen.py."""
    directory = user_path(data_file).parent

    def outside(names: list[str]) -> list[str]:
        return [name for name in names if not _path(name).is_relative_to(absolute(directory))]

    solutions = outside(call.sources)
    has_source = any(is_source(Path(name)) for name in set(call.sources) - set(solutions))
    if not (has_source and solutions) or Path.cwd().is_relative_to(absolute(directory)):
        return {}
    tests = _input_flag([as_argument(directory), *outside(call.inputs)])
    arguments = [*call.problems, *solutions, *flags.as_typed, *tests]
    return {f"If {directory}/ holds no solution": arguments}


def _refuse_possible_tests(call: Names, flags: Flags) -> None:
    doubtful = [name for name in call.sources if _looks_like_tests(name, flags)]
    if not doubtful:
        return
    solutions = [name for name in call.sources if name not in doubtful]
    tests = doubtful + call.inputs
    if not (solutions or flags.names.sources):  # so the last directory must be the class
        solutions, tests = call.inputs, doubtful
    readings = {"If so": [*call.problems, *solutions, *flags.as_typed, *_input_flag(tests)]}
    readings |= _reading_with_whole_directory(doubtful[0], call, flags)
    directory = _class_directory(call.sources, call.inputs)
    if directory:
        readings["If not"] = [*call.problems, directory, *flags.as_typed, *_input_flag(call.inputs)]
    names = name_list(doubtful, NAMES_SHOWN)
    raise ambiguous(f"{names} may be meant as tests, where only solutions can stand", readings)


def _refuse_student_as_tests(names: list[str], flags: Flags) -> None:
    *others, last = names
    paths = [_path(name) for name in others]
    if not (holds_source(_path(last)) and _stands_among_students(_path(last), paths)):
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
    paths = [_path(name) for name in call.sources]
    for name in call.problems:
        if not (_is_directory(name) and _stands_among_students(_path(name), paths)):
            continue
        if call.problems == [name] and not flags.names.inputs and _path(name).parent == Path.cwd():
            continue
        others = [problem for problem in call.problems if problem != name]
        raise ambiguous(f"{name} stands among the students' folders, and may be one or a PROBLEM", {
            "If it is a student's": [
                *others, *_source_flags([name, *call.sources]), *flags.as_typed,
            ],
            "If it is a PROBLEM": [*call.problems, *_source_flags(call.sources), *flags.as_typed],
        })


def _source_flags(names: list[str]) -> list[str]:
    return [f"--source={name}" for name in names]


def _tests_at_the_end(names: list[str], flags: Flags) -> list[str]:
    if len(names) == 1 and not flags.names.sources:
        return []
    if not _is_directory(names[-1]):
        return _data_files_at_the_end(names)
    _refuse_student_as_tests(names, flags)
    if holds_only_solutions(names[-1], flags):
        return []
    return names[-1:]


def _role_in_doubt(name: str, role: Role, call: Names, flags: Flags) -> Exception:
    others = [source for source in call.sources if source != name]
    helpers = [f"--{each.flag}={helper}" for each, helper in call.helpers.items()]
    rest = [*helpers, *flags.as_typed, *_input_flag(call.inputs)]
    return ambiguous(f"{name} may be a solution or the {role.noun}", {
        "If it is a solution": [*_source_flags(call.sources), *rest],
        f"If it is the {role.noun}": [*others, f"--{role.flag}", name, *rest],
    })


def _takes_role(name: str, role: Role, call: Names, flags: Flags) -> bool:
    """Tells whether a file that is named like that helper is one. Raises JudgeError in doubt."""
    directory = _path(name).parent
    has_whole_name = role_with_whole_name(_path(name)) is role
    if directory == Path.cwd():
        if not has_whole_name:
            raise _role_in_doubt(name, role, call, flags)
        return True
    if not has_whole_name:
        return False
    others = [_path(other) for other in [*call.sources, *flags.names.sources] if other != name]
    inside = [path for path in others if path.is_relative_to(directory)]
    if inside:
        return inside == others  # else the directory is one student's
    if _stands_among_students(directory, [path.parent for path in others]):
        raise _role_in_doubt(name, role, call, flags)
    return True


def _with_helpers(call: Names, flags: Flags) -> Names:
    for name in call.sources[::-1]:
        if len(call.sources) + len(flags.names.sources) == 1:  # one is the solution in any case
            break
        if not (is_source(user_path(name)) or is_executable(user_path(name))):
            continue
        for role in roles_suggested_by(Path(name)):
            is_free = role not in (Role.GENERATOR, *flags.names.helpers, *call.helpers)
            if is_free and _takes_role(name, role, call, flags):
                others = [source for source in call.sources if source != name]
                call = replace(call, sources=others, helpers={**call.helpers, role: name})
                break
    return call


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
    return _with_helpers(call, flags)
