"""Parses a crashed program's stderr for what happened, and at which line of the source."""
from __future__ import annotations

import os
import re
import shutil
from dataclasses import dataclass
from pathlib import Path

from ..base.paths import place_in, real
from ..base.text import decode_output, excerpt
from ..build.cache import CACHE

HEAP_FILL_BYTE = 0x5A  # a byte that makes an int or a double large and positive
_COMMON = "color=never:log_path=stderr:abort_on_error=0:halt_on_error=1"
SANITIZER_OPTIONS = {
    "ASAN_OPTIONS": f"{_COMMON}:detect_leaks=0:handle_abort=1:handle_sigill=1:print_legend=0"
                    ":allocator_may_return_null=1"
                    f":max_malloc_fill_size={2**31 - 1}:malloc_fill_byte={HEAP_FILL_BYTE}",
    "UBSAN_OPTIONS": f"{_COMMON}:print_stacktrace=1",
}
STACK_OVERFLOW = re.compile("AddressSanitizer: stack-overflow|Runtime error 202")
BAD_ACCESS = re.compile(
    f"{STACK_OVERFLOW.pattern}|AddressSanitizer: SEGV|Runtime error 216|EAccessViolation"
)
OUT_OF_MEMORY = re.compile(  # in the crash reports of C++, Java, Python and Pascal
    rb"bad_alloc|java\.lang\.OutOfMemoryError|^MemoryError|^Runtime error 203|^EOutOfMemory", re.M
)
JAVA_HEAP_IS_FULL = b"OutOfMemoryError: Java heap space"
IN_JAVAS_LIBRARY = re.compile(r"^\tat (java|jdk|sun)\..*", re.M)  # a line of a trace
# Of a very long trace in Python only the end is kept.
THREAD_DIED = re.compile(rb"^Exception in thread |^RecursionError", re.M)
PASCAL_ERRORS = {
    "2": "file not found", "3": "path not found", "5": "file access denied",
    "6": "invalid file handle", "100": "read past the end of a file", "101": "write error",
    "102": "file not assigned", "103": "file not open", "104": "file not open for input",
    "105": "file not open for output", "106": "invalid number in the input",
    "107": "invalid enumeration value", "200": "division by zero", "201": "range check error",
    "202": "stack-overflow", "204": "invalid pointer operation",
    "205": "floating-point overflow", "206": "floating-point underflow",
    "207": "invalid floating-point operation", "208": "floating-point division by zero",
    "210": "object not initialized", "211": "call of an abstract method", "214": "bus error",
    "215": "arithmetic overflow", "216": "invalid memory access", "217": "unhandled exception",
    "219": "invalid typecast", "227": "assertion failed",
}
# "AddressSanitizer: stack-buffer-overflow on ...\nWRITE of size 4 ... [32, 48) 'late'"
# Like IN_DEBUG_MODE, it stops at the next heading, or many headings would take quadratic time.
NAMED_OVERRUN = (r"AddressSanitizer: ([\w-]+) .*\n(READ|WRITE)(?s:(?!AddressSanitizer: ).)*?"
                 r"(?:variable|\)) '([^'\n]*)'")
# The last '  File "a.py", line 4, in main\n    x[9]\nIndexError: list index out of range'
PYTHON_TRACE = r'\A(?s:.*)^  File ".*\n(?:   .*\n|  \[.*\n)*(\w.*)'
# "a.c:9: main: Assertion `n > 0' failed."
FAILED_ASSERTION = r"[Aa]ssertion [`']?(.{0,400}?)'? failed"
# "terminate called after throwing an instance of 'std::out_of_range'"
UNCAUGHT_IN_CPP = r"terminate called after throwing an instance of '(.*)'"
# "ERROR: AddressSanitizer: ...\nSUMMARY: AddressSanitizer: heap-use-after-free a.c:7 in main"
ASAN_SUMMARY = r"AddressSanitizer(?s:.*)SUMMARY: AddressSanitizer: ([\w-]+)"
# "An unhandled exception occurred at $004010D3:\nERangeError: Range check error"
UNCAUGHT_IN_PASCAL = r"An unhandled exception occurred at .*\n(.*)"
# 'Exception in thread "main" java.lang.StackOverflowError'
UNCAUGHT_IN_JAVA = r'^Exception in thread ".*?" (.*)'
# "In function: ... Error: attempt to dereference a past-the-end iterator.", under _GLIBCXX_DEBUG
IN_DEBUG_MODE = r"^In function:\n(?:(?!In function:).*\n)*?Error: ((?:.+\n)+)"
# Each pattern's groups fill its wording. The first that matches counts.
CAUSES = [
    (r"^(qsort's comparator .*)", "{}"),
    (r"(std::sort's comparator puts an item before itself)", "{}"),
    (IN_DEBUG_MODE, "{}"),
    (r": runtime error: (.*)", "{}"),
    (FAILED_ASSERTION, "the assertion {} fails"),
    (UNCAUGHT_IN_CPP, "uncaught {}"),
    (r"AddressSanitizer: SEGV", "invalid memory access"),
    (NAMED_OVERRUN, "{}: a {} outside '{}'"),
    (ASAN_SUMMARY, "{}"),
    *((f"^Runtime error {number} at", what) for number, what in PASCAL_ERRORS.items()),
    (r"^Runtime error (\d+) at", "runtime error {}"),
    (UNCAUGHT_IN_PASCAL, "{}"),
    (UNCAUGHT_IN_JAVA, "{}"),
    (PYTHON_TRACE, "{}"),
]


def symbolizer() -> str:
    """Returns the program that finds the line of an address, or "" if there is none."""
    return shutil.which("llvm-symbolizer") or shutil.which("addr2line") or ""


def sanitizer_variables() -> dict[str, str]:
    """Returns ASAN_OPTIONS and UBSAN_OPTIONS, with ours overriding the user's. They name a
    symbolizer, because Debian's clang looks only for that of its own version."""
    default, path = "", symbolizer()
    if path:
        default = f'external_symbolizer_path="{path}"'
    return {
        name: f"{default}:{os.environ.get(name, '')}:{ours}"
        for name, ours in SANITIZER_OPTIONS.items()
    }


def with_heap_filled(command: tuple[str, ...], fill: int) -> tuple[str, ...]:
    """Returns the command with this byte in new memory from malloc. Its reports have no line
    numbers, since finding them can take ten times as long as the run."""
    variables = [f"{name}={options}:symbolize=0" for name, options in sanitizer_variables().items()]
    return ("/usr/bin/env", f"{variables[0]}:malloc_fill_byte={fill}", variables[1], *command)


@dataclass(frozen=True)
class CrashReport:
    source: Path
    line: int | None
    what: str
    is_stack_overflow: bool
    is_bad_access: bool  # as a stack overflow may be too

    def __str__(self) -> str:
        return excerpt(f"{place_in(self.source, self.line)}: {self.what}", width=400)


def _is_of_a_library(file: str, source: Path) -> bool:
    """Tells it of a file in Python's trace that has the source's name, as json's decoder.py may."""
    if not os.path.isabs(file) or real(file).is_relative_to(real(CACHE)):  # which holds any copy
        return False
    return real(file) != real(source)


def _line_in(report: str, text: str, source: Path) -> int | None:
    """Returns the line number of the innermost call in the user's source."""
    name = "_?" + re.sub("[^A-Za-z0-9]", ".{1,4}", source.name)  # a copy's name may differ so
    for file, line in reversed(re.findall(rf'(?m)^  File "((?:.*/)?{name})", line (\d+)', text)):
        if not _is_of_a_library(file, source):
            return int(line)
    report = IN_JAVAS_LIBRARY.sub("", report)
    in_c_or_java, in_pascal = rf"(?:^|[/( ]){name}:(\d+)", rf"line (\d+) of (?:.*/)?{name}"
    for pattern in in_c_or_java, in_pascal:
        found = re.search(pattern, report, re.I | re.M)
        if found:
            return int(found[1])
    return None


def crash_report_in(stderr: bytes, source: Path) -> CrashReport | None:
    """Returns None if stderr holds no crash report that we know."""
    text = decode_output(stderr)
    for pattern, wording in CAUSES:
        match = re.search(pattern, text, re.M)
        if not match:
            continue
        what = re.sub(r"(?<! ) *\n", " ", wording.format(*match.groups())).strip()
        report = text[text.rfind("\n", 0, match.start()) + 1:]
        return CrashReport(
            source, _line_in(report, text, source), what, bool(STACK_OVERFLOW.search(report)),
            bool(BAD_ACCESS.search(report)),
        )
    return None
