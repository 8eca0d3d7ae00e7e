from itertools import permutations

from problem_test import ProblemTest

from harness.reader import lines


def orders_and_upsets(table):
    for order in permutations(range(len(table))):
        upset = any(table[behind][ahead] for ahead, behind in zip(order, order[1:]))
        yield lines([team + 1 for team in order]), upset


class League(ProblemTest):
    def test_checker_accepts_exactly_the_right_orders(self):
        self.assert_accepts_exactly_the_best(orders_and_upsets)

    def test_minus_one_is_never_right(self):
        self.assert_verdict("3\n010\n001\n100\n", "-1\n", "WA", "never right")

    def test_rows_without_spaces(self):
        spaced, packed = "3\n0 1 0\n0 0 0\n1 1 0\n", "3\n010\n000\n110\n"
        self.assertEqual(self.solve(packed), "3 1 2\n")
        self.assertEqual(self.problem.parse(packed), self.problem.parse(spaced))

    def test_every_match_needs_one_winner(self):
        for text in "2\n0 1\n1 0\n", "2\n0 0\n0 0\n":
            self.assert_refused(text, "teams 1 and 2")
            self.assert_verdict(text, "1 2\n", "FAIL", "teams 1 and 2")
            self.assert_illegal(text, "line 3: teams 1 and 2 need one winner")

    def test_caps(self):
        n = 4000
        text = lines(n, *("1" * team + "0" * (n - team) for team in range(n)))
        self.assertEqual(self.solve(text), lines(list(range(n, 0, -1))))
        self.assert_refused("4001\n", "the number of teams")
