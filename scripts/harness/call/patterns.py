"""Writes many paths as a shell's pattern, so that a suggested command stays short."""
from __future__ import annotations

import glob
from collections.abc import Sequence
from pathlib import Path

from ..base.terminal import shell_line

MOST_SPELT_OUT = 4


def _pattern_for(names: Sequence[str]) -> str:
    """Returns a pattern for one step of the paths, with their common stem or extension."""
    if len(set(names)) == 1:
        return names[0]
    stems, extensions = {Path(name).stem for name in names}, {Path(name).suffix for name in names}
    if len(extensions) == 1:
        return f"*{extensions.pop()}"
    if len(stems) == 1:
        return f"{stems.pop()}.*"
    return "*"


def _patterns_for(paths: list[str]) -> list[str]:
    """Returns the patterns to try. The last matches only directories."""
    steps = [path.split("/") for path in paths]
    if len(set(map(len, steps))) > 1:
        return []
    pattern = "/".join(map(_pattern_for, zip(*steps)))
    return [pattern, f"{pattern}/"]


def shell_words(paths: list[str]) -> str:
    """Returns the paths for a shell. Many become a pattern, if it matches them and nothing else."""
    if len(paths) > MOST_SPELT_OUT:
        for pattern in _patterns_for(paths):
            pieces = pattern.split("*")
            found = glob.glob("*".join(glob.escape(piece) for piece in pieces))
            is_safe = not any(path.startswith("-") for path in found)
            if is_safe and set(map(Path, found)) == set(map(Path, paths)):
                return "*".join(shell_line([piece]) if piece else "" for piece in pieces)
    return shell_line(paths)
