"""A custom problem: one that a user's answer files, brute force or checker define."""
from __future__ import annotations

from copy import copy
from pathlib import Path

from ..base.limits import Limits
from ..base.paths import BUILD
from ..launcher.helper import Helper
from ..launcher.running import STREAMS
from .base import BaseProblem, Comparison

DEFAULT_LIMITS = Limits(seconds=2, memory_kib=256 * 1024)


class CustomProblem(BaseProblem):
    limits = DEFAULT_LIMITS
    has_default_time_limit = has_default_memory_limit = True

    def __init__(
        self, source: Path, brute: Helper | None = None, checker: Helper | None = None,
        protocol: str | None = None, comparison: Comparison = Comparison(),
        file_names: tuple[str, str] = STREAMS, brute_overrules: bool = False,
    ) -> None:
        self.build_folder = BUILD / "own"
        self.brute = brute
        self.brute_overrules = brute_overrules  # the answer files; else it must agree with them
        self.checker = checker
        self.helpers = [helper for helper in (brute, checker) if helper]
        self.has_checker = checker is not None
        self.has_answers = brute is not None  # or answer files, once they have been found
        self.protocol = protocol  # of the checker, if the user has named it
        self.comparison = comparison
        self.file_names = file_names
        self.disputed_answers: set[Path] = set()
        self._name_after(source)

    def _name_after(self, source: Path) -> None:
        self.main_source = source
        self.name = self.label = source.name
        if self.helpers:
            self.label += f" against {self.helpers[0].source.name}"

    def for_source(self, source: Path) -> CustomProblem:
        other = copy(self)
        other._name_after(source)
        return other
