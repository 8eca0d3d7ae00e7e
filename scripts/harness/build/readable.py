"""Finds the files outside the system's directories that a program needs in order to run."""
from __future__ import annotations

import os
import re
from functools import cache
from pathlib import Path

from ..base.paths import real

# The parts of an installation, by the name of the directory that holds its commands. Nothing else
# of its prefix is taken, since that may be the user's home.
INSTALLED_PARTS = {
    "bin": ["bin", "lib", "lib32", "lib64", "libexec", "conf", "jre", "pyvenv.cfg", "lib-python",
            "lib_pypy"],
    "shims": ["shims", "bin", "lib", "libexec", "plugins", "pyenv.d", "version", "versions",
              "installs"],  # of pyenv, asdf and mise
}
SHARED_LIBRARY = re.compile(r".+\.so(\.\d+)*")
# An executable names its loader and its rpath near its start, each between two NULs.
PATHS_IN_EXECUTABLE = re.compile(rb"(?<=\0)(?:/|\$ORIGIN)[ -~\x80-\xff]*(?=\0)")
EXECUTABLE_START_BYTES = 256 * 1024


def entries_of(directory: Path) -> list[Path]:
    try:
        return list(directory.iterdir())
    except OSError:  # what we cannot list, a program cannot either
        return []


def directories_in(variable: str) -> list[Path]:
    """Returns the absolute paths in a variable such as PATH."""
    names = os.environ.get(variable, "").split(os.pathsep)
    return [Path(name) for name in names if os.path.isabs(name)]


@cache
def installation_around(directory: Path) -> list[Path]:
    """Returns the parts of what has its commands in this directory, such as a JDK or a venv."""
    prefix = real(directory.parent)
    if directory.name == "bin" and prefix == Path.home().resolve():  # ~/lib is the user's own
        return [directory]
    parts = [prefix / name for name in INSTALLED_PARTS.get(directory.name, [])]
    if directory.name == "shims":
        parts.append(Path.home() / ".tool-versions")
    # A link could lead anywhere.
    return [part for part in parts if os.path.exists(part) and not os.path.islink(part)]


def installation_of(command: str) -> list[Path]:
    """Returns the command's file, and the installations that it and its link belong to."""
    paths = dict.fromkeys([Path(command), real(command)])
    return [part for path in paths for part in [path, *installation_around(path.parent)]]


def _is_library(path: Path) -> bool:
    """Goes by a link's target, so that no link can pass another file off as a library."""
    if ".so" not in path.name:
        return False
    return bool(SHARED_LIBRARY.fullmatch(real(path).name)) and os.path.isfile(path)


def libraries_for(executable: Path) -> list[Path]:
    """Returns the shared libraries in its rpath and in LD_LIBRARY_PATH, and its loader."""
    with executable.open("rb") as file:
        found = PATHS_IN_EXECUTABLE.findall(file.read(EXECUTABLE_START_BYTES))
    texts = [os.environ.get("LD_LIBRARY_PATH", ""), *(os.fsdecode(text) for text in found)]
    names = ":".join(texts).replace("$ORIGIN", str(executable.resolve().parent)).split(":")
    libraries = []
    for path in {Path(name) for name in names if name.startswith("/")}:
        libraries += [each for each in [path, *entries_of(path)] if _is_library(each)]
    return libraries
