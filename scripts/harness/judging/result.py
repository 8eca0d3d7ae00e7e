"""The result of judging one case."""
from __future__ import annotations

from dataclasses import dataclass, replace
from enum import Enum

from ..base.verdict import Check, Verdict
from ..launcher.crash_report import CrashReport
from ..launcher.process import Limit
from ..suite.fixed import Case


class Stage(Enum):
    """The step that gave the verdict."""

    START = "start"  # the source could not be built or run at all
    COMPILE = "compile"
    PREPARE = "prepare"  # the case could not be judged, so the program was not run
    RUN = "run"
    CHECK = "check"


@dataclass(frozen=True)
class Cause:
    """A mistake that a build variant can single out."""

    name: str  # completes "it fails ..."
    explanation: str
    pattern: str = ""  # matches the crash report of this mistake alone


@dataclass(frozen=True)
class Result:
    case: Case
    verdict: Verdict
    message: str
    seconds: float = 0.0
    kib: int = 0
    output: bytes = b""
    stderr: bytes = b""
    stage: Stage = Stage.CHECK
    limit: Limit = Limit.NONE  # that the run exceeded
    code: int = 0  # its exit status, or minus the signal
    crash: CrashReport | None = None
    cause: Cause | None = None  # only if the evidence singles one out

    @classmethod
    def before_any_case(cls, stage: Stage, verdict: Verdict, message: str) -> Result:
        """Its case has the stage's name, which is what JSON shows."""
        return cls(Case(stage.value, ""), verdict, message, stage=stage)

    @property
    def is_accepted(self) -> bool:
        return self.verdict is Verdict.AC

    @property
    def check(self) -> Check:
        """FAIL is the fault of the input or the checker, and says nothing of the solution."""
        if self.verdict is Verdict.AC:
            return Check.PASSED
        if self.verdict is Verdict.FAIL:
            return Check.NOT_CHECKED
        return Check.FAILED

    @property
    def was_run(self) -> bool:
        return self.stage in (Stage.RUN, Stage.CHECK)

    @property
    def has_input(self) -> bool:
        """Whether there is an input to show. Of a user's illegal one, only the fault is kept."""
        return self.was_run or bool(self.case.text)

    def summary(self) -> Result:
        """Returns the result without its input, answer and output, which may be large."""
        return replace(self, case=Case(self.case.name, ""), output=b"", stderr=b"")
