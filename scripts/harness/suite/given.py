"""Reads a user's input into a case, and validates it if the problem has a validator."""
from __future__ import annotations

from dataclasses import replace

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
    canonical = problem.cases_module.render(parsed)
    if canonical == text:
        canonical = ""
    return Case(name, text, lenient=bool(reader.broken), canonical=canonical)


def _in_mirror_format(problem: Problem, case: Case) -> Case:
    """Rewrites the case in the mirror's row format, which its solutions may rely on."""
    if case.canonical_text.split() == case.text.split():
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


def _case_with(problem: BaseProblem, lenient: bool, test: TestFiles, data: bytes) -> Case:
    if isinstance(problem, Problem):  # it has its own answers
        return checked_case(problem, test.name, data, lenient)
    if not test.answer:
        return Case(test.name, decode(data))
    return Case(test.name, decode(data), read_text(test.answer), answer_file=test.answer)


def load_case(problem: BaseProblem, lenient: bool, test: TestFiles) -> Case:
    if isinstance(test.input, bytes):
        return _case_with(problem, lenient, test, test.input)
    data = test.input.read_bytes()
    case = _case_with(problem, lenient, test, data)
    if encode(case.text) == data:
        return replace(case, input_file=test.input)
    if b"\r\n" in data and case.text == decode(data):  # and not in a mirror's row form
        return replace(case, crlf_file=test.input)
    return case
