"""Ways to make an input smaller, for a problem's cases.py. Each tries the boldest step first."""
from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from itertools import islice, permutations
from typing import TypeVar

from .reader import Rows

Item = TypeVar("Item")


def _chunk_sizes(length: int, least: int) -> list[int]:
    sizes = [(length + 1) // 2]
    while sizes[-1] > 1:
        sizes.append((sizes[-1] + 1) // 2)
    return [size for size in sizes if 0 < size <= length - least]


def fewer(items: list[Item], least: int = 1) -> Iterator[list[Item]]:
    """Yields the list without a half, a quarter, ..., one item."""
    chunks = _chunk_sizes(len(items), least)
    for size in chunks:  # first the tail alone, which bisects a failure that is about length
        yield items[:-size]
    for size in chunks:
        for start in range(0, len(items) - size, size):
            yield items[:start] + items[start + size:]


def lower(value: int, least: int) -> Iterator[int]:
    """Yields smaller values: the least few, then half the way down, a quarter, ..., one step."""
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
    """Lowers whole columns: to ranks, which keep the values' order; by division, which keeps their
    ratios; and by subtraction, which keeps their differences."""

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


def _scaled(rows: Rows, least: int) -> Iterator[Rows]:
    """Yields the rows at many scales, since rounding at any one may spoil an exact sum."""
    greatest = max(max(row) for row in rows)
    if len(rows) > 30:
        return
    for top in range(max(least, 1) + 3, min(greatest, 60)):
        yield [tuple(max(least, round(value * top / greatest)) for value in row) for row in rows]


def lower_rows(rows: Rows, least: int) -> Iterator[Rows]:
    """Yields the rows with lower values: together and then alone, so that ties survive."""
    columns = range(len(rows[0]))

    def lower_row(row: tuple[int, ...]) -> Iterator[tuple[int, ...]]:
        yield from (lowered[0] for lowered in _lower_together([row], columns, least))
        for cells in one_changed(list(row), lambda cell: lower(cell, least)):
            yield tuple(cells)

    yield from _lower_together(rows, columns, least)
    yield from _scaled(rows, least)
    for column in columns:
        yield from _lower_together(rows, range(column, column + 1), least)
    for tied, count in sorted(Counter(value for row in rows for value in row).items()):
        if count == 1:
            continue
        for new in lower(tied, least):
            yield [tuple(new if value == tied else value for value in row) for row in rows]
    yield from one_changed(rows, lower_row)


def _traded(rows: Rows, most: Sequence[int]) -> Iterator[Rows]:
    """Yields fewer rows with larger values, for a failure of a total, such as an overflow."""
    columns = range(len(most))
    choices: list[Sequence[int]] = [columns]
    if len(most) > 1:
        choices += [[column] for column in columns]
    for size in _chunk_sizes(len(rows), 1):
        for raised in choices:
            yield [
                tuple(most[i] if i in raised else value for i, value in enumerate(row))
                for row in rows[:-size]
            ]


def smaller_rows(rows: Rows, least: int, most: Sequence[int] = ()) -> Iterator[Rows]:
    """Yields smaller forms of an input of rows. `most` is each column's greatest value."""
    dropped = fewer(rows)
    yield from islice(dropped, 20)  # then the trades, before a long list's many small drops
    if most:
        yield from _traded(rows, most)
    yield from dropped
    if 3 < len(rows) <= 12:  # a sort's fault may need its two jobs side by side, or far apart
        yield from ([*pair] for pair in permutations(rows, 2))
    yield from lower_rows(rows, least)
