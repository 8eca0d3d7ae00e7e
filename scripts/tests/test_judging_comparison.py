"""Outputs are compared with answer files as the user's judge would."""
from support import ScratchTest, judge


class Comparing(ScratchTest):
    def judged(self, output, answer, *flags):
        self.write("t/1.in", "1\n")
        self.write("t/1.ans", answer)
        solution = self.script(f'cat "{self.write("output", output)}"')
        return judge("test", "--source", solution, "--input", self.scratch / "t", *flags)

    def test_a_difference_is_found_wherever_it_falls_in_a_block(self):
        for length in 4094, 4095, 4096, 9000:
            start = "7" * length + " "
            self.assert_says(self.judged(f"{start}12 3", f"{start}1 23"), 1, '"1", found "12"')
            self.assert_says(self.judged(f"\n{start}12", f"{start}12\n"), 0)
