"""The `stress` command: random cases until one fails, then the smallest form of that one."""
from __future__ import annotations

import json
import math
import sys
from argparse import ArgumentParser, Namespace
from dataclasses import replace
from random import randrange

from ...base.messages import log_for_source
from ...base.paths import display_path, user_path
from ...base.terminal import paint_verdict
from ...base.text import printable
from ...base.verdict import Verdict
from ...call.arguments import sort_arguments
from ...call.flags import (
    OneFile, add_formats, add_judging, add_source, as_argv, as_count, as_seconds, submission_from,
)
from ...call.sandboxes import confined, hidden_files
from ...call.selection import select
from ...diagnosis.hints import explain_compile_error
from ...diagnosis.refusals import refusal_in_build
from ...judging.evaluation import SubmissionCompileError, start_evaluation
from ...launcher.helper import Helper, Role
from ...launcher.launchers import Launchers
from ...launcher.process import SandboxFailure
from ...problem.base import BaseProblem
from ...problem.custom import CustomProblem
from ...submission import Submission, VariantUse
from ...suite.generator import FIRST_HASHED_SEED, CustomGenerator
from ...suite.test_directory import TestFiles
from .._left_out import errors_for_left_out, finish
from .stress_test import Options, Outcome, StressTest

SUMMARY = "try random cases until one fails, then shrink it"
SEARCH_SECONDS: float = 5
SHRINK_SECONDS = 10


def _stress(
    problem: BaseProblem, submission: Submission, options: Options, args: Namespace
) -> Outcome:
    helper, generator = None, None
    if args.gen:
        helper = Helper(Role.GENERATOR, args.gen, submission.stated_limits(problem).seconds)
    with Launchers() as launchers:
        try:
            evaluation = start_evaluation(problem, submission, launchers, args.jobs)
        except SubmissionCompileError as error:
            refusal = refusal_in_build(submission.sandbox, error)
            return Outcome(Verdict.CE, 0, f"\n{explain_compile_error(error, refusal)}")
        evaluation.referee.build_tools()
        submission.announce_allowance(problem, evaluation.solution)
        if args.max_size:
            evaluation.max_size = args.max_size
        if helper:
            generator = CustomGenerator(helper, launchers, args.gen_args, args.seed)
        return StressTest(evaluation, options, generator).run()


def add_arguments(parser: ArgumentParser) -> None:
    add_source(parser)
    add_judging(parser, VariantUse.EXPLAIN)
    add_formats(parser)
    parser.add_argument(
        "--gen", type=user_path, metavar="FILE", action=OneFile,
        help="is given a seed, and prints an input"
    )
    parser.add_argument(
        "--gen-args", type=as_argv, metavar="ARGS", help="its arguments (default: {seed})"
    )
    parser.add_argument(
        "--seed", type=int, metavar="N", help="default: a new one",
        default=randrange(FIRST_HASHED_SEED, 10 * FIRST_HASHED_SEED),
    )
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
    parser.set_defaults(csv=False)  # that is for `test`


def _options(args: Namespace, tests: list[TestFiles]) -> Options:
    seconds = SEARCH_SECONDS
    if args.seconds:
        seconds = args.seconds
    elif args.cases:
        seconds = math.inf
    return Options(
        args.seed, args.cases, seconds, args.max_size, args.shrink_seconds, args.lenient, tests,
        args.answers,
    )


def _submission_for(problem: BaseProblem, args: Namespace) -> Submission:
    """A custom problem has no `test` that would try its random cases in the build variants."""
    submission = submission_from(args)
    if isinstance(problem, CustomProblem) and submission.variant_use is VariantUse.EXPLAIN:
        return replace(submission, variant_use=VariantUse.WARN)
    return submission


def main(args: Namespace) -> int:
    sources = sort_arguments(args, [args.source] if args.source else [])
    if sources:
        args.source = sources[0]
    selection, verdicts = select(args), []
    for problem in selection.problems:
        hidden = hidden_files(problem, selection, is_table=False)
        submission = confined(_submission_for(problem, args), problem, hidden)
        with log_for_source() as log:
            try:
                outcome = _stress(problem, submission, _options(args, selection.tests), args)
            except SandboxFailure as error:
                outcome = Outcome(Verdict.FAIL, 0, f": {error.text}")
        verdicts.append(outcome.verdict)
        is_accepted = outcome.verdict is Verdict.AC
        report = f"{printable(problem.label)}: {paint_verdict(outcome.verdict)}{outcome.report}"
        if is_accepted:
            report = "; ".join([report, *selection.remarks])
        if args.json:
            print(json.dumps({
                "problem": problem.name, "seed": args.seed, "cases": outcome.cases,
                "verdict": outcome.verdict.value, "input": outcome.text,
                "source": display_path(submission.source_for(problem)),
                "warnings": log.warnings + outcome.warnings,
            }), flush=True)
            if not is_accepted:
                print(report, file=sys.stderr, flush=True)
        else:
            print(report, flush=True)
        if outcome.interrupted:
            raise KeyboardInterrupt
    return finish(verdicts, errors_for_left_out(selection, sources, args))
