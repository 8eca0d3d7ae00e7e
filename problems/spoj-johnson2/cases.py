"""An input is a list of jobs, each (time on A, time on B, time on C)."""
from collections.abc import Iterator
from random import Random

from harness.picture import Picture, machines_in_series
from harness.reader import Reader, Rows, lines
from harness.smaller import smaller_rows

SIZES = range(1, 1001)
MAX_TIME = 10_000


def b_is_dominated(jobs: Rows) -> bool:
    a, b, c = zip(*jobs)
    return bool(max(b) <= min(a) or max(b) <= min(c))


def parse(reader: Reader) -> Rows:
    n = reader.number("the number of jobs", SIZES[0], SIZES[-1])
    jobs = list(zip(*(reader.numbers(n, f"a time on machine {m}", 1, MAX_TIME) for m in "ABC")))
    reader.require(b_is_dominated(jobs), "max b must be at most min a, or at most min c")
    return jobs


def render(jobs: Rows) -> str:
    return lines(len(jobs), *zip(*jobs))


def dominated(rng: Random, n: int, max_b: int, most: int, least_other: int = 1) -> Rows:
    """One of A and C never takes less than `max_b`; the other is free."""
    jobs: Rows = [
        (rng.randint(max_b, most), rng.randint(1, max_b), rng.randint(least_other, most))
        for _ in range(n)
    ]
    return jobs if rng.random() < 0.5 else [job[::-1] for job in jobs]


def uniform(rng: Random, n: int) -> Rows:
    return dominated(rng, n, rng.randint(1, MAX_TIME // 2), MAX_TIME)


GENERATORS = {
    "uniform": uniform,
    "many-ties": lambda rng, n: dominated(rng, n, max_b=2, most=4),
    "b-nearly-the-bottleneck": lambda rng, n: dominated(rng, n, max_b=20, most=23),
    "both-conditions": lambda rng, n: dominated(rng, n, max_b=9, most=14, least_other=9),
    "longest-times": lambda rng, n: dominated(rng, n, MAX_TIME - 5, MAX_TIME, MAX_TIME - 9),
}


def smaller(jobs: Rows) -> Iterator[Rows]:
    return filter(b_is_dominated, smaller_rows(jobs, least=1))


def picture(jobs: Rows, output: Reader) -> Picture:
    output.word("the finishing time")
    return machines_in_series("ABC", jobs, output.order(len(jobs), "job"))
