"""Describes a build variant: its compiler flags, and how to explain a failure in it."""
from __future__ import annotations

import shlex
from dataclasses import dataclass
from pathlib import Path

from ...build.language import BuildOptions, Language
from ..result import Cause

# Groups of flags, by the language's name. A compiler that rejects a group builds without it.
FlagGroups = dict[str, tuple[str, ...]]
UNOPTIMISED = {"C": "-O0 -g1 -w -fgnu89-inline", "C++": "-O0 -g1 -w", "Pascal": "-O-"}


@dataclass(frozen=True)
class BuildVariant:
    name: str  # completes "it fails ..."
    explanation: str  # true whatever the cause
    flags: FlagGroups
    unsupported_note: str = ""  # shown if the compiler or the system cannot do this build
    source_pattern: str = ""  # the variant matters only to a source where its group 1 matches
    causes: tuple[Cause, ...] = ()
    option: str = ""  # the command-line flag that makes a failure in this build a verdict
    emulator: str = ""  # for a system that cannot run its programs
    control: BuildVariant | None = None  # the same build, with zeros in uninitialized memory
    needs_first_group: bool = True  # of its flags, to be of any use
    takes_any_source: bool = False  # so a compile error shows that the compiler lacks something
    has_overhead: bool = True  # so a run that exceeds a limit shows nothing
    has_32_bit_addresses: bool = False
    build_options: BuildOptions = BuildOptions()

    def base_flags(self, language: Language) -> list[str]:
        """Returns the flags that every compiler of the language accepts."""
        return UNOPTIMISED[language.name].split()

    def flag_groups(self, language: Language, source: Path) -> list[list[str]]:
        return [shlex.split(group) for group in self.flags[language.name]]
