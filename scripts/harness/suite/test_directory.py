"""Turns the paths after --input into tests, and accounts for every file among them.

Each file is an input, the answer of one input, exempt, or named in a message. So a wrong guess
about a layout cannot leave a test out unnoticed.
"""
from __future__ import annotations

import os
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path

from ..base.messages import warn
from ..base.paths import absolute, as_argument, display_path, user_path
from ..base.text import name_list, plural
from ..base.verdict import JudgeError
from .answer_files import ASK_FOR_ANSWERS, RULE, AnswerRules, own_name
from .file_types import (
    LITTER, entries_in, files_in, first_files_in, holds_saved_failures, is_archive, is_executable,
    is_made_by_a_tool, is_settings_file, is_source, is_source_or_document,
)
from .left_out import LeftOut, unanswered_beside_unused, unused_pairs
from .pairing import File, Pairing, pair

MOST_TEST_BYTES = 256 * 1024**2  # of an input or an answer


@dataclass(frozen=True)
class TestFiles:
    """One test, not yet read."""

    name: str
    input: Path | bytes  # the bytes themselves for stdin or a pipe, which can be read only once
    answer: Path | None = None
    own_output: Path | None = None  # which has the answer's name, and is not taken for it


@dataclass(frozen=True)
class FoundTests:
    tests: list[TestFiles] = field(default_factory=list)
    left_out: list[LeftOut] = field(default_factory=list)
    # These are left out too, unless a checker can do without answers.
    left_out_for_want_of_answers: list[LeftOut] = field(default_factory=list)
    files: list[Path] = field(default_factory=list)  # every input, and each possible answer
    sources: list[Path] = field(default_factory=list)  # among the tests, such as a model solution
    # The inputs' names, by each directory that is named and holds no other data
    tidy_directories: dict[str, list[str]] = field(default_factory=dict)
    has_unused_files: bool = False
    remarks: list[str] = field(default_factory=list)  # for the row of the verdict

    def with_remarks(self, *remarks: str) -> FoundTests:
        return replace(self, remarks=[*self.remarks, *remarks])

    def names_of_tests(self) -> list[str]:
        """Returns the arguments that reach these tests and no other file."""
        judged = {test.name for test in self.tests}
        whole = {name: own for name, own in self.tidy_directories.items() if judged.issuperset(own)}
        directories = {test: name for name, own in whole.items() for test in own}
        names = []
        for test in self.tests:
            names.append(directories.get(test.name, test.name))
            if test.name not in directories and test.answer and self.has_unused_files:
                names.append(as_argument(Path(display_path(test.answer))))
        return list(dict.fromkeys(names))


def _refuse_if_too_large(name: str, size: int) -> None:
    if size > MOST_TEST_BYTES:
        limit = MOST_TEST_BYTES >> 20
        raise JudgeError(f"{name} is larger than {limit} MB, the limit for one test")


def _refuse_large_file(path: Path) -> None:
    _refuse_if_too_large(display_path(path), path.stat().st_size)


def _is_stream(name: str) -> bool:
    path = os.path.realpath(user_path(name))
    return name == "-" or not (os.path.isfile(path) or os.path.isdir(path))


def _read_stream(name: str) -> TestFiles:
    if name == "-":
        data = sys.stdin.buffer.read(MOST_TEST_BYTES + 1)
    else:
        with user_path(name).open("rb") as stream:
            data = stream.read(MOST_TEST_BYTES + 1)
    _refuse_if_too_large(name, len(data))
    return TestFiles(name, data)


def _is_saved_output(path: Path) -> bool:
    return holds_saved_failures(path.parent) and path.suffix in (".out", ".err")


def _files_below(directory: Path, paths: Iterable[Path]) -> list[File]:
    top, files = absolute(directory), []
    for path in paths:
        if not _is_saved_output(path):
            inner = path.relative_to(directory)
            files.append(File(str(path), top / inner, (top.name, *inner.parent.parts)))
    return files


def files_named(name: str, is_alone: bool = True) -> list[File]:
    """Returns the files of a directory, or the file itself, which counts as an input unless a
    shell's `tests/*` may have named it."""
    typed = user_path(name)
    if typed.is_dir():
        return _files_below(typed, files_in(typed))
    path = absolute(typed)
    is_input = is_alone or not (is_source_or_document(path) or is_settings_file(path))
    return [File(name, path, (path.parent.name,), is_named_as_input=is_input)]


def files_of(directory: Path) -> list[File]:
    """Returns the directory's own files, and none from below it."""
    files = [path for path in entries_in(directory) if not os.path.isdir(path)]
    return _files_below(directory, files)


def first_pairing(path: Path, answers: Path | str | None) -> Pairing:
    """Pairs only a directory's first files, so that a large one is quick to look into."""
    rules = AnswerRules.of(answers)
    with suppress(OSError):  # it need not be ours to read
        return pair(_files_below(path.parent, first_files_in(path)), rules)
    return pair([], rules)


class DirectoryContents:
    """The inputs of one directory, and its unused files by their own names."""

    def __init__(self, pairing: Pairing) -> None:
        self.inputs = set(pairing.inputs)
        self.unused: dict[str, list[File]] = {}
        for file in pairing.unused():
            self.unused.setdefault(own_name(file.path.name), []).append(file)
        self.unclaimed = pairing.unclaimed_among(pairing.unused())


def _unused_beside(
    named: list[File], contents_of: Callable[[Path], DirectoryContents]
) -> Iterator[File]:
    """Yields the unused files beside inputs that were named one by one. Unless those are all the
    inputs of a directory of tests, only a file with the name of one of them can matter."""
    paths = {file.path for file in named}
    for directory in dict.fromkeys(file.path.parent for file in named):
        contents = contents_of(directory)
        names = list(dict.fromkeys(own_name(file.path.name) for file in named))
        if paths >= contents.inputs and directory != Path.cwd():
            names = list(contents.unused)
        for name in names:
            yield from contents.unused.get(name, [])


def _explain_no_tests(name: str, files: list[File]) -> str:
    for file in files:
        if is_archive(file.path):
            return f"{file.name} is an archive; unpack it, and give the directory"
    if user_path(name).is_dir():
        return f"{name} holds no tests; {RULE}. Otherwise {ASK_FOR_ANSWERS}"
    if is_executable(user_path(name)):
        return f"{name} is a program, and no test"
    return f"{name} is a source, and no test"


def data_files_among(files: list[File]) -> list[File]:
    """Returns each file once that could be an input or an answer, or an archive of some."""
    data_files = {}
    for file in files:
        path = file.path
        if is_source_or_document(path) or is_settings_file(path) or is_executable(path):
            continue
        if not LITTER.fullmatch(path.name):
            data_files[path] = file
    return list(data_files.values())


def warn_of_unused(unused: list[File]) -> None:
    names = []
    for file in unused:
        if is_archive(file.path):
            names.append(f"{file.name} (an archive; unpack it)")
        else:
            names.append(file.name)
    if names:
        warn(f"passed over {plural(len(names), 'file')}, as neither an input nor an answer:"
             f" {name_list(names)}")


def _test_of(file: File, pairing: Pairing) -> TestFiles:
    answer = pairing.answer_to(file.path)
    _refuse_large_file(file.path)
    if answer:
        _refuse_large_file(answer)
    return TestFiles(file.name, file.path, answer, pairing.own_output_for(file.path))


def _directories_among(listed: dict[str, list[File]]) -> dict[str, list[File]]:
    """Leaves out those that `tests/*` may bring, such as __pycache__."""
    return {
        name: files for name, files in listed.items()
        if user_path(name).is_dir() and not is_made_by_a_tool(user_path(name))
    }


def _left_out_of(name: str, files: list[File]) -> LeftOut:
    """Says why a directory that is named gives no test."""
    pairs = unused_pairs(data_files_among(files), [])
    if pairs:
        return pairs[0]
    return LeftOut(_explain_no_tests(name, files))


def _without_answers(directories: dict[str, list[File]], pairing: Pairing) -> list[LeftOut]:
    """Returns the directories that are named, and whose inputs all lack an answer."""
    left_out = []
    for name, files in directories.items():
        inputs = pairing.inputs_among(files)
        if inputs and not any(pairing.answer_to(file.path) for file in inputs):
            left_out.append(LeftOut(f"no input of {name} has an answer; {ASK_FOR_ANSWERS}"))
    return left_out


def _unanswered_in_doubt(pairing: Pairing, unclaimed: list[File]) -> list[LeftOut]:
    """A file that is an input only because `tests/*` has named it counts as unused, as it would if
    the call named `tests`."""
    answered, unanswered, only_named = [], [], []
    for file in pairing.inputs.values():
        if pairing.answer_to(file.path):
            answered.append(file)
        elif file.has_path_of_input:
            unanswered.append(file)
        else:
            only_named.append(file)
    if unanswered:
        return unanswered_beside_unused(unanswered, unclaimed + only_named)
    return unused_pairs(only_named, answered) or unanswered_beside_unused(only_named, unclaimed)


def _tidy_among(directories: dict[str, list[File]], pairing: Pairing) -> dict[str, list[str]]:
    return {
        name: [file.name for file in pairing.inputs_among(files)]
        for name, files in directories.items()
        if not data_files_among(pairing.unclaimed_among(pairing.unused_among(files)))
    }


def _tests_in_order(
    names: list[str], listed: dict[str, list[File]], pairing: Pairing
) -> list[TestFiles]:
    tests = []
    for name in names:
        if name in listed:
            tests += [_test_of(file, pairing) for file in pairing.inputs_among(listed[name])]
        else:
            tests.append(_read_stream(name))
    return tests


def _stream_with_answer(name: str, answer: Path) -> FoundTests:
    _refuse_large_file(answer)
    return FoundTests([replace(_read_stream(name), answer=answer)], files=[answer])


def find_tests(
    names: list[str], uses_answers: bool, answers: AnswerRules = AnswerRules()
) -> FoundTests:
    """Returns the tests that these files and directories hold, in order."""
    @cache
    def contents_of(directory: Path) -> DirectoryContents:
        return DirectoryContents(pair(files_of(Path(display_path(directory))), answers))

    if answers.file and len(names) == 1 and _is_stream(names[0]):
        return _stream_with_answer(names[0], answers.file)
    listed = {name: files_named(name, len(names) == 1) for name in names if not _is_stream(name)}
    pairing = pair([file for files in listed.values() for file in files], answers, uses_answers)
    return account_for(names, listed, pairing, uses_answers, contents_of)


def account_for(
    names: list[str], listed: dict[str, list[File]], pairing: Pairing, uses_answers: bool,
    contents_of: Callable[[Path], DirectoryContents],
) -> FoundTests:
    """Returns the tests of the files that are `listed` by their names, and what is left out. If the
    verdicts are to rest on the answer files, any doubt about which is which is an error."""
    tests = _tests_in_order(names, listed, pairing)
    if not tests:
        raise JudgeError(_explain_no_tests(names[0], listed[names[0]]))
    unused, inputs = pairing.unused(), list(pairing.inputs.values())
    paths, near_unanswered = {file.path for file in pairing.files}, []
    if uses_answers:
        pairing.refuse_doubtful_answers()
        # One that is named with its answer leaves no doubt about the files beside it.
        named = [file for file in inputs if file.is_named_as_input]
        named = [file for file in named if pairing.answer_to(file.path) not in paths]
        unused += pairing.unused_among(_unused_beside(named, contents_of))
        for directory in {file.path.parent for file in named if not pairing.answer_to(file.path)}:
            near_unanswered += pairing.unused_among(contents_of(directory).unclaimed)
    unused, directories, left_out = data_files_among(unused), _directories_among(listed), []
    tidy = _tidy_among(directories, pairing)
    for name, files in directories.items():
        if pairing.used.isdisjoint(file.path for file in files):
            left_out.append(_left_out_of(name, files))
            told = set(files)
            unused = [file for file in unused if file not in told]
    warn_of_unused(unused)
    unclaimed = pairing.unclaimed_among(unused)
    left_out += unused_pairs(unclaimed, inputs)
    in_doubt = _unanswered_in_doubt(pairing, data_files_among(unclaimed + near_unanswered))
    sources = [path for path in paths if is_source(path)]
    sources += [path for path in paths if path not in pairing.used and is_executable(path)]
    return FoundTests(
        tests, left_out, in_doubt or _without_answers(directories, pairing),
        pairing.inputs_and_answers(), sources, tidy, has_unused_files=bool(unused or in_doubt),
    )
