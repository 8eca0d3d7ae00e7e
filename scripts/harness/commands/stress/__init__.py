"""The `stress` command: random cases until one fails, then the smallest form of that one."""
from __future__ import annotations

import json
import sys
from argparse import ArgumentParser, Namespace
from dataclasses import replace
from random import randrange

from ...base.messages import log_for_source
from ...base.paths import display_path, user_path
from ...base.terminal import paint_verdict
from ...base.text import printable
from ...base.verdict import Verdict
from ...call.flags import (
    OneFile, add_formats, add_judging, add_source, as_argv, as_count, as_seconds,
)
from ...call.reading import read_call
from ...call.sandboxes import Sandboxes
from ...call.value import Call, Group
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
from .._left_out import finish
from .stress_test import SEARCH_SECONDS, Outcome, StressTest

SUMMARY = "try random cases until one fails, then shrink it"
SHRINK_SECONDS = 10


def _stress(call: Call, group: Group, problem: BaseProblem, submission: Submission) -> Outcome:
    options, helper, generator = call.options, None, None
    if Role.GENERATOR in call.names.helpers:
        source = user_path(call.names.helpers[Role.GENERATOR])
        helper = Helper(Role.GENERATOR, source, submission.stated_limits(problem).seconds)
    with Launchers() as launchers:
        try:
            evaluation = start_evaluation(problem, submission, launchers, options.jobs)
        except SubmissionCompileError as error:
            refusal = refusal_in_build(submission.sandbox, error)
            return Outcome(Verdict.CE, 0, f"\n{explain_compile_error(error, refusal)}")
        evaluation.referee.build_tools()
        submission.announce_allowance(problem, evaluation.solution)
        if options.max_size:
            evaluation.max_size = options.max_size
        if helper:
            generator = CustomGenerator(helper, launchers, options.gen_args, options.seed)
        return StressTest(evaluation, options, group.found.tests, generator).run()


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


def _submission_for(problem: BaseProblem, submission: Submission) -> Submission:
    """Turns the variants' warnings on for a custom problem, which has no `test` to give them."""
    if isinstance(problem, CustomProblem) and submission.variant_use is VariantUse.EXPLAIN:
        return replace(submission, variant_use=VariantUse.WARN)
    return submission


def main(args: Namespace) -> int:
    call = read_call(args, [args.source] if args.source else [])
    group, verdicts = call.groups[0], []
    for problem in group.problems:
        sandboxes = Sandboxes(call, group, problem)
        submission = sandboxes.confined(_submission_for(problem, call.submission))
        with log_for_source() as log:
            try:
                outcome = _stress(call, group, problem, submission)
            except SandboxFailure as error:
                outcome = Outcome(Verdict.FAIL, 0, f": {error.text}")
        verdicts.append(outcome.verdict)
        is_accepted = outcome.verdict is Verdict.AC
        report = f"{printable(problem.label)}: {paint_verdict(outcome.verdict)}{outcome.report}"
        if is_accepted:
            report = "; ".join([report, *group.found.remarks])
        if call.options.json:
            print(json.dumps({
                "problem": problem.name, "seed": call.options.seed, "cases": outcome.cases,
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
    return finish(call, verdicts)
