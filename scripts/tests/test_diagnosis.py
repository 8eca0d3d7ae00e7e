"""A report says what kind of failure it is, and where a verdict rests on a choice of ours."""

from support import TEMPLATE, ScratchTest, judge, judge_with, ours, source_file

from harness.build import build_main
from harness.problem import find_problem
from harness.suite.fixed import all_cases, stored_cases

QUEUE = TEMPLATE.folder
FEW_RANDOM_CASES = "harness.diagnosis.random_inputs", "RANDOM_CASES", 4
BRIEF_WITH_OTHERS = "harness.diagnosis.random_inputs", "RANDOM_SECONDS", 0.05
MANY_WARNINGS = "int main(void) {\n" + "".join(f"int v{i};\n" for i in range(9)) + "return 0; }\n"


class Explanations(ScratchTest):
    def ours_but(self, word, spoil):
        """Our solution, behind a shell script that may first see the input in $text."""
        main = build_main(find_problem(ours(word))).path
        return self.script(f'text=$(cat)\n{spoil}\necho "$text" | exec "{main}"')

    def test_a_broken_program_fails_random_inputs_too(self):
        done = judge("test", QUEUE, "--source", self.script("echo 0"))
        self.assertRegex(done.stdout, r"others: (it also fails ([123]) of \2 |no random input)")

    def test_a_special_failure_quotes_its_pitfall(self):
        script = self.ours_but("sze", 'echo "$text" | grep -q "^0[.0]* 0[.0]*$" && exit')
        done = judge("test", ours("sze"), "--source", script, "--time-limit", 30)
        if "no random input could be judged" in done.stdout:
            self.skipTest("the machine is too busy to judge any random input in a second")
        self.assert_says(done, 1, "it passes all of", 'pitfall: "A job with a = b = 0')

    def test_a_pitfall_is_quoted_only_if_nothing_else_fits(self):
        folder = self.template_copy()
        self.write("mine/tests/one.in", "1 9")
        code = (QUEUE / "main.c").read_text().replace("qsort(queue", "total = n < 2; qsort(queue")
        one, other = "- One: `tests/one.in`.\n", "- Other: `tests/all-ties.in`.\n"
        for pitfalls, habit, is_quoted in [
            (other + one, "", True), (one + one, "", False), (one, 'char *f = "%I64d";', False),
        ]:
            self.write("mine/README.md", "## Pitfalls\n" + pitfalls)
            flags = "--source", source_file(code + habit), "--input=-", "--no-sanitize"
            done = judge_with(*FEW_RANDOM_CASES, "test", folder, *flags, stdin="1 5")
            self.assertEqual('pitfall: "One' in done.stdout, is_quoted, done.stdout)

    def test_a_default_limit_and_a_lax_judge_are_named_with_the_notes(self):
        folder = self.template_copy()
        self.write("mine/problem.ini", (QUEUE / "problem.ini").read_text().replace("1 s", "20 ms"))
        flags = "--source", self.script("while :; do :; done"), "--wall-limit", 99, "--jobs", 1
        done = judge("test", folder, *flags)
        self.assert_says(done, 1, "the time limit is our default", "mine/README.md")
        self.assertNotIn("our default", judge("test", folder, *flags, "--time-limit=10ms").stdout)
        done = judge("test", ours("channels"), "--source", self.script("echo 0"), "--jobs", 1)
        self.assertNotRegex(done.stdout, "known to be lax|pitfall:")  # it fails the sample
        script = self.ours_but("channels", '[ "$(echo "$text" | wc -l)" = 3 ] && exit')
        arguments = "test", ours("channels"), "--source", script, "--input=-"
        done = judge_with(*FEW_RANDOM_CASES, *arguments, stdin="1 1\n0\n0")
        self.assert_says(done, 1, "known to be lax", "switching-channels/README.md")

    def test_a_limit_is_called_ours_only_if_it_is(self):
        folder = self.template_copy()
        settings = (QUEUE / "problem.ini").read_text().replace("256 MB", "100 KB")
        for origin in "our default", "the statement":
            self.write("mine/problem.ini", settings.replace("our default", origin))
            done = judge("test", folder, "--source", self.script("sleep 0.1"))
            self.assert_says(done, 1, "MLE")
            self.assertEqual("memory limit is our default" in done.stdout, "our" in origin)

    def test_random_inputs_that_take_too_long_count_for_nothing(self):
        script = self.script("read n; [ $n = 1 ] || sleep 999")
        arguments = "test", QUEUE, "--source", script, "--input=-"
        done = judge_with(*BRIEF_WITH_OTHERS, *arguments, stdin="1\n1")
        self.assert_says(done, 1, "no random input could be judged")

    def test_an_input_is_given_as_typed(self):
        script = self.ours_but("channels", '[ "$(echo "$text" | wc -l)" = 3 ] || exit 9')
        given = self.write("in", "1 1\r\n0\r\n")
        done = judge("test", ours("channels"), "--source", script, "--input", given)
        self.assert_says(done, 1, "exit status 9", "only the file as typed fails", "closing 0")

    def test_a_run_that_needed_its_allowance(self):
        source = self.write("a.py", "spare = bytearray(b'x') * (262 << 20)\nprint(1, 1)")
        done = judge("test", QUEUE, "--source", source, "--input=-", stdin="1 1")
        self.assert_says(done, 0, "it needed Python's allowance, and not every judge gives one")
        folder = self.template_copy()
        self.write("mine/problem.ini", (QUEUE / "problem.ini").read_text().replace("1 s", "1 ms"))
        flags = "--source", self.write("a.py", "print(1, 1)"), "--input=-", "--judge", "szkopul"
        done = judge("test", folder, *flags, stdin="1 1")
        self.assert_says(done, 0, "there is none on Szkopuł", "where the limit is 0.001 s")

    def test_files_are_not_blamed_for_an_ordinary_wa(self):
        code = "import os\nif os.path.exists('Q.INP'): open('Q.INP')\nprint(9, 1)"
        done = judge("test", QUEUE, "--source", self.write("a.py", code), "--input=-", stdin="1 1")
        self.assert_says(done, 1, "WA")
        self.assertNotIn("hint:", done.stdout)

    def test_only_the_first_warnings_are_shown(self):
        done = judge("run", QUEUE, "--source", source_file(MANY_WARNINGS))
        self.assert_says(done, 0, "9 warnings in all, shown whole in ")
        self.assertEqual(len(done.stderr.splitlines()), 5)

    def test_run_gives_the_stack_of_a_judge(self):
        source = self.write("a.py", "from resource import *\nprint(*getrlimit(RLIMIT_STACK))")
        soft, hard = map(int, judge("run", QUEUE, "--source", source).stdout.split())
        self.assertGreaterEqual(soft, 256 << 20 if hard < 0 else min(hard, 256 << 20))


class Cases(ScratchTest):
    def test_edge_cases_go_from_small_to_large(self):
        cases = stored_cases(find_problem(ours("4528")))
        sizes = [len(case.text) for case in cases if case.name.startswith("tests/")]
        self.assertEqual(sizes, sorted(sizes))

    def test_the_largest_size_comes_rising_falling_and_constant(self):
        columns = [TEMPLATE.parse(case.text) for case in all_cases(TEMPLATE)]
        largest = [column for column in columns if len(column) == 1000]
        varied = [column for column in largest if len(set(column)) > 900]
        self.assertTrue(any(column == sorted(column) for column in varied))
        self.assertTrue(any(column == sorted(column, reverse=True) for column in varied))
        self.assertTrue(any(len(set(column)) == 1 for column in largest))
