"""A failure shows its cause: undefined behaviour, stderr, flakiness, files opened by name."""
import json
import re
import resource
from pathlib import Path

from support import (
    ROOT, TEMPLATE, ScratchTest, execute, gcc_with_quirk, in_ci_alone, judge, judge_command,
    need_sanitizers, needs, source_file,
)

from harness.diagnosis.hints import hint_rules_matching

QUEUE = TEMPLATE.folder
# For one customer. The minutes choose the fault, each on the line of that number.
FAULTS = """#include <stdio.h>
#include <stdlib.h>
int a[4], *volatile at = a; volatile int big = 2147483647; int main(void) { int n, t;
    if (scanf("%d %d", &n, &t) == 2 && t == 4) at[t] = 1;
    if (t == 5) big += t;
    if (t == 6) { at = 0; *at = 1; }
    at = malloc(9); at = 0; if (t == 7 && remove(getenv("ONCE")) != 0) return 1;
    printf("%d 1\\n", t); return 0;
}
"""
OPENS_FILES = """#include <stdio.h>
int main(void) { FILE *in = fopen("Q.IN", "r"), *out = fopen("Q.OUT", "w"); int t;
    return fscanf(in, "%d %d", &t, &t) < 0 || fprintf(out, "%d 1", t) < 0; }
"""
EMPTY_VECTOR = "#include <vector>\nint main() { std::vector<int> v;\nreturn v[1]; }\n"


class Sanitizers(ScratchTest):
    def judged(self, verb, minutes, *flags, **variables):
        need_sanitizers()
        self.source = source_file(FAULTS)
        inputs = [f"--input={self.write(f'{each}.in', f'1 {each}')}" for each in minutes]
        return judge(verb, QUEUE, "--source", self.source, *inputs, *flags, **variables)

    def test_by_default_a_finding_is_a_warning(self):
        done = self.judged("test", [1, 5], "--json")
        self.assertEqual([row["verdict"] for row in json.loads(done.stdout)], ["AC", "AC"])
        self.assert_says(done, 0, f"{self.source.name}:5: signed integer overflow")
        saved = Path(ROOT, re.search("saved: +(.*)", done.stderr)[1])
        self.assertEqual(saved.read_text(), "1 5")
        self.assertNotIn("overflow", self.judged("test", [5], "--no-sanitize").stderr)

    def test_with_the_flag_it_is_re_but_a_leak_and_their_memory_are_not(self):
        flags = "--json", "--keep-going", "--memory-limit", "3MB"
        for more, variables in (["--sanitize"], {}), ([], {"CFLAGS": "-fsanitize=address"}):
            done = self.judged("test", [1, 4], *flags, *more, **variables)
            leak, overrun = json.loads(done.stdout)
            self.assertEqual((leak["verdict"], overrun["verdict"]), ("AC", "RE"))
            self.assertIn(f"{self.source.name}:4: global-buffer-overflow", overrun["message"])

    def test_a_large_case_is_read_and_judged_again_for_them(self):
        """With 7 minutes the program passes only once."""
        need_sanitizers()
        for minutes, words in (5, ":5: signed integer overflow"), (7, "1 passed"):
            given = self.write("in", f"1 {minutes}".ljust(300_000))
            flags = "--source", source_file(FAULTS), "--input", given
            done = judge("test", QUEUE, *flags, ONCE=str(self.write("once", "")))
            self.assert_says(done, 0, words)

    def test_run_gives_a_crash_its_line_if_no_file_can_be_the_cause(self):
        need_sanitizers()
        code = OPENS_FILES.replace("int t;", 'int t; puts("1"); fflush(stdout);')
        source = source_file(code)
        self.assert_says(judge("run", QUEUE, "--source", source), 1, f"{source.name}:3: ")

    def test_a_bare_crash_gains_its_line(self):
        done = self.judged("stress", [6], "--shrink-seconds", "1ms")
        self.assert_says(done, 1, "reason: killed by SIG", f"{self.source.name}:6: ")

    def test_the_repeat_command_keeps_them_off(self):
        done = self.judged("stress", [6], "--shrink-seconds", "1ms", "--no-sanitize")
        self.assertRegex(done.stdout, "repeat: .* --no-sanitize")
        self.assertNotIn(f"{self.source.name}:6: ", done.stdout)

    def test_run_takes_the_flag(self):
        done = self.judged("run", [], self.write("in", "1 5"), "--sanitize")
        self.assert_says(done, 1, "5 1\n", "RE: ", f"{self.source.name}:5: ")

    @in_ci_alone
    @needs("g++")
    def test_the_cpp_librarys_assertions(self):
        source = source_file(EMPTY_VECTOR, ".cpp")
        done = judge("test", QUEUE, "--source", source, CXX="g++")
        self.assert_says(done, 1)
        assertion = r"__n < (this->)?size\(\)"  # libc++ leaves out the this->
        self.assertRegex(done.stdout, f"{source.name}:3: the assertion {assertion} fails")

    @needs("fpc")
    def test_pascals_range_checks(self):
        code = "var a: array[1..4] of longint; t: longint;\nbegin read(t, t);\n"
        source = self.write("a.pas", code + "a[t] := 0; writeln('5 1') end.")
        done = judge("test", QUEUE, "--source", source, "--input", self.write("in", "1 5"))
        self.assert_says(done, 0, "a.pas:3: range check error", "with range and overflow checks")
        self.assertNotIn("undefined", done.stderr)

    def test_a_compiler_without_them_is_named_once(self):
        quirk = gcc_with_quirk('case "$*" in *-fsanitize*) exit 1; esac')
        flags = "--source", source_file(FAULTS), "--input", self.write("in", "1 5"), "--sanitize"
        done = judge("test", QUEUE, *flags, **quirk)
        self.assertEqual((done.returncode, done.stderr.count("going on without them")), (0, 1))


class Reports(ScratchTest):
    def test_the_end_of_stderr_is_shown_and_saved(self):
        script = self.script("seq 100 >&2; printf '\\033[2J' >&2")
        done = judge("test", QUEUE, "--source", script, "--input", self.write("in", "1 71"))
        self.assert_says(done, 1, "stderr:\n      ...\n      92\n", "100\n      \\x1b[2J\n")
        saved = Path(ROOT, re.search("saved: +(.*)", done.stdout)[1]).with_suffix(".err")
        self.assertTrue(saved.read_text().startswith("1\n2\n"))
        self.assertNotIn("flaky", done.stdout)
        judge("test", QUEUE, "--source", self.script(":"), "--input", self.scratch / "in")
        self.assertFalse(saved.exists(), "a silent program keeps the last one's stderr")

    def test_colour_is_turned_off_for_what_is_parsed(self):
        """From Python 3.13 the traceback would be coloured. Older ones show the variables."""
        code = "from os import getenv\nassert getenv('FORCE_COLOR', getenv('PYTHON_COLORS')) == '0'"
        flags = "--source", self.write("a.py", f"{code}\nbytes(2**60)"), "--input=-"
        done = judge("test", QUEUE, *flags, stdin="1 1", FORCE_COLOR="1", PYTHON_COLORS="1")
        self.assert_says(done, 1, "MLE")
        flags = "--source", source_file("int main(void) { return typo; }\n")
        done = judge("test", QUEUE, *flags, CFLAGS="-fdiagnostics-color=always")
        self.assertRegex(done.stdout, r"\.c:1:\d+: error: ")

    def test_a_failure_that_does_not_repeat_is_called_flaky(self):
        script = self.script('echo >>"$0.ran"; [ $(wc -l <"$0.ran") = 4 ] && echo 72 1 || echo 0 1')
        done = judge("test", QUEUE, "--source", script, "--input", self.write("in", "1 72"))
        self.assert_says(done, 1, "flaky:", "uninitialized memory")
        saved = Path(ROOT, re.search("saved: +(.*)", done.stdout)[1])
        self.assertEqual(saved.with_suffix(".out").read_text(), "0 1\n")

    def test_a_source_that_opens_files_is_told_the_flag(self):
        source = self.write("a.py", "print(open('Q.INP').read()[2], 1, file=open('Q.OUT', 'w'))")
        flags = QUEUE, "--source", source, "--input", self.write("in", "1 5")
        self.assert_says(judge("test", *flags), 1, "hint:", "--file-names Q.INP,Q.OUT")
        self.assert_says(judge("test", *flags, "--file-names", "Q.INP,Q.OUT"), 0)
        done = judge("run", *flags[:3], flags[-1], "--file-names", "Q.INP,Q.OUT")
        self.assertEqual(done.stdout, "5 1\n")

    def test_the_names_that_a_source_opens(self):
        for name, code, names in [
            ("a.pas", "const fo='car.out'; fi='car.inp'; begin assign(f,fi)", "car.inp,car.out"),
            ("a.cpp", '#define TASK "two"\nfopen(TASK".in"); fopen(TASK ".ou");', "two.in,two.ou"),
            ("a.java", 'new Scanner(new File("input.txt"))', "input.txt,"),
            ("a.py", "open(sys.argv[0] + '.inp')", "INPUT,OUTPUT"),
            ("a.c", 'freopen("res", "w", stdout); freopen("data", "r", stdin);', "data,res"),
            ("a.cpp", 'char name[] = "data"; ifstream f(name); s.assign("x");', "data,"),
            ("a.c", '// fopen("a.in")\n#ifndef ONLINE_JUDGE\nfreopen("a.in");\n#endif', ""),
        ]:
            found = [text for _, text in hint_rules_matching(self.write(name, code))]
            self.assertEqual(found, [f"--file-names {names}"] if names else [])

    def test_missing_files_come_first_and_spare_the_sanitizers(self):
        folder = self.template_copy()
        files = "input_file = Q.IN\noutput_file = Q.OUT"
        settings = (folder / "problem.ini").read_text()
        self.write("mine/problem.ini", settings.replace("judges =", files))
        source = source_file(OPENS_FILES)
        done = judge("test", folder, "--source", source, "--input=-", stdin="1 5")
        self.assertRegex(done.stdout, "reason: .*\n  hint: .*passes this case if you add --files\n")
        self.assertNotRegex(done.stdout + done.stderr, "warning|others")
        done = judge("run", folder, "--source", source)
        self.assert_says(done, 1, "add --files\n")
        self.assertNotIn(f"{source.name}:", done.stderr)

    def names_a_low_stack(self, verb, source, *flags):
        done = execute(
            judge_command(verb, QUEUE, "--source", source, *flags),
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_STACK, (4 << 20, 4 << 20)),
        )
        self.assertEqual(done.returncode, 1, done.stderr)
        return "keeps the stack at 4 MB" in done.stdout + done.stderr

    def test_a_low_hard_limit_on_the_stack_is_named_beside_a_crash_alone(self):
        self.assertTrue(self.names_a_low_stack("test", self.script("kill -SEGV $$")))
        self.assertFalse(self.names_a_low_stack("test", self.script("echo 0")))

    def test_a_low_stack_is_not_blamed_for_a_crash_with_another_cause(self):
        need_sanitizers()
        source, null_pointer = source_file(FAULTS), self.write("in", "1 6")
        self.assertFalse(self.names_a_low_stack("test", source, "--input", null_pointer))
        self.assertFalse(self.names_a_low_stack("run", source, null_pointer))
        overflow = self.write("overflow.in", "1 5")
        self.assertFalse(self.names_a_low_stack("test", source, "--input", overflow, "--sanitize"))
