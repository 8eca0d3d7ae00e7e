"""Decodes files in any common encoding, and makes untrusted text safe to print."""
from __future__ import annotations

import codecs
import re
from pathlib import Path

UTF16_MARKS = (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)
NO_BREAK_SPACES = "\xa0\udca0"  # the second is Latin-1's
MOST_LINES, WIDTH = 16, 100  # of an excerpt


def decode_output(data: bytes) -> str:
    """Decodes a program's output, changing only its line ends to LF. Bytes that are not UTF-8
    survive, for `printable` to show."""
    return _plain_line_ends(data.decode("utf-8", "surrogateescape"))


def _plain_line_ends(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n")


def decode_file(data: bytes) -> str:
    """Decodes UTF-8 or UTF-16, and drops a byte-order mark and a closing Ctrl-Z."""
    if data.startswith(UTF16_MARKS) or (len(data) >= 2 and 0 in data[:2]):
        unmarked = "utf-16-be" if data[0] == 0 else "utf-16-le"
        encoding = "utf-16" if data.startswith(UTF16_MARKS) else unmarked
        whole = data.removesuffix(b"\x1a") if len(data) % 2 else data
        text = _plain_line_ends(whole.decode(encoding, "replace"))
    else:
        text = decode_output(data.removeprefix(codecs.BOM_UTF8))
    body = text.rstrip("\x1a \t\n" + NO_BREAK_SPACES)
    return body + text[len(body):].replace("\x1a", "")


def decode(data: bytes) -> str:
    """The clean file's text."""
    return re.sub(f"[{NO_BREAK_SPACES}]", " ", decode_file(data))


def encode(text: str) -> bytes:
    return text.encode("utf-8", "surrogateescape")


def read_text(path: Path) -> str:
    return decode(path.read_bytes())


def as_utf8(code: str) -> str:
    """Replaces bytes that are not UTF-8, which would stop some compilers even in a comment."""
    return encode(code).decode("utf-8", "replace")


def read_code(path: Path) -> str:
    return as_utf8(read_text(path))


def _escape(character: str) -> str:
    code = ord(character)
    if 0xDC80 <= code <= 0xDCFF:
        code -= 0xDC00
    return f"\\x{code:02x}" if code < 256 else ascii(character)[1:-1]


def printable(text: str) -> str:
    """Escapes control characters, so that the text is one line and cannot steer a terminal."""
    return "".join(c if c.isprintable() else _escape(c) for c in text)


def excerpt(text: str, most_lines: int = MOST_LINES, width: int = WIDTH) -> str:
    """Returns the start of a text in printable form, and says how much was cut."""
    text = text.rstrip("\n")
    lines = []
    for line in text.split("\n", most_lines)[:most_lines]:
        rest = f" ... ({len(line) - width:,} more characters)" if len(line) > width else ""
        lines.append(printable(line[:width].expandtabs()) + rest)
    lines_cut = text.count("\n") + 1 - most_lines
    if lines_cut > 0:
        lines.append(f"... ({plural(lines_cut, 'more line')})")
    return "\n".join(lines)


def excerpt_around(text: str, place: int) -> str:
    """Returns an excerpt that starts late enough to show the character at `place`."""
    row, column = text.count("\n", 0, place), place - text.rfind("\n", 0, place) - 1
    lines = text.split("\n")
    if column >= WIDTH - 10:
        left = column - WIDTH // 2
        lines[row] = f"({left:,} characters) ... {lines[row][left:]}"
    if row < MOST_LINES - 2:
        return excerpt("\n".join(lines))
    above = row - MOST_LINES // 2
    return excerpt("\n".join([f"... ({plural(above, 'line')})", *lines[above:]]))


def plural(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def join_with_and(words: list[str]) -> str:
    return " and ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))
