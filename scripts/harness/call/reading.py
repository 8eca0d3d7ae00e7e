"""Reads the parsed arguments of `test` or `stress` into a Call. Nothing past here sees them."""
from __future__ import annotations

import os
from argparse import Namespace
from collections.abc import Sequence
from dataclasses import fields, replace
from pathlib import Path

from ..base.messages import warn
from ..base.paths import absolute, user_path
from ..base.verdict import JudgeError
from ..launcher.helper import Role
from ..suite.file_types import TEST_NAME, natural_order
from .arguments import announce, are_several, sort_arguments, with_extensions
from .flags import submission_from
from .names import Flags, Names
from .selection import Selection
from .students import Student, find_students, warn_of_folders_not_reached
from .value import Call, Group, Options


def _options_in(args: Namespace) -> Options:
    given = {each.name: getattr(args, each.name) for each in fields(Options) if each.name in args}
    options = Options(**given)
    if options.csv:  # a mark needs every case
        return replace(options, keep_going=True)
    return options


def _flags_in(args: Namespace, sources: list[Path], options: Options) -> Flags:
    as_typed, bare = [], list(args.problems)
    for word in args.argv:
        if bare and word == bare[0]:
            del bare[0]
        elif word != "--":
            as_typed.append(word)
    paths = {role: getattr(args, role.flag, None) for role in Role}
    helpers = {role: str(path) for role, path in paths.items() if path}
    names = Names([], [str(source) for source in sources], helpers, sum(args.inputs, []))
    return Flags(names, options.answers, options.csv or bool(options.only), as_typed)


def _split_problem(lists: list[list[str]]) -> tuple[list[str], list[list[str]]]:
    """Returns the PROBLEM that follows the paths of an --input, which swallows it, and the rest."""
    for place, names in enumerate(lists):
        if len(names) < 2 or names[-1] == "-":
            continue
        last = user_path(names[-1])
        if os.path.isfile(last / "problem.ini"):
            warn(f"{last} has a problem.ini, so it is taken as the PROBLEM, and not for its tests;"
                 " put a PROBLEM before --input")
        elif os.path.lexists(last):
            continue
        return names[-1:], [*lists[:place], names[:-1], *lists[place + 1:]]
    return [], lists


def _without_repeats(names: list[str]) -> list[str]:
    return list({absolute(user_path(name)): name for name in names}.values())


def _paths_in_other_use(call: Call) -> list[Path]:
    """Returns the helpers, the tests, and the directories that are plainly for tests."""
    paths = [user_path(name) for name in [*call.names.helpers.values(), *call.names.inputs]]
    for group in call.groups:
        paths += group.found.files
        above = {path.parent for path in group.found.files}
        paths += [directory for directory in above if TEST_NAME.fullmatch(directory.name)]
    return paths


def _is_chosen(row: Student, only: Path) -> bool:
    return bool(row.solutions) and absolute(row.name).is_relative_to(absolute(only))


def _with_only(only: Path, groups: Sequence[Group]) -> list[Group]:
    """Keeps the rows of one solution, or of one student's folder."""
    kept = []
    for group in groups:
        chosen = [row for row in group.rows if _is_chosen(row, only)]
        if chosen:
            kept.append(replace(group, rows=chosen))
    if not kept:
        raise JudgeError(f"--only: the table has no solution at {only}")
    return kept


def _with_rows(groups: Sequence[Group], students: list[Student]) -> list[Group]:
    rows = [row for student in students for row in student.one_for_each_row()]
    if len(groups) == 1:  # whose sources may be classes; those of several groups are files
        return [replace(groups[0], rows=rows)]
    by_name = {row.name: row for row in rows}
    return [
        replace(group, rows=[by_name[path] for path in group.sources if path in by_name])
        for group in groups
    ]


def _with_students(call: Call, by_flag: list[Path]) -> Call:
    paths, in_other_use = list(map(user_path, call.names.sources)), _paths_in_other_use(call)
    students = find_students(paths, by_flag, in_other_use)
    if call.options.csv:
        warn_of_folders_not_reached(paths, in_other_use)
    groups = _with_rows(call.groups, students)
    return replace(call, groups=groups, students=students, solutions_by_flag=by_flag)


def read_call(args: Namespace, sources: list[Path]) -> Call:
    """`sources` are those of --source. Raises JudgeError if the call means two things, or none."""
    options, arguments = _options_in(args), args.problems
    flags = _flags_in(args, sources, options)
    if not sources:
        arguments = with_extensions(arguments)
    bare = sort_arguments(args.command, arguments, flags)
    announce(bare)
    problems, lists = bare.problems, [*args.inputs, bare.inputs]
    if not problems:
        problems, lists = _split_problem(lists)
    names = Names(
        problems, _without_repeats(flags.names.sources + bare.sources),
        {**flags.names.helpers, **bare.helpers}, sum(lists, []),
    )
    submission = submission_from(args, next(map(user_path, names.sources), None))
    in_order = [name for each in lists for name in sorted(each, key=natural_order)]
    selection = Selection(replace(names, inputs=in_order), options, submission, flags)
    if args.command == "stress":
        return Call(names, options, submission, selection.groups(looks_beside_sources=False))
    groups = selection.groups(looks_beside_sources=True)
    call = Call(names, options, submission, groups, flags.is_table or are_several(names.sources))
    if call.is_table and names.sources:
        call = _with_students(call, [path for path in sources if not os.path.isdir(path)])
    if options.only:
        return replace(call, groups=_with_only(options.only, call.groups))
    return call
