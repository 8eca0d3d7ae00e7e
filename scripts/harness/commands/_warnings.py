"""Gives the warnings that follow a verdict, with the commands to run next."""
from __future__ import annotations

from ..base.messages import warn, warn_for_source
from ..base.paths import display_path
from ..base.terminal import Progress
from ..base.text import name_list, plural
from ..diagnosis.after_ac import (
    allowance_warning, crlf_warning, first_finding, later_failure_warning, static_memory_warning,
)
from ..diagnosis.hints import Symptoms, hints_for_helper
from ..diagnosis.judge_rules import JudgeRules
from ..diagnosis.passed import PassedCases
from ..judging.referee import Referee
from ..judging.variants.wording import words_for
from ..launcher.helper import Role
from ..problem import Problem
from ..problem.base import BaseProblem
from ..problem.custom import CustomProblem
from ..suite.generator import CustomGenerator
from ._report import labelled, save_input, shrink_command


def explain_empty_answers(referee: Referee) -> list[str]:
    """Returns the lines that say why nothing was compared, with any hints for the brute force."""
    lines = [f"{referee.describe_empty_answers()}, so nothing was compared"]
    for helper in referee.problem.helpers:
        if helper.role is Role.BRUTE:
            hints = hints_for_helper(helper, Symptoms(), referee.problem.file_names)
            lines += [labelled([("hint", hint.text)]) for hint in hints]
    return lines


def warn_of_answers(problem: BaseProblem) -> None:
    names = sorted(map(display_path, problem.disputed_answers))
    if names:
        assert isinstance(problem, CustomProblem)
        assert problem.brute
        warn(f"{problem.brute.name} gives the answers, and disagrees with"
             f" {plural(len(names), 'answer file')}: {name_list(names)}")


def variant_warning(passed: PassedCases, generator: CustomGenerator | None = None) -> list[str]:
    """Runs cases that passed in the build variants, and words the first failure there."""
    found = first_finding(passed)
    if not found:
        return []
    (variant, finding), evaluation = found, passed.evaluation
    case = finding.result.case
    saved = save_input(evaluation, case)
    lines = [*words_for(finding).lines, labelled([("saved", display_path(saved))])]
    if evaluation.submission.parts:  # `stress` would build it without them
        return lines
    command = shrink_command(evaluation, case, saved, [variant.option], generator)
    label = "shrink" if generator or isinstance(evaluation.problem, Problem) else "repeat"
    return [*lines, labelled([(label, command)])]


def give_warnings(warnings: list[list[str]]) -> None:
    for lines in warnings:
        if lines:
            warn_for_source(*lines)


def warn_after_any_verdict(passed: PassedCases) -> None:
    """It comes last, when all further runs have been made."""
    warnings = [
        later_failure_warning(passed), static_memory_warning(passed.evaluation),
        allowance_warning(passed),
    ]
    give_warnings(warnings)


def check_again(passed: PassedCases, generator: CustomGenerator | None = None) -> list[list[str]]:
    """Builds a solution that has passed in other ways and runs it again, and returns the warnings.
    The verdict waits for this, since the plain build may yet fail."""
    with Progress() as progress:
        progress.show("every case has passed; trying other builds")
        rules = JudgeRules(passed)
        return [variant_warning(passed, generator), crlf_warning(passed), *rules.warnings()]


def warn_of_empty_answers(referee: Referee) -> None:
    if referee.has_only_empty_answers:
        warn(*explain_empty_answers(referee))
