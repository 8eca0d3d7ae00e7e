"""Finds what a problem's notes say about a failure, and quotes only what the runs support."""
from __future__ import annotations

import re

from ..base.paths import display_path
from ..base.text import printable, read_text
from ..base.verdict import Verdict
from ..judging.evaluation import Evaluation
from ..judging.referee import Result
from ..problem import Problem
from ..problem.base import BaseProblem
from ..suite.fixed import Case, sample_cases

PITFALLS = re.compile(r"^## Pitfalls *\n(.*?)(?=^## |\Z)", re.M | re.S)  # to the next heading
CASE_SECONDS = 1  # of wall time, for a further run of a stored case


def with_notes(remark: str, problem: BaseProblem) -> str:
    return printable(f"{remark}; see {display_path(problem.notes)}" if problem.notes else remark)


def _pitfalls(problem: Problem) -> list[str]:
    section = PITFALLS.search(read_text(problem.notes)) if problem.notes.exists() else None
    items = re.split(r"(?m)^- ", section[1])[1:] if section else []
    return [" ".join(item.split()) for item in items]


def _quote(pitfall: str, problem: Problem) -> str:
    return printable(f'"{pitfall}" ({display_path(problem.notes)})')


def _pitfall_naming(problem: Problem, case: Case) -> str:
    """Returns the pitfall that names the case or its generator, or "" unless exactly one does."""
    name = f"`{case.kind}`" if case.kind else f"`{case.name}.in`"
    found = [pitfall for pitfall in _pitfalls(problem) if name in pitfall]
    return found[0] if len(found) == 1 else ""


def purpose_of(problem: Problem, case: Case) -> str:
    """Returns a sentence on what the case is for, or "" if that is not known."""
    pitfall = _pitfall_naming(problem, case)
    if pitfall:
        return f"It was made to catch this: {_quote(pitfall, problem)}"
    if case.kind:
        is_largest = f"-size{problem.cases_module.SIZES[-1]}-" in case.name
        size = ", at the largest size" if is_largest else ""
        return printable(f"It is from the generator {case.kind}{size}")
    return ""


def pitfall_for(problem: Problem, case: Case) -> str:
    pitfall = _pitfall_naming(problem, case)
    return f"the case was made to catch this: {_quote(pitfall, problem)}" if pitfall else ""


def caveat_for(evaluation: Evaluation, problem: Problem, failure: Result) -> str:
    """Returns the problem's doubt about our verdicts, if this failure could rest on it."""
    if not problem.caveat or failure.verdict not in (Verdict.WA, Verdict.PE, Verdict.RE):
        return ""
    applies = getattr(problem.cases_module, "caveat_applies", lambda parsed: True)
    if not applies(problem.parse(failure.case.text, failure.case.lenient)):
        return ""
    results = (evaluation.result_of(case, CASE_SECONDS) for case in sample_cases(problem))
    passes_samples = all(result.verdict is Verdict.AC for result in results)
    return with_notes(" ".join(problem.caveat.split()), problem) if passes_samples else ""
