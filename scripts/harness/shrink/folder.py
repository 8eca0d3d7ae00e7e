"""Shrinks a failure with the `smaller` function and the generators of a cases.py."""
from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from itertools import islice
from random import Random

from ..judging.result import Result
from ..judging.evaluation import Evaluation
from ..problem import Problem
from ..suite.fixed import DEEP, Case, generated_case, nearest_size, varied_kinds
from ..swarm import log_between
from .shrinker import MOST_RESTARTS, Candidate, Shrinker, tokens

TRIES_PER_SIZE, MOST_TRIES = 100, 1500  # fresh cases in a row, before the search gives up


class FolderShrinker(Shrinker):
    """Shrinks by the steps of `smaller` and, if it is given a seed, by new generated cases."""

    def __init__(
        self, evaluation: Evaluation, failure: Result, problem: Problem, seed: int | None = None
    ) -> None:
        super().__init__(evaluation, failure)
        self._problem = problem
        self._seed = seed
        self._largest = min(problem.cases_module.SIZES[-1], evaluation.max_size)

    def _steps(self, case: Case, start: int, only_shorter: bool) -> Iterator[Candidate]:
        module, longest = self._problem.cases_module, tokens(case)
        steps = module.smaller(self._problem.parse(case.text, case.lenient))
        for text in map(module.render, islice(steps, start, None)):
            if only_shorter and len(text.split()) >= longest:
                return
            yield partial(self._step, case, text)

    @staticmethod
    def _step(case: Case, text: str) -> Case | None:
        if text == case.text:
            return None
        return Case(case.name, text, lenient=case.lenient, kind=case.kind, is_shrink_candidate=True)

    def _fresh_case(self, kind: str, reach: int, number: int) -> Case:
        """Returns a generated case of size up to `reach`, half the time of the kind that failed."""
        rng, problem = Random(f"fresh {self._seed} {number}"), self._problem
        if number % 8 == 0:
            size = log_between(rng, 1, reach)
        else:
            size = rng.randint(1, min(reach, DEEP))
        if not kind or rng.random() >= 0.5:
            kind = rng.choice(varied_kinds(problem))
        return generated_case(problem, kind, nearest_size(problem, size), rng.getrandbits(32))

    def _reach(self) -> int:
        """Returns a size a little above the smallest failure's, since a case that starts larger may
        shrink further."""
        problem, reach = self._problem, nearest_size(self._problem, 1)
        while reach < self._largest:
            reach = nearest_size(problem, min(reach + 1 + reach // 2, self._largest))
            typical = generated_case(problem, varied_kinds(problem)[0], reach, seed=0)
            if tokens(typical) > tokens(self.smallest.case):
                break
        return reach

    def _restart_from_new_cases(self) -> None:
        if self._seed is None:
            return
        kind, start = self.smallest.case.kind, 0
        for restarts in range(MOST_RESTARTS):
            if restarts > tokens(self.smallest.case) // 3:  # little is left to gain
                return
            reach = self._reach()
            numbers = range(start, start + min(TRIES_PER_SIZE * reach, MOST_TRIES))
            fresh = (partial(self._fresh_case, kind, reach, number) for number in numbers)
            found = self._first_failure(fresh)
            if not found:
                return
            start += found[0] + 1
            self._descend(found[1], only_shorter=True)
