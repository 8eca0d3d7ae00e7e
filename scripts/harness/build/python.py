"""Builds Python sources: chooses the interpreter, and checks the syntax."""
from __future__ import annotations

import os
import re
import shutil
import sys
from pathlib import Path

from ..base.text import is_utf16, printable, read_source
from .compiler import SHEBANG, CompileError, Program, call, copy_of
from .language import Allowance, BuildOptions, Language

CODING = re.compile(r"\A((?:.*\n)?\s*#.*coding)[:=]")  # "# -*- coding: cp1250 -*-"
# `-X grammar=3.5` is an option of ours. Python passes on those that it does not know.
CHECK_SYNTAX = """import sys
sys.tracebacklimit = 0
code, grammar = open(sys.argv[1], "rb").read(), getattr(sys, "_xoptions", {}).get("grammar")
compile(code, sys.argv[1], "exec")
if grammar and (3, int(grammar[2:])) < sys.version_info[:2]:
    import ast
    version = 3, int(grammar[2:])
    for node in ast.walk(ast.parse(code, sys.argv[1], feature_version=version)):
        if isinstance(node, ast.JoinedStr) and version < (3, 6):  # 3.12's parser lets them pass
            raise SyntaxError("f-strings need Python 3.6", (sys.argv[1], node.lineno, 1, None))
"""
# Runs a copy as if it stood where the source does, so that it can import its neighbours.
RUN_COPY = """import runpy, sys
sys.path[0] = sys.argv.pop(1)
runpy.run_path(sys.argv.pop(1), run_name="__main__")
"""


def _interpreter(default: str, source: Path) -> tuple[list[str], tuple[str, ...]]:
    """Returns the Python that the #! line names, or else the default, and a note saying which."""
    shebang = SHEBANG.match(read_source(source))
    if not shebang:
        return [default], ()
    named = shebang[1]
    if named in ("python", "python3"):  # any will do
        return [default], ()
    found = shutil.which(named)
    if not (found and Path(named).name.startswith(("python", "pypy"))):
        return [default], (f"its #! line names {named}, which is no Python here; using {default}",)
    return [os.path.abspath(found), *shebang[2].split()], (f"using {named}, as its #! line asks",)


def _check_syntax(python: tuple[str, ...], script: Path, source: Path) -> None:
    try:
        call([*python, "-S", "-W", "ignore", "-c", CHECK_SYNTAX, str(script)], source)
        if not CODING.match(read_source(script)):
            script.read_bytes().decode()  # unlike compile(), a run refuses a bad byte in a comment
    except CompileError as error:
        diagnostics = error.diagnostics.replace(printable(str(script)), printable(str(source)))
        raise CompileError(source, diagnostics) from error
    except UnicodeError as error:
        raise CompileError(source, printable(f"SyntaxError: {error}")) from error


def _build(command: list[str], source: Path, options: BuildOptions) -> Program:
    """Runs the source in place, or a UTF-8 copy if it is UTF-16."""
    interpreter, notes = _interpreter(command[0], source)
    python, script = (*interpreter, *command[1:]), source.absolute()
    if not is_utf16(source.read_bytes()):
        _check_syntax(python, script, source)
        return Program(script, command=(*python, str(script)), interpreter=python, notes=notes)
    copy = copy_of(CODING.sub(r"\1 ", read_source(source)), source.name)
    _check_syntax(python, copy, source)
    starter = "-c", RUN_COPY, str(script.resolve().parent), str(copy)
    return Program(copy, command=(*python, *starter), interpreter=python, notes=notes)


PYTHON = Language(
    "Python", (".py",), _build, os.path.abspath(sys.executable), ("-B",), comment=r"#[^\n]*",
    flags_for_standard=lambda version, _: (f"-Xgrammar={version}",), allowance=Allowance(3, 1, 32),
)
