"""Compares an output with the one right answer, ignoring blanks around tokens and empty lines."""
from __future__ import annotations

import math
import re
from collections.abc import Iterator
from itertools import zip_longest

from ..base.text import printable
from ..base.verdict import Verdict

REAL = re.compile(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?")  # -1.5e3, .5 or 7
WHOLE = re.compile(r"[-+]?[0-9]+")


def _tokens(text: str) -> Iterator[tuple[int, str]]:
    """Each with its line's number among the lines that are not empty."""
    line = 0
    for match in re.finditer(r"[^ \t\v\f\n][^\n]*", text):
        line += 1
        for token in re.finditer(r"[^ \t\v\f]+", match[0]):
            yield line, token[0]


def _quote(token: str) -> str:
    return f'"{printable(token[:24])}{"..." if len(token) > 24 else ""}"'


def _is_near(found: str, right: str, tolerance: float) -> bool:
    """Absolutely or relatively. Two whole numbers are counts, and so must be equal."""
    if not (tolerance and REAL.fullmatch(found) and REAL.fullmatch(right)):
        return False
    if WHOLE.fullmatch(found) and WHOLE.fullmatch(right):
        return False
    scale = max(1, abs(float(right)))
    rounding = 4 * math.ulp(scale)  # else 0.500001 would be a hair too far from 0.5 for 1e-6
    return math.isfinite(scale) and abs(float(found) - float(right)) <= tolerance * scale + rounding


def compare(
    output: str, answer: str, tolerance: float = 0, lines_count: bool = True
) -> tuple[Verdict, str]:
    misplaced = ""
    for (line, found), (right_line, right) in zip_longest(
        _tokens(output), _tokens(answer), fillvalue=(0, "")
    ):
        if not right:
            return Verdict.PE, f"expected nothing more, found {_quote(found)}"
        if not found:
            return Verdict.PE, f"line {right_line}: expected {_quote(right)}, but the output ends"
        if found != right and not _is_near(found, right, tolerance):
            return Verdict.WA, f"line {right_line}: expected {_quote(right)}, found {_quote(found)}"
        if lines_count and line != right_line and not misplaced:
            misplaced = f"{_quote(right)} belongs on line {right_line}, not on line {line}"
    return (Verdict.PE, misplaced) if misplaced else (Verdict.AC, "the same as the right answer")
