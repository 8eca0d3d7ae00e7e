"""Finds out what can be known of a failure."""
from __future__ import annotations

import re
import resource
from dataclasses import dataclass, field, replace

from ..base.limits import format_kib
from ..base.text import decode_output, encode
from ..base.verdict import JudgeError, Verdict
from ..judging.variants.sanitizers import SANITIZERS, UNINITIALIZED_MEMORY
from ..judging.diff import count_differing_lines, first_difference
from ..judging.referee import REJECTIONS, Result, file_names
from ..judging.evaluation import Evaluation
from ..launcher.helper import Helper
from ..launcher.crash_report import STACK_OVERFLOW
from ..launcher.running import describe_exit
from ..problem import Problem
from ..problem.base import BaseProblem
from ..suite.fixed import Case, sample_cases
from .comparison import comparison_hint
from .random_inputs import RANDOM_SECONDS, summarize_verdicts, verdicts_on_random_inputs
from .hints import hint_rules_matching, hints_for
from .helpers import helper_hints
from .notes import default_limit_note, pitfall_for, with_notes

SANITIZER_SECONDS = 4
# How running out of stack can look, as in "killed by SIGSEGV" or "a.c:7: stack-overflow"
MAY_BE_THE_STACK = re.compile(f"SIGSEGV|SIGBUS|{STACK_OVERFLOW}|memory access|Access violation")
Remark = tuple[str, str]  # a label and its text


@dataclass
class Diagnosis:
    failure: Result
    right_output: str | None = None
    in_output: int = 0  # where the two outputs first differ, if only one is right
    in_answer: int = 0
    remarks: list[Remark] = field(default_factory=list)
    has_cause: bool = False  # so the build variants need not look for another mistake

    @property
    def warnings(self) -> list[str]:
        return [text for label, text in self.remarks if label == "warning"]

    def add(self, label: str, text: str) -> None:
        if text:
            self.remarks.append((label, text))


def _flakiness(evaluation: Evaluation, failure: Result) -> str:
    tries = 1 if failure.verdict in (Verdict.TLE, Verdict.MLE) else 3
    if any(evaluation.result_of(failure.case).verdict is Verdict.AC for _ in range(tries)):
        return ("it passed when run again. The usual causes are uninitialized memory, the clock or"
                " random numbers, and a time near the limit")
    return ""


def _spelling(evaluation: Evaluation, case: Case) -> str:
    usual = Case(case.name, case.canonical, lenient=case.lenient)
    if not case.canonical or evaluation.result_of(usual).verdict is not Verdict.AC:
        return ""
    has_same_tokens = usual.text.split() == case.text.split()
    difference = "blanks or line ends" if has_same_tokens else "tokens, such as a closing 0"
    return (f"only the file as typed fails. The same input passes as the judge would write it,"
            f" which differs in its {difference}")


def _with_sanitizers(
    evaluation: Evaluation, result: Result, seconds: float | None, checks_output: bool = True
) -> tuple[str, str]:
    """What the checked build reports, and the lines that give its cause, if one is shown."""
    runner = next((each for each in evaluation.runners if each.build.variant is SANITIZERS), None)
    found = runner and runner.finding(result, seconds, checks_output)
    if not (runner and found):
        return "", ""
    found = runner.with_cause(found, result)
    cause = f"\n    It fails {found.name}. {found.explanation}" if found.cause else ""
    return found.result.message, cause


def _warning(evaluation: Evaluation, failure: Result) -> str:
    """Only what the failure's own message does not tell."""
    plain = failure
    if evaluation.submission.findings_fail:  # so the failure may be the build variant's
        plain = evaluation.referee.judge(evaluation.solution, failure.case)
    report, cause = _with_sanitizers(evaluation, plain, SANITIZER_SECONDS)
    is_news = report not in failure.message or UNINITIALIZED_MEMORY.name in cause
    return report + cause if is_news else ""


def _low_stack(evaluation: Evaluation, failure: Result, finding: str) -> str:
    """Nothing is said where the build variant has found another cause."""
    hard = resource.getrlimit(resource.RLIMIT_STACK)[1]
    is_low = hard != resource.RLIM_INFINITY and hard < evaluation.solution.limits.memory_kib * 1024
    may_be_the_stack = MAY_BE_THE_STACK.search(finding or failure.message)
    if not (is_low and may_be_the_stack and failure.verdict is Verdict.RE):
        return ""
    return (f"the system's hard limit (ulimit -Hs) keeps the stack at {format_kib(hard // 1024)},"
            " below the memory limit; deep recursion may fail")


def _hints(evaluation: Evaluation, failure: Result) -> list[Remark]:
    source = evaluation.submission.source
    has_its_files = any(file_names(evaluation.referee.problem, evaluation.solution))
    return [("hint", hint) for hint in hints_for(source, failure, has_its_files)] if source else []


def _describe_difference(problem: BaseProblem, diagnosis: Diagnosis) -> None:
    """Adds where and how much the output differs from the one right answer."""
    failure, right = diagnosis.failure, diagnosis.right_output
    if failure.verdict not in REJECTIONS or right is None or problem.has_checker:
        return
    output = decode_output(failure.output)
    found = first_difference(output, right, problem.comparison)
    if found:
        diagnosis.in_output, diagnosis.in_answer = found.in_output, found.in_answer
        diagnosis.add("lines", count_differing_lines(output, right, problem.comparison))
        diagnosis.add("hint", comparison_hint(problem, output, right))


def _ask_the_folder(evaluation: Evaluation, folder: Problem, diagnosis: Diagnosis) -> None:
    def verdict_on(case: Case) -> Verdict:
        return evaluation.result_of(case, RANDOM_SECONDS).verdict

    failure, remarks = diagnosis.failure, dict(diagnosis.remarks)
    verdicts = verdicts_on_random_inputs(evaluation, folder)
    diagnosis.add("others", summarize_verdicts(verdicts))
    has_another_cause = "hint" in remarks or UNINITIALIZED_MEMORY.name in remarks.get("warning", "")
    if set(verdicts) == {Verdict.AC} and not has_another_cause:
        diagnosis.add("pitfall", pitfall_for(
            folder, failure.case, lambda case: verdict_on(case) is failure.verdict
        ))
    is_doubtful = folder.caveat and failure.verdict in (Verdict.WA, Verdict.PE, Verdict.RE)
    if is_doubtful and all(verdict_on(case) is Verdict.AC for case in sample_cases(folder)):
        diagnosis.add("note", with_notes(" ".join(folder.caveat.split()), folder))


def diagnose(
    evaluation: Evaluation, failure: Result, helpers: list[Helper],
    at_once: bool = False,
) -> Diagnosis:
    """Only a `folder` knows which inputs are ordinary. `at_once` runs the solution no more."""
    problem, source = evaluation.referee.problem, evaluation.submission.source
    diagnosis, folder = Diagnosis(failure), evaluation.problem_folder
    for hint in helper_hints(helpers, failure):
        diagnosis.add("hint", hint)
    if failure.verdict is Verdict.FAIL:
        return diagnosis
    try:
        diagnosis.right_output = evaluation.referee.right_output(failure.case)
    except JudgeError as error:
        diagnosis.add("note", f"no right output can be shown: {error}")
    _describe_difference(problem, diagnosis)
    if at_once:
        return diagnosis
    flakiness = _flakiness(evaluation, failure)
    diagnosis.add("flaky", flakiness)
    diagnosis.add("note", "" if flakiness else _spelling(evaluation, failure.case))
    finding = _warning(evaluation, failure) if source else ""
    diagnosis.add("warning", finding)
    diagnosis.has_cause = bool(finding)
    diagnosis.remarks += _hints(evaluation, failure)
    if folder:
        _ask_the_folder(evaluation, folder, diagnosis)
    diagnosis.add("note", default_limit_note(problem, evaluation.submission, failure))
    diagnosis.add("note", _low_stack(evaluation, failure, finding))
    return diagnosis


def diagnose_run(evaluation: Evaluation, case: Case, code: int) -> tuple[str, list[Remark]]:
    """For `run`, whose input may be illegal, and whose output went unseen to the user. Returns
    what the build variant finds, and other remarks."""
    source = evaluation.submission.source
    result = Result(case, Verdict.RE if code else Verdict.AC, describe_exit(code))
    finding = ""
    if evaluation.submission.findings_fail or (code < 0 and source):
        seconds = None if evaluation.submission.findings_fail else SANITIZER_SECONDS
        finding = "".join(_with_sanitizers(evaluation, result, seconds, checks_output=False))
    diagnosis = Diagnosis(result)
    if source and hint_rules_matching(source):
        briefly = replace(evaluation.solution.limits, wall=RANDOM_SECONDS)
        run = evaluation.referee.run(replace(evaluation.solution, limits=briefly), encode(case.text))
        if run.outcome == "ended":
            seen = replace(result, output=run.output or b"", stderr=run.stderr)
            diagnosis.remarks += _hints(evaluation, seen)
    diagnosis.add("note", _low_stack(evaluation, result, finding))
    return finding, diagnosis.remarks
