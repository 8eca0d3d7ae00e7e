"""Answers a source file that stands where a PROBLEM should with the call that the user meant."""
from __future__ import annotations

import os
import re
from argparse import Namespace

from ..base.paths import command_name, user_path
from ..base.terminal import shell_line
from ..base.verdict import JudgeError
from ..build.languages import language_of
from ..problem.names import names_a_problem

# The flags that take a program, each with the file names that suggest it.
PROGRAM_FLAGS = {"source": "", "brute": "brute|naive|slow", "gen": "gen", "checker": "check"}


def _is_source(name: str) -> bool:
    return os.path.isfile(user_path(name)) and language_of(user_path(name)) is not None


def _flags_for(sources: list[str], args: Namespace) -> dict[str, str]:
    """Gives each source the flag that its name suggests, or else the next one that is free."""
    free = [flag for flag in PROGRAM_FLAGS if flag in args and not getattr(args, flag)]
    if args.command != "stress" and "gen" in free:
        free.remove("gen")
    flags = {}
    for name in sources:
        for flag in free:
            if flag != "source" and re.search(PROGRAM_FLAGS[flag], user_path(name).stem, re.I):
                flags[name] = flag
                free.remove(flag)
                break
    for name in (name for name in sources if name not in flags):
        flags[name] = free.pop(0) if free and args.command == "stress" else "source"
    return flags


def refuse_sources_as_problems(queries: list[str], args: Namespace) -> None:
    """Raises JudgeError, with the same call written with flags, if a query is a source file."""
    sources = list(filter(_is_source, queries))
    if not sources:
        return
    flags = _flags_for(sources, args)
    for name in queries:
        if name not in flags and os.path.exists(user_path(name)) and not names_a_problem(name):
            flags[name] = "input"
    argv = [command_name()]
    for argument in (each for each in args.argv if each != "--"):
        flag = flags.pop(argument, None)
        argv += [f"--{flag}", argument] if flag else [argument]
    raise JudgeError(f"{sources[0]} is a source, and no PROBLEM; try: {shell_line(argv)}")
