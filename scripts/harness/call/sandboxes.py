"""Puts the solutions of `test` and `stress` in the sandbox, and says what it must hide."""
from __future__ import annotations

import os
from dataclasses import dataclass, replace
from pathlib import Path

from ..base.messages import note
from ..base.paths import display_path, real
from ..base.text import join_with_and
from ..base.verdict import JudgeError
from ..build.cache import CACHE
from ..launcher.rules import Hidden
from ..launcher.sandbox import Sandbox, has_seccomp, landlock_abi
from ..launcher.table_sandbox import TableSandbox
from ..problem import Problem
from ..problem.base import BaseProblem
from ..submission import Submission
from .selection import Selection

SIGNALS_ABI, TRUNCATE_ABI = 6, 3  # of Landlock, from which it covers these


def _left_open(abi: int) -> list[str]:
    harms = []
    if not has_seccomp():
        harms += ["open sockets", "change your files' modes and times", "slow your other processes"]
        if abi < TRUNCATE_ABI:
            harms.append("empty your files")
    if abi < SIGNALS_ABI:
        harms.append("signal your other processes")
    return harms


def require_landlock() -> None:
    """Raises JudgeError if other people's programs could not be confined."""
    abi = landlock_abi()
    if not abi:
        raise JudgeError(
            "this system has no Landlock, which the sandbox needs (Linux 5.13 or later, with it"
            " enabled), so each solution could read the answers and change your files. If you trust"
            " them all, add --no-sandbox (with make: NO_SANDBOX=1)"
        )
    left_open, kernel = _left_open(abi), f"Landlock's ABI {abi}"
    if not has_seccomp():
        kernel += " and no seccomp"
    if left_open:
        note(f"this kernel has {kernel}, so a solution can still {join_with_and(left_open)}")


def hidden_files(problem: BaseProblem, selection: Selection, is_table: bool) -> frozenset[Path]:
    """One source may be the user's own, and share code with a helper or a model solution."""
    paths = [*selection.test_files, problem.build_folder / "failed"]
    if isinstance(problem, Problem):
        paths += [problem.folder / "samples", problem.folder / "tests"]
    if is_table:
        paths += [CACHE, *selection.sources_among_tests]
        paths += [helper.source for helper in problem.helpers]
        if isinstance(problem, Problem):
            paths.append(problem.folder)
    return frozenset(real(path) for path in paths)


def _place_of(entry: Path) -> Path:
    """Returns where the entry itself lies, which for a link is not where it leads."""
    if os.path.islink(entry):
        return real(entry.parent) / entry.name
    return real(entry)


@dataclass(frozen=True)
class Students:
    """Every student's file or folder. The two sets differ only where one of those is a link."""

    places: frozenset[Path]  # where each lies
    targets: frozenset[Path]  # where each leads

    @classmethod
    def at(cls, paths: list[Path]) -> Students:
        places = frozenset(_place_of(path) for path in paths)
        return cls(places, frozenset(real(path) for path in paths))


def fault_of_link(source: Path, own: Path, hidden: frozenset[Path], students: Students) -> str:
    """Returns "" unless the source leads out of its student's `own` folder, or that entry of the
    class is itself a link to a forbidden place. The sandbox would let it read the target."""
    target = real(source)
    if target.is_relative_to(_place_of(own)):
        return ""
    link = f"it is a link to {display_path(target)}"
    if any(path in hidden or path in students.places for path in [target, *target.parents]):
        return f"{link}, which the sandbox hides from it. If that is meant, add --no-sandbox"
    if not target.is_relative_to(real(own)):
        return f"{link}, outside its student's folder. If that is meant, add --no-sandbox"
    return ""


def confined(
    submission: Submission, problem: BaseProblem, hidden: frozenset[Path],
    students: frozenset[Path] = frozenset(), own: Path | None = None,
) -> Submission:
    source = submission.source_for(problem)
    if submission.no_sandbox or not landlock_abi():
        sandbox = Sandbox(source, Hidden(), abi=0)
    elif own:
        sandbox = TableSandbox(source, Hidden(hidden, students), landlock_abi(), own)
    else:
        sandbox = Sandbox(source, Hidden(hidden), landlock_abi())
    return replace(submission, sandbox=sandbox)
