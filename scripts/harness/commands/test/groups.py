"""Selects the tests for the sources. With none named, each source has those beside it."""
from __future__ import annotations

from argparse import Namespace
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from ...base.messages import warn
from ...base.text import join_with_and, name_list, printable
from ...base.verdict import JudgeError
from ...suite.beside_source import TestsBeside, tests_beside
from ...suite.file_types import TEST_DIRECTORIES
from .._next_command import answers_flags, next_command
from .._options import submission_from
from .._selection import Selection, select

TESTS_NAMED = 5  # in the row of the verdict


def _tests_beside(source: Path, args: Namespace) -> TestsBeside:
    tests = tests_beside(source, args.answers)
    if tests.taken:
        return tests
    places = join_with_and([f"{name}/" for name in [*TEST_DIRECTORIES, source.stem]])
    remedy = "Name a test directory, or one of our problems (with make: IN=... or P=...)"
    if tests.left_out:
        remedy = f"There are some in {name_list(tests.left_out)}; name those that are its own"
    raise JudgeError(f"no tests are beside {source}, nor in {places} there. {remedy}")


def _warn_of_left_out(
    source: Path, names: list[str], selection: Selection, args: Namespace
) -> None:
    submission = replace(submission_from(args), source=source)
    command = next_command(
        "test", selection.problems[0], submission, names, answers_flags(args.answers)
    )
    warn(f"{source} is not judged on {name_list(names)}", f"    To judge it there: {command}")


def groups_of(sources: list[Path], args: Namespace) -> Iterator[tuple[list[Path], Selection]]:
    """Yields the sources that share their tests, with those tests. `args.inputs` is set to them."""
    if args.problems or args.inputs or not sources or any(map(Path.is_dir, sources)):
        yield sources, select(args)
        return
    beside = {source: _tests_beside(source, args) for source in sources}
    groups: dict[tuple[str, ...], list[Path]] = {}
    for source, tests in beside.items():
        groups.setdefault(tests.taken, []).append(source)
    for names, group in groups.items():
        args.inputs = [list(names)]
        selection = select(args)
        for source in group:
            if beside[source].left_out:
                _warn_of_left_out(source, beside[source].left_out, selection, args)
        remark = printable(name_list([test.name for test in selection.tests], TESTS_NAMED))
        yield group, replace(selection, remarks=[f"tests: {remark}", *selection.remarks])
