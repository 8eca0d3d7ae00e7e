"""The `test` command: judges solutions on a problem's fixed cases, or on a test directory."""
from __future__ import annotations

import json
from argparse import ArgumentParser, Namespace

from ...base.paths import display_path, user_path
from ...base.text import printable
from ...base.verdict import Verdict
from ...call.flags import SOURCE_HELP, OneFile, add_formats, add_judging
from ...call.reading import read_call
from ...call.sandboxes import Sandboxes
from ...call.value import Call, Group
from ...diagnosis.search import cases_of
from ...submission import VariantUse
from .._left_out import finish
from .marking import Marking
from .one_source import Outcome, Settings, test_source

SUMMARY = "judge solutions on a problem's fixed cases, or on a test directory"


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--source", type=user_path, metavar="PATH", action="append", default=[], dest="sources",
        help=f"{SOURCE_HELP}; repeat it, or give a directory, to judge several",
    )
    add_judging(parser, VariantUse.WARN)
    parser.add_argument("--keep-going", action="store_true", help="go on after a failure")
    parser.add_argument(
        "--only", type=user_path, metavar="SOURCE", action=OneFile,
        help="judge one solution of a table as the table does, and print its full report",
    )
    add_formats(parser, csv="print the table of marks for a spreadsheet")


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


def _test_one(call: Call, group: Group) -> list[Outcome]:
    width = max(len(problem.label) for problem in group.problems)
    outcomes = []
    for problem in group.problems:
        cases = cases_of(problem, group.found.tests, call.options.lenient)
        submission = Sandboxes(call, group, problem).confined(call.submission)
        heading = printable(problem.label).ljust(width)
        outcomes.append(test_source(problem, submission, cases, Settings.of(call, group), heading))
    return outcomes


def _total_of(verdicts: list[Verdict]) -> str:
    passed = verdicts.count(Verdict.AC)
    return f"{passed} passed, {len(verdicts) - passed} failed"


def main(args: Namespace) -> int:
    call = read_call(args, args.sources)
    marking, outcomes = Marking(call), []
    for group in call.groups:
        if call.is_table:
            outcomes += marking.test(group)
        else:
            outcomes += _test_one(call, group)
    verdicts = [result.verdict for outcome in outcomes for result in outcome.results]
    if call.options.json:
        print(json.dumps([row for outcome in outcomes for row in _json_rows(outcome)], indent=1))
    elif call.prints_table:
        marking.tell(_total_of([outcome.verdict for outcome in outcomes]))
    else:
        print(_total_of(verdicts))
    return finish(call, verdicts)
