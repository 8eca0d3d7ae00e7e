"""Finds the warnings for a solution that passes here, and may fail on a judge."""
from __future__ import annotations

import codecs
import struct
import time
from contextlib import closing, suppress
from itertools import takewhile
from pathlib import Path

from ..base.limits import format_kib
from ..base.parallel import in_order
from ..base.verdict import Check
from ..judging.evaluation import Evaluation, note_if_unsupported
from ..judging.result import Cause, Result
from ..judging.variants.runner import CHANCE, Finding, Obstacle, VariantRunner
from ..judging.variants.variant import BuildVariant
from ..judging.variants.wording import words_for
from ..problem import Problem
from ..problem.base import BaseProblem
from ..problem.judges import by_fact, describe_fact
from ..submission import VariantUse
from ..suite.fixed import STANDARD_SEED, Case, nearest_size
from .passed import PassedCases

VARIANT_SECONDS = 3  # of wall time, for each build variant
SAMPLE_SIZES = (3, 12)  # and the largest
LOADED, WRITABLE = 1, 2  # a segment's type and flag in an ELF file
ELF_HEADERS_BYTES = 64 * 1024
UNTOUCHED_MEMORY = {"yes": "all of it counts on {}", "": "we do not know what counts on {}"}
NO_ALLOWANCE = {"no": "there is none on {}", "": "we know of none on {}"}
WITH_CRLF = Cause(
    "with the file's own CRLF line ends",
    "A judge may give the file as it is. Skip the \\r, or read with scanf or >>.",
)


def is_for_variants(problem: BaseProblem, case: Case) -> bool:
    """Tells whether the build variants get this case. They get only some of the generated ones, as
    a program with sanitizers takes ten times as long to start."""
    if not case.kind:
        return True
    assert isinstance(problem, Problem)
    module = problem.cases_module
    if case.seed != STANDARD_SEED or case.kind not in module.GENERATORS:
        return False
    return case.size in [*(nearest_size(problem, size) for size in SAMPLE_SIZES), module.SIZES[-1]]


def _first_finding_in(runner: VariantRunner, passed: PassedCases) -> Finding | None:
    deadline = time.monotonic() + VARIANT_SECONDS

    def run_again(name: str) -> tuple[Result, Check | Finding | Obstacle]:
        result = passed.result(name)
        if not result.is_accepted:  # `passed` has kept that
            return result, Check.NOT_CHECKED
        return result, runner.attempt(result, max(deadline - time.monotonic(), 0.01))

    in_time = takewhile(lambda _: time.monotonic() < deadline, passed.sample)
    with closing(in_order(run_again, in_time, passed.evaluation.jobs, 2)) as outcomes:
        for result, seen in outcomes:
            if isinstance(seen, Finding):
                return runner.with_cause(seen, result)
            note_if_unsupported(runner, seen)
    return None


def first_finding(passed: PassedCases) -> tuple[BuildVariant, Finding] | None:
    """Runs the sampled cases in each build variant that they have not yet been through, and
    returns the first failure. One of the plain build goes to `passed`."""
    if not (passed.evaluation.submission.warns and passed.sample):
        return None
    for runner in passed.evaluation.runners():
        finding = _first_finding_in(runner, passed)
        if finding and finding.is_of_plain_build:
            passed.later_failures.append(finding.result)
        elif finding:
            return runner.variant, finding
    return None


def _judge_with_crlf(evaluation: Evaluation, case: Case) -> Result:
    assert case.crlf_file
    original = case.crlf_file.read_bytes().removeprefix(codecs.BOM_UTF8)
    referee, solution = evaluation.referee, evaluation.solution
    return referee.judge_run(solution, case, referee.run(solution, original))


def crlf_warning(passed: PassedCases) -> list[str]:
    """Runs a few tests with the CRLF line ends that their files have. Returns the lines of a
    warning if one fails only so, and does that every time. Any other failure goes to `passed`."""
    evaluation = passed.evaluation
    for load in passed.with_crlf:
        case = evaluation.referee.prepare(load())
        result = _judge_with_crlf(evaluation, case)
        if result.is_accepted:
            continue
        passes_with_lf = passed.judge_again(case).is_accepted
        if passes_with_lf and not _judge_with_crlf(evaluation, case).is_accepted:
            return words_for(Finding(WITH_CRLF, result)).lines
        passed.later_failures.append(result)
    return []


def later_failure_warning(passed: PassedCases) -> list[str]:
    """Tells of the first run of the plain build that did not pass, and changes no verdict."""
    if not passed.later_failures:
        return []
    result = passed.later_failures[0]
    if result.check is Check.NOT_CHECKED:
        return [f"a further run of {result.case.name} got no verdict: {result.message}"]
    if passed.has_passed(result.case):
        return words_for(Finding(CHANCE, result)).lines
    unjudged = Cause(f"on {result.case.name}", "The verdict does not cover that sample.")
    return words_for(Finding(unjudged, result, passes_plainly=False)).lines


def _static_kib(program: Path) -> int:
    """Returns the size of the static variables that a 64-bit ELF file declares, or else 0."""
    total = 0
    with suppress(OSError, struct.error), program.open("rb") as file:
        data = file.read(ELF_HEADERS_BYTES)
        if not data.startswith(b"\x7fELF\x02\x01"):
            return 0
        start, entry_size, entries = struct.unpack_from("<Q14xHH", data, 32)
        for entry in range(entries):
            kind, flags, size = struct.unpack_from("<II32xQ", data, start + entry * entry_size)
            if (kind, flags & WRITABLE) == (LOADED, WRITABLE):
                total += size
    return total // 1024


def static_memory_warning(evaluation: Evaluation) -> list[str]:
    submission, problem = evaluation.submission, evaluation.problem
    if submission.variant_use is VariantUse.NEVER:
        return []
    limit = submission.stated_limits(problem).memory_kib
    declared = _static_kib(evaluation.solution.program.path)
    if declared <= limit:
        return []
    counting = by_fact(submission.judges_for(problem), "counts_untouched_memory", UNTOUCHED_MEMORY)
    if not counting:
        return []
    where = describe_fact(counting, UNTOUCHED_MEMORY)
    return [f"its static arrays take {declared / 1024:.0f} MB, and the limit is"
            f" {format_kib(limit)}. Here only what is touched counts, but {where}"]


def allowance_warning(passed: PassedCases) -> list[str]:
    submission, problem = passed.evaluation.submission, passed.evaluation.problem
    stated, judges = submission.stated_limits(problem), submission.judges_for(problem)
    excesses = []
    if passed.most_seconds > stated.seconds:
        excesses.append(f"{passed.most_seconds:.2f} s, where the limit is {stated.seconds:g} s")
    if passed.most_kib > stated.memory_kib:
        limit = format_kib(stated.memory_kib)
        excesses.append(f"{passed.most_kib / 1024:.0f} MB, where the limit is {limit}")
    if not excesses:
        return []
    language, where = submission.language, "not every judge gives one"
    assert language, "only a language has an allowance"
    if judges:
        lacking = by_fact(judges, f"{language.name}_allowance", NO_ALLOWANCE)
        if not lacking:
            return []
        where = describe_fact(lacking, NO_ALLOWANCE)
    took = ", and ".join(excesses)
    return [f"it needed {language.name}'s allowance, and {where}: a run took {took}"]
