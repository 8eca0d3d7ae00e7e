"""Turns a command line into a call, and any failure into one line and an exit status."""
from __future__ import annotations

import io
import os
import random
import signal
import sys
import traceback
from argparse import Namespace
from collections.abc import Callable
from pathlib import Path

from . import commands
from .arguments import SEARCH_SECONDS, make_parser
from .bench import bench
from .build import CompileError, build_problems
from .export import export
from .paths import nearby
from .problem import Problem, find_problem, find_problems
from .scaffold import new_problem
from .show import show
from .stress import Plan, stress
from .submission import LIMIT_FLAGS, Submission
from .sweep import sweep
from .testing import test
from .text import printable
from .verdict import JudgeError


def _problems(args: Namespace) -> list[Problem]:
    if args.source and not args.problems:
        raise JudgeError("--source needs a PROBLEM to judge it on (with make: P=...)")
    return find_problems(args.problems)


def _submission(args: Namespace) -> Submission:
    limits = {field: getattr(args, f"limit_{field}") for field in LIMIT_FLAGS}
    return Submission(args.source, args.files, {k: v for k, v in limits.items() if v is not None})


def _plan(args: Namespace) -> Plan:
    seed = random.randrange(10**6) if args.seed is None else args.seed
    seconds = args.seconds or (None if args.cases else SEARCH_SECONDS)
    return Plan(seed, args.cases, seconds, args.max_size, args.shrink_seconds, args.jobs)


def _build(args: Namespace) -> int:
    build_problems(find_problems(args.problems))
    return 0


COMMANDS: dict[str, Callable[[Namespace], int]] = {
    "list": lambda a: commands.list_problems(find_problems([])),
    "build": _build,
    "run": lambda a: commands.run(find_problem(a.problem), a.input),
    "test": lambda a: test(_problems(a), _submission(a), a.keep_going, a.jobs, a.json),
    "check": lambda a: commands.check(find_problem(a.problem), a.input, a.output),
    "gen": lambda a: commands.gen(find_problem(a.problem), a.seed, a.size, a.kind),
    "stress": lambda a: stress(_problems(a), _submission(a), _plan(a), a.json),
    "bench": lambda a: bench(_problems(a), a.source, a.scale, a.seconds),
    "sweep": lambda a: sweep(find_problem(a.problem), a.size, a.part, a.parts, a.jobs),
    "show": lambda a: show(find_problem(a.problem), a.input, a.output, a.svg),
    "export": lambda a: export(find_problem(a.problem), a.out),
    "new": lambda a: new_problem(a.folder),
}


def explain(error: Exception) -> str:
    """One line for what a user can mend; a traceback only for a bug in the harness itself."""
    if isinstance(error, CompileError):
        return f"{printable(str(error))}:\n{error.words}"
    if isinstance(error, JudgeError):
        return printable(str(error))
    if isinstance(error, OSError):
        name = error.filename2 or error.filename
        return printable(f"{name}: {error.strerror}" if name else str(error))
    places = [(frame.filename, frame.lineno) for frame in traceback.extract_tb(error.__traceback__)]
    if isinstance(error, SyntaxError):
        places.append((error.filename or "", error.lineno))
    for filename, line in reversed(places):
        if Path(filename).name == "cases.py":
            return printable(f"{nearby(Path(filename))}:{line}: {type(error).__name__}: {error}")
    return "".join(traceback.format_exception(type(error), error, error.__traceback__))


def main(arguments: list[str]) -> int:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    for number in signal.SIGTERM, signal.SIGHUP:  # unwind, so that scratch folders are removed
        if signal.getsignal(number) is not signal.SIG_IGN:
            signal.signal(number, lambda received, _: sys.exit(128 + received))
    try:
        args = make_parser().parse_args(arguments or ["--help"])
        status = COMMANDS[args.command](args)
        sys.stdout.flush()
        return status
    except KeyboardInterrupt:
        return 128 + signal.SIGINT
    except BrokenPipeError:  # the reader has seen enough; keep Python's last flush quiet too
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 128 + signal.SIGPIPE
    except Exception as error:
        print(f"judge: {explain(error)}", file=sys.stderr)
        return 2
