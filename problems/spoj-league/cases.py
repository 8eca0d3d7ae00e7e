"""An input is a table of results: table[x][y] is 1 if team x beat team y."""
import math
from collections.abc import Callable, Iterator
from itertools import combinations
from random import Random

from harness.picture import Bar, Lane, Panel, Picture, Tone
from harness.reader import Reader, Rows, lines
from harness.smaller import fewer
from harness.swarm import log_between

SIZES = range(1, 101)
BETWEEN_RESULTS = " "
# A mirror's table has a million cells, so rows are converted whole.
VALUES = bytes.maketrans(b"01", b"\0\1")
DIGITS = bytes.maketrans(b"\0\1", b"01")
OPPOSITES = bytes.maketrans(b"\0\1", b"\1\0")


def _read_row(reader: Reader, team: int, n: int) -> str:
    """With or without spaces."""
    row = ""
    while len(row) < n:
        results = reader.word(f"a result of team {team + 1}")
        if results.strip("01") or len(row) + len(results) > n:
            reader.reject(f"the {n} results of team {team + 1}, each 0 or 1")
        row += results
    return row


def parse(reader: Reader) -> Rows:
    n = reader.number("the number of teams", SIZES[0], SIZES[-1])
    cells = bytearray()  # row after row
    for x in range(n):
        row = _read_row(reader, x, n).encode().translate(VALUES)
        reader.require(row[x] == 0, f"team {x + 1} cannot beat itself")
        if row[:x].translate(OPPOSITES) != cells[x::n]:
            y = next(y for y in range(x) if row[y] == cells[y * n + x])
            reader.require(False, f"teams {y + 1} and {x + 1} need one winner")
        cells += row
    return [tuple(cells[x * n:x * n + n]) for x in range(n)]


def render(table: Rows) -> str:
    rows = (bytes(row).translate(DIGITS).decode() for row in table)
    return lines(len(table), *(BETWEEN_RESULTS.join(row) for row in rows))


def play(rng: Random, n: int, stronger_wins: Callable[[int], bool]) -> Rows:
    """Teams get a hidden rank; `stronger_wins` is told how many ranks apart two are."""
    ranking = rng.sample(range(n), n)
    table = [[0] * n for _ in range(n)]
    for high, low in combinations(range(n), 2):
        winner, loser = (high, low) if stronger_wins(low - high) else (low, high)
        table[ranking[winner]][ranking[loser]] = 1
    return [tuple(row) for row in table]


def uniform(rng: Random, n: int) -> Rows:
    return play(rng, n, lambda _: rng.random() < 0.5)


def swarm(rng: Random, n: int) -> Rows:
    """Divisions of any size, numbered in order or not, with any number of upsets."""
    divisions = rng.choices(range(rng.choice([1, 2, 3, n, n * n])), k=n)
    divisions = rng.choice([divisions, divisions, sorted(divisions), sorted(divisions)[::-1]])
    ranks = [division * n + team for team, division in enumerate(divisions)]
    table = [[1 if own < other else 0 for other in ranks] for own in ranks]
    stay_inside = rng.random() < 0.5  # then no cycle leaves its division
    for _ in range(log_between(rng, 0, min(n * n, 20 * n))):
        x, y = rng.randrange(n), rng.randrange(n)
        if divisions[x] == divisions[y] or not stay_inside:
            table[x][y], table[y][x] = table[y][x], table[x][y]
    return [tuple(row) for row in table] if rng.random() < 0.5 else list(zip(*table))


GENERATORS: dict[str, Callable[[Random, int], Rows]] = {
    "uniform": uniform,
    "only-one-order": lambda rng, n: play(rng, n, lambda _: True),
    "few-upsets": lambda rng, n: play(rng, n, lambda _: rng.random() < 0.85),
    "equal-wins": lambda rng, n: play(rng, n, lambda apart: apart <= n // 2),
    "neighbours-upset": lambda rng, n: play(rng, n, lambda apart: apart > 1),
    "swarm": swarm,
    "lower-number-wins": lambda rng, n: [(0,) * (x + 1) + (1,) * (n - 1 - x) for x in range(n)],
    "higher-number-wins": lambda rng, n: [(1,) * x + (0,) * (n - x) for x in range(n)],
}


def smaller(table: Rows) -> Iterator[Rows]:
    for teams in fewer(list(range(len(table)))):
        yield [tuple(table[x][y] for y in teams) for x in teams]


def benchmark(rng: Random, scale: int) -> Rows:
    """The input grows with the square of the teams."""
    return uniform(rng, round(SIZES[-1] * math.sqrt(scale)))


def picture(table: Rows, output: Reader) -> Picture:
    drawn = Picture(legend={Tone.GOOD: "beat the next", Tone.PLAIN: "won", Tone.IDLE: "lost"})
    order = drawn.first(15, output.order(len(table), "team"), "teams")
    lanes = []
    for row, team in enumerate(order):
        cells = []
        for column, rival in enumerate(order):
            won = table[team][rival]
            tones = (Tone.BAD, Tone.GOOD) if column == row + 1 else (Tone.IDLE, Tone.PLAIN)
            if tones[won] is Tone.BAD:
                drawn.legend[Tone.BAD] = "lost to the next"
            if column != row:
                cells.append(Bar(column, column + 1, str(won), tones[won]))
        lanes.append(Lane(f"team {team + 1}", cells))
    names = [str(team + 1) for team in order]
    drawn.panels.append(Panel("The results, in this order", lanes, axis="against", columns=names))
    return drawn
