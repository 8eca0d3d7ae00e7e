"""Builds Pascal sources, from copies of the source and of the units beside it.

Directives can make fpc read any file, and it is quick, so no build is reused.
"""
from __future__ import annotations

import os
import re
from pathlib import Path

from ..base.text import encode
from .cache import unique_key
from .compiler import Program, build_once, call_on_copy, locate, normalized_source, identifier_stem
from .language import BuildOptions, Language

IS_UNIT = re.compile(r"(?:\s|\{\$.*?\})*unit\b", re.I)  # "{$mode objfpc} unit mylib;"


def _units_beside(source: Path) -> list[Path]:
    return [
        path for path in source.parent.iterdir()
        if path.suffix.lower() in PASCAL.suffixes and path.is_file() and os.access(path, os.R_OK)
        and IS_UNIT.match(PASCAL.code_in(path))
    ]


def _build(command: list[str], source: Path, options: BuildOptions) -> Program:
    """Compiles a copy whose name ends in _, or fpc would take a math.pas for the unit `math`."""
    name = f"{identifier_stem(source)}_{source.suffix.lower()}"
    originals = {name: source, **{unit.name.lower(): unit for unit in _units_beside(source)}}
    compiling = [
        locate(command[0]), *command[1:], f"-Fi{source.absolute().parent}", "-FE.", "-oprogram",
        f"source/{name}",
    ]

    def build(folder: Path) -> str:
        (folder / "source").mkdir()
        for each, original in originals.items():
            (folder / "source" / each).write_bytes(encode(normalized_source(original)))
        return call_on_copy(compiling, source, folder, name)

    return build_once(unique_key(), build)


PASCAL = Language(
    "Pascal", (".pas", ".pp"), _build, "fpc",
    ("-O2", "-Sg", "-gl", "-l-", "-v0ew", "-dONLINE_JUDGE"),
    fallback_dialects=("-Mdelphi", "-Mobjfpc"), without_macro="-uONLINE_JUDGE", ignores_case=True,
    comment=r"//[^\n]*|\(\*.*?\*\)|\{(?!\$).*?\}",  # {$...} is a directive
    quoted=r"'[^'\n]*'", trivial_code="begin end.\n",
)
