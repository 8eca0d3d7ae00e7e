"""Right answers from a user's brute force or their files, and verdicts from their checker."""
from __future__ import annotations

from dataclasses import replace

from ..base.text import decode_output, encode, printable
from ..base.verdict import JudgeError, Verdict
from ..launcher.helper import Helper
from ..launcher.launchers import Launchers, Run, launcher_program
from ..problem.custom import CustomProblem
from ..suite.fixed import Case
from .diff import compare
from .custom_checker import CustomChecker
from .referee import Referee


class CustomReferee(Referee):
    problem: CustomProblem

    def __init__(self, problem: CustomProblem, launchers: Launchers) -> None:
        super().__init__(problem, launchers)
        self._checker = CustomChecker(problem.checker, launchers) if problem.checker else None
        self._was_blank: set[bool] = set()  # of each right output so far
        self._brutes_files = ""  # that it wrote when it gave no answer

    def build_tools(self) -> None:
        launcher_program()
        for helper in self.problem.helpers:
            helper.program()

    def _run_brute(self, brute: Helper, case: Case) -> Run:
        """It may use the solution's files, or stdin and stdout."""
        data, names = encode(case.text), self.problem.file_names
        run = brute.run(self.launchers, data, briefly=case.is_shrink_candidate)
        if names and (brute.fault_in(run) or not run.output):
            with_files = brute.run(self.launchers, data, (), names, briefly=case.is_shrink_candidate)
            if with_files.output is not None or any(with_files.written.values()):
                return with_files
        return run

    def prepare(self, case: Case) -> Case:
        brute = self.problem.brute
        if brute and case.answer is None:
            run = self._run_brute(brute, case)
            if brute.fault_in(run):
                return replace(case, fault=brute.fault_in(run))
            if run.written and not run.output:
                self._brutes_files = printable(", ".join(run.written))
            case = replace(case, answer=decode_output(run.output or b""))
        if case.answer is not None:
            self._was_blank.add(not case.answer.strip())
        return case

    def describe_empty_answers(self) -> str:
        if self._was_blank != {True}:
            return ""
        if not self.problem.brute:
            return "every right output is empty"
        output_file = self.problem.file_names and self.problem.file_names[1]
        lack = f"wrote nothing to {printable(output_file)}" if output_file else "printed nothing"
        files = f", but wrote {self._brutes_files}" if self._brutes_files else ""
        return f"{self.problem.brute.name} {lack}{files}"

    def check(self, case: Case, output: bytes) -> tuple[Verdict, str]:
        if self._checker:
            verdict, message = self._checker.check(case, output)
        else:
            text, answer = decode_output(output), case.answer or ""
            verdict, message = compare(text, answer, self.problem.tolerance, lines_count=False)
        if verdict is Verdict.AC:  # a checker may need no answer to tell
            self._was_blank.add(not output.strip())
        elif self._brutes_files and self.describe_empty_answers():
            return Verdict.FAIL, self.describe_empty_answers()
        return verdict, message

    def right_output(self, case: Case) -> str:
        if case.answer is None:
            raise JudgeError("there is no --brute, and the input has no answer file")
        return case.answer
