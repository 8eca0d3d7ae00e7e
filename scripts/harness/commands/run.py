"""The `run` command. No limits and no validation: main.c solves more than the statement asks."""
import subprocess
import tempfile
from argparse import ArgumentParser, Namespace

from ..build import build_main
from ..problem import find_problem
from ._options import add_input, add_problem, read_input

SUMMARY = "solve an input with main.c"


def add_arguments(parser: ArgumentParser) -> None:
    add_problem(parser)
    add_input(parser)


def main(args: Namespace) -> int:
    problem = find_problem(args.problem)
    program = build_main(problem).path
    data = read_input(problem, args.input)
    with tempfile.TemporaryDirectory() as empty:  # so that no stray file is taken for the input
        status = subprocess.run([program], input=data, cwd=empty).returncode
    return 0 if status == 0 else 1
