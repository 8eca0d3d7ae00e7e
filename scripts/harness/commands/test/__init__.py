"""The `test` command: judges solutions on a problem's fixed cases, or on a test directory."""
from __future__ import annotations

import json
import sys
from argparse import ArgumentParser, Namespace
from dataclasses import replace
from pathlib import Path

from ...base.paths import display_path, user_path
from ...base.text import printable
from ...base.verdict import ProblemError, Verdict
from ...problem import Problem
from ...problem.base import BaseProblem
from ...submission import VariantUse
from ...suite.fixed import Case, CaseLoader, all_cases
from .._arguments import are_several, sort_arguments
from .._left_out import errors_for_left_out, finish
from .._next_command import answers_flags, next_command, switches
from .._options import SOURCE_HELP, add_formats, add_judging, submission_from
from .._search import Cases, given_cases
from .._selection import Selection
from .._warnings import warn_of_answers
from .groups import groups_of
from .one_source import Options, Outcome, Style, test_source
from .several_sources import test_rows
from .students import NoSolution, find_rows, without_repeats
from .table import Spreadsheet, doubts_about, print_table

SUMMARY = "judge solutions on a problem's fixed cases, or on a test directory"


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--source", type=user_path, metavar="PATH", action="append", default=[], dest="sources",
        help=f"{SOURCE_HELP}; repeat it, or give a directory, to judge several",
    )
    add_judging(parser, VariantUse.WARN)
    parser.add_argument("--keep-going", action="store_true", help="go on after a failure")
    add_formats(parser, csv="print the table of marks for a spreadsheet")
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
            "warnings": outcome.log.warnings,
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


def _tell(text: str, args: Namespace) -> None:
    """Prints what is no part of the table, but not into a spreadsheet."""
    stream = sys.stderr if args.csv else sys.stdout
    print(text, file=stream, flush=True)


def _worth_of_report(outcome: Outcome) -> tuple[bool, bool, bool]:
    """The table has already said all that is known of a source that could not start."""
    return outcome.has_started, bool(outcome.failures), bool(outcome.log.source_warnings)


def _print_below_table(outcomes: list[Outcome], selection: Selection, args: Namespace) -> None:
    lines = list(doubts_about(outcomes))
    if selection.remarks:
        lines.append(f"note:   {'; '.join(selection.remarks)}")
    example = max(outcomes, key=_worth_of_report)
    inputs = [name for names in args.inputs for name in names]
    flags = answers_flags(args.answers) + switches(lenient=args.lenient, keep_going=args.keep_going)
    command = next_command("test", example.problem, example.submission, inputs, flags)
    _tell("\n".join([*lines, f"report: {command}"]), args)


def _outcomes_among(rows: list[Outcome | NoSolution]) -> list[Outcome]:
    return [row for row in rows if isinstance(row, Outcome)]


def _print_table(
    rows: list[Outcome | NoSolution], problem: BaseProblem, total: int, selection: Selection,
    args: Namespace,
) -> None:
    warn_of_answers(problem)
    if args.csv:
        args.spreadsheet.print_rows(rows, problem, total)
    else:
        if len(selection.problems) > 1:
            print(printable(problem.label))
        print_table(rows, total, has_marks=args.keep_going)
    _print_below_table(_outcomes_among(rows), selection, args)


def _files_in_other_use(selection: Selection, args: Namespace) -> list[Path]:
    files = [args.brute, args.checker]
    for test in selection.tests:
        files += [user_path(test.name), test.answer]
    return [file for file in files if file]


def _test_several(
    selection: Selection, paths: list[Path], options: Options, args: Namespace
) -> list[Outcome]:
    """Prints a table for each problem, even of the sources judged so far if the user interrupts."""
    students, outcomes = [], []
    if paths:
        students = find_rows(paths, args.sources, _files_in_other_use(selection, args))
    terms = submission_from(args)
    for problem in selection.problems:
        cases = _cases(problem, selection, args.lenient)
        loaders = list(cases.loaders)  # so they are generated once
        cases = replace(cases, loaders=loaders)
        rows: list[Outcome | NoSolution] = []
        try:
            if paths:
                rows.extend(test_rows(problem, students, terms, cases, options))
            else:  # the problem's own main.c
                rows.append(test_source(problem, terms, cases, options, problem.label))
        except ProblemError:  # the marks so far would rest on the same bad answers
            rows.clear()
            raise
        finally:
            if _outcomes_among(rows) and options.style is Style.TABLE:
                _print_table(rows, problem, len(loaders), selection, args)
        outcomes += _outcomes_among(rows)
    return outcomes


def _total_of(verdicts: list[Verdict]) -> str:
    passed = verdicts.count(Verdict.AC)
    return f"{passed} passed, {len(verdicts) - passed} failed"


def main(args: Namespace) -> int:
    args.keep_going |= args.csv  # a mark needs every case
    args.spreadsheet = Spreadsheet()
    paths = without_repeats(sort_arguments(args, args.sources))
    args.source = next(iter(paths), None)
    has_table = are_several(paths) or args.csv
    style = Style.ROWS
    if args.json:
        style = Style.JSON
    elif has_table:
        style = Style.TABLE
    outcomes, errors = [], []
    for group, selection in groups_of(paths, args):
        errors += errors_for_left_out(selection, group, args)
        options = Options(args.jobs, args.keep_going, style, "; ".join(selection.remarks))
        if has_table:
            outcomes += _test_several(selection, group, options, args)
        else:
            outcomes += _test_one(selection, options, args)
    verdicts = [result.verdict for outcome in outcomes for result in outcome.results]
    if style is Style.JSON:
        print(json.dumps([row for outcome in outcomes for row in _json_rows(outcome)], indent=1))
    elif style is Style.TABLE:
        _tell(_total_of([outcome.verdict for outcome in outcomes]), args)
    else:
        print(_total_of(verdicts))
    return finish(verdicts, errors)
