"""What a format 1 folder's own tests could call, in the way that they called it."""
from problem_test import ProblemTest, main_of, problem_in, saved_forms
from support import PATIENCE, execute, judge, source_file

from harness.build import STRICT_C99, build_main, build_solution, build_tool, c_compiler
from harness.judging import Judge, Solution, fault_of
from harness.launcher import Launchers
from harness.shrink import shrink
from harness.submission import Submission
from harness.suite import Case, all_cases, stored_cases, wrong_solutions


class Imports(ProblemTest):
    def test_judging_and_shrinking(self):
        (wrong,) = wrong_solutions(self.problem)
        solution = Submission(wrong, False, {"seconds": 30}).build(self.problem)
        with Launchers() as launchers:
            referee = Judge(self.problem, launchers)
            failure = referee.judge(solution, Case("three", "3\n9 5 7\n"))
            smallest, finished = shrink(referee, solution, failure, PATIENCE, 1)
            run = referee.run(Solution(build_main(self.problem).path, solution.limits), b"1 5")
        self.assertEqual((smallest.case.text, finished), ("2\n2 1\n", True))
        self.assertEqual((run.output, fault_of(run, solution.limits)), (b"5\n1\n", None))

    def test_building_and_running(self):
        sample = next(all_cases(problem_in(self.problem.folder)))
        self.assertEqual(sample, next(stored_cases(self.problem)))
        copy = source_file((self.problem.folder / "main.c").read_text())
        brute = build_tool(self.problem.folder / "brute.c")
        for program in main_of(self.problem), build_solution(self.problem, copy).path, brute:
            output = execute([program], saved_forms(sample.text)["CRLF"]).stdout
            self.assert_verdict(sample.text, output, "AC")
        self.assertEqual(execute([*c_compiler(), *STRICT_C99, "-E", copy]).returncode, 0)
        self.assertEqual(judge("run", self.problem.folder).stdout, sample.answer)
