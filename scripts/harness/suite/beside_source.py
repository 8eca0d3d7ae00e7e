"""Finds the tests beside a source, for a call that names none, and accounts for those left out.

A directory is read and indexed once, however many of its sources are judged.
"""
from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cache, partial
from pathlib import Path

from ..base.verdict import JudgeError
from .answer_files import AnswerRules
from .file_types import TEST_DIRECTORIES, natural_order
from .left_out import LeftOut, unanswered_beside_unused, unused_pairs
from .names import (
    KIND_OF_TEST, LAST_PROBLEM_LETTER, NUMBERED_PROBLEM, directories_above, earlier_attempts,
    has_another_letter, names_of_file, problem_letter, solutions_in,
)
from .other_directories import OtherDirectories
from .pairing import File, Pairing, pair
from .test_directory import (
    DirectoryContents, FoundTests, account_for, data_files_among, files_named, files_of,
    warn_of_unused,
)


@dataclass(frozen=True)
class TestsBeside:
    """Each name is an input's, or a whole directory's with a closing slash."""

    taken: tuple[str, ...]
    left_out: tuple[str, ...]  # they may be this source's
    unanswered: tuple[str, ...]  # so they are no tests yet
    of_other_letters: tuple[str, ...]  # of problems that have no source yet
    unpaired: tuple[LeftOut, ...]
    found: Callable[[], FoundTests] = field(compare=False)  # gives those taken, with any warnings


class _Directory:
    """The tests in a directory of sources, and in the directories of tests there."""

    def __init__(
        self, path: Path, answers: AnswerRules, has_brute: bool, has_checker: bool
    ) -> None:
        self._path = path
        self._answers = answers
        self._uses_answers = not has_brute
        self._needs_answers = not (has_brute or has_checker)
        self._solutions = solutions_in(path)
        self._letters = {problem_letter(solution) for solution in self._solutions.values()}
        usual = [path / name for name in TEST_DIRECTORIES if (path / name).is_dir()]
        files_in = {directory: files_named(str(directory)) for directory in usual}
        files = sum(files_in.values(), files_of(path))
        self._pairing = pair(files, answers, self._uses_answers)
        self._listed = {f"{directory}/": each for directory, each in files_in.items()}
        self._listed |= {file.name: [replace(file, is_named_as_input=True)] for file in files}
        self._files_by_parent: dict[Path, list[File]] = defaultdict(list)
        for file in files:
            self._files_by_parent[file.path.parent].append(file)
        self._contents_of = cache(self._contents)
        self._inputs_in = Counter(self._top_of(file) for file in self._pairing.inputs.values())
        self._unused_in = {
            directory: data_files_among(self._pairing.unused_among(files))
            for directory, files in files_in.items()
        }
        self._unclaimed = self._pairing.unclaimed_among(data_files_among(self._pairing.unused()))

        self._by_name: dict[str, list[File]] = defaultdict(list)  # each name that an input has
        self._ownerless: list[File] = []  # no solution has their name
        self._files_of: dict[str, list[File]] = defaultdict(list)  # by the solution's name
        # Those in a directory that has a solution's name, by where that stands and by the name
        self._directories_in: dict[Path, dict[str, list[File]]] = defaultdict(dict)
        for file in self._pairing.inputs.values():
            self._index(file)
        self._others = OtherDirectories(path, answers.place, self._needs_answers)

    def _top_of(self, file: File) -> Path | None:
        return next(iter(directories_above(file.path, self._path)), None)

    def _is_named_after_solution(self, file: File, name: str) -> bool:
        if name not in self._solutions or KIND_OF_TEST.fullmatch(name):
            return False
        # sum1.in may as well be the first test of the problem that sum1.py and sum2.py attempt.
        may_count_tests = name == file.path.stem.lower() and name[-1].isdigit()
        return not may_count_tests or bool(NUMBERED_PROBLEM.fullmatch(name))

    def _index(self, file: File) -> None:
        directories, names = directories_above(file.path, self._path), names_of_file(file.path)
        for name in {*names, *(directory.name.lower() for directory in directories)}:
            self._by_name[name].append(file)
        for directory in directories:
            if directory.name.lower() in self._solutions:
                owners = self._directories_in[directory.parent]
                owners.setdefault(directory.name.lower(), []).append(file)
                return
        owner = next((name for name in names if self._is_named_after_solution(file, name)), None)
        if owner:
            self._files_of[owner].append(file)
        else:
            self._ownerless.append(file)

    def _inputs_of_attempts(self, source: Path) -> list[File]:
        inputs = []
        for name in earlier_attempts(source):
            inputs += self._files_of.get(name, [])
            for owners in self._directories_in.values():
                inputs += owners.get(name, [])
        return inputs

    def _others_inputs_in_doubt(self, source: Path, has_own: bool) -> list[File]:
        """Returns the inputs with another solution's name, but for those that are plainly its."""
        groups = []
        if not has_own:
            groups += list(self._files_of.items())
        for place, owners in self._directories_in.items():
            if source.stem.lower() not in owners and not (place / source.stem).is_dir():
                groups += owners.items()
        return [
            file for name, files in groups if not has_another_letter(source, name)
            for file in files
        ]

    def _has_letter_of_another_problem(self, source: Path, file: File) -> bool:
        """tests/a.in and tests/b.in may be two tests of one problem, but a1.in and b1.in not."""
        if not has_another_letter(source, file.path.name):
            return False
        if problem_letter(file.path) > LAST_PROBLEM_LETTER:
            return False
        is_numbered = re.search(r"\d", file.path.name)
        return bool(is_numbered or (len(source.stem) == 1 and not self._top_of(file)))

    def _can_be_judged(self, file: File) -> bool:
        return not self._needs_answers or bool(self._pairing.answer_to(file.path))

    def _shortest_names(self, files: list[File]) -> list[str]:
        """Names a directory in place of its inputs, where all of them are among the files."""
        files = list(dict.fromkeys(files))
        counts, names = Counter(self._top_of(file) for file in files), []
        for file in files:
            top = self._top_of(file)
            if top and counts[top] == self._inputs_in[top]:
                names.append(f"{top}/")
            else:
                names.append(file.name)
        return list(dict.fromkeys(names))

    def _contents(self, directory: Path) -> DirectoryContents:
        return DirectoryContents(self._pairing.only(self._files_by_parent[directory]))

    def _own_directory(self, source: Path) -> dict[str, Pairing]:
        """Returns the tests in the directory of the source's name, if it has any, by its name."""
        directory = self._path / source.stem
        if directory in self._unused_in or not directory.is_dir():
            return {}
        pairing = pair(files_named(str(directory)), self._answers, self._uses_answers)
        if pairing.inputs:
            return {f"{directory}/": pairing}
        warn_of_unused(data_files_among(pairing.unused()))
        return {}

    def _found(self, names: list[str], own_directory: dict[str, Pairing]) -> FoundTests:
        listed = {name: self._listed[name] for name in names}
        pairing = self._pairing.only([file for files in listed.values() for file in files])
        for name, own in own_directory.items():
            listed[name] = own.files
            pairing = pairing.joined_with(own)
        in_order = sorted(listed, key=natural_order)
        return account_for(in_order, listed, pairing, self._uses_answers, self._contents_of)

    def _account_for_unused(self, taken: list[str]) -> list[LeftOut]:
        unpaired = []
        for directory, unused in self._unused_in.items():
            if unused and f"{directory}/" not in taken:  # else as for any directory that is named
                warn_of_unused(unused)
                inputs = list(self._pairing.inputs.values())
                unpaired += unused_pairs(self._pairing.unclaimed_among(unused), inputs)
        return unpaired

    def tests_for(self, source: Path) -> TestsBeside:
        own, own_directory = self._by_name.get(source.stem.lower(), []), self._own_directory(source)
        possible = [*self._ownerless, *self._inputs_of_attempts(source)]
        tests = [file for file in own if not self._pairing.own_output_for(file.path)]
        has_own = bool(tests or own_directory)
        if not has_own:
            possible = own + possible
            own, letter = possible, problem_letter(source)
            if letter and any(problem_letter(file.path) == letter for file in possible):
                own = [file for file in possible if problem_letter(file.path) in (letter, "")]
        names = self._shortest_names(own)
        taken = [*names, *own_directory]

        judged, left_out, unanswered, of_other_letters = set(own), [], [], []
        for file in [*possible, *self._others_inputs_in_doubt(source, has_own)]:
            if file in judged:
                continue
            if self._has_letter_of_another_problem(source, file):
                if problem_letter(file.path) not in self._letters:
                    of_other_letters.append(file)
            elif self._can_be_judged(file):
                left_out.append(file)
            else:
                unanswered.append(file)
        unpaired = self._account_for_unused(taken)
        unpaired += unanswered_beside_unused(list(dict.fromkeys(unanswered)), self._unclaimed)
        return TestsBeside(
            tuple(taken), self._in_order(left_out, self._others.with_tests_for(source)),
            self._in_order(unanswered, self._others.with_lone_inputs_for(source)),
            self._in_order(of_other_letters, []), tuple(unpaired),
            partial(self._found, names, own_directory),
        )

    def _in_order(self, files: list[File], directories: list[Path]) -> tuple[str, ...]:
        names = self._shortest_names(files) + [f"{directory}/" for directory in directories]
        return tuple(sorted(names, key=natural_order))


_directory = cache(_Directory)


def tests_beside(
    source: Path, answers: AnswerRules, has_brute: bool, has_checker: bool
) -> TestsBeside:
    """Reads the source's directory and the usual ones in it. Any other is only looked into."""
    if not source.exists():
        raise JudgeError(f"{source}: no such file")
    return _directory(source.parent, answers, has_brute, has_checker).tests_for(source)
