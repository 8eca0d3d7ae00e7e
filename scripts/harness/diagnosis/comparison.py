"""Finds a looser comparison, such as a tolerance, under which a wrong output would be right."""
from __future__ import annotations

from dataclasses import replace

from ..judging.diff import Difference, first_difference, token_start
from ..problem.base import BaseProblem, Comparison
from ..problem.custom import CustomProblem
from ..reader import TOKEN

LIKELY_TOLERANCES = ["1e-6", "1e-4", "1e-2"]


def _token_at(text: str, place: int) -> str:
    token = TOKEN.match(text, token_start(text, place))
    return token[0] if token else ""


def comparison_hint(problem: BaseProblem, output: str, answer: str, found: Difference) -> str:
    """Returns the looser comparison under which the output would be right, if there is one."""
    rules, is_custom = problem.comparison, isinstance(problem, CustomProblem)
    tokens = _token_at(output, found.in_output), _token_at(answer, found.in_answer)

    def passes(looser: Comparison) -> bool:
        """Tries the first wrong token alone first, as a long output takes time to compare."""
        return not (first_difference(*tokens, looser) or first_difference(output, answer, looser))

    if passes(replace(rules, ignores_case=True)):
        remedy = ". If the judge allows that, add --ignore-case" if is_custom else ""
        return f"only the letter case differs{remedy}"
    remedy = "add --tolerance {}" if is_custom else "put tolerance = {} in problem.ini"
    for text in LIKELY_TOLERANCES:
        if passes(replace(rules, tolerance=float(text))):
            return (f"the reals are within {text} of each other. If that is enough,"
                    f" {remedy.format(text)}")
    return ""
