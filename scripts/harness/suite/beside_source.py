"""Finds the tests that lie with a source, for a call that names none."""
from __future__ import annotations

import os
import re
from pathlib import Path

from ..base.text import join_with_and
from ..base.verdict import JudgeError
from .pairing import File, Pairing
from .test_directory import files_of

TEST_DIRECTORIES = ["test", "tests", "samples"]


def _has_name_of(source: Path, file: File) -> bool:
    """B1.in and BInput.txt have the name of B.cpp, and Big.in has not. Nor is p10.in for p1.cpp."""
    if file.path.parent == Path(os.path.abspath(source.with_suffix(""))):
        return True
    goes_on = r"\d" if source.stem[-1].isdigit() else "(?!input)[a-z]"
    return bool(re.match(f"{re.escape(source.stem)}(?!{goes_on})", file.path.name, re.I))


def inputs_beside(source: Path, answers: Path | str | None) -> list[str]:
    """Returns the inputs' names. If some have the source's name, the others are another's."""
    if not source.exists():
        raise JudgeError(f"{source}: no such file")
    names = dict.fromkeys(["", *TEST_DIRECTORIES, source.stem])
    directories = filter(Path.is_dir, (source.parent / name for name in names))
    files = [file for directory in directories for file in files_of(directory)]
    inputs = list(Pairing(files, answers).inputs.values())
    if not inputs:
        places = join_with_and([f"{name}/" for name in list(names)[1:]])
        raise JudgeError(f"no tests lie beside {source}, nor in {places} there. Name a test"
                         " directory or a PROBLEM (with make: IN=... or P=...)")
    own = [file for file in inputs if _has_name_of(source, file)]
    return [file.name for file in own or inputs]
