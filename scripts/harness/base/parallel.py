"""A parallel map with results in order. Threads suffice, as the work is in subprocesses."""
from __future__ import annotations

import os
import sys
from collections import deque
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import Future, ThreadPoolExecutor
from typing import TypeVar

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")


def cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def in_order(
    work: Callable[[Item], Outcome], items: Iterable[Item], workers: int | None = None,
    queued_per_worker: int = 8,
) -> Generator[Outcome, None, None]:
    """Yields `work(item)` for each item, in order. `items` may be endless, and work that is still
    queued is dropped when the caller stops."""
    workers = workers or cores()
    sys.setswitchinterval(0.0002)  # else a thread that computes makes each call of another wait
    pool = ThreadPoolExecutor(workers)
    queued: deque[Future[Outcome]] = deque()
    try:
        for item in items:
            queued.append(pool.submit(work, item))
            if len(queued) >= queued_per_worker * workers:
                yield queued.popleft().result()
        while queued:
            yield queued.popleft().result()
    finally:
        pool.shutdown(wait=False, cancel_futures=True)
