"""A folder of tests, as a judge hands it out."""
import json
import re

from support import ROOT, TEMPLATE, ScratchTest, execute, judge, need_sanitizers, source_file

LAYOUTS = {
    "t/10.in": "t/10.out", "t/2.in": "t/2.ans", "t/a/Test1/CAR.INP": "t/a/Test1/car.Out",
    "t/b/IN/x1.in": "t/b/Out/x1.out", "t/c/in/y": "t/c/out/y",
    "t/d/input/input1.txt": "t/d/output/output1.txt", "t/e/input_1.txt": "t/e/output_1.txt",
    "t/f/01": "t/f/01.a", "t/g/input/a.txt": "t/g/output/a.txt",
}


class TestDirectories(ScratchTest):
    def setUp(self):
        super().setUp()
        for number, pair in enumerate(LAYOUTS.items(), 1):
            for name in pair:
                self.write(name, f"1 {number}\r\n".encode("utf-16"))

    def judged(self, body, *arguments):
        return judge("test", "--source", self.script(body), *arguments, cwd=self.scratch)

    def verdicts(self, body, *arguments):
        rows = json.loads(self.judged(body, "--json", "--keep-going", *arguments).stdout)
        return [(row["case"], row["verdict"]) for row in rows]

    def test_every_layout_is_judged_in_natural_order_and_nothing_is_written(self):
        self.write("t/2.out", "a user's own output")
        self.write("t/._2.in", "a Mac's leavings")
        (self.scratch / "t" / "a" / "circle").symlink_to(self.scratch / "t")
        before = execute(["find", self.scratch / "t"]).stdout
        first, second, *others = LAYOUTS
        self.assertEqual(
            self.verdicts("sed s/5/6/", "--input", "t/"),
            [(name, "WA" if name == "t/c/in/y" else "AC") for name in (second, first, *others)],
        )
        self.assertEqual(execute(["find", self.scratch / "t"]).stdout, before)

    def test_a_shells_pattern_and_a_lone_input(self):
        pattern = "t/10.in", "t/10.out", "t/2.ans", "t/2.in"
        self.assertEqual(
            self.verdicts("cat", "--input", *pattern), [("t/2.in", "AC"), ("t/10.in", "AC")]
        )
        self.write("t/f/01", "1  8")  # no other test saves this text
        done = self.judged("echo 1 7", "--input", "t/f/01")
        self.assert_says(done, 1, "WA on t/f/01", "a right output:\n      1 8\n")
        self.assertNotIn("shrink:", done.stdout)
        saved = re.search("saved: +(.*)", done.stdout)[1]
        self.assert_says(self.judged("cat", "--input", saved), 0)
        (self.scratch / saved).with_suffix(".ans").unlink()
        self.assert_one_line_error(self.judged("echo 1 7", "--input", saved), "no answer file found for")

    def test_what_is_missing_is_named(self):
        self.write("t/f/02", "1 9")
        done = self.judged("cat", "--input", "t/f")
        self.assert_says(done, 0, "no answer file found for t/f/02, so it is not judged", "1 passed")
        self.assert_one_line_error(self.judged("cat", "--input", "t/c/out"), "no tests", "01.a")
        done = self.judged("cat", "--input", "t/f", "--checker", self.script('grep 1 "$2"', "c"))
        self.assert_says(done, 0, "t/f/02, so the checker's ANSWER is empty", "2 passed")
        self.write("t/f/01.a", "")
        self.assert_says(self.judged(":", "--input", "t/f/01"), 0, "every right output is empty")

    def test_a_checker_and_a_tolerance_apply(self):
        checker = self.script('cmp -s "$1" "$3" && ! grep -q x "$2"', "check")
        self.assert_says(self.judged("echo any", "--input", "t/f", "--checker", checker), 0)
        self.assert_says(self.judged("echo x", "--input", "t/f", "--checker", checker), 1)
        self.assert_says(self.judged("echo 1 8.001", "--input", "t/f", "--tolerance", 0.01), 0)

    def test_a_problem_or_a_brute_force_gives_its_own_answers(self):
        both = [("t/2.in", "WA"), ("t/f/01", "AC")]
        inputs = "--input", "t/2.in", "t/f"
        self.assertEqual(self.verdicts("echo 8 1", *inputs, TEMPLATE.folder), both)
        brute = self.script("sed s/8/9/", "brute")
        self.assertEqual(self.verdicts("echo 1 9", "--brute", brute, *inputs), both)

    def test_the_sanitizer_build_warns_and_its_command_finds_the_answer(self):
        need_sanitizers()
        code = 'int a[3], n; int main(void) { n = 8; return 0 * printf("1 %d", a[n] = n); }'
        source = source_file(f"#include <stdio.h>\n{code}\n")
        done = judge("test", "--source", source, "--input", self.scratch / "t/f")
        self.assert_says(done, 0, "index 8 out of bounds")
        again = execute(["sh", "-c", re.search("shrink: (.*)", done.stderr)[1]], cwd=ROOT)
        self.assert_says(again, 1, "index 8 out of bounds")
