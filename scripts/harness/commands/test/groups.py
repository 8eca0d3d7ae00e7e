"""Selects the tests for the sources. With none named, each source has those beside it."""
from __future__ import annotations

from argparse import Namespace
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from ...base.messages import warn
from ...base.text import join_with_and, name_list, printable
from ...base.verdict import JudgeError
from ...call.selection import Selection, select
from ...suite.beside_source import TestsBeside, tests_beside
from ...suite.file_types import TEST_DIRECTORIES
from ...suite.left_out import LeftOut

TESTS_NAMED = 5  # in the row of the verdict


def _tests_beside(source: Path, args: Namespace) -> TestsBeside:
    tests = tests_beside(source, args.answers, needs_answers=not (args.brute or args.checker))
    if tests.taken:
        return tests
    places = join_with_and([f"{name}/" for name in [*TEST_DIRECTORIES, source.stem]])
    remedy = "Name a test directory, or one of our problems (with make: IN=... or P=...)"
    elsewhere = [*tests.left_out, *tests.unanswered, *tests.of_other_letters]
    if elsewhere:
        remedy = f"There are some in {name_list(elsewhere)}; name those that are its own"
    raise JudgeError(f"no tests are beside {source}, nor in {places} there. {remedy}")


def _selection_beside(tests: TestsBeside, sources: list[Path], args: Namespace) -> Selection:
    args.inputs = [list(tests.taken)]
    selection = select(args)
    names = name_list([str(source) for source in sources])
    not_judged = f"{names} {'is' if len(sources) == 1 else 'are'} not judged on"
    if tests.unanswered:
        warn(f"{not_judged} {name_list(list(tests.unanswered))}, as no answer was found")
    if tests.of_other_letters:
        warn(f"{not_judged} {name_list(list(tests.of_other_letters))}, taken for another problem's"
             " by the first letter")
    left_out = [*selection.left_out, *tests.unpaired]
    if tests.left_out:
        left_out.append(LeftOut(f"{not_judged} {name_list(list(tests.left_out))}", tests.left_out))
    remark = printable(name_list([test.name for test in selection.tests], TESTS_NAMED))
    return replace(selection, remarks=[f"tests: {remark}", *selection.remarks], left_out=left_out)


def groups_of(sources: list[Path], args: Namespace) -> Iterator[tuple[list[Path], Selection]]:
    """Yields the sources that share their tests, with those tests. `args.inputs` is set to them."""
    if args.problems or args.inputs or not sources or any(path.is_dir() for path in sources):
        yield sources, select(args)
        return
    groups: dict[TestsBeside, list[Path]] = {}
    for source in sources:
        groups.setdefault(_tests_beside(source, args), []).append(source)
    for tests, group in groups.items():
        yield group, _selection_beside(tests, group, args)
