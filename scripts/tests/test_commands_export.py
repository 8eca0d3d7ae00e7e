"""`export` writes a package that stands on its own."""
import re
import shutil
import sys
from zipfile import ZipFile

from support import OUR_FOLDERS, TEMPLATE, ScratchTest, execute, judge, judge_with

from harness.build import c_compiler
from harness.commands.export.statement import as_plain_text, as_tex
from harness.commands.export.validator import validator_source
from harness.problem import Problem
from harness.suite.fixed import stored_cases

FEW_CASES = "harness.suite.fixed", "FURTHER_CASES", 10


class Packages(ScratchTest):
    def test_the_zip_is_reproducible(self):
        zips = []
        for zone in "UTC", "Asia/Tokyo":
            out = self.scratch / zone
            done = judge_with(*FEW_CASES, "export", TEMPLATE.folder, "--out", out, TZ=zone)
            self.assert_says(done, 0)
            zips.append((out / "template.zip").read_bytes())
        self.assertTrue(zips[0] == zips[1])

    def export_with(self, old, new, *removed):
        """A small copy of the template, with that change. Returns stderr and problem.yaml."""
        folder = self.template_copy()
        self.write("mine/problem.ini", (folder / "problem.ini").read_text().replace(old, new))
        self.write("mine/cases.py", (folder / "cases.py").read_text().replace("1001", "4"))
        for name in removed:
            (folder / name).unlink()
        done = judge_with(*FEW_CASES, "export", folder, "--out", self.scratch)
        with ZipFile(self.scratch / "mine.zip") as package:
            return done.stderr, package.read("problem.yaml").decode()

    def test_little_memory_gets_a_warning_and_the_uuid_follows_from_the_name(self):
        said, settings = self.export_with("256 MB", "128 MB")
        self.assertRegex(said, "(?s)128 MB, DOMjudge's Java.*raise.*bt upgrade")
        self.assertIn("uuid: 84037e48-e7db-5a33-9745-64fade623a34\n", settings)
        self.assertIn("validation: custom\nlimits:\n  memory: 128\n  output: 32\n", settings)

    def test_a_tolerance_is_exported(self):
        said, settings = self.export_with("256 MB", "129 MB\ntolerance = 1e-6", "checker.c")
        self.assertIn("validator_flags: case_sensitive float_tolerance 1e-06\n", settings)
        self.assertIn("float_tolerance to whole numbers too", said)
        self.assertNotIn("Java", said)

    def test_a_table_or_a_formula_draws_a_warning(self):
        folder = self.template_copy()
        self.write("mine/cases.py", (folder / "cases.py").read_text().replace("1001", "4"))
        for task, lost in [
            ("| a | b |\n|---|--:|\n| 1 | 2 |", ["a table"]), ("Let $n \\le 9$.", ["$math$"]),
            ("It costs $5 or $6, as `$a$` shows.\n\n```\n|---|\n```", []),
        ]:
            self.write("mine/README.md", f"## Task\n{task}\n## Input\n## Output\n")
            done = judge_with(*FEW_CASES, "export", folder, "--out", self.scratch)
            self.assertEqual(re.findall("warning: the statement has (.*),", done.stderr), lost)

    def test_a_mirrors_package_is_named_by_its_code(self):
        folder = self.template_copy()
        with (folder / "problem.ini").open("a") as file:
            file.write("[mirror TINY-1]\nconstants = SIZES = range(1, 4)\n")
        done = judge_with(*FEW_CASES, "export", f"{folder}:tiny-1", "--out", self.scratch)
        self.assertEqual(done.stdout, f"{self.scratch / 'tiny1.zip'}\n")

    def test_the_judges_are_named_as_the_source(self):
        self.assertIn('source: "Ours"\n', self.export_with("judges =", "judges = Ours")[1])

    def test_what_cannot_be_exported_gets_one_line(self):
        cases = (TEMPLATE.folder / "cases.py").read_text()
        folder = self.template_copy()
        tiny = "SIZES, GENERATORS = range(1, 4), {'one': lambda rng, n: [(1,)]}\n"
        for name, content, words in [
            ("samples/1.in", "x", "samples/1 is illegal"), ("README.md", "", "'## Task'"),
            ("wrong/a.c", "", "needs a comment such as"),
            ("cases.py", cases.replace("return lines(", "return lower and lines(")
             + f"from harness.smaller import lower\n{tiny}", "cannot use harness.smaller"),
        ]:
            shutil.copytree(TEMPLATE.folder, folder, dirs_exist_ok=True)
            (folder / "cases.py").write_text(cases + tiny)
            (folder / name).write_text(content)
            done = judge_with(*FEW_CASES, "export", folder, "--out", self.scratch)
            self.assert_one_line_error(done, words)
        done = judge("export", self.template_copy("ư"), "--out", self.scratch)
        self.assert_one_line_error(done, "no letter a-z")

    def test_the_package_judges_its_own_data(self):
        self.assert_says(judge("export", TEMPLATE.folder, "--out", self.scratch), 0)
        with ZipFile(self.scratch / "template.zip") as package:
            package.extractall(self.scratch)
        for name in [
            "problem.yaml", ".timelimit", "problem.txt", "problem_statement/problem.en.tex",
            "data/sample/001-1.in", "data/secret/002-all-ties.ans", "submissions/accepted/main.c",
            "submissions/wrong_answer/first-come-first-served.c",
        ]:
            self.assertTrue((self.scratch / name).is_file(), name)
        source = "output_validators/checker/checker.c"
        execute([*c_compiler(), source, "-o", "checker"], cwd=self.scratch, check=True)
        for case in sorted(self.scratch.glob("data/*/*.in"))[::10]:
            answer = case.with_suffix(".ans")
            command = [self.scratch / "checker", case, answer, self.scratch]
            self.assertEqual(execute(command, answer.read_bytes()).returncode, 42, case.name)

    def test_each_validator_stands_alone(self):
        for problem in map(Problem, OUR_FOLDERS):
            command = [sys.executable, "-IS", self.write("v.py", validator_source(problem))]
            text = problem.cases_module.render(problem.parse(next(stored_cases(problem)).text))
            inputs = text, text + "1", " " + text
            statuses = [execute(command, each).returncode for each in inputs]
            self.assertEqual(statuses, [42, 43, 43], problem.name)

    def test_the_statement_is_there_and_the_solution_is_not(self):
        tex, plain = as_tex(TEMPLATE), as_plain_text(TEMPLATE, [next(stored_cases(TEMPLATE))])
        self.assertIn(r"\item Line 1: n, with 1 $\le$ n $\le$ 1000.", tex)
        self.assertIn("SAMPLE INPUT 1\n\n3\n4 1 2\n", plain)
        self.assertNotIn("Shortest first", tex + plain)

    def test_text_stays_text_in_tex(self):
        self.write("problem.ini", (TEMPLATE.folder / "problem.ini").read_text())
        self.write("README.md", "## Task\n\\input{x} 5% `a_b`\n## Input\n## Output\n")
        tex = as_tex(Problem(self.scratch))
        self.assertIn(r"\textbackslash{}input\{x\} 5\% \texttt{a\_b}", tex)

    def test_a_numbered_list_and_code_keep_their_lines(self):
        self.write("problem.ini", (TEMPLATE.folder / "problem.ini").read_text())
        task = "Do:\n1. this,\n   twice;\n2. that.\n```\n5  %\n```"
        self.write("README.md", f"## Task\n{task}\n## Input\n## Output\n")
        problem = Problem(self.scratch)
        self.assertIn("\\item[1.] this, twice;\n\\item[2.] that.\n", as_tex(problem))
        plain = as_plain_text(problem, [])
        self.assertIn("Do:\n\n1. this, twice;\n\n2. that.\n\n    5  %\n", plain)
        self.assertIn("\\begin{verbatim}\n5  %\n\\end{verbatim}", as_tex(problem))
