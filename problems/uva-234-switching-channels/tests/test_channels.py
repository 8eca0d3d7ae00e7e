from itertools import accumulate, permutations
from random import Random

from problem_test import ProblemTest

from harness.reader import lines

ONE_SET = "2 10 30\n3 1 11 5 29 5 31\n"
ITS_ANSWER = "Data set 1\nOrder: 10 30\nError: 21\n"


def misses_by_level(order, points):
    misses = [0] * 5
    for importance, time in points:
        misses[importance - 1] += min(abs(time - end) for end in [0, *accumulate(order)])
    return misses


def outputs_and_misses(data_set):
    for order in permutations(data_set.lengths):
        misses = misses_by_level(order, data_set.points)
        yield lines("Data set 1", ["Order:", *order], ["Error:", sum(misses)]), misses


class Channels(ProblemTest):
    def tiny_inputs(self):
        """One data set each, so that an output has one cost."""
        return [lines(*text.splitlines()[:2]) for text in super().tiny_inputs()]

    def test_checker_accepts_exactly_the_best_orders(self):
        self.assert_accepts_exactly_the_best(lambda data_sets: outputs_and_misses(data_sets[0]))

    def test_a_lower_sum_does_not_make_an_order_better(self):
        lower_sum = "Data set 1\nOrder: 30 10\nError: 13\n"
        self.assert_verdict(ONE_SET, lower_sum, "WA", "importance 1 is missed by 11 minutes")

    def test_checker_is_exact_about_the_rest(self):
        for right, wrong, words in [
            ("21", "1", "the error is 21"), ("set 1", "set 2", "numbered 2"),
            ("10 30", "10 10", "no programme of length 10 is left"),
        ]:
            self.assert_verdict(ONE_SET, ITS_ANSWER.replace(right, wrong), "WA", words)

    def test_generators_use_every_level(self):
        data_sets = sum(map(self.problem.parse, self.generated([4], seeds=2)), [])
        levels = {level for each in data_sets for level, _ in each.points}
        self.assertEqual(levels, {1, 2, 3, 4, 5})

    def test_the_closing_zero_may_be_missing(self):
        self.assertEqual(self.solve(ONE_SET), ITS_ANSWER)
        self.assertEqual(self.solve("0\n"), "")

    def test_answers_before_a_bad_set_are_kept(self):
        self.assert_refused(ONE_SET + "17\n", "the number of programmes", answered=ITS_ANSWER)

    def test_caps(self):
        rng = Random(1)
        lengths = [rng.randint(10**8 // 2, 10**8) for _ in range(16)]
        points = [x for _ in range(40) for x in (rng.randint(0, 9), rng.randint(0, 10**9))]
        self.assert_solved(lines([16, *lengths], [40, *points]))
        self.assert_solved(lines([2, 0, 10**8], [1000, *[1, 10**9] * 1000]))
        self.assert_refused("1 5\n1001\n", "the number of alignment points")
