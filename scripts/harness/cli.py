"""Turns a command line into a call, and any failure into one line and an exit status."""
from __future__ import annotations

import argparse
import errno
import importlib
import io
import os
import pkgutil
import signal
import sys
import traceback
from contextlib import suppress
from pathlib import Path
from typing import NoReturn

from . import commands
from .base.paths import BUILD, command_name, display_path
from .base.text import printable
from .base.verdict import JudgeError
from .build import CompileError, precompiled
from .call.unknown_flags import refuse_if_understood
from .launcher.launchers import BUILD_LAUNCHERS


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise JudgeError(f"{message} (see {self.prog} --help)")


def _attach_gen_args(arguments: list[str]) -> list[str]:
    """Joins --gen-args to its value, which argparse would take for a flag if it begins with -."""
    if "--gen-args" not in arguments[:-1]:
        return arguments
    at = arguments.index("--gen-args")
    rest = _attach_gen_args(arguments[at + 2:])
    return [*arguments[:at], f"--gen-args={arguments[at + 1]}", *rest]


def _parse(arguments: list[str]) -> argparse.Namespace:
    parser = _Parser(
        prog=command_name(), allow_abbrev=False,
        description="Solve, judge and stress-test scheduling problems.",
        epilog="Exit status: 0 all accepted, 1 some other verdict, 2 a wrong call, a fault or a"
               " test left out.",
    )
    subparsers = parser.add_subparsers(dest="command", metavar="COMMAND", required=True)
    verbs = [each.name for each in pkgutil.iter_modules(commands.__path__) if each.name[0] != "_"]
    if arguments[0] in verbs:  # importing all of them takes longer
        verbs = [arguments[0]]
    for verb in verbs:
        module = importlib.import_module(f"{commands.__name__}.{verb}")
        subparser = subparsers.add_parser(
            verb, help=module.SUMMARY, description=module.SUMMARY, allow_abbrev=False
        )
        module.add_arguments(subparser)
        subparser.set_defaults(main=module.main, command=verb, argv=arguments[1:])
    args, unplaced = parser.parse_known_args(arguments)
    if not unplaced:
        return args
    subparser = subparsers.choices[args.command]
    refuse_if_understood(subparser, arguments, unplaced)
    # A flag between PROBLEM and INPUT needs this, which no parser with subcommands allows.
    return subparser.parse_intermixed_args(arguments[1:])


def _explain_os_error(error: OSError) -> str:
    name = error.filename2 or error.filename
    if not name:
        return str(error)
    explanation = f"{name}: {error.strerror}"
    cannot_write = error.errno in (errno.EACCES, errno.EPERM, errno.EROFS, errno.ENOSPC)
    if cannot_write and Path(os.fsdecode(name)).is_relative_to(BUILD):
        explanation += "; set SCHEDJUDGE_BUILD to a folder that can be written"
    return explanation


def explain(error: Exception) -> str:
    """Returns a message for an error that a user can mend, and a traceback for a bug of ours."""
    if isinstance(error, CompileError):
        from .diagnosis.hints import explain_compile_error  # most verbs never need it
        return f"{printable(str(error))}:\n{explain_compile_error(error)}"
    if isinstance(error, JudgeError):
        return error.text
    if isinstance(error, MemoryError):
        return "the harness ran out of memory; try --jobs 1"
    if isinstance(error, OSError):
        return printable(_explain_os_error(error))
    places = [(frame.filename, frame.lineno) for frame in traceback.extract_tb(error.__traceback__)]
    if isinstance(error, SyntaxError):
        places.append((str(error.filename), error.lineno))
    for filename, line in reversed(places):
        if Path(filename).name == "cases.py":
            place = f"{display_path(Path(filename))}:{line}"
            return printable(f"{place}: {type(error).__name__}: {error}")
    return "".join(traceback.format_exception(type(error), error, error.__traceback__))


def _replace_closed_streams() -> None:
    """Gives /dev/null to each standard stream that the caller has closed, as with `>&-`."""
    for name, mode in ("stdin", "r"), ("stdout", "w"), ("stderr", "w"):
        if getattr(sys, name) is None:
            setattr(sys, name, open(os.devnull, mode))


def main(arguments: list[str]) -> int:
    _replace_closed_streams()
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    for number in signal.SIGTERM, signal.SIGHUP:  # unwind, so that scratch folders are removed
        if signal.getsignal(number) is not signal.SIG_IGN:
            signal.signal(number, lambda received, _: sys.exit(128 + received))
    try:
        args = _parse(_attach_gen_args(arguments) or ["--help"])
        with BUILD_LAUNCHERS:
            status: int = args.main(args)
        sys.stdout.flush()
        if not getattr(args, "json", False):  # a script waits for the exit
            # The verdict is out, so Ctrl-C must not change the exit status now.
            with suppress(KeyboardInterrupt):
                precompiled.build_pending()
        return status
    except KeyboardInterrupt:
        return 128 + signal.SIGINT
    except BrokenPipeError:  # the reader has seen enough; keep Python's last flush quiet too
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 128 + signal.SIGPIPE
    except Exception as error:
        print(f"judge: {explain(error)}", file=sys.stderr)
        return 2
