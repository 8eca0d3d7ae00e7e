"""The base class of a problem folder and of a custom problem."""
from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from pathlib import Path

from ..base.limits import Limits
from ..launcher.helper import Helper
from .judges import OnlineJudge


class BaseProblem(ABC):
    name: str  # in JSON
    label: str  # in a heading
    main_source: Path  # what is judged unless another source is given
    build_folder: Path
    limits: Limits
    limits_from: str
    has_checker: bool
    tolerance: float
    submit_to: Sequence[OnlineJudge] = ()
    helpers: Sequence[Helper] = ()  # a user's own brute force and checker
    notes: Path | None = None
    input_file = output_file = ""  # the statement's

    @abstractmethod
    def arguments(self) -> list[str]:
        """Returns the argv that selects this problem again."""

    @abstractmethod
    def how_to_allow(self, tolerance: str) -> str:
        """What the user must do to have reals compared so."""
