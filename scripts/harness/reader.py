"""Reads a text as tokens, and names the line and the rule where it goes wrong."""
from __future__ import annotations

import re
from typing import NoReturn

Rows = list[tuple[int, ...]]  # one tuple of numbers a job
BLANKS = " \t\n\v\f\r"  # those of C's isspace, scanf and checker.h
TOKEN = re.compile(f"[^{BLANKS}]+")
NUMBER = re.compile("-?[0-9]{1,100}")
SHORT_NUMBERS = re.compile("[0-9]{1,18}(?: [0-9]{1,18})*")


def split_tokens(text: str) -> list[str]:
    """Splits at BLANKS alone. str.split is faster, but it splits at other characters too."""
    if text.isascii() and not any(each in text for each in "\x1c\x1d\x1e\x1f"):
        return text.split()
    return TOKEN.findall(text)


class Illegal(Exception):
    """The text breaks the statement's rules."""


class Reader:
    """Reads tokens. A lenient reader goes on past a broken bound or promise, and lists it in
    `broken`."""

    def __init__(self, text: str, lenient: bool = False) -> None:
        self._text = text
        self._tokens = split_tokens(text)
        self._used = 0
        self._lenient = lenient
        self.broken: dict[str, str] = {}  # the first place for each rule

    def at_end(self) -> bool:
        return self._used == len(self._tokens)

    def _located(self, fault: str) -> str:
        """Prefixes the message with the line of the token read last."""
        line, tokens_seen = 0, 0
        for line, text in enumerate(self._text.split("\n"), 1):
            tokens_seen += len(split_tokens(text))
            if tokens_seen >= self._used:
                break
        return f"line {line}: {fault}"

    def _found_instead(self, expected: str) -> str:
        token = self._tokens[self._used - 1]
        if len(token) > 24:
            token = token[:24] + "..."
        shown = ascii(token).replace("\\udc", "\\x")  # a byte that was not UTF-8
        return f"expected {expected}, found {shown}"

    def require(self, holds: object, rule: str) -> None:
        """Checks a bound or a promise, which a lenient reader forgives."""
        if holds:
            return
        if not self._lenient:
            raise Illegal(self._located(rule))
        wording = "".join(filter(str.isalpha, rule))
        if wording not in self.broken:
            self.broken[wording] = self._located(rule)

    def reject(self, expected: str) -> NoReturn:
        """Refuses the token read last as garbled."""
        raise Illegal(self._located(self._found_instead(expected)))

    def word(self, what: str) -> str:
        if self.at_end():
            raise Illegal(self._located(f"expected {what}, but the text ends"))
        self._used += 1
        return self._tokens[self._used - 1]

    def skip(self, word: str) -> bool:
        """Takes the next token only if it is this word."""
        if self._tokens[self._used:self._used + 1] != [word]:
            return False
        self._used += 1
        return True

    def number(self, what: str, least: int, most: int) -> int:
        token = self.word(what)
        if not NUMBER.fullmatch(token):
            self.reject(f"{what} from {least} to {most}")
        value = int(token)
        if value < 0 <= least:  # a count below 0 has no reading
            self.reject(f"{what} from {least} to {most}")
        if not least <= value <= most:
            self.require(False, self._found_instead(f"{what} from {least} to {most}"))
        return value

    def numbers(self, count: int, what: str, least: int, most: int) -> list[int]:
        """Reads them all at once, which is faster, unless one of them has to be refused."""
        tokens = self._tokens[self._used:self._used + count]
        if len(tokens) == count and SHORT_NUMBERS.fullmatch(" ".join(tokens)):
            values = list(map(int, tokens))
            if least <= min(values) and max(values) <= most:
                self._used += count
                return values
        return [self.number(what, least, most) for _ in range(count)]

    def order(self, count: int, noun: str) -> list[int]:
        """Reads a permutation of 1..count, and returns it counted from 0."""
        seen: dict[int, None] = {}
        for _ in range(count):
            number = self.number(f"a {noun} number", 1, count)
            self.require(number - 1 not in seen, f"{noun} {number} appears twice")
            seen[number - 1] = None
        return list(seen)

    def finish(self) -> None:
        if not self.at_end():
            self.word("nothing more")
            self.reject("nothing more")


def _line(row: object) -> str:
    if isinstance(row, (list, tuple)):
        return " ".join(map(str, row))
    return str(row)


def lines(*rows: object) -> str:
    """Returns a text with a line for each argument, and spaces between a list's items."""
    return "".join(f"{_line(row)}\n" for row in rows)
