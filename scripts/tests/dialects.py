"""`make dialects`: each main.c, alone, under compilers like the judges', must print the same.
Each short program must be right under them too, as C99 and as C++."""
import os
import shutil
import subprocess
import sys
import tempfile
from contextlib import contextmanager, suppress
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent))  # python3 -I and -P leave it out

from problem_test import c89_error, why_c89
from support import OUR_FOLDERS, PATIENCE, execute

from harness.base.ownership import make_marked_directory
from harness.base.parallel import in_order
from harness.base.paths import BUILD
from harness.base.terminal import table
from harness.base.verdict import JudgeError, Verdict
from harness.build import build_main
from harness.build.compiler import WARNINGS
from harness.cli import explain
from harness.judging.folder_referee import FolderReferee
from harness.launcher.launchers import Launchers
from harness.problem import find_problems
from harness.suite.fixed import STANDARD_SEED, all_cases

STRICT = ["-O2", *WARNINGS, "-Werror"]
# They stand in for UVa's -ansi, Szkopuł's gnu99, SPOJ's clang, and POJ's Windows and 32-bit long.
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
    # The macro keeps Microsoft's own printf, in place of MinGW's.
    "windows": ["x86_64-w64-mingw32-gcc", "-std=c89", "-D__USE_MINGW_ANSI_STDIO=0", *STRICT],
}
AS_C99 = {"-ansi": "-std=c99", "-std=c89": "-std=c99"}
# Neither C++98 nor Microsoft's printf has %lld.
WITH_LLD = {"-std=c++98": "-std=c++11", "-D__USE_MINGW_ANSI_STDIO=0": "-std=c99"}
WINE = {
    "WINEPREFIX": str(BUILD / "wine"), "WINEDEBUG": "-all,err+virtual",  # why it could not start
    "WINEDLLOVERRIDES": "mscoree,mshtml,winemenubuilder.exe=",  # no Mono, Gecko or desktop menus
}
# For each dialect whose programs may need one, the emulators to try, in order.
# Wine without its preloader fails about one start in ten thousand, when Linux's random placing of
# the heap takes an address that it needs. `setarch -R` turns that off, but Docker forbids it.
EMULATORS = {"32-bit": [["qemu-i386"]], "windows": [["setarch", "-R", "wine"], ["wine"]]}


def is_standard(case):
    return not case.kind or case.name.endswith(f"-seed{STANDARD_SEED}")


def compile_alone(command, code, folder):
    (folder / "main.c").write_bytes(code)
    return execute([*command, "main.c", "-o", "main.exe"], cwd=folder)


def runner_for(dialect):
    """The words that go before a program of this dialect, or None if it cannot be had here."""
    if not shutil.which(DIALECTS[dialect][0]):
        return None
    with tempfile.TemporaryDirectory() as name:
        probe = b'#include <stdio.h>\nint main(void) { return puts("") < 0; }\n'
        if compile_alone(DIALECTS[dialect], probe, Path(name)).returncode != 0:
            return None
        for runner in [], *EMULATORS.get(dialect, []):
            with suppress(OSError):
                if execute([*runner, Path(name, "main.exe")]).returncode == 0:
                    return runner
    return None


def describe_exit(done, case):
    return f"exits with {done.returncode} on {case.name}\n{done.stderr}".rstrip()


def fault_in(problem, dialect, runner, answers):
    line_end = "\r\n" if dialect == "windows" else "\n"
    with tempfile.TemporaryDirectory() as name:
        compiled = compile_alone(DIALECTS[dialect], problem.main_source.read_bytes(), Path(name))
        if compiled.returncode != 0:
            return f"does not compile:\n{compiled.stderr}"
        for case, answer in answers.items():
            text = case.text.replace("\n", line_end)
            done = execute([*runner, Path(name, "main.exe")], text, cwd=name)
            if done.returncode != 0:
                return describe_exit(done, case)
            if done.stdout != answer.replace("\n", line_end):
                return f"differs from the checked answer on {case.name}"
    return None


def short_program_of(problem):
    """Where one of ours has no short.c, its notes advise brute.c."""
    if (problem.folder / "short.c").exists():
        return problem.folder / "short.c"
    if problem.folder in OUR_FOLDERS:
        return problem.folder / "brute.c"
    return None


def fault_in_short(referee, dialect, runner, cases):
    """Its output depends on how the library's qsort leaves ties, so the checker judges it."""
    command = [AS_C99.get(word, word) for word in DIALECTS[dialect]]
    code = short_program_of(referee.problem).read_bytes()
    if b"%ll" in code:
        command = [WITH_LLD.get(word, word) for word in command]
    with tempfile.TemporaryDirectory() as name:
        compiled = compile_alone(command, code, Path(name))
        if compiled.returncode != 0:
            return f"does not compile:\n{compiled.stderr}"
        for case in cases:
            done = execute([*runner, Path(name, "main.exe")], case.text, cwd=name)
            if done.returncode != 0:
                return describe_exit(done, case)
            verdict, message = referee.check(case, done.stdout.encode())
            if verdict is not Verdict.AC:
                return f"is not accepted on {case.name}: {message}"
    return None


def row_of(label, faults):
    for dialect, fault in faults.items():
        if fault:
            print(f"FAILED {label}, {dialect}: {fault}")
    return [label, *("FAILED" if fault else "ok" for fault in faults.values())]


def rows_for(problem, runners):
    cases = [case for case in all_cases(problem) if is_standard(case)]
    with Launchers() as launchers:
        referee = FolderReferee(problem, launchers)
        answers = dict(zip(cases, in_order(referee.main_output, cases)))
        faults = in_order(lambda each: fault_in(problem, each, runners[each], answers), runners)
        yield row_of(problem.label, dict(zip(runners, faults)))
        short = short_program_of(problem)
        if short:
            faults = in_order(lambda d: fault_in_short(referee, d, runners[d], cases), runners)
            yield row_of(f"{problem.label}, {short.name}", dict(zip(runners, faults)))


@contextmanager
def wine_running():
    """Its server stays up for all the runs, and holds none of their pipes."""
    os.environ.update(WINE)
    if not (shutil.which("wineserver") and shutil.which(DIALECTS["windows"][0])):
        yield
        return
    make_marked_directory(Path(WINE["WINEPREFIX"]))
    quietly = dict(stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    try:
        subprocess.run(["wineserver", "--persistent"], **quietly)
        for wine in EMULATORS["windows"]:
            with suppress(OSError):
                if subprocess.run([*wine, "wineboot"], timeout=PATIENCE, **quietly).returncode == 0:
                    break
        yield
    finally:
        subprocess.run(["wineserver", "--kill"], **quietly)


def main(queries):
    runners = dict(zip(DIALECTS, in_order(runner_for, DIALECTS)))
    usable = [dialect for dialect in DIALECTS if runners[dialect] is not None]
    rows = []
    for problem in find_problems(queries):
        if not why_c89(problem) and c89_error(problem, "-Werror=pedantic"):
            build_main(problem)  # it must still be C
            print(f"skipped {problem.label}: these dialects are for a main.c in C89")
            continue
        rows += rows_for(problem, {dialect: runners[dialect] for dialect in usable})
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
        with wine_running():
            sys.exit(main(sys.argv[1:]))
    except JudgeError as error:
        print(explain(error), file=sys.stderr)
        sys.exit(2)
