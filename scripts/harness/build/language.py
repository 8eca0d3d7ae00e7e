"""What the harness needs to know of a language."""
from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from .compiler import Program


@dataclass(frozen=True)
class Allowance:
    """For a runtime's start and its slower code, as judges give."""

    time_factor: int
    extra_seconds: float
    extra_mb: int


@dataclass(frozen=True)
class Language:
    name: str
    suffixes: tuple[str, ...]
    build: Callable[[list[str], Path, bool], Program]
    tool: str
    flags: tuple[str, ...]
    tool_variable: str = ""
    flags_variable: str = ""
    older_standards: tuple[str, ...] = ()  # tried if the default fails
    checks: tuple[str, ...] = ()  # the flags of a build that stops at undefined behaviour
    allowance: Allowance | None = None
    heap_flag: str = ""  # for the runtime, followed by the memory limit in KB
