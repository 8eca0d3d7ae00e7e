"""Judges a custom problem by the user's answer files or brute force, and their checker."""
from __future__ import annotations

import re
from dataclasses import replace

from ..base.paths import as_argument, display_path
from ..base.terminal import shell_line
from ..base.text import decode_output, encode, printable
from ..base.verdict import JudgeError, ProblemError, Verdict
from ..launcher.helper import Helper, HelperFailure
from ..launcher.launchers import Launchers, launcher_program
from ..launcher.process import Run
from ..launcher.running import STREAMS
from ..problem.custom import CustomProblem
from ..reader import TOKEN
from ..suite.fixed import Case
from .custom_checker import CustomChecker
from .diff import compare
from .referee import Referee
from .result import Result

NON_BLANK = re.compile(rb"\S")


class CustomReferee(Referee):
    problem: CustomProblem

    def __init__(self, problem: CustomProblem, launchers: Launchers) -> None:
        super().__init__(problem, launchers)
        self._checker = None
        if problem.checker:
            self._checker = CustomChecker(problem.checker, launchers, problem.protocol)
        self._is_probed = False
        self._distrust = ""  # why no AC of the checker counts
        self._was_blank: set[bool] = set()  # of each right output so far
        self._brutes_files = ""  # that it wrote when it gave no answer

    def build_tools(self) -> None:
        launcher_program()
        for helper in self.problem.helpers:
            helper.program()

    def _run_brute(self, brute: Helper, case: Case) -> Run:
        """Runs the brute force on stdin, or else with the files that the solution uses."""
        data, names, briefly = encode(case.text), self.problem.file_names, case.is_shrink_candidate
        run = brute.run(self.launchers, data, briefly=briefly)
        if names == STREAMS:
            return run
        if run.output and not brute.fault_in(run):
            return run
        with_files = brute.run(self.launchers, data, (), names, briefly=briefly)
        if with_files.lacks_output_file and not any(with_files.written.values()):
            return run
        return with_files

    def _with_answer_from(self, brute: Helper, case: Case) -> Case:
        run = self._run_brute(brute, case)
        fault = brute.fault_in(run)
        if fault:
            return replace(case, fault=fault, failed_helper=HelperFailure(brute, run.code))
        if not run.output:
            self._brutes_files = printable(", ".join(run.written))
        if case.answer_file and self._check_output(case, run.output)[0] is not Verdict.AC:
            if not self.problem.brute_overrules:
                raise ProblemError(
                    f"{brute.name} disagrees with {display_path(case.answer_file)}. To judge by the"
                    f" brute force, write {shell_line(['--brute', as_argument(brute.source)])};"
                    " to judge by the answer files, leave it out"
                )
            self.problem.disputed_answers.add(case.answer_file)
        return replace(case, answer=decode_output(run.output), answer_file=None)

    def prepare(self, case: Case) -> Case:
        is_answered_by_brute = case.answer is not None and not case.answer_file
        if self.problem.brute and not is_answered_by_brute:
            case = self._with_answer_from(self.problem.brute, case)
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
            self._was_blank.add(not NON_BLANK.search(output))
        elif self._brutes_files and self.has_only_empty_answers:
            return Verdict.FAIL, self.describe_empty_answers()
        return verdict, message

    def _probe(self, checker: CustomChecker, accepted: Result) -> None:
        """Probes the checker on the first case with a right output that is not empty. Until then,
        an empty output that no answer vouches for is tried too."""
        case = accepted.case
        right = b""
        if NON_BLANK.search(accepted.output):
            right = accepted.output
        elif NON_BLANK.search(case.answer_bytes):
            right = case.answer_bytes
        if right or case.answer is None:
            self._distrust = checker.probe(case, right, self.problem.has_answers)
        self._is_probed = bool(right or self._distrust)

    def confirm(self, accepted: Result) -> Result:
        if not self._checker:
            return accepted
        if accepted.case.answer is None:
            self._checker.confirm_without_answer(accepted.case, accepted.output)
        if not self._is_probed:
            self._probe(self._checker, accepted)
        if self._distrust:
            return replace(accepted, verdict=Verdict.FAIL, message=self._distrust)
        return accepted

    def right_output(self, case: Case) -> str:
        if case.answer is None:
            raise JudgeError("there is no --brute and no answer file, so ANSWER was empty")
        if self._checker and not self._checker.accepts_its_answer(case):
            raise JudgeError("the checker refuses the answer file as one")
        return case.answer

    @property
    def has_only_empty_answers(self) -> bool:
        return self._was_blank == {True}

    def describe_empty_answers(self) -> str:
        if not self.problem.brute:
            return super().describe_empty_answers()
        description = f"{self.problem.brute.name} printed nothing"
        _, output_file = self.problem.file_names
        if output_file:
            description = f"{self.problem.brute.name} wrote nothing to {printable(output_file)}"
        if self._brutes_files:
            description += f", but wrote {self._brutes_files}"
        return description
