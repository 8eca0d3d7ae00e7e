"""One case's way to a verdict: prepare, run, check."""
from __future__ import annotations

import re
from abc import ABC, abstractmethod
from dataclasses import dataclass

from ..base.text import NO_BREAK_SPACES, decode_output, encode, printable
from ..base.verdict import Verdict
from ..launcher.crash_report import THREAD_DIED
from ..launcher.launchers import Launchers, Run
from ..launcher.running import STREAMS, Solution, crash_verdict, fault_of, run_program
from ..problem.base import BaseProblem
from ..suite.fixed import Case

CHECKER_VERDICTS = {0: Verdict.AC, 1: Verdict.WA, 2: Verdict.PE, 3: Verdict.FAIL}
# Our checkers forgive these, and UTF-16, in a file that a person saved. A judge will not in a run.
STRAY_CHARACTERS = re.compile(f"[\0\x1a\ufeff{NO_BREAK_SPACES}]")


@dataclass(frozen=True)
class Result:
    case: Case
    verdict: Verdict
    message: str
    seconds: float = 0.0
    kib: int = 0
    output: bytes = b""
    stderr: bytes = b""
    hit_wall_limit: bool = False  # the wall limit ended it, and not the processor's


def file_names(problem: BaseProblem, solution: Solution) -> tuple[str, str]:
    statements = problem.input_file, problem.output_file
    return solution.file_names or (statements if solution.uses_files else STREAMS)


class Referee(ABC):
    """Judges one problem. Its methods may be called from many threads."""

    def __init__(self, problem: BaseProblem, launchers: Launchers) -> None:
        self.problem = problem
        self.launchers = launchers

    @abstractmethod
    def build_tools(self) -> None:
        """Now, so that no search spends its time on compiling them. `run` needs none."""

    @abstractmethod
    def prepare(self, case: Case) -> Case:
        """The case as it can be judged, or with the fault that keeps it from that."""

    @abstractmethod
    def check(self, case: Case, output: bytes) -> tuple[Verdict, str]: ...

    @abstractmethod
    def right_output(self, case: Case) -> str:
        """Raises JudgeError if there is none to be had."""

    def describe_empty_answers(self) -> str:
        """What was seen, if every right output so far has been empty."""
        return ""

    def judge(self, solution: Solution, case: Case) -> Result:
        if not case.fault:
            case = self.prepare(case)
        if case.fault:
            return Result(case, Verdict.FAIL, case.fault)
        run = self.run(solution, encode(case.text))
        fault = fault_of(run, solution.limits, solution.source)
        verdict, message = fault or self.check_run(solution, case, run)
        return Result(
            case, verdict, message, run.seconds, run.kib, run.output or b"", run.stderr,
            hit_wall_limit=run.outcome == "wall",
        )

    def run(self, solution: Solution, data: bytes) -> Run:
        return run_program(self.launchers, solution, data, file_names(self.problem, solution))

    def check_run(self, solution: Solution, case: Case, run: Run) -> tuple[Verdict, str]:
        if run.output is None:
            verdict, message = Verdict.PE, f"did not write {file_names(self.problem, solution)[1]}"
        else:
            verdict, message = self.check(case, run.output)
            stray = STRAY_CHARACTERS.search(decode_output(run.output))
            if verdict is Verdict.AC and stray and stray[0] not in (case.answer or ""):
                verdict, message = Verdict.PE, f"the output has a stray {printable(stray[0])}"
        # A thread's death leaves the exit status at 0, and shows only in what is not printed.
        if verdict in (Verdict.WA, Verdict.PE) and THREAD_DIED.search(run.stderr):
            return crash_verdict(run, "an exception ended a thread", solution.limits, solution.source)
        return verdict, message
