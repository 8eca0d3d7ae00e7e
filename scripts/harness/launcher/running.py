"""Runs a built program, and gives the verdict for a crash or an exceeded limit."""
from __future__ import annotations

import signal
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from ..base.limits import Limits, format_kib
from ..base.text import decode, excerpt, join_with_colon
from ..base.verdict import Verdict
from ..build import Program
from .crash_report import JAVA_HEAP_IS_FULL, OUT_OF_MEMORY, THREAD_DIED, crash_report_in
from .launchers import Launchers
from .process import Limit, Request, Ruleset, Run
from .sandbox import Sandbox

STREAMS = ("", "")  # the file names of a program that uses stdin and stdout


@dataclass(frozen=True)
class Solution:
    """A built program, with its limits and the files that it reads and writes."""

    program: Program
    limits: Limits
    uses_files: bool = False
    file_names: tuple[str, str] | None = None  # in place of the statement's; "" is a stream
    source: Path | None = None
    sandbox: Sandbox | None = None


class Fault(NamedTuple):
    verdict: Verdict
    reason: str


def run_program(
    launchers: Launchers, solution: Solution, data: bytes | Path = b"",
    file_names: tuple[str, str] = STREAMS, arguments: Sequence[str | bytes] = (),
) -> Run:
    """Runs the program on `data`. An argument of bytes becomes the path of a file with them."""
    input_file, output_file = file_names
    files = dict(solution.program.files)
    if input_file:
        files[input_file] = data.read_bytes() if isinstance(data, Path) else data
        data = b""
    command = [*solution.program.argv, *arguments]
    ruleset = Ruleset()
    if solution.sandbox:
        ruleset = solution.sandbox.ruleset_for(solution.program)
    return launchers.serve(Request(command, solution.limits, data, files, output_file, ruleset))


def last_line(said: bytes) -> str:
    return excerpt(decode(said).strip().rpartition("\n")[2], width=200)


def describe_exit(code: int) -> str:
    if code >= 0:
        return f"exit status {code}"
    names = {member.value: member.name for member in signal.Signals}
    return f"killed by {names.get(-code, f'signal {-code}')} ({signal.strsignal(-code)})"


def _memory_fault(limits: Limits) -> Fault:
    return Fault(Verdict.MLE, f"needed more than {format_kib(limits.memory_kib)} of memory")


def _crash_details(run: Run, source: Path | None) -> str:
    """Returns the crash report in stderr, or else its last line."""
    # After a signal, only the debug mode of C++'s library has more to say than its last line.
    if source and (run.code >= 0 or b"\nError: " in run.stderr):
        report = crash_report_in(run.stderr, source)
        if report:
            return str(report)
    return last_line(run.stderr)


def _crash_fault(run: Run, ending: str, limits: Limits, source: Path | None) -> Fault:
    if JAVA_HEAP_IS_FULL in run.stderr and limits.heap_kib:
        return Fault(Verdict.MLE, f"needed more than Java's heap of {format_kib(limits.heap_kib)}")
    if OUT_OF_MEMORY.search(run.stderr):
        return _memory_fault(limits)
    return Fault(Verdict.RE, join_with_colon(ending, _crash_details(run, source)))


def thread_fault_of(run: Run, limits: Limits, source: Path | None) -> Fault | None:
    """Finds an exception that ended a thread, which leaves the exit status at 0."""
    if not THREAD_DIED.search(run.stderr):
        return None
    return _crash_fault(run, "an exception ended a thread", limits, source)


def fault_of(run: Run, limits: Limits, source: Path | None = None) -> Fault | None:
    """Returns the verdict and the reason if the run crashed or exceeded a limit, or else None."""
    if run.limit is Limit.PROCESSES:
        return Fault(Verdict.RE, f"had more than {limits.processes} processes at once")
    if run.limit is Limit.CPU:
        return Fault(Verdict.TLE, f"used more than {limits.seconds:g} s of processor time")
    if run.limit is Limit.WALL:
        reason = (f"still running after {limits.wall_seconds:g} s, with {run.seconds:.2f} s of"
                  " processor time")
        if run.seconds < run.wall_seconds / 2:  # always so, unless the wall limit has been lowered
            reason += ": the program waits, or the machine is busy"
        return Fault(Verdict.TLE, reason)
    if run.limit is Limit.MEMORY:
        return _memory_fault(limits)
    if run.limit is Limit.OUTPUT:
        return Fault(Verdict.OLE, f"wrote more than {format_kib(limits.output_kib)}")
    if run.code != 0:
        return _crash_fault(run, describe_exit(run.code), limits, source)
    return None
