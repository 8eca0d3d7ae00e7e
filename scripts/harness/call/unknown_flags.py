"""Explains a flag that no command takes, where it is plain what was meant."""
from __future__ import annotations

import re
from argparse import ArgumentParser
from pathlib import Path

from ..base.terminal import shell_line
from ..base.verdict import JudgeError
from ..build.languages import language_of

COMPILER_FLAG = re.compile(r"-([DOWIULlfm].*|g(gdb)?\d?|std=.*|ansi|pedantic|static)")
TAKES_NEXT_WORD = {"-D", "-I", "-L", "-U", "-l"}


def _compiler_flags(arguments: list[str], unknown: list[str]) -> list[str]:
    flags = []
    for word, following in zip(arguments, [*arguments[1:], ""]):
        if word in unknown and word in TAKES_NEXT_WORD:
            flags.append(word + following)
        elif word in unknown and COMPILER_FLAG.fullmatch(word):
            flags.append(word)
    return flags


def _variables_for(arguments: list[str]) -> list[str]:
    """Returns those of the sources' languages, or both where a directory may hold either."""
    languages = [language_of(Path(word)) for word in arguments]
    if not any(languages):
        return ["CFLAGS", "CXXFLAGS"]
    return sorted({each.flags_variable for each in languages if each and each.flags_variable})


def refuse_if_understood(parser: ArgumentParser, arguments: list[str], unknown: list[str]) -> None:
    """Raises JudgeError for one of our flags with a single dash, and for a compiler's flag."""
    ours = re.findall(r"--[\w-]+", parser.format_usage())
    for word in unknown:
        if f"-{word.partition('=')[0]}" in ours:
            raise JudgeError(f"{word} needs two dashes: write {shell_line([f'-{word}'])}")
    flags = " ".join(_compiler_flags(arguments, unknown))
    if not flags:
        return
    variables = _variables_for(arguments)
    if not variables:
        raise JudgeError(f"{flags} is for a compiler, and only those of C and C++ take your flags")
    settings = " ".join(f"{variable}={shell_line([flags])}" for variable in variables)
    raise JudgeError(f"{flags} is for the compiler: take it out, and put {settings} before the"
                     " command")
