"""The arguments of `stress` that name a user's own brute force, generator and checker."""
from __future__ import annotations

from argparse import ArgumentParser, Namespace

from ..base.paths import user_path
from ..base.verdict import JudgeError
from ..problem.own import DEFAULT_LIMITS, OwnProblem
from ._kinds import BruteKind, FolderKind, Kind
from ._options import as_tolerance, as_words, problems_from


def add_own_files(parser: ArgumentParser) -> None:
    for flag, purpose in [
        ("--brute", "in place of a PROBLEM: a slow program that gives right answers"),
        ("--gen", "a program that is given a seed, and prints an input"),
        ("--checker", "where several answers are right; it is given INPUT OUTPUT ANSWER"),
    ]:
        parser.add_argument(flag, type=user_path, metavar="FILE", help=purpose)
    parser.add_argument(
        "--gen-args", type=as_words, metavar="WORDS", help="its arguments (default: {seed})"
    )
    parser.add_argument(
        "--tolerance", type=as_tolerance, metavar="E", help="reals this near are equal, as in 1e-6"
    )


def _refuse_what_cannot_apply(args: Namespace) -> None:
    is_own = args.brute or args.checker
    mistakes = [
        (args.problems and (is_own or args.tolerance is not None),
         "a PROBLEM has its own answers, so it takes no --brute, --checker or --tolerance"),
        (args.gen and not is_own and len(args.problems) != 1,
         "--gen needs --brute FILE, or one PROBLEM (with make: BRUTE=... or P=...)"),
        (args.gen_args is not None and not args.gen, "--gen-args needs --gen FILE"),
        (args.source and not (is_own or args.problems),
         "--source needs a PROBLEM, or --brute and --gen (with make: P=..., or BRUTE=... GEN=...)"),
        (is_own and not args.source, "name the solution with --source FILE (with make: SRC=...)"),
        (is_own and not (args.gen or args.inputs),
         "there are no inputs: add --gen FILE or --input FILE (with make: GEN=... or IN=...)"),
        (args.tolerance is not None and (args.checker or not args.brute),
         "--tolerance is for comparing with the output of --brute, with no --checker"),
        (args.max_size and (is_own or args.gen), "--max-size cannot bound a generator of your own"),
        (args.lenient and is_own, "--lenient is for a PROBLEM, as nothing else has rules to break"),
    ]
    for is_made, message in mistakes:
        if is_made:
            raise JudgeError(message)


def folder_kinds(args: Namespace) -> list[Kind]:
    problems = problems_from(args)
    if args.inputs and len(problems) != 1:
        raise JudgeError("--input needs one PROBLEM to judge it on (with make: P=...)")
    if args.lenient and not (args.inputs or getattr(args, "gen", None)):
        raise JudgeError("--lenient is for an input of your own: add --input FILE")
    return [FolderKind(problem, args.lenient) for problem in problems]


def kinds_from(args: Namespace) -> list[Kind]:
    _refuse_what_cannot_apply(args)
    if not (args.brute or args.checker):
        return folder_kinds(args)
    return [BruteKind(OwnProblem(
        args.source, args.brute, args.checker, args.tolerance or 0,
        args.limit_seconds or DEFAULT_LIMITS.seconds, args.file_names,
    ))]
