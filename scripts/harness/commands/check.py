"""The `check` command: judges one output for one input."""
from argparse import ArgumentParser, Namespace

from ..base.terminal import paint_verdict
from ..base.verdict import JudgeError, Verdict, exit_status
from ..call.flags import add_lenient, add_problem, read_argument
from ..judging.folder_referee import FolderReferee
from ..launcher.launchers import Launchers
from ..problem import find_problem
from ..reader import Illegal
from ..suite.given import case_from

SUMMARY = "judge one output"


def add_arguments(parser: ArgumentParser) -> None:
    add_problem(parser)
    parser.add_argument("input", metavar="INPUT", help="- is stdin")
    parser.add_argument("output", metavar="OUTPUT", help="- is stdin")
    add_lenient(parser)


def main(args: Namespace) -> int:
    problem = find_problem(args.problem)
    if args.input == args.output == "-":
        raise JudgeError("INPUT and OUTPUT cannot both be stdin")
    data, output = read_argument(args.input), read_argument(args.output)
    try:
        case = case_from(problem, args.input, data, args.lenient)
    except Illegal as illegal:
        verdict, message = Verdict.FAIL, str(illegal)
    else:
        with Launchers() as launchers:
            verdict, message = FolderReferee(problem, launchers).check(case, output)
    print(f"{paint_verdict(verdict)}: {message}")
    return exit_status([verdict])
