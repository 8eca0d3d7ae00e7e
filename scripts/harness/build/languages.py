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


def language_of(source: Path) -> Language | None:
    """Finds the language by the extension. Letter case counts only to tell .c from .C."""
    suffixes = source.suffix, source.suffix.lower()
    return next((each for end in suffixes for each in LANGUAGES if end in each.suffixes), None)
