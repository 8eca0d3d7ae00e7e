"""The `export` command: a problem as a legacy-format Kattis package, which DOMjudge reads too."""
from __future__ import annotations

import io
import json
import math
import re
import uuid
import zipfile
from argparse import ArgumentParser, Namespace
from dataclasses import replace

from ...base.messages import note, warn
from ...base.parallel import in_order
from ...base.paths import JUDGE, user_path, write_atomically
from ...base.text import printable, read_text
from ...base.verdict import JudgeError, Verdict
from ...call.flags import add_problem
from ...judging.folder_referee import FolderReferee
from ...launcher.launchers import Launchers
from ...problem import Problem, find_problem
from ...reader import Illegal
from ...suite.fixed import Case, all_cases, sample_cases, wrong_solutions
from .statement import as_plain_text, as_tex, lost_markup
from .validator import validator_source

SUMMARY = "write a Kattis/DOMjudge package"
SUBMISSION_FOLDERS = {
    Verdict.WA: "wrong_answer", Verdict.PE: "wrong_answer", Verdict.TLE: "time_limit_exceeded",
    Verdict.MLE: "run_time_error", Verdict.RE: "run_time_error",
}
# Any fixed value would do. Another one would change every package's uuid.
UUID_NAMESPACE = uuid.UUID("6f1c2b7e-53d4-4a0b-9c38-2e8d7a41f5b9")
LEAST_MB_FOR_JAVA = 129  # DOMjudge's script keeps 128 MB back for the runtime


def _safe_name(name: str) -> str:
    return re.sub(r"[^A-Za-z0-9]+", "-", name).strip("-") or "case"


def _answered_cases(problem: Problem) -> list[Case]:
    """Returns each distinct case in the format that the validator accepts, with a right answer."""
    cases: dict[str, Case] = {}
    for case in all_cases(problem):
        try:
            text = problem.cases_module.render(problem.parse(case.text))
        except Illegal as illegal:
            raise JudgeError(f"{case.name} is illegal: {illegal}") from illegal
        cases.setdefault(text, replace(case, text=text))
    with Launchers() as launchers:
        answers = in_order(FolderReferee(problem, launchers).main_output, cases.values())
        return [replace(case, answer=answer) for case, answer in zip(cases.values(), answers)]


def _memory_mb(problem: Problem) -> int:
    return math.ceil(problem.limits.memory_kib / 1024)


def _validation(problem: Problem) -> str:
    if problem.has_checker:
        return "validation: custom"
    if problem.tolerance:
        return f"validator_flags: case_sensitive float_tolerance {problem.tolerance!r}"
    return "validator_flags: case_sensitive"


def _settings(problem: Problem) -> str:
    lines = [
        f"name: {json.dumps(problem.title, ensure_ascii=False)}",
        f"uuid: {uuid.uuid5(UUID_NAMESPACE, ascii(problem.label))}",
    ]
    if problem.judges:
        lines.append(f"source: {json.dumps(problem.judges, ensure_ascii=False)}")
    lines += [
        _validation(problem),
        "limits:",
        f"  memory: {_memory_mb(problem)}",
        f"  output: {math.ceil(problem.limits.output_kib / 1024)}",
    ]
    return "\n".join(lines) + "\n"


def package_files(problem: Problem) -> dict[str, str]:
    cases = _answered_cases(problem)
    sample_names = {sample.name for sample in sample_cases(problem)}
    samples = [case for case in cases if case.name in sample_names]
    files = {
        "problem.yaml": _settings(problem),
        ".timelimit": f"{problem.limits.seconds:g}\n",
        "problem.txt": as_plain_text(problem, samples),
        "problem_statement/problem.en.tex": as_tex(problem),
        "input_validators/validate.py": validator_source(problem),
        "submissions/accepted/main.c": read_text(problem.folder / "main.c"),
    }
    for number, case in enumerate(cases, 1):  # numbered, since judges run them by name
        group = "sample" if case in samples else "secret"
        stem = f"data/{group}/{number:03}-{_safe_name(case.name.partition('/')[2])}"
        assert case.answer is not None
        files[f"{stem}.in"], files[f"{stem}.ans"] = case.text, case.answer
    if problem.has_checker:
        checker = read_text(problem.folder / "checker.c")
        files["output_validators/checker/checker.c"] = f"#define CHECKER_KATTIS\n{checker}"
        files["output_validators/checker/checker.h"] = read_text(JUDGE / "checker.h")
    for path, verdict in wrong_solutions(problem).items():
        if verdict in SUBMISSION_FOLDERS:
            name = _safe_name(path.stem) + path.suffix
            files[f"submissions/{SUBMISSION_FOLDERS[verdict]}/{name}"] = read_text(path)
    return files


def _zipped(files: dict[str, str]) -> bytes:
    """Returns a zip with a fixed order, times and modes, so that its bytes never vary."""
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for name, text in sorted(files.items()):
            entry = zipfile.ZipInfo(name, date_time=(1980, 1, 1, 0, 0, 0))
            entry.create_system = 3  # Unix, so that the mode counts
            mode = 0o100755 if text.startswith("#!") else 0o100644
            entry.external_attr = mode << 16
            archive.writestr(entry, text.encode("utf-8", "replace"), zipfile.ZIP_DEFLATED)
    return data.getvalue()


def add_arguments(parser: ArgumentParser) -> None:
    add_problem(parser)
    parser.add_argument("--out", type=user_path, metavar="DIR", required=True)


def main(args: Namespace) -> int:
    problem = find_problem(args.problem)
    package_id = re.sub(r"[^a-z0-9]", "", (problem.code or problem.name).lower())
    if not package_id:
        raise JudgeError(f"{problem.name} has no letter a-z or digit to name a package by")
    path = args.out / f"{package_id}.zip"
    write_atomically(path, _zipped(package_files(problem)))
    print(printable(str(path)), flush=True)
    if _memory_mb(problem) < LEAST_MB_FOR_JAVA:
        warn(f"with this memory limit, {_memory_mb(problem)} MB, DOMjudge's Java script"
             " reports an internal error, and DOMjudge then disables Java. If teams may use Java,"
             " raise the problem's memory limit in DOMjudge to 256 MB once it is imported")
    if problem.tolerance:
        warn("Kattis applies float_tolerance to whole numbers too, and we compare those exactly, so"
             " the package accepts more than `test` does")
    for markup in lost_markup(problem):
        warn(f"the statement has {markup}, which the package shows as plain characters")
    note("for BAPCtools, unzip it and run `bt upgrade` there first")
    return 0
