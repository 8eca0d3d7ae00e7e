"""The languages that a solution may be written in. A new one is a file and a name here."""
from __future__ import annotations

from pathlib import Path

from .c import C
from .cpp import CPP
from .java import JAVA
from .language import Language
from .pascal import PASCAL
from .python import PYTHON

LANGUAGES = [C, CPP, PASCAL, JAVA, PYTHON]
_BY_SUFFIX = {suffix: language for language in LANGUAGES for suffix in language.suffixes}


def language_of(source: Path) -> Language | None:
    """Finds the language by the extension. Letter case counts only to tell .c from .C."""
    for suffix in source.suffix, source.suffix.lower():
        if suffix in _BY_SUFFIX:
            return _BY_SUFFIX[suffix]
    return None


def may_be_part_of(solution: Path, other: Path) -> bool:
    """Tells whether their languages let the two sources be built into one program."""
    languages = language_of(solution), language_of(other)
    return languages[0] is languages[1] or languages == (CPP, C)
