"""The commands that take one step: list, run, check, gen."""
from __future__ import annotations

import subprocess
import sys
import tempfile
from pathlib import Path
from random import Random

from .build import build_main
from .judging import Judge
from .launcher import Launchers
from .limits import format_kib
from .problem import Problem
from .reader import Illegal
from .suite import Case, nearest_size, sample_paths
from .terminal import paint_verdict, table
from .text import decode
from .verdict import JudgeError, Verdict, exit_status

DEFAULT_SIZE = 6


def read_argument(name: str) -> bytes:
    return sys.stdin.buffer.read() if name == "-" else Path(name).read_bytes()


def read_input(problem: Problem, name: str | None) -> bytes:
    return sample_paths(problem)[0].read_bytes() if name is None else read_argument(name)


def list_problems(problems: list[Problem]) -> int:
    rows = [["problem", "time", "memory", "limits from", "judges"]]
    for problem in problems:
        limits = [f"{problem.limits.seconds:g} s", format_kib(problem.limits.memory_kib)]
        rows.append([problem.name, *limits, problem.limits_from, problem.judges])
    print(table(rows, text_columns=5))
    return 0


def run(problem: Problem, input_name: str | None) -> int:
    """No limits and no validation: main.c solves more than the statement promises."""
    program = build_main(problem).path
    data = read_input(problem, input_name)
    with tempfile.TemporaryDirectory() as empty:  # so that no stray file is taken for the input
        status = subprocess.run([program], input=data, cwd=empty).returncode
    return 0 if status == 0 else 1


def check(problem: Problem, input_name: str, output_name: str) -> int:
    if input_name == output_name == "-":
        raise JudgeError("INPUT and OUTPUT cannot both be stdin")
    text, output = decode(read_argument(input_name)), read_argument(output_name)
    try:
        case = Case(input_name, problem.shape.render(problem.parse(text)))
    except Illegal as illegal:
        verdict, message = Verdict.FAIL, f"illegal input: {illegal}"
    else:
        with Launchers() as launchers:
            verdict, message = Judge(problem, launchers).check(case, output)
    print(f"{paint_verdict(verdict)}: {message}")
    return exit_status([verdict])


def gen(problem: Problem, seed: int, size: int | None, kind: str | None) -> int:
    sizes, kinds = problem.shape.SIZES, list(problem.shape.GENERATORS)
    size = nearest_size(problem, DEFAULT_SIZE) if size is None else size
    if size not in sizes:
        raise JudgeError(f"--size must be from {sizes[0]} to {sizes[-1]} for {problem.name}")
    if kind is not None and kind not in kinds:
        raise JudgeError(f"--kind must be one of {', '.join(kinds)} for {problem.name}")
    kind = kind or Random(seed).choice(kinds)
    text = problem.generate(kind, size, seed)
    try:
        problem.parse(text)
    except Illegal as illegal:
        raise JudgeError(f"the generator {kind} made an illegal input: {illegal}") from illegal
    sys.stdout.write(text)
    return 0
