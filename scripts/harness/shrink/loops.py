"""Finds a generator's loops among its draws, and takes rounds out of them.

    n = randint(1, 50)                          a count
    a = [randint(1, 9) for _ in range(n)]       a loop: one site that draws n times
    l = randint(1, n)                           a label: it names one of the n items

To drop an item, the count falls, its round of each loop goes, and the labels above it move down.
All this is guessed from numbers. A wrong guess does no harm, as the generator makes the input.
"""
from __future__ import annotations

from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import chain, takewhile

from ..smaller import fewer
from ..suite.draws import Draw
from .values import Step

# A count is first tried this little above its least, since small inputs are quick to judge.
SMALL_COUNTS = (0, 1, 2, 4, 8, 16, 64, 256, 1024)
DRAWS_FOR_SMALL_COUNTS = 5000  # the rest would only slow the run
Loop = list[list[int]]  # its rounds, each the positions of some draws
Layout = Callable[[int, int, int], int]  # given a round, the rounds and the count: the item, or -1


def _one_each(round_: int, rounds: int, count: int) -> int:
    """Maps each round to one item. Of n - 1 rounds, as for a tree's edges, item 0 gets none."""
    if abs(rounds - count) > 1:
        return -1
    return round_ + count - rounds


def _in_rows(round_: int, rounds: int, count: int) -> int:
    """Maps consecutive rounds to one item, as for a grid's rows or a loop that discards rounds."""
    if rounds > count:
        return round_ * count // rounds
    return _one_each(round_, rounds, count)


def _in_columns(round_: int, rounds: int, count: int) -> int:
    """Maps the rounds to the items in rotation, as for a grid's columns."""
    if rounds % count == 0:
        return round_ % count
    return _one_each(round_, rounds, count)


def _by_site(draws: Sequence[Draw], positions: Iterable[int]) -> list[list[int]]:
    sites: dict[int, list[int]] = {}
    for i in positions:
        sites.setdefault(draws[i].site, []).append(i)
    return list(sites.values())


def _outer_loops(sites: list[list[int]]) -> list[Loop]:
    """Groups the sites into outermost loops. A round begins at a loop's first site, and a site that
    first draws before the last round is inside that loop."""
    loops: list[Loop] = []
    heads: list[int] = []
    for positions in sites:
        if heads and positions[0] < heads[-1]:
            for i in positions:
                loops[-1][bisect_right(heads, i) - 1].append(i)
        elif len(positions) > 1:
            heads = positions
            loops.append([[i] for i in positions])
    return loops


class Count:
    """A draw taken as a count. Its scope ends where its site draws again, for another test case."""

    def __init__(self, draws: Sequence[Draw], position: int) -> None:
        self._draws = draws
        self._position = position
        self._draw = draws[position]
        later = range(position + 1, len(draws))
        self._sites = _by_site(draws, takewhile(lambda i: draws[i].site != self._draw.site, later))
        self._loops = _outer_loops(self._sites)

    @property
    def has_a_loop(self) -> bool:
        return any(len(loop) >= self._draw.value - 1 for loop in self._loops)

    def _labels(self) -> dict[int, int]:
        """Maps the position of each draw that names an item to the first item's number, 0 or 1."""
        labels, count = {}, self._draw.value
        for positions in self._sites:
            top = max(self._draws[i].high for i in positions)
            bottom = min(self._draws[i].low for i in positions)
            if bottom < 0:
                continue
            if count - 2 <= top <= count:
                counts_from_0 = bottom == 0 or top == count - 2
                labels.update(dict.fromkeys(positions, int(not counts_from_0)))
        return labels

    def _owners(self, layout: Layout) -> dict[int, int]:
        """Maps the position of each draw in a loop to the item that it belongs to."""
        items = {
            i: layout(number, len(loop), self._draw.value)
            for loop in self._loops for number, positions in enumerate(loop) for i in positions
        }
        return {i: item for i, item in items.items() if item >= 0}

    def _keeping(self, kept: list[int], owners: dict[int, int]) -> list[Draw]:
        """Returns the draws for only the kept items. Dropped rounds move to the end, where a loop
        that was not this count's still finds them."""
        draws = list(self._draws)
        draws[self._position] = self._draw._replace(value=len(kept))
        for i, first in self._labels().items():
            new_item = max(bisect_right(kept, draws[i].value - first) - 1, 0)
            draws[i] = draws[i]._replace(value=first + new_item)
        dropped_items = set(owners.values()) - set(kept)
        order = sorted(range(len(draws)), key=lambda i: owners.get(i) in dropped_items)
        return [draws[i] for i in order]

    def with_fewer_items(self) -> Iterator[Step]:
        count, least = self._draw.value, max(self._draw.low, 0)
        if count <= least or not self._draw.is_number:
            return
        if not self.has_a_loop:
            named = {self._draws[i].value - first for i, first in self._labels().items()}
            if 0 < len(named) < count:
                yield partial(self._keeping, sorted(named), {})
            return
        tried: list[dict[int, int]] = [{}]
        for layout in _one_each, _in_rows, _in_columns:
            owners = self._owners(layout)
            if owners not in tried:
                tried.append(owners)
                for kept in fewer(list(range(count)), least):
                    yield partial(self._keeping, kept, owners)


def likely_counts(draws: Sequence[Draw]) -> list[int]:
    """Returns the positions of the draws that count a loop, or are the only ones of their site."""
    counts = []
    for positions in _by_site(draws, range(len(draws))):
        if len(positions) == 1:
            counts += positions
            continue
        for i, end in zip(positions, [*positions[1:], len(draws)]):
            if not draws[i].is_number:
                continue
            has_room_for_a_loop = end - i > max(draws[i].value - 1, 2)
            if has_room_for_a_loop and Count(draws, i).has_a_loop:
                counts.append(i)
    return sorted(counts)


def _with_count(draws: Sequence[Draw], i: int, distance: int) -> list[Draw]:
    return [*draws[:i], draws[i].at(distance), *draws[i + 1:i + DRAWS_FOR_SMALL_COUNTS]]


def _with_rounds(draws: Sequence[Draw], loop: Loop, kept: Loop) -> list[Draw]:
    dropped = set(chain(*loop)) - set(chain(*kept))
    return [draw for i, draw in enumerate(draws) if i not in dropped]


def fewer_draws(draws: Sequence[Draw], counts: Sequence[int]) -> Iterator[Step]:
    for i in counts:
        small = [distance for distance in SMALL_COUNTS if distance < draws[i].distance]
        yield from (partial(_with_count, draws, i, distance) for distance in small)
        yield from Count(draws, i).with_fewer_items()
    # A loop with no count ends by chance, or has rounds that the generator threw away.
    counted = {draws[i].value - less for i in counts for less in (0, 1)}
    for loop in _outer_loops(_by_site(draws, range(len(draws)))):
        if len(loop) not in counted:
            yield from (partial(_with_rounds, draws, loop, kept) for kept in fewer(loop))
