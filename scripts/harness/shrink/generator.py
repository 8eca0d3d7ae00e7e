"""Shrinks a failure through the user's generator, so that every input tried is one that it made."""
from __future__ import annotations

import re
import time
from collections.abc import Iterator
from functools import partial
from itertools import chain, count, islice
from random import Random

from ..judging.result import Result
from ..judging.evaluation import Evaluation
from ..suite.draws import Draw, from_text
from ..suite.fixed import Case
from ..suite.generator import CustomGenerator
from ..suite.replay import MOST_RECORDED
from .loops import fewer_draws, likely_counts
from .shrinker import MOST_RESTARTS, Candidate, Shrinker, length, tokens
from .values import Step, simpler_values, unshuffled

FRESH_TRIES = 120  # in a row, before the search gives up
FRUITLESS_SEEDS = 200  # the same, for a generator that can only be given more seeds
ENOUGH_SIZES = 10  # equal ones, to call them fixed
SHORT_LINE = re.compile(".{0,80}")  # such an input needs no advice on making it smaller


def _complexity(case: Case, draws: list[Draw]) -> tuple[int, int, int]:
    return tokens(case), len(draws), sum(draw.distance for draw in draws)


def _size(case: Case) -> tuple[int, int]:
    """Returns the input's tokens and length. Among many numbers, their digits are not counted."""
    if tokens(case) <= 3:
        return length(case)
    return tokens(case), len(re.sub(r"-?[\d.]{1,20}", "0", case.text))


def _near(draws: list[Draw], counts: list[int], rng: Random) -> list[Draw]:
    """Returns a plan whose counts are no larger than these. The other draws are random, half the
    time among a few small values, where ties are common."""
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
        self, evaluation: Evaluation, failure: Result, generator: CustomGenerator, searched: int
    ) -> None:
        """Takes a failure that was the last of `searched` cases."""
        super().__init__(evaluation, failure)
        self._generator = generator
        self._seeds = map(generator.nth_seed, count(searched))
        self._patience = FRUITLESS_SEEDS + 2 * searched  # a rare failure takes longer to beat

    def _obstacle(self) -> str:
        """Returns why replaying the draws cannot shrink the input, or "" if it can."""
        generator, case = self._generator, self.smallest.case
        if not case.draws:  # it may be a user's own file
            case = generator.case(seed=1)
        draws = from_text(case.draws)
        if not draws:
            return generator.obstacle
        if len(draws) < MOST_RECORDED and generator.case(case.seed, draws).text != case.text:
            return "prints what does not follow from its draws from `random`"
        return ""

    def _try_more_seeds(self) -> None:
        with self._progress:
            while found := self._first_failure(
                partial(self._shorter, seed, []) for seed in islice(self._seeds, self._patience)
            ):
                self._keep(min(self.smallest, found[1], key=lambda each: length(each.case)))

    def run(self, seconds: float) -> bool:
        self._deadline, size = time.monotonic() + seconds, _size(self.smallest.case)
        generator, obstacle = self._generator, self._obstacle()
        if obstacle:
            self._try_more_seeds()
            self.advice.append(
                f"{generator.helper.name} {obstacle}, so this is only the shortest failure among"
                " more seeds. A Python generator whose draws can be replayed would shrink further"
            )
        else:
            super().run(self._deadline - time.monotonic())
        finished = time.monotonic() < self._deadline
        if generator.ignores_its_seed:
            self.advice = [generator.same_input_error]
        elif self._looks_fixed(size):
            self.advice.append(
                f"the sizes of {generator.helper.name} look fixed, as {ENOUGH_SIZES} more seeds"
                " gave inputs of this size. For a smaller failure, let it draw its sizes"
            )
        return finished

    def _looks_fixed(self, first_size: tuple[int, int]) -> bool:
        if SHORT_LINE.fullmatch(self.smallest.case.text.strip()):
            return False
        others = (self._generator.case(seed, []) for seed in islice(self._seeds, ENOUGH_SIZES))
        return all(_size(case) == first_size for case in chain([self.smallest.case], others))

    def _shorter(self, seed: int, plan: list[Draw]) -> Case | None:
        case = self._generator.case(seed, plan)
        if length(case) >= length(self.smallest.case):
            return None
        return case

    def _simpler(self, seed: int, than: tuple[int, int, int], step: Step) -> Case | None:
        case = self._generator.case(seed, step())
        if _complexity(case, from_text(case.draws)) >= than:
            return None
        return case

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

    def _restart_from_new_cases(self) -> None:
        for _ in range(MOST_RESTARTS):
            found = self._first_failure(self._fresh_cases())
            if not found:
                return
            self._descend(found[1], only_shorter=True)
