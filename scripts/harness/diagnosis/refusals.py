"""Tells from a failure's own words, or the source's text, whether the sandbox may be its cause.

The program is never run unconfined to find out.
"""
from __future__ import annotations

import os
import re
from pathlib import Path

from ..base.paths import absolute, display_path
from ..base.text import printable
from ..build import CompileError
from ..launcher.sandbox import SYSTEM_PATHS, Sandbox
from .opened_files import compiled_code

# As C, Python, Java, Pascal, a shell and a compiler word it
REFUSED = re.compile(
    r"Permission denied|Operation not permitted|Access ?Denied|Runtime error 5 at"
    r"|cannot open shared object|Cannot open include file", re.I
)
BETWEEN_PARTS = re.compile(r": | \(")  # of "cat: a/1.ans: Permission denied"
# A path in quotes, as Python gives it, or else all from the first word with a slash
PATH_IN_PART = re.compile(r"""['"‘]([^'"’]*/[^'"’]*)['"’]|(\S*/.*)""")
MISSING_MODULE = re.compile(r"No module named '(\w+)")
# An assembler does not say why it could not read the file of an .incbin.
NOT_FOUND_BY_ASSEMBLER = re.compile(r"(?:file not found: |find incbin file ')([^'\n]+)")
QUOTED_ABSOLUTE_PATH = re.compile(r"""['"](~?/[^'"\n]+)['"]""")
FORBIDDEN_CALL = re.compile(r"\b(socket|Socket|create_connection|kill|killpg|tmpfile|symlink)\s*\(")
LONGEST_LINE = 1000  # that is searched for a path
UNKNOWN = "an access"
OWN_STREAMS = [Path("/dev", name) for name in ("null", "stdin", "stdout", "stderr", "fd")]


def _path_in(line: str) -> str:
    """Returns the last path of a message. Its first part only says who is speaking."""
    for part in reversed(BETWEEN_PARTS.split(line)[1:]):
        found = PATH_IN_PART.search(part)
        if found:
            return found[1] or found[2]
    return ""


def _is_forbidden(name: str) -> bool:
    """Tells whether it is a place that the program could have used outside the sandbox."""
    path = absolute(Path(os.path.expanduser(name)))
    if any(path.is_relative_to(allowed) for allowed in [*SYSTEM_PATHS, *OWN_STREAMS]):
        return False
    is_in_a_directory = len(path.parts) > 2 and os.path.isdir(path.parent)
    return is_in_a_directory or os.path.isfile(path)


def _refused_in_messages(sandbox: Sandbox, source: Path, messages: str) -> str:
    for module in MISSING_MODULE.findall(messages):
        for path in source.with_name(f"{module}.py"), source.with_name(module):
            if path.exists() and sandbox.hides(path):
                return display_path(path)
    lines = [line[:LONGEST_LINE] for line in messages.splitlines() if REFUSED.search(line)]
    if not lines:
        return ""
    return _path_in(lines[-1]) or UNKNOWN


def _refused_in_code(source: Path) -> str:
    code = compiled_code(source)
    for name in QUOTED_ABSOLUTE_PATH.findall(code):
        if _is_forbidden(name):
            return str(name)
    call = FORBIDDEN_CALL.search(code)
    if call:
        return f"its call of {call[1]}"
    return ""


def _hint_on(refused: str) -> str:
    if not refused:
        return ""
    return printable(f"the sandbox may have refused {refused}. If you trust the program, add"
                     " --no-sandbox")


def refusal_in_run(sandbox: Sandbox | None, source: Path, stderr: str) -> str:
    """Returns the hint, or ""."""
    if not sandbox:
        return ""
    refused = _refused_in_messages(sandbox, source, stderr)
    if refused in ("", UNKNOWN):
        refused = _refused_in_code(source) or refused
    return _hint_on(refused)


def refusal_in_build(sandbox: Sandbox | None, error: CompileError) -> str:
    """Returns the hint, or ""."""
    if not sandbox:
        return ""
    for name in NOT_FOUND_BY_ASSEMBLER.findall(error.diagnostics):
        if os.path.isfile(name) and sandbox.hides(Path(name)):
            return _hint_on(name)
    return _hint_on(_refused_in_messages(sandbox, error.source, error.diagnostics))
