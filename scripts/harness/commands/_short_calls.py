"""Reads a short call, such as `stress a.cpp brute.py gen.py`, whose files come without flags."""
from __future__ import annotations

import glob
import os
from argparse import Namespace
from collections.abc import Collection
from dataclasses import dataclass, field
from pathlib import Path

from ..base.messages import note, warn
from ..base.paths import user_path
from ..base.text import join_with_and
from ..base.verdict import JudgeError
from ..build.languages import language_of
from ..problem.names import matches, names_a_problem
from ..suite.beside_source import tests_beside
from ..suite.file_types import (
    files_in, is_program, is_solution, is_source_or_document, roles_suggested_by,
)
from ..suite.test_directory import first_pairing
from ._class_arguments import ClassArguments, has_solution

ROLES = {  # by the flag that each stands for, in the order that they are given out
    "source": "solution", "brute": "brute force", "gen": "generator", "checker": "checker",
}
ROLES_IN = {"stress": list(ROLES), "test": ["source", "brute", "checker"]}


@dataclass
class ShortCall:
    problems: list[str] = field(default_factory=list)
    inputs: list[str] = field(default_factory=list)
    sources: list[str] = field(default_factory=list)
    helpers: dict[str, str] = field(default_factory=dict)  # by flag


def _is_a_program(name: str) -> bool:
    """Tells whether an argument is a source or an executable."""
    path = user_path(name)
    if language_of(path) and is_source_or_document(path):
        return os.path.isfile(path)
    return is_program(path) and not names_a_problem(name)


def _programs_among(names: list[str]) -> list[str]:
    """Returns the programs, and a first source in a language that we do not build."""
    programs = list(filter(_is_a_program, names))
    for name in [name for name in names if is_solution(user_path(name))][:1]:
        if os.path.isfile(user_path(name)) and not language_of(user_path(name)):
            programs.insert(0, name)
    return programs


def _with_extensions(names: list[str]) -> list[str]:
    """Turns `b` into b.py, if that exists and b is a mere part of a problem's name."""
    if _programs_among(names):
        return names
    full_names = []
    for name in names:
        sources = []
        if matches(name) and not names_a_problem(name):
            sources = list(filter(_is_a_program, sorted(glob.glob(f"{glob.escape(name)}.*"))))
        full_names += sources or [name]
    return full_names


def take_source(args: Namespace, names: list[str]) -> None:
    """Moves the first program among the names to --source, for a verb that runs only one."""
    if args.source:
        return
    names[:] = _with_extensions(names)
    for name in _programs_among(names)[:1]:
        names.remove(name)
        args.source = user_path(name)


def _is_a_problem(name: str, has_programs: bool) -> bool:
    if not os.path.lexists(user_path(name)):
        return name != "-"
    if has_programs:
        return names_a_problem(name)
    return len(matches(name)) == 1  # as in any call that names only problems


def _take_helpers_by_name(call: ShortCall, programs: list[str], free: list[str]) -> list[str]:
    """Gives each program the free role that its name suggests, and returns the others."""
    left = list(programs)
    for name in reversed(programs):
        if "source" in free and len(left) == 1:  # whatever its name, one is the solution
            break
        for flag in [flag for flag in roles_suggested_by(Path(name)) if flag in free][:1]:
            call.helpers[flag] = name
            free.remove(flag)
            left.remove(name)
    return left


def _assign_in_order(call: ShortCall, programs: list[str], free: list[str]) -> None:
    if len(programs) > len(free):
        spare = programs[-1]
        raise JudgeError(f"there is no use for {spare}, as every role that fits has its file")
    call.helpers.update(zip(free, programs))
    if "source" in call.helpers:
        call.sources = [call.helpers.pop("source")]


def _holds_sources(name: str) -> bool:
    return user_path(name).is_dir() and any(map(language_of, files_in(user_path(name))))


def _take_class(call: ShortCall, names: list[str], students: ClassArguments) -> None:
    """Moves what students sent from the inputs to the sources, in the order of `names`."""
    files = [name for name in names if name in (*call.sources, *call.inputs)]
    sent = {*call.sources, *students.among(files, call.sources)}
    if not sent:
        sent.update(list(filter(_holds_sources, files))[:1])
    call.sources = [name for name in files if name in sent]
    call.inputs = [name for name in files if name not in sent]


def read_short_call(
    verb: str, names: list[str], given_flags: Collection[str] = (),
    answers: Path | str | None = None,
) -> ShortCall:
    """Sorts the arguments. `given_flags` are the roles that flags have filled, and "inputs"."""
    call, programs = ShortCall(), _programs_among(names)
    has_programs = any([*programs, *(has_solution(user_path(name)) for name in names)])
    for name in names:
        if name in programs:
            continue
        if _is_a_problem(name, has_programs):
            call.problems.append(name)
        else:
            call.inputs.append(name)
    unfit = set(given_flags)
    if call.problems:  # it has its own answers
        unfit |= {"brute", "checker"}
    free = [flag for flag in ROLES_IN[verb] if flag not in unfit]
    programs = _take_helpers_by_name(call, programs, free)
    if verb == "stress":
        _assign_in_order(call, programs, free)
        return call
    call.sources = programs
    if "source" in free:
        has_other_tests = bool(call.problems) or "inputs" in given_flags
        _take_class(call, names, ClassArguments(has_other_tests, answers))
    return call


def are_several(sources: list[Path]) -> bool:
    return len(sources) > 1 or any(map(Path.is_dir, sources))


def _brute_would_overrule_a_class(call: ShortCall, args: Namespace) -> bool:
    """Tells whether a file that is only named like a brute force would give a table's marks,
    though there are answer files. It may be a student's."""
    if "brute" not in call.helpers:
        return False
    sources = [*args.sources, *map(user_path, call.sources)]
    if not (are_several(sources) or args.csv):
        return False
    inputs = sum(args.inputs, call.inputs) or tests_beside(sources[0], args.answers).taken
    pairings = [first_pairing(user_path(name).absolute(), args.answers) for name in inputs]
    return any(pairing.answer_to(path) for pairing in pairings for path in pairing.inputs)


def _warn_of_lost_students(call: ShortCall) -> None:
    """Names what was taken for something else, though it may be a student's."""
    sources = list(map(user_path, call.sources))
    if not are_several(sources):
        return
    for name in call.inputs:
        if has_solution(user_path(name)):
            warn(f"{name} is taken for tests, so the solution there is not judged")
    folders = {source.parent for source in sources} - {Path()}
    for flag, name in call.helpers.items():
        if folders.intersection(user_path(name).parents):
            warn(f"{name} lies among the solutions, and has no row, as it is the {ROLES[flag]}")


def _announce(call: ShortCall) -> None:
    for name in call.problems:
        is_folder = os.path.exists(user_path(name) / "problem.ini")
        if call.sources and os.path.exists(name) and not is_folder:
            warn(f"{name} is taken as the PROBLEM; for the tests of that name, write ./{name}")
    if call.helpers:
        article = "a" if len(call.sources) > 1 else "the"
        roles = [f"{name} is {article} solution" for name in call.sources]
        for flag in sorted(call.helpers, key=list(ROLES).index):
            roles.append(f"{call.helpers[flag]} is the {ROLES[flag]}")
        note(join_with_and(roles))


def expand_short_call(args: Namespace) -> list[Path]:
    """Moves the files among the PROBLEM arguments to their flags, and returns the sources."""
    given_flags = [flag for flag in [*ROLES, "inputs"] if getattr(args, flag)]
    names = args.problems
    if not args.source:
        names = _with_extensions(names)
    call = read_short_call(args.command, names, given_flags, args.answers)
    if _brute_would_overrule_a_class(call, args):
        call = read_short_call(args.command, names, [*given_flags, "brute"], args.answers)
    _announce(call)
    _warn_of_lost_students(call)
    args.problems = call.problems
    if call.inputs:
        args.inputs = [*args.inputs, call.inputs]
    for flag, name in call.helpers.items():
        setattr(args, flag, user_path(name))
    return [user_path(name) for name in call.sources]
