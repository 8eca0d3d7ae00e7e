"""Prints what may go wrong on a judge, though it has passed here."""
from __future__ import annotations

import sys

from ..base.paths import nearby, write_whole
from ..base.terminal import note
from ..base.text import encode, printable
from ..diagnosis.after_ac import first_finding, measured_warnings
from ..diagnosis.helpers import explain_silence
from ..diagnosis.judges_rules import JudgesRules
from ..judging.findings import Finding
from ..judging.referee import Result
from ..judging.trial import Trial
from ._kinds import Kind
from ._report import labelled, save_input, shrink_command


def _describe_finding(trial: Trial, finding: Finding, generator_flags: list[str]) -> str:
    problem, case = trial.referee.problem, finding.result.case
    path = save_input(problem, case)
    if case.answer is not None:  # the command may have no other
        write_whole(path.with_suffix(".ans"), encode(case.answer))
    lines = [
        finding.result.message,
        f"It passes {printable(case.name)} here, but fails {finding.name}.", finding.meaning,
    ]
    flags = finding.condition.switch, *generator_flags
    return labelled([
        ("warning", "\n    ".join(lines)), ("saved", printable(nearby(path))),
        ("shrink", shrink_command(problem, trial.submission, case, *flags)),
    ])


def print_warnings(
    trial: Trial, kind: Kind, is_accepted: bool, passed: list[Result], generator_flags: list[str]
) -> None:
    """The cases that have `passed` go through the second builds."""
    rules = JudgesRules(trial) if is_accepted else None
    silence = trial.referee.silence()
    if is_accepted and silence:
        print(f"warning: {explain_silence(silence, list(kind.problem.helpers))}", file=sys.stderr)
    finding = first_finding(trial, passed)
    if finding:
        print(_describe_finding(trial, finding, generator_flags), file=sys.stderr)
    for warning in rules.warnings(kind.folder) if rules else []:
        print(f"warning: {warning}", file=sys.stderr)
    for warning in measured_warnings(trial):
        note(f"warning: {warning}")
