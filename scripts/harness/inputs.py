"""A user's own input, made into a case."""
from __future__ import annotations

from .problem import Problem
from .reader import Illegal, Reader
from .suite import Case
from .terminal import note
from .text import decode


def _allows(problem: Problem, text: str, lenient: bool = False) -> bool:
    try:
        problem.parse(text, lenient)
    except Illegal:
        return False
    return True


def _way_out(problem: Problem, text: str) -> str:
    for mirror in problem.mirrors:
        if _allows(mirror, text):
            return f"; the mirror {mirror.code} allows it: give {mirror.address} as the problem"
    if _allows(problem, text, lenient=True):
        return "; with --lenient it is judged all the same, if the checker can"
    return ""


def case_from(problem: Problem, name: str, data: bytes, lenient: bool) -> Case:
    """Spelt as the judge would spell it. Raises Illegal."""
    text = decode(data)
    reader = Reader(text, lenient)
    try:
        parsed = problem.read(reader)
    except Illegal as illegal:
        raise Illegal(f"illegal input: {illegal}{_way_out(problem, text)}") from illegal
    for rule in reader.broken.values():
        note(f"warning: {name} breaks a rule of the statement: {rule}")
    return Case(name, problem.shape.render(parsed), lenient=bool(reader.broken))
