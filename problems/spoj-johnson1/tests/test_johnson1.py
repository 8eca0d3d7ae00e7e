from problem_test import ProblemTest

from harness.reader import lines


def finishing_time(jobs):
    """The longest path: on A up to some job, and on B from it on."""
    a, b = zip(*jobs)
    return max(sum(a[:k + 1]) + sum(b[k:]) for k in range(len(jobs)))


class Johnson1(ProblemTest):
    def test_checker_accepts_exactly_the_best_orders(self):
        self.assert_accepts_exactly_the_best_orders(finishing_time)

    def test_checker_recomputes_the_time(self):
        sample = "3\n2 3 1\n1 2 3\n"
        self.assert_verdict(sample, "7\n1 2 3\n", "WA", "is 10 in this order, not the 7 printed")
        self.assert_verdict(sample, "6\n3 2 1\n", "WA", "not the 6 printed")
        self.assert_verdict(sample, "7\n3 2 2\n", "WA", "job 2 appears twice")

    def test_ties_go_by_index(self):
        self.assertEqual(self.solve("5\n2 1 2 1 2\n2 3 2 3 2\n"), "13\n2 4 1 3 5\n")

    def test_zero_times_and_no_jobs(self):
        self.assert_solved("3\n0 5 0\n4 0 0\n")
        self.assertEqual(self.solve("0\n"), "0\n")

    def test_caps(self):
        n, times = 10**6, "1000000000 " * 10**6
        self.assertEqual(self.solve(lines(n, times, times)).split("\n")[0], str((n + 1) * 10**9))
        self.assert_refused("1000001\n", "the number of jobs")
        self.assert_refused("1\n1\n1000000001\n", "a time on machine B")
