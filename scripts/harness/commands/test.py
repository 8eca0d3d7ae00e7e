"""The `test` command: a submission against each problem's fixed cases."""
from __future__ import annotations

import json
from argparse import ArgumentParser, Namespace
from contextlib import closing
from functools import partial
from textwrap import indent

from ..build import CompileError
from ..judging import Judge, Result
from ..launcher import Launchers
from ..parallel import in_order
from ..problem import Problem
from ..report import save_failure
from ..submission import Submission
from ..suite import Case, all_cases
from ..terminal import paint_verdict
from ..text import plural, printable
from ..verdict import Verdict, exit_status
from ._options import add_judging, problems_from, submission_from

SUMMARY = "judge a solution on samples, edge cases and generated cases"


def judge_suite(
    problem: Problem, submission: Submission, keep_going: bool = False, jobs: int | None = None
) -> list[Result]:
    try:
        solution = submission.build(problem)
    except CompileError as error:
        return [Result(Case("compile", ""), Verdict.CE, error.words)]
    results = []
    with Launchers() as launchers:
        judge = partial(Judge(problem, launchers).judge, solution)
        with closing(in_order(judge, all_cases(problem), jobs)) as judged:
            for result in judged:
                results.append(result)
                if result.verdict is not Verdict.AC and not keep_going:
                    break
    return results


def _print_results(problem: Problem, results: list[Result], name_width: int) -> None:
    failures = [result for result in results if result.verdict is not Verdict.AC]
    verdict = failures[0].verdict if failures else Verdict.AC
    heading = f"{printable(problem.name):{name_width}}  {paint_verdict(verdict, 4)}"
    if verdict is Verdict.CE:
        print(f"{heading}\n{indent(failures[0].message, '  ')}")
        return
    print(
        f"{heading}  {plural(len(results), 'case'):>9}  {max(r.seconds for r in results):.3f} s"
        f"  {max(r.kib for r in results) / 1024:5.1f} MiB", flush=True,
    )
    for failure in failures:
        line = f"  {paint_verdict(failure.verdict)} on {printable(failure.case.name)}"
        if failure is failures[0]:
            with Launchers() as launchers:
                print(f"{line}\n{indent(save_failure(Judge(problem, launchers), failure), '  ')}")
        else:
            print(f"{line}: {failure.message}")


def add_arguments(parser: ArgumentParser) -> None:
    add_judging(parser)
    parser.add_argument("--keep-going", action="store_true", help="go on after a failure")


def main(args: Namespace) -> int:
    problems, submission, as_json = problems_from(args), submission_from(args), args.json
    judged: list[tuple[Problem, Result]] = []
    for problem in problems:
        results = judge_suite(problem, submission, args.keep_going, args.jobs)
        judged += [(problem, result) for result in results]
        if not as_json:
            _print_results(problem, results, max(len(each.name) for each in problems))
    verdicts = [result.verdict for _, result in judged]
    if as_json:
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
