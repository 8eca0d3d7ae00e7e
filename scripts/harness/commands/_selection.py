"""Works out the problems and the tests that the arguments of `test` and `stress` ask for."""
from __future__ import annotations

import os
from argparse import Namespace
from pathlib import Path

from ..base.messages import warn
from ..base.paths import user_path
from ..base.text import name_list, plural
from ..base.verdict import JudgeError
from ..problem.base import Comparison, Spacing
from ..problem.custom import DEFAULT_LIMITS, CustomProblem
from ..suite.answer_files import RULE
from ..suite.file_types import natural_order
from ..suite.test_directory import TestFiles, find_tests
from ._misplaced import refuse_sources_as_problems


def _take_problem_from_inputs(args: Namespace) -> None:
    """Moves a PROBLEM that follows the paths of an --input, which swallows it, to its own place."""
    for names in args.inputs:
        if args.problems or len(names) == 1 or names[-1] == "-":
            continue
        last = user_path(names[-1])
        is_problem_folder = os.path.isfile(last / "problem.ini")
        if is_problem_folder:
            warn(f"{last} has a problem.ini, so it is taken as the PROBLEM, and not for its tests;"
                 " put a PROBLEM before --input")
        if is_problem_folder or not os.path.lexists(last):
            args.problems = [names.pop()]


def is_custom(args: Namespace) -> bool:
    """Tells whether the user's own files define the problem."""
    return bool(args.brute or args.checker or (args.source and not args.problems))


def check_arguments(args: Namespace) -> None:
    """Raises JudgeError for flags that do not go together."""
    _take_problem_from_inputs(args)
    refuse_sources_as_problems(args.problems, args)
    has_helper, custom = args.brute or args.checker, is_custom(args)
    flags = {
        "--tolerance": args.tolerance is not None, "--ignore-case": args.ignore_case,
        "--exact": args.exact,
    }
    comparing = next((flag for flag, is_given in flags.items() if is_given), "")
    mistakes = [
        (args.problems and (has_helper or comparing),
         "a PROBLEM has its own answers, so it takes no --brute, --checker or"
         f" {comparing or '--tolerance'}"),
        (args.gen and not has_helper and len(args.problems) != 1,
         "--gen needs --brute FILE, or one PROBLEM (with make: BRUTE=... or P=...)"),
        (args.gen_args is not None and not args.gen, "--gen-args needs --gen FILE"),
        (args.protocol and not args.checker, "--protocol needs --checker FILE"),
        (custom and not (has_helper or args.inputs),
         "--source needs a PROBLEM, or --input with a test directory; `stress` also takes --brute"
         " and --gen (with make: P=..., IN=..., or BRUTE=... GEN=...)"),
        (custom and not args.source, "name the solution with --source FILE (with make: SRC=...)"),
        (custom and not (args.gen or args.inputs),
         "there are no inputs: add --gen FILE to `stress`, or --input (with make: GEN= or IN=)"),
        (args.inputs and not custom and len(args.problems) != 1,
         "--input needs one PROBLEM, or a --source to judge (with make: P=... or SRC=...)"),
        (comparing and (args.checker or not custom),
         f"{comparing} is for comparing a --source with right outputs, with no --checker"),
        (args.max_size and (custom or args.gen), "--max-size cannot bound inputs of your own"),
        (args.lenient and custom, "--lenient is for a PROBLEM, as nothing else has rules to break"),
        (args.lenient and not (args.inputs or args.gen),
         "--lenient is for an input of your own: add --input FILE"),
    ]
    for is_made, message in mistakes:
        if is_made:
            raise JudgeError(message)


def custom_problem(args: Namespace, source: Path) -> CustomProblem:
    spacing = Spacing.EXACT if args.exact else Spacing.IGNORED
    return CustomProblem(
        source, args.brute, args.checker, args.protocol,
        Comparison(args.tolerance or 0, spacing, args.ignore_case),
        args.limit_seconds or DEFAULT_LIMITS.seconds, args.file_names,
    )


def given_tests(args: Namespace) -> tuple[list[TestFiles], str]:
    """Returns the tests of --input that can be judged, and a remark on the others for the row of
    the verdict."""
    names = [name for each in args.inputs for name in sorted(each, key=natural_order)]
    uses_answers = is_custom(args) and not args.brute
    tests = find_tests(names, uses_answers)
    unanswered = [test.name for test in tests if not test.answer]
    if not (uses_answers and unanswered) or (args.checker and len(unanswered) == len(tests)):
        return tests, ""
    if len(unanswered) == len(tests):
        raise JudgeError(f"no answer file found for {tests[0].name}; {RULE}. Or name a PROBLEM,"
                         " a --brute or a --checker")
    not_judged = "it is not judged" if len(unanswered) == 1 else "they are not judged"
    effect = "the checker's ANSWER is empty" if args.checker else not_judged
    warn(f"no answer file found for {name_list(unanswered)}, so {effect}")
    if args.checker:
        return tests, ""
    remark = f"{plural(len(unanswered), 'input')} with no answer not judged"
    return [test for test in tests if test.answer], remark
