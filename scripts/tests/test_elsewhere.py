"""What passes here and would fail on a judge gets a warning, and a right solution gets none."""
import json
import os
import re
import shlex

from support import (
    TEMPLATE, ScratchTest, in_ci_alone, judge, judge_with, need_sanitizers, needs, source_file,
)

QUEUE = TEMPLATE.folder
MAIN = (QUEUE / "main.c").read_text()
# For one customer. The minutes choose the mistake, each on the line of that number.
MISTAKES = """#include <stdio.h>
#include <stdlib.h>
int greater(const void *x, const void *y) { return *(int *)x > *(int *)y; }
int on_stack(volatile int i) { volatile int late[9999]; return late[i]; }
int on_heap(int i) { volatile int *late = malloc(99999); return late[i]; }
int sorted(void) { int a[] = {2, 1, 3}; qsort(a, 3, sizeof *a, greater); return a[0] - 1; }
int main(void) { int n, t; if (scanf("%d %d", &n, &t) != 2) return 1;
    printf("%d 1\\n", t + !!(t == 4 ? on_stack(t) : t == 5 ? on_heap(9999) : t == 6 && sorted()));
    return 0; }
"""
LONE_LONG = """#include <stdio.h>
int main(void) { int n; /* long */ long long wide = 1;
    long t; if (scanf("%d %ld", &n, &t) != 2) return 1;
    t *= 1000000000;
    printf("%d %d\\n", (int)(t / 1000000000), (int)wide); return 0; }
"""
DEEP_WHEN_NOT_OPTIMISED = """#include <stdio.h>
int down(int n) { return n ? down(n - 1) : 7; }
int main(void) { printf("%d 1", down(9999999)); return 0; }
"""
SORTS_WITH_LESS_OR_EQUAL = """#include <algorithm>
int a[99];
int main() { std::sort(a, a + 99, [](int x, int y) { return x <= y; }); }
"""


class Elsewhere(ScratchTest):
    def setUp(self):
        super().setUp()
        need_sanitizers()

    def judged(self, code, minutes, *flags, suffix=".c", **variables):
        self.source, given = source_file(code, suffix), self.write("in", f"1\n{minutes}\n")
        return judge("test", QUEUE, "--source", self.source, "--input", given, *flags, **variables)

    def shrunk_by_its_command(self, done):
        _, *arguments = shlex.split(re.search("shrink: (.*)", done.stderr)[1])
        return json.loads(judge(*arguments, "--json", "--shrink-seconds", "1ms").stdout)

    def test_memory_that_is_never_set(self):
        done = self.judged(MISTAKES, 4)
        if "junk" not in done.stderr and os.environ.get("CI") != "true":
            self.skipTest("this compiler cannot fill the stack with junk")
        self.assert_says(done, 0, "warning: WA", "fails when fresh memory holds junk")
        self.assertEqual(self.shrunk_by_its_command(done)["verdict"], "WA")
        self.assert_says(self.judged(MISTAKES, 5, "--sanitize"), 1, "holds junk")

    def test_a_comparator_that_glibc_forgives(self):
        self.assert_says(self.judged(MISTAKES, 6), 0, f"{self.source.name}:6: qsort's comparator")

    def test_generated_cases_that_pass_get_the_second_look(self):
        """No stored case has 12 customers."""
        code = MAIN.replace("qsort(queue", "if (n == 12) i = 1 << 3 * n;\n    qsort(queue")
        done = judge("test", QUEUE, "--source", source_file(code))
        self.assert_says(done, 0, "shift exponent 36", "-size12-seed1 here, but fails")

    def test_a_right_solution_gets_no_word(self):
        self.assertEqual(self.judged(MAIN, 7).stderr, "")

    def test_a_second_look_that_is_cut_short_is_no_finding(self):
        code = '#include <unistd.h>\nint main(void) { sleep(SLOW); return !write(1, "7 1", 3); }'
        compiler = self.script('case "$*" in *-fsanitize*) s=777; esac; exec gcc -DSLOW=0$s "$@"')
        done = judge_with(
            "harness.diagnosis.after_ac", "LOOK_SECONDS", 0.2, "test", QUEUE, "--source",
            source_file(code), "--input", self.write("in", "1 7"), CC=f"'{compiler}'",
        )
        self.assertEqual((done.returncode, done.stderr), (0, ""))

    @in_ci_alone
    def test_a_long_that_needs_64_bits(self):
        done = self.judged(LONE_LONG, 5, "--sanitize", CC="gcc")
        self.assert_says(done, 0, f"{self.source.name}:4: signed integer overflow", "POJ")
        self.assertEqual(self.judged(LONE_LONG, 2, CC="gcc").stderr, "")
        self.assert_says(self.judged(LONE_LONG, 5, "--32-bit", CC="gcc"), 1, "long has 32 bits")

    @in_ci_alone
    def test_what_cannot_compile_for_32_bits_is_no_complaint(self):
        code = LONE_LONG.replace("long long", "__int128")
        self.assertEqual(self.judged(code, 5, CC="gcc").stderr, "")

    def test_without_32_bits_the_line_of_the_long_is_named(self):
        compiler = self.script('case "$*" in *-m32*) exit 1; esac; exec gcc "$@"')
        done = self.judged(LONE_LONG, 5, CC=f"'{compiler}'")
        self.assert_says(done, 0, f"{self.source.name}:3 has a long")

    @in_ci_alone
    @needs("g++")
    def test_std_sort_with_less_or_equal(self):
        done = self.judged(SORTS_WITH_LESS_OR_EQUAL, 1, suffix=".cpp", CXX="g++")
        self.assert_says(done, 1, f"{self.source.name}:3: ", "a comparator with <= or >=")

    def test_static_arrays_count_though_untouched(self):
        code = '#include <stdio.h>\nchar spare[72 << 20];\nint main(void) { puts("7 1"); }\n'
        done = self.judged(code, 7, "--memory-limit", 32)
        self.assert_says(done, 0, "static arrays take 72 MB, and the limit is 32 MB")
        flags = "--source", self.source, "--input=-", "--memory-limit", 32
        self.assert_says(judge("stress", QUEUE, *flags, stdin="1 7"), 0, "static arrays take")

    def test_the_second_builds_larger_frames_are_no_finding(self):
        done = self.judged(DEEP_WHEN_NOT_OPTIMISED, 7, "--memory-limit", 8)
        self.assertEqual((done.returncode, done.stderr), (0, ""))
