"""How a judge's machine may be less friendly than this one, and builds that are so."""
from __future__ import annotations

import re
from dataclasses import dataclass, field
from pathlib import Path

from ..base.paths import JUDGE, nearby
from ..build import CompileError, build_with, compiler_takes, sanitizer_flags
from ..build.c import compile_unit
from ..build.compiler import words_in
from ..build.language import Language

# Group 1 is a `long` that is no part of `long long`, `long unsigned long` or `long double`.
LONE_LONG = (
    r"\blong(?:\s+(?:int|unsigned|signed))*\s+(?:long|double)\b|\bdouble\s+long\b|(\blong\b)"
)
# The fillers of gcc, clang and ASan, as they show in an int, a long long, a bool or an address.
JUNK_VALUES = (
    r"-16843010|-1431655766|1515870810|-72340172838076674|-6148914691236517206"
    r"|6510615555426900570|load of value (?:254|170|90),|0x(?:fefe|aaaa|5a5a){2}"
)
# The frames of libstdc++'s and libc++'s sort that count on the comparator to stop them.
INSIDE_SORT = r"__unguarded_(?:partition|linear_insert)|__insertion_sort_unguarded|__partition_with"
TO_BE_DEBUGGED = {"C": "-O0 -g1 -w -fgnu89-inline", "C++": "-O0 -g1 -w", "Pascal": "-O-"}
SANITIZERS = "-fsanitize=address,undefined -fno-sanitize-recover=all"
ASSERTIONS = "-D_GLIBCXX_ASSERTIONS -D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_FAST"


def _in_c_and_cpp(*flags: str) -> dict[str, tuple[str, ...]]:
    return {"C": flags, "C++": flags}


@dataclass(frozen=True)
class Condition:
    name: str  # as in "it fails ..."
    meaning: str
    # By language. Each string is used whole or not at all, and the first is the one that matters.
    flags: dict[str, tuple[str, ...]] = field(default_factory=dict)
    sign: str = ""  # in a sanitizer's report, it tells that this condition is the cause
    needs: str = ""  # in the source, or else the condition is left out; group 1 is the place
    support: str = ""  # a file of judge/ to link in
    if_lacking: str = ""  # the note for a compiler that cannot


CHECKED_QSORT = Condition(
    "with a qsort that checks its comparator",
    "It must give a negative number, 0 or a positive one, by one consistent order; `return x > y`"
    " does not. glibc's qsort forgives much, and that of Windows does not.",
    _in_c_and_cpp("-Wl,--wrap=qsort"), sign="qsort's comparator", needs=r"\b(qsort)\b",
    support="checked_qsort.c",
)
CHECKED_SORT = Condition(
    "inside std::sort",
    "That usually means a comparator with <= or >=. It must be false for equal items, as < is, or"
    " std::sort runs off the end of its range.",
    sign=INSIDE_SORT,
)
JUNK_MEMORY = Condition(
    "when fresh memory holds junk",
    "That usually means a local variable, or an array from malloc or new, that is read before it"
    " is set. Here it happens to be zero.",
    {**_in_c_and_cpp("-ftrivial-auto-var-init=pattern"), "Pascal": ("-gt",)}, sign=JUNK_VALUES,
)
UNDEFINED_BEHAVIOUR = Condition(
    "under the sanitizers",
    "What the program does there is undefined, and can change with the compiler.",
    {"C": (SANITIZERS,), "C++": (SANITIZERS, ASSERTIONS), "Pascal": ("-Cr -Co",)},
    if_lacking="the compiler cannot build this with sanitizers; going on without them",
)
NARROW_LONG = Condition(
    "where long has 32 bits",
    "That is so on POJ and Codeforces, and may be on Szkopuł. Write long long for 64 bits.",
    # The last flags keep a double at 64 bits, so that `long` is all that changes.
    _in_c_and_cpp("-m32", "-fsanitize=undefined -fno-sanitize-recover=all", "-msse2 -mfpmath=sse"),
    needs=LONE_LONG,
    if_lacking="{place} has a long, which is 32 bits on POJ and Codeforces; that was not tried,"
               " as this system cannot build or run 32-bit programs (on Debian: apt install"
               " g++-multilib qemu-user)",
)
# These share one build. The first whose sign is in a report is its cause, and a wrong answer
# with no report is put down to junk. NARROW_LONG needs a build of its own.
UNFRIENDLY = [CHECKED_QSORT, CHECKED_SORT, JUNK_MEMORY, UNDEFINED_BEHAVIOUR]


def place_in(source: Path, language: Language, condition: Condition) -> str:
    """`file:line` of the first thing that the condition needs, or "" if the source has none."""
    code = language.code_in(source, with_quotes=False)
    for match in re.finditer(condition.needs, code):
        if match[1]:
            line = code.count("\n", 0, match.start()) + 1
            return f"{nearby(source)}:{line}"
    return ""


def _flag_groups(language: Language, condition: Condition) -> list[list[str]]:
    groups = [flags.split() for flags in condition.flags.get(language.name, ())]
    if condition.support:
        compiler = words_in(language.tool_variable, language.tool)
        unit = compile_unit(JUDGE / condition.support, [*compiler, "-std=c99", "-O1", "-w"], "c")
        groups[0].append(str(unit.path))
    return groups


def build_under(
    conditions: list[Condition], language: Language, source: Path, way: str
) -> tuple[Path | None, list[Condition]]:
    """The program, unless the source does not compile so, and the conditions that the compiler
    lacks. It does without any flag that it does not know."""
    base = [*TO_BE_DEBUGGED[language.name].split(), *way.split()]
    own = sanitizer_flags(language)
    groups = [(each, _flag_groups(language, each)) for each in conditions]

    def attempt(flags: list[str]) -> Path | None:
        try:
            return build_with(language, source, flags).path
        except CompileError:
            return None

    wanted = [flag for _, flag_groups in groups for group in flag_groups for flag in group]
    program = attempt([*base, *wanted, *own])
    if program:
        return program, []
    known, lacking = [], []
    for condition, flag_groups in groups:
        for group in flag_groups:
            if compiler_takes(language, [*base, *group]):
                known += group
            elif group is flag_groups[0]:
                lacking.append(condition)
                break
    return (attempt([*base, *known]) if known and known != wanted else None), lacking
