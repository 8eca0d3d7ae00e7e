"""Finds the item under Pitfalls, in a problem's notes, that a case was made to catch."""
from __future__ import annotations

import re

from ..base.text import read_text
from ..problem import Problem
from ..suite.fixed import Case

PITFALLS = re.compile(r"^## Pitfalls *\n(.*?)(?=^## |\Z)", re.M | re.S)  # to the next heading


def pitfall_naming(problem: Problem, case: Case) -> str | None:
    """Returns the item that names the case or its generator, unless several do."""
    if not problem.notes.exists():
        return None
    name = f"`{case.name}.in`"
    if case.kind:
        name = f"`{case.kind}`"
    section = "".join(PITFALLS.findall(read_text(problem.notes)))
    items = [item for item in re.split(r"(?m)^- ", section)[1:] if name in item]
    if len(items) != 1:
        return None
    return " ".join(items[0].split())
