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
from ..launcher.running import Solution
from ..problem.base import BaseProblem
from ..submission import SecondBuildUse, Submission
from ..suite.fixed import Case
from .conditions import CHECKED, narrow
from .findings import Rerun
from .referee import Referee, Result
from .second_build import SecondBuild

KEPT_RESULTS = 20  # for the second builds
Item = TypeVar("Item")


class SubmissionCompileError(CompileError):
    """This one is the verdict CE. Any other file that does not compile is a fault."""


@dataclass
class Evaluation:
    referee: Referee
    solution: Solution
    jobs: int | None = None
    submission: Submission = Submission()
    reruns: list[Rerun] = field(default_factory=list)  # one for each second build
    first_passed: list[Result] = field(default_factory=list)
    most_seconds: float = 0.0  # of all the runs that have passed
    most_kib: int = 0

    def result_of(
        self, case: Case, seconds: float | None = None, needs_line: bool = False
    ) -> Result:
        """`seconds` takes the place of the wall limit. A sanitizer's line takes time to find."""
        solution = self.solution
        if seconds:
            solution = replace(solution, limits=replace(solution.limits, wall=seconds))
        result = self.referee.judge(solution, case)
        for rerun in self.reruns:
            found = rerun.build.is_strict and rerun.finding(result, seconds, True, needs_line)
            if found:
                message = f"{found.result.message} ({found.name})"
                if found.cause:
                    message += f". {found.meaning}"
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


def _second_builds(submission: Submission, problem: BaseProblem) -> list[SecondBuild]:
    """Those that are asked for, and can matter to this source."""
    language, may_warn = submission.language, submission.second_build is not SecondBuildUse.NEVER
    source, builds = submission.source_for(problem), []
    for condition in CHECKED, narrow(submission.judges_for(problem)):
        is_strict = condition.switch in submission.switches
        build = language and SecondBuild(condition, language, source, is_strict)
        if build and (may_warn or is_strict) and build.can_matter:
            builds.append(build)
        elif is_strict:
            note(f"warning: {condition.switch} checks nothing, as {source} has no such build")
    return builds


def start_evaluation(referee: Referee, submission: Submission, jobs: int | None = None) -> Evaluation:
    builds = _second_builds(submission, referee.problem)
    for build in builds[:1]:  # beside the plain build, which takes about as long
        if build.is_strict or submission.warns:
            build.start()
    try:
        solution = submission.build(referee.problem)
    except CompileError as error:
        raise SubmissionCompileError(error.source, error.diagnostics) from error
    reruns = [Rerun(build, referee, solution) for build in builds]
    for rerun in reruns:
        if rerun.build.is_strict:
            rerun.program()
    return Evaluation(referee, solution, jobs, submission, reruns)
