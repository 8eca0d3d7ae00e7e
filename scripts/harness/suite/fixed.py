"""The Case class, and a problem folder's samples, edge cases and generated cases."""
from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from random import Random

from ..base.messages import warn
from ..base.paths import display_path
from ..base.text import encode, read_text
from ..base.verdict import JudgeError, Verdict
from ..build.languages import language_of
from ..launcher.helper import HelperFailure
from ..problem import Problem
from ..reader import BLANKS, Illegal
from .file_types import files_in, is_document

TINY, DEEP = 8, 30  # sizes
STANDARD_SIZES, STANDARD_SEED = (2, 3, 5, 7, 12, 60), 1  # for every kind, as is the largest size
FURTHER_CASES = 240


@dataclass(frozen=True)
class Case:
    name: str
    text: str
    answer: str | None = None
    lenient: bool = False  # it breaks a bound or a promise, and is to be judged all the same
    fault: str = ""  # why it cannot be judged at all
    kind: str = ""  # the generator of cases.py that made it
    canonical: str = ""  # the text as the judge would format it, if the user's file differs
    seed: int = 0  # that its generator was given
    draws: str = ""  # the random choices that a user's generator made, if they are known
    is_shrink_candidate: bool = False  # a shrinker made it; its answer is not worth a long wait
    is_cut: bool = False  # `text` is only the start of what a failed generator printed
    answer_file: Path | None = None  # where `answer` was read from
    input_file: Path | None = None  # a user's file that holds exactly `text`
    crlf_file: Path | None = None  # a user's file that holds `text` with CRLF line ends
    size: int = 0  # that the generator `kind` was given
    failed_helper: HelperFailure | None = None  # the user's program that is to blame for `fault`

    @property
    def canonical_text(self) -> str:
        return self.canonical or self.text

    @property
    def answer_bytes(self) -> bytes:
        return encode(self.answer or "")

    @property
    def stdin(self) -> bytes | Path:
        return self.input_file or encode(self.text)


CaseLoader = Callable[[], Case]  # so that a case is read or made on any core, and again if need be


def _in_mirror_format(mirror: Problem, text: str) -> str:
    """Rewrites an input in a mirror's format. An illegal one is left for judging to refuse."""
    try:
        return mirror.cases_module.render(mirror.parse(text))
    except Illegal:
        return text


def stored_case(problem: Problem, path: Path) -> Case:
    name, answer_file = f"{path.parent.name}/{path.stem}", path.with_suffix(".out")
    text = read_text(path).strip(BLANKS) + "\n"
    if problem.code:
        text = _in_mirror_format(problem, text)
    if not answer_file.exists():
        return Case(name, text)
    return Case(name, text, read_text(answer_file), answer_file=answer_file)


def sample_cases(problem: Problem) -> list[Case]:
    paths = sorted((problem.folder / "samples").glob("*.in"))
    if not paths:
        raise JudgeError(f"{display_path(problem.folder / 'samples')} holds no NAME.in")
    return [stored_case(problem, path) for path in paths]


def stored_cases(problem: Problem) -> Iterator[Case]:
    """Yields the samples, and then the edge cases from small to large."""
    yield from sample_cases(problem)
    edge_cases = [stored_case(problem, path) for path in problem.folder.glob("tests/*.in")]
    yield from sorted(edge_cases, key=lambda case: (len(case.text), case.name))


def nearest_size(problem: Problem, size: int) -> int:
    return min(max(size, problem.cases_module.SIZES[0]), problem.cases_module.SIZES[-1])


def generated_case(problem: Problem, kind: str, size: int, seed: int) -> Case:
    name = f"generated/{kind}-size{size}-seed{seed}"
    return Case(name, problem.generate(kind, size, seed), kind=kind, size=size, seed=seed)


@cache
def varied_kinds(problem: Problem) -> list[str]:
    """Returns the generators whose output depends on the seed, or all if that of none does."""
    kinds, size = list(problem.cases_module.GENERATORS), nearest_size(problem, TINY)

    def varies(kind: str) -> bool:
        return len({problem.generate(kind, size, seed) for seed in range(4)}) > 1

    return [kind for kind in kinds if varies(kind)] or kinds


def size_between(problem: Problem, rng: Random, least: int, most: int) -> int:
    """Returns a random size in that range, or in the upper half of the problem's sizes if they end
    below it."""
    most = min(most, problem.cases_module.SIZES[-1])
    return nearest_size(problem, rng.randint(min(least, (most + 1) // 2), most))


def random_case(problem: Problem, number: int, max_size: int) -> Case:
    size = size_between(problem, Random(number), 4, min(20, max_size))
    return Case(f"random input {number}", problem.ordinary_input(size, number))


def generator_calls(problem: Problem) -> list[tuple[int, str, int]]:
    """Returns the size, kind and seed of each generated case: every kind at a few sizes, and more
    cases that are large enough to exercise a heap or a sort."""
    largest, kinds = problem.cases_module.SIZES[-1], varied_kinds(problem)
    sizes = {nearest_size(problem, size) for size in STANDARD_SIZES} - {largest}
    all_kinds = problem.cases_module.GENERATORS
    calls = [(size, kind, STANDARD_SEED) for size in sizes for kind in all_kinds]
    calls += [(largest, kind, STANDARD_SEED) for kind in problem.generators]
    for seed in range(2, 2 + FURTHER_CASES):
        least, most = TINY, DEEP
        if seed % 5 == 0:
            least, most = 4, TINY
        size = size_between(problem, Random(seed), least, most)
        calls.append((size, kinds[seed // 5 % len(kinds)], seed))
    return sorted(calls, key=lambda call: call[0])


def all_cases(problem: Problem) -> Iterator[Case]:
    """Yields every case, small before large, so that the first failure is easy to read."""
    yield from stored_cases(problem)
    for size, kind, seed in generator_calls(problem):
        yield generated_case(problem, kind, size, seed)


def wrong_solutions(problem: Problem) -> dict[Path, Verdict]:
    """Returns the sources in wrong/, in any language, each with the verdict that it declares."""
    declared, folder = {}, problem.folder / "wrong"
    if not folder.is_dir():
        return {}
    for path in files_in(folder):
        match = re.search(r"Verdict: (WA|PE|TLE|MLE|OLE|RE)\b", read_text(path))
        if match and language_of(path):
            declared[path] = Verdict(match[1])
        elif path == folder / f"{path.stem}.c":
            raise JudgeError(f"{display_path(path)} needs a comment such as /* Verdict: WA. */")
        elif not is_document(path):
            warn(f"{display_path(path)} is not judged: it needs a language that we build, and a"
                 " comment such as Verdict: WA")
    return declared
