"""Parses and shortens a compiler's diagnostics."""
from __future__ import annotations

import re

from ..base.text import excerpt, first_number, plural

# "a.c:3:5: warning: unused" or "a.pas(3,5) Fatal: Syntax error"
SEVERITY = re.compile(r"\S.*?[:)] (note|warning|error|fatal error|fatal):", re.I)
# The 3 of "a.c:3:5: error: expected ';'" or of "a.pas(3,5) Error: Identifier not found"
ERROR_LINE = re.compile(r"[:(](\d+)[:,]\d+[:)] (?:error|fatal)", re.I)
# "ld: final link failed: No space left on device", but no indented quote of the source
SYSTEM_ERROR = re.compile(
    r"^\S.*(No space left on device|Disk quota exceeded|Read-only file system"
    r"|Killed signal terminated program|cannot execute \S*cc1\w*)", re.M
)
OUT_OF_MEMORY = re.compile(r"^(\S+|LLVM ERROR): out of memory|^virtual memory exhausted", re.M)
FIRST_ERROR = re.compile(r"(?:\berror|^SyntaxError): (.*?)(?: \[-.*\])?$", re.I | re.M)
NAMES_AN_ERROR = re.compile(r"(^\w*|[:)] (fatal )?)(error|fatal): ", re.I)
LINK_ERROR = re.compile(r"(undefined ref.*)")
COLOUR_CODE = re.compile(r"\x1b\[[\d;]*[mK]")
ERROR_LINES_SHOWN, WARNING_LINES_SHOWN, WARNINGS_SHOWN = 40, 10, 4


def errors_first(diagnostics: str) -> str:
    """Moves the errors before the warnings, each with its context lines and its notes."""
    errors: list[str] = []
    warnings: list[str] = []
    leading: list[str] = []  # such as "In function 'main':", which belongs to what follows
    current = errors
    for line in diagnostics.split("\n"):
        if not line:
            continue
        severity = SEVERITY.match(line)
        if severity:
            if severity[1].lower() == "warning":
                current = warnings
            elif severity[1].lower() != "note":  # a note stays with what it explains
                current = errors
        elif leading or not line.startswith(" "):
            leading.append(line)
            continue
        current += [*leading[:3], *leading[3:][-3:], line]  # templates make long leads
        leading = []
    return excerpt("\n".join(errors + leading + warnings), ERROR_LINES_SHOWN, width=400)


def first_warnings(diagnostics: str, kept_in: str) -> str:
    """Returns the first few warnings, so that they do not push the verdict off the screen."""
    lines = diagnostics.splitlines()
    if len(lines) <= WARNING_LINES_SHOWN:
        return excerpt(diagnostics, width=400)
    headings = [line for line in lines if "warning:" in line.lower()]
    first = excerpt("\n".join(headings[:WARNINGS_SHOWN]), width=400)
    return f"{first}\nnote: {plural(len(headings), 'warning')} in all, shown whole in {kept_in}"


def lines_with_errors(diagnostics: str) -> set[str]:
    return set(ERROR_LINE.findall(diagnostics))


def first_error_in(diagnostics: str) -> str:
    """Returns the first error's message, without its place."""
    for pattern in LINK_ERROR, FIRST_ERROR:
        error = pattern.search(diagnostics)
        if error:
            return error[1]
    return diagnostics.partition("\n")[0]


def first_error_line(diagnostics: str) -> str:
    """Returns the whole line of the first error, or else the first line."""
    for line in diagnostics.splitlines():
        if not line.startswith(" ") and (LINK_ERROR.search(line) or NAMES_AN_ERROR.search(line)):
            return line
    return diagnostics.strip().partition("\n")[0]


def first_line_named(diagnostics: str, name: str) -> int:
    """Returns the first line number that is given for the file of that name, or else 0."""
    return first_number(rf'{re.escape(name)}(?::|\(|", line )(\d+)', diagnostics)
