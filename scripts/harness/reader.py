"""Reads a text as tokens, and names the line and the rule where it goes wrong."""
from __future__ import annotations

Rows = list[tuple[int, ...]]  # one tuple of numbers a job


class Illegal(Exception):
    """The text breaks the statement's rules."""


class Reader:
    def __init__(self, text: str) -> None:
        self._text = text
        self._tokens = text.split()
        self._used = 0

    def at_end(self) -> bool:
        return self._used == len(self._tokens)

    def require(self, holds: object, rule: str) -> None:
        """Blames the line of the token read last."""
        if holds:
            return
        line, tokens_seen = 0, 0
        for line, text in enumerate(self._text.split("\n"), 1):
            tokens_seen += len(text.split())
            if tokens_seen >= self._used:
                break
        raise Illegal(f"line {line}: {rule}")

    def reject(self, expected: str) -> None:
        """Refuses the token read last."""
        token = self._tokens[self._used - 1]
        shown = ascii(token[:24] + ("..." if len(token) > 24 else ""))
        shown = shown.replace("\\udc", "\\x")  # a byte that was not UTF-8
        self.require(False, f"expected {expected}, found {shown}")

    def word(self, what: str) -> str:
        if self.at_end():
            self.require(False, f"expected {what}, but the text ends")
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
        if not is_number or not least <= int(token) <= most:
            self.reject(f"{what} from {least} to {most}")
        return int(token)

    def numbers(self, count: int, what: str, least: int, most: int) -> list[int]:
        return [self.number(what, least, most) for _ in range(count)]

    def order(self, count: int, noun: str) -> list[int]:
        """A permutation of 1..count, returned counted from 0."""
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
    """The reverse of reading: a line for each argument, with spaces between a list's items."""
    return "".join(
        (" ".join(map(str, row)) if isinstance(row, (list, tuple)) else str(row)) + "\n"
        for row in rows
    )
