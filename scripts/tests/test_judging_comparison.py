"""Outputs are compared with answer files as the user's judge would."""
import re

from support import ScratchTest, judge


class Comparing(ScratchTest):
    def judged(self, output, answer, *flags):
        self.write("t/1.in", "1\n")
        self.write("t/1.ans", answer)
        solution = self.script(f'cat "{self.write("output", output)}"')
        return judge("test", "--source", solution, "--input", self.scratch / "t", *flags)

    def test_letter_case(self):
        self.assert_says(self.judged("Yes 1", "YES 1"), 1, "only the letter case", "--ignore-case")
        self.assert_says(self.judged("Yes 1", "YES 1", "--ignore-case"), 0)
        done = self.judged("Yes 2", "YES 1", "--ignore-case")
        self.assert_says(done, 1, 'expected "1", found "2"')
        self.assertNotIn("hint:", done.stdout + self.judged("Yes 2", "YES 1").stdout)

    def test_exact_ignores_only_trailing_blanks(self):
        for output, words in [
            (" a b \t\r\n\r\nc\n\n", "AC"), ("a b\n\nc", 'expected " " before "a", found ""'),
            (" a  b\n\nc", 'expected " " before "b"'), (" a b\nc", "2 line breaks before"),
            (" a b c", '"c" should begin a line'), ("\n a b\n\nc", "0 line breaks before"),
        ]:
            self.assert_says(self.judged(output, " a b\n\nc\n", "--exact"), words != "AC", words)

    def test_the_repeat_command_keeps_the_comparison(self):
        flags = "--source=/bin/cat", "--brute=/bin/echo", "--input=-", "--exact", "--ignore-case"
        done = judge("stress", *flags, stdin="1")
        self.assertRegex(done.stdout, "repeat: .* --exact --ignore-case ")

    def test_differing_lines_are_counted(self):
        answer = "".join(f"{n} x\n" for n in range(100))
        output = re.sub(r"(?m)^([123]7) x", r"\1 y", answer).replace("\n", " \n")
        self.assert_says(self.judged(output, answer), 1, "lines:  3 of 100 lines differ\n")
        self.assert_says(self.judged("1\n2", "1\n2\n3"), 1, "1 of 3 lines differ; the output has 2")
        self.assertNotIn("lines:", self.judged("1", "2").stdout)

    def test_a_difference_is_found_wherever_it_falls_in_a_block(self):
        for length in 4094, 4095, 4096, 9000:
            start = "7" * length + " "
            self.assert_says(self.judged(f"{start}12 3", f"{start}1 23"), 1, '"1", found "12"')
            self.assert_says(self.judged(f"\n{start}12", f"{start}12\n"), 0)

    def test_an_output_that_equals_its_answer_file_is_ac(self):
        for data in "1\u00a0000\n", b"\xa4\xa0\n", "\ufeff1\n", "1\n".encode("utf-16"), b"1\n\x1a":
            self.assert_says(self.judged(data, data), 0)
        self.assert_says(self.judged("1\u00a0000\n", "1\u00a0000\r\n"), 0)
        self.assert_says(self.judged("1 000\n", "1\u00a0000\n"), 0)
        self.assert_says(self.judged(b"\xa4 \n", b"\xa4\xa0\n"), 1)

    def test_a_program_that_fails_on_the_files_own_crlf_gets_a_warning(self):
        self.write("t/1.in", "ab\r\n")
        self.write("t/1.ans", "3\r\n")
        for body, warns in ("wc -c", True), ("tr -d '\\r' | wc -c", False):
            done = judge("test", "--source", self.script(body), "--input", self.scratch / "t")
            self.assertEqual((done.returncode, "own CRLF" in done.stderr), (0, warns))

    def test_only_a_few_files_are_run_again_with_crlf_and_stdin_is_not(self):
        for number in range(8):
            self.write(f"t/{number}.in", "1\r\n")
        flags = "--source", self.script('cat; echo >>"$0.runs"'), "--brute=/bin/cat", "--input", "-"
        self.assert_says(judge("test", *flags, self.scratch / "t", stdin="1\r\n"), 0, "9 passed")
        self.assertEqual((self.scratch / "solve.runs").stat().st_size, 9 + 5)

    def test_a_brute_force_that_disagrees_with_an_answer_file(self):
        for brute, warns in ("echo 3", True), ("echo 2", False):
            done = self.judged(brute[-1], "2", "--brute", self.script(brute, "brute"))
            self.assertEqual((done.returncode, "1 answer file: " in done.stderr), (0, warns))
