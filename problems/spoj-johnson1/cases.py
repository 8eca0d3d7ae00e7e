"""An input is a list of jobs, each (time on A, time on B)."""
from collections.abc import Iterator
from random import Random

from harness.picture import Picture, machines_in_series
from harness.reader import Reader, Rows, lines
from harness.smaller import smaller_rows

SIZES = range(1, 1001)
MAX_TIME = 10_000


def parse(reader: Reader) -> Rows:
    n = reader.number("the number of jobs", SIZES[0], SIZES[-1])
    return list(zip(*(reader.numbers(n, f"a time on machine {m}", 1, MAX_TIME) for m in "AB")))


def render(jobs: Rows) -> str:
    return lines(len(jobs), *zip(*jobs))


def uniform(rng: Random, n: int, least: int = 1, most: int = MAX_TIME) -> Rows:
    return [(rng.randint(least, most), rng.randint(least, most)) for _ in range(n)]


def equal_on_both(rng: Random, n: int) -> Rows:
    """A job with a = b can tie with two jobs that do not tie with each other."""
    return [(a, a if rng.random() < 0.4 else b) for a, b in uniform(rng, n, most=9)]


def one_machine_slower(rng: Random, n: int) -> Rows:
    falling = rng.random() < 0.5
    return [tuple(sorted(job, reverse=falling)) for job in uniform(rng, n, most=100)]


GENERATORS = {
    "uniform": uniform,
    "many-ties": lambda rng, n: uniform(rng, n, most=3),
    "equal-on-both": equal_on_both,
    "one-machine-slower": one_machine_slower,
    "longest-times": lambda rng, n: uniform(rng, n, least=MAX_TIME - 5),
}


def smaller(jobs: Rows) -> Iterator[Rows]:
    return smaller_rows(jobs, least=1)


def picture(jobs: Rows, output: Reader) -> Picture:
    output.word("the finishing time")
    return machines_in_series("AB", jobs, output.order(len(jobs), "job"))
