"""The `stress` command: random cases until one fails, then the smallest form of that one."""
from __future__ import annotations

import json
import sys
from argparse import ArgumentParser, Namespace
from dataclasses import replace
from random import randrange

from ...base.paths import user_path
from ...base.terminal import paint_verdict
from ...base.text import printable
from ...base.verdict import Verdict, exit_status
from ...diagnosis.habits import explain_compile_error
from ...judging.trial import SubmissionCompileError, start_trial
from ...launcher.helper import Helper, Role
from ...launcher.launchers import Launchers
from ...submission import SecondBuildUse, Submission
from ...suite.fixed import Case
from ...suite.generator import OwnGenerator
from .._choosing import kinds_from
from .._kinds import Kind
from .._options import add_judging, as_count, as_seconds, as_words, submission_from
from .hunt import Hunt, Outcome
from .search import Budget
from .supply import FolderCases, GeneratedCases, GivenCases, Supply

SUMMARY = "try random cases until one fails, then shrink it"
SEARCH_SECONDS = 5


def _supply(
    kind: Kind, budget: Budget, given: list[Case], generator: OwnGenerator | None, lenient: bool
) -> Supply:
    if given:
        return GivenCases(kind.problem, budget, given, generator.flags if generator else [])
    if generator:
        return GeneratedCases(kind, budget, generator, lenient)
    assert kind.folder, "the arguments have been checked"
    return FolderCases(kind.folder, budget)


def _stress(
    kind: Kind, submission: Submission, budget: Budget, given: list[Case], args: Namespace
) -> Outcome:
    time_limit = submission.stated_limits(kind.problem).seconds
    helper = Helper(Role.GENERATOR, args.gen, time_limit) if args.gen else None
    with Launchers() as launchers:
        try:
            trial = start_trial(kind.referee(launchers), submission, args.jobs)
        except SubmissionCompileError as error:
            words = explain_compile_error(error)
            return Outcome(Verdict.CE, 0, f"\n{words}", aside=words)
        trial.referee.build_tools()
        submission.announce_allowance(kind.problem, trial.solution)
        generator = OwnGenerator(helper, launchers, args.gen_args) if helper else None
        supply = _supply(kind, budget, given, generator, args.lenient)
        return Hunt(kind, trial, supply, budget, generator).run()


def add_arguments(parser: ArgumentParser) -> None:
    add_judging(parser, SecondBuildUse.EXPLAIN)
    parser.add_argument(
        "--gen", type=user_path, metavar="FILE", help="is given a seed, and prints an input"
    )
    parser.add_argument(
        "--gen-args", type=as_words, metavar="WORDS", help="its arguments (default: {seed})"
    )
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
    kinds, submission = kinds_from(args), submission_from(args)
    if not kinds[0].folder and submission.second_build is SecondBuildUse.EXPLAIN:
        submission = replace(submission, second_build=SecondBuildUse.WARN)
    given = kinds[0].given(args.inputs)
    budget = _budget(args, given)
    verdicts = []
    for kind in kinds:
        problem, outcome = kind.problem, _stress(kind, submission, budget, given, args)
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
