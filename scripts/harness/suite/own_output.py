"""Finds the files that a program may have written at home, which are therefore no answers."""
from __future__ import annotations

import os
import re
from collections.abc import Iterable
from contextlib import suppress
from functools import cache
from pathlib import Path

from ..base.paths import absolute
from ..base.text import read_source
from ..build.readable import entries_of
from .answer_files import has_input_word, is_answer_by_extension
from .file_types import is_source

USUAL_OUTPUTS = {"output.txt", "out.txt"}
# The last step of a path that ends a string: "sum.out", "D:\\cp\\sum.out", ".out" or f"{task}.out"
NAME_IN_STRING = re.compile(r"""["'/\\}]([\w .-]+)(?=["'])""")


@cache
def _files_by_name(directory: Path) -> dict[str, list[Path]]:
    files: dict[str, list[Path]] = {}
    for path in entries_of(directory):
        files.setdefault(path.name.lower(), []).append(path)
    return files


def _names_spelt_in(source: Path) -> set[str]:
    """Returns its strings, and each with any that is an extension, as for TASK ".out". Comments
    count too, since a freopen is often put in one before the source is sent."""
    if not (is_source(source) and os.path.isfile(source)):
        return set()
    with suppress(OSError):
        strings = set(NAME_IN_STRING.findall(read_source(source).lower()))
        extensions = {string for string in strings if re.fullmatch(r"\.\w+", string)}
        stems = {name.rpartition(".")[0] for name in _files_by_name(source.parent)} & strings
        return strings | {stem + extension for stem in stems for extension in extensions}
    return set()


def _is_named_as_input(path: Path) -> bool:
    return has_input_word(path.name) and not is_answer_by_extension(path)


def own_outputs_of(sources: Iterable[Path]) -> frozenset[Path]:
    """Returns such files in the sources' own directories. A class stands for its entries."""
    found = set()
    for path in map(absolute, sources):
        for source in entries_of(path) or [path]:
            for name in USUAL_OUTPUTS | _names_spelt_in(source):
                found.update(_files_by_name(source.parent).get(name, []))
    return frozenset(path for path in found if not _is_named_as_input(path))
