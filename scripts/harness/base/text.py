"""Decodes files in any common encoding, and makes untrusted text safe to print."""
from __future__ import annotations

import json
import re
from pathlib import Path

LATIN1_SPACE = "\udca0"  # the byte A0, where it is no part of a UTF-8 character
NO_BREAK_SPACES = "\xa0" + LATIN1_SPACE
CONTROL_OR_RAW_BYTE = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff]")
MOST_LINES, WIDTH = 16, 100  # of an excerpt
MOST_NAMES = 40  # in one message


def decode_output(data: bytes) -> str:
    """Decodes a program's output, changing only its line ends to LF. Bytes that are not UTF-8
    survive, for `printable` to show."""
    return _plain_line_ends(data.decode("utf-8", "surrogateescape"))


def _plain_line_ends(text: str) -> str:
    if "\r" not in text:  # this is far quicker to see than to replace
        return text
    return text.replace("\r\n", "\n").replace("\r", "\n")


def is_utf16(data: bytes) -> bool:
    return json.detect_encoding(data).startswith("utf-16")


def decode_file(data: bytes) -> str:
    """Decodes UTF-8 or UTF-16, and drops a byte-order mark and a closing Ctrl-Z."""
    if len(data) % 2:  # a Ctrl-Z of one byte is no UTF-16
        data = data.removesuffix(b"\x1a")
    encoding = json.detect_encoding(data)
    # Only in UTF-8 can a bad byte be kept as it is.
    text = data.decode(encoding, "surrogateescape" if "utf-8" in encoding else "replace")
    text = _plain_line_ends(text)
    if "\x1a" not in text:  # so a large text is not copied
        return text
    body = text.rstrip("\x1a \t\n" + NO_BREAK_SPACES)
    return body + text[len(body):].replace("\x1a", "")


def _no_break_space_in(text: str) -> str:
    """Returns the text's kind of no-break space. The byte A0 is one only if the rest is ASCII,
    since other code pages have a letter there. checker.h has the same rule."""
    if text.replace(LATIN1_SPACE, "").isascii():
        return LATIN1_SPACE
    return "\xa0"


def decode(data: bytes) -> str:
    """Decodes a file as `decode_file` does, and turns its no-break spaces into plain ones."""
    text = decode_file(data)
    return text.replace(_no_break_space_in(text), " ")


def stray_characters(output: bytes) -> list[str]:
    """Returns the characters that `decode` forgives in a saved file, and no judge in an output."""
    text = decode_output(output)
    return [each for each in ("\0", "\x1a", "\ufeff", _no_break_space_in(text)) if each in text]


def has_lone_cr(output: bytes) -> bool:
    """Tells whether a CR is all that ends a line, which no judge takes for a line break."""
    return bool(re.search(rb"\r[ \t]*\S", output))


def encode(text: str) -> bytes:
    return text.encode("utf-8", "surrogateescape")


def read_text(path: Path) -> str:
    return decode(path.read_bytes())


def read_source(path: Path) -> str:
    """Returns a source's text. Unlike an input's, its no-break spaces stay as they are."""
    return decode_file(path.read_bytes())


def _escape(character: str) -> str:
    if character.isprintable():
        return character
    code = ord(character)
    if 0xDC80 <= code <= 0xDCFF:  # how Python keeps a byte that is not UTF-8
        code -= 0xDC00
    if code < 256:
        return f"\\x{code:02x}"
    return ascii(character)[1:-1]


def printable(text: str) -> str:
    """Escapes control characters, so that the text is one line and cannot steer a terminal."""
    return "".join(map(_escape, text))


def without_controls(text: str) -> str:
    """Escapes less than `printable`, for a file: a name keeps its no-break spaces and joiners."""
    return CONTROL_OR_RAW_BYTE.sub(lambda match: _escape(match[0]), text)


def excerpt(text: str, most_lines: int = MOST_LINES, width: int = WIDTH) -> str:
    """Returns the start of a text in printable form, and says how much was cut."""
    text = text.rstrip("\n")
    lines = []
    for line in text.split("\n", most_lines)[:most_lines]:
        shown = printable(line[:width].expandtabs())
        if len(line) > width:
            shown += f" ... ({len(line) - width:,} more characters)"
        lines.append(shown)
    lines_cut = text.count("\n") + 1 - most_lines
    if lines_cut > 0:
        lines.append(f"... ({plural(lines_cut, 'more line')})")
    return "\n".join(lines)


def excerpt_of_start(text: str) -> str:
    """Returns an excerpt of a text whose end we lack, so that what follows cannot be counted."""
    lines = [line[:WIDTH] for line in text.splitlines()[:MOST_LINES]]
    return excerpt("\n".join(lines)) + "\n... (the rest is cut)"


def excerpt_around(text: str, place: int) -> str:
    """Returns an excerpt that starts late enough to show the character at `place`."""
    row, line_start = text.count("\n", 0, place), text.rfind("\n", 0, place) + 1
    if place - line_start >= WIDTH - 10:
        left = place - line_start - WIDTH // 2
        text = f"{text[:line_start]}({left:,} characters) ... {text[line_start + left:]}"
    if row < MOST_LINES - 2:
        return excerpt(text)
    shown = text[:line_start].rsplit("\n", MOST_LINES // 2 + 1)[1:]
    above = f"... ({plural(row - MOST_LINES // 2, 'line')})"
    return excerpt("\n".join([above, *shown]) + text[line_start:])


def first_number(pattern: str, text: str) -> int:
    """Returns the number in the first group of the pattern's first match, or 0 if it has none."""
    match = re.search(pattern, text)
    if not match:
        return 0
    return int(match[1])


def plural(count: int, noun: str) -> str:
    if count == 1:
        return f"1 {noun}"
    return f"{count:,} {noun}s"


def join_with_and(words: list[str]) -> str:
    if len(words) < 2:
        return "".join(words)
    return f"{', '.join(words[:-1])} and {words[-1]}"


def join_with_colon(*parts: str) -> str:
    """Leaves out the parts that are empty."""
    return ": ".join(part for part in parts if part)


def name_list(names: list[str], most: int = MOST_NAMES) -> str:
    """Joins the names, and only counts those past the first few."""
    if len(names) > most:
        names = [*names[:most], f"{len(names) - most:,} more"]
    return join_with_and(names)
