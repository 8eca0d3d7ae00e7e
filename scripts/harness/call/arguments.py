"""Sorts the arguments that come without a flag, as in `stress a.cpp brute.py gen.py`."""
from __future__ import annotations

import glob
import os
from argparse import Namespace
from pathlib import Path

from ..base.messages import note, warn
from ..base.paths import absolute, user_path
from ..base.text import join_with_and
from ..base.verdict import JudgeError
from ..build.languages import language_of
from ..problem import find_problem
from ..problem.names import matches, names_a_problem
from ..suite.file_types import (
    holds_source, is_program, is_solution, is_source_or_document, may_be_test, roles_suggested_by,
)
from .names import ROLES, Call, Flags
from .table_arguments import holds_only_solutions, read_table


def _is_a_program(name: str) -> bool:
    """Tells whether an argument is an executable, or a source in a language that we build."""
    path = user_path(name)
    if language_of(path) and is_source_or_document(path):
        return os.path.lexists(path) and not os.path.isdir(path)
    return is_program(path) and not names_a_problem(name)


def _programs_among(names: list[str]) -> list[str]:
    """A source in another language counts too, unless it follows a data file, as the jury's does
    in `tests/*`."""
    programs, has_seen_data = [], False
    for name in names:
        path = user_path(name)
        if _is_a_program(name):
            programs.append(name)
        elif os.path.isfile(path):
            if is_solution(path) and not has_seen_data:
                programs.append(name)
            has_seen_data = has_seen_data or may_be_test(path)
    return programs


def _programs_called(stem: str) -> list[str]:
    """Returns the sources with that stem or, if there are none, the executables."""
    programs = [name for name in sorted(glob.glob(f"{glob.escape(stem)}.*")) if _is_a_program(name)]
    return [name for name in programs if language_of(Path(name))] or programs


def _with_extensions(names: list[str]) -> list[str]:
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


def take_source(args: Namespace, names: list[str]) -> None:
    """Moves the program among the names to --source, for a verb that runs only one."""
    if args.source:
        return
    names[:] = _with_extensions(names)
    programs = _programs_among(names)
    if len(programs) > 1:
        raise JudgeError(f"{args.command} takes one program, and not {join_with_and(programs)}")
    if programs:
        names.remove(programs[0])
        args.source = user_path(programs[0])


def _has_problem_ini(name: str) -> bool:
    return os.path.isfile(user_path(name) / "problem.ini")


def _problems_among(verb: str, names: list[str], flags: Flags) -> list[str]:
    """Raises JudgeError for a name that is neither a problem's nor a path."""
    paths = [name for name in names if name == "-" or os.path.lexists(user_path(name))]
    problems = set(names) - set(paths)
    for name in sorted(problems, key=names.index):
        find_problem(name)
    named_like_problems = [name for name in paths if name != "-" and names_a_problem(name)]
    others = [name for name in paths if name not in named_like_problems]
    solutions = [*flags.sources, *_programs_among(others)]
    has_class = any(holds_source(absolute(user_path(name))) for name in [*flags.sources, *others])
    if not (solutions or has_class):  # so a part of a problem's name will do
        problems.update(name for name in paths if name != "-" and len(matches(name)) == 1)
    elif verb == "test" and (len(solutions) > 1 or has_class):
        problems.update(
            name for name in named_like_problems if name == names[0] or _has_problem_ini(name)
        )
    else:
        problems.update(named_like_problems)
    return [name for name in names if name in problems]


def _read_by_role(verb: str, problems: list[str], names: list[str], flags: Flags) -> Call:
    """Gives each program the role that its name suggests. Every other path is tests."""
    programs = _programs_among(names)
    chosen = set(programs)
    call = Call(problems, programs, inputs=[name for name in names if name not in chosen])
    for name in programs[::-1]:
        if not flags.sources and len(call.sources) == 1:  # whatever its name, it is the solution
            break
        free = [flag for flag in _free_roles(verb, call, flags) if flag in _roles_of(name)]
        if free:
            call.helpers[free[0]] = name
            call.sources.remove(name)
    return call


def _roles_of(name: str) -> list[str]:
    return roles_suggested_by(Path(name))


def _free_roles(verb: str, call: Call, flags: Flags) -> list[str]:
    taken = {"source", *flags.helpers, *call.helpers}
    if verb == "test":
        taken.add("gen")
    if call.problems:  # it has its own answers
        taken |= {"brute", "checker"}
    return [flag for flag in ROLES if flag not in taken]


def _assign_in_order(call: Call, flags: Flags) -> None:
    """Gives the programs whose names say nothing the roles that are left."""
    programs, call.sources = call.sources, []
    if programs and not flags.sources:
        call.sources.append(programs.pop(0))
    free = _free_roles("stress", call, flags)
    if len(programs) > len(free):
        spare = programs[-1]
        raise JudgeError(f"there is no use for {spare}, as every role that fits has its file")
    call.helpers.update(zip(free, programs))


def _is_table(call: Call, flags: Flags) -> bool:
    """Tells whether the paths of a call must be sorted by the rules for a table."""
    has_class = any(holds_source(absolute(user_path(name))) for name in call.inputs)
    if flags.sources:
        is_several = flags.is_csv or are_several([user_path(name) for name in flags.sources])
        return bool(call.sources or (call.helpers and is_several))
    if not call.sources:
        return has_class
    if len(call.sources) > 1 or flags.is_csv:
        return True
    if has_class and _roles_of(call.sources[0]):  # as in `class checker.py tests`
        return True
    return any(holds_only_solutions(name, flags) for name in call.inputs)


def read_call(verb: str, names: list[str], flags: Flags = Flags()) -> Call:
    """Raises JudgeError if the arguments could mean two things, or none."""
    problems = _problems_among(verb, names, flags)
    names = [name for name in names if name not in problems]
    call = _read_by_role(verb, problems, names, flags)
    if verb == "stress":
        _assign_in_order(call, flags)
    elif _is_table(call, flags):
        return read_table(problems, names, flags)
    return call


def are_several(sources: list[Path]) -> bool:
    return len(sources) > 1 or any(os.path.isdir(source) for source in sources)


def _announce(call: Call) -> None:
    for name in call.problems:
        if call.sources and os.path.exists(name) and not _has_problem_ini(name):
            warn(f"{name} is taken as the PROBLEM; for the tests of that name, write ./{name}")
    is_table = are_several([user_path(name) for name in call.sources])
    if is_table:
        for name in call.inputs:
            if holds_source(absolute(user_path(name))):
                note(f"{name} is the tests, so no source there is judged")
    roles = [f"{call.helpers[flag]} is the {ROLES[flag]}" for flag in ROLES if flag in call.helpers]
    if roles:
        if len(call.sources) == 1 and not is_table:
            roles.insert(0, f"{call.sources[0]} is the solution")
        note(join_with_and(roles))


def _flags_in(args: Namespace, sources: list[Path]) -> Flags:
    as_typed, names = [], list(args.problems)
    for word in args.argv:
        if names and word == names[0]:
            del names[0]
        elif word != "--":
            as_typed.append(word)
    helpers = [flag for flag in ROLES if flag != "source" and getattr(args, flag)]
    return Flags(
        [str(source) for source in sources], helpers, bool(args.inputs), args.answers, args.csv,
        as_typed,
    )


def sort_arguments(args: Namespace, sources: list[Path]) -> list[Path]:
    """Moves the files among the PROBLEM arguments to their flags, and returns all the solutions.
    `sources` are those that --source has given."""
    names, flags = args.problems, _flags_in(args, sources)
    if not sources:
        names = _with_extensions(names)
    call = read_call(args.command, names, flags)
    _announce(call)
    args.problems = call.problems
    args.brute_overrules = "brute" in flags.helpers
    if call.inputs:
        args.inputs = [*args.inputs, call.inputs]
    for flag, name in call.helpers.items():
        setattr(args, flag, user_path(name))
    return [*sources, *(user_path(name) for name in call.sources)]
