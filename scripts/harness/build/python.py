"""Python."""
import os
import re
import sys
import traceback
import warnings
from pathlib import Path

from ..text import UTF16_MARKS, excerpt
from .compiler import CompileError, Program, copy_of, plain_code
from .language import Allowance, Language


def _build(command: list[str], source: Path, static: bool) -> Program:
    code, data = plain_code(source), source.read_bytes()
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            compile(code, str(source), "exec", dont_inherit=True)
    except (SyntaxError, ValueError) as error:
        words = "".join(traceback.format_exception_only(type(error), error))
        raise CompileError(source, excerpt(words, width=400)) from error
    needs_copy = data.startswith(UTF16_MARKS) or "\ufffd" in code or b"\xa0" in data
    code = re.sub(r"\A((?:.*\n)?\s*#.*coding)[:=]", r"\1 ", code)  # the copy is UTF-8
    script = copy_of(code, source.name) if needs_copy else source.absolute()
    return Program(script, command=(*command, str(script)))


PYTHON = Language(
    "Python", (".py",), _build, os.path.abspath(sys.executable), ("-B",),
    allowance=Allowance(3, 1, 32),
)
