"""Runs a Python generator unchanged, and records or dictates what `random` gives it.

    replay.py DRAWS FOLDER SEED SCRIPT ARGUMENT...

The file DRAWS has a line `site low high value` for each draw, in hexadecimal, as Python limits
the length of a decimal. A site is a place in the generator that draws, and each takes its own lines
in turn; so one loop may get shorter, and the next still gets the values meant for it. Where the
lines run out, the draws are random. At the end the file holds the draws that were made, or else the
word RESEEDED.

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
RESEEDED = "reseeded"  # its draws may repeat each other, and so cannot be changed one by one
MOST_RECORDED = 100_000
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
        self.have_drawn: set[Any] = set()  # instances of Random
        self.first_states: set[int] = set()
        self.is_reseeded = False
        self.originals: dict[str, Any] = {}  # the methods of Random that are taken over
        with open(path) as file:
            for line in reversed(file.readlines()):
                site, _, _, value = (int(word, 16) for word in line.split())
                self.planned.setdefault(site, []).append(value)

    def save(self) -> None:
        with open(self.path, "w") as file:
            if self.is_reseeded:
                file.write(RESEEDED)
            else:
                file.writelines(self.made)

    def site(self) -> int:
        """Returns a hash of the calls that led to this draw. It leaves out the instruction that
        resumes a generator, which Python 3.11 moves after a few runs."""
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

    def note_stream(self, rng: Any) -> None:
        """Notices a second Random that starts from the same state, and so repeats the first."""
        if rng in self.have_drawn:
            return
        if isinstance(rng, random.SystemRandom):  # it has no state
            return
        self.have_drawn.add(rng)
        self.first_states.add(hash(rng.getstate()))
        self.is_reseeded |= len(self.first_states) < len(self.have_drawn)

    def draw(self, rng: Any, low: int, high: int, at_random: Callable[[], Any]) -> Any:
        if self.is_drawing or len(self.made) >= MOST_RECORDED:
            return at_random()
        if low > high:  # `random` raises its own error
            return at_random()
        self.note_stream(rng)
        site = self.site()
        if self.planned.get(site):
            value = min(max(self.planned[site].pop(), low), high)
        else:
            value = self.by_chance(at_random)
            self.unplanned += 1
            if self.planned and self.unplanned > MOST_UNPLANNED:
                sys.exit("too many draws")
        self.made.append(f"{site:x} {low:x} {high:x} {value:x}\n")
        if len(self.made) == MOST_RECORDED:  # from here on it runs at full speed
            install(self.originals)
        return value


def install(methods: dict[str, Any]) -> None:
    """Replaces methods of Random, also where the generator has `from random import randint`."""
    for name, method in methods.items():
        setattr(random.Random, name, method)
        old, new = getattr(random, name, object()), getattr(getattr(random, "_inst"), name)
        for module in random, sys.modules["__main__"]:
            if vars(module).get(name) is old:
                setattr(module, name, new)


def take_over(choices: Choices) -> None:
    """Routes the primitives of `random` through `choices`. The rest of it is built on them."""
    kind: Any = random.Random
    real_randrange, real_randint, real_shuffle = kind.randrange, kind.randint, kind.shuffle
    real_below, real_random, real_bits = kind._randbelow, kind.random, kind.getrandbits
    real_seed, real_setstate = kind.seed, kind.setstate

    def randrange(self: Any, start: Any, stop: Any = None, step: Any = 1) -> Any:
        if (type(start), type(stop), step) != (int, int, 1):
            return real_randrange(self, start, stop, step)
        return choices.draw(self, start, stop - 1, lambda: real_randrange(self, start, stop))

    def randint(self: Any, a: Any, b: Any) -> Any:
        if (type(a), type(b)) != (int, int):
            return real_randint(self, a, b)
        return choices.draw(self, a, b, lambda: real_randint(self, a, b))

    def below(self: Any, n: int) -> Any:
        return choices.draw(self, 0, n - 1, lambda: real_below(self, n))

    def getrandbits(self: Any, k: int) -> Any:
        return choices.draw(self, 0, 2**k - 1, lambda: real_bits(self, k))

    def real(self: Any) -> Any:
        steps = choices.draw(self, 0, REAL_STEPS - 1, lambda: int(real_random(self) * REAL_STEPS))
        return steps / REAL_STEPS

    def shuffle(self: Any, x: Any) -> None:
        """Draws a place for each item, so that removing one leaves the others in their order."""
        items, order = list(x), list(range(len(x)))
        choices.note_stream(self)
        choices.by_chance(lambda: real_shuffle(self, order))
        by_chance = {item: place for place, item in enumerate(order)}
        places = [choices.draw(self, 0, PLACES, lambda: by_chance[i]) for i in range(len(items))]
        for place, i in enumerate(sorted(range(len(items)), key=places.__getitem__)):
            x[place] = items[i]

    def seed(self: Any, *arguments: Any, **named: Any) -> None:
        choices.is_reseeded |= self in choices.have_drawn
        real_seed(self, *arguments, **named)

    def setstate(self: Any, state: Any) -> None:
        choices.is_reseeded = True
        real_setstate(self, state)

    methods = {
        "randrange": randrange, "randint": randint, "_randbelow": below, "getrandbits": getrandbits,
        "random": real, "shuffle": shuffle, "seed": seed, "setstate": setstate,
    }
    choices.originals = {name: getattr(kind, name) for name in methods}
    install(methods)


def main() -> None:
    _, path, folder, seed, *sys.argv = sys.argv
    script, sys.path[0], choices = sys.argv[0], folder, Choices(path)
    atexit.register(choices.save)  # after the generator's threads, and after its sys.exit()
    take_over(choices)
    random.seed(int(seed))  # for one that does not seed itself
    module = sys.modules["__main__"] = type(sys)("__main__")
    module.__file__ = script
    with open(script, "rb") as file:
        code = compile(file.read(), script, "exec", dont_inherit=True)
    exec(code, module.__dict__)


if __name__ == "__main__":
    main()
