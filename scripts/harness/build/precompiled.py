"""Precompiles bits/stdc++.h, which is most of the time that a contest's C++ takes to compile.

Only an edited file asks for it, and it is made after the command's verdict, so that no verdict
waits and nothing is left running.
"""
from __future__ import annotations

import os
import re
import signal
import subprocess
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from ..base.messages import note_for_source
from ..base.text import encode
from .c import has_own_include_path, may_read_other_files
from .cache import cached, find, partial_entry
from .compiler import compiler_key

# After a macro or a pragma the header could mean something else, so only comments may come first:
# "// by me\n#include <bits/stdc++.h>"
STARTS_WITH_HEADER = re.compile(
    r"(?:\s|//[^\n]*\n|/\*(?:[^*]|\*(?!/))*\*/)*#[ \t]*include[ \t]*<bits/stdc\+\+\.h>"
)
_pending: dict[str, list[str]] = {}  # one command for each header that is to be made


def _applies(command: list[str], code: str) -> bool:
    """Tells whether the code starts with the system's bits/stdc++.h, and not a user's own copy."""
    if has_own_include_path(command) or may_read_other_files(command):
        return False
    return bool(STARTS_WITH_HEADER.match(code))


def _cache_key(command: list[str]) -> object:
    """Leaves out the fill of uninitialized variables, which makes no difference to a header."""
    return "header", compiler_key([word for word in command if "-auto-var-init=" not in word])


def flags_for(command: list[str], code: str) -> list[str]:
    """Returns the flags that use the precompiled header, if there is one for this command."""
    if not _applies(command, code):
        return []
    entry = find(_cache_key(command))
    if not entry:
        return []
    return [f"-I{entry}", "-fpch-preprocess"]


def _is_gnu(command: list[str]) -> bool:
    """Tells whether the compiler is GNU's, the only one that looks for a .gch file."""
    version = subprocess.run([*command, "--version"], capture_output=True).stdout
    return b"Free Software Foundation" in version


def record_use(command: list[str], code: str) -> None:
    """Schedules the header for precompiling, once a second source has used these flags."""
    if not _applies(command, code):
        return
    if find(_cache_key(command)):
        return
    key = "first use", compiler_key(command)
    first = cached(key, lambda folder: (folder / "code").write_bytes(encode(code)))
    if (first / "code").read_bytes() == encode(code):
        return
    if _is_gnu(command):
        _pending[ascii(_cache_key(command))] = command


@contextmanager
def _compiling(command: list[str]) -> Iterator[tuple[subprocess.Popen[bytes], Path]]:
    """Yields the running compiler, and the folder that it fills."""
    with partial_entry() as directory:
        bits = directory / "bits"
        bits.mkdir()
        (bits / "stdc++.h").write_text("#include_next <bits/stdc++.h>\n")  # for a second #include
        (directory / "all.h").write_text("#include <bits/stdc++.h>\n")
        with subprocess.Popen(
            [*command, "-x", "c++-header", directory / "all.h", "-o", bits / "stdc++.h.gch"],
            stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, start_new_session=True,
        ) as compiler:
            try:
                yield compiler, bits
            finally:
                if compiler.poll() is None:
                    os.killpg(compiler.pid, signal.SIGKILL)  # with the programs that it started


def build_pending() -> None:
    """Precompiles the headers that are scheduled. A full disk only means that there are none."""
    commands = list(_pending.values())
    _pending.clear()
    with suppress(OSError), ExitStack() as stack:
        running = [stack.enter_context(_compiling(command)) for command in commands]
        for command, (compiler, bits) in zip(commands, running):
            note_for_source(  # it is printed once
                "precompiling bits/stdc++.h, once, for your next edit; Ctrl-C skips this"
            )
            if compiler.wait() == 0:
                cached(_cache_key(command), lambda entry: bits.rename(entry / "bits"))
