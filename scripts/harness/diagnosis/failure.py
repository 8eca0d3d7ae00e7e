"""Gathers the facts about a failure, by running its case again in several ways."""
from __future__ import annotations

import resource
import time
from contextlib import closing
from dataclasses import replace
from itertools import takewhile

from ..base.parallel import in_order
from ..base.terminal import Progress
from ..base.text import decode_output
from ..base.verdict import REJECTIONS, Check, JudgeError, Verdict
from ..judging.diff import (
    count_differing_lines, first_difference, is_exponent_for_whole_number, token_at,
)
from ..judging.evaluation import Evaluation
from ..judging.result import Result, Stage
from ..launcher.helper import Helper
from ..launcher.process import Limit
from ..launcher.running import describe_exit
from ..problem import Problem
from ..problem.base import BaseProblem, Comparison
from ..submission import Submission
from ..suite.fixed import Case, random_case
from .facts import Facts, RunWithFiles, RunWithMoreTime
from .hints import OPENS_FILES, Hint, Symptoms, helper_hints, hint_rules_matching, hints_for
from .notes import pitfall_naming
from .opened_files import (
    UNKNOWN_NAMES, advice_on_files, advice_to_use_streams, files_flag, missing_files,
)
from .passed import LARGE_BYTES
from .refusals import refusal_in_run

LIKELY_TOLERANCES = ["1e-6", "1e-4", "1e-2"]
LONGER_FACTOR, FACTOR_FOR_LONG_LIMITS, LONG_LIMIT_SECONDS = 5, 3, 2
RANDOM_CASES, RANDOM_SECONDS = 40, 1
ENOUGH_FAILURES = 3  # among the random cases, to know that the program is broken
CASE_SECONDS = 1  # of wall time, for a further run of a sample or a small input
SANITIZER_SECONDS = 4


def _run_with_files(evaluation: Evaluation, failure: Result) -> RunWithFiles | None:
    """Runs the case with the files that the source opens. Returns None unless that helps."""
    names = missing_files(evaluation)
    if names is None or names == UNKNOWN_NAMES:
        return None
    result = evaluation.referee.judge(replace(evaluation.solution, file_names=names), failure.case)
    gains_an_answer = result.output.strip() and not failure.output.strip()
    if not (result.is_accepted or gains_an_answer):
        return None
    if failure.verdict is Verdict.TLE and evaluation.is_near_time_limit(result):
        return None
    flag = files_flag(evaluation.problem, names)
    return RunWithFiles(names, flag, result, advice_to_use_streams(evaluation))


def _compare_outputs(facts: Facts, answer: str, rules: Comparison) -> None:
    output = decode_output(facts.failure.output)
    difference = facts.difference = first_difference(output, answer, rules)
    if not difference:
        return
    facts.lines = count_differing_lines(output, answer, rules)
    tokens = token_at(output, difference.in_output), token_at(answer, difference.in_answer)

    def passes(looser: Comparison) -> bool:
        if first_difference(*tokens, looser):  # this is quick, and a long output is not
            return False
        return not first_difference(output, answer, looser)

    facts.has_exponent_for_whole_number = is_exponent_for_whole_number(*tokens)
    facts.differs_only_in_case = passes(replace(rules, ignores_case=True))
    for tolerance in LIKELY_TOLERANCES:
        if passes(replace(rules, tolerance=float(tolerance))):
            facts.enough_tolerance = tolerance
            break


def is_at_default_limit(problem: BaseProblem, submission: Submission, failure: Result) -> bool:
    overrides = submission.limit_overrides
    if failure.limit is Limit.CPU:
        return problem.has_default_time_limit and "seconds" not in overrides
    if failure.verdict is Verdict.MLE:
        return problem.has_default_memory_limit and "memory_kib" not in overrides
    return False


def _run_with_more_time(evaluation: Evaluation, case: Case) -> RunWithMoreTime:
    """Judges the case alone, and with several times the limit."""
    limits = evaluation.solution.limits
    factor = LONGER_FACTOR
    if limits.seconds > LONG_LIMIT_SECONDS:
        factor = FACTOR_FOR_LONG_LIMITS
    longer = replace(limits, seconds=factor * limits.seconds, wall=factor * limits.wall_seconds)
    with Progress() as progress, evaluation.referee.launchers.alone():
        progress.show(f"TLE; running that case again for up to {longer.seconds:g} s")
        result = evaluation.referee.judge(replace(evaluation.solution, limits=longer), case)
    return RunWithMoreTime(longer.seconds, result)


def _passes_again(evaluation: Evaluation, failure: Result) -> bool:
    tries = 3
    if failure.verdict in (Verdict.TLE, Verdict.MLE) or len(failure.output) > LARGE_BYTES:
        tries = 1  # as each is slow
    return any(evaluation.result_of(failure.case).is_accepted for _ in range(tries))


def _passes_in_judges_format(evaluation: Evaluation, failure: Result) -> bool:
    case = failure.case
    if not case.canonical:
        return False
    result = evaluation.result_of(Case(case.name, case.canonical, lenient=case.lenient))
    if failure.verdict is Verdict.TLE and evaluation.is_near_time_limit(result):
        return False
    return result.is_accepted


def _hints_for_solution(evaluation: Evaluation, symptoms: Symptoms) -> list[Hint]:
    hints = []
    for hint in hints_for(evaluation.submission.source_for(evaluation.problem), symptoms):
        if hint.rule is not OPENS_FILES:
            hints.append(hint)
        elif names := missing_files(evaluation):
            hints.append(replace(hint, found=advice_on_files(evaluation, names)))
    return hints


def _run_case_again(evaluation: Evaluation, facts: Facts) -> None:
    failure = facts.failure
    if facts.is_at_default_limit and failure.verdict is Verdict.TLE:
        facts.with_more_time = _run_with_more_time(evaluation, failure.case)
        if facts.with_more_time.result.is_accepted:
            return
    elif facts.passes_again or _passes_again(evaluation, failure):
        facts.passes_again = True
    else:
        facts.passes_in_judges_format = _passes_in_judges_format(evaluation, failure)
    facts.hints = _hints_for_solution(evaluation, Symptoms.of(failure))
    plain = failure
    if evaluation.required:  # so the failure may be that of a build variant
        plain = evaluation.referee.judge(evaluation.solution, failure.case)
    facts.finding = evaluation.sanitizer_finding(plain, SANITIZER_SECONDS)


def _checks_on_random_inputs(evaluation: Evaluation, problem: Problem) -> list[Check]:
    """Judges as many small random inputs as can be begun in a moment."""
    deadline = time.monotonic() + RANDOM_SECONDS
    has_less_time = CASE_SECONDS < evaluation.solution.limits.wall_seconds

    def attempt(number: int) -> Check:
        case = random_case(problem, number, evaluation.max_size)
        result = evaluation.result_of(case, CASE_SECONDS)
        if result.limit is Limit.WALL and has_less_time:
            return Check.NOT_CHECKED
        return result.check

    numbers = takewhile(lambda _: time.monotonic() < deadline, range(RANDOM_CASES))
    checks = []
    with closing(in_order(attempt, numbers, evaluation.jobs, queued_per_worker=1)) as outcomes:
        for check in outcomes:
            checks.append(check)
            if checks.count(Check.FAILED) == ENOUGH_FAILURES:
                break
    return checks


def _may_rest_on_caveat(evaluation: Evaluation, problem: Problem, case: Case) -> bool:
    if not problem.caveat:
        return False
    applies = getattr(problem.cases_module, "caveat_applies", lambda parsed: True)
    if not applies(problem.parse(case.text, case.lenient)):
        return False
    results = (evaluation.result_of(sample, CASE_SECONDS) for sample in evaluation.samples())
    return all(result.is_accepted for result in results)


def _low_stack_kib(evaluation: Evaluation) -> int | None:
    hard = resource.getrlimit(resource.RLIMIT_STACK)[1]
    if 0 <= hard < evaluation.solution.limits.memory_kib * 1024:  # Linux's "unlimited" is -1
        return hard // 1024
    return None


def refusal_behind(evaluation: Evaluation, failure: Result) -> str:
    """Returns the hint that the sandbox may have caused the failure, or ""."""
    submission = evaluation.submission
    if failure.verdict is Verdict.FAIL:
        return ""
    source = submission.source_for(evaluation.problem)
    return refusal_in_run(submission.sandbox, source, decode_output(failure.stderr))


def facts_at_hand(evaluation: Evaluation, failure: Result, helpers: list[Helper]) -> Facts:
    """Returns what can be told of a failure without running the solution again."""
    problem, facts = evaluation.problem, Facts(failure)
    facts.helper_hints = helper_hints(helpers, failure, problem.file_names)
    if failure.verdict is Verdict.FAIL:
        return facts
    facts.refusal = refusal_behind(evaluation, failure)
    try:
        facts.right_output = evaluation.referee.right_output(failure.case)
    except JudgeError as error:
        facts.why_no_right_output = str(error)
        return facts
    if failure.verdict in REJECTIONS and not problem.has_checker:
        _compare_outputs(facts, facts.right_output, problem.comparison)
    return facts


def gather_facts(evaluation: Evaluation, failure: Result, helpers: list[Helper]) -> Facts:
    problem, facts = evaluation.problem, facts_at_hand(evaluation, failure, helpers)
    if failure.verdict is Verdict.FAIL:
        return facts
    with_files = _run_with_files(evaluation, failure)
    if with_files and failure.verdict is not Verdict.TLE:  # it may have done better by chance
        facts.passes_again = _passes_again(evaluation, failure)
    if with_files and not facts.passes_again:
        facts.with_files = with_files
        return facts
    facts.is_at_default_limit = is_at_default_limit(problem, evaluation.submission, failure)
    facts.low_stack_kib = _low_stack_kib(evaluation)
    _run_case_again(evaluation, facts)
    if isinstance(problem, Problem):
        facts.pitfall = pitfall_naming(problem, failure.case)
        facts.random_checks = _checks_on_random_inputs(evaluation, problem)
        facts.may_rest_on_caveat = _may_rest_on_caveat(evaluation, problem, failure.case)
    return facts


def facts_of_run(evaluation: Evaluation, case: Case, code: int) -> Facts:
    """Gathers the facts for `run`, whose input may be illegal and whose output was not seen."""
    submission, solution = evaluation.submission, evaluation.solution
    verdict = Verdict.RE if code else Verdict.AC
    result = Result(case, verdict, describe_exit(code), stage=Stage.RUN, code=code)
    facts = Facts(result, low_stack_kib=_low_stack_kib(evaluation))
    if hint_rules_matching(submission.source_for(evaluation.problem)):
        briefly = replace(solution, limits=replace(solution.limits, wall=RANDOM_SECONDS))
        run = evaluation.referee.run(briefly, case.stdin)
        if run.limit is Limit.NONE:
            seen = replace(result, output=run.output, stderr=run.stderr)
            facts.hints = _hints_for_solution(evaluation, Symptoms.of(seen))
    lacks_files = any(hint.rule is OPENS_FILES for hint in facts.hints)
    if submission.findings_fail:
        facts.finding = evaluation.sanitizer_finding(result, seconds=None)
    elif code < 0 and not lacks_files:
        facts.finding = evaluation.sanitizer_finding(result, SANITIZER_SECONDS)
    return facts
