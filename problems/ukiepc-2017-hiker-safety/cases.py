"""An input is a Race. Its size is the number of hikers."""
from __future__ import annotations

import math
from bisect import bisect_right
from collections.abc import Callable, Iterator
from itertools import accumulate
from operator import sub
from random import Random
from typing import NamedTuple

from harness.picture import Bar, Curve, Lane, Panel, Picture, Tone
from harness.reader import Reader, lines
from harness.smaller import fewer, lower, one_changed
from harness.swarm import clamp, column, corners, log_between

SIZES = range(2, 1001)
MAX_GAP, MAX_MARKERS, MAX_DISTANCE = 50_000, 1000, 1_000_000


class Race(NamedTuple):
    max_gap: int
    distances: list[int]
    hikers: list[tuple[int, int]]  # each (personal space, marker counted from 1), from the rear


def starts_safely(race: Race, hiker: int) -> bool:
    """Whether the gap behind this hiker obeys the rules."""
    (space_behind, behind), (space, marker) = race.hikers[hiker - 1:hiker + 1]
    gap = race.distances[marker - 1] - race.distances[behind - 1]
    return marker == len(race.distances) or max(space_behind, space) <= gap <= race.max_gap


def parse(reader: Reader) -> Race:
    race = Race(reader.number("the largest gap allowed", 1, MAX_GAP), [], [])
    markers = reader.number("the number of markers", 3, MAX_MARKERS)
    race.distances.append(reader.number("the first marker's distance", 0, 0))
    for _ in range(markers - 1):
        least = race.distances[-1] + 1
        race.distances.append(reader.number("the next marker's distance", least, MAX_DISTANCE))
    marker = 0
    for hiker in range(reader.number("the number of hikers", SIZES[0], SIZES[-1])):
        space = reader.number("a personal space", 1, MAX_DISTANCE)
        reader.require(marker < markers, "only the front hiker can start at the last marker")
        marker = reader.number("the next hiker's marker", marker + 1, markers)
        race.hikers.append((space, marker))
        reader.require(
            hiker == 0 or starts_safely(race, hiker),
            f"hikers {hiker} and {hiker + 1} start too close together or too far apart",
        )
    return race


def render(race: Race) -> str:
    return lines(race.max_gap, len(race.distances), race.distances, len(race.hikers), *race.hikers)


def lay_out(rng: Random, n: int, longest_step: int) -> tuple[list[int], list[int]]:
    """The markers' distances, and the markers that the hikers start at, counted from 0."""
    markers = min(rng.randint(n + 1, 3 * n + 3), MAX_MARKERS)
    starts = sorted(rng.sample(range(rng.randint(n, markers)), n))
    most_steps_apart = max(map(sub, starts[1:], starts)) + 1
    longest_step = min(longest_step, MAX_GAP // most_steps_apart, MAX_DISTANCE // markers)
    steps = rng.choices(range(1, longest_step + 1), k=markers - 1)
    return [0, *accumulate(steps)], starts


def with_spaces(max_gap: int, distances: list[int], starts: list[int], room: list[int]) -> Race:
    """Each hiker claims all the room that the gaps on both sides of them allow."""
    spaces = [min(sides) for sides in zip([room[0], *room], [*room, room[-1]])]
    return Race(max_gap, distances, [(space, at + 1) for space, at in zip(spaces, starts)])


def random_spaces(rng: Random, n: int, longest_step: int = 4) -> Race:
    """The start is legal, but the limits take no account of the walk."""
    distances, starts = lay_out(rng, n, longest_step)
    gaps = [distances[ahead] - distances[behind] for behind, ahead in zip(starts, starts[1:])]
    max_gap = min(max(gaps) + rng.randint(0, 2 * longest_step), MAX_GAP)
    return with_spaces(max_gap, distances, starts, [rng.randint(1, gap) for gap in gaps])


def just_possible(rng: Random, n: int, longest_step: int = 4) -> Race:
    """The limits are what walking in step, the front hiker first, needs short of arriving."""
    distances, starts = lay_out(rng, n, longest_step)
    room, max_gap = [], 1
    for behind, ahead in zip(starts, starts[1:]):
        gaps = list(map(sub, distances[ahead:-1], distances[behind:]))
        stretched = map(sub, distances[ahead + 1:-1], distances[behind:])
        room.append(min(gaps, default=MAX_DISTANCE))
        max_gap = max([max_gap, *gaps[:1], *stretched])
    return with_spaces(max_gap, distances, starts, room)


def is_legal(race: Race) -> bool:
    return (
        len(race.distances) >= 3 and len(race.hikers) >= 2 and race.max_gap >= 1
        and all(space <= MAX_DISTANCE for space, _ in race.hikers)
        and all(starts_safely(race, hiker) for hiker in range(1, len(race.hikers)))
    )


def stricter(rng: Random, race: Race) -> Race:
    """By one metre, in one hiker's space or in the largest gap, if the start allows it."""
    hiker = rng.randrange(len(race.hikers))
    hikers = [(space + (i == hiker), marker) for i, (space, marker) in enumerate(race.hikers)]
    changed = [race._replace(hikers=hikers), race._replace(max_gap=race.max_gap - 1)]
    return rng.choice([each for each in changed if is_legal(each)] or [race])


def most_moves(n: int) -> Race:
    markers = n if n == MAX_MARKERS else n + 1
    return Race(MAX_GAP, list(range(markers)), [(1, marker + 1) for marker in range(n)])


def tightest(distances: list[int], starts: list[int], max_gap: int) -> Race:
    """Each pair claims the most room with which it can still arrive."""
    least_room = [MAX_DISTANCE] * len(distances)  # at this marker or a later one
    for marker in reversed(range(len(distances) - 1)):
        reach = bisect_right(distances, distances[marker] + max_gap) - 1
        room = distances[reach] - distances[marker + 1]
        least_room[marker] = min(least_room[marker + 1], room)
        if reach == len(distances) - 1:
            least_room[marker] = MAX_DISTANCE
    rooms = [
        MAX_DISTANCE if ahead == len(distances) - 1
        else clamp(least_room[behind], 1, distances[ahead] - distances[behind])
        for behind, ahead in zip(starts, starts[1:])
    ]
    return with_spaces(max_gap, distances, starts, rooms)


def on_the_edge(rng: Random, n: int, steps_of: Callable[[int, int], list[int]]) -> Race:
    """Just possible, or one metre from it. Up to seven hikers the route suits brute.c."""
    most_markers = min(24 if n <= 7 else rng.choice([4 * n] * 4 + [MAX_MARKERS]), MAX_MARKERS)
    markers = rng.randint(max(n, 3), max(most_markers, n))
    first = rng.choice([0, 0, rng.randint(0, markers - n)])
    stride = rng.randint(1, clamp((markers - 1 - first) // (n - 1), 1, 6))
    starts = [first + i * stride + rng.randrange(stride) * (i < n - 1) for i in range(n)]
    longest = min(MAX_GAP // (2 * stride), MAX_DISTANCE // (markers - 1))
    distances = [0, *accumulate(steps_of(markers - 1, longest))]
    gaps = [distances[ahead] - distances[behind] for behind, ahead in zip(starts, starts[1:])]
    needed = max([*gaps, *map(sub, distances[starts[0] + 2:], distances[starts[0]:])])
    max_gap = min(needed + rng.choice([0, 0, log_between(rng, 0, needed)]), MAX_GAP)
    race = tightest(distances, starts, max_gap)
    if rng.random() < 0.5:  # then a gap is kept for the sake of one of its two hikers alone
        hikers = [(rng.choice([space, rng.randint(1, space)]), at) for space, at in race.hikers]
        race = race._replace(hikers=hikers)
    if rng.random() < 0.15:  # however far ahead and demanding, one who has arrived does not count
        race.hikers[-1] = log_between(rng, 1, MAX_DISTANCE), markers
    for _ in range(rng.choice([0, 3])):
        changed = stricter(rng, race)
        if changed != race:
            return changed
    return race


def most_ground(n: int) -> Race:
    """The longest route and the widest gap, with every hiker at the rear."""
    markers = MAX_MARKERS if n > 7 else 24
    step = min(MAX_DISTANCE // (markers - 1), MAX_GAP // 2)
    distances = [step * marker for marker in range(markers - 1)]
    distances.append(min(distances[-2] + MAX_GAP, MAX_DISTANCE))
    return tightest(distances, list(range(n)), MAX_GAP)


def steps_in_order(n: int, falling: bool) -> Race:
    """The personal spaces rise or fall with them."""
    steps = sorted(range(1, max(n, 3)), reverse=falling)
    return tightest([0, *accumulate(steps)], list(range(n)), 2 * len(steps))


GENERATORS: dict[str, Callable[[Random, int], Race]] = {
    "just-possible": just_possible,
    "one-metre-stricter": lambda rng, n: stricter(rng, just_possible(rng, n)),
    "random-spaces": random_spaces,
    "long-steps": lambda rng, n: rng.choice([just_possible, random_spaces])(rng, n, MAX_GAP),
    "most-moves": lambda rng, n: most_moves(n)._replace(max_gap=rng.choice([1, 2, 3, MAX_GAP])),
    "swarm": lambda rng, n: on_the_edge(rng, n, lambda k, most: column(rng, k, 1, most)),
    "short-steps": lambda rng, n: on_the_edge(rng, n, lambda k, _: rng.choices([1, 2, 3], k=k)),
    "corners": lambda rng, n: on_the_edge(
        rng, n, lambda k, most: [step for step, in corners(rng, k, (1, most))]
    ),
    "all-least": lambda rng, n: most_moves(n)._replace(max_gap=2),
    "all-greatest": lambda rng, n: most_ground(n),
}
LARGEST_SIZE_GENERATORS = {
    "steps-rising": lambda rng, n: steps_in_order(n, falling=False),
    "steps-falling": lambda rng, n: steps_in_order(n, falling=True),
}


def ordinary_input(rng: Random, n: int) -> Race:
    """It can be walked under any reading of the statement, and nobody starts at the end."""
    race = just_possible(rng, n)
    while race.hikers[-1][1] == len(race.distances) < MAX_MARKERS:
        race = just_possible(rng, n)
    longest_step = max(map(sub, race.distances[1:], race.distances))
    return race._replace(max_gap=race.max_gap + longest_step)


def _smaller(race: Race) -> Iterator[Race]:
    space_at = {marker: space for space, marker in race.hikers}

    def rebuilt(kept: list[int], distances: list[int]) -> Race:
        hikers = [(space_at[old], new) for new, old in enumerate(kept, 1) if old in space_at]
        return Race(race.max_gap, [distance - distances[0] for distance in distances], hikers)

    steps = [0, *map(sub, race.distances[1:], race.distances)]
    for kept in fewer(list(range(1, len(steps) + 1))):  # a hiker goes with their marker
        yield rebuilt(kept, list(accumulate(steps[marker - 1] for marker in kept)))
        yield rebuilt(kept, [race.distances[marker - 1] for marker in kept])
    yield from (race._replace(hikers=hikers) for hikers in fewer(race.hikers))
    for divisor in 10, 2:
        distances = [0, *accumulate(max(step // divisor, 1) for step in steps[1:])]
        hikers = [(max(space // divisor, 1), marker) for space, marker in race.hikers]
        yield Race(race.max_gap // divisor, distances, hikers)
    for hikers in one_changed(race.hikers, lambda h: ((space, h[1]) for space in lower(h[0], 1))):
        yield race._replace(hikers=hikers)
    for shorter in one_changed(steps[1:], lambda step: lower(step, 1)):
        saved = sum(steps) - sum(shorter)
        yield Race(race.max_gap - saved, [0, *accumulate(shorter)], race.hikers)
        yield Race(race.max_gap, [0, *accumulate(shorter)], race.hikers)
    yield from (race._replace(max_gap=max_gap) for max_gap in lower(race.max_gap, 1))


def smaller(race: Race) -> Iterator[Race]:
    return filter(is_legal, _smaller(race))


def benchmark(rng: Random, scale: int) -> Race:
    """The moves grow with the square of the hikers."""
    return most_moves(round(999 * math.sqrt(scale)))


def _picture_of_the_start(race: Race) -> Picture:
    drawn = Picture(legend={Tone.PLAIN: "personal space"}, mark_means="marker, or hiker")
    lanes, reach = [], 0
    for number, (space, marker) in enumerate(drawn.first(12, race.hikers, "hikers"), 1):
        at = race.distances[marker - 1]
        bar = Bar(max(at - space, 0), min(at + space, race.distances[-1]))
        lanes.append(Lane(f"hiker {number}", [bar], marks=[at]))
        reach = marker
    route = Lane("route", marks=drawn.first(reach + 40, race.distances, "markers"))
    title = f"Impossible: the start, with gaps of at most {race.max_gap} m allowed"
    drawn.panels.append(Panel(title, [route, *lanes], axis="metres"))
    return drawn


def picture(race: Race, output: Reader) -> Picture:
    if output.skip("impossible"):
        return _picture_of_the_start(race)
    at = [marker - 1 for _, marker in race.hikers]
    trails = [[(0, race.distances[marker])] for marker in at]
    move = 0
    while not output.at_end():
        hiker = output.number("a hiker", 1, len(at)) - 1
        move, at[hiker] = move + 1, at[hiker] + 1
        output.require(at[hiker] < len(race.distances), f"hiker {hiker + 1} has already arrived")
        trails[hiker].append((move, race.distances[at[hiker]]))
    stride = math.ceil(len(trails) / 8)  # in a crowd, neighbours' trails would lie on each other
    curves = [Curve(f"hiker {i + 1}", trails[i]) for i in range(0, len(trails), stride)]
    title = f"Metres from the start, with gaps of at most {race.max_gap} m allowed"
    notes = [f"Only {len(curves)} of {len(trails):,} hikers are drawn."] if stride > 1 else []
    return Picture([Panel(title, curves=curves, axis="move")], notes=notes)
