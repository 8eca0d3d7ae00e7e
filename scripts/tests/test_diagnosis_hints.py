"""A right solution in another judge's dialect is built, or gets a hint that names the cause."""
import errno
import os
import resource
import sys

from support import TEMPLATE, ScratchTest, gcc_with_quirk, in_ci_alone, judge, needs, source_file

from harness.base.paths import BUILD
from harness.base.verdict import Verdict
from harness.cli import explain
from harness.diagnosis.hints import hints_for
from harness.judging.referee import Result
from harness.suite.fixed import Case

USES_RANGES = """#include <algorithm>
int a[] = {8, 7};
int main() { std::ranges::sort(a); return *a; }
"""
USES_BITS = """#include <bits/stdc++.h>
int main() { std::cout << std::set<int>{4}.size() << " 1"; }
"""
RAISES_ITS_STACK = """from resource import *
setrlimit(RLIMIT_STACK, (getrlimit(RLIMIT_STACK)[1],) * 2)
print(getrlimit(RLIMIT_STACK)[1] == %d and 1, 1)
"""
IN_A_THREAD = """public class Main { static int down(int n) { return down(n + 1) + 1; }
    public static void main(String[] args) {
        new Thread(null, () -> down(0), "deep", 1 << 20).start(); } }
"""
LARGE_ARRAY = """public class Main { public static void main(String[] args) {
    System.out.println(Math.min(new byte[30 << 20].length, 1) + " 1"); } }
"""


class OneCustomer(ScratchTest):
    def judged(self, source, *flags, **variables):
        """The right output is 1 1."""
        flags = "--source", source, "--input=-", "--no-sanitize", "--time-limit", 99, *flags
        return judge("test", TEMPLATE.folder, *flags, stdin="1\n1\n", **variables)


class CAndCpp(OneCustomer):
    def test_a_windows_habit_is_named_beside_its_failure(self):
        code = "#include <conio.h>\nint main(void) { return 0; }\n"
        self.assert_says(self.judged(source_file(code)), 1, "CE", "hint:   conio.h is found only")
        code = '#include <stdio.h>\nint main(void) { printf("%I64d 2", 1LL); }\n'
        self.assert_says(self.judged(source_file(code)), 1, "%I64d works only on Windows")
        code = "#include <stdio.h>\nint main(void) { fflush(stdin); }\n"
        self.assert_says(self.judged(source_file(code)), 1, "hint:   fflush(stdin) drops")

    def test_a_hint_needs_its_habit_and_a_failure_that_it_explains(self):
        for name, code, said, hint in [
            ("a.c", "__int64 x;", "unknown type name '__int64'", "Write long long"),
            ("a.cpp", "void main() {}", "'::main' must return 'int'", "Write int main"),
            ("a.cpp", "#include <bits\\stdc++.h>", "bits\\stdc++.h: No such", "<bits/stdc++.h>"),
            ("a.c", "scanf_s();", "undefined reference to `scanf_s'", "without the _s"),
            ("a.c", "strrev(s);", "undefined reference to `strrev'", "only Windows has strrev"),
            ("a.cpp", "_itoa(1, s, 2);", "'_itoa' was not declared", "has _itoa. Write sprintf"),
            ("a.cpp", "__gcd(4, 6);", "undeclared identifier '__gcd'", "GNU's g++ as CXX"),
        ]:
            source, case = self.write(name, code), Case("compile", "")
            self.assertIn(hint, hints_for(source, Result(case, Verdict.CE, said))[0])
            self.assertEqual(hints_for(source, Result(case, Verdict.CE, "expected ';'")), [])
            source = self.write(name, f"// {code}")
            self.assertEqual(hints_for(source, Result(case, Verdict.CE, said)), [])

    def test_void_main_is_named_beside_its_stray_status_alone(self):
        source, case = self.write("a.c", "void main() {}"), Case("one", "")
        for message, count in ("exit status 4", 1), ("killed by SIGSEGV", 0):
            self.assertEqual(len(hints_for(source, Result(case, Verdict.RE, message))), count)

    def test_c_that_only_gnu99_takes(self):
        code = "#if __STDC_VERSION__ != 199901\n#error\n#endif\nint main(void) { return 7; }\n"
        self.assert_says(self.judged(source_file(code)), 1, "built with -std=gnu99", "status 7")

    def test_a_header_in_angle_brackets_is_watched(self):
        source = self.write("a.c", f"#include <{self.scratch}/k.h>\nint main() {{ return K; }}\n")
        for value in 7, 8:
            self.write("k.h", f"#define K {value}\n")
            done = judge("run", TEMPLATE.folder, "--source", source)
            self.assert_says(done, 1, f"status {value}")

    @in_ci_alone
    @needs("g++")
    def test_cpp20(self):
        """It needs a fallback only where the compiler's default is older."""
        self.assert_says(self.judged(source_file(USES_RANGES, ".cpp")), 1, "exit status 7")

    def test_old_c_is_built_permissively_before_any_older_standard(self):
        """As C89 its main would end with no exit status. The quirk makes any gcc act as gcc 14."""
        code = '#include <stdio.h>\nint main(void) { printf("%d 1", abs(-1)); }\n'
        strict = gcc_with_quirk(
            'case "$*" in *-fpermissive*|*gnu89*) exec gcc "$@" -w -Wno-error=implicit; esac;'
            ' exec gcc "$@" -Werror=implicit-function-declaration'
        )
        for standard in "", " -std=c99":
            variables = {**strict, "CFLAGS": strict["CFLAGS"] + standard}
            done = self.judged(source_file(code), **variables)
            self.assert_says(done, 0, "built with -fpermissive")
        self.assert_says(self.judged(source_file(code)), 0)

    @in_ci_alone
    @needs("clang++-19")
    def test_the_all_in_one_header_with_libcxx(self):
        done = self.judged(source_file(USES_BITS, ".cpp"), CXX="clang++-19 -stdlib=libc++")
        self.assert_says(done, 0)


class Python(OneCustomer):
    def test_the_hard_limit_on_the_stack_is_left_alone(self):
        hard = resource.getrlimit(resource.RLIMIT_STACK)[1]
        self.assert_says(self.judged(self.write("a.py", RAISES_ITS_STACK % hard)), 0)

    def test_an_exception_in_a_thread_is_re(self):
        source = self.write("a.py", "from threading import *\nThread(target=lambda: 1 / 0).start()")
        self.assert_says(self.judged(source), 1, "RE", "a.py:2: ZeroDivisionError")

    def test_a_vietnamese_comment_keeps_it_beside_its_neighbours(self):
        self.write("helper.py", "print(1, 1)")
        self.assert_says(self.judged(self.write("a.py", "# bài tập\nimport helper")), 0)

    def test_a_shebang_is_honoured_or_said_not_to_be(self):
        other = self.script(f'ONE=1 exec "{sys.executable}" "$@"', "pypy3")
        source = self.write("a.py", "#!/usr/bin/env pypy3\nimport os\nprint(os.getenv('ONE'), 1)")
        self.assert_says(self.judged(source, PATH=f"{other.parent}:{os.environ['PATH']}"), 0)
        source = self.write("a.py", "#!/usr/bin/env python3\nprint(1, 1)")
        self.assertNotIn("#!", self.judged(source).stderr)
        source = self.write("a.py", "#!/no/such/python\nprint(1, 1)")
        self.assert_says(self.judged(source), 0, "/no/such/python, which is no Python here")


@in_ci_alone
@needs("javac")
class Java(OneCustomer):
    def test_an_overflow_in_a_thread_is_re_with_the_head_of_its_trace(self):
        done = self.judged(self.write("Main.java", IN_A_THREAD))
        self.assert_says(done, 1, "RE", "Main.java:1: java.lang.StackOverflow", 'in thread "deep"')

    def test_what_fits_the_limit_runs_whatever_the_options_and_the_build_folder(self):
        source = self.write("Main.java", LARGE_ARRAY)
        folder = self.template_copy()
        self.write("mine/problem.ini", (folder / "problem.ini").read_text().replace("256", "32"))
        done = judge(
            "test", folder, "--source", source, "--input=-", "--time-limit", 99, stdin="1 1",
            JAVA_TOOL_OPTIONS="-Xms512m", SCHEDJUDGE_BUILD=str(self.scratch / "a:bài"), LC_ALL="C",
        )
        self.assert_says(done, 0)
        self.assertNotIn("Picked up", done.stderr)

    def test_a_package_gets_a_note_and_the_classs_name_does_not(self):
        source = self.write("a.java", "package school;\n" + LARGE_ARRAY.replace("Main", "Queue"))
        done = self.judged(source)
        self.assert_says(done, 0, "take out 'package school;'")
        self.assertNotIn("Main", done.stderr)

    def test_a_main_for_jdk_25_runs_or_is_told_what_it_needs(self):
        done = self.judged(self.write("my-sol.java", 'void main() { System.out.print("1 1"); }'))
        self.assertIn("needs JDK 25", done.stdout + done.stderr)


@needs("fpc")
class Pascal(OneCustomer):
    def test_delphi_mode_a_unit_and_an_include_file(self):
        self.write("Mine.pas", "unit Mine; interface const first = 1; implementation end.")
        self.write("one.inc", "function one: longint; begin result := 1 end;")
        source = self.write("a.pas", "uses mine; {$I one.inc} begin write(first, ' ', one) end.")
        self.assert_says(self.judged(source), 0, "built with -Mdelphi")

    def test_crt(self):
        source = self.write("a.pas", "uses crt; begin write(100:81, ' 1') end.")
        self.assert_says(self.judged(source), 1, "the unit crt breaks lines")


class TheMachinesFaults(OneCustomer):
    def test_a_full_disk_is_no_compile_error(self):
        wrapper = self.script(
            'case "$*" in *full.c*) echo "as: No space left on device" >&2; exit 1; esac\n'
            'exec gcc "$@"'
        )
        source = self.write("full.c", "")
        done = judge("run", TEMPLATE.folder, "--source", source, CC=f"'{wrapper}'")
        self.assert_one_line_error(done, "no fault of the source", "No space left")

    def test_a_build_folder_that_cannot_be_written_names_the_variable(self):
        error = PermissionError(errno.EROFS, "Read-only file system", str(BUILD / "cache"))
        self.assertIn("set SCHEDJUDGE_BUILD", explain(error))

    def test_a_run_that_only_waited_its_turn_is_run_again(self):
        script = self.script('[ -e "$0.ran" ] && echo 1 1 || { : >"$0.ran"; sleep 999; }')
        self.assert_says(self.judged(script, "--wall-limit", 2, "--jobs", 999), 0)
