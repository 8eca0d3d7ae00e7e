"""The helpers that generators share."""
import unittest
from fractions import Fraction
from random import Random

import support  # noqa: F401 (puts the harness on the path)

from harness.swarm import column, corners, log_between, near_ratios, swarm, values_in


class Swarm(unittest.TestCase):
    def test_values_keep_to_any_bounds(self):
        rng = Random(1)
        for bounds in [(0, 0), (5, 6), (-3, 3), (1, 10**18)] * 50:
            rows = swarm(rng, 5, bounds, bounds) + corners(rng, 5, bounds)
            values = [log_between(rng, *bounds), *sum(rows, ())]
            self.assertTrue(bounds[0] <= min(values) <= max(values) <= bounds[1], values)

    def test_cases_differ_in_magnitude_and_in_variety(self):
        columns = [column(Random(seed), 20, 1, 10**6) for seed in range(300)]
        self.assertLessEqual({1, 2, 3, 4, 5, 6}, {len(str(max(each))) for each in columns})
        self.assertLessEqual({1, 2, 20}, {len(set(each)) for each in columns})

    def test_one_case_may_have_values_of_every_magnitude(self):
        columns = [values_in(Random(seed), 99, 1, 10**9) for seed in range(60)]
        self.assertEqual(max(len({len(str(value)) for value in each}) for each in columns), 9)

    def test_ratios_come_as_close_as_they_can(self):
        gaps = []
        for seed in range(50):
            rows = near_ratios(Random(seed), 9, (1, 10**6), (1, 10**6))
            ratios = sorted({Fraction(*row) for row in rows})
            gaps += [high - low for low, high in zip(ratios, ratios[1:])]
        self.assertLess(min(gaps), 1e-11)
