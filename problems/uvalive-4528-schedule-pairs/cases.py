"""An input is a list of cases, each a list of gaps. Its size is the first case's pairs."""
from collections.abc import Callable, Iterator
from itertools import accumulate
from pathlib import Path
from random import Random

from harness.picture import Bar, Lane, Panel, Picture, Tone
from harness.reader import Reader, lines
from harness.smaller import fewer, one_changed
from harness.swarm import log_between

SIZES = range(1, 16)
SMALLEST_UNSOLVABLE = [4, 4, 4, 8, 8, 8]
Gaps = list[int]


def parse(reader: Reader) -> list[Gaps]:
    cases: list[Gaps] = []
    while not (cases and reader.at_end()):  # the closing 0 may be missing
        n = reader.number("the number of pairs", 0, SIZES[-1])
        if n == 0:
            break
        gaps: Gaps = []
        for k in range(1, n + 1):
            gaps.append(reader.number("a gap", 1, 2**31 - 1))
            reader.require(gaps == sorted(gaps), "the gaps must not decrease")
            reader.require(sum(gaps) >= k * k, f"the first {k} gaps must add up to {k * k} or more")
        reader.require(sum(gaps) == n * n, f"the gaps must add up to {n * n}")
        cases.append(gaps)
    return cases


def render(cases: list[Gaps]) -> str:
    return "".join(lines(len(gaps), gaps) for gaps in cases) + "0\n"


def is_legal(gaps: Gaps) -> bool:
    """Given that they rise and have the right sum."""
    return all(total >= k * k for k, total in enumerate(accumulate(gaps), 1))


def solvable(rng: Random, n: int) -> Gaps:
    return sorted(p + q + 1 for p, q in enumerate(rng.sample(range(n), n)))


def traded(rng: Random, gaps: Gaps, trades: int) -> Gaps:
    """Moves one unit at a time from a gap to another."""
    for _ in range(trades):
        changed = list(gaps)
        changed[rng.randrange(len(gaps))] -= 1
        changed[rng.randrange(len(gaps))] += 1
        gaps = sorted(changed) if is_legal(sorted(changed)) else gaps
    return gaps


def equal_runs(rng: Random, n: int) -> Gaps:
    """Levelling a run of gaps keeps an input legal, and often makes it unsolvable."""
    gaps, start = solvable(rng, n), 0
    while start < n:
        run = gaps[start:start + rng.randint(2, 7)]
        gaps[start:start + len(run)] = [(sum(run) + i) // len(run) for i in range(len(run))]
        start += len(run)
    return sorted(gaps)


def nested(*blocks: Gaps) -> Gaps:
    """Each block has to fill the slots just outside the one before."""
    gaps: Gaps = []
    for block in blocks:
        gaps += [gap + 2 * len(gaps) for gap in block]
    return gaps


def unsolvable(rng: Random, n: int) -> Gaps:
    """Below six pairs there is no such input, and the most rigid one stands in."""
    if n < 6:
        return nested(*[[1]] * n)
    inner = rng.randint(0, n - 6)
    return nested(solvable(rng, inner), SMALLEST_UNSOLVABLE, solvable(rng, n - 6 - inner))


def swarm(rng: Random, n: int) -> Gaps:
    """Blocks of any size and kind, loosened by any number of trades."""
    blocks: list[Gaps] = []
    while (left := n - sum(map(len, blocks))) > 0:
        size = rng.choice([left, rng.randint(1, left)])
        blocks.append(rng.choice([solvable, equal_runs, unsolvable, all_equal])(rng, size))
    return traded(rng, nested(*blocks), log_between(rng, 0, 4 * n))


def all_equal(rng: Random, n: int) -> Gaps:
    return [n] * n


def many_cases(rng: Random, n: int) -> list[Gaps]:
    """The later cases stay within what backtracking answers at once."""
    sizes = [n, *rng.choices(range(min(n + 1, 12) // 2, min(n, 12) + 1), k=rng.randint(9, 24))]
    return [swarm(rng, size) for size in sizes]


def several(make: Callable[[Random, int], Gaps]) -> Callable[[Random, int], list[Gaps]]:
    """Up to three cases, to catch what one leaves behind for the next."""
    return lambda rng, n: [
        make(rng, size) for size in [n, *rng.choices(range(1, n + 1), k=rng.randint(0, 2))]
    ]


GENERATORS = {
    "solvable": several(solvable),
    "unsolvable": several(unsolvable),
    "nearly-unsolvable": several(lambda rng, n: traded(rng, unsolvable(rng, n), 2)),
    "equal-runs": several(equal_runs),
    "nearly-all-equal": several(lambda rng, n: traded(rng, [n] * n, rng.randint(0, n))),
    "swarm": several(swarm),
    "many-cases": many_cases,
    "corners": lambda rng, n: [all_equal(rng, n), nested(*[[1]] * n), [1]],
}


def _one_pair_fewer(gaps: Gaps) -> Iterator[Gaps]:
    """The other gaps must then fall by 2n - 1 - gap in all: from the top, or evenly."""
    n = len(gaps)
    for dropped in range(n if n > 1 else 0):
        from_the_top = gaps[:dropped] + gaps[dropped + 1:]
        evenly = list(from_the_top)
        for step in range(2 * n - 1 - gaps[dropped]):
            from_the_top[from_the_top.index(from_the_top[-1])] -= 1
            evenly[-1 - step % (n - 1)] -= 1
        yield from filter(is_legal, [sorted(evenly), from_the_top])


def smaller(cases: list[Gaps]) -> Iterator[list[Gaps]]:
    yield from fewer(cases)
    yield from one_changed(cases, _one_pair_fewer)


def benchmark(rng: Random, scale: int) -> list[Gaps]:
    hard = Path(__file__).parent / "tests" / "deep-backtracking.in"
    return parse(Reader(hard.read_text())) * scale


def _panel(gaps: Gaps, output: Reader) -> Panel:
    title = f"Gaps {' '.join(map(str, gaps))}"
    if output.skip("no") and output.skip("solution"):
        return Panel(f"{title}: no solution")
    pairs = range(1, len(gaps) + 1)
    slot_of = {output.word("a job"): slot for slot in range(2 * len(gaps))}
    jobs = {f"{half}{pair}" for half in "pq" for pair in pairs}
    output.require(slot_of.keys() == jobs, "expected each p job and each q job once")
    lanes = []
    for pair, gap in zip(pairs, gaps):
        p, q = slot_of[f"p{pair}"], slot_of[f"q{pair}"]
        tone = Tone.PLAIN if q - p == gap else Tone.BAD
        bars = [Bar(p + 1, q, tone=Tone.IDLE)] if q > p + 1 else []
        bars += [Bar(p, p + 1, f"p{pair}", tone), Bar(q, q + 1, f"q{pair}", tone)]
        lanes.append(Lane(f"gap {gap}", bars))
    return Panel(title, lanes)


def picture(cases: list[Gaps], output: Reader) -> Picture:
    drawn = Picture()
    drawn.panels = [_panel(gaps, output) for gaps in drawn.first(4, cases, "cases")]
    return drawn
