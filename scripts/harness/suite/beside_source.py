"""Finds the tests beside a source, for a call that names none, and accounts for those left out."""
from __future__ import annotations

import os
import re
from pathlib import Path
from typing import NamedTuple

from ..base.verdict import JudgeError
from .answer_files import is_input_by_extension
from .file_types import TEST_DIRECTORIES, entries_in, first_files_in, is_solution, natural_order
from .pairing import File, Pairing
from .test_directory import files_named, files_of, first_pairing, warn_of_unused

# A test may begin with such a word whether or not a source does, so that shows nothing.
COMMON_NAME = re.compile(
    r"(test|sample|example|case|data|jury|big|small|in|inp|input|main|sol|solution)s?\d*", re.I
)
ATTEMPT_NUMBER = re.compile(r"(?<!\d)\d\d?$")  # as in a2, but not in 1520


class TestsBeside(NamedTuple):
    """Each name is an input's, or a whole directory's with a closing slash."""

    taken: tuple[str, ...]
    left_out: list[str]  # without those that are plainly another source's


def _has_name_of(source: Path, test: Path) -> bool:
    """B1.in, BInput.txt and B/1.in have the name of B.cpp, and Big.in has not. Nor is p10.in for
    p1.cpp."""
    if source.stem in Path(os.path.relpath(test, source.parent)).parent.parts:
        return True
    goes_on = r"\d" if source.stem[-1].isdigit() else "(?!input)[a-z]"
    return bool(re.match(f"{re.escape(source.stem)}(?!{goes_on})", test.name, re.I))


def _solutions_beside(source: Path) -> list[Path]:
    solutions = filter(is_solution, entries_in(source.parent))
    return [each for each in solutions if not COMMON_NAME.fullmatch(each.stem)]


def _may_solve_one_problem(first: Path, second: Path) -> bool:
    """a1.cpp, a2.cpp and a_fast.cpp may all be attempts at the problem of a.cpp."""
    names = [ATTEMPT_NUMBER.sub("", source.stem.lower()) for source in (first, second)]
    return os.path.commonprefix(names) in names


def source_named_like(test: Path, source: Path) -> Path:
    """Returns the source, unless the name of one beside it fits the test better."""
    fitting = [each for each in [source, *_solutions_beside(source)] if _has_name_of(each, test)]
    return max(fitting, key=lambda each: len(each.stem), default=source)


def _problem_letter(path: Path) -> str:
    """Returns the a of a_fast.py or A1.in, and "" for any.in."""
    return "".join(re.findall("^[a-z](?![a-z])", path.name.lower()))


def _own_inputs(source: Path, inputs: list[File]) -> list[File]:
    """Returns those with the source's name, or else all but those of another problem's letter."""
    named = [file for file in inputs if _has_name_of(source, file.path)]
    if named:
        return named
    letter = _problem_letter(source)
    if letter in {_problem_letter(file.path) for file in inputs} - {""}:
        return [file for file in inputs if _problem_letter(file.path) in (letter, "")]
    return inputs


def _shortest_names(chosen: list[File], inputs_in: dict[Path, list[File]]) -> list[str]:
    """Names a directory in place of its inputs, where all of them are chosen."""
    names = {file: file.name for file in chosen}
    for directory, inputs in inputs_in.items():
        if names.keys() >= set(inputs):
            names.update(dict.fromkeys(inputs, f"{directory}/"))
    return list(dict.fromkeys(names.values()))


def _holds_only_tests(directory: Path, answers: Path | str | None) -> bool:
    """One that holds a solution too is that solution's."""
    if any(map(is_solution, first_files_in(directory))):
        return False
    pairing = first_pairing(directory, answers)
    # An input word alone is too weak here, as in Documents/sign in.txt.
    return any(pairing.answer_to(path) or is_input_by_extension(path) for path in pairing.inputs)


def _rivals_of(source: Path) -> list[Path]:
    """Returns the sources beside this one that are plainly for other problems."""
    return [each for each in _solutions_beside(source) if not _may_solve_one_problem(each, source)]


def tests_beside(source: Path, answers: Path | str | None) -> TestsBeside:
    """Reads the source's directory and the usual ones in it. Any other is only looked into."""
    if not source.exists():
        raise JudgeError(f"{source}: no such file")
    usual = [source.parent / name for name in [*TEST_DIRECTORIES, source.stem]]
    files_in = {directory: files_named(str(directory)) for directory in filter(Path.is_dir, usual)}
    pairing = Pairing(sum(files_in.values(), files_of(source.parent)), answers)
    inputs_in = {directory: pairing.inputs_among(files) for directory, files in files_in.items()}
    own = _own_inputs(source, list(pairing.inputs.values()))
    taken = _shortest_names(own, inputs_in)
    for directory, files in files_in.items():
        if f"{directory}/" not in taken:  # else that is done as for any directory that is named
            warn_of_unused(pairing.unused_among(files))

    rivals, rest = _rivals_of(source), set(pairing.inputs.values()) - set(own)
    for rival in rivals:
        rest = {file for file in rest if not _has_name_of(rival, file.path)}
    left_out = _shortest_names(list(rest), inputs_in)
    accounted_for = {*usual, *(rival.with_suffix("") for rival in rivals)}
    for directory in set(filter(os.path.isdir, entries_in(source.parent))) - accounted_for:
        if _holds_only_tests(directory, answers):
            left_out.append(f"{directory}/")
    return TestsBeside(tuple(taken), sorted(left_out, key=natural_order))
