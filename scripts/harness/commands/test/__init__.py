"""The `test` command: judges solutions on a problem's fixed cases, or on a test directory."""
from __future__ import annotations

import json
from argparse import ArgumentParser, Namespace

from ...base.paths import display_path, user_path
from ...base.text import printable
from ...base.verdict import Verdict
from ...call.arguments import are_several, sort_arguments
from ...call.flags import SOURCE_HELP, add_formats, add_judging, submission_from
from ...call.sandboxes import confined, hidden_files
from ...call.selection import Selection
from ...call.students import without_repeats
from ...diagnosis.search import cases_of
from ...submission import VariantUse
from .._left_out import errors_for_left_out, finish
from .groups import groups_of
from .marking import Marking
from .one_source import Options, Outcome, Style, test_source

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
        cases = cases_of(problem, selection.tests, args.lenient)
        hidden = hidden_files(problem, selection, is_table=False)
        submission = confined(submission_from(args), problem, hidden)
        heading = printable(problem.label).ljust(width)
        outcomes.append(test_source(problem, submission, cases, options, heading))
    return outcomes


def _total_of(verdicts: list[Verdict]) -> str:
    passed = verdicts.count(Verdict.AC)
    return f"{passed} passed, {len(verdicts) - passed} failed"


def main(args: Namespace) -> int:
    args.keep_going |= args.csv  # a mark needs every case
    paths = without_repeats(sort_arguments(args, args.sources))
    args.source = next(iter(paths), None)
    has_table = are_several(paths) or args.csv
    style = Style.ROWS
    if args.json:
        style = Style.JSON
    elif has_table:
        style = Style.TABLE
    marking, outcomes, errors = Marking(paths, args), [], []
    for group, selection in groups_of(paths, args):
        errors += errors_for_left_out(selection, group, args)
        options = Options(args.jobs, args.keep_going, style, "; ".join(selection.remarks))
        if has_table:
            outcomes += marking.test(group, selection, options)
        else:
            outcomes += _test_one(selection, options, args)
    verdicts = [result.verdict for outcome in outcomes for result in outcome.results]
    if style is Style.JSON:
        print(json.dumps([row for outcome in outcomes for row in _json_rows(outcome)], indent=1))
    elif style is Style.TABLE:
        marking.tell(_total_of([outcome.verdict for outcome in outcomes]))
    else:
        print(_total_of(verdicts))
    return finish(verdicts, errors)
