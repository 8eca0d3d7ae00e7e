"""The `stress` command: random cases until one fails, then the smallest form of that one."""
from __future__ import annotations

import json
import sys
import time
from argparse import ArgumentParser, Namespace
from dataclasses import dataclass
from functools import partial
from random import randrange

from ..build import CompileError
from ..diagnosis.elsewhere import measured_warnings
from ..diagnosis.failure import diagnose
from ..diagnosis.habits import explain_compile_error
from ..judging import Result
from ..launcher import Launchers
from ..paths import nearby
from ..problem import Problem
from ..report import describe_failure, input_flags, labelled, save_input
from ..search import Plan, case_number, search
from ..shrink import FolderShrinker, Shrinker
from ..submission import Sanitize, Submission
from ..suite import Case, ordinary_case
from ..terminal import note, paint_verdict
from ..text import plural, printable
from ..trial import Trial, start_trial
from ..verdict import Verdict, exit_status
from ._options import add_judging, as_count, as_seconds, cases_from, problems_from, submission_from

SUMMARY = "try random cases until one fails, then shrink it"
SEARCH_SECONDS = 5


@dataclass(frozen=True)
class Outcome:
    verdict: Verdict
    cases: int
    story: str
    text: str | None = None
    aside: str = ""  # what JSON has no field for
    interrupted: bool = False


def _repeat_flags(problem: Problem, plan: Plan, given: list[Case], count: int) -> list[str]:
    flags = ["--seed", str(plan.seed)]
    if given:
        case = given[count - 1]
        path = nearby(save_input(problem, case)) if case.name.startswith("-") else case.name
        flags += input_flags(path, case)
    else:
        flags += ["--cases", str(count)]
    return [*flags, "--max-size", str(plan.max_size)] if plan.max_size else flags


def _shrunk(shrinker: Shrinker, seconds: float, is_given: bool) -> tuple[Result, str, bool]:
    """Returns the smallest failure, how it was reached, and whether Ctrl-C cut that short."""
    first, interrupted, ending = shrinker.smallest, False, ""
    try:
        if not shrinker.run(seconds):
            ending = "; a longer --shrink-seconds may shrink it further"
    except KeyboardInterrupt:
        interrupted, ending = True, "; shrinking was interrupted"
    smallest = shrinker.smallest
    before, after = len(first.case.text), len(smallest.case.text)
    story = f", shrunk from {before:,} to {after:,} bytes" if after < before else ""
    if is_given and smallest.case.name != first.case.name:
        story += " by way of a fresh case"
    return smallest, story + ending, interrupted


def _stress(trial: Trial, problem: Problem, plan: Plan, given: list[Case]) -> Outcome:
    started = time.monotonic()

    def make(number: int) -> Case:
        return given[number] if given else case_number(problem, plan, number)

    count, failure = search(trial, make, plan)
    if failure is None:
        story = f" on {plural(count, 'case')} in {time.monotonic() - started:.1f} s"
        return Outcome(Verdict.AC, count, story + ("" if given else f" (seed {plan.seed})"))
    story = f" on {printable(failure.case.name)}" if given else f" on case {count}"
    if given and not failure.case.text and failure.case.fault:
        return Outcome(Verdict.FAIL, count, f"{story}: {failure.message}", aside=failure.message)
    smallest, way, interrupted = failure, "", False
    if failure.verdict is not Verdict.FAIL:
        shrinker = FolderShrinker(trial, failure, problem, plan.seed, plan.max_size)
        smallest, way, interrupted = _shrunk(shrinker, plan.shrink_seconds, bool(given))
    save_input(problem, smallest.case)  # explaining takes a while, and may be interrupted too
    diagnosis = diagnose(trial, smallest, partial(ordinary_case, problem), at_once=interrupted)
    flags = _repeat_flags(problem, plan, given, count)
    repeat = trial.submission.command("stress", problem, *flags)
    story += f" (seed {plan.seed}){way}\n{describe_failure(problem, diagnosis)}\nrepeat: {repeat}"
    aside = labelled([("reason", smallest.message), *diagnosis.remarks])
    return Outcome(failure.verdict, count, story, smallest.case.text, aside, interrupted)


def _stress_problem(
    problem: Problem, submission: Submission, plan: Plan, given: list[Case], jobs: int | None
) -> Outcome:
    with Launchers() as launchers:
        try:
            trial = start_trial(problem, submission, launchers, jobs)
        except CompileError as error:
            if error.source != submission.source_for(problem):
                raise
            words = explain_compile_error(error.source, error.words)
            return Outcome(Verdict.CE, 0, f"\n{words}", aside=words)
        submission.announce_allowance(problem, trial.solution)
        outcome = _stress(trial, problem, plan, given)
    for warning in measured_warnings(trial):
        note(f"warning: {warning}")
    return outcome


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
        return Plan(seed, len(given), None, args.max_size, args.shrink_seconds)
    seconds = args.seconds or (None if args.cases else SEARCH_SECONDS)
    return Plan(seed, args.cases, seconds, args.max_size, args.shrink_seconds)


def main(args: Namespace) -> int:
    problems, submission = problems_from(args), submission_from(args)
    given = cases_from(args, problems)
    plan = _plan(args, given)
    verdicts = []
    for problem in problems:
        outcome = _stress_problem(problem, submission, plan, given, args.jobs)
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
