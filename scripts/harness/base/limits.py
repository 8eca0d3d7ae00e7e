"""The limits of a run, and their parsing from problem.ini and from flags."""
from __future__ import annotations

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass

_SECONDS = {"": 1, "s": 1, "ms": 0.001}
_KIB = {"": 1024, "kb": 1, "kib": 1, "mb": 1024, "mib": 1024, "gb": 1024**2, "gib": 1024**2}


@dataclass(frozen=True)
class Limits:
    seconds: float
    memory_kib: int
    output_kib: int = 32 * 1024
    wall: float | None = None
    stack_kib: int | None = None  # by default, as much as the memory
    heap_kib: int = 0  # of a runtime that has been given a heap of a fixed size
    processes: int = 64  # at once; threads are not counted

    @property
    def wall_seconds(self) -> float:
        """The wall limit. Its default leaves enough slack for a busy machine."""
        return self.wall or 2 * self.seconds + 1


# For programs that get no verdict themselves: checkers, reference solutions, build variants.
GENEROUS = Limits(seconds=60, memory_kib=2 * 1024**2, output_kib=256 * 1024, processes=1000)


def _amount(text: str, units: Mapping[str, float]) -> float:
    """Returns the number times its unit, or 0 if the text is no such amount."""
    match = re.fullmatch(r"([0-9]{0,7}\.?[0-9]{1,7}) *([a-z]*)", text.strip().lower())
    if not match:
        return 0
    return float(match[1]) * units.get(match[2], 0)


def parse_seconds(text: str) -> float:
    seconds = _amount(text, _SECONDS)
    if not 0.001 <= seconds <= 10**7:
        raise ValueError(f"expected a time such as 2, 0.5 s or 100 ms, found {text!r}")
    return seconds


def parse_kib(text: str) -> int:
    kib = int(_amount(text, _KIB))
    if not 1 <= kib <= 1024**3:
        raise ValueError(f"expected a size such as 256 MB or 30000 KB, found {text!r}")
    return kib


def format_kib(kib: int) -> str:
    if kib % 1024:
        return f"{kib} KB"
    return f"{kib // 1024} MB"


def parse_tolerance(text: str) -> float:
    with suppress(ValueError):
        if 0 <= float(text) < 1:
            return float(text)
    raise ValueError(f"expected a tolerance below 1, such as 1e-6, found {text!r}")
