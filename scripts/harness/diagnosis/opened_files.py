"""Finds the files that a source opens by name."""
from __future__ import annotations

import re
from pathlib import Path

from ..base.terminal import shell_line
from ..base.text import printable
from ..build.compiler import flags_from_environment
from ..build.language import Language
from ..build.languages import language_of
from ..judging.evaluation import Evaluation
from ..judging.referee import file_names
from ..launcher.running import STREAMS
from ..problem.base import BaseProblem
from ..problem.judges import judges_with, names_of

# From "#ifndef ONLINE_JUDGE" or "{$ifdef LOCAL}" to the next else or endif.
CONDITIONAL = re.compile(
    r"(?:#|\{\$)\s*(ifn?def)\s+(\w+).*?(?:#|\{\$)\s*(?:else|endif)", re.I | re.S
)
DEFINITION = re.compile(r"(?:#|\{\$)\s*define\s+(\w+)", re.I)
# freopen, ifstream, Pascal's assign, or Java's FileReader
OPENS = r"\b(?:f?open|freopen|[io]?fstream|(?<!\.)assign(?:file)?|File\w*|Print(?:Writer|Stream))\b"
# Such a call up to its end, with the name that it is given: freopen("data", "r", stdin)
OPEN_CALL = re.compile(OPENS + r"""[\w\s]*[({]\s*(?:\w+\s*,\s*)?["']([\w.-]+)["'][^;)\n]*""", re.I)
IS_FOR_WRITING = re.compile(r"""ofstream|Writer|Print|Output|["'][wa][bt+]*["']|::out""", re.I)
NAMED_TEXT = re.compile(r"""\b(\w+)(?:\[\])?[\s=]+["']([\w-]+)["']""")  # TASK "car", task = 'car'
FILE_NAME = re.compile(r"""["']([\w.-]*\.(?:inp?|out?|txt|dat|ans|res))["']""", re.I)  # "CAR.INP"
OUTPUT_NAME = re.compile(r"\.(ou|ans|res)|out[^.]*(\.txt|$)", re.I)  # CAR.OUT or output.txt
UNKNOWN_NAMES = "INPUT", "OUTPUT"


def _macros_of_flags(language: Language) -> set[str]:
    macros = {"ONLINE_JUDGE"}
    flags = " ".join(flags_from_environment(language.flags_variable))
    for letter, name in re.findall(r"(?<!\S)-([DU]) ?(\w+)", flags):
        if letter == "D":
            macros.add(name.upper())
        else:
            macros.discard(name.upper())
    return macros


def compiled_code(source: Path) -> str:
    """Returns the source without its comments, and without what an #ifdef leaves out here."""
    language = language_of(source)
    if not language:
        return ""
    code, given = language.code_in(source), _macros_of_flags(language)
    defined = given.union(DEFINITION.findall(code.upper()))

    def if_compiled(block: re.Match[str]) -> str:
        directive, macro = block[1].lower(), block[2].upper()  # Pascal has no letter case
        if directive == "ifdef" and macro not in defined:
            return ""
        if directive == "ifndef" and macro in given:
            return ""
        return block[0]

    return CONDITIONAL.sub(if_compiled, code)


def names_opened_in(code: str) -> tuple[str, str] | None:
    """Returns the input's and the output's file name, with "" for a stream, or None if the code
    opens no file by name."""
    if not re.search(rf"{OPENS}|\bPaths?\b", code, re.I):
        return None
    for name, value in NAMED_TEXT.findall(code):  # so that TASK ".inp" reads as "car.inp"
        code = re.sub(rf"""\b{name}[\s+]*(["'])\.""", rf"\g<1>{value}.", code)
        code = re.sub(rf"(?<=[(,])\s*{name}\s*(?=[,)])", f'"{value}"', code)
    is_output = {name: bool(OUTPUT_NAME.search(name)) for name in FILE_NAME.findall(code)}
    for call in OPEN_CALL.finditer(code):
        is_written = IS_FOR_WRITING.search(call[0]) or OUTPUT_NAME.search(call[1])
        is_output[call[1]] = bool(is_written)
    if not is_output:
        return None
    if any(name.startswith(".") for name in is_output):
        return UNKNOWN_NAMES
    inputs = (name for name in is_output if not is_output[name])
    outputs = (name for name in is_output if is_output[name])
    return next(inputs, ""), next(outputs, "")


def file_names_flag(names: tuple[str, str]) -> str:
    """A name that is empty needs quotes, or its comma would read as the sentence's."""
    value = ",".join(names)
    if all(names):
        return shell_line(["--file-names", value])
    return f"--file-names '{printable(value)}'"


def advice_to_give(names: tuple[str, str], flag: str = "") -> str:
    """`flag` stands in for --file-names with those names."""
    if names == UNKNOWN_NAMES:
        return "If it needs them, give their names with --file-names"
    return f"If it needs them, add {flag or file_names_flag(names)}"


def advice_to_use_streams(evaluation: Evaluation) -> str:
    """Returns "" unless a judge of the problem is known to give a program no files."""
    judges = evaluation.submission.judges_for(evaluation.problem)
    strict = judges_with(judges, "file_access", "no")
    if not strict:
        return ""
    return f"On {names_of(strict)} it must read stdin and write stdout"


def missing_files(evaluation: Evaluation) -> tuple[str, str] | None:
    """Returns the files that the solution opens, if it has been given none."""
    problem = evaluation.problem
    if file_names(problem, evaluation.solution) != STREAMS:
        return None
    return names_opened_in(compiled_code(evaluation.submission.source_for(problem)))


def files_flag(problem: BaseProblem, names: tuple[str, str]) -> str:
    """Returns the flag that gives a solution these files."""
    if names == (problem.input_file, problem.output_file):
        return "--files"
    return file_names_flag(names)


def advice_on_files(evaluation: Evaluation, names: tuple[str, str]) -> str:
    flag = files_flag(evaluation.problem, names)
    return advice_to_use_streams(evaluation) or advice_to_give(names, flag)
