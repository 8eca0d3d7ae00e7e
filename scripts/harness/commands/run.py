"""The `run` command. No limits and no validation: main.c solves more than the statement asks."""
from __future__ import annotations

import resource
import signal
import subprocess
import sys
import tempfile
from argparse import ArgumentParser, Namespace
from contextlib import suppress
from pathlib import Path

from ..judging import Judge, Result, Solution, file_names, how_it_ended
from ..launcher import Launchers, why_unstarted
from ..own_files import names_opened_by
from ..problem import Problem, find_problem
from ..submission import Sanitize
from ..suite import Case
from ..terminal import note
from ..text import decode, encode
from ..verdict import JudgeError, Verdict
from ._options import add_input, add_problem, add_submission, read_input, submission_from

SUMMARY = "solve an input with main.c, or with your solution"


def add_arguments(parser: ArgumentParser) -> None:
    add_problem(parser)
    add_input(parser)
    add_submission(parser, Sanitize.LATER)


def _allow_stack(kib: int) -> None:
    """As much as when it is judged. The program inherits it."""
    soft, hard = resource.getrlimit(resource.RLIMIT_STACK)
    wanted = kib * 1024 if hard == resource.RLIM_INFINITY else min(kib * 1024, hard)
    if soft != resource.RLIM_INFINITY and soft < wanted:
        with suppress(ValueError):  # macOS may refuse
            resource.setrlimit(resource.RLIMIT_STACK, (wanted, hard))


def _run_in_the_open(problem: Problem, solution: Solution, data: bytes) -> int:
    """With the user's own stdout and stderr. Returns the exit status, or minus the signal."""
    input_file, output_file = file_names(problem, solution)
    _allow_stack(solution.limits.memory_kib)
    with tempfile.TemporaryDirectory() as folder:  # so that no stray file is taken for the input
        if input_file:
            Path(folder, input_file).write_bytes(data)
        try:
            command = solution.command or [solution.program]
            code = subprocess.run(command, input=b"" if input_file else data, cwd=folder).returncode
        except OSError as error:
            raise JudgeError(why_unstarted(solution.program, error.errno or 0)) from error
        if Path(folder, output_file).is_file():
            sys.stdout.buffer.write(Path(folder, output_file).read_bytes())
        elif output_file:
            note(f"note: the program did not write {output_file}")
    sys.stdout.flush()
    return code


def main(args: Namespace) -> int:
    problem, submission = find_problem(args.problem), submission_from(args)
    data = read_input(problem, args.input)
    if args.source:  # main.c reads any editor's file itself
        data = encode(decode(data))
    solution = submission.build(problem)
    code = _run_in_the_open(problem, solution, data)
    if code == -signal.SIGPIPE:
        return 1
    finding = ""
    if solution.findings_fail or (code < 0 and args.source):
        result = Result(Case("input", decode(data)), Verdict.RE if code else Verdict.AC, "")
        solution = submission.with_sanitizers(problem, solution)
        with Launchers() as launchers:
            finding = Judge(problem, launchers).finding(solution, result)
    if finding or code < 0 or (code and args.source):
        note("RE: " + ": ".join(filter(None, [how_it_ended(code) if code else "", finding])))
    names = args.source and not any(file_names(problem, solution)) and names_opened_by(args.source)
    if names:
        note(f"note: the source opens files by name. If it needs them, add --file-names {names}")
    return 1 if code or finding else 0
