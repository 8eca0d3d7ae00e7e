"""Matches a PROBLEM argument against the problem folders and their mirrors."""
from __future__ import annotations

import configparser
import os
import re
from functools import cache
from pathlib import Path

from ..base.paths import PROBLEMS, user_path
from .settings import mirror_codes


@cache  # each argument of a call, so each student of a class, is looked up
def _folders_in(directory: Path) -> list[Path]:
    return sorted(settings.parent for settings in directory.glob("*/problem.ini"))


def all_folders() -> list[Path]:
    return _folders_in(PROBLEMS)


@cache
def _codes_of(folder: Path) -> list[str]:
    try:
        return mirror_codes(folder)
    except configparser.Error:  # a broken folder must not hide the others
        return []


def _words(name: str) -> str:
    """Turns spoj-oto into " spoj oto ", in which whole words can be searched for."""
    return " " + re.sub(r"[\W_]+", " ", name.lower()) + " "


def _folders_holding(query: str) -> list[Path]:
    return [folder for folder in all_folders() if query.lower() in folder.name.lower()]


def _folders_called(query: str) -> list[Path]:
    """Finds folders by their whole name, or else by a path, or else by whole words of the name."""
    if not query:
        return []
    folders = _folders_holding(query)
    exact = [folder for folder in folders if folder.name.lower() == query.lower()]
    if exact:
        return exact
    if os.path.isfile(user_path(query) / "problem.ini"):
        return [user_path(query).resolve()]
    return [folder for folder in folders if _words(query) in _words(folder.name)]


def _folders_matching(query: str) -> list[Path]:
    return _folders_called(query) or _folders_holding(query)


def _mirrors_called(query: str) -> list[tuple[Path, str]]:
    """Finds mirrors by CODE, or by FOLDER:CODE."""
    place, _, code = query.rpartition(":")
    found = []
    for folder in _folders_matching(place):
        found += [(folder, own) for own in _codes_of(folder) if own.lower() == code.lower()]
    return found


def matches(query: str) -> list[tuple[Path, str]]:
    """Returns each matching folder with a mirror's code or "". A folder's own name comes first,
    then a mirror's code, and then a part of a word."""
    if len(_folders_called(query)) != 1:
        mirrors = _mirrors_called(query)
        if mirrors:
            return mirrors
    return [(folder, "") for folder in _folders_matching(query)]


def names_a_problem(query: str) -> bool:
    """Tells whether the query is a folder's name, path or word, or a mirror's code, and not a mere
    part of a word."""
    return bool(_folders_called(query) or _mirrors_called(query))
