"""Reads a text as tokens, and names the line and the rule where it goes wrong."""
from __future__ import annotations

import re
from typing import NoReturn

Rows = list[tuple[int, ...]]  # one tuple of numbers a job
BLANKS = " \t\n\v\f\r"  # those of C's isspace, scanf and checker.h
TOKEN = re.compile(f"[^{BLANKS}]+")


def split_tokens(text: str) -> list[str]:
    """Splits at BLANKS alone. str.split is faster, but it splits at other characters too."""
    is_plain = text.isascii() and not any(map(text.__contains__, "\x1c\x1d\x1e\x1f"))
    return text.split() if is_plain else TOKEN.findall(text)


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
        shown = ascii(token[:24] + ("..." if len(token) > 24 else ""))
        shown = shown.replace("\\udc", "\\x")  # a byte that was not UTF-8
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
        found = not self.at_end() and self._tokens[self._used] == word
        self._used += found
        return found

    def number(self, what: str, least: int, most: int) -> int:
        token = self.word(what)
        digits = token[1:] if token[0] == "-" else token
        is_number = digits.isascii() and digits.isdigit() and len(digits) <= 100
        if not is_number or int(token) < 0 <= least:  # a count below 0 has no reading
            self.reject(f"{what} from {least} to {most}")
        value = int(token)
        if not least <= value <= most:
            self.require(False, self._found_instead(f"{what} from {least} to {most}"))
        return value

    def numbers(self, count: int, what: str, least: int, most: int) -> list[int]:
        tokens = self._tokens[self._used:self._used + count]
        digits = "".join(tokens)
        if len(tokens) == count and digits.isascii() and digits.isdigit():  # all at once is faster
            values = list(map(int, tokens)) if max(map(len, tokens)) <= 100 else []
            if values and least <= min(values) and max(values) <= most:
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


def lines(*rows: object) -> str:
    """Returns a text with a line for each argument, and spaces between a list's items."""
    return "".join(
        (" ".join(map(str, row)) if isinstance(row, (list, tuple)) else str(row)) + "\n"
        for row in rows
    )
