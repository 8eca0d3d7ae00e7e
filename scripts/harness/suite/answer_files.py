"""Finds the files that could be an input's answer, by their paths alone.

An answer's path is the input's, with one or more input words swapped for answer words: `1.in` and
`1.ans`, `in/1.txt` and `out/1.txt`, `input1.txt` and `output1.txt`. Such a word is a directory's
whole name, or a word of the file's name. A single letter counts only as the extension.
"""
from __future__ import annotations

import os
import re
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import NamedTuple

INPUT_WORDS = {"in", "inp", "input", "inputs", "i"}
ANSWER_RANKS = {  # the lower rank wins, as the last few are often a user's own output
    **dict.fromkeys(["ans", "answer", "answers", "a", "ok", "sol", "expected"], 0),
    **dict.fromkeys(["out", "output", "outputs", "o"], 1),
}
WORD = re.compile(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])")  # sampleInput_1.TXT has three
RULE = ("an input has in, inp or input in its path, and its answer has ans, out or the like in"
        " that place, as with 1.in and 1.ans, in/1.txt and out/1.txt, or 01 and 01.a")


class Candidate(NamedTuple):
    path: Path
    rank: int
    is_inexact: bool  # its letter case or its extension differs too


def _split(name: str, is_directory: bool) -> tuple[str, list[str]]:
    """Returns the name with a "/" for each input or answer word, and those words."""
    words = []

    def replace_word(match: re.Match[str]) -> str:
        word = match[0].lower()
        if is_directory:
            counts = len(word) > 1 and match[0] == name
        else:
            counts = len(word) > 1 or name[match.start() - 1:] == f".{match[0]}"
        if not (counts and (word in INPUT_WORDS or word in ANSWER_RANKS)):
            return match[0]
        words.append(word)
        return "/"

    return WORD.sub(replace_word, name), words


def _is_input_word(word: str, words: list[str]) -> bool:
    return word in INPUT_WORDS and (word != "i" or words == ["i"])  # in.I is problem I's input


def has_input_word(name: str, is_directory: bool = False) -> bool:
    words = _split(name, is_directory)[1]
    return any(_is_input_word(word, words) for word in words)


@cache
def _entries_by_pattern(directory: Path, are_directories: bool) -> dict[str, list[str]]:
    entries: dict[str, list[str]] = {}
    with suppress(OSError):
        for name in sorted(os.listdir(directory)):
            entries.setdefault(_split(name, are_directories)[0].lower(), []).append(name)
    return entries


def _counterparts(
    directory: Path, name: str, is_directory: bool
) -> Iterator[tuple[str, list[int], bool]]:
    """Yields each entry that is `name` with none or some of its input words swapped, the ranks of
    the words swapped in, and whether the letter case differs."""
    pattern, words = _split(name, is_directory)
    for entry in _entries_by_pattern(directory, is_directory).get(pattern.lower(), []):
        entry_pattern, entry_words = _split(entry, is_directory)
        swaps = [(old, new) for old, new in zip(words, entry_words) if old != new]
        if all(_is_input_word(old, words) and new in ANSWER_RANKS for old, new in swaps):
            yield entry, [ANSWER_RANKS[new] for _, new in swaps], entry_pattern != pattern


@cache
def _answer_directories(directory: Path) -> list[tuple[Path, list[int]]]:
    """Returns the directory and its counterparts, each with the ranks of its swapped words."""
    found: list[tuple[Path, list[int]]] = [(directory, [])]
    for parent, ranks in _answer_directories(directory.parent) if directory.name else []:
        if ranks or has_input_word(directory.name, is_directory=True):
            for entry, more, _ in _counterparts(parent, directory.name, True):
                found += [(parent / entry, ranks + more)] if ranks or more else []
    return found


def answer_candidates(path: Path) -> list[Candidate]:
    """Returns the existing paths that the rule gives for an input's absolute path, best first."""
    found = []
    for directory, ranks in _answer_directories(path.parent):
        for entry, more, case_differs in _counterparts(directory, path.name, False):
            if ranks or more:
                found.append(Candidate(directory / entry, min(ranks + more), case_differs))
        # An answer word may also be added as the extension: in/1.txt with out/1.ans, 01 with 01.a.
        for stem in {path.stem, path.name} if ranks or path.name.isdigit() else []:
            for entry, more, _ in _counterparts(directory, f"{stem}.in", False):
                is_new = all(each.path != directory / entry for each in found)
                if more and is_new and not entry.lower().endswith(".in"):
                    found.append(Candidate(directory / entry, min(ranks + more), True))
    return sorted(found, key=lambda candidate: (candidate.rank, candidate.is_inexact, candidate))
