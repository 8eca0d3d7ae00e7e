"""A report says what kind of failure it is, and where a verdict rests on a choice of ours."""
import re

from support import ROOT, TEMPLATE, ScratchTest, judge, judge_with, ours, source_file

from harness.build import build_main
from harness.problem import find_problem
from harness.suite.fixed import all_cases, stored_cases

QUEUE = TEMPLATE.folder
FEW_RANDOM_CASES = "harness.diagnosis.random_inputs", "RANDOM_CASES", 4
NO_RANDOM_CASES = "harness.diagnosis.random_inputs", "RANDOM_CASES", 0
BRIEF_WITH_OTHERS = "harness.diagnosis.random_inputs", "RANDOM_SECONDS", 0.05
SLOW = """#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>
int main(void) { while (clock() < atof(getenv("SECONDS_TO_TAKE")) * CLOCKS_PER_SEC) continue;
    sleep(*getenv("OUTPUT") == '6'); puts(getenv("OUTPUT")); }
"""
MANY_WARNINGS = "int main(void) {\n" + "".join(f"int v{i};\n" for i in range(9)) + "return 0; }\n"


class Explanations(ScratchTest):
    def ours_but(self, word, spoil):
        """Our solution, behind a shell script that may first see the input in $text."""
        main = build_main(find_problem(ours(word))).path
        return self.script(f'text=$(cat)\n{spoil}\necho "$text" | exec "{main}"')

    def test_a_broken_program_fails_random_inputs_too(self):
        done = judge("test", QUEUE, "--source", self.script("echo 0"))
        self.assertRegex(done.stdout, r"others: (it also fails ([123]) of \2 |no random input)")

    def judged_patiently(self, *arguments, **options):
        """With a few random inputs, and all the time that they need."""
        constants = [FEW_RANDOM_CASES, ("harness.diagnosis.random_inputs", "RANDOM_SECONDS", 99)]
        return judge("test", *arguments, "--no-sanitize", constants=constants, **options)

    def test_a_special_failure_quotes_its_pitfall(self):
        wrong = ROOT / "problems" / ours("channels") / "wrong" / "forgets-time-zero.c"
        done = self.judged_patiently(ours("channels"), "--source", wrong, "--time-limit", 30)
        self.assert_says(done, 1, "it passes all of", 'pitfall: "Time 0 is a boundary')

    def test_a_pitfall_is_the_cause_only_if_its_wrong_solution_fails_in_the_same_way(self):
        """Each program is wrong only for one customer, and the pitfall's adds 1 to the total."""

        def wrong_by(change):
            code = (QUEUE / "main.c").read_text()
            return code.replace("qsort(queue", f"if (n < 2) {change};\n    qsort(queue")

        folder = self.template_copy()
        self.write("mine/tests/one.in", "1 9")
        self.write("mine/wrong/one.c", wrong_by("total = 1"))
        named, bare = "- One: `wrong/one.c` fails `tests/one.in`.\n", "- One: `tests/one.in`.\n"
        other = "- Other: `wrong/first-come-first-served.c` fails `samples/1.in`.\n"
        for pitfalls, change, given, label in [
            (other + named, "total = 1", [], "pitfall"),
            (named, "total = 1", ["--input=-"], "pitfall"),
            (named, "total = 2", [], "note"), (named, "n = 0", [], ""),
            (bare, "total = 1", [], "note"), (named + named, "total = 1", [], ""),
            (named, 'total = 1 + !*"%I64d"', [], ""),
        ]:
            self.write("mine/README.md", "## Pitfalls\n" + pitfalls)
            source = source_file(wrong_by(change))
            done = self.judged_patiently(folder, "--source", source, *given, stdin="1 5")
            labels = re.findall(r'(\w+): .*"One', done.stdout)
            self.assertEqual(labels, [label] if label else [], done.stdout)
            self.assertEqual(done.stdout.count("note:"), label == "note")

    def test_a_caveat_is_only_for_a_failure_that_may_rest_on_our_bounds(self):
        for lines, minutes, applies in (3, 9999, True), (3, 60, False), ("[35]", 9999, False):
            script = self.ours_but("channels", f'echo "$text" | wc -l | grep -qw "{lines}" && exit')
            flags = "--source", script, "--input=-"
            done = self.judged_patiently(ours("channels"), *flags, stdin=f"1 {minutes}\n0\n0")
            self.assertEqual((done.returncode, "more than a day" in done.stdout), (1, applies))

    def timed_out(self, seconds, output, *flags):
        """The limit is 0.04 s, and the program computes for this many seconds. Before a
        wrong output it also sleeps for a second, which the wall limit allows."""
        self.write("mine/problem.ini", (QUEUE / "problem.ini").read_text().replace("1 s", "40 ms"))
        self.write("mine/README.md", "## Pitfalls\n- Slow: `samples/1.in`.\n")
        self.write("mine/samples/1.in", "1" + " " * 200 + "\n5\n")
        flags += "--source", source_file(SLOW), "--no-sanitize", "--jobs=1", "--wall-limit=99"
        variables = dict(SECONDS_TO_TAKE=str(seconds), OUTPUT=output)
        return judge_with(*NO_RANDOM_CASES, "test", self.scratch / "mine", *flags, **variables)

    def test_a_tle_at_our_limit_is_run_again_with_more_time_and_reported_briefly(self):
        self.template_copy()
        done = self.timed_out(0.05, "5 1")
        self.assertRegex(done.stdout, r"takes [\d.]+ s, and its answer is right.* --time-limit 1\n")
        self.assert_says(done, 1, "TLE", '204 bytes in 2 lines. It was made to catch this: "Slow')
        self.assertNotRegex(done.stdout, "input:|output:")
        self.assert_says(done, 1, "the time limit is our default", "mine/README.md")
        self.assert_says(self.timed_out(0.05, "6 1"), 1, "and it gets WA (the total is 5")
        self.assert_says(self.timed_out(0.21, "5 1"), 1, "given 0.2 s, it still does not finish")
        done = self.timed_out(0.05, "5 1", "--time-limit=40ms")
        self.assertNotRegex(done.stdout, "rerun:|our default")

    def test_a_busy_machine_is_named_only_if_our_own_loop_is_held_up_too(self):
        """No machine gives more than 9 cores to one thread, or less than none."""
        flags = "--source", self.script("sleep 9"), "--brute=/bin/cat", "--input=-"
        for share, is_named in (9, True), (0, False):
            constants = [("harness.diagnosis.limits", "BUSY_SHARE", share)]
            done = judge("test", *flags, "--wall-limit=0.05", constants=constants)
            self.assertEqual((done.returncode, "machine is busy" in done.stdout), (1, is_named))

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
