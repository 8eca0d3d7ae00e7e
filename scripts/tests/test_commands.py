"""The command line's promises: names, exit statuses, JSON and messages."""
import fcntl
import json
import os
import pty
import re
import signal
import struct
import subprocess
import sys
import termios
from unittest import mock

from problem_test import saved_forms
from support import (
    ROOT, TEMPLATE, ScratchTest, execute, gcc_with_quirk, judge, judge_command, judge_with, ours,
    source_file,
)

from harness.base.verdict import JudgeError
from harness.problem import find_problem, find_problems

QUEUE = TEMPLATE.folder
WRONG = QUEUE / "wrong" / "first-come-first-served.c"


class Naming(ScratchTest):
    def found(self, query):
        """Among folders that stand in for problems/."""
        for name in "spoj-oto photo-shoot network-flow johnson1 johnson2 car-pool".split():
            self.write(f"{name}/problem.ini", (QUEUE / "problem.ini").read_text())
        mirrors = "[mirror TWO]\n[mirror CAR]\n"
        self.write("johnson1/problem.ini", (QUEUE / "problem.ini").read_text() + mirrors)
        with mock.patch("harness.problem.names.PROBLEMS", self.scratch):
            return find_problem(query).label

    def test_a_whole_word_or_a_code_beats_a_part_of_a_word(self):
        for query, label in {
            "OTO": "spoj-oto", "two": "johnson1 (TWO)", "phot": "photo-shoot", "son2": "johnson2",
            "car": "car-pool", "john:car": "johnson1 (CAR)", "work-fl": "network-flow",
        }.items():
            self.assertEqual(self.found(query), label)

    def test_an_ambiguous_or_unknown_name_lists_the_candidates(self):
        with self.assertRaisesRegex(JudgeError, "ambiguous; choose from johnson1, johnson2$"):
            self.found("johnson")
        self.assert_one_line_error(judge("run", "\x1b[2Jnope"), r"\x1b[2Jnope", ours("tardy"))

    def test_list_has_a_row_for_each_problem(self):
        rows = judge("list").stdout.splitlines()[1:]
        self.assertEqual([row.split("  ")[0] for row in rows], [p.name for p in find_problems([])])
        (oto,) = [row for row in rows if row.startswith(ours("oto"))]
        self.assertRegex(oto, r"1 s +256 MB +our default +SPOJ OTO +CAR \(0.185 s\)$")

    def test_wrong_calls_get_one_line(self):
        unstartable = self.script("")
        unstartable.write_text("echo")
        for words, arguments in {
            "invalid choice": ["frobnicate"],
            "--source needs a PROBLEM": ["test", "--source", WRONG],
            "expected a time": ["test", QUEUE, "--time-limit", "nan"],
            "expected a whole number": ["stress", QUEUE, "--cases", "0"],
            "from 1 to 1000": ["gen", QUEUE, "--size", "1001"],
            "absent.in: No such file": ["run", QUEUE, "absent.in"],
            "names no input_file": ["test", QUEUE, "--files"],
            "two names with no folder": ["test", QUEUE, "--file-names", "../a,b"],
            "--input needs one PROBLEM": ["stress", "--input", "-"],
            "expected a tolerance below 1": ["test", "--tolerance", "1"],
            "--tolerance is for comparing": ["test", "--tolerance", "0.1"],
            "one of the judges uva, poj": ["test", QUEUE, "--judge", "acm"],
            "--protocol needs --checker": ["test", QUEUE, "--protocol", "cms"],
            "--checker or --exact": ["test", QUEUE, "--exact"],
            "--ignore-case is for comparing": ["test", "--ignore-case"],
            "--gen-args needs --gen": ["stress", QUEUE, "--gen-args", "5"],
            "No closing quotation": ["stress", QUEUE, "--gen-args", "'"],
            "--max-size cannot bound": ["stress", QUEUE, "--gen", WRONG, "--max-size", 5],
            "--lenient is for an input": ["test", QUEUE, "--lenient"],
            "--lenient is for a PROBLEM": ["test", "--source", WRONG, "--input=-", "--lenient"],
            "name the solution": ["stress", "--brute", WRONG, "--gen", WRONG],
            "needs a PROBLEM to judge it on": ["bench", "--source", WRONG],
            "cannot both be stdin": ["check", QUEUE, "-", "-"],
            "--kind must be one of uniform": ["gen", QUEUE, "--kind", "odd"],
            "is no folder name": ["new", self.scratch / "$"],
            "has no sweep.c": ["sweep", QUEUE, 3],
            "illegal input: line 1": ["show", QUEUE, self.write("in", "x")],
            "has no #! line": ["run", QUEUE, "--source", unstartable],
        }.items():
            self.assert_one_line_error(judge(*arguments), words)

    def test_an_isolated_python_finds_the_harness(self):
        self.assert_says(execute([sys.executable, "-IS", ROOT / "scripts/judge", "-h"]), 0, "list")

    def test_native_windows_is_sent_to_wsl(self):
        code = "import runpy, signal, sys; del signal.SIGHUP; runpy.run_path(sys.argv[1])"
        done = execute([sys.executable, "-Sc", code, ROOT / "scripts/judge"])
        self.assert_one_line_error(done, "use WSL")


class OneStep(ScratchTest):
    def test_run_prints_the_answer_alone(self):
        done = judge("run", QUEUE, "-", stdin="2\n7 3\n")
        self.assertEqual((done.returncode, done.stdout, done.stderr), (0, "13\n2 1\n", ""))

    def test_run_passes_on_a_refusal(self):
        done = judge("run", QUEUE, self.write("cut.in", "2\n7\n"))
        self.assertEqual((done.returncode, done.stdout), (1, ""))
        self.assertIn("expected a service time", done.stderr)

    def test_run_says_what_became_of_the_files(self):
        source = self.write("a.py", "open('Q.INP')")
        self.assert_says(judge("run", QUEUE, "--source", source), 1, "add --file-names Q.INP,")
        done = judge("run", QUEUE, "--source", self.script(":"), "--file-names", "A,B")
        self.assert_says(done, 0, "did not write B")
        done = judge("run", QUEUE, "--source", self.script("kill -PIPE $$"))
        self.assertEqual((done.returncode, done.stderr), (1, ""))

    def test_a_reader_that_has_seen_enough_gets_no_traceback(self):
        reading, writing = os.pipe()
        os.close(reading)
        done = subprocess.run(judge_command("gen", QUEUE), stdout=writing, stderr=subprocess.PIPE)
        os.close(writing)
        self.assertEqual((done.returncode, done.stderr), (141, b""))

    def test_a_bug_of_the_harness_keeps_its_traceback(self):
        done = judge_with("harness.suite.fixed", "FURTHER_CASES", 0.5, "test", QUEUE)
        self.assert_says(done, 2, "Traceback", "TypeError")

    def test_check_exits_by_verdict(self):
        for text, output, status, line in [
            (saved_forms("2\n7 3\n")["UTF-16LE with a BOM"], "13 2 1", 0, "AC: the total is 13"),
            ("2\n7 3\n", "17 1 2", 1, "WA: the total is 17, but 13 is possible"),
            ("2\n7 3\n", "13 2", 1, "PE: expected a customer number"),
            ("2\n\n7 0\n", "7 2 1", 2, "FAIL: illegal input: line 3: expected a service time from"),
            ("1\n7\n8", "7 1", 2, "FAIL: illegal input: line 3: expected nothing more"),
        ]:
            done = judge("check", QUEUE, self.write("in", text), "-", stdin=output)
            self.assertEqual((done.returncode, done.stdout[:len(line)]), (status, line))

    def test_gen_depends_on_the_seed_alone(self):
        texts = [
            judge("gen", QUEUE, "--size", 9, "--seed", seed, PYTHONHASHSEED=hashing).stdout
            for seed, hashing in [(5, "1"), (5, "2"), (6, "1")]
        ]
        self.assertEqual((texts[0] == texts[1], texts[0] == texts[2]), (True, False))
        self.assertEqual(len(TEMPLATE.parse(texts[0])), 9)


class Judging(ScratchTest):
    def test_json_rows(self):
        done = judge("test", QUEUE, "--json")
        rows = json.loads(done.stdout)
        self.assertEqual((done.returncode, {row["verdict"] for row in rows}), (0, {"AC"}))
        self.assertEqual(
            {key: type(value) for key, value in rows[0].items()},
            dict(problem=str, case=str, verdict=str, seconds=float, kib=int, message=str,
                 source=str, warnings=list),
        )

    def test_judging_stops_at_the_first_failure_unless_asked(self):
        stopped = judge("test", QUEUE, "--source", WRONG, "--no-sanitize")
        self.assertEqual((stopped.returncode, stopped.stdout[-19:]), (1, "0 passed, 1 failed\n"))
        self.assertNotIn("shrink:", stopped.stdout)  # it is short enough
        for_a_script = judge("test", QUEUE, "--source", WRONG, "--no-sanitize", "--json")
        self.assertRegex(for_a_script.stderr, "(?s)^WA on .*input:.*others: ")
        went_on = judge(
            "test", QUEUE, "--source", WRONG, "--keep-going", "--no-sanitize", "--input", "-",
            "--input", QUEUE / "samples" / "1.in", stdin="2 2 1",
        )
        self.assertEqual((went_on.stdout.count("WA on"), went_on.stdout[-9:]), (2, "2 failed\n"))

    def test_a_long_failure_gets_a_command_that_shrinks_it_on_the_same_terms(self):
        terms = "--time-limit 30.0s --memory-limit 99000KB --judge poj --file-names=I,O --32-bit"
        done = judge(
            "test", ours("oto"), "--source", self.script("echo 0 >O"), *terms.split(),
            "--lenient", "--input=-", stdin="9" + " 500" * 18,
        )
        self.assertRegex(done.stdout, rf"shrink: .* stress .* {terms} --input .+ --lenient\n")

    def test_flags_override_the_limits(self):
        source = source_file(
            "volatile char a[9000000];\nint main(void) { int i = 9000000; while (i--) a[i] = 1; }\n"
        )
        flags = "--source", source, "--no-sanitize", "--json"
        for limit, verdict in ("6000KB", "MLE"), ("60", "PE"):
            done = judge("test", QUEUE, *flags, "--memory-limit", limit)
            self.assertEqual(json.loads(done.stdout)[0]["verdict"], verdict)

    def test_a_flood_is_ole_and_only_its_start_is_saved(self):
        flags = "--output-limit", "64KB", "--input", self.write("in", "1 73")
        done = judge("test", QUEUE, "--source", self.script("yes"), *flags)
        self.assert_says(done, 1, "OLE", "wrote more than 64 KB")
        saved = ROOT / re.search("saved: +(.*)", done.stdout)[1]
        self.assertEqual(saved.with_suffix(".out").stat().st_size, 4096)

    def test_a_hangup_that_nohup_ignores_stays_ignored(self):
        script = self.script('kill -HUP "$HARNESS"; echo 1 1')
        command = judge_command("test", QUEUE, "--source", script, "--input=-")
        done = execute(["sh", "-c", 'trap "" HUP; HARNESS=$$ exec "$@"', "sh", *command], "1 1")
        self.assert_says(done, 0, "1 passed")

    def test_with_json_a_failure_is_still_saved_and_explained(self):
        self.write("1.ans", "2")
        for verb in "test", "stress":
            given = self.write("1.in", f"only for {verb} in {self.scratch}")
            done = judge(verb, "--source=/bin/cat", "--input", given, "--json")
            saved = ROOT / re.search("saved: +(.*)", done.stderr)[1]
            self.assertEqual(saved.read_text(), given.read_text())

    def test_ctrl_c_twice_in_a_build_ends_quietly(self):
        """The compiler outlives the first Ctrl-C, so the harness is waiting at the second."""
        quirk = gcc_with_quirk(
            'case "$*" in *-fsanitize*) trap "" INT; kill -INT $HARNESS;'
            ' while kill -INT $HARNESS; do sleep 0.2; done; esac; exit 1'
        )
        command = judge_command("test", QUEUE, "--source", WRONG)
        done = execute(
            ["sh", "-c", 'HARNESS=$$ exec "$@"', "sh", *command], env={**os.environ, **quirk},
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        )
        self.assertEqual((done.returncode, done.stderr), (130, ""))

    def test_a_programs_bytes_are_shown_escaped(self):
        source = source_file('#include <stdio.h>\nint main(void) { puts("\\033[2J\\377"); }\n')
        shown = judge("test", QUEUE, "--source", source, "--no-sanitize").stdout
        self.assertIn("output:\n      \\x1b[2J\\xff\n", shown)
        self.assertNotIn("\x1b", shown)

    def on_a_terminal(self, columns=80, **variables):
        ours, theirs = pty.openpty()
        fcntl.ioctl(theirs, termios.TIOCSWINSZ, struct.pack("4H", 24, columns, 0, 0))
        with os.fdopen(ours, "rb", buffering=0) as screen, os.fdopen(theirs, "wb") as terminal:
            subprocess.run(
                judge_command("stress", QUEUE, "--cases", 3), stdout=terminal, stderr=terminal,
                env={**os.environ, "TERM": "xterm", "NO_COLOR": "", **variables}, check=True,
            )
            shown = b""
            while b"seed" not in shown:
                shown += screen.read(4096)
        return shown

    def test_colour_and_progress_are_for_terminals(self):
        self.assertRegex(self.on_a_terminal(), rb"(?s)^\rtemplate: 1 case.*\x1b\[32mAC")
        narrow = self.on_a_terminal(columns=12, NO_COLOR="1")
        self.assertNotIn(b"\x1b", narrow)
        self.assertEqual(narrow.split(b"\r")[1], b"template: 1")
        self.assertNotIn(b"\x1b", self.on_a_terminal(TERM="dumb"))
        self.assertRegex(narrow, rb"\r +\rtemplate: AC")  # the progress line is wiped
        piped = judge("stress", QUEUE, "--cases", 3)
        self.assertEqual((piped.stdout[:23], piped.stderr), ("template: AC on 3 cases", ""))

    def test_bench_times_only_right_answers(self):
        done = judge("bench", QUEUE, "--source", WRONG, "--seconds", 0.01)
        _, main, wrong = (line.split() for line in done.stdout.splitlines())
        self.assertEqual((done.returncode, wrong[1:3]), (1, [WRONG.name, "WA"]))
        flags = "--source", self.script("echo 0 1"), "--seconds", 0.01, "--scale", 2
        done = judge("bench", ours("tardy"), *flags)
        self.assertEqual((done.returncode, done.stdout.split()[-7]), (1, "PE"))
        self.assertRegex(" ".join(main), r"^template main\.c( [\d.]+){4}( [\d.]+%){2} ")
