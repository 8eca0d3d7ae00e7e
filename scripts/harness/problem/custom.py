"""A custom problem: one that a user's answer files, brute force or checker define."""
from __future__ import annotations

from pathlib import Path

from ..base.limits import Limits
from ..base.paths import BUILD, as_argument
from ..launcher.helper import Helper, Role
from .base import BaseProblem, Comparison, Spacing

DEFAULT_LIMITS = Limits(seconds=2, memory_kib=256 * 1024)


class CustomProblem(BaseProblem):
    def __init__(
        self, source: Path, brute: Path | None = None, checker: Path | None = None,
        protocol: str | None = None, comparison: Comparison = Comparison(),
        time_limit: float = DEFAULT_LIMITS.seconds, file_names: tuple[str, str] | None = None,
    ) -> None:
        self.name = source.name
        against = brute or checker
        self.label = f"{source.name} against {against.name}" if against else source.name
        self.main_source = source
        self.build_folder = BUILD / "own"
        self.limits = DEFAULT_LIMITS
        self.limits_from = "our default"
        self.has_checker = checker is not None
        self.protocol = protocol  # of the checker, if the user has named it
        self.comparison = comparison
        self.file_names = file_names
        self.brute = Helper(Role.BRUTE, brute, time_limit) if brute else None
        self.checker = Helper(Role.CHECKER, checker, time_limit) if checker else None
        self.helpers = [each for each in (self.brute, self.checker) if each]

    def arguments(self) -> list[str]:
        argv, comparison = [], self.comparison
        for flag, helper in ("--brute", self.brute), ("--checker", self.checker):
            argv += [flag, as_argument(helper.source)] if helper else []
        argv += ["--protocol", self.protocol] if self.protocol else []
        argv += ["--tolerance", repr(comparison.tolerance)] if comparison.tolerance else []
        argv += ["--exact"] if comparison.spacing is Spacing.EXACT else []
        return [*argv, "--ignore-case"] if comparison.ignores_case else argv
