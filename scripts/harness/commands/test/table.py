"""Prints the table of several sources, for a terminal or for a spreadsheet."""
from __future__ import annotations

import codecs
import csv
import io
import re
import sys
from collections.abc import Iterator, Sequence
from functools import cache

from ...base.terminal import table
from ...base.text import printable
from ...base.verdict import Verdict
from ...diagnosis.failure import is_at_default_limit
from ...judging.result import Stage
from ...launcher.launchers import Limit
from ...problem import Problem
from .one_source import Outcome

CSV_HEADINGS = [
    "source", "problem", "verdict", "passed", "total", "first failing case", "seconds", "KiB",
    "warnings",
]
FORMULA = re.compile(r"\s*[-=+@＝＋－＠]")


def _verdict_of(outcome: Outcome) -> str:
    if any(failure.limit is Limit.WALL for failure in outcome.failures[:1]):
        return "TLE (wall)"
    return outcome.verdict.value


def _first_failing_case(outcome: Outcome) -> str:
    for failure in outcome.failures[:1]:
        if failure.stage not in (Stage.START, Stage.COMPILE):
            return failure.case.name
    return ""


def print_table(outcomes: list[Outcome], total: int, has_marks: bool) -> None:
    rows = [["source", "verdict", "first failing case", "passed", "time", "memory", "warnings"]]
    for outcome in outcomes:
        usage = ["-", "-"]
        if any(result.was_run for result in outcome.results):
            usage = [cell.strip() for cell in outcome.usage]
        rows.append([
            str(outcome.source), _verdict_of(outcome), _first_failing_case(outcome) or "-",
            f"{outcome.passed}/{total}", *usage, str(outcome.log.source_warnings),
        ])
    if not has_marks:  # judging stopped at each first failure
        rows = [row[:3] + row[4:] for row in rows]
    print(table(rows, text_columns=3))


def _as_text(path: str) -> str:
    """Returns a path in a form that no spreadsheet takes for a formula."""
    if FORMULA.match(path):
        path = f"./{path}"
    return printable(path)


def _print_csv_row(cells: Sequence[object]) -> None:
    text = io.StringIO()
    csv.writer(text, quoting=csv.QUOTE_NONNUMERIC).writerow(cells)
    sys.stdout.buffer.write(text.getvalue().encode())


@cache
def _print_csv_headings_once() -> None:
    sys.stdout.buffer.write(codecs.BOM_UTF8)  # without it, Excel does not read UTF-8
    _print_csv_row(CSV_HEADINGS)


def print_csv(outcomes: list[Outcome], total: int) -> None:
    _print_csv_headings_once()
    for outcome in outcomes:
        problem = ""
        if isinstance(outcome.problem, Problem):
            problem = outcome.problem.label
        _print_csv_row([
            _as_text(str(outcome.source)), _as_text(problem), _verdict_of(outcome),
            outcome.passed, total, _as_text(_first_failing_case(outcome)),
            round(outcome.most_seconds, 3), outcome.most_kib, outcome.log.source_warnings,
        ])
    sys.stdout.flush()


def _has_passed_a_default_limit(outcome: Outcome) -> bool:
    problem, submission = outcome.problem, outcome.submission
    return any(is_at_default_limit(problem, submission, each) for each in outcome.failures)


def doubts_about(outcomes: list[Outcome]) -> Iterator[str]:
    """Yields a line for each source's first FAIL and first TLE at the wall limit, since neither
    need be its fault, and one for a limit that is only ours."""
    for outcome in outcomes:
        doubts: dict[Verdict, str] = {}
        for failure in outcome.failures:
            if failure.verdict is Verdict.FAIL or failure.limit is Limit.WALL:
                doubts.setdefault(failure.verdict, failure.message)
        for verdict, message in doubts.items():
            yield f"{verdict.value} for {printable(str(outcome.source))}: {message}"
    if any(map(_has_passed_a_default_limit, outcomes)):
        yield "note:   a limit that was passed is our default, and the judge's may be higher"
