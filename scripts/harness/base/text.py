"""Files as people save them, and foreign text made safe to show."""
from __future__ import annotations

import codecs
from pathlib import Path

UTF16_MARKS = (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)


def decode(data: bytes, guess_utf16: bool = True) -> str:
    """The clean file's text. Bytes that are not UTF-8 survive, for `printable` to show."""
    encoding = "utf-8-sig"
    if data.startswith(UTF16_MARKS):
        encoding = "utf-16"
    elif guess_utf16 and len(data) >= 2 and 0 in data[:2]:
        encoding = "utf-16-be" if data[0] == 0 else "utf-16-le"
    if encoding == "utf-8-sig":
        text = data.decode(encoding, "surrogateescape")
    else:
        text = (data.removesuffix(b"\x1a") if len(data) % 2 else data).decode(encoding, "replace")
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    text = text.replace("\xa0", " ").replace("\udca0", " ")  # a no-break space, in Latin-1 too
    body = text.rstrip("\x1a \t\n")
    return body + text[len(body):].replace("\x1a", "")


def encode(text: str) -> bytes:
    return text.encode("utf-8", "surrogateescape")


def read_text(path: Path) -> str:
    return decode(path.read_bytes())


def read_code(path: Path) -> str:
    """For a compiler, which bytes that are not UTF-8 would stop even in a comment."""
    return encode(read_text(path)).decode("utf-8", "replace")


def _escape(character: str) -> str:
    code = ord(character)
    if 0xDC80 <= code <= 0xDCFF:
        code -= 0xDC00
    return f"\\x{code:02x}" if code < 256 else ascii(character)[1:-1]


def printable(text: str) -> str:
    """One line that cannot steer a terminal."""
    return "".join(c if c.isprintable() else _escape(c) for c in text)


def excerpt(text: str, most_lines: int = 16, width: int = 100) -> str:
    """The printable start of a text, saying what was cut."""
    text = text.rstrip("\n")
    lines = []
    for line in text.split("\n", most_lines)[:most_lines]:
        rest = f" ... ({len(line) - width:,} more characters)" if len(line) > width else ""
        lines.append(printable(line[:width].expandtabs()) + rest)
    lines_cut = text.count("\n") + 1 - most_lines
    if lines_cut > 0:
        lines.append(f"... ({plural(lines_cut, 'more line')})")
    return "\n".join(lines)


def plural(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
