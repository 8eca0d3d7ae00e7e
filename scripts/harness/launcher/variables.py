"""Chooses the environment variables that a launcher hands down to its programs."""
from __future__ import annotations

import os
import re

from ..base.terminal import environment_without_colour
from .crash_report import sanitizer_variables

# In a table a program gets these alone. Any other may hold a secret, or change a mark.
FOR_A_TABLE = re.compile("|".join(r"""
    PATH HOME LANG LANGUAGE LC_[A-Z]+ LOCPATH TZ
    CPATH C_INCLUDE_PATH CPLUS_INCLUDE_PATH LIBRARY_PATH LD_LIBRARY_PATH COMPILER_PATH
    GCC_EXEC_PREFIX REALGCC NIX_(CC|BINTOOLS|CFLAGS|LDFLAGS)\w* FPCDIR PPC_CONFIG_PATH JAVA_HOME
    PYTHON(PATH|HOME|USERBASE|NOUSERSITE|PYCACHEPREFIX|HASHSEED|UTF8|IOENCODING)
    PYENV_(ROOT|VERSION) (ASDF|MISE)_(DIR|DATA_DIR|\w+_VERSION)
""".split()))


def variables_for(is_for_table: bool) -> dict[str, str]:
    variables = dict(os.environ)
    if is_for_table:
        variables = {name: variables[name] for name in variables if FOR_A_TABLE.fullmatch(name)}
    return {**environment_without_colour(variables), **sanitizer_variables()}
