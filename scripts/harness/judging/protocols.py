"""The protocols for calling a user's checker and reading its verdict: testlib, Kattis and CMS."""
from __future__ import annotations

import math
import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass

from ..base.text import decode, excerpt, join_with_colon
from ..base.verdict import REJECTIONS, Verdict
from ..launcher.process import Run
from ..launcher.running import last_line
from .referee import CHECKER_VERDICTS

# testlib has two more, for output that goes on too long and output that ends too soon.
TESTLIB_VERDICTS = {**CHECKER_VERDICTS, 4: Verdict.PE, 8: Verdict.PE}
TESTLIB_SCORE = re.compile(rb"^(points [\d.]+|partially correct)", re.M)  # _pc may exit with 0
KATTIS_VERDICTS = {42: Verdict.AC, 43: Verdict.WA}


class ProtocolError(Exception):
    """The checker did what its protocol does not allow. The message follows the checker's name."""


class Unsupported(Exception):
    """The checker uses a part of its protocol that we lack. The message follows its name."""


@dataclass(frozen=True)
class Reply:
    verdict: Verdict
    message: str  # the checker may have said nothing
    points: float | None = None  # a score whose maximum only the answer's own score can tell
    breaks_protocol: bool = False
    code: int = 0  # the checker's exit status


@dataclass(frozen=True)
class Protocol:
    arguments: tuple[str, ...]  # INPUT, OUTPUT and ANSWER stand for files; else OUTPUT is on stdin
    read: Callable[[Run], Reply | None]  # None for an exit status that is no verdict
    description: str
    is_distinctive: bool = True  # so a reply that it can read is meant for it

    def could_be_meant_by(self, run: Run) -> bool:
        with suppress(ProtocolError, Unsupported):
            return self.is_distinctive and self.read(run) is not None
        return False


def _score_in(data: bytes, place: str, most: float = math.inf) -> float:
    with suppress(ValueError):
        if 0 <= float(decode(data)) <= most:
            return float(decode(data))
    raise ProtocolError(f'gave no score {place}, but "{last_line(data)}"')


def _share_in(data: bytes, place: str) -> float:
    return _score_in(data, f"from 0 to 1 {place}", most=1)


def _reply_for_share(share: float, message: str) -> Reply:
    verdict = Verdict.AC if share == 1 else Verdict.WA
    return Reply(verdict, join_with_colon(f"score {share:.10g} of 1", message))


def _read_testlib(run: Run) -> Reply | None:
    message = last_line(run.stderr) or last_line(run.output)
    is_rejection = TESTLIB_VERDICTS.get(run.code) in REJECTIONS
    if not is_rejection and TESTLIB_SCORE.search(run.stderr):
        raise Unsupported(
            f'gave a score, "{message}", and testlib\'s scores (quitp and _pc) are not supported'
        )
    if run.code not in TESTLIB_VERDICTS:
        return None
    return Reply(TESTLIB_VERDICTS[run.code], message)


def feedback_in(run: Run) -> str:
    """Returns what a Kattis checker has written into its feedback directory."""
    feedback = run.written.get("judgemessage.txt", b"") or run.written.get("teammessage.txt", b"")
    return excerpt(" ".join(decode(feedback).split()), width=200)


def _read_kattis(run: Run) -> Reply | None:
    if run.code not in KATTIS_VERDICTS:
        return None
    message = feedback_in(run) or last_line(run.stderr)
    if KATTIS_VERDICTS[run.code] is Verdict.WA:
        return Reply(Verdict.WA, message)
    if "nextpass.in" in run.written:
        raise Unsupported("wrote nextpass.in, and multi-pass problems are not supported")
    if "score_multiplier.txt" in run.written:
        share = _share_in(run.written["score_multiplier.txt"], "in score_multiplier.txt")
        return _reply_for_share(share, message)
    if "score.txt" in run.written:
        return Reply(Verdict.AC, message, _score_in(run.written["score.txt"], "in score.txt"))
    return Reply(Verdict.AC, message)


def _read_cms(run: Run) -> Reply | None:
    if run.code != 0:
        return None
    first_line = run.output.strip().partition(b"\n")[0]
    message = last_line(run.stderr.strip().partition(b"\n")[0]).removeprefix("translate:")
    return _reply_for_share(_share_in(first_line, "on stdout"), message)


PROTOCOLS = {
    "testlib": Protocol(
        ("INPUT", "OUTPUT", "ANSWER"), _read_testlib,
        "`checker INPUT OUTPUT ANSWER`, and must exit with 0 for AC, 1 for WA or 2 for PE",
        is_distinctive=False,  # any program exits with 0, 1 or 2
    ),
    "kattis": Protocol(
        ("INPUT", "ANSWER", "./"), _read_kattis,
        "`checker INPUT ANSWER FEEDBACK_DIR/ <OUTPUT`, and must exit with 42 for AC or 43 for WA",
    ),
    "cms": Protocol(
        ("INPUT", "ANSWER", "OUTPUT"), _read_cms,
        "`checker INPUT ANSWER OUTPUT`, and must print a score from 0 to 1 and exit with 0",
    ),
}
