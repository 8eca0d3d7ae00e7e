"""An input is a list of jobs, each (duration, deadline)."""
import heapq
from collections.abc import Callable, Iterator
from itertools import accumulate
from random import Random

from harness.picture import Bar, Lane, Panel, Picture, Tone
from harness.reader import Reader, Rows, lines
from harness.smaller import fewer, lower_rows
from harness.swarm import (
    arranged, clamp, column, log_between, nudged, ordered_generators, row_generators,
)

SIZES = range(1, 1001)
MAX_DURATION = 10_000
MAX_DEADLINE = 10_000  # that is generated
MAX_LEGAL_DEADLINE = 10_000
BOUNDS = (1, MAX_DURATION), (1, MAX_DEADLINE)


def parse(reader: Reader) -> Rows:
    n = reader.number("the number of jobs", SIZES[0], SIZES[-1])
    durations = reader.numbers(n, "a duration", 1, MAX_DURATION)
    return list(zip(durations, reader.numbers(n, "a deadline", 1, MAX_LEGAL_DEADLINE)))


def render(jobs: Rows) -> str:
    return lines(len(jobs), *zip(*jobs))


def uniform(rng: Random, n: int, longest: int = MAX_DURATION, latest: int = MAX_DEADLINE) -> Rows:
    return [(rng.randint(1, longest), rng.randint(1, min(latest, MAX_DEADLINE))) for _ in range(n)]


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
    jobs: Rows = [(min(time, MAX_DURATION), time + rng.randint(0, 2)) for time in long]
    jobs += [(rng.randint(1, 5), rng.randint(horizon - n, horizon)) for _ in range(n - len(long))]
    return rng.sample(jobs, n)


def contested(rng: Random, n: int) -> Rows:
    """Any share of the work fits, before a few deadlines or many."""
    longest = clamp(2 * MAX_DEADLINE // max(n, 4), 1, MAX_DURATION)
    durations = column(rng, n, 1, longest)
    if rng.random() < 0.5:
        durations = rng.choices(range(1, log_between(rng, min(4, longest), longest) + 1), k=n)
    horizon = clamp(round(sum(durations) * rng.uniform(0.2, 0.9)), 1, MAX_DEADLINE)
    earliest = rng.choice([1, (horizon + 1) // 2])
    deadlines = rng.choices(range(earliest, horizon + 1), k=rng.choice([1, 2, 3, n, n]))
    jobs: Rows = list(zip(durations, rng.choices(deadlines, k=n)))
    if rng.random() < 0.3:  # the longer the sooner, so that most are given up again
        jobs = list(zip(sorted(durations, reverse=True), sorted(due for _, due in jobs)))
    return arranged(rng, jobs)


def heap_churn(rng: Random, n: int) -> Rows:
    """Some jobs fill the time, and a few or many more each push the longest out."""
    kept = log_between(rng, 2, max(n // 2, 2))
    count = min(kept + rng.choice([2, 3, rng.randint(2, 2 * kept), n]), n)
    shortest = clamp((MAX_DEADLINE - n) // (4 * kept + 8), 1, 100)
    durations = rng.choices(range(shortest, rng.choice([2, 4]) * shortest + 1), k=count)
    if rng.random() < 0.5:  # roughly falling
        durations.sort(key=lambda duration: rng.randint(0, shortest) - duration)
    full = sum(durations[:kept])
    jobs: Rows = [(time, min(full + i, MAX_DEADLINE)) for i, time in enumerate(durations)]
    return arranged(rng, jobs + [(2, 1)] * (n - count))


def and_one_that_just_fits(jobs: Rows) -> Rows:
    """The last job fits only if those kept before it take the least time that they can, so that
    giving up the wrong one shows in the count."""
    now = 0
    kept: list[int] = []
    for duration, deadline in sorted(jobs, key=lambda job: job[1]):
        heapq.heappush(kept, -duration)
        now += duration
        if now > deadline:
            now += heapq.heappop(kept)
    last = min(max([1, *(max(duration, due + 1 - now) for duration, due in jobs)]), MAX_DURATION)
    return [*jobs, (last, min(now + last, MAX_DEADLINE))]


def exact_deadlines(rng: Random, n: int) -> Rows:
    """Some jobs just fit, and the others compete for their places."""
    durations = column(rng, n, 1, clamp(MAX_DEADLINE // n, 1, MAX_DURATION))
    ends = list(accumulate(durations[:rng.randint(1, n)]))
    jobs: Rows = list(zip(durations, ends + rng.choices(ends, k=n - len(ends))))
    return arranged(rng, nudged(rng, jobs, *BOUNDS))


GENERATORS = {
    "about-half-fit": about_half_fit,
    "many-ties": lambda rng, n: uniform(rng, n, longest=3, latest=n + 1),
    "deadlines-met-exactly": deadlines_met_exactly,
    "long-jobs-due-first": long_jobs_due_first,
    "uniform": uniform,
    **row_generators(*BOUNDS),
    "contested": contested,
    "last-job-just-fits": lambda rng, n: and_one_that_just_fits(contested(rng, n)[:-1]),
    "heap-churn": lambda rng, n: and_one_that_just_fits(heap_churn(rng, n - 1)),
    "exact-deadlines": exact_deadlines,
}
LARGEST_SIZE_GENERATORS: dict[str, Callable[[Random, int], Rows]] = {
    **ordered_generators(durations=BOUNDS[0], deadlines=BOUNDS[1]),
    "all-late": lambda rng, n: [(MAX_DURATION, 1)] * n,
}


def smaller(jobs: Rows) -> Iterator[Rows]:
    yield from fewer(jobs)
    for i, (saved, due) in enumerate(jobs if len(jobs) > 1 else []):
        others = jobs[:i] + jobs[i + 1:]  # those due after it stay as pressed as they were
        yield [(duration, max(end - saved * (end >= due), 1)) for duration, end in others]
    yield from lower_rows(jobs, least=1)


def benchmark(rng: Random, scale: int) -> Rows:
    n = SIZES[-1] * scale
    return [(rng.randint(1, 60), rng.randint(1, 10 * n)) for _ in range(n)]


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
