"""Looks for a failure among random cases."""
from __future__ import annotations

import itertools
import time
from collections.abc import Callable
from contextlib import closing
from dataclasses import dataclass
from random import Random

from ...base.terminal import Progress
from ...base.text import plural
from ...base.verdict import Verdict
from ...judging.referee import Result
from ...judging.evaluation import Evaluation
from ...problem import Problem
from ...suite.fixed import (
    DEEP, TINY, Case, generated_case, nearest_size, size_between, varied_kinds,
)
from ...swarm import log_between

SIZE_RANGES = {(1, TINY): 40, (TINY, DEEP): 55, (DEEP, 100): 5}  # and each one's share, in %
# Some bugs show only on large cases, which are slow. So of every 250 cases the 20th has the largest
# size, and one more a size in between.
LARGE_EVERY, FIRST_LARGE = 250, 19


@dataclass(frozen=True)
class Budget:
    seed: int
    cases: int | None = None
    seconds: float | None = None
    max_size: int | None = None
    shrink_seconds: float = 10

    def flags(self, *cases: str) -> list[str]:
        """To make the same cases again."""
        max_size = ["--max-size", str(self.max_size)] if self.max_size else []
        return ["--seed", str(self.seed), *cases, *max_size]


def case_number(problem: Problem, budget: Budget, number: int) -> Case:
    """Depends on the seed and the number alone. The generators take turns."""
    rng = Random(f"{budget.seed} {number}")
    largest = min(problem.cases_module.SIZES[-1], budget.max_size or problem.cases_module.SIZES[-1])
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


def search(evaluation: Evaluation, make: Callable[[int], Case], budget: Budget) -> tuple[int, Result | None]:
    """Returns how many cases were judged, and the last of them if it failed."""
    count, started = 0, time.monotonic()
    numbers = itertools.count() if budget.cases is None else range(budget.cases)
    with Progress() as progress, closing(evaluation.results(make, numbers, 32)) as results:
        for count, (_, result) in enumerate(results, 1):
            if result.verdict is not Verdict.AC:
                return count, result
            if budget.seconds is not None and time.monotonic() - started > budget.seconds:
                break
            progress.show(f"{evaluation.referee.problem.label}: {plural(count, 'case')}")
    return count, None
