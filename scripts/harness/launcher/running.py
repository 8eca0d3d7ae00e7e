"""Runs a built program, and gives the verdict for a crash or an exceeded limit."""
from __future__ import annotations

import signal
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ..base.limits import Limits, format_kib
from ..base.text import decode, excerpt
from ..base.verdict import Verdict
from ..build import Program
from .crash_report import OUT_OF_MEMORY, crash_report_in
from .launchers import Launchers, Run

STREAMS = ("", "")  # the file names of a program that uses stdin and stdout


@dataclass(frozen=True)
class Solution:
    """A built program, with its limits and the files that it reads and writes."""

    program: Program
    limits: Limits
    uses_files: bool = False
    file_names: tuple[str, str] | None = None  # in place of the statement's; "" is a stream
    source: Path | None = None

    def __post_init__(self) -> None:
        if isinstance(self.program, Path):  # as problem folders' tests give it
            object.__setattr__(self, "program", Program(self.program))


def run_program(
    launchers: Launchers, solution: Solution, data: bytes | Path = b"",
    file_names: tuple[str, str] = STREAMS, arguments: Sequence[str | bytes] = (),
) -> Run:
    """Runs the program on `data`. An argument of bytes becomes the path of a file with them."""
    input_file, output_file = file_names
    program = solution.program
    command = [*program.argv, *arguments]
    if input_file:
        files = {**program.files, input_file: data.read_bytes() if isinstance(data, Path) else data}
        return launchers.run(command, solution.limits, b"", files, output_file)
    return launchers.run(command, solution.limits, data, program.files, output_file)


def last_line(said: bytes) -> str:
    return excerpt(decode(said).strip().rpartition("\n")[2], width=200)


def describe_exit(code: int) -> str:
    if code >= 0:
        return f"exit status {code}"
    names = {member.value: member.name for member in signal.Signals}
    return f"killed by {names.get(-code, f'signal {-code}')} ({signal.strsignal(-code)})"


def _memory_fault(stderr: bytes, limits: Limits) -> tuple[Verdict, str]:
    if limits.heap_kib and b"Java heap space" in stderr:
        return Verdict.MLE, f"needed more than Java's heap of {format_kib(limits.heap_kib)}"
    return Verdict.MLE, f"needed more than {format_kib(limits.memory_kib)} of memory"


def crash_verdict(run: Run, cause: str, limits: Limits, source: Path | None) -> tuple[Verdict, str]:
    """Returns MLE or RE for a crashed program or thread, with `cause` and its crash report."""
    if OUT_OF_MEMORY.search(run.stderr):
        return _memory_fault(run.stderr, limits)
    said = last_line(run.stderr)  # such as C's message for a failed assert
    if source and (run.code >= 0 or b"\nError: " in run.stderr):
        said = crash_report_in(run.stderr, source) or said
    return Verdict.RE, f"{cause}: {said}" if said else cause


def fault_of(run: Run, limits: Limits, source: Path | None = None) -> tuple[Verdict, str] | None:
    """Returns the verdict and the reason if the run crashed or passed a limit, and else None."""
    if run.outcome == "cpu":
        return Verdict.TLE, f"used more than {limits.seconds:g} s of processor time"
    if run.outcome == "wall":
        reason = (f"still running after {limits.wall_seconds:g} s, with {run.seconds:.2f} s of"
                  " processor time")
        if run.seconds < run.wall_seconds / 2:  # always so, unless the wall limit has been lowered
            reason += ": the program waits, or the machine is busy"
        return Verdict.TLE, reason
    if run.outcome == "memory":
        return _memory_fault(b"", limits)
    if run.outcome == "output":
        return Verdict.OLE, f"wrote more than {format_kib(limits.output_kib)}"
    if run.code != 0:
        return crash_verdict(run, describe_exit(run.code), limits, source)
    return None
