"""Judges several sources on the same cases, as a coach does a class's, and prints their table."""
from __future__ import annotations

import os
import sys
from collections.abc import Iterator
from pathlib import Path

from ...base.messages import collecting_warnings, warn
from ...base.paths import as_argument, command_name
from ...base.terminal import Progress, shell_line, table
from ...base.text import name_list, plural, printable
from ...base.verdict import JudgeError, ProblemError, Verdict
from ...build import CompileError, precompiled
from ...build.languages import language_of
from ...judging.result import Result, Stage
from ...problem.base import BaseProblem
from ...submission import Submission
from ...suite.file_types import files_in, is_document
from .._search import Cases
from .one_source import Options, Outcome, Style, test_source

HEADINGS = ["source", "verdict", "first failing case", "time", "memory", "warnings"]


def find_sources(paths: list[Path]) -> list[Path]:
    """Returns the files, with each directory's sources in its place, and none of them twice."""
    sources, others = [], []
    for path in paths:
        if not path.is_dir():
            sources.append(path)
            continue
        files = [file for file in files_in(path) if not is_document(file)]
        if not any(map(language_of, files)):
            raise JudgeError(f"{path} holds no source in a language that we build")
        sources += filter(language_of, files)
        others += [str(file) for file in files if not language_of(file)]
    if others:
        warn(f"passed over {plural(len(others), 'file')} in no language that we build:"
             f" {name_list(others)}")
    return list({os.path.abspath(source): source for source in sources}.values())


def test_sources(
    problem: BaseProblem, submissions: list[Submission], cases: Cases, options: Options
) -> Iterator[Outcome]:
    """Judges each in turn. An error that only one source causes is that source's FAIL."""
    for number, submission in enumerate(submissions, 1):
        source = submission.source_for(problem)
        label, problem = f"{number} of {len(submissions)}, {source}", problem.for_source(source)
        with Progress() as progress, collecting_warnings(options.style is Style.TABLE) as warnings:
            progress.show(label)
            if len(submissions) - number >= 2:  # enough are left to gain by it
                precompiled.build_pending()
        if options.style is Style.JSON:
            print(f"{printable(label)}:", file=sys.stderr)
        try:
            yield test_source(problem, submission, cases, options, label)
        except (CompileError, ProblemError):  # of a helper, which every source needs
            raise
        except JudgeError as error:
            result = Result.before_any_case(Stage.START, Verdict.FAIL, printable(str(error)))
            yield Outcome(problem, source, [result], warnings)


def _row(outcome: Outcome) -> list[str]:
    case, usage = "-", ["-", "-"]
    for failure in outcome.failures[:1]:
        if failure.stage not in (Stage.START, Stage.COMPILE):
            case = failure.case.name
    if any(result.was_run for result in outcome.results):
        usage = [cell.strip() for cell in outcome.usage]
    return [str(outcome.source), outcome.verdict.value, case, *usage, str(len(outcome.warnings))]


def _command_for(source: Path, argv: list[str]) -> str:
    """Returns the user's own command, with this source alone."""
    kept = [
        argument for before, argument in zip(["", *argv], argv)
        if "--source" not in (before, argument.partition("=")[0])
    ]
    return shell_line([command_name(), kept[0], "--source", as_argument(source), *kept[1:]])


def print_table(outcomes: list[Outcome], argv: list[str], remarks: list[str]) -> None:
    print(table([HEADINGS, *map(_row, outcomes)], text_columns=3))
    for outcome in outcomes:
        if outcome.verdict is Verdict.FAIL:  # no fault of the source
            print(f"FAIL for {printable(str(outcome.source))}: {outcome.failures[0].message}")
    if remarks:
        print(f"note:   {'; '.join(remarks)}")
    example = max(outcomes, key=lambda each: (bool(each.failures), bool(each.warnings)))
    print(f"report: {_command_for(example.source, argv)}", flush=True)
