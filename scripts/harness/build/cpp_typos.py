"""Recognises errors in C++ that no other dialect would mend, so that a typo is compiled only once.

Only a source's first error is read, as the others may follow from it. In any doubt the answer is
that another dialect may help.
"""
from __future__ import annotations

import re
from pathlib import Path

from ..base.parallel import in_order
from .c import compile_argv
from .compiler import CompileError, preprocessed

DIALECT_FEATURES = re.compile("|".join([
    r"\b(concept|requires|consteval|constinit|co_[a-z]+|char8_t|using\s+enum)\b",  # new keywords
    r"\b(explicit|auto)\s*[({]|<=>|\]\s*<\s*(class|typename|auto|int)",  # new syntax
    r"""[(,]\s*this\s+\w|\bR"|\d'\d|\b__VA_OPT__""",
    r"\b__(cplusplus|cpp_|has_|STRICT_ANSI)",  # tests of the dialect
    r"#\s*include\s*[^<\s]",  # a user's header, which may have any of these
]))
# A missing semicolon, bracket or quote, as g++ and clang++ word it
SYNTAX_ERROR = re.compile(
    r"expected (.[,;)\]}].( or .;.)?|initializer|declaration|expression)"
    r"( before| after| at end|$)|expected primary-expression before .[;)}].|missing terminating"
    r"|stray |extraneous closing brace"
)
UNKNOWN_NAME = re.compile(
    r"^.(\w+). (?:was not declared in this scope|does not name a type|is not a member of)"
    r"|(?:no member named|undeclared identifier|unknown type name) .(\w+)."
)
FIRST_ERROR = re.compile(r"^(.*?):\d+:\d+: (?:fatal )?error: (.*)", re.M)
OLDEST_AND_NEWEST = "-std=gnu++11", "-std=gnu++2b"  # between them, they declare every name


def _library_may_declare(name: str, argv: list[str], code: str) -> bool:
    """Tells whether the name occurs in the headers that the code includes, in any dialect."""
    includes = "\n".join(re.findall(r"#\s*include\s*<.*?>", code))

    def headers(dialect: str) -> bytes:
        return preprocessed([*compile_argv(argv), dialect, "-dD", "-P"], includes, ".cpp")

    try:
        word = re.compile(rb"%s(?<!\w%s)\b" % (name.encode(), name.encode()))
        return any(word.search(text) for text in in_order(headers, OLDEST_AND_NEWEST))
    except CompileError:
        return True


def may_depend_on_dialect(error: CompileError, argv: list[str], code: str) -> bool:
    """Tells whether the error could go away in another dialect. `code` has no comments."""
    first = FIRST_ERROR.search(error.diagnostics)
    if not first or Path(first[1]).name != error.source.name or DIALECT_FEATURES.search(code):
        return True
    if "-std=" in error.diagnostics:  # the compiler itself suggests another
        return True
    unknown = UNKNOWN_NAME.search(first[2])
    if not unknown:
        return not SYNTAX_ERROR.match(first[2])
    name = unknown[1] or unknown[2]
    is_template = re.search(rf"\btemplate\b(?s:.*)\b{name}\s*<", code)  # C++20 finds more of them
    return bool(is_template) or name.startswith("_") or _library_may_declare(name, argv, code)
