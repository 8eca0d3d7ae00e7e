"""Finds a looser comparison, such as a tolerance, under which a wrong output would be right."""
from __future__ import annotations

from dataclasses import replace

from ..judging.diff import first_difference
from ..problem.base import BaseProblem
from ..problem.custom import CustomProblem

LIKELY_TOLERANCES = ["1e-6", "1e-4", "1e-2"]


def comparison_hint(problem: BaseProblem, output: str, answer: str) -> str:
    """Returns the looser comparison under which the output would be right, if there is one."""
    rules, is_custom = problem.comparison, isinstance(problem, CustomProblem)
    if not first_difference(output, answer, replace(rules, ignores_case=True)):
        remedy = ". If the judge allows that, add --ignore-case" if is_custom else ""
        return f"only the letter case differs{remedy}"
    remedy = "add --tolerance {}" if is_custom else "put tolerance = {} in problem.ini"
    for text in LIKELY_TOLERANCES:
        if not first_difference(output, answer, replace(rules, tolerance=float(text))):
            return (f"the reals are within {text} of each other. If that is enough,"
                    f" {remedy.format(text)}")
    return ""
