"""Precompiles bits/stdc++.h, which is most of the time that a contest's C++ takes to compile.

Only an edited file asks for it, and it is made after the command's verdict, so that no verdict
waits and nothing is left running.
"""
from __future__ import annotations

import re
from dataclasses import replace
from functools import partial
from pathlib import Path

from .cache import cached, find
from .compiler import has_own_include_path, identity, locate
from .launcher import Launchers
from .limits import GENEROUS
from .parallel import in_order
from .terminal import Progress

# After a macro or a pragma the header could mean something else, so only comments may come first.
STARTS_WITH_HEADER = re.compile(
    r"(?:\s|//[^\n]*\n|/\*(?:[^*]|\*(?!/))*\*/)*#[ \t]*include[ \t]*<bits/stdc\+\+\.h>"
)
_wanted: list[list[str]] = []


def _applies(command: list[str], code: str) -> bool:
    """With include paths of their own, a user may have a header of their own, and edit it."""
    return not has_own_include_path(command) and bool(STARTS_WITH_HEADER.match(code))


def flags_for(command: list[str], code: str) -> list[str]:
    entry = find(("header", identity(command))) if _applies(command, code) else None
    if entry and (entry / "bits" / "stdc++.h.gch").exists():
        return [f"-I{entry}", "-fpch-preprocess"]
    return []


def record_use(command: list[str], code: str) -> None:
    if _applies(command, code) and not find(("header", identity(command))):
        recipe = "first use", identity(command)
        first = cached(recipe, lambda folder: (folder / "code").write_bytes(code.encode()))
        if (first / "code").read_bytes() != code.encode():
            _wanted.append(command)


def _precompile(launchers: Launchers, command: list[str], folder: Path) -> None:
    """Leaves no .gch where that fails, and then it is not tried again."""
    compiler = [locate(command[0]), *command[1:]]
    limits = replace(GENEROUS, output_kib=1024**2)
    version = launchers.run([*compiler, "--version"], limits).output or b""
    if b"Free Software Foundation" not in version:  # other compilers do not look for a .gch
        return
    (folder / "bits").mkdir()
    (folder / "bits" / "stdc++.h").write_text("#include_next <bits/stdc++.h>\n")  # for a repeat
    header = folder / "bits" / "stdc++.h.gch"
    words = [*compiler, "-x", "c++-header", "all.h", "-o", str(header)]
    if launchers.run(words, limits, files={"all.h": b"#include <bits/stdc++.h>\n"}).code != 0:
        header.unlink(missing_ok=True)


def make_wanted() -> None:
    if not _wanted:
        return
    with Launchers() as launchers, Progress() as progress:
        progress.show("precompiling bits/stdc++.h for your next edit; Ctrl-C skips this")
        list(in_order(
            lambda command: cached(
                ("header", identity(command)), partial(_precompile, launchers, command)
            ),
            _wanted,
        ))
    _wanted.clear()
