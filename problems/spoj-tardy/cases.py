"""An input is a list of jobs, each (duration, deadline)."""
from collections.abc import Iterator
from itertools import accumulate
from random import Random

from harness.picture import Bar, Lane, Panel, Picture, Tone
from harness.reader import Reader, Rows, lines
from harness.smaller import fewer, lower_rows

SIZES = range(1, 1001)
MAX_TIME = 10_000


def parse(reader: Reader) -> Rows:
    n = reader.number("the number of jobs", SIZES[0], SIZES[-1])
    durations = reader.numbers(n, "a duration", 1, MAX_TIME)
    return list(zip(durations, reader.numbers(n, "a deadline", 1, MAX_TIME)))


def render(jobs: Rows) -> str:
    return lines(len(jobs), *zip(*jobs))


def uniform(rng: Random, n: int, longest: int = MAX_TIME, latest: int = MAX_TIME) -> Rows:
    return [(rng.randint(1, longest), rng.randint(1, min(latest, MAX_TIME))) for _ in range(n)]


def about_half_fit(rng: Random, n: int) -> Rows:
    return uniform(rng, n, longest=60, latest=15 * n)


def deadlines_met_exactly(rng: Random, n: int) -> Rows:
    """In some order every job ends on its deadline, or misses it by one."""
    durations = [rng.randint(1, 9) for _ in range(n)]
    deadlines = [max(end - (rng.random() < 0.3), 1) for end in accumulate(durations)]
    return rng.sample(list(zip(durations, deadlines)), n)


def long_jobs_due_first(rng: Random, n: int) -> Rows:
    """Jobs that were on time have to be given up again."""
    horizon = 3 * n + 4
    long = [rng.randint(horizon // 2, horizon - 3) for _ in range(max(n // 4, 1))]
    jobs: Rows = [(duration, duration + rng.randint(0, 2)) for duration in long]
    jobs += [(rng.randint(1, 5), rng.randint(horizon - n, horizon)) for _ in range(n - len(long))]
    return rng.sample(jobs, n)


GENERATORS = {
    "about-half-fit": about_half_fit,
    "many-ties": lambda rng, n: uniform(rng, n, longest=3, latest=n + 1),
    "deadlines-met-exactly": deadlines_met_exactly,
    "long-jobs-due-first": long_jobs_due_first,
    "uniform": uniform,
}


def smaller(jobs: Rows) -> Iterator[Rows]:
    yield from fewer(jobs)
    for i, (saved, due) in enumerate(jobs if len(jobs) > 1 else []):
        others = jobs[:i] + jobs[i + 1:]  # those due after it stay as pressed as they were
        yield [(duration, max(end - saved * (end >= due), 1)) for duration, end in others]
    yield from lower_rows(jobs, least=1)


def benchmark(rng: Random, scale: int) -> Rows:
    return [(rng.randint(1, 60), rng.randint(1, MAX_TIME * scale)) for _ in range(1000 * scale)]


def picture(jobs: Rows, output: Reader) -> Picture:
    output.word("the number of late jobs")
    lanes, now, late = [], 0, 0
    for job in output.order(len(jobs), "job"):
        duration, deadline = jobs[job]
        now += duration
        late += now > deadline
        bar = Bar(now - duration, now, str(job + 1), Tone.BAD if now > deadline else Tone.GOOD)
        lanes.append(Lane(f"job {job + 1}", [bar], marks=[deadline]))
    drawn = Picture(legend={Tone.GOOD: "on time", Tone.BAD: "late"}, mark_means="deadline")
    drawn.panels.append(Panel(f"Late jobs: {late} of {len(jobs)}", drawn.first(24, lanes, "jobs")))
    return drawn
