"""Tells the solutions in a student's folder from the parts that they are built with."""
from __future__ import annotations

import os
import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from ..base.paths import real
from ..build.includes import headers_reached, is_header
from ..build.languages import language_of, may_be_part_of
from ..build.python import PYTHON

# "import a.b as c, d", or "from .a import (b, c)"
IMPORT = re.compile(
    r"(?:^|[:;])[ \t]*(?:from[ \t]+([\w.]+)[ \t]+)?import\b[ \t]*(\([^()]*\)|[^;\n]*)", re.M
)
UNIT_TEST = re.compile(r"test_.*|.*_test")  # as pytest finds them; it imports the solution itself


def _modules_imported_by(file: Path) -> Iterator[tuple[str, ...]]:
    """Yields each dotted name that may be a module, split at its dots."""
    with suppress(OSError):
        for package, listed in IMPORT.findall(PYTHON.code_in(file)):
            for name in ["", *re.findall(r"(?:^|[,(])\s*([\w.]+)", listed)]:
                yield tuple(re.findall(r"\w+", f"{package}.{name}"))


def _python_parts(files: list[Path]) -> set[Path]:
    importers: dict[tuple[str, ...], set[Path]] = {}
    for file in files:
        if not UNIT_TEST.fullmatch(file.stem):
            for module in _modules_imported_by(file):
                importers.setdefault(module, set()).add(file)

    def is_imported(file: Path) -> bool:
        names = file.with_suffix("").parts
        return any(importers.get(names[start:], set()) - {file} for start in range(len(names)))

    return {file for file in files if file.name == "__init__.py" or is_imported(file)}


def _lacks_main(source: Path) -> bool:
    language = language_of(source)
    return language is not None and language.lacks_main(source)


def parts_among(files: list[Path], folder: Path) -> set[Path]:
    """Returns the sources that belong to another one there. A link that leads out is none, as the
    harness may copy a part."""
    top = real(folder)
    sources = [file for file in files if language_of(file) and os.path.isfile(file)]
    sources = [source for source in sources if real(source).is_relative_to(top)]
    parts = _python_parts([source for source in sources if language_of(source) is PYTHON])
    parts.update(filter(_lacks_main, sources))
    solutions = [source for source in sources if source not in parts]
    return {part for part in parts if any(may_be_part_of(each, part) for each in solutions)}


def parts_to_build(solution: Path, parts: set[Path]) -> tuple[Path, ...]:
    """Returns the parts in its language, but for those that an #include brings in."""
    alike = {real(part): part for part in sorted(parts) if may_be_part_of(solution, part)}
    if not alike:
        return ()
    included = headers_reached(
        [solution, *alike.values()], [], lambda path: is_header(path) or real(path) in alike
    )
    return tuple(part for path, part in alike.items() if path not in included)
