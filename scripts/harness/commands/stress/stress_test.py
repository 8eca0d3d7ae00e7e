"""One problem's stress test: search for a failure, shrink it, and write the report."""
from __future__ import annotations

from dataclasses import dataclass, field

from ...base.messages import show, warn
from ...base.paths import display_path
from ...base.text import plural, printable
from ...base.verdict import Verdict
from ...diagnosis.failure import diagnose
from ...diagnosis.helpers import explain_empty_answers
from ...diagnosis.passed import PassedCases
from ...judging.evaluation import Evaluation
from ...judging.referee import Result
from ...launcher.helper import Helper
from ...shrink.folder import FolderShrinker
from ...shrink.generator import GeneratorShrinker
from ...shrink.shrinker import Shrinker
from ...suite.generator import CustomGenerator
from .._report import describe_failure, save_input
from .._warnings import find_warnings
from .case_sources import CaseSource
from .search import Budget, SearchResult, search

SAMPLE_SIZE = 20  # the most cases that a build variant gets
FEW_INPUTS = 20  # fewer distinct ones than this, among ten times as many, deserve a warning


@dataclass(frozen=True)
class Outcome:
    verdict: Verdict
    cases: int
    report: str  # it follows the verdict
    text: str | None = None  # of the smallest failure
    warnings: list[str] = field(default_factory=list)  # those that are part of the report
    interrupted: bool = False


@dataclass
class StressTest:
    evaluation: Evaluation
    source: CaseSource
    budget: Budget
    generator: CustomGenerator | None

    @property
    def _helpers(self) -> list[Helper]:
        generator = [self.generator.helper] if self.generator else []
        return [*self.evaluation.referee.problem.helpers, *generator]

    def run(self) -> Outcome:
        passed = PassedCases(self.evaluation, SAMPLE_SIZE)
        found = search(passed, self.source.case, self.budget, self.source.queued_per_worker)
        outcome = self._failed(found.count, found.failure) if found.failure else self._passed(found)
        is_accepted = outcome.verdict is Verdict.AC
        flags = self.generator.flags if self.generator else []
        for lines in find_warnings(passed, is_accepted, is_accepted, flags):
            warn(*lines)
        return outcome

    def _passed(self, found: SearchResult) -> Outcome:
        count, distinct, generator = found.count, len(found.input_hashes), self.generator
        report = f" on {plural(count, 'case')}"
        if not self.source.is_random:
            return Outcome(Verdict.AC, count, f"{report} in {found.seconds:.1f} s")
        if generator and distinct == 1 and generator.constant_input_error:
            return Outcome(Verdict.FAIL, count, f": {generator.constant_input_error}")
        empty_answers = self.evaluation.referee.describe_empty_answers()
        if empty_answers:
            lines = explain_empty_answers(empty_answers, self._helpers)
            return Outcome(Verdict.FAIL, count, ": " + "\n".join(lines))
        # A generator that is seeded from the clock makes one new input a second.
        if distinct < min(max(FEW_INPUTS, found.seconds + 3), count / 10):
            maker = generator.helper.name if generator else "the problem's generators"
            advice = ". Does it take its seed from the clock?" if generator else ""
            inputs = plural(distinct, "distinct input")
            warn(f"{maker} made only {inputs} in {plural(count, 'case')}{advice}")
        if distinct <= count / 2:
            report += f" ({distinct:,} distinct)"
        report += f" in {found.seconds:.1f} s (seed {self.budget.seed})"
        return Outcome(Verdict.AC, count, report)

    def _shrinker(self, count: int, failure: Result) -> Shrinker | None:
        budget, folder = self.budget, self.evaluation.problem_folder
        if folder:
            seed = None if self.generator else budget.seed  # which gives it fresh cases
            return FolderShrinker(self.evaluation, failure, folder, seed, budget.max_size)
        if self.generator:
            return GeneratorShrinker(self.evaluation, failure, self.generator, budget.seed, count)
        return None

    def _shrink(self, shrinker: Shrinker) -> tuple[Result, str, bool]:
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
        problem = self.evaluation.referee.problem
        report = f" on {self.source.name_of(failure.case, count)}"
        if failure.case.fault and not (failure.case.text or self.source.is_random):
            return Outcome(Verdict.FAIL, count, f"{report}: {failure.message}")
        smallest, shrinking, interrupted = failure, "", False
        shrinker = None if failure.verdict is Verdict.FAIL else self._shrinker(count, failure)
        first = printable(display_path(save_input(problem, failure.case)))
        if shrinker:
            show(f"found:  {failure.verdict.value}{report}, saved as {first}; shrinking it")
            smallest, shrinking, interrupted = self._shrink(shrinker)
        save_input(problem, smallest.case)  # explaining takes a while, and may be interrupted too
        diagnosis = diagnose(self.evaluation, smallest, self._helpers, interrupted)
        for advice in shrinker.advice if shrinker else []:
            diagnosis.add("note", advice)
        if smallest.case.text != failure.case.text:
            diagnosis.add("first", f"{first} is the input as first found")
        flags = self.source.repeat_flags(failure.case, smallest.case, count)
        repeat = self.evaluation.submission.command("stress", problem, *flags)
        report += f" (seed {self.budget.seed}){shrinking}\n{describe_failure(problem, diagnosis)}"
        return Outcome(
            failure.verdict, count, f"{report}\nrepeat: {repeat}", smallest.case.text,
            diagnosis.warnings, interrupted,
        )
