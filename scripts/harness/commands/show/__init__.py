"""The `show` command: an input drawn with main.c's answer, or with anyone's."""
from __future__ import annotations

import re
import shutil
from argparse import ArgumentParser, Namespace
from pathlib import Path

from ...base.paths import user_path
from ...base.text import decode
from ...base.verdict import JudgeError, Verdict, exit_status
from ...call.flags import add_input, add_lenient, add_problem, read_argument, read_input
from ...judging.folder_referee import FolderReferee
from ...launcher.launchers import Launchers
from ...picture import Picture
from ...problem import Problem, find_problem
from ...reader import Illegal, Reader
from ...suite.fixed import Case
from ...suite.given import case_from
from .draw_svg import draw_svg
from .draw_text import draw_text

SUMMARY = "draw a schedule"
PICTURE_OR_NOTHING = re.compile(rb"(\xef\xbb\xbf)?\s*(<[?!][^>]*>\s*)*<svg\b|\Z")


def make_picture(problem: Problem, case: Case, output: bytes | None) -> tuple[Picture, Verdict]:
    """Draws main.c's answer, or the output given, and returns the picture and the verdict."""
    if not hasattr(problem.cases_module, "picture"):
        raise JudgeError(f"the cases.py of {problem.name} defines no picture")
    parsed = problem.parse(case.text, case.lenient)
    with Launchers() as launchers:
        referee = FolderReferee(problem, launchers)
        if output is None:
            answer = Reader(referee.main_output(case), case.lenient)
            return problem.cases_module.picture(parsed, answer), Verdict.AC
        verdict, message = referee.check(case, output)
    try:
        picture = problem.cases_module.picture(parsed, Reader(decode(output)))
    except Illegal as illegal:
        picture = Picture(notes=[f"The output cannot be drawn: {illegal}"])
    picture.notes.append(f"{verdict.value}: {message}")
    return picture, verdict


def add_arguments(parser: ArgumentParser) -> None:
    add_problem(parser)
    add_input(parser)
    parser.add_argument("output", metavar="OUTPUT", nargs="?", help="default: main.c's answer")
    parser.add_argument("--svg", type=user_path, metavar="FILE", help="write SVG instead")
    add_lenient(parser)


def _refuse_to_overwrite(path: Path) -> None:
    if not path.is_file():
        return
    with path.open("rb") as file:
        if not PICTURE_OR_NOTHING.match(file.read(4096)):
            raise JudgeError(f"--svg would overwrite {path}, which is no SVG picture")


def main(args: Namespace) -> int:
    problem, output = find_problem(args.problem), None
    data = read_input(problem, args.input)
    try:
        case = case_from(problem, args.input or "the sample", data, args.lenient)
    except Illegal as illegal:
        raise JudgeError(str(illegal)) from illegal
    if args.output is not None:
        output = read_argument(args.output)
    picture, verdict = make_picture(problem, case, output)
    if args.svg:
        _refuse_to_overwrite(args.svg)
        args.svg.parent.mkdir(parents=True, exist_ok=True)
        args.svg.write_bytes(draw_svg(picture, problem.title).encode())
    else:
        print(draw_text(picture, shutil.get_terminal_size().columns))
    return exit_status([verdict])
