"""C++."""
import shlex
from pathlib import Path

from ..base.paths import JUDGE
from . import precompiled
from .c import FOR_CHECKERS, LIKE_A_JUDGE, compile_source, for_compiling
from .compiler import Program, plain_code
from .language import Language

STAND_INS = f"-idirafter{JUDGE / 'include'}"  # searched last, so only for a header that is missing
# g++ takes much of a newer standard with only a warning. GNU's own extensions are as old as any
# judge, and so is long long.
NEWER_IS_AN_ERROR = " ".join(
    [*(f"-Werror=c++{year}-extensions" for year in (11, 14, 17, 20, 23)), "-Wno-long-long"]
)


def _build(command: list[str], source: Path, static: bool) -> Program:
    code, compiling = plain_code(source), for_compiling(command)
    flags = precompiled.flags_for(compiling, code)
    if NEWER_IS_AN_ERROR in " ".join(command):  # a judge's build is made at each edit, fail or not
        precompiled.record_use(compiling, code)
    program = compile_source(source, [*command, *flags], static, language="c++")
    precompiled.record_use(compiling, code)
    return program


def _held_to(year: str) -> tuple[str, ...]:
    old_headers = shlex.quote(f"-I{JUDGE / 'c++98'}") if year == "98" else ""
    return f"-std=gnu++{year} {old_headers}", NEWER_IS_AN_ERROR


CPP = Language(
    "C++", (".cpp", ".cc", ".cxx", ".c++", ".C"), _build, "g++",
    (*LIKE_A_JUDGE, STAND_INS, FOR_CHECKERS), "CXX", "CXXFLAGS",
    further_ways=tuple(f"-std=gnu++{year}" for year in ("14", "17", "20", "2b", "11", "98")),
    held_to=_held_to, version_macro="__cplusplus", without_macro="-UONLINE_JUDGE",
    trivial_code="#include <cerrno>\nint main() { return errno; }\n",
)
