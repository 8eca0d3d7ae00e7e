"""Runs a Python generator unchanged, and records or dictates what `random` gives it.

    replay.py DRAWS FOLDER SCRIPT SEED

The file DRAWS has a line `site low high value` for each draw. A site is a place in the generator
that draws, and each takes its own lines in turn; so one loop may get shorter, and the next still
gets the values meant for it. Where the lines run out, the draws are random. At the end the file
holds the draws that were made.

The user's Python runs this, once for each input, so it imports little, and none of the harness.
"""
from __future__ import annotations

import atexit
import random
import sys

TYPE_CHECKING = False  # importing typing would double the time of a run
if TYPE_CHECKING:
    from typing import Any, Callable

REAL_STEPS = 2**53  # random() gives a whole number of 1 / REAL_STEPS
PLACES = 2**30  # the range of the keys that a shuffle sorts by
MOST_RECORDED = 500_000
MOST_UNPLANNED = 20_000  # past these, a loop is waiting for a value that it can never get
SITE_DEPTH = 6  # calls
IS_GENERATOR = 0x20  # a flag of a code object


class Choices:
    def __init__(self, path: str) -> None:
        self.path = path
        self.planned: dict[int, list[int]] = {}
        self.made: list[str] = []
        self.unplanned = 0
        self.is_drawing = False  # one function of `random` calls another
        with open(path) as file:
            for line in reversed(file.readlines()):
                site, _, _, value = map(int, line.split())
                self.planned.setdefault(site, []).append(value)

    def save(self) -> None:
        with open(self.path, "w") as file:
            file.writelines(self.made)

    def site(self) -> int:
        """The calls that led here, each by its line and its instruction. Python 3.11 moves the
        instruction that resumes a generator once it has run a few times, so that is left out."""
        calls: list[tuple[int, int]] = []
        callee = sys._getframe(2)
        while callee.f_back and len(calls) < SITE_DEPTH:
            caller, is_resumed = callee.f_back, callee.f_code.co_flags & IS_GENERATOR
            calls.append((caller.f_lineno, 0 if is_resumed else caller.f_lasti))
            callee = caller
        return hash(tuple(calls))

    def by_chance(self, function: Callable[[], Any]) -> Any:
        self.is_drawing = True
        try:
            return function()
        finally:
            self.is_drawing = False

    def draw(self, low: int, high: int, at_random: Callable[[], Any]) -> Any:
        if self.is_drawing or low > high or len(self.made) >= MOST_RECORDED:
            return at_random()
        site = self.site()
        if self.planned.get(site):
            value = min(max(self.planned[site].pop(), low), high)
        else:
            value = self.by_chance(at_random)
            self.unplanned += 1
            if self.planned and self.unplanned > MOST_UNPLANNED:
                sys.exit("too many draws")
        self.made.append(f"{site} {low} {high} {value}\n")
        return value


def take_over(choices: Choices) -> None:
    """The rest of `random`, such as choice, sample and uniform, is built on these."""
    kind: Any = random.Random
    real_randrange, real_randint, real_shuffle = kind.randrange, kind.randint, kind.shuffle
    real_below, real_random, real_bits = kind._randbelow, kind.random, kind.getrandbits

    def randrange(self: Any, start: Any, stop: Any = None, step: Any = 1) -> Any:
        if not (isinstance(start, int) and isinstance(stop, int) and step == 1):
            return real_randrange(self, start, stop, step)
        return choices.draw(start, stop - 1, lambda: real_randrange(self, start, stop))

    def randint(self: Any, a: Any, b: Any) -> Any:
        if not (isinstance(a, int) and isinstance(b, int)):
            return real_randint(self, a, b)
        return choices.draw(a, b, lambda: real_randint(self, a, b))

    def below(self: Any, n: int) -> Any:
        return choices.draw(0, n - 1, lambda: real_below(self, n))

    def getrandbits(self: Any, k: int) -> Any:
        return choices.draw(0, 2**k - 1, lambda: real_bits(self, k))

    def real(self: Any) -> Any:
        steps = choices.draw(0, REAL_STEPS - 1, lambda: int(real_random(self) * REAL_STEPS))
        return steps / REAL_STEPS

    def shuffle(self: Any, x: Any) -> None:
        """Each item draws its place, so that one can go and leave the others in their order."""
        items, order = list(x), list(range(len(x)))
        choices.by_chance(lambda: real_shuffle(self, order))
        by_chance = {item: place for place, item in enumerate(order)}
        places = [choices.draw(0, PLACES, lambda: by_chance[i]) for i in range(len(items))]
        for place, i in enumerate(sorted(range(len(items)), key=places.__getitem__)):
            x[place] = items[i]

    kind._randbelow = below
    for name, method in [
        ("randrange", randrange), ("randint", randint), ("getrandbits", getrandbits),
        ("random", real), ("shuffle", shuffle),
    ]:
        setattr(kind, name, method)
        setattr(random, name, getattr(getattr(random, "_inst"), name))


def main() -> None:
    path, folder, script, seed = sys.argv[1:]
    choices = Choices(path)
    atexit.register(choices.save)  # after the generator's threads, and after its sys.exit()
    take_over(choices)
    random.seed(int(seed))  # for one that does not seed itself
    sys.argv, sys.path[0] = [script, seed], folder
    module = sys.modules["__main__"] = type(sys)("__main__")
    module.__file__ = script
    with open(script, "rb") as file:
        code = compile(file.read(), script, "exec", dont_inherit=True)
    exec(code, module.__dict__)


if __name__ == "__main__":
    main()
