"""Warns where a solution needs more time or memory than a judge may count or allow."""
from __future__ import annotations

import struct
from pathlib import Path

from ..base.limits import format_kib
from ..judging.evaluation import Evaluation
from ..problem.judges import describe_fact
from ..submission import VariantUse
from .passed import PassedCases

LOADED, WRITABLE = 1, 2  # a segment's type and flag in an ELF file
ELF_HEADERS_BYTES = 64 * 1024


def _static_kib(program: Path) -> int:
    """Returns the size of the static variables that a 64-bit ELF file declares, or else 0."""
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


def static_memory_warning(evaluation: Evaluation) -> str:
    submission, problem = evaluation.submission, evaluation.referee.problem
    limit = submission.stated_limits(problem).memory_kib
    declared = _static_kib(evaluation.solution.program.path)
    counted = describe_fact(submission.judges_for(problem), "counts_untouched_memory", {
        "yes": "all of it counts on {}", "": "we do not know what counts on {}",
    })
    if declared <= limit or not counted or submission.variant_use is VariantUse.NEVER:
        return ""
    return (f"its static arrays take {declared / 1024:.0f} MB, and the limit is"
            f" {format_kib(limit)}. Here only what is touched counts, but {counted}")


def allowance_warning(passed: PassedCases) -> str:
    submission, problem = passed.evaluation.submission, passed.evaluation.referee.problem
    stated, judges = submission.stated_limits(problem), submission.judges_for(problem)
    excesses, language = [], submission.language
    if passed.most_seconds > stated.seconds:
        excesses.append(f"{passed.most_seconds:.2f} s, where the limit is {stated.seconds:g} s")
    if passed.most_kib > stated.memory_kib:
        limit = format_kib(stated.memory_kib)
        excesses.append(f"{passed.most_kib / 1024:.0f} MB, where the limit is {limit}")
    if not (excesses and language):
        return ""
    lacking = describe_fact(judges, f"{language.name}_allowance", {
        "no": "there is none on {}", "": "we know of none on {}",
    }) if judges else "not every judge gives one"
    return lacking and (f"it needed {language.name}'s allowance, and {lacking}: a run took"
                        f" {', and '.join(excesses)}")
