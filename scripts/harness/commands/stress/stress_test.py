"""One problem's stress test: search for a failure, shrink it, and write the report."""
from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import count, islice
from pathlib import Path

from ...base.messages import show_for_source, warn
from ...base.paths import as_argument, display_path
from ...base.text import plural, printable
from ...base.verdict import Verdict
from ...call.next_command import answers_flags, flags_with_values, next_command, switches
from ...call.value import Options
from ...diagnosis.failure import facts_at_hand, gather_facts
from ...diagnosis.passed import PassedCases
from ...diagnosis.search import Cases, Search, given_cases, judge_cases
from ...judging.evaluation import Evaluation
from ...judging.result import Result
from ...launcher.helper import Helper
from ...problem import Problem
from ...shrink.folder import FolderShrinker
from ...shrink.generator import GeneratorShrinker
from ...shrink.shrinker import Shrinker
from ...suite.fixed import Case
from ...suite.generator import CustomGenerator
from ...suite.random_cases import folder_case, users_case
from ...suite.test_directory import TestFiles
from .._report import Report, save_input, shrink_command
from .._warnings import (
    check_again, explain_empty_answers, give_warnings, warn_after_any_verdict, warn_of_answers,
    warn_of_empty_answers,
)

SEARCH_SECONDS: float = 5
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


@dataclass(frozen=True)
class Shrunk:
    smallest: Result
    summary: str = ""  # of how it was reached
    advice: Iterable[str] = ()
    interrupted: bool = False


def _search_seconds(options: Options) -> float:
    if options.seconds:
        return options.seconds
    if options.cases:
        return math.inf
    return SEARCH_SECONDS


def _may_follow_the_clock(
    generator: CustomGenerator, first: Case, search: Search, distinct: int
) -> bool:
    """A generator that is seeded from the clock makes one new input a second."""
    if distinct == search.count or distinct > search.seconds + 2:
        return False
    return not generator.repeats(first)


class StressTest:
    def __init__(
        self, evaluation: Evaluation, options: Options, tests: list[TestFiles],
        generator: CustomGenerator | None,
    ) -> None:
        """The tests come first, and only a user's generator follows them."""
        self._tests = tests
        self._evaluation = evaluation
        self._problem = evaluation.problem
        self._options = options
        self._generator = generator
        self._helpers: list[Helper] = list(self._problem.helpers)
        if generator:
            self._helpers.append(generator.helper)

    def _random_case(self, number: int) -> Case:
        problem, options = self._problem, self._options
        if self._generator:
            seed = self._generator.nth_seed(number)
            return users_case(problem, self._generator, options.lenient, seed)
        assert isinstance(problem, Problem), "the arguments have been checked"
        return folder_case(problem, options.seed, self._evaluation.max_size, number)

    def run(self) -> Outcome:
        passed = PassedCases(self._evaluation, SAMPLE_SIZE)
        if not self._tests:
            outcome = self._try_random_cases(passed)
        else:
            outcome = self._try_inputs(passed)
            if outcome.verdict is Verdict.AC and self._generator:
                outcome = self._go_on_with_generator(passed, outcome.cases)
        if outcome.verdict is Verdict.AC:
            warnings = check_again(passed, self._generator)
            reruns = passed.take_failed_reruns()
            if reruns:
                outcome = self._failed_on_rerun(outcome.cases, reruns[0])
            warn_of_empty_answers(self._evaluation.referee)
            give_warnings(warnings)
        warn_of_answers(self._problem)
        warn_after_any_verdict(passed)
        return outcome

    def _try_inputs(self, passed: PassedCases) -> Outcome:
        cases = given_cases(self._problem, self._tests, self._options.lenient)
        search = judge_cases(passed, cases, self._problem.label, lambda result: None)
        if search.failures:
            return self._failed(search.count, search.failures[0])
        report = f" on {plural(search.count, 'case')} in {search.seconds:.1f} s"
        return Outcome(Verdict.AC, search.count, report)

    def _go_on_with_generator(self, passed: PassedCases, inputs: int) -> Outcome:
        rest = StressTest(self._evaluation, self._options, [], self._generator)
        outcome = rest._try_random_cases(passed)
        report = outcome.report
        if outcome.verdict is Verdict.AC:
            report = f" on {plural(inputs, 'input')} of yours, and{report}"
        return replace(outcome, cases=inputs + outcome.cases, report=report)

    def _try_random_cases(self, passed: PassedCases) -> Outcome:
        hashes: set[int] = set()
        first: list[Case] = []

        def record(result: Result) -> None:
            if not first:
                first.append(result.case)
            hashes.add(hash(result.case.text))

        cases = Cases(partial(self._random_case, n) for n in islice(count(), self._options.cases))
        seconds = _search_seconds(self._options)
        search = judge_cases(passed, cases, self._problem.label, record, most_seconds=seconds)
        if search.failures:
            return self._failed(search.count, search.failures[0])
        return self._outcome_without_failure(first[0], search, len(hashes))

    def _outcome_without_failure(self, first: Case, search: Search, distinct: int) -> Outcome:
        cases, generator, referee = search.count, self._generator, self._evaluation.referee
        report = f" on {plural(cases, 'case')}"
        maker, follows_the_clock = "the problem's generators", False
        if generator:
            if distinct == 1 and generator.ignores_its_seed:
                return Outcome(Verdict.FAIL, cases, f": {generator.same_input_error}")
            maker = generator.helper.name
            follows_the_clock = _may_follow_the_clock(generator, first, search, distinct)
        if referee.has_only_empty_answers:
            return Outcome(Verdict.FAIL, cases, ": " + "\n".join(explain_empty_answers(referee)))
        few = f"{maker} made only {plural(distinct, 'distinct input')} in {plural(cases, 'case')}"
        if follows_the_clock:
            warn(f"{few}. Does it take its seed from the clock?")
        elif distinct < min(FEW_INPUTS, cases / 10):
            warn(few)
        if distinct <= cases / 2:
            report += f" ({distinct:,} distinct)"
        report += f" in {search.seconds:.1f} s (seed {self._options.seed})"
        return Outcome(Verdict.AC, cases, report)

    def _shrinker(self, cases: int, failure: Result) -> Shrinker | None:
        evaluation, problem, options = self._evaluation, self._problem, self._options
        if failure.verdict is Verdict.FAIL:
            return None
        if isinstance(problem, Problem):
            if self._generator:  # the user has chosen where cases come from
                return FolderShrinker(evaluation, failure, problem)
            return FolderShrinker(evaluation, failure, problem, options.seed)
        if self._generator:
            return GeneratorShrinker(evaluation, failure, self._generator, cases)
        return None

    def _shrink(self, shrinker: Shrinker) -> Shrunk:
        first, seconds = shrinker.smallest.case, self._options.shrink_seconds
        ending, interrupted = "", False
        try:
            if not shrinker.run(seconds) and shrinker.was_still_shrinking(seconds):
                ending = "; a longer --shrink-seconds may shrink it further"
        except KeyboardInterrupt:
            ending, interrupted = "; shrinking was interrupted", True
        smallest, summary = shrinker.smallest.case, ""
        if len(smallest.text) < len(first.text):
            summary = f", shrunk from {len(first.text):,} to {len(smallest.text):,} bytes"
        if self._tests and smallest.name != first.name:
            summary += " by way of a fresh case"
        return Shrunk(shrinker.smallest, summary + ending, shrinker.advice, interrupted)

    def _repeat_command(self, cases: int, first: Case, saved_first: Path) -> str:
        """Returns the command that finds the failure again, as the last of that many cases."""
        options, inputs = self._options, []
        flags = ["--seed", str(options.seed)]
        if not self._tests:
            flags += ["--cases", str(cases)]
        elif isinstance(self._tests[cases - 1].input, Path):
            inputs = [as_argument(Path(first.name))]
            flags += answers_flags(options.answers)
        else:
            inputs = [display_path(saved_first)]
        flags += switches(lenient=options.lenient) + flags_with_values(max_size=options.max_size)
        submission = self._evaluation.submission
        return next_command("stress", self._problem, submission, inputs, flags, self._generator)

    def _follows_from_seed(self, case: Case) -> bool:
        if self._tests or not self._generator or case.fault:
            return True
        return self._generator.repeats(case)

    def _failed_on_rerun(self, cases: int, failure: Result) -> Outcome:
        """A failure that comes and goes cannot be shrunk."""
        evaluation, case = self._evaluation, failure.case
        saved = save_input(evaluation, case)
        report = Report(self._problem, gather_facts(evaluation, failure, self._helpers), saved)
        text = "\n".join([
            f" on {printable(case.name)} (seed {self._options.seed})", report.text(),
            f"repeat: {shrink_command(evaluation, case, saved)}",
        ])
        return Outcome(failure.verdict, cases, text, case.text, report.warnings)

    def _failed(self, cases: int, failure: Result) -> Outcome:
        evaluation, problem, first = self._evaluation, self._problem, failure.case
        heading = f" on case {cases}"
        if self._tests:
            heading = f" on {printable(first.name)}"
            if not failure.has_input:
                return Outcome(Verdict.FAIL, cases, f"{heading}: {failure.message}")
        saved = saved_first = save_input(evaluation, first)
        first_name, shrunk = printable(display_path(saved_first)), Shrunk(failure)
        shrinker = self._shrinker(cases, failure)
        if shrinker:
            found = f"{failure.verdict.value}{heading}, saved as {first_name}"
            show_for_source(f"found:  {found}; shrinking it")
            shrunk = self._shrink(shrinker)
        smallest, lines = shrunk.smallest.case, [("note", advice) for advice in shrunk.advice]
        if smallest.text != first.text:
            saved = save_input(evaluation, smallest)  # explaining may be interrupted too
            lines.append(("first", f"{first_name} is the input as first found"))
        gather = facts_at_hand if shrunk.interrupted else gather_facts
        report = Report(problem, gather(evaluation, shrunk.smallest, self._helpers), saved)
        if self._follows_from_seed(first):
            repeat = self._repeat_command(cases, first, saved_first)
        else:
            repeat = shrink_command(evaluation, smallest, saved)
        text = "\n".join([
            f"{heading} (seed {self._options.seed}){shrunk.summary}", report.text(*lines),
            f"repeat: {repeat}",
        ])
        return Outcome(
            failure.verdict, cases, text, smallest.text, report.warnings, shrunk.interrupted
        )
