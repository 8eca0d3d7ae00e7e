"""The evaluation of one submission on one problem: builds it, and judges cases on every core."""
from __future__ import annotations

import sys
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import chain
from typing import TypeVar

from ..base.messages import note, note_for_source, warn_for_source
from ..base.parallel import in_order
from ..base.paths import display_path
from ..base.verdict import Verdict
from ..build import CompileError, Program
from ..launcher.launchers import Launchers
from ..launcher.running import Solution
from ..problem import Problem
from ..problem.base import BaseProblem
from ..problem.custom import CustomProblem
from ..problem.judges import OnlineJudge
from ..submission import Submission, VariantUse
from ..suite.fixed import Case, sample_cases
from .custom_referee import CustomReferee
from .folder_referee import FolderReferee
from .referee import Referee
from .result import Result, Stage
from .variants.bits32 import variant_32_bit
from .variants.build import VariantBuild
from .variants.runner import Finding, Obstacle, VariantRunner
from .variants.sanitizers import SANITIZERS
from .variants.wording import reason_for, why_not_built, why_not_checked

Item = TypeVar("Item")


class SubmissionCompileError(CompileError):
    """The solution does not compile, which is CE. For any other file that is an error."""


def note_if_unsupported(runner: VariantRunner, obstacle: object) -> None:
    if obstacle is Obstacle.UNSUPPORTED:
        note_for_source(why_not_built(runner.build))
    if obstacle is Obstacle.NO_SANITIZERS:
        note("the sanitizers do not run on this system; going on without them")


def finding_in(runner: VariantRunner, result: Result, seconds: float | None) -> Finding | None:
    """Looks for a failure of the result's case in a build variant, and then for its cause. To find
    none is no pass, as the run may have been cut short."""
    seen = runner.attempt(result, seconds)
    if isinstance(seen, Finding):
        return runner.with_cause(seen, result)
    note_if_unsupported(runner, seen)
    return None


@dataclass
class Evaluation:
    referee: Referee
    solution: Solution
    jobs: int | None = None
    submission: Submission = Submission()
    required: list[VariantRunner] = field(default_factory=list)  # a failure there is a verdict
    optional: list[VariantBuild] = field(default_factory=list)  # a failure there is a warning
    max_size: int = sys.maxsize  # of any case that is made for the solution

    @property
    def problem(self) -> BaseProblem:
        return self.referee.problem

    @cached_property
    def judges(self) -> Sequence[OnlineJudge]:
        """The judges whose rules the solution is checked against after an AC."""
        if self.submission.variant_use is VariantUse.NEVER:
            return []
        return self.submission.judges_for(self.problem)

    def samples(self) -> list[Case]:
        """Returns the problem's samples, unless they could be larger than the user allows."""
        if not isinstance(self.problem, Problem):
            return []
        if self.max_size < self.problem.cases_module.SIZES[-1]:
            return []
        return sample_cases(self.problem)

    def runner_for(self, build: VariantBuild) -> VariantRunner | CompileError | None:
        """Waits for the build, and tells the user if the compiler cannot do it."""
        outcome = build.outcome(self.solution.program.dialect)
        if build.is_unsupported:
            note_for_source(why_not_built(build))
        if isinstance(outcome, Program):
            program = build.language.with_heap(outcome, self.solution.limits.memory_kib)
            return VariantRunner(build, program, self.referee, self.solution)
        if build.variant.takes_any_source:
            note_for_source(why_not_built(build))
        return outcome

    def runners(self) -> Iterator[VariantRunner]:
        """Yields a runner for each optional build that works. Each is built when its turn comes."""
        for build in self.optional:
            runner = self.runner_for(build)
            if isinstance(runner, VariantRunner):
                yield runner

    def sanitizer_finding(self, result: Result, seconds: float | None) -> Finding | None:
        """Looks for a failure of the result's case under the sanitizers, if they are at hand."""
        for runner in chain(self.required, self.runners()):
            if runner.variant is SANITIZERS:
                return finding_in(runner, result, seconds)
        return None

    def result_of(self, case: Case, seconds: float | None = None) -> Result:
        """Judges a case in the plain build and in each required variant. `seconds` cuts each run
        short, and never gives the plain build more than its own wall limit."""
        solution = self.solution
        if seconds:
            wall = min(seconds, solution.limits.wall_seconds)
            solution = replace(solution, limits=replace(solution.limits, wall=wall))
        result = self.referee.judge(solution, case)
        if result.stage is Stage.PREPARE:
            return result
        for runner in self.required:
            seen = runner.attempt(result, seconds)
            if isinstance(seen, Finding):
                return replace(seen.result, message=reason_for(seen))
            note_if_unsupported(runner, seen)
            if isinstance(seen, Obstacle) and result.is_accepted and not seconds:
                warn_for_source(why_not_checked(runner.build, seen))
        return result

    def is_near_time_limit(self, result: Result) -> bool:
        """Such a run may end either way by chance, so it shows no cause of another's TLE."""
        return result.verdict is Verdict.TLE or result.seconds > self.solution.limits.seconds / 2

    def results(
        self, make: Callable[[Item], Case], items: Iterable[Item], queued_per_worker: int = 8
    ) -> Generator[tuple[Item, Result], None, None]:
        """Makes and judges a case for each item, on every core, and yields them in order."""

        def judged(item: Item) -> tuple[Item, Result]:
            return item, self.result_of(make(item))

        with closing(in_order(judged, items, self.jobs, queued_per_worker)) as pairs:
            for item, result in pairs:
                if result.is_accepted:
                    result = self.referee.confirm(result)
                yield item, result


def _variant_builds(
    submission: Submission, problem: BaseProblem
) -> tuple[list[VariantBuild], list[VariantBuild]]:
    """Returns the builds that the user's options require, and those that they allow."""
    language, source = submission.language, submission.source_for(problem)
    required, optional = [], []
    for variant, is_required in [
        (SANITIZERS, submission.findings_fail),
        (variant_32_bit(submission.judges_for(problem)), submission.needs_32_bits),
    ]:
        if not (language and language.name in variant.flags and source.is_file()):
            if is_required:
                warn_for_source(f"{variant.option} checks nothing, as {source} has no such build")
            continue
        build = VariantBuild(variant, language, source, submission)
        if is_required:
            required.append(build)
        elif submission.allows_variants and build.is_relevant:
            optional.append(build)
    return required, optional


def _referee_for(problem: BaseProblem, launchers: Launchers) -> Referee:
    if isinstance(problem, CustomProblem):
        return CustomReferee(problem, launchers)
    assert isinstance(problem, Problem)
    return FolderReferee(problem, launchers)


def start_evaluation(
    problem: BaseProblem, submission: Submission, launchers: Launchers, jobs: int | None = None
) -> Evaluation:
    """Builds the submission. Raises SubmissionCompileError."""
    required, optional = _variant_builds(submission, problem)
    needed_soon = list(required)
    if submission.warns:
        needed_soon += optional
    if needed_soon:  # beside the plain build, which takes about as long
        needed_soon[0].start()
    try:
        solution = submission.build(problem)
    except CompileError as error:
        raise SubmissionCompileError(error.source, error.diagnostics, error.lacks_main) from error
    referee = _referee_for(problem, launchers)
    evaluation = Evaluation(referee, solution, jobs, submission, optional=optional)
    for build in required:
        runner = evaluation.runner_for(build)
        if isinstance(runner, VariantRunner):
            evaluation.required.append(runner)
        elif runner:
            warn_for_source(
                f"{build.variant.option} checks nothing, as {display_path(build.source)}"
                f" does not compile {build.variant.name}: {runner.first_error}"
            )
    return evaluation
