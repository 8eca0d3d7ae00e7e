"""The `stress` command: random cases until one fails, then the smallest form of that one."""
from __future__ import annotations

import itertools
import json
import sys
import time
from argparse import ArgumentParser, Namespace
from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass
from random import Random, randrange

from ..build import CompileError
from ..judging import Judge, Result, Solution
from ..launcher import Launchers
from ..parallel import in_order
from ..paths import nearby
from ..problem import Problem
from ..report import command_for, labelled, remarks_on, save_failure, save_input
from ..shrink import Shrinker
from ..submission import Sanitize, Submission
from ..suite import DEEP, TINY, Case, generated_case, nearest_size, size_between, varied_kinds
from ..swarm import log_between
from ..terminal import Progress, paint_verdict
from ..text import plural, printable
from ..verdict import Verdict, exit_status
from ._options import add_judging, as_count, as_seconds, cases_from, problems_from, submission_from

SUMMARY = "try random cases until one fails, then shrink it"
SEARCH_SECONDS = 5
MIDDLING = 100
LARGE_EVERY, FIRST_LARGE = 250, 19  # in cases


@dataclass(frozen=True)
class Plan:
    seed: int
    cases: int | None = None
    seconds: float | None = None
    max_size: int | None = None
    shrink_seconds: float = 10
    jobs: int | None = None
    given: Sequence[Case] = ()  # in place of random cases


def case_number(problem: Problem, plan: Plan, number: int) -> Case:
    """Depends on the seed and the number alone."""
    if plan.given:
        return plan.given[number]
    rng = Random(f"{plan.seed} {number}")
    largest = min(problem.shape.SIZES[-1], plan.max_size or problem.shape.SIZES[-1])
    kinds, (turn, place) = varied_kinds(problem), divmod(number, LARGE_EVERY)
    if place == FIRST_LARGE:
        kinds, size = list(problem.shape.GENERATORS), largest
    elif place == FIRST_LARGE + LARGE_EVERY // 2:
        size = max(log_between(rng, 1, largest) for _ in range(3))
    else:
        least, most = rng.choices([(1, TINY), (TINY, DEEP), (DEEP, MIDDLING)], [8, 11, 1])[0]
        turn, size = number, size_between(problem, rng, least, min(most, largest))
    kind = kinds[turn % len(kinds)]
    return generated_case(problem, kind, nearest_size(problem, size), rng.getrandbits(32))


def search(problem: Problem, solution: Solution, plan: Plan) -> tuple[int, Result | None]:
    """Returns how many cases were judged, and the last of them if it failed."""
    count = 0
    numbers = itertools.count() if plan.cases is None else range(plan.cases)
    with Launchers() as launchers, Progress() as progress:
        judge = Judge(problem, launchers)
        started = time.monotonic()
        with closing(in_order(
            lambda number: judge.judge(solution, case_number(problem, plan, number)),
            numbers, plan.jobs, queued_per_worker=32,
        )) as results:
            for count, result in enumerate(results, 1):
                if result.verdict is not Verdict.AC:
                    return count, result
                if plan.seconds is not None and time.monotonic() - started > plan.seconds:
                    break
                progress.show(f"{problem.label}: {plural(count, 'case')}")
    return count, None


def _repeat_command(problem: Problem, submission: Submission, plan: Plan, count: int) -> str:
    flags = ["--seed", str(plan.seed)]
    if plan.given:
        case = plan.given[count - 1]
        path = nearby(save_input(problem, case)) if case.name.startswith("-") else case.name
        flags += ["--input", path, *["--lenient"] * case.lenient]
    else:
        flags += ["--cases", str(count)]
        flags += ["--max-size", str(plan.max_size)] if plan.max_size else []
    return command_for("stress", problem, submission, *flags)


@dataclass(frozen=True)
class Outcome:
    verdict: Verdict
    cases: int
    story: str
    text: str | None = None
    aside: str = ""  # what JSON has no field for
    interrupted: bool = False


def _shrunk(
    problem: Problem, solution: Solution, plan: Plan, failure: Result
) -> tuple[Result, str, bool]:
    """Returns the smallest failure, how it was reached, and whether Ctrl-C cut that short."""
    with Launchers() as launchers:
        shrinker = Shrinker(Judge(problem, launchers), solution, failure, plan.jobs)
        interrupted, ending = False, ""
        try:
            if not shrinker.run(plan.shrink_seconds, plan.seed):
                ending = "; a longer --shrink-seconds may shrink it further"
        except KeyboardInterrupt:
            interrupted, ending = True, "; shrinking was interrupted"
    smallest = shrinker.smallest
    before, after = len(failure.case.text), len(smallest.case.text)
    story = f", shrunk from {before:,} to {after:,} bytes" if after < before else ""
    if plan.given and smallest.case.name != failure.case.name:
        story += " by way of a fresh case"
    return smallest, story + ending, interrupted


def _stress_problem(problem: Problem, submission: Submission, plan: Plan) -> Outcome:
    try:
        solution = submission.build(problem)
    except CompileError as error:
        return Outcome(Verdict.CE, 0, f"\n{error.words}", aside=error.words)
    submission.announce_terms(problem, solution)
    started = time.monotonic()
    count, failure = search(problem, solution, plan)
    if failure is None:
        story = f" on {plural(count, 'case')} in {time.monotonic() - started:.1f} s"
        return Outcome(Verdict.AC, count, story + ("" if plan.given else f" (seed {plan.seed})"))
    story = f" on {printable(failure.case.name)}" if plan.given else f" on case {count}"
    if failure.case.fault:
        return Outcome(Verdict.FAIL, count, f"{story}: {failure.message}", aside=failure.message)
    smallest, way, interrupted = failure, "", False
    if failure.verdict is not Verdict.FAIL:
        smallest, way, interrupted = _shrunk(problem, solution, plan, failure)
    save_input(problem, smallest.case)  # explaining takes a while, and may be interrupted too
    with Launchers() as launchers:
        judge = Judge(problem, launchers)
        remarks = {} if interrupted else remarks_on(judge, submission, solution, smallest)
        story += f" (seed {plan.seed}){way}\n{save_failure(judge, smallest, remarks)}"
    story += f"\nrepeat: {_repeat_command(problem, submission, plan, count)}"
    aside = labelled(remarks)
    return Outcome(failure.verdict, count, story, smallest.case.text, aside, interrupted)


def add_arguments(parser: ArgumentParser) -> None:
    add_judging(parser, Sanitize.LATER)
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


def _plan(args: Namespace, given: list[Case]) -> Plan:
    seed = randrange(10**6) if args.seed is None else args.seed
    if given:
        return Plan(seed, len(given), None, None, args.shrink_seconds, args.jobs, given)
    seconds = args.seconds or (None if args.cases else SEARCH_SECONDS)
    return Plan(seed, args.cases, seconds, args.max_size, args.shrink_seconds, args.jobs)


def main(args: Namespace) -> int:
    problems, submission = problems_from(args), submission_from(args)
    plan = _plan(args, cases_from(args, problems))
    verdicts = []
    for problem in problems:
        outcome = _stress_problem(problem, submission, plan)
        verdicts.append(outcome.verdict)
        if args.json:
            print(json.dumps({
                "problem": problem.name, "seed": plan.seed, "cases": outcome.cases,
                "verdict": outcome.verdict.value, "input": outcome.text,
            }), flush=True)
            print(outcome.aside, end="\n" if outcome.aside else "", file=sys.stderr)
        else:
            heading = f"{printable(problem.label)}: {paint_verdict(outcome.verdict)}"
            print(heading + outcome.story, flush=True)
        if outcome.interrupted:
            raise KeyboardInterrupt
    return exit_status(verdicts)
