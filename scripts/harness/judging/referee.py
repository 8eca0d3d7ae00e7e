"""The steps from a case to its verdict: prepare the case, run the solution, check the output."""
from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass, replace
from pathlib import Path

from ..base.text import decode_file, encode, printable, stray_characters
from ..base.verdict import Verdict
from ..launcher.crash_report import THREAD_DIED
from ..launcher.launchers import Launchers, Run
from ..launcher.running import STREAMS, Solution, crash_verdict, fault_of, run_program
from ..problem.base import BaseProblem
from ..suite.fixed import Case

CHECKER_VERDICTS = {0: Verdict.AC, 1: Verdict.WA, 2: Verdict.PE, 3: Verdict.FAIL}
REJECTIONS = Verdict.WA, Verdict.PE  # the verdicts on a wrong output


@dataclass(frozen=True)
class Result:
    case: Case
    verdict: Verdict
    message: str
    seconds: float = 0.0
    kib: int = 0
    output: bytes = b""
    stderr: bytes = b""
    hit_wall_limit: bool = False

    def summary(self) -> Result:
        """Returns the result without its input, answer and output, which may be large."""
        return replace(self, case=Case(self.case.name, ""), output=b"", stderr=b"")


def file_names(problem: BaseProblem, solution: Solution) -> tuple[str, str]:
    """Returns the files that the solution reads and writes, with "" for stdin or stdout."""
    statements = problem.input_file, problem.output_file
    return solution.file_names or (statements if solution.uses_files else STREAMS)


class Referee(ABC):
    """Judges solutions of one problem. Its methods may be called from many threads."""

    def __init__(self, problem: BaseProblem, launchers: Launchers) -> None:
        self.problem = problem
        self.launchers = launchers

    @abstractmethod
    def build_tools(self) -> None:
        """Builds the launcher and the helpers now, so that no timed search waits for them."""

    @abstractmethod
    def prepare(self, case: Case) -> Case:
        """Validates the case or finds its answer. Sets its `fault` if it cannot be judged."""

    @abstractmethod
    def check(self, case: Case, output: bytes) -> tuple[Verdict, str]:
        """Returns the verdict on an output, and the reason."""

    @abstractmethod
    def right_output(self, case: Case) -> str:
        """Returns a right output for the case. Raises JudgeError if there is none to be had."""

    def confirm(self, accepted: Result) -> Result:
        """Returns the AC, or FAIL if it cannot be trusted. It is called in the cases' order."""
        return accepted

    def describe_empty_answers(self) -> str:
        """Says so if every right output so far has been empty, and else returns ""."""
        return ""

    def warnings(self) -> list[str]:
        """Returns the doubts about the answers of the cases judged so far."""
        return []

    def judge(self, solution: Solution, case: Case) -> Result:
        if not case.fault:
            case = self.prepare(case)
        if case.fault:
            return Result(case, Verdict.FAIL, case.fault)
        run = self.run(solution, case.stdin)
        fault = fault_of(run, solution.limits, solution.source)
        verdict, message = fault or self.check_run(solution, case, run)
        return Result(
            case, verdict, message, run.seconds, run.kib, run.output or b"", run.stderr,
            run.outcome == "wall",
        )

    def run(self, solution: Solution, data: bytes | Path) -> Run:
        return run_program(self.launchers, solution, data, file_names(self.problem, solution))

    def check_run(self, solution: Solution, case: Case, run: Run) -> tuple[Verdict, str]:
        """Returns the verdict on a run that ended normally, and the reason."""
        if run.output is None:
            verdict, message = Verdict.PE, f"did not write {file_names(self.problem, solution)[1]}"
        else:
            verdict, message = self._check_strictly(case, run.output)
            if verdict in REJECTIONS and self._matches_answer_file(case, run.output):
                return Verdict.AC, "the same as the answer file"
        # A thread's death leaves the exit status at 0, and shows only in what is not printed.
        if verdict in REJECTIONS and THREAD_DIED.search(run.stderr):
            cause = "an exception ended a thread"
            return crash_verdict(run, cause, solution.limits, solution.source)
        return verdict, message

    def _check_strictly(self, case: Case, output: bytes) -> tuple[Verdict, str]:
        """Checks a program's output, in which an editor's BOM or no-break space is no blank."""
        verdict, message = self.check(case, output)
        strays = [each for each in stray_characters(output) if each not in (case.answer or "")]
        if verdict is Verdict.AC and strays:
            return Verdict.PE, f"the output has a stray {printable(strays[0])}"
        return verdict, message

    def _matches_answer_file(self, case: Case, output: bytes) -> bool:
        """Tells whether the output is right by the answer file as it was before cleaning: a
        no-break space there may be meant."""
        if not case.answer_file:
            return False
        data = case.answer_file.read_bytes()
        uncleaned = replace(case, answer=decode_file(data))
        if output == data:  # but a checker knows better than an answer file that is wrong
            return self.check(case, encode(case.answer or ""))[0] is Verdict.AC
        return uncleaned != case and self._check_strictly(uncleaned, output)[0] is Verdict.AC
