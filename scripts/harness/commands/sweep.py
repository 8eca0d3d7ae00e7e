"""The `sweep` command: runs a problem's sweep.c over every legal input of a size, in parts."""
from __future__ import annotations

import sys
import time
from argparse import ArgumentParser, Namespace
from contextlib import closing
from dataclasses import dataclass, replace
from pathlib import Path

from ..base.limits import GENEROUS
from ..base.ownership import write_marked_file
from ..base.parallel import in_order
from ..base.terminal import Progress
from ..base.text import decode, excerpt
from ..base.verdict import JudgeError, Verdict, exit_status
from ..build import build_tool
from ..call.flags import add_jobs, add_problem, as_count
from ..launcher.launchers import Launchers
from ..launcher.running import fault_of
from ..problem import Problem, find_problem

SUMMARY = "run main.c on every legal input of one size"
A_WEEK = 7 * 24 * 3600
LOG_SECONDS = 10  # between lines of progress, where there is no terminal to show it


class Mistake(Exception):
    """The sweep found an input on which main.c is wrong."""


@dataclass(frozen=True)
class Tally:
    inputs: int
    solvable: int
    expected: int  # solvable inputs in all the parts together
    slowest_ns: int
    slowest: str


def _run_part(launchers: Launchers, program: Path, arguments: list[str], saved: Path) -> Tally:
    if not saved.exists():
        limits = replace(GENEROUS, seconds=A_WEEK)
        run = launchers.run([program, *arguments], limits)
        if run.code == 2:
            raise JudgeError(decode(run.stderr).strip())
        fault = fault_of(run, limits)
        if fault:
            raise Mistake(fault.reason)
        write_marked_file(saved, run.output)
    numbers, _, slowest = saved.read_text().partition("\n")
    inputs, solvable, expected, slowest_ns = map(int, numbers.split())
    return Tally(inputs, solvable, expected, slowest_ns, slowest)


def _run_parts(
    problem: Problem, size: int, chosen: range, parts: int, jobs: int | None
) -> list[Tally]:
    program = build_tool(problem.folder / "sweep.c")
    folder = problem.build_folder / "sweep" / program.parent.name  # changes with main.c
    tallies: list[Tally] = []
    logged_at = time.monotonic()
    with Launchers() as launchers, Progress() as progress, closing(in_order(
        lambda part: _run_part(
            launchers, program, [str(size), str(part), str(parts)],
            folder / f"size{size}-part{part}-of{parts}",
        ),
        chosen, jobs,
    )) as finished:
        for tally in finished:
            tallies.append(tally)
            inputs = sum(each.inputs for each in tallies)
            line = f"{len(tallies)} of {len(chosen)} parts, {inputs:,} inputs"
            progress.show(line)
            if not sys.stderr.isatty() and time.monotonic() - logged_at > LOG_SECONDS:
                logged_at = time.monotonic()
                print(line, file=sys.stderr, flush=True)
    return tallies


def add_arguments(parser: ArgumentParser) -> None:
    add_problem(parser)
    parser.add_argument("size", type=as_count, metavar="SIZE")
    parser.add_argument("--parts", type=as_count, metavar="M", default=200, help="default: 200")
    parser.add_argument("--part", type=as_count, metavar="K", help="run only this one")
    add_jobs(parser)


def main(args: Namespace) -> int:
    problem, part, parts = find_problem(args.problem), args.part, args.parts
    if not (problem.folder / "sweep.c").exists():
        raise JudgeError(f"{problem.name} has no sweep.c")
    chosen = range(1, parts + 1)
    if part:
        chosen = range(part, part + 1)
    try:
        tallies = _run_parts(problem, args.size, chosen, parts, args.jobs)
    except Mistake as mistake:
        print(f"WA: {mistake}")
        return 1
    solvable, expected = sum(tally.solvable for tally in tallies), tallies[0].expected
    print(f"inputs:   {sum(tally.inputs for tally in tallies):,}")
    print(f"solvable: {solvable:,}, each answer verified")
    worst = max(tallies, key=lambda tally: tally.slowest_ns)
    if worst.inputs:
        print(f"slowest:  {worst.slowest_ns / 1000:.1f} microseconds, on\n{excerpt(worst.slowest)}")
    if len(chosen) < parts:
        print(f"part {part} of {parts}; all the parts together should solve {expected:,}")
        return 0
    verdict = Verdict.AC if solvable == expected else Verdict.WA
    print(f"{verdict.value}: the published count is {expected:,}")
    return exit_status([verdict])
