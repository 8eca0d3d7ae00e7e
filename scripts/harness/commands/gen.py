"""The `gen` command: prints an input from one of a problem's generators."""
import sys
from argparse import ArgumentParser, Namespace
from random import Random

from ..base.verdict import JudgeError
from ..problem import find_problem
from ..reader import Illegal
from ..suite.fixed import nearest_size, varied_kinds
from ._options import add_problem

SUMMARY = "print a legal input"
DEFAULT_SIZE = 6


def add_arguments(parser: ArgumentParser) -> None:
    add_problem(parser)
    parser.add_argument("--seed", type=int, metavar="N", default=1, help="default: 1")
    parser.add_argument("--size", type=int, metavar="N", help="jobs, teams, hikers and so on")
    parser.add_argument("--kind", metavar="NAME", help="a generator (default: the seed picks one)")


def main(args: Namespace) -> int:
    problem = find_problem(args.problem)
    sizes, kinds = problem.cases_module.SIZES, list(problem.generators)
    size = nearest_size(problem, DEFAULT_SIZE) if args.size is None else args.size
    if size not in sizes:
        larger = [each.address for each in problem.mirrors if size in each.cases_module.SIZES]
        raise JudgeError(
            f"--size must be from {sizes[0]} to {sizes[-1]} for {problem.label}"
            + (f"; the mirror {larger[0]} allows {size}" if larger else "")
        )
    if args.kind is not None and args.kind not in kinds:
        raise JudgeError(f"--kind must be one of {', '.join(kinds)} for {problem.label}")
    kind = args.kind or Random(args.seed).choice(varied_kinds(problem))
    text = problem.generate(kind, size, args.seed)
    try:
        problem.parse(text)
    except Illegal as illegal:
        raise JudgeError(f"the generator {kind} made an illegal input: {illegal}") from illegal
    sys.stdout.write(text)
    return 0
