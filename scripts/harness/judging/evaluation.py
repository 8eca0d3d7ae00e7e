"""One submission on one problem: every build of it, and the way that each of its cases takes."""
from __future__ import annotations

from collections.abc import Callable, Generator, Iterable
from contextlib import closing
from dataclasses import dataclass, field, replace
from typing import TypeVar

from ..base.parallel import cores, in_order
from ..base.terminal import note
from ..base.verdict import Verdict
from ..build import CompileError
from ..launcher.launchers import Launchers
from ..launcher.running import Solution
from ..problem import Problem
from ..problem.base import BaseProblem
from ..problem.custom import CustomProblem
from ..submission import VariantUse, Submission
from ..suite.fixed import Case
from .custom_referee import CustomReferee
from .folder_referee import FolderReferee
from .referee import Referee, Result
from .variants.bits32 import variant_32_bit
from .variants.build import VariantBuild
from .variants.runner import VariantRunner
from .variants.sanitizers import SANITIZERS

KEPT_RESULTS = 20  # for the build variants
Item = TypeVar("Item")


class SubmissionCompileError(CompileError):
    """This one is the verdict CE. Any other file that does not compile is a fault."""


@dataclass
class Evaluation:
    referee: Referee
    solution: Solution
    jobs: int | None = None
    submission: Submission = Submission()
    runners: list[VariantRunner] = field(default_factory=list)  # one for each build variant
    first_passed: list[Result] = field(default_factory=list)
    most_seconds: float = 0.0  # of all the runs that have passed
    most_kib: int = 0

    @property
    def problem_folder(self) -> Problem | None:
        """The problem, if it is a folder with a validator and cases of its own."""
        return self.referee.problem if isinstance(self.referee.problem, Problem) else None

    def result_of(
        self, case: Case, seconds: float | None = None, needs_line: bool = False
    ) -> Result:
        """`seconds` takes the place of the wall limit. A sanitizer's line takes time to find."""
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
                if result.verdict is Verdict.AC:
                    if len(self.first_passed) < KEPT_RESULTS:
                        self.first_passed.append(result)
                    self.most_seconds = max(self.most_seconds, result.seconds)
                    self.most_kib = max(self.most_kib, result.kib)
                yield item, result


def _variant_builds(submission: Submission, problem: BaseProblem) -> list[VariantBuild]:
    """Those that are asked for, and can matter to this source."""
    language, may_warn = submission.language, submission.variant_use is not VariantUse.NEVER
    source, builds = submission.source_for(problem), []
    for variant in SANITIZERS, variant_32_bit(submission.judges_for(problem)):
        is_required = variant.option in submission.switches
        build = language and VariantBuild(variant, language, source, is_required)
        if build and (may_warn or is_required) and build.is_relevant:
            builds.append(build)
        elif is_required:
            note(f"warning: {variant.option} checks nothing, as {source} has no such build")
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
