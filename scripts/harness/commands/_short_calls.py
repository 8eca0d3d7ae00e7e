"""Reads a short call, such as `stress a.cpp brute.py gen.py`, whose files come without flags."""
from __future__ import annotations

import os
import re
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
from ..suite.answer_files import WORD
from ..suite.file_types import files_in, is_program, is_source_or_document

ROLES = {  # by the flag that each stands for, in the order that they are given out
    "source": "solution", "brute": "brute force", "gen": "generator", "checker": "checker",
}
TELLING_WORDS = {  # in a file's name
    "brute": re.compile("brute.*|naive|slow|bf"), "gen": re.compile("gen.*"),
    "checker": re.compile("check|checker|chk"),
}


@dataclass
class ShortCall:
    problems: list[str] = field(default_factory=list)
    inputs: list[str] = field(default_factory=list)
    sources: list[str] = field(default_factory=list)
    helpers: dict[str, str] = field(default_factory=dict)  # by flag


def _is_a_program(name: str) -> bool:
    """Tells whether an argument is a source or an executable, or a source's name mistyped."""
    path = user_path(name)
    if language_of(path) and is_source_or_document(path):
        return os.path.isfile(path) or not (os.path.exists(path) or matches(name))
    return is_program(path) and not matches(name)


def take_source(names: list[str]) -> Path | None:
    """Takes the first program out of the arguments, for a verb that runs only one."""
    for name in filter(_is_a_program, names):
        names.remove(name)
        return user_path(name)
    return None


def _is_a_problem(name: str, has_programs: bool) -> bool:
    if not os.path.lexists(user_path(name)):
        return name != "-"
    if has_programs:
        return names_a_problem(name)
    return len(matches(name)) == 1  # as in any call that names only problems


def _suggests(name: str, flag: str) -> bool:
    words = WORD.findall(Path(name).stem)
    return any(TELLING_WORDS[flag].fullmatch(word.lower()) for word in words)


def _assign_programs(call: ShortCall, programs: list[str], free: list[str], is_class: bool) -> None:
    """Gives each program the role that its name suggests, or else the next one that is free."""
    left = list(programs)
    for name in reversed(programs):
        if "source" in free and len(left) == 1:  # whatever its name, one is the solution
            break
        for flag in TELLING_WORDS:
            if flag in free and _suggests(name, flag):
                call.helpers[flag] = name
                free.remove(flag)
                left.remove(name)
                break
    if is_class:
        call.sources = left
        return
    if len(left) > len(free):
        raise JudgeError(f"there is no use for {left[-1]}, as every role that fits has its file")
    call.helpers.update(zip(free, left))
    if "source" in call.helpers:
        call.sources = [call.helpers.pop("source")]


def _holds_sources(name: str) -> bool:
    return user_path(name).is_dir() and any(map(language_of, files_in(user_path(name))))


def read_short_call(verb: str, names: list[str], given_flags: Collection[str] = ()) -> ShortCall:
    """Sorts the arguments. `given_flags` are the roles that flags have filled."""
    call, programs = ShortCall(), list(filter(_is_a_program, names))
    for name in names:
        if name in programs:
            continue
        if _is_a_problem(name, bool(programs)):
            call.problems.append(name)
        else:
            call.inputs.append(name)
    unfit = set(given_flags)
    if call.problems:  # it has its own answers
        unfit |= {"brute", "checker"}
    if verb != "stress":
        unfit.add("gen")
    free = [flag for flag in ROLES if flag not in unfit]
    _assign_programs(call, programs, free, is_class=verb == "test")
    if verb == "test" and "source" in free and not call.sources:
        call.sources = list(filter(_holds_sources, call.inputs))[:1]
        call.inputs = [name for name in call.inputs if name not in call.sources]
    return call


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
    given_flags = [flag for flag in ROLES if getattr(args, flag, None)]
    call = read_short_call(args.command, args.problems, given_flags)
    _announce(call)
    args.problems = call.problems
    if call.inputs:
        args.inputs = [*args.inputs, call.inputs]
    for flag, name in call.helpers.items():
        setattr(args, flag, user_path(name))
    return [user_path(name) for name in call.sources]
