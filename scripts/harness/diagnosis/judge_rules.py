"""Checks a solution that has passed against the rules of the judges that it is meant for."""
from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import product

from ..base.paths import display_path, place_in
from ..base.text import read_text
from ..build import CompileError
from ..judging.evaluation import finding_in
from ..judging.result import Result
from ..judging.variants.build import VariantBuild
from ..judging.variants.judge_flags import JudgeVariant, judge_variants
from ..judging.variants.runner import VariantRunner
from ..judging.variants.wording import Words, with_line, words_for
from ..problem.judges import judges_with, names_of
from .layout import OUTPUT_RULES
from .opened_files import compiled_code
from .passed import PassedCases

# gcc's warning that main can end without a return. Group 1 is the line.
NO_RETURN = r"In function .main.:\n(?:(?!.*In function).*\n)*?.*?:(\d+):\d+: warning: control reach"
BITS_HEADER = re.compile(r"#\s*include\s*[<\"]bits[/\\]+stdc\+\+\.h")
FIRST_FEW = 5  # cases, which stand in where there are no samples
LEAST_SECONDS, TIME_FACTOR = 3, 10  # a judge's build gets this much longer than the plain one took


def _compile_violation(variant: JudgeVariant, error: CompileError) -> Words:
    effect = "It may not compile" if variant.may_compile_there else "It does not compile"
    return Words(error.first_error, effect, variant.name, variant.explanation, error.line)


def _violation_in(
    variant: JudgeVariant, runner: VariantRunner, passed: PassedCases, results: list[Result]
) -> Words | None:
    """Returns how a judge's build of the solution fails a case that the plain build passes."""
    no_return = re.search(NO_RETURN, runner.program.warnings)
    if variant.main_must_return and no_return:
        line = int(no_return[1])
        evidence = f"{place_in(runner.build.source, line)}: main can end without a return"
        remedy = "Its exit status is then undefined. End main with return 0."
        return Words(evidence, "It may get RE", variant.name, remedy, line)
    if variant.is_compile_only:
        return None
    for result in results:
        finding = finding_in(runner, result, max(LEAST_SECONDS, TIME_FACTOR * result.seconds))
        if finding and finding.is_of_plain_build:
            passed.later_failures.append(finding.result)
        elif finding:
            words = words_for(finding)
            return replace(words, explanation=with_line(words.explanation, runner.build))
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
            build = VariantBuild(variant, language, self._source, evaluation.submission)
            if build.is_relevant:
                build.start(dialect)
                self._builds.append((variant, build))

    def _sample_results(self) -> list[Result]:
        """Returns the passes among the samples, or else among the first few cases."""
        results = [self._passed.judge_again(case) for case in self._evaluation.samples()]
        if not results:
            results = [self._passed.result(name) for name in self._passed.sample[:FIRST_FEW]]
        return [result for result in results if result.is_accepted]

    def _build_violations(self, results: list[Result]) -> Iterator[Words]:
        for variant, build in self._builds:
            runner = self._evaluation.runner_for(build)
            if isinstance(runner, CompileError):
                yield _compile_violation(variant, runner)
            elif runner:
                violation = _violation_in(variant, runner, self._passed, results)
                if violation:
                    yield violation

    def _output_violations(self, results: list[Result]) -> Iterator[Words]:
        for result in results:
            self._passed.check_output(result)
        for key, rule in OUTPUT_RULES.items():
            evidence = self._passed.output_violations.get(key)
            if evidence:
                strict = names_of(judges_with(self._judges, key, "yes"))
                yield Words(evidence, "It may be refused", f"on {strict}", rule.remedy)

    def _size_violations(self) -> Iterator[Words]:
        sizes = {"bytes": self._source.stat().st_size, "characters": len(read_text(self._source))}
        for judge, (unit, size) in product(self._judges, sizes.items()):
            limit = judge.fact(f"source_{unit}")
            if limit and size > int(limit):
                evidence = f"{display_path(self._source)} has {size:,} {unit}"
                remedy = f"Keep it within {int(limit):,} {unit}."
                yield Words(evidence, "It is too long", f"on {judge.fact('name')}", remedy)

    def _header_violations(self) -> Iterator[Words]:
        if not BITS_HEADER.search(compiled_code(self._source)):
            return
        evidence = f"{display_path(self._source)} includes bits/stdc++.h"
        for judge in self._judges:
            compiler = judge.fact("lacks_bits_header")
            if compiler:
                where = f"with {compiler} on {judge.fact('name')}, which has no such header"
                yield Words(evidence, "It may not compile", where, "Include each header by name.")

    def _java_class_violations(self) -> Iterator[Words]:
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
            yield Words(evidence, "It may be refused", f"on {judge.fact('name')}", remedy)

    def _violations(self) -> Iterator[Words]:
        if not self._judges:
            return
        results = self._sample_results()
        yield from self._build_violations(results)
        yield from self._output_violations(results)
        if self._evaluation.submission.language:  # an executable cannot be submitted
            yield from self._size_violations()
        yield from self._header_violations()
        yield from self._java_class_violations()

    def warnings(self) -> list[list[str]]:
        """Returns the lines of each warning. Violations at one place share a warning."""
        groups: dict[object, list[Words]] = {}
        for violation in self._violations():
            place = violation.line or violation.evidence
            groups.setdefault((place, violation.effect), []).append(violation)
        warnings = []
        for group in groups.values():
            places = dict.fromkeys(violation.where for violation in group)
            remedies = dict.fromkeys(f"    {violation.explanation}" for violation in group)
            effect = f"    {group[0].effect} {', or '.join(places)}."
            warnings.append([group[0].evidence, effect, *remedies])
        return warnings
