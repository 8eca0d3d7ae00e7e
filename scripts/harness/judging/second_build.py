"""Runs a case again, in a build that is as unfriendly as a judge's machine may be."""
from __future__ import annotations

import re
import shutil
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass, replace
from pathlib import Path

from ..base.limits import GENEROUS, Limits
from ..base.terminal import note
from ..base.text import decode, encode
from ..base.verdict import Verdict
from ..build import Program
from ..build.language import Language
from ..launcher.last_words import OUT_OF_MEMORY, STACK_OVERFLOW, last_words_in
from ..launcher.launchers import CannotStart, Run
from ..launcher.running import Solution, how_it_ended
from .conditions import JUNK_MEMORY, NARROW_LONG, Condition, build_under, place_in
from .referee import Referee, Result

SANITIZER_TROUBLE = re.compile(rb"Sanitizer|ASan|error while loading shared libraries")


@dataclass(frozen=True)
class Finding:
    condition: Condition
    result: Result  # of the second build; the message has the line, if it is known


def _roomy(plain: Limits, result: Result) -> Limits:
    """This build's own time and memory count for nothing."""
    if result.verdict in (Verdict.TLE, Verdict.MLE):  # a runaway is not worth the long wait
        return replace(plain, memory_kib=2 * plain.memory_kib, stack_kib=plain.memory_kib)
    return replace(
        GENEROUS, seconds=10 * plain.seconds + 2, stack_kib=plain.memory_kib,
        memory_kib=4 * plain.memory_kib + 1024**2, output_kib=plain.output_kib,
    )


class SecondLook:
    """One source, built under some conditions. The build is made when it is first needed."""

    def __init__(self, conditions: list[Condition], language: Language, source: Path) -> None:
        self._conditions = conditions
        self._language = language
        self._source = source
        self._builder = ThreadPoolExecutor(1)
        self._builds: dict[str, Future[tuple[Path | None, list[Condition]]]] = {}

    def start_building(self, way: str = "") -> None:
        if way not in self._builds:
            self._builds[way] = self._builder.submit(
                build_under, self._conditions, self._language, self._source, way
            )

    def _say_it_lacks(self, condition: Condition) -> None:
        place = place_in(self._source, self._language, condition) if condition.needs else ""
        if condition.if_lacking:
            note("note: " + condition.if_lacking.format(place=place or "if the source"))

    def program(self, way: str) -> Path | None:
        """Waits for the build."""
        self.start_building(way)
        program, lacking = self._builds[way].result()
        if not (program or lacking or NARROW_LONG in self._conditions):  # as with __int128
            lacking = self._conditions
        for condition in lacking:
            self._say_it_lacks(condition)
        return program

    def at(
        self, referee: Referee, solution: Solution, result: Result, seconds: float | None = None,
        checks_output: bool = True,
    ) -> Finding | None:
        """What this build adds to a judged case. A run that is cut short adds nothing."""
        program = result.verdict is not Verdict.FAIL and self.program(solution.program.way)
        if not program:
            return None
        limits = _roomy(solution.limits, result)
        limits = replace(limits, wall=seconds)
        solution = replace(solution, program=Program(program), limits=limits)
        run = self._run(referee, solution, encode(result.case.text))
        if not run or run.outcome != "ended" or OUT_OF_MEMORY.search(run.stderr):
            return None
        report = last_words_in(run.stderr, self._source) if run.code != 0 else ""
        if report:
            return self._of_a_report(result, run, report)
        if run.code != 0 and SANITIZER_TROUBLE.search(run.stderr):
            note("note: the sanitizers do not run on this system; going on without them")
        elif result.verdict is Verdict.AC and checks_output and run.output != result.output:
            return self._of_another_output(referee, solution, result, run)
        return None

    def _run(self, referee: Referee, solution: Solution, data: bytes) -> Run | None:
        """Not every kernel runs 32-bit programs. An emulator then stands in, if there is one."""
        try:
            return referee.run(solution, data)
        except CannotStart:
            if NARROW_LONG not in self._conditions:
                raise
        emulator = shutil.which("qemu-i386")
        if emulator:
            emulated = replace(solution.program, command=(emulator, *solution.program.words))
            return referee.run(replace(solution, program=emulated), data)
        self._say_it_lacks(NARROW_LONG)
        return None

    def _of_a_report(self, result: Result, run: Run, report: str) -> Finding | None:
        crashed = result.verdict in (Verdict.RE, Verdict.MLE)
        if report.endswith(STACK_OVERFLOW) and not crashed:  # this build's frames are larger
            return None
        text = decode(run.stderr, guess_utf16=False)
        signs = [each for each in self._conditions if each.sign and re.search(each.sign, text)]
        cause = signs[0] if signs else self._conditions[-1]
        return Finding(cause, replace(result, verdict=Verdict.RE, message=report))

    def _of_another_output(
        self, referee: Referee, solution: Solution, result: Result, run: Run
    ) -> Finding | None:
        verdict, message = referee.check_run(solution, result.case, run)
        if verdict in (Verdict.AC, Verdict.FAIL):
            return None
        if run.code != 0:
            verdict, message = Verdict.RE, how_it_ended(run.code)
        cause = NARROW_LONG if NARROW_LONG in self._conditions else JUNK_MEMORY
        message = f"{verdict.value}: {message}"
        place = place_in(self._source, self._language, cause) if cause.needs else ""
        if place:
            message += f"; the first long is at {place}"
        wrong = replace(result, verdict=verdict, message=message, output=run.output or b"")
        return Finding(cause, wrong)
