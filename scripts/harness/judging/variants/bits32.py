"""The 32-bit build, which finds a `long` that is used for 64-bit values."""
from __future__ import annotations

from collections.abc import Sequence

from ...build.compiler import QUOTED
from ...problem.judges import OnlineJudge, by_fact, describe_fact
from ..result import Cause
from .variant import BuildVariant

# Group 1 is a `long` that is no part of `long long`, `long unsigned long` or `long double`.
_LONE_LONG = (
    rf"{QUOTED}|\blong(?:\s+(?:int|unsigned|signed))*\s+(?:long|double)\b|\bdouble\s+long\b"
    r"|(\blong\b)"
)
EMULATOR = "qemu-i386"
_MATCHES_NOTHING = "(?!)"
# The last flags keep a double at 64 bits, so that no rounding changes.
_FLAGS = "-m32", "-fsanitize=undefined -fno-sanitize-recover=all", "-msse2 -mfpmath=sse"
_LONG_BITS = {
    "32": "a long has 32 bits on {}", "32 or 64": "a long may have 32 bits on {}",
    "": "we do not know how many bits a long has on {}",
}


def variant_32_bit(judges: Sequence[OnlineJudge]) -> BuildVariant:
    at_risk = by_fact(judges, "long_bits", _LONG_BITS)
    sentence, source_pattern = "", _MATCHES_NOTHING
    if at_risk:
        facts = describe_fact(at_risk, _LONG_BITS)
        sentence, source_pattern = f"{facts[0].upper()}{facts[1:]}.", _LONE_LONG
    overflow = Cause(
        "where long has 32 bits", f"{sentence} Write long long for 64 bits.",
        pattern=r"runtime error: .* type '(long|long int|long unsigned int|unsigned long)'",
    )
    return BuildVariant(
        "in a 32-bit build",
        "There long, size_t and pointers all have 32 bits, and the run does not show which of them"
        f" matters. {sentence}",
        {"C": _FLAGS, "C++": _FLAGS},
        unsupported_note="no 32-bit build was tried, which could find a long that overflows, as"
        " this system cannot build or run one (on Debian: apt install g++-multilib qemu-user)."
        f" {sentence}".rstrip(),
        source_pattern=source_pattern, causes=(overflow,), option="--32-bit", emulator=EMULATOR,
        has_32_bit_addresses=True,
    )
