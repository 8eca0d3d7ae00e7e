"""Shrinks a failure through the user's generator, so that every input tried is one that it made."""
from __future__ import annotations

import time
from collections.abc import Iterator
from functools import partial
from itertools import chain, count, islice
from random import Random

from ..judging.referee import Result
from ..judging.trial import Trial
from ..suite.cases import Case
from ..suite.draws import Draw, from_text
from ..suite.generator import OwnGenerator
from ..suite.replay import MOST_RECORDED
from .loops import fewer_draws, likely_counts
from .shrinker import MOST_RESTARTS, Candidate, Shrinker, length, tokens
from .values import Step, simpler_values, unshuffled

FRESH_TRIES = 120  # in a row, before the search gives up


def _complexity(case: Case, draws: list[Draw]) -> tuple[int, int, int]:
    return tokens(case), len(draws), sum(draw.distance for draw in draws)


def _near(draws: list[Draw], counts: list[int], rng: Random) -> list[Draw]:
    """A plan with counts no larger than these. The other draws are left to chance, or to chance
    among a few small values, where ties are common."""
    plan = [
        draws[i].at(max(rng.randint(0, draws[i].distance) for _ in range(2))) for i in counts
    ]
    if rng.random() < 0.5:
        spread, planned = rng.choice([2, 5, 20]), {draw.site for draw in plan}
        plan += [
            draw._replace(value=rng.randint(
                max(draw.low, draw.simplest - spread), min(draw.high, draw.simplest + spread)
            ))
            for draw in draws if not (draw.site in planned or draw.is_real)
        ]
    return plan


class GeneratorShrinker(Shrinker):
    def __init__(
        self, trial: Trial, failure: Result, generator: OwnGenerator, next_seed: int
    ) -> None:
        super().__init__(trial, failure)
        self._generator = generator
        self._seeds = count(next_seed)

    def _obstacle(self) -> str:
        """Why the draws are no way to a smaller input, or ""."""
        generator, name = self._generator, self._generator.helper.name
        case = self.smallest.case if self.smallest.case.draws else generator.case(seed=1)
        draws = from_text(case.draws)
        if not draws:
            return f"{name} is no Python program that draws from `random`"
        if len(draws) < MOST_RECORDED and generator.case(case.seed, draws).text != case.text:
            return f"the output of {name} does not follow from what it draws from `random`"
        return ""

    def run(self, seconds: float) -> bool:
        started = time.monotonic()
        obstacle, self.advice = self._obstacle(), self._generator.sameness
        if not obstacle:
            return super().run(seconds - (time.monotonic() - started))
        if self._generator.sameness:
            return True
        self.advice = (f"{obstacle}, so this is only the shortest failure among more seeds. A"
                       " Python generator that uses `random` alone would shrink further")
        self._deadline = started + seconds
        with self._progress:
            while found := self._first_failure(partial(self._shorter, s, []) for s in self._seeds):
                if length(found[1].case) < length(self.smallest.case):
                    self.smallest = found[1]
        return True

    def _shorter(self, seed: int, plan: list[Draw]) -> Case | None:
        case = self._generator.case(seed, plan)
        return case if length(case) < length(self.smallest.case) else None

    def _simpler(self, seed: int, than: tuple[int, int, int], step: Step) -> Case | None:
        case = self._generator.case(seed, step())
        return case if _complexity(case, from_text(case.draws)) < than else None

    def _steps(self, case: Case, start: int, only_shorter: bool) -> Iterator[Candidate]:
        draws = from_text(case.draws)
        counts, complexity = likely_counts(draws), _complexity(case, draws)
        steps = chain(fewer_draws(draws, counts), unshuffled(draws))
        if not only_shorter:
            steps = chain(simpler_values(draws, counts), steps)
        for step in islice(steps, start, None):
            yield partial(self._simpler, case.seed, complexity, step)

    def _fresh_cases(self) -> Iterator[Candidate]:
        draws = from_text(self.smallest.case.draws)
        counts = likely_counts(draws)
        for seed in list(islice(self._seeds, FRESH_TRIES)):
            if draws:
                yield partial(self._shorter, seed, _near(draws, counts, Random(seed)))
            else:  # the failure is the user's own file; any other may lead to a smaller one
                yield partial(self._generator.case, seed, [])

    def _start_afresh(self) -> None:
        for _ in range(MOST_RESTARTS):
            found = self._first_failure(self._fresh_cases())
            if not found:
                return
            self._descend(found[1], only_shorter=True)
