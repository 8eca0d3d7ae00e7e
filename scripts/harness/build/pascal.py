"""Pascal. fpc is given a copy of the source, and of the user's units, in a folder of their own."""
from __future__ import annotations

import re
from pathlib import Path

from .compiler import Program, build_once, call_on_copy, identity, plain_code, plain_stem
from .language import Language

USES = re.compile(r"\buses\b([^;]*);", re.I)  # "uses math, mylib;"
INCLUDE = re.compile(r"\{\$I(?:NCLUDE)?\s+'?([^'}]+?)'?\s*\}", re.I)  # "{$I defs.inc}"
IS_UNIT = re.compile(r"(?:\s|\{\$.*?\})*unit\b", re.I)  # "{$mode objfpc} unit mylib;"


def _files_called(name: str, folder: Path, suffixes: list[str]) -> list[Path]:
    """Pascal's names know no letter case."""
    place = folder / name.replace("\\", "/")
    wanted = [place.name.lower() + suffix for suffix in suffixes]
    return [path for path in sorted(place.parent.glob("*")) if path.name.lower() in wanted]


def _own_files(source: Path) -> tuple[list[Path], list[Path]]:
    """The units and the include files that it needs, at any depth."""
    units: list[Path] = []
    includes: list[Path] = []
    unread = [source]
    while unread:
        path = unread.pop()
        code = PASCAL.code_in(path)
        for name in re.findall(r"\w+", " ".join(USES.findall(code))):
            for found in _files_called(name, source.parent, [".pas", ".pp"]):
                if found not in units and IS_UNIT.match(PASCAL.code_in(found)):
                    units.append(found)
                    unread.append(found)
        for name in INCLUDE.findall(code):
            for found in _files_called(name, path.parent, ["", ".inc", ".pp", ".pas"]):
                if found.resolve() not in includes and found.is_file():
                    includes.append(found.resolve())
                    unread.append(found)
    return units, includes


def _build(command: list[str], source: Path, static: bool) -> Program:
    """The copy's name gains a _, or fpc would take a math.pas for the unit that it uses."""
    name = f"{plain_stem(source)}_{source.suffix.lower()}"
    units, includes = _own_files(source)
    copies = {name: plain_code(source), **{unit.name.lower(): plain_code(unit) for unit in units}}
    if includes:
        command = [*command, f"-Fi{source.absolute().parent}"]

    def build(folder: Path) -> str:
        (folder / "source").mkdir()
        for each, code in copies.items():
            (folder / "source" / each).write_bytes(code.encode())
        return call_on_copy([*command, "-FE.", "-oprogram", f"source/{name}"], source, folder, name)

    return build_once((identity(command), copies, [path.read_bytes() for path in includes]), build)


PASCAL = Language(
    "Pascal", (".pas", ".pp"), _build, "fpc",
    ("-O2", "-Sg", "-gl", "-l-", "-v0ew", "-dONLINE_JUDGE"),
    further_ways=("-Mdelphi", "-Mobjfpc"),
    comment=r"//[^\n]*|\(\*.*?\*\)|\{(?!\$).*?\}",  # {$...} is a directive
    quoted=r"'[^'\n]*'", trivial_code="begin end.\n",
)
