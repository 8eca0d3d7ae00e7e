"""The `run` command: runs a solution on one input, with no limits and no validation."""
from __future__ import annotations

import os
import resource
import signal
import subprocess
import sys
import tempfile
from argparse import ArgumentParser, Namespace
from contextlib import suppress
from pathlib import Path

from ..base.messages import note
from ..base.paths import user_path
from ..base.text import decode, encode
from ..base.verdict import JudgeError
from ..call.arguments import split_source
from ..call.flags import add_source, add_submission, read_argument, read_input, submission_from
from ..diagnosis.facts import Facts
from ..diagnosis.failure import facts_of_run
from ..diagnosis.opened_files import UNKNOWN_NAMES, compiled_code, file_names_flag, names_opened_in
from ..diagnosis.remarks import Remark, choose_remarks
from ..diagnosis.wording import Wording
from ..judging.evaluation import start_evaluation
from ..judging.referee import file_names
from ..launcher.launchers import Launchers
from ..launcher.process import explain_start_failure
from ..launcher.running import STREAMS, Solution, describe_exit
from ..problem import find_problem
from ..problem.base import BaseProblem
from ..problem.custom import CustomProblem
from ..problem.names import names_a_problem
from ..submission import VariantUse
from ..suite.fixed import Case
from ._report import labelled

SUMMARY = "solve an input with main.c, or with your solution"


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "names", metavar="ARGUMENT", nargs="*",
        help="a PROBLEM or a source or both, and then the INPUT; - is stdin (default: the"
             " problem's first sample, or else stdin)",
    )
    add_source(parser)
    add_submission(parser, VariantUse.EXPLAIN)


def _is_an_input(name: str) -> bool:
    if names_a_problem(name):
        return False
    return name == "-" or "." in name or os.path.lexists(user_path(name))


def _problem_and_input(source: Path | None, names: list[str]) -> tuple[BaseProblem, bytes]:
    """Returns the problem and the input's bytes. An empty PROBLEM, as make gives it, is none."""
    if len(names) > 2:
        raise JudgeError(f"run takes one input, and has no use for {names[-1]}")
    if source and len(names) == 1 and _is_an_input(names[0]):
        names = ["", *names]
    query, name = next(iter(names), ""), next(iter(names[1:]), None)
    if source and not query:
        return CustomProblem(source), read_argument(name or "-")
    problem = find_problem(query)
    return problem, read_input(problem, name)


def _allow_stack(kib: int) -> None:
    """Raises this process's stack limit to that of a judged run, for the program to inherit."""
    soft, hard = resource.getrlimit(resource.RLIMIT_STACK)
    wanted = kib * 1024
    if hard != resource.RLIM_INFINITY:
        wanted = min(wanted, hard)
    if 0 <= soft < wanted:  # Linux's "unlimited" is -1
        with suppress(ValueError):  # macOS may refuse
            resource.setrlimit(resource.RLIMIT_STACK, (wanted, hard))


def _run_unmeasured(problem: BaseProblem, solution: Solution, data: bytes) -> int:
    """Runs the solution with the user's stdout and stderr. Returns its exit status, or minus the
    signal."""
    input_file, output_file = file_names(problem, solution)
    assert solution.source
    opened_input, _ = names_opened_in(compiled_code(solution.source)) or STREAMS
    if opened_input == UNKNOWN_NAMES[0]:
        opened_input = ""
    _allow_stack(solution.limits.memory_kib)
    # In a folder of its own, no stray file is taken for the input.
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryFile() as stdin:
        for name, content in solution.program.files.items():
            Path(folder, name).write_bytes(content)
        if input_file:
            Path(folder, input_file).write_bytes(data)
        else:
            stdin.write(data)  # a file and no pipe, as in `test`, so that fstat and mmap work
            stdin.seek(0)
        given = {*os.listdir(folder), output_file}
        try:
            code = subprocess.run(solution.program.argv, stdin=stdin, cwd=folder).returncode
        except OSError as error:
            assert error.errno
            cause = explain_start_failure(solution.program.path, error.errno)
            raise JudgeError(cause) from error
        if Path(folder, output_file).is_file():
            sys.stdout.buffer.write(Path(folder, output_file).read_bytes())
        elif output_file:
            note(f"the program did not write {output_file}")
        for name in sorted(set(os.listdir(folder)) - given):
            flag = file_names_flag((input_file or opened_input, name))
            note(f"the program wrote {name} in a scratch folder. To see it, add {flag}")
    sys.stdout.flush()
    return code


def _explain(problem: BaseProblem, facts: Facts, is_users_source: bool) -> None:
    code, wording = facts.failure.code, Wording(facts, problem)
    reasons = []
    if code < 0 or (code > 0 and is_users_source):  # main.c has said why it refuses an input
        reasons.append(describe_exit(code))
    if facts.finding:
        reasons.append(wording.sanitizers())
    if reasons:
        print("RE: " + ": ".join(reasons), file=sys.stderr)
    remarks = [remark for remark in choose_remarks(facts) if remark is not Remark.SANITIZERS]
    for line in wording.lines(remarks):
        print(labelled([line]), file=sys.stderr)


def main(args: Namespace) -> int:
    source, names = split_source("run", args.source, args.names)
    submission = submission_from(args, source)
    problem, data = _problem_and_input(source, names)
    if source:  # main.c reads any editor's file itself
        data = encode(decode(data))
    with Launchers() as launchers:
        evaluation = start_evaluation(problem, submission, launchers)
        code = _run_unmeasured(problem, evaluation.solution, data)
        if code == -signal.SIGPIPE:
            return 1
        facts = facts_of_run(evaluation, Case("input", decode(data)), code)
    _explain(problem, facts, bool(source))
    if code != 0 or facts.finding:
        return 1
    return 0
