"""Mirrors' codes, and inputs that break the statement's rules."""
import json
import shutil
import sys

from support import TEMPLATE, ScratchTest, execute, judge, ours

from harness.base.verdict import JudgeError
from harness.commands.export.statement import as_tex
from harness.commands.export.validator import validator_source
from harness.problem import Problem, find_problem
from harness.reader import Illegal, lines
from harness.suite.fixed import stored_cases
from harness.suite.given import case_from

QUEUE = TEMPLATE.folder


class Mirrors(ScratchTest):
    def with_mirror(self, section):
        folder = self.scratch / "mine"
        shutil.copytree(QUEUE, folder, dirs_exist_ok=True)
        self.write("mine/problem.ini", (QUEUE / "problem.ini").read_text() + section)
        return folder

    def test_each_code_has_its_judges_terms(self):
        for code, name, largest, seconds, megabytes in [
            ("two", "spoj-johnson1", 10_000, 0.259, 1536),
            ("Nk2Mfs", "spoj-johnson1", 10_000, 0.139, 1536),
            ("CAR", "spoj-oto", 10_000, 0.185, 1536),
            ("nkleague", "spoj-league", 1000, 0.079, 256),
            ("nktardy", "spoj-tardy", 100_000, 1, 256),
            ("", "spoj-tardy", 1000, 1, 256),
        ]:
            found = find_problem(ours(name, code))
            limits = found.limits
            self.assertEqual(
                (found.name, found.cases_module.SIZES[-1], limits.seconds, limits.memory_kib),
                (name, largest, seconds, megabytes * 1024),
            )

    def test_stored_cases_come_in_the_mirrors_row_form(self):
        problems = [find_problem(ours("league", code)) for code in ("", "nkleague")]
        texts = [next(stored_cases(problem)).text for problem in problems]
        self.assertEqual(texts, ["3\n0 1 0\n0 0 0\n1 1 0\n", "3\n010\n000\n110\n"])

    def test_a_given_input_is_put_in_the_mirrors_row_form(self):
        flags = "--source", self.script("grep -q ^01$ && echo 1 2"), "--input=-"
        done = judge("test", ours("league", "nkleague"), *flags, stdin="2\n0 1\n0 0\n")
        self.assert_says(done, 0, "in the row form of NKLEAGUE")
        flags = "--source", self.script("grep -qx '1 05 1' && echo 5 1"), "--input=-"
        self.assertEqual(judge("test", ours("oto", "car"), *flags, stdin="1 05 1").returncode, 0)

    def test_json_keeps_the_folder_and_repeat_keeps_the_code(self):
        car = ours("oto", "CAR")
        flags = car, "--source", shutil.which("true"), "--input", self.write("in", "1 1 1")
        (row,) = json.loads(judge("test", *flags, "--json").stdout)
        self.assertEqual(row["problem"], "spoj-oto")
        done = judge("stress", *flags, "--shrink-seconds", "1ms")
        self.assert_says(done, 1, f"judge stress {find_problem(car).address} --source")

    def test_a_folder_wins_over_a_code(self):
        shutil.copytree(QUEUE, self.scratch / "nk2mfs")
        done = judge("gen", "nk2mfs", cwd=self.scratch)
        self.assertEqual(done.stdout, judge("gen", QUEUE).stdout)

    def test_a_mirror_of_a_folder_anywhere(self):
        folder = self.with_mirror("[mirror BIG]\ninput = 5 more\nconstants = MAX_MINUTES = 1005\n")
        mirror = find_problem(f"{folder}:big")
        self.assertEqual(find_problem(mirror.address).code, "BIG")
        self.assertEqual(mirror.generate("all-greatest", 1, 1), "1\n1005\n")
        self.assertIn("BIG: 5 more.", as_tex(mirror))
        validator = self.write("v.py", validator_source(mirror))
        self.assertEqual(execute([sys.executable, "-S", validator], "1\n1005\n").returncode, 42)

    def test_faults_in_a_mirrors_section(self):
        for line, words in [
            ("size = 5", r"unknown key size in \[mirror X\]"),
            ("constants = SIZE = 5", "replaces no line"), ("constants = (", "problem.ini"),
        ]:
            with self.assertRaisesRegex(JudgeError, words):
                Problem(self.with_mirror(f"[mirror X]\n{line}\n"), "X").cases_module


class Leniency(ScratchTest):
    def test_a_refusal_names_the_way_out(self):
        two = find_problem(ours("johnson1", "two")).address
        for name, text, ending in [
            ("johnson1", lines(1001, [1] * 2002), f"give {two} as the problem"),
            ("johnson1", "1 10001 1", "--lenient"), ("johnson1", "2 10001 1", "found '10001'"),
            ("johnson1", "1 1 x", "found 'x'"), ("johnson1", "-1", "found '-1'"),
            ("hiker", "1 3 0 1 2 2 1 1 1 9", "found '9'"),
        ]:
            with self.assertRaises(Illegal) as caught:
                case_from(find_problem(ours(name)), "in", text.encode(), lenient=False)
            self.assertIn(ending, str(caught.exception))
            self.assertEqual("--lenient" in str(caught.exception), "--lenient" in ending, text)

    def test_it_is_judged_wherever_the_checker_is_exact(self):
        for name, text, output, status, words in [
            ("channels", "1 5 2 1 4 2 4 0", "Data set 1 Order: 5 Error: 2", 0, "the same time"),
            ("sze", "2 2.5 1 1 1", "2 1", 1, "from 0 to 1, found 2.5"),
            ("4528", "2 3 1 0", "p1 p2 q2 q1", 0, "must not decrease"),
            ("4528", "2 3 3 0", "no solution", 2, "FAIL"),
            ("johnson2", "1 1 5 1", "7 1", 2, "FAIL: bad input: max b"),
            ("johnson1", "2 10001 1 1", "1 1 2", 2, "but the text ends"),
        ]:
            path = self.write("in", text)
            done = judge("check", ours(name), path, "-", "--lenient", stdin=output)
            self.assert_says(done, status, words)

    def test_show_and_test_take_the_flag(self):
        oto, path = ours("oto"), self.write("in", "1 5 500")
        self.assert_says(judge("show", oto, "--lenient", path), 0, "warning", "fine: 2500")
        self.assert_says(judge("test", oto, "--input", path), 2, "FAIL", "with --lenient")
        self.assert_says(judge("test", oto, "--input", path, "--lenient"), 0, "1 passed")
