"""The `test` command: judges solutions on a problem's fixed cases, or on a test directory."""
from __future__ import annotations

import json
from argparse import ArgumentParser, Namespace
from collections.abc import Iterable
from functools import partial

from ...base.paths import display_path
from ...base.text import printable
from ...base.verdict import Verdict, exit_status
from ...problem import Problem, find_problems
from ...problem.base import BaseProblem
from ...submission import VariantUse
from ...suite.fixed import Case, all_cases
from ...suite.given import load_case
from ...suite.test_directory import TestFiles
from .._options import add_judging, submission_from
from .._selection import check_arguments, custom_problem, given_tests, is_custom
from .one_source import CaseLoader, Options, Outcome, test_source

SUMMARY = "judge solutions on a problem's fixed cases, or on a test directory"


def add_arguments(parser: ArgumentParser) -> None:
    add_judging(parser, VariantUse.WARN)
    parser.add_argument("--keep-going", action="store_true", help="go on after a failure")
    parser.set_defaults(gen=None, gen_args=None, max_size=None)  # those are for `stress`


def _loaders(problem: BaseProblem, tests: list[TestFiles], lenient: bool) -> Iterable[CaseLoader]:
    def loader_of(case: Case) -> CaseLoader:
        return lambda: case

    if isinstance(problem, Problem) and not tests:
        return map(loader_of, all_cases(problem))
    return [partial(load_case, problem, lenient, test) for test in tests]


def _json_rows(outcome: Outcome) -> list[dict[str, object]]:
    source = outcome.submission.source_for(outcome.problem)
    return [
        {
            "problem": outcome.problem.name, "case": result.case.name,
            "verdict": result.verdict.value, "seconds": result.seconds, "kib": result.kib,
            "message": result.message, "source": display_path(source), "warnings": outcome.warnings,
        }
        for result in outcome.results
    ]


def main(args: Namespace) -> int:
    check_arguments(args)
    problems: list[BaseProblem] = [] if is_custom(args) else [*find_problems(args.problems)]
    tests, remark = given_tests(args)
    problems = problems or [custom_problem(args, args.source)]
    options = Options(args.jobs, args.keep_going, args.json, bool(tests), remark)
    width = max(len(problem.label) for problem in problems)
    outcomes = [
        test_source(
            problem, submission_from(args), _loaders(problem, tests, args.lenient), options,
            printable(problem.label).ljust(width),
        )
        for problem in problems
    ]
    verdicts = [result.verdict for outcome in outcomes for result in outcome.results]
    if args.json:
        print(json.dumps([row for outcome in outcomes for row in _json_rows(outcome)], indent=1))
    else:
        passed = verdicts.count(Verdict.AC)
        print(f"{passed} passed, {len(verdicts) - passed} failed")
    return exit_status(verdicts)
