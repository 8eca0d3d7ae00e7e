"""One problem's stress test, from its first case to the report of how it ended."""
from __future__ import annotations

import time
from dataclasses import dataclass

from ...base.paths import display_path
from ...base.terminal import note
from ...base.text import plural, printable
from ...base.verdict import Verdict
from ...diagnosis.failure import diagnose
from ...diagnosis.helpers import explain_empty_answers
from ...judging.referee import Result
from ...judging.evaluation import Evaluation
from ...launcher.helper import Helper
from ...problem.base import BaseProblem
from ...shrink.folder import FolderShrinker
from ...shrink.generator import GeneratorShrinker
from ...shrink.shrinker import Shrinker
from ...suite.generator import CustomGenerator
from .._report import describe_failure, labelled, save_input
from .._warnings import find_warnings, print_warnings
from .search import Budget, search
from .case_sources import CaseSource


@dataclass(frozen=True)
class Outcome:
    verdict: Verdict
    cases: int
    report: str
    text: str | None = None
    stderr_text: str = ""  # what JSON has no field for
    interrupted: bool = False


@dataclass
class StressTest:
    problem: BaseProblem
    evaluation: Evaluation
    source: CaseSource
    budget: Budget
    generator: CustomGenerator | None

    @property
    def _helpers(self) -> list[Helper]:
        return [*self.problem.helpers, *([self.generator.helper] if self.generator else [])]

    def run(self) -> Outcome:
        started = time.monotonic()
        count, failure = search(self.evaluation, self.source.case, self.budget)
        seconds = time.monotonic() - started
        outcome = self._failed(count, failure) if failure else self._passed(count, seconds)
        is_accepted = outcome.verdict is Verdict.AC
        passed = self.evaluation.first_passed if is_accepted else []
        flags = self.generator.flags if self.generator else []
        print_warnings(find_warnings(self.evaluation, is_accepted, passed, flags))
        return outcome

    def _passed(self, count: int, seconds: float) -> Outcome:
        fault = self.source.review(count)
        if self.source.is_random:
            fault = fault or explain_empty_answers(self.evaluation.referee.describe_empty_answers(), self._helpers)
        if fault:
            return Outcome(Verdict.FAIL, count, f": {fault}", stderr_text=fault)
        seed = f" (seed {self.budget.seed})" if self.source.is_random else ""
        return Outcome(Verdict.AC, count, f" on {plural(count, 'case')} in {seconds:.1f} s{seed}")

    def _shrinker(self, count: int, failure: Result) -> Shrinker | None:
        budget = self.budget
        if self.evaluation.problem_folder:
            seed = None if self.generator else budget.seed  # which gives it fresh cases
            return FolderShrinker(self.evaluation, failure, self.evaluation.problem_folder, seed, budget.max_size)
        if self.generator:
            return GeneratorShrinker(self.evaluation, failure, self.generator, budget.seed, count)
        return None

    def _shrunk(self, shrinker: Shrinker) -> tuple[Result, str, bool]:
        """Returns the smallest failure, how it was reached, and whether Ctrl-C cut that short."""
        first, interrupted, ending = shrinker.smallest, False, ""
        try:
            seconds = self.budget.shrink_seconds
            if not shrinker.run(seconds) and shrinker.was_still_shrinking(seconds):
                ending = "; a longer --shrink-seconds may shrink it further"
        except KeyboardInterrupt:
            interrupted, ending = True, "; shrinking was interrupted"
        smallest = shrinker.smallest
        before, after = len(first.case.text), len(smallest.case.text)
        report = f", shrunk from {before:,} to {after:,} bytes" if after < before else ""
        if not self.source.is_random and smallest.case.name != first.case.name:
            report += " by way of a fresh case"
        return smallest, report + ending, interrupted

    def _failed(self, count: int, failure: Result) -> Outcome:
        problem, report = self.problem, f" on {self.source.name_of(failure.case, count)}"
        if failure.case.fault and not (failure.case.text or self.source.is_random):
            report += f": {failure.message}"
            return Outcome(Verdict.FAIL, count, report, stderr_text=failure.message)
        smallest, way, interrupted = failure, "", False
        shrinker = None if failure.verdict is Verdict.FAIL else self._shrinker(count, failure)
        first = printable(display_path(save_input(problem, failure.case)))
        if shrinker:
            note(f"found:  {failure.verdict.value}{report}, saved as {first}; shrinking it")
            smallest, way, interrupted = self._shrunk(shrinker)
        save_input(problem, smallest.case)  # explaining takes a while, and may be interrupted too
        diagnosis = diagnose(self.evaluation, smallest, self.evaluation.problem_folder, self._helpers, interrupted)
        for advice in shrinker.advice if shrinker else []:
            diagnosis.add("note", advice)
        if smallest.case.text != failure.case.text:
            diagnosis.add("first", f"{first} is the input as first found")
        flags = self.source.repeat_flags(failure.case, smallest.case, count)
        repeat = self.evaluation.submission.command("stress", problem, *flags)
        report += f" (seed {self.budget.seed}){way}\n{describe_failure(problem, diagnosis)}"
        report += f"\nrepeat: {repeat}"
        stderr_text = labelled([("reason", smallest.message), *diagnosis.remarks])
        return Outcome(failure.verdict, count, report, smallest.case.text, stderr_text, interrupted)
