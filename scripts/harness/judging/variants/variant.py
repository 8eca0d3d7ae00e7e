"""Describes a build variant: its compiler flags, and how to explain a failure in it."""
from __future__ import annotations

import shlex
from dataclasses import dataclass
from pathlib import Path

from ...build.language import Language

# Groups of flags, by the language's name. A compiler that rejects a group builds without it.
FlagGroups = dict[str, tuple[str, ...]]
UNOPTIMISED = {"C": "-O0 -g1 -w -fgnu89-inline", "C++": "-O0 -g1 -w", "Pascal": "-O-"}


@dataclass(frozen=True)
class Cause:
    """A mistake that a build variant can single out."""

    name: str  # completes "it fails ..."
    explanation: str
    pattern: str = ""  # matches the crash report of this mistake alone


@dataclass(frozen=True)
class BuildVariant:
    name: str  # completes "it fails ..."
    explanation: str  # true whatever the cause
    flags: FlagGroups
    unsupported_note: str = ""  # shown if the compiler or the system cannot do this build
    source_pattern: str = ""  # the variant matters only to a source where its group 1 matches
    causes: tuple[Cause, ...] = ()
    option: str = ""  # the command-line flag that makes a failure in this build a verdict

    def base_flags(self, language: Language) -> list[str]:
        """Returns the flags that every compiler of the language accepts."""
        return UNOPTIMISED[language.name].split()

    def flag_groups(self, language: Language, source: Path) -> list[list[str]]:
        return [shlex.split(group) for group in self.flags[language.name]]
