"""The sandbox of a solution in a table, whose build too may read only what is listed."""
from __future__ import annotations

import os
import sys
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from pathlib import Path

from ..base.paths import real, real_but_last
from ..build.compiler import Program, Readable
from ..build.includes import headers_reached, is_header
from ..build.readable import directories_in, installation_of
from ..build.toolchain import Toolchain, toolchain_of
from .rules import Hidden
from .sandbox import Sandbox


class TableSandbox(Sandbox):
    """`own` is the real path of the student's file or folder, and `shared` are the class's shared
    headers."""

    is_for_table = True

    def __init__(
        self, source: Path, hidden: Hidden, abi: int, own: Path, parts: Sequence[Path],
        shared: Sequence[Path],
    ) -> None:
        super().__init__(source, replace(hidden, own=frozenset([own])), abi)
        self._own = own
        self._parts = parts
        self._shared = shared
        self.shows_directory = os.path.isdir(own)

    @cached_property
    def _toolchain(self) -> Toolchain:
        if not self._language:
            return Toolchain()
        return toolchain_of(self._language, self)

    def lets_build_read(self, path: Path) -> bool:
        return real(path).is_relative_to(self._own) and not self.hides(path)

    def _may_include(self, path: Path) -> bool:
        """Goes by a link's target, so that no link can pass another file off as a header."""
        if self.lets_build_read(path):
            return True
        return is_header(real(path)) and not self._hidden.covers_by_any_name(real(path))

    def trusts(self, path: Path) -> bool:
        """The user has chosen the harness's own Python, the compiler and what is on their paths."""
        place = real_but_last(path)  # a link there is the user's too
        if place.is_relative_to(self._own) or self._hidden.covers(place):
            return False
        if place.parent in map(real, directories_in("PATH") + directories_in("LD_LIBRARY_PATH")):
            return True
        chosen = [*installation_of(sys.executable), *self._toolchain.files]
        return path == Path(sys.executable) or not set(map(real, chosen)).isdisjoint(place.parents)

    def _readable_in_build(self) -> Readable:
        toolchain = self._toolchain
        shared = [path for path in self._shared if self._may_include(path)]
        starts = [self._source, *self._parts, *shared, *toolchain.forced_headers]
        headers = shared + headers_reached(starts, toolchain.include_path, self._may_include)
        return Readable([self._source, self._own, *headers, *toolchain.files], toolchain.listings)

    def _readable_in_run(self, program: Program) -> Readable:
        readable = super()._readable_in_run(program)
        return replace(readable, files=[self._own, *readable.files])
