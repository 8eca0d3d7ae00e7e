"""Describes the tests that a call reaches and does not judge. They deny it the exit status 0."""
from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ..base.text import name_list
from .answer_files import has_answer_word, own_name
from .pairing import File


@dataclass(frozen=True)
class LeftOut:
    cause: str
    inputs: tuple[str, ...] = ()  # of a call that would judge them, if we know of one
    answers: Path | str | None = None  # the --answers of that call


def _answers_flag_for(given: Path, answer: Path) -> Path | str | None:
    if answer.parent != given.parent:
        return answer.parent
    if answer.suffix != given.suffix:
        return answer.suffix or None
    return None


def _as_tests(cause: str, pairs: Sequence[tuple[File, File]]) -> LeftOut:
    """Gives the call for those inputs and answers that one --answers pairs."""
    broken = [file.name for pair in pairs for file in pair if not os.path.exists(file.path)]
    if broken:
        return LeftOut(f"the file that {broken[0]} links to is missing")
    flags = [_answers_flag_for(given.path, answer.path) for given, answer in pairs]
    if flags[0] is None:
        return LeftOut(cause)
    inputs = [given.name for (given, _), flag in zip(pairs, flags) if flag == flags[0]]
    return LeftOut(cause, tuple(inputs), flags[0])


def unanswered_beside_unused(unanswered: list[File], unused: list[File]) -> list[LeftOut]:
    """An input that lacks an answer may have it in a data file that went unused."""
    if not (unanswered and unused):
        return []
    by_name = {own_name(file.path.name): file for file in unused}
    pairs = [
        (file, by_name[own_name(file.path.name)]) for file in unanswered
        if own_name(file.path.name) in by_name
    ]
    cause = (f"no answer was found for {name_list([file.name for file in unanswered])}, and no use"
             f" for {name_list([file.name for file in unused])}")
    if pairs:
        return [_as_tests(cause, pairs)]
    return [LeftOut(f"{cause}. Name each answer after its input, as 1.ans is after 1.in, or move"
                    " what is no test away")]


def unused_pairs(unused: list[File], inputs: list[File]) -> list[LeftOut]:
    """Two data files of one name, as 9.dat and 9.res, are likely a test that we could not pair."""
    taken = {(file.path.parent, own_name(file.path.name)) for file in inputs}
    groups: dict[tuple[Path, str], list[File]] = {}
    for file in unused:
        groups.setdefault((file.path.parent, own_name(file.path.name)), []).append(file)
    pairs = []
    for key, files in groups.items():
        given = [file for file in files if not has_answer_word(file.path.name)]
        if len(files) == 2 and given and key not in taken:
            files.remove(given[0])
            pairs.append((given[0], files[0]))
    if not pairs:
        return []
    names = name_list([file.name for pair in pairs for file in pair])
    return [_as_tests(f"{names} may be inputs and answers, but their names do not say so", pairs)]
