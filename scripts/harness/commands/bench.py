"""The `bench` command: solutions beside the floor, a program that only reads and writes."""
from __future__ import annotations

import time
from argparse import ArgumentParser, Namespace
from dataclasses import dataclass, field, replace
from itertools import chain
from pathlib import Path
from random import Random
from statistics import median

from ..base.limits import GENEROUS
from ..base.messages import note
from ..base.paths import JUDGE
from ..base.terminal import Progress, table
from ..base.text import encode
from ..base.verdict import JudgeError, Verdict, exit_status
from ..build.c import C, compile_source
from ..build.compiler import STRICT_C99, Program
from ..call.arguments import split_source
from ..call.flags import add_problems, add_source, as_count, as_seconds
from ..judging.folder_referee import FolderReferee
from ..judging.referee import Referee
from ..launcher.launchers import Launchers
from ..launcher.process import Run
from ..launcher.running import Solution, fault_of, run_program
from ..problem import Problem, find_problems
from ..submission import Submission
from ..suite.fixed import Case, stored_cases

SUMMARY = "time solutions beside a program that only reads and writes"
HEADINGS = [
    "problem", "program", "ms", "floor ms", "ratio", "MiB", "of time", "of memory", "10x size",
    "short.c",
]
FEWEST_ROUNDS = 3


@dataclass
class Entry:
    """One program on one input, and its timed runs."""

    solution: Solution
    data: bytes
    verdict: Verdict = Verdict.AC
    runs: list[Run] = field(default_factory=list)

    def milliseconds(self) -> float:
        return 1000 * median(run.wall_seconds for run in self.runs)

    def times_slower_than(self, other: Entry) -> float:
        """Returns the median ratio of wall times by round, so that a slow spell hits both sides."""
        return median(a.wall_seconds / b.wall_seconds for a, b in zip(self.runs, other.runs))

    def compared_with(self, other: Entry) -> str:
        """Returns that ratio, or the verdict of a program that was not timed."""
        if not self.runs:
            return self.verdict.value
        return f"{self.times_slower_than(other):.1f}x"


def _floor(output_size: int) -> Solution:
    """Builds floor.c, linked dynamically as the solutions are here, so that it starts no faster."""
    path = compile_source(JUDGE / "floor.c", [*C.compiler(), *STRICT_C99], announce=True).path
    return Solution(Program(path, command=(str(path), str(output_size))), GENEROUS)


def _case(problem: Problem, scale: int) -> Case:
    """Returns the benchmark's input, with its answer if it is a stored case."""
    text = problem.benchmark(scale)
    stored = {case.text: case for case in stored_cases(problem)}
    return stored.get(text, Case("bench", text))


def _judge_past_bounds(referee: Referee, solution: Solution, case: Case) -> tuple[Verdict, bytes]:
    """Judges an input that is larger than the statement allows. A checker still works there, but a
    brute force may not."""
    run = referee.run(solution, encode(case.text))
    fault = fault_of(run, solution.limits)
    if fault:
        return fault.verdict, run.output
    if not referee.problem.has_checker:
        note(f"{referee.problem.name} has no checker, so no output is checked past its bounds")
        return Verdict.AC, run.output
    return referee.check(case, run.output)[0], run.output


def _judge_once(referee: Referee, solution: Solution, case: Case, scale: int) -> tuple[Entry, int]:
    """Judges the solution before it is timed. Returns its entry and the size of its output."""
    if scale == 1:
        result = referee.judge(solution, case)
        verdict, output = result.verdict, result.output
    else:
        verdict, output = _judge_past_bounds(referee, solution, case)
    return Entry(replace(solution, limits=GENEROUS), encode(case.text), verdict), len(output)


def _time_interleaved(launchers: Launchers, entries: list[Entry], seconds: float) -> None:
    deadline = time.monotonic() + seconds
    rng = Random(0)
    while len(entries[0].runs) < FEWEST_ROUNDS or time.monotonic() < deadline:
        for entry in rng.sample(entries, len(entries)):  # no entry always follows the same one
            run = run_program(launchers, entry.solution, entry.data)
            entry.runs.append(replace(run, output=b""))  # kept, outputs would fill the memory


def _figures(
    problem: Problem, entry: Entry, larger: Entry, floor: Entry, short: Entry | None
) -> list[str]:
    if entry.verdict is not Verdict.AC:
        return [entry.verdict.value] + ["-"] * 7
    kib = max(run.kib for run in entry.runs)
    short_ratio = "-"
    if short:
        short_ratio = short.compared_with(entry)
    return [
        f"{entry.milliseconds():.2f}",
        f"{floor.milliseconds():.2f}",
        f"{entry.times_slower_than(floor):.2f}",
        f"{kib / 1024:.1f}",
        f"{entry.milliseconds() / 1000 / problem.limits.seconds:.1%}",
        f"{kib / problem.limits.memory_kib:.1%}",
        larger.compared_with(entry),
        short_ratio,
    ]


def _bench_problem(
    problem: Problem, source: Path | None, scale: int, seconds: float
) -> list[tuple[list[str], Verdict]]:
    sources = list(dict.fromkeys([None, source]))  # None is main.c
    cases = _case(problem, scale), _case(problem, 10 * scale)
    limits = replace(GENEROUS, seconds=10 * scale * max(problem.limits.seconds, 1))
    pairs, output_sizes, short = [], [], None
    with Launchers() as launchers:
        referee = FolderReferee(problem, launchers)
        for each in sources:
            solution = replace(Submission(each, static=False).build(problem), limits=limits)
            entry, output_size = _judge_once(referee, solution, cases[0], scale)
            larger = entry
            if entry.verdict is Verdict.AC:
                larger, _ = _judge_once(referee, solution, cases[1], 10 * scale)
            pairs.append((entry, larger))
            output_sizes.append(output_size)
        entries, path = list(chain(*pairs)), problem.folder / "short.c"
        if path.exists():  # its arrays hold no larger input
            solution = replace(Submission(path, static=False).build(problem), limits=limits)
            short, _ = _judge_once(referee, solution, cases[0], scale)
            entries.append(short)
        floor = Entry(_floor(output_sizes[0]), pairs[0][0].data)
        right = [entry for entry in entries if entry.verdict is Verdict.AC]
        _time_interleaved(launchers, [floor, *right], seconds)
    rows = []
    for each, (entry, larger) in zip(sources, pairs):
        name = Submission(each).source_for(problem).name
        figures = _figures(problem, entry, larger, floor, short)
        rows.append(([problem.label, name, *figures], entry.verdict))
    return rows


def add_arguments(parser: ArgumentParser) -> None:
    add_problems(parser)
    add_source(parser)
    parser.add_argument(
        "--seconds", type=as_seconds, metavar="S", default=3, help="for each problem (default: 3)"
    )
    parser.add_argument(
        "--scale", type=as_count, metavar="N", default=1, help="times the largest legal input"
    )


def main(args: Namespace) -> int:
    source, names = split_source("bench", args.source, args.problems)
    scale, seconds = args.scale, args.seconds
    if source and not names:
        raise JudgeError("--source needs a PROBLEM to judge it on (with make: P=...)")
    rows = []
    with Progress() as progress:
        for problem in find_problems(names):
            progress.show(f"timing {problem.label}")
            rows += _bench_problem(problem, source, scale, seconds)
    print(table([HEADINGS, *(cells for cells, _ in rows)], text_columns=2))
    return exit_status(verdict for _, verdict in rows)
