"""Finds the modules and packages that a Python source can import."""
from __future__ import annotations

import os
import re
import site
from collections.abc import Callable
from functools import cache
from pathlib import Path

from ..base.paths import real
from ..base.text import read_source
from .compiler import Confinement
from .readable import (
    SHARED_LIBRARY, directories_in, entries_of, installation_around, installation_of,
)

VENV_HOME = re.compile(r"(?m)^home\s*=\s*(/.*\S)")  # in pyvenv.cfg: where its own Python is
PYTHON_COMMAND = re.compile(r"(python|pypy)[\d.]*(t|d|m|-c)?")  # python3.13t or pypy3.10-c
# An editable install by setuptools may be a module that maps names to directories. The working
# directory is the run's own, wherever a relative PYTHONPATH leads.
PRINT_PATH = """import os, sys
paths = list(sys.path)
for name, module in list(sys.modules.items()):
    if name.startswith("__editable__"):
        paths += getattr(module, "MAPPING", {}).values()
paths = [path for path in paths if not path.startswith(os.getcwd())]
sys.stdout.buffer.write(os.fsencode("\\0%s\\0" % "\\0".join(paths)))
"""


def _is_code(path: Path) -> bool:
    """Goes by a link's target, so that no link can pass another file off as a module."""
    target = real(path)
    is_named_so = target.suffix == ".py" or SHARED_LIBRARY.fullmatch(target.name)
    return bool(is_named_so) and os.path.isfile(target) and os.access(target, os.R_OK)


def _code_in(package: Path) -> list[Path]:
    paths = [Path(folder, name) for folder, _, names in os.walk(package) for name in names]
    return [path for path in paths if _is_code(path)]


def _words_in(path: Path) -> set[str]:
    if SHARED_LIBRARY.fullmatch(path.name):
        return set()
    return set(re.findall(r"\w+", read_source(path)))


def importable(script: Path, is_hidden: Callable[[Path], bool]) -> dict[Path, list[Path]]:
    """Returns the files of each module and package beside the script. A directory is looked into
    only if the script names it, or a module that it names does, since it may be all of a user's
    documents."""
    entries = entries_of(script.resolve().parent)
    found = {entry: [entry] for entry in entries if _is_code(entry) and not is_hidden(entry)}
    unnamed: dict[str, list[Path]] = {}
    for entry in entries:
        unnamed.setdefault(entry.name.partition(".")[0], []).append(entry)  # numpy.libs is numpy's
    words = _words_in(script)
    while words:
        for entry in unnamed.pop(words.pop(), []):
            if os.path.isdir(entry) and not is_hidden(entry):
                found[entry] = _code_in(entry)
            for file in found.get(entry, []):
                words |= _words_in(file) & unnamed.keys()
    return {entry: files for entry, files in found.items() if files}


def is_python(command: Path) -> bool:
    return command.name.startswith(("python", "pypy"))


def _base_of_venv(interpreter: str) -> list[Path]:
    """Returns the Python that a venv was made from. A student's pyvenv.cfg may name any place."""
    settings, paths = Path(interpreter).parent.parent / "pyvenv.cfg", []
    if settings.is_file():
        for home in VENV_HOME.findall(settings.read_text("utf-8", "replace")):
            if any(PYTHON_COMMAND.fullmatch(path.name) for path in entries_of(Path(home))):
                paths += installation_around(Path(home))
    return paths


def _bytecode_of(installed: list[Path]) -> list[Path]:
    """PYTHONPYCACHEPREFIX moves the bytecode into a tree of its own, where other students' may lie
    too. Without its part of that, Python would compile its library anew in every run."""
    tree = os.environ.get("PYTHONPYCACHEPREFIX", "")
    if not os.path.isabs(tree):
        return []
    return [Path(tree, *path.parts[1:]) for path in installed]


def interpreter_files(interpreter: str, sandbox: Confinement) -> list[Path]:
    """Returns its installation. A student's #! line may name any program, so that opens less."""
    installed = []
    if sandbox.trusts(Path(interpreter)):
        users_libraries = Path(site.getuserbase(), "lib")
        installed = [*installation_of(interpreter), *_base_of_venv(interpreter), users_libraries]
    elif PYTHON_COMMAND.fullmatch(real(interpreter).name):
        installed = installation_of(interpreter)
    return installed + _bytecode_of(installed)


@cache
def _linked_modules_in(directory: Path) -> list[Path]:
    links = [entry for entry in entries_of(directory) if os.path.islink(entry)]
    packages = [link for link in links if link.name.isidentifier() and os.path.isdir(link)]
    return packages + [link for link in links if _is_code(link)]


def module_path(interpreter: str, sandbox: Confinement) -> list[Path]:
    """Returns the directories and zip files where the interpreter looks for modules, and the
    modules there that are links to other places."""
    paths = directories_in("PYTHONPATH")
    if sandbox.trusts(Path(interpreter)):
        names = sandbox.ask([interpreter, "-B", "-c", PRINT_PATH]).split(b"\0")[1:-1]
        paths += [Path(os.fsdecode(name)) for name in names if name.startswith(b"/")]
    return [*paths, *(link for path in paths for link in _linked_modules_in(path))]
