"""The parts of a call of `test` or `stress`, and the error for one that could mean two things."""
from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from ..base.paths import command_name
from ..base.terminal import shell_line
from ..base.verdict import JudgeError

ROLES = {  # by the flag that each stands for, in the order that they are given out
    "source": "solution", "brute": "brute force", "gen": "generator", "checker": "checker",
}


@dataclass
class Call:
    """What the arguments without a flag have been found to be."""

    problems: list[str] = field(default_factory=list)
    sources: list[str] = field(default_factory=list)
    helpers: dict[str, str] = field(default_factory=dict)  # by flag
    inputs: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Flags:
    """What the flags of a call have settled already."""

    sources: Sequence[str] = ()
    helpers: Sequence[str] = ()  # the flags, such as "brute"
    has_inputs: bool = False
    answers: Path | str | None = None
    is_csv: bool = False
    as_typed: Sequence[str] = ()


def ambiguous(cause: str, readings: dict[str, list[str]]) -> JudgeError:
    """`readings` has the arguments of `test` for each thing that the user may have meant."""
    lines = [
        f"{condition}: {shell_line([command_name(), 'test', *arguments])}"
        for condition, arguments in readings.items()
    ]
    return JudgeError(cause, advice=lines)
