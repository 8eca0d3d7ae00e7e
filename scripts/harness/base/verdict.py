"""Verdicts, the exit status that follows from them, and the harness's own error."""
from __future__ import annotations

from collections.abc import Iterable
from enum import Enum, auto

from .text import printable


class JudgeError(Exception):
    """A wrong call or a fault of the tools: exit status 2, with this message and no traceback."""

    def __init__(self, message: str, advice: Iterable[str] = ()) -> None:
        super().__init__(message)
        self.advice = list(advice)  # lines to print below it, such as a command to type

    @property
    def text(self) -> str:
        return "\n    ".join(printable(line) for line in [str(self), *self.advice])


class ProblemError(JudgeError):
    """No solution can be judged with these tests and this checker."""


class Verdict(Enum):
    AC = "AC"
    WA = "WA"
    PE = "PE"
    TLE = "TLE"
    MLE = "MLE"
    OLE = "OLE"
    RE = "RE"
    CE = "CE"
    FAIL = "FAIL"


class Check(Enum):
    """What came of a run that was repeated or tried. Only PASSED may be counted as a pass."""

    PASSED = auto()
    FAILED = auto()
    NOT_CHECKED = auto()


REJECTIONS = Verdict.WA, Verdict.PE  # the verdicts on a wrong output
WRONG_OR_CRASHED = *REJECTIONS, Verdict.RE


def exit_status(verdicts: Iterable[Verdict]) -> int:
    """Returns 0 if all are AC, 2 if one is FAIL, which is no fault of the solution, and else 1."""
    failures = set(verdicts) - {Verdict.AC}
    if Verdict.FAIL in failures:
        return 2
    if failures:
        return 1
    return 0
