"""One submission on one problem: every build of it, and the way that each of its cases takes."""
from __future__ import annotations

from collections.abc import Callable, Generator, Iterable
from contextlib import closing
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TypeVar

from ..base.parallel import cores, in_order
from ..base.terminal import note
from ..base.verdict import Verdict
from ..build import CompileError
from ..launcher.running import Solution
from ..submission import Sanitize, Submission
from ..suite.cases import Case
from .conditions import NARROW_LONG, UNFRIENDLY, Condition, place_in
from .referee import Referee, Result
from .second_build import SecondLook

Item = TypeVar("Item")


class SubmissionCompileError(CompileError):
    """This one is the verdict CE. Any other file that does not compile is a fault."""


@dataclass
class Trial:
    referee: Referee
    solution: Solution
    jobs: int | None = None
    submission: Submission = Submission()
    unfriendly: SecondLook | None = None
    narrow: SecondLook | None = None  # for 32 bits
    most_seconds: float = 0.0  # of the runs that have passed
    most_kib: int = 0

    @property
    def strict_looks(self) -> list[SecondLook]:
        """Those that every case must pass too."""
        asked = [
            (self.unfriendly, self.submission.findings_fail),
            (self.narrow, self.submission.needs_32_bits),
        ]
        return [look for look, is_asked in asked if look and is_asked]

    def result_of(self, case: Case, seconds: float | None = None) -> Result:
        """`seconds` takes the place of the wall limit."""
        solution = self.solution
        if seconds:
            solution = replace(solution, limits=replace(solution.limits, wall=seconds))
        result = self.referee.judge(solution, case)
        for look in self.strict_looks:
            found = look.at(self.referee, solution, result, seconds)
            if found:
                condition = found.condition
                message = f"{found.result.message} ({condition.name}). {condition.meaning}"
                return replace(found.result, message=message)
        return result

    def results(
        self, make: Callable[[Item], Case], items: Iterable[Item], queued_per_worker: int = 8
    ) -> Generator[tuple[Item, Result], None, None]:
        """Makes and judges a case for each item, on every core, and yields them in order."""

        def judged(item: Item) -> tuple[Item, Result]:
            return item, self.result_of(make(item))

        is_crowded = (self.jobs or 0) > cores()
        with closing(in_order(judged, items, self.jobs, queued_per_worker)) as pairs:
            for item, result in pairs:
                if result.was_waiting and is_crowded:  # perhaps only for its turn
                    with self.referee.launchers.alone():
                        result = self.result_of(result.case)
                if result.verdict is Verdict.AC:
                    self.most_seconds = max(self.most_seconds, result.seconds)
                    self.most_kib = max(self.most_kib, result.kib)
                yield item, result


def _look(
    conditions: list[Condition], submission: Submission, source: Path, is_asked: bool = False
) -> SecondLook | None:
    """Under those conditions that can matter to this source."""
    language = submission.language
    if not (language and source.is_file() and language.name in conditions[-1].flags):
        return None
    kept = [
        each for each in conditions
        if not each.needs or language.name in each.flags
        and (is_asked or place_in(source, language, each))
    ]
    return SecondLook(kept, language, source) if kept else None


def start_trial(referee: Referee, submission: Submission, jobs: int | None = None) -> Trial:
    problem = referee.problem
    source, unfriendly, narrow = submission.source_for(problem), None, None
    will_warn = submission.sanitize is Sanitize.WARN and submission.source is not None
    will_look = will_warn or submission.findings_fail
    if submission.sanitize is not Sanitize.NEVER:
        unfriendly = _look(UNFRIENDLY, submission, source)
    if will_look or submission.needs_32_bits:
        narrow = _look([NARROW_LONG], submission, source, submission.needs_32_bits)
    if unfriendly and will_look:  # beside the plain build, which takes about as long
        unfriendly.start_building()
    try:
        solution = submission.build(problem)
    except CompileError as error:
        raise SubmissionCompileError(source, error.words) from error
    if (submission.findings_fail and not unfriendly) or (submission.needs_32_bits and not narrow):
        note(f"note: there are no such checks for {source}; going on without them")
    trial = Trial(referee, solution, jobs, submission, unfriendly, narrow)
    for look in trial.strict_looks:
        look.program(solution.program.way)
    return trial
