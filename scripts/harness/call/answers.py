"""Keeps the tests of a custom problem that can be judged, and says where their answers are."""
from __future__ import annotations

import os
from dataclasses import replace
from pathlib import Path

from ..base.messages import warn
from ..base.paths import display_path
from ..base.text import name_list, plural, printable
from ..base.verdict import JudgeError, Verdict
from ..judging.custom_checker import CustomChecker
from ..launcher.launchers import Launchers
from ..problem.custom import CustomProblem
from ..suite.answer_files import ASK_FOR_ANSWERS, RULE, glob_for
from ..suite.given import load_case
from ..suite.test_directory import FoundTests, TestFiles

MOST_PATTERNS = 3


def _patterns_for(answers: list[Path]) -> str:
    """Describes the files as a shell would find them, as in p/output/*.out."""
    patterns = dict.fromkeys(path.parent / glob_for(path) for path in answers)
    if len(patterns) > MOST_PATTERNS:
        top = Path(os.path.commonpath([path.parent for path in answers]))
        if any(path.parent != top for path in answers):
            top /= "**"
        patterns = dict.fromkeys(top / pattern.name for pattern in patterns)
    return printable(name_list([display_path(pattern) for pattern in patterns], MOST_PATTERNS))


def _judges_without_answer(problem: CustomProblem, answered: TestFiles) -> bool:
    if not problem.checker:
        return False
    case = load_case(problem, False, answered)
    with Launchers() as launchers:
        checker = CustomChecker(problem.checker, launchers, problem.protocol)
        return checker.verdicts_with_trial_answers(case, case.answer_bytes) == {Verdict.AC}


def with_answers(
    found: FoundTests, problem: CustomProblem, answers: Path | str | None
) -> FoundTests:
    """Returns the tests that can be judged, with remarks on their answers."""
    tests = found.tests
    if problem.brute:
        return found.with_remarks(f"answers: {problem.brute.name}")
    answered = [test for test in tests if test.answer]
    if not answered:
        if answers is not None:
            raise JudgeError(f"--answers gives no file that is named as {tests[0].name} is, but for"
                             " its extension and words such as in and out")
        if problem.checker:  # it is refused later if it needs them
            return found.with_remarks("answers: none")
        raise JudgeError(f"no answer file found for {tests[0].name}; {RULE}. Otherwise"
                         f" {ASK_FOR_ANSWERS}. Or give a brute force or a checker")
    problem.has_answers = True
    patterns = _patterns_for([test.answer for test in tests if test.answer])
    found = found.with_remarks(f"answers: {patterns}")
    unanswered = [test.name for test in tests if not test.answer]
    if not unanswered:
        return found
    missing = f"no answer file found for {name_list(unanswered)}"
    inputs = plural(len(unanswered), "input")
    if _judges_without_answer(problem, answered[0]):
        warn(f"{missing}, so the checker's ANSWER is empty; {ASK_FOR_ANSWERS}")
        return found.with_remarks(f"{inputs} with no answer")
    warn(f"{missing}, so {inputs} went unjudged; {ASK_FOR_ANSWERS}")
    found = found.with_remarks(f"{inputs} with no answer not judged")
    left_out = found.left_out + found.left_out_for_want_of_answers
    return replace(found, tests=answered, left_out=left_out)
