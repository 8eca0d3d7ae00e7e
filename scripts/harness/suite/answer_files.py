"""Finds the files that could be an input's answer, by their paths alone.

An answer's path is the input's, with one or more input words swapped for answer words: `1.in` and
`1.ans`, `in/1.txt` and `out/1.txt`, `input1.txt` and `output1.txt`. Such a word is a directory's
whole name, or a word of the file's name. A single letter counts only as the extension.

That is a guess, and --answers takes its place: see `named_candidates`.
"""
from __future__ import annotations

import os
import re
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from itertools import product
from pathlib import Path
from typing import NamedTuple

INPUT_WORDS = {"in", "inp", "input", "inputs", "i"}
ANSWER_RANKS = {  # the lower rank wins, as the last few are often a user's own output
    **dict.fromkeys(["ans", "answer", "answers", "a", "ok", "sol", "expected", "exp"], 0),
    "ref": 1,
    **dict.fromkeys(["out", "output", "outputs", "o"], 2),
}
# Under --answers any extension will do, but one such as .log comes after those, and .in comes last.
UNKNOWN_RANK = 3
EXTENSION_RANKS = {**ANSWER_RANKS, **dict.fromkeys(INPUT_WORDS, UNKNOWN_RANK + 1)}
WORDS = INPUT_WORDS.union(ANSWER_RANKS)
WORD = re.compile(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])")  # sampleInput_1.TXT has three
LETTERED = re.compile(r"(.*\.)?(inp?|out|ans)\.[a-z]", re.I)  # in.I is problem I's input
# Two words that count as the first alone. In a file's name ref_output is not such a pair, as it may
# be the answer to ref_input.
EXPECTED_OUTPUT = re.compile(r"(expected)[-_ ]?out(?:puts?)?(?![a-z])", re.I)
ANSWER_DIRECTORY = re.compile(r"(expected|ref)[-_ ]?out(?:puts?)?", re.I)
RULE = ("an input has in, inp or input in its path, and its answer has ans, out or the like in"
        " that place, as with 1.in and 1.ans, in/1.txt and out/1.txt, or 01 and 01.a")
ASK_FOR_ANSWERS = "--answers DIR or --answers .EXT says where the answers are"


class AnswerRules(NamedTuple):
    """What a call says of the answer files."""

    place: Path | str | None = None  # the directory or the extension that --answers names
    file: Path | None = None  # or else the file that it names
    own_outputs: frozenset[Path] = frozenset()  # which are no answers

    @classmethod
    def of(cls, flag: Path | str | None, own_outputs: frozenset[Path] = frozenset()) -> AnswerRules:
        if isinstance(flag, Path) and not flag.is_dir():
            return cls(None, flag, own_outputs - {flag})
        return cls(flag, None, own_outputs)


class Candidate(NamedTuple):
    rank: int
    is_inexact: bool  # more differs than the rule needs, such as the letter case
    path: Path


class _Name(NamedTuple):
    pattern: str  # with a "/" for each input or answer word
    words: tuple[str, ...]


@cache
def _split(name: str, is_directory: bool = False) -> _Name:
    if is_directory:
        word = ANSWER_DIRECTORY.sub(r"\1", name).lower()
        if len(word) > 1 and word in WORDS:
            return _Name("/", (word,))
        return _Name(name, ())
    name = EXPECTED_OUTPUT.sub(r"\1", name)
    words = []

    def replace_word(match: re.Match[str]) -> str:
        word = match[0].lower()
        if word not in WORDS:
            return match[0]
        is_extension = name[match.start() - 1:] == f".{match[0]}"
        if len(word) == 1 and (LETTERED.fullmatch(name) or not is_extension):
            return match[0]
        words.append(word)
        return "/"

    return _Name(WORD.sub(replace_word, name), tuple(words))


def has_input_word(name: str, is_directory: bool = False) -> bool:
    return not INPUT_WORDS.isdisjoint(_split(name, is_directory).words)


def has_answer_word(name: str) -> bool:
    return not ANSWER_RANKS.keys().isdisjoint(_split(name).words)


def _extension_word(path: Path) -> str | None:
    pattern, words = _split(path.name)
    if pattern.endswith("./"):
        return words[-1]
    return None


def is_input_by_extension(path: Path) -> bool:
    return _extension_word(path) in INPUT_WORDS


def is_answer_by_extension(path: Path) -> bool:
    """A single letter is too weak for that: input.a may be the first of several inputs."""
    return len(path.suffix) > 2 and _extension_word(path) in ANSWER_RANKS


def glob_for(path: Path) -> str:
    """Returns a pattern for the names of such files, as *.out or output*.txt."""
    stem, extension = _stem(path.name), path.name.removeprefix(_stem(path.name))
    if has_answer_word(f"x{extension}"):
        return f"*{extension}"
    pattern, words = _split(stem)
    pattern = re.sub("[^/]+", "*", pattern)
    for word in words:
        found = re.search(word, stem, re.I)
        if word == "expected":
            found = EXPECTED_OUTPUT.search(stem) or found
        assert found
        pattern = pattern.replace("/", found[0], 1)
    return pattern + extension


@cache
def _names_in(directory: Path) -> list[str]:
    with suppress(OSError):
        return sorted(os.listdir(directory))
    return []


@cache
def _entries_by_pattern(directory: Path, are_directories: bool) -> dict[str, list[str]]:
    entries: dict[str, list[str]] = {}
    for name in _names_in(directory):
        entries.setdefault(_split(name, are_directories).pattern.lower(), []).append(name)
    return entries


def _counterparts(
    directory: Path, name: str, is_directory: bool = False
) -> Iterator[tuple[str, list[int]]]:
    """Yields each entry that is `name` with none or some of its input words swapped, and the ranks
    of the words swapped in."""
    pattern, words = _split(name, is_directory)
    for entry in _entries_by_pattern(directory, is_directory).get(pattern.lower(), []):
        pairs = zip(words, _split(entry, is_directory).words)
        swaps = [(old, new) for old, new in pairs if old != new]
        if all(old in INPUT_WORDS and new in ANSWER_RANKS for old, new in swaps):
            yield entry, [ANSWER_RANKS[new] for _, new in swaps]


def has_input_beside(path: Path) -> bool:
    """Tells whether the file's directory has an input of its pattern, as in.c is for out.c."""
    alike = _entries_by_pattern(path.absolute().parent, False)
    names = alike.get(_split(path.name).pattern.lower(), [])
    return any(has_input_word(name) for name in names)


@cache
def answer_directories(directory: Path) -> dict[Path, list[int]]:
    """Returns the directory's counterparts, each with the ranks of its swapped words."""
    if not directory.name:
        return {}
    found = {}
    parents = dict(answer_directories(directory.parent))
    if has_input_word(directory.name, is_directory=True):
        parents[directory.parent] = []
    for parent, ranks in parents.items():
        for entry, more in _counterparts(parent, directory.name, is_directory=True):
            found[parent / entry] = ranks + more
    return {path: ranks for path, ranks in found.items() if ranks}


def _candidates_in(directory: Path, ranks: list[int], path: Path) -> Iterator[Candidate]:
    """Yields the candidates in the input's own directory, or in a counterpart with these ranks."""
    swapped = dict(_counterparts(directory, path.name))
    for entry, more in swapped.items():
        if not ranks + more:
            continue
        is_inexact = _split(entry).pattern != _split(path.name).pattern
        if ranks or is_input_by_extension(path):  # then any other word may be part of its name
            is_inexact = is_inexact or Path(entry).stem != path.stem
        yield Candidate(min(ranks + more), is_inexact, directory / entry)
    if not (ranks or path.name.isdigit()):
        return
    # An answer word may also be added as the extension: in/1.txt with out/1.ans, 01 with 01.a.
    for stem in {path.stem, path.name}:
        for entry, more in _counterparts(directory, f"{stem}.in"):
            if more and entry not in swapped:
                yield Candidate(min(ranks + more), True, directory / entry)


def guessed_candidates(path: Path) -> list[Candidate]:
    """Returns the existing paths that the rule gives for an input's absolute path."""
    found = list(_candidates_in(path.parent, [], path))
    for directory, ranks in answer_directories(path.parent).items():
        found += _candidates_in(directory, ranks, path)
    return found


def _stem(name: str) -> str:
    """Drops the extension, unless it is what tells the tests apart, as in sum.in.1 or in.A."""
    if LETTERED.fullmatch(name):
        return name
    return re.sub(r"(?<=.)\.[^\W\d]+$", "", name)


@cache
def own_name(name: str) -> str:
    """Returns a file's name without its extension and its input and answer words."""
    return " ".join(re.findall(r"[^\W_]+", _split(_stem(name)).pattern.lower()))


@cache
def _numbers_in(name: str) -> list[str]:
    return [digits.lstrip("0") for digits in re.findall(r"\d+", name)]


def have_one_name_or_number(first: Path, second: Path) -> bool:
    """Tells it of 9.in and 9.res, and of 9.in and 09.out."""
    if own_name(first.name) == own_name(second.name):
        return True
    return _numbers_in(first.name) == _numbers_in(second.name) != []


@cache
def entries_by_own_name(directory: Path) -> dict[str, list[Path]]:
    entries: dict[str, list[Path]] = {}
    for name in _names_in(directory):
        entries.setdefault(own_name(name), []).append(directory / name)
    return entries


def _directory_for(path: Path, answers: Path) -> Path:
    """Returns the directory of answers, or the one in it that is named as the input's is."""
    parts = path.parent.parts
    for start in range(1, len(parts)):
        inner = answers.joinpath(*parts[start:])
        if inner.is_dir():
            return inner
    return answers


def named_candidates(path: Path, answers: Path | str) -> list[Candidate]:
    """Returns the files that are named as the input is, but for the extension and the input and
    answer words. `answers` is the directory that they are in, or their extension."""
    if isinstance(answers, Path):
        directories, extension = [_directory_for(path, answers)], ""
    else:
        directories, extension = [path.parent, *answer_directories(path.parent)], answers.lower()
    found = []
    names = {own_name(path.name), own_name(f"{path.name}.ans")}  # as for 1.txt and 1.txt.ref
    for directory, name in product(directories, names):
        for entry in entries_by_own_name(directory).get(name, []):
            if entry != path and entry.name.lower().endswith(extension):
                rank = EXTENSION_RANKS.get(entry.suffix.lower().removeprefix("."), UNKNOWN_RANK)
                is_inexact = _stem(entry.name) not in (_stem(path.name), path.name)
                found.append(Candidate(rank, is_inexact, entry))
    return found
