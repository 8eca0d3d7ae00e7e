"""The `stress` command: random cases until one fails, then the smallest form of that one."""
from __future__ import annotations

import itertools
import json
import sys
import time
from argparse import ArgumentParser, Namespace
from contextlib import closing
from dataclasses import dataclass
from random import Random, randrange

from ..build import CompileError
from ..judging import Judge, Result, Solution
from ..launcher import Launchers
from ..parallel import in_order
from ..paths import command_name
from ..problem import Problem
from ..report import save_failure
from ..shrink import shrink
from ..submission import Submission, shell_line
from ..suite import Case, generated_case, nearest_size
from ..terminal import Progress, paint_verdict
from ..text import plural, printable
from ..verdict import Verdict, exit_status
from ._options import add_judging, as_count, as_seconds, problems_from, submission_from

SUMMARY = "try random cases until one fails, then shrink it"
SEARCH_SECONDS = 5
TINY, MIDDLING = 8, 100


@dataclass(frozen=True)
class Plan:
    seed: int
    cases: int | None = None
    seconds: float | None = None
    max_size: int | None = None
    shrink_seconds: float = 10
    jobs: int | None = None


def case_number(problem: Problem, plan: Plan, number: int) -> Case:
    """Depends on the seed and the number alone. A round is one case from each generator; most
    rounds are tiny, but the fourth is middling and the sixth the largest."""
    kinds = list(problem.shape.GENERATORS)
    round_number, turn = divmod(number, len(kinds))
    rng = Random(f"{plan.seed} {number}")
    largest = min(problem.shape.SIZES[-1], plan.max_size or problem.shape.SIZES[-1])
    if round_number % 200 == 5:
        size = largest
    elif round_number % 200 == 105:
        size = rng.randint(1, largest)
    elif round_number % 10 == 3:
        size = rng.randint(min(TINY, largest), min(MIDDLING, largest))
    else:
        size = rng.randint(1, min(TINY, largest))
    return generated_case(problem, kinds[turn], nearest_size(problem, size), rng.getrandbits(32))


def search(problem: Problem, solution: Solution, plan: Plan) -> tuple[int, Result | None]:
    """Returns how many cases were judged, and the last of them if it failed."""
    count = 0
    numbers = itertools.count() if plan.cases is None else range(plan.cases)
    with Launchers() as launchers, Progress() as progress:
        judge = Judge(problem, launchers)
        started = time.monotonic()
        with closing(in_order(
            lambda number: judge.judge(solution, case_number(problem, plan, number)),
            numbers, plan.jobs,
        )) as results:
            for count, result in enumerate(results, 1):
                if result.verdict is not Verdict.AC:
                    return count, result
                if plan.seconds is not None and time.monotonic() - started > plan.seconds:
                    break
                progress.show(f"{problem.name}: {plural(count, 'case')}")
    return count, None


def _repeat_command(problem: Problem, submission: Submission, plan: Plan, count: int) -> str:
    words = [command_name(), "stress", problem.address, *submission.flags()]
    words += ["--seed", str(plan.seed), "--cases", str(count)]
    return shell_line(words + (["--max-size", str(plan.max_size)] if plan.max_size else []))


@dataclass(frozen=True)
class Outcome:
    verdict: Verdict
    cases: int
    story: str
    text: str | None = None


def _stress_problem(problem: Problem, submission: Submission, plan: Plan) -> Outcome:
    try:
        solution = submission.build(problem)
    except CompileError as error:
        return Outcome(Verdict.CE, 0, f"\n{error.words}")
    started = time.monotonic()
    count, failure = search(problem, solution, plan)
    if failure is None:
        elapsed = time.monotonic() - started
        story = f" on {plural(count, 'case')} in {elapsed:.1f} s (seed {plan.seed})"
        return Outcome(Verdict.AC, count, story)
    story = f" on case {count} (seed {plan.seed})"
    with Launchers() as launchers:
        judge = Judge(problem, launchers)
        smallest, finished = failure, True
        if failure.verdict is not Verdict.FAIL:
            smallest, finished = shrink(judge, solution, failure, plan.shrink_seconds, plan.jobs)
        before, after = len(failure.case.text), len(smallest.case.text)
        if after < before:
            story += f", shrunk from {before:,} to {after:,} bytes"
        if not finished:
            story += "; a longer --shrink-seconds may shrink it further"
        story += f"\n{save_failure(judge, smallest)}"
    story += f"\nrepeat: {_repeat_command(problem, submission, plan, count)}"
    return Outcome(failure.verdict, count, story, smallest.case.text)


def add_arguments(parser: ArgumentParser) -> None:
    add_judging(parser)
    parser.add_argument("--seed", type=int, metavar="N", help="default: a new one, printed")
    parser.add_argument(
        "--seconds", type=as_seconds, metavar="S",
        help=f"stop after this long (default: {SEARCH_SECONDS}, unless --cases is given)",
    )
    parser.add_argument("--cases", type=as_count, metavar="N", help="stop after this many")
    parser.add_argument("--max-size", type=as_count, metavar="N", help="make no larger case")
    parser.add_argument(
        "--shrink-seconds", type=as_seconds, metavar="S", default=Plan.shrink_seconds,
        help="default: %(default)s",
    )


def _plan(args: Namespace) -> Plan:
    seed = randrange(10**6) if args.seed is None else args.seed
    seconds = args.seconds or (None if args.cases else SEARCH_SECONDS)
    return Plan(seed, args.cases, seconds, args.max_size, args.shrink_seconds, args.jobs)


def main(args: Namespace) -> int:
    problems, submission = problems_from(args), submission_from(args)
    plan, as_json = _plan(args), args.json
    verdicts = []
    for problem in problems:
        outcome = _stress_problem(problem, submission, plan)
        verdicts.append(outcome.verdict)
        if as_json:
            print(json.dumps({
                "problem": problem.name, "seed": plan.seed, "cases": outcome.cases,
                "verdict": outcome.verdict.value, "input": outcome.text,
            }), flush=True)
        if not as_json or outcome.verdict is Verdict.CE:
            print(
                f"{printable(problem.name)}: {paint_verdict(outcome.verdict)}{outcome.story}",
                file=sys.stderr if as_json else sys.stdout, flush=True,
            )
    return exit_status(verdicts)
