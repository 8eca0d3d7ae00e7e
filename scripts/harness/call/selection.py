"""Works out the problems and the tests that the arguments of `test` and `stress` ask for."""
from __future__ import annotations

import os
from argparse import Namespace
from dataclasses import dataclass
from pathlib import Path

from ..base.messages import note, warn
from ..base.paths import PROBLEMS, ROOT, user_path
from ..base.verdict import JudgeError
from ..launcher.helper import Helper, Role
from ..launcher.running import STREAMS
from ..problem import Problem, find_problem, find_problems
from ..problem.base import BaseProblem, Comparison, Spacing
from ..problem.custom import DEFAULT_LIMITS, CustomProblem
from ..suite.file_types import natural_order
from ..suite.left_out import LeftOut
from ..suite.test_directory import FoundTests, TestFiles
from .answers import tests_for_custom_problem, tests_for_folder
from .next_command import switches


@dataclass(frozen=True)
class Selection:
    problems: list[BaseProblem]
    tests: list[TestFiles]  # those of --input, which take the place of a problem's own cases
    remarks: list[str]  # on those tests and their answers, for the row of the verdict
    left_out: list[LeftOut]
    test_files: list[Path]
    sources_among_tests: list[Path]


def _selection(problems: list[BaseProblem], found: FoundTests, remarks: list[str]) -> Selection:
    return Selection(problems, found.tests, remarks, found.left_out, found.files, found.sources)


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


def _comparison_flags(args: Namespace) -> list[str]:
    tolerance = args.tolerance is not None  # 0 is one too
    return switches(tolerance=tolerance, ignore_case=args.ignore_case, exact=args.exact)


def _refuse_comparison(args: Namespace) -> None:
    flags = _comparison_flags(args)
    if flags:
        raise JudgeError(f"{flags[0]} is for comparing a source with right outputs, with no"
                         " checker")


GEN_NEEDS = "a generator needs a brute force, or one problem (with make: BRUTE=... or P=...)"
UNBOUNDED = "--max-size cannot bound inputs of your own"


def _refuse_other_answers(args: Namespace) -> None:
    flags = switches(brute=args.brute, checker=args.checker) + _comparison_flags(args)
    if flags:
        raise JudgeError(f"{args.problems[0]} has its own answers, so it takes no {flags[0]}")


def _check_for_folders(args: Namespace, names: list[str]) -> None:
    _refuse_comparison(args)
    if args.gen:
        if len(args.problems) != 1:
            raise JudgeError(GEN_NEEDS)
        if args.max_size:
            raise JudgeError(UNBOUNDED)
    elif names:
        if len(args.problems) != 1:
            raise JudgeError(f"to judge {names[0]}, name a source or one of our problems (with"
                             " make: SRC=... or P=...)")
    elif args.lenient:
        raise JudgeError("--lenient is for an input of your own: add --input FILE")


def _check_for_custom_problem(args: Namespace, has_helper: bool) -> None:
    if args.gen and not has_helper:
        raise JudgeError(GEN_NEEDS)
    if not args.source:
        raise JudgeError("name the solution with --source FILE (with make: SRC=...)")
    if not (args.gen or args.inputs):
        raise JudgeError(
            f"to judge {args.source}, name a test directory or one of our problems; `stress` also"
            " takes a generator with a brute force (with make: IN=..., P=..., or GEN=... BRUTE=...)"
        )
    if args.checker:
        _refuse_comparison(args)
    if args.max_size:
        raise JudgeError(UNBOUNDED)
    if args.lenient:
        raise JudgeError("--lenient is for one of our problems, as nothing else has rules to break")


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
        args.brute_overrules,
    )


def _note_if_ours(problems: list[Problem]) -> None:
    """Away from the project, a user may take the verdict for that of their own source."""
    if Path.cwd().is_relative_to(ROOT):
        return
    if any(problem.folder.is_relative_to(PROBLEMS) for problem in problems):
        note("no source is named, so it is our own main.c that is judged")


def select(args: Namespace) -> Selection:
    """Raises JudgeError for arguments that do not go together."""
    _take_problem_from_inputs(args)
    if args.gen_args is not None and not args.gen:
        raise JudgeError("--gen-args needs --gen FILE")
    if args.protocol and not args.checker:
        raise JudgeError("--protocol needs --checker FILE")
    problems = [find_problem(name) for name in args.problems]
    if problems:
        _refuse_other_answers(args)
    has_helper = bool(args.brute or args.checker)
    is_custom = has_helper or (args.source and not problems)
    if args.answers is not None and not (is_custom and args.inputs):
        raise JudgeError("--answers is for judging a source on a test directory alone")
    names = [name for each in args.inputs for name in sorted(each, key=natural_order)]
    if is_custom:
        _check_for_custom_problem(args, has_helper)
        problem = _custom_problem(args)
        return _selection([problem], *tests_for_custom_problem(problem, names, args.answers))
    _check_for_folders(args, names)
    problems = find_problems(args.problems)
    found, remarks = tests_for_folder(names)
    if not args.source:
        _note_if_ours(problems)
    return _selection([*problems], found, remarks)
