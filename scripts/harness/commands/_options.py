"""The arguments that several verbs share."""
from __future__ import annotations

import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable
from pathlib import Path

from ..limits import parse_kib, parse_seconds
from ..problem import Problem, find_problems
from ..submission import LIMIT_FLAGS, Submission
from ..suite import sample_paths
from ..verdict import JudgeError

PROBLEM_HELP = "a folder's name, a unique part of it, or the path of a problem folder"


def _explained(parse: Callable[[str], float]) -> Callable[[str], float]:
    """argparse hides the message of a ValueError."""

    def convert(text: str) -> float:
        try:
            return parse(text)
        except ValueError as error:
            raise ArgumentTypeError(str(error)) from error

    return convert


as_seconds, as_kib = _explained(parse_seconds), _explained(parse_kib)


def as_count(text: str) -> int:
    if not (text.isascii() and text.isdigit() and 0 < int(text[:19]) < 10**18):
        raise ArgumentTypeError(f"expected a whole number from 1 up, found {text!r}")
    return int(text)


def add_problem(parser: ArgumentParser) -> None:
    parser.add_argument("problem", metavar="PROBLEM", help=PROBLEM_HELP)


def add_problems(parser: ArgumentParser) -> None:
    parser.add_argument(
        "problems", metavar="PROBLEM", nargs="*", help=f"{PROBLEM_HELP} (default: all)"
    )


def add_input(parser: ArgumentParser) -> None:
    parser.add_argument(
        "input", metavar="INPUT", nargs="?", help="- is stdin (default: the first sample)"
    )


def add_source(parser: ArgumentParser) -> None:
    parser.add_argument("--source", type=Path, metavar="FILE", help="C, C++ or an executable")


def add_jobs(parser: ArgumentParser) -> None:
    parser.add_argument("--jobs", type=as_count, metavar="N", help="runs at once (default: cores)")


def add_judging(parser: ArgumentParser) -> None:
    add_problems(parser)
    add_source(parser)
    parser.add_argument(
        "--files", action="store_true", help="use the statement's files, not stdin and stdout"
    )
    for field, (flag, unit) in LIMIT_FLAGS.items():
        convert, metavar = (as_seconds, "SECONDS") if unit == "s" else (as_kib, "MB")
        parser.add_argument(
            flag, dest=f"limit_{field}", type=convert, metavar=metavar, help="overrides problem.ini"
        )
    add_jobs(parser)
    parser.add_argument("--json", action="store_true", help="print JSON for scripts")


def problems_from(args: Namespace) -> list[Problem]:
    if args.source and not args.problems:
        raise JudgeError("--source needs a PROBLEM to judge it on (with make: P=...)")
    return find_problems(args.problems)


def submission_from(args: Namespace) -> Submission:
    limits = {field: getattr(args, f"limit_{field}") for field in LIMIT_FLAGS}
    return Submission(args.source, args.files, {k: v for k, v in limits.items() if v is not None})


def read_argument(name: str) -> bytes:
    return sys.stdin.buffer.read() if name == "-" else Path(name).read_bytes()


def read_input(problem: Problem, name: str | None) -> bytes:
    return sample_paths(problem)[0].read_bytes() if name is None else read_argument(name)
