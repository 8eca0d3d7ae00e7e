"""Puts the remarks on a failure into words."""
from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from ..base.limits import format_kib
from ..base.paths import display_path
from ..base.text import encode, join_with_and, plural, printable
from ..base.verdict import Check, Verdict
from ..judging.diff import MOST_LINES_COUNTED
from ..judging.variants.wording import words_for
from ..problem import Problem
from ..problem.base import BaseProblem
from .facts import Facts
from .failure import CASE_SECONDS
from .remarks import Remark

Line = tuple[str, str]  # a label and its text


@dataclass(frozen=True)
class Wording:
    facts: Facts
    problem: BaseProblem

    def lines(self, remarks: Iterable[Remark]) -> list[Line]:
        lines = []
        for remark in remarks:
            if remark is Remark.HELPER_HINTS:
                lines += [("hint", hint.text) for hint in self.facts.helper_hints]
            elif remark is Remark.HINTS:
                lines += [("hint", hint.text) for hint in self.facts.hints]
            else:
                label, text_of = _LINES[remark]
                lines.append((label, text_of(self)))
        return lines

    def _with_notes(self, text: str) -> str:
        if self.problem.notes:
            text += f"; see {display_path(self.problem.notes)}"
        return printable(text)

    def lacks_files(self) -> str:
        run = self.facts.with_files
        assert run
        effect = "passes this case" if run.result.is_accepted else "writes an answer"
        opened = join_with_and([name for name in run.names if name])
        if run.advice:
            return f"the source opens {opened}, and {effect} only with such files. {run.advice}"
        return f"the source opens {opened}, and {effect} if you add {run.flag}"

    def refusal(self) -> str:
        return self.facts.refusal

    def no_right_output(self) -> str:
        return f"no right output can be shown: {self.facts.why_no_right_output}"

    def case(self) -> str:
        case = self.facts.failure.case
        size, lines = len(encode(case.text)), len(case.text.splitlines())
        amount = f"{plural(size, 'byte')} in {plural(lines, 'line')}"
        if case.is_shrink_candidate:
            return f"the shrunk input has {amount}"
        text = f"{printable(case.name)} has {amount}"
        if not case.kind:
            return text
        text += f". It is from the generator {printable(case.kind)}"
        assert isinstance(self.problem, Problem)
        if case.size == self.problem.cases_module.SIZES[-1]:
            text += ", at the largest size"
        return text

    def differing_lines(self) -> str:
        lines = self.facts.lines
        text = f"{lines.differing:,} of {max(lines.in_output, lines.in_answer):,} lines differ"
        if lines.differing == MOST_LINES_COUNTED:
            text = f"at least {text}"
        if lines.in_output != lines.in_answer:
            text += f"; the output has {lines.in_output:,}, and the answer {lines.in_answer:,}"
        return text

    def letter_case(self) -> str:
        if isinstance(self.problem, Problem):
            return "only the letter case differs"
        return "only the letter case differs. If the judge allows that, add --ignore-case"

    def exponent(self) -> str:
        return ("a whole number was printed as a real, which by default has six digits with cout"
                " and %g. Compute it and print it as an integer")

    def tolerance(self) -> str:
        tolerance = self.facts.enough_tolerance
        remedy = f"add --tolerance {tolerance}"
        if isinstance(self.problem, Problem):
            remedy = f"put tolerance = {tolerance} in problem.ini"
        return f"the reals are within {tolerance} of each other. If that is enough, {remedy}"

    def more_time(self) -> str:
        run = self.facts.with_more_time
        assert run
        result = run.result
        if result.verdict is Verdict.TLE:
            return f"given {run.seconds:g} s, it still does not finish"
        answer = f"gets {result.verdict.value}: {result.message}"
        if result.is_accepted:
            answer = "its answer is right"
        enough = math.ceil(2 * max(result.seconds, self.problem.limits.seconds))
        return (f"given {run.seconds:g} s, it takes {result.seconds:.2f} s, and {answer}. To judge"
                f" the other cases, add --time-limit {enough}")

    def flaky(self) -> str:
        return ("it passed when run again. The usual causes are uninitialized memory, the clock or"
                " random numbers, and a time near the limit")

    def as_typed(self) -> str:
        case, difference = self.facts.failure.case, "tokens, such as a closing 0"
        if case.canonical.split() == case.text.split():
            difference = "blanks or line ends"
        return ("only the file as typed fails. The same input passes as the judge would write it,"
                f" which differs in its {difference}")

    def sanitizers(self) -> str:
        finding = self.facts.finding
        assert finding
        words = words_for(finding)
        if not finding.result.cause:
            return words.evidence
        return "\n".join(words.lines)

    def random_inputs(self) -> str:
        counts: Counter[Check] = Counter(self.facts.random_checks)
        tried = plural(sum(counts.values()), "random input")
        text = f"it passes {counts[Check.PASSED]} of {tried}"
        if counts[Check.FAILED]:
            text = f"it also fails {counts[Check.FAILED]} of {tried}"
        if counts[Check.NOT_CHECKED]:
            text += f"; {counts[Check.NOT_CHECKED]} got no verdict within {CASE_SECONDS} s"
        return text

    def pitfall(self) -> str:
        assert self.problem.notes
        item, notes = self.facts.pitfall, display_path(self.problem.notes)
        return printable(f'the case was made to catch this: "{item}" ({notes})')

    def caveat(self) -> str:
        assert isinstance(self.problem, Problem)
        return self._with_notes(" ".join(self.problem.caveat.split()))

    def default_limit(self) -> str:
        return self._with_notes("the limit is our default, and the judge's may be higher")

    def memory(self) -> str:
        return "deep recursion counts as memory too; --memory-limit sets another limit"

    def low_stack(self) -> str:
        assert self.facts.low_stack_kib
        stack = format_kib(self.facts.low_stack_kib)
        return (f"the system's hard limit (ulimit -Hs) keeps the stack at {stack}, below the memory"
                " limit; deep recursion may fail")


_LINES: dict[Remark, tuple[str, Callable[[Wording], str]]] = {
    Remark.LACKS_FILES: ("hint", Wording.lacks_files),
    Remark.REFUSAL: ("hint", Wording.refusal),
    Remark.NO_RIGHT_OUTPUT: ("note", Wording.no_right_output),
    Remark.CASE: ("case", Wording.case),
    Remark.LINES: ("lines", Wording.differing_lines),
    Remark.LETTER_CASE: ("hint", Wording.letter_case),
    Remark.EXPONENT: ("hint", Wording.exponent),
    Remark.TOLERANCE: ("hint", Wording.tolerance),
    Remark.MORE_TIME: ("rerun", Wording.more_time),
    Remark.FLAKY: ("flaky", Wording.flaky),
    Remark.AS_TYPED: ("note", Wording.as_typed),
    Remark.SANITIZERS: ("warning", Wording.sanitizers),
    Remark.RANDOM_INPUTS: ("others", Wording.random_inputs),
    Remark.PITFALL: ("pitfall", Wording.pitfall),
    Remark.CAVEAT: ("note", Wording.caveat),
    Remark.DEFAULT_LIMIT: ("note", Wording.default_limit),
    Remark.MEMORY: ("note", Wording.memory),
    Remark.LOW_STACK: ("note", Wording.low_stack),
}
