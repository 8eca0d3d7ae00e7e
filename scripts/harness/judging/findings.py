"""Runs a judged case again in a second build, and tells what that adds."""
from __future__ import annotations

import re
import shutil
from dataclasses import dataclass, replace

from ..base.limits import GENEROUS, Limits
from ..base.paths import display_path
from ..base.terminal import note
from ..base.text import decode_output, encode
from ..base.verdict import Verdict
from ..build import CompileError, Program
from ..launcher.crash_report import (
    HEAP_FILL_BYTE, OUT_OF_MEMORY, STACK_OVERFLOW, crash_report_in, without_symbolizer,
)
from ..launcher.launchers import CannotStart, Run
from ..launcher.running import Solution, describe_exit
from .conditions import UNINITIALIZED_MEMORY, Cause, Condition
from .referee import Referee, Result
from .second_build import SecondBuild

# Their own words, or those of glibc's or musl's loader
SANITIZER_TROUBLE = re.compile(rb"Sanitizer|ASan|loading shared librar|Error relocating")
REPORT_SECONDS = 1  # a sanitizer may need this long to find its line
CONTROL_ROUNDS, CONTROL_SECONDS = 4, 4  # so many rounds that a program's own chance cannot pass


@dataclass(frozen=True)
class Finding:
    condition: Condition
    result: Result  # of the second build; the message has the line, if it is known
    cause: Cause | None = None  # only if the evidence singles one out

    @property
    def name(self) -> str:
        return (self.cause or self.condition).name

    @property
    def meaning(self) -> str:
        return (self.cause or self.condition).meaning


def _roomy(plain: Limits, result: Result) -> Limits:
    """This build's own time and memory count for nothing."""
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
class Rerun:
    """A solution's cases, in one second build."""

    build: SecondBuild
    referee: Referee
    plain: Solution

    def _say_it_is_lacking(self) -> None:
        if self.build.condition.if_lacking:
            place = self.build.place or "if the source"
            note("note: " + self.build.condition.if_lacking.replace("{place}", place))

    def program(self) -> Program | None:
        """Waits for the build, and says why there is none."""
        build, outcome = self.build, self.build.outcome(self.plain.program.dialect)
        if build.lacks_main_flags:
            self._say_it_is_lacking()
        if not isinstance(outcome, CompileError):
            return outcome and build.language.with_heap(outcome, self.plain.limits.memory_kib)
        if build.is_strict:
            note(f"warning: {build.condition.switch} checks nothing, as {display_path(build.source)} does"
                 f" not compile {build.condition.name}: {outcome.first_error}")
        elif build.condition.if_unbuilt:
            note(f"note: {build.condition.if_unbuilt}")
        return None

    def _run(self, program: Program, result: Result, seconds: float | None) -> Run | None:
        limits = replace(_roomy(self.plain.limits, result), wall=seconds)
        solution = replace(self.plain, program=program, limits=limits)
        try:
            return self.referee.run(solution, encode(result.case.text))
        except CannotStart:
            if program.command or not self.build.condition.emulator:
                raise
        emulator = shutil.which(self.build.condition.emulator)
        if emulator:
            return self._run(replace(program, command=(emulator, *program.argv)), result, seconds)
        self._say_it_is_lacking()
        return None

    def finding(
        self, result: Result, seconds: float | None = None, checks_output: bool = True,
        needs_line: bool = True,
    ) -> Finding | None:
        """`seconds` takes the place of the wall limit. A run that is cut short adds nothing."""
        program = result.verdict is not Verdict.FAIL and self.program()
        if program and not (needs_line or self.build.condition.emulator):
            program = replace(program, command=without_symbolizer(program.argv))
        run = program and self._run(program, result, seconds)
        if not run:
            return None
        condition, has_passed = self.build.condition, result.verdict is Verdict.AC
        report = crash_report_in(run.stderr, self.build.source) if run.code != 0 else ""
        has_crashed = result.verdict in (Verdict.RE, Verdict.MLE)
        outgrew_stack = report.endswith(STACK_OVERFLOW) and not has_crashed  # frames are larger
        if run.outcome != "ended" or OUT_OF_MEMORY.search(run.stderr) or outgrew_stack:
            if condition.is_as_fast and run.outcome != "ended":
                message = f"a run is cut short, at the {run.outcome} limit"
                return Finding(condition, replace(result, message=message))
            if self.build.is_strict and has_passed and not seconds:
                note(f"warning: {condition.switch} did not check every case: a run {condition.name}"
                     " was cut short, for lack of time or memory")
        elif report:
            said = decode_output(run.stderr)
            cause = next((each for each in condition.causes if re.search(each.sign, said)), None)
            return Finding(condition, replace(result, verdict=Verdict.RE, message=report), cause)
        elif run.code != 0 and SANITIZER_TROUBLE.search(run.stderr):
            note("note: the sanitizers do not run on this system; going on without them")
        elif has_passed and checks_output and (run.code != 0 or run.output != result.output):
            return self._of_another_ending(result, run)
        return None

    def _of_another_ending(self, result: Result, run: Run) -> Finding | None:
        verdict, message = Verdict.RE, describe_exit(run.code)
        if run.code == 0:
            verdict, message = self.referee.check_run(self.plain, result.case, run)
        if verdict in (Verdict.AC, Verdict.FAIL):
            return None
        return Finding(self.build.condition, replace(
            result, verdict=verdict, message=f"{verdict.value}: {message}", output=run.output or b""
        ))

    def explained(self, finding: Finding, result: Result) -> Finding:
        """Junk is the cause if the program always acts in one way with it, and in another way in
        a build that differs only by having zeros there."""
        build, with_junk = self.build, self.program()
        if not (build.condition.with_zeros and with_junk):
            return finding
        zeroing = replace(build.condition, flags=build.condition.with_zeros)
        control = SecondBuild(zeroing, build.language, build.source).outcome(self.plain.program.dialect)
        if not isinstance(control, Program):
            return finding
        programs = [
            replace(program, command=without_symbolizer(program.argv, byte))
            for program, byte in [(with_junk, HEAP_FILL_BYTE), (control, 0)]
        ]
        first = [self._behaviour(program, result) for program in programs]
        is_shown = first[0] != first[1] and all(
            [self._behaviour(program, result) for program in programs] == first
            for _ in range(CONTROL_ROUNDS - 1)
        )
        return replace(finding, cause=UNINITIALIZED_MEMORY) if is_shown else finding

    def _behaviour(self, program: Program, result: Result) -> object:
        """Without addresses, which change from run to run."""
        run = self._run(program, result, CONTROL_SECONDS)
        if not run or run.outcome != "ended":
            return None
        report = crash_report_in(run.stderr, self.build.source)
        return run.code, run.output, re.sub(r"0x\w+", "", report)
