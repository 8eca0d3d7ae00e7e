"""Runs a judged case again in a build variant, and reports what goes wrong only there."""
from __future__ import annotations

import re
import shutil
import time
from dataclasses import dataclass, replace

from ...base.limits import GENEROUS, Limits
from ...base.messages import note, warn
from ...base.paths import display_path
from ...base.text import decode_output
from ...base.verdict import Verdict
from ...build import CompileError, Program
from ...launcher.crash_report import (
    HEAP_FILL_BYTE, OUT_OF_MEMORY, STACK_OVERFLOW, crash_report_in, without_symbolizer,
)
from ...launcher.launchers import CannotStart, Run
from ...launcher.running import Solution, describe_exit
from ..referee import Referee, Result
from .bits32 import Variant32Bit
from .build import VariantBuild
from .judge_flags import JudgeVariant
from .sanitizers import SANITIZERS, SANITIZERS_WITH_ZEROS, UNINITIALIZED_MEMORY
from .variant import BuildVariant, Cause

# What the sanitizers, or glibc's or musl's loader, print when the sanitizers cannot start
SANITIZER_START_ERROR = re.compile(rb"Sanitizer|ASan|loading shared librar|Error relocating")
REPORT_SECONDS = 1  # a sanitizer may need this long to find its line
CONTROL_ROUNDS, CONTROL_SECONDS = 4, 4  # enough rounds that a random program cannot pass them all
REPEAT_ROUNDS, REPEAT_SECONDS = 8, 2  # at most, to tell a build's fault from a flaky program
CHANCE = Cause(
    "in some runs",
    "The program is flaky: its verdict changes though its build does not. The usual causes are"
    " uninitialized memory, the clock, random numbers and the order of a hash set.",
)


@dataclass(frozen=True)
class Finding:
    """A failure in a build variant."""

    variant: BuildVariant
    result: Result  # of the variant's run; the message has the source line, if it is known
    cause: Cause | None = None  # only if the evidence singles one out

    @property
    def name(self) -> str:
        return (self.cause or self.variant).name

    @property
    def explanation(self) -> str:
        return (self.cause or self.variant).explanation


def _relaxed_limits(plain: Limits, result: Result) -> Limits:
    """Returns limits that leave room for the variant's own overhead."""
    if result.verdict in (Verdict.TLE, Verdict.MLE):  # a runaway is not worth the long wait
        return replace(
            plain, seconds=plain.seconds + REPORT_SECONDS, memory_kib=2 * plain.memory_kib,
            stack_kib=plain.memory_kib,
        )
    return replace(
        GENEROUS, seconds=10 * plain.seconds + 2, stack_kib=plain.memory_kib,
        memory_kib=4 * plain.memory_kib + 1024**2, output_kib=plain.output_kib,
    )


@dataclass
class VariantRunner:
    build: VariantBuild
    referee: Referee
    plain: Solution

    def _note_unsupported(self) -> None:
        text = self.build.variant.unsupported_note
        if text:
            note(text.replace("{place}", self.build.place or "if the source"))

    def program(self) -> Program | None:
        """Waits for the build and returns it, or tells the user why there is none."""
        build, outcome = self.build, self.build.outcome(self.plain.program.dialect)
        if build.is_unsupported:
            self._note_unsupported()
        if not isinstance(outcome, CompileError):
            return outcome and build.language.with_heap(outcome, self.plain.limits.memory_kib)
        if build.is_required:
            warn(f"{build.variant.option} checks nothing, as {display_path(build.source)}"
                 f" does not compile {build.variant.name}: {outcome.first_error}")
        elif build.variant is SANITIZERS:
            self._note_unsupported()
        return None

    def _run(self, program: Program, result: Result, seconds: float | None) -> Run | None:
        limits = replace(_relaxed_limits(self.plain.limits, result), wall=seconds)
        solution = replace(self.plain, program=program, limits=limits)
        try:
            return self.referee.run(solution, result.case.stdin)
        except CannotStart:
            if program.command or not isinstance(self.build.variant, Variant32Bit):
                raise
        emulator = shutil.which(Variant32Bit.emulator)
        if emulator:
            return self._run(replace(program, command=(emulator, *program.argv)), result, seconds)
        self._note_unsupported()
        return None

    def finding(
        self, result: Result, seconds: float | None = None, checks_output: bool = True,
        needs_line: bool = True,
    ) -> Finding | None:
        """Runs the result's case in this build, for at most `seconds`, and returns any failure
        that the plain build did not show."""
        variant, has_passed = self.build.variant, result.verdict is Verdict.AC
        program = result.verdict is not Verdict.FAIL and self.program()
        if program and variant is SANITIZERS and not needs_line:
            program = replace(program, command=without_symbolizer(program.argv))
        run = program and self._run(program, result, seconds)
        if not run:
            return None
        report = crash_report_in(run.stderr, self.build.source) if run.code != 0 else ""
        has_crashed = result.verdict in (Verdict.RE, Verdict.MLE)
        outgrew_stack = report.endswith(STACK_OVERFLOW) and not has_crashed  # frames are larger
        if run.outcome != "ended" or OUT_OF_MEMORY.search(run.stderr) or outgrew_stack:
            if isinstance(variant, JudgeVariant) and run.outcome != "ended":  # it has no overhead
                message = f"a run is cut short, at the {run.outcome} limit"
                return Finding(variant, replace(result, message=message))
            if self.build.is_required and has_passed and not seconds:
                warn(f"{variant.option} did not check every case: a run {variant.name}"
                     " was cut short, for lack of time or memory")
        elif report:
            stderr = decode_output(run.stderr)
            cause = next((each for each in variant.causes if re.search(each.pattern, stderr)), None)
            return Finding(variant, replace(result, verdict=Verdict.RE, message=report), cause)
        elif run.code != 0 and SANITIZER_START_ERROR.search(run.stderr):
            note("the sanitizers do not run on this system; going on without them")
        elif has_passed and checks_output and (run.code != 0 or run.output != result.output):
            return self._judge_different_run(result, run)
        return None

    def _judge_different_run(self, result: Result, run: Run) -> Finding | None:
        verdict, message = Verdict.RE, describe_exit(run.code)
        if run.code == 0:
            verdict, message = self.referee.check_run(self.plain, result.case, run)
        if verdict in (Verdict.AC, Verdict.FAIL):
            return None
        return Finding(self.build.variant, replace(
            result, verdict=verdict, message=f"{verdict.value}: {message}", output=run.output or b""
        ))

    def with_cause(self, finding: Finding, result: Result, checks_output: bool = True) -> Finding:
        """Returns the finding, with uninitialized memory or chance as its cause if more runs show
        that."""
        if self.build.variant is SANITIZERS and self._reads_uninitialized_memory(result):
            return replace(finding, cause=UNINITIALIZED_MEMORY)
        has_passed = checks_output and result.verdict is Verdict.AC
        if has_passed and not finding.cause and not self._is_repeatable(result):
            return replace(finding, cause=CHANCE)
        return finding

    def _is_repeatable(self, result: Result) -> bool:
        """Tells whether the case goes on passing in the plain build, and failing in this one."""
        deadline = time.monotonic() + REPEAT_SECONDS
        for _ in range(REPEAT_ROUNDS):
            if self.referee.judge(self.plain, result.case).verdict is not Verdict.AC:
                return False
            started = time.monotonic()
            if not self.finding(result, CONTROL_SECONDS, needs_line=False):
                return time.monotonic() - started >= CONTROL_SECONDS  # cut short, it shows nothing
            if time.monotonic() > deadline:
                break
        return True

    def _reads_uninitialized_memory(self, result: Result) -> bool:
        """Tells whether the program always behaves in one way with a pattern in uninitialized
        memory, and in another way with zeros there."""
        control = VariantBuild(SANITIZERS_WITH_ZEROS, self.build.language, self.build.source)
        with_pattern, with_zeros = self.program(), control.outcome(self.plain.program.dialect)
        if not (with_pattern and isinstance(with_zeros, Program)):
            return False
        programs = [
            replace(program, command=without_symbolizer(program.argv, byte))
            for program, byte in [(with_pattern, HEAP_FILL_BYTE), (with_zeros, 0)]
        ]
        first = [self._behaviour(program, result) for program in programs]
        return first[0] != first[1] and all(
            [self._behaviour(program, result) for program in programs] == first
            for _ in range(CONTROL_ROUNDS - 1)
        )

    def _behaviour(self, program: Program, result: Result) -> object:
        """Returns a run's exit status, output and crash report, less the addresses in it."""
        run = self._run(program, result, CONTROL_SECONDS)
        if not run or run.outcome != "ended":
            return None
        report = crash_report_in(run.stderr, self.build.source)
        return run.code, run.output, re.sub(r"0x\w+", "", report)
