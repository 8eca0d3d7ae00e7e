"""The `test` command: a submission against fixed cases."""
from __future__ import annotations

import json
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterable
from contextlib import closing
from textwrap import indent

from ..base.terminal import Progress, paint_verdict
from ..base.text import plural, printable
from ..base.verdict import Verdict, exit_status
from ..diagnosis.after_ac import sample_of
from ..diagnosis.failure import Diagnosis, diagnose
from ..diagnosis.hints import explain_compile_error
from ..judging.referee import Result
from ..judging.evaluation import SubmissionCompileError, Evaluation, start_evaluation
from ..launcher.launchers import Launchers
from ..problem import Problem
from ..problem.base import BaseProblem
from ..submission import VariantUse, Submission
from ..suite.fixed import Case, all_cases
from ._selection import given_cases, problems_from
from ._options import add_judging, submission_from
from ._report import describe_failure, shrink_command
from ._warnings import find_warnings, print_warnings

SUMMARY = "judge a solution on a problem's fixed cases, or on a folder of tests"
READABLE_BYTES = 40  # a longer failure is worth shrinking


def add_arguments(parser: ArgumentParser) -> None:
    add_judging(parser, VariantUse.WARN)
    parser.add_argument("--keep-going", action="store_true", help="go on after a failure")
    parser.set_defaults(gen=None, gen_args=None, max_size=None)  # those are for `stress`


def judge_cases(evaluation: Evaluation, cases: Iterable[Case], keep_going: bool = False) -> list[Result]:
    results = []
    with Progress() as progress, closing(evaluation.results(lambda case: case, cases)) as judged:
        for _, result in judged:
            results.append(result)
            progress.show(f"{evaluation.referee.problem.label}: {plural(len(results), 'case')}")
            if result.verdict is not Verdict.AC and not keep_going:
                break
    return results


def _print_results(heading: str, results: list[Result]) -> None:
    verdict = next((each.verdict for each in results if each.verdict is not Verdict.AC), Verdict.AC)
    print(
        f"{heading}  {paint_verdict(verdict, 4)}  {plural(len(results), 'case'):>9}"
        f"  {max(r.seconds for r in results):.3f} s  {max(r.kib for r in results) / 1024:5.1f} MiB",
        flush=True,
    )


def _print_failures(
    problem: BaseProblem, submission: Submission, first: Diagnosis, others: list[Result]
) -> None:
    for failure in first.failure, *others:
        case = failure.case
        line = f"{paint_verdict(failure.verdict)} on {printable(case.name)}"
        if failure is not first.failure or (case.fault and not case.text):
            print(f"  {line}: {failure.message}")
            continue
        details = describe_failure(problem, first)
        if isinstance(problem, Problem) and len(case.text) > READABLE_BYTES and failure.verdict is not Verdict.FAIL:
            details += f"\nshrink: {shrink_command(problem, submission, case)}"
        print(f"  {line}\n{indent(details, '  ')}")
    sys.stdout.flush()


def _explain(evaluation: Evaluation, problem: BaseProblem, results: list[Result], as_json: bool) -> None:
    folder = evaluation.problem_folder
    failures = [result for result in results if result.verdict is not Verdict.AC]
    passed = sample_of(folder, results) if folder else evaluation.first_passed
    if failures:
        diagnosis = diagnose(evaluation, failures[0], folder, list(problem.helpers))
        if "warning" in dict(diagnosis.remarks):  # one is enough
            passed = []
        if not as_json:
            _print_failures(problem, evaluation.submission, diagnosis, failures[1:])
        elif diagnosis.remarks:
            print(describe_failure(problem, diagnosis), file=sys.stderr)
    print_warnings(find_warnings(evaluation, not failures, passed, generator_flags=[]))


def _test_problem(
    problem: BaseProblem, submission: Submission, args: Namespace, heading: str
) -> list[Result]:
    cases: Iterable[Case] = given_cases(problem, args)
    if isinstance(problem, Problem) and not cases:
        cases = all_cases(problem)
    with Launchers() as launchers:
        try:
            evaluation = start_evaluation(problem, submission, launchers, args.jobs)
        except SubmissionCompileError as error:
            diagnostics = explain_compile_error(error)
            if not args.json:
                print(f"{heading}  {paint_verdict(Verdict.CE, 4)}\n{indent(diagnostics, '  ')}")
            return [Result(Case("compile", ""), Verdict.CE, diagnostics)]
        evaluation.referee.build_tools()
        submission.announce_allowance(problem, evaluation.solution)
        results = judge_cases(evaluation, cases, args.keep_going)
        if not args.json:
            _print_results(heading, results)
        _explain(evaluation, problem, results, args.json)
    return results


def main(args: Namespace) -> int:
    problems, submission = problems_from(args), submission_from(args)
    width = max(len(problem.label) for problem in problems)
    judged = [
        (problem, result) for problem in problems for result in _test_problem(
            problem, submission, args, printable(problem.label).ljust(width)
        )
    ]
    verdicts = [result.verdict for _, result in judged]
    if args.json:
        print(json.dumps([
            {
                "problem": problem.name, "case": result.case.name, "verdict": result.verdict.value,
                "seconds": result.seconds, "kib": result.kib, "message": result.message,
            }
            for problem, result in judged
        ], indent=1))
    else:
        passed = verdicts.count(Verdict.AC)
        print(f"{passed} passed, {len(verdicts) - passed} failed")
    return exit_status(verdicts)
