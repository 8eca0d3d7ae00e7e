"""Builds Python sources: chooses the interpreter, and checks the syntax."""
from __future__ import annotations

import os
import re
import shutil
import sys
from pathlib import Path

from ..base.text import encode, is_utf16, printable, read_source
from .cache import cached
from .compiler import SHEBANG, CompileError, Confinement, Program, Readable, call
from .language import Allowance, BuildOptions, Language
from .python_modules import importable, interpreter_files, is_python, module_path
from .readable import entries_of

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


def _interpreter(default: str, source: Path) -> tuple[list[str], tuple[str, ...]]:
    """Returns the Python that the #! line names, or else the default, and a note saying which."""
    shebang = SHEBANG.match(read_source(source))
    if not shebang:
        return [default], ()
    named = shebang[1]
    if named in ("python", "python3"):  # any will do
        return [default], ()
    found = shutil.which(named)
    if not (found and is_python(Path(named))):
        return [default], (f"its #! line names {named}, which is no Python here; using {default}",)
    return [os.path.abspath(found), *shebang[2].split()], (f"using {named}, as its #! line asks",)


def files_of_script(interpreter: str, script: Path, sandbox: Confinement) -> Readable:
    files, listings = [script], [script.resolve().parent]
    if not sandbox.is_for_table:  # where it has its student's folder instead
        for entry, code in importable(script, sandbox.hides).items():
            files += code
            if entry.is_dir():
                listings.append(entry)
    files += interpreter_files(interpreter, sandbox) + module_path(interpreter, sandbox)
    return Readable(files, listings)


def _readable(program: Program, sandbox: Confinement) -> Readable:
    return files_of_script(program.interpreter[0], program.path, sandbox)


def _check_syntax(
    python: tuple[str, ...], script: Path, source: Path, sandbox: Confinement | None
) -> None:
    """A #! line chooses the interpreter and its flags, so this is confined as a run is."""
    command = [*python, "-S", "-W", "ignore", "-c", CHECK_SYNTAX, str(script)]
    try:
        if sandbox:
            sandbox.check_syntax(command, script, interpreter_files(python[0], sandbox))
        else:
            call(command, source)
        if not CODING.match(read_source(script)):
            script.read_bytes().decode()  # unlike compile(), a run refuses a bad byte in a comment
    except CompileError as error:
        diagnostics = error.diagnostics.replace(printable(str(script)), printable(str(source)))
        raise CompileError(source, diagnostics) from error
    except UnicodeError as error:
        raise CompileError(source, f"SyntaxError: {error}") from error


def _script_for(source: Path, sandbox: Confinement | None) -> Path:
    """Returns the source itself, or a copy if it is UTF-16 or lies among other students' files.
    Beside a copy there are links to what lies beside the source, unless it may not see that."""
    code, shows_directory = source.read_bytes(), not sandbox or sandbox.shows_directory
    if is_utf16(code):
        code = encode(CODING.sub(r"\1 ", read_source(source)))
    elif shows_directory:
        return source.absolute()
    linked = []
    if shows_directory:
        linked = sorted(entries_of(source.resolve().parent))

    def fill(folder: Path) -> None:
        (folder / source.name).write_bytes(code)
        for entry in linked:
            if entry.name != source.name:
                (folder / entry.name).symlink_to(entry)

    return cached((source.name, code, linked), fill) / source.name


def _build(command: list[str], source: Path, options: BuildOptions) -> Program:
    interpreter, notes = _interpreter(command[0], source)
    python, script = (*interpreter, *command[1:]), _script_for(source, options.sandbox)
    _check_syntax(python, script, source, options.sandbox)
    return Program(script, command=(*python, str(script)), interpreter=python, notes=notes)


PYTHON = Language(
    "Python", (".py",), _build, os.path.abspath(sys.executable), ("-B",), comment=r"#[^\n]*",
    flags_for_standard=lambda version, _: (f"-Xgrammar={version}",), allowance=Allowance(3, 1, 32),
    readable=_readable,
)
