"""Reading files, comparing answers and showing foreign text."""
import unittest

import support  # noqa: F401 (puts the harness on the path)
from problem_test import saved_forms

from harness.base.limits import parse_kib, parse_seconds
from harness.base.text import decode, excerpt
from harness.judging.diff import compare


class Text(unittest.TestCase):
    def test_every_saved_form_decodes_to_the_same_lines(self):
        unmarked = {order: "2\n7 3\n".encode(order) for order in ("utf-16-le", "utf-16-be")}
        for form, data in {**saved_forms("2\n7 3\n"), **unmarked}.items():
            rows = [line.split() for line in decode(data).split("\n") if line.strip()]
            self.assertEqual(rows, [["2"], ["7", "3"]], form)

    def test_an_excerpt_says_what_it_cut(self):
        self.assertEqual(
            excerpt("abcdef\n\u202e\n3\n4\n", most_lines=2, width=4),
            "abcd ... (2 more characters)\n\\u202e\n... (2 more lines)",
        )

    def test_the_diff_ignores_blanks_and_nothing_else(self):
        for output, verdict in {
            " p1 q1\nno solution\n": "AC", "p1\tq1 \n\nno  solution": "AC",
            "p1 q1 no solution": "PE", "p1 q1\n": "PE", "p1 q1\nno solution\nx": "PE", "": "PE",
            "p1q1\nno solution": "WA", "p1 q1\nNo solution": "WA", "p1 q1\0\nno solution": "WA",
        }.items():
            self.assertEqual(compare(output, "p1 q1\nno solution\n")[0].value, verdict, output)

    def test_limits(self):
        self.assertEqual([parse_seconds(text) for text in ("2", "0.5 s", "100ms")], [2, 0.5, 0.1])
        self.assertEqual([parse_kib(text) for text in ("32", "30000 KB")], [32768, 30000])
        for text in "", "0", "-1", "inf", "1 h", "1e3":
            self.assertRaises(ValueError, parse_seconds, text)
            self.assertRaises(ValueError, parse_kib, text)
