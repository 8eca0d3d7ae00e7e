"""What passes here and would fail on a judge gets a warning, and a right solution gets none."""
import json
import os
import re
import shlex

from support import (
    TEMPLATE, ScratchTest, gcc_with_quirk, in_ci_alone, judge, judge_with, need_filled_variables,
    need_gnu_cpp, need_sanitizers, needs, source_file,
)

QUEUE = TEMPLATE.folder
GCC_32 = os.environ.get("GCC_32", "gcc")  # a gcc that can build for 32 bits
MAIN = (QUEUE / "main.c").read_text()
# For one customer. The minutes choose the mistake, each on the line of that number.
MISTAKES = """#include <stdio.h>
#include <stdlib.h>
int greater(const void *x, const void *y) { return *(int *)x > *(int *)y; }
int on_stack(volatile int i) { volatile int late[9999]; return late[i]; }
int on_heap(int i) { volatile int *late = malloc(99999); return late[i]; }
int sorted(int (*order)(const void *, const void *)) { int a[] = {2, 1}; qsort(a, 2, 4, order);
    return a[0] - 1; }
int at_most(const void *x, const void *y) { return *(int *)x <= *(int *)y ? -1 : 1; }
int below(const void *x, const void *y) { return *(int *)x < *(int *)y ? -1 : 1; }
int main(void) { int n, t; if (scanf("%d %d", &n, &t) != 2) return 1;
    n = t == 4 ? on_stack(t) : t == 5 ? on_heap(9999) : 0;
    printf("%d 1\\n", t + (n || (t > 5 && sorted(t == 6 ? greater : t == 8 ? at_most : below))));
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
# None of them runs off its range. The minutes choose the sort, each on the line of that number.
SORTS = """#include <algorithm>
#include <cstdio>
int a[99] = {0, 70000, 70001}, t; int main() { if (scanf("%d %d", &t, &t) != 2) return 1;
    if (t == 4) std::sort(a + 1, a + 3, [](int x, int y) { return x >= y; });
    if (t == 5) std::sort(a + 1, a + 3, [](int x, int y) { return x * x < y * y; });
    if (t == 6) a[0] = *std::max_element(a, a + 3, [](int x, int y) { return x <= y; });
    printf("%d 1", t); }
"""
# The minutes choose how it differs under the sanitizers. It reads no uninitialized memory.
NOT_UNINITIALIZED = """#include <stdio.h>
#include <unistd.h>
int main(void) { int n, t, a[2] = {0}; if (scanf("%d %d", &n, &t) != 2) return 1;
    if (t == 2 && freopen("log", "w", stderr)) n = a[t];
    printf("%d 1", t + (t == 3) * CHECKED + (t == 4) * CHECKED * getpid());
    if (t == 6 && CHECKED) return fputs("AddressSanitizer cannot start", stderr) >= 0;
    if (t == 8 && CHECKED) return fputs("Error loading shared library ld.so", stderr) >= 0;
    if (t == 7 && CHECKED) puts("");
    if (t == 5 && CHECKED) for (;;) puts(" ");
    return 0; }
"""


class Variants(ScratchTest):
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
        need_filled_variables()
        done = self.judged(MISTAKES, 4)
        self.assert_says(done, 0, "warning: WA", "fails when uninitialized memory is not zero")
        self.assertEqual(self.shrunk_by_its_command(done)["verdict"], "WA")
        self.assert_says(self.judged(MISTAKES, 5, "--sanitize"), 1, "memory is not zero")

    def test_a_comparator_that_glibc_forgives(self):
        self.assert_says(self.judged(MISTAKES, 6), 0, f"{self.source.name}:6: qsort's comparator")
        self.assert_says(self.judged(MISTAKES, 8), 0, "puts an item before itself")
        self.assertNotIn("comparator", self.judged(MISTAKES, 9).stderr)

    def judged_with_checked(self, minutes, *flags):
        """CHECKED is 1 in the build with sanitizers alone."""
        code = "#ifdef __OPTIMIZE__\n#define CHECKED 0\n#else\n#define CHECKED 1\n#endif\n"
        return self.judged(code + NOT_UNINITIALIZED, minutes, *flags)

    def test_another_answer_is_not_put_down_to_uninitialized_memory_unless_that_is_shown(self):
        for minutes, seen in (2, "RE: exit status 1"), (3, "WA: "), (4, "WA: "):
            done = self.judged_with_checked(minutes)
            self.assert_says(done, 0, f"warning: {seen}", "but fails in the build with sanitizers.")

    def test_another_right_answer_or_a_sanitizers_own_trouble_is_no_mistake(self):
        self.assertEqual(self.judged_with_checked(7).stderr, "")
        for minutes in 6, 8:
            done = self.judged_with_checked(minutes, "--sanitize")
            self.assert_says(done, 0, "do not run on this system")

    def test_a_source_that_compiles_only_when_optimised_gets_a_note(self):
        done = self.judged("#ifndef __OPTIMIZE__\n#error\n#endif\n" + MAIN, 7)
        self.assert_says(done, 0, "cannot build this with sanitizers")

    def test_a_runaway_gains_the_line_of_its_mistake(self):
        code = "volatile int big = 2147483647;\nint main(void) { for (;;) big++; }\n"
        flags = "--source", source_file(code), "--brute=/bin/cat", "--input=-", "--time-limit", 0.05
        self.assert_says(judge("test", *flags), 1, "TLE", ":2: signed integer overflow")

    def test_an_emulator_runs_what_the_system_cannot(self):
        """The compiler makes its 32-bit program a text, which no system runs."""
        quirk = gcc_with_quirk(
            'case "$*" in *-m32*) for to; do :; done; echo 0 1 >"$to"; exec chmod +x "$to"; esac'
        )
        self.script('cat "$1"', "qemu-i386")
        done = self.judged(LONE_LONG, 5, PATH=f"{self.scratch}:{os.environ['PATH']}", **quirk)
        self.assert_says(done, 0, "warning: WA", "fails in a 32-bit build")

    def test_a_check_that_was_asked_for_and_cut_short_says_so(self):
        done = self.judged_with_checked(5, "--sanitize", "--output-limit", "1KB")
        self.assert_says(done, 0, "--sanitize did not check every case")

    def test_a_check_that_has_no_build_says_so(self):
        flags = "--source", self.script("echo 1 1"), "--input=-", "--sanitize", "--32-bit"
        done = judge("test", QUEUE, *flags, stdin="1 1")
        self.assert_says(done, 0, "--sanitize checks nothing", "--32-bit checks nothing")

    def test_uninitialized_memory_is_named_beside_a_crash_that_it_causes(self):
        code = "int *at[2];\nint main(void) { volatile int i; return *at[i & 2]; }\n"
        need_filled_variables()
        done = self.judged(code, 1)
        self.assert_says(done, 1, ":2: index 2 out of bounds", "uninitialized memory is not zero")

    def test_generated_cases_that_pass_get_the_sanitizer_build(self):
        """No stored case has 12 customers."""
        code = MAIN.replace("qsort(queue", "if (n == 12) i = 1 << 3 * n;\n    qsort(queue")
        few_cases = "harness.suite.fixed", "FURTHER_CASES", 0
        done = judge_with(*few_cases, "test", QUEUE, "--source", source_file(code))
        self.assert_says(done, 0, "shift exponent 36", "-size12-seed1 here, but fails")

    def test_a_right_solution_gets_no_word(self):
        self.assertEqual(self.judged(MAIN, 7).stderr, "")

    def test_a_sanitizer_build_that_is_cut_short_is_no_finding(self):
        code = '#include <unistd.h>\nint main(void) { sleep(SLOW); return !write(1, "7 1", 3); }'
        quirk = gcc_with_quirk('case "$*" in *-fsanitize*) s=777; esac; exec gcc -DSLOW=0$s "$@"')
        done = judge_with(
            "harness.diagnosis.after_ac", "VARIANT_SECONDS", 0.2, "test", QUEUE, "--source",
            source_file(code), "--input", self.write("in", "1 7"), **quirk,
        )
        self.assertEqual((done.returncode, done.stderr), (0, ""))

    @in_ci_alone
    def test_a_long_that_needs_64_bits(self):
        done = self.judged(LONE_LONG, 5, "--sanitize", CC=GCC_32)
        self.assert_says(done, 0, f"{self.source.name}:4: signed integer overflow", "POJ")
        self.assertEqual(self.judged(LONE_LONG, 2, CC=GCC_32).stderr, "")
        self.assert_says(self.judged(LONE_LONG, 5, "--32-bit", CC=GCC_32), 1, "long has 32 bits")

    @in_ci_alone
    def test_what_cannot_compile_for_32_bits_is_no_complaint(self):
        code = LONE_LONG.replace("long long", "__int128")
        self.assertEqual(self.judged(code, 5, CC=GCC_32).stderr, "")
        done = self.judged(code, 5, "--32-bit", CC=GCC_32)
        self.assert_says(done, 0, "--32-bit checks nothing", f"{self.source.name}:2: ")

    @in_ci_alone
    def test_a_size_t_is_not_blamed_on_a_long(self):
        code = LONE_LONG.replace("long t", "long spare = 0; size_t t").replace("%ld", "%zu")
        done = self.judged(code, 5, CC=GCC_32)
        self.assert_says(done, 0, "fails in a 32-bit build", "size_t")
        self.assertNotIn("Write long long", done.stderr)

    def test_without_32_bits_the_line_of_the_long_is_named(self):
        done = self.judged(LONE_LONG, 5, **gcc_with_quirk('case "$*" in *-m32*) exit 1; esac'))
        self.assert_says(done, 0, f"{self.source.name}:3 has a long")

    @in_ci_alone
    @needs("g++")
    def test_std_sorts_comparator_is_blamed_only_if_it_is_no_order(self):
        need_gnu_cpp()
        said = {t: self.judged(SORTS, t, suffix=".cpp", CXX="g++").stderr for t in (4, 5, 6)}
        self.assertRegex(said[4], f"(?s){self.source.name}:4: .*comparator with <= or >=")
        self.assertIn(f"{self.source.name}:5: signed integer overflow", said[5])
        self.assertNotIn("comparator", said[5])
        self.assertEqual(said[6], "")

    @in_ci_alone
    @needs("g++")
    def test_the_comparator_of_ranges_sort_is_checked_too(self):
        need_gnu_cpp()
        code = SORTS.replace("std::sort", "std::ranges::sort").replace(
            "printf(", "std::ranges::sort(a, {}, [](int x) { return -x; }); printf("
        )
        variables = dict(suffix=".cpp", CXX="g++", CXXFLAGS="-std=gnu++20")
        self.assertRegex(self.judged(code, 4, **variables).stderr, r"\.cpp:4: std::sort's comp")
        self.assertEqual(self.judged(code, 7, **variables).stderr, "")

    @in_ci_alone
    @needs("g++")
    def test_the_librarys_debug_mode_gives_the_reason(self):
        need_gnu_cpp()
        variables = dict(suffix=".cpp", CXX="g++", CXXFLAGS="-D_GLIBCXX_DEBUG")
        done = self.judged(SORTS, 4, "--no-sanitize", **variables)
        self.assertRegex(done.stdout, "reason: .*comparison doesn't meet irreflexive requirements")

    def test_static_arrays_count_though_untouched(self):
        code = '#include <stdio.h>\nchar spare[72 << 20];\nint main(void) { puts("7 1"); }\n'
        done = self.judged(code, 7, "--memory-limit", 32)
        self.assert_says(done, 0, "static arrays take 72 MB, and the limit is 32 MB")
        flags = "--source", self.source, "--input=-", "--memory-limit", 32
        self.assert_says(judge("stress", QUEUE, *flags, stdin="1 7"), 0, "static arrays take")

    def test_the_sanitizer_builds_larger_frames_are_no_finding(self):
        done = self.judged(DEEP_WHEN_NOT_OPTIMISED, 7, "--memory-limit", 8)
        self.assertEqual((done.returncode, done.stderr), (0, ""))
