"""Which remarks the facts about a failure earn. No program is run."""
import signal
from dataclasses import replace
from pathlib import Path

from support import for_each_row

from harness.base.verdict import Check, Verdict
from harness.diagnosis.facts import Facts, RunWithFiles
from harness.diagnosis.remarks import Remark, choose_remarks
from harness.judging.diff import LineCounts
from harness.judging.result import Result
from harness.judging.variants.runner import Finding
from harness.judging.variants.sanitizers import SANITIZERS, UNINITIALIZED_MEMORY
from harness.launcher.crash_report import CrashReport
from harness.suite.fixed import Case

WA = Result(Case("one", "1"), Verdict.WA, "")
TLE, MLE = replace(WA, verdict=Verdict.TLE), replace(WA, verdict=Verdict.MLE)
SEGV = replace(WA, verdict=Verdict.RE, code=-signal.SIGSEGV)
OVERFLOW = CrashReport(Path("a.c"), 1, "", is_stack_overflow=False, is_bad_access=False)
BAD_ACCESS = replace(OVERFLOW, is_bad_access=True)
SPECIAL = dict(random_checks=[Check.PASSED] * 10, pitfall="an item", may_rest_on_caveat=True)


def found(**fields):
    return Finding(SANITIZERS, replace(WA, **fields))


TABLE = {
    "a special case": (Facts(WA, **SPECIAL), "RANDOM_INPUTS PITFALL CAVEAT"),
    "a special case that is slow": (Facts(TLE, **SPECIAL), "CASE RANDOM_INPUTS PITFALL"),
    "a special case that takes much memory": (
        Facts(MLE, **SPECIAL), "RANDOM_INPUTS PITFALL MEMORY"),
    "a special case with a hint": (
        Facts(WA, enough_tolerance="1e-6", **SPECIAL), "TOLERANCE RANDOM_INPUTS"),
    "a special case that reads uninitialized memory": (
        Facts(WA, finding=found(cause=UNINITIALIZED_MEMORY), **SPECIAL),
        "SANITIZERS RANDOM_INPUTS"),
    "a special case that overflows": (
        Facts(WA, finding=found(crash=OVERFLOW), **SPECIAL),
        "SANITIZERS RANDOM_INPUTS PITFALL CAVEAT"),
    "a crash that the sanitizers only repeat": (
        Facts(replace(SEGV, crash=OVERFLOW), finding=found(crash=OVERFLOW)), ""),
    "a program that fails random inputs too": (
        Facts(WA, **{**SPECIAL, "random_checks": [Check.FAILED] * 10}), "RANDOM_INPUTS"),
    "a random input that was not checked is no pass": (
        Facts(WA, **{**SPECIAL, "random_checks": [Check.PASSED] * 10 + [Check.NOT_CHECKED]}),
        "RANDOM_INPUTS"),
    "a run that lacked its files": (
        Facts(WA, with_files=RunWithFiles(("a", "b"), "", WA), lines=LineCounts(1, 2, 2)),
        "LACKS_FILES"),
    "lines that differ": (Facts(WA, lines=LineCounts(1, 2, 2)), "LINES"),
    "an answer of one line": (Facts(WA, lines=LineCounts(2, 2, 1)), ""),
    "an empty output": (Facts(WA, lines=LineCounts(2, 0, 2)), ""),
    "only empty lines differ": (Facts(WA, lines=LineCounts(0, 2, 2)), ""),
    "a bad access with a low stack": (Facts(SEGV, low_stack_kib=8), "LOW_STACK"),
    "a bad access with a usual stack": (Facts(SEGV), ""),
    "an exit status with a low stack": (Facts(replace(SEGV, code=1), low_stack_kib=8), ""),
    "a runtime's report of a bad access, with a low stack": (
        Facts(replace(SEGV, code=216, crash=BAD_ACCESS), low_stack_kib=8), "LOW_STACK"),
    "a bad access under sanitizers alone, with a low stack": (
        Facts(WA, finding=found(crash=BAD_ACCESS), low_stack_kib=8), "SANITIZERS"),
}


@for_each_row(TABLE)
def remarks(test, facts, names):
    always = Remark.HINTS, Remark.HELPER_HINTS  # each stands for any number of lines
    chosen = [remark.name for remark in choose_remarks(facts) if remark not in always]
    test.assertEqual(chosen, names.split())
