"""Keeps what later checks need of the cases that passed, in memory that does not grow with them."""
from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field

from ..base.verdict import Verdict
from ..judging.evaluation import Evaluation
from ..judging.referee import Result
from ..suite.fixed import Case
from .layout import OUTPUT_RULES

LARGE_BYTES = 256 * 1024  # a larger result is not kept, but judged again if it is needed
MOST_WITH_CRLF = 5


@dataclass
class PassedCases:
    evaluation: Evaluation
    sample_size: int
    is_sampled: Callable[[Case], bool] | None = None  # by default, every case may be
    most_seconds: float = 0.0
    most_kib: int = 0
    output_violations: dict[str, str] = field(default_factory=dict)  # by key of OUTPUT_RULES
    with_crlf: list[Callable[[], Case]] = field(default_factory=list)
    _sample: dict[str, Result | Callable[[], Case]] = field(default_factory=dict)

    def add(self, result: Result, load: Callable[[], Case]) -> None:
        """Records an accepted result. `load` reads or makes its case again."""
        case = result.case
        self.most_seconds = max(self.most_seconds, result.seconds)
        self.most_kib = max(self.most_kib, result.kib)
        self.check_output(result)
        if len(self._sample) < self.sample_size and (not self.is_sampled or self.is_sampled(case)):
            is_large = len(case.text) + len(result.output) > LARGE_BYTES
            self._sample[case.name] = load if is_large else result
        if case.crlf_file and len(self.with_crlf) < MOST_WITH_CRLF:
            self.with_crlf.append(load)

    def check_output(self, result: Result) -> None:
        """Records the first violation of each output rule that one of the judges has."""
        for key, (find_violation, _) in OUTPUT_RULES.items():
            has_rule = any(judge.fact(key) == "yes" for judge in self.evaluation.judges)
            if has_rule and not self.output_violations.get(key):
                self.output_violations[key] = find_violation(result)

    @property
    def sample(self) -> list[str]:
        """The names of the cases that were kept for the build variants."""
        return list(self._sample)

    def result(self, name: str) -> Result | None:
        """Returns a sampled case's result, or None if it was judged again and did not pass."""
        kept = self._sample[name]
        result = kept if isinstance(kept, Result) else self.evaluation.result_of(kept())
        return result if result.verdict is Verdict.AC else None
