"""The sources of cases for `stress`: a problem's generators, --input, or a user's generator."""
from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass, replace
from pathlib import Path

from ...base.paths import display_path
from ...base.text import encode, printable
from ...problem import Problem
from ...problem.base import BaseProblem
from ...suite.fixed import Case
from ...suite.generator import CustomGenerator
from ...suite.given import checked_case, load_case
from ...suite.test_directory import TestFiles
from .._report import input_flags, save_input
from .search import Budget, case_number


class CaseSource(ABC):
    is_random = True
    queued_per_worker = 32

    @abstractmethod
    def case(self, number: int) -> Case: ...

    @abstractmethod
    def repeat_flags(self, first: Case, smallest: Case, count: int) -> list[str]:
        """Returns the flags that find the failure again. `first` was the last of `count` cases."""

    def name_of(self, case: Case, count: int) -> str:
        return f"case {count}"


@dataclass
class FolderCases(CaseSource):
    problem: Problem
    budget: Budget

    def case(self, number: int) -> Case:
        return case_number(self.problem, self.budget, number)

    def repeat_flags(self, first: Case, smallest: Case, count: int) -> list[str]:
        return self.budget.flags("--cases", str(count))


@dataclass
class GivenCases(CaseSource):
    """The tests of --input. A generator serves only to shrink them."""

    problem: BaseProblem
    budget: Budget
    tests: list[TestFiles]
    lenient: bool
    generator_flags: list[str]
    is_random = False
    queued_per_worker = 1  # each holds its files in memory

    def case(self, number: int) -> Case:
        return load_case(self.problem, self.lenient, self.tests[number])

    def repeat_flags(self, first: Case, smallest: Case, count: int) -> list[str]:
        is_a_file = isinstance(self.tests[count - 1].input, Path) and not first.name.startswith("-")
        path = first.name if is_a_file else display_path(save_input(self.problem, first))
        return [*self.generator_flags, *self.budget.flags(*input_flags(path, first))]

    def name_of(self, case: Case, count: int) -> str:
        return printable(case.name)


@dataclass
class GeneratedCases(CaseSource):
    """The inputs of a user's generator, validated if the problem is a folder."""

    problem: BaseProblem
    budget: Budget
    generator: CustomGenerator
    lenient: bool

    def case(self, number: int) -> Case:
        case, name = self.generator.case(self.budget.seed + number), self.generator.helper.name
        if case.fault or not isinstance(self.problem, Problem):
            return case
        checked = checked_case(self.problem, name, encode(case.text), self.lenient)
        if checked.fault:
            return replace(case, fault=f"{name} made an {checked.fault}")
        return replace(checked, name=case.name, seed=case.seed)

    def repeat_flags(self, first: Case, smallest: Case, count: int) -> list[str]:
        if not (first.fault or self.generator.repeats(first)):
            return input_flags(display_path(save_input(self.problem, smallest)), smallest)
        lenient = ["--lenient"] if self.lenient else []
        return [*self.generator.flags, *self.budget.flags("--cases", str(count)), *lenient]
