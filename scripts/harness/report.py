"""Shows a failed case to a person, with what is known of its cause, and keeps it for them."""
from __future__ import annotations

import hashlib
from pathlib import Path
from textwrap import indent

from .judging import Judge, Result, Solution, file_names
from .own_files import names_opened_by
from .paths import command_name, nearby, write_whole
from .problem import Problem
from .submission import Submission, shell_line
from .suite import Case
from .text import decode, encode, excerpt, printable
from .verdict import JudgeError, Verdict

STDERR_LINES = 10


def command_for(verb: str, problem: Problem, submission: Submission, *more: str) -> str:
    return shell_line([command_name(), verb, problem.address, *submission.flags(), *more])


def save_input(problem: Problem, case: Case) -> Path:
    data = encode(case.text)
    path = problem.build_folder / "failed" / f"{hashlib.sha256(data).hexdigest()[:8]}.in"
    write_whole(path, data)
    return path


def _passes_again(judge: Judge, solution: Solution, failure: Result) -> bool:
    tries = 1 if failure.verdict in (Verdict.TLE, Verdict.MLE) else 3
    return any(judge.judge(solution, failure.case).verdict is Verdict.AC for _ in range(tries))


def remarks_on(
    judge: Judge, submission: Submission, solution: Solution, failure: Result
) -> dict[str, str]:
    """What running a failure again, and reading its source, can add. The keys are labels."""
    problem, remarks = judge.problem, {}
    if failure.verdict is Verdict.FAIL:
        return {}
    if _passes_again(judge, solution, failure):
        remarks["flaky"] = (
            "it passed when run again. The usual causes are uninitialised memory, the clock or"
            " random numbers, and a time near the limit"
        )
    if submission.source and not solution.findings_fail:
        finding = judge.finding(submission.with_sanitizers(problem, solution), failure)
        if finding not in failure.message:
            remarks["warning"] = finding
    uses_streams = not any(file_names(problem, solution))
    names = names_opened_by(submission.source) if submission.source and uses_streams else ""
    if names:
        command = command_for("test", problem, submission, "--file-names", names)
        remarks["hint"] = f"the source opens files by name. If it needs them: {command}"
    return remarks


def labelled(lines: dict[str, str]) -> str:
    return "\n".join(f"{label + ':':7} {text}" for label, text in lines.items())


def _right_output(judge: Judge, result: Result) -> str | None:
    try:
        return judge.right_output(result.case)
    except JudgeError:  # main.c fails here too, or the case is at fault
        return result.case.answer


def _end_of(stderr: bytes) -> str:
    lines = decode(stderr, guess_utf16=False).rstrip("\n").split("\n")
    cut = ["..."] if len(lines) > STDERR_LINES else []
    return excerpt("\n".join([*cut, *lines[-STDERR_LINES:]]), width=200)


def save_failure(judge: Judge, result: Result, remarks: dict[str, str] | None = None) -> str:
    """Saves NAME.in, the program's .out and .err, and a right .ans; returns the details to show."""
    path = save_input(judge.problem, result.case)
    output = result.output[:4096] if result.verdict is Verdict.OLE else result.output
    right = _right_output(judge, result)
    files = {".out": output, ".err": result.stderr or None, ".ans": right and encode(right) or None}
    for suffix, data in files.items():
        if data is None:
            path.with_suffix(suffix).unlink(missing_ok=True)  # an earlier failure's
        else:
            write_whole(path.with_suffix(suffix), data)
    parts = {"input": excerpt(result.case.text), "output": excerpt(decode(output, False))}
    if right is not None:
        parts["a right output"] = excerpt(right)
    if result.stderr:
        parts["stderr"] = _end_of(result.stderr)
    details = [f"{title}:\n{indent(text or '(nothing)', '    ')}" for title, text in parts.items()]
    lines = {"reason": result.message, **(remarks or {}), "saved": printable(nearby(path))}
    return "\n".join([*details, labelled(lines)])
