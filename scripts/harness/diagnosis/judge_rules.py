"""Holds a solution that has passed to the rules of the judges that it will be sent to."""
from __future__ import annotations

import re
from dataclasses import dataclass
from itertools import zip_longest

from ..base.paths import display_path
from ..base.text import decode_output, plural, printable
from ..base.verdict import Verdict
from ..build import CompileError
from ..judging.referee import Result
from ..judging.variants.build import VariantBuild
from ..judging.variants.judge_flags import JudgeVariant, judge_variants
from ..judging.variants.runner import VariantRunner
from ..judging.evaluation import Evaluation
from ..problem.judges import names_of
from ..submission import VariantUse
from ..suite.fixed import sample_cases

# gcc's warning that main can end without a return. Group 1 is the line.
NO_RETURN = r"In function .main.:\n(?:(?!.*In function).*\n)*?.*?:(\d+):\d+: warning: control reach"
FIRST_FEW = 5  # cases, which stand in where there are no samples
LEAST_SECONDS, TIME_FACTOR = 3, 10  # a judge's build gets this much longer than the plain one took


@dataclass(frozen=True)
class Violation:
    seen: str  # it begins with `file:line: `, if that is known
    effect: str  # as in "It does not compile"
    where: str  # as in "as C89, the newest C on UVa"
    remedy: str


def _in_build(runner: VariantRunner, passed: list[Result]) -> Violation | None:
    build, variant = runner.build, runner.build.variant
    outcome = build.outcome(runner.plain.program.dialect)
    if isinstance(outcome, CompileError):
        return Violation(outcome.first_error, "It does not compile", variant.name, variant.explanation)
    program = runner.program()
    must_return = isinstance(variant, JudgeVariant) and variant.main_must_return
    if program and must_return and (line := re.search(NO_RETURN, program.warnings)):
        seen = f"{display_path(build.source)}:{line[1]}: main can end without a return"
        remedy = "Its exit status is then undefined. End main with return 0."
        return Violation(seen, "It may get RE", variant.name, remedy)
    for result in passed:
        found = runner.finding(result, max(LEAST_SECONDS, TIME_FACTOR * result.seconds))
        if found:
            seen = ": ".join(filter(None, [build.place, found.result.message]))
            effect = f"It passes {result.case.name} here, but fails"
            return Violation(seen, effect, variant.name, variant.explanation)
    return None


def _count(tokens: int | None) -> str:
    return "no line" if tokens is None else plural(tokens, "token") if tokens else "an empty line"


def _other_layout(result: Result) -> str:
    """Outputs with as many tokens should break their lines alike, even if they differ."""
    found, right = (
        [len(line.split()) for line in text.removesuffix("\n").split("\n")]
        for text in (decode_output(result.output), result.case.answer or "")
    )
    if result.case.answer is None or sum(found) != sum(right):
        return ""
    for line, (tokens, right_tokens) in enumerate(zip_longest(found, right), 1):
        if tokens != right_tokens:
            return (f"at line {line}, its output for {result.case.name} has {_count(tokens)}, where"
                    f" the right output has {_count(right_tokens)}")
    return ""


def _no_final_newline(result: Result) -> str:
    has_one = not result.output or result.output.endswith(b"\n")
    return "" if has_one else f"its output for {result.case.name} has no newline at its end"


# By the key of judges.ini that turns it on, how to see a fault in an output, and the way out.
OUTPUT_RULES = {
    "minds_layout": (_other_layout, "Break the lines as the statement does."),
    "final_newline": (_no_final_newline, "End the last line with a newline."),
}


class JudgeRules:
    """Making one starts its builds, so that they go on beside other work."""

    def __init__(self, evaluation: Evaluation) -> None:
        submission, problem = evaluation.submission, evaluation.referee.problem
        is_wanted = submission.variant_use is not VariantUse.NEVER and (
            submission.source or submission.judge
        )
        self._evaluation, self._source = evaluation, submission.source_for(problem)
        self._judges = submission.judges_for(problem) if is_wanted else []
        self._runners = []
        language, dialect = submission.language, evaluation.solution.program.dialect
        if not language:
            return
        for variant in judge_variants(self._judges, language, dialect):
            build = VariantBuild(variant, language, self._source)
            if build.is_relevant:
                build.start(dialect)
                self._runners.append(VariantRunner(build, evaluation.referee, evaluation.solution))

    def _violations(self, passed: list[Result]) -> list[Violation]:
        violations = [violation for runner in self._runners if (violation := _in_build(runner, passed))]
        for key, (fault_in, remedy) in OUTPUT_RULES.items():
            minding = [judge for judge in self._judges if judge.fact(key) == "yes"]
            seen = next(filter(None, map(fault_in, passed)), "") if minding else ""
            if seen:
                where = f"on {names_of(minding)}"
                violations.append(Violation(seen, "It may be refused", where, remedy))
        size = self._source.stat().st_size if self._evaluation.submission.language else 0
        for judge in self._judges:
            limit = int(judge.fact("source_bytes") or size)
            if size > limit:
                violations.append(Violation(
                    f"{display_path(self._source)} has {size:,} bytes", "It is too long",
                    f"for {judge.fact('name')}", f"Keep it within {limit:,} bytes.",
                ))
        return violations

    def warnings(self) -> list[str]:
        """Breaches at one place share a warning."""
        if not self._judges:
            return []
        folder = self._evaluation.problem_folder
        judged = {result.case.name: result for result in self._evaluation.first_passed}
        samples = [
            judged.get(case.name) or self._evaluation.result_of(case)
            for case in (sample_cases(folder) if folder else [])
        ]
        passed = [result for result in samples if result.verdict is Verdict.AC]
        alike: dict[tuple[str, str], list[Violation]] = {}
        for violation in self._violations(passed or self._evaluation.first_passed[:FIRST_FEW]):
            alike.setdefault((violation.seen.partition(": ")[0], violation.effect), []).append(violation)
        return [
            "\n    ".join(map(printable, [
                group[0].seen, f"{group[0].effect} {', or '.join(each.where for each in group)}.",
                *dict.fromkeys(each.remedy for each in group),
            ]))
            for group in alike.values()
        ]
