"""Prints what may go wrong on a judge, though it has passed here."""
from __future__ import annotations

import sys

from ..base.ownership import write_marked_file
from ..base.paths import display_path
from ..base.text import encode, printable
from ..diagnosis.after_ac import first_finding, measured_warnings
from ..diagnosis.helpers import explain_empty_answers
from ..diagnosis.judge_rules import JudgeRules
from ..judging.variants.runner import Finding
from ..judging.referee import Result
from ..judging.evaluation import Evaluation
from ._report import labelled, save_input, shrink_command


def _describe_finding(evaluation: Evaluation, finding: Finding, generator_flags: list[str]) -> str:
    problem, case = evaluation.referee.problem, finding.result.case
    path = save_input(problem, case)
    if case.answer is not None:  # the command may have no other
        write_marked_file(path.with_suffix(".ans"), encode(case.answer))
    lines = [
        finding.result.message,
        f"It passes {printable(case.name)} here, but fails {finding.name}.", finding.explanation,
    ]
    flags = finding.variant.option, *generator_flags
    return "\n    ".join(lines) + "\n" + labelled([
        ("saved", printable(display_path(path))),
        ("shrink", shrink_command(problem, evaluation.submission, case, *flags)),
    ])


def find_warnings(
    evaluation: Evaluation, is_accepted: bool, passed: list[Result], generator_flags: list[str]
) -> list[str]:
    """Runs the `passed` cases in the build variants, and returns a text for each warning."""
    rules = JudgeRules(evaluation) if is_accepted else None
    warnings, empty_answers = [], evaluation.referee.describe_empty_answers()
    if is_accepted and empty_answers:
        helpers = list(evaluation.referee.problem.helpers)
        warnings.append(explain_empty_answers(empty_answers, helpers))
    finding = first_finding(evaluation, passed)
    if finding:
        warnings.append(_describe_finding(evaluation, finding, generator_flags))
    return [*warnings, *(rules.warnings() if rules else []), *measured_warnings(evaluation)]


def print_warnings(warnings: list[str]) -> None:
    for warning in warnings:
        print(f"warning: {warning}", file=sys.stderr)
