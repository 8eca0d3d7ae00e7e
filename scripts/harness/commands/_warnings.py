"""Gives the warnings that follow a verdict, with the commands to run next."""
from __future__ import annotations

from collections.abc import Sequence

from ..base.messages import warn
from ..base.paths import display_path
from ..diagnosis.after_ac import (
    allowance_warning, crlf_warning, first_finding, static_memory_warning,
)
from ..diagnosis.hints import Symptoms, hints_for_helper
from ..diagnosis.judge_rules import JudgeRules
from ..diagnosis.passed import PassedCases
from ..judging.referee import Referee
from ..launcher.helper import Role
from ._report import input_flags, labelled, save_input


def explain_empty_answers(referee: Referee) -> list[str]:
    """Returns the lines that say why nothing was compared, with any hints for the brute force."""
    lines = [f"{referee.describe_empty_answers()}, so nothing was compared"]
    for helper in referee.problem.helpers:
        if helper.role is Role.BRUTE:
            hints = hints_for_helper(helper, Symptoms())
            lines += [labelled([("hint", hint.text)]) for hint in hints]
    return lines


def warn_of_answers(referee: Referee) -> None:
    for warning in referee.warnings():
        warn(warning)


def warn_of_variants(passed: PassedCases, generator_flags: Sequence[str] = ()) -> None:
    """Runs cases that passed in the build variants, and warns of the first failure there."""
    finding = first_finding(passed)
    if not finding:
        return
    problem, case = passed.evaluation.problem, finding.result.case
    saved = display_path(save_input(problem, case))
    flags = [finding.variant.option, *generator_flags, *input_flags(saved, case)]
    command = passed.evaluation.submission.command("stress", problem, *flags)
    warn(
        finding.result.message, f"    It passes {case.name} here, but fails {finding.name}.",
        f"    {finding.explanation}", labelled([("saved", saved)]), labelled([("shrink", command)]),
    )


def warn_of_resources(passed: PassedCases) -> None:
    warnings = static_memory_warning(passed.evaluation), allowance_warning(passed)
    for lines in filter(None, warnings):
        warn(*lines)


def warn_after_ac(passed: PassedCases, generator_flags: Sequence[str] = ()) -> None:
    """Gives every warning that an AC may need. It builds the solution and runs it again."""
    rules, referee = JudgeRules(passed), passed.evaluation.referee
    if referee.has_only_empty_answers:
        warn(*explain_empty_answers(referee))
    warn_of_variants(passed, generator_flags)
    for lines in filter(None, [crlf_warning(passed), *rules.warnings()]):
        warn(*lines)
