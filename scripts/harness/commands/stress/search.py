"""Makes a problem folder's random cases, and judges cases until one fails."""
from __future__ import annotations

import itertools
import time
from collections.abc import Callable
from contextlib import closing
from dataclasses import dataclass, field
from functools import partial
from random import Random

from ...base.terminal import Progress
from ...base.text import plural
from ...base.verdict import Verdict
from ...diagnosis.passed import PassedCases
from ...judging.referee import Result
from ...problem import Problem
from ...suite.fixed import (
    DEEP, TINY, Case, generated_case, nearest_size, size_between, varied_kinds,
)
from ...swarm import log_between

SIZE_RANGES = {(1, TINY): 40, (TINY, DEEP): 55, (DEEP, 100): 5}  # and each one's share, in %
# Some bugs show only on large cases, which are slow. So of every 250 cases the 20th has the largest
# size, and one more a size in between.
LARGE_EVERY, FIRST_LARGE = 250, 19
SHRINK_SECONDS = 10


@dataclass(frozen=True)
class Budget:
    seed: int
    cases: int | None = None
    seconds: float | None = None
    max_size: int | None = None
    shrink_seconds: float = SHRINK_SECONDS

    def flags(self, *cases: str) -> list[str]:
        """Returns the flags that make the same cases again."""
        max_size = ["--max-size", str(self.max_size)] if self.max_size else []
        return ["--seed", str(self.seed), *cases, *max_size]


def case_number(problem: Problem, budget: Budget, number: int) -> Case:
    """Returns a random case that depends only on the seed and the number."""
    rng = Random(f"{budget.seed} {number}")
    sizes = problem.cases_module.SIZES
    largest = min(sizes[-1], budget.max_size or sizes[-1])
    kinds, (turn, place) = varied_kinds(problem), divmod(number, LARGE_EVERY)
    if place == FIRST_LARGE:
        kinds, size = list(problem.generators), largest
    elif place == FIRST_LARGE + LARGE_EVERY // 2:
        size = max(log_between(rng, 1, largest) for _ in range(3))
    else:
        (least, most), = rng.choices(list(SIZE_RANGES), list(SIZE_RANGES.values()))
        turn, size = number, size_between(problem, rng, least, min(most, largest))
    kind = kinds[turn % len(kinds)]
    return generated_case(problem, kind, nearest_size(problem, size), rng.getrandbits(32))


@dataclass
class SearchResult:
    count: int = 0  # of the cases judged
    seconds: float = 0.0
    failure: Result | None = None  # the last of them, if it failed
    input_hashes: set[int] = field(default_factory=set)


def search(
    passed: PassedCases, make: Callable[[int], Case], budget: Budget, queued_per_worker: int = 32
) -> SearchResult:
    """Judges the cases that `make` gives for 0, 1, 2, ..., until one fails or the budget ends."""
    found, started = SearchResult(), time.monotonic()
    label = passed.evaluation.referee.problem.label
    numbers = itertools.count() if budget.cases is None else range(budget.cases)
    results = passed.evaluation.results(make, numbers, queued_per_worker)
    with Progress() as progress, closing(results):
        for number, result in results:
            found.count, found.seconds = number + 1, time.monotonic() - started
            if result.verdict is not Verdict.AC:
                found.failure = result
                break
            found.input_hashes.add(hash(result.case.text))
            passed.add(result, partial(make, number))
            if budget.seconds is not None and found.seconds > budget.seconds:
                break
            progress.show(f"{label}: {plural(found.count, 'case')}")
    return found
