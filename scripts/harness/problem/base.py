"""The base class of a problem folder and of a custom problem."""
from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from pathlib import Path

from ..base.limits import Limits
from ..launcher.helper import Helper
from ..launcher.running import STREAMS
from .judges import OnlineJudge


class Spacing(Enum):
    """Says how much of the blanks between tokens must match."""

    IGNORED = auto()
    LINE_BREAKS = auto()  # the same tokens begin a line
    EXACT = auto()  # all but trailing blanks


@dataclass(frozen=True)
class Comparison:
    """The rules for comparing an output with an answer, where there is no checker."""

    tolerance: float = 0
    spacing: Spacing = Spacing.LINE_BREAKS
    ignores_case: bool = False


class BaseProblem:
    name: str  # in JSON
    label: str  # in a heading
    main_source: Path  # what is judged unless another source is given
    build_folder: Path
    limits: Limits
    has_default_time_limit: bool  # ours, as the judge's is unknown
    has_default_memory_limit: bool
    has_checker: bool
    comparison: Comparison
    submit_to: Sequence[OnlineJudge] = ()
    helpers: Sequence[Helper] = ()  # a user's own brute force and checker
    disputed_answers: Collection[Path] = ()  # the files that such a brute force disagrees with
    notes: Path | None = None
    file_names: tuple[str, str] = STREAMS  # that a user's brute force is given
    input_file = output_file = ""  # the statement's

    @property
    def compares_lines(self) -> bool:
        return not self.has_checker and self.comparison.spacing is not Spacing.IGNORED

    def for_source(self, source: Path) -> BaseProblem:
        """Returns the problem as it is called when this source is judged."""
        return self
