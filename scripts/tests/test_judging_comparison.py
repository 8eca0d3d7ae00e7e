"""Outputs are compared with answer files as the user's judge would."""
from support import ScratchTest, for_each_row, judge

from harness.judging.diff import compare
from harness.judging.probes import with_changed_numbers
from harness.problem.base import Comparison, Spacing

NEAR, EXACT = Comparison(tolerance=1e-6), Comparison(spacing=Spacing.EXACT)


@for_each_row({
    "a real is a token without a tolerance": (
        "1.0", "1", Comparison(), 'line 1: expected "1", found "1.0"'),
    "a plus sign is no hint at a tolerance": (
        "+1", "1", Comparison(), 'line 1: expected "1", found "+1"'),
    "no real is near one that overflows": (
        "1.0", "1e999", NEAR, 'line 1: expected "1e999", found "1.0"'),
    "a long token is cut": (
        "x" * 99, "y", Comparison(), f'line 1, character 1: expected "y", found "{"x" * 24}..."'),
    "a line break too many": (
        "1\n2", "1 2", EXACT, 'line 1, token 2: "2" should not begin a line'),
    "an empty line too many": (
        "1\n\n2", "1\n2", EXACT, 'line 2: expected 1 line break before "2", not 2'),
})
def reason(test, output, answer, rules, message):
    test.assertEqual(compare(output, answer, rules)[1], message)


class Probes(ScratchTest):
    def test_a_number_with_an_exponent_is_left_alone(self):
        self.assertEqual(with_changed_numbers(b"2.5e-07 20"), b"2.5e-07 23")


class Comparing(ScratchTest):
    def judged(self, output, answer, *flags):
        self.write("t/1.in", "1\n")
        self.write("t/1.ans", answer)
        solution = self.script(f"printf %s '{output}'")
        return judge("test", "--source", solution, "--input", self.scratch / "t", *flags)

    def test_a_difference_is_found_wherever_it_falls_in_a_block(self):
        for length in 4094, 4095, 4096, 9000:
            start = "7" * length + " "
            self.assert_says(self.judged(f"{start}12 3", f"{start}1 23"), 1, '"1", found "12"')
            self.assert_says(self.judged(f"\n{start}12", f"{start}12\n"), 0)
