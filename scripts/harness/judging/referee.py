"""The steps from a case to its verdict: prepare the case, run the solution, check the output."""
from __future__ import annotations

from abc import ABC, abstractmethod
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from ..base.text import decode_file, encode, has_lone_cr, printable, stray_characters
from ..base.verdict import REJECTIONS, JudgeError, Verdict
from ..launcher.crash_report import crash_report_in
from ..launcher.launchers import Launchers
from ..launcher.process import Limit, Run
from ..launcher.running import STREAMS, Fault, Solution, fault_of, run_program, thread_fault_of
from ..problem.base import BaseProblem
from ..suite.fixed import Case
from .result import Result, Stage

CHECKER_VERDICTS = {0: Verdict.AC, 1: Verdict.WA, 2: Verdict.PE, 3: Verdict.FAIL}


def file_names(problem: BaseProblem, solution: Solution) -> tuple[str, str]:
    """Returns the files that the solution reads and writes, with "" for stdin or stdout."""
    if solution.file_names:
        return solution.file_names
    if solution.uses_files:
        return problem.input_file, problem.output_file
    return STREAMS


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

    @property
    def has_only_empty_answers(self) -> bool:
        """Whether every right output so far has been empty, so that nothing was compared."""
        return False

    def describe_empty_answers(self) -> str:
        return "every output that passed is empty"

    def judge(self, solution: Solution, case: Case) -> Result:
        if not case.fault:
            case = self.prepare(case)
        if case.fault:
            return Result(case, Verdict.FAIL, case.fault, stage=Stage.PREPARE)
        return self.judge_run(solution, case, self.run(solution, case.stdin))

    def run(self, solution: Solution, data: bytes | Path) -> Run:
        return run_program(self.launchers, solution, data, file_names(self.problem, solution))

    def judge_run(self, solution: Solution, case: Case, run: Run) -> Result:
        """Returns the result of a run of the solution on a prepared case."""
        fault = fault_of(run, solution.limits, solution.source)
        if not fault:
            verdict, message = self._check_run(solution, case, run)
            if verdict in REJECTIONS:  # what a dead thread did not print may be the reason
                fault = thread_fault_of(run, solution.limits, solution.source)
        elif fault.verdict is Verdict.RE and self._has_right_output(solution, case, run):
            fault = Fault(Verdict.RE, f"{fault.reason}; the output was right")
        stage, crash = Stage.CHECK, None
        if fault:
            stage, (verdict, message) = Stage.RUN, fault
            if solution.source:
                crash = crash_report_in(run.stderr, solution.source)
        return Result(
            case, verdict, message, run.seconds, run.kib, run.output, run.stderr, stage, run.limit,
            run.code, crash,
        )

    def _has_right_output(self, solution: Solution, case: Case, run: Run) -> bool:
        """An empty output shows nothing, as the program may have crashed before it began."""
        if run.limit is not Limit.NONE or not run.output.strip():
            return False
        with suppress(JudgeError):  # the crash is the verdict, whatever ails the checker
            return self._check_run(solution, case, run)[0] is Verdict.AC
        return False

    def _check_run(self, solution: Solution, case: Case, run: Run) -> tuple[Verdict, str]:
        if run.lacks_output_file:
            message = f"did not write {file_names(self.problem, solution)[1]}"
            if self.problem.has_checker:  # as checker.h and testlib call it
                return Verdict.PE, message
            return Verdict.WA, message
        verdict, message = self._check_strictly(case, run.output)
        if verdict in REJECTIONS and self._matches_answer_file(case, run.output):
            return Verdict.AC, "the same as the answer file"
        return verdict, message

    def _check_strictly(self, case: Case, output: bytes) -> tuple[Verdict, str]:
        """Checks a program's output, in which an editor's BOM or no-break space is no blank."""
        verdict, message = self.check(case, output)
        if verdict is not Verdict.AC:
            return verdict, message
        for stray in stray_characters(output):
            if encode(stray) not in case.answer_bytes:
                return Verdict.PE, f"the output has a stray {printable(stray)}"
        if self.problem.compares_lines and has_lone_cr(output):
            return Verdict.PE, "the output ends a line with a lone CR, where LF is expected"
        return verdict, message

    def _matches_answer_file(self, case: Case, output: bytes) -> bool:
        """Tells whether the output is right by the answer file as it was before cleaning: a
        no-break space there may be meant."""
        if not case.answer_file:
            return False
        data = case.answer_file.read_bytes()
        if output == data:  # but a checker knows better than an answer file that is wrong
            return self.check(case, case.answer_bytes)[0] is Verdict.AC
        uncleaned = replace(case, answer=decode_file(data))
        if uncleaned == case:
            return False
        return self._check_strictly(uncleaned, output)[0] is Verdict.AC
