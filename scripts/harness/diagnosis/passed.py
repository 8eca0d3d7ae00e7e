"""Keeps what later checks need of the cases that passed, in memory that does not grow with them."""
from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from ..base.verdict import WRONG_OR_CRASHED
from ..judging.evaluation import Evaluation
from ..judging.result import Result
from ..launcher.process import Limit
from ..problem.judges import judges_with
from ..suite.fixed import Case, CaseLoader
from .layout import OUTPUT_RULES

LARGE_BYTES = 256 * 1024  # a larger result is not kept, but judged again if it is needed
MOST_WITH_CRLF = 5


class PassedCases:
    def __init__(
        self, evaluation: Evaluation, sample_size: int,
        is_sampled: Callable[[Case], bool] = lambda case: True,
    ) -> None:
        self.evaluation = evaluation
        self.most_seconds = 0.0
        self.most_kib = 0
        self.output_violations: dict[str, str] = {}  # the first one, by key of OUTPUT_RULES
        self.with_crlf: list[CaseLoader] = []
        self.later_failures: list[Result] = []  # of the plain build, in runs after a case's first
        self._rules = [key for key in OUTPUT_RULES if judges_with(evaluation.judges, key, "yes")]
        self._sample_size = sample_size
        self._is_sampled = is_sampled
        self._sample: dict[str, Callable[[], Result]] = {}

    def add(self, result: Result, load: CaseLoader) -> None:
        """Records an accepted result. `load` reads or makes its case again."""
        case = result.case
        self.most_seconds = max(self.most_seconds, result.seconds)
        self.most_kib = max(self.most_kib, result.kib)
        self.check_output(result)
        if case.crlf_file and len(self.with_crlf) < MOST_WITH_CRLF:
            self.with_crlf.append(load)
        if len(self._sample) == self._sample_size or not self._is_sampled(case):
            return
        if len(case.text) + len(result.output) > LARGE_BYTES:
            self._sample[case.name] = lambda: self.judge_again(load())
        else:
            self._sample[case.name] = lambda: result

    def judge_again(self, case: Case) -> Result:
        """Judges a case once more, and keeps the result unless it is a pass."""
        result = self.evaluation.result_of(case)
        if not result.is_accepted:
            self.later_failures.append(result)
        return result

    def check_output(self, result: Result) -> None:
        """Records the first violation of each output rule that one of the judges has."""
        for key in self._rules:
            violation = OUTPUT_RULES[key].violation_in(result)
            if violation:
                self.output_violations.setdefault(key, violation)

    @property
    def sample(self) -> list[str]:
        """The names of the cases that were kept for the build variants."""
        return list(self._sample)

    def has_passed(self, case: Case) -> bool:
        """Tells it of a case that may be run again."""
        return case.name in self._sample or case.crlf_file is not None

    def take_failed_reruns(self) -> list[Result]:
        """Removes and returns the wrong answers and crashes on cases that had passed, one for each
        case. They are verdicts, where a limit that is exceeded may be the machine's doing."""
        failed: dict[str, Result] = {}
        others = []
        for result in self.later_failures:
            is_mistake = result.verdict in WRONG_OR_CRASHED and result.limit is Limit.NONE
            if not (is_mistake and self.has_passed(result.case)):
                others.append(result)
            elif result.case.name not in failed:
                message = f"{result.message} (on a rerun; the first run passed)"
                failed[result.case.name] = replace(result, message=message)
        self.later_failures = others
        return list(failed.values())

    def result(self, name: str) -> Result:
        """Returns a sampled case's result. If it had to be judged again, that may be a failure."""
        return self._sample[name]()
