"""Collects the warnings that follow a verdict, and words them with the commands to run next."""
from __future__ import annotations

from ..base.paths import display_path
from ..diagnosis.after_ac import crlf_warning, first_finding
from ..diagnosis.helpers import explain_empty_answers
from ..diagnosis.judge_rules import JudgeRules
from ..diagnosis.passed import PassedCases
from ..diagnosis.resources import allowance_warning, static_memory_warning
from ..judging.evaluation import Evaluation
from ..judging.variants.runner import Finding
from ._report import labelled, save_input, shrink_command


def _describe_finding(evaluation: Evaluation, finding: Finding, flags: list[str]) -> list[str]:
    problem, case = evaluation.referee.problem, finding.result.case
    command = shrink_command(problem, evaluation.submission, case, finding.variant.option, *flags)
    saved = display_path(save_input(problem, case))
    return [
        finding.result.message, f"    It passes {case.name} here, but fails {finding.name}.",
        f"    {finding.explanation}", labelled([("saved", saved)]), labelled([("shrink", command)]),
    ]


def find_warnings(
    passed: PassedCases, is_accepted: bool, runs_variants: bool, generator_flags: list[str]
) -> list[list[str]]:
    """Returns the lines of each warning. It may build the solution and run it again."""
    evaluation, referee = passed.evaluation, passed.evaluation.referee
    rules = JudgeRules(passed) if is_accepted else None
    warnings = [[text] for text in referee.warnings()]
    if is_accepted:
        helpers = list(referee.problem.helpers)
        warnings.append(explain_empty_answers(referee.describe_empty_answers(), helpers))
    finding = first_finding(passed) if runs_variants else None
    if finding:
        warnings.append(_describe_finding(evaluation, finding, generator_flags))
    if rules:
        warnings += [crlf_warning(passed), *rules.warnings()]
    warnings += [[static_memory_warning(evaluation)], [allowance_warning(passed)]]
    return [lines for lines in warnings if any(lines)]
