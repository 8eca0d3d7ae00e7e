"""Works out the problems and the tests that the arguments of `test` and `stress` ask for."""
from __future__ import annotations

import os
from argparse import Namespace
from dataclasses import dataclass
from pathlib import Path

from ..base.messages import warn
from ..base.paths import user_path
from ..base.verdict import JudgeError
from ..launcher.helper import Helper, Role
from ..launcher.running import STREAMS
from ..problem import find_problems
from ..problem.base import BaseProblem, Comparison, Spacing
from ..problem.custom import DEFAULT_LIMITS, CustomProblem
from ..suite.file_types import natural_order
from ..suite.test_directory import TestFiles
from ._answers import tests_for_custom_problem, tests_for_folder


@dataclass(frozen=True)
class Selection:
    problems: list[BaseProblem]
    tests: list[TestFiles]  # those of --input, which take the place of a problem's own cases
    remarks: list[str]  # on those tests and their answers, for the row of the verdict


def _take_problem_from_inputs(args: Namespace) -> None:
    """Moves a PROBLEM that follows the paths of an --input, which swallows it, to its own place."""
    for names in args.inputs:
        if args.problems:
            return
        if len(names) == 1 or names[-1] == "-":
            continue
        last = user_path(names[-1])
        if os.path.isfile(last / "problem.ini"):
            warn(f"{last} has a problem.ini, so it is taken as the PROBLEM, and not for its tests;"
                 " put a PROBLEM before --input")
            args.problems = [names.pop()]
        elif not os.path.lexists(last):
            args.problems = [names.pop()]


def _comparison_flag(args: Namespace) -> str | None:
    if args.tolerance is not None:
        return "--tolerance"
    if args.ignore_case:
        return "--ignore-case"
    if args.exact:
        return "--exact"
    return None


def _has_own_answers(flag: str) -> JudgeError:
    return JudgeError(f"a PROBLEM has its own answers, so it takes no --brute, --checker or {flag}")


def _nothing_to_compare(flag: str) -> JudgeError:
    return JudgeError(f"{flag} is for comparing a --source with right outputs, with no --checker")


GEN_NEEDS = "--gen needs --brute FILE, or one PROBLEM (with make: BRUTE=... or P=...)"
UNBOUNDED = "--max-size cannot bound inputs of your own"


def _check_for_folders(args: Namespace) -> None:
    comparison = _comparison_flag(args)
    if comparison:
        if args.problems:
            raise _has_own_answers(comparison)
        raise _nothing_to_compare(comparison)
    if args.gen:
        if len(args.problems) != 1:
            raise JudgeError(GEN_NEEDS)
        if args.max_size:
            raise JudgeError(UNBOUNDED)
    elif args.inputs:
        if len(args.problems) != 1:
            raise JudgeError(
                "--input needs one PROBLEM, or a --source to judge (with make: P=... or SRC=...)"
            )
    elif args.lenient:
        raise JudgeError("--lenient is for an input of your own: add --input FILE")


def _check_for_custom_problem(args: Namespace, has_helper: bool) -> None:
    comparison = _comparison_flag(args)
    if args.problems:
        raise _has_own_answers(comparison or "--tolerance")
    if not has_helper:
        if args.gen:
            raise JudgeError(GEN_NEEDS)
        if not args.inputs:
            raise JudgeError(
                "--source needs a PROBLEM, or --input with a test directory; `stress` also takes"
                " --brute and --gen (with make: P=..., IN=..., or BRUTE=... GEN=...)"
            )
    if not args.source:
        raise JudgeError("name the solution with --source FILE (with make: SRC=...)")
    if not (args.gen or args.inputs):
        raise JudgeError(
            "there are no inputs: add --gen FILE to `stress`, or --input (with make: GEN= or IN=)"
        )
    if comparison and args.checker:
        raise _nothing_to_compare(comparison)
    if args.max_size:
        raise JudgeError(UNBOUNDED)
    if args.lenient:
        raise JudgeError("--lenient is for a PROBLEM, as nothing else has rules to break")


def _helper(role: Role, source: Path | None, args: Namespace) -> Helper | None:
    if not source:
        return None
    return Helper(role, source, args.limit_seconds or DEFAULT_LIMITS.seconds)


def _custom_problem(args: Namespace) -> CustomProblem:
    spacing = Spacing.EXACT if args.exact else Spacing.IGNORED
    return CustomProblem(
        args.source, _helper(Role.BRUTE, args.brute, args),
        _helper(Role.CHECKER, args.checker, args), args.protocol,
        Comparison(args.tolerance or 0, spacing, args.ignore_case), args.file_names or STREAMS,
    )


def select(args: Namespace) -> Selection:
    """Raises JudgeError for arguments that do not go together."""
    _take_problem_from_inputs(args)
    if args.gen_args is not None and not args.gen:
        raise JudgeError("--gen-args needs --gen FILE")
    if args.protocol and not args.checker:
        raise JudgeError("--protocol needs --checker FILE")
    has_helper = bool(args.brute or args.checker)
    is_custom = has_helper or (args.source and not args.problems)
    if args.answers is not None and not (is_custom and args.inputs):
        raise JudgeError("--answers is for the tests of --input, with a --source and no PROBLEM")
    names = [name for each in args.inputs for name in sorted(each, key=natural_order)]
    if not is_custom:
        _check_for_folders(args)
        problems = find_problems(args.problems)
        return Selection([*problems], *tests_for_folder(names))
    _check_for_custom_problem(args, has_helper)
    problem = _custom_problem(args)
    return Selection([problem], *tests_for_custom_problem(problem, names, args.answers))
