"""C++."""
from pathlib import Path

from . import precompiled
from .c import LIKE_A_JUDGE, SANITIZERS, compile_source
from .compiler import Program, plain_code
from .language import Language


def _build(command: list[str], source: Path, static: bool) -> Program:
    code = plain_code(source)
    flags = precompiled.flags_for(command, code)
    program = compile_source(source, [*command, *flags], static, language="c++")
    precompiled.record_use(command, code)
    return program


CPP = Language(
    "C++", (".cpp", ".cc", ".cxx", ".c++", ".C"), _build, "g++", LIKE_A_JUDGE, "CXX",
    "CXXFLAGS", older_standards=("gnu++14", "gnu++11", "gnu++98"),
    checks=(*SANITIZERS, "-D_GLIBCXX_ASSERTIONS"),
)
