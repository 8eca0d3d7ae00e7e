"""Compares an output with the one right answer, ignoring blanks around tokens and empty lines."""
from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import zip_longest

from .text import printable
from .verdict import Verdict


def _tokens(text: str) -> Iterator[tuple[int, str]]:
    """Each with its line's number among the lines that are not empty."""
    line = 0
    for match in re.finditer(r"[^ \t\v\f\n][^\n]*", text):
        line += 1
        for token in re.finditer(r"[^ \t\v\f]+", match[0]):
            yield line, token[0]


def _quote(token: str) -> str:
    return f'"{printable(token[:24])}{"..." if len(token) > 24 else ""}"'


def compare(output: str, answer: str) -> tuple[Verdict, str]:
    misplaced = ""
    for (line, found), (right_line, right) in zip_longest(
        _tokens(output), _tokens(answer), fillvalue=(0, "")
    ):
        if not right:
            return Verdict.PE, f"expected nothing more, found {_quote(found)}"
        if not found:
            return Verdict.PE, f"line {right_line}: expected {_quote(right)}, but the output ends"
        if found != right:
            return Verdict.WA, f"line {right_line}: expected {_quote(right)}, found {_quote(found)}"
        if line != right_line and not misplaced:
            misplaced = f"{_quote(right)} belongs on line {right_line}, not on line {line}"
    return (Verdict.PE, misplaced) if misplaced else (Verdict.AC, "the same as the right answer")
