"""Chooses the rules of the sandbox, which judge/sandbox.h enforces.

A run may read only what is listed: SYSTEM_PATHS, and its language's part. A compiler must find a
header wherever the user keeps it, so it may read all but what is hidden.
"""
from __future__ import annotations

import os
import subprocess
import threading
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cache, cached_property
from pathlib import Path

from ..base.limits import GENEROUS, Limits
from ..base.paths import JUDGE, real
from ..base.text import decode
from ..build import build_tool, executable
from ..build.compiler import COMPILE_SECONDS, CompileError, Program, Readable
from ..build.diagnostics import errors_first
from ..build.languages import language_of
from ..build.readable import entries_of, installation_of
from .crash_report import symbolizer
from .launchers import Launchers, Limit, Ruleset

NEWEST_ABI = 9  # of Landlock, as far as sandbox.h knows it
SYSTEM_PATHS = [Path(name) for name in """
    /bin /sbin /lib /lib32 /lib64 /libx32 /etc /proc /sys /dev/random /dev/urandom /dev/zero
    /usr/bin /usr/sbin /usr/lib /usr/lib32 /usr/lib64 /usr/libx32 /usr/libexec /usr/share
    /usr/local/bin /usr/local/lib /usr/local/lib64 /usr/local/libexec /usr/local/share
    /nix/store /gnu/store /home/linuxbrew/.linuxbrew
""".split()]
ALWAYS_WRITABLE = "w/dev/null"
CHECK_LIMITS = replace(GENEROUS, wall=COMPILE_SECONDS, processes=Limits.processes)


def _confine_program() -> Path:
    return build_tool(JUDGE / "confine.c")


@cache
def landlock_abi() -> int:
    """Returns 0 if the system has no Landlock."""
    return min(int(subprocess.check_output([_confine_program()])), NEWEST_ABI)


@cache
def _directories_above(paths: frozenset[Path]) -> set[Path]:
    return {above for directory in {path.parent for path in paths} for above in _upward(directory)}


def _upward(path: Path) -> list[Path]:
    return [path, *path.parents]


class Sandbox:
    """The sandbox of one source. `hidden` are the tests, and `students` are every student's file or
    folder, of which only `own` is not hidden. All those are real paths."""

    def __init__(
        self, source: Path, hidden: frozenset[Path], students: frozenset[Path] = frozenset(),
        own: Path | None = None,
    ) -> None:
        self._source = source
        self._hidden = hidden
        self._students = students
        self._own = {real(source), own or real(source)}
        self._rulesets: dict[tuple[Path, str], Ruleset] = {}
        self._lock = threading.Lock()

    def _is_listed_as_hidden(self, path: Path) -> bool:
        return path not in self._own and (path in self._hidden or path in self._students)

    def hides(self, path: Path) -> bool:
        return self._hides_real(real(path))

    def _hides_real(self, path: Path) -> bool:
        """The nearest directory that is the source's own, or is hidden, decides."""
        for each in _upward(path):
            if each in self._own:
                return False
            if self._is_listed_as_hidden(each):
                return True
        return False

    def _rules_to_read(self, path: Path) -> Iterator[str]:
        """A rule covers all below its path, so a directory with something hidden in it is allowed
        entry by entry. A link needs no rule, as it is its target that counts."""
        above_hidden = _directories_above(self._hidden), _directories_above(self._students)
        if not any(path in directories for directories in above_hidden):
            yield f"r{path}"
            return
        yield f"l{path}"
        entries = entries_of(path)
        if not entries:  # as /home may not be listed, though the way through it is known
            entries = [each for each in set().union(*above_hidden) if each.parent == path != each]
        for entry in entries:
            if not (self._is_listed_as_hidden(entry) or os.path.islink(entry)):
                yield from self._rules_to_read(entry)

    def _rules_for(self, paths: Iterable[Path]) -> list[str]:
        allowed = {real(path) for path in set(paths) if os.path.exists(path)}
        rules = [ALWAYS_WRITABLE]
        for path in allowed:
            is_covered = not allowed.isdisjoint(path.parents) and path not in self._own
            if not (is_covered or self._hides_real(path)):
                rules += self._rules_to_read(path)
        return rules

    def _ruleset(self, readable: Readable) -> Ruleset:
        rules = self._rules_for([*SYSTEM_PATHS, *readable.files])
        return Ruleset(landlock_abi(), rules + [f"l{path}" for path in readable.listings])

    def _readable_for(self, program: Program) -> Readable:
        language = language_of(self._source)
        if language:
            readable = language.readable(program, self)
        else:
            readable = executable.readable_for(program, self)
        files = list(readable.files)
        if program.argv[0] != str(program.path):  # such as an emulator
            files += installation_of(program.argv[0])
        line_finder = symbolizer()
        if line_finder:
            files += installation_of(line_finder)
        return replace(readable, files=files)

    def ruleset_for(self, program: Program) -> Ruleset:
        """The program is any build of the source."""
        key = program.path, program.argv[0]
        with self._lock:  # or each core would work out the same rules
            if key not in self._rulesets:
                self._rulesets[key] = self._ruleset(self._readable_for(program))
            return self._rulesets[key]

    @cached_property
    def _compilers_rules(self) -> list[str]:
        return self._rules_for([Path("/"), *self._own])

    def around_compiler(self, command: list[str], writable: list[Path]) -> list[str]:
        rules = [*self._compilers_rules, *(f"w{folder}" for folder in writable)]
        return [str(_confine_program()), str(landlock_abi()), *rules, "--", *command]

    def check(self, command: list[str], readable: Readable, source: Path) -> None:
        """Runs an interpreter's check of the source. Raises CompileError if that fails."""
        with Launchers() as launchers:
            run = launchers.run(command, CHECK_LIMITS, ruleset=self._ruleset(readable))
        if run.limit is not Limit.NONE:
            raise CompileError(source, f"the syntax check exceeded the {run.limit.value} limit")
        if run.code != 0:
            raise CompileError(source, errors_first(decode(run.output + run.stderr)))
