"""The evaluation of one submission on one problem: builds it, and judges cases on every core."""
from __future__ import annotations

from collections.abc import Callable, Generator, Iterable, Sequence
from contextlib import closing
from dataclasses import dataclass, field, replace
from typing import TypeVar

from ..base.messages import warn
from ..base.parallel import cores, in_order
from ..base.verdict import Verdict
from ..build import CompileError
from ..launcher.launchers import Launchers
from ..launcher.running import Solution
from ..problem import Problem
from ..problem.base import BaseProblem
from ..problem.custom import CustomProblem
from ..problem.judges import OnlineJudge
from ..submission import VariantUse, Submission
from ..suite.fixed import Case
from .custom_referee import CustomReferee
from .folder_referee import FolderReferee
from .referee import Referee, Result
from .variants.bits32 import variant_32_bit
from .variants.build import VariantBuild
from .variants.runner import VariantRunner
from .variants.sanitizers import SANITIZERS

Item = TypeVar("Item")


class SubmissionCompileError(CompileError):
    """The solution does not compile, which is CE. For any other file that is an error."""


@dataclass
class Evaluation:
    referee: Referee
    solution: Solution
    jobs: int | None = None
    submission: Submission = Submission()
    runners: list[VariantRunner] = field(default_factory=list)  # one for each build variant

    @property
    def problem_folder(self) -> Problem | None:
        """The problem, if it is a folder with a validator and cases of its own."""
        return self.referee.problem if isinstance(self.referee.problem, Problem) else None

    @property
    def judges(self) -> Sequence[OnlineJudge]:
        """The judges whose rules the solution is checked against after an AC."""
        submission = self.submission
        is_asked = submission.source or submission.judge  # our own main.c is not, by default
        if is_asked and submission.variant_use is not VariantUse.NEVER:
            return submission.judges_for(self.referee.problem)
        return []

    def result_of(
        self, case: Case, seconds: float | None = None, needs_line: bool = False
    ) -> Result:
        """Judges a case in the plain build and in each required variant. `seconds` replaces the
        wall limit, and `needs_line` spends time on finding a sanitizer's line number."""
        solution = self.solution
        if seconds:
            solution = replace(solution, limits=replace(solution.limits, wall=seconds))
        result = self.referee.judge(solution, case)
        for runner in self.runners:
            found = runner.build.is_required and runner.finding(result, seconds, True, needs_line)
            if found:
                message = f"{found.result.message} ({found.name})"
                if found.cause:
                    message += f". {found.explanation}"
                return replace(found.result, message=message)
        return result

    def results(
        self, make: Callable[[Item], Case], items: Iterable[Item], queued_per_worker: int = 8
    ) -> Generator[tuple[Item, Result], None, None]:
        """Makes and judges a case for each item, on every core, and yields them in order."""

        def judged(item: Item) -> tuple[Item, Result]:
            return item, self.result_of(make(item), needs_line=True)

        is_crowded = (self.jobs or 0) > cores()
        with closing(in_order(judged, items, self.jobs, queued_per_worker)) as pairs:
            for item, result in pairs:
                if result.hit_wall_limit and is_crowded:  # perhaps only for its turn
                    with self.referee.launchers.alone():
                        result = self.result_of(result.case, needs_line=True)
                yield item, self.referee.confirm(result) if result.verdict is Verdict.AC else result


def _variant_builds(submission: Submission, problem: BaseProblem) -> list[VariantBuild]:
    """Returns the builds that the user's options allow, and that are relevant to the source."""
    language, may_warn = submission.language, submission.variant_use is not VariantUse.NEVER
    source, builds = submission.source_for(problem), []
    for variant in SANITIZERS, variant_32_bit(submission.judges_for(problem)):
        is_required = variant.option in submission.switches
        build = language and VariantBuild(variant, language, source, is_required)
        if build and (may_warn or is_required) and build.is_relevant:
            builds.append(build)
        elif is_required:
            warn(f"{variant.option} checks nothing, as {source} has no such build")
    return builds


def start_evaluation(
    problem: BaseProblem, submission: Submission, launchers: Launchers, jobs: int | None = None
) -> Evaluation:
    """Builds the submission. Raises SubmissionCompileError."""
    referee = (
        CustomReferee(problem, launchers) if isinstance(problem, CustomProblem)
        else FolderReferee(problem, launchers)
    )
    builds = _variant_builds(submission, problem)
    for build in builds[:1]:  # beside the plain build, which takes about as long
        if build.is_required or submission.warns:
            build.start()
    try:
        solution = submission.build(problem)
    except CompileError as error:
        raise SubmissionCompileError(error.source, error.diagnostics) from error
    runners = [VariantRunner(build, referee, solution) for build in builds]
    for runner in runners:
        if runner.build.is_required:
            runner.program()
    return Evaluation(referee, solution, jobs, submission, runners)
