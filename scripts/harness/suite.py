"""What a problem is tested with: samples, edge cases, generated cases and wrong solutions."""
from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from .paths import nearby
from .problem import Problem
from .text import read_text
from .verdict import JudgeError, Verdict


@dataclass(frozen=True)
class Case:
    name: str
    text: str
    answer: str | None = None


def sample_paths(problem: Problem) -> list[Path]:
    paths = sorted((problem.folder / "samples").glob("*.in"))
    if not paths:
        raise JudgeError(f"{nearby(problem.folder / 'samples')} holds no NAME.in")
    return paths


def stored_cases(problem: Problem) -> Iterator[Case]:
    for path in sample_paths(problem) + sorted((problem.folder / "tests").glob("*.in")):
        answer = path.with_suffix(".out")
        yield Case(
            f"{path.parent.name}/{path.stem}",
            read_text(path).strip() + "\n",
            read_text(answer) if answer.exists() else None,
        )


def nearest_size(problem: Problem, size: int) -> int:
    return min(max(size, problem.shape.SIZES[0]), problem.shape.SIZES[-1])


def generated_case(problem: Problem, kind: str, size: int, seed: int) -> Case:
    return Case(f"generated/{kind}-size{size}-seed{seed}", problem.generate(kind, size, seed))


def all_cases(problem: Problem) -> Iterator[Case]:
    """Small before large, so that the first failure is an easy one to read."""
    yield from stored_cases(problem)
    largest = problem.shape.SIZES[-1]
    for size in sorted({nearest_size(problem, size) for size in (2, 3, 5, 7, 12, 60, largest)}):
        for kind in problem.shape.GENERATORS:
            yield generated_case(problem, kind, size, seed=1)


def wrong_solutions(problem: Problem) -> dict[Path, Verdict]:
    """Each with the verdict that it declares."""
    declared = {}
    for path in sorted((problem.folder / "wrong").glob("*.c")):
        match = re.search(r"Verdict: (WA|PE|TLE|MLE|OLE|RE)\b", read_text(path))
        if not match:
            raise JudgeError(f"{nearby(path)} needs a comment such as /* Verdict: WA. Why. */")
        declared[path] = Verdict(match[1])
    return declared
