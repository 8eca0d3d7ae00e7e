"""`new`, and what the author of a problem folder is told when a part of it is wrong."""
import sys
import unittest

import every_problem
from support import ROOT, ScratchTest, execute, in_ci_alone, judge

from harness.base.limits import Limits
from harness.problem import Problem
from harness.suite.fixed import stored_cases

USES_SET_UP_CLASS = """import unittest
class Mine(unittest.TestCase):
    cases = []
    @classmethod
    def setUpClass(cls): cls.cases = [1]
    def test_mine(self): self.assertFalse(self.cases)
"""
RUNS_SOME_TESTS = """import run, sys
run.unittest.defaultTestLoader.testNamePatterns = ["*test_mine", "*earn_their_verdicts"]
sys.exit(run.main(sys.argv[1:]))
"""
INTERVALS = """from harness.reader import lines
from harness.smaller import smaller_rows
SIZES = range(1, 9)
GENERATORS = {"nested": lambda rng, n: [(9 - i, 10 + i) for i in range(n)]}
def parse(reader):
    rows = [tuple(reader.numbers(2, "a time", 1, 99)) for _ in range(reader.number("n", 1, 8))]
    reader.require(all(start < end for start, end in rows), "a start is before its end")
    return rows
def render(rows): return lines(len(rows), *rows)
def smaller(rows): return smaller_rows(rows, least=1)
"""


class Folders(ScratchTest):
    def setUp(self):
        super().setUp()
        self.folder = self.template_copy()

    def test_a_value_may_have_quotes_or_a_comment_and_a_title_a_hash(self):
        (self.folder / "problem.ini").write_text(
            '[problem]\nformat = "1"\ntitle = Round #3\ntime_limit = 2 s  # from the statement\n'
            "memory_limit = '64 MB' ; a guess\n"
        )
        self.assert_says(judge("gen", self.folder), 0)
        problem = Problem(self.folder)
        self.assertEqual((problem.title, problem.limits), ("Round #3", Limits(2, 64 * 1024)))

    def test_smaller_rows_may_break_a_rule_across_columns(self):
        (self.folder / "cases.py").write_text(INTERVALS)
        tests = type("Cases", (every_problem.Cases,), {"folder": self.folder})
        result = unittest.defaultTestLoader.loadTestsFromTestCase(tests).run(unittest.TestResult())
        self.assertEqual((result.testsRun, result.errors + result.failures), (3, []))

    @in_ci_alone
    def test_a_folders_test_gets_its_set_up_and_a_wrong_solution_may_be_in_python(self):
        """Only the folder's own tests and that of its wrong solutions are run."""
        self.write("mine/tests/test_mine.py", USES_SET_UP_CLASS)
        self.write("mine/wrong/crashes.py", "# Verdict: WA\n1 / 0")
        self.write("mine/wrong/other.rs", "// Verdict: WA")
        command = sys.executable, "-c", RUNS_SOME_TESTS, self.folder
        done = execute(command, cwd=ROOT / "scripts" / "tests")
        self.assert_says(done, 1, "[1] is not false", "wrong/crashes.py gets RE", "other.rs is not")

    def test_a_command_whose_set_up_fails_is_no_verdict(self):
        with self.assertRaisesRegex(RuntimeError, "NO_SUCH_CONSTANT"):
            judge("list", constants=[("harness.cli", "NO_SUCH_CONSTANT", 1)])

    def test_a_folder_saved_on_windows(self):
        for name in "problem.ini", "cases.py", "samples/1.in", "samples/1.out":
            text = (self.folder / name).read_text()
            (self.folder / name).write_bytes(text.replace("\n", "\r\n").encode("utf-16"))
        self.assert_says(judge("stress", self.folder, "--cases", 3), 0)
        self.assertEqual(next(stored_cases(Problem(self.folder))).text, "3\n4 1 2\n")
