"""The kinds of problem that can be judged. A command chooses one, and asks no more which it has."""
from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import replace

from ..base.terminal import note
from ..base.text import decode, read_text
from ..base.verdict import JudgeError
from ..judging.folder_referee import FolderReferee
from ..judging.custom_referee import CustomReferee
from ..judging.referee import Referee
from ..launcher.launchers import Launchers
from ..problem import Problem
from ..problem.custom import CustomProblem
from ..problem.base import BaseProblem
from ..suite.test_directory import KNOWN_LAYOUTS, answer_to
from ..suite.fixed import Case
from ..suite.given import checked_case
from ._options import read_argument


class Kind(ABC):
    problem: BaseProblem
    folder: Problem | None = None  # the same, if it has a validator and cases of its own

    @abstractmethod
    def referee(self, launchers: Launchers) -> Referee: ...

    @abstractmethod
    def given(self, names: list[str]) -> list[Case]:
        """The cases of --input."""


class FolderKind(Kind):
    """A PROBLEM."""

    problem: Problem

    def __init__(self, problem: Problem, lenient: bool) -> None:
        self.problem = self.folder = problem
        self._lenient = lenient

    def referee(self, launchers: Launchers) -> Referee:
        return FolderReferee(self.problem, launchers)

    def given(self, names: list[str]) -> list[Case]:
        return [
            checked_case(self.problem, name, read_argument(name), self._lenient) for name in names
        ]


class BruteKind(Kind):
    """A user's brute force gives the answers."""

    problem: CustomProblem

    def __init__(self, problem: CustomProblem) -> None:
        self.problem = problem

    def referee(self, launchers: Launchers) -> Referee:
        return CustomReferee(self.problem, launchers)

    def given(self, names: list[str]) -> list[Case]:
        return [Case(name, decode(read_argument(name))) for name in names]


class AnsweredKind(BruteKind):
    """Each answer lies with its input. A checker may do without them."""

    def given(self, names: list[str]) -> list[Case]:
        cases = [
            replace(case, answer=read_text(answer)) if (answer := answer_to(case.name)) else case
            for case in super().given(names)
        ]
        answered = [case for case in cases if case.answer is not None]
        if not (answered or self.problem.has_checker):
            raise JudgeError(f"no answer file found for {cases[0].name}; {KNOWN_LAYOUTS}. Or name a"
                             " PROBLEM, a --brute or a --checker")
        fate = "the checker's ANSWER is empty" if self.problem.has_checker else "it is not judged"
        for case in cases if answered else []:
            if case.answer is None:
                note(f"warning: no answer file found for {case.name}, so {fate}")
        return cases if self.problem.has_checker else answered
