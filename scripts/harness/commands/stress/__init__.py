"""The `stress` command: random cases until one fails, then the smallest form of that one."""
from __future__ import annotations

import json
import sys
from argparse import ArgumentParser, Namespace
from dataclasses import replace
from random import randrange

from ...base.messages import collecting_warnings
from ...base.paths import display_path, user_path
from ...base.terminal import paint_verdict
from ...base.text import printable
from ...base.verdict import Verdict, exit_status
from ...diagnosis.hints import explain_compile_error
from ...judging.evaluation import SubmissionCompileError, start_evaluation
from ...launcher.helper import Helper, Role
from ...launcher.launchers import Launchers
from ...problem import Problem, find_problems
from ...problem.base import BaseProblem
from ...submission import VariantUse, Submission
from ...suite.generator import CustomGenerator
from ...suite.test_directory import TestFiles
from .._options import (
    OneFile, add_judging, add_source, as_argv, as_count, as_seconds, submission_from,
)
from .._selection import check_arguments, custom_problem, given_tests, is_custom
from .case_sources import CaseSource, FolderCases, GeneratedCases, GivenCases
from .search import SHRINK_SECONDS, Budget
from .stress_test import Outcome, StressTest

SUMMARY = "try random cases until one fails, then shrink it"
SEARCH_SECONDS = 5


def _case_source(
    problem: BaseProblem, budget: Budget, tests: list[TestFiles],
    generator: CustomGenerator | None, lenient: bool,
) -> CaseSource:
    if tests:
        return GivenCases(problem, budget, tests, lenient, generator.flags if generator else [])
    if generator:
        return GeneratedCases(problem, budget, generator, lenient)
    assert isinstance(problem, Problem), "the arguments have been checked"
    return FolderCases(problem, budget)


def _stress(
    problem: BaseProblem, submission: Submission, budget: Budget, tests: list[TestFiles],
    args: Namespace,
) -> Outcome:
    time_limit = submission.stated_limits(problem).seconds
    helper = Helper(Role.GENERATOR, args.gen, time_limit) if args.gen else None
    with Launchers() as launchers:
        try:
            evaluation = start_evaluation(problem, submission, launchers, args.jobs)
        except SubmissionCompileError as error:
            return Outcome(Verdict.CE, 0, f"\n{explain_compile_error(error)}")
        evaluation.referee.build_tools()
        submission.announce_allowance(problem, evaluation.solution)
        generator = CustomGenerator(helper, launchers, args.gen_args) if helper else None
        source = _case_source(problem, budget, tests, generator, args.lenient)
        return StressTest(evaluation, source, budget, generator).run()


def add_arguments(parser: ArgumentParser) -> None:
    add_source(parser)
    add_judging(parser, VariantUse.EXPLAIN)
    parser.add_argument(
        "--gen", type=user_path, metavar="FILE", action=OneFile,
        help="is given a seed, and prints an input"
    )
    parser.add_argument(
        "--gen-args", type=as_argv, metavar="ARGS", help="its arguments (default: {seed})"
    )
    parser.add_argument("--seed", type=int, metavar="N", help="default: a new one, printed")
    parser.add_argument(
        "--seconds", type=as_seconds, metavar="S",
        help=f"stop after this long (default: {SEARCH_SECONDS}, unless --cases is given)",
    )
    parser.add_argument("--cases", type=as_count, metavar="N", help="stop after this many")
    parser.add_argument("--max-size", type=as_count, metavar="N", help="make no larger case")
    parser.add_argument(
        "--shrink-seconds", type=as_seconds, metavar="S", default=SHRINK_SECONDS,
        help="default: %(default)s",
    )


def _budget(args: Namespace, tests: list[TestFiles]) -> Budget:
    seed = randrange(10**6) if args.seed is None else args.seed
    if tests:
        return Budget(seed, len(tests), None, args.max_size, args.shrink_seconds)
    seconds = args.seconds or (None if args.cases else SEARCH_SECONDS)
    return Budget(seed, args.cases, seconds, args.max_size, args.shrink_seconds)


def main(args: Namespace) -> int:
    check_arguments(args)
    problems: list[BaseProblem] = [] if is_custom(args) else [*find_problems(args.problems)]
    submission, (tests, remark) = submission_from(args), given_tests(args)
    if is_custom(args) and submission.variant_use is VariantUse.EXPLAIN:
        submission = replace(submission, variant_use=VariantUse.WARN)
    budget, verdicts = _budget(args, tests), []
    for problem in problems or [custom_problem(args, args.source)]:
        with collecting_warnings() as warnings:
            outcome = _stress(problem, submission, budget, tests, args)
        verdicts.append(outcome.verdict)
        report = f"{printable(problem.label)}: {paint_verdict(outcome.verdict)}{outcome.report}"
        if remark and outcome.verdict is Verdict.AC:
            report += f"; {remark}"
        if args.json:
            print(json.dumps({
                "problem": problem.name, "seed": budget.seed, "cases": outcome.cases,
                "verdict": outcome.verdict.value, "input": outcome.text,
                "source": display_path(submission.source_for(problem)),
                "warnings": warnings + outcome.warnings,
            }), flush=True)
        if not (args.json and outcome.verdict is Verdict.AC):
            print(report, file=sys.stderr if args.json else sys.stdout, flush=True)
        if outcome.interrupted:
            raise KeyboardInterrupt
    return exit_status(verdicts)
