"""An input is a list of jobs, each (a, b) in millionths."""
import re
from collections.abc import Iterator
from random import Random

from harness.picture import Bar, Lane, Panel, Picture
from harness.reader import Reader, Rows, lines
from harness.smaller import smaller_rows
from harness.swarm import log_between, near_ratios, ordered_generators, row_generators

SIZES = range(1, 10_001)
ONE = 1_000_000
DECIMAL = re.compile(r"(?=.*[0-9])0*([0-9]{0,9})(?:[.,]([0-9]{0,6})0*)?")


def read_millionths(reader: Reader, what: str) -> int:
    match = DECIMAL.fullmatch(reader.word(what))
    if not match:
        reader.reject(f"{what} from 0 to 1 with at most six decimals")
    value = int(match[1] + (match[2] or "").ljust(6, "0"))
    if value > ONE:
        reader.require(False, f"expected {what} from 0 to 1, found {match[0]}")
    return value


def parse(reader: Reader) -> Rows:
    n = reader.number("the number of jobs", SIZES[0], SIZES[-1])
    return [
        (read_millionths(reader, "a coefficient a"), read_millionths(reader, "a coefficient b"))
        for _ in range(n)
    ]


def render(jobs: Rows) -> str:
    return lines(len(jobs), *(f"{a // ONE}.{a % ONE:06} {b // ONE}.{b % ONE:06}" for a, b in jobs))


def uniform(rng: Random, n: int) -> Rows:
    return [(rng.randint(0, ONE), rng.randint(0, ONE)) for _ in range(n)]


def drawn_from(rng: Random, n: int, values: list[int]) -> Rows:
    return list(zip(rng.choices(values, k=n), rng.choices(values, k=n)))


def close_ratios(rng: Random, n: int) -> Rows:
    """(a + 1) / a and (a + 2) / (a + 1) differ by about 1e-12."""
    start, step = rng.randint(ONE // 2, ONE - 20_001), rng.choice([-1, 1])
    return [(a, a + step) for a in rng.choices(range(start, start + 2 * n), k=n)]


def equal_ratios(rng: Random, n: int) -> Rows:
    """Ties that division in floating point does not see as ties."""
    factors = rng.choices(range(1, ONE // 3), k=n)
    return [(k * a, k * b) for k, (a, b) in zip(factors, drawn_from(rng, n, [1, 2, 3]))]


def a_few_zeros(rng: Random, n: int) -> Rows:
    """A 0 for a, for b or for both, among ratios of every magnitude."""
    share = rng.choice([0.1, 0.3])
    return [
        tuple(0 if rng.random() < share else log_between(rng, 1, ONE) for _ in "ab")
        for _ in range(n)
    ]


GENERATORS = {
    "uniform": uniform,
    "many-zeros": lambda rng, n: drawn_from(rng, n, [0, 0, 0, ONE // 10, ONE // 2, ONE]),
    "close-ratios": close_ratios,
    "equal-ratios": equal_ratios,
    "extremes": lambda rng, n: drawn_from(rng, n, [0, 1, 2, ONE - 1, ONE]),
    **row_generators((0, ONE), (0, ONE)),
    "near-ratios": lambda rng, n: near_ratios(rng, n, (0, ONE), (0, ONE)),
    "a-few-zeros": a_few_zeros,
}
LARGEST_SIZE_GENERATORS = ordered_generators(a=(0, ONE), b=(0, ONE))


def smaller(jobs: Rows) -> Iterator[Rows]:
    return smaller_rows(jobs, least=0, most=[ONE, ONE])


def picture(jobs: Rows, output: Reader) -> Picture:
    drawn, lanes, now = Picture(), [], 0.0
    for job in drawn.first(12, output.order(len(jobs), "job"), "jobs"):
        a, b = jobs[job]
        end = now + (a * now + b) / ONE
        ratio = f"b/a = {b / a:.4g}" if a else "a = 0"
        lanes.append(Lane(f"job {job + 1}, {ratio}", [Bar(now, end)]))
        now = end
    drawn.panels.append(Panel(f"These jobs end at time {now:.6g}", lanes))
    return drawn
