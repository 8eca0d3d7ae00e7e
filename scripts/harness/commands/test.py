"""The `test` command: a submission against each problem's fixed cases."""
from __future__ import annotations

import json
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterable
from contextlib import closing
from functools import partial
from textwrap import indent

from ..build import CompileError
from ..judging import Judge, Result, Solution
from ..launcher import Launchers
from ..parallel import in_order
from ..paths import nearby
from ..problem import Problem
from ..report import command_for, labelled, remarks_on, save_failure, save_input
from ..submission import Sanitize, Submission
from ..suite import Case, all_cases, nearest_size
from ..terminal import Progress, paint_verdict
from ..text import plural, printable
from ..verdict import Verdict, exit_status
from ._options import add_judging, cases_from, problems_from, submission_from

SUMMARY = "judge a solution on samples, edge cases and generated cases"
READABLE_BYTES = 40  # a longer failure is worth shrinking
SANITIZED_SECONDS = 1  # of the plain build's time, which the sanitizers multiply


def add_arguments(parser: ArgumentParser) -> None:
    add_judging(parser, Sanitize.WARN)
    parser.add_argument("--keep-going", action="store_true", help="go on after a failure")


def judge_cases(
    judge: Judge, solution: Solution, cases: Iterable[Case], keep_going: bool = False,
    jobs: int | None = None,
) -> list[Result]:
    results = []
    with Progress() as progress, closing(
        in_order(partial(judge.judge, solution), cases, jobs)
    ) as judged:
        for result in judged:
            results.append(result)
            progress.show(f"{judge.problem.label}: {plural(len(results), 'case')}")
            if result.verdict is not Verdict.AC and not keep_going:
                break
    return results


def _first_finding(
    judge: Judge, solution: Solution, results: list[Result], jobs: int | None
) -> tuple[Case, str] | None:
    """Sanitizers take ten times as long to start, so of the generated cases they get each kind at
    three sizes."""
    problem, chosen, seconds = judge.problem, [], 0.0
    sizes = (nearest_size(problem, size) for size in (3, 12, problem.shape.SIZES[-1]))
    endings = tuple(f"-size{size}-seed1" for size in sizes)
    for result in results:
        is_due = not result.case.kind or result.case.name.endswith(endings)
        if is_due and result.verdict is Verdict.AC and seconds < SANITIZED_SECONDS:
            chosen.append(result)
            seconds += result.seconds
    with closing(in_order(partial(judge.finding, solution), chosen, jobs)) as findings:
        return next(((each.case, text) for each, text in zip(chosen, findings) if text), None)


def _warn_of(problem: Problem, submission: Submission, case: Case, finding: str) -> None:
    saved = nearby(save_input(problem, case))
    print(labelled({
        "warning": f"{finding}\n    on {printable(case.name)}. It passed here, but a judge may"
                   " fail it.",
        "saved": printable(saved),
        "shrink": _shrink_command(problem, submission, case, "--sanitize"),
    }), file=sys.stderr)


def _shrink_command(problem: Problem, submission: Submission, case: Case, *more: str) -> str:
    flags = ["--input", nearby(save_input(problem, case)), *["--lenient"] * case.lenient]
    return command_for("stress", problem, submission, *more, *flags)


def _print_results(heading: str, results: list[Result]) -> None:
    verdict = next((each.verdict for each in results if each.verdict is not Verdict.AC), Verdict.AC)
    print(
        f"{heading}  {paint_verdict(verdict, 4)}  {plural(len(results), 'case'):>9}"
        f"  {max(r.seconds for r in results):.3f} s  {max(r.kib for r in results) / 1024:5.1f} MiB",
        flush=True,
    )


def _print_failures(
    judge: Judge, submission: Submission, failures: list[Result], remarks: dict[str, str]
) -> None:
    for failure in failures:
        case = failure.case
        line = f"{paint_verdict(failure.verdict)} on {printable(case.name)}"
        if failure is not failures[0] or case.fault:
            print(f"  {line}: {failure.message}")
            continue
        details = save_failure(judge, failure, remarks)
        if len(case.text) > READABLE_BYTES and failure.verdict is not Verdict.FAIL:
            details += f"\nshrink: {_shrink_command(judge.problem, submission, case)}"
        print(f"  {line}\n{indent(details, '  ')}")
    sys.stdout.flush()


def _test_problem(
    problem: Problem, submission: Submission, cases: list[Case], args: Namespace, heading: str
) -> list[Result]:
    try:
        solution = submission.build(problem)
    except CompileError as error:
        if not args.json:
            print(f"{heading}  {paint_verdict(Verdict.CE, 4)}\n{indent(error.words, '  ')}")
        return [Result(Case("compile", ""), Verdict.CE, error.words)]
    submission.announce_terms(problem, solution)
    with Launchers() as launchers:  # closed, so that no case after a failure runs on
        results = judge_cases(
            Judge(problem, launchers), solution, cases or all_cases(problem), args.keep_going,
            args.jobs,
        )
    if not args.json:
        _print_results(heading, results)
    failures = [result for result in results if result.verdict is not Verdict.AC]
    with Launchers() as launchers:
        judge = Judge(problem, launchers)
        remarks = remarks_on(judge, submission, solution, failures[0]) if failures else {}
        if not args.json:
            _print_failures(judge, submission, failures, remarks)
        elif remarks:
            print(save_failure(judge, failures[0], remarks), file=sys.stderr)
        if solution.sanitized and not solution.findings_fail and "warning" not in remarks:
            found = _first_finding(judge, solution, results, args.jobs)
            if found:
                _warn_of(problem, submission, *found)
    return results


def main(args: Namespace) -> int:
    problems, submission = problems_from(args), submission_from(args)
    cases, width = cases_from(args, problems), max(len(each.label) for each in problems)
    judged = [
        (problem, result) for problem in problems for result in _test_problem(
            problem, submission, cases, args, printable(problem.label).ljust(width)
        )
    ]
    verdicts = [result.verdict for _, result in judged]
    if args.json:
        print(json.dumps([
            {
                "problem": problem.name, "case": result.case.name, "verdict": result.verdict.value,
                "seconds": result.seconds, "kib": result.kib, "message": result.message,
            }
            for problem, result in judged
        ], indent=1))
    else:
        passed = verdicts.count(Verdict.AC)
        print(f"{passed} passed, {len(verdicts) - passed} failed")
    return exit_status(verdicts)
