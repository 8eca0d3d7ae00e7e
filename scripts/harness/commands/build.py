"""The `build` command: builds solutions and checkers into build/<folder>/."""
from argparse import ArgumentParser, Namespace

from ..base.ownership import write_marked_file
from ..base.parallel import in_order
from ..build import build_main, build_tool
from ..call.flags import add_problems
from ..problem import Problem, find_problems

SUMMARY = "build solutions and checkers"


def publish(problem: Problem) -> None:
    """Leaves build/<folder>/main and build/<folder>/checker, for other tools to call."""
    programs = {"main": build_main(problem).path}
    if problem.has_checker:
        programs["checker"] = build_tool(problem.folder / "checker.c")
    for name, program in programs.items():
        write_marked_file(problem.build_folder / name, program.read_bytes(), executable=True)


def add_arguments(parser: ArgumentParser) -> None:
    add_problems(parser)


def main(args: Namespace) -> int:
    list(in_order(publish, find_problems(args.problems)))
    return 0
