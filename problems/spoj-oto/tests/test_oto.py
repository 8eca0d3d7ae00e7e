import json
from itertools import accumulate

from problem_test import ProblemTest
from support import judge

from harness.reader import lines


def total_fine(cars):
    fines, days = zip(*cars)
    return sum(fine * day for fine, day in zip(fines, accumulate(days)))


class Oto(ProblemTest):
    def test_checker_accepts_exactly_the_best_orders(self):
        self.assert_accepts_exactly_the_best_orders(total_fine)

    def test_checker_wants_all_64_bits(self):
        text = lines(100, [10_000] * 100, [100] * 100)
        order, total = list(range(1, 101)), 10**6 * 5050
        self.assert_verdict(text, lines(total, order), "AC")
        self.assert_verdict(text, lines(total % 2**32, order), "WA", f"is {total} in this order")

    def test_a_car_of_zeros_hides_no_inversion(self):
        text = "3\n1 0 9\n9 0 1\n"
        self.assert_solved(text)
        self.assert_verdict(text, "99\n1 2 3\n", "WA", "car 3 before car 1 would save 80")

    def test_caps(self):
        n = 10**6
        answer = self.solve(lines(n, "10000 " * n, "100 " * n))
        self.assertEqual(answer.split("\n")[0], str(10**6 * n * (n + 1) // 2))
        self.assert_solved(lines(3, [10**9] * 3, [10**9] * 3))
        self.assert_refused(lines(4, [10**9] * 4, [10**9] * 4), "9 * 10^18")
        self.assert_refused("1000001\n", "the number of cars")

    def test_a_failure_of_two_cars_among_10000_ends_as_two_cars(self):
        cars = [(1 + i % 50, 100) for i in range(10_000)]
        cars[1234], cars[8765] = (9000, 2), (9001, 2)  # days / fine differs by less than 1e-4
        given = self.write("large.in", self.problem.cases_module.render(cars))
        source = self.problem.folder / "wrong" / "ratios-within-epsilon.c"
        flags = "--time-limit", 30, "--shrink-seconds", 200, "--no-sanitize", "--json"
        found = json.loads(judge("stress", self.problem.name, source, given, *flags).stdout)
        self.assertEqual((found["verdict"], len(self.problem.parse(found["input"]))), ("WA", 2))
