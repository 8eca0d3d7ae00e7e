"""Runs a failing program on small random inputs, to tell a general bug from a missed edge case."""
from __future__ import annotations

import time
from contextlib import closing
from itertools import takewhile

from ..base.parallel import in_order
from ..base.text import plural
from ..base.verdict import Verdict
from ..judging.referee import Result
from ..judging.evaluation import Evaluation
from ..problem import Problem
from ..suite.fixed import random_case

RANDOM_CASES, RANDOM_SECONDS = 40, 1
ENOUGH_FAILURES = 3  # among those, to know that the program is broken


def verdicts_on_random_inputs(evaluation: Evaluation, problem: Problem) -> list[Verdict]:
    """Returns the verdicts of as many random inputs as can be judged within RANDOM_SECONDS."""
    deadline = time.monotonic() + RANDOM_SECONDS

    def attempt(number: int) -> Result:
        case = random_case(problem, number)
        return evaluation.result_of(case, max(deadline - time.monotonic(), 0.01))

    numbers = takewhile(lambda _: time.monotonic() < deadline, range(RANDOM_CASES))
    verdicts: list[Verdict] = []
    with closing(in_order(attempt, numbers, evaluation.jobs, queued_per_worker=1)) as results:
        for result in results:
            if not (result.hit_wall_limit or result.verdict is Verdict.FAIL):
                verdicts.append(result.verdict)
            if len(verdicts) - verdicts.count(Verdict.AC) == ENOUGH_FAILURES:
                break
    return verdicts


def summarize_verdicts(verdicts: list[Verdict]) -> str:
    failed = sum(verdict is not Verdict.AC for verdict in verdicts)
    tried = plural(len(verdicts), "random input")
    if not verdicts:
        return f"no random input could be judged within {RANDOM_SECONDS} s"
    return f"it also fails {failed} of {tried}" if failed else f"it passes all of {tried}"
