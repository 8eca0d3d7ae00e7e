"""Ends a command that left tests out: it names them, and does not exit with 0."""
from __future__ import annotations

import sys
from argparse import Namespace
from pathlib import Path

from ..base.verdict import JudgeError, Verdict, exit_status
from ..call.flags import submission_from
from ..call.next_command import answers_flags, next_command, switches
from ..call.selection import Selection


def errors_for_left_out(
    selection: Selection, sources: list[Path], args: Namespace
) -> list[JudgeError]:
    errors, problem = [], selection.problems[0]
    for left_out in selection.left_out:
        advice = []
        if left_out.inputs:
            flags = switches(lenient=args.lenient)
            if not (args.problems or args.brute):  # which give their own answers
                flags += answers_flags(left_out.answers or args.answers)
            command = next_command(
                "test", problem, submission_from(args), left_out.inputs, flags, sources=sources
            )
            advice.append(f"To judge those too: {command}")
        errors.append(JudgeError(f"not every test was judged: {left_out.cause}", advice))
    return errors


def finish(verdicts: list[Verdict], errors: list[JudgeError]) -> int:
    """Prints the errors, and returns the exit status. A failure keeps its own."""
    sys.stdout.flush()
    for error in errors:
        print(f"judge: {error.text}", file=sys.stderr)
    status = exit_status(verdicts)
    if errors and status == 0:
        return 2
    return status
