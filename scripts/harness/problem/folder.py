"""Loads a problem folder, or one of its mirrors, from problem.ini and cases.py."""
from __future__ import annotations

import ast
import configparser
import re
import sys
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from random import Random
from types import ModuleType
from typing import Any, Protocol, cast

from ..base.limits import Limits, parse_kib, parse_seconds, parse_tolerance
from ..base.paths import BUILD, PROBLEMS, display_path, user_path
from ..base.text import encode, read_text
from ..base.verdict import JudgeError
from ..picture import Picture
from ..reader import Illegal, Reader
from .base import BaseProblem, Comparison
from .judges import find_judge
from .names import all_folders, matches
from .settings import mirror_codes, read_settings

REQUIRED_NAMES = ["SIZES", "GENERATORS", "parse", "render", "smaller"]
OUR_DEFAULT = "our default"  # in limits_from, as problem.ini's format defines it
MakeInput = Callable[[Random, int], Any]


class CasesModule(Protocol):
    """The names that a cases.py defines. The last two are optional."""

    SIZES: range
    GENERATORS: dict[str, MakeInput]

    def parse(self, reader: Reader) -> Any: ...
    def render(self, parsed: Any) -> str: ...
    def smaller(self, parsed: Any) -> Iterator[Any]: ...
    def benchmark(self, rng: Random, scale: int) -> Any: ...
    def picture(self, parsed: Any, output: Reader) -> Picture: ...


def _target_of(assignment: ast.Assign) -> str:
    return ast.unparse(assignment.targets[0])


def _limits_in(settings: dict[str, str]) -> Limits:
    limits = Limits(parse_seconds(settings["time_limit"]), parse_kib(settings["memory_limit"]))
    if "output_limit" in settings:
        limits = replace(limits, output_kib=parse_kib(settings["output_limit"]))
    if "wall_limit" in settings:
        limits = replace(limits, wall=parse_seconds(settings["wall_limit"]))
    return limits


class Problem(BaseProblem):
    notes: Path

    def __init__(self, folder: Path, code: str = "") -> None:
        """Reads problem.ini. `code` selects a mirror: another judge with other bounds or limits."""
        self.folder = folder
        self.code = code
        self.name = self.label = folder.name
        if code:
            self.label += f" ({code})"
        self.main_source = folder / "main.c"
        self.build_folder = BUILD / self.name
        self.notes = folder / "README.md"
        self.has_checker = (folder / "checker.c").exists()
        try:
            settings = read_settings(folder, code)
            self._constants = ast.parse(settings.get("constants", "").strip(), "constants").body
            self.limits = _limits_in(settings)
            self.tolerance = parse_tolerance(settings.get("tolerance", "0"))
            self.comparison = Comparison(self.tolerance)
            names = settings.get("submit_to", "").replace(",", " ").split()
            self.submit_to = list(map(find_judge, dict.fromkeys(names)))
            if self.tolerance and self.has_checker:
                raise ValueError("tolerance is for a folder with no checker.c, and this has one")
        except (configparser.Error, ValueError, SyntaxError) as error:
            reason = " ".join(str(error).split())
            raise JudgeError(f"{display_path(folder / 'problem.ini')}: {reason}") from error
        self.title = settings["title"]
        self.judges = settings.get("judges", "")
        self.limits_from = settings.get("limits_from", "")
        self.has_default_time_limit = self.limits_from.startswith(OUR_DEFAULT)
        self.has_default_memory_limit = OUR_DEFAULT in self.limits_from
        self.input_file = settings.get("input_file", "")
        self.output_file = settings.get("output_file", "")
        self.caveat = settings.get("caveat", "")  # why a verdict here may not be the judge's
        self.input_note = settings.get("input", "")
        self._codes = mirror_codes(folder)

    @property
    def mirrors(self) -> list[Problem]:
        return [Problem(self.folder, code) for code in self._codes if code != self.code]

    @property
    def address(self) -> str:
        """The PROBLEM argument that selects this problem."""
        folder = self.name
        if self.folder.parent != PROBLEMS:
            folder = f"{display_path(self.folder)}/"
        if not self.code:
            return folder
        if matches(self.code) == [(self.folder, self.code)]:
            return self.code.lower()
        return f"{folder}:{self.code}"

    def cases_tree(self) -> ast.Module:
        """Returns the syntax tree of cases.py, with a mirror's constants in place of its own."""
        path = self.folder / "cases.py"
        code = encode(read_text(path)).decode(errors="replace")  # a comment may not be UTF-8
        tree = ast.parse(code, str(path))
        own = {_target_of(each): each for each in tree.body if isinstance(each, ast.Assign)}
        for constant in self._constants:
            if not (isinstance(constant, ast.Assign) and _target_of(constant) in own):
                raise JudgeError(
                    f"{display_path(self.folder / 'problem.ini')}: {self.code}'s constant"
                    f" '{ast.unparse(constant)}' replaces no line NAME = VALUE of cases.py"
                )
            own[_target_of(constant)].value = constant.value
        return tree

    @cached_property
    def cases_module(self) -> CasesModule:
        """The problem's cases.py, loaded."""
        path = self.folder / "cases.py"
        module = ModuleType(f"cases of {self.folder} {self.code}")
        module.__file__ = str(path)
        sys.modules[module.__name__] = module  # dataclasses look their module up
        exec(compile(self.cases_tree(), str(path), "exec", dont_inherit=True), module.__dict__)
        missing = [name for name in REQUIRED_NAMES if not hasattr(module, name)]
        if missing:
            raise JudgeError(f"{display_path(path)} does not define {', '.join(missing)}")
        return cast(CasesModule, module)

    def parse(self, text: str, lenient: bool = False) -> Any:
        """Parses and validates an input. Raises Illegal."""
        return self.read(Reader(text, lenient))

    def read(self, reader: Reader) -> Any:
        try:
            parsed = self.cases_module.parse(reader)
        except (LookupError, ValueError, ArithmeticError) as error:
            if reader.broken:  # parse may count on the rules that it has stated
                raise Illegal(next(iter(reader.broken.values()))) from error
            raise
        reader.finish()
        return parsed

    @cached_property
    def generators(self) -> dict[str, MakeInput]:
        """All the generators by kind, including those for the largest size alone."""
        module = self.cases_module
        return {**module.GENERATORS, **getattr(module, "LARGEST_SIZE_GENERATORS", {})}

    def generate(self, kind: str, size: int, seed: int) -> str:
        rng = Random(f"{kind} {size} {seed}")
        return self.cases_module.render(self.generators[kind](rng, size))

    def ordinary_input(self, size: int, seed: int) -> str:
        """Returns a random input with no trap in it, by default from the first generator."""
        make = getattr(self.cases_module, "ordinary_input", next(iter(self.generators.values())))
        return self.cases_module.render(make(Random(f"ordinary {size} {seed}"), size))

    def benchmark(self, scale: int) -> str:
        """Returns the benchmark's input, by default the first generator's at `scale` times the
        largest size."""
        module, rng = self.cases_module, Random(scale)
        if hasattr(module, "benchmark"):
            return module.render(module.benchmark(rng, scale))
        return module.render(next(iter(module.GENERATORS.values()))(rng, module.SIZES[-1] * scale))


def find_problem(query: str) -> Problem:
    """Finds a problem by its folder's name or path, a unique part of a name, CODE or
    FOLDER:CODE."""
    found = matches(query)
    if len(found) == 1:
        return Problem(*found[0])
    every_name = ", ".join(folder.name for folder in all_folders())
    if not query:
        raise JudgeError(f"name a problem (with make: P=...); choose from {every_name}")
    if not found:
        fault = f"'{query}' is no problem's name"
        if not user_path(query).exists():  # it may be a mistyped test directory
            if re.search("[./]", query):
                raise JudgeError(f"{query}: no such file or directory")
            fault += ", and no such file or directory exists"
        raise JudgeError(f"{fault}; choose from {every_name}")
    names = ", ".join(f"{folder.name}:{code}".removesuffix(":") for folder, code in found)
    raise JudgeError(f"'{query}' is ambiguous; choose from {names}")


def find_problems(queries: list[str]) -> list[Problem]:
    """Returns the problems that the queries name, or all of them if there is no query."""
    if not queries:
        return [Problem(folder) for folder in all_folders()]
    return [find_problem(query) for query in queries]
