"""What a problem's own notes and settings have to say about a failure."""
from __future__ import annotations

import re
from collections.abc import Callable

from ..base.paths import display_path
from ..base.text import printable, read_text
from ..base.verdict import Verdict
from ..judging.referee import Result
from ..problem import Problem
from ..problem.base import BaseProblem
from ..submission import Submission
from ..suite.fixed import Case, stored_case

PITFALLS = re.compile(r"^## Pitfalls *\n(.*?)(?=^## |\Z)", re.M | re.S)  # to the next heading
STORED_CASE = re.compile(r"`(tests/[^`]+\.in)`")


def _pitfalls(problem: Problem) -> list[str]:
    section = PITFALLS.search(read_text(problem.notes)) if problem.notes.exists() else None
    items = re.split(r"(?m)^- ", section[1])[1:] if section else []
    return [" ".join(item.split()) for item in items]


def pitfall_for(problem: Problem, case: Case, fails: Callable[[Case], bool]) -> str:
    """The only one that names the failing case, or a case that fails too, or their generator."""
    pitfalls = _pitfalls(problem)

    def names_a_failure(pitfall: str) -> bool:
        paths = [problem.folder / name for name in STORED_CASE.findall(pitfall)]
        return any(path.is_file() and fails(stored_case(problem, path)) for path in paths)

    found = (
        [each for each in pitfalls if f"`{case.name}.in`" in each]
        or list(filter(names_a_failure, pitfalls))
        or [each for each in pitfalls if case.kind and f"`{case.kind}`" in each]
    )
    return printable(f'"{found[0]}" ({display_path(problem.notes)})') if len(found) == 1 else ""


def with_notes(remark: str, problem: BaseProblem) -> str:
    return printable(f"{remark}; see {display_path(problem.notes)}" if problem.notes else remark)


def default_limit_note(problem: BaseProblem, submission: Submission, failure: Result) -> str:
    """Where the verdict rests on a limit of ours, and not on the judge's word."""
    remark, flags = "", submission.limit_overrides
    if failure.verdict is Verdict.TLE and not failure.hit_wall_limit and "seconds" not in flags:
        if problem.limits_from.startswith("our default"):
            remark = "the time limit is our default, and the judge's may be longer"
    elif failure.verdict is Verdict.MLE and "memory_kib" not in flags:
        if "our default" in problem.limits_from:
            remark = "the memory limit is our default, and the judge's may be higher"
    return remark and with_notes(remark, problem)
