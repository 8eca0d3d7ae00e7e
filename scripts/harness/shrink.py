"""Makes a failing input smaller for as long as it stays legal and keeps its verdict."""
from __future__ import annotations

import time
from collections.abc import Iterable, Iterator
from contextlib import closing
from dataclasses import dataclass, field, replace
from itertools import count, islice
from random import Random

from .judging import Judge, Result, Solution
from .parallel import in_order
from .suite import DEEP, Case, generated_case, nearest_size, varied_kinds
from .swarm import log_between
from .terminal import Progress
from .text import plural

TRIES_PER_SIZE, MOST_TRIES = 100, 1500  # fresh cases in a row, before the search gives up
MOST_RESTARTS = 12


def _tokens(case: Case) -> int:
    return len(case.text.split())


def _length(case: Case) -> tuple[int, int]:
    return _tokens(case), len(case.text)


@dataclass
class Shrinker:
    """`smallest` is always the best so far, so it can be read after an interruption.

    Candidates are judged on every core, but the first in their order wins, so the number of cores
    does not change the way taken. An illegal one gets FAIL, and so is passed over.
    """

    judge: Judge
    solution: Solution
    smallest: Result
    jobs: int | None = None
    _passed: set[int] = field(default_factory=set)  # hashes of inputs not worth judging again
    _deadline: float = 0.0
    _progress: Progress = field(default_factory=Progress)

    def run(self, seconds: float, seed: int | None = None) -> bool:
        """Drops items, tries fresh cases if given a seed, and then lowers values as well. Returns
        whether it ended before its time did."""
        started = time.monotonic()
        with self._progress:
            self._deadline = started + 0.3 * seconds
            self._descend(self.smallest, only_shorter=True)
            if seed is not None:
                self._deadline = time.monotonic() + 0.4 * seconds
                self._start_afresh(seed)
            self._deadline = started + seconds
            self._descend(self.smallest, only_shorter=False)
        return time.monotonic() < self._deadline

    def _first_failure(self, cases: Iterable[tuple[int, Case]]) -> tuple[int, Result] | None:
        def attempt(numbered: tuple[int, Case]) -> tuple[int, Result]:
            return numbered[0], self.judge.judge(self.solution, numbered[1])

        def in_time() -> Iterator[tuple[int, Case]]:
            for number, case in cases:
                if time.monotonic() > self._deadline:
                    return
                if hash(case.text) not in self._passed:
                    yield number, case

        with closing(in_order(attempt, in_time(), self.jobs, queued_per_worker=1)) as attempts:
            for number, result in attempts:
                self._progress.show(f"shrinking: {plural(len(self.smallest.case.text), 'byte')}")
                if result.verdict is self.smallest.verdict:
                    return number, result
                self._passed.add(hash(result.case.text))
        return None

    def _steps(self, case: Case, start: int, only_shorter: bool) -> Iterator[tuple[int, Case]]:
        problem, tokens = self.judge.problem, _tokens(case)
        candidates = enumerate(problem.shape.smaller(problem.parse(case.text, case.lenient)))
        for position, candidate in islice(candidates, start, None):
            step = replace(case, text=problem.shape.render(candidate), answer=None)
            if only_shorter and _tokens(step) >= tokens:
                return
            if step.text != case.text:
                yield position, step

    def _descend(self, failure: Result, only_shorter: bool) -> None:
        start = 0  # bolder steps have just failed, so after a success go on from the same place
        while True:
            if not only_shorter or _length(failure.case) < _length(self.smallest.case):
                self.smallest = failure
            found = self._first_failure(self._steps(failure.case, start, only_shorter))
            if not found and start == 0:
                return
            start, failure = found or (0, failure)

    def _fresh_cases(self, seed: int, kind: str, start: int) -> Iterator[tuple[int, Case]]:
        """Half are of the kind that failed. They go a little past the size of the smallest
        failure, since one that starts larger may end smaller."""
        problem, tokens = self.judge.problem, _tokens(self.smallest.case)
        kinds = varied_kinds(problem)
        reach = nearest_size(problem, 1)
        while reach < problem.shape.SIZES[-1]:
            reach = nearest_size(problem, reach + 1 + reach // 2)
            if _tokens(generated_case(problem, kinds[0], reach, seed=0)) > tokens:
                break
        for number in islice(count(start), min(TRIES_PER_SIZE * reach, MOST_TRIES)):
            rng = Random(f"fresh {seed} {number}")
            size = rng.randint(1, min(reach, DEEP)) if number % 8 else log_between(rng, 1, reach)
            chosen = kind if kind and rng.random() < 0.5 else rng.choice(kinds)
            yield number, generated_case(
                problem, chosen, nearest_size(problem, size), rng.getrandbits(32)
            )

    def _start_afresh(self, seed: int) -> None:
        """A large failure often has no way down to the small ones that the same bug has."""
        kind, start = self.smallest.case.kind, 0
        for restarts in range(MOST_RESTARTS):
            if restarts > _tokens(self.smallest.case) // 3:  # little is left to gain
                return
            found = self._first_failure(self._fresh_cases(seed, kind, start))
            if not found:
                return
            start = found[0] + 1
            self._descend(found[1], only_shorter=True)


def shrink(
    judge: Judge, solution: Solution, failure: Result, seconds: float, jobs: int | None = None
) -> tuple[Result, bool]:
    """Returns the smallest failure found, and whether the search ended before its time did."""
    shrinker = Shrinker(judge, solution, failure, jobs)
    finished = shrinker.run(seconds)
    return shrinker.smallest, finished
