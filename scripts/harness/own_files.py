"""Guesses whether a source opens files by name, as school contests ask."""
from __future__ import annotations

import re
from pathlib import Path

from .build.languages import language_of
from .text import read_text

OPENS = r"\b(?:f?open|freopen|[io]?fstream|assign(?:file)?|File\w*|Print(?:Writer|Stream)|Paths?)\b"
NOT_COMPILED = (
    r"(?s)//[^\n]*|/\*.*?\*/|\(\*\s.*?\*\)"
    r"|(?:#|\{\$)\s*if(?:ndef\s+ONLINE_JUDGE|def\s+(?!ONLINE_JUDGE)).*?(?:#|\{\$)\s*(?:else|endif)"
)


def names_opened_by(source: Path) -> str:
    """The value for --file-names, or "" if it opens none."""
    code = re.sub(NOT_COMPILED, "", read_text(source), flags=re.I) if language_of(source) else ""
    if not re.search(OPENS, code, re.I):
        return ""
    for name, value in re.findall(r"""(\w+)[\s=]+["']([\w-]+)["']""", code):  # TASK ".inp"
        code = re.sub(rf"""\b{name}[\s+]*(["'])\.""", rf"\g<1>{value}.", code)
    names = re.findall(r"""["']([\w.-]*\.(?:inp?|out?|txt|dat|ans|res))["']""", code, re.I)
    outputs = [name for name in names if re.search(r"\.(ou|ans|res)|out[^.]*\.txt", name, re.I)]
    inputs = [name for name in names if name not in outputs]
    if any(name.startswith(".") for name in names):
        return "INPUT,OUTPUT"
    return f"{''.join(inputs[:1])},{''.join(outputs[:1])}" if names else ""
