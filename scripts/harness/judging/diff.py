"""Compares an output with the one right answer, ignoring blanks around tokens and empty lines."""
from __future__ import annotations

import math
import os
import re
from dataclasses import dataclass
from decimal import Decimal
from itertools import zip_longest

from ..base.text import encode, printable
from ..base.verdict import Verdict

TOKEN = re.compile(r"[^ \t\v\f\n]+")
REAL = re.compile(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?")  # -1.5e3, .5 or 7
WHOLE = re.compile(r"[-+]?[0-9]+")
QUOTED_CHARACTERS = 24


@dataclass(frozen=True)
class Difference:
    verdict: Verdict
    message: str
    in_output: int  # where it is, in characters from the start
    in_answer: int


def _quote(token: str, around: int = 0) -> str:
    start = around - QUOTED_CHARACTERS // 2 if around >= QUOTED_CHARACTERS else 0
    end = start + QUOTED_CHARACTERS
    return f'"{"..." * (start > 0)}{printable(token[start:end])}{"..." * (len(token) > end)}"'


def _line_of(token: re.Match[str]) -> int:
    return token.string.count("\n", 0, token.start()) + 1


def _place_of(token: re.Match[str]) -> str:
    before = token.string[:token.start()].rpartition("\n")[2]
    after = token.string[token.end():].partition("\n")[0]
    within = f", token {len(TOKEN.findall(before)) + 1}" if TOKEN.search(before + after) else ""
    return f"line {_line_of(token)}{within}"


def _is_near(found: str, right: str, tolerance: float) -> bool:
    """Absolutely or relatively."""
    if not (tolerance and REAL.fullmatch(found) and REAL.fullmatch(right)):
        return False
    scale = max(1, abs(float(right)))
    rounding = 4 * math.ulp(scale)  # else 0.500001 would be a hair too far from 0.5 for 1e-6
    return math.isfinite(scale) and abs(float(found) - float(right)) <= tolerance * scale + rounding


def _are_equal(found: str, right: str, tolerance: float) -> bool:
    """Two whole numbers are counts, and so must have one value, as -0 and 0 do."""
    if tolerance and WHOLE.fullmatch(found) and WHOLE.fullmatch(right):
        return Decimal(found) == Decimal(right)
    return _is_near(found, right, tolerance)


def _of_two_tokens(found: re.Match[str], right: re.Match[str], tolerance: float) -> Difference:
    alike, place = len(os.path.commonprefix([found[0], right[0]])), _place_of(right)
    if max(len(found[0]), len(right[0])) > QUOTED_CHARACTERS:
        place += f", character {alike + 1}"
    message = f"{place}: expected {_quote(right[0], alike)}, found {_quote(found[0], alike)}"
    if _line_of(found) != _line_of(right):
        message += f" on line {_line_of(found)}"
    if _is_near(found[0], right[0], tolerance):
        message += "; two whole numbers must be equal, whatever the tolerance"
    return Difference(Verdict.WA, message, found.start() + alike, right.start() + alike)


def first_difference(
    output: str, answer: str, tolerance: float, lines_count: bool
) -> Difference | None:
    """A token on another line counts only if all the tokens are right."""
    if output == answer or (not lines_count and encode(output).split() == encode(answer).split()):
        return None  # far sooner than the loop would tell
    misplaced, output_end, answer_end = None, 0, 0
    for found, right in zip_longest(TOKEN.finditer(output), TOKEN.finditer(answer)):
        if not right:
            message = f"{_place_of(found)}: expected nothing more, found {_quote(found[0])}"
            return Difference(Verdict.PE, message, found.start(), answer_end)
        if not found:
            message = f"{_place_of(right)}: expected {_quote(right[0])}, but the output ends"
            return Difference(Verdict.PE, message, output_end, right.start())
        if found[0] != right[0] and not _are_equal(found[0], right[0], tolerance):
            return _of_two_tokens(found, right, tolerance)
        should_break = "\n" in answer[answer_end:right.start()]
        is_misplaced = output_end and should_break != ("\n" in output[output_end:found.start()])
        if lines_count and is_misplaced and not misplaced:
            message = (f"{_place_of(right)}: {_quote(right[0])} should"
                       f" {'' if should_break else 'not '}begin a line")
            misplaced = Difference(Verdict.PE, message, found.start(), right.start())
        output_end, answer_end = found.end(), right.end()
    return misplaced


def compare(
    output: str, answer: str, tolerance: float = 0, lines_count: bool = True
) -> tuple[Verdict, str]:
    found = first_difference(output, answer, tolerance, lines_count)
    return (found.verdict, found.message) if found else (Verdict.AC, "the same as the right answer")
