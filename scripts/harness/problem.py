"""A problem's folder: finding it, its problem.ini, and its cases.py."""
from __future__ import annotations

import configparser
import sys
from collections.abc import Callable, Iterator
from functools import cached_property
from pathlib import Path
from random import Random
from types import ModuleType
from typing import Any, Protocol, cast

from .limits import Limits, parse_kib, parse_seconds
from .paths import BUILD, PROBLEMS, nearby
from .picture import Picture
from .reader import Reader
from .text import read_text
from .verdict import JudgeError

FORMAT = "1"
REQUIRED_KEYS = ["format", "title", "time_limit", "memory_limit"]
OPTIONAL_KEYS = [
    "judges", "limits_from", "output_limit", "wall_limit", "input_file", "output_file"
]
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


def _read_settings(path: Path) -> dict[str, str]:
    parser = configparser.ConfigParser(interpolation=None)
    parser.read_string(read_text(path), path.name)
    settings = dict(parser.items("problem"))
    if settings.get("format", FORMAT) != FORMAT:
        raise ValueError(f"format is {settings['format']}, but this release reads format {FORMAT}")
    known = REQUIRED_KEYS + OPTIONAL_KEYS
    unknown = settings.keys() - known
    if unknown:
        raise ValueError(f"unknown key {min(unknown)}; known: {', '.join(known)}")
    for key in REQUIRED_KEYS:
        if not settings.get(key):
            raise ValueError(f"{key} is missing")
    names = [settings.get("input_file", ""), settings.get("output_file", "")]
    if any(names) and not all(name and Path(name).name == name for name in names):
        raise ValueError("input_file and output_file go together, and are names with no folder")
    return settings


class Problem:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.name = folder.name
        self.build_folder = BUILD / self.name
        self.has_checker = (folder / "checker.c").exists()
        try:
            settings = _read_settings(folder / "problem.ini")
            self.limits = Limits(
                parse_seconds(settings["time_limit"]),
                parse_kib(settings["memory_limit"]),
                parse_kib(settings.get("output_limit", f"{Limits.output_kib} KB")),
                parse_seconds(settings["wall_limit"]) if "wall_limit" in settings else None,
            )
        except (configparser.Error, ValueError) as error:
            reason = " ".join(str(error).split())
            raise JudgeError(f"{nearby(folder / 'problem.ini')}: {reason}") from error
        self.title = settings["title"]
        self.judges = settings.get("judges", "")
        self.limits_from = settings.get("limits_from", "")
        self.input_file = settings.get("input_file", "")
        self.output_file = settings.get("output_file", "")

    @property
    def address(self) -> str:
        """What to type as PROBLEM to get this one."""
        return self.name if self.folder.parent == PROBLEMS else f"{nearby(self.folder)}/"

    @cached_property
    def shape(self) -> Shape:
        path = self.folder / "cases.py"
        module = ModuleType(f"cases of {self.folder}")
        module.__file__ = str(path)
        sys.modules[module.__name__] = module  # dataclasses look their module up
        exec(compile(read_text(path), str(path), "exec", dont_inherit=True), module.__dict__)
        missing = [name for name in REQUIRED_NAMES if not hasattr(module, name)]
        if missing:
            raise JudgeError(f"{nearby(path)} does not define {', '.join(missing)}")
        return cast(Shape, module)

    def parse(self, text: str) -> Any:
        """Raises Illegal."""
        reader = Reader(text)
        parsed = self.shape.parse(reader)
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


def find_problem(query: str) -> Problem:
    """By its folder's name, by the path of a folder anywhere, or by a unique part of a name."""
    folders = _folders()
    matches = [folder for folder in folders if folder.name.lower() == query.lower()]
    if not matches and query and (Path(query) / "problem.ini").is_file():
        matches = [Path(query).resolve()]
    matches = matches or [folder for folder in folders if query.lower() in folder.name.lower()]
    if len(matches) != 1:
        fault = f"'{query}' is ambiguous" if matches else f"'{query}' is no problem's name"
        candidates = ", ".join(folder.name for folder in matches or folders)
        raise JudgeError(
            f"{fault if query else 'name a problem (with make: P=...)'}; choose from {candidates}"
        )
    return Problem(matches[0])


def find_problems(queries: list[str]) -> list[Problem]:
    """All of them, if there is no query."""
    return [find_problem(query) for query in queries] or [Problem(path) for path in _folders()]
