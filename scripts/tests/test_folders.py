"""`new`, and what the author of a problem folder is told when a part of it is wrong."""
import json
import shutil

from support import TEMPLATE, ScratchTest, judge


class Folders(ScratchTest):
    def setUp(self):
        super().setUp()
        self.folder = self.scratch / "my-problem"
        shutil.copytree(TEMPLATE.folder, self.folder)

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
        ]:
            self.change("problem.ini", old, new)
            self.assert_one_line_error(judge("gen", self.folder), "problem.ini", words)

    def test_faults_in_cases_py(self):
        for old, new, words in [
            ("def smaller", "def smoller", "does not define smaller"),
            ("rng.randint(1, most)", "1 // 0", "cases.py:24: ZeroDivisionError"),
            ("rng.randint(1, most)", "0", "made an illegal input: line 2"),
        ]:
            self.change("cases.py", old, new)
            self.assert_one_line_error(judge("gen", self.folder), words)

    def test_a_picture_is_optional(self):
        self.change("cases.py", "def picture", "def unused")
        self.assertEqual(judge("gen", self.folder).returncode, 0)
        self.assert_one_line_error(judge("show", self.folder), "defines no picture")

    def test_a_folder_saved_on_windows(self):
        for name in "problem.ini", "cases.py", "samples/1.in", "samples/1.out":
            text = (self.folder / name).read_text()
            (self.folder / name).write_bytes(text.replace("\n", "\r\n").encode("utf-16"))
        done = judge("test", self.folder)
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)

    def test_without_a_checker_brute_c_answers_as_far_as_it_can(self):
        (self.folder / "checker.c").unlink()
        self.change("main.c", "total += now;", "total += now + (n == 7);")
        rows = json.loads(judge("test", self.folder, "--json", "--keep-going").stdout)
        wrong = {row["case"] for row in rows if row["verdict"] != "AC"}
        self.assertEqual(wrong, {row["case"] for row in rows if "size7-" in row["case"]})
        self.assertIn("brute.c declined", rows[-1]["message"])

    def test_a_checker_that_crashes_blames_no_solution(self):
        self.change("checker.c", "expect_end(input);", "abort();")
        done = judge("test", self.folder)
        self.assertEqual(done.returncode, 2)
        self.assertIn("checker.c failed: killed by SIGABRT", done.stdout)
