"""Hints about code that works only on another judge or compiler, such as %I64d or conio.h.

A hint is only a guess from the source's text, so it is given only beside a failure that it could
explain.
"""
from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

from ..base.text import encode, name_list, printable
from ..base.verdict import REJECTIONS, WRONG_OR_CRASHED
from ..build import CompileError
from ..build.languages import language_of, may_be_part_of
from ..build.readable import entries_of
from ..judging.result import Result
from ..launcher.helper import Helper, Role
from .opened_files import advice_to_give, compiled_code, names_opened_in

NO_SUCH_FILE = re.compile(rb"File ?Not ?Found|No ?Such ?File|Runtime error 2 at", re.I)
LACKS_DEFINITION = re.compile(r"(?i)undefined (reference|symbol)|cannot find symbol|does not exist")
PARTS_NAMED = 3
FULL_LINE_OR_ESCAPE = re.compile(rb"^.{79}|\x1b", re.M)
ONLY_IN_CPP = r"#\s*include\s*<(?:\w+|bits/stdc\+\+\.h)>|\busing namespace\b|\bstd::\w+"
WINDOWS_HEADER = r"\b(?:conio|windows|stdafx)\.h"
VISUAL_FUNCTION = r"\b\w*(?:scanf|printf|gets)_s\b"  # scanf_s or sprintf_s
GNU_EXTENSION = r"ext/pb_ds|\b__gcd\b|\b__lg\b"
PYTHON_2_NAME = r"\b(?:raw_input|xrange|long)\b(?=\s*[(,)\n])"
PRINT_STATEMENT = r"""(?m)(?:^|[:;])[ \t]*print[ \t]*(?:["']|[ \t][\w\[-])"""
WINDOWS_FUNCTIONS = {  # by a pattern for their names, what to do instead
    "strrev": "Reverse the string in a loop, or with std::reverse",
    "(?:i|l|ul|i64|ui64|ll)toa": "Write sprintf", "atoi64": "Write atoll",
    "abs64": "Write llabs", "strlwr|strupr": "Call tolower or toupper on each character",
    "strn?icmp|strn?cmpi": "Write strcasecmp or strncasecmp", "strn?set": "Write memset",
    "getche?|kbhit|flushall|clrscr|Sleep": "Take the call out",
}


@dataclass(frozen=True)
class Symptoms:
    """What was seen of a program that failed to compile, or that ran."""

    diagnostics: str = ""
    has_run: bool = True
    lacks_main: bool = False
    is_wrong_or_crashed: bool = False
    output: bytes = b""
    stderr: bytes = b""
    code: int = 0

    @classmethod
    def of(cls, result: Result) -> Symptoms:
        return cls(
            is_wrong_or_crashed=result.verdict in WRONG_OR_CRASHED, output=result.output,
            stderr=result.stderr, code=result.code,
        )


def _has(pattern: str) -> Callable[[str], str]:
    """Returns a function that gives the pattern's first match in some code, or ""."""
    return lambda code: next((match[0] for match in re.finditer(pattern, code)), "")


def _advice_on_files(code: str) -> str:
    names = names_opened_in(code)
    if not names:
        return ""
    return advice_to_give(names)


def _compiler_says(pattern: str) -> Callable[[Symptoms], bool]:
    return lambda symptoms: bool(re.search(pattern, symptoms.diagnostics))


def _is_wrong_or_crashed(symptoms: Symptoms) -> bool:
    return symptoms.is_wrong_or_crashed


def _lacks_a_python_2_name(symptoms: Symptoms) -> bool:
    return bool(re.search(rb"NameError: name '(raw_input|xrange|long)'", symptoms.stderr))


def _may_lack_a_file(symptoms: Symptoms) -> bool:
    if NO_SUCH_FILE.search(symptoms.stderr):
        return True
    return symptoms.has_run and not symptoms.output.strip()


def _may_lack_a_return(symptoms: Symptoms) -> bool:
    return symptoms.code > 0 or _compiler_says("main. must return")(symptoms)


def _may_need_a_newer_java(symptoms: Symptoms) -> bool:
    return symptoms.lacks_main or _compiler_says("class, interface|preview feature")(symptoms)


def _may_be_wrapped(symptoms: Symptoms) -> bool:
    return symptoms.is_wrong_or_crashed and bool(FULL_LINE_OR_ESCAPE.search(symptoms.output))


@dataclass(frozen=True)
class HintRule:
    languages: str
    find: Callable[[str], str]  # in the code; what it finds fills the hint's {}
    could_explain: Callable[[Symptoms], bool]
    hint: str


def _windows_function_rule(names: str, remedy: str) -> HintRule:
    name = rf"\b_?(?:{names})\b"
    is_missing = rf"(?i)(undefined|undeclared|implicit).*{name}|{name}. was not declared"
    return HintRule(
        "C C++", _has(name), _compiler_says(is_missing), f"only Windows has {{}}. {remedy}"
    )


OPENS_FILES = HintRule(
    "C C++ Pascal Java Python", _advice_on_files, _may_lack_a_file,
    "the source opens files by name. {}",
)
HINT_RULES = [
    OPENS_FILES,
    HintRule("C", _has(ONLY_IN_CPP), lambda symptoms: not symptoms.has_run,
             "{} is C++, and a .c file is built as C. Name the file {stem}.cpp"),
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
    HintRule("Java", _has(r"\bvoid\s+main\s*\(\s*\)|(?m:^[ \t]*void\s+main\b)"),
             _may_need_a_newer_java,
             "this main needs JDK 25. Write public static void main(String[] args), in class Main"),
    HintRule("Python", _has(PYTHON_2_NAME), _lacks_a_python_2_name,
             "{} is Python 2, and this is Python 3. Write input for raw_input, range for xrange"
             " and int for long"),
    HintRule("Python", _has(PRINT_STATEMENT), _compiler_says("SyntaxError"),
             "print without brackets is Python 2, and this is Python 3. Write print(...)"),
]


@dataclass(frozen=True)
class Hint:
    rule: HintRule
    found: str  # in the code
    stem: str = ""  # of the source's name
    helper: Helper | None = None  # whose code that is, if it is not the solution's

    @property
    def text(self) -> str:
        text = self.rule.hint.format(self.found, stem=printable(self.stem))
        if not self.helper:
            return text
        if self.rule is OPENS_FILES and self.helper.role is Role.GENERATOR:  # no flag gives it any
            text = "the source opens files by name, but it starts in an empty folder"
        return f"for {self.helper.name}: {text}"


def hint_rules_matching(source: Path) -> list[Hint]:
    """Returns a hint for each rule that the source's text matches, whatever the symptoms."""
    language = language_of(source)
    if not language:
        return []
    code = compiled_code(source)
    rules = [rule for rule in HINT_RULES if language.name in rule.languages.split()]
    hints = [Hint(rule, rule.find(code), source.stem) for rule in rules]
    return [hint for hint in hints if hint.found]


def hints_for(source: Path, symptoms: Symptoms) -> list[Hint]:
    return [hint for hint in hint_rules_matching(source) if hint.rule.could_explain(symptoms)]


def hints_for_helper(helper: Helper, symptoms: Symptoms, file_names: tuple[str, str]) -> list[Hint]:
    """Leaves out the hint to give the file names that have been given."""
    hints, given = hints_for(helper.source, symptoms), advice_to_give(file_names)
    return [replace(hint, helper=helper) for hint in hints if hint.found != given]


def helper_hints(helpers: list[Helper], failure: Result, file_names: tuple[str, str]) -> list[Hint]:
    """Returns the hints for a helper that failed, or whose output may be what is wrong."""
    case, hints = failure.case, []
    if case.failed_helper:
        helper, code = case.failed_helper
        return hints_for_helper(helper, Symptoms(is_wrong_or_crashed=True, code=code), file_names)
    if failure.verdict not in REJECTIONS:
        return []
    outputs = {Role.BRUTE: case.answer_bytes, Role.GENERATOR: encode(case.text)}
    for helper in helpers:
        if helper.role in outputs:
            symptoms = Symptoms(is_wrong_or_crashed=True, output=outputs[helper.role])
            hints += hints_for_helper(helper, symptoms, file_names)
    return hints


def _parts_beside(error: CompileError) -> list[str]:
    """Returns the sources with no main beside one that lacks a definition."""
    language = language_of(error.source)
    if not (language and language.main_pattern and LACKS_DEFINITION.search(error.diagnostics)):
        return []
    others = [path for path in sorted(entries_of(error.source.parent)) if path != error.source]
    alike = [path for path in others if may_be_part_of(error.source, path)]
    return [printable(path.name) for path in alike if language.lacks_main(path)]


def explain_compile_error(error: CompileError, refusal: str = "", has_parts: bool = False) -> str:
    """Returns the diagnostics, and a line for each hint, of which `refusal` is the sandbox's."""
    symptoms = Symptoms(error.diagnostics, has_run=False, lacks_main=error.lacks_main)
    hints = [hint.text for hint in hints_for(error.source, symptoms)]
    parts = _parts_beside(error)
    if parts and not has_parts:
        hints.append("a source is built alone, as on a judge, and so without"
                     f" {name_list(parts, PARTS_NAMED)}. Put all its code in one file")
    if refusal:
        hints.append(refusal)
    return "\n".join([error.diagnostics, *(f"hint:   {hint}" for hint in hints)])
