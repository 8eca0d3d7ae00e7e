"""Where the cases of `stress` come from, and so how a failure among them is repeated."""
from __future__ import annotations

import time
from abc import ABC, abstractmethod
from dataclasses import dataclass, field, replace

from ...base.paths import display_path
from ...base.terminal import note
from ...base.text import encode, plural, printable
from ...problem import Problem
from ...problem.base import BaseProblem
from ...suite.fixed import Case
from ...suite.generator import CustomGenerator
from ...suite.given import checked_case
from .._report import input_flags, save_input
from .search import Budget, case_number

FEW_INPUTS = 20  # fewer different ones than this, among ten times as many, deserve a warning


class CaseSource(ABC):
    is_random = True

    @abstractmethod
    def case(self, number: int) -> Case: ...

    @abstractmethod
    def repeat_flags(self, first: Case, smallest: Case, count: int) -> list[str]:
        """`first` is the case that failed, the last of `count`."""

    def name_of(self, case: Case, count: int) -> str:
        return f"case {count}"

    def review(self, count: int) -> str:
        """Why an AC on these cases is worth nothing, if it is. A lesser doubt is a warning."""
        return ""


@dataclass
class FolderCases(CaseSource):
    """From the generators of a cases.py."""

    problem: Problem
    budget: Budget

    def case(self, number: int) -> Case:
        return case_number(self.problem, self.budget, number)

    def repeat_flags(self, first: Case, smallest: Case, count: int) -> list[str]:
        return self.budget.flags("--cases", str(count))


@dataclass
class GivenCases(CaseSource):
    """From --input. A generator serves only to shrink them."""

    problem: BaseProblem
    budget: Budget
    cases: list[Case]
    generator_flags: list[str]
    is_random = False

    def case(self, number: int) -> Case:
        return self.cases[number]

    def repeat_flags(self, first: Case, smallest: Case, count: int) -> list[str]:
        is_stdin = first.name.startswith("-")
        path = display_path(save_input(self.problem, first)) if is_stdin else first.name
        return [*self.generator_flags, *self.budget.flags(*input_flags(path, first))]

    def name_of(self, case: Case, count: int) -> str:
        return printable(case.name)


@dataclass
class GeneratedCases(CaseSource):
    """From a user's generator."""

    problem: BaseProblem
    budget: Budget
    generator: CustomGenerator
    lenient: bool
    _started: float = field(default_factory=time.monotonic)
    _different: set[int] = field(default_factory=set)  # hashes of its inputs

    def case(self, number: int) -> Case:
        case, name = self.generator.case(self.budget.seed + number), self.generator.helper.name
        self._different.add(hash(case.text))
        if case.fault or not isinstance(self.problem, Problem):
            return case
        checked = checked_case(self.problem, name, encode(case.text), self.lenient)
        if checked.fault:
            return replace(case, fault=f"{name} made an {checked.fault}")
        return replace(checked, name=case.name, seed=case.seed)

    def repeat_flags(self, first: Case, smallest: Case, count: int) -> list[str]:
        generator = self.generator
        if not (first.fault or (generator.repeats(first) and generator.repeats_later)):
            return input_flags(display_path(save_input(self.problem, smallest)), smallest)
        lenient = ["--lenient"] if self.lenient else []
        return [*generator.flags, *self.budget.flags("--cases", str(count)), *lenient]

    def review(self, count: int) -> str:
        generator, different = self.generator, len(self._different)
        made = f"made only {plural(different, 'different input')} from {plural(count, 'seed')}"
        # Asking about the clock may mean a second's wait, so a brief run with no repeats does not.
        is_worth_asking = different < max(count, 2) or time.monotonic() - self._started > 1
        if is_worth_asking and (complaint := generator.clock_complaint()):
            note(f"warning: {complaint}" + (f". It {made}" if different < count else ""))
        elif different == 1 and generator.constant_input_error:
            return generator.constant_input_error
        elif different < min(FEW_INPUTS, count / 10):
            note(f"warning: {generator.helper.name} {made}")
        return ""
