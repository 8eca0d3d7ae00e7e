"""Random values that reach rare paths, for a problem's cases.py.

A generator with fixed ranges makes cases that are all alike. Here each case first draws its own
ranges and features, and only then its values.
"""
from __future__ import annotations

from collections.abc import Callable
from math import gcd
from random import Random

from .reader import Rows

Bounds = tuple[int, int]  # the least and the greatest value of a column


def clamp(value: int, least: int, most: int) -> int:
    return max(least, min(value, most))


def log_between(rng: Random, least: int, most: int) -> int:
    """Returns a random value whose distance from `least` is of any order of magnitude alike."""
    return min(least - 1 + int((most - least + 2) ** rng.random()), most)


def narrowed(rng: Random, least: int, most: int) -> Bounds:
    """Returns a random subrange of any width: most often at the bottom, where ties are."""
    width = log_between(rng, min(1, most - least), most - least)
    width = min(width, rng.choice([most, most, 3, 9]))
    low = rng.choice([least, least, most - width, log_between(rng, least, most - width)])
    return low, low + width


def values_in(rng: Random, n: int, least: int, most: int) -> list[int]:
    """Returns n values that are constant, few, with outliers, of any magnitude, or uniform."""
    values, feature = range(least, most + 1), rng.randrange(12)
    if feature < 3:
        return rng.choices(rng.choices(values, k=feature + 1), k=n)
    if feature == 3:
        usual = rng.choice([least, most, rng.choice(values)])
        return [usual if rng.random() < 0.8 else rng.choice(values) for _ in range(n)]
    if feature == 4:
        return [log_between(rng, least, most) for _ in range(n)]
    return rng.choices(values, k=n)


def column(rng: Random, n: int, least: int, most: int) -> list[int]:
    return values_in(rng, n, *narrowed(rng, least, most))


def mountain(rng: Random, n: int, least: int, most: int) -> list[int]:
    """Returns values that rise and then fall. Either side may be missing."""
    values, peak = column(rng, n, least, most), rng.choice([0, n, rng.randint(0, n)])
    if rng.random() < 0.4:  # with few ties
        values = rng.choices(range(least, min(least + rng.choice([3, 300]) * n, most) + 1), k=n)
    return sorted(values[:peak]) + sorted(values[peak:], reverse=True)


def nudged(rng: Random, rows: Rows, *bounds: Bounds) -> Rows:
    """Returns the rows with some values off by one, so that ties become near ties."""
    share = rng.choice([0, 0.05, 0.3])
    return [
        tuple(
            clamp(value + rng.choice([-1, 1]), *each) if rng.random() < share else value
            for value, each in zip(row, bounds)
        )
        for row in rows
    ]


def arranged(rng: Random, rows: Rows) -> Rows:
    """Returns the rows shuffled, or now and then sorted in either direction."""
    if rng.random() < 0.8:
        return rng.sample(rows, len(rows))
    return sorted(rows, reverse=rng.random() < 0.5)


def swarm(rng: Random, n: int, *bounds: Bounds) -> Rows:
    """Returns n rows from random ranges. Columns with equal bounds may share a range, or stay
    within one of each other."""
    shared = {}
    if rng.random() < 0.6:
        shared = {each: narrowed(rng, *each) for each in bounds}
    columns = [values_in(rng, n, *shared.get(each) or narrowed(rng, *each)) for each in bounds]
    if len(bounds) > 1 and rng.random() < 0.15:
        columns[-1] = [clamp(value + rng.randint(-1, 1), *bounds[-1]) for value in columns[0]]
    return arranged(rng, list(zip(*columns)))


def corners(rng: Random, n: int, *bounds: Bounds) -> Rows:
    """Returns n rows of each column's least and greatest values, and their neighbours."""
    columns = []
    for least, most in bounds:
        share, near = rng.choice([0, 0.1, 0.5, 0.5, 0.9, 1]), rng.choice([0, 0, 0.3])
        values = [least, most, min(least + 1, most), max(most - 1, least)]
        weights = [1 - share, share, near * (1 - share), near * share]
        columns.append(rng.choices(values, weights, k=n))
    return list(zip(*columns))


def near_ratios(rng: Random, n: int, tops: Bounds, bottoms: Bounds) -> Rows:
    """Returns fractions that equal one fraction, or miss it by as little as whole numbers can."""
    top, bottom = (max(rng.randint(*narrowed(rng, *each)), 1) for each in (tops, bottoms))
    room = gcd(top, bottom) * rng.choice([1, 1, 3])
    top, bottom = top // gcd(top, bottom), bottom // gcd(top, bottom)
    inverse, spread = pow(top, -1, bottom), rng.choice([1, 2, n])
    rows: Rows = []
    for _ in range(n):
        miss = rng.randint(-spread, spread)  # y * top - x * bottom, for the fraction x / y
        y = (miss * inverse - 1) % bottom + 1 + bottom * rng.randrange(room)
        rows.append((clamp((y * top - miss) // bottom, *tops), clamp(y, *bottoms)))
    return rows


def row_generators(*bounds: Bounds) -> dict[str, Callable[[Random, int], Rows]]:
    """Returns GENERATORS for an input where any values within these bounds make a legal row."""
    return {
        "swarm": lambda rng, n: swarm(rng, n, *bounds),
        "corners": lambda rng, n: corners(rng, n, *bounds),
        "all-least": lambda rng, n: [tuple(least for least, _ in bounds)] * n,
        "all-greatest": lambda rng, n: [tuple(most for _, most in bounds)] * n,
    }


def _spread(n: int, least: int, most: int) -> list[int]:
    return [least + (most - least) * i // max(n - 1, 1) for i in range(n)]


def ordered_generators(**columns: Bounds) -> dict[str, Callable[[Random, int], Rows]]:
    """Returns LARGEST_SIZE_GENERATORS with each column rising and falling, while the others stay at
    their greatest. Input that is already in order makes a careless sort slow."""

    def generator(name: str, step: int) -> Callable[[Random, int], Rows]:
        return lambda rng, n: list(zip(*(
            _spread(n, least, most)[::step] if each == name else [most] * n
            for each, (least, most) in columns.items()
        )))

    return {
        f"{name}-{direction}": generator(name, step)
        for name in columns for direction, step in [("rising", 1), ("falling", -1)]
    }
