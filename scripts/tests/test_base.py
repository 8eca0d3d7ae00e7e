"""Reading files, comparing answers and showing foreign text."""
import io
import os
import tempfile
import unittest
from contextlib import redirect_stderr
from pathlib import Path
from unittest import mock

import support  # noqa: F401 (puts the harness on the path)
from problem_test import saved_forms

from harness.base import ownership, parallel, paths
from harness.base.limits import parse_kib, parse_seconds
from harness.base.terminal import Progress
from harness.base.text import decode, excerpt
from harness.judging.diff import compare
from harness.reader import Illegal, Reader


class Text(unittest.TestCase):
    def test_every_saved_form_decodes_to_the_same_lines(self):
        unmarked = {order: "2\n7 3\n".encode(order) for order in ("utf-16-le", "utf-16-be")}
        for form, data in {**saved_forms("2\n7 3\n"), **unmarked}.items():
            rows = [line.split() for line in decode(data).split("\n") if line.strip()]
            self.assertEqual(rows, [["2"], ["7", "3"]], form)

    def test_a_ctrl_z_of_one_byte_may_end_utf_16(self):
        self.assertEqual(decode("7\n".encode("utf-16") + b"\x1a"), "7\n")

    def test_a_reader_quotes_only_the_start_of_a_long_token(self):
        with self.assertRaises(Illegal) as caught:
            Reader("x" * 99).number("n", 1, 9)
        self.assertEqual(str(caught.exception).split()[-1], f"'{'x' * 24}...'")

    def test_an_excerpt_says_what_it_cut(self):
        self.assertEqual(
            excerpt("abcdef\n\u202e\n3\n4\n", most_lines=2, width=4),
            "abcd ... (2 more characters)\n\\u202e\n... (2 more lines)",
        )

    def test_the_diff_ignores_blanks_and_nothing_else(self):
        for output, verdict in {
            " p1 q1\nno solution\n": "AC", "p1\tq1 \n\nno  solution": "AC",
            "p1 q1 no solution": "PE", "p1 q1\n": "WA", "p1 q1\nno solution\nx": "WA", "": "WA",
            "p1q1\nno solution": "WA", "p1 q1\nNo solution": "WA", "p1 q1\0\nno solution": "WA",
        }.items():
            self.assertEqual(compare(output, "p1 q1\nno solution\n")[0].value, verdict, output)

    def test_limits(self):
        self.assertEqual([parse_seconds(text) for text in ("2", "0.5 s", "100ms")], [2, 0.5, 0.1])
        self.assertEqual([parse_kib(text) for text in ("32", "30000 KB")], [32768, 30000])
        for text in "", "0", "-1", "inf", "1 h", "1e3":
            self.assertRaises(ValueError, parse_seconds, text)
            self.assertRaises(ValueError, parse_kib, text)


class Machine(unittest.TestCase):
    def test_a_file_that_is_written_again_is_marked_once(self):
        with tempfile.TemporaryDirectory() as folder:
            for _ in range(2):
                ownership.write_marked_file(Path(folder, "main"), b"")
            self.assertEqual(Path(folder, ownership.MARKER).read_text(), "main\n")

    def test_only_the_cores_that_this_process_may_use_count(self):
        with mock.patch.object(parallel, "os", mock.Mock(sched_getaffinity=lambda _: {0, 4, 5})):
            self.assertEqual(parallel.cores(), 3)

    def test_a_system_without_affinity_counts_all_its_cores(self):
        with mock.patch.object(parallel, "os", mock.Mock(["cpu_count"], cpu_count=lambda: 7)):
            self.assertEqual(parallel.cores(), 7)

    def test_an_installed_copy_ignores_a_relative_cache_directory(self):
        variables = dict(SCHEDJUDGE_BUILD="", XDG_CACHE_HOME="here", HOME="/home/ann")
        with mock.patch.object(paths, "INSTALLED", True), mock.patch.dict(os.environ, variables):
            self.assertEqual(paths._build_folder(), Path("/home/ann/.cache/schedjudge"))

    def test_progress_is_not_redrawn_faster_than_it_can_be_read(self):
        screen = io.StringIO()
        screen.isatty, screen.fileno = lambda: True, lambda: 2
        size = mock.patch("os.get_terminal_size", lambda _: os.terminal_size((80, 24)))
        clock = mock.patch("time.monotonic")
        with size, clock as now, redirect_stderr(screen), Progress() as progress:
            for now.return_value in 5.0, 5.01, 5.2:
                progress.show(f"at {now()}")
        self.assertEqual(screen.getvalue().split("\r"), ["", "at 5.0", "at 5.2", " " * 6, ""])
