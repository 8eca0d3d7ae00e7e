"""Checks a solution that has passed against the rules of the judges that it will be sent to."""
from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass

from ..base.paths import display_path
from ..base.text import read_text
from ..base.verdict import Verdict
from ..build import CompileError
from ..judging.referee import Result
from ..judging.variants.build import VariantBuild
from ..judging.variants.judge_flags import JudgeVariant, judge_variants
from ..judging.variants.runner import VariantRunner
from ..problem.judges import OnlineJudge, names_of
from ..suite.fixed import sample_cases
from .layout import OUTPUT_RULES
from .passed import PassedCases

# gcc's warning that main can end without a return. Group 1 is the line.
NO_RETURN = r"In function .main.:\n(?:(?!.*In function).*\n)*?.*?:(\d+):\d+: warning: control reach"
FIRST_FEW = 5  # cases, which stand in where there are no samples
LEAST_SECONDS, TIME_FACTOR = 3, 10  # a judge's build gets this much longer than the plain one took


@dataclass(frozen=True)
class Violation:
    evidence: str  # it begins with `file:line: `, if that is known
    effect: str  # as in "It does not compile"
    where: str  # as in "as C89, the newest C on UVa"
    remedy: str


def _build_violation(
    variant: JudgeVariant, runner: VariantRunner, passed: list[Result]
) -> Violation | None:
    """Returns how the solution fails to compile, or fails a passed case, in a judge's build."""
    build = runner.build
    outcome = build.outcome(runner.plain.program.dialect)
    if isinstance(outcome, CompileError):
        effect = "It may not compile" if variant.may_compile_there else "It does not compile"
        return Violation(outcome.first_error, effect, variant.name, variant.explanation)
    program, source = runner.program(), display_path(build.source)
    if program and variant.main_must_return and (line := re.search(NO_RETURN, program.warnings)):
        evidence = f"{source}:{line[1]}: main can end without a return"
        remedy = "Its exit status is then undefined. End main with return 0."
        return Violation(evidence, "It may get RE", variant.name, remedy)
    for result in [] if variant.is_compile_only else passed:
        found = runner.finding(result, max(LEAST_SECONDS, TIME_FACTOR * result.seconds))
        if found:
            found = runner.with_cause(found, result)
            evidence = found.result.message
            has_line = re.match(rf"{re.escape(source)}:\d", evidence)
            if build.place and not (has_line or found.cause):
                evidence = f"{build.place}: {evidence.removeprefix(f'{source}: ')}"
            effect = f"It passes {result.case.name} here, but fails"
            return Violation(evidence, effect, found.name, found.explanation)
    return None


class JudgeRules:
    def __init__(self, passed: PassedCases) -> None:
        """Starts the judges' builds, so that they go on beside other work."""
        evaluation = passed.evaluation
        self._passed, self._evaluation, self._judges = passed, evaluation, evaluation.judges
        self._source = evaluation.submission.source_for(evaluation.referee.problem)
        self._runners: list[tuple[JudgeVariant, VariantRunner]] = []
        language, dialect = evaluation.submission.language, evaluation.solution.program.dialect
        if not language:
            return
        for variant in judge_variants(self._judges, language, dialect):
            build = VariantBuild(variant, language, self._source)
            if build.is_relevant:
                build.start(dialect)
                runner = VariantRunner(build, evaluation.referee, evaluation.solution)
                self._runners.append((variant, runner))

    def _sample_results(self) -> list[Result]:
        """Returns the samples' results, or else those of the first few cases."""
        folder, passed, results = self._evaluation.problem_folder, self._passed, []
        for case in sample_cases(folder) if folder else []:
            was_judged = case.name in passed.sample
            result = passed.result(case.name) if was_judged else self._evaluation.result_of(case)
            if result and result.verdict is Verdict.AC:
                passed.check_output(result)
                results.append(result)
        if results or not self._runners:
            return results
        return list(filter(None, map(passed.result, passed.sample[:FIRST_FEW])))

    def _source_violations(self, judge: OnlineJudge) -> Iterator[Violation]:
        name, where = display_path(self._source), f"on {judge.fact('name')}"
        sizes = {"bytes": self._source.stat().st_size, "characters": len(read_text(self._source))}
        for unit, size in sizes.items():
            limit = int(judge.fact(f"source_{unit}") or size)
            if size > limit:
                remedy = f"Keep it within {limit:,} {unit}."
                yield Violation(f"{name} has {size:,} {unit}", "It is too long", where, remedy)
        program, rule = self._evaluation.solution.program, judge.fact("java_class")
        evidence = f"{name} has its main in the class {program.main_class}"
        if program.main_class and rule == "Main" and program.main_class != "Main":
            yield Violation(evidence, "It may be refused", where, "Call the class Main.")
        if program.main_class and rule == "public" and not program.has_public_main_class:
            yield Violation(evidence, "It may be refused", where, "Make the class public.")

    def _violations(self) -> Iterator[Violation]:
        results = self._sample_results()
        yield from filter(None, (_build_violation(*each, results) for each in self._runners))
        for key, (_, remedy) in OUTPUT_RULES.items():
            if evidence := self._passed.output_violations.get(key):
                strict = [judge for judge in self._judges if judge.fact(key) == "yes"]
                yield Violation(evidence, "It may be refused", f"on {names_of(strict)}", remedy)
        for judge in self._judges if self._evaluation.submission.language else []:
            yield from self._source_violations(judge)

    def warnings(self) -> list[list[str]]:
        """Returns the lines of each warning. Violations at one place share a warning."""
        alike: dict[tuple[str, str], list[Violation]] = {}
        for each in self._violations() if self._judges else []:
            alike.setdefault((each.evidence.partition(": ")[0], each.effect), []).append(each)
        return [
            [
                group[0].evidence,
                f"    {group[0].effect} {', or '.join(dict.fromkeys(v.where for v in group))}.",
                *dict.fromkeys(f"    {each.remedy}" for each in group),
            ]
            for group in alike.values()
        ]
