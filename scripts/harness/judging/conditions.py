"""How a judge's machine may be less friendly than this one. Each condition is one second build."""
from __future__ import annotations

import shlex
from collections.abc import Sequence
from dataclasses import dataclass, field

from ..base.paths import JUDGE
from ..build.compiler import QUOTED
from ..problem.judges import OnlineJudge, describe_fact

# By language, groups of flags. A group is used whole or not at all, and the first is the main one.
Flags = dict[str, tuple[str, ...]]


@dataclass(frozen=True)
class Cause:
    name: str  # as in "it fails ..."
    meaning: str
    sign: str = ""  # in stderr, it singles out this cause


@dataclass(frozen=True)
class Condition:
    name: str  # as in "it fails ..."
    meaning: str  # it must be true whatever the cause
    flags: Flags
    always: dict[str, str] = field(default_factory=dict)  # flags that every compiler has
    causes: tuple[Cause, ...] = ()
    switch: str = ""  # the flag with which every case must pass it
    needs: str = ""  # in the source, or else it is left out; group 1 is the place
    needs_main_flags: bool = True  # or else the other groups are worth a build without them
    checks_qsort: bool = False
    with_zeros: Flags | None = None  # the same flags, but with zeros in place of junk
    fatal_warning: Cause | None = None  # its sign is in the compiler's words; group 1 is the line
    is_as_fast: bool = False  # as the plain build, so a run that is cut short has failed
    emulator: str = ""  # for a system that cannot run the program
    if_lacking: str = ""  # the note for a system that cannot make or run this build
    if_unbuilt: str = ""  # the note for a source that does not compile so


UNINITIALIZED_MEMORY = Cause(
    "with uninitialized memory",
    "It acts otherwise when that memory holds zeros. So it reads a local variable, or memory from"
    " malloc or new, that it has not set.",
)
_QSORT = Cause(
    "with a qsort that checks its comparator",
    "It must give a negative number, 0 or a positive one, by one consistent order. Neither `x > y`"
    " nor `x <= y ? -1 : 1` does. This machine's qsort may forgive what a judge's does not.",
    sign="qsort's comparator",
)
_SORT = Cause(
    "with a std::sort that checks its comparator",
    "It must be false for equal items, as < is. A comparator with <= or >= lets std::sort run off"
    " the end of its range.",
    sign="std::sort's comparator|irreflexive requirements",
)
_UNDEFINED = Cause(
    "under the sanitizers",
    "What the program does there is undefined, and can change with the compiler.",
    # UBSan's words, ASan's, or an assertion in a header of the C++ library
    sign=r": runtime error: |ERROR: AddressSanitizer: (?!ABRT|ILL|stack-over)|/c\+\+/.*ssertion",
)
_PASCALS_CHECKS = Cause(
    "with range and overflow checks",
    "Without them a number wraps around, and an index reaches other memory. If the wrapping is"
    " meant, as in a hash, put {$Q-}{$R-} before it.",
    sign="Runtime error (201|215)|ERangeError|EIntOverflow",
)

_UNOPTIMISED = {"C": "-O0 -g1 -w -fgnu89-inline", "C++": "-O0 -g1 -w", "Pascal": "-O-"}
_SANITIZERS = "-fsanitize=address,undefined -fno-sanitize-recover=all"
_ASSERTIONS = "-D_GLIBCXX_ASSERTIONS -D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_FAST"
_NO_SANITIZERS = "the compiler cannot build this with sanitizers; going on without them"
# Group 1 is a `long` that is no part of `long long`, `long unsigned long` or `long double`.
_LONE_LONG = (
    rf"{QUOTED}|\blong(?:\s+(?:int|unsigned|signed))*\s+(?:long|double)\b|\bdouble\s+long\b"
    r"|(\blong\b)"
)
# The last flags keep a double at 64 bits, so that no rounding changes.
_32_BITS = "-m32", "-fsanitize=undefined -fno-sanitize-recover=all", "-msse2 -mfpmath=sse"


def _checks(fill: str, pascals_fill: str) -> Flags:
    locals_filled = f"-ftrivial-auto-var-init={fill}"
    checked_sort = shlex.quote(f"-I{JUDGE / 'checked'}")
    return {
        "C": (_SANITIZERS, locals_filled),
        "C++": (_SANITIZERS, f"{_ASSERTIONS} {checked_sort}", locals_filled),
        "Pascal": ("-Cr -Co", pascals_fill),
    }


CHECKED = Condition(
    "in the second build",
    "That build is unoptimised and far slower, checks what the program does, and fills fresh"
    " memory with junk. The run does not show which of these matters.",
    _checks("pattern", "-gt"), _UNOPTIMISED, (_QSORT, _SORT, _UNDEFINED, _PASCALS_CHECKS),
    switch="--sanitize", needs_main_flags=False, checks_qsort=True,
    with_zeros=_checks("zero", "-gtttt"), if_lacking=_NO_SANITIZERS, if_unbuilt=_NO_SANITIZERS,
)


def narrow(judges: Sequence[OnlineJudge]) -> Condition:
    where = describe_fact(judges, "long_bits", {
        "32": "a long has 32 bits on {}", "32 or 64": "a long may have 32 bits on {}",
        "": "we do not know how many bits a long has on {}",
    })
    needs = _LONE_LONG if where else "(?!)"  # which nothing matches
    where = where and f"{where[0].upper()}{where[1:]}."
    overflow = Cause(
        "where long has 32 bits", f"{where} Write long long for 64 bits.",
        sign=r"runtime error: .* type '(long|long int|long unsigned int|unsigned long)'",
    )
    return Condition(
        "in a 32-bit build",
        "There long, size_t and pointers all have 32 bits, and the run does not show which of them"
        f" matters. {where}",
        {"C": _32_BITS, "C++": _32_BITS}, _UNOPTIMISED, (overflow,), switch="--32-bit",
        needs=needs, emulator="qemu-i386",
        if_lacking="{place} has a long, but no 32-bit build was tried, as this system cannot build"
                   f" or run one (on Debian: apt install g++-multilib qemu-user). {where}",
    )
