"""Turns the paths after --input into tests, and accounts for every file among them.

Each file is an input, the answer of one input, exempt, or named in a warning. So a wrong guess
about a layout cannot leave a test out unnoticed.
"""
from __future__ import annotations

import filecmp
import os
import sys
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from ..base.messages import warn
from ..base.paths import display_path, user_path
from ..base.text import name_list, plural, read_text
from ..base.verdict import JudgeError
from ..reader import split_tokens
from .answer_files import RULE, Candidate, answer_candidates, has_input_word
from .file_types import (
    SETTINGS, WELL_KNOWN_NAME, can_be_test, files_in, holds_saved_failures, is_archive, is_program,
    is_source_or_document,
)

MOST_TEST_BYTES = 256 * 1024**2  # of an input or an answer


@dataclass(frozen=True)
class TestFiles:
    """One test, not yet read."""

    name: str
    input: Path | bytes  # the bytes themselves for stdin or a pipe, which can be read only once
    answer: Path | None = None


@dataclass(frozen=True)
class _File:
    name: str  # as the user would type it
    path: Path  # absolute
    looks_like_input: bool


def _refuse_if_too_large(name: str, size: int) -> None:
    if size > MOST_TEST_BYTES:
        limit = MOST_TEST_BYTES >> 20
        raise JudgeError(f"{name} is larger than {limit} MB, the limit for one test")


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


def _files_named(name: str, is_alone: bool) -> list[_File]:
    """Returns the files of a directory, or the file itself, which counts as an input unless a
    shell's `tests/*` may have brought it."""
    typed = user_path(name)
    top = Path(os.path.abspath(typed))
    if not typed.is_dir():
        return [_File(name, top, is_alone or not is_source_or_document(top))]
    files = []
    for path in files_in(typed):
        *directories, own = top.name, *path.relative_to(typed).parts
        has_word = has_input_word(own) or any(has_input_word(each, True) for each in directories)
        is_input = (has_word or own.isdigit()) and not is_source_or_document(path)
        if not (holds_saved_failures(path.parent) and path.suffix in (".out", ".err")):
            files.append(_File(str(path), top / path.relative_to(typed), is_input))
    return files


@cache
def _candidates(path: Path) -> list[Candidate]:
    """Returns the files that could be this file's answer. A source or a document can be an input
    only in a directory of inputs: input.cpp and sol.cpp are no test."""
    found = [] if WELL_KNOWN_NAME.fullmatch(path.name) else answer_candidates(path)
    if is_source_or_document(path):
        found = [each for each in found if each.path.parent != path.parent]
    if holds_saved_failures(path.parent):
        found = [each for each in found if each.path.suffix == ".ans"]
    return [each for each in found if can_be_test(each.path)] if can_be_test(path) else []


@cache
def _exact_answers_in(directory: Path) -> set[Path]:
    candidates = (each for path in directory.iterdir() for each in _candidates(path))
    return {each.path for each in candidates if not each.is_inexact}


def _own_candidates(path: Path) -> list[Candidate]:
    """Leaves out those that fit a neighbour better, as a.out fits a.in better than A.in."""
    return [
        each for each in _candidates(path)
        if not (each.is_inexact and each.path in _exact_answers_in(path.parent))
    ]


def _differ(first: Path, second: Path) -> bool:
    if filecmp.cmp(first, second, shallow=False):
        return False
    return split_tokens(read_text(first)) != split_tokens(read_text(second))


def _choose_answers(inputs: list[_File], is_strict: bool) -> dict[Path, list[Path]]:
    """Returns each input's answer file, followed by its copies. If `is_strict`, an ambiguous
    choice is an error."""
    answers: dict[Path, list[Path]] = {}
    owners: dict[Path, _File] = {}
    for file in inputs:
        candidates = _own_candidates(file.path)
        for path in file.path, *(each.path for each in candidates):
            _refuse_if_too_large(display_path(path), path.stat().st_size)
        if not candidates:
            continue
        best, *others = candidates
        answers[file.path] = [best.path]
        for other in others:
            if not _differ(best.path, other.path):
                answers[file.path].append(other.path)
            elif is_strict and other.rank == best.rank:
                raise JudgeError(f"{display_path(best.path)} and {display_path(other.path)} could"
                                 f" both be the answer to {file.name}, and differ; move one away")
        owner = owners.setdefault(best.path, file)
        if is_strict and owner != file and _differ(owner.path, file.path):
            raise JudgeError(f"{display_path(best.path)} could be the answer to both {owner.name}"
                             f" and {file.name}, which differ; move one away")
    return answers


def _explain_no_tests(name: str, files: list[_File]) -> str:
    archives = [file.name for file in files if is_archive(file.path)]
    if archives:
        return f"{archives[0]} is an archive; unpack it, and give the directory"
    if user_path(name).is_dir():
        return f"{name} holds no tests; {RULE}"
    return f"{name} is {'a program' if is_program(user_path(name)) else 'a source'}, and no test"


def _warn_of_unused(unused: dict[Path, str]) -> None:
    names = [
        f"{name} (an archive; unpack it)" if is_archive(path) else name
        for path, name in unused.items()
        if not (is_source_or_document(path) or path.suffix.lower() in SETTINGS)
    ]
    if names:
        warn(f"passed over {plural(len(names), 'file')}, as neither an input nor an answer:"
             f" {name_list(names)}")


def find_tests(names: list[str], uses_answers: bool) -> list[TestFiles]:
    """Returns the tests that these files and directories hold, in order. If the verdicts are to
    rest on the answer files, any doubt about which is which is an error."""
    listed = {name: _files_named(name, len(names) == 1) for name in names if not _is_stream(name)}
    files = [file for each in listed.values() for file in each]
    candidates = {each.path: display_path(each.path) for f in files for each in _candidates(f.path)}
    inputs = [
        file for file in files if file.path not in candidates and can_be_test(file.path)
        and (file.looks_like_input or _candidates(file.path))
    ]
    answers = _choose_answers(inputs, uses_answers)
    input_paths = {file.path for file in inputs}
    used = input_paths.union(*answers.values())
    tests = []
    for name in names:
        if name not in listed:
            tests.append(_read_stream(name))
            continue
        is_needed = not inputs or user_path(name).is_dir()  # `tests/*` may bring any file
        if is_needed and not any(file.path in used for file in listed[name]):
            raise JudgeError(_explain_no_tests(name, listed[name]))
        tests += [
            TestFiles(file.name, file.path, answers[file.path][0] if file.path in answers else None)
            for file in listed[name] if file.path in input_paths
        ]
    every_file = {**candidates, **{file.path: file.name for file in files}}
    _warn_of_unused({path: name for path, name in every_file.items() if path not in used})
    return tests
