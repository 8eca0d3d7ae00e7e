"""Judges several sources on the same cases, as a coach does a class's."""
from __future__ import annotations

import sys
from collections.abc import Callable, Iterator

from ...base.messages import log_for_source, warn
from ...base.terminal import Progress
from ...base.text import printable
from ...base.verdict import JudgeError, ProblemError, Verdict
from ...build import CompileError, precompiled
from ...call.students import NoSolution, SolutionFile
from ...diagnosis.search import Cases
from ...judging.result import Result, Stage
from ...problem.base import BaseProblem
from ...submission import Submission
from .one_source import Options, Outcome, Style, test_source


def _not_started(problem: BaseProblem, submission: Submission, message: str) -> Outcome:
    result = Result.before_any_case(Stage.START, Verdict.FAIL, printable(message))
    with log_for_source() as log:
        return Outcome(problem, submission, [result], log)


def _test_whatever_happens(
    problem: BaseProblem, submission: Submission, cases: Cases, options: Options, label: str
) -> Outcome:
    """An error that only one source causes is that source's FAIL."""
    try:
        return test_source(problem, submission, cases, options, label)
    except (CompileError, ProblemError):  # of a helper, which every source needs
        raise
    except (JudgeError, OSError) as error:
        return _not_started(problem, submission, str(error))
    except Exception as error:
        return _not_started(problem, submission, f"{type(error).__name__}: {error}")


def test_rows(
    problem: BaseProblem, rows: list[SolutionFile | NoSolution],
    submission_for: Callable[[SolutionFile], Submission], cases: Cases, options: Options,
) -> Iterator[Outcome | NoSolution]:
    if options.style is Style.JSON:  # its list has only the cases that were judged
        for row in rows:
            if isinstance(row, NoSolution):
                warn(f"found no solution in {row.path}: {row.reason}")
    for number, row in enumerate(rows, 1):
        if isinstance(row, NoSolution):
            yield row
            continue
        label = f"{number} of {len(rows)}, {row.path}"
        with Progress() as progress, log_for_source(is_hidden=options.style is Style.TABLE):
            progress.show(label)
            if len(rows) - number >= 2:  # enough are left to gain by it
                precompiled.build_pending()
        if options.style is Style.JSON:
            print(f"{printable(label)}:", file=sys.stderr)
        own_problem, submission = problem.for_source(row.path), submission_for(row)
        if row.fault:
            yield _not_started(own_problem, submission, row.fault)
        else:
            yield _test_whatever_happens(own_problem, submission, cases, options, label)
