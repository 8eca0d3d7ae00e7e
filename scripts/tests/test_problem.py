"""`new`, and what the author of a problem folder is told when a part of it is wrong."""
import json
import shlex
import shutil
import sys
import unittest

import every_problem
from support import ROOT, TEMPLATE, ScratchTest, execute, judge, judge_with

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

    def change(self, name, old, new):
        text = (TEMPLATE.folder / name).read_text()
        self.assertIn(old, text)
        (self.folder / name).write_text(text.replace(old, new))

    def test_new_refuses_to_overwrite(self):
        self.change("main.c", "Queue", "Mine")
        self.assert_one_line_error(judge("new", self.folder), "already exists")
        self.assertIn("Mine", (self.folder / "main.c").read_text())

    def test_faults_in_problem_ini(self):
        for old, new, words in [
            ("format = 1", "format = 2", "this release reads format 1"),
            ("time_limit", "timelimit", "unknown key timelimit"),
            ("256 MB", "lots", "expected a size"),
            ("[problem]", "", "no section headers"),
            ("title = The Queue", "", "title is missing"),
            ("judges =", "input_file = A.IN", "go together"),
            ("judges =", "tolerance = 1e-6", "this has one"),
        ]:
            self.change("problem.ini", old, new)
            self.assert_one_line_error(judge("gen", self.folder), "problem.ini", words)

    def test_a_value_may_have_quotes_or_a_comment_and_a_title_a_hash(self):
        (self.folder / "problem.ini").write_text(
            '[problem]\nformat = "1"\ntitle = Round #3\ntime_limit = 2 s  # from the statement\n'
            "memory_limit = '64 MB' ; a guess\n"
        )
        self.assert_says(judge("gen", self.folder), 0)
        problem = Problem(self.folder)
        self.assertEqual((problem.title, problem.limits), ("Round #3", Limits(2, 64 * 1024)))

    def test_the_optional_limits(self):
        self.change("problem.ini", "judges =", "wall_limit = 0.1 s\noutput_limit = 1 KB")
        for body, words in ("sleep 999", "running after 0.1 s"), ("seq 999", "more than 1 KB"):
            flags = "--source", self.script(body), "--input=-", "--json"
            brief = "harness.diagnosis.random_inputs", "RANDOM_CASES", 0
            self.assert_says(judge_with(*brief, "test", self.folder, *flags, stdin="1 1"), 1, words)

    def test_faults_in_cases_py(self):
        for old, new, words in [
            ("def smaller", "def smoller", "does not define smaller"),
            ("rng.randint(1, most)", "1 // 0", "cases.py:25: ZeroDivisionError"),
            ("rng.randint(1, most)", "0", "made an illegal input: line 2"),
            ("def smaller", "def 1", "SyntaxError"),
            ("n = reader.number(", "n = [][0] + reader.number(", "IndexError"),
        ]:
            self.change("cases.py", old, new)
            self.assert_one_line_error(judge("gen", self.folder, "--kind", "uniform"), words)

    def test_smaller_rows_may_break_a_rule_across_columns(self):
        (self.folder / "cases.py").write_text(INTERVALS)
        tests = type("Cases", (every_problem.Cases,), {"folder": self.folder})
        result = unittest.defaultTestLoader.loadTestsFromTestCase(tests).run(unittest.TestResult())
        self.assertEqual((result.testsRun, result.errors + result.failures), (3, []))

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

    def test_a_picture_is_optional(self):
        self.change("cases.py", "def picture", "def unused")
        self.assertEqual(judge("gen", self.folder).returncode, 0)
        self.assert_one_line_error(judge("show", self.folder), "defines no picture")

    def test_a_folder_saved_on_windows(self):
        for name in "problem.ini", "cases.py", "samples/1.in", "samples/1.out":
            text = (self.folder / name).read_text()
            (self.folder / name).write_bytes(text.replace("\n", "\r\n").encode("utf-16"))
        self.assert_says(judge("stress", self.folder, "--cases", 3), 0)
        self.assertEqual(next(stored_cases(Problem(self.folder))).text, "3\n4 1 2\n")

    def test_a_comment_in_a_legacy_code_page(self):
        path = self.folder / "cases.py"
        path.write_bytes("# żółć\n".encode("cp1250") + path.read_bytes())
        self.assertEqual(judge("gen", self.folder).stdout, judge("gen", TEMPLATE.folder).stdout)

    def test_a_checker_in_cpp_is_not_passed_over_in_silence(self):
        (self.folder / "checker.c").rename(self.folder / "checker.cpp")
        done = judge("check", self.folder, self.write("in", "1 5"), "-", stdin="5\n1")
        self.assert_says(done, 0, "checker.cpp is not used")

    def test_new_suggests_a_command_that_works_from_there(self):
        suggested = judge("new", "./x", cwd=self.scratch).stdout.splitlines()[1]
        self.assertEqual(shlex.split(suggested), [str(ROOT / "scripts/judge"), "test", "x/"])

    def test_without_a_checker_brute_c_answers_as_far_as_it_can(self):
        (self.folder / "checker.c").unlink()
        self.change("main.c", "total += now;", "total += now + (n == 7);")
        inputs = [f"--input={self.write(str(n), f'{n} ' + '1 ' * n)}" for n in (6, 7, 99)]
        rows = json.loads(judge("test", self.folder, "--json", "--keep-going", *inputs).stdout)
        self.assertEqual([row["verdict"] for row in rows], ["AC", "WA", "AC"])
        self.assertIn("brute.c declined", rows[-1]["message"])

    def test_without_a_working_main_c_brute_c_gives_the_right_output(self):
        wrong = self.folder / "wrong" / "first-come-first-served.c"
        flags = "--source", wrong, "--input=-", "--no-sanitize", "--shrink-seconds", "1ms"
        for spoil in lambda main: main.write_text("no C"), lambda main: main.unlink():
            spoil(self.folder / "main.c")
            done = judge("stress", self.folder, *flags, stdin="2\n2 1\n")
            self.assert_says(done, 1, "a right output:\n    4\n    2 1\n", "from brute.c alone")

    def test_a_stored_answer_is_compared_with_and_stands_in_for_the_programs(self):
        (self.folder / "checker.c").unlink()
        self.write("mine/samples/1.out", "77\n")
        done = judge("test", self.folder)
        self.assert_says(done, 1, "WA on samples/1", "a right output:\n      77\n")

    def test_a_stored_answer_that_the_checker_refuses_earns_no_ac(self):
        self.write("mine/samples/1.out", "77\n")
        done = judge("test", self.folder, "--source", self.script("echo 77"))
        self.assert_says(done, 1, "PE on samples/1")

    def test_a_folder_that_lacks_a_part_says_what_that_costs(self):
        silent = "--source", self.script(":"), "--input=-"
        (self.folder / "main.c").unlink()
        (self.folder / "brute.c").unlink()
        self.assert_says(judge("test", self.folder, *silent, stdin="1 1"), 1, "there is no brute.c")
        shutil.copy(TEMPLATE.folder / "brute.c", self.folder)
        (self.folder / "checker.c").unlink()
        done = judge("test", self.folder, *silent, stdin="99" + " 1" * 99)
        self.assert_says(done, 0, "the output is not checked")
        shutil.rmtree(self.folder / "samples")
        self.assert_says(judge("test", self.folder, *silent[:2]), 2, "holds no NAME.in")

    def test_an_illegal_stored_case_is_fail_on_a_mirror_too(self):
        self.change("problem.ini", "# [mirror BIGQUEUE]", "[mirror BIG]")
        self.write("mine/samples/1.in", "1 0")
        self.assert_says(judge("test", f"{self.folder}:big"), 2, "FAIL on samples/1", "illegal")

    def test_a_tolerance(self):
        (self.folder / "checker.c").unlink()
        flags = "--source", self.script("echo 5.001; echo 1"), "--input", self.write("in", "1 5")
        self.assert_says(judge("test", self.folder, *flags), 1, "put tolerance = 1e-2 in")
        self.change("problem.ini", "judges =", "tolerance = 1e-3")
        self.assert_says(judge("test", self.folder, *flags), 0)

    def test_run_needs_no_checker(self):
        self.write("mine/checker.c", "no C")
        self.assert_says(judge("run", self.folder), 0, "11\n2 3 1\n")

    def test_a_checker_that_crashes_blames_no_solution(self):
        self.change("checker.c", "expect_end(input);", "abort();")
        done = judge("test", self.folder)
        self.assertEqual(done.returncode, 2)
        self.assertIn("checker.c failed: killed by SIGABRT", done.stdout)
