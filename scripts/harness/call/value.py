"""A call of `test` or `stress`, once it has been read."""
from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from ..base.paths import real
from ..problem.base import BaseProblem
from ..submission import Submission
from ..suite.test_directory import FoundTests
from .names import Names
from .students import Student


@dataclass(frozen=True)
class Options:
    """Each field is the flag of that name. A verb that lacks the flag has the default."""

    answers: Path | str | None = None
    protocol: str | None = None
    tolerance: float | None = None
    ignore_case: bool = False
    exact: bool = False
    lenient: bool = False
    jobs: int | None = None
    json: bool = False
    csv: bool = False
    keep_going: bool = False
    only: Path | None = None
    gen_args: list[str] | None = None
    seed: int = 0
    seconds: float | None = None
    cases: int | None = None
    max_size: int | None = None
    shrink_seconds: float = 0


@dataclass(frozen=True)
class Group:
    """Sources that share their tests. A call has several only if each takes those beside it."""

    sources: Sequence[Path]  # files and classes; with none, each problem's main.c is judged
    problems: Sequence[BaseProblem]
    found: FoundTests  # which take the place of a problem's own cases
    rows: Sequence[Student] = ()  # of a table; a student stands here once for each solution


@dataclass(frozen=True)
class Call:
    names: Names  # with those that the flags have given
    options: Options
    submission: Submission  # its source is the first one
    groups: Sequence[Group]
    is_table: bool = False
    students: Sequence[Student] = ()
    solutions_by_flag: Sequence[Path] = ()  # the files of a table that --source has named

    @property
    def prints_table(self) -> bool:
        """Whether the rows are printed as a table or a spreadsheet, and with no reports."""
        if self.options.csv:
            return True
        return self.is_table and not (self.options.json or self.options.only)

    @cached_property
    def students_places(self) -> frozenset[Path]:
        """Where the files and folders lie that the students must not see of each other."""
        return frozenset(student.place for student in self.students if not student.headers)

    @cached_property
    def students_targets(self) -> frozenset[Path]:
        """Where those lead, which differs only for a link."""
        return frozenset(map(real, self.students_places))

    @cached_property
    def shared_headers(self) -> list[Path]:
        return [header for student in self.students for header in student.headers]
