"""What `test`, `stress` and `bench` are asked to judge, and on what terms."""
from __future__ import annotations

import shlex
import sys
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from .build import build_solution
from .judging import Solution
from .problem import Problem
from .verdict import JudgeError

# The flag that overrides each field of Limits, and the unit that it is repeated in.
LIMIT_FLAGS = {
    "seconds": ("--time-limit", "s"),
    "wall": ("--wall-limit", "s"),
    "memory_kib": ("--memory-limit", "KB"),
    "output_kib": ("--output-limit", "KB"),
}


@dataclass(frozen=True)
class Submission:
    source: Path | None = None  # None is each problem's main.c
    uses_files: bool = False
    limit_overrides: dict[str, Any] = field(default_factory=dict)

    def build(self, problem: Problem) -> Solution:
        """Shows the compiler's warnings. Raises CompileError."""
        if self.uses_files and not problem.input_file:
            raise JudgeError(f"--files: the problem.ini of {problem.name} names no input_file")
        program = build_solution(problem, self.source)
        if program.warnings:
            print(program.warnings, file=sys.stderr)
        limits = replace(problem.limits, **self.limit_overrides)
        return Solution(program.path, limits, self.uses_files)

    def flags(self) -> list[str]:
        """The flags that ask for this submission again."""
        flags = ["--source", str(self.source)] if self.source else []
        if flags and flags[1].startswith("-"):
            flags[1] = f"./{flags[1]}"
        for name, value in self.limit_overrides.items():
            flag, unit = LIMIT_FLAGS[name]
            flags += [flag, f"{round(value, 6)}{unit}"]
        return flags + ["--files"] * self.uses_files


def shell_line(words: list[str]) -> str:
    """A command that can be pasted, and whose words cannot steer the terminal that shows it."""

    def quote(word: str) -> str:
        if word.isprintable():
            return shlex.quote(word)
        data = word.encode("utf-8", "surrogateescape")
        return "$'" + "".join(
            chr(byte) if 32 <= byte < 127 and byte not in b"'\\" else f"\\x{byte:02x}"
            for byte in data
        ) + "'"

    return " ".join(map(quote, words))
