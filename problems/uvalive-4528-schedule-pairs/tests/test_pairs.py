from itertools import permutations

from problem_test import ProblemTest
from support import execute, judge, judge_with

from harness.reader import lines

OEIS_A019589 = [1, 2, 5, 16, 59, 246, 1105, 5270, 26231]


def legal_inputs(n, gaps=()):
    if len(gaps) == n:
        return [list(gaps)] if sum(gaps) == n * n else []
    least = max(gaps[-1] if gaps else 1, (len(gaps) + 1) ** 2 - sum(gaps))
    most = (n * n - sum(gaps)) // (n - len(gaps))
    return [each for gap in range(least, most + 1) for each in legal_inputs(n, (*gaps, gap))]


def answer_by_definition(gaps):
    """Permutations come in rising order of (time of q1, time of q2, ...)."""
    n = len(gaps)
    for q_times in permutations(range(n, 2 * n)):
        jobs = {q - gap: f"p{job}" for job, (q, gap) in enumerate(zip(q_times, gaps), 1)}
        if sorted(jobs) == list(range(n)):
            jobs.update({q: f"q{job}" for job, q in enumerate(q_times, 1)})
            return "".join(f" {jobs[time]}" for time in range(2 * n))
    return "no solution"


class Pairs(ProblemTest):
    def answers(self, inputs):
        return self.solve(self.problem.cases_module.render(inputs)).splitlines()

    def test_solvable_inputs_are_as_many_as_oeis_says(self):
        for n, solvable in enumerate(OEIS_A019589, 1):
            answers = self.answers(legal_inputs(n))
            self.assertEqual(len(answers) - answers.count("no solution"), solvable, n)

    def test_every_answer_up_to_six_pairs_is_the_least(self):
        inputs = [gaps for n in range(1, 7) for gaps in legal_inputs(n)]
        self.assertEqual(self.answers(inputs), list(map(answer_by_definition, inputs)))

    def test_every_answer_for_nine_pairs_is_that_of_backtracking(self):
        text = self.problem.cases_module.render(legal_inputs(9))
        brute = execute([self.built("brute.c")], text)
        self.assertTrue(self.solve(text) == brute.stdout)

    def test_unsorted_gaps_are_solved(self):
        inputs = sorted({each for gaps in legal_inputs(4) for each in permutations(gaps)})
        self.assertEqual(self.answers(inputs), list(map(answer_by_definition, inputs)))

    def test_spaces_go_before_jobs_only(self):
        answers = self.solve("5\n3 4 5 6 7\n6\n4 4 4 8 8 8\n")  # and no closing 0
        self.assertEqual(answers, " p4 p5 p1 p2 p3 q1 q4 q2 q5 q3\nno solution\n")

    def test_gaps_that_break_the_promises(self):
        self.assertEqual(self.answers([[1, 2], [0, 4], [1, 1, 7]]), ["no solution"] * 3)
        self.assert_refused("1\n1\n2\n2 3\n0\n", "a sum of at most 4", answered=" p1 q1\n")
        self.assert_refused(lines(2, [2**31 - 1] * 2), "a sum of at most 4")
        self.assert_illegal("3\n1 2 6\n0\n", "line 2: the first 2 gaps must add up to 4 or more")

    def test_generators_reach_both_outcomes(self):
        firsts = [self.solve(text).splitlines()[0] for text in self.generated([8], seeds=1)]
        self.assertEqual({answer == "no solution" for answer in firsts}, {True, False})

    def test_caps(self):
        jobs = [f" {half}{job}" for half in "pq" for job in range(1, 21)]
        self.assertEqual(self.answers([[20] * 20]), ["".join(jobs)])
        self.assert_refused("21\n", "the number of pairs")

    def test_the_sweep_covers_every_input_in_any_number_of_parts(self):
        for parts in 1, 7:
            done = judge("sweep", self.problem.name, 8, "--parts", parts)
            self.assertEqual(done.returncode, 0, done.stderr)
            self.assertIn(f"inputs:   {len(legal_inputs(8)):,}\nsolvable: 5,270,", done.stdout)

    def test_the_sweep_takes_one_part_and_resumes(self):
        arguments = "sweep", self.problem.name, 1, "--parts", 99, "--part", 99
        done = judge_with("harness.commands.sweep", "LOG_SECONDS", 0, *arguments)
        self.assert_says(done, 0, "1 of 1 parts", "part 99 of 99; all the parts together")
        for saved in self.problem.build_folder.glob("sweep/*/size1-part99-of99"):
            self.addCleanup(saved.unlink)
            saved.write_text("777 0 0 0\n")
        self.assert_says(judge(*arguments), 0, "inputs:   777")
        self.assertEqual(judge("sweep", self.problem.name, 99).returncode, 2)

    def test_the_sweep_catches_a_broken_solution(self):
        for right, broken, words in [
            ("slack < 0", "slack < 0 || slack > 3", "WA: the published count is 246"),
            ("= job + 1;", "= n - job;", "a pair is not its gap apart"),
        ]:
            for name in "main.c", "sweep.c", "problem.ini":
                self.write(name, (self.problem.folder / name).read_text().replace(right, broken))
            done = judge("sweep", self.scratch, 6, "--parts", 1)
            self.assertEqual(done.returncode, 1, done.stdout + done.stderr)
            self.assertIn(words, done.stdout)
