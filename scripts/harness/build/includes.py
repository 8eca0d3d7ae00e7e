"""Finds the files that a source includes by their literal names."""
from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from ..base.paths import real_but_last
from ..base.text import read_source

HEADERS = {".h", ".hh", ".hpp", ".hxx", ".h++", ".inc", ".inl", ".ipp", ".tcc", ".tpp"}
# The x.h of #include "x.h", or the x.inc of Pascal's {$I x.inc}
LITERAL_INCLUDE = re.compile(
    r"""#[ \t]*include[ \t]*"([^"\n\0]+)"|\{\$(?i:i|include)[ \t]+'?([^{}'\n\0]+)"""
)


def is_header(path: Path) -> bool:
    return path.suffix.lower() in HEADERS


def included_by(file: Path, include_path: Sequence[Path] = ()) -> Iterator[Path]:
    """Yields each file that one of its includes may mean, beside it or on the include path."""
    with suppress(OSError):  # the compiler will say so
        for in_c, in_pascal in LITERAL_INCLUDE.findall(read_source(file)):
            for directory in file.parent, *include_path:
                path = directory / (in_c or in_pascal.strip())
                if os.path.isfile(path):
                    yield path


def headers_reached(
    sources: Sequence[Path], include_path: Sequence[Path], may_include: Callable[[Path], bool]
) -> list[Path]:
    """Returns the files that the sources include, at any depth, by way of those that they may."""
    pending = [source for source in sources if os.path.isfile(source)]
    reached: dict[Path, None] = {}
    while pending:
        for path in included_by(pending.pop(), include_path):
            place = real_but_last(path)  # a header's own includes are looked for there
            if place not in reached and may_include(place):
                reached[place] = None
                pending.append(place)
    return list(reached)
