"""Gives a user's brute force, checker and generator the hints that a solution would get."""
from __future__ import annotations

from ..base.text import encode
from ..base.verdict import Verdict
from ..judging.referee import REJECTIONS, Result
from ..launcher.helper import Helper, Role
from ..suite.fixed import Case
from .hints import OPENS_FILES, hint_rules_matching


def _seen_of(helper: Helper, failure: Result) -> Result | None:
    """Returns the failure as a result of the helper's, if the helper may have had a part in it."""
    case = failure.case
    if failure.verdict is Verdict.FAIL:
        return Result(case, Verdict.RE, failure.message) if helper.name in failure.message else None
    printed = {Role.BRUTE: case.answer, Role.GENERATOR: case.text}.get(helper.role)
    if printed is None or failure.verdict not in REJECTIONS:
        return None
    return Result(case, failure.verdict, "", output=encode(printed))


def helper_hints(helpers: list[Helper], failure: Result) -> list[str]:
    hints = []
    for helper in helpers:
        seen = _seen_of(helper, failure)
        for rule, found in hint_rules_matching(helper.source):
            hint = rule.hint.format(found)
            if rule is OPENS_FILES and helper.role is Role.CHECKER:  # every checker does
                continue
            if rule is OPENS_FILES and helper.role is Role.GENERATOR:
                hint = "the source opens files by name, but it starts in an empty folder"
            if seen and rule.could_explain(seen):
                hints.append(f"for {helper.name}: {hint}")
    return hints


def explain_empty_answers(description: str, helpers: list[Helper]) -> list[str]:
    """Returns the lines that say why nothing was compared, with any hints for the helpers."""
    if not description:
        return []
    hints = helper_hints(helpers, Result(Case("", ""), Verdict.FAIL, description))
    return [f"{description}, so nothing was compared", *(f"hint:   {hint}" for hint in hints)]
