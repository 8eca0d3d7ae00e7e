"""An input is a list of data sets. Its size is the number of programmes in the first."""
from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import accumulate, chain
from random import Random
from typing import NamedTuple

from harness.picture import Bar, Lane, Panel, Picture, Tone
from harness.reader import Reader, Rows, lines
from harness.smaller import fewer, lower, one_changed
from harness.swarm import column, corners, log_between

SIZES = range(1, 9)
MAX_POINTS, LEVELS = 8, 5
MAX_LENGTH, MAX_TIME = 10**8, 10**9  # the statement has no bounds; these are main.c's
LONGEST_MADE = 10_000
USUAL_MINUTES = 24 * 60


class DataSet(NamedTuple):
    lengths: list[int]
    points: Rows  # each (importance, time)


def parse(reader: Reader) -> list[DataSet]:
    data_sets: list[DataSet] = []
    while not (data_sets and reader.at_end()):  # the closing 0 may be missing
        programmes = reader.number("the number of programmes", 0, SIZES[-1])
        if programmes == 0:
            break
        data_set = DataSet(reader.numbers(programmes, "a programme's length", 0, MAX_LENGTH), [])
        for _ in range(reader.number("the number of alignment points", 0, MAX_POINTS)):
            importance = reader.number("an importance", 1, LEVELS)
            data_set.points.append((importance, reader.number("an alignment time", 0, MAX_TIME)))
            reader.require(times_differ(data_set), "two alignment points have the same time")
        data_sets.append(data_set)
    return data_sets


def times_differ(data_set: DataSet) -> bool:
    return len({time for _, time in data_set.points}) == len(data_set.points)


def render(data_sets: list[DataSet]) -> str:
    return "".join(
        lines([len(lengths), *lengths], [len(points), *chain(*points)])
        for lengths, points in data_sets
    ) + "0\n"


def aimed_at(rng: Random, lengths: list[int], times: list[int], levels: int = LEVELS) -> DataSet:
    times = sorted(set(times))
    chosen = rng.sample(times, min(rng.randint(0, MAX_POINTS + 3), MAX_POINTS, len(times)))
    importances = rng.sample(range(1, LEVELS + 1), levels)
    return DataSet(lengths, [(rng.choice(importances), time) for time in chosen])


def uniform(rng: Random, p: int, longest: int = 60, levels: int = LEVELS) -> DataSet:
    lengths = rng.choices(range(1, longest + 1), k=p)
    return aimed_at(rng, lengths, rng.choices(range(sum(lengths) + 1), k=20), levels)


def near_boundaries(rng: Random, p: int) -> DataSet:
    """Two orders each suit some points, so that the levels pull against each other."""
    lengths = rng.choices(range(2, 40), k=p)
    ends = [*accumulate(rng.sample(lengths, p)), *accumulate(rng.sample(lengths, p))]
    return aimed_at(rng, lengths, [end + rng.choice([-1, 0, 0, 1]) for end in ends])


def at_the_ends(rng: Random, p: int) -> DataSet:
    lengths = rng.choices(range(5, 40), k=p)
    return aimed_at(rng, lengths, [*range(5), *range(sum(lengths) - 4, sum(lengths) + 30, 4)])


def near_ties(rng: Random, lengths: list[int]) -> DataSet:
    """Points at some orders' boundaries or halfway between two, give or take, or past the end."""
    times, blur = [], rng.choice([0, 1, log_between(rng, 0, max(lengths))])
    for _ in range(rng.randint(1, 4)):
        ends = [0, *accumulate(rng.sample(lengths, len(lengths)))]
        times += ends + [(start + end) // 2 for start, end in zip(ends, ends[1:])]
    times += [sum(lengths) + log_between(rng, 0, 2 * max(lengths))]
    times = [abs(time + rng.randint(-blur, blur)) for time in times]
    return aimed_at(rng, lengths, times, levels=rng.randint(1, LEVELS))


def swarm(rng: Random, p: int) -> DataSet:
    return near_ties(rng, column(rng, p, 1, LONGEST_MADE))


def at_the_corners(rng: Random, p: int) -> DataSet:
    return near_ties(rng, [length for length, in corners(rng, p, (1, LONGEST_MADE))])


def levels_in_conflict(rng: Random, p: int) -> DataSet:
    """A minute at one level against a large miss at a later one: no weighted sum will do."""
    if p < 3:
        return swarm(rng, p)
    scale = max(log_between(rng, 4, LONGEST_MADE // 2 - 1) for _ in range(4))
    first, second, *others = rng.choices(range(scale // 2 + 1, scale + 1), k=p - 1)
    whole = first + second + rng.choice([-1, 1])  # this one meets the point, those two nearly do
    level = rng.randint(1, LEVELS - 1)
    points: Rows = [(level + 1, first - i) for i in range(min(rng.randint(1, 7), first))]
    others = [min(length + 2 * scale, LONGEST_MADE) for length in others]
    return DataSet(rng.sample([first, second, whole, *others], p), [*points, (level, whole)])


def many_sets(rng: Random, p: int) -> list[DataSet]:
    """The later sets are small, so that trying every order still pays."""
    sizes = [p, *rng.choices(range(1, min(p, 6) + 1), k=rng.randint(9, 24))]
    makers: list[Callable[[Random, int], DataSet]] = [swarm, levels_in_conflict, uniform]
    return [rng.choice(makers)(rng, size) for size in sizes]


def in_order(p: int, falling: bool) -> DataSet:
    """Lengths, importances and times all rise, or all fall."""
    lengths = [LONGEST_MADE * i // p for i in range(1, p + 1)]
    times = [sum(lengths) * i // MAX_POINTS for i in range(MAX_POINTS)]
    points: Rows = [(1 + i * LEVELS // MAX_POINTS, time) for i, time in enumerate(times)]
    return DataSet(sorted(lengths, reverse=falling), sorted(points, reverse=falling))


def crowded_at(time: int, lengths: list[int]) -> DataSet:
    """All the points at one level and around one time, so that their misses add up."""
    return DataSet(lengths, [(1, time + 1 + i - MAX_POINTS // 2) for i in range(MAX_POINTS)])


def several(make: Callable[[Random, int], DataSet]) -> Callable[[Random, int], list[DataSet]]:
    """Up to three sets, to catch what one leaves behind for the next."""
    return lambda rng, p: [
        make(rng, size) for size in [p, *rng.choices(range(1, p + 1), k=rng.randint(0, 2))]
    ]


GENERATORS = {
    "uniform": several(uniform),
    "many-ties": several(lambda rng, p: uniform(rng, p, longest=4, levels=2)),
    "near-boundaries": several(near_boundaries),
    "at-the-ends": several(at_the_ends),
    "long-programmes": several(lambda rng, p: uniform(rng, p, longest=LONGEST_MADE)),
    "swarm": several(swarm),
    "corners": several(at_the_corners),
    "levels-in-conflict": several(levels_in_conflict),
    "many-sets": many_sets,
}
LARGEST_SIZE_GENERATORS = {
    "all-rising": lambda rng, p: [in_order(p, falling=False)],
    "all-falling": lambda rng, p: [in_order(p, falling=True)],
    # The largest errors, where too small an "infinity" fails.
    "far-from-a-boundary": lambda rng, p: [crowded_at(LONGEST_MADE // 2, [LONGEST_MADE] * p)],
    "far-past-the-end": lambda rng, p: [crowded_at(SIZES[-1] * LONGEST_MADE, [1] * p)],
}


def ordinary_input(rng: Random, p: int) -> list[DataSet]:
    """There are points, and each lies after the first programme and before the end."""

    def data_set() -> DataSet:
        lengths = rng.choices(range(10, 61), k=max(p, 2))
        times = rng.sample(range(max(lengths), sum(lengths)), rng.randint(1, MAX_POINTS))
        return DataSet(lengths, [(rng.randint(1, LEVELS), time) for time in times])

    return [data_set(), data_set()]


def caveat_applies(data_sets: list[DataSet]) -> bool:
    """Tells whether a length or a time is so large that the judge may have none like it."""
    return any(
        minutes > USUAL_MINUTES
        for lengths, points in data_sets for minutes in [*lengths, *(time for _, time in points)]
    )


def _smaller_set(data_set: DataSet) -> Iterator[DataSet]:
    lengths, points = data_set

    def lower_point(point: tuple[int, ...]) -> Iterator[tuple[int, ...]]:
        yield from ((importance, point[1]) for importance in lower(point[0], 1))
        yield from ((point[0], time) for time in lower(point[1], 0))

    def moved_up(minutes: int) -> Rows:
        return [(importance, time - minutes * (time >= minutes)) for importance, time in points]

    for kept in fewer(lengths):
        yield DataSet(kept, points)
        yield DataSet(kept, moved_up(sum(lengths) - sum(kept)))
    yield from (DataSet(lengths, kept) for kept in fewer(points, least=0))
    for divisor in 10, 2:
        if max(lengths) > 1:
            shorter = [-(-length // divisor) for length in lengths]
            yield DataSet(shorter, [(importance, time // divisor) for importance, time in points])
    for shorter in one_changed(lengths, lambda length: lower(length, 1)):
        yield DataSet(shorter, moved_up(sum(lengths) - sum(shorter)))
        yield DataSet(shorter, points)
    yield from (DataSet(lengths, lowered) for lowered in one_changed(points, lower_point))


def smaller(data_sets: list[DataSet]) -> Iterator[list[DataSet]]:
    yield from fewer(data_sets)
    yield from one_changed(data_sets, lambda each: filter(times_differ, _smaller_set(each)))


def benchmark(rng: Random, scale: int) -> list[DataSet]:
    def full_set() -> DataSet:
        lengths = rng.choices(range(10, 61), k=SIZES[-1])
        times = rng.sample(range(sum(lengths)), MAX_POINTS)
        return DataSet(lengths, [(rng.randint(1, LEVELS), time) for time in times])

    return [full_set() for _ in range(100 * scale)]


def _panel(number: int, data_set: DataSet, output: Reader) -> Panel:
    for word in "Data", "set", str(number), "Order:":
        output.require(output.skip(word), f"expected {word}")
    order = output.numbers(len(data_set.lengths), "a programme's length", 0, MAX_LENGTH)
    output.require(output.skip("Error:"), "expected Error:")
    output.word("the error")
    boundaries = [0, *accumulate(order)]
    programmes = [Bar(at, at + length, str(length)) for at, length in zip(boundaries, order)]
    lanes, error = [Lane("programmes", programmes)], 0
    for importance, time in sorted(data_set.points):
        miss, nearest = min((abs(time - boundary), boundary) for boundary in boundaries)
        bars = [Bar(min(time, nearest), max(time, nearest), str(miss), Tone.BAD)] if miss else []
        lanes.append(Lane(f"importance {importance}", bars, marks=[time]))
        error += miss
    return Panel(f"Data set {number}: error {error}", lanes, axis="minutes")


def picture(data_sets: list[DataSet], output: Reader) -> Picture:
    drawn = Picture(
        legend={Tone.PLAIN: "programme", Tone.BAD: "miss"}, mark_means="alignment point"
    )
    for number, data_set in enumerate(drawn.first(4, data_sets, "data sets"), 1):
        drawn.panels.append(_panel(number, data_set, output))
    return drawn
