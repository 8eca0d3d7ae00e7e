"""One case's way to a verdict: validate, run, check."""
from __future__ import annotations

import signal
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from .build import build_main, build_tool
from .diff import compare
from .launcher import Launchers, Run
from .limits import GENEROUS, Limits, format_kib
from .problem import Problem
from .reader import Illegal
from .suite import Case
from .text import decode, encode, excerpt
from .verdict import JudgeError, Verdict

CHECKER_VERDICTS = {0: Verdict.AC, 1: Verdict.WA, 2: Verdict.PE, 3: Verdict.FAIL}
TOO_LARGE_FOR_BRUTE = 1  # the exit status with which a brute.c declines an input


@dataclass(frozen=True)
class Solution:
    """A built program, and the terms it is judged on."""

    program: Path
    limits: Limits
    uses_files: bool = False


@dataclass(frozen=True)
class Result:
    case: Case
    verdict: Verdict
    message: str
    seconds: float = 0.0
    kib: int = 0
    output: bytes = b""


def _last_line(stderr: bytes) -> str:
    return excerpt(decode(stderr).strip().rpartition("\n")[2], width=200)


def _signal_name(number: int) -> str:
    names = {member.value: member.name for member in signal.Signals}
    return f"{names.get(number, f'signal {number}')} ({signal.strsignal(number)})"


def fault_of(run: Run, limits: Limits) -> tuple[Verdict, str] | None:
    """What went wrong with a run, whatever it printed."""
    if run.outcome == "cpu":
        return Verdict.TLE, f"used more than {limits.seconds:g} s of processor time"
    if run.outcome == "wall":
        return Verdict.TLE, f"still running after {limits.wall_seconds:g} s, asleep or waiting"
    if run.outcome == "memory" or (run.code == -signal.SIGABRT and b"bad_alloc" in run.stderr):
        return Verdict.MLE, f"needed more than {format_kib(limits.memory_kib)} of memory"
    if run.outcome == "output":
        return Verdict.OLE, f"wrote more than {format_kib(limits.output_kib)}"
    if run.code == 0:
        return None
    cause = f"killed by {_signal_name(-run.code)}" if run.code < 0 else f"exit status {run.code}"
    said = _last_line(run.stderr)
    return Verdict.RE, f"{cause}: {said}" if said else cause


class Judge:
    """Judges one problem. Its methods may be called from many threads."""

    def __init__(self, problem: Problem, launchers: Launchers) -> None:
        self.problem = problem
        self._launchers = launchers
        # Where the answer is unique the brute force supplies it, so main.c is not its own judge.
        referee = "checker.c" if problem.has_checker else "brute.c"
        self._referee = build_tool(problem.folder / referee)

    @cached_property
    def _main(self) -> Solution:
        return Solution(build_main(self.problem).path, GENEROUS)

    def judge(self, solution: Solution, case: Case) -> Result:
        try:
            self.problem.parse(case.text)
        except Illegal as illegal:
            return Result(case, Verdict.FAIL, f"illegal input: {illegal}")
        return self._run_and_check(solution, case)

    def _run_and_check(self, solution: Solution, case: Case) -> Result:
        run = self.run(solution, encode(case.text))
        fault = fault_of(run, solution.limits)
        if not fault and run.output is None:
            fault = Verdict.PE, f"did not write {self.problem.output_file or 'its output'}"
        verdict, message = fault or self.check(case, run.output or b"")
        return Result(case, verdict, message, run.seconds, run.kib, run.output or b"")

    def run(self, solution: Solution, data: bytes) -> Run:
        if not solution.uses_files:
            return self._launchers.run([solution.program], solution.limits, stdin=data)
        return self._launchers.run(
            [solution.program], solution.limits,
            files={self.problem.input_file: data}, output_file=self.problem.output_file,
        )

    def check(self, case: Case, output: bytes) -> tuple[Verdict, str]:
        if not self.problem.has_checker:
            return self._compare(case, output)
        files = {"input": encode(case.text), "output": output}
        run = self._launchers.run([self._referee, *files], GENEROUS, files=files)
        fault = fault_of(run, GENEROUS)
        if fault and (run.outcome != "ended" or run.code not in CHECKER_VERDICTS):
            return Verdict.FAIL, f"checker.c failed: {fault[1]}"
        return CHECKER_VERDICTS[run.code], _last_line(run.stderr)

    def right_output(self, case: Case) -> str:
        """The output of main.c, once it has passed the check."""
        result = self._run_and_check(self._main, case)
        if result.verdict is not Verdict.AC:
            raise JudgeError(f"main.c gets {result.verdict.value} on {case.name}: {result.message}")
        return decode(result.output)

    def _compare(self, case: Case, output: bytes) -> tuple[Verdict, str]:
        answer, caveat = case.answer, ""
        if answer is None:
            name, run = "brute.c", self.run(Solution(self._referee, GENEROUS), encode(case.text))
            if run.outcome == "ended" and run.code == TOO_LARGE_FOR_BRUTE:
                name, run = "main.c", self.run(self._main, encode(case.text))
                caveat = " (main.c's answer, as brute.c declined this input)"
            fault = fault_of(run, GENEROUS)
            if fault:
                return Verdict.FAIL, f"{name} gave no answer to compare with: {fault[1]}"
            answer = decode(run.output or b"")
        verdict, message = compare(decode(output, guess_utf16=False), answer)
        return verdict, message + caveat
