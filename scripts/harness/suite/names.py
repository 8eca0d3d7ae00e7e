"""Tells from their names whether a test and a source belong to one problem."""
from __future__ import annotations

import os
import re
from functools import cache
from pathlib import Path

from .file_types import TEST_NAME, entries_in, is_solution

# Any problem's source may be called so.
USUAL_SOURCE = re.compile(r"(main|sol|solution)s?\d*", re.I)
# Any problem's test may begin so, and its generator may have the same name.
KIND_OF_TEST = re.compile(r"(big|small|medium|large|huge|max|edge|rand|random|stress)\d*", re.I)
# Such sources are the problems of a round, where sum1 and sum2 may be two attempts at one.
NUMBERED_PROBLEM = re.compile(r"(p|q|prob|problem|task|ex|exercise)?[-_ ]?\d+", re.I)
# Any place within a name but inside a number or a word, as in sum|Fast or A|Fast
END_OF_WORD = re.compile(r"(?<=.)(?=.)(?!(?<=\d)\d|(?<=[A-Za-z])[a-z]|(?<=[A-Z])[A-Z](?![a-z]))")
LAST_PROBLEM_LETTER = "m"  # later ones stand for words, as in t1.in and s1.in


def names_of_file(test: Path) -> list[str]:
    """Returns each source's name that the test has, in lower case and the longest first. B1.in and
    BInput.txt have the name of B.cpp, and Big.in has not. Nor has p10.in that of p1.cpp."""
    name, names = test.name.lower(), []
    for end in range(len(name), 0, -1):
        start, rest = name[:end], name[end:]
        goes_on = r"\d" if start[-1].isdigit() else "(?!input)[a-z]"
        if not re.match(goes_on, rest):
            names.append(start)
    return names


def directories_above(test: Path, top: Path) -> list[Path]:
    """Returns the directories from just below the top down to the test's own."""
    parts = Path(os.path.relpath(test, top)).parent.parts
    return [top.joinpath(*parts[:depth]) for depth in range(1, len(parts) + 1)]


def problem_letter(path: Path) -> str:
    """Returns the a of a_fast.py or A1.in, and "" for any.in."""
    return "".join(re.findall("^[a-z](?![a-z])", path.name.lower()))


def has_another_letter(source: Path, name: str) -> bool:
    letter, other = problem_letter(source), problem_letter(Path(name))
    return bool(letter and other and letter != other)


def earlier_attempts(source: Path) -> list[str]:
    """Returns the names of which this one may be a later attempt: `a` for a2.cpp or a_fast.cpp."""
    return [source.stem[:end.start()].lower() for end in END_OF_WORD.finditer(source.stem)]


@cache
def solutions_in(directory: Path) -> dict[str, Path]:
    """Returns the solutions whose names say which problem they are for, by those in lower case."""
    return {
        path.stem.lower(): path for path in entries_in(directory)
        if is_solution(path)
        and not (USUAL_SOURCE.fullmatch(path.stem) or TEST_NAME.fullmatch(path.stem))
    }


def source_named_like(test: Path, source: Path) -> Path:
    """Returns the source, unless the name of one beside it fits the test better."""
    solutions = {**solutions_in(source.parent), source.stem.lower(): source}
    directories = [each.name.lower() for each in directories_above(test, source.parent)]
    fitting = [name for name in [*names_of_file(test), *directories] if name in solutions]
    return solutions[max(fitting, key=len, default=source.stem.lower())]
