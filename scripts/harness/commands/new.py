"""The `new` command: a problem folder that works at once, to be rewritten part by part."""
from __future__ import annotations

import os
import re
import shutil
from argparse import ArgumentParser, Namespace
from pathlib import Path

from ..base.paths import INSTALLED, JUDGE, PROBLEMS, ROOT, command_name, display_path, user_path
from ..base.terminal import shell_line
from ..base.text import printable
from ..base.verdict import JudgeError
from ..problem import Problem

SUMMARY = "start a problem from the template"


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("folder", metavar="FOLDER", help="a name, or a path")


def main(args: Namespace) -> int:
    """Copies the template. A bare name goes into problems/, except in an installed copy."""
    folder = PROBLEMS / args.folder
    if INSTALLED or os.sep in args.folder:
        folder = user_path(args.folder).absolute()
    if os.path.lexists(folder):
        raise JudgeError(f"{display_path(folder)} already exists, and was left as it is")
    if not re.fullmatch(r"\w[\w .-]*", folder.name):
        raise JudgeError(f"'{folder.name}' is no folder name: use letters, digits and hyphens")
    template = JUDGE / "template"
    folder.mkdir(parents=True)
    for source in sorted(template.rglob("*")):  # contents only: a prefix may be read-only
        if source.is_file():
            target = folder / source.relative_to(template)
            target.parent.mkdir(exist_ok=True)
            shutil.copyfile(source, target)
    address = Problem(folder.resolve()).address
    command = [command_name(), "test", address]
    if Path.cwd() == ROOT and not INSTALLED:
        command = ["make", "test", f"P={address}"]
    print(f"Made {printable(display_path(folder))}, a small working problem. Try it:")
    print(f"    {shell_line(command)}")
    manual = printable(display_path(PROBLEMS / "README.md"))
    print(f"{manual} says what to change, and in which order.")
    return 0
