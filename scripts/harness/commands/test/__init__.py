"""The `test` command: judges solutions on a problem's fixed cases, or on a test directory."""
from __future__ import annotations

import json
from argparse import ArgumentParser, Namespace
from collections.abc import Iterable
from dataclasses import replace
from functools import partial
from pathlib import Path

from ...base.paths import display_path
from ...base.text import printable
from ...base.verdict import Verdict, exit_status
from ...problem import Problem, find_problems
from ...problem.base import BaseProblem
from ...submission import VariantUse
from ...suite.fixed import Case, all_cases
from ...suite.given import load_case
from ...suite.test_directory import TestFiles
from .._options import add_judging, add_source, submission_from
from .._selection import check_arguments, custom_problem, given_tests, is_custom
from .one_source import CaseLoader, Options, Outcome, test_source
from .several_sources import find_sources, print_table, test_sources

SUMMARY = "judge solutions on a problem's fixed cases, or on a test directory"


def add_arguments(parser: ArgumentParser) -> None:
    add_source(parser, takes_several=True)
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


def _test_one(
    problems: list[BaseProblem], tests: list[TestFiles], options: Options, args: Namespace
) -> list[Outcome]:
    width, submission = max(len(problem.label) for problem in problems), submission_from(args)
    return [
        test_source(
            problem, submission, _loaders(problem, tests, args.lenient), options,
            printable(problem.label).ljust(width),
        )
        for problem in problems
    ]


def _test_several(
    problem: BaseProblem, sources: list[Path], tests: list[TestFiles], options: Options,
    args: Namespace,
) -> list[Outcome]:
    """Prints a table of the sources, even of those judged so far if the user interrupts."""
    submissions = (
        (custom_problem(args, source) if is_custom(args) else problem,
         replace(submission_from(args), source=source))
        for source in sources
    )
    loaders = list(_loaders(problem, tests, args.lenient))  # so the cases are generated once
    outcomes: list[Outcome] = []
    try:
        outcomes.extend(test_sources(submissions, len(sources), loaders, options))
    finally:
        if outcomes and not args.json:
            if len(args.problems) > 1:
                print(printable(problem.label))
            print_table(outcomes, args.argv, options.remark)
    return outcomes


def main(args: Namespace) -> int:
    sources = find_sources(args.sources)
    has_table = len(sources) > 1 or any(path.is_dir() for path in args.sources)
    args.source = sources[0] if sources else None
    check_arguments(args)
    problems: list[BaseProblem] = [] if is_custom(args) else [*find_problems(args.problems)]
    tests, remark = given_tests(args)
    problems = problems or [custom_problem(args, sources[0])]
    is_quiet = has_table and not args.json
    options = Options(args.jobs, args.keep_going, args.json, is_quiet, bool(tests), remark)
    if has_table:
        outcomes = [
            outcome for problem in problems
            for outcome in _test_several(problem, sources, tests, options, args)
        ]
    else:
        outcomes = _test_one(problems, tests, options, args)
    verdicts = [result.verdict for outcome in outcomes for result in outcome.results]
    if args.json:
        print(json.dumps([row for outcome in outcomes for row in _json_rows(outcome)], indent=1))
    else:
        counted = [outcome.verdict for outcome in outcomes] if has_table else verdicts
        passed = counted.count(Verdict.AC)
        print(f"{passed} passed, {len(counted) - passed} failed")
    return exit_status(verdicts)
