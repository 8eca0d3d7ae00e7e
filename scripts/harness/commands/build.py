"""The `build` command."""
from argparse import ArgumentParser, Namespace

from ..build import build_problems
from ..problem import find_problems
from ._options import add_problems

SUMMARY = "build solutions and checkers"


def add_arguments(parser: ArgumentParser) -> None:
    add_problems(parser)


def main(args: Namespace) -> int:
    build_problems(find_problems(args.problems))
    return 0
