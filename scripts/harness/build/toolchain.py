"""Finds what a compiler needs to read, for a build that may read only what is listed."""
from __future__ import annotations

import os
import re
import shutil
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from ..base.paths import JUDGE
from .c import C, compile_argv, joined_options
from .compiler import Confinement, flags_from_environment, locate
from .cpp import CPP
from .language import Language
from .pascal import PASCAL
from .readable import directories_in, installation_around, installation_of, libraries_for

SYSTEM_HEADERS = [Path("/usr/include"), Path("/usr/local/include")]
PATH_VARIABLES = ["CPATH", "C_INCLUDE_PATH", "CPLUS_INCLUDE_PATH", "LIBRARY_PATH", "COMPILER_PATH"]
# The path of -I../lib, of @flags or of k.o
PATH_IN_FLAG = re.compile(
    r"(?:-[ILBT]|-i(?:system|quote|dirafter|nclude|macros|sysroot)"
    r"|--?(?:sysroot|specs|fplugin)=|@)?([^-].*)"
)
# In what `-E -v` prints
INCLUDE_PATH = re.compile(r"search starts here:\n(.*)^End of search list", re.M | re.S)
TRUE_COMPILER = re.compile(r"^COLLECT_GCC=(.+)", re.M)  # behind a wrapper
CLANGS_DIRECTORY = re.compile(r"^InstalledDir: (.+)", re.M)
SETTINGS_FILE = re.compile(r"^(?:Reading specs from|Configuration file:) (.+)", re.M)
# In what -print-search-dirs prints
SEARCH_DIRECTORIES = re.compile(r"^(?:programs|libraries): =(.+)", re.M)


@dataclass(frozen=True)
class Toolchain:
    files: Sequence[Path] = ()  # or whole directories
    listings: Sequence[Path] = ()
    include_path: Sequence[Path] = ()
    forced_headers: Sequence[Path] = ()  # as by -include


def _paths_in(flags: list[str]) -> Iterator[Path]:
    for flag in joined_options(["", *flags]):
        for word in flag.split(",") if flag.startswith("-Wl,") else [flag]:
            path = PATH_IN_FLAG.fullmatch(word)
            if path and os.path.exists(path[1]):
                yield Path(path[1])


def _installations_of(commands: list[str]) -> list[Path]:
    files = []
    for command in commands:
        path = shutil.which(command)
        if path:
            files += installation_of(os.path.abspath(path))
    return files


def _c_toolchain(language: Language, sandbox: Confinement) -> Toolchain:
    """Asks the compiler where it looks, since a wrapper may add directories of its own."""
    compiler = language.compiler()
    argv = [locate(compiler[0]), *compiler[1:], *flags_from_environment(language.flags_variable)]
    verbose = [*compile_argv(argv), "-E", "-v", "-x", language.name.lower(), os.devnull]
    said = os.fsdecode(sandbox.ask(["/usr/bin/env", "LC_ALL=C", *verbose], Path.cwd()))
    said += os.fsdecode(sandbox.ask(["/usr/bin/env", "LC_ALL=C", *argv, "-print-search-dirs"]))
    # An empty part of CPATH adds ".", which nobody means, and which would open all the user's work.
    listed = re.findall(r"(?m)^ (?!\.$)(.+)", "".join(INCLUDE_PATH.findall(said)))
    include_path = [Path(name) for name in listed]
    named = list(_paths_in(argv[1:]))
    files = [*named, *include_path, JUDGE, *SYSTEM_HEADERS, *libraries_for(Path(argv[0]))]
    for variable in PATH_VARIABLES:
        files += [Path(name) for name in os.environ.get(variable, "").split(":") if name]
    files += _installations_of([*compiler, *TRUE_COMPILER.findall(said), "as", "ld"])
    for directory in CLANGS_DIRECTORY.findall(said):
        files += installation_around(Path(directory))
    searched = ":".join(SEARCH_DIRECTORIES.findall(said)).split(":") + SETTINGS_FILE.findall(said)
    files += [Path(name) for name in searched if name.startswith("/")]
    return Toolchain(files, (), include_path, [path for path in named if path.is_file()])


def toolchain_of(language: Language, sandbox: Confinement) -> Toolchain:
    if language is C or language is CPP:
        return _c_toolchain(language, sandbox)
    if language is not PASCAL:
        return Toolchain(_installations_of([language.tool]))
    settings = [Path.home() / ".fpc.cfg", *directories_in("PPC_CONFIG_PATH")]
    # fpc finds a file by listing each directory above it.
    return Toolchain([*_installations_of([language.tool, "as", "ld"]), *settings], [Path("/")])
