"""Chooses what the report of a failure says, from the facts alone. It runs nothing."""
from __future__ import annotations

import signal
from collections.abc import Iterator
from enum import Enum, auto

from ..base.verdict import WRONG_OR_CRASHED, Check, Verdict
from ..judging.variants.sanitizers import UNINITIALIZED_MEMORY
from .facts import Facts

ENOUGH_PASSES = 10  # of random inputs, before a failure is taken for a missed special case


class Remark(Enum):
    LACKS_FILES = auto()
    REFUSAL = auto()
    HELPER_HINTS = auto()
    NO_RIGHT_OUTPUT = auto()
    CASE = auto()
    LINES = auto()
    LETTER_CASE = auto()
    EXPONENT = auto()
    TOLERANCE = auto()
    MORE_TIME = auto()
    FLAKY = auto()
    AS_TYPED = auto()
    SANITIZERS = auto()
    HINTS = auto()
    RANDOM_INPUTS = auto()
    PITFALL = auto()
    CAVEAT = auto()
    DEFAULT_LIMIT = auto()
    MEMORY = auto()
    LOW_STACK = auto()


CAUSES = {Remark.LACKS_FILES, Remark.SANITIZERS}  # with one, no other mistake need be looked for


def _reads_uninitialized_memory(facts: Facts) -> bool:
    return facts.finding is not None and facts.finding.result.cause is UNINITIALIZED_MEMORY


def _on_the_output(facts: Facts) -> Iterator[Remark]:
    if facts.failure.verdict is Verdict.TLE:
        yield Remark.CASE
    lines = facts.lines
    if lines.differing and lines.in_output and lines.in_answer > 1:
        yield Remark.LINES
    if facts.differs_only_in_case:
        yield Remark.LETTER_CASE
    elif facts.has_exponent_for_whole_number:  # a tolerance would hide that mistake
        yield Remark.EXPONENT
    elif facts.enough_tolerance:
        yield Remark.TOLERANCE


def _on_other_runs(facts: Facts) -> Iterator[Remark]:
    if facts.with_more_time:
        yield Remark.MORE_TIME
    if facts.passes_again:
        yield Remark.FLAKY
    if facts.passes_in_judges_format:
        yield Remark.AS_TYPED
    if _reads_uninitialized_memory(facts):
        yield Remark.SANITIZERS
    elif facts.finding and facts.finding.result.crash != facts.failure.crash:
        yield Remark.SANITIZERS  # else the failure's own reason has said it all
    yield Remark.HINTS


def _has_another_explanation(facts: Facts) -> bool:
    return any([
        facts.helper_hints, facts.hints, facts.differs_only_in_case, facts.enough_tolerance,
        facts.has_exponent_for_whole_number, _reads_uninitialized_memory(facts), facts.refusal,
    ])


def _on_the_problem(facts: Facts) -> Iterator[Remark]:
    if facts.random_checks is None:
        return
    yield Remark.RANDOM_INPUTS
    if set(facts.random_checks) != {Check.PASSED}:
        return
    if _has_another_explanation(facts):
        return
    if facts.pitfall and len(facts.random_checks) >= ENOUGH_PASSES:
        yield Remark.PITFALL
    if facts.may_rest_on_caveat and facts.failure.verdict in WRONG_OR_CRASHED:
        yield Remark.CAVEAT


def _may_be_out_of_stack(facts: Facts) -> bool:
    if facts.failure.verdict is not Verdict.RE:
        return False
    seen = facts.failure
    if facts.finding:
        seen = facts.finding.result
    if seen.crash:
        return seen.crash.is_bad_access
    return -seen.code in (signal.SIGSEGV, signal.SIGBUS)


def choose_remarks(facts: Facts) -> Iterator[Remark]:
    """Yields the remarks in the report's order."""
    if facts.with_files:
        yield Remark.LACKS_FILES
    if facts.refusal:
        yield Remark.REFUSAL
    yield Remark.HELPER_HINTS
    if facts.why_no_right_output:
        yield Remark.NO_RIGHT_OUTPUT
    if facts.with_files:  # all else would describe a run that never saw its input
        return
    yield from _on_the_output(facts)
    yield from _on_other_runs(facts)
    yield from _on_the_problem(facts)
    if facts.is_at_default_limit:
        yield Remark.DEFAULT_LIMIT
    if facts.failure.verdict is Verdict.MLE:
        yield Remark.MEMORY
    if facts.low_stack_kib and _may_be_out_of_stack(facts):
        yield Remark.LOW_STACK
