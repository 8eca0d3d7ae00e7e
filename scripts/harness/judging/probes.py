"""Wrong outputs and other answers to try a user's checker on, made from a program's output."""
from __future__ import annotations

import re
from enum import Enum
from itertools import islice

NONSENSE = b"this-is-no-answer"
TOKEN = re.compile(rb"\S+")
WHOLE_PART = re.compile(rb"(?<![\d.])\d{1,18}")  # of a number
EXPONENT = re.compile(rb"[\d.][eE][-+]?\d")
MOST_TOKENS_CHANGED = 1000
LARGE_NUMBERS = b"2000000000\n" * MOST_TOKENS_CHANGED  # each fits an int
OPPOSITES = {  # of the usual ways to say that there is no solution, in any letter case
    b"no": b"yes", b"nie": b"tak", b"impossible": b"possible", b"-1": b"1",
}


class Probe(Enum):
    """A kind of wrong output."""

    EMPTY = "an empty output"
    NONSENSE = "nonsense"
    CHANGED_NUMBERS = "changed numbers"
    WRONG_END = "a right start with a wrong end"


def _changed_token(token: re.Match[bytes]) -> bytes:
    """A number changes by more than any tolerance, but stays near its range, so that it takes more
    than a check of the format to refuse it. In 2.5e-07 no such change could be sure to count."""
    if EXPONENT.search(token[0]):
        return token[0]
    return WHOLE_PART.sub(lambda number: b"%d" % (int(number[0]) * 11 // 10 + 1), token[0])


def with_changed_numbers(text: bytes) -> bytes:
    return TOKEN.sub(_changed_token, text, MOST_TOKENS_CHANGED)


def spoilt(text: bytes) -> bytes:
    """Returns the text with other numbers, or nonsense if it has none that can be changed."""
    changed = with_changed_numbers(text)
    if changed == text:
        return b" %s\n" % NONSENSE
    return changed


def wrong_outputs(right: bytes) -> dict[Probe, bytes]:
    probes = {
        Probe.EMPTY: b"", Probe.NONSENSE: NONSENSE + b"\n",
        Probe.CHANGED_NUMBERS: with_changed_numbers(right),
    }
    # A checker that takes OUTPUT for ANSWER often reads only the start of it.
    ends = [token.end() for token in islice(TOKEN.finditer(right), MOST_TOKENS_CHANGED)]
    if len(ends) > 1:
        middle = ends[(len(ends) - 1) // 2]
        probes[Probe.WRONG_END] = right[:middle] + spoilt(right[middle:])
    return {probe: output for probe, output in probes.items() if output != right}


def says_no_solution(output: bytes) -> bool:
    tokens = islice(TOKEN.finditer(output), MOST_TOKENS_CHANGED)
    return any(token[0].lower() in OPPOSITES for token in tokens)


def _opposite(token: re.Match[bytes]) -> bytes:
    """Returns a YES for a NO, in the same letter case, and 0 for anything else."""
    word = OPPOSITES.get(token[0].lower(), b"0")
    if token[0].isupper():
        return word.upper()
    if token[0].istitle():
        return word.title()
    return word


def trial_answers(output: bytes) -> list[bytes]:
    """Returns answers that a checker would not treat alike if it read them: the output
    itself, one a little larger, one far larger, and one with zeros and a YES for each NO."""
    opposite = TOKEN.sub(_opposite, output, MOST_TOKENS_CHANGED)
    return [output, spoilt(output), LARGE_NUMBERS, opposite]
