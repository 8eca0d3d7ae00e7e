"""A user's own input, made into a case."""
from __future__ import annotations

from dataclasses import replace

from ..base.terminal import note
from ..base.text import decode
from ..problem import Problem
from ..reader import Illegal, Reader
from .fixed import Case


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
        note(f"warning: {name} breaks a rule of the statement: {rule}")
    usual = problem.cases_module.render(parsed)
    return Case(name, text, lenient=bool(reader.broken), canonical="" if usual == text else usual)


def _in_mirror_format(problem: Problem, case: Case) -> Case:
    """Rewrites the case in the mirror's row format, which its solutions may rely on."""
    if not problem.code or case.canonical_text.split() == case.text.split():
        return case
    parsed = problem.parse(case.text, case.lenient)
    if Problem(problem.folder).cases_module.render(parsed) == case.canonical_text:
        return case
    note(f"note: {case.name} is given to the program in the row form of {problem.code}")
    return replace(case, text=case.canonical_text, canonical="")


def checked_case(problem: Problem, name: str, data: bytes, lenient: bool) -> Case:
    """Returns the input as the program is to get it, or a case with a fault if it is illegal."""
    try:
        return _in_mirror_format(problem, case_from(problem, name, data, lenient))
    except Illegal as illegal:
        return Case(name, "", fault=str(illegal))
