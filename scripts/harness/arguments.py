"""The command line's grammar."""
from __future__ import annotations

import argparse
from collections.abc import Callable
from pathlib import Path
from typing import NoReturn

from .limits import parse_kib, parse_seconds
from .paths import command_name
from .stress import Plan
from .submission import LIMIT_FLAGS
from .verdict import JudgeError

PROBLEM_HELP = "a folder's name, a unique part of it, or the path of a problem folder"
SEARCH_SECONDS = 5


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise JudgeError(f"{message} (see {self.prog} --help)")


def _explained(parse: Callable[[str], float]) -> Callable[[str], float]:
    """argparse hides the message of a ValueError."""

    def convert(text: str) -> float:
        try:
            return parse(text)
        except ValueError as error:
            raise argparse.ArgumentTypeError(str(error)) from error

    return convert


def _count(text: str) -> int:
    if not (text.isascii() and text.isdigit() and 0 < int(text[:19]) < 10**18):
        raise argparse.ArgumentTypeError(f"expected a whole number from 1 up, found {text!r}")
    return int(text)


_seconds, _size = _explained(parse_seconds), _explained(parse_kib)


def _add_source(command: argparse.ArgumentParser) -> None:
    command.add_argument("--source", type=Path, metavar="FILE", help="C, C++ or an executable")


def _add_jobs(command: argparse.ArgumentParser) -> None:
    command.add_argument("--jobs", type=_count, metavar="N", help="runs at once (default: cores)")


def _add_judging(command: argparse.ArgumentParser) -> None:
    _add_source(command)
    command.add_argument(
        "--files", action="store_true", help="use the statement's files, not stdin and stdout"
    )
    for field, (flag, unit) in LIMIT_FLAGS.items():
        convert, metavar = (_seconds, "SECONDS") if unit == "s" else (_size, "MB")
        command.add_argument(
            flag, dest=f"limit_{field}", type=convert, metavar=metavar, help="overrides problem.ini"
        )
    _add_jobs(command)
    command.add_argument("--json", action="store_true", help="print JSON for scripts")


def make_parser() -> argparse.ArgumentParser:
    parser = _Parser(
        prog=command_name(), allow_abbrev=False,
        description="Solve, judge and stress-test scheduling problems.",
        epilog="Exit status: 0 all accepted, 1 some other verdict, 2 a wrong call or a fault.",
    )
    commands = parser.add_subparsers(dest="command", metavar="COMMAND", required=True)

    def add(name: str, summary: str, problems: str = "one") -> argparse.ArgumentParser:
        command = commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        if problems == "one":
            command.add_argument("problem", metavar="PROBLEM", help=PROBLEM_HELP)
        elif problems == "any":
            command.add_argument(
                "problems", metavar="PROBLEM", nargs="*", help=f"{PROBLEM_HELP} (default: all)"
            )
        return command

    def add_input(command: argparse.ArgumentParser) -> None:
        command.add_argument(
            "input", metavar="INPUT", nargs="?", help="- is stdin (default: the first sample)"
        )

    add("list", "list the problems, their judges and their limits", problems="none")
    add("build", "build solutions and checkers", problems="any")
    add_input(add("run", "solve an input with main.c"))

    command = add("test", "judge a solution on samples, edge cases and generated cases", "any")
    _add_judging(command)
    command.add_argument("--keep-going", action="store_true", help="go on after a failure")

    command = add("check", "judge one output")
    command.add_argument("input", metavar="INPUT", help="- is stdin")
    command.add_argument("output", metavar="OUTPUT", help="- is stdin")

    command = add("gen", "print a legal input")
    command.add_argument("--seed", type=int, metavar="N", default=1, help="default: 1")
    command.add_argument("--size", type=int, metavar="N", help="jobs, teams, hikers and so on")
    command.add_argument("--kind", metavar="NAME", help="a generator (default: the seed picks one)")

    command = add("stress", "try random cases until one fails, then shrink it", "any")
    _add_judging(command)
    command.add_argument("--seed", type=int, metavar="N", help="default: a new one, printed")
    command.add_argument(
        "--seconds", type=_seconds, metavar="S",
        help=f"stop after this long (default: {SEARCH_SECONDS}, unless --cases is given)",
    )
    command.add_argument("--cases", type=_count, metavar="N", help="stop after this many")
    command.add_argument("--max-size", type=_count, metavar="N", help="make no larger case")
    command.add_argument(
        "--shrink-seconds", type=_seconds, metavar="S", default=Plan.shrink_seconds,
        help="default: %(default)s",
    )

    command = add("bench", "time solutions beside a program that only reads and writes", "any")
    _add_source(command)
    command.add_argument(
        "--seconds", type=_seconds, metavar="S", default=3, help="for each problem (default: 3)"
    )
    command.add_argument(
        "--scale", type=_count, metavar="N", default=1, help="times the largest legal input"
    )

    command = add("sweep", "run main.c on every legal input of one size")
    command.add_argument("size", type=_count, metavar="SIZE")
    command.add_argument("--parts", type=_count, metavar="M", default=200, help="default: 200")
    command.add_argument("--part", type=_count, metavar="K", help="run only this one")
    _add_jobs(command)

    command = add("show", "draw a schedule")
    add_input(command)
    command.add_argument("output", metavar="OUTPUT", nargs="?", help="default: main.c's answer")
    command.add_argument("--svg", type=Path, metavar="FILE", help="write SVG instead")

    command = add("export", "write a Kattis/DOMjudge package")
    command.add_argument("--out", type=Path, metavar="DIR", required=True)

    command = add("new", "start a problem from the template", problems="none")
    command.add_argument("folder", metavar="FOLDER", help="a name, or a path")
    return parser
