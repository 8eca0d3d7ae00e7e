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

from ..base.messages import note
from ..base.text import decode, encode
from ..base.verdict import JudgeError
from ..diagnosis.failure import diagnose_run
from ..judging.referee import file_names
from ..judging.evaluation import start_evaluation
from ..launcher.launchers import Launchers, explain_start_failure
from ..launcher.running import Solution, describe_exit
from ..problem import Problem, find_problem
from ..submission import VariantUse
from ..suite.fixed import Case
from ._options import add_input, add_problem, add_submission, read_input, submission_from
from ._report import labelled

SUMMARY = "solve an input with main.c, or with your solution"


def add_arguments(parser: ArgumentParser) -> None:
    add_problem(parser)
    add_input(parser)
    add_submission(parser, VariantUse.EXPLAIN)


def _allow_stack(kib: int) -> None:
    """As much as when it is judged. The program inherits it."""
    soft, hard = resource.getrlimit(resource.RLIMIT_STACK)
    wanted = kib * 1024 if hard == resource.RLIM_INFINITY else min(kib * 1024, hard)
    if soft != resource.RLIM_INFINITY and soft < wanted:
        with suppress(ValueError):  # macOS may refuse
            resource.setrlimit(resource.RLIMIT_STACK, (wanted, hard))


def _run_unmeasured(problem: Problem, solution: Solution, data: bytes) -> int:
    """With the user's own stdout and stderr. Returns the exit status, or minus the signal."""
    input_file, output_file = file_names(problem, solution)
    _allow_stack(solution.limits.memory_kib)
    with tempfile.TemporaryDirectory() as folder:  # so that no stray file is taken for the input
        for name, content in solution.program.files.items():
            Path(folder, name).write_bytes(content)
        if input_file:
            Path(folder, input_file).write_bytes(data)
        try:
            command = solution.program.argv
            code = subprocess.run(command, input=b"" if input_file else data, cwd=folder).returncode
        except OSError as error:
            raise JudgeError(explain_start_failure(solution.program.path, error.errno or 0)) from error
        if Path(folder, output_file).is_file():
            sys.stdout.buffer.write(Path(folder, output_file).read_bytes())
        elif output_file:
            note(f"the program did not write {output_file}")
    sys.stdout.flush()
    return code


def main(args: Namespace) -> int:
    problem, submission = find_problem(args.problem), submission_from(args)
    data = read_input(problem, args.input)
    if args.source:  # main.c reads any editor's file itself
        data = encode(decode(data))
    with Launchers() as launchers:
        evaluation = start_evaluation(problem, submission, launchers)
        code = _run_unmeasured(problem, evaluation.solution, data)
        if code == -signal.SIGPIPE:
            return 1
        finding, remarks = diagnose_run(evaluation, Case("input", decode(data)), code)
    causes = [describe_exit(code)] if code else []
    if finding or code < 0 or (code and args.source):  # main.c has said why it refuses an input
        print("RE: " + ": ".join([*causes, finding] if finding else causes), file=sys.stderr)
    if remarks:
        print(labelled(remarks), file=sys.stderr)
    return 1 if code or finding else 0
