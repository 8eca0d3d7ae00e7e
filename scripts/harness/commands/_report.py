"""Formats the report of a failure, and saves its files. It runs nothing."""
from __future__ import annotations

import hashlib
import re
from collections.abc import Iterable
from pathlib import Path
from textwrap import indent

from ..base.ownership import write_marked_file
from ..base.paths import display_path
from ..base.text import decode_output, encode, excerpt, excerpt_around, printable
from ..base.verdict import Verdict
from ..diagnosis.failure import Diagnosis, Remark
from ..judging.referee import Result
from ..problem.base import BaseProblem
from ..problem.custom import CustomProblem
from ..submission import Submission
from ..suite.fixed import Case

STDERR_LINES = 10
SHORT_INPUT_BYTES = 100
JAVA_TRACE = re.compile(r'^Exception in thread "', re.M)  # it begins with the innermost call


def labelled(remarks: Iterable[Remark]) -> str:
    return "\n".join(f"{label + ':':7} {text}" for label, text in remarks)


def save_input(problem: BaseProblem, case: Case) -> Path:
    """Saves the case as NAME.in, with NAME.ans if it has an answer, and returns the first."""
    data = encode(case.text)
    path = problem.build_folder / "failed" / f"{hashlib.sha256(data).hexdigest()[:8]}.in"
    write_marked_file(path, data)
    if case.answer is not None:
        write_marked_file(path.with_suffix(".ans"), encode(case.answer))
    return path


def input_flags(path: str, case: Case) -> list[str]:
    return ["--input", path, "--lenient"] if case.lenient else ["--input", path]


def shrink_command(problem: BaseProblem, submission: Submission, case: Case, *more: str) -> str:
    flags = input_flags(display_path(save_input(problem, case)), case)
    return submission.command("stress", problem, *more, *flags)


def _stderr_excerpt(stderr: bytes) -> str:
    text = decode_output(stderr).rstrip("\n")
    trace = JAVA_TRACE.search(text)
    if trace:
        return excerpt(text[trace.start():], STDERR_LINES, width=200)
    lines = text.split("\n")
    cut = ["..."] if len(lines) > STDERR_LINES else []
    return excerpt("\n".join([*cut, *lines[-STDERR_LINES:]]), width=200)


def _save_outputs(path: Path, failure: Result, output: bytes, right: str | None) -> None:
    """Saves the program's .out and .err, and a right .ans, beside the saved input."""
    answer = None if right is None else encode(right)
    for suffix, data in {".out": output, ".err": failure.stderr or None, ".ans": answer}.items():
        if data is None:
            path.with_suffix(suffix).unlink(missing_ok=True)  # an earlier failure's
        else:
            write_marked_file(path.with_suffix(suffix), data)


def _excerpts(diagnosis: Diagnosis, output: bytes) -> dict[str, str]:
    """Returns the texts to show, by their titles. A TLE has only its input, if that is short."""
    failure, right = diagnosis.failure, diagnosis.right_output
    if failure.verdict is Verdict.TLE:
        is_short = len(failure.case.text) <= SHORT_INPUT_BYTES
        return {"input": excerpt(failure.case.text)} if is_short else {}
    parts = {"input": excerpt(failure.case.text)}
    if not failure.case.fault:  # else the program was not run
        parts["output"] = excerpt_around(decode_output(output), diagnosis.in_output)
    if right is not None:
        parts["a right output"] = excerpt_around(right, diagnosis.in_answer)
    if failure.stderr:
        parts["stderr"] = _stderr_excerpt(failure.stderr)
    return parts


def describe_failure(problem: BaseProblem, diagnosis: Diagnosis) -> str:
    """Saves the failure's files, and returns its report."""
    failure, case = diagnosis.failure, diagnosis.failure.case
    path = save_input(problem, case)
    output = failure.output[:4096] if failure.verdict is Verdict.OLE else failure.output
    _save_outputs(path, failure, output, diagnosis.right_output)
    details = [
        f"{title}:\n{indent(text or '(nothing)', '    ')}"
        for title, text in _excerpts(diagnosis, output).items()
    ]
    remarks = [("reason", failure.message), *diagnosis.remarks]
    if case.answer_file and isinstance(problem, CustomProblem):
        remarks.append(("answer", printable(display_path(case.answer_file))))
    remarks.append(("saved", printable(display_path(path))))
    return "\n".join([*details, labelled(remarks)])
