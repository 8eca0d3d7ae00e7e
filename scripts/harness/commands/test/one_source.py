"""Judges one source on a list of cases, and prints its verdict, its failures and its warnings."""
from __future__ import annotations

import sys
from dataclasses import dataclass
from enum import Enum, auto
from functools import partial
from pathlib import Path
from textwrap import indent

from ...base.messages import collecting_warnings
from ...base.paths import display_path
from ...base.terminal import paint_verdict
from ...base.text import plural, printable
from ...base.verdict import Verdict
from ...diagnosis.after_ac import is_for_variants
from ...diagnosis.failure import gather_facts
from ...diagnosis.hints import explain_compile_error
from ...diagnosis.passed import PassedCases
from ...diagnosis.remarks import CAUSES
from ...judging.evaluation import Evaluation, SubmissionCompileError, start_evaluation
from ...judging.result import Result, Stage
from ...launcher.launchers import Launchers
from ...problem import Problem
from ...problem.base import BaseProblem
from ...submission import Submission
from .._report import Report, input_flags, save_input
from .._search import Cases, judge_cases
from .._warnings import warn_after_ac, warn_of_answers, warn_of_resources, warn_of_variants

READABLE_BYTES = 40  # a longer failure is worth shrinking
SAMPLE_SIZE = 100  # the most cases that a build variant gets


class Style(Enum):
    ROWS = auto()  # a row for each verdict, with its report
    JSON = auto()  # no rows, and the reports on stderr
    TABLE = auto()  # of several sources, with no reports


@dataclass(frozen=True)
class Options:
    jobs: int | None
    keep_going: bool
    style: Style
    remark: str  # it ends the row of the verdict


@dataclass(frozen=True)
class Outcome:
    problem: BaseProblem
    source: Path
    results: list[Result]  # without their texts
    warnings: list[str]

    @property
    def failures(self) -> list[Result]:
        return [result for result in self.results if not result.is_accepted]

    @property
    def verdict(self) -> Verdict:
        return next((failure.verdict for failure in self.failures), Verdict.AC)

    @property
    def usage(self) -> tuple[str, str]:
        """The most time and memory that a case took, as text."""
        seconds = max(result.seconds for result in self.results)
        kib = max(result.kib for result in self.results)
        return f"{seconds:.3f} s", f"{kib / 1024:5.1f} MiB"


def _heading(failure: Result) -> str:
    return f"{paint_verdict(failure.verdict)} on {printable(failure.case.name)}"


def _print_row(cells: list[str], style: Style) -> None:
    if style is Style.ROWS:
        print("  ".join(cells).rstrip(), flush=True)


def _print_report(text: str, style: Style) -> None:
    if style is Style.JSON:
        print(text, file=sys.stderr)
    if style is Style.ROWS:
        print(indent(text, "  "), flush=True)


def _is_worth_shrinking(problem: BaseProblem, failure: Result) -> bool:
    if not isinstance(problem, Problem) or failure.verdict is Verdict.FAIL:
        return False
    return len(failure.case.text) > READABLE_BYTES


def _report(passed: PassedCases, failure: Result, outcome: Outcome, style: Style) -> None:
    """Reports the first failure in full, and gives each of the others a line."""
    evaluation, problem, case = passed.evaluation, outcome.problem, failure.case
    lines, has_cause = [f"{_heading(failure)}: {failure.message}"], False
    if failure.was_run or case.text:  # else there is no input to show
        saved = save_input(problem, case)
        report = Report(problem, gather_facts(evaluation, failure, list(problem.helpers)), saved)
        lines, has_cause = [_heading(failure), report.text()], bool(CAUSES & set(report.remarks))
        outcome.warnings.extend(report.warnings)
        if _is_worth_shrinking(problem, failure):
            flags = input_flags(display_path(saved), case)
            lines.append(f"shrink: {evaluation.submission.command('stress', problem, *flags)}")
    lines += [f"{_heading(other)}: {other.message}" for other in outcome.failures[1:]]
    _print_report("\n".join(lines), style)
    if not has_cause:
        warn_of_variants(passed)


def _evaluate(
    evaluation: Evaluation, cases: Cases, options: Options, heading: str, outcome: Outcome
) -> None:
    problem = evaluation.problem
    evaluation.referee.build_tools()
    evaluation.submission.announce_allowance(problem, evaluation.solution)
    passed = PassedCases(evaluation, SAMPLE_SIZE, partial(is_for_variants, problem))
    search = judge_cases(
        passed, cases, heading.rstrip(), lambda result: outcome.results.append(result.summary()),
        options.keep_going,
    )
    cells = [paint_verdict(outcome.verdict, 4), f"{plural(search.count, 'case'):>9}"]
    _print_row([heading, *cells, *outcome.usage, options.remark], options.style)
    if not search.failure:
        warn_after_ac(passed)
    elif options.style is not Style.TABLE:
        _report(passed, search.failure, outcome, options.style)
    warn_of_answers(evaluation.referee)
    warn_of_resources(passed)


def test_source(
    problem: BaseProblem, submission: Submission, cases: Cases, options: Options, heading: str
) -> Outcome:
    """Builds and judges one source. `heading` begins its verdict's row and its progress line."""
    with collecting_warnings(options.style is Style.TABLE) as warnings, Launchers() as launchers:
        outcome = Outcome(problem, submission.source_for(problem), [], warnings)
        try:
            evaluation = start_evaluation(problem, submission, launchers, options.jobs)
        except SubmissionCompileError as error:
            explanation = explain_compile_error(error)
            outcome.results.append(Result.before_any_case(Stage.COMPILE, Verdict.CE, explanation))
            _print_row([heading, paint_verdict(Verdict.CE)], options.style)
            _print_report(explanation, options.style)
        else:
            _evaluate(evaluation, cases, options, heading, outcome)
    return outcome
