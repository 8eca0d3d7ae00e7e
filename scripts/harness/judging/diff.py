"""Compares an output with the one right answer, and describes where they differ."""
from __future__ import annotations

import math
import os
import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from itertools import chain, islice, zip_longest

from ..base.text import plural, printable
from ..base.verdict import Verdict
from ..problem.base import Comparison, Spacing
from ..reader import BLANKS, TOKEN, split_tokens

REAL = re.compile(r"[-+]?([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][-+]?[0-9]+)?")  # -1.5e3, .5 or 7
WHOLE = re.compile(r"[-+]?[0-9]+")
BLOCK_SIZE = 4096  # a long text is compared and split in blocks, to save time and memory
BLOCK = re.compile(f"(?s).{{1,{BLOCK_SIZE}}}[^{BLANKS}]*")  # it cuts no token in two
QUOTED_CHARACTERS = 24
MOST_LINES_COUNTED = 50_000


@dataclass(frozen=True)
class Difference:
    verdict: Verdict
    message: str
    in_output: int  # where it is, in characters from the start
    in_answer: int


@dataclass(frozen=True)
class LineCounts:
    """Empty lines are left out."""

    differing: int = 0  # up to MOST_LINES_COUNTED
    in_output: int = 0
    in_answer: int = 0


def _quote(token: str, around: int = 0) -> str:
    """Quotes the token, or of a long one the part around that character."""
    if around >= QUOTED_CHARACTERS:
        start = around - QUOTED_CHARACTERS // 2
        return '"...' + _quote(token[start:]).removeprefix('"')
    if len(token) > QUOTED_CHARACTERS:
        token = token[:QUOTED_CHARACTERS] + "..."
    return f'"{printable(token)}"'


def _line_of(token: re.Match[str]) -> int:
    return token.string.count("\n", 0, token.start()) + 1


def _place_of(token: re.Match[str]) -> str:
    before = token.string[:token.start()].rpartition("\n")[2]
    after = token.string[token.end():].partition("\n")[0]
    if not TOKEN.search(before + after):
        return f"line {_line_of(token)}"
    return f"line {_line_of(token)}, token {len(split_tokens(before)) + 1}"


def _both_match(pattern: re.Pattern[str], found: str, right: str) -> bool:
    return bool(pattern.fullmatch(found) and pattern.fullmatch(right))


def _is_near(found: str, right: str, tolerance: float) -> bool:
    """Tells whether two numbers are within the tolerance, absolutely or relatively."""
    if not _both_match(REAL, found, right):
        return False
    scale = max(1, abs(float(right)))
    if math.isinf(scale):
        return False
    rounding = 4 * math.ulp(scale)  # else 0.500001 would be a hair too far from 0.5 for 1e-6
    return abs(float(found) - float(right)) <= tolerance * scale + rounding


def _rules_forgive(found: str, right: str, rules: Comparison) -> bool:
    """Tells whether two tokens that differ count as equal."""
    if rules.ignores_case and found.lower() == right.lower():
        return True
    if not rules.tolerance:
        return False
    if _both_match(WHOLE, found, right):
        return Decimal(found) == Decimal(right)  # whole numbers are counts, and must be equal
    return _is_near(found, right, rules.tolerance)


def is_exponent_for_whole_number(found: str, right: str) -> bool:
    """Tells whether a whole number was printed as a real such as 7.00665e+06."""
    if not (re.search("[eE][+0-9]", found) and WHOLE.fullmatch(right)):
        return False
    return _is_near(found, right, 1e-5)


def _token_start(text: str, place: int) -> int:
    """Returns the position after the last blank before `place`, or 0 if there is none."""
    return max(text.rfind(blank, 0, place) for blank in BLANKS) + 1


def token_at(text: str, place: int) -> str:
    return next(_tokens_from(text, _token_start(text, place)), "")


def _end_of_equal_tokens(output: str, answer: str) -> int:
    """Returns the end of the last whole token before the first character that differs. The two
    texts must differ."""
    at = 0
    while output[at:at + BLOCK_SIZE] == answer[at:at + BLOCK_SIZE]:
        at += BLOCK_SIZE
    at += len(os.path.commonprefix([output[at:at + BLOCK_SIZE], answer[at:at + BLOCK_SIZE]]))
    return len(output[:_token_start(output, at)].rstrip(BLANKS))


def _tokens_from(text: str, start: int) -> Iterator[str]:
    return chain.from_iterable(split_tokens(block[0]) for block in BLOCK.finditer(text, start))


def _find_token(text: str, start: int, index: int) -> re.Match[str] | None:
    """Finds the token with this index among those from `start` on."""
    for block in BLOCK.finditer(text, start):
        count = len(split_tokens(block[0]))
        if index < count:
            return next(islice(TOKEN.finditer(text, block.start()), index, None))
        index -= count
    return None


def _describe_tokens(found: re.Match[str], right: re.Match[str], tolerance: float) -> Difference:
    alike, place = len(os.path.commonprefix([found[0], right[0]])), _place_of(right)
    if max(len(found[0]), len(right[0])) > QUOTED_CHARACTERS:
        place += f", character {alike + 1}"
    message = f"{place}: expected {_quote(right[0], alike)}, found {_quote(found[0], alike)}"
    if _line_of(found) != _line_of(right):
        message += f" on line {_line_of(found)}"
    if tolerance and _is_near(found[0], right[0], tolerance):
        message += "; two whole numbers must be equal, whatever the tolerance"
    return Difference(Verdict.WA, message, found.start() + alike, right.start() + alike)


def _token_difference(output: str, answer: str, start: int, rules: Comparison) -> Difference | None:
    pairs = zip_longest(_tokens_from(output, start), _tokens_from(answer, start), fillvalue="")
    for index, (token, right_token) in enumerate(pairs):
        if token != right_token and not _rules_forgive(token, right_token, rules):
            break
    else:
        return None
    found, right = _find_token(output, start, index), _find_token(answer, start, index)
    if found and right:
        return _describe_tokens(found, right, rules.tolerance)
    if found:
        message = f"{_place_of(found)}: expected nothing more, found {_quote(found[0])}"
        return Difference(Verdict.WA, message, found.start(), len(answer.rstrip(BLANKS)))
    assert right, "two tokens differ, so one of them exists"
    message = f"{_place_of(right)}: expected {_quote(right[0])}, but the output ends"
    return Difference(Verdict.WA, message, len(output.rstrip(BLANKS)), right.start())


def _describe_gaps(gap: str, right_gap: str, token: str, is_first: bool, spacing: Spacing) -> str:
    """Says how the blanks before a token break the rule, or returns "" if they do not."""
    breaks, right_breaks = gap.count("\n"), right_gap.count("\n")
    if not is_first:
        if breaks == 0 < right_breaks:
            return f"{_quote(token)} should begin a line"
        if right_breaks == 0 < breaks:
            return f"{_quote(token)} should not begin a line"
    if spacing is not Spacing.EXACT:
        return ""
    if breaks != right_breaks:
        return f"expected {plural(right_breaks, 'line break')} before {_quote(token)}, not {breaks}"
    blanks, right_blanks = gap.rpartition("\n")[2], right_gap.rpartition("\n")[2]
    if blanks != right_blanks:
        return f"expected {_quote(right_blanks)} before {_quote(token)}, found {_quote(blanks)}"
    return ""


def _gap_difference(output: str, answer: str, start: int, spacing: Spacing) -> Difference | None:
    output_end = answer_end = start
    for found, right in zip(TOKEN.finditer(output, start), TOKEN.finditer(answer, start)):
        gap, right_gap = output[output_end:found.start()], answer[answer_end:right.start()]
        if gap != right_gap:
            fault = _describe_gaps(gap, right_gap, right[0], output_end == 0, spacing)
            if fault:
                message = f"{_place_of(right)}: {fault}"
                return Difference(Verdict.PE, message, found.start(), right.start())
        output_end, answer_end = found.end(), right.end()
    return None


def first_difference(output: str, answer: str, rules: Comparison) -> Difference | None:
    """Returns the first wrong token or, if there is none, the first wrong spacing."""
    if output == answer:
        return None
    start = _end_of_equal_tokens(output, answer)
    difference = _token_difference(output, answer, start, rules)
    if difference:
        return difference
    if rules.spacing is Spacing.IGNORED:
        return None
    return _gap_difference(output, answer, start, rules.spacing)


def compare(output: str, answer: str, rules: Comparison = Comparison()) -> tuple[Verdict, str]:
    difference = first_difference(output, answer, rules)
    if difference:
        return difference.verdict, difference.message
    return Verdict.AC, "the same as the right answer"


def _filled_lines(text: str) -> list[str]:
    lines = (line.rstrip(BLANKS) for line in text.split("\n"))
    return [line for line in lines if line]


def count_differing_lines(output: str, answer: str, rules: Comparison) -> LineCounts:
    found, right = _filled_lines(output), _filled_lines(answer)
    differing = 0
    for line, right_line in zip_longest(found, right, fillvalue=""):
        if first_difference(line, right_line, rules):
            differing += 1
            if differing == MOST_LINES_COUNTED:
                break
    return LineCounts(differing, len(found), len(right))
