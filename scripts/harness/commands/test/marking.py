"""Judges several solutions, each in a sandbox of its own, and prints a table for each problem."""
from __future__ import annotations

import sys
from argparse import Namespace
from dataclasses import replace
from functools import partial
from pathlib import Path

from ...base.paths import real, user_path
from ...base.text import printable
from ...base.verdict import ProblemError
from ...call.flags import submission_from
from ...call.next_command import answers_flags, next_command, switches
from ...call.sandboxes import Students, confined, fault_of_link, hidden_files, require_landlock
from ...call.selection import Selection
from ...call.students import NoSolution, SolutionFile, belongings_of, find_rows, students_folders
from ...diagnosis.search import cases_of
from ...problem.base import BaseProblem
from ...submission import Submission
from .._warnings import warn_of_answers
from .one_source import Options, Outcome, Style, test_source
from .several_sources import test_rows
from .table import Spreadsheet, doubts_about, print_table


def _outcomes_among(rows: list[Outcome | NoSolution]) -> list[Outcome]:
    return [row for row in rows if isinstance(row, Outcome)]


def _is_private(row: SolutionFile | NoSolution) -> bool:
    return isinstance(row, SolutionFile) or not row.may_be_shared


def _worth_of_report(outcome: Outcome) -> tuple[bool, bool, bool]:
    """The table has already said all that is known of a source that could not start."""
    return outcome.has_started, bool(outcome.failures), bool(outcome.log.source_warnings)


class Marking:
    def __init__(self, paths: list[Path], args: Namespace) -> None:
        """`paths` are all the call's solutions and classes, whichever tests each of them has."""
        self._args = args
        self._spreadsheet = Spreadsheet()
        self._folders = students_folders(paths)
        files = [path for path in paths if not path.is_dir()]
        self._named = Students.at([belongings_of(file, self._folders) for file in files])

    def tell(self, text: str) -> None:
        """Prints what is no part of the table, but not into a spreadsheet."""
        stream = sys.stderr if self._args.csv else sys.stdout
        print(text, file=stream, flush=True)

    def _print_below(self, outcomes: list[Outcome], selection: Selection) -> None:
        args, lines = self._args, list(doubts_about(outcomes))
        if selection.remarks:
            lines.append(f"note:   {'; '.join(selection.remarks)}")
        example = max(outcomes, key=_worth_of_report)
        inputs = [name for names in args.inputs for name in names]
        flags = answers_flags(args.answers)
        flags += switches(lenient=args.lenient, keep_going=args.keep_going)
        command = next_command("test", example.problem, example.submission, inputs, flags)
        self.tell("\n".join([*lines, f"report: {command}"]))

    def _print(
        self, rows: list[Outcome | NoSolution], problem: BaseProblem, total: int,
        selection: Selection,
    ) -> None:
        warn_of_answers(problem)
        if self._args.csv:
            self._spreadsheet.print_rows(rows, problem, total)
        else:
            if len(selection.problems) > 1:
                print(printable(problem.label))
            print_table(rows, total, has_marks=self._args.keep_going)
        self._print_below(_outcomes_among(rows), selection)

    def _find_rows(
        self, paths: list[Path], selection: Selection
    ) -> list[SolutionFile | NoSolution]:
        in_other_use = [self._args.brute, self._args.checker]
        for test in selection.tests:
            in_other_use += [user_path(test.name), test.answer]
        return find_rows(paths, self._args.sources, [path for path in in_other_use if path])

    def _belongings(self, row: SolutionFile | NoSolution) -> Path:
        if isinstance(row, SolutionFile) and row.folder:
            return row.folder
        return belongings_of(row.path, self._folders)

    def _with_links_refused(
        self, row: SolutionFile | NoSolution, hidden: frozenset[Path], students: Students
    ) -> SolutionFile | NoSolution:
        if isinstance(row, NoSolution) or self._args.no_sandbox:
            return row
        fault = fault_of_link(row.path, self._belongings(row), hidden, students)
        return replace(row, fault=row.fault or fault)

    def _submission(
        self, problem: BaseProblem, hidden: frozenset[Path], students: Students, row: SolutionFile
    ) -> Submission:
        submission = replace(submission_from(self._args), source=row.path)
        return confined(submission, problem, hidden, students.targets, real(self._belongings(row)))

    def test(self, paths: list[Path], selection: Selection, options: Options) -> list[Outcome]:
        """Prints the table even of the sources judged so far, if the user interrupts."""
        entries, students, outcomes = [], self._named, []
        if paths:
            entries = self._find_rows(paths, selection)
            if any(path.is_dir() for path in paths):
                found = [self._belongings(row) for row in entries if _is_private(row)]
                students = Students.at([*students.places, *found])
            if not self._args.no_sandbox:
                require_landlock()
        for problem in selection.problems:
            hidden = hidden_files(problem, selection, is_table=True)
            cases = cases_of(problem, selection.tests, self._args.lenient)
            loaders = list(cases.loaders)  # so they are generated once
            cases = replace(cases, loaders=loaders)
            rows: list[Outcome | NoSolution] = []
            try:
                if paths:
                    checked = [self._with_links_refused(row, hidden, students) for row in entries]
                    submission_for = partial(self._submission, problem, hidden, students)
                    rows.extend(test_rows(problem, checked, submission_for, cases, options))
                else:
                    own_main = confined(submission_from(self._args), problem, hidden)
                    rows.append(test_source(problem, own_main, cases, options, problem.label))
            except ProblemError:  # the marks so far would rest on the same bad answers
                rows.clear()
                raise
            finally:
                if _outcomes_among(rows) and options.style is Style.TABLE:
                    self._print(rows, problem, len(loaders), selection)
            outcomes += _outcomes_among(rows)
        return outcomes
