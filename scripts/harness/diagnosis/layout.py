"""Finds what a token comparison forgives, and a strict judge does not: spacing and newlines."""
from __future__ import annotations

from itertools import zip_longest

from ..base.text import decode_output, excerpt, plural
from ..judging.referee import Result
from ..reader import TOKEN, split_tokens


def _describe_line(line: str | None) -> str:
    tokens = len(split_tokens(line or ""))
    return "no line" if line is None else plural(tokens, "token") if tokens else "an empty line"


def _quote(line: str) -> str:
    return f'"{excerpt(line, width=40)}"'


def _layout_difference(result: Result) -> str:
    """Describes the first line whose layout is not the answer's. Two right outputs with as many
    tokens should be laid out alike, even if their tokens differ."""
    case = result.case
    output, answer = decode_output(result.output), case.answer
    if answer is None or output == answer or len(split_tokens(output)) != len(split_tokens(answer)):
        return ""
    lines, right_lines = (text.removesuffix("\n").split("\n") for text in (output, answer))
    for number, (line, right) in enumerate(zip_longest(lines, right_lines), 1):
        if line == right:
            continue
        found, expected = _describe_line(line), _describe_line(right)
        # A brute force's blanks are only its author's taste.
        if found == expected and case.answer_file and TOKEN.split(line) != TOKEN.split(right):
            found, expected = f"the spacing {_quote(line)}", _quote(right)
        if found != expected:
            return (f"at line {number}, its output for {case.name} has {found}, where the right"
                    f" output has {expected}")
    return ""


def _missing_final_newline(result: Result) -> str:
    has_one = not result.output or result.output.endswith(b"\n")
    return "" if has_one else f"its output for {result.case.name} has no newline at its end"


# For each key of judges.ini, the function that finds a violation in an output, and the remedy.
OUTPUT_RULES = {
    "minds_layout": (_layout_difference, "Break and space the lines as the statement does."),
    "final_newline": (_missing_final_newline, "End the last line with a newline."),
}
