"""The random cases of `stress`, from a problem folder's generators or from a user's."""
from __future__ import annotations

from dataclasses import replace
from random import Random

from ..base.text import encode
from ..launcher.helper import HelperFailure
from ..problem import Problem
from ..problem.base import BaseProblem
from ..swarm import log_between
from .fixed import DEEP, TINY, Case, generated_case, nearest_size, size_between, varied_kinds
from .generator import CustomGenerator
from .given import checked_case

SIZE_RANGES = {(1, TINY): 40, (TINY, DEEP): 55, (DEEP, 100): 5}  # and each one's share, in %
# Some bugs show only on large cases, which are slow. So of every 250 cases the 20th has the largest
# size, and one more a size in between.
LARGE_EVERY, FIRST_LARGE = 250, 19


def folder_case(problem: Problem, seed: int, max_size: int, number: int) -> Case:
    """Returns a random case that depends only on the seed and the number."""
    rng = Random(f"{seed} {number}")
    largest = min(problem.cases_module.SIZES[-1], max_size)
    kinds, (turn, place) = varied_kinds(problem), divmod(number, LARGE_EVERY)
    if place == FIRST_LARGE:
        kinds, size = list(problem.generators), largest
    elif place == FIRST_LARGE + LARGE_EVERY // 2:
        size = max(log_between(rng, 1, largest) for _ in range(3))
    else:
        (least, most), = rng.choices(list(SIZE_RANGES), list(SIZE_RANGES.values()))
        turn, size = number, size_between(problem, rng, least, min(most, largest))
    kind = kinds[turn % len(kinds)]
    return generated_case(problem, kind, nearest_size(problem, size), rng.getrandbits(32))


def users_case(problem: BaseProblem, generator: CustomGenerator, lenient: bool, seed: int) -> Case:
    """Returns the input of a user's generator, validated if the problem is a folder."""
    case, helper = generator.case(seed), generator.helper
    if case.fault or not isinstance(problem, Problem):
        return case
    checked = checked_case(problem, helper.name, encode(case.text), lenient)
    if checked.fault:
        fault = f"{helper.name} made an {checked.fault}"
        return replace(case, fault=fault, failed_helper=HelperFailure(helper))
    return replace(checked, name=case.name, seed=case.seed)
