"""Habits from other judges and other compilers. A habit is only a guess from the source's text, so
its hint is given only beside a failure that it could explain."""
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

# freopen, ifstream, Pascal's assign, or Java's FileReader
OPENS = r"\b(?:f?open|freopen|[io]?fstream|assign(?:file)?|File\w*|Print(?:Writer|Stream)|Paths?)\b"
# From "#ifndef ONLINE_JUDGE" or "{$ifdef LOCAL}" to the next else or endif.
NOT_COMPILED = re.compile(
    r"(?:#|\{\$)\s*if(?:ndef\s+ONLINE_JUDGE|def\s+(?!ONLINE_JUDGE)).*?(?:#|\{\$)\s*(?:else|endif)",
    re.I | re.S,
)
NAMED_TEXT = re.compile(r"""(\w+)[\s=]+["']([\w-]+)["']""")  # TASK "car" or task = 'car'
FILE_NAME = re.compile(r"""["']([\w.-]*\.(?:inp?|out?|txt|dat|ans|res))["']""", re.I)  # "CAR.INP"
OUTPUT_NAME = re.compile(r"\.(ou|ans|res)|out[^.]*\.txt", re.I)  # CAR.OUT or output.txt
NO_SUCH_FILE = re.compile(r"FileNotFound|NoSuchFile|No such file|file not found", re.I)
WINDOWS_HEADER = r"\b(?:conio|windows|stdafx)\.h"
VISUAL_FUNCTION = r"\b\w*(?:scanf|printf|gets)_s\b"  # scanf_s or sprintf_s
GNU_EXTENSION = r"ext/pb_ds|\b__gcd\b|\b__lg\b"


def names_opened_in(code: str) -> str:
    """The value for --file-names, or "" if the code opens no file by name."""
    if not re.search(OPENS, code, re.I):
        return ""
    for name, value in NAMED_TEXT.findall(code):  # so that TASK ".inp" reads as "car.inp"
        code = re.sub(rf"""\b{name}[\s+]*(["'])\.""", rf"\g<1>{value}.", code)
    names = FILE_NAME.findall(code)
    if any(name.startswith(".") for name in names):
        return "INPUT,OUTPUT"
    first_output = next((name for name in names if OUTPUT_NAME.search(name)), "")
    first_input = next((name for name in names if not OUTPUT_NAME.search(name)), "")
    return f"{first_input},{first_output}" if names else ""


def _has(pattern: str) -> Callable[[str], str]:
    def find(code: str) -> str:
        match = re.search(pattern, code)
        return match[0] if match else ""

    return find


def _compiler_says(pattern: str) -> Callable[[Result], bool]:
    return lambda result: result.verdict is Verdict.CE and bool(re.search(pattern, result.message))


def _is_misread(result: Result) -> bool:
    return result.verdict in (Verdict.WA, Verdict.PE, Verdict.RE)


def _lacked_its_file(result: Result) -> bool:
    said = result.message + decode(result.stderr)
    is_silent = not result.output.strip()
    return result.verdict is not Verdict.CE and (is_silent or bool(NO_SUCH_FILE.search(said)))


def _has_a_stray_status(result: Result) -> bool:
    return bool(re.search(r"(^|failed: )exit status \d+($|\.)", result.message))


def _is_wrapped(result: Result) -> bool:
    longest = max(map(len, result.output.splitlines()), default=0)
    return _is_misread(result) and (longest >= 79 or b"\x1b" in result.output)


@dataclass(frozen=True)
class HintRule:
    languages: str
    find: Callable[[str], str]  # in the code; what it finds fills the hint's {}
    could_explain: Callable[[Result], bool]
    hint: str


OPENS_FILES = HintRule(
    "C C++ Pascal Java Python", names_opened_in, _lacked_its_file,
    "the source opens files by name. If it needs them, add --file-names {}",
)
HINT_RULES = [
    OPENS_FILES,
    HintRule("C C++", _has(r"%[-\d]*I64[dui]"), _is_misread,
          "{} works only on Windows. Write %lld, or %llu if it is unsigned"),
    HintRule("C C++", _has(r"\b__int64\b"), _compiler_says("__int64"),
          "__int64 is known only on Windows. Write long long"),
    HintRule("C C++", _has(WINDOWS_HEADER), _compiler_says(WINDOWS_HEADER),
          "{} is found only on Windows. Take it out, and calls such as getch() with it"),
    HintRule("C C++", _has(VISUAL_FUNCTION), _compiler_says(VISUAL_FUNCTION),
          "{} is Visual C++'s own. Write it without the _s, and use fgets for gets"),
    HintRule("C++", _has(r"bits\\+stdc\+\+\.h"), _compiler_says(r"bits\\+stdc"),
          "a backslash in {} works only on Windows. Write <bits/stdc++.h>"),
    HintRule("C C++", _has(r"\bvoid\s+main\b"),
          lambda result: _compiler_says("main. must return")(result) or _has_a_stray_status(result),
          "void main has no exit status. Write int main, and end it with return 0"),
    HintRule("C C++", _has(r"testlib\.h"), _compiler_says(r"testlib\.h.*(No such file|not found)"),
             "{} is not installed with this. Put a copy beside the source, or in files/ there"),
    HintRule("C++", _has(GNU_EXTENSION), _compiler_says("pb_ds.*not found|__gcd|__lg"),
          "{} is part of GNU's library, which most judges have. Here it needs GNU's g++ as CXX"),
    HintRule("Pascal", _has(r"(?i)\buses\b[^;]*\bcrt\b"), _is_wrapped,
          "the unit crt breaks lines at 80 columns, even inside a number. Take it out of `uses`"),
    HintRule("Java", _has(r"\bvoid\s+main\s*\(\s*\)|(?m:^\s*void\s+main\b)"),
          _compiler_says("no class has a method main|class, interface|preview feature"),
          "this main needs JDK 25. Write public static void main(String[] args), in a class Main"),
]


def hint_rules_matching(source: Path) -> list[tuple[HintRule, str]]:
    """Each with what was found."""
    language = language_of(source)
    if not language:
        return []
    code = NOT_COMPILED.sub("", language.code_in(source))
    found = [(each, each.find(code)) for each in HINT_RULES if language.name in each.languages.split()]
    return [(rule, text) for rule, text in found if text]


def hints_for(source: Path, failure: Result, has_its_files: bool = False) -> list[str]:
    return [
        rule.hint.format(found) for rule, found in hint_rules_matching(source)
        if rule.could_explain(failure) and not (rule is OPENS_FILES and has_its_files)
    ]


def explain_compile_error(error: CompileError) -> str:
    """The compiler's words, and a line for each hint."""
    hints = hints_for(error.source, Result(Case("compile", ""), Verdict.CE, error.diagnostics))
    return "\n".join([error.diagnostics, *(f"hint:   {hint}" for hint in hints)])
