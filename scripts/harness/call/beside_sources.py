"""Groups the sources of a call that names no tests, by the tests that lie beside each."""
from __future__ import annotations

import os
from collections.abc import Callable, Collection
from dataclasses import replace
from pathlib import Path

from ..base.messages import warn
from ..base.paths import absolute
from ..base.text import join_with_and, name_list, printable
from ..base.verdict import JudgeError
from ..launcher.helper import Role
from ..suite.answer_files import AnswerRules
from ..suite.beside_source import TestsBeside, tests_beside
from ..suite.file_types import TEST_DIRECTORIES
from ..suite.left_out import LeftOut
from ..suite.test_directory import FoundTests

TESTS_NAMED = 5  # in the row of the verdict


def _no_tests_error(
    source: Path, tests: TestsBeside, command_for: Callable[[list[str]], str]
) -> JudgeError:
    places = join_with_and([f"{name}/" for name in [*TEST_DIRECTORIES, source.stem]])
    remedy = "Name a test directory, or one of our problems (with make: IN=... or P=...)"
    elsewhere = [*tests.left_out, *tests.unanswered, *tests.of_other_letters]
    if elsewhere:
        remedy = f"There are some in {name_list(elsewhere)}; name those that are its own"
    advice, here = [], [name for name in TEST_DIRECTORIES if os.path.isdir(name)]
    if here and absolute(source).parent != Path.cwd():
        advice.append(f"If they are in {join_with_and(here)}: {command_for(here)}")
    return JudgeError(f"no tests are beside {source}, nor in {places} there. {remedy}", advice)


def group_by_tests(
    sources: list[Path], answers: AnswerRules, helpers: Collection[Role],
    command_for: Callable[[list[str]], str],
) -> dict[TestsBeside, list[Path]]:
    """Returns the sources by their tests. A class has none beside it. `command_for` writes the
    call with some tests named."""
    if any(path.is_dir() for path in sources):
        return {}
    groups: dict[TestsBeside, list[Path]] = {}
    for source in sources:
        tests = tests_beside(source, answers, Role.BRUTE in helpers, Role.CHECKER in helpers)
        if not tests.taken:
            raise _no_tests_error(source, tests, command_for)
        groups.setdefault(tests, []).append(source)
    return groups


def with_account_of_others(
    found: FoundTests, tests: TestsBeside, sources: list[Path]
) -> FoundTests:
    """Adds the tests beside the sources that were left out, and warns of those that are none."""
    names = name_list([str(source) for source in sources])
    not_judged = f"{names} {'is' if len(sources) == 1 else 'are'} not judged on"
    if tests.unanswered:
        warn(f"{not_judged} {name_list(list(tests.unanswered))}, as no answer was found")
    if tests.of_other_letters:
        warn(f"{not_judged} {name_list(list(tests.of_other_letters))}, taken for another problem's"
             " by the first letter")
    left_out = [*found.left_out, *tests.unpaired]
    if tests.left_out:
        left_out.append(LeftOut(f"{not_judged} {name_list(list(tests.left_out))}", tests.left_out))
    remark = printable(name_list([test.name for test in found.tests], TESTS_NAMED))
    return replace(found, remarks=[f"tests: {remark}", *found.remarks], left_out=left_out)
