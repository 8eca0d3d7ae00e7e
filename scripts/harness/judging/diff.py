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

REAL = re.compile(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?")  # -1.5e3, .5 or 7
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


def _quote(token: str, around: int = 0) -> str:
    start = around - QUOTED_CHARACTERS // 2 if around >= QUOTED_CHARACTERS else 0
    end = start + QUOTED_CHARACTERS
    return f'"{"..." * (start > 0)}{printable(token[start:end])}{"..." * (len(token) > end)}"'


def _line_of(token: re.Match[str]) -> int:
    return token.string.count("\n", 0, token.start()) + 1


def _place_of(token: re.Match[str]) -> str:
    before = token.string[:token.start()].rpartition("\n")[2]
    after = token.string[token.end():].partition("\n")[0]
    within = f", token {len(split_tokens(before)) + 1}" if TOKEN.search(before + after) else ""
    return f"line {_line_of(token)}{within}"


def _is_near(found: str, right: str, tolerance: float) -> bool:
    """Tells whether two numbers are within the tolerance, absolutely or relatively."""
    if not (tolerance and REAL.fullmatch(found) and REAL.fullmatch(right)):
        return False
    scale = max(1, abs(float(right)))
    rounding = 4 * math.ulp(scale)  # else 0.500001 would be a hair too far from 0.5 for 1e-6
    return math.isfinite(scale) and abs(float(found) - float(right)) <= tolerance * scale + rounding


def _tokens_match(found: str, right: str, rules: Comparison) -> bool:
    if found == right or (rules.ignores_case and found.lower() == right.lower()):
        return True
    if rules.tolerance and WHOLE.fullmatch(found) and WHOLE.fullmatch(right):
        return Decimal(found) == Decimal(right)  # whole numbers are counts, and must be equal
    return _is_near(found, right, rules.tolerance)


def token_start(text: str, place: int) -> int:
    """Returns the position after the last blank before `place`, or 0 if there is none."""
    return max(text.rfind(blank, 0, place) for blank in BLANKS) + 1


def _end_of_equal_tokens(output: str, answer: str) -> int:
    """Returns the end of the last whole token before the first character that differs."""
    at = 0
    while at < len(output) and output[at:at + BLOCK_SIZE] == answer[at:at + BLOCK_SIZE]:
        at += BLOCK_SIZE
    at += len(os.path.commonprefix([output[at:at + BLOCK_SIZE], answer[at:at + BLOCK_SIZE]]))
    return len(output[:token_start(output, at)].rstrip(BLANKS))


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
    if _is_near(found[0], right[0], tolerance):
        message += "; two whole numbers must be equal, whatever the tolerance"
    return Difference(Verdict.WA, message, found.start() + alike, right.start() + alike)


def _token_difference(output: str, answer: str, start: int, rules: Comparison) -> Difference | None:
    pairs = zip_longest(_tokens_from(output, start), _tokens_from(answer, start), fillvalue="")
    for index, (token, right_token) in enumerate(pairs):
        if token != right_token and not _tokens_match(token, right_token, rules):
            break
    else:
        return None
    found, right = _find_token(output, start, index), _find_token(answer, start, index)
    if found and right:
        return _describe_tokens(found, right, rules.tolerance)
    if found:
        message = f"{_place_of(found)}: expected nothing more, found {_quote(found[0])}"
        return Difference(Verdict.PE, message, found.start(), len(answer.rstrip(BLANKS)))
    assert right, "two tokens differ, so one of them exists"
    message = f"{_place_of(right)}: expected {_quote(right[0])}, but the output ends"
    return Difference(Verdict.PE, message, len(output.rstrip(BLANKS)), right.start())


def _describe_gaps(gap: str, right_gap: str, token: str, is_first: bool, spacing: Spacing) -> str:
    """Says how the blanks before a token break the rule, or returns "" if they do not."""
    breaks, right_breaks = gap.count("\n"), right_gap.count("\n")
    if not is_first and bool(breaks) != bool(right_breaks):
        return f"{_quote(token)} should {'' if right_breaks else 'not '}begin a line"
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
    if difference or rules.spacing is Spacing.IGNORED:
        return difference
    return _gap_difference(output, answer, start, rules.spacing)


def compare(output: str, answer: str, rules: Comparison = Comparison()) -> tuple[Verdict, str]:
    found = first_difference(output, answer, rules)
    return (found.verdict, found.message) if found else (Verdict.AC, "the same as the right answer")


def count_differing_lines(output: str, answer: str, rules: Comparison) -> str:
    """Returns a count such as "3 of 100 lines differ", or "" for an answer of one line. Empty
    lines are left out."""
    found, right = (
        [line for each in text.split("\n") if (line := each.rstrip(BLANKS))]
        for text in (output, answer)
    )
    if len(right) < 2 or not found:
        return ""
    differing = (
        None for line, right_line in zip_longest(found, right, fillvalue="")
        if line != right_line and first_difference(line, right_line, rules)
    )
    count = len(list(islice(differing, MOST_LINES_COUNTED)))
    at_least = "at least " if count == MOST_LINES_COUNTED else ""
    summary = f"{at_least}{count:,} of {max(len(found), len(right)):,} lines differ"
    if len(found) != len(right):
        summary += f"; the output has {len(found):,}, and the answer {len(right):,}"
    return summary if count else ""
