"""Makes a failing input smaller for as long as it stays legal and keeps its verdict."""
from __future__ import annotations

import time
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing
from dataclasses import replace
from functools import partial
from itertools import islice, takewhile
from random import Random
from typing import Optional

from ..base.terminal import Progress
from ..base.text import plural
from ..judging.referee import Judge, Result
from ..judging.trial import Trial
from ..launcher.running import Solution
from ..problem import Problem
from ..suite.cases import DEEP, Case, generated_case, nearest_size, varied_kinds
from ..swarm import log_between

Candidate = Callable[[], Optional[Case]]  # made on any core; None if it is not worth judging
PASSED_OVER = Case("no candidate", "", fault="passed over")
TRIES_PER_SIZE, MOST_TRIES = 100, 1500  # fresh cases in a row, before the search gives up
MOST_RESTARTS = 12


def tokens(case: Case) -> int:
    return len(case.text.split())


def length(case: Case) -> tuple[int, int]:
    return tokens(case), len(case.text)


class Shrinker(ABC):
    """`smallest` is always the best so far, so it can be read after an interruption.

    Candidates are judged on every core, but the first in their order wins, so the number of cores
    does not change the way taken. An illegal one gets FAIL, and so is passed over.
    """

    def __init__(self, trial: Trial, failure: Result) -> None:
        self.smallest = failure
        self.advice = ""  # how the user could get a smaller one
        self._trial = trial
        self._passed: set[int] = set()  # hashes of inputs not worth judging again
        self._deadline = 0.0
        self._progress = Progress()

    @abstractmethod
    def _steps(self, case: Case, start: int, only_shorter: bool) -> Iterator[Candidate]:
        """Each one step from the case, the boldest first, leaving out the first `start`."""

    @abstractmethod
    def _start_afresh(self) -> None:
        """A large failure often has no way down to the small ones that the same bug has."""

    def run(self, seconds: float) -> bool:
        """Drops items, tries fresh cases, and then lowers values as well. Returns whether it ended
        before its time did."""
        started = time.monotonic()
        with self._progress:
            self._deadline = started + 0.3 * seconds
            self._descend(self.smallest, only_shorter=True)
            self._deadline = time.monotonic() + 0.4 * seconds
            self._start_afresh()
            self._deadline = started + seconds
            self._descend(self.smallest, only_shorter=False)
        return time.monotonic() < self._deadline

    def _first_failure(self, candidates: Iterable[Candidate]) -> tuple[int, Result] | None:
        """Also returns how many came before it."""

        def make(numbered: tuple[int, Candidate]) -> Case:
            case = numbered[1]()
            return case if case and hash(case.text) not in self._passed else PASSED_OVER

        in_time = takewhile(lambda _: time.monotonic() < self._deadline, enumerate(candidates))
        with closing(self._trial.results(make, in_time, queued_per_worker=1)) as attempts:
            for (number, _), result in attempts:
                self._progress.show(f"shrinking: {plural(len(self.smallest.case.text), 'byte')}")
                if result.verdict is self.smallest.verdict:
                    return number, result
                self._passed.add(hash(result.case.text))
        return None

    def _descend(self, failure: Result, only_shorter: bool) -> None:
        start = 0  # bolder steps have just failed, so after a success go on from the same place
        while True:
            if not only_shorter or length(failure.case) <= length(self.smallest.case):
                self.smallest = failure
            found = self._first_failure(self._steps(failure.case, start, only_shorter))
            if not found and start == 0:
                return
            start, failure = (start + found[0], found[1]) if found else (0, failure)


class FolderShrinker(Shrinker):
    """By the `smaller` of a cases.py, and with a seed by its generators too."""

    def __init__(
        self, trial: Trial, failure: Result, problem: Problem, seed: int | None = None,
        max_size: int | None = None,
    ) -> None:
        super().__init__(trial, failure)
        self._problem = problem
        self._seed = seed
        self._largest = min(problem.shape.SIZES[-1], max_size or problem.shape.SIZES[-1])

    def _steps(self, case: Case, start: int, only_shorter: bool) -> Iterator[Candidate]:
        shape, longest = self._problem.shape, tokens(case)
        steps = shape.smaller(self._problem.parse(case.text, case.lenient))
        for text in map(shape.render, islice(steps, start, None)):
            if only_shorter and len(text.split()) >= longest:
                return
            yield partial(self._step, case, text)

    @staticmethod
    def _step(case: Case, text: str) -> Case | None:
        return None if text == case.text else replace(case, text=text, answer=None, respelt="")

    def _fresh_case(self, kind: str, reach: int, number: int) -> Case:
        """Half are of the kind that failed."""
        rng, problem = Random(f"fresh {self._seed} {number}"), self._problem
        size = rng.randint(1, min(reach, DEEP)) if number % 8 else log_between(rng, 1, reach)
        chosen = kind if kind and rng.random() < 0.5 else rng.choice(varied_kinds(problem))
        return generated_case(problem, chosen, nearest_size(problem, size), rng.getrandbits(32))

    def _reach(self) -> int:
        """A little past the size of the smallest failure, as one that starts larger may end
        smaller."""
        problem, reach = self._problem, nearest_size(self._problem, 1)
        while reach < self._largest:
            reach = nearest_size(problem, min(reach + 1 + reach // 2, self._largest))
            typical = generated_case(problem, varied_kinds(problem)[0], reach, seed=0)
            if tokens(typical) > tokens(self.smallest.case):
                break
        return reach

    def _start_afresh(self) -> None:
        kind, start = self.smallest.case.kind, 0
        for restarts in range(0 if self._seed is None else MOST_RESTARTS):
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


def shrink(
    judge: Judge, solution: Solution, failure: Result, seconds: float, jobs: int | None = None
) -> tuple[Result, bool]:
    """Returns the smallest failure found, and whether the search ended before its time did."""
    assert isinstance(judge.problem, Problem)
    shrinker = FolderShrinker(Trial(judge, solution, jobs), failure, judge.problem)
    finished = shrinker.run(seconds)
    return shrinker.smallest, finished
