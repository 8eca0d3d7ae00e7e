"""Chooses the kind of problem from the arguments of `test` and `stress`."""
from __future__ import annotations

from argparse import Namespace
from dataclasses import replace

from ..base.paths import user_path
from ..base.terminal import note
from ..base.text import decode, read_text
from ..base.verdict import JudgeError
from ..problem import Problem, find_problems
from ..problem.base import BaseProblem
from ..problem.names import matches
from ..problem.custom import DEFAULT_LIMITS, CustomProblem
from ..suite.test_directory import KNOWN_LAYOUTS, answer_to, inputs_named, natural_order
from ..suite.fixed import Case
from ..suite.given import checked_case
from ._options import read_argument


def _sort_out_inputs(args: Namespace) -> None:
    """One --input may have many words, as from tests/*.in. The last may be the PROBLEM instead."""
    names = []
    for words in args.inputs:
        last = words[-1]
        if words[1:] and not args.problems:
            if len(matches(last)) == 1 or not user_path(last).exists():
                args.problems = [words.pop()]
        names += sorted(words, key=natural_order)
    args.inputs = inputs_named(names)


def _refuse_what_cannot_apply(args: Namespace) -> None:
    has_helper, has_tolerance = args.brute or args.checker, args.tolerance is not None
    is_own = has_helper or (args.source and not args.problems)
    mistakes = [
        (args.problems and (has_helper or has_tolerance),
         "a PROBLEM has its own answers, so it takes no --brute, --checker or --tolerance"),
        (args.gen and not has_helper and len(args.problems) != 1,
         "--gen needs --brute FILE, or one PROBLEM (with make: BRUTE=... or P=...)"),
        (args.gen_args is not None and not args.gen, "--gen-args needs --gen FILE"),
        (is_own and not (has_helper or args.inputs),
         "--source needs a PROBLEM, or --input with a folder of tests; `stress` also takes --brute"
         " and --gen (with make: P=..., IN=..., or BRUTE=... GEN=...)"),
        (is_own and not args.source, "name the solution with --source FILE (with make: SRC=...)"),
        (is_own and not (args.gen or args.inputs),
         "there are no inputs: add --gen FILE to `stress`, or --input (with make: GEN= or IN=)"),
        (args.inputs and not is_own and len(args.problems) != 1,
         "--input needs one PROBLEM, or a --source to judge (with make: P=... or SRC=...)"),
        (has_tolerance and (args.checker or not is_own),
         "--tolerance is for comparing a --source with right outputs, with no --checker"),
        (args.max_size and (is_own or args.gen), "--max-size cannot bound inputs of your own"),
        (args.lenient and is_own, "--lenient is for a PROBLEM, as nothing else has rules to break"),
        (args.lenient and not (args.inputs or args.gen),
         "--lenient is for an input of your own: add --input FILE"),
    ]
    for is_made, message in mistakes:
        if is_made:
            raise JudgeError(message)


def problems_from(args: Namespace) -> list[BaseProblem]:
    """Returns the problems to judge on, and leaves `args.inputs` as a plain list of files."""
    _sort_out_inputs(args)
    _refuse_what_cannot_apply(args)
    if args.problems or not args.source:
        return [*find_problems(args.problems)]
    return [CustomProblem(
        args.source, args.brute, args.checker, args.tolerance or 0,
        args.limit_seconds or DEFAULT_LIMITS.seconds, args.file_names,
    )]


def given_cases(problem: BaseProblem, args: Namespace) -> list[Case]:
    if isinstance(problem, Problem):
        return [checked_case(problem, n, read_argument(n), args.lenient) for n in args.inputs]
    cases = [Case(name, decode(read_argument(name))) for name in args.inputs]
    if args.brute:
        return cases
    cases = [
        replace(case, answer=read_text(answer)) if (answer := answer_to(case.name)) else case
        for case in cases
    ]
    answered = [case for case in cases if case.answer is not None]
    if not (answered or problem.has_checker):
        raise JudgeError(f"no answer file found for {cases[0].name}; {KNOWN_LAYOUTS}. Or name a"
                         " PROBLEM, a --brute or a --checker")
    effect = "the checker's ANSWER is empty" if problem.has_checker else "it is not judged"
    for case in cases if answered else []:
        if case.answer is None:
            note(f"warning: no answer file found for {case.name}, so {effect}")
    return cases if problem.has_checker else answered
