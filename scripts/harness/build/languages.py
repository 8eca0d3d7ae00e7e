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
