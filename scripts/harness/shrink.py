"""Makes a failing input smaller for as long as it stays legal and keeps failing."""
from __future__ import annotations

import time
from collections.abc import Callable
from itertools import islice

from .problem import Problem
from .reader import Illegal


def shrink(
    problem: Problem, text: str, still_fails: Callable[[str], bool], seconds: float
) -> tuple[str, bool]:
    """Returns the smallest text found, and whether the search ended before its time did."""
    deadline = time.monotonic() + seconds
    parsed = problem.parse(text)
    tried = {hash(text)}
    resume_at = 0  # bolder steps have just failed, so after a success go on from the same place
    while True:
        candidates = islice(enumerate(problem.shape.smaller(parsed)), resume_at, None)
        for position, candidate in candidates:
            if time.monotonic() > deadline:
                return text, False
            candidate_text = problem.shape.render(candidate)
            if hash(candidate_text) in tried:
                continue
            tried.add(hash(candidate_text))
            try:
                candidate = problem.parse(candidate_text)
            except Illegal:
                continue
            if still_fails(candidate_text):
                parsed, text, resume_at = candidate, candidate_text, position
                break
        else:
            if resume_at == 0:
                return text, True
            resume_at = 0
