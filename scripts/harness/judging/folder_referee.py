"""Judges outputs by a problem folder's validator, checker.c, brute.c and main.c."""
from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from pathlib import Path

from ..base.limits import GENEROUS
from ..base.messages import note, warn
from ..base.paths import display_path
from ..base.text import decode, encode, printable
from ..base.verdict import JudgeError, Verdict
from ..build import CompileError, MissingMain, Program, build_main, build_tool
from ..launcher.launchers import launcher_program
from ..launcher.process import Limit
from ..launcher.running import Solution, fault_of, last_line, run_program
from ..problem import Problem
from ..reader import Illegal
from ..suite.fixed import Case
from .diff import compare
from .referee import CHECKER_VERDICTS, Referee

TOO_LARGE_FOR_BRUTE = 1  # the exit status with which a brute.c declines an input
BRUTE_SECONDS = 5  # for brute.c, where its answer is only to be shown
NO_ANSWER = ("there is no answer to compare with: brute.c declines this input, main.c gives none,"
             " and the case has no .out file")


class FolderReferee(Referee):
    problem: Problem

    @cached_property
    def _tool(self) -> Path:
        """The checker, or else the brute force, so that main.c is never its own judge."""
        if self.problem.has_checker:
            return build_tool(self.problem.folder / "checker.c")
        for unused in self.problem.folder.glob("checker.*"):
            warn(f"{display_path(unused)} is not used, so outputs are compared with one right"
                 " answer; a checker must be C, in checker.c")
        return build_tool(self.problem.folder / "brute.c")

    @cached_property
    def _built_main(self) -> Solution:
        return Solution(build_main(self.problem), GENEROUS)

    @cached_property
    def _main(self) -> Solution | None:
        """The built main.c, or None if it is missing or does not compile."""
        try:
            return self._built_main
        except (CompileError, MissingMain):
            note(f"{display_path(self.problem.main_source)} is missing or does not compile,"
                 " so it gives no right answers")
            return None

    def build_tools(self) -> None:
        _ = launcher_program(), self._tool

    def prepare(self, case: Case) -> Case:
        try:
            self.problem.parse(case.text, case.lenient)
        except Illegal as illegal:
            return replace(case, fault=f"illegal input: {illegal}")
        return case

    def check(self, case: Case, output: bytes) -> tuple[Verdict, str]:
        if not self.problem.has_checker:
            return self._compare(case, output)
        run = self.launchers.run([self._tool, encode(case.canonical_text), output], GENEROUS)
        if run.limit is not Limit.NONE or run.code not in CHECKER_VERDICTS:
            fault = fault_of(run, GENEROUS)
            assert fault, "a run with no fault has the exit status of AC"
            return Verdict.FAIL, f"checker.c failed: {fault.reason}"
        notes = printable(display_path(self.problem.notes))  # a checker cannot know this path
        message = last_line(run.stderr).replace(" in README.md", f" in {notes}")
        return CHECKER_VERDICTS[run.code], message

    def _compare(self, case: Case, output: bytes) -> tuple[Verdict, str]:
        answer, caveat, data = case.answer, "", encode(case.canonical_text)
        if answer is None:
            name, run = "brute.c", self.launchers.run([self._tool], GENEROUS, data)
            if run.code == TOO_LARGE_FOR_BRUTE:
                if not self._main:
                    return Verdict.FAIL, NO_ANSWER
                name, run = "main.c", run_program(self.launchers, self._main, data)
                caveat = " (main.c's answer, as brute.c declined this input)"
            fault = fault_of(run, GENEROUS)
            if fault:
                return Verdict.FAIL, f"{name} gave no answer to compare with: {fault.reason}"
            answer = decode(run.output)
        verdict, message = compare(decode(output), answer, self.problem.comparison)
        return verdict, message + caveat

    def _checked_output(self, name: str, program: Solution, case: Case) -> str:
        run = run_program(self.launchers, program, encode(case.canonical_text))
        result = self.judge_run(program, case, run)
        if not result.is_accepted:
            raise JudgeError(f"{name} gets {result.verdict.value} on {case.name}: {result.message}")
        return decode(run.output)

    def main_output(self, case: Case) -> str:
        """Returns the output of main.c, once it has passed the check. Raises JudgeError."""
        return self._checked_output("main.c", self._built_main, case)

    def right_output(self, case: Case) -> str:
        if self._main:
            with suppress(JudgeError):  # main.c fails here too
                return self.main_output(case)
        if case.answer is not None:
            return case.answer
        source = self.problem.folder / "brute.c"
        if not source.exists():
            raise JudgeError("main.c gives none, and there is no brute.c")
        brute = Solution(Program(build_tool(source)), replace(GENEROUS, seconds=BRUTE_SECONDS))
        return self._checked_output("brute.c", brute, case)
