"""Puts the solutions of `test` and `stress` in the sandbox, and says what it must hide."""
from __future__ import annotations

from dataclasses import replace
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
from .students import Student
from .value import Call, Group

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


def _hidden_files(call: Call, group: Group, problem: BaseProblem) -> frozenset[Path]:
    """Returns the tests, and in a table the teacher's sources too. A source that is judged alone
    may be the user's own, and share code with a helper or a model solution."""
    paths = [*group.found.files, problem.build_folder / "failed"]
    if isinstance(problem, Problem):
        paths += [problem.folder / "samples", problem.folder / "tests"]
    if call.students:
        paths += [CACHE, *(helper.source for helper in problem.helpers)]
        for source in group.found.sources:  # a class may lie within the tests' directory
            if call.students_targets.isdisjoint(real(source).parents):
                paths.append(source)
        if isinstance(problem, Problem):
            paths.append(problem.folder)
    return frozenset(real(path) for path in paths)


class Sandboxes:
    """Makes the sandbox of each of a group's solutions, on one problem."""

    def __init__(self, call: Call, group: Group, problem: BaseProblem) -> None:
        self._call = call
        self._problem = problem
        self._hidden = Hidden(_hidden_files(call, group, problem), call.students_targets)

    def fault_of_link(self, source: Path, student: Student) -> str:
        """Returns "" unless the source leads out of its student's folder, or that entry of the
        class is itself a link to a forbidden place. The sandbox would let it read the target."""
        target = real(source)
        if self._call.submission.is_trusted or target.is_relative_to(student.place):
            return ""
        link = f"it is a link to {display_path(target)}"
        remedy = "If that is meant, add --no-sandbox"
        for path in target, *target.parents:
            if path in self._hidden.files or path in self._call.students_places:
                return f"{link}, which the sandbox hides from it. {remedy}"
        if not target.is_relative_to(real(student.path)):
            return f"{link}, outside its student's folder. {remedy}"
        return ""

    def confined(self, submission: Submission, student: Student | None = None) -> Submission:
        source = submission.source_for(self._problem)
        if submission.is_trusted or not landlock_abi():
            sandbox = Sandbox(source, Hidden(), abi=0)
        elif student:
            sandbox = TableSandbox(
                source, self._hidden, landlock_abi(), real(student.path), submission.parts,
                self._call.shared_headers,
            )
        else:
            sandbox = Sandbox(source, self._hidden, landlock_abi())
        return replace(submission, sandbox=sandbox)
