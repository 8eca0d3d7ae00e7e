"""All the steps that are tried from a few draws, in order. A step too many costs a run of three
programs, and a missing one leaves the failure larger."""
from random import Random

from support import ScratchTest, for_each_row

from harness.shrink.generator import _near, _size
from harness.shrink.loops import Count, fewer_draws, likely_counts
from harness.shrink.values import simpler_values, unshuffled
from harness.suite.draws import Draw
from harness.suite.fixed import Case
from harness.suite.replay import PLACES, REAL_STEPS

REAL, PLACE = (0, REAL_STEPS - 1), (0, PLACES)


def drawn(*sites):
    """Each site is its range, and then the values that it drew."""
    return [
        Draw(site, *bounds, value)
        for site, (bounds, *values) in enumerate(sites) for value in values
    ]


def values_after(steps):
    return " | ".join(" ".join(str(draw.value) for draw in step()) for step in steps)


THREE = (1, 9), 3


@for_each_row({
    "a longer loop is kept whole, then taken as rows, then as columns": (
        drawn(((1, 9), 2), ((0, 99), 11, 12), ((0, 99), 21, 22, 23, 24)),
        "1 11 21 22 23 24 12 | 1 12 21 22 23 24 11 | 1 11 21 22 12 23 24 | 1 12 23 24 11 21 22"
        " | 1 11 21 23 12 22 24 | 1 12 22 24 11 21 23"),
    "the first item of a tree has no round": (
        drawn(THREE, ((0, 99), 11, 12)), "1 11 12 | 2 11 12 | 1 12 11 | 2 11 12 | 2 12 11"),
    "a count at its least": (drawn(((3, 9), 3), ((1, 3), 2)), ""),
    "a place in a shuffle counts nothing": (drawn((PLACE, 2), ((0, 99), 11, 12)), ""),
    "labels from 0": (drawn(((1, 9), 5), ((0, 4), 2), ((0, 4), 4)), "2 0 1"),
    "a value that may be negative is no label": (drawn(((1, 9), 5), ((-5, 5), 2)), ""),
    "an inner loop goes with its round": (
        [Draw(0, 1, 9, 2), *(Draw(site, 0, 99, 11 + i) for i, site in enumerate([1, 2, 1, 2, 2]))],
        "1 11 12 13 14 15 | 1 13 14 15 11 12"),
})
def fewer_items(test, draws, steps):
    test.assertEqual(values_after(Count(draws, 0).with_fewer_items()), steps)


@for_each_row({
    "a count for each test case": ([0, 1, 1, 1, 0, 1, 1, 1], (1, 9), 3, [0, 4]),
    "too few draws between them": ([0, 1, 1, 0, 1, 1], (1, 9), 4, []),
    "a value with one draw after it": ([0, 1, 0, 1], (1, 9), 1, []),
    "places in a shuffle": ([0, 1, 1, 1, 0, 1, 1, 1], PLACE, 3, []),
})
def counts(test, sites, bounds, value, positions):
    draws = [Draw(0, *bounds, value) if site == 0 else Draw(site, 50, 99, 77) for site in sites]
    test.assertEqual(likely_counts(draws), positions)


@for_each_row({
    "a negative number keeps its sign": (drawn(((-9, 9), -3)), "0 | -1 | 0 | -1 | 0 | -1 | -2"),
    "values that are simplest already": (drawn(((5, 9), 5, 5)), ""),
    "places are not scaled": (drawn((PLACE, 2), ((0, 9), 1)), "0 0 | 2 0 | 2 0 | 0 1 | 1 1 | 2 0"),
    "a group is lowered once": (drawn(((0, 9), 1, 2)), "0 0 | 0 0 | 0 1 | 0 2 | 1 0 | 1 1"),
})
def lower_values(test, draws, steps):
    test.assertEqual(values_after(simpler_values(draws, counts=[])), steps)


class Steps(ScratchTest):
    def test_a_count_is_only_ever_lowered(self):
        self.assertEqual(values_after(fewer_draws(drawn(((1, 99), 4)), counts=[0])), "1 | 2 | 3")

    def test_only_a_shuffle_is_undone(self):
        self.assertEqual(values_after(unshuffled(drawn(((0, 9), 2, 1)))), "")

    def test_a_real_is_no_number_and_never_becomes_0(self):
        (real,) = drawn((REAL, REAL_STEPS // 2))
        self.assertEqual((real.is_number, real.at(0).value), (False, REAL_STEPS // 64))

    def test_digits_count_toward_the_size_only_among_a_few_numbers(self):
        self.assertNotEqual(_size(Case("", "5")), _size(Case("", "5000")))
        self.assertEqual(_size(Case("", "1 2 3 5")), _size(Case("", "1 2 3 5000")))

    def test_a_fresh_plan_has_each_count_once_and_leaves_reals_to_chance(self):
        draws = drawn(THREE, ((0, 99), 11), (REAL, 5))
        plans = [_near(draws, [0], Random(seed)) for seed in range(9)]
        self.assertEqual({tuple(draw.site for draw in plan) for plan in plans}, {(0,), (0, 1)})
