"""Runs a judged case again in a build variant, and finds what goes wrong only there."""
from __future__ import annotations

import re
import shutil
import time
from dataclasses import dataclass, replace
from enum import Enum, auto
from typing import Literal

from ...base.limits import GENEROUS, Limits
from ...base.text import decode_output
from ...base.verdict import Check, Verdict
from ...build import Program
from ...launcher.crash_report import (
    HEAP_FILL_BYTE, OUT_OF_MEMORY, crash_report_in, with_heap_filled,
)
from ...launcher.process import CannotStart, Limit, Run
from ...launcher.running import Solution, describe_exit, fault_of
from ..referee import Referee
from ..result import Cause, Result, Stage
from .build import VariantBuild
from .sanitizers import UNINITIALIZED_MEMORY
from .variant import BuildVariant

# What the sanitizers, or glibc's or musl's loader, print when the sanitizers cannot start
SANITIZER_START_ERROR = re.compile(rb"Sanitizer|ASan|loading shared librar|Error relocating")
USES_THREADS = re.compile(r"thread|\basync\b|\bthrd_|\bomp\b")
SMALL_STACK_KIB = 8 * 1024  # Linux's default
REPORT_SECONDS = 1  # a sanitizer may need this long to find its line
CONTROL_ROUNDS, CONTROL_SECONDS = 4, 4  # enough rounds that a random program cannot pass them all
REPEAT_ROUNDS, REPEAT_SECONDS = 8, 2  # at most, to tell a build's fault from a flaky program
CHANCE = Cause(
    "in some runs",
    "The program is flaky: its verdict changes though its build does not. The usual causes are"
    " uninitialized memory, the clock, random numbers, the order of a hash set and a time near the"
    " limit.",
)
IN_SOME_RUNS = Cause(
    "in some runs of a build variant",
    "The plain build went on passing, so the mistake is rare there or is that build's alone. The"
    " usual causes are uninitialized memory, the clock and random numbers.",
)


class Obstacle(Enum):
    """Why a case was not checked in a build variant."""

    TIME = auto()
    MEMORY = auto()
    OUTPUT = auto()
    NO_VERDICT = auto()  # the checker failed, or the plain build has no pass to compare with
    UNSUPPORTED = auto()  # the system cannot run such a program
    NO_SANITIZERS = auto()  # they do not start on this system


OBSTACLE_AT = {
    Limit.CPU: Obstacle.TIME, Limit.WALL: Obstacle.TIME, Limit.MEMORY: Obstacle.MEMORY,
    Limit.OUTPUT: Obstacle.OUTPUT, Limit.PROCESSES: Obstacle.NO_VERDICT,
}


@dataclass(frozen=True)
class Finding:
    """A failure in a further run of a case."""

    variant: BuildVariant | Cause  # how that run differed from the first
    result: Result  # of that run
    passes_plainly: bool = True

    @property
    def condition(self) -> BuildVariant | Cause:
        return self.result.cause or self.variant

    @property
    def is_of_plain_build(self) -> bool:
        return self.variant is CHANCE

    def with_cause(self, cause: Cause) -> Finding:
        return replace(self, result=replace(self.result, cause=cause))


def _relaxed_limits(plain: Limits, result: Result) -> Limits:
    """Returns limits that leave room for the variant's own overhead."""
    stack_kib = plain.stack_kib or plain.memory_kib
    if result.verdict in (Verdict.TLE, Verdict.MLE):  # a runaway is not worth the long wait
        return replace(
            plain, seconds=plain.seconds + REPORT_SECONDS, memory_kib=2 * plain.memory_kib,
            stack_kib=stack_kib,
        )
    return replace(
        GENEROUS, seconds=10 * plain.seconds + 2, stack_kib=stack_kib,
        memory_kib=4 * plain.memory_kib + 1024**2, output_kib=plain.output_kib,
        processes=plain.processes + 1,  # a sanitizer starts one to find its line
    )


def _passed_the_check(result: Result) -> bool:
    return (result.stage, result.verdict) == (Stage.CHECK, Verdict.AC)


@dataclass(frozen=True)
class VariantRunner:
    """Its methods take a result of the plain build, and print nothing."""

    build: VariantBuild
    program: Program
    referee: Referee
    plain: Solution

    @property
    def variant(self) -> BuildVariant:
        return self.build.variant

    def _limits(self, result: Result, seconds: float | None) -> Limits:
        return replace(_relaxed_limits(self.plain.limits, result), wall=seconds)

    def _run(self, program: Program, result: Result, seconds: float | None) -> Run:
        solution = replace(self.plain, program=program, limits=self._limits(result, seconds))
        return self.referee.run(solution, result.case.stdin)

    def _run_in_any_way(self, result: Result, seconds: float | None) -> Run | None:
        """Runs the program itself, or else under the variant's emulator, if that is installed."""
        try:
            return self._run(self.program, result, seconds)
        except CannotStart:
            emulator = shutil.which(self.variant.emulator)
        if not emulator:
            return None
        emulated = replace(self.program, command=(emulator, *self.program.argv))
        return self._run(emulated, result, seconds)

    def _finding(self, plain: Result, verdict: Verdict, message: str, run: Run) -> Finding:
        failed = replace(plain, verdict=verdict, message=message, output=run.output)
        return Finding(self.variant, failed, _passed_the_check(plain))

    def attempt(
        self, result: Result, seconds: float | None
    ) -> Literal[Check.PASSED] | Finding | Obstacle:
        """Runs the result's case for at most `seconds`: it passes, fails or is not checked."""
        seen = self._attempt(result, seconds)
        if isinstance(seen, Finding) and self._passes_with_small_stacks(result, seconds):
            return Check.PASSED
        return seen

    def _passes_with_small_stacks(self, result: Result, seconds: float | None) -> bool:
        """Each thread reserves a stack as large as the first one's, and 4 GB hold only a few."""
        if not self.variant.has_32_bit_addresses:
            return False
        if not USES_THREADS.search(self.build.language.code_in(self.build.source)):
            return False
        limits = replace(self.plain.limits, stack_kib=SMALL_STACK_KIB)
        smaller = replace(self, plain=replace(self.plain, limits=limits))
        return smaller._attempt(result, seconds) is Check.PASSED

    def _attempt(
        self, result: Result, seconds: float | None
    ) -> Literal[Check.PASSED] | Finding | Obstacle:
        run = self._run_in_any_way(result, seconds)
        if not run:
            return Obstacle.UNSUPPORTED
        if run.limit is not Limit.NONE:
            if self.variant.has_overhead:
                return OBSTACLE_AT[run.limit]
            fault = fault_of(run, self._limits(result, seconds))
            assert fault, "it has exceeded a limit"
            return self._finding(result, *fault, run)
        if run.code != 0:
            return self._finding_in_crash(result, run)
        if not _passed_the_check(result):
            return Obstacle.NO_VERDICT
        if run.output == result.output:
            return Check.PASSED
        judged = self.referee.judge_run(self.plain, result.case, run)
        if judged.check is Check.FAILED:
            return self._finding(result, judged.verdict, judged.message, run)
        return Check.PASSED if judged.is_accepted else Obstacle.NO_VERDICT

    def _finding_in_crash(self, result: Result, run: Run) -> Finding | Obstacle:
        if OUT_OF_MEMORY.search(run.stderr):
            return Obstacle.MEMORY
        crash = crash_report_in(run.stderr, self.build.source)
        if not crash:
            if SANITIZER_START_ERROR.search(run.stderr):
                return Obstacle.NO_SANITIZERS
            if not _passed_the_check(result):
                return Obstacle.NO_VERDICT
            return self._finding(result, Verdict.RE, describe_exit(run.code), run)
        if crash.is_stack_overflow and result.verdict not in (Verdict.RE, Verdict.MLE):
            return Obstacle.MEMORY  # its frames are larger than the plain build's
        crashed = replace(result, verdict=Verdict.RE, message=str(crash), crash=crash)
        finding = Finding(self.variant, crashed, _passed_the_check(result))
        for cause in self.variant.causes:
            if re.search(cause.pattern, decode_output(run.stderr)):
                return finding.with_cause(cause)
        return finding

    def with_cause(self, finding: Finding, result: Result) -> Finding:
        """Returns the finding, with uninitialized memory or chance as its cause if more runs show
        that."""
        if self._reads_uninitialized_memory(result):
            return finding.with_cause(UNINITIALIZED_MEMORY)
        if finding.result.cause:
            return finding
        if finding.passes_plainly:
            return self._after_reruns(finding, result)
        return finding

    def _after_reruns(self, finding: Finding, result: Result) -> Finding:
        """Runs the case again in both builds. A failure of the plain one replaces the finding."""
        deadline = time.monotonic() + REPEAT_SECONDS
        for _ in range(REPEAT_ROUNDS):
            rerun = self.referee.judge(self.plain, result.case)
            if rerun.check is Check.FAILED:
                return Finding(CHANCE, rerun)
            if not finding.result.cause and self.attempt(result, CONTROL_SECONDS) is Check.PASSED:
                finding = finding.with_cause(IN_SOME_RUNS)
            if time.monotonic() > deadline:
                break
        return finding

    def _reads_uninitialized_memory(self, result: Result) -> bool:
        """Tells whether the program always behaves in one way with a pattern in uninitialized
        memory, and in another way with zeros there."""
        if not self.variant.control:
            return False
        control = VariantBuild(
            self.variant.control, self.build.language, self.build.source, self.build.submission
        )
        with_zeros = control.outcome(self.plain.program.dialect)
        if not isinstance(with_zeros, Program):
            return False
        fills = [(self.program, HEAP_FILL_BYTE), (with_zeros, 0)]

        def behaviours() -> list[object]:
            return [self._behaviour(program, byte, result) for program, byte in fills]

        first = behaviours()
        if first[0] == first[1]:
            return False
        return all(behaviours() == first for _ in range(CONTROL_ROUNDS - 1))

    def _behaviour(self, program: Program, heap_byte: int, result: Result) -> object:
        """Returns a run's exit status, output and crash report, less the addresses in it."""
        filled = replace(program, command=with_heap_filled(program.argv, heap_byte))
        run = self._run(filled, result, CONTROL_SECONDS)
        if run.limit is not Limit.NONE:
            return None
        crash = crash_report_in(run.stderr, self.build.source)
        return run.code, run.output, re.sub(r"0x\w+", "", str(crash))
