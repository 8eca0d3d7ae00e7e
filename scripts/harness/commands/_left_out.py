"""Ends a command that left tests out: it names them, and does not exit with 0."""
from __future__ import annotations

import sys

from ..base.verdict import JudgeError, Verdict, exit_status
from ..call.next_command import answers_flags, next_command, switches
from ..call.value import Call, Group
from ..launcher.helper import Role
from ..suite.left_out import LeftOut


def _error_for(left_out: LeftOut, call: Call, group: Group) -> JudgeError:
    advice = []
    if left_out.inputs:
        flags = switches(lenient=call.options.lenient)
        if not (call.names.problems or Role.BRUTE in call.names.helpers):  # which give the answers
            flags += answers_flags(left_out.answers or call.options.answers)
        command = next_command(
            "test", group.problems[0], call.submission, left_out.inputs, flags,
            sources=group.sources,
        )
        advice.append(f"To judge those too: {command}")
    return JudgeError(f"not every test was judged: {left_out.cause}", advice)


def finish(call: Call, verdicts: list[Verdict]) -> int:
    """Prints what was left out, and returns the exit status. A failure keeps its own."""
    sys.stdout.flush()
    status = exit_status(verdicts)
    for group in call.groups:
        for left_out in group.found.left_out:
            print(f"judge: {_error_for(left_out, call, group).text}", file=sys.stderr)
            status = status or 2
    return status
