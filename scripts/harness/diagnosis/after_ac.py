"""Finds the warnings for a solution that passes here, and may fail on a judge."""
from __future__ import annotations

import codecs
import time
from collections.abc import Callable
from contextlib import closing
from itertools import takewhile

from ..base.parallel import in_order
from ..base.verdict import Verdict
from ..judging.referee import Result
from ..judging.variants.runner import Finding, VariantRunner
from ..launcher.running import fault_of
from ..problem import Problem
from ..suite.fixed import STANDARD_SEED, Case, generated_name, nearest_size
from .passed import PassedCases

VARIANT_SECONDS = 3  # of wall time, for each build variant
SAMPLE_SIZES = (3, 12)  # and the largest


def sample_filter(problem: Problem) -> Callable[[Case], bool]:
    """Returns a test for the cases that the build variants get: the stored ones, and only some
    generated ones, as a program with sanitizers takes ten times as long to start."""
    module = problem.cases_module
    sizes = [*(nearest_size(problem, size) for size in SAMPLE_SIZES), module.SIZES[-1]]
    names = {generated_name(kind, n, STANDARD_SEED) for kind in module.GENERATORS for n in sizes}
    return lambda case: not case.kind or case.name in names


def _first_finding_in(runner: VariantRunner, passed: PassedCases) -> Finding | None:
    if not runner.program():
        return None
    deadline = time.monotonic() + VARIANT_SECONDS

    def run_again(name: str) -> tuple[Finding, Result] | None:
        result = passed.result(name)
        found = result and runner.finding(result, max(deadline - time.monotonic(), 0.01))
        return (found, result) if found and result else None

    in_time = takewhile(lambda _: time.monotonic() < deadline, passed.sample)
    with closing(in_order(run_again, in_time, passed.evaluation.jobs, 2)) as outcomes:
        first = next(filter(None, outcomes), None)
    return runner.with_cause(*first) if first else None


def first_finding(passed: PassedCases) -> Finding | None:
    """Runs the sampled cases in each build variant that they have not yet been through, and
    returns the first failure."""
    if not (passed.evaluation.submission.warns and passed.sample):
        return None
    runners = [each for each in passed.evaluation.runners if not each.build.is_required]
    return next(filter(None, (_first_finding_in(runner, passed) for runner in runners)), None)


def crlf_warning(passed: PassedCases) -> list[str]:
    """Runs a few tests with the CRLF line ends that their files have. Returns the lines of a
    warning if one fails only so."""
    referee, solution = passed.evaluation.referee, passed.evaluation.solution
    for load in passed.with_crlf:
        case = referee.prepare(load())
        assert case.crlf_file
        original = case.crlf_file.read_bytes().removeprefix(codecs.BOM_UTF8)

        def judge_original() -> tuple[Verdict, str]:
            run = referee.run(solution, original)
            fault = fault_of(run, solution.limits, solution.source)
            return fault or referee.check_run(solution, case, run)

        verdict, message = judge_original()
        if verdict in (Verdict.AC, Verdict.FAIL):
            continue
        is_repeatable = referee.judge(solution, case).verdict is Verdict.AC
        if is_repeatable and judge_original()[0] is verdict:
            return [
                f"{verdict.value}: {message}",
                f"    It passes {case.name} with LF line ends, but fails with the file's own CRLF.",
                "    A judge may give the file as it is. Skip the \\r, or read with scanf or >>.",
            ]
    return []
