"""Turns the paths after --input into tests, and accounts for every file among them.

Each file is an input, the answer of one input, exempt, or named in a warning. So a wrong guess
about a layout cannot leave a test out unnoticed.
"""
from __future__ import annotations

import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import filterfalse
from pathlib import Path

from ..base.messages import warn
from ..base.paths import display_path, user_path
from ..base.text import name_list, plural
from ..base.verdict import JudgeError
from .answer_files import ASK_FOR_ANSWERS, RULE, own_name
from .file_types import (
    entries_in, files_in, first_files_in, holds_saved_failures, is_archive, is_program,
    is_settings_file, is_source_or_document,
)
from .pairing import File, Pairing

MOST_TEST_BYTES = 256 * 1024**2  # of an input or an answer


@dataclass(frozen=True)
class TestFiles:
    """One test, not yet read."""

    name: str
    input: Path | bytes  # the bytes themselves for stdin or a pipe, which can be read only once
    answer: Path | None = None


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


def _is_saved_output(path: Path) -> bool:
    return holds_saved_failures(path.parent) and path.suffix in (".out", ".err")


def _files_below(directory: Path, paths: Iterable[Path]) -> list[File]:
    top, files = Path(os.path.abspath(directory)), []
    for path in filterfalse(_is_saved_output, paths):
        inner = path.relative_to(directory)
        files.append(File(str(path), top / inner, (top.name, *inner.parent.parts)))
    return files


def files_named(name: str, is_alone: bool = True) -> list[File]:
    """Returns the files of a directory, or the file itself, which counts as an input unless a
    shell's `tests/*` may have brought it."""
    typed = user_path(name)
    if typed.is_dir():
        return _files_below(typed, files_in(typed))
    path = Path(os.path.abspath(typed))
    is_input = is_alone or not (is_source_or_document(path) or is_settings_file(path))
    return [File(name, path, (path.parent.name,), is_named_as_input=is_input)]


def files_of(directory: Path) -> list[File]:
    """Returns the directory's own files, and none from below it."""
    return _files_below(directory, filterfalse(os.path.isdir, entries_in(directory)))


def first_pairing(path: Path, answers: Path | str | None) -> Pairing:
    """Pairs only a directory's first files, so that a large one is quick to look into."""
    with suppress(OSError):  # it need not be ours to read
        return Pairing(_files_below(path.parent, first_files_in(path)), answers)
    return Pairing([], answers)


def _unused_beside(named: list[File], answers: Path | str | None) -> Iterator[File]:
    """Yields the unused files beside inputs that were named one by one. Unless those are all the
    inputs of a directory of tests, only a file with the name of one of them can matter."""
    paths, names = {file.path for file in named}, {own_name(file.path.name) for file in named}
    for directory in dict.fromkeys(file.path.parent for file in named):
        pairing = Pairing(files_of(Path(display_path(directory))), answers)
        are_all = paths.issuperset(pairing.inputs) and directory != Path.cwd()
        for file in pairing.unused():
            if are_all or own_name(file.path.name) in names:
                yield file


def _explain_no_tests(name: str, files: list[File]) -> str:
    for file in files:
        if is_archive(file.path):
            return f"{file.name} is an archive; unpack it, and give the directory"
    if user_path(name).is_dir():
        return f"{name} holds no tests; {RULE}. Otherwise {ASK_FOR_ANSWERS}"
    if is_program(user_path(name)):
        return f"{name} is a program, and no test"
    return f"{name} is a source, and no test"


def _is_exempt(path: Path) -> bool:
    return is_source_or_document(path) or is_settings_file(path) or is_program(path)


def warn_of_unused(unused: list[File]) -> None:
    names = {}
    for file in unused:
        if is_archive(file.path):
            names[file.path] = f"{file.name} (an archive; unpack it)"
        elif not _is_exempt(file.path):
            names[file.path] = file.name
    if names:
        warn(f"passed over {plural(len(names), 'file')}, as neither an input nor an answer:"
             f" {name_list(list(names.values()))}")


def _test_of(file: File, pairing: Pairing) -> TestFiles:
    answer = pairing.answer_to(file.path)
    for path in filter(None, [file.path, answer]):
        _refuse_if_too_large(display_path(path), path.stat().st_size)
    return TestFiles(file.name, file.path, answer)


def find_tests(names: list[str], uses_answers: bool, answers: Path | str | None) -> list[TestFiles]:
    """Returns the tests that these files and directories hold, in order. If the verdicts are to
    rest on the answer files, any doubt about which is which is an error."""
    listed = {name: files_named(name, len(names) == 1) for name in names if not _is_stream(name)}
    pairing = Pairing([file for files in listed.values() for file in files], answers, uses_answers)
    tests = []
    for name in names:
        if name not in listed:
            tests.append(_read_stream(name))
            continue
        is_needed = user_path(name).is_dir() or not pairing.inputs  # `tests/*` brings any file
        if is_needed and pairing.used.isdisjoint(file.path for file in listed[name]):
            raise JudgeError(_explain_no_tests(name, listed[name]))
        tests += [_test_of(file, pairing) for file in pairing.inputs_among(listed[name])]
    unused = pairing.unused()
    if uses_answers:
        pairing.refuse_doubtful_answers()
        named = [file for file in pairing.inputs.values() if file.is_named_as_input]
        unused += pairing.unused_among(_unused_beside(named, answers))
    warn_of_unused(unused)
    return tests
