"""The command line's promises: names, exit statuses, JSON and messages."""
import fcntl
import json
import os
import pty
import signal
import struct
import subprocess
import sys
import termios
from unittest import mock

from support import (
    ROOT, TEMPLATE, ScratchTest, execute, gcc_with_quirk, judge, judge_command, judge_with, ours,
    source_file,
)

from harness.base.verdict import JudgeError
from harness.problem import find_problem

QUEUE = TEMPLATE.folder
WRONG = QUEUE / "wrong" / "first-come-first-served.c"


class Naming(ScratchTest):
    def found(self, query):
        """Among folders that stand in for problems/."""
        for name in "spoj-oto photo-shoot network-flow johnson1 johnson2 car-pool flow".split():
            self.write(f"{name}/problem.ini", (QUEUE / "problem.ini").read_text())
        mirrors = "[mirror TWO]\n[mirror CAR]\n"
        self.write("johnson1/problem.ini", (QUEUE / "problem.ini").read_text() + mirrors)
        with mock.patch("harness.problem.names.PROBLEMS", self.scratch):
            return find_problem(query).label

    def test_a_whole_word_or_a_code_beats_a_part_of_a_word(self):
        for query, label in {
            "OTO": "spoj-oto", "two": "johnson1 (TWO)", "phot": "photo-shoot", "son2": "johnson2",
            "car": "car-pool", "john:car": "johnson1 (CAR)", "work-fl": "network-flow",
            "flow": "flow",
        }.items():
            self.assertEqual(self.found(query), label)

    def test_an_ambiguous_or_unknown_name_lists_the_candidates(self):
        with self.assertRaisesRegex(JudgeError, "ambiguous; choose from johnson1, johnson2$"):
            self.found("johnson")
        self.assert_one_line_error(judge("run", "\x1b[2Jnope"), r"\x1b[2Jnope", ours("tardy"))

    def test_an_isolated_python_finds_the_harness(self):
        self.assert_says(execute([sys.executable, "-IS", ROOT / "scripts/judge", "-h"]), 0, "list")

    def test_native_windows_is_sent_to_wsl(self):
        code = "import runpy, signal, sys; del signal.SIGHUP; runpy.run_path(sys.argv[1])"
        done = execute([sys.executable, "-Sc", code, ROOT / "scripts/judge"])
        self.assert_one_line_error(done, "use WSL")


class OneStep(ScratchTest):

    def test_a_reader_that_has_seen_enough_gets_no_traceback(self):
        reading, writing = os.pipe()
        os.close(reading)
        done = subprocess.run(judge_command("gen", QUEUE), stdout=writing, stderr=subprocess.PIPE)
        os.close(writing)
        self.assertEqual((done.returncode, done.stderr), (141, b""))

    def test_a_bug_of_the_harness_keeps_its_traceback(self):
        done = judge_with("harness.suite.fixed", "FURTHER_CASES", 0.5, "test", QUEUE)
        self.assert_says(done, 2, "Traceback", "TypeError")


class Judging(ScratchTest):

    def test_flags_override_the_limits(self):
        source = source_file(
            "volatile char a[9000000];\nint main(void) { int i = 9000000; while (i--) a[i] = 1; }\n"
        )
        flags = "--source", source, "--no-sanitize", "--json"
        for limit, verdict in ("6000KB", "MLE"), ("60", "PE"):
            done = judge("test", QUEUE, *flags, "--memory-limit", limit)
            self.assertEqual(json.loads(done.stdout)[0]["verdict"], verdict)

    def test_a_hangup_that_nohup_ignores_stays_ignored(self):
        script = self.script('kill -HUP "$HARNESS" && echo 1 1')
        command = judge_command("test", QUEUE, "--source", script, "--input=-", "--no-sandbox")
        done = execute(["sh", "-c", 'trap "" HUP; HARNESS=$$ exec "$@"', "sh", *command], "1 1")
        self.assert_says(done, 0, "1 passed")

    def test_ctrl_c_twice_in_a_build_ends_quietly(self):
        """The compiler outlives the first Ctrl-C, so the harness is waiting at the second."""
        quirk = gcc_with_quirk(
            'case "$*" in *-fsanitize*) trap "" INT; kill -INT $HARNESS;'
            ' while kill -INT $HARNESS; do sleep 0.2; done; esac; exit 1'
        )
        command = judge_command("test", QUEUE, "--source", WRONG, "--no-sandbox")
        done = execute(
            ["sh", "-c", 'HARNESS=$$ exec "$@"', "sh", *command], env={**os.environ, **quirk},
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        )
        self.assertEqual((done.returncode, done.stderr), (130, ""))

    def on_a_terminal(self, *flags, until=b"seed", columns=80, **variables):
        ours, theirs = pty.openpty()
        fcntl.ioctl(theirs, termios.TIOCSWINSZ, struct.pack("4H", 24, columns, 0, 0))
        with os.fdopen(ours, "rb", buffering=0) as screen, os.fdopen(theirs, "wb") as terminal:
            subprocess.run(
                judge_command("stress", QUEUE, "--cases", 3, *flags), stdout=terminal,
                stderr=terminal, cwd=self.scratch,
                env={**os.environ, "TERM": "xterm", "NO_COLOR": "", **variables},
            )
            shown = b""
            while until not in shown:
                shown += screen.read(4096)
        return shown

    def test_run_says_that_it_waits_for_the_terminal(self):
        ours, theirs = pty.openpty()
        with os.fdopen(ours, "wb", buffering=0) as keyboard, os.fdopen(theirs, "rb") as terminal:
            keyboard.write(b"1 5\n\x04")
            done = subprocess.run(
                judge_command("run", QUEUE, "-"), stdin=terminal, capture_output=True, text=True
            )
        self.assertEqual(
            (done.stderr, done.stdout), ("note: reading from the terminal until Ctrl-D\n", "5\n1\n")
        )

    def test_the_first_error_is_on_the_progress_line_while_other_dialects_are_tried(self):
        self.write("a.c", "\n#error not yet\n")
        shown = self.on_a_terminal("--source", "a.c", until=b"CE")
        self.assertRegex(shown, rb"\A\ra\.c:2: .*not yet; trying other dialects\r +\rtemplate: ")

    def test_colour_and_progress_are_for_terminals(self):
        self.assertRegex(self.on_a_terminal(), rb"(?s)^\rtemplate: 1 case.*\x1b\[32mAC")
        narrow = self.on_a_terminal(columns=12, NO_COLOR="1")
        self.assertNotIn(b"\x1b", narrow)
        self.assertEqual(narrow.split(b"\r")[1], b"template: 1")
        self.assertNotIn(b"\x1b", self.on_a_terminal(TERM="dumb"))
        self.assertRegex(narrow, rb"\r +\rtemplate: AC")  # the progress line is wiped
        piped = judge("stress", QUEUE, "--cases", 3)
        self.assertEqual((piped.stdout[:23], piped.stderr), ("template: AC on 3 cases", ""))
