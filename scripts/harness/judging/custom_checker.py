"""Runs a user's checker, and probes it with wrong outputs before its AC is trusted."""
from __future__ import annotations

import re
from dataclasses import replace
from functools import partial

from ..base.messages import note, warn
from ..base.parallel import in_order
from ..base.text import decode_output, encode, join_with_and, join_with_colon
from ..base.verdict import REJECTIONS, ProblemError, Verdict
from ..launcher.crash_report import crash_report_in
from ..launcher.helper import Helper
from ..launcher.launchers import Launchers
from ..launcher.process import Limit, Run
from ..suite.fixed import Case
from .probes import NONSENSE, Probe, says_no_solution, trial_answers, wrong_outputs
from .protocols import PROTOCOLS, Protocol, ProtocolError, Reply, Unsupported, feedback_in

# The line with which Python, Java, Pascal or a sanitizer begins a crash report. They then exit
# with a status such as 1, which would read as a verdict.
CRASH_HEADING = re.compile(
    rb'^(Traceback \(most recent call last\):|Exception in thread ".*|Runtime error \d+ at \$.*'
    rb"|An unhandled exception occurred at .*|==\d+==ERROR: .*|\S+:\d+:\d+: runtime error: .*)$",
    re.M,
)
FAILED_ASSERT = re.compile(rb'^(Exception in thread ".*" java\.lang\.)?AssertionError\b', re.M)


def _has_crashed(run: Run, output: bytes) -> bool:
    """Tells a crash from a verdict. A failed assert is a verdict, and so is a message that only
    quotes a crash report from the output."""
    if run.limit is not Limit.NONE:
        return True
    if run.code == 0 or FAILED_ASSERT.search(run.stderr):
        return False
    heading = CRASH_HEADING.search(run.stderr)
    return heading is not None and heading[0] not in output


def _is_never_right(accepted: list[Probe], case: Case) -> bool:
    """Tells whether an empty output or nonsense is among them, where the answer is not empty."""
    if case.answer is not None and not case.answer.strip():
        return False
    return Probe.EMPTY in accepted or Probe.NONSENSE in accepted


class CustomChecker:
    def __init__(self, helper: Helper, launchers: Launchers, protocol: str | None) -> None:
        self._helper = helper
        self._launchers = launchers
        self._named_protocol = protocol
        self._protocol = PROTOCOLS[protocol or "testlib"]
        # For each output that was accepted whatever the ANSWER, whether it says "no solution"
        self._accepted_without_answer: set[bool] = set()

    def _run(self, protocol: Protocol, case: Case, output: bytes, briefly: bool) -> Run:
        files = {"INPUT": encode(case.text), "OUTPUT": output, "ANSWER": case.answer_bytes}
        arguments: list[str | bytes] = [files.get(each, each) for each in protocol.arguments]
        stdin = b"" if "OUTPUT" in protocol.arguments else output
        return self._helper.run(self._launchers, stdin, arguments, briefly=briefly)

    def _reply_in(self, run: Run, protocol: Protocol, output: bytes) -> Reply:
        helper, reply = self._helper, None
        try:
            if not _has_crashed(run, output):
                reply = protocol.read(run)
        except Unsupported as error:
            return Reply(Verdict.FAIL, f"{helper.name} {error}")
        except ProtocolError as error:
            return Reply(Verdict.FAIL, f"{helper.name} {error}", breaks_protocol=True)
        if not reply:
            fault = helper.fault_in(run) or f"{helper.name} gave no verdict"
            message = join_with_colon(fault.removesuffix("."), feedback_in(run))
            return Reply(Verdict.FAIL, message, breaks_protocol=True)
        if FAILED_ASSERT.search(run.stderr):
            report = crash_report_in(run.stderr, helper.source)
            if report:
                return replace(reply, message=str(report))
        return replace(reply, code=run.code)

    def _ask(self, case: Case, output: bytes, briefly: bool = False) -> Reply:
        run = self._run(self._protocol, case, output, briefly)
        return self._reply_in(run, self._protocol, output)

    def _works_by(self, protocol: Protocol, case: Case, right: bytes) -> bool:
        def accepts(output: bytes) -> bool:
            run = self._run(protocol, case, output, briefly=True)
            return self._reply_in(run, protocol, output).verdict is Verdict.AC

        return accepts(right) and not accepts(NONSENSE)

    def _fitting_protocol(self, case: Case, output: bytes) -> str | None:
        """Returns another protocol that the checker answers in, or by which it works."""
        right = case.answer_bytes or output
        run = self._run(self._protocol, case, right, briefly=True)
        for name, other in PROTOCOLS.items():
            if other is self._protocol:
                continue
            if other.could_be_meant_by(run) or self._works_by(other, case, right):
                return name
        return None

    def _with_usage(self, complaint: str, fitting: str | None) -> str:
        text = f"{complaint.removesuffix('.')}. It is called as {self._protocol.description}"
        if fitting:
            text += f". What it does fits --protocol {fitting}"
        return text

    def _judge(self, case: Case, output: bytes, briefly: bool = False) -> Reply:
        """Asks the checker, and turns an AC with fewer points than the answer gets into WA."""
        reply, full = self._ask(case, output, briefly), None
        if reply.points is None:
            return reply
        if case.answer is not None:
            full = self._ask(case, case.answer_bytes).points
        if full is not None and reply.points < full:
            scores = f"score {reply.points:.10g}, where the answer gets {full:.10g}"
            return Reply(Verdict.WA, join_with_colon(scores, reply.message))
        if reply.points != full:
            warn(f"{self._helper.name} gives scores in score.txt, and no answer shows that they"
                 " are full, so an AC may be a partial score")
        return reply

    def verdicts_with_trial_answers(self, case: Case, output: bytes) -> set[Verdict]:
        """Returns the verdicts on one output. There are several only if the checker needs ANSWER.
        A FAIL on a made-up answer shows no need, as the checker may have found it wrong."""
        cases = [replace(case, answer=decode_output(answer)) for answer in trial_answers(output)]
        with_none = self._ask(replace(case, answer=""), output).verdict
        return {with_none} | {self._ask(each, output).verdict for each in cases} - {Verdict.FAIL}

    def _refuse_if_it_reads_answer(self, case: Case, output: bytes) -> None:
        if len(self.verdicts_with_trial_answers(case, output)) > 1:
            raise ProblemError(
                f"{self._helper.name} reads ANSWER, and there is none for {case.name}. Give a"
                " --brute, or name the answer files with --answers DIR or --answers .EXT"
            )

    def confirm_without_answer(self, case: Case, output: bytes) -> None:
        """A checker may come to ANSWER only for some outputs, above all for a NO. So it is tried on
        its first AC with a solution, and on its first without. It is called in the cases' order."""
        says_no = says_no_solution(output)
        if says_no not in self._accepted_without_answer:
            self._refuse_if_it_reads_answer(case, output)
            self._accepted_without_answer.add(says_no)

    def _check_its_answer(self, case: Case, rejection: Reply) -> Reply:
        """Returns the rejection, unless what the checker says of the answer puts it in doubt."""
        own = self._ask(case, case.answer_bytes)
        if own.verdict is Verdict.AC:
            return rejection
        refusal = join_with_colon(f"{self._helper.name} refuses the right output too", own.message)
        fitting = self._fitting_protocol(case, case.answer_bytes)
        if fitting:
            return Reply(Verdict.FAIL, self._with_usage(refusal, fitting))
        if not case.answer_file:
            return Reply(Verdict.FAIL, refusal)
        note(f"{self._helper.name} refuses an answer file as an output too. That is usual where"
             " those hold only the optimum; otherwise the checker may be at fault")
        return rejection

    def check(self, case: Case, output: bytes) -> tuple[Verdict, str]:
        reply = self._judge(case, output)
        if case.answer is None:
            if reply.verdict is not Verdict.AC:
                self._refuse_if_it_reads_answer(case, output)
        elif reply.verdict in REJECTIONS:
            reply = self._check_its_answer(case, reply)
        if reply.breaks_protocol:
            fitting = self._fitting_protocol(case, output)
            return reply.verdict, self._with_usage(reply.message, fitting)
        ending = f"{self._helper.name} ended with exit status {reply.code}"
        return reply.verdict, reply.message or ending

    def accepts_its_answer(self, case: Case) -> bool:
        return self._ask(case, case.answer_bytes).verdict is Verdict.AC

    def _distrust(self, case: Case, right: bytes, doubt: str) -> str:
        fitting = self._fitting_protocol(case, right)
        distrust = self._with_usage(f"{doubt}, so it is not trusted", fitting)
        if not (fitting or self._named_protocol):
            distrust += "; --protocol testlib trusts it as it is"
        return distrust

    def probe(self, case: Case, right: bytes, has_answers: bool) -> str:
        """Gives the checker wrong outputs for a case. Returns why none of its ACs can be trusted,
        or "". A lesser doubt is a warning. `has_answers` tells whether any test has an answer."""
        outputs = wrong_outputs(right)
        replies = in_order(partial(self._judge, case, briefly=True), outputs.values(), len(outputs))
        verdicts = {probe: reply.verdict for probe, reply in zip(outputs, replies)}
        accepted = [probe for probe, verdict in verdicts.items() if verdict is Verdict.AC]
        has_rejected = any(verdict in REJECTIONS for verdict in verdicts.values())
        if not accepted:
            if not has_rejected:
                warn(f"{self._helper.name} gave no verdict on any wrong output for {case.name}, so"
                     " it has not been seen to reject one", subject="probes")
            return ""
        kinds = join_with_and([probe.value for probe in accepted])
        doubt = f"{self._helper.name} accepts {kinds}, when tried on {case.name}"
        if not has_rejected:
            doubt += ". It rejected nothing"
            if self._named_protocol != "testlib":
                return self._distrust(case, right, doubt)
        elif not self._named_protocol:
            if _is_never_right(accepted, case):
                return f"{doubt}, so it is not trusted; --protocol testlib trusts it as it is"
            if Probe.CHANGED_NUMBERS in accepted and not has_answers:
                return (f"{doubt}, and no test has an answer, so it is not trusted. Give it answer"
                        " files or a --brute; --protocol testlib trusts it as it is")
        warn(f"{doubt}, so its AC may mean nothing", subject="probes")
        return ""
