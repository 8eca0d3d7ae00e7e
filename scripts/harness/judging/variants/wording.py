"""Puts into words what a further run of a case has shown, or why it has shown nothing."""
from __future__ import annotations

from dataclasses import dataclass

from ...base.paths import place_in
from .build import VariantBuild
from .runner import Finding, Obstacle

OBSTACLES = {  # each completes "a run in that build ..."
    Obstacle.TIME: "ran out of time", Obstacle.MEMORY: "ran out of memory",
    Obstacle.OUTPUT: "exceeded the output limit",
    Obstacle.NO_VERDICT: "got no verdict on its output",
    Obstacle.UNSUPPORTED: "could not start", Obstacle.NO_SANITIZERS: "could not start",
}


@dataclass(frozen=True)
class Words:
    """The parts of a warning about a solution."""

    evidence: str
    effect: str  # as in "It does not compile"
    where: str  # as in "as C89, the newest C on UVa"
    explanation: str
    line: int | None = None  # of the source

    @property
    def lines(self) -> list[str]:
        return [self.evidence, f"    {self.effect} {self.where}.", f"    {self.explanation}"]


def words_for(finding: Finding) -> Words:
    result, condition = finding.result, finding.condition
    effect, line = f"gets {result.verdict.value}", None
    if result.crash:  # with no checks it may end in another way
        effect, line = "fails", result.crash.line
    if finding.passes_plainly:
        effect = f"passed {result.case.name} in the plain build, but {effect}"
    return Words(result.message, f"It {effect}", condition.name, condition.explanation, line)


def reason_for(finding: Finding) -> str:
    """Returns the same in one line, for a finding that is the case's verdict."""
    words = words_for(finding)
    if finding.result.cause:
        return f"{words.evidence} ({words.where}). {words.explanation}"
    return f"{words.evidence} ({words.where})"


def why_not_checked(build: VariantBuild, obstacle: Obstacle) -> str:
    variant = build.variant
    return f"{variant.option} did not check every case: a run {variant.name} {OBSTACLES[obstacle]}"


def with_line(sentences: str, build: VariantBuild) -> str:
    """Adds the source's first line that this build treats in another way, if that is known."""
    if not build.line:
        return sentences
    return f"{sentences} See {place_in(build.source, build.line)}."


def why_not_built(build: VariantBuild) -> str:
    return with_line(build.variant.unsupported_note, build)
