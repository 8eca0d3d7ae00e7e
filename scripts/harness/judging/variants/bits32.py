"""The 32-bit build, which finds a `long` that is used for 64-bit values."""
from __future__ import annotations

from collections.abc import Sequence

from ...build.compiler import QUOTED
from ...problem.judges import OnlineJudge, describe_fact
from .variant import BuildVariant, Cause

# Group 1 is a `long` that is no part of `long long`, `long unsigned long` or `long double`.
_LONE_LONG = (
    rf"{QUOTED}|\blong(?:\s+(?:int|unsigned|signed))*\s+(?:long|double)\b|\bdouble\s+long\b"
    r"|(\blong\b)"
)
_MATCHES_NOTHING = "(?!)"
# The last flags keep a double at 64 bits, so that no rounding changes.
_FLAGS = "-m32", "-fsanitize=undefined -fno-sanitize-recover=all", "-msse2 -mfpmath=sse"


class Variant32Bit(BuildVariant):
    emulator = "qemu-i386"  # for a system that cannot run 32-bit programs


def variant_32_bit(judges: Sequence[OnlineJudge]) -> Variant32Bit:
    facts = describe_fact(judges, "long_bits", {
        "32": "a long has 32 bits on {}", "32 or 64": "a long may have 32 bits on {}",
        "": "we do not know how many bits a long has on {}",
    })
    sentence = facts and f"{facts[0].upper()}{facts[1:]}."
    overflow = Cause(
        "where long has 32 bits", f"{sentence} Write long long for 64 bits.",
        pattern=r"runtime error: .* type '(long|long int|long unsigned int|unsigned long)'",
    )
    return Variant32Bit(
        "in a 32-bit build",
        "There long, size_t and pointers all have 32 bits, and the run does not show which of them"
        f" matters. {sentence}",
        {"C": _FLAGS, "C++": _FLAGS},
        unsupported_note="{place} has a long, but no 32-bit build was tried, as this system cannot"
        f" build or run one (on Debian: apt install g++-multilib qemu-user). {sentence}",
        source_pattern=_LONE_LONG if facts else _MATCHES_NOTHING, causes=(overflow,),
        option="--32-bit",
    )
