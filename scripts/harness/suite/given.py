"""Reads a user's input into a case, and validates it if the problem has a validator."""
from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from ..base.messages import note, warn
from ..base.text import decode, encode, read_text
from ..problem import Problem
from ..problem.base import BaseProblem
from ..reader import Illegal, Reader
from .fixed import Case
from .test_directory import TestFiles


def _allows(problem: Problem, text: str, lenient: bool = False) -> bool:
    try:
        problem.parse(text, lenient)
    except Illegal:
        return False
    return True


def _remedy(problem: Problem, text: str) -> str:
    for mirror in problem.mirrors:
        if _allows(mirror, text):
            return f"; the mirror {mirror.code} allows it: give {mirror.address} as the problem"
    if _allows(problem, text, lenient=True):
        return "; with --lenient it is judged all the same, if the checker can"
    return ""


def case_from(problem: Problem, name: str, data: bytes, lenient: bool) -> Case:
    """Validates an input, and returns it as a case with its own spacing. Raises Illegal."""
    text = decode(data)
    reader = Reader(text, lenient)
    try:
        parsed = problem.read(reader)
    except Illegal as illegal:
        raise Illegal(f"illegal input: {illegal}{_remedy(problem, text)}") from illegal
    for rule in reader.broken.values():
        warn(f"{name} breaks a rule of the statement: {rule}")
    usual = problem.cases_module.render(parsed)
    return Case(name, text, lenient=bool(reader.broken), canonical="" if usual == text else usual)


def _in_mirror_format(problem: Problem, case: Case) -> Case:
    """Rewrites the case in the mirror's row format, which its solutions may rely on."""
    if not problem.code or case.canonical_text.split() == case.text.split():
        return case
    parsed = problem.parse(case.text, case.lenient)
    if Problem(problem.folder).cases_module.render(parsed) == case.canonical_text:
        return case
    note(f"{case.name} is given to the program in the row form of {problem.code}")
    return replace(case, text=case.canonical_text, canonical="")


def checked_case(problem: Problem, name: str, data: bytes, lenient: bool) -> Case:
    """Returns the input as the program is to get it, or a case with a fault if it is illegal."""
    try:
        return _in_mirror_format(problem, case_from(problem, name, data, lenient))
    except Illegal as illegal:
        return Case(name, "", fault=str(illegal))


def load_case(problem: BaseProblem, lenient: bool, test: TestFiles) -> Case:
    """Reads a test's files. A problem folder has its own answers, so it gets no answer file."""
    data = test.input.read_bytes() if isinstance(test.input, Path) else test.input
    if isinstance(problem, Problem):
        case = checked_case(problem, test.name, data, lenient)
    else:
        answer = read_text(test.answer) if test.answer else None
        case = Case(test.name, decode(data), answer, answer_file=test.answer)
    if not isinstance(test.input, Path):
        return case
    if encode(case.text) == data:
        return replace(case, input_file=test.input)
    has_crlf = b"\r\n" in data and case.text == decode(data)  # and no mirror's row format
    return replace(case, crlf_file=test.input) if has_crlf else case
