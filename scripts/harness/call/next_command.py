"""Writes the command that a report tells the user to run next."""
from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from ..base.paths import as_argument, command_name, display_path, user_path
from ..base.terminal import shell_line
from ..base.verdict import JudgeError
from ..launcher.helper import Role
from ..problem import Problem
from ..problem.base import BaseProblem, Spacing
from ..problem.custom import CustomProblem
from ..submission import LIMIT_FLAGS, Submission, VariantUse
from ..suite.generator import CustomGenerator
from .arguments import sort_arguments
from .names import Flags, Names
from .patterns import shell_words
from .value import Call


def _flag(name: str) -> str:
    return f"--{name.replace('_', '-')}"


def switches(**is_on: object) -> list[str]:
    """Returns the flags that are on, as --keep-going for keep_going=True."""
    return [_flag(name) for name in is_on if is_on[name]]


def flags_with_values(**values: object) -> list[str]:
    """Returns each flag that has a value with it, as --max-size 5 for max_size=5."""
    words = []
    for name, value in values.items():
        if value:
            words += [_flag(name), str(value)]
    return words


def answers_flags(answers: Path | str | None) -> list[str]:
    if isinstance(answers, Path):
        return [f"--answers={display_path(answers)}"]
    if answers:
        return [f"--answers={answers}"]
    return []


def _comparison_flags(problem: CustomProblem) -> list[str]:
    rules = problem.comparison
    flags = flags_with_values(protocol=problem.protocol, tolerance=rules.tolerance)
    return flags + switches(exact=rules.spacing is Spacing.EXACT, ignore_case=rules.ignores_case)


def _submission_flags(submission: Submission) -> list[str]:
    flags = []
    for name, value in submission.limit_overrides.items():
        flag, unit = LIMIT_FLAGS[name]
        flags += [flag, f"{round(value, 6)}{unit}"]
    flags += flags_with_values(judge=submission.judge)
    if submission.file_names:
        flags.append(f"--file-names={','.join(submission.file_names)}")
    flags += switches(
        files=submission.uses_files, sanitize=submission.findings_fail,
        no_sanitize=submission.variant_use is VariantUse.NEVER, no_sandbox=submission.is_trusted,
    )
    if submission.needs_32_bits:
        flags.append("--32-bit")
    return flags


def _is_read_as(verb: str, bare: list[str], flags: Flags, names: Names) -> bool:
    with suppress(JudgeError):
        return sort_arguments(verb, bare, flags) == names
    return False


def _arguments_for(verb: str, names: Names, flags: Flags) -> list[str]:
    """Returns the names as a shell takes them, with only the flags that they need in order to be
    read aright, and those that `flags` asks for."""
    problems, sources, inputs = map(shell_words, [names.problems, names.sources, names.inputs])
    helpers = list(names.helpers.values())
    bare = [*names.problems, *names.sources, *helpers, *names.inputs]
    if flags.names == Names() and _is_read_as(verb, bare, flags, names):
        return [problems, sources, shell_line(helpers), inputs]
    by_flag = Names([], flags.names.sources, names.helpers, names.inputs)
    rest = Names(names.problems, [name for name in names.sources if name not in by_flag.sources])
    bare = [*rest.problems, *rest.sources]
    if len(names.sources) == 1 or not _is_read_as(verb, bare, replace(flags, names=by_flag), rest):
        by_flag, rest = names, Names()
    words = [problems, shell_words(rest.sources)]
    words += [shell_line(["--source", source]) for source in by_flag.sources]
    words += [shell_line([f"--{role.flag}", name]) for role, name in names.helpers.items()]
    if inputs:
        words += ["--input", inputs]
    return words


def next_command(
    verb: str, problem: BaseProblem, submission: Submission, inputs: Sequence[str] = (),
    flags: Sequence[str] = (), generator: CustomGenerator | None = None,
    sources: Sequence[Path] = (), settled: Flags = Flags(),
) -> str:
    """Returns a command line that judges this submission on the same terms, with these flags.
    `sources` take the place of its own, and what is `settled` keeps its flag."""
    problems, helpers, terms = [], list(problem.helpers), []
    if isinstance(problem, Problem):
        problems.append(problem.address)
    if isinstance(problem, CustomProblem):
        terms += _comparison_flags(problem)
    if submission.source and not sources:
        sources = [submission.source]
    terms += _submission_flags(submission)
    if generator:
        helpers.append(generator.helper)
        terms += generator.flags
    helpers.sort(key=lambda helper: list(Role).index(helper.role))
    by_role = {helper.role: as_argument(helper.source) for helper in helpers}
    names = Names(problems, [as_argument(source) for source in sources], by_role, list(inputs))
    if inputs and problem.disputed_answers:  # only --brute overrules those
        settled = replace(settled, names=replace(settled.names, helpers=by_role))
    words = [
        shell_line([command_name(), verb]), *_arguments_for(verb, names, settled),
        shell_line([*terms, *flags]),
    ]
    return " ".join(word for word in words if word)


def report_command(call: Call, problem: BaseProblem, submission: Submission) -> str:
    """Returns the table's own call, for the full report of one of its solutions."""
    options = call.options
    flags = answers_flags(options.answers)
    flags += switches(lenient=options.lenient, keep_going=options.keep_going)
    if submission.source:
        flags += ["--only", as_argument(submission.source)]
    by_flag = Names(sources=[as_argument(source) for source in call.solutions_by_flag])
    return next_command(
        "test", problem, submission, call.names.inputs, flags,
        sources=[user_path(name) for name in call.names.sources],
        settled=Flags(by_flag, options.answers, is_table=bool(submission.source)),
    )
