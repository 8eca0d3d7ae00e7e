"""Formats the report of a failure, and saves its files. It runs nothing."""
from __future__ import annotations

import hashlib
import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from textwrap import indent

from ..base.ownership import write_marked_file
from ..base.paths import display_path
from ..base.text import decode_output, encode, excerpt, excerpt_around, excerpt_of_start, printable
from ..base.verdict import Verdict
from ..call.next_command import next_command, switches
from ..diagnosis.facts import Facts
from ..diagnosis.remarks import Remark, choose_remarks
from ..diagnosis.wording import Line, Wording
from ..judging.evaluation import Evaluation
from ..judging.result import Result
from ..problem.base import BaseProblem
from ..problem.custom import CustomProblem
from ..suite.fixed import Case
from ..suite.generator import CustomGenerator

STDERR_LINES = 10
SHORT_INPUT_BYTES = 100
KEPT_OF_A_FLOOD = 4096  # bytes
JAVA_TRACE = re.compile(r'^Exception in thread "', re.M)  # it begins with the innermost call


def labelled(lines: Iterable[Line]) -> str:
    return "\n".join(f"{label + ':':7} {text}" for label, text in lines)


def _saved_name(source: Path, case: Case) -> str:
    """Another program, or another answer, gets other files, so that no report is outdated."""
    parts = encode(case.text), case.answer_bytes, encode(source.name), source.read_bytes()
    digests = b"".join(hashlib.sha256(part).digest() for part in parts)
    return hashlib.sha256(digests).hexdigest()[:8]


def save_input(evaluation: Evaluation, case: Case) -> Path:
    """Saves the case as NAME.in, with NAME.ans if it has an answer, and returns the first."""
    problem = evaluation.problem
    name = _saved_name(evaluation.submission.source_for(problem), case)
    path = problem.build_folder / "failed" / f"{name}.in"
    write_marked_file(path, encode(case.text))
    if case.answer is not None:
        write_marked_file(path.with_suffix(".ans"), case.answer_bytes)
    return path


def _kept_output(failure: Result) -> bytes:
    if failure.verdict is Verdict.OLE:
        return failure.output[:KEPT_OF_A_FLOOD]
    return failure.output


def save_outputs(saved: Path, failure: Result, right: str | None) -> None:
    """Saves the program's .out and .err, and a right .ans, beside the saved input."""
    saved.with_suffix(".err").unlink(missing_ok=True)  # an earlier failure's
    write_marked_file(saved.with_suffix(".out"), _kept_output(failure))
    if failure.stderr:
        write_marked_file(saved.with_suffix(".err"), failure.stderr)
    if right is not None:
        write_marked_file(saved.with_suffix(".ans"), encode(right))


def shrink_command(
    evaluation: Evaluation, case: Case, saved: Path, flags: Sequence[str] = (),
    generator: CustomGenerator | None = None,
) -> str:
    flags = [*flags, *switches(lenient=case.lenient)]
    problem, submission = evaluation.problem, evaluation.submission
    return next_command("stress", problem, submission, [display_path(saved)], flags, generator)


def _stderr_excerpt(stderr: bytes) -> str:
    text = decode_output(stderr).rstrip("\n")
    trace = JAVA_TRACE.search(text)
    if trace:
        return excerpt(text[trace.start():], STDERR_LINES, width=200)
    lines = text.split("\n")
    if len(lines) > STDERR_LINES:
        lines = ["...", *lines[-STDERR_LINES:]]
    return excerpt("\n".join(lines), width=200)


def _excerpts(facts: Facts) -> dict[str, str]:
    """Returns the texts to show, by their titles. A TLE has only its input, if that is short."""
    failure = facts.failure
    excerpts = {"input": excerpt(failure.case.text)}
    if failure.case.is_cut:
        excerpts["input"] = excerpt_of_start(failure.case.text)
    if failure.verdict is Verdict.TLE:
        if len(failure.case.text) > SHORT_INPUT_BYTES:
            return {}
        return excerpts
    in_output = in_answer = 0
    if facts.difference:
        in_output, in_answer = facts.difference.in_output, facts.difference.in_answer
    output = decode_output(_kept_output(failure))
    if failure.verdict is Verdict.OLE:
        excerpts["output"] = excerpt_of_start(output)
    elif failure.was_run:
        excerpts["output"] = excerpt_around(output, in_output)
    if facts.right_output is not None:
        excerpts["a right output"] = excerpt_around(facts.right_output, in_answer)
    if failure.stderr:
        excerpts["stderr"] = _stderr_excerpt(failure.stderr)
    return excerpts


class Report:
    """The report of one failure, whose input has been saved."""

    def __init__(self, problem: BaseProblem, facts: Facts, saved: Path) -> None:
        save_outputs(saved, facts.failure, facts.right_output)
        self._problem = problem
        self._facts = facts
        self._saved = saved
        self.remarks = list(choose_remarks(facts))
        self._wording = Wording(facts, problem)

    @property
    def warnings(self) -> list[str]:
        if Remark.SANITIZERS not in self.remarks:
            return []
        return [self._wording.sanitizers()]

    def text(self, *more: Line) -> str:
        failure = self._facts.failure
        excerpts = [
            f"{title}:\n{indent(text or '(nothing)', '    ')}"
            for title, text in _excerpts(self._facts).items()
        ]
        lines = [("reason", failure.message), *self._wording.lines(self.remarks), *more]
        if failure.case.answer_file and isinstance(self._problem, CustomProblem):
            lines.append(("answer", printable(display_path(failure.case.answer_file))))
        lines.append(("saved", printable(display_path(self._saved))))
        return "\n".join([*excerpts, labelled(lines)])
