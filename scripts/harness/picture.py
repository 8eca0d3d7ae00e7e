"""What a picture holds. A problem's cases.py describes one; draw_text and draw_svg draw it."""
from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import TypeVar

Item = TypeVar("Item")


class Tone(Enum):
    PLAIN = auto()
    GOOD = auto()
    BAD = auto()
    IDLE = auto()


@dataclass(frozen=True)
class Bar:
    start: float
    end: float
    label: str = ""
    tone: Tone = Tone.PLAIN


@dataclass(frozen=True)
class Lane:
    name: str
    bars: Sequence[Bar] = ()
    marks: Sequence[float] = ()


@dataclass(frozen=True)
class Curve:
    name: str
    points: Sequence[tuple[float, float]]  # by rising x; y holds until the next point


@dataclass(frozen=True)
class Panel:
    """Lanes or curves over one axis. `columns` names the unit steps of a table instead."""

    title: str
    lanes: Sequence[Lane] = ()
    curves: Sequence[Curve] = ()
    axis: str = "time"
    columns: Sequence[str] = ()

    @property
    def extent(self) -> float:
        ends = [bar.end for lane in self.lanes for bar in lane.bars]
        ends += [mark for lane in self.lanes for mark in lane.marks]
        ends += [x for curve in self.curves for x, _ in curve.points]
        return max([*ends, len(self.columns)]) or 1

    @property
    def height(self) -> float:
        return max(y for curve in self.curves for _, y in curve.points) or 1

    @property
    def is_empty(self) -> bool:
        return not (self.lanes or self.curves)

    def height_ticks(self) -> list[tuple[float, str]]:
        if not self.curves:
            return []
        return round_ticks(self.height)

    def ticks(self) -> list[tuple[float, str]]:
        if self.columns:
            return [(i + 0.5, name) for i, name in enumerate(self.columns)]
        return round_ticks(self.extent)


@dataclass
class Picture:
    panels: list[Panel] = field(default_factory=list)
    legend: dict[Tone, str] = field(default_factory=dict)
    mark_means: str = ""
    notes: list[str] = field(default_factory=list)

    def first(self, most: int, items: Sequence[Item], plural_noun: str) -> Sequence[Item]:
        """Returns the first `most` items, and adds a note if that leaves some out."""
        if len(items) > most:
            self.notes.append(f"Only the first {most} of {len(items):,} {plural_noun} are drawn.")
        return items[:most]


def round_ticks(extent: float) -> list[tuple[float, str]]:
    """Returns at most nine round ticks for an axis, whole unless it is shorter than 2."""
    least_exponent = 0 if extent >= 2 else -12
    exponents = range(least_exponent, 300)
    steps = (digit * 10.0**exponent for exponent in exponents for digit in (1, 2, 5))
    step = next(step for step in steps if step * 8 >= extent)
    return [(i * step, f"{i * step:.10g}") for i in range(9) if i * step <= extent]


def machines_in_series(
    names: Sequence[str], jobs: Sequence[Sequence[int]], order: Sequence[int]
) -> Picture:
    """Draws a flow shop, where jobs[j][m] is job j's time on machine m."""
    picture = Picture(legend={Tone.PLAIN: "job", Tone.IDLE: "idle"})
    shown = set(picture.first(24, order, "jobs"))
    bars: list[list[Bar]] = [[] for _ in names]
    free_at = [0] * len(names)
    for job in order:
        ready_at = 0
        for machine, duration in enumerate(jobs[job]):
            start = max(free_at[machine], ready_at)
            if job in shown:
                if free_at[machine] < start:
                    bars[machine].append(Bar(free_at[machine], start, tone=Tone.IDLE))
                bars[machine].append(Bar(start, start + duration, str(job + 1)))
            free_at[machine] = ready_at = start + duration
    lanes = [Lane(f"machine {name}", lane) for name, lane in zip(names, bars)]
    picture.panels.append(Panel(f"All jobs are done at time {free_at[-1]}", lanes))
    return picture
