"""Where the cases of `stress` come from, and so how a failure among them is shrunk and repeated."""
from __future__ import annotations

from dataclasses import dataclass, field, replace

from ...base.paths import as_argument, nearby
from ...base.text import encode, plural
from ...judging.referee import Result
from ...judging.trial import Trial
from ...problem import Problem
from ...problem.task import Task
from ...shrink.generator import GeneratorShrinker
from ...shrink.shrinker import FolderShrinker, Shrinker
from ...suite.cases import Case
from ...suite.generator import OwnGenerator
from ...suite.given import checked_case
from .._report import input_flags, save_input
from .search import Budget, case_number

FEW_INPUTS = 20  # fewer different ones than this, among ten times as many, deserve a warning


@dataclass
class Supply:
    """The cases given, or else those of the user's generator, or else those of cases.py."""

    problem: Task
    budget: Budget
    given: list[Case]
    generator: OwnGenerator | None = None
    lenient: bool = False
    _different: set[int] = field(default_factory=set)  # hashes of the generator's inputs

    def case(self, number: int) -> Case:
        problem = self.problem
        if self.given:
            return self.given[number]
        if not self.generator:
            assert isinstance(problem, Problem)
            return case_number(problem, self.budget, number)
        case = self.generator.case(self.budget.seed + number)
        self._different.add(hash(case.text))
        if case.fault or not isinstance(problem, Problem):
            return case
        checked = checked_case(problem, self.generator.helper.name, encode(case.text), self.lenient)
        if checked.fault:
            return replace(case, fault=f"{self.generator.helper.name} made an {checked.fault}")
        return replace(checked, name=case.name, seed=case.seed)

    def sameness(self) -> str:
        """Why an AC would be worth nothing, if it would."""
        return self.generator.sameness if self.generator and len(self._different) == 1 else ""

    def lack_of_variety(self, count: int) -> str:
        different = len(self._different)
        if not (self.generator and 0 < different < min(FEW_INPUTS, count / 10)):
            return ""
        return (f"{self.generator.helper.name} made only {plural(different, 'different input')}"
                f" from {count:,} seeds. Does it seed itself from the clock?")

    def shrinker(self, trial: Trial, failure: Result, count: int) -> Shrinker | None:
        if isinstance(self.problem, Problem):
            seed = None if self.generator else self.budget.seed  # which gives it fresh cases
            return FolderShrinker(trial, failure, self.problem, seed, self.budget.max_size)
        if self.generator:
            return GeneratorShrinker(trial, failure, self.generator, self.budget.seed + count)
        return None

    def generator_flags(self) -> list[str]:
        return ["--gen", as_argument(self.generator.helper.source)] if self.generator else []

    def repeat_flags(self, first: Case, smallest: Case, count: int) -> list[str]:
        """`first` is the case that failed, the last of `count`."""
        if self.generator and not (self.given or first.fault or self.generator.repeats(first)):
            return input_flags(nearby(save_input(self.problem, smallest)), smallest)
        flags = [*self.generator_flags(), "--seed", str(self.budget.seed)]
        if self.given:
            is_stdin = first.name.startswith("-")
            path = nearby(save_input(self.problem, first)) if is_stdin else first.name
            flags += input_flags(path, first)
        else:
            flags += ["--cases", str(count)]
            if self.lenient:
                flags.append("--lenient")
        return [*flags, "--max-size", str(self.budget.max_size)] if self.budget.max_size else flags
