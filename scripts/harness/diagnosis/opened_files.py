"""Finds the files that a source opens by name, and whether it fails only for lack of them."""
from __future__ import annotations

import re
from dataclasses import replace
from pathlib import Path

from ..base.verdict import Verdict
from ..build.languages import language_of
from ..judging.evaluation import Evaluation
from ..judging.referee import Result, file_names

# From "#ifndef ONLINE_JUDGE" or "{$ifdef LOCAL}" to the next else or endif.
NOT_COMPILED = re.compile(
    r"(?:#|\{\$)\s*if(?:ndef\s+ONLINE_JUDGE|def\s+(?!ONLINE_JUDGE)).*?(?:#|\{\$)\s*(?:else|endif)",
    re.I | re.S,
)
# freopen, ifstream, Pascal's assign, or Java's FileReader
OPENS = r"\b(?:f?open|freopen|[io]?fstream|(?<!\.)assign(?:file)?|File\w*|Print(?:Writer|Stream))\b"
# Such a call up to its end, with the name that it is given: freopen("data", "r", stdin)
OPEN_CALL = re.compile(OPENS + r"""[\w\s]*[({]\s*(?:\w+\s*,\s*)?["']([\w.-]+)["'][^;)\n]*""", re.I)
IS_FOR_WRITING = re.compile(r"""ofstream|Writer|Print|Output|["'][wa][bt+]*["']|::out""", re.I)
NAMED_TEXT = re.compile(r"""(\w+)(?:\[\])?[\s=]+["']([\w-]+)["']""")  # TASK "car" or task = 'car'
FILE_NAME = re.compile(r"""["']([\w.-]*\.(?:inp?|out?|txt|dat|ans|res))["']""", re.I)  # "CAR.INP"
OUTPUT_NAME = re.compile(r"\.(ou|ans|res)|out[^.]*(\.txt|$)", re.I)  # CAR.OUT or output.txt
UNKNOWN_NAMES = "INPUT", "OUTPUT"


def compiled_code(source: Path) -> str:
    """Returns the source without its comments, and without what is only for a local build."""
    language = language_of(source)
    return NOT_COMPILED.sub("", language.code_in(source)) if language else ""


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
        is_output.setdefault(call[1], bool(is_written))
    if any(name.startswith(".") for name in is_output):
        return UNKNOWN_NAMES
    first_input = next((name for name in is_output if not is_output[name]), "")
    return (first_input, next(filter(is_output.get, is_output), "")) if is_output else None


def file_names_flag(names: tuple[str, str] | None) -> str:
    return f"--file-names {','.join(names)}" if names else ""


def _missing_names(evaluation: Evaluation) -> tuple[str, str] | None:
    source = evaluation.submission.source
    has_files = any(file_names(evaluation.referee.problem, evaluation.solution))
    return names_opened_in(compiled_code(source)) if source and not has_files else None


def files_flag(evaluation: Evaluation) -> str:
    """Returns the flag that would give the solution the files that it opens, or "" if it needs
    none or has them."""
    names, problem = _missing_names(evaluation), evaluation.referee.problem
    are_the_statements = names == (problem.input_file, problem.output_file)
    return "--files" if are_the_statements else file_names_flag(names)


def missing_files_hint(evaluation: Evaluation, failure: Result) -> str:
    """Runs the case again with the files that the source opens. Returns a hint if that helps."""
    names = _missing_names(evaluation)
    if not names or names == UNKNOWN_NAMES:
        return ""
    result = evaluation.referee.judge(replace(evaluation.solution, file_names=names), failure.case)
    if result.verdict is not Verdict.AC and (failure.output.strip() or not result.output.strip()):
        return ""
    opened = " and ".join(filter(None, names))
    effect = "passes this case" if result.verdict is Verdict.AC else "writes an answer"
    return f"the source opens {opened}, and {effect} if you add {files_flag(evaluation)}"
