"""Right answers from a user's brute force, and verdicts from their checker."""
from __future__ import annotations

from dataclasses import replace

from ..base.terminal import note
from ..base.text import decode_output, encode
from ..base.verdict import JudgeError, Verdict
from ..launcher.helper import Helper
from ..launcher.last_words import last_words_in
from ..launcher.launchers import Run, launcher_program
from ..launcher.running import last_line
from ..problem.own import OwnProblem
from ..suite.cases import Case
from .diff import compare
from .referee import CHECKER_VERDICTS, Referee

# testlib has two more, for output that goes on too long and output that ends too soon.
VERDICTS = {**CHECKER_VERDICTS, 4: Verdict.PE, 8: Verdict.PE}


class OwnReferee(Referee):
    problem: OwnProblem

    def build_tools(self) -> None:
        launcher_program()
        for helper in self.problem.helpers:
            helper.program()

    def _run_brute(self, brute: Helper, case: Case) -> Run:
        """It may use the solution's files, or stdin and stdout."""
        data, names = encode(case.text), self.problem.file_names
        run = brute.run(self.launchers, data, briefly=case.is_a_guess)
        if names and (brute.fault_in(run) or not run.output):
            with_files = brute.run(self.launchers, data, (), names, briefly=case.is_a_guess)
            return run if with_files.output is None else with_files
        return run

    def admit(self, case: Case) -> Case:
        brute = self.problem.brute
        if not brute or case.answer is not None:
            return case
        run = self._run_brute(brute, case)
        if brute.fault_in(run):
            return replace(case, fault=brute.fault_in(run))
        if not (run.output or case.is_a_guess):
            note(f"warning: {brute.name} printed nothing for an input")
        return replace(case, answer=decode_output(run.output or b""))

    def _ask(self, checker: Helper, case: Case, output: bytes) -> tuple[Verdict, str]:
        files = [encode(case.text), output, encode(case.answer or "")]
        run = checker.run(self.launchers, arguments=files)
        # An exception ends Python with 1, which would read as WA. A failed assert is meant so.
        last_words = last_words_in(run.stderr, checker.source) if run.code != 0 else ""
        crashed = last_words and "AssertionError" not in last_words
        if crashed or run.outcome != "ended" or run.code not in VERDICTS:
            return Verdict.FAIL, checker.fault_in(run)
        said = last_words or last_line(run.stderr) or last_line(run.output or b"")
        return VERDICTS[run.code], said or f"{checker.name} ended with exit status {run.code}"

    def check(self, case: Case, output: bytes) -> tuple[Verdict, str]:
        checker, brute = self.problem.checker, self.problem.brute
        if not checker:
            text = decode_output(output)
            return compare(text, case.answer or "", self.problem.tolerance, lines_count=False)
        verdict, message = self._ask(checker, case, output)
        if brute and verdict in (Verdict.WA, Verdict.PE):
            own_verdict, why = self._ask(checker, case, encode(case.answer or ""))
            if own_verdict is not Verdict.AC:
                return Verdict.FAIL, f"{checker.name} refuses the answer of {brute.name}: {why}"
        return verdict, message

    def right_output(self, case: Case) -> str:
        if case.answer is None:
            raise JudgeError("there is no --brute")
        return case.answer
