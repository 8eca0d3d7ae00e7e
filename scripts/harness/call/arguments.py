"""Sorts the arguments that come without a flag, as in `stress a.cpp brute.py gen.py`."""
from __future__ import annotations

import glob
import os
from pathlib import Path

from ..base.messages import note, warn
from ..base.paths import user_path
from ..base.text import join_with_and
from ..base.verdict import JudgeError
from ..build.languages import language_of
from ..launcher.helper import Role
from ..problem import find_problem
from ..problem.names import matches, names_a_problem
from ..suite.file_types import (
    holds_source, is_data_file, is_executable, is_solution, is_source_or_document,
    roles_suggested_by,
)
from .names import Flags, Names, path_of
from .ownership import is_cwd_or_above
from .table_arguments import holds_only_solutions, refuse_class_as_tests, sort_table
from .table_helpers import may_be_a_students


def _can_be_run(name: str) -> bool:
    """Tells whether an argument is an executable, or a source in a language that we build."""
    path = user_path(name)
    if language_of(path) and is_source_or_document(path):
        return os.path.lexists(path) and not os.path.isdir(path)
    return is_executable(path) and not names_a_problem(name)


def _programs_among(names: list[str]) -> list[str]:
    """A source in another language counts too, unless it follows a data file, as the jury's does
    in `tests/*`."""
    programs, has_seen_data = [], False
    for name in names:
        path = user_path(name)
        if _can_be_run(name):
            programs.append(name)
        elif os.path.isfile(path):
            if is_solution(path) and not has_seen_data:
                programs.append(name)
            has_seen_data = has_seen_data or is_data_file(path)
    return programs


def _programs_called(stem: str) -> list[str]:
    """Returns the sources with that stem or, if there are none, the executables."""
    programs = [name for name in sorted(glob.glob(f"{glob.escape(stem)}.*")) if _can_be_run(name)]
    return [name for name in programs if language_of(Path(name))] or programs


def with_extensions(names: list[str]) -> list[str]:
    """Turns `b` into b.py, if that exists and b is a mere part of a problem's name."""
    if _programs_among(names):
        return names
    full_names = []
    for name in names:
        programs = []
        if matches(name) and not names_a_problem(name):
            programs = _programs_called(name)
        full_names += programs or [name]
    return full_names


def split_source(verb: str, source: Path | None, names: list[str]) -> tuple[Path | None, list[str]]:
    """Returns the one program of a verb, by --source or among the names, and the other names."""
    if source:
        return source, names
    names = with_extensions(names)
    programs = _programs_among(names)
    if len(programs) > 1:
        raise JudgeError(f"{verb} takes one program, and not {join_with_and(programs)}")
    if not programs:
        return None, names
    return user_path(programs[0]), [name for name in names if name != programs[0]]


def _holds_source(name: str) -> bool:
    return holds_source(path_of(name))


def _has_problem_ini(name: str) -> bool:
    return os.path.isfile(user_path(name) / "problem.ini")


def _problems_among(verb: str, names: list[str], flags: Flags) -> list[str]:
    """Returns the names that are a PROBLEM. Raises JudgeError for one that is no path either."""
    paths = [name for name in names if name == "-" or os.path.lexists(user_path(name))]
    problems = set(names) - set(paths)
    for name in sorted(problems, key=names.index):
        find_problem(name)
    named_like_problems = [name for name in paths if name != "-" and names_a_problem(name)]
    others = [name for name in paths if name not in named_like_problems]
    solutions = [*flags.names.sources, *_programs_among(others)]
    has_class = any(map(_holds_source, [*flags.names.sources, *others]))
    if not (solutions or has_class):  # so a part of a problem's name will do
        problems.update(name for name in paths if name != "-" and len(matches(name)) == 1)
    elif verb == "test" and (len(solutions) > 1 or has_class):
        problems.update(
            name for name in named_like_problems if name == names[0] or _has_problem_ini(name)
        )
    else:
        problems.update(named_like_problems)
    return [name for name in names if name in problems]


def _free_roles(verb: str, problems: list[str], flags: Flags) -> list[Role]:
    taken = set(flags.names.helpers)
    if verb == "test":
        taken.add(Role.GENERATOR)
    if problems:  # each has its own answers
        taken |= {Role.BRUTE, Role.CHECKER}
    return [role for role in Role if role not in taken]


def _split_by_name(
    programs: list[str], roles: list[Role], flags: Flags
) -> tuple[list[str], dict[Role, str]]:
    """Returns the programs whose names suggest none of the roles, and the helpers."""
    others, helpers = list(programs), {}
    for name in programs[::-1]:
        if not flags.names.sources and len(others) == 1:  # whatever its name, it is the solution
            break
        fitting = [role for role in roles_suggested_by(Path(name)) if role in roles]
        free = [role for role in fitting if role not in helpers]
        if free:
            helpers[free[0]] = name
            others.remove(name)
    return others, helpers


def _helpers_in_order(programs: list[str], roles: list[Role]) -> dict[Role, str]:
    if len(programs) > len(roles):
        spare = programs[-1]
        raise JudgeError(f"there is no use for {spare}, as every role that fits has its file")
    return dict(zip(roles, programs))


def are_several(sources: list[str]) -> bool:
    return len(sources) > 1 or any(os.path.isdir(user_path(source)) for source in sources)


def _has_students_helper(names: Names, flags: Flags) -> bool:
    """Tells whether a file with a helper's name may be a classmate's, as in `class/*/*.py`."""
    solutions = [user_path(name) for name in names.sources]
    for helper in names.helpers.values():
        if not is_cwd_or_above(path_of(helper).parent.parent):
            if may_be_a_students(helper, solutions, [*names.inputs, *flags.names.inputs]):
                return True
    return False


def _is_table(names: Names, flags: Flags) -> bool:
    """Tells whether the paths of a call must be sorted by the rules for a table."""
    if flags.names.sources:
        is_several = flags.is_table or are_several(flags.names.sources)
        return bool(names.sources or (names.helpers and is_several))
    has_class = any(map(_holds_source, names.inputs))
    if not names.sources:
        return has_class
    if len(names.sources) > 1 or flags.is_table or _has_students_helper(names, flags):
        return True
    if has_class and roles_suggested_by(Path(names.sources[0])):  # as in `class checker.py tests`
        return True
    return any(holds_only_solutions(name, flags) for name in names.inputs)


def sort_arguments(verb: str, arguments: list[str], flags: Flags = Flags()) -> Names:
    """Gives each argument its use. Raises JudgeError if they could mean two things, or none."""
    problems = _problems_among(verb, arguments, flags)
    paths = [name for name in arguments if name not in problems]
    programs, roles = _programs_among(paths), _free_roles(verb, problems, flags)
    chosen = set(programs)
    others = [name for name in paths if name not in chosen]
    solutions, helpers = _split_by_name(programs, roles, flags)
    if verb == "stress":
        count = 0 if flags.names.sources else 1
        left = [role for role in roles if role not in helpers]
        helpers.update(_helpers_in_order(solutions[count:], left))
        return Names(problems, solutions[:count], helpers, others)
    names = Names(problems, solutions, helpers, others)
    if _is_table(names, flags):
        return sort_table(problems, paths, flags)
    refuse_class_as_tests(names, flags)
    return names


def announce(names: Names) -> None:
    """Says what was guessed of the arguments."""
    for name in names.problems:
        if names.sources and os.path.exists(name) and not _has_problem_ini(name):
            warn(f"{name} is taken as the PROBLEM; for the tests of that name, write ./{name}")
    is_table = are_several(names.sources)
    if is_table:
        for name in filter(_holds_source, names.inputs):
            note(f"{name} is the tests, so no source there is judged")
    roles = [f"{names.helpers[role]} is the {role.noun}" for role in Role if role in names.helpers]
    if roles:
        if len(names.sources) == 1 and not is_table:
            roles.insert(0, f"{names.sources[0]} is the solution")
        note(join_with_and(roles))
