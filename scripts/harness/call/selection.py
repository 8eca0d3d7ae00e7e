"""Finds the problems and the tests that a call asks for, and refuses flags that do not fit them."""
from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from ..base.messages import note
from ..base.paths import PROBLEMS, ROOT, user_path
from ..base.verdict import JudgeError
from ..launcher.helper import Helper, Role
from ..launcher.running import STREAMS
from ..problem import Problem, find_problem, find_problems
from ..problem.base import Comparison, Spacing
from ..problem.custom import DEFAULT_LIMITS, CustomProblem
from ..submission import Submission
from ..suite.answer_files import AnswerRules
from ..suite.beside_source import TestsBeside
from ..suite.own_output import own_outputs_of
from ..suite.test_directory import FoundTests, TestFiles, find_tests
from .answers import with_answers
from .beside_sources import group_by_tests, with_account_of_others
from .names import Flags, Names
from .next_command import answers_flags, next_command, switches
from .value import Group, Options

GEN_NEEDS = "a generator needs a brute force, or one problem (with make: BRUTE=... or P=...)"
UNBOUNDED = "--max-size cannot bound inputs of your own"


def _note_if_ours(problems: list[Problem]) -> None:
    """Says whose source is judged, since away from the project a user may think it is theirs."""
    if Path.cwd().is_relative_to(ROOT):
        return
    if any(problem.folder.is_relative_to(PROBLEMS) for problem in problems):
        note("no source is named, so it is our own main.c that is judged")


@dataclass(frozen=True)
class Selection:
    names: Names
    options: Options
    submission: Submission
    flags: Flags

    def _has(self, role: Role) -> bool:
        return role in self.names.helpers

    def _comparison_flags(self) -> list[str]:
        options = self.options
        tolerance = options.tolerance is not None  # 0 is one too
        return switches(tolerance=tolerance, ignore_case=options.ignore_case, exact=options.exact)

    def _refuse_comparison(self) -> None:
        flags = self._comparison_flags()
        if flags:
            raise JudgeError(f"{flags[0]} is for comparing a source with right outputs, with no"
                             " checker")

    def _check_for_any_problem(self, is_custom: bool, has_tests: bool) -> None:
        if self.options.gen_args is not None and not self._has(Role.GENERATOR):
            raise JudgeError("--gen-args needs --gen FILE")
        if self.options.protocol and not self._has(Role.CHECKER):
            raise JudgeError("--protocol needs --checker FILE")
        for name in self.names.problems:
            find_problem(name)
        flags = switches(brute=self._has(Role.BRUTE), checker=self._has(Role.CHECKER))
        flags += self._comparison_flags()
        if flags and self.names.problems:
            problem = self.names.problems[0]
            raise JudgeError(f"{problem} has its own answers, so it takes no {flags[0]}")
        if self.options.answers is not None and not (is_custom and has_tests):
            raise JudgeError("--answers is for judging a source on a test directory alone")

    def _check_for_folders(self) -> None:
        self._refuse_comparison()
        if self._has(Role.GENERATOR):
            if len(self.names.problems) != 1:
                raise JudgeError(GEN_NEEDS)
            if self.options.max_size:
                raise JudgeError(UNBOUNDED)
        elif self.names.inputs:
            if len(self.names.problems) != 1:
                raise JudgeError(f"to judge {self.names.inputs[0]}, name a source or one of our"
                                 " problems (with make: SRC=... or P=...)")
        elif self.options.lenient:
            raise JudgeError("--lenient is for an input of your own: add --input FILE")

    def _check_for_custom_problem(self, has_helper: bool, has_tests: bool) -> None:
        if self._has(Role.GENERATOR) and not has_helper:
            raise JudgeError(GEN_NEEDS)
        if not self.submission.source:
            raise JudgeError("name the solution with --source FILE (with make: SRC=...)")
        if not (self._has(Role.GENERATOR) or has_tests):
            raise JudgeError(
                f"to judge {self.submission.source}, name a test directory or one of our problems;"
                " `stress` also takes a generator with a brute force (with make: IN=..., P=..., or"
                " GEN=... BRUTE=...)"
            )
        if self._has(Role.CHECKER):
            self._refuse_comparison()
        if self.options.max_size:
            raise JudgeError(UNBOUNDED)
        if self.options.lenient:
            raise JudgeError("--lenient is for one of our problems, as nothing else has rules to"
                             " break")

    def _helper(self, role: Role) -> Helper | None:
        if not self._has(role):
            return None
        seconds = self.submission.limit_overrides.get("seconds", DEFAULT_LIMITS.seconds)
        return Helper(role, user_path(self.names.helpers[role]), seconds)

    def _custom_problem(self) -> CustomProblem:
        options, submission = self.options, self.submission
        assert submission.source, "the arguments have been checked"
        spacing = Spacing.EXACT if options.exact else Spacing.IGNORED
        return CustomProblem(
            submission.source, self._helper(Role.BRUTE), self._helper(Role.CHECKER),
            options.protocol, Comparison(options.tolerance or 0, spacing, options.ignore_case),
            submission.file_names or STREAMS,
            brute_overrules=Role.BRUTE in self.flags.names.helpers,
        )

    def _group_for_folders(self, sources: list[Path]) -> Group:
        self._check_for_folders()
        problems, found = find_problems(self.names.problems), FoundTests()
        if self.names.inputs:
            found = find_tests(self.names.inputs, uses_answers=False)
            found = found.with_remarks("answers: the problem's own")
        if not sources:
            _note_if_ours(problems)
        return Group(sources, problems, found)

    @cached_property
    def _sources(self) -> list[Path]:
        return [user_path(name) for name in self.names.sources]

    @cached_property
    def _answer_rules(self) -> AnswerRules:
        return AnswerRules.of(self.options.answers, own_outputs_of(self._sources))

    def _command(
        self, problem: CustomProblem, inputs: list[str], answers: Path | str | None
    ) -> str:
        flags = [*answers_flags(answers), *switches(csv=self.options.csv)]
        settled = Flags(answers=answers, is_table=self.flags.is_table)
        return next_command(
            "test", problem, self.submission, inputs, flags, sources=self._sources, settled=settled
        )

    def _with_answers(self, found: FoundTests, problem: CustomProblem) -> FoundTests:
        def command_for(test: TestFiles) -> str:
            return self._command(problem, [test.name], test.own_output)

        return with_answers(found, problem, self._answer_rules, command_for)

    def _group_for_custom_problem(self) -> Group:
        problem, found = self._custom_problem(), FoundTests()
        if self.names.inputs:
            found = find_tests(self.names.inputs, not problem.brute, self._answer_rules)
            found = self._with_answers(found, problem)
        return Group(self._sources, [problem], found)

    def _tests_beside_sources(self) -> dict[TestsBeside, list[Path]]:
        def command_for(inputs: list[str]) -> str:
            return self._command(self._custom_problem(), inputs, self.options.answers)

        return group_by_tests(self._sources, self._answer_rules, self.names.helpers, command_for)

    def groups(self, looks_beside_sources: bool) -> list[Group]:
        """Raises JudgeError for arguments that do not go together."""
        names, sources = self.names, self._sources
        has_helper = self._has(Role.BRUTE) or self._has(Role.CHECKER)
        beside = {}
        if looks_beside_sources and not (names.problems or names.inputs):
            beside = self._tests_beside_sources()
        is_custom = has_helper or bool(sources and not names.problems)
        has_tests = bool(names.inputs or beside)
        self._check_for_any_problem(is_custom, has_tests)
        if not is_custom:
            return [self._group_for_folders(sources)]
        self._check_for_custom_problem(has_helper, has_tests)
        if not beside:
            return [self._group_for_custom_problem()]
        groups = []
        for tests, alike in beside.items():
            problem = self._custom_problem()
            found = self._with_answers(tests.found(), problem)
            groups.append(Group(alike, [problem], with_account_of_others(found, tests, alike)))
        return groups
