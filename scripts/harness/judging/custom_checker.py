"""A user's checker. It is called in testlib's way, and may have been written for another."""
from __future__ import annotations

import re

from ..base.terminal import note
from ..base.text import encode
from ..base.verdict import Verdict
from ..launcher.helper import Helper
from ..launcher.crash_report import crash_report_in
from ..launcher.launchers import Launchers
from ..launcher.running import last_line
from ..suite.fixed import Case
from .referee import CHECKER_VERDICTS

# testlib has two more, for output that goes on too long and output that ends too soon.
VERDICTS = {**CHECKER_VERDICTS, 4: Verdict.PE, 8: Verdict.PE}
KATTIS_STATUSES = 42, 43
TESTLIBS_SCORE = re.compile(rb"^(points [\d.]+|partially correct)", re.M)  # _pc may exit with 0
PROTOCOL = ("It is called in testlib's way, as `checker INPUT OUTPUT ANSWER`, and its exit status"
            " must be 0 for AC, 1 for WA or 2 for PE")


class CustomChecker:
    def __init__(self, helper: Helper, launchers: Launchers) -> None:
        self._helper = helper
        self._launchers = launchers
        self._was_tried = False

    def _ask(self, case: Case, output: bytes) -> tuple[Verdict, str]:
        helper, files = self._helper, [encode(case.text), output, encode(case.answer or "")]
        run = helper.run(self._launchers, arguments=files)
        # An exception ends Python with 1, which would read as WA. A failed assert is meant so.
        crash_report = crash_report_in(run.stderr, helper.source) if run.code != 0 else ""
        has_crashed = crash_report and "AssertionError" not in crash_report
        said = crash_report or last_line(run.stderr) or last_line(run.output or b"")
        if TESTLIBS_SCORE.search(run.stderr):
            fault = f"{helper.name} gave a score, as testlib's quitp and _pc do: {said}"
        elif run.code in KATTIS_STATUSES:
            fault = f"{helper.name} ended with {run.code}, as a validator for Kattis does"
        elif has_crashed or run.outcome != "ended" or run.code not in VERDICTS:
            fault = helper.fault_in(run)
        else:
            return VERDICTS[run.code], said or f"{helper.name} ended with exit status {run.code}"
        return Verdict.FAIL, f"{fault}. {PROTOCOL}"

    def _takes_nonsense(self, case: Case, right: bytes) -> bool:
        """One that cannot even read words gets numbers."""
        self._was_tried = True
        verdict, _ = self._ask(case, b"this-is-no-answer\n")
        if verdict is Verdict.FAIL and re.search(rb"\d", right):
            verdict, _ = self._ask(case, re.sub(rb"-?[\d.]+", b"-987654321", right))
        return verdict is Verdict.AC

    def check(self, case: Case, output: bytes) -> tuple[Verdict, str]:
        verdict, message = self._ask(case, output)
        is_first_ac = verdict is Verdict.AC and not self._was_tried
        is_lax = is_first_ac and self._takes_nonsense(case, output)
        if is_lax:
            note(f"warning: {self._helper.name} accepts an output of nonsense too, so its AC may"
                 f" mean nothing. {PROTOCOL}; what it prints does not count")
        if case.answer is None:
            if is_lax or verdict is not Verdict.AC:
                note("note: the checker's ANSWER was empty, as there is no --brute or answer file")
        elif verdict in (Verdict.WA, Verdict.PE):
            own_verdict, why = self._ask(case, encode(case.answer))
            if own_verdict is not Verdict.AC:
                return Verdict.FAIL, f"{self._helper.name} refuses the right output too: {why}"
        return verdict, message
