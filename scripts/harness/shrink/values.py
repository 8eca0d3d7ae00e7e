"""Makes the values of a generator's draws simpler."""
from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import partial

from ..smaller import lower
from ..suite.draws import SIMPLE_REALS, Draw

Step = Callable[[], list[Draw]]  # its draws are worked out only if it is tried, as that takes time


def _nearer(draw: Draw) -> Iterator[int]:
    if draw.is_real:
        distances = (value - draw.simplest for value in SIMPLE_REALS)
        return (distance for distance in distances if distance < draw.distance)
    return lower(draw.distance, 0)


def _moved(draws: Sequence[Draw], group: Sequence[int], move: Callable[[int], int]) -> list[Draw]:
    moved = list(draws)
    for i in group:
        moved[i] = draws[i].at(move(draws[i].distance))
    return moved


def _grouped(draws: Sequence[Draw], key: Callable[[Draw], object]) -> list[list[int]]:
    """Groups the draws' positions by key, and returns the groups of two or more."""
    groups: dict[object, list[int]] = {}
    for i, draw in enumerate(draws):
        groups.setdefault(key(draw), []).append(i)
    return [group for group in groups.values() if len(group) > 1]


def _lowered(draws: Sequence[Draw], group: Sequence[int]) -> Iterator[Step]:
    """Yields plans that lower a group of equal draws, and keep them equal."""

    def plan(distance: int) -> list[Draw]:
        return _moved(draws, group, lambda _: distance)

    return (partial(plan, distance) for distance in _nearer(draws[group[0]]))


def unshuffled(draws: Sequence[Draw]) -> Iterator[Step]:
    for group in _grouped(draws, lambda draw: draw.site):
        if draws[group[0]].is_place and any(draws[i].distance for i in group):
            yield partial(_moved, draws, group, lambda _: 0)


def _scaled(draws: Sequence[Draw], group: list[int], scale: Callable[[int], int]) -> list[Draw]:
    scaled = list(draws)
    for i in group:
        value = scale(abs(draws[i].value))
        if draws[i].value < 0:
            value = -value
        scaled[i] = draws[i]._replace(value=value)
    return scaled


def _lowered_together(draws: Sequence[Draw], group: list[int]) -> Iterator[Step]:
    """Yields plans that lower a whole group: to its simplest values, to its ranks, or by
    division."""
    if not any(draws[i].distance for i in group):
        return
    yield partial(_moved, draws, group, lambda _: 0)
    numbers = [i for i in group if draws[i].is_number]
    sizes = sorted({0, *(abs(draws[i].value) for i in numbers)})
    ranks = {size: rank for rank, size in enumerate(sizes)}
    scales: list[Callable[[int], int]] = [ranks.__getitem__, lambda n: n // 10, lambda n: n // 2]
    for scale in scales:
        if scale(sizes[-1]) < sizes[-1]:
            yield partial(_scaled, draws, numbers, scale)


def simpler_values(draws: Sequence[Draw], counts: Sequence[int]) -> Iterator[Step]:
    """Yields plans with lower values: groups first and then single draws, so that ties survive."""
    groups = [sorted(set(range(len(draws))) - set(counts))]
    groups += _grouped(draws, lambda draw: (draw.low, draw.high))
    groups += _grouped(draws, lambda draw: draw.site)
    for number, group in enumerate(groups):
        if group not in groups[:number]:
            yield from _lowered_together(draws, group)
    for equals in _grouped(draws, lambda draw: (draw.low, draw.high, draw.value)):
        yield from _lowered(draws, equals)
    for i in range(len(draws)):
        yield from _lowered(draws, [i])
