"""Finds what a token comparison forgives, and a strict judge does not: spacing and newlines."""
from __future__ import annotations

from collections.abc import Callable
from itertools import zip_longest
from typing import NamedTuple

from ..base.text import decode_output, excerpt, has_lone_cr, plural
from ..judging.result import Result
from ..reader import TOKEN, split_tokens


def _describe_line(line: str | None) -> str:
    if line is None:
        return "no line"
    tokens = split_tokens(line)
    if not tokens:
        return "an empty line"
    return plural(len(tokens), "token")


def _quote(line: str) -> str:
    return f'"{excerpt(line, width=40)}"'


def _line_difference(line: str | None, right: str | None, minds_blanks: bool) -> str:
    if line is None or right is None or len(split_tokens(line)) != len(split_tokens(right)):
        return f"{_describe_line(line)}, where the right output has {_describe_line(right)}"
    if minds_blanks and TOKEN.split(line) != TOKEN.split(right):
        return f"the spacing {_quote(line)}, where the right output has {_quote(right)}"
    return ""


def _layout_difference(result: Result) -> str:
    """Describes the first line whose layout is not the answer's. Two right outputs with as many
    tokens should be laid out alike, even if their tokens differ."""
    case = result.case
    if has_lone_cr(result.output):
        return f"its output for {case.name} ends a line with a lone CR"
    output, answer = decode_output(result.output), case.answer
    if answer is None or output == answer:
        return ""
    if len(split_tokens(output)) != len(split_tokens(answer)):
        return ""
    minds_blanks = case.answer_file is not None  # a brute force's are only its author's taste
    lines, right_lines = (text.removesuffix("\n").split("\n") for text in (output, answer))
    for number, (line, right) in enumerate(zip_longest(lines, right_lines), 1):
        difference = _line_difference(line, right, minds_blanks)
        if difference:
            return f"at line {number}, its output for {case.name} has {difference}"
    return ""


def _missing_final_newline(result: Result) -> str:
    if result.output[-1:] in (b"", b"\n"):
        return ""
    return f"its output for {result.case.name} has no newline at its end"


class OutputRule(NamedTuple):
    violation_in: Callable[[Result], str]
    remedy: str


OUTPUT_RULES = {  # by their keys in judges.ini
    "minds_layout": OutputRule(
        _layout_difference, "Break and space the lines as the statement does."
    ),
    "final_newline": OutputRule(_missing_final_newline, "End the last line with a newline."),
}
