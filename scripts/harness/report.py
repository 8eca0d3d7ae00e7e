"""Shows a failed case to a person, and keeps it for them."""
from __future__ import annotations

import hashlib
from textwrap import indent

from .judging import Judge, Result
from .paths import nearby, write_whole
from .text import decode, encode, excerpt, printable
from .verdict import JudgeError, Verdict


def _right_output(judge: Judge, result: Result) -> str | None:
    try:
        return judge.right_output(result.case)
    except JudgeError:  # main.c fails here too, or the case is at fault
        return result.case.answer


def save_failure(judge: Judge, result: Result) -> str:
    """Saves NAME.in, .out (the program's) and .ans (a right one); returns the details to show."""
    data = encode(result.case.text)
    path = judge.problem.build_folder / "failed" / f"{hashlib.sha256(data).hexdigest()[:8]}.in"
    write_whole(path, data)
    output = result.output[:4096] if result.verdict is Verdict.OLE else result.output
    write_whole(path.with_suffix(".out"), output)
    parts = {"input": result.case.text, "output": decode(output, guess_utf16=False)}
    right = _right_output(judge, result)
    if right is not None:
        write_whole(path.with_suffix(".ans"), encode(right))
        parts["a right output"] = right
    details = [
        f"{title}:\n{indent(excerpt(text) or '(nothing)', '    ')}" for title, text in parts.items()
    ]
    return "\n".join([*details, f"reason: {result.message}", f"saved:  {printable(nearby(path))}"])
