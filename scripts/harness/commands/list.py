"""The `list` command."""
from argparse import ArgumentParser, Namespace

from ..limits import format_kib
from ..problem import find_problems
from ..terminal import table

SUMMARY = "list the problems, their judges and their limits"


def add_arguments(parser: ArgumentParser) -> None:
    """It takes none."""


def main(args: Namespace) -> int:
    rows = [["problem", "time", "memory", "limits from", "judges"]]
    for problem in find_problems([]):
        limits = [f"{problem.limits.seconds:g} s", format_kib(problem.limits.memory_kib)]
        rows.append([problem.name, *limits, problem.limits_from, problem.judges])
    print(table(rows, text_columns=5))
    return 0
