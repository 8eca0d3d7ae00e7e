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
QUOTED = re.compile(r"""\A(["'])(.*)\1\Z""", re.S)


def _read_ini(folder: Path) -> configparser.ConfigParser:
    parser = configparser.ConfigParser(interpolation=None)
    parser.read_string(read_text(folder / "problem.ini"), "problem.ini")
    return parser


def mirror_codes(folder: Path) -> list[str]:
    sections = _read_ini(folder).sections()
    return [name.removeprefix("mirror ") for name in sections if name.startswith("mirror ")]


def _bare(value: str) -> str:
    """Returns the value without a comment after it, or quotes around it."""
    return QUOTED.sub(r"\2", COMMENT.sub("", value).strip())


def _section(ini: configparser.ConfigParser, name: str, known: list[str]) -> dict[str, str]:
    settings = dict(ini.items(name))
    unknown = settings.keys() - known
    if unknown:
        raise ValueError(f"unknown key {min(unknown)} in [{name}]; known: {', '.join(known)}")
    for key in settings.keys() - FREE_TEXT_KEYS:
        settings[key] = _bare(settings[key])
    return settings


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
    has_folder = any("/" in name for name in names)
    if has_folder or names.count("") == 1:
        raise ValueError("input_file and output_file go together, and are names with no folder")
    return settings
