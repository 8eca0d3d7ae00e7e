"""The `test` command: judges solutions on a problem's fixed cases, or on a test directory."""
from __future__ import annotations

import json
from argparse import ArgumentParser, Namespace
from dataclasses import replace
from pathlib import Path

from ...base.paths import display_path, user_path
from ...base.text import printable
from ...base.verdict import Verdict, exit_status
from ...problem import Problem
from ...problem.base import BaseProblem
from ...submission import VariantUse
from ...suite.fixed import Case, CaseLoader, all_cases
from .._options import SOURCE_HELP, add_judging, submission_from
from .._search import Cases, given_cases
from .._selection import Selection, select
from .one_source import Options, Outcome, Style, test_source
from .several_sources import find_sources, print_table, test_sources

SUMMARY = "judge solutions on a problem's fixed cases, or on a test directory"


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--source", type=user_path, metavar="PATH", action="append", default=[], dest="sources",
        help=f"{SOURCE_HELP}; repeat it, or give a directory, to judge several",
    )
    add_judging(parser, VariantUse.WARN)
    parser.add_argument("--keep-going", action="store_true", help="go on after a failure")
    parser.set_defaults(gen=None, gen_args=None, max_size=None)  # those are for `stress`


def _cases(problem: BaseProblem, selection: Selection, lenient: bool) -> Cases:
    def loader_of(case: Case) -> CaseLoader:
        return lambda: case

    if selection.tests:
        return given_cases(problem, selection.tests, lenient)
    assert isinstance(problem, Problem)
    return Cases(map(loader_of, all_cases(problem)), queued_per_worker=8)


def _json_rows(outcome: Outcome) -> list[dict[str, object]]:
    return [
        {
            "problem": outcome.problem.name, "case": result.case.name,
            "verdict": result.verdict.value, "seconds": result.seconds, "kib": result.kib,
            "message": result.message, "source": display_path(outcome.source),
            "warnings": outcome.warnings,
        }
        for result in outcome.results
    ]


def _test_one(selection: Selection, options: Options, args: Namespace) -> list[Outcome]:
    width = max(len(problem.label) for problem in selection.problems)
    outcomes = []
    for problem in selection.problems:
        cases = _cases(problem, selection, args.lenient)
        heading = printable(problem.label).ljust(width)
        outcomes.append(test_source(problem, submission_from(args), cases, options, heading))
    return outcomes


def _test_several(
    selection: Selection, sources: list[Path], options: Options, args: Namespace
) -> list[Outcome]:
    """Prints a table for each problem, even of the sources judged so far if the user interrupts."""
    submissions = [replace(submission_from(args), source=source) for source in sources]
    every_outcome = []
    for problem in selection.problems:
        cases = _cases(problem, selection, args.lenient)
        cases = replace(cases, loaders=list(cases.loaders))  # so they are generated once
        outcomes: list[Outcome] = []
        try:
            outcomes.extend(test_sources(problem, submissions, cases, options))
        finally:
            if outcomes and options.style is Style.TABLE:
                if len(selection.problems) > 1:
                    print(printable(problem.label))
                print_table(outcomes, args.argv, selection.remarks)
        every_outcome += outcomes
    return every_outcome


def _print_total(verdicts: list[Verdict]) -> None:
    passed = verdicts.count(Verdict.AC)
    print(f"{passed} passed, {len(verdicts) - passed} failed")


def main(args: Namespace) -> int:
    sources = find_sources(args.sources)
    has_several = len(sources) > 1 or any(path.is_dir() for path in args.sources)
    args.source = next(iter(sources), None)
    selection = select(args)
    style = Style.ROWS
    if args.json:
        style = Style.JSON
    elif has_several:
        style = Style.TABLE
    options = Options(args.jobs, args.keep_going, style, "; ".join(selection.remarks))
    if has_several:
        outcomes = _test_several(selection, sources, options, args)
    else:
        outcomes = _test_one(selection, options, args)
    verdicts = [result.verdict for outcome in outcomes for result in outcome.results]
    if style is Style.JSON:
        print(json.dumps([row for outcome in outcomes for row in _json_rows(outcome)], indent=1))
    elif style is Style.TABLE:
        _print_total([outcome.verdict for outcome in outcomes])
    else:
        _print_total(verdicts)
    return exit_status(verdicts)
