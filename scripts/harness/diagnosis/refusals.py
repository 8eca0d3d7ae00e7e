"""Tells from a failure's own words, or the source's text, whether the sandbox may be its cause.

The program is never run unconfined to find out.
"""
from __future__ import annotations

import os
import re
from pathlib import Path
from typing import NamedTuple

from ..base.paths import absolute, display_path
from ..base.text import printable
from ..build import CompileError
from ..build.languages import language_of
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
MISSING_LIBRARY = re.compile(r"(\S+): cannot open shared object")
# An assembler does not say why it could not read the file of an .incbin.
NOT_FOUND_BY_ASSEMBLER = re.compile(r"(?:file not found: |find incbin file ')([^'\n]+)")
QUOTED_ABSOLUTE_PATH = re.compile(r"""['"](~?/[^'"\n]+)['"]""")
FORBIDDEN_CALL = re.compile(r"\b(%s)\s*\(" % "|".join(r"""
    socket Socket create_connection kill killpg symlink f?chmod f?chown utimes? truncate
    tmpfile tmpnam tempnam shm_open sem_open mq_open shmget semget msgget
""".split()))
MULTIPROCESSING = re.compile(r'File ".*/multiprocessing/')  # in a trace
LONGEST_LINE = 1000  # that is searched for a path
OWN_STREAMS = [Path("/dev", name) for name in ("null", "stdin", "stdout", "stderr", "fd")]


class Refusal(NamedTuple):
    what: str
    remedy: str = ""  # that opens less than --no-sandbox does


UNKNOWN = Refusal("an access")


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


def _refused_module(sandbox: Sandbox, source: Path, module: str) -> Refusal:
    for path in source.with_name(f"{module}.py"), source.with_name(module):
        if os.path.exists(path) and sandbox.hides(path):
            return Refusal(display_path(path))
    remedy = "If you have it, put its directory's full path in PYTHONPATH"
    return Refusal(f"the module {module}", remedy)


def _refused_in_messages(sandbox: Sandbox, source: Path, messages: str) -> Refusal | None:
    module = MISSING_MODULE.search(messages)
    if module:
        return _refused_module(sandbox, source, module[1])
    lines = [line[:LONGEST_LINE] for line in messages.splitlines() if REFUSED.search(line)]
    if not lines:
        return None
    library = MISSING_LIBRARY.search(lines[-1])
    if library:
        return Refusal(library[1], "If you have it, put its directory in LD_LIBRARY_PATH")
    if MULTIPROCESSING.search(messages):
        return Refusal("the semaphores or sockets of multiprocessing")
    path = _path_in(lines[-1])
    if path:
        return Refusal(path)
    return UNKNOWN


def _refused_in_code(source: Path) -> Refusal | None:
    code = compiled_code(source)
    for name in QUOTED_ABSOLUTE_PATH.findall(code):
        if _is_forbidden(name):
            return Refusal(name)
    call = FORBIDDEN_CALL.search(code)
    if call:
        return Refusal(f"its call of {call[1]}")
    return None


def _refused_by_compiler(sandbox: Sandbox, error: CompileError) -> Refusal | None:
    for name in NOT_FOUND_BY_ASSEMBLER.findall(error.diagnostics):
        if os.path.isfile(name):
            return Refusal(name)
    return _refused_in_messages(sandbox, error.source, error.diagnostics)


def _hint_on(refusal: Refusal | None) -> str:
    if not refusal:
        return ""
    sentences = [f"the sandbox may have refused {refusal.what}"]
    if refusal.remedy:
        sentences.append(refusal.remedy)
    return printable(". ".join([*sentences, "If you trust the program, add --no-sandbox"]))


def refusal_in_run(sandbox: Sandbox | None, source: Path, stderr: str) -> str:
    """Returns the hint, or ""."""
    if not (sandbox and sandbox.is_on):
        return ""
    refusal = _refused_in_messages(sandbox, source, stderr)
    if refusal in (None, UNKNOWN):
        refusal = _refused_in_code(source) or refusal
    return _hint_on(refusal)


def refusal_in_build(sandbox: Sandbox | None, error: CompileError) -> str:
    """Returns the hint, or ""."""
    if not (sandbox and sandbox.is_on):
        return ""
    refusal, language = _refused_by_compiler(sandbox, error), language_of(error.source)
    if refusal and language and language.flags_variable:
        if os.path.isfile(refusal.what) and not sandbox.hides(Path(refusal.what)):
            remedy = f"If all may read it, name its directory with -I in {language.flags_variable}"
            refusal = Refusal(refusal.what, remedy)
    return _hint_on(refusal)
