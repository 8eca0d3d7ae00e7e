"""An input is a list of jobs, each (time on A, time on B)."""
from collections.abc import Iterator
from random import Random

from harness.picture import Picture, machines_in_series
from harness.reader import Reader, Rows, lines
from harness.smaller import smaller_rows
from harness.swarm import arranged, mountain, nudged, ordered_generators, row_generators

SIZES = range(1, 1001)
MAX_TIME = 10_000
TIMES = (1, MAX_TIME)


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


def no_slack(rng: Random, n: int) -> Rows:
    """In the best order B ends each job just as A ends the next, so any misplaced job costs."""
    times = mountain(rng, n + 1, *TIMES)
    return arranged(rng, nudged(rng, list(zip(times, times[1:])), TIMES, TIMES))


def mostly_equal(rng: Random, n: int) -> Rows:
    """A few jobs whose order matters, among short ones with a = b that tie with them all."""
    jobs, share = no_slack(rng, n), rng.uniform(0.2, 0.8)
    shortest = min(min(job) for job in jobs)
    return [(shortest, shortest) if rng.random() < share else job for job in jobs]


GENERATORS = {
    "uniform": uniform,
    "many-ties": lambda rng, n: uniform(rng, n, most=3),
    "equal-on-both": equal_on_both,
    "one-machine-slower": one_machine_slower,
    "longest-times": lambda rng, n: uniform(rng, n, least=MAX_TIME - 5),
    **row_generators(TIMES, TIMES),
    "no-slack": no_slack,
    "mostly-equal": mostly_equal,
}
LARGEST_SIZE_GENERATORS = ordered_generators(a=TIMES, b=TIMES)


def smaller(jobs: Rows) -> Iterator[Rows]:
    return smaller_rows(jobs, least=1, most=[MAX_TIME] * 2)


def picture(jobs: Rows, output: Reader) -> Picture:
    output.word("the finishing time")
    return machines_in_series("AB", jobs, output.order(len(jobs), "job"))
