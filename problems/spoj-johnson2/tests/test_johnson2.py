from problem_test import ProblemTest

from harness.reader import lines

UNDOMINATED = "2\n1 5\n3 3\n5 1\n"


def finishing_time(jobs):
    """The longest path: on A up to job j, on B from j to k, and on C from k on."""
    a, b, c = zip(*jobs)
    return max(
        sum(a[:j + 1]) + sum(b[j:k + 1]) + sum(c[k:]) for k in range(len(a)) for j in range(k + 1)
    )


class Johnson2(ProblemTest):
    def test_checker_accepts_exactly_the_best_orders(self):
        self.assert_accepts_exactly_the_best_orders(finishing_time)

    def test_a_broken_promise_gets_an_order_and_a_warning(self):
        done = self.run_main(UNDOMINATED)
        self.assertEqual((done.returncode, done.stdout), (0, "10\n1 2\n"))
        self.assertIn("may not be optimal", done.stderr)

    def test_a_broken_promise_cannot_be_judged(self):
        self.assert_verdict(UNDOMINATED, "10\n1 2\n", "FAIL", "max b = 3 exceeds")
        self.assert_illegal(UNDOMINATED, "line 4: max b must be at most")

    def test_sums_past_31_bits_keep_their_order(self):
        self.assert_solved(lines(3, [10**9, 0, 10**9 - 1], [10**9, 0, 5], [10**9] * 3))

    def test_caps(self):
        n, times = 10**6, "1000000000 " * 10**6
        answer = self.solve(lines(n, times, times, times))
        self.assertEqual(answer.split("\n")[0], str((n + 2) * 10**9))
        self.assert_refused("1000001\n", "the number of jobs")
        self.assert_refused("1\n1\n1\n1000000001\n", "a time on machine C")
