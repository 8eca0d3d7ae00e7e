from itertools import accumulate

from problem_test import ProblemTest

from harness.reader import lines


def late_jobs(jobs):
    durations, deadlines = zip(*jobs)
    return sum(end > deadline for end, deadline in zip(accumulate(durations), deadlines))


class Tardy(ProblemTest):
    def test_checker_accepts_exactly_the_best_orders(self):
        self.assert_accepts_exactly_the_best_orders(late_jobs)

    def test_checker_counts_the_late_jobs_itself(self):
        self.assert_verdict("2\n1 1\n1 2\n", "0\n2 1\n", "WA", "is 1 in this order, not the 0")

    def test_zero_and_huge_times(self):
        self.assert_solved(lines(4, [0, 10**9, 10**9, 10**9], [0, 10**9, 10**9, 0]))

    def test_caps(self):
        n = 10**6
        answer = self.solve(lines(n, "4000 " * n, "1000000000 " * n))
        self.assertEqual(answer.split("\n")[0], str(n - 10**9 // 4000))
        self.assert_refused("1000001\n", "the number of jobs")
        self.assert_refused("1\n1000000001\n1\n", "a duration")
        self.assert_refused("1\n1\n2147483648\n", "a deadline")

    def test_time_may_pass_the_largest_deadline_without_an_overflow(self):
        text = lines(3, [10**9] * 3, [2**31 - 1] * 3)
        self.assertEqual(self.solve(text), "1\n1 2 3\n")
        self.assert_solved(text)

    def test_the_mirror_allows_the_largest_deadline(self):
        mirror, = self.problem.mirrors
        self.assertEqual(mirror.parse(lines(1, 5, 2**31 - 1)), [(5, 2**31 - 1)])
        self.assert_illegal(lines(1, 5, 10_001), "a deadline")
