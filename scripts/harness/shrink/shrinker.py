"""Makes a failing input smaller for as long as it keeps its verdict."""
from __future__ import annotations

import math
import time
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing
from itertools import takewhile
from typing import Optional

from ..base.terminal import Progress
from ..base.text import plural
from ..judging.result import Result
from ..judging.evaluation import Evaluation
from ..suite.fixed import Case

Candidate = Callable[[], Optional[Case]]  # made on any core; None if it is not worth judging
SKIPPED = Case("no candidate", "", fault="passed over")
MOST_RESTARTS = 12


def tokens(case: Case) -> int:
    return len(case.text.split())


def length(case: Case) -> tuple[int, int]:
    return tokens(case), len(case.text)


class Shrinker(ABC):
    """Shrinks one failure. `smallest` is always the best so far, even after an interruption.

    Candidates are judged on every core, but the first in their order wins, so the number of cores
    does not change the way taken. An illegal one gets FAIL, and so is passed over.
    """

    def __init__(self, evaluation: Evaluation, failure: Result) -> None:
        self.smallest = failure
        self.advice: list[str] = []  # how the user could get a smaller one
        self._evaluation = evaluation
        self._passed: set[int] = set()  # hashes of inputs not worth judging again
        self._deadline = 0.0
        self._gained_at = -math.inf
        self._progress = Progress()

    @abstractmethod
    def _steps(self, case: Case, start: int, only_shorter: bool) -> Iterator[Candidate]:
        """Yields the inputs one step from the case, boldest first, without the first `start`."""

    @abstractmethod
    def _restart_from_new_cases(self) -> None:
        """Shrinks other failing cases too, since a large failure often has no way down to the small
        ones of the same bug."""

    def run(self, seconds: float) -> bool:
        """Drops items, tries fresh cases, and then lowers values as well. Returns whether it ended
        before its time did."""
        started = time.monotonic()
        with self._progress:
            self._deadline = started + 0.3 * seconds
            self._descend(self.smallest, only_shorter=True)
            self._deadline = time.monotonic() + 0.4 * seconds
            self._restart_from_new_cases()
            self._deadline = started + seconds
            self._descend(self.smallest, only_shorter=False)
        return time.monotonic() < self._deadline

    def was_still_shrinking(self, seconds: float) -> bool:
        """Tells whether a run of that length still made the input smaller in its second half."""
        return self._gained_at > self._deadline - seconds / 2

    def _keep(self, failure: Result) -> None:
        if failure is not self.smallest:
            self.smallest, self._gained_at = failure, time.monotonic()

    def _first_failure(self, candidates: Iterable[Candidate]) -> tuple[int, Result] | None:
        """Returns the index and the result of the first candidate that fails in the same way."""

        def make(numbered: tuple[int, Candidate]) -> Case:
            case = numbered[1]()
            if not case or hash(case.text) in self._passed:
                return SKIPPED
            return case

        in_time = takewhile(lambda _: time.monotonic() < self._deadline, enumerate(candidates))
        with closing(self._evaluation.results(make, in_time, queued_per_worker=1)) as attempts:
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
                self._keep(failure)
            found = self._first_failure(self._steps(failure.case, start, only_shorter))
            if found:
                skipped, failure = found
                start += skipped
            elif start > 0:
                start = 0
            else:
                return
