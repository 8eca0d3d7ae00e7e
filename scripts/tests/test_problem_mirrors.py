"""Mirrors' codes, and inputs that break the statement's rules."""
import shutil
import sys

from support import TEMPLATE, ScratchTest, execute, ours

from harness.commands.export.statement import as_tex
from harness.commands.export.validator import validator_source
from harness.problem import find_problem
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

    def test_a_mirror_is_no_mirror_of_itself(self):
        folder = self.with_mirror("[mirror A]\n[mirror B]\n")
        self.assertEqual([each.code for each in find_problem(f"{folder}:a").mirrors], ["B"])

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

    def test_a_mirror_of_a_folder_anywhere(self):
        folder = self.with_mirror("[mirror BIG]\ninput = 5 more\nconstants = MAX_MINUTES = 1005\n")
        mirror = find_problem(f"{folder}:big")
        self.assertEqual(find_problem(mirror.address).code, "BIG")
        self.assertEqual(mirror.generate("all-greatest", 1, 1), "1\n1005\n")
        self.assertIn("BIG: 5 more.", as_tex(mirror))
        validator = self.write("v.py", validator_source(mirror))
        self.assertEqual(execute([sys.executable, "-S", validator], "1\n1005\n").returncode, 42)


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
