"""Finds the inputs in a folder of tests, and the answer that lies with each."""
from __future__ import annotations

import os
import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from ..base.paths import BUILD, user_path
from ..base.verdict import JudgeError

# By its description, the end of an input's path, and each ending that its answer may have instead.
LAYOUTS = {
    "NAME.in or .inp with .ans or .out": (r"\.inp?", [".ans", ".out"]),
    "in/ beside out/": (
        r"/in(put)?/([^/]+?)(\.[^/.]*)?", [r"/out\1/\2.ans", r"/out\1/\2.out", r"/out\1/\2\3"]
    ),
    "input/input1.txt with output/output1.txt": (r"/input/input([^/]*)", [r"/output/output\1"]),
    "input1.txt with output1.txt": (r"/input([-_.\d]*(\.txt)?)", [r"/output\1"]),
    "01 with 01.a": (r"(/\d+)", [r"\1.a"]),
}
KNOWN_LAYOUTS = f"the layouts that we know are {'; '.join(LAYOUTS)}"


def natural_order(name: str) -> list[tuple[str, int]]:
    """2 comes before 10."""
    return [(text, int(digits or -1)) for text, digits in re.findall(r"(\D*)(\d*)", name.lower())]


@cache
def _by_lower_case(folder: Path) -> dict[str, Path]:
    return {path.name.lower(): path for path in folder.iterdir()} if folder.is_dir() else {}


def _in_any_case(path: Path) -> Path:
    if path.exists():
        return path
    return _by_lower_case(_in_any_case(path.parent)).get(path.name.lower(), path)


def _answer_places(name: str) -> list[Path]:
    path = os.path.abspath(user_path(name))
    return [
        Path(path[:match.start()] + match.expand(ending)) for pattern, endings in LAYOUTS.values()
        if (match := re.search(f"{pattern}$", path, re.I)) for ending in endings
    ]


def answer_to(name: str) -> Path | None:
    """The .out of a failure that we have saved is the wrong output."""
    places = _answer_places(name)
    if places and places[0].parent == BUILD / "own" / "failed":
        places = places[:1]
    return next((path for path in map(_in_any_case, places) if path.is_file()), None)


def _files_in(folder: Path, above: tuple[Path, ...] = ()) -> Iterator[str]:
    """Hidden ones are no tests, and a link may lead in a circle."""
    for path in folder.iterdir():
        if path.name.startswith(".") or path.resolve() in above:
            continue
        yield from _files_in(path, (*above, folder.resolve())) if path.is_dir() else [str(path)]


def inputs_named(names: list[str]) -> list[str]:
    """With each folder's inputs in its place, and without the answers that `tests/*` brings."""
    inputs = []
    for name in names:
        found = [name]
        if name != "-" and user_path(name).is_dir():
            found = sorted(filter(_answer_places, _files_in(user_path(name))), key=natural_order)
        if not found:
            raise JudgeError(f"{name} holds no tests; {KNOWN_LAYOUTS}")
        inputs += found
    answers = set(map(answer_to, inputs))
    return [name for name in inputs if Path(os.path.abspath(user_path(name))) not in answers]
