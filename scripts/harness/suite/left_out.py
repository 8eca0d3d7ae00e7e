"""Describes the tests that a call reaches and does not judge. They deny it the exit status 0."""
from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ..base.text import name_list
from .answer_files import has_answer_word, have_one_name_or_number, own_name
from .file_types import is_archive
from .pairing import File


@dataclass(frozen=True)
class LeftOut:
    cause: str
    inputs: tuple[str, ...] = ()  # of a call that would judge them, if we know of one
    answers: Path | str | None = None  # the --answers of that call


def _answers_flag_for(given: Path, answer: Path) -> Path | str:
    if own_name(given.name) == own_name(answer.name):
        if answer.parent != given.parent:
            return answer.parent
        if answer.suffix not in (given.suffix, ""):
            return answer.suffix
    return answer


def _as_tests(cause: str, pairs: Sequence[tuple[File, File]]) -> LeftOut:
    """Gives the call for those inputs and answers that one --answers pairs."""
    for file in (file for pair in pairs for file in pair):
        if not os.path.exists(file.path):
            return LeftOut(f"the file that {file.name} links to is missing")
        if is_archive(file.path):
            return LeftOut(f"{file.name} is an archive; unpack it")
    flags = [_answers_flag_for(given.path, answer.path) for given, answer in pairs]
    inputs = [given.name for (given, _), flag in zip(pairs, flags) if flag == flags[0]]
    return LeftOut(cause, tuple(inputs), flags[0])


def _has_word_of_answer(file: File) -> bool:
    return any(map(has_answer_word, [file.path.name, *file.directories[1:]]))


def _likely_answer(given: File, unused: list[File]) -> File | None:
    """Returns an unused file with the input's name, or else one with its number."""
    alike = [file for file in unused if have_one_name_or_number(given.path, file.path)]
    same = [file for file in alike if own_name(file.path.name) == own_name(given.path.name)]
    return next(iter(same + alike), None)


def unanswered_beside_unused(unanswered: list[File], unused: list[File]) -> list[LeftOut]:
    """Finds the inputs whose answer may be in a file that went unused: one with the input's name,
    its number or an answer's word."""
    if not unanswered:
        return []
    answers = {given: _likely_answer(given, unused) for given in unanswered}
    pairs = [(given, answer) for given, answer in answers.items() if answer]
    likely = set(answers.values())
    unused = [file for file in unused if file in likely or _has_word_of_answer(file)]
    if not unused:
        return []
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
