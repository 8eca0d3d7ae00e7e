"""An input is a table of results: table[x][y] is 1 if team x beat team y."""
import math
from collections.abc import Callable, Iterator
from itertools import combinations
from random import Random

from harness.picture import Bar, Lane, Panel, Picture, Tone
from harness.reader import Reader, Rows, lines
from harness.smaller import fewer

SIZES = range(1, 101)


def parse(reader: Reader) -> Rows:
    n = reader.number("the number of teams", SIZES[0], SIZES[-1])
    table: Rows = []
    for x in range(n):
        row: list[int] = []
        while len(row) < n:  # with or without spaces
            results = reader.word(f"a result of team {x + 1}")
            if results.strip("01") or len(row) + len(results) > n:
                reader.reject(f"the {n} results of team {x + 1}, each 0 or 1")
            row += map(int, results)
        reader.require(row[x] == 0, f"team {x + 1} cannot beat itself")
        for y in range(x):
            reader.require(row[y] != table[y][x], f"teams {y + 1} and {x + 1} need one winner")
        table.append(tuple(row))
    return table


def render(table: Rows) -> str:
    return lines(len(table), *table)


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


GENERATORS: dict[str, Callable[[Random, int], Rows]] = {
    "uniform": uniform,
    "only-one-order": lambda rng, n: play(rng, n, lambda _: True),
    "few-upsets": lambda rng, n: play(rng, n, lambda _: rng.random() < 0.85),
    "equal-wins": lambda rng, n: play(rng, n, lambda apart: apart <= n // 2),
    "neighbours-upset": lambda rng, n: play(rng, n, lambda apart: apart > 1),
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
