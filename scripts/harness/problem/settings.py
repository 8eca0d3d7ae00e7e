"""Reads a problem.ini."""
from __future__ import annotations

import configparser
import re
from pathlib import Path

from ..base.text import read_text

FORMAT = "1"
REQUIRED_KEYS = ["format", "title", "time_limit", "memory_limit"]
OPTIONAL_KEYS = [
    "judges", "limits_from", "output_limit", "wall_limit", "input_file", "output_file",
    "tolerance", "caveat", "submit_to",
]
MIRROR_KEYS = [*REQUIRED_KEYS[1:], *OPTIONAL_KEYS, "input", "constants"]
FREE_TEXT_KEYS = ["title", "judges", "limits_from", "caveat", "input", "constants"]  # may hold #
COMMENT = re.compile(r"(?:^|\s)[#;].*")  # the end of "1 s  # from the statement"


def _read_ini(folder: Path) -> configparser.ConfigParser:
    parser = configparser.ConfigParser(interpolation=None)
    parser.read_string(read_text(folder / "problem.ini"), "problem.ini")
    return parser


def mirror_codes(folder: Path) -> list[str]:
    sections = _read_ini(folder).sections()
    return [name.removeprefix("mirror ") for name in sections if name.startswith("mirror ")]


def _bare(value: str) -> str:
    """Returns the value without a comment after it, or quotes around it."""
    value = COMMENT.sub("", value).strip()
    is_quoted = len(value) > 1 and value[0] == value[-1] and value[0] in "\"'"
    return value[1:-1] if is_quoted else value


def _section(ini: configparser.ConfigParser, name: str, known: list[str]) -> dict[str, str]:
    settings = dict(ini.items(name))
    unknown = settings.keys() - known
    if unknown:
        raise ValueError(f"unknown key {min(unknown)} in [{name}]; known: {', '.join(known)}")
    return {key: text if key in FREE_TEXT_KEYS else _bare(text) for key, text in settings.items()}


def read_settings(folder: Path, code: str) -> dict[str, str]:
    """Returns the problem's settings, overridden by those of the mirror `code`. Raises ValueError
    or configparser.Error."""
    ini = _read_ini(folder)
    found = _bare(ini.get("problem", "format", fallback=FORMAT))
    if found != FORMAT:
        raise ValueError(f"format is {found!r}, but this release reads format {FORMAT}")
    settings = _section(ini, "problem", REQUIRED_KEYS + OPTIONAL_KEYS)
    if code:
        settings |= {"judges": code, "submit_to": ""}  # a mirror is another judge
        settings |= _section(ini, f"mirror {code}", MIRROR_KEYS)
    for key in REQUIRED_KEYS:
        if not settings.get(key):
            raise ValueError(f"{key} is missing")
    names = [settings.get("input_file", ""), settings.get("output_file", "")]
    if any(names) and not all(name and Path(name).name == name for name in names):
        raise ValueError("input_file and output_file go together, and are names with no folder")
    return settings
