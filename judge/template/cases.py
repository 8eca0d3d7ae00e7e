"""An input is a list of customers, each (minutes of service,). Any type would do."""
from collections.abc import Iterator
from random import Random

from harness.picture import Bar, Lane, Panel, Picture
from harness.reader import Reader, Rows, lines
from harness.smaller import smaller_rows
from harness.swarm import ordered_generators, row_generators

SIZES = range(1, 1001)  # what a generator may be asked for; brute.c gets the sizes up to 7
MAX_MINUTES = 1000


def parse(reader: Reader) -> Rows:
    """Also the validator: reader.require(condition, rule) states any further rule."""
    n = reader.number("the number of customers", SIZES[0], SIZES[-1])
    return list(zip(reader.numbers(n, "a service time", 1, MAX_MINUTES)))


def render(customers: Rows) -> str:
    return lines(len(customers), *zip(*customers))


def uniform(rng: Random, n: int, most: int = MAX_MINUTES) -> Rows:
    return [(rng.randint(1, most),) for _ in range(n)]


# Each is named for what it catches, and takes all its randomness from rng.
GENERATORS = {
    "uniform": uniform,
    "many-ties": lambda rng, n: uniform(rng, n, most=3),
    # Cases that draw their own ranges, and the corners. One pair of bounds for each column.
    **row_generators((1, MAX_MINUTES)),
}
# Optional: tried at the largest size alone. These give each column in order, for a slow sort.
LARGEST_SIZE_GENERATORS = ordered_generators(minutes=(1, MAX_MINUTES))


def smaller(customers: Rows) -> Iterator[Rows]:
    """Legal inputs that are one step simpler, the boldest step first."""
    return smaller_rows(customers, least=1, most=[MAX_MINUTES])


def picture(customers: Rows, output: Reader) -> Picture:
    """For `show`. Optional: delete it until you want one."""
    output.word("the total")
    drawn, bars, now = Picture(), [], 0
    for customer in drawn.first(24, output.order(len(customers), "customer"), "customers"):
        minutes = customers[customer][0]
        bars.append(Bar(now, now + minutes, str(customer + 1)))
        now += minutes
    drawn.panels.append(Panel("The order of service", [Lane("counter", bars)], axis="minutes"))
    return drawn
