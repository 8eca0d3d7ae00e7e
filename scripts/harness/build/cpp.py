"""Builds C++ sources."""
import re
import shlex
from pathlib import Path

from ..base.paths import JUDGE
from ..base.text import read_source
from . import precompiled
from .c import CHECKER_INCLUDE, JUDGE_LIKE_FLAGS, MAIN, compile_argv, compile_solution
from .compiler import CompileError, Program
from .diagnostics import first_error_in
from .language import BuildOptions, Language

FALLBACK_HEADERS = f"-idirafter{JUDGE / 'include'}"  # for a header that the library lacks
# g++ takes much of a newer standard with only a warning. GNU's own extensions are as old as any
# judge, and so is long long.
NEWER_IS_AN_ERROR = " ".join(
    [*(f"-Werror=c++{year}-extensions" for year in (11, 14, 17, 20, 23)), "-Wno-long-long"]
)
# As g++ words a missing } or a missing ; before what can only begin or end a statement
TYPO = re.compile(
    r"expected .}. at end of input|expected (.,. or )?.;. before"
    r" .(}|return|if|else|for|while|do|break|continue|cin|cout|scanf|printf|puts)\W"
)
DIALECT_FEATURES = re.compile("|".join([
    r"\b(concept|requires|consteval|constinit|co_[a-z]+)\b",  # keywords only in some dialects
    r"""\bR"|\d'\d|\b__VA_OPT__""",  # tokens that are read in another way
    r"\b__(cplusplus|cpp_|has_|STRICT_ANSI)",  # tests of the dialect
    r"#\s*include\s*[^<\s]",  # a user's header, which may have any of these
]))


def _is_typo(error: CompileError) -> bool:
    """Tells whether no dialect can mend the first error. Any later one may only follow from it."""
    if not TYPO.match(first_error_in(error.diagnostics)):
        return False
    return not DIALECT_FEATURES.search(CPP.code_in(error.source))


def _build(argv: list[str], source: Path, options: BuildOptions) -> Program:
    code, compiling = read_source(source), compile_argv(argv)
    flags = precompiled.flags_for(compiling, code)
    if options.precompiles_on_error:
        precompiled.record_use(compiling, code)
    program = compile_solution([*argv, *flags], source, options, "c++")
    precompiled.record_use(compiling, code)
    return program


def _flags_for_standard(year: str, is_iso: bool) -> tuple[str, ...]:
    family = "c++" if is_iso else "gnu++"
    flags = [f"-std={family}{year}"]
    if year == "98":
        flags.append(f"-I{JUDGE / 'c++98'}")
    return shlex.join(flags), NEWER_IS_AN_ERROR


CPP = Language(
    "C++", (".cpp", ".cc", ".cxx", ".c++", ".C"), _build, "g++",
    (*JUDGE_LIKE_FLAGS, FALLBACK_HEADERS, CHECKER_INCLUDE), "CXX", "CXXFLAGS",
    fallback_dialects=tuple(f"-std=gnu++{year}" for year in ("14", "17", "20", "2b", "11", "98")),
    flags_for_standard=_flags_for_standard, version_macro="__cplusplus",
    without_macro="-UONLINE_JUDGE", is_typo=_is_typo, main_pattern=MAIN,
    trivial_code="#include <cerrno>\nint main() { return errno; }\n",
)
