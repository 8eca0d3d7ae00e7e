"""One case's way to a verdict: validate, run, check."""
from __future__ import annotations

import signal
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from .build import build_main, build_tool
from .diff import compare
from .findings import OUT_OF_MEMORY, STACK_OVERFLOW, finding_in
from .launcher import Launchers, Run
from .limits import GENEROUS, Limits, format_kib
from .paths import nearby
from .problem import Problem
from .reader import Illegal
from .suite import Case
from .terminal import note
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
    file_names: tuple[str, str] | None = None  # in place of the statement's; "" is a stream
    command: tuple[str, ...] = ()  # what starts it, if it is no executable
    source: Path | None = None
    standard: str = ""  # the older one that the source needs
    sanitized: Solution | None = None  # the same source, built to stop at undefined behaviour
    findings_fail: bool = False


@dataclass(frozen=True)
class Result:
    case: Case
    verdict: Verdict
    message: str
    seconds: float = 0.0
    kib: int = 0
    output: bytes = b""
    stderr: bytes = b""


def _last_line(stderr: bytes) -> str:
    return excerpt(decode(stderr).strip().rpartition("\n")[2], width=200)


def how_it_ended(code: int) -> str:
    if code >= 0:
        return f"exit status {code}"
    names = {member.value: member.name for member in signal.Signals}
    return f"killed by {names.get(-code, f'signal {-code}')} ({signal.strsignal(-code)})"


def fault_of(run: Run, limits: Limits, source: Path | None = None) -> tuple[Verdict, str] | None:
    """What went wrong with a run, whatever it printed."""
    if run.outcome == "cpu":
        return Verdict.TLE, f"used more than {limits.seconds:g} s of processor time"
    if run.outcome == "wall":
        return Verdict.TLE, f"still running after {limits.wall_seconds:g} s, asleep or waiting"
    gave_up = run.code != 0 or not run.output  # a Java thread dies without a status
    if run.outcome == "memory" or (gave_up and OUT_OF_MEMORY.search(run.stderr)):
        return Verdict.MLE, f"needed more than {format_kib(limits.memory_kib)} of memory"
    if run.outcome == "output":
        return Verdict.OLE, f"wrote more than {format_kib(limits.output_kib)}"
    if run.code == 0:
        return None
    cause = how_it_ended(run.code)
    # C's own last words, such as a failed assert's, are in the last line already.
    said = source and run.code > 0 and finding_in(run.stderr, source) or _last_line(run.stderr)
    return Verdict.RE, f"{cause}: {said}" if said else cause


def file_names(problem: Problem, solution: Solution) -> tuple[str, str]:
    statements = problem.input_file, problem.output_file
    return solution.file_names or (statements if solution.uses_files else ("", ""))


class Judge:
    """Judges one problem. Its methods may be called from many threads."""

    def __init__(self, problem: Problem, launchers: Launchers) -> None:
        self.problem = problem
        self._launchers = launchers
        # Where the answer is unique the brute force supplies it, so main.c is not its own judge.
        referee = "checker.c" if problem.has_checker else "brute.c"
        self._referee = build_tool(problem.folder / referee)
        for unused in [] if problem.has_checker else problem.folder.glob("checker.*"):
            note(f"warning: {nearby(unused)} is not used, so outputs are compared with one right"
                 " answer; a checker must be C, in checker.c")

    @cached_property
    def _main(self) -> Solution:
        return Solution(build_main(self.problem).path, GENEROUS)

    def judge(self, solution: Solution, case: Case) -> Result:
        if case.fault:
            return Result(case, Verdict.FAIL, case.fault)
        try:
            self.problem.parse(case.text, case.lenient)
        except Illegal as illegal:
            return Result(case, Verdict.FAIL, f"illegal input: {illegal}")
        result = self._run_and_check(solution, case)
        finding = solution.findings_fail and self.finding(solution, result)
        return replace(result, verdict=Verdict.RE, message=finding) if finding else result

    def finding(self, solution: Solution, result: Result) -> str:
        """What the sanitizers say of a judged case. Their own time and memory count for nothing."""
        if not (solution.sanitized and solution.source) or result.verdict is Verdict.FAIL:
            return ""
        sanitized, limits = solution.sanitized, solution.limits
        if result.verdict in (Verdict.TLE, Verdict.MLE):  # a runaway is not worth the long wait
            limits = replace(limits, memory_kib=2 * limits.memory_kib, stack_kib=limits.memory_kib)
            sanitized = replace(sanitized, limits=limits)
        run = self.run(sanitized, encode(result.case.text))
        if run.outcome != "ended" or run.code == 0 or OUT_OF_MEMORY.search(run.stderr):
            return ""
        finding = finding_in(run.stderr, solution.source)
        if not finding and result.verdict is Verdict.AC:
            note("note: the sanitizers do not run on this system; going on without them")
        crashed = result.verdict in (Verdict.RE, Verdict.MLE)  # else larger frames are to blame
        return finding if crashed or not finding.endswith(STACK_OVERFLOW) else ""

    def _run_and_check(self, solution: Solution, case: Case) -> Result:
        run = self.run(solution, encode(case.text))
        fault = fault_of(run, solution.limits, solution.source)
        if not fault and run.output is None:
            fault = Verdict.PE, f"did not write {file_names(self.problem, solution)[1]}"
        verdict, message = fault or self.check(case, run.output or b"")
        return Result(case, verdict, message, run.seconds, run.kib, run.output or b"", run.stderr)

    def run(self, solution: Solution, data: bytes) -> Run:
        input_file, output_file = file_names(self.problem, solution)
        return self._launchers.run(
            solution.command or [solution.program], solution.limits,
            b"" if input_file else data, {input_file: data} if input_file else {}, output_file,
        )

    def check(self, case: Case, output: bytes) -> tuple[Verdict, str]:
        if not self.problem.has_checker:
            return self._compare(case, output)
        run = self._launchers.run([self._referee, encode(case.text), output], GENEROUS)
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
