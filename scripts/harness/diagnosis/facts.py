"""What has been found out about a failure. A fact that was not looked into keeps its default."""
from __future__ import annotations

from dataclasses import dataclass, field

from ..base.verdict import Check
from ..judging.diff import Difference, LineCounts
from ..judging.result import Result
from ..judging.variants.runner import Finding
from .hints import Hint


@dataclass(frozen=True)
class RunWithFiles:
    """A run that was given the files that the source opens, and did better so."""

    names: tuple[str, str]
    flag: str  # that gives it those files
    result: Result
    advice: str = ""  # in place of the flag, where the judge gives no files


@dataclass(frozen=True)
class RunWithMoreTime:
    seconds: float  # that it was given
    result: Result


@dataclass
class Facts:
    failure: Result
    right_output: str | None = None
    why_no_right_output: str | None = None
    helper_hints: list[Hint] = field(default_factory=list)
    with_files: RunWithFiles | None = None
    refusal: str = ""  # the hint, if the sandbox may be the cause

    # The output beside the one right answer
    difference: Difference | None = None
    lines: LineCounts = LineCounts()
    differs_only_in_case: bool = False
    has_exponent_for_whole_number: bool = False
    enough_tolerance: str | None = None

    # More runs of the same case
    with_more_time: RunWithMoreTime | None = None
    passes_again: bool = False
    passes_in_judges_format: bool = False
    finding: Finding | None = None  # of the build with sanitizers
    hints: list[Hint] = field(default_factory=list)

    # From a problem folder
    random_checks: list[Check] | None = None
    pitfall: str | None = None  # the item of the notes that names the case
    may_rest_on_caveat: bool = False

    # The limits
    is_at_default_limit: bool = False
    low_stack_kib: int | None = None  # the system's hard limit, if it is below the memory limit
