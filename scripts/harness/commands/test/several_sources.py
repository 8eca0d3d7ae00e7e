"""Judges several sources on the same cases, as a coach does a class's."""
from __future__ import annotations

import sys
from collections.abc import Iterator

from ...base.messages import log_for_source
from ...base.terminal import Progress
from ...base.text import printable
from ...base.verdict import JudgeError, ProblemError, Verdict
from ...build import CompileError, precompiled
from ...judging.result import Result, Stage
from ...problem.base import BaseProblem
from ...submission import Submission
from .._search import Cases
from .one_source import Options, Outcome, Style, test_source


def _test_whatever_happens(
    problem: BaseProblem, submission: Submission, cases: Cases, options: Options, label: str
) -> Outcome:
    """An error that only one source causes is that source's FAIL."""
    try:
        return test_source(problem, submission, cases, options, label)
    except (CompileError, ProblemError):  # of a helper, which every source needs
        raise
    except (JudgeError, OSError) as error:
        message = str(error)
    except Exception as error:
        message = f"{type(error).__name__}: {error}"
    result = Result.before_any_case(Stage.START, Verdict.FAIL, printable(message))
    with log_for_source() as log:
        return Outcome(problem, submission, [result], log)


def test_sources(
    problem: BaseProblem, submissions: list[Submission], cases: Cases, options: Options
) -> Iterator[Outcome]:
    for number, submission in enumerate(submissions, 1):
        source = submission.source_for(problem)
        label = f"{number} of {len(submissions)}, {source}"
        with Progress() as progress, log_for_source(is_hidden=options.style is Style.TABLE):
            progress.show(label)
            if len(submissions) - number >= 2:  # enough are left to gain by it
                precompiled.build_pending()
        if options.style is Style.JSON:
            print(f"{printable(label)}:", file=sys.stderr)
        yield _test_whatever_happens(problem.for_source(source), submission, cases, options, label)
