"""Decides which of some files are inputs, and which file is the answer to each."""
from __future__ import annotations

import filecmp
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from ..base.paths import display_path
from ..base.text import read_text
from ..base.verdict import JudgeError
from ..reader import split_tokens
from .answer_files import (
    AnswerRules, Candidate, answer_directories, guessed_candidates, has_answer_word, has_input_word,
    have_one_name_or_number, is_answer_by_extension, is_input_by_extension, named_candidates,
)
from .file_types import WELL_KNOWN_NAME, holds_saved_failures, is_plain_file, is_source_or_document

REMEDY = "move one away, or choose with --answers DIR or --answers .EXT"


@dataclass(frozen=True)
class File:
    name: str  # as the user would type it
    path: Path  # absolute
    directories: tuple[str, ...] = ()  # from the one that the user named, down to the file's own
    is_named_as_input: bool = False

    @property
    def is_among_inputs(self) -> bool:
        """Whether its directory makes it an input. The nearest one that says anything counts."""
        for directory in reversed(self.directories):
            if has_input_word(directory, is_directory=True):
                return True
            if has_answer_word(directory):
                return False
        return False

    @property
    def looks_like_input(self) -> bool:
        return self.is_named_as_input or self.has_path_of_input

    @property
    def has_path_of_input(self) -> bool:
        if is_answer_by_extension(self.path) or is_source_or_document(self.path):
            return False
        if self.is_among_inputs or has_input_word(self.path.name):
            return True
        return self.path.name.isdigit() and not has_answer_word(self.directories[-1])


def _can_be_paired(path: Path) -> bool:
    return is_plain_file(path) and not WELL_KNOWN_NAME.fullmatch(path.name)


def _can_answer(answer: Path, path: Path, answers: Path | str | None) -> bool:
    if not (_can_be_paired(path) and _can_be_paired(answer)):
        return False
    if holds_saved_failures(path.parent):
        return answer.suffix == ".ans"
    if answer.parent != path.parent:  # out/1.in may answer in/1.in, unless it has its own answer
        return not (is_input_by_extension(answer) and guessed_candidates(answer))
    if is_source_or_document(path):  # it is a test only in a directory apart
        return False
    if isinstance(answers, str):  # the user has named this extension
        return True
    return not (is_input_by_extension(answer) or is_source_or_document(answer))


@cache
def _candidates(path: Path, answers: Path | str | None) -> list[Candidate]:
    """Returns the files that could be this file's answer, best first. A file that has none by its
    name is not opened, which keeps a look into a large directory quick."""
    if answers is None:
        found = guessed_candidates(path)
    else:
        found = named_candidates(path, answers)
    return sorted(each for each in found if _can_answer(each.path, path, answers))


@cache
def _exact_answers_in(directory: Path, answers: Path | str | None) -> set[Path]:
    inputs = [path for path in directory.iterdir() if not is_answer_by_extension(path)]
    candidates = (each for path in inputs for each in _candidates(path, answers))
    return {each.path for each in candidates if not each.is_inexact}


def _differ(first: Path, second: Path) -> bool:
    if filecmp.cmp(first, second, shallow=False):
        return False
    return split_tokens(read_text(first)) != split_tokens(read_text(second))


class _Pairer:
    def __init__(self, files: list[File], rules: AnswerRules, needs_answers: bool) -> None:
        self._files = files
        self._rules = rules
        self._answers = rules.place
        self._never_answers = {
            file.path for file in files if self._is_input_by_directory(file, needs_answers)
        }
        self.candidates = {file.path: self._candidates_for(file.path) for file in files}

    def _is_input_by_directory(self, file: File, needs_answers: bool) -> bool:
        """Only where answers are needed, and have no directory of their own, can they lie among
        the inputs with no extension to show it."""
        if not file.is_among_inputs or is_answer_by_extension(file.path):
            return False
        if self._answers is not None:
            return False
        return bool(answer_directories(file.path.parent)) or not needs_answers

    def _is_answered_by_flag(self, path: Path) -> bool:
        """Tells whether it is the only other file, or an input that goes with the answer file."""
        answer = self._rules.file
        if not answer or path == answer:
            return False
        if all(file.path in (path, answer) for file in self._files):
            return True
        if not has_input_word(path.name):
            return False
        if any(each.path == answer for each in _candidates(path, None)):
            return True
        return not _candidates(path, None) and have_one_name_or_number(path, answer)

    def _candidates_for(self, path: Path) -> list[Candidate]:
        """Leaves out those that fit a neighbour better, as a.out fits a.in better than A.in."""
        if self._is_answered_by_flag(path):
            assert self._rules.file
            return [Candidate(0, False, self._rules.file)]
        candidates = []
        for candidate in _candidates(path, self._answers):
            if candidate.path in self._never_answers:
                continue
            if candidate.is_inexact:
                if candidate.path in _exact_answers_in(path.parent, self._answers):
                    continue
            candidates.append(candidate)
        return candidates

    def _claimed_by(self, files: list[File]) -> set[Path]:
        return {each.path for file in files for each in self.candidates[file.path]}

    def find_inputs(self) -> dict[Path, File]:
        """Returns the files that look like inputs, and any other that alone has some answer."""
        likely = [file for file in self._files if file.looks_like_input]
        paths, claimed = {file.path for file in likely}, self._claimed_by(likely)
        for file in self._files:
            own = self._claimed_by([file])
            if own and own.isdisjoint(claimed) and not is_answer_by_extension(file.path):
                paths.add(file.path)
        paths -= claimed
        paths -= self._claimed_by([file for file in self._files if file.path in paths])
        paths = {path for path in paths if is_plain_file(path)}
        return {file.path: file for file in self._files if file.path in paths}


class Pairing:
    """Some files, the inputs among them, and the files that could be each one's answer."""

    def __init__(
        self, files: list[File], inputs: dict[Path, File], candidates: dict[Path, list[Candidate]],
        own_outputs: frozenset[Path],
    ) -> None:
        self.files = files
        self.inputs = inputs
        self._own_outputs = own_outputs
        self._all_candidates = candidates
        self._candidates = {
            path: [each for each in found if each.path not in own_outputs]
            for path, found in candidates.items()
        }
        self.used = set(inputs)
        for path in inputs:
            self.used.update(self._answer_and_copies(path))

    def only(self, files: list[File]) -> Pairing:
        inputs = {file.path: file for file in self.inputs_among(files)}
        candidates = {file.path: self._all_candidates[file.path] for file in files}
        return Pairing(files, inputs, candidates, self._own_outputs)

    def joined_with(self, other: Pairing) -> Pairing:
        return Pairing(
            self.files + other.files, self.inputs | other.inputs,
            self._all_candidates | other._all_candidates, self._own_outputs,
        )

    def _possible_answers(self) -> set[Path]:
        return {each.path for path in self.inputs for each in self._candidates[path]}

    def answer_to(self, path: Path) -> Path | None:
        return next((candidate.path for candidate in self._candidates[path]), None)

    def own_output_for(self, path: Path) -> Path | None:
        """Returns the file that would be its answer, had the program not perhaps written it."""
        if self.answer_to(path):
            return None
        return next((candidate.path for candidate in self._all_candidates[path]), None)

    def _answer_and_copies(self, path: Path) -> list[Path]:
        paths = [candidate.path for candidate in self._candidates[path]]
        if not paths:
            return []
        answer, *others = paths
        return [answer, *(other for other in others if not _differ(answer, other))]

    def unused(self) -> list[File]:
        """Returns the files that are neither an input nor an answer, with any other candidates."""
        elsewhere = sorted(self._possible_answers() - set(self._candidates))
        files = [File(display_path(path), path) for path in elsewhere]
        return self.unused_among([*files, *self.files])

    def unused_among(self, files: Iterable[File]) -> list[File]:
        others = [file for file in files if file.path not in self._own_outputs]
        return [file for file in others if file.path not in self.used]

    def inputs_and_answers(self) -> list[Path]:
        found = [each.path for path in self.inputs for each in self._all_candidates[path]]
        return [*self.inputs, *found]

    def unclaimed_among(self, files: Iterable[File]) -> list[File]:
        """Leaves out the answers that a better one has beaten, as 1.ans does 1.out."""
        claimed = self._possible_answers()
        return [file for file in files if file.path not in claimed]

    def inputs_among(self, files: Iterable[File]) -> list[File]:
        return [file for file in files if file.path in self.inputs]

    def refuse_doubtful_answers(self) -> None:
        owners: dict[Path, File] = {}
        for file in self.inputs.values():
            if not self._candidates[file.path]:
                continue
            best, *others = self._candidates[file.path]
            answer = display_path(best.path)
            for other in others:
                if other.rank == best.rank and _differ(best.path, other.path):
                    raise JudgeError(f"{answer} and {display_path(other.path)} could both be the"
                                     f" answer to {file.name}, and differ; {REMEDY}")
            owner = owners.setdefault(best.path, file)
            if owner != file and _differ(owner.path, file.path):
                raise JudgeError(f"{answer} could be the answer to both {owner.name} and"
                                 f" {file.name}, which differ; {REMEDY}")


def pair(files: list[File], rules: AnswerRules, needs_answers: bool = True) -> Pairing:
    """Finds the inputs and their answers."""
    pairer = _Pairer(files, rules, needs_answers)
    return Pairing(files, pairer.find_inputs(), pairer.candidates, rules.own_outputs)
