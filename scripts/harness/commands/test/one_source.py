"""Judges one source on a list of cases, and prints its verdict, its failures and its warnings."""
from __future__ import annotations

import sys
from collections.abc import Callable, Iterable
from contextlib import closing
from dataclasses import dataclass
from textwrap import indent

from ...base.messages import collecting_warnings, warn
from ...base.terminal import Progress, paint_verdict
from ...base.text import plural, printable
from ...base.verdict import Verdict
from ...diagnosis.after_ac import sample_filter
from ...diagnosis.failure import Diagnosis, diagnose
from ...diagnosis.hints import explain_compile_error
from ...diagnosis.passed import PassedCases
from ...judging.evaluation import Evaluation, SubmissionCompileError, start_evaluation
from ...judging.referee import Result
from ...launcher.launchers import Launchers
from ...problem.base import BaseProblem
from ...submission import Submission
from ...suite.fixed import Case
from .._report import describe_failure, shrink_command
from .._warnings import find_warnings

READABLE_BYTES = 40  # a longer failure is worth shrinking
SAMPLE_SIZE = 100  # the most cases that a build variant gets
CaseLoader = Callable[[], Case]


@dataclass(frozen=True)
class Options:
    jobs: int | None
    keep_going: bool
    as_json: bool  # so reports go to stderr, and there is no row of the verdict
    is_quiet: bool  # as for a row in a table of sources: no report is made
    are_files: bool  # the cases are a user's files, which may be large
    remark: str  # it ends the row of the verdict


@dataclass(frozen=True)
class Outcome:
    problem: BaseProblem
    submission: Submission
    results: list[Result]  # without their texts
    warnings: list[str]

    @property
    def first_failure(self) -> Result | None:
        return next((each for each in self.results if each.verdict is not Verdict.AC), None)

    @property
    def verdict(self) -> Verdict:
        return self.first_failure.verdict if self.first_failure else Verdict.AC

    @property
    def usage(self) -> tuple[str, str]:
        """The most time and memory that a case took, as text."""
        seconds = max(each.seconds for each in self.results)
        return f"{seconds:.3f} s", f"{max(each.kib for each in self.results) / 1024:5.1f} MiB"


def _judge_cases(
    passed: PassedCases, loaders: Iterable[CaseLoader], options: Options, label: str
) -> tuple[list[Result], Result | None]:
    """Returns a summary of each result, and the first failure in full."""
    results, first_failure = [], None
    queued_per_worker = 1 if options.are_files else 8  # each holds its files in memory
    judged = passed.evaluation.results(lambda load: load(), loaders, queued_per_worker)
    with Progress() as progress, closing(judged):
        for load, result in judged:
            results.append(result.summary())
            progress.show(f"{label}: {plural(len(results), 'case')}")
            if result.verdict is Verdict.AC:
                passed.add(result, load)
            else:
                first_failure = first_failure or result
                if not options.keep_going:
                    break
    return results, first_failure


def _describe_failures(evaluation: Evaluation, first: Diagnosis, others: list[Result]) -> str:
    def heading(failure: Result) -> str:
        return f"{paint_verdict(failure.verdict)} on {printable(failure.case.name)}"

    failure, folder = first.failure, evaluation.problem_folder
    case = failure.case
    if case.fault and not case.text:  # there is no input to show
        lines = [f"{heading(failure)}: {failure.message}"]
    else:
        lines = [heading(failure), describe_failure(evaluation.referee.problem, first)]
    if folder and len(case.text) > READABLE_BYTES and failure.verdict is not Verdict.FAIL:
        lines.append(f"shrink: {shrink_command(folder, evaluation.submission, case)}")
    return "\n".join([*lines, *(f"{heading(each)}: {each.message}" for each in others)])


def _print_row(cells: list[str], options: Options) -> None:
    if not (options.as_json or options.is_quiet):
        print("  ".join(cells).rstrip(), flush=True)


def _print_report(text: str, options: Options) -> None:
    if options.as_json:
        print(text, file=sys.stderr)
    elif not options.is_quiet:
        print(indent(text, "  "), flush=True)


def _evaluate(
    evaluation: Evaluation, loaders: Iterable[CaseLoader], options: Options, heading: str,
    warnings: list[str],
) -> Outcome:
    problem, folder = evaluation.referee.problem, evaluation.problem_folder
    evaluation.referee.build_tools()
    evaluation.submission.announce_allowance(problem, evaluation.solution)
    passed = PassedCases(evaluation, SAMPLE_SIZE, sample_filter(folder) if folder else None)
    results, failure = _judge_cases(passed, loaders, options, heading.rstrip())
    outcome = Outcome(problem, evaluation.submission, results, warnings)
    cells = [paint_verdict(outcome.verdict, 4), f"{plural(len(results), 'case'):>9}"]
    _print_row([heading, *cells, *outcome.usage, options.remark], options)
    runs_variants = not failure
    if failure and not options.is_quiet:
        diagnosis = diagnose(evaluation, failure, list(problem.helpers))
        others = [each for each in results if each.verdict is not Verdict.AC][1:]
        _print_report(_describe_failures(evaluation, diagnosis, others), options)
        warnings += diagnosis.warnings
        runs_variants = not diagnosis.has_cause
    for lines in find_warnings(passed, not failure, runs_variants, generator_flags=[]):
        warn(*lines)
    return outcome


def test_source(
    problem: BaseProblem, submission: Submission, loaders: Iterable[CaseLoader], options: Options,
    heading: str,
) -> Outcome:
    """Builds and judges one source. `heading` begins its verdict's row and its progress line."""
    with collecting_warnings(options.is_quiet) as warnings, Launchers() as launchers:
        try:
            evaluation = start_evaluation(problem, submission, launchers, options.jobs)
        except SubmissionCompileError as error:
            result = Result(Case("compile", ""), Verdict.CE, explain_compile_error(error))
            _print_row([heading, paint_verdict(Verdict.CE)], options)
            _print_report(result.message, options)
            return Outcome(problem, submission, [result], warnings)
        return _evaluate(evaluation, loaders, options, heading, warnings)
