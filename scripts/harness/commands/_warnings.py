"""Prints what may go wrong on a judge, though it has passed here."""
from __future__ import annotations

import sys

from ..base.paths import display_path, write_atomically
from ..base.terminal import note
from ..base.text import encode, printable
from ..diagnosis.after_ac import first_finding, measured_warnings
from ..diagnosis.helpers import explain_empty_answers
from ..diagnosis.judge_rules import JudgeRules
from ..judging.findings import Finding
from ..judging.referee import Result
from ..judging.evaluation import Evaluation
from ._kinds import Kind
from ._report import labelled, save_input, shrink_command


def _describe_finding(evaluation: Evaluation, finding: Finding, generator_flags: list[str]) -> str:
    problem, case = evaluation.referee.problem, finding.result.case
    path = save_input(problem, case)
    if case.answer is not None:  # the command may have no other
        write_atomically(path.with_suffix(".ans"), encode(case.answer))
    lines = [
        finding.result.message,
        f"It passes {printable(case.name)} here, but fails {finding.name}.", finding.meaning,
    ]
    flags = finding.condition.switch, *generator_flags
    return labelled([
        ("warning", "\n    ".join(lines)), ("saved", printable(display_path(path))),
        ("shrink", shrink_command(problem, evaluation.submission, case, *flags)),
    ])


def print_warnings(
    evaluation: Evaluation, kind: Kind, is_accepted: bool, passed: list[Result], generator_flags: list[str]
) -> None:
    """The cases that have `passed` go through the second builds."""
    rules = JudgeRules(evaluation) if is_accepted else None
    description = evaluation.referee.describe_empty_answers()
    if is_accepted and description:
        print(f"warning: {explain_empty_answers(description, list(kind.problem.helpers))}", file=sys.stderr)
    finding = first_finding(evaluation, passed)
    if finding:
        print(_describe_finding(evaluation, finding, generator_flags), file=sys.stderr)
    for warning in rules.warnings(kind.folder) if rules else []:
        print(f"warning: {warning}", file=sys.stderr)
    for warning in measured_warnings(evaluation):
        note(f"warning: {warning}")
