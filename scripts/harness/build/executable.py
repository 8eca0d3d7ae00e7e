"""Finds what a solution in none of our languages, an executable or a script, needs to run."""
from __future__ import annotations

import os
import shutil
from pathlib import Path

from ..base.paths import absolute
from .compiler import SHEBANG, Confinement, Program, Readable
from .language import files_of_executable
from .python import files_of_script
from .python_modules import is_python
from .readable import installation_around, installation_of


def readable_for(program: Program, sandbox: Confinement) -> Readable:
    """A script may call any command on the PATH."""
    with program.path.open("rb") as file:
        shebang = SHEBANG.match(os.fsdecode(file.readline(1024)))
    if not shebang:
        return files_of_executable(program, sandbox)
    interpreter = os.path.abspath(shutil.which(shebang[1]) or shebang[1])
    files = [program.path]
    if sandbox.trusts(Path(interpreter)):
        files += installation_of(interpreter)
    for directory in os.get_exec_path():
        files += installation_around(absolute(Path(directory)))
    if not is_python(Path(interpreter)):
        return Readable(files)
    as_python = files_of_script(interpreter, program.path, sandbox)
    return Readable([*files, *as_python.files], as_python.listings)
