import json
from fractions import Fraction

from problem_test import ProblemTest
from support import judge, source_file

from harness.reader import lines

FILES_ONLY = """#include <stdio.h>
int main(void) { return !fopen("SZE.IN", "r") || fputs("2 4 1 5 3", fopen("SZE.OUT", "w")) < 0; }
"""


def total_time(jobs):
    now = Fraction(0)
    for a, b in jobs:
        now += (a * now + b) / 10**6
    return now


class Sze(ProblemTest):
    def test_checker_accepts_exactly_the_best_orders(self):
        self.assert_accepts_exactly_the_best_orders(total_time, prints_cost=False)

    def test_checker_sees_one_swap_in_a_total_of_2_to_the_10000(self):
        text = lines(10_000, *(f"1.000000 0.{job:06}" for job in range(10_000)))
        order = list(range(1, 10_001))
        self.assert_verdict(text, lines(*order), "AC")
        order[-2:] = 10_000, 9999
        self.assert_verdict(text, lines(*order), "WA", "job 9999 has a lower b/a than job 10000")

    def test_other_spellings_of_numbers(self):
        loose = "4\n1 1\n0,5 .25\n0.5 0\n1. 0.7500000\n"
        self.assertEqual(self.solve(loose), "3\n2\n4\n1\n")
        self.assert_solved(loose)
        millionths = [(10**6, 10**6), (500_000, 250_000), (500_000, 0), (10**6, 750_000)]
        self.assertEqual(self.problem.parse(loose), millionths)

    def test_a_seventh_decimal_is_not_rounded_away(self):
        for bad in "0.0000001", ".", "0.5.5":
            self.assert_refused(f"1\n0.5 {bad}\n", "a coefficient b")
            self.assert_illegal(f"1\n0.5 {bad}\n", "line 2: expected a coefficient b")

    def test_files_are_used_when_sze_in_is_there(self):
        self.write("SZE.IN", "2\n0.1 0.9\n0.9 0.1\n")
        self.assertEqual(self.solve("not read"), "")
        self.assertEqual((self.scratch / "SZE.OUT").read_text(), "2\n1\n")

    def test_a_bad_sze_in_leaves_an_earlier_answer_alone(self):
        self.write("SZE.IN", "2\n0.1\n")
        earlier = self.write("SZE.OUT", "kept")
        self.assert_refused("", "a coefficient b")
        self.assertEqual(earlier.read_text(), "kept")

    def test_the_harness_judges_solutions_that_use_the_files(self):
        def first_verdict(*flags):
            sample = self.problem.folder / "samples" / "1.in"
            flags += "--json", "--no-sanitize", "--time-limit", 30, "--input", sample
            done = judge("test", self.problem.name, *flags)
            return json.loads(done.stdout)[0]["verdict"]

        self.assertEqual(first_verdict("--source", source_file(FILES_ONLY), "--files"), "AC")
        self.assertEqual(first_verdict("--source", source_file(FILES_ONLY)), "RE")
        silent = source_file("int main(void) { return 0; }\n")
        self.assertEqual(first_verdict("--source", silent, "--files"), "PE")

    def test_caps(self):
        n = 10**6
        answer = self.solve(f"{n}\n" + "1000 1000\n" * (n - 1) + "1000 999.999999\n")
        self.assertTrue(answer.startswith(f"{n}\n1\n2\n"))
        self.assert_refused("1000001\n", "the number of jobs")
        self.assert_refused("1\n1000.000001 1\n", "a coefficient a")

    def test_a_zero_job_fools_a_sort_that_first_looks_at_the_front(self):
        """As GNU's std::sort does. The shorter case lets it pass."""
        text = (self.problem.folder / "tests" / "zero-jobs-all-through.in").read_text()
        jobs, order = self.problem.parse(text), []

        def is_before(x, y):
            return jobs[x][1] * jobs[y][0] < jobs[y][1] * jobs[x][0]

        for job in range(len(jobs)):
            place = 0 if order and is_before(job, order[0]) else len(order)
            while place and is_before(job, order[place - 1]):
                place -= 1
            order.insert(place, job)
        self.assert_verdict(text, " ".join(str(job + 1) for job in order), "WA")

    def test_the_short_program_reads_numbers_as_they_are_typed(self):
        short = self.built("short.c")
        self.assertEqual(self.solve("2\n0.5 0.25\n0.5 0.5\n", short), "1\n2\n")
        self.assertEqual(self.solve("2\n1 1\n1 .5\n", short), "2\n1\n")
