"""Diagnoses a failure: runs the case again in several ways, and collects the report's remarks."""
from __future__ import annotations

import re
import resource
from dataclasses import dataclass, field, replace

from ..base.limits import format_kib
from ..base.text import decode_output
from ..base.verdict import JudgeError, Verdict
from ..judging.diff import count_differing_lines, first_difference
from ..judging.evaluation import Evaluation
from ..judging.referee import REJECTIONS, Result
from ..judging.variants.sanitizers import SANITIZERS, UNINITIALIZED_MEMORY
from ..launcher.crash_report import STACK_OVERFLOW
from ..launcher.helper import Helper
from ..launcher.running import describe_exit
from ..problem import Problem
from ..problem.base import BaseProblem
from ..suite.fixed import Case
from .comparison import comparison_hint
from .helpers import helper_hints
from .hints import hint_rules_matching, hints_for
from .limits import (
    default_limit_note, describe_case, is_at_our_time_limit, run_with_more_time,
)
from .notes import caveat_for, pitfall_for
from .opened_files import files_flag, missing_files_hint
from .passed import LARGE_BYTES
from .random_inputs import RANDOM_SECONDS, summarize_verdicts, verdicts_on_random_inputs

SANITIZER_SECONDS = 4
ENOUGH_PASSES = 10
FLAKY = ("it passed when run again. The usual causes are uninitialized memory, the clock or random"
         " numbers, and a time near the limit")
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


def _is_flaky(evaluation: Evaluation, failure: Result) -> bool:
    is_slow = failure.verdict in (Verdict.TLE, Verdict.MLE) or len(failure.output) > LARGE_BYTES
    tries = 1 if is_slow else 3
    return any(evaluation.result_of(failure.case).verdict is Verdict.AC for _ in range(tries))


def _formatting_note(evaluation: Evaluation, case: Case) -> str:
    """Says so if the program passes the same input in the judge's own format."""
    canonical = Case(case.name, case.canonical, lenient=case.lenient)
    if not case.canonical or evaluation.result_of(canonical).verdict is not Verdict.AC:
        return ""
    has_same_tokens = canonical.text.split() == case.text.split()
    difference = "blanks or line ends" if has_same_tokens else "tokens, such as a closing 0"
    return (f"only the file as typed fails. The same input passes as the judge would write it,"
            f" which differs in its {difference}")


def _run_with_sanitizers(
    evaluation: Evaluation, result: Result, seconds: float | None, checks_output: bool = True
) -> tuple[str, str]:
    """Returns what the build with sanitizers reports, and a line on its cause, if one is shown."""
    runner = next((each for each in evaluation.runners if each.build.variant is SANITIZERS), None)
    found = runner and runner.finding(result, seconds, checks_output)
    if not (runner and found):
        return "", ""
    found = runner.with_cause(found, result, checks_output)
    cause = f"\n    It fails {found.name}. {found.explanation}" if found.cause else ""
    return found.result.message, cause


def _sanitizer_warning(evaluation: Evaluation, failure: Result) -> str:
    """Returns what the sanitizers add to the failure's own message."""
    plain = failure
    if evaluation.submission.findings_fail:  # so the failure may be the sanitizers' own
        plain = evaluation.referee.judge(evaluation.solution, failure.case)
    report, cause = _run_with_sanitizers(evaluation, plain, SANITIZER_SECONDS)
    is_news = report not in failure.message or UNINITIALIZED_MEMORY.name in cause
    return report + cause if is_news else ""


def _low_stack_note(evaluation: Evaluation, failure: Result, finding: str) -> str:
    """Says so if the system's stack limit could explain a crash that has no other cause."""
    hard = resource.getrlimit(resource.RLIMIT_STACK)[1]
    is_low = hard != resource.RLIM_INFINITY and hard < evaluation.solution.limits.memory_kib * 1024
    may_be_the_stack = MAY_BE_THE_STACK.search(finding or failure.message)
    if not (is_low and may_be_the_stack and failure.verdict is Verdict.RE):
        return ""
    return (f"the system's hard limit (ulimit -Hs) keeps the stack at {format_kib(hard // 1024)},"
            " below the memory limit; deep recursion may fail")


def _add_hints(evaluation: Evaluation, diagnosis: Diagnosis, failure: Result) -> None:
    source = evaluation.submission.source
    for hint in hints_for(source, failure, files_flag(evaluation)) if source else []:
        diagnosis.add("hint", hint)


def _add_difference(problem: BaseProblem, diagnosis: Diagnosis) -> None:
    """Adds where and how much the output differs from the one right answer."""
    failure, right = diagnosis.failure, diagnosis.right_output
    if failure.verdict not in REJECTIONS or right is None or problem.has_checker:
        return
    output = decode_output(failure.output)
    found = first_difference(output, right, problem.comparison)
    if found:
        diagnosis.in_output, diagnosis.in_answer = found.in_output, found.in_answer
        diagnosis.add("lines", count_differing_lines(output, right, problem.comparison))
        diagnosis.add("hint", comparison_hint(problem, output, right, found))


def _add_reruns(evaluation: Evaluation, diagnosis: Diagnosis) -> None:
    """Adds what more runs of the case show: with more time, as it is, and with sanitizers."""
    failure = diagnosis.failure
    if is_at_our_time_limit(evaluation, failure):
        result, remark = run_with_more_time(evaluation, failure)
        diagnosis.add("rerun", remark)
        if result.verdict is Verdict.AC:
            return
    elif _is_flaky(evaluation, failure):
        diagnosis.add("flaky", FLAKY)
    else:
        diagnosis.add("note", _formatting_note(evaluation, failure.case))
    if evaluation.submission.source:
        diagnosis.add("warning", _sanitizer_warning(evaluation, failure))
    diagnosis.has_cause = bool(diagnosis.warnings)
    _add_hints(evaluation, diagnosis, failure)


def _add_from_folder(evaluation: Evaluation, folder: Problem, diagnosis: Diagnosis) -> None:
    """Adds the result on random inputs and, if it passes them all, what the notes can tell."""
    failure, remarks = diagnosis.failure, dict(diagnosis.remarks)
    verdicts = verdicts_on_random_inputs(evaluation, folder)
    diagnosis.add("others", summarize_verdicts(verdicts))
    has_another_cause = "hint" in remarks or UNINITIALIZED_MEMORY.name in remarks.get("warning", "")
    if set(verdicts) != {Verdict.AC} or has_another_cause or failure.verdict is Verdict.TLE:
        return
    if len(verdicts) >= ENOUGH_PASSES:
        diagnosis.add("pitfall", pitfall_for(folder, failure.case))
    diagnosis.add("note", caveat_for(evaluation, folder, failure))


def diagnose(
    evaluation: Evaluation, failure: Result, helpers: list[Helper], at_once: bool = False
) -> Diagnosis:
    """Returns what can be found out about a failure. With `at_once`, the solution is not run
    again."""
    diagnosis = Diagnosis(failure)
    for hint in helper_hints(helpers, failure):
        diagnosis.add("hint", hint)
    if failure.verdict is Verdict.FAIL:
        return diagnosis
    try:
        diagnosis.right_output = evaluation.referee.right_output(failure.case)
    except JudgeError as error:
        diagnosis.add("note", f"no right output can be shown: {error}")
    if not at_once and (hint := missing_files_hint(evaluation, failure)):
        diagnosis.remarks.insert(0, ("hint", hint))
        diagnosis.has_cause = True
        return diagnosis
    if failure.verdict is Verdict.TLE:
        diagnosis.add("case", describe_case(evaluation, failure))
    _add_difference(evaluation.referee.problem, diagnosis)
    if at_once:
        return diagnosis
    _add_reruns(evaluation, diagnosis)
    if evaluation.problem_folder:
        _add_from_folder(evaluation, evaluation.problem_folder, diagnosis)
    diagnosis.add("note", default_limit_note(evaluation, failure))
    diagnosis.add("note", _low_stack_note(evaluation, failure, "".join(diagnosis.warnings)))
    return diagnosis


def diagnose_run(evaluation: Evaluation, case: Case, code: int) -> tuple[str, list[Remark]]:
    """Diagnoses a `run`, whose input may be illegal and whose output the harness did not see.
    Returns what the sanitizers find, and other remarks."""
    submission, solution = evaluation.submission, evaluation.solution
    result = Result(case, Verdict.RE if code else Verdict.AC, describe_exit(code))
    diagnosis, finding = Diagnosis(result), ""
    if submission.source and hint_rules_matching(submission.source):
        briefly = replace(solution, limits=replace(solution.limits, wall=RANDOM_SECONDS))
        run = evaluation.referee.run(briefly, case.stdin)
        if run.outcome == "ended":
            seen = replace(result, output=run.output or b"", stderr=run.stderr)
            _add_hints(evaluation, diagnosis, seen)
    flag = files_flag(evaluation)
    lacks_files = flag and any(text.endswith(flag) for _, text in diagnosis.remarks)
    if submission.findings_fail or (code < 0 and submission.source and not lacks_files):
        seconds = None if submission.findings_fail else SANITIZER_SECONDS
        finding = "".join(_run_with_sanitizers(evaluation, result, seconds, checks_output=False))
    diagnosis.add("note", _low_stack_note(evaluation, result, finding))
    return finding, diagnosis.remarks
