"""Judges a custom problem by the user's answer files or brute force, and their checker."""
from __future__ import annotations

from dataclasses import replace

from ..base.paths import display_path
from ..base.text import decode_output, encode, name_list, plural, printable
from ..base.verdict import JudgeError, Verdict
from ..launcher.helper import Helper
from ..launcher.launchers import Launchers, Run, launcher_program
from ..problem.custom import CustomProblem
from ..reader import TOKEN
from ..suite.fixed import Case
from .custom_checker import CustomChecker
from .diff import compare
from .referee import Referee, Result


class CustomReferee(Referee):
    problem: CustomProblem

    def __init__(self, problem: CustomProblem, launchers: Launchers) -> None:
        super().__init__(problem, launchers)
        checker = problem.checker
        self._checker = CustomChecker(checker, launchers, problem.protocol) if checker else None
        self._distrust: str | None = None  # what probing the checker gave, once that is done
        self._was_blank: set[bool] = set()  # of each right output so far
        self._brutes_files = ""  # that it wrote when it gave no answer
        self._disputed: set[str] = set()  # answer files that the brute force disagrees with

    def build_tools(self) -> None:
        launcher_program()
        for helper in self.problem.helpers:
            helper.program()

    def _run_brute(self, brute: Helper, case: Case) -> Run:
        """Runs the brute force on stdin, or else with the files that the solution uses."""
        data, names, briefly = encode(case.text), self.problem.file_names, case.is_shrink_candidate
        run = brute.run(self.launchers, data, briefly=briefly)
        if names and (brute.fault_in(run) or not run.output):
            with_files = brute.run(self.launchers, data, (), names, briefly=briefly)
            if with_files.output is not None or any(with_files.written.values()):
                return with_files
        return run

    def prepare(self, case: Case) -> Case:
        brute = self.problem.brute
        if brute and (case.answer is None or case.answer_file):
            run = self._run_brute(brute, case)
            if brute.fault_in(run):
                return replace(case, fault=brute.fault_in(run))
            output = run.output or b""
            if run.written and not output:
                self._brutes_files = printable(", ".join(run.written))
            if case.answer_file and self._check_output(case, output)[0] is not Verdict.AC:
                self._disputed.add(display_path(case.answer_file))
            case = replace(case, answer=decode_output(output), answer_file=None)
        if case.answer is not None:
            self._was_blank.add(not TOKEN.search(case.answer))
        return case

    def _check_output(self, case: Case, output: bytes) -> tuple[Verdict, str]:
        if self._checker:
            return self._checker.check(case, output)
        return compare(decode_output(output), case.answer or "", self.problem.comparison)

    def check(self, case: Case, output: bytes) -> tuple[Verdict, str]:
        verdict, message = self._check_output(case, output)
        if verdict is Verdict.AC:  # a checker may need no answer to tell
            self._was_blank.add(not output or output.isspace())
        elif self._brutes_files and self.describe_empty_answers():
            return Verdict.FAIL, self.describe_empty_answers()
        return verdict, message

    def confirm(self, accepted: Result) -> Result:
        """Probes the checker on the first accepted case whose right output is not empty."""
        case = accepted.case
        if self._checker and self._distrust is None:
            answer = encode(case.answer or "")
            right = answer if answer.strip() else accepted.output
            if right.strip():
                self._distrust = self._checker.probe(case, right)
        if self._distrust:
            return replace(accepted, verdict=Verdict.FAIL, message=self._distrust)
        return accepted

    def right_output(self, case: Case) -> str:
        if case.answer is None:
            raise JudgeError("there is no --brute, and the input has no answer file")
        return case.answer

    def describe_empty_answers(self) -> str:
        if self._was_blank != {True}:
            return ""
        if not self.problem.brute:
            return "every right output is empty"
        output_file = self.problem.file_names and self.problem.file_names[1]
        lack = f"wrote nothing to {printable(output_file)}" if output_file else "printed nothing"
        files = f", but wrote {self._brutes_files}" if self._brutes_files else ""
        return f"{self.problem.brute.name} {lack}{files}"

    def warnings(self) -> list[str]:
        if not (self._disputed and self.problem.brute):
            return []
        names = sorted(self._disputed)
        return [f"{self.problem.brute.name} gives the answers, and disagrees with"
                f" {plural(len(names), 'answer file')}: {name_list(names)}"]
