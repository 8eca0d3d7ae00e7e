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
from ...diagnosis.hints import explain_compile_error
from ...judging.evaluation import SubmissionCompileError, start_evaluation
from ...launcher.helper import Helper, Role
from ...launcher.launchers import Launchers
from ...problem import Problem
from ...problem.base import BaseProblem
from ...submission import VariantUse, Submission
from ...suite.fixed import Case
from ...suite.generator import CustomGenerator
from .._selection import given_cases, problems_from
from .._options import add_judging, as_count, as_seconds, as_argv, submission_from
from .stress_test import StressTest, Outcome
from .search import Budget
from .case_sources import FolderCases, GeneratedCases, GivenCases, CaseSource

SUMMARY = "try random cases until one fails, then shrink it"
SEARCH_SECONDS = 5


def _case_source(
    problem: BaseProblem, budget: Budget, given: list[Case], generator: CustomGenerator | None, lenient: bool
) -> CaseSource:
    if given:
        return GivenCases(problem, budget, given, generator.flags if generator else [])
    if generator:
        return GeneratedCases(problem, budget, generator, lenient)
    assert isinstance(problem, Problem), "the arguments have been checked"
    return FolderCases(problem, budget)


def _stress(
    problem: BaseProblem, submission: Submission, budget: Budget, given: list[Case], args: Namespace
) -> Outcome:
    time_limit = submission.stated_limits(problem).seconds
    helper = Helper(Role.GENERATOR, args.gen, time_limit) if args.gen else None
    with Launchers() as launchers:
        try:
            evaluation = start_evaluation(problem, submission, launchers, args.jobs)
        except SubmissionCompileError as error:
            diagnostics = explain_compile_error(error)
            return Outcome(Verdict.CE, 0, f"\n{diagnostics}", stderr_text=diagnostics)
        evaluation.referee.build_tools()
        submission.announce_allowance(problem, evaluation.solution)
        generator = CustomGenerator(helper, launchers, args.gen_args) if helper else None
        source = _case_source(problem, budget, given, generator, args.lenient)
        return StressTest(problem, evaluation, source, budget, generator).run()


def add_arguments(parser: ArgumentParser) -> None:
    add_judging(parser, VariantUse.EXPLAIN)
    parser.add_argument(
        "--gen", type=user_path, metavar="FILE", help="is given a seed, and prints an input"
    )
    parser.add_argument(
        "--gen-args", type=as_argv, metavar="WORDS", help="its arguments (default: {seed})"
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
    problems, submission = problems_from(args), submission_from(args)
    if not isinstance(problems[0], Problem) and submission.variant_use is VariantUse.EXPLAIN:
        submission = replace(submission, variant_use=VariantUse.WARN)
    given = given_cases(problems[0], args)
    budget = _budget(args, given)
    verdicts = []
    for problem in problems:
        outcome = _stress(problem, submission, budget, given, args)
        verdicts.append(outcome.verdict)
        if args.json:
            print(json.dumps({
                "problem": problem.name, "seed": budget.seed, "cases": outcome.cases,
                "verdict": outcome.verdict.value, "input": outcome.text,
            }), flush=True)
            print(outcome.stderr_text, end="\n" if outcome.stderr_text else "", file=sys.stderr)
        else:
            heading = f"{printable(problem.label)}: {paint_verdict(outcome.verdict)}"
            print(heading + outcome.report, flush=True)
        if outcome.interrupted:
            raise KeyboardInterrupt
    return exit_status(verdicts)
