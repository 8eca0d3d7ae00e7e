"""Explains a TLE or an MLE: whose limit it was, and how the program does with more time."""
from __future__ import annotations

import math
from dataclasses import replace

from ..base.terminal import Progress
from ..base.text import encode, plural, printable
from ..base.verdict import Verdict
from ..judging.evaluation import Evaluation
from ..judging.referee import Result
from .notes import purpose_of, with_notes

LONGER_FACTOR, FACTOR_FOR_LONG_LIMITS, LONG_LIMIT_SECONDS = 5, 3, 2


def describe_case(evaluation: Evaluation, failure: Result) -> str:
    """Returns the case's name, size and purpose, which a TLE's report gives for its text."""
    case, folder = failure.case, evaluation.problem_folder
    lines = len(case.text.splitlines())
    size = f"{plural(len(encode(case.text)), 'byte')} in {plural(lines, 'line')}"
    purpose = purpose_of(folder, case) if folder else ""
    return ". ".join(filter(None, [f"{printable(case.name)} has {size}", purpose]))


def is_at_our_time_limit(evaluation: Evaluation, failure: Result) -> bool:
    """Tells whether the failure is a TLE, by computing, at a limit that is only our default."""
    is_ours = evaluation.referee.problem.limits_from.startswith("our default")
    is_overridden = "seconds" in evaluation.submission.limit_overrides
    is_tle = failure.verdict is Verdict.TLE
    return is_tle and is_ours and not (failure.hit_wall_limit or is_overridden)


def default_limit_note(evaluation: Evaluation, failure: Result) -> str:
    problem, overrides = evaluation.referee.problem, evaluation.submission.limit_overrides
    if is_at_our_time_limit(evaluation, failure):
        return with_notes("the time limit is our default, and the judge's may be longer", problem)
    is_our_memory_limit = "our default" in problem.limits_from and "memory_kib" not in overrides
    if failure.verdict is Verdict.MLE and is_our_memory_limit:
        return with_notes("the memory limit is our default, and the judge's may be higher", problem)
    return ""


def run_with_more_time(evaluation: Evaluation, failure: Result) -> tuple[Result, str]:
    """Judges the case again, alone and with several times the limit. Returns the result, and what
    to say of it."""
    solution, limit = evaluation.solution, evaluation.solution.limits.seconds
    longer = limit * (LONGER_FACTOR if limit <= LONG_LIMIT_SECONDS else FACTOR_FOR_LONG_LIMITS)
    wall = solution.limits.wall and solution.limits.wall * longer / limit
    patient = replace(solution, limits=replace(solution.limits, seconds=longer, wall=wall))
    with Progress() as progress, evaluation.referee.launchers.alone():
        progress.show(f"TLE; running that case again for up to {longer:g} s")
        result = evaluation.referee.judge(patient, failure.case)
    if result.verdict is Verdict.TLE:
        return result, f"given {longer:g} s, it still does not finish"
    answer = "its answer is right"
    if result.verdict is not Verdict.AC:
        answer = f"it gets {result.verdict.value} ({result.message})"
    enough = math.ceil(2 * max(result.seconds, limit))
    return result, (f"given {longer:g} s, it takes {result.seconds:.2f} s, and {answer}. To judge"
                    f" the other cases, add --time-limit {enough}")
