"""Makes a failing input smaller for as long as it stays legal and keeps its verdict."""
from __future__ import annotations

import time
from collections.abc import Iterator
from contextlib import closing
from itertools import islice

from .judging import Judge, Result, Solution
from .parallel import in_order
from .suite import Case
from .terminal import Progress
from .text import plural


def shrink(
    judge: Judge, solution: Solution, failure: Result, seconds: float, jobs: int | None = None
) -> tuple[Result, bool]:
    """Returns the smallest failure found, and whether the search ended before its time did.

    Candidates are judged on every core, but the first in their order wins, so the number of cores
    does not change the way taken. An illegal one gets FAIL, and so is passed over.
    """
    deadline = time.monotonic() + seconds
    problem, tried = judge.problem, {hash(failure.case.text)}

    def untried(text: str, start: int) -> Iterator[tuple[int, str]]:
        candidates = enumerate(problem.shape.smaller(problem.parse(text)))
        for position, candidate in islice(candidates, start, None):
            rendered = problem.shape.render(candidate)
            if hash(rendered) not in tried:
                yield position, rendered

    def attempt(candidate: tuple[int, str]) -> tuple[int, Result]:
        return candidate[0], judge.judge(solution, Case(failure.case.name, candidate[1]))

    resume_at = 0  # bolder steps have just failed, so after a success go on from the same place
    with Progress() as progress:
        while True:
            candidates = untried(failure.case.text, resume_at)
            with closing(in_order(attempt, candidates, jobs, queued_per_worker=1)) as attempts:
                for position, result in attempts:
                    progress.show(f"shrinking: {plural(len(failure.case.text), 'byte')}")
                    tried.add(hash(result.case.text))
                    if result.verdict is failure.verdict:
                        failure, resume_at = result, position
                    if time.monotonic() > deadline:
                        return failure, False
                    if failure is result:
                        break
                else:
                    if resume_at == 0:
                        return failure, True
                    resume_at = 0
