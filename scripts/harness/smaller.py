"""Ways to make an input smaller, for a problem's cases.py. Each tries the boldest step first."""
from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator
from typing import TypeVar

from .reader import Rows

Item = TypeVar("Item")


def fewer(items: list[Item], least: int = 1) -> Iterator[list[Item]]:
    """The list without a half, a quarter, ..., one item."""
    chunks = [(len(items) + 1) // 2]
    while chunks[-1] > 1:
        chunks.append((chunks[-1] + 1) // 2)
    chunks = [size for size in chunks if 0 < size <= len(items) - least]
    for size in chunks:  # first the tail alone, which bisects a failure that is about length
        yield items[:-size]
    for size in chunks:
        for start in range(0, len(items) - size, size):
            yield items[:start] + items[start + size:]


def lower(value: int, least: int) -> Iterator[int]:
    """The least few values, then half the way down, a quarter, ..., one step."""
    yield from range(least, min(value, least + 3))
    step = (value - least) // 2
    while step > 0:
        if value - step >= least + 3:
            yield value - step
        step //= 2


def one_changed(
    items: list[Item], variants: Callable[[Item], Iterator[Item]]
) -> Iterator[list[Item]]:
    for i, item in enumerate(items):
        for variant in variants(item):
            yield items[:i] + [variant] + items[i + 1:]


def _lower_together(rows: Rows, columns: range, least: int) -> Iterator[Rows]:
    """Ranks keep the order of the values, division their ratios, subtraction their differences."""

    def mapped(change: Callable[[int], int]) -> Rows:
        return [
            tuple(max(least, change(v)) if i in columns else v for i, v in enumerate(row))
            for row in rows
        ]

    values = [row[i] for row in rows for i in columns]
    rank = {value: least + i for i, value in enumerate(sorted(set(values)))}
    changed = [mapped(rank.__getitem__), mapped(lambda v: v // 10), mapped(lambda v: v // 2)]
    yield from (each for each in changed if each != rows)
    lowest = min(values)
    for new_lowest in lower(lowest, least):
        yield mapped(lambda value: value - lowest + new_lowest)


def lower_rows(rows: Rows, least: int) -> Iterator[Rows]:
    """Values fall together before they fall alone, so that ties and ratios survive."""
    columns = range(len(rows[0]))

    def lower_row(row: tuple[int, ...]) -> Iterator[tuple[int, ...]]:
        yield from (lowered[0] for lowered in _lower_together([row], columns, least))
        for cells in one_changed(list(row), lambda cell: lower(cell, least)):
            yield tuple(cells)

    yield from _lower_together(rows, columns, least)
    for column in columns:
        yield from _lower_together(rows, range(column, column + 1), least)
    for tied, count in sorted(Counter(value for row in rows for value in row).items()):
        for new in lower(tied, least) if count > 1 else ():
            yield [tuple(new if value == tied else value for value in row) for row in rows]
    yield from one_changed(rows, lower_row)


def smaller_rows(rows: Rows, least: int) -> Iterator[Rows]:
    """For an input that is one row of numbers a job."""
    yield from fewer(rows)
    yield from lower_rows(rows, least)
