"""Builds Pascal sources, from copies of the source and of the units beside it.

Directives can make fpc read any file, and it is quick, so no build is reused.
"""
from __future__ import annotations

import re
from pathlib import Path

from ..base.text import encode, read_source
from .cache import unique_key
from .compiler import (
    Confinement, Program, build_once, call_with_other_name, identifier_stem, locate,
)
from .language import BuildOptions, Language
from .readable import entries_of

IS_NO_UNIT = r"(?i)\A(?!(?:\s|\{\$[^}]*\})*unit\b)"  # as "{$mode objfpc} unit mylib;" is one


def _readable_beside(source: Path, sandbox: Confinement | None) -> list[Path]:
    if not sandbox:
        return entries_of(source.parent)
    if not sandbox.shows_directory:
        return []
    return [path for path in entries_of(source.parent) if sandbox.lets_build_read(path)]


def _build(command: list[str], source: Path, options: BuildOptions) -> Program:
    """Compiles a copy whose name ends in _, or fpc would take a math.pas for the unit `math`."""
    name = f"{identifier_stem(source)}_{source.suffix.lower()}"
    originals = {name: source}
    for path in _readable_beside(source, options.sandbox):
        if path.suffix.lower() in PASCAL.suffixes and PASCAL.lacks_main(path):
            originals[path.name.lower()] = path
    compiling = [
        locate(command[0]), *command[1:], f"-Fi{source.absolute().parent}", "-FE.", "-oprogram",
        f"source/{name}",
    ]

    def build(folder: Path) -> str:
        (folder / "source").mkdir()
        for each, original in originals.items():
            (folder / "source" / each).write_bytes(encode(read_source(original)))
        return call_with_other_name(compiling, source, options.sandbox, folder, name)

    return build_once(unique_key(), build)


PASCAL = Language(
    "Pascal", (".pas", ".pp"), _build, "fpc",
    ("-O2", "-Sg", "-gl", "-l-", "-v0ew", "-dONLINE_JUDGE"),
    fallback_dialects=("-Mdelphi", "-Mobjfpc"), without_macro="-uONLINE_JUDGE", case_flag=re.I,
    comment=r"//[^\n]*|\(\*.*?\*\)|\{(?!\$).*?\}",  # {$...} is a directive
    quoted=r"'[^'\n]*'", main_pattern=IS_NO_UNIT, trivial_code="begin end.\n",
)
