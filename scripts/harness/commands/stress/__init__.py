"""The `stress` command: random cases until one fails, then the smallest form of that one."""
from __future__ import annotations

import json
import sys
import time
from argparse import ArgumentParser, Namespace
from dataclasses import dataclass, replace
from random import randrange

from ...base.terminal import note, paint_verdict
from ...base.text import plural, printable
from ...base.verdict import Verdict, exit_status
from ...diagnosis.after_ac import first_finding, measured_warnings
from ...diagnosis.failure import diagnose
from ...judging.referee import Result
from ...judging.trial import SubmissionCompileError, Trial, start_trial
from ...launcher.helper import Helper
from ...launcher.launchers import Launchers
from ...problem.own import OwnProblem
from ...problem.task import Task
from ...shrink.shrinker import Shrinker
from ...submission import Sanitize, Submission
from ...suite.cases import Case
from ...suite.generator import OwnGenerator
from .._options import add_judging, as_count, as_seconds, cases_from, submission_from
from .._own_files import add_own_files, tasks_from
from .._report import describe_failure, describe_finding, labelled, save_input
from .search import Budget, search
from .supply import Supply

SUMMARY = "try random cases until one fails, then shrink it"
SEARCH_SECONDS = 5
SECOND_LOOK_CASES = 20


@dataclass(frozen=True)
class Outcome:
    verdict: Verdict
    cases: int
    story: str
    text: str | None = None
    aside: str = ""  # what JSON has no field for
    interrupted: bool = False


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


def _passed(supply: Supply, count: int, seconds: float) -> Outcome:
    sameness = supply.sameness()
    if sameness:
        return Outcome(Verdict.FAIL, count, f": {sameness}", aside=sameness)
    if supply.lack_of_variety(count):
        note(f"warning: {supply.lack_of_variety(count)}")
    seed = "" if supply.given else f" (seed {supply.budget.seed})"
    return Outcome(Verdict.AC, count, f" on {plural(count, 'case')} in {seconds:.1f} s{seed}")


def _second_look(trial: Trial, supply: Supply, count: int) -> str:
    """The warning that `test` would give, for a problem that `test` does not know."""
    if trial.submission.sanitize is not Sanitize.WARN or not (trial.unfriendly or trial.narrow):
        return ""
    results = trial.results(supply.case, range(min(count, SECOND_LOOK_CASES)))
    finding = first_finding(trial, [each for _, each in results if each.verdict is Verdict.AC])
    if not finding:
        return ""
    return describe_finding(supply.problem, trial.submission, finding, *supply.generator_flags())


def _failed(trial: Trial, supply: Supply, count: int, failure: Result) -> Outcome:
    problem, budget, is_given = supply.problem, supply.budget, bool(supply.given)
    story = f" on {printable(failure.case.name)}" if is_given else f" on case {count}"
    if is_given and not failure.case.text and failure.case.fault:
        return Outcome(Verdict.FAIL, count, f"{story}: {failure.message}", aside=failure.message)
    smallest, way, interrupted = failure, "", False
    shrinker = None if failure.verdict is Verdict.FAIL else supply.shrinker(trial, failure, count)
    if shrinker:
        smallest, way, interrupted = _shrunk(shrinker, budget.shrink_seconds, is_given)
    save_input(problem, smallest.case)  # explaining takes a while, and may be interrupted too
    diagnosis = diagnose(trial, smallest, at_once=interrupted)
    diagnosis.add("note", shrinker.advice if shrinker else "")
    flags = supply.repeat_flags(failure.case, smallest.case, count)
    repeat = trial.submission.command("stress", problem, *flags)
    story += f" (seed {budget.seed}){way}\n{describe_failure(problem, diagnosis)}\nrepeat: {repeat}"
    aside = labelled([("reason", smallest.message), *diagnosis.remarks])
    return Outcome(failure.verdict, count, story, smallest.case.text, aside, interrupted)


def _stress_problem(
    problem: Task, submission: Submission, budget: Budget, given: list[Case], args: Namespace
) -> Outcome:
    time_limit = submission.stated_limits(problem).seconds
    helper = Helper("generator", args.gen, time_limit) if args.gen else None
    with Launchers() as launchers:
        try:
            trial = start_trial(problem, submission, launchers, args.jobs)
        except SubmissionCompileError as error:
            return Outcome(Verdict.CE, 0, f"\n{error.words}", aside=error.words)
        trial.judge.build_tools()
        submission.announce_allowance(problem, trial.solution)
        generator = OwnGenerator(helper, launchers) if helper else None
        supply, started = Supply(problem, budget, given, generator, args.lenient), time.monotonic()
        count, failure = search(trial, supply.case, budget)
        if failure:
            outcome = _failed(trial, supply, count, failure)
        else:
            outcome = _passed(supply, count, time.monotonic() - started)
            finding = _second_look(trial, supply, count)
            if finding:
                print(finding, file=sys.stderr)
    for warning in measured_warnings(trial):
        note(f"warning: {warning}")
    return outcome


def add_arguments(parser: ArgumentParser) -> None:
    add_judging(parser, Sanitize.LATER)
    add_own_files(parser)
    parser.add_argument("--seed", type=int, metavar="N", help="default: a new one, printed")
    parser.add_argument(
        "--seconds", type=as_seconds, metavar="S",
        help=f"stop after this long (default: {SEARCH_SECONDS}, unless --cases is given)",
    )
    parser.add_argument("--cases", type=as_count, metavar="N", help="stop after this many")
    parser.add_argument("--max-size", type=as_count, metavar="N", help="make no larger case")
    parser.add_argument(
        "--shrink-seconds", type=as_seconds, metavar="S", default=Budget.shrink_seconds,
        help="default: %(default)s",
    )


def _budget(args: Namespace, given: list[Case]) -> Budget:
    seed = randrange(10**6) if args.seed is None else args.seed
    if given:
        return Budget(seed, len(given), None, args.max_size, args.shrink_seconds)
    seconds = args.seconds or (None if args.cases else SEARCH_SECONDS)
    return Budget(seed, args.cases, seconds, args.max_size, args.shrink_seconds)


def main(args: Namespace) -> int:
    problems, submission = tasks_from(args), submission_from(args)
    if isinstance(problems[0], OwnProblem) and submission.sanitize is Sanitize.LATER:
        submission = replace(submission, sanitize=Sanitize.WARN)
    given = cases_from(args, problems)
    budget = _budget(args, given)
    verdicts = []
    for problem in problems:
        outcome = _stress_problem(problem, submission, budget, given, args)
        verdicts.append(outcome.verdict)
        if args.json:
            print(json.dumps({
                "problem": problem.name, "seed": budget.seed, "cases": outcome.cases,
                "verdict": outcome.verdict.value, "input": outcome.text,
            }), flush=True)
            print(outcome.aside, end="\n" if outcome.aside else "", file=sys.stderr)
        else:
            heading = f"{printable(problem.label)}: {paint_verdict(outcome.verdict)}"
            print(heading + outcome.story, flush=True)
        if outcome.interrupted:
            raise KeyboardInterrupt
    return exit_status(verdicts)
