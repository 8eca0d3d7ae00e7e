"""Ends a command that left tests out: it names them, and does not exit with 0."""
from __future__ import annotations

import sys
from collections.abc import Iterator
from pathlib import Path

from ..base.verdict import JudgeError, Verdict, exit_status
from ..call.names import Flags
from ..call.next_command import answers_flags, next_command, switches
from ..call.value import Call, Group
from ..launcher.helper import Role


def _command(call: Call, group: Group, inputs: list[str], answers: Path | str | None) -> str:
    flags = switches(lenient=call.options.lenient, csv=call.options.csv)
    if not (call.names.problems or Role.BRUTE in call.names.helpers):  # which give the answers
        flags += answers_flags(answers)
    return next_command(
        "test", group.problems[0], call.submission, inputs, flags, sources=group.sources,
        settled=Flags(answers=answers, is_table=call.options.csv),
    )


def _errors_for(call: Call, group: Group) -> Iterator[JudgeError]:
    """Yields an error for each cause, with the call that judges the rest too. The last one also
    has the call that names only what was judged."""
    answers, judged = call.options.answers, group.found.names_of_tests()
    for left_out in group.found.left_out:
        advice = []
        if left_out.inputs:
            inputs = list(left_out.inputs)
            if not left_out.answers:  # or else the others would need another --answers
                inputs = judged + inputs
            command = _command(call, group, inputs, left_out.answers or answers)
            advice.append(f"To judge those too: {command}")
        if left_out is group.found.left_out[-1]:
            advice.append(f"To leave them out: {_command(call, group, judged, answers)}")
        yield JudgeError(f"not every test was judged: {left_out.cause}", advice)


def finish(call: Call, verdicts: list[Verdict]) -> int:
    """Prints what was left out, and returns the exit status. A failure keeps its own."""
    sys.stdout.flush()
    status = exit_status(verdicts)
    for group in call.groups:
        for error in _errors_for(call, group):
            print(f"judge: {error.text}", file=sys.stderr)
            status = status or 2
    return status
