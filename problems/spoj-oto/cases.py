"""An input is a list of cars, each (daily fine, days of work)."""
from collections.abc import Iterator
from random import Random

from harness.picture import Bar, Lane, Panel, Picture, Tone
from harness.reader import Reader, Rows, lines
from harness.smaller import smaller_rows
from harness.swarm import near_ratios, ordered_generators, row_generators

SIZES = range(1, 10_001)
MAX_FINE, MAX_DAYS = 10_000, 100


def parse(reader: Reader) -> Rows:
    n = reader.number("the number of cars", SIZES[0], SIZES[-1])
    fines = reader.numbers(n, "a daily fine", 1, MAX_FINE)
    return list(zip(fines, reader.numbers(n, "a repair time", 1, MAX_DAYS)))


def render(cars: Rows) -> str:
    return lines(len(cars), *zip(*cars))


def uniform(rng: Random, n: int, max_fine: int = MAX_FINE, max_days: int = MAX_DAYS) -> Rows:
    return [(rng.randint(1, max_fine), rng.randint(1, max_days)) for _ in range(n)]


def close_ratios(rng: Random, n: int) -> Rows:
    """Fines rounded from one ratio, so that ratios differ by little."""
    ratio = rng.uniform(1, MAX_FINE / MAX_DAYS)
    return [(round(days * ratio), days) for days in rng.choices(range(50, MAX_DAYS + 1), k=n)]


def closest_ratios(rng: Random, n: int) -> Rows:
    """(100k - 1) / 100 and (99k - 1) / 99 differ by 1 / 9900, the least that two can."""
    k = rng.randint(90, 100)
    return [(k * days - 1, days) for days in rng.choices(range(97, MAX_DAYS + 1), k=n)]


def overflows_32_bits(rng: Random, n: int) -> Rows:
    """From about 66 cars on."""
    return [(MAX_FINE + 1 - fine, MAX_DAYS + 1 - days) for fine, days in uniform(rng, n, 50, 2)]


GENERATORS = {
    "uniform": uniform,
    "many-ties": lambda rng, n: uniform(rng, n, 4, 4),
    "close-ratios": close_ratios,
    "closest-ratios": closest_ratios,
    "overflows-32-bits": overflows_32_bits,
    "fines-below-days": lambda rng, n: uniform(rng, n, max_fine=20),
    **row_generators((1, MAX_FINE), (1, MAX_DAYS)),
    "near-ratios": lambda rng, n: near_ratios(rng, n, (1, MAX_FINE), (1, MAX_DAYS)),
}
LARGEST_SIZE_GENERATORS = ordered_generators(fines=(1, MAX_FINE), days=(1, MAX_DAYS))


def smaller(cars: Rows) -> Iterator[Rows]:
    return smaller_rows(cars, least=1, most=[MAX_FINE, MAX_DAYS])


def picture(cars: Rows, output: Reader) -> Picture:
    output.word("the total fine")
    lanes, day, total = [], 0, 0
    for car in output.order(len(cars), "car"):
        fine, days = cars[car]
        bars = [Bar(0, day, tone=Tone.IDLE)] if day else []
        bars.append(Bar(day, day + days, f"pays {(day + days) * fine}"))
        lanes.append(Lane(f"car {car + 1}, {fine} a day", bars))
        day += days
        total += day * fine
    drawn = Picture(legend={Tone.IDLE: "waiting", Tone.PLAIN: "being repaired"})
    drawn.panels.append(Panel(f"Total fine: {total}", drawn.first(24, lanes, "cars"), axis="day"))
    return drawn
