"""The build with sanitizers, checked sorting, and a pattern in uninitialized memory."""
from __future__ import annotations

import shlex
from dataclasses import replace
from pathlib import Path

from ...base.paths import JUDGE
from ...build import support_object
from ...build.language import Language
from ..result import Cause
from .variant import BuildVariant, FlagGroups

UNINITIALIZED_MEMORY = Cause(
    "when uninitialized memory is not zero",
    "It behaves differently when that memory holds zeros. So it reads a local variable, or memory"
    " from malloc or new, that it has not set.",
)
_QSORT = Cause(
    "with a qsort that checks its comparator",
    "A comparator must give a negative number, 0 or a positive one, by one consistent order."
    " Neither `x > y` nor `x <= y ? -1 : 1` does. This machine's qsort may forgive what a judge's"
    " does not.",
    pattern="qsort's comparator",
)
_SORT = Cause(
    "with a sort that checks its comparator",
    "A comparator must be false for equal items, as < is. One with <= or >= lets the sort run off"
    " the end of its range.",
    pattern="std::sort's comparator|irreflexive requirements",
)
_UNDEFINED_BEHAVIOUR = Cause(
    "with sanitizers",
    "What the program does there is undefined, and can change with the compiler.",
    # UBSan's report, ASan's, or an assertion in a header of the C++ library
    pattern=r": runtime error: |ERROR: AddressSanitizer: (?!ABRT|ILL|stack-over)"
            r"|/c\+\+/.*ssertion",
)
_PASCAL_CHECKS = Cause(
    "with range and overflow checks",
    "Without them a number wraps around, and an index reaches other memory. If the wrapping is"
    " meant, as in a hash, put {$Q-}{$R-} before it.",
    pattern="Runtime error (201|215)|ERangeError|EIntOverflow",
)


def _flags(fill: str, pascal_fill: str) -> FlagGroups:
    """Returns the variant's flags, with these fills for uninitialized local variables."""
    sanitizers = "-fsanitize=address,undefined -fno-sanitize-recover=all"
    assertions = "-D_GLIBCXX_ASSERTIONS -D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_FAST"
    checked_sort = shlex.quote(f"-I{JUDGE / 'checked'}")
    fill_locals = f"-ftrivial-auto-var-init={fill}"
    return {
        "C": (sanitizers, fill_locals),
        "C++": (sanitizers, f"{assertions} {checked_sort}", fill_locals),
        "Pascal": ("-Cr -Co", pascal_fill),
    }


class SanitizerVariant(BuildVariant):
    def flag_groups(self, language: Language, source: Path) -> list[list[str]]:
        """Adds a qsort that checks its comparator, if the source may call qsort."""
        groups = super().flag_groups(language, source)
        if language.name in ("C", "C++") and "qsort" in language.code_in(source):
            checked_qsort = support_object(language, JUDGE / "checked" / "qsort.c")
            groups.append(["-Wl,--wrap=qsort", str(checked_qsort)])
        return groups


_WITH_ZEROS = SanitizerVariant(
    "in the build with sanitizers",
    "That build is unoptimised and far slower, checks what the program does, and fills"
    " uninitialized memory with a pattern. The run does not show which of these matters.",
    _flags("zero", "-gtttt"),
    unsupported_note="the compiler cannot build this with sanitizers; going on without them",
    causes=(_QSORT, _SORT, _UNDEFINED_BEHAVIOUR, _PASCAL_CHECKS), option="--sanitize",
    needs_first_group=False,  # without ASan, sorting and uninitialized variables are still checked
    takes_any_source=True,
)
SANITIZERS = replace(_WITH_ZEROS, flags=_flags("pattern", "-gt"), control=_WITH_ZEROS)
