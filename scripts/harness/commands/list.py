"""The `list` command: prints the problems, with their judges and limits."""
from argparse import ArgumentParser, Namespace

from ..base.limits import format_kib
from ..base.terminal import table
from ..problem import find_problems

SUMMARY = "list the problems, their judges and their limits"


def add_arguments(parser: ArgumentParser) -> None:
    """Adds nothing, as `list` takes no arguments."""


def main(args: Namespace) -> int:
    rows = [["problem", "time", "memory", "limits from", "judges", "mirrors"]]
    for problem in find_problems([]):
        limits = [f"{problem.limits.seconds:g} s", format_kib(problem.limits.memory_kib)]
        mirrors = ", ".join(f"{each.code} ({each.limits.seconds:g} s)" for each in problem.mirrors)
        rows.append([problem.name, *limits, problem.limits_from, problem.judges, mirrors])
    print(table(rows, text_columns=6))
    return 0
