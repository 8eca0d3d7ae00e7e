"""Judges several solutions, each in a sandbox of its own, and prints a table for each problem."""
from __future__ import annotations

import sys
from collections.abc import Iterator
from dataclasses import replace

from ...base.messages import log_for_source, warn
from ...base.terminal import Progress
from ...base.text import printable
from ...base.verdict import JudgeError, ProblemError
from ...build import CompileError, precompiled
from ...call.next_command import report_command
from ...call.sandboxes import Sandboxes, require_landlock
from ...call.value import Call, Group
from ...diagnosis.search import Cases, cases_of
from ...problem.base import BaseProblem
from ...submission import Submission
from .._warnings import warn_of_answers
from .one_source import Outcome, Settings, Style, fail_to_start, test_source
from .table import Row, Spreadsheet, doubts_about, print_table


def _outcomes_among(rows: list[Row]) -> list[Outcome]:
    return [row for row in rows if isinstance(row, Outcome)]


def _worth_of_report(outcome: Outcome) -> tuple[bool, bool, bool]:
    """Ranks a failure over a warning. The table has said all of a source that could not start."""
    return outcome.has_started, bool(outcome.failures), bool(outcome.log.source_warnings)


def _test_whatever_happens(
    problem: BaseProblem, submission: Submission, cases: Cases, settings: Settings, label: str
) -> Outcome:
    """Judges the source. An error that it alone causes is its FAIL, and stops no other."""
    try:
        return test_source(problem, submission, cases, settings, label)
    except (CompileError, ProblemError):  # of a helper, which every source needs
        raise
    except (JudgeError, OSError) as error:
        return fail_to_start(problem, submission, str(error), settings, label)
    except Exception as error:
        message = f"{type(error).__name__}: {error}"
        return fail_to_start(problem, submission, message, settings, label)


def _judge_rows(call: Call, group: Group, problem: BaseProblem, cases: Cases) -> Iterator[Row]:
    sandboxes, settings = Sandboxes(call, group, problem), Settings.of(call, group)
    if not group.sources:
        own_main = sandboxes.confined(call.submission)
        yield test_source(problem, own_main, cases, settings, problem.label)
    rows = group.rows
    if settings.style is Style.JSON:  # its list has only the cases that were judged
        for row in rows:
            if not row.solutions:
                warn(f"found no solution in {row.name}: {row.reason}")
    for number, row in enumerate(rows, 1):
        if not row.solutions:
            yield row
            continue
        solution, label = row.solutions[0], f"{number} of {len(rows)}, {row.name}"
        if settings.style is Style.ROWS:
            label = printable(str(row.name))
        with Progress() as progress, log_for_source(is_hidden=settings.style is Style.TABLE):
            progress.show(label)
            if len(rows) - number >= 2:  # enough are left to gain by it
                precompiled.build_pending()
        if settings.style is Style.JSON:
            print(f"{printable(label)}:", file=sys.stderr)
        own_problem = problem.for_source(solution.path)
        submission = replace(call.submission, source=solution.path, parts=solution.parts)
        submission = sandboxes.confined(submission, row)
        fault = solution.fault or sandboxes.fault_of_link(solution.path, row)
        if fault:
            yield fail_to_start(own_problem, submission, fault, settings, label)
        else:
            yield _test_whatever_happens(own_problem, submission, cases, settings, label)


class Marking:
    def __init__(self, call: Call) -> None:
        self._call = call
        self._spreadsheet = Spreadsheet()

    def tell(self, text: str) -> None:
        """Prints what is no part of the table, but not into a spreadsheet."""
        stream = sys.stderr if self._call.options.csv else sys.stdout
        print(text, file=stream, flush=True)

    def _print_below(self, outcomes: list[Outcome], group: Group) -> None:
        lines = list(doubts_about(outcomes))
        if group.found.remarks:
            lines.append(f"note:   {'; '.join(group.found.remarks)}")
        example = max(outcomes, key=_worth_of_report)
        command = report_command(self._call, example.problem, example.submission)
        self.tell("\n".join([*lines, f"report: {command}"]))

    def _print(self, rows: list[Row], problem: BaseProblem, total: int, group: Group) -> None:
        warn_of_answers(problem)
        if self._call.options.csv:
            self._spreadsheet.print_rows(rows, problem, total)
        else:
            if len(group.problems) > 1:
                print(printable(problem.label))
            print_table(rows, total, has_marks=self._call.options.keep_going)
        self._print_below(_outcomes_among(rows), group)

    def test(self, group: Group) -> list[Outcome]:
        """Judges and prints the group. If the user interrupts, it prints the rows so far."""
        call, outcomes = self._call, []
        if group.sources and not call.submission.is_trusted:
            require_landlock()
        for problem in group.problems:
            cases = cases_of(problem, group.found.tests, call.options.lenient)
            loaders = list(cases.loaders)  # so they are generated once
            rows: list[Row] = []
            try:
                rows.extend(_judge_rows(call, group, problem, replace(cases, loaders=loaders)))
            except ProblemError:  # the marks so far would rest on the same bad answers
                rows.clear()
                raise
            finally:
                if _outcomes_among(rows) and call.prints_table:
                    self._print(rows, problem, len(loaders), group)
            outcomes += _outcomes_among(rows)
        return outcomes
