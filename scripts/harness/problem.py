"""A problem's folder, as its own judge or a mirror sets it: problem.ini and cases.py."""
from __future__ import annotations

import ast
import configparser
import sys
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from random import Random
from types import ModuleType
from typing import Any, Protocol, cast

from .limits import Limits, parse_kib, parse_seconds
from .paths import BUILD, PROBLEMS, nearby, user_path
from .picture import Picture
from .reader import Illegal, Reader
from .text import read_code, read_text
from .verdict import JudgeError

FORMAT = "1"
REQUIRED_KEYS = ["format", "title", "time_limit", "memory_limit"]
OPTIONAL_KEYS = [
    "judges", "limits_from", "output_limit", "wall_limit", "input_file", "output_file"
]
MIRROR_KEYS = [*REQUIRED_KEYS[1:], *OPTIONAL_KEYS, "input", "constants"]
REQUIRED_NAMES = ["SIZES", "GENERATORS", "parse", "render", "smaller"]


class Shape(Protocol):
    """What a cases.py defines; the last two are optional. A parsed input's type is its own."""

    SIZES: range
    GENERATORS: dict[str, Callable[[Random, int], Any]]

    def parse(self, reader: Reader) -> Any: ...
    def render(self, parsed: Any) -> str: ...
    def smaller(self, parsed: Any) -> Iterator[Any]: ...
    def benchmark(self, rng: Random, scale: int) -> Any: ...
    def picture(self, parsed: Any, output: Reader) -> Picture: ...


def _read_ini(folder: Path) -> configparser.ConfigParser:
    parser = configparser.ConfigParser(interpolation=None)
    parser.read_string(read_text(folder / "problem.ini"), "problem.ini")
    return parser


def _codes_in(ini: configparser.ConfigParser) -> list[str]:
    return [name.removeprefix("mirror ") for name in ini.sections() if name.startswith("mirror ")]


def _section(ini: configparser.ConfigParser, name: str, known: list[str]) -> dict[str, str]:
    settings = dict(ini.items(name))
    unknown = settings.keys() - known
    if unknown:
        raise ValueError(f"unknown key {min(unknown)} in [{name}]; known: {', '.join(known)}")
    return settings


def _read_settings(ini: configparser.ConfigParser, code: str) -> dict[str, str]:
    found = ini.get("problem", "format", fallback=FORMAT)
    if found != FORMAT:
        raise ValueError(f"format is {found}, but this release reads format {FORMAT}")
    settings = _section(ini, "problem", REQUIRED_KEYS + OPTIONAL_KEYS)
    if code:
        settings |= {"judges": code, **_section(ini, f"mirror {code}", MIRROR_KEYS)}
    for key in REQUIRED_KEYS:
        if not settings.get(key):
            raise ValueError(f"{key} is missing")
    names = [settings.get("input_file", ""), settings.get("output_file", "")]
    if any(names) and not all(name and Path(name).name == name for name in names):
        raise ValueError("input_file and output_file go together, and are names with no folder")
    return settings


def _assigned(statement: ast.stmt) -> str:
    return ast.unparse(statement.targets[0]) if isinstance(statement, ast.Assign) else ""


class Problem:
    def __init__(self, folder: Path, code: str = "") -> None:
        """`code` names a mirror: a judge that sets the same task with other bounds or limits."""
        self.folder = folder
        self.code = code
        self.name = folder.name
        self.label = f"{self.name} ({code})" if code else self.name
        self.build_folder = BUILD / self.name
        self.has_checker = (folder / "checker.c").exists()
        try:
            ini = _read_ini(folder)
            settings = _read_settings(ini, code)
            self._constants = ast.parse(settings.get("constants", "").strip(), "constants").body
            self.limits = Limits(
                parse_seconds(settings["time_limit"]),
                parse_kib(settings["memory_limit"]),
                parse_kib(settings.get("output_limit", f"{Limits.output_kib} KB")),
                parse_seconds(settings["wall_limit"]) if "wall_limit" in settings else None,
            )
        except (configparser.Error, ValueError, SyntaxError) as error:
            reason = " ".join(str(error).split())
            raise JudgeError(f"{nearby(folder / 'problem.ini')}: {reason}") from error
        self.title = settings["title"]
        self.judges = settings.get("judges", "")
        self.limits_from = settings.get("limits_from", "")
        self.input_file = settings.get("input_file", "")
        self.output_file = settings.get("output_file", "")
        self.input_note = settings.get("input", "")
        self._codes = _codes_in(ini)

    @property
    def mirrors(self) -> list[Problem]:
        return [Problem(self.folder, code) for code in self._codes if code != self.code]

    @property
    def address(self) -> str:
        """What to type as PROBLEM to get this one."""
        if self.folder.parent != PROBLEMS:
            return f"{nearby(self.folder)}/" + (f":{self.code}" if self.code else "")
        if not self.code:
            return self.name
        is_enough = _matches(self.code) == [(self.folder, self.code)]
        return self.code.lower() if is_enough else f"{self.name}:{self.code}"

    def cases_tree(self) -> ast.Module:
        """cases.py, with a mirror's constants in place of its own."""
        path = self.folder / "cases.py"
        tree = ast.parse(read_code(path), str(path))
        own = {_assigned(statement): statement for statement in tree.body}
        for constant in self._constants:
            original = own.get(_assigned(constant))
            if not (isinstance(constant, ast.Assign) and isinstance(original, ast.Assign)):
                raise JudgeError(
                    f"{nearby(self.folder / 'problem.ini')}: {self.code}'s constant"
                    f" '{ast.unparse(constant)}' replaces no line NAME = VALUE of cases.py"
                )
            original.value = constant.value
        return tree

    @cached_property
    def shape(self) -> Shape:
        path = self.folder / "cases.py"
        module = ModuleType(f"cases of {self.folder} {self.code}")
        module.__file__ = str(path)
        sys.modules[module.__name__] = module  # dataclasses look their module up
        exec(compile(self.cases_tree(), str(path), "exec", dont_inherit=True), module.__dict__)
        missing = [name for name in REQUIRED_NAMES if not hasattr(module, name)]
        if missing:
            raise JudgeError(f"{nearby(path)} does not define {', '.join(missing)}")
        return cast(Shape, module)

    def parse(self, text: str, lenient: bool = False) -> Any:
        """Raises Illegal."""
        return self.read(Reader(text, lenient))

    def read(self, reader: Reader) -> Any:
        try:
            parsed = self.shape.parse(reader)
        except (LookupError, ValueError, ArithmeticError) as error:
            if reader.broken:  # parse may count on the rules that it has stated
                raise Illegal(next(iter(reader.broken.values()))) from error
            raise
        reader.finish()
        return parsed

    def generate(self, kind: str, size: int, seed: int) -> str:
        rng = Random(f"{kind} {size} {seed}")
        return self.shape.render(self.shape.GENERATORS[kind](rng, size))

    def benchmark(self, scale: int) -> str:
        """By default, the first generator at `scale` times the largest size."""
        shape, rng = self.shape, Random(scale)
        if hasattr(shape, "benchmark"):
            return shape.render(shape.benchmark(rng, scale))
        return shape.render(next(iter(shape.GENERATORS.values()))(rng, shape.SIZES[-1] * scale))


def _folders() -> list[Path]:
    return sorted(settings.parent for settings in PROBLEMS.glob("*/problem.ini"))


def _mirrors_called(code: str, folders: list[Path]) -> list[tuple[Path, str]]:
    found = []
    for folder in folders:
        with suppress(configparser.Error):  # a broken folder must not hide the others
            codes = _codes_in(_read_ini(folder))
            found += [(folder, each) for each in codes if each.lower() == code.lower()]
    return found


def _folders_called(query: str) -> list[Path]:
    folders = _folders()
    matches = [folder for folder in folders if folder.name.lower() == query.lower()]
    if not matches and query and (user_path(query) / "problem.ini").is_file():
        matches = [user_path(query).resolve()]
    return matches or [folder for folder in folders if query.lower() in folder.name.lower()]


def _matches(query: str) -> list[tuple[Path, str]]:
    """Each a folder and a code. A name that finds one folder wins over a mirror's code."""
    folders = _folders_called(query)
    place, _, code = query.rpartition(":")
    mirrors = [] if len(folders) == 1 else _mirrors_called(code, _folders_called(place))
    return mirrors or [(folder, "") for folder in folders]


def find_problem(query: str) -> Problem:
    """By its folder's name, a folder's path, a unique part of a name, CODE, or FOLDER:CODE."""
    matches = _matches(query)
    if len(matches) != 1:
        fault = f"'{query}' is ambiguous" if matches else f"'{query}' is no problem's name"
        names = [f"{folder.name}:{code}" if code else folder.name for folder, code in matches]
        candidates = ", ".join(names or [folder.name for folder in _folders()])
        raise JudgeError(
            f"{fault if query else 'name a problem (with make: P=...)'}; choose from {candidates}"
        )
    return Problem(*matches[0])


def find_problems(queries: list[str]) -> list[Problem]:
    """All of them, if there is no query."""
    return [find_problem(query) for query in queries] or [Problem(path) for path in _folders()]
