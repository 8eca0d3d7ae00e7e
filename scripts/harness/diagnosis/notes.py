"""Finds what a problem's notes say about a failure, and quotes only what the runs support."""
from __future__ import annotations

import re
from collections.abc import Callable
from contextlib import suppress
from functools import partial

from ..base.paths import display_path
from ..base.text import printable, read_text
from ..base.verdict import JudgeError, Verdict
from ..build import build_file
from ..judging.evaluation import Evaluation
from ..judging.referee import Result
from ..launcher.running import Solution
from ..problem import Problem
from ..problem.base import BaseProblem
from ..suite.fixed import Case, sample_cases, stored_case

PITFALLS = re.compile(r"^## Pitfalls *\n(.*?)(?=^## |\Z)", re.M | re.S)  # to the next heading
STORED_CASE = re.compile(r"`(tests/[^`]+\.in)`")
WRONG_SOLUTION = re.compile(r"`(wrong/[^`]+)`")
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


def _named_wrong_results(
    evaluation: Evaluation, problem: Problem, pitfall: str, case: Case
) -> list[Result]:
    """Judges the wrong solutions that the pitfall names, on this case."""
    results = []
    for name in WRONG_SOLUTION.findall(pitfall):
        with suppress(JudgeError):  # `make test` reports a wrong solution that does not build
            wrong = Solution(build_file(problem.folder / name, static=False), problem.limits)
            results.append(evaluation.referee.judge(wrong, case))
    return results


def _fails_alike(wrong: Result, failure: Result, simplify: Callable[[str], str] = str) -> bool:
    return wrong.verdict is failure.verdict and simplify(wrong.message) == simplify(failure.message)


def pitfall_behind(evaluation: Evaluation, problem: Problem, failure: Result) -> str:
    """Quotes the one pitfall whose wrong solution fails just as the program does: on the failing
    case if the pitfall names that, or else on a case that it does name."""

    def is_shown(pitfall: str) -> bool:
        paths = [problem.folder / name for name in STORED_CASE.findall(pitfall)]
        if paths and pitfall != _pitfall_naming(problem, failure.case):
            cases = [stored_case(problem, path) for path in paths if path.is_file()]
            results = [evaluation.result_of(case, CASE_SECONDS) for case in cases]
        else:
            results = [failure]
        return any(
            _fails_alike(wrong, result) for result in results if result.verdict is failure.verdict
            for wrong in _named_wrong_results(evaluation, problem, pitfall, result.case)
        )

    shown = [each for each in _pitfalls(problem) if WRONG_SOLUTION.search(each) and is_shown(each)]
    return _quote(shown[0], problem) if len(shown) == 1 else ""


def possible_pitfall(evaluation: Evaluation, problem: Problem, failure: Result) -> str:
    """Says what the failing case was made to catch, unless that is a failure of another kind."""
    pitfall = _pitfall_naming(problem, failure.case)
    wrong = _named_wrong_results(evaluation, problem, pitfall, failure.case)
    without_numbers = partial(re.sub, r"-?\d+", "")
    if not pitfall or (wrong and not any(_fails_alike(w, failure, without_numbers) for w in wrong)):
        return ""
    quote = _quote(pitfall, problem)
    return f"the case was made to catch this, which may not be the cause: {quote}"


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
