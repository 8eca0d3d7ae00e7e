"""Writes the command that a report tells the user to run next."""
from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from ..base.paths import as_argument, command_name, display_path
from ..base.terminal import shell_line
from ..base.verdict import JudgeError
from ..launcher.helper import Role
from ..problem import Problem
from ..problem.base import BaseProblem, Spacing
from ..problem.custom import CustomProblem
from ..submission import LIMIT_FLAGS, Submission, VariantUse
from ..suite.generator import CustomGenerator
from .arguments import sort_arguments
from .names import Names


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


def _arguments_for(verb: str, names: Names, needs_flags: bool) -> list[str]:
    """Returns the names without their flags, unless the call would then be read as another."""
    bare = [*names.problems, *names.sources, *names.helpers.values(), *names.inputs]
    with suppress(JudgeError):
        if not needs_flags and sort_arguments(verb, bare) == names:
            return bare
    arguments = list(names.problems)
    for source in names.sources:
        arguments += ["--source", source]
    for role, name in names.helpers.items():
        arguments += [f"--{role.flag}", name]
    if names.inputs:
        arguments += ["--input", *names.inputs]
    return arguments


def next_command(
    verb: str, problem: BaseProblem, submission: Submission, inputs: Sequence[str] = (),
    flags: Sequence[str] = (), generator: CustomGenerator | None = None,
    sources: Sequence[Path] = (),
) -> str:
    """Returns a command line that judges this submission on the same terms, with these flags.
    `sources` take the place of its own."""
    problems, helpers, terms, needs_flags = [], list(problem.helpers), [], False
    if isinstance(problem, Problem):
        problems.append(problem.address)
    if isinstance(problem, CustomProblem):
        terms += _comparison_flags(problem)
        needs_flags = bool(inputs and problem.disputed_answers)  # only --brute overrules those
    if submission.source and not sources:
        sources = [submission.source]
    terms += _submission_flags(submission)
    if generator:
        helpers.append(generator.helper)
        terms += generator.flags
    helpers.sort(key=lambda helper: list(Role).index(helper.role))
    by_role = {helper.role: as_argument(helper.source) for helper in helpers}
    names = Names(problems, [as_argument(source) for source in sources], by_role, list(inputs))
    arguments = _arguments_for(verb, names, needs_flags)
    return shell_line([command_name(), verb, *arguments, *terms, *flags])
