"""Runs a user's checker, and probes it with wrong outputs before its AC is trusted."""
from __future__ import annotations

import re
from dataclasses import replace
from functools import partial

from ..base.messages import note, warn
from ..base.parallel import in_order
from ..base.text import encode, join_with_and
from ..base.verdict import REJECTIONS, Verdict
from ..launcher.crash_report import crash_report_in
from ..launcher.helper import Helper
from ..launcher.launchers import Launchers, Limit, Run
from ..suite.fixed import Case
from .protocols import PROTOCOLS, ProtocolError, Reply

# The line with which Python, Java, Pascal or a sanitizer begins a crash report. They then exit
# with a status such as 1, which would read as a verdict.
CRASH_HEADING = re.compile(
    rb'^(Traceback \(most recent call last\):|Exception in thread ".*|Runtime error \d+ at \$.*'
    rb"|An unhandled exception occurred at .*|==\d+==ERROR: .*|\S+:\d+:\d+: runtime error: .*)$",
    re.M,
)
WHOLE_PART = re.compile(rb"(?<![\d.])\d{1,18}")  # of a number
MOST_NUMBERS_CHANGED = 1000
NO_ANSWER = "the checker's ANSWER was empty, as there is no --brute or answer file"


def _wrong_outputs(right: bytes) -> dict[str, bytes]:
    """Returns the probes, by their descriptions. Numbers change by more than any tolerance, but
    stay near their range, so that it takes more than a check of the format to refuse them."""
    probes = {"an empty output": b"", "nonsense": b"this-is-no-answer\n"}
    changed = WHOLE_PART.sub(
        lambda number: b"%d" % (int(number[0]) * 11 // 10 + 1), right, MOST_NUMBERS_CHANGED
    )
    return {**probes, "changed numbers": changed} if changed != right else probes


class CustomChecker:
    def __init__(self, helper: Helper, launchers: Launchers, protocol: str | None) -> None:
        self._helper = helper
        self._launchers = launchers
        self._named_protocol = protocol
        self._protocol = PROTOCOLS[protocol or "testlib"]
        others = [f"--protocol {name}" for name in PROTOCOLS if name != (protocol or "testlib")]
        self._usage = (f"It is called as {self._protocol.description}. For another kind of"
                       f" checker, give {' or '.join(others)}")

    def _has_crashed(self, run: Run, output: bytes) -> bool:
        """Tells a crash from a verdict. A failed assert is a verdict, and so is a message that
        only quotes a crash report from the output."""
        heading = CRASH_HEADING.search(run.stderr) if run.code != 0 else None
        if not heading or heading[0] in output:
            return False
        return "AssertionError" not in str(crash_report_in(run.stderr, self._helper.source))

    def _ask(self, case: Case, output: bytes, briefly: bool = False) -> Reply:
        helper, protocol = self._helper, self._protocol
        files = {"INPUT": encode(case.text), "OUTPUT": output, "ANSWER": case.answer_bytes}
        arguments: list[str | bytes] = [files.get(each, each) for each in protocol.arguments]
        stdin = b"" if "OUTPUT" in protocol.arguments else output
        run = helper.run(self._launchers, stdin, arguments, briefly=briefly)
        try:
            has_ended = run.limit is Limit.NONE and not self._has_crashed(run, output)
            reply = protocol.read(run) if has_ended else None
            fault = "" if reply else helper.fault_in(run) or f"{helper.name} gave no verdict"
        except ProtocolError as error:
            reply, fault = None, f"{helper.name} {error}"
        if not reply:
            return Reply(Verdict.FAIL, f"{fault}. {self._usage}")
        has_asserted = b"AssertionError" in run.stderr
        assertion = str(crash_report_in(run.stderr, helper.source)) if has_asserted else ""
        status = f"{helper.name} ended with exit status {run.code}"
        return replace(reply, message=assertion or reply.message or status)

    def _judge(self, case: Case, output: bytes, briefly: bool = False) -> Reply:
        """Asks the checker, and turns an AC with fewer points than the answer gets into WA."""
        reply = self._ask(case, output, briefly)
        if reply.points is None:
            return reply
        full = None if case.answer is None else self._ask(case, encode(case.answer)).points
        if full is not None and reply.points < full:
            scores = f"score {reply.points:.10g}, where the answer gets {full:.10g}"
            return Reply(Verdict.WA, f"{scores}: {reply.message}")
        if reply.points != full:
            warn(f"{self._helper.name} gives scores in score.txt, and no answer shows that they"
                 " are full, so an AC may be a partial score")
        return reply

    def check(self, case: Case, output: bytes) -> tuple[Verdict, str]:
        reply = self._judge(case, output)
        if case.answer is None:
            if reply.verdict is not Verdict.AC:
                note(NO_ANSWER)
        elif reply.verdict in REJECTIONS:
            own = self._ask(case, encode(case.answer))
            if own.verdict is not Verdict.AC:
                refusal = f"{self._helper.name} refuses the right output too: {own.message}"
                return Verdict.FAIL, refusal
        return reply.verdict, reply.message

    def probe(self, case: Case, right: bytes) -> str:
        """Gives the checker wrong outputs for a case. Returns why none of its ACs can be trusted,
        or "". A lesser doubt is a warning."""
        probes = _wrong_outputs(right)
        replies = in_order(partial(self._judge, case, briefly=True), probes.values(), len(probes))
        verdicts = dict(zip(probes, (reply.verdict for reply in replies)))
        accepted = [name for name in probes if verdicts[name] is Verdict.AC]
        has_rejected = any(verdict in REJECTIONS for verdict in verdicts.values())
        if has_rejected and not accepted:
            return ""
        seen = [f"accepts {join_with_and(accepted)}"] if accepted else []
        crashed = [name for name in probes if verdicts[name] is Verdict.FAIL]
        seen += [f"gives no verdict on {join_with_and(crashed)}"] if crashed else []
        doubt = f"{self._helper.name} {', and '.join(seen)}, when tried on {case.name}"
        if case.answer is None:
            note(NO_ANSWER)
        if has_rejected:
            warn(f"{doubt}, so its AC may mean nothing")
        elif self._named_protocol == "testlib":
            warn(f"{doubt}. It rejected nothing, so its AC may mean nothing")
        else:
            override = "" if self._named_protocol else "; --protocol testlib trusts it as it is"
            return f"{doubt}. It rejected nothing, so it is not trusted. {self._usage}{override}"
        return ""
