"""Hints about code that works only on another judge or compiler, such as %I64d or conio.h.

A hint is only a guess from the source's text, so it is given only beside a failure that it could
explain.
"""
from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from ..base.text import decode
from ..base.verdict import Verdict
from ..build import CompileError
from ..build.languages import language_of
from ..judging.referee import Result
from ..suite.fixed import Case
from .opened_files import compiled_code, file_names_flag, names_opened_in

NO_SUCH_FILE = re.compile(r"FileNotFound|NoSuchFile|No such file|file not found", re.I)
WINDOWS_HEADER = r"\b(?:conio|windows|stdafx)\.h"
VISUAL_FUNCTION = r"\b\w*(?:scanf|printf|gets)_s\b"  # scanf_s or sprintf_s
GNU_EXTENSION = r"ext/pb_ds|\b__gcd\b|\b__lg\b"
WINDOWS_FUNCTIONS = {  # by a pattern for their names, what to do instead
    "strrev": "Reverse the string in a loop, or with std::reverse",
    "(?:i|l|ul|i64|ui64|ll)toa": "Write sprintf", "atoi64": "Write atoll",
    "abs64": "Write llabs", "strlwr|strupr": "Call tolower or toupper on each character",
    "strn?icmp|strn?cmpi": "Write strcasecmp or strncasecmp", "strn?set": "Write memset",
    "getche?|kbhit|flushall|clrscr|Sleep": "Take the call out",
}


def _has(pattern: str) -> Callable[[str], str]:
    def find(code: str) -> str:
        match = re.search(pattern, code)
        return match[0] if match else ""

    return find


def _compiler_says(pattern: str) -> Callable[[Result], bool]:
    return lambda result: result.verdict is Verdict.CE and bool(re.search(pattern, result.message))


def _is_wrong_or_crashed(result: Result) -> bool:
    return result.verdict in (Verdict.WA, Verdict.PE, Verdict.RE)


def _may_lack_a_file(result: Result) -> bool:
    errors = result.message + decode(result.stderr)
    is_silent = not result.output.strip()
    return result.verdict is not Verdict.CE and (is_silent or bool(NO_SUCH_FILE.search(errors)))


def _may_lack_a_return(result: Result) -> bool:
    has_bare_status = re.search(r"(^|failed: )exit status \d+($|\.)", result.message)
    return bool(has_bare_status) or _compiler_says("main. must return")(result)


def _may_be_wrapped(result: Result) -> bool:
    longest = max(map(len, result.output.splitlines()), default=0)
    return _is_wrong_or_crashed(result) and (longest >= 79 or b"\x1b" in result.output)


@dataclass(frozen=True)
class HintRule:
    languages: str
    find: Callable[[str], str]  # in the code; what it finds fills the hint's {}
    could_explain: Callable[[Result], bool]
    hint: str


def _windows_function_rule(names: str, remedy: str) -> HintRule:
    name = rf"\b_?(?:{names})\b"
    is_missing = rf"(?i)(undefined|undeclared|implicit).*{name}|{name}. was not declared"
    return HintRule(
        "C C++", _has(name), _compiler_says(is_missing), f"only Windows has {{}}. {remedy}"
    )


OPENS_FILES = HintRule(
    "C C++ Pascal Java Python", lambda code: file_names_flag(names_opened_in(code)),
    _may_lack_a_file, "the source opens files by name. If it needs them, add {}",
)
HINT_RULES = [
    OPENS_FILES,
    HintRule("C C++", _has(r"%[-\d]*I64[dui]"), _is_wrong_or_crashed,
             "{} works only on Windows. Write %lld, or %llu if it is unsigned"),
    HintRule("C C++", _has(r"\bfflush\s*\(\s*stdin\s*\)"), _is_wrong_or_crashed,
             "{} drops the rest of a line only on Windows. Read to the line's end instead"),
    HintRule("C C++", _has(r"\b__int64\b"), _compiler_says("__int64"),
             "__int64 is known only on Windows. Write long long"),
    HintRule("C C++", _has(WINDOWS_HEADER), _compiler_says(WINDOWS_HEADER),
             "{} is found only on Windows. Take it out, and calls such as getch() with it"),
    *(_windows_function_rule(*row) for row in WINDOWS_FUNCTIONS.items()),
    HintRule("C C++", _has(VISUAL_FUNCTION), _compiler_says(VISUAL_FUNCTION),
             "{} is Visual C++'s own. Write it without the _s, and use fgets for gets"),
    HintRule("C++", _has(r"bits\\+stdc\+\+\.h"), _compiler_says(r"bits\\+stdc"),
             "a backslash in {} works only on Windows. Write <bits/stdc++.h>"),
    HintRule("C C++", _has(r"\bvoid\s+main\b"), _may_lack_a_return,
             "void main has no exit status. Write int main, and end it with return 0"),
    HintRule("C C++", _has(r"testlib\.h"), _compiler_says(r"testlib\.h.*(No such file|not found)"),
             "{} does not come with the compiler. Put it beside the source, or in files/ there"),
    HintRule("C++", _has(GNU_EXTENSION), _compiler_says("pb_ds.*not found|__gcd|__lg"),
             "{} is part of GNU's library, which most judges have. Here it needs GNU's g++ as CXX"),
    HintRule("Pascal", _has(r"(?i)\buses\b[^;]*\bcrt\b"), _may_be_wrapped,
             "the unit crt breaks lines at 80 columns, even in a number. Take it out of `uses`"),
    HintRule("Java", _has(r"\bvoid\s+main\s*\(\s*\)|(?m:^\s*void\s+main\b)"),
             _compiler_says("no class has a method main|class, interface|preview feature"),
             "this main needs JDK 25. Write public static void main(String[] args), in class Main"),
]


def hint_rules_matching(source: Path) -> list[tuple[HintRule, str]]:
    """Returns the rules that the source's text matches, each with what it found."""
    language, code = language_of(source), compiled_code(source)
    rules = [rule for rule in HINT_RULES if language and language.name in rule.languages.split()]
    return [(rule, found) for rule in rules if (found := rule.find(code))]


def hints_for(source: Path, failure: Result, files_flag: str = "") -> list[str]:
    """Returns the hints that could explain the failure. `files_flag` is the flag that would give
    the program its files, or "" if it lacks none."""
    return [
        rule.hint.format(files_flag if rule is OPENS_FILES else found)
        for rule, found in hint_rules_matching(source)
        if rule.could_explain(failure) and (files_flag or rule is not OPENS_FILES)
    ]


def explain_compile_error(error: CompileError) -> str:
    """Returns the compiler's diagnostics, and a line for each hint."""
    hints = hints_for(error.source, Result(Case("compile", ""), Verdict.CE, error.diagnostics))
    return "\n".join([error.diagnostics, *(f"hint:   {hint}" for hint in hints)])
