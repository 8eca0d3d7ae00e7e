"""The problem that a user's brute force, checker or answers define."""
from __future__ import annotations

from pathlib import Path

from ..base.limits import Limits
from ..base.paths import BUILD, as_argument
from ..launcher.helper import Helper, Role
from .base import BaseProblem

DEFAULT_LIMITS = Limits(seconds=2, memory_kib=256 * 1024)


class CustomProblem(BaseProblem):
    def __init__(
        self, source: Path, brute: Path | None, checker: Path | None, tolerance: float,
        time_limit: float, file_names: tuple[str, str] | None,
    ) -> None:
        self.name = source.name
        against = brute or checker
        self.label = f"{source.name} against {against.name}" if against else source.name
        self.main_source = source
        self.build_folder = BUILD / "own"
        self.limits = DEFAULT_LIMITS
        self.limits_from = "our default"
        self.has_checker = checker is not None
        self.tolerance = tolerance
        self.file_names = file_names
        self.brute = Helper(Role.BRUTE, brute, time_limit) if brute else None
        self.checker = Helper(Role.CHECKER, checker, time_limit) if checker else None
        self.helpers = [each for each in (self.brute, self.checker) if each]

    def arguments(self) -> list[str]:
        argv = []
        for flag, helper in ("--brute", self.brute), ("--checker", self.checker):
            if helper:
                argv += [flag, as_argument(helper.source)]
        return [*argv, "--tolerance", repr(self.tolerance)] if self.tolerance else argv

    def how_to_allow(self, tolerance: str) -> str:
        return f"add --tolerance {tolerance}"
