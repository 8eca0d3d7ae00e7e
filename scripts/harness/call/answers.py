"""Keeps the tests of a custom problem that can be judged, and says where their answers are."""
from __future__ import annotations

import os
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import NoReturn

from ..base.messages import warn
from ..base.paths import display_path
from ..base.text import name_list, plural, printable
from ..base.verdict import JudgeError, Verdict
from ..judging.custom_checker import CustomChecker
from ..launcher.launchers import Launchers
from ..problem.custom import CustomProblem
from ..suite.answer_files import ASK_FOR_ANSWERS, RULE, AnswerRules, glob_for
from ..suite.given import load_case
from ..suite.test_directory import FoundTests, TestFiles

MOST_PATTERNS = 3


def _patterns_for(answers: list[Path], named: Path | None) -> str:
    """Describes the files as a shell would find them, as in p/output/*.out."""
    patterns = dict.fromkeys(
        path if path == named else path.parent / glob_for(path) for path in answers
    )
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


def _own_output_error(test: TestFiles, command_for: Callable[[TestFiles], str]) -> JudgeError:
    assert test.own_output
    return JudgeError(
        f"{display_path(test.own_output)} may be the program's own output, so {test.name} has no"
        " answer", [f"If it is the right answer: {command_for(test)}"],
    )


def _refuse_without_answers(tests: list[TestFiles], rules: AnswerRules) -> NoReturn:
    if rules.place is not None:
        raise JudgeError(f"--answers gives no file that is named as {tests[0].name} is, but for"
                         " its extension and words such as in and out")
    raise JudgeError(f"no answer file found for {tests[0].name}; {RULE}. Otherwise"
                     f" {ASK_FOR_ANSWERS}. Or give a brute force or a checker")


def _with_unanswered(found: FoundTests, problem: CustomProblem) -> FoundTests:
    """Keeps the inputs that have no answer only if the checker can do without one."""
    answered = [test for test in found.tests if test.answer]
    unanswered = [test for test in found.tests if not test.answer]
    missing = f"no answer file found for {name_list([test.name for test in unanswered])}"
    inputs, remedy = plural(len(unanswered), "input"), ASK_FOR_ANSWERS
    outputs = [display_path(test.own_output) for test in unanswered if test.own_output]
    if outputs:
        remedy = f"{outputs[0]} may be the program's own output, unless --answers names it"
    if _judges_without_answer(problem, answered[0]):
        warn(f"{missing}, so the checker's ANSWER is empty; {remedy}")
        return found.with_remarks(f"{inputs} with no answer")
    warn(f"{missing}, so {inputs} went unjudged; {remedy}")
    found = found.with_remarks(f"{inputs} with no answer not judged")
    left_out = found.left_out + found.left_out_for_want_of_answers
    return replace(found, tests=answered, left_out=left_out)


def with_answers(
    found: FoundTests, problem: CustomProblem, rules: AnswerRules,
    command_for: Callable[[TestFiles], str],
) -> FoundTests:
    """Returns the tests that can be judged, with remarks on their answers. `command_for` writes the
    call that takes a program's own output for a test's answer."""
    answers = [test.answer for test in found.tests if test.answer]
    if rules.file and rules.file not in answers:
        raise JudgeError(f"--answers names {display_path(rules.file)}, which goes with no input"
                         " here; name just its input")
    if problem.brute:
        return found.with_remarks(f"answers: {problem.brute.name}")
    if not answers:
        if problem.checker and rules.place is None:  # it is refused later if it needs them
            return found.with_remarks("answers: none")
        for test in found.tests:
            if test.own_output:
                raise _own_output_error(test, command_for)
        _refuse_without_answers(found.tests, rules)
    problem.has_answers = True
    found = found.with_remarks(f"answers: {_patterns_for(answers, rules.file)}")
    if len(answers) < len(found.tests):
        return _with_unanswered(found, problem)
    return found
