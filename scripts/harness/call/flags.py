"""The arguments that several verbs share."""
from __future__ import annotations

import os
import re
import shlex
import sys
from argparse import Action, ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable
from pathlib import Path
from typing import Any

from ..base.limits import parse_kib, parse_seconds, parse_tolerance
from ..base.messages import note, warn
from ..base.paths import absolute, user_path
from ..base.text import encode
from ..build.languages import LANGUAGES
from ..judging.protocols import PROTOCOLS
from ..problem import Problem
from ..problem.judges import find_judge
from ..submission import LIMIT_FLAGS, Submission, VariantUse
from ..suite.fixed import stored_cases

PROBLEM_HELP = "a folder's name or a unique part of it, a mirror's code, or a folder's path"
SOURCE_HELP = f"{', '.join(language.name for language in LANGUAGES)} or an executable"


def _explained(parse: Callable[[str], object]) -> Callable[[str], object]:
    """Wraps a parser so that argparse shows the message of its ValueError."""

    def convert(text: str) -> object:
        try:
            return parse(text)
        except ValueError as error:
            raise ArgumentTypeError(str(error)) from error

    return convert


as_seconds, as_kib = _explained(parse_seconds), _explained(parse_kib)
as_tolerance, as_argv = _explained(parse_tolerance), _explained(shlex.split)


def as_count(text: str) -> int:
    if not re.fullmatch("0*[1-9][0-9]{0,17}", text):
        raise ArgumentTypeError(f"expected a whole number from 1 up, found {text!r}")
    return int(text)


def _as_file_names(text: str) -> tuple[str, ...]:
    names = tuple(name.strip() for name in text.split(","))
    are_plain = all(Path(name).name == name != ".." for name in names)
    if not (are_plain and len(names) == len(set(names)) == 2):
        raise ArgumentTypeError(f"expected two names with no folder, as A.IN,A.OUT; found {text!r}")
    return names


def _as_answers(text: str) -> Path | str:
    """Returns a directory or a file as an absolute path, and an extension as it is."""
    if re.fullmatch(r"(\.[\w-]+)+", text) and not user_path(text).is_dir():
        return text
    if not (user_path(text).is_dir() or user_path(text).is_file()):
        raise ArgumentTypeError(
            f"expected a directory, a file, or an extension as .ans; found {text!r}"
        )
    return absolute(user_path(text))


class OneFile(Action):
    """Stores a flag's file, and warns if it replaces another one."""

    def __call__(
        self, parser: ArgumentParser, args: Namespace, path: Any, flag: str | None = None
    ) -> None:
        earlier = getattr(args, self.dest)
        if earlier and os.path.realpath(earlier) != os.path.realpath(path):
            warn(f"{flag} takes one file here, so {path} is used, and {earlier} is not")
        setattr(args, self.dest, path)


def add_problem(parser: ArgumentParser) -> None:
    parser.add_argument("problem", metavar="PROBLEM", help=PROBLEM_HELP)


def add_problems(parser: ArgumentParser, more_help: str = "") -> None:
    parser.add_argument(
        "problems", metavar="PROBLEM", nargs="*",
        help=f"{PROBLEM_HELP} (default: all){more_help}",
    )


def add_input(parser: ArgumentParser) -> None:
    parser.add_argument(
        "input", metavar="INPUT", nargs="?", help="- is stdin (default: the first sample)"
    )


def add_source(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--source", type=user_path, metavar="FILE", action=OneFile, help=SOURCE_HELP
    )


def add_lenient(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--lenient", action="store_true", help="judge an input that breaks a bound or a promise"
    )


def add_jobs(parser: ArgumentParser) -> None:
    parser.add_argument("--jobs", type=as_count, metavar="N", help="runs at once (default: cores)")


def add_submission(parser: ArgumentParser, use: VariantUse) -> None:
    parser.add_argument(
        "--files", action="store_true", help="use the statement's files, not stdin and stdout"
    )
    parser.add_argument(
        "--file-names", type=_as_file_names, metavar="IN,OUT", help="use these files instead"
    )
    parser.add_argument(
        "--sanitize", action="store_const", const=VariantUse.FAIL, default=use,
        dest="variant_use", help="fail a case that fails with sanitizers",
    )
    parser.add_argument(
        "--no-sanitize", action="store_const", const=VariantUse.NEVER, dest="variant_use",
        help="make no build variant",
    )


def add_judging(parser: ArgumentParser, use: VariantUse) -> None:
    add_problems(parser, "; sources and tests may stand here too, without their flags")
    add_submission(parser, use)
    parser.add_argument(
        "--input", action="append", nargs="+", default=[], dest="inputs", metavar="PATH",
        help="judge on these files or test directories alone; - is stdin",
    )
    for flag, purpose in [
        ("--brute", "in place of a PROBLEM: a slow program that gives right answers"),
        ("--checker", "a program that judges an output, where several answers are right"),
    ]:
        parser.add_argument(flag, type=user_path, metavar="FILE", action=OneFile, help=purpose)
    parser.add_argument(
        "--answers", type=_as_answers, metavar="PATH|.EXT",
        help="the answer files' directory or extension, or one such file (default: guessed)",
    )
    parser.add_argument(
        "--protocol", type=str.lower, choices=list(PROTOCOLS),
        help="how the checker is called (default: testlib)",
    )
    parser.add_argument("--ignore-case", action="store_true", help="Yes equals YES")
    parser.add_argument(
        "--exact", action="store_true", help="compare lines, and ignore only trailing blanks"
    )
    parser.add_argument(
        "--tolerance", type=as_tolerance, metavar="E", help="reals this near are equal, as in 1e-6"
    )
    parser.add_argument(
        "--32-bit", action="store_true", dest="needs_32_bits",
        help="fail a case that fails where long has 32 bits",
    )
    parser.add_argument(
        "--judge", type=_explained(find_judge), metavar="NAME",
        help="warn of what breaks the rules of this judge, such as uva (default: the problem's)",
    )
    parser.add_argument(
        "--no-sandbox", action="store_true", help="let the solution read and write your files"
    )
    add_lenient(parser)
    for field, (flag, unit) in LIMIT_FLAGS.items():
        if unit == "s":
            convert, metavar = as_seconds, "SECONDS"
        else:
            convert, metavar = as_kib, "MB"
        parser.add_argument(
            flag, dest=f"limit_{field}", type=convert, metavar=metavar, help="sets another limit"
        )
    add_jobs(parser)


def add_formats(parser: ArgumentParser, **more: str) -> None:
    """Adds --json, and the other flags that take stdout, with their help."""
    formats = parser.add_mutually_exclusive_group()
    for name, purpose in {"json": "print JSON for scripts", **more}.items():
        formats.add_argument(f"--{name}", action="store_true", help=purpose)


def submission_from(args: Namespace, source: Path | None) -> Submission:
    limits = {field: getattr(args, f"limit_{field}", None) for field in LIMIT_FLAGS}
    overrides = {field: value for field, value in limits.items() if value is not None}
    return Submission(
        source, args.files, overrides, args.file_names, args.variant_use,
        needs_32_bits=getattr(args, "needs_32_bits", False), judge=getattr(args, "judge", None),
        is_trusted=getattr(args, "no_sandbox", False),
    )


def read_argument(name: str) -> bytes:
    if name == "-":
        if sys.stdin.isatty():
            note("reading from the terminal until Ctrl-D")
        return sys.stdin.buffer.read()
    return user_path(name).read_bytes()


def read_input(problem: Problem, name: str | None) -> bytes:
    if name is None:
        return encode(next(stored_cases(problem)).text)
    return read_argument(name)
