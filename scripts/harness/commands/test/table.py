"""Prints the table of several sources, for a terminal or for a spreadsheet."""
from __future__ import annotations

import codecs
import csv
import io
import re
import sys
from collections.abc import Iterator, Sequence
from typing import Union

from ...base.terminal import table
from ...base.text import printable, without_controls
from ...base.verdict import Verdict
from ...build.diagnostics import first_error_line
from ...call.students import Student
from ...diagnosis.failure import is_at_default_limit
from ...judging.result import Stage
from ...launcher.process import Limit
from ...problem import Problem
from ...problem.base import BaseProblem
from .one_source import Outcome

Row = Union[Outcome, Student]  # the second has no solution
CSV_HEADINGS = [
    "source", "problem", "verdict", "passed", "total", "first failing case", "seconds", "KiB",
    "warnings", "reason",
]
NO_SOLUTION = "no solution"
# The start of a formula. Some spreadsheets split at a semicolon, even between quotes.
FORMULA = r"""(?=[\s"]*[-=+@＝＋－＠])"""
MOST_REASON_CHARACTERS = 300


def _verdict_of(outcome: Outcome) -> str:
    if outcome.failures and outcome.failures[0].limit is Limit.WALL:
        return "TLE (wall)"
    return outcome.verdict.value


def _first_failing_case(outcome: Outcome) -> str:
    if outcome.failures and outcome.failures[0].stage not in (Stage.START, Stage.COMPILE):
        return outcome.failures[0].case.name
    return ""


def _cells_of(row: Row, total: int) -> list[str]:
    if isinstance(row, Student):
        return [str(row.name), NO_SOLUTION, "-", "-", "-", "-", "-"]
    mark, usage = "-", ["-", "-"]
    if row.has_started:
        mark = f"{row.passed}/{total}"
    if any(result.was_run for result in row.results):
        usage = [cell.strip() for cell in row.usage]
    return [
        str(row.source), _verdict_of(row), _first_failing_case(row) or "-", mark, *usage,
        str(row.log.source_warnings),
    ]


def print_table(rows: list[Row], total: int, has_marks: bool) -> None:
    lines = [["source", "verdict", "first failing case", "passed", "time", "memory", "warnings"]]
    lines += [_cells_of(row, total) for row in rows]
    if not has_marks:  # judging stopped at each first failure
        lines = [cells[:3] + cells[4:] for cells in lines]
    print(table(lines, text_columns=3))


def _as_text(text: str, guard: str = "./") -> str:
    """Puts the guard before a text that a spreadsheet would take for a formula. A tab is escaped,
    as any control character is."""
    if re.match(FORMULA, text):
        text = guard + text
    return re.sub(f";{FORMULA}", ";'", without_controls(text))


def _reason_of(outcome: Outcome) -> str:
    if not outcome.failures:
        return ""
    message = outcome.failures[0].message
    if outcome.verdict is Verdict.CE:
        message = first_error_line(message)
    line = message.strip().partition("\n")[0]
    reason = line[:MOST_REASON_CHARACTERS]
    if outcome.refusal:  # this is all that a student is shown
        reason += f"; {outcome.refusal}"
    return _as_text(reason, guard="'")


def _csv_cells_of(row: Row, problem: str, total: int) -> list[object]:
    if isinstance(row, Student):
        reason = _as_text(row.reason, guard="'")
        return [_as_text(str(row.name)), problem, NO_SOLUTION, "", "", "", "", "", "", reason]
    marks: list[object] = ["", ""]
    if row.has_started:
        marks = [row.passed, total]
    return [
        _as_text(str(row.source)), problem, _verdict_of(row), *marks,
        _as_text(_first_failing_case(row)), round(row.most_seconds, 3), row.most_kib,
        row.log.source_warnings, _reason_of(row),
    ]


def _print_csv_row(cells: Sequence[object]) -> None:
    text = io.StringIO()
    csv.writer(text, quoting=csv.QUOTE_NONNUMERIC).writerow(cells)
    sys.stdout.buffer.write(text.getvalue().encode())


class Spreadsheet:
    """The CSV on stdout, which has one line of headings for any number of problems."""

    def __init__(self) -> None:
        self._has_headings = False

    def print_rows(self, rows: list[Row], problem: BaseProblem, total: int) -> None:
        if not self._has_headings:
            sys.stdout.buffer.write(codecs.BOM_UTF8)  # without it, Excel does not read UTF-8
            _print_csv_row(CSV_HEADINGS)
            self._has_headings = True
        label = ""
        if isinstance(problem, Problem):
            label = _as_text(problem.label)
        for row in rows:
            _print_csv_row(_csv_cells_of(row, label, total))
        sys.stdout.flush()


def _has_exceeded_a_default_limit(outcome: Outcome) -> bool:
    problem, submission = outcome.problem, outcome.submission
    return any(is_at_default_limit(problem, submission, each) for each in outcome.failures)


def doubts_about(outcomes: list[Outcome]) -> Iterator[str]:
    """Yields a line for each source's first FAIL and first TLE at the wall limit, since neither
    need be its fault, and for a refusal by the sandbox, and one for a limit that is only ours."""
    for outcome in outcomes:
        doubts: dict[Verdict, str] = {}
        for failure in outcome.failures:
            if failure.verdict is Verdict.FAIL or failure.limit is Limit.WALL:
                doubts.setdefault(failure.verdict, failure.message)
        for verdict, message in doubts.items():
            yield f"{verdict.value} for {printable(str(outcome.source))}: {message}"
        if outcome.refusal:
            yield f"hint for {printable(str(outcome.source))}: {outcome.refusal}"
    if any(_has_exceeded_a_default_limit(outcome) for outcome in outcomes):
        yield "note:   a limit that was exceeded is our default, and the judge's may be higher"
