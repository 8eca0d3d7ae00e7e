"""How a judgement, and a command, can end."""
from __future__ import annotations

from collections.abc import Iterable
from enum import Enum


class JudgeError(Exception):
    """A wrong call or a fault of the tools: exit status 2, with this message and no traceback."""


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


def exit_status(verdicts: Iterable[Verdict]) -> int:
    """FAIL says nothing about the solution, so it counts as a fault and not as a rejection."""
    failures = set(verdicts) - {Verdict.AC}
    return 2 if Verdict.FAIL in failures else 1 if failures else 0
