"""Represents a draw: one value that a Python generator took from `random`."""
from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from ..swarm import clamp
from .replay import PLACES, REAL_STEPS

# Never 0, which a generator that asks for a real does not expect.
SIMPLE_REALS = [REAL_STEPS * share // 64 for share in (1, 16, 32, 48)]


class Draw(NamedTuple):
    site: int
    low: int
    high: int
    value: int

    @property
    def is_real(self) -> bool:
        return (self.low, self.high) == (0, REAL_STEPS - 1)

    @property
    def is_place(self) -> bool:
        """Whether it is an item's position in a shuffle."""
        return (self.low, self.high) == (0, PLACES)

    @property
    def is_number(self) -> bool:
        return not (self.is_real or self.is_place)

    @property
    def simplest(self) -> int:
        if self.is_real:
            return SIMPLE_REALS[0]
        return clamp(0, self.low, self.high)

    @property
    def distance(self) -> int:
        return abs(self.value - self.simplest)

    def at(self, distance: int) -> Draw:
        """Returns the draw moved to that distance from its simplest value, on the same side."""
        if self.value < self.simplest:
            return self._replace(value=self.simplest - distance)
        return self._replace(value=self.simplest + distance)


def as_text(draws: Iterable[Draw]) -> str:
    return "".join("%x %x %x %x\n" % draw for draw in draws)


def from_text(text: str) -> list[Draw]:
    return [Draw(*(int(word, 16) for word in line.split())) for line in text.splitlines()]
