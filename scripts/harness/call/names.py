"""The arguments of `test` or `stress` by their use, and the error for a call that is ambiguous."""
from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from ..base.paths import absolute, command_name, user_path
from ..base.terminal import shell_line
from ..base.verdict import JudgeError
from ..launcher.helper import Role


@dataclass(frozen=True)
class Names:
    """Each is as it was typed."""

    problems: list[str] = field(default_factory=list)
    sources: list[str] = field(default_factory=list)
    helpers: Mapping[Role, str] = field(default_factory=dict)
    inputs: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Flags:
    """What the flags of a call have settled already."""

    names: Names = Names()
    answers: Path | str | None = None
    is_table: bool = False
    as_typed: Sequence[str] = ()


def input_flag(names: list[str]) -> list[str]:
    if not names:
        return []
    return ["--input", *names]


def source_flags(names: list[str]) -> list[str]:
    return [f"--source={name}" for name in names]


def path_of(name: str) -> Path:
    return absolute(user_path(name))


def ambiguous(cause: str, readings: dict[str, list[str]]) -> JudgeError:
    """Returns an error that gives the arguments of `test` for each thing that may be meant."""
    lines = [
        f"{condition}: {shell_line([command_name(), 'test', *arguments])}"
        for condition, arguments in readings.items()
    ]
    return JudgeError(cause, advice=lines)
