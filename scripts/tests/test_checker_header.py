"""checker.h's two protocols, and the names that problem folders may rely on."""
from support import (
    TEMPLATE, ScratchTest, execute, in_ci_alone, judge, needs, sanitized, source_file,
)

from harness.base.text import decode
from harness.build import build_tool
from harness.reader import split_tokens

CHECKER = TEMPLATE.folder / "checker.c"
EVERY_PUBLIC_NAME = """#include "checker.h"
int main(int argc, char **argv)
{
    open_streams(argc, argv);
    Stream *stream = input;
    long long *numbers = read_numbers(stream, 2, "a number", -9, 9), *zero = allocate(1, 8);
    expect_end(stream);
    expect_word(output, "Order:");
    size_t *order = read_order(2, "job");
    if (skip_word(output, "odd")) {
        Token token = read_token(output);
        Verdict result = token.size == 1 && token.text[0] == 'p' ? PE : WA;
        reject_token(output, result, "another word", token);
    }
    if (at_end(output))
        verdict(*zero ? FAIL : AC, "no cost");
    judge_cost("it", read_number(output, "a cost", LLONG_MIN, LLONG_MAX), numbers[order[0]], -2);
}
"""
PRINTS_TOKENS = """#include "checker.h"
int main(int argc, char **argv)
{
    open_streams(argc, argv);
    while (!at_end(output)) {
        Token token = read_token(output);
        printf("%.*s|", (int)token.size, token.text);
    }
}
"""
# Its own functions have the names that a checker written without ours is likely to use.
GAIN_AND_REAL = """#include "checker.h"
static double read_real(void) { return checker_read_real(output, "a share", 0, 1); }
static void judge_gain(long long gain) { checker_judge_gain("it", gain, gain, 5); }
int main(int argc, char **argv)
{
    open_streams(argc, argv);
    judge_gain((long long)(10 * read_real()));
}
"""
TRUSTS_A_COUNT = """#include "checker.h"
int main(int argc, char **argv)
{
    open_streams(argc, argv);
    size_t count = (size_t)read_number(output, "a count", 0, LLONG_MAX);
    if (skip_word(input, "numbers"))
        read_numbers(output, count, "a number", 0, 9);
    else if (skip_word(input, "order"))
        read_order(count, "job");
    else
        allocate(count, (size_t)read_number(input, "an item's size", 0, 9));
    verdict(AC, "done");
}
"""
READS_ANY_NUMBER = """#include "checker.h"
int main(int argc, char **argv)
{
    open_streams(argc, argv);
    verdict(AC, "%lld", read_number(output, "it", LLONG_MIN, LLONG_MAX));
}
"""


class Header(ScratchTest):
    def test_a_count_from_the_output_cannot_overflow_the_heap(self):
        checker = sanitized(source_file(TRUSTS_A_COUNT))
        for text, output, status, line in [
            ("numbers", "3 1 2 3", 0, "done"), ("order", "3 1 2 3", 0, "done"),
            ("0", 2**61, 0, "done"), ("8", 2**61, 3, "out of memory"),
            ("numbers", f"{2**61} 1 2 3", 2, "expected a number, found the end of the file"),
            ("numbers", f"{2**61} 1 10", 1, 'expected a number from 0 to 9, found "10"'),
            ("order", f"{2**61} 1 2 3", 2, "expected a job number, found the end of the file"),
        ]:
            done = execute([checker, self.write("in", text), self.write("out", str(output))])
            self.assertEqual((done.returncode, done.stderr), (status, line + "\n"))

    def test_every_number_of_64_bits_is_read_and_no_other(self):
        checker = sanitized(source_file(READS_ANY_NUMBER))
        for number in -2**63 - 1, -2**63, -2**63 + 1, -1, 0, 2**63 - 1, 2**63:
            done = execute([checker, self.write("in", ""), self.write("out", str(number))])
            expected = 1, f'expected it, a number that fits 64 bits, found "{number}"\n'
            if -2**63 <= number < 2**63:
                expected = 0, f"{number}\n"
            self.assertEqual((done.returncode, done.stderr), expected)

    def test_public_names(self):
        checker = build_tool(source_file(EVERY_PUBLIC_NAME))
        for text, output, status, line in [
            ("-2 5", "Order: 1 2", 0, "no cost"),
            ("-2 5", "Order: 1 2 -2", 0, "it is -2, the best possible"),
            ("-2 5", "Order: 2 1 5", 1, "it is 5, but -2 is possible"),
            ("-2 5", "Order: 1 3", 1, 'expected a job number from 1 to 2, found "3"'),
            ("-2 5", "Order: 01 2", 2, 'expected a job number, found "01"'),
            ("-2 5", "order: 1 2", 2, 'expected "Order:", found "order:"'),
            ("-2 5", "Order: 1 2 odd p", 2, 'expected another word, found "p"'),
            ("-3 5", "Order: 1 2 -3", 3,
             "it is -3 in this order, below the checker's optimum of -2"),
            ("-2", "Order: 1 2", 3, "bad input: expected a number, found the end of the file"),
        ]:
            done = execute([checker, self.write("in", text), self.write("out", output), "unused"])
            self.assertEqual((done.returncode, done.stderr), (status, line + "\n"))

    def test_it_splits_a_file_into_the_tokens_that_the_validator_and_the_diff_see(self):
        checker = build_tool(source_file(PRINTS_TOKENS))
        text = "H\u00e0 1\u00a02\u20093 4\x1c5\x0b6\x0c\U0001f600\u0085\n"
        tokens = ["H\u00e0", "1", "2\u20093", "4\x1c5", "6", "\U0001f600\u0085"]
        encodings = "utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"
        for data, expected in [
            *((text.encode(encoding), tokens) for encoding in encodings),
            (b"1\xa02", ["1", "2"]), (b"\xa4\xa0 1", ["\udca4\udca0", "1"]),
            (b"1\x1c2", ["1\x1c2"]),
        ]:
            done = execute([checker, self.write("in", ""), self.write("out", data)])
            self.assertEqual(done.stdout.split("|")[:-1], expected, data)
            self.assertEqual(split_tokens(decode(data)), expected, data)

    def test_a_maximum_and_a_real(self):
        checker = build_tool(source_file(GAIN_AND_REAL))
        for output, status, words in [
            ("0.5", 0, "it is 5, the best"), ("5E-1", 0, "the best"), (".25", 1, "2, but 5 is"),
            ("1", 3, "above the checker's optimum"), ("1e999", 1, "a share from 0 to 1"),
            *((bad, 2, "expected a share,") for bad in ("", "nan", "0x1p-1", "0,5", "0.5.", "0\0")),
        ]:
            done = execute([checker, self.write("in", ""), self.write("out", output)])
            self.assert_says(done, status, words)

    @in_ci_alone
    @needs("g++")
    def test_a_users_checker_in_cpp_finds_it(self):
        code = CHECKER.read_text().replace("allocate(", "(long long *)allocate(")
        flags = "--source", self.script("echo 6 1"), "--checker", source_file(code, ".cpp")
        done = judge("stress", *flags, "--input", self.write("in", "1 5"))
        self.assert_says(done, 1, "WA on", "the total is 5")

    def test_a_wrong_call_is_fail(self):
        for arguments in [], [self.scratch / "absent", self.write("out", "5 1")]:
            self.assertEqual(execute([build_tool(CHECKER), *arguments]).returncode, 3)

    def test_calls_as_testlib_takes_them(self):
        checker, text = build_tool(CHECKER), self.write("in", "1 5")
        more = [self.write("out", "5 1"), "answer", "report", "-appes"]
        self.assert_says(execute([checker, text, *more]), 0)
        self.assert_says(execute([checker, text, self.scratch / "absent"]), 2, "file is missing")

    def test_an_open_range_is_told_in_words(self):
        for total, words in ("-1", "the total, 0 or more,"), (2**63, "a number that fits 64 bits"):
            files = self.write("in", "1 5"), self.write("out", f"{total} 1")
            self.assert_says(execute([build_tool(CHECKER), *files]), 1, words)

    def test_the_kattis_protocol(self):
        checker = build_tool(source_file("#define CHECKER_KATTIS\n" + CHECKER.read_text()))
        for text, output, status, words in [
            ("2 7 3", "13 2 1", 42, "the best possible"), ("2 7 3", "17 1 2", 43, "13 is possible"),
            ("2 7 3", "x", 43, "expected the total"), ("x", "13 2 1", 3, "bad input"),
        ]:
            files = self.write("in", text), self.write("ans", ""), f"{self.scratch}/"
            self.assertEqual(execute([checker, *files], output).returncode, status)
            self.assertIn(words, (self.scratch / "judgemessage.txt").read_text())
