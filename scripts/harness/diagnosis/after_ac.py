"""Finds out what passes here, and may fail on a judge."""
from __future__ import annotations

import struct
import time
from contextlib import closing
from itertools import takewhile
from pathlib import Path

from ..base.limits import format_kib
from ..base.parallel import in_order
from ..base.verdict import Verdict
from ..judging.variants.runner import Finding, VariantRunner
from ..judging.referee import Result
from ..judging.evaluation import Evaluation
from ..problem import Problem
from ..problem.judges import describe_fact
from ..submission import VariantUse
from ..suite.fixed import STANDARD_SEED, generated_name, nearest_size

RERUN_SECONDS = 3  # of wall time, for each build
SAMPLE_SIZES = (3, 12)  # and the largest
LOADED, WRITABLE = 1, 2  # a segment's type and flag in an ELF file
ELF_HEADERS_BYTES = 64 * 1024


def sample_of(problem: Problem, results: list[Result]) -> list[Result]:
    """Sanitizers take ten times as long to start, so they get only some generated cases."""
    sizes = [*(nearest_size(problem, size) for size in SAMPLE_SIZES), problem.cases_module.SIZES[-1]]
    names = {
        generated_name(kind, size, STANDARD_SEED)
        for kind in problem.cases_module.GENERATORS for size in sizes
    }
    passed = [each for each in results if each.verdict is Verdict.AC]
    return [each for each in passed if not each.case.kind or each.case.name in names]


def _first_finding_of(runner: VariantRunner, sample: list[Result], jobs: int | None) -> Finding | None:
    if not runner.program():
        return None
    deadline = time.monotonic() + RERUN_SECONDS

    def again(result: Result) -> tuple[Finding | None, Result]:
        return runner.finding(result, max(deadline - time.monotonic(), 0.01)), result

    in_time = takewhile(lambda _: time.monotonic() < deadline, sample)
    with closing(in_order(again, in_time, jobs, queued_per_worker=2)) as pairs:
        return next((runner.with_cause(found, result) for found, result in pairs if found), None)


def first_finding(evaluation: Evaluation, sample: list[Result]) -> Finding | None:
    """Among cases that have passed, in the builds that they have not yet been through."""
    runners = [each for each in evaluation.runners if evaluation.submission.warns and not each.build.is_required]
    findings = (_first_finding_of(runner, sample, evaluation.jobs) for runner in runners if sample)
    return next(filter(None, findings), None)


def _static_kib(program: Path) -> int:
    """The size of all its variables, as a 64-bit ELF file declares it; else 0."""
    if not program.is_file():
        return 0
    with program.open("rb") as file:
        data = file.read(ELF_HEADERS_BYTES)
    if not data.startswith(b"\x7fELF\x02\x01"):
        return 0
    start, entry_size, entries = struct.unpack_from("<Q14xHH", data, 32)
    total = 0
    for entry in range(entries if start + entries * entry_size <= len(data) else 0):
        kind, flags, size = struct.unpack_from("<II32xQ", data, start + entry * entry_size)
        if kind == LOADED and flags & WRITABLE:
            total += size
    return total // 1024


def measured_warnings(evaluation: Evaluation) -> list[str]:
    stated = evaluation.submission.stated_limits(evaluation.referee.problem)
    language, warnings = evaluation.submission.language, []
    declared = _static_kib(evaluation.solution.program.path)
    judges = evaluation.submission.judges_for(evaluation.referee.problem)
    counted = describe_fact(judges, "counts_untouched_memory", {
        "yes": "all of it counts on {}", "": "we do not know what counts on {}",
    })
    is_wanted = evaluation.submission.variant_use is not VariantUse.NEVER
    if declared > stated.memory_kib and counted and is_wanted:
        warnings.append(
            f"its static arrays take {declared / 1024:.0f} MB, and the limit is"
            f" {format_kib(stated.memory_kib)}. Here only what is touched counts, but {counted}"
        )
    excesses = []
    if evaluation.most_seconds > stated.seconds:
        excesses.append(f"{evaluation.most_seconds:.2f} s, where the limit is {stated.seconds:g} s")
    if evaluation.most_kib > stated.memory_kib:
        limit = format_kib(stated.memory_kib)
        excesses.append(f"{evaluation.most_kib / 1024:.0f} MB, where the limit is {limit}")
    lacking = language and judges and describe_fact(judges, f"{language.name}_allowance", {
        "no": "there is none on {}", "": "we know of none on {}",
    })
    if excesses and language and (lacking or not judges):
        warnings.append(
            f"it needed {language.name}'s allowance, and {lacking or 'not every judge gives one'}:"
            f" a run took {', and '.join(excesses)}"
        )
    return warnings
