"""Tells a broken program from one that misses a special case, by how it does on other inputs."""
from __future__ import annotations

import time
from contextlib import closing
from itertools import takewhile

from ..base.parallel import in_order
from ..base.text import plural
from ..base.verdict import Verdict
from ..judging.referee import Result
from ..judging.trial import Trial
from ..problem import Problem
from ..suite.fixed import ordinary_case

ORDINARY_CASES, ORDINARY_SECONDS = 40, 1
ENOUGH_FAILURES = 3  # among those, to know that the program is broken


def on_ordinary_inputs(trial: Trial, problem: Problem) -> list[Verdict]:
    """Of those runs that end in the time given."""
    deadline = time.monotonic() + ORDINARY_SECONDS

    def attempt(number: int) -> Result:
        case = ordinary_case(problem, number)
        return trial.result_of(case, max(deadline - time.monotonic(), 0.01))

    numbers = takewhile(lambda _: time.monotonic() < deadline, range(ORDINARY_CASES))
    verdicts: list[Verdict] = []
    with closing(in_order(attempt, numbers, trial.jobs, queued_per_worker=1)) as results:
        for result in results:
            if not (result.was_waiting or result.verdict is Verdict.FAIL):
                verdicts.append(result.verdict)
            if len(verdicts) - verdicts.count(Verdict.AC) == ENOUGH_FAILURES:
                break
    return verdicts


def breadth(verdicts: list[Verdict]) -> str:
    failed = sum(verdict is not Verdict.AC for verdict in verdicts)
    tried = plural(len(verdicts), "ordinary input")
    if not verdicts:
        return f"no ordinary input could be judged within {ORDINARY_SECONDS} s"
    return f"it also fails {failed} of {tried}" if failed else f"it passes all of {tried}"
