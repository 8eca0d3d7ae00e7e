"""Judges one source on a list of cases, and prints its verdict, its failures and its warnings."""
from __future__ import annotations

import sys
from contextlib import suppress
from dataclasses import dataclass
from enum import Enum, auto
from functools import partial
from pathlib import Path
from textwrap import indent

from ...base.messages import Log, log_for_source
from ...base.paths import display_path
from ...base.terminal import paint_verdict
from ...base.text import plural, printable
from ...base.verdict import JudgeError, Verdict
from ...call.value import Call, Group
from ...diagnosis.after_ac import is_for_variants
from ...diagnosis.failure import gather_facts, refusal_behind
from ...diagnosis.hints import explain_compile_error
from ...diagnosis.passed import PassedCases
from ...diagnosis.refusals import refusal_in_build
from ...diagnosis.remarks import CAUSES
from ...diagnosis.search import Cases, judge_cases
from ...diagnosis.wording import Line
from ...judging.evaluation import Evaluation, SubmissionCompileError, start_evaluation
from ...judging.result import Result, Stage
from ...launcher.launchers import Launchers
from ...launcher.process import SandboxFailure
from ...problem import Problem
from ...problem.base import BaseProblem
from ...submission import Submission
from ...suite.names import source_named_like
from .._report import Report, save_input, save_outputs, shrink_command
from .._warnings import (
    check_again, give_warnings, variant_warning, warn_after_any_verdict, warn_of_answers,
    warn_of_empty_answers,
)

READABLE_BYTES = 40  # a longer failure is worth shrinking
SAMPLE_SIZE = 100  # the most cases that a build variant gets


class Style(Enum):
    ROWS = auto()  # a row for each verdict, with its report
    JSON = auto()  # no rows, and the reports on stderr
    TABLE = auto()  # of several sources, with no reports


@dataclass(frozen=True)
class Settings:
    jobs: int | None
    keep_going: bool
    style: Style
    remark: str  # it ends the row of the verdict

    @classmethod
    def of(cls, call: Call, group: Group) -> Settings:
        style = Style.ROWS
        if call.options.json:
            style = Style.JSON
        elif call.prints_table:
            style = Style.TABLE
        remark = "; ".join(group.found.remarks)
        return cls(call.options.jobs, call.options.keep_going, style, remark)


@dataclass
class Outcome:
    problem: BaseProblem
    submission: Submission
    results: list[Result]  # without their texts
    log: Log
    refusal: str = ""  # the hint, if the sandbox may have caused its first failure

    @property
    def source(self) -> Path:
        return self.submission.source_for(self.problem)

    @property
    def failures(self) -> list[Result]:
        return [result for result in self.results if not result.is_accepted]

    @property
    def has_started(self) -> bool:
        """Whether the source could be read, and was given to a compiler or run."""
        return self.results[0].stage is not Stage.START

    @property
    def passed(self) -> int:
        return len(self.results) - len(self.failures)

    @property
    def verdict(self) -> Verdict:
        return next((failure.verdict for failure in self.failures), Verdict.AC)

    @property
    def most_seconds(self) -> float:
        return max(result.seconds for result in self.results)

    @property
    def most_kib(self) -> int:
        return max(result.kib for result in self.results)

    @property
    def usage(self) -> tuple[str, str]:
        return f"{self.most_seconds:.3f} s", f"{self.most_kib / 1024:5.1f} MiB"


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


def _saved_line(evaluation: Evaluation, failure: Result) -> str:
    """Saves a failure that gets no report, and returns its one line."""
    line = f"{_heading(failure)}: {failure.message}"
    if not failure.has_input:
        return line
    saved, right = save_input(evaluation, failure.case), None
    with suppress(JudgeError):
        right = evaluation.referee.right_output(failure.case)
    save_outputs(saved, failure, right)
    return f"{line}; saved as {printable(display_path(saved))}"


def _note_of_other_source(outcome: Outcome, failure: Result) -> list[Line]:
    namesake = source_named_like(Path(failure.case.name), outcome.source)
    if namesake == outcome.source or isinstance(outcome.problem, Problem):
        return []
    text = f"{failure.case.name} has the name of {namesake}, so it may be a test of that source"
    return [("note", printable(text))]


def _record_failed_reruns(passed: PassedCases, outcome: Outcome) -> list[Result]:
    """Puts each in the place of its case's AC, and returns them in the cases' order."""
    reruns, in_order = {rerun.case.name: rerun for rerun in passed.take_failed_reruns()}, []
    for place, result in enumerate(outcome.results):
        if result.is_accepted and result.case.name in reruns:
            in_order.append(reruns.pop(result.case.name))
            outcome.results[place] = in_order[-1].summary()
    return in_order


def _report(
    passed: PassedCases, failures: list[Result], outcome: Outcome, style: Style,
    tries_variants: bool,
) -> None:
    """Reports the first failure in full, and gives each of the others a line."""
    evaluation, problem, (first, *others) = passed.evaluation, outcome.problem, failures
    lines, has_cause = [f"{_heading(first)}: {first.message}"], False
    if first.has_input:
        saved = save_input(evaluation, first.case)
        report = Report(problem, gather_facts(evaluation, first, list(problem.helpers)), saved)
        lines = [_heading(first), report.text(*_note_of_other_source(outcome, first))]
        has_cause = not CAUSES.isdisjoint(report.remarks)
        outcome.log.warnings.extend(report.warnings)
        if _is_worth_shrinking(problem, first) and not outcome.submission.parts:
            lines.append(f"shrink: {shrink_command(evaluation, first.case, saved)}")
    lines += [_saved_line(evaluation, other) for other in others]
    unsaved = outcome.failures[len(failures):]
    if unsaved:
        lines += [f"{_heading(other)}: {other.message}" for other in unsaved]
        lines.append(f"note:   only the first {len(failures)} failures are saved")
    _print_report("\n".join(lines), style)
    if tries_variants and not has_cause:
        give_warnings([variant_warning(passed)])
    for rerun in _record_failed_reruns(passed, outcome):
        _print_report(_saved_line(evaluation, rerun), style)


def _evaluate(
    evaluation: Evaluation, cases: Cases, settings: Settings, heading: str, outcome: Outcome
) -> None:
    problem = evaluation.problem
    evaluation.referee.build_tools()
    evaluation.submission.announce_allowance(problem, evaluation.solution)
    passed = PassedCases(evaluation, SAMPLE_SIZE, partial(is_for_variants, problem))
    search = judge_cases(
        passed, cases, heading.rstrip(), lambda result: outcome.results.append(result.summary()),
        settings.keep_going,
    )
    failures, warnings = search.failures, []
    if not failures:
        warnings = check_again(passed)
        failures = _record_failed_reruns(passed, outcome)
    cells = [paint_verdict(outcome.verdict, 4), f"{plural(search.count, 'case'):>9}"]
    _print_row([heading, *cells, *outcome.usage, settings.remark], settings.style)
    if not failures:
        warn_of_empty_answers(evaluation.referee)
    elif settings.style is Style.TABLE:
        outcome.refusal = refusal_behind(evaluation, failures[0])
    else:
        _report(passed, failures, outcome, settings.style, tries_variants=bool(search.failures))
    give_warnings(warnings)
    if settings.style is not Style.TABLE:  # which tells it once, for all the sources
        warn_of_answers(problem)
    warn_after_any_verdict(passed)


def _build_and_evaluate(cases: Cases, settings: Settings, heading: str, outcome: Outcome) -> None:
    submission = outcome.submission
    with Launchers() as launchers:
        try:
            evaluation = start_evaluation(outcome.problem, submission, launchers, settings.jobs)
        except SubmissionCompileError as error:
            outcome.refusal = refusal_in_build(submission.sandbox, error)
            explanation = explain_compile_error(error, outcome.refusal, bool(submission.parts))
            result = Result.before_any_case(Stage.COMPILE, Verdict.CE, explanation)
            _end_with(result, heading, outcome, settings.style)
        else:
            _evaluate(evaluation, cases, settings, heading, outcome)


def _end_with(result: Result, heading: str, outcome: Outcome, style: Style) -> None:
    """Makes it the source's only result, and prints it."""
    outcome.results = [result]
    _print_row([heading, paint_verdict(result.verdict)], style)
    _print_report(result.message, style)


def test_source(
    problem: BaseProblem, submission: Submission, cases: Cases, settings: Settings, heading: str
) -> Outcome:
    """Builds and judges one source. `heading` begins its verdict's row and its progress line."""
    with log_for_source(settings.style is Style.TABLE) as log:
        outcome = Outcome(problem, submission, [], log)
        try:
            _build_and_evaluate(cases, settings, heading, outcome)
        except SandboxFailure as error:
            result = Result.before_any_case(Stage.START, Verdict.FAIL, error.text)
            _end_with(result, heading, outcome, settings.style)
    return outcome


def fail_to_start(
    problem: BaseProblem, submission: Submission, message: str, settings: Settings, heading: str
) -> Outcome:
    with log_for_source() as log:
        outcome = Outcome(problem, submission, [], log)
    result = Result.before_any_case(Stage.START, Verdict.FAIL, printable(message))
    _end_with(result, heading, outcome, settings.style)
    return outcome
