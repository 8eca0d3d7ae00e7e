"""`export` writes a package that stands on its own."""
import sys
from zipfile import ZipFile

from support import OUR_FOLDERS, TEMPLATE, ScratchTest, execute, in_ci_alone, judge, judge_with

from harness.build.c import C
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
        execute([*C.compiler(), source, "-o", "checker"], cwd=self.scratch, check=True)
        for case in sorted(self.scratch.glob("data/*/*.in"))[::10]:
            answer = case.with_suffix(".ans")
            command = [self.scratch / "checker", case, answer, self.scratch]
            self.assertEqual(execute(command, answer.read_bytes()).returncode, 42, case.name)

    @in_ci_alone
    def test_each_validator_stands_alone(self):
        for problem in map(Problem, OUR_FOLDERS):
            command = [sys.executable, "-IS", self.write("v.py", validator_source(problem))]
            text = problem.cases_module.render(problem.parse(next(stored_cases(problem)).text))
            inputs = text, text + "1", " " + text
            statuses = [execute(command, each).returncode for each in inputs]
            self.assertEqual(statuses, [42, 43, 43], problem.name)
