"""Judges cases on every core until one fails, for both `test` and `stress`."""
from __future__ import annotations

import math
import time
from collections.abc import Callable, Iterable, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from functools import partial

from ..base.terminal import Progress
from ..base.text import plural
from ..judging.result import Result
from ..problem import Problem
from ..problem.base import BaseProblem
from ..suite.fixed import Case, CaseLoader, all_cases
from ..suite.given import load_case
from ..suite.test_directory import TestFiles
from .passed import PassedCases

MOST_FAILURES_KEPT = 20


@dataclass(frozen=True)
class Cases:
    loaders: Iterable[CaseLoader]
    queued_per_worker: int = 32


def given_cases(problem: BaseProblem, tests: Sequence[TestFiles], lenient: bool) -> Cases:
    loaders = [partial(load_case, problem, lenient, test) for test in tests]
    return Cases(loaders, queued_per_worker=1)  # each holds its files in memory


def cases_of(problem: BaseProblem, tests: Sequence[TestFiles], lenient: bool) -> Cases:
    """Returns the user's tests, or else the problem's fixed cases."""
    def loader_of(case: Case) -> CaseLoader:
        return lambda: case

    if tests:
        return given_cases(problem, tests, lenient)
    assert isinstance(problem, Problem)
    return Cases((loader_of(case) for case in all_cases(problem)), queued_per_worker=8)


@dataclass
class Search:
    count: int = 0  # of the cases judged
    seconds: float = 0.0
    failures: list[Result] = field(default_factory=list)  # the first few


def judge_cases(
    passed: PassedCases, cases: Cases, label: str, record: Callable[[Result], object],
    keep_going: bool = False, most_seconds: float = math.inf,
) -> Search:
    """Judges the cases in their order, and gives each result to `record`."""
    search, started = Search(), time.monotonic()
    results = passed.evaluation.results(lambda load: load(), cases.loaders, cases.queued_per_worker)
    with Progress() as progress, closing(results):
        for load, result in results:
            search.count += 1
            search.seconds = time.monotonic() - started
            record(result)
            progress.show(f"{label}: {plural(search.count, 'case')}")
            if result.is_accepted:
                passed.add(result, load)
            else:
                if len(search.failures) < MOST_FAILURES_KEPT:
                    search.failures.append(result)
                if not keep_going:
                    break
            if search.seconds > most_seconds:
                break
    return search
