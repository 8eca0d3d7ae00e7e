"""The `gen` command: prints an input from one of a problem's generators."""
import sys
from argparse import ArgumentParser, Namespace
from random import Random

from ..base.verdict import JudgeError
from ..call.flags import add_problem
from ..problem import Problem, find_problem
from ..reader import Illegal
from ..suite.fixed import nearest_size, varied_kinds

SUMMARY = "print a legal input"
DEFAULT_SIZE = 6


def add_arguments(parser: ArgumentParser) -> None:
    add_problem(parser)
    parser.add_argument("--seed", type=int, metavar="N", default=1, help="default: 1")
    parser.add_argument("--size", type=int, metavar="N", help="jobs, teams, hikers and so on")
    parser.add_argument("--kind", metavar="NAME", help="a generator (default: the seed picks one)")


def _check_size(problem: Problem, size: int) -> None:
    sizes = problem.cases_module.SIZES
    if size in sizes:
        return
    error = f"--size must be from {sizes[0]} to {sizes[-1]} for {problem.label}"
    for mirror in problem.mirrors:
        if size in mirror.cases_module.SIZES:
            raise JudgeError(f"{error}; the mirror {mirror.address} allows {size}")
    raise JudgeError(error)


def main(args: Namespace) -> int:
    problem, size, kind = find_problem(args.problem), args.size, args.kind
    if size is None:
        size = nearest_size(problem, DEFAULT_SIZE)
    _check_size(problem, size)
    if kind is None:
        kind = Random(args.seed).choice(varied_kinds(problem))
    if kind not in problem.generators:
        kinds = ", ".join(problem.generators)
        raise JudgeError(f"--kind must be one of {kinds} for {problem.label}")
    text = problem.generate(kind, size, args.seed)
    try:
        problem.parse(text)
    except Illegal as illegal:
        raise JudgeError(f"the generator {kind} made an illegal input: {illegal}") from illegal
    sys.stdout.write(text)
    return 0
