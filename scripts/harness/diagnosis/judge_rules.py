"""Checks a solution that has passed against the rules of the judges that it will be sent to."""
from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product

from ..base.paths import display_path, place_in
from ..base.text import read_text
from ..build import CompileError
from ..judging.evaluation import finding_in
from ..judging.result import Result
from ..judging.variants.build import VariantBuild
from ..judging.variants.judge_flags import JudgeVariant, judge_variants
from ..judging.variants.runner import Finding, VariantRunner
from ..problem.judges import judges_with, names_of
from .layout import OUTPUT_RULES
from .passed import PassedCases

# gcc's warning that main can end without a return. Group 1 is the line.
NO_RETURN = r"In function .main.:\n(?:(?!.*In function).*\n)*?.*?:(\d+):\d+: warning: control reach"
FIRST_FEW = 5  # cases, which stand in where there are no samples
LEAST_SECONDS, TIME_FACTOR = 3, 10  # a judge's build gets this much longer than the plain one took


@dataclass(frozen=True)
class Violation:
    evidence: str
    effect: str  # as in "It does not compile"
    where: str  # as in "as C89, the newest C on UVa"
    remedy: str
    line: int | None = None  # of the source


def _compile_violation(variant: JudgeVariant, error: CompileError) -> Violation:
    effect = "It may not compile" if variant.may_compile_there else "It does not compile"
    return Violation(error.first_error, effect, variant.name, variant.explanation, error.line)


def _run_violation(build: VariantBuild, finding: Finding) -> Violation:
    result = finding.result
    evidence, what, line = result.message, result.message, None
    if result.crash:
        what, line = result.crash.what, result.crash.line
    if build.line and not line and not result.cause:
        evidence, line = f"{place_in(build.source, build.line)}: {what}", build.line
    effect = f"It passes {result.case.name} here, but fails"
    return Violation(evidence, effect, finding.name, finding.explanation, line)


def _violation_in(
    variant: JudgeVariant, runner: VariantRunner, passed: list[Result]
) -> Violation | None:
    """Returns how a judge's build of the solution fails a case that the plain build passes."""
    no_return = re.search(NO_RETURN, runner.program.warnings)
    if variant.main_must_return and no_return:
        line = int(no_return[1])
        evidence = f"{place_in(runner.build.source, line)}: main can end without a return"
        remedy = "Its exit status is then undefined. End main with return 0."
        return Violation(evidence, "It may get RE", variant.name, remedy, line)
    if variant.is_compile_only:
        return None
    for result in passed:
        finding = finding_in(runner, result, max(LEAST_SECONDS, TIME_FACTOR * result.seconds))
        if finding:
            return _run_violation(runner.build, runner.with_cause(finding, result))
    return None


class JudgeRules:
    def __init__(self, passed: PassedCases) -> None:
        """Starts the judges' builds, so that they go on beside other work."""
        evaluation = passed.evaluation
        self._passed, self._evaluation, self._judges = passed, evaluation, evaluation.judges
        self._source = evaluation.submission.source_for(evaluation.problem)
        self._builds: list[tuple[JudgeVariant, VariantBuild]] = []
        language, dialect = evaluation.submission.language, evaluation.solution.program.dialect
        if not language:
            return
        for variant in judge_variants(self._judges, language, dialect):
            build = VariantBuild(variant, language, self._source)
            if build.is_relevant:
                build.start(dialect)
                self._builds.append((variant, build))

    def _sample_results(self) -> list[Result]:
        """Returns the samples' results, or else those of the first few cases."""
        results = [self._evaluation.result_of(case) for case in self._evaluation.samples()]
        if not results:
            results = [self._passed.result(name) for name in self._passed.sample[:FIRST_FEW]]
        return [result for result in results if result.is_accepted]

    def _build_violations(self, results: list[Result]) -> Iterator[Violation | None]:
        for variant, build in self._builds:
            runner = self._evaluation.runner_for(build)
            if isinstance(runner, CompileError):
                yield _compile_violation(variant, runner)
            elif runner:
                yield _violation_in(variant, runner, results)

    def _output_violations(self, results: list[Result]) -> Iterator[Violation]:
        for result in results:
            self._passed.check_output(result)
        for key, rule in OUTPUT_RULES.items():
            evidence = self._passed.output_violations.get(key)
            if evidence:
                strict = names_of(judges_with(self._judges, key, "yes"))
                yield Violation(evidence, "It may be refused", f"on {strict}", rule.remedy)

    def _size_violations(self) -> Iterator[Violation]:
        sizes = {"bytes": self._source.stat().st_size, "characters": len(read_text(self._source))}
        for judge, (unit, size) in product(self._judges, sizes.items()):
            limit = judge.fact(f"source_{unit}")
            if limit and size > int(limit):
                evidence = f"{display_path(self._source)} has {size:,} {unit}"
                remedy = f"Keep it within {int(limit):,} {unit}."
                yield Violation(evidence, "It is too long", f"on {judge.fact('name')}", remedy)

    def _java_class_violations(self) -> Iterator[Violation]:
        program = self._evaluation.solution.program
        if not program.main_class:
            return
        remedies = {}  # by the value of java_class that the program breaks
        if program.main_class != "Main":
            remedies["Main"] = "Call the class Main."
        if not program.has_public_main_class:
            remedies["public"] = "Make the class public."
        evidence = f"{display_path(self._source)} has its main in the class {program.main_class}"
        for judge in judges_with(self._judges, "java_class", *remedies):
            remedy = remedies[judge.fact("java_class")]
            yield Violation(evidence, "It may be refused", f"on {judge.fact('name')}", remedy)

    def _violations(self) -> Iterator[Violation]:
        if not self._judges:
            return
        results = self._sample_results()
        yield from filter(None, self._build_violations(results))
        yield from self._output_violations(results)
        if self._evaluation.submission.language:  # an executable is not what would be sent
            yield from self._size_violations()
        yield from self._java_class_violations()

    def warnings(self) -> list[list[str]]:
        """Returns the lines of each warning. Violations at one place share a warning."""
        groups: dict[object, list[Violation]] = {}
        for violation in self._violations():
            place = violation.line or violation.evidence
            groups.setdefault((place, violation.effect), []).append(violation)
        warnings = []
        for group in groups.values():
            places = dict.fromkeys(violation.where for violation in group)
            remedies = dict.fromkeys(f"    {violation.remedy}" for violation in group)
            effect = f"    {group[0].effect} {', or '.join(places)}."
            warnings.append([group[0].evidence, effect, *remedies])
        return warnings
