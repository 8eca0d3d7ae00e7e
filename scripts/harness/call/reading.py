"""Reads the parsed arguments of `test` or `stress` into a Call. Nothing past here sees them."""
from __future__ import annotations

import os
from argparse import Namespace
from dataclasses import fields, replace
from pathlib import Path

from ..base.messages import warn
from ..base.paths import absolute, user_path
from ..launcher.helper import Role
from ..suite.file_types import natural_order
from .arguments import announce, are_several, sort_arguments, with_extensions
from .flags import submission_from
from .names import Flags, Names
from .selection import Selection
from .students import find_students
from .value import Call, Options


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
    return Flags(names, options.answers, options.csv, as_typed)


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


def _files_in_other_use(call: Call) -> list[Path]:
    paths = [user_path(name) for name in call.names.helpers.values()]
    for group in call.groups:
        for test in group.found.tests:
            paths.append(user_path(test.name))
            if test.answer:
                paths.append(test.answer)
    return paths


def _with_students(call: Call, named_by_flag: list[Path]) -> Call:
    paths = [user_path(name) for name in call.names.sources]
    students = find_students(paths, named_by_flag, _files_in_other_use(call))
    if len(call.groups) == 1:
        return replace(call, students=students, groups=[replace(call.groups[0], students=students)])
    rows = {row.name: row for student in students for row in student.one_for_each_row()}
    groups = [
        replace(group, students=[rows[path] for path in group.sources if path in rows])
        for group in call.groups
    ]
    return replace(call, students=students, groups=groups)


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
        return _with_students(call, sources)
    return call
