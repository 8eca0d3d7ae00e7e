"""`make dialects`: each main.c, alone, under compilers like the judges', must print the same."""
import os
import shutil
import sys
import tempfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent))  # python3 -I and -P leave it out

from support import execute

from harness.base.parallel import in_order
from harness.base.terminal import table
from harness.base.verdict import JudgeError
from harness.build import WARNINGS
from harness.cli import explain
from harness.judging.folder_referee import FolderReferee
from harness.launcher.launchers import Launchers
from harness.problem import find_problems
from harness.suite.cases import STANDARD_SEED, all_cases

STRICT = ["-O2", *WARNINGS, "-Werror"]
DIALECTS = {
    "ansi": ["gcc", "-ansi", "-DONLINE_JUDGE", *STRICT],
    "gnu99": ["gcc", "-std=gnu99", *STRICT],
    "clang": ["clang", "-std=c89", *STRICT],
    "clang-19": ["clang-19", "-std=c89", *STRICT],
    "musl": ["musl-gcc", "-std=c89", *STRICT],
    "c++98": ["g++", "-std=c++98", *STRICT, "-x", "c++"],
    "c++20": ["g++", "-std=c++20", *STRICT, "-x", "c++"],
    "tcc": ["tcc", "-Wall", "-Werror"],
    # Ubuntu's gcc fortifies by default, and warns more for it; char is unsigned on ARM.
    "fortify": ["gcc", "-U_FORTIFY_SOURCE", "-D_FORTIFY_SOURCE=3", "-funsigned-char", *STRICT],
    "32-bit": ["gcc", "-m32", "-static", "-std=c89", *STRICT],
}


def is_standard(case):
    return not case.kind or case.name.endswith(f"-seed{STANDARD_SEED}")


def compile_alone(dialect, code, folder):
    (folder / "main.c").write_bytes(code)
    return execute([*DIALECTS[dialect], "main.c", "-o", "main"], cwd=folder)


def runner_for(dialect):
    """The words that go before a program of this dialect, or None if it cannot be had here."""
    if not shutil.which(DIALECTS[dialect][0]):
        return None
    with tempfile.TemporaryDirectory() as name:
        probe = b'#include <stdio.h>\nint main(void) { return puts("") < 0; }\n'
        if compile_alone(dialect, probe, Path(name)).returncode != 0:
            return None
        for runner in [], ["qemu-i386"]:  # for a kernel that runs no 32-bit programs
            try:
                if execute([*runner, Path(name, "main")]).returncode == 0:
                    return runner
            except OSError:
                continue
    return None


def fault_in(problem, dialect, runner, answers):
    with tempfile.TemporaryDirectory() as name:
        compiled = compile_alone(dialect, (problem.folder / "main.c").read_bytes(), Path(name))
        if compiled.returncode != 0:
            return f"does not compile:\n{compiled.stderr}"
        for case, answer in answers.items():
            done = execute([*runner, Path(name, "main")], case.text, cwd=name)
            if (done.returncode, done.stdout) != (0, answer):
                return f"differs from the checked answer on {case.name}"
    return None


def main(queries):
    runners = dict(zip(DIALECTS, in_order(runner_for, DIALECTS)))
    usable = [dialect for dialect in DIALECTS if runners[dialect] is not None]
    rows = []
    for problem in find_problems(queries):
        cases = [case for case in all_cases(problem) if is_standard(case)]
        with Launchers() as launchers:
            referee = FolderReferee(problem, launchers)
            answers = dict(zip(cases, in_order(referee.main_output, cases)))
        faults = list(in_order(lambda d: fault_in(problem, d, runners[d], answers), usable))
        for dialect, fault in zip(usable, faults):
            if fault:
                print(f"FAILED {problem.name}, {dialect}: {fault}")
        rows.append([problem.label, *("FAILED" if fault else "ok" for fault in faults)])
    print(table([["", *usable], *rows]))
    passed, failed = (sum(row.count(word) for row in rows) for word in ("ok", "FAILED"))
    in_ci = os.environ.get("CI") == "true"
    for dialect in (each for each in DIALECTS if each not in usable):
        command = " ".join(word for word in DIALECTS[dialect] if word not in STRICT)
        print(f"{'FAILED' if in_ci else 'skipped'} {dialect}: cannot build and run with {command}")
        failed += in_ci
    print(f"{passed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except JudgeError as error:
        print(explain(error), file=sys.stderr)
        sys.exit(2)
