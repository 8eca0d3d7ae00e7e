"""An input is a list of jobs, each (time on A, time on B, time on C)."""
from collections.abc import Iterator
from random import Random

from harness.picture import Picture, machines_in_series
from harness.reader import Reader, Rows, lines
from harness.smaller import smaller_rows
from harness.swarm import (
    arranged, column, corners, log_between, mountain, nudged, ordered_generators, swarm,
)

SIZES = range(1, 1001)
MAX_TIME = 10_000
TIMES = (1, MAX_TIME)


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


def made_legal(rng: Random, jobs: Rows) -> Rows:
    """Cuts B's times down to A's shortest, and then may swap A and C."""
    shortest = min(a for a, _, _ in jobs)
    jobs = [(a, min(b, shortest), c) for a, b, c in jobs]
    return jobs if rng.random() < 0.5 else [job[::-1] for job in jobs]


def b_up_to_a(rng: Random, n: int) -> Rows:
    """B's times vary as much as the promise allows, so they decide the order."""
    max_b = log_between(rng, 2, MAX_TIME // 2)
    jobs = swarm(rng, n, (max_b, 2 * max_b), (1, max_b), (1, 2 * max_b))
    return made_legal(rng, jobs)


def no_slack(rng: Random, n: int) -> Rows:
    """In the best order each job's b + c is the next one's a + b, so any misplaced job costs."""
    max_b = log_between(rng, 1, MAX_TIME // 4)
    sums = mountain(rng, n + 1, 2 * max_b, rng.choice([4 * max_b, MAX_TIME]))
    middles = rng.choice([column(rng, n, 1, max_b), rng.choices(range(1, max_b + 1), k=n)])
    jobs: Rows = [(head - b, b, tail - b) for head, tail, b in zip(sums, sums[1:], middles)]
    return made_legal(rng, arranged(rng, nudged(rng, jobs, TIMES, TIMES, TIMES)))


def mostly_equal(rng: Random, n: int) -> Rows:
    """A few jobs whose order matters, among short ones with a = c that tie with them all."""
    jobs, share = no_slack(rng, n), rng.uniform(0.2, 0.8)
    shortest = min(min(a, c) for a, _, c in jobs)
    filler = shortest, min(b for _, b, _ in jobs), shortest
    return made_legal(rng, [filler if rng.random() < share else job for job in jobs])


GENERATORS = {
    "uniform": uniform,
    "many-ties": lambda rng, n: dominated(rng, n, max_b=2, most=4),
    "b-nearly-the-bottleneck": lambda rng, n: dominated(rng, n, max_b=20, most=23),
    "both-conditions": lambda rng, n: dominated(rng, n, max_b=9, most=14, least_other=9),
    "longest-times": lambda rng, n: dominated(rng, n, MAX_TIME - 5, MAX_TIME, MAX_TIME - 9),
    "swarm": lambda rng, n: made_legal(rng, swarm(rng, n, TIMES, TIMES, TIMES)),
    "corners": lambda rng, n: made_legal(rng, corners(rng, n, TIMES, TIMES, TIMES)),
    "all-least": lambda rng, n: [(1, 1, 1)] * n,
    "all-greatest": lambda rng, n: [(MAX_TIME,) * 3] * n,
    "b-up-to-a": b_up_to_a,
    "no-slack": no_slack,
    "mostly-equal": mostly_equal,
}
LARGEST_SIZE_GENERATORS = ordered_generators(a=TIMES, b=TIMES, c=TIMES)


def smaller(jobs: Rows) -> Iterator[Rows]:
    return filter(b_is_dominated, smaller_rows(jobs, least=1, most=[MAX_TIME] * 3))


def picture(jobs: Rows, output: Reader) -> Picture:
    output.word("the finishing time")
    return machines_in_series("ABC", jobs, output.order(len(jobs), "job"))
