"""A right solution in another judge's dialect is built, or gets a hint that names the cause."""
import resource
from unittest import mock

from support import TEMPLATE, ScratchTest, for_each_row, in_ci_alone, judge, needs

from harness.diagnosis.hints import Symptoms, hints_for, hints_for_helper
from harness.launcher.helper import Role

RAISES_ITS_STACK = """from resource import *
setrlimit(RLIMIT_STACK, (getrlimit(RLIMIT_STACK)[1],) * 2)
print(getrlimit(RLIMIT_STACK)[1] == %d and 1, 1)
"""
LARGE_ARRAY = """public class Main { public static void main(String[] args) {
    System.out.println(Math.min(new byte[30 << 20].length, 1) + " 1"); } }
"""


@for_each_row({
    "__int64": ("a.c", "__int64 x;", "unknown type name '__int64'", "Write long long"),
    "void main": ("a.cpp", "void main() {}", "'::main' must return 'int'", "Write int main"),
    "a backslash": ("a.cpp", "#include <bits\\stdc++.h>", "bits\\stdc++.h: No", "<bits/stdc++.h>"),
    "scanf_s": ("a.c", "scanf_s();", "undefined reference to `scanf_s'", "without the _s"),
    "strrev": ("a.c", "strrev(s);", "undefined reference to `strrev'", "only Windows has strrev"),
    "_itoa": ("a.cpp", "_itoa(1, s, 2);", "'_itoa' was not declared", "has _itoa. Write sprintf"),
    "__gcd": ("a.cpp", "__gcd(4, 6);", "undeclared identifier '__gcd'", "GNU's g++ as CXX"),
})
def hint_needs_its_code_and_its_error(test, name, code, said, hint):
    source = test.write(name, code)
    test.assertIn(hint, hints_for(source, Symptoms(said, has_run=False))[0].text)
    test.assertEqual(hints_for(source, Symptoms("expected ';'", has_run=False)), [])
    source = test.write(name, f"// {code}")
    test.assertEqual(hints_for(source, Symptoms(said, has_run=False)), [])


@for_each_row({
    "a missing file, after some output": (
        "a.py", "open('a.in')", Symptoms(output=b"1", stderr=b"FileNotFoundError"), 1),
    "an opened file, and a compile error": ("a.py", "open('a.in')", Symptoms(has_run=False), 0),
    "crt, and a full line that is wrong": (
        "a.pas", "uses crt;", Symptoms(is_wrong_or_crashed=True, output=b"1" * 80), 1),
    "crt, and a full line that is only slow": ("a.pas", "uses crt;", Symptoms(output=b"1" * 80), 0),
    "a format of C's in Python": ("a.py", "'%I64d'", Symptoms(is_wrong_or_crashed=True), 0),
})
def number_of_hints(test, name, code, symptoms, count):
    test.assertEqual(len(hints_for(test.write(name, code), symptoms)), count)


class OneCustomer(ScratchTest):
    def judged(self, source, *flags, **variables):
        """The right output is 1 1."""
        flags = "--source", source, "--input=-", "--no-sanitize", "--time-limit", 99, *flags
        return judge("test", TEMPLATE.folder, *flags, stdin="1\n1\n", **variables)


class CAndCpp(OneCustomer):
    def test_a_generator_gets_the_same_hint_as_a_solution(self):
        source, wrong = self.write("a.c", '"%I64d"'), Symptoms(is_wrong_or_crashed=True)
        generator = mock.Mock(role=Role.GENERATOR, source=source)
        generator.name = "it"
        own, = hints_for(source, wrong)
        generators, = hints_for_helper(generator, wrong, ("", ""))
        self.assertEqual(generators.text, f"for it: {own.text}")

    def test_void_main_is_named_beside_its_stray_status_alone(self):
        source = self.write("a.c", "void main() {}")
        self.assertEqual(len(hints_for(source, Symptoms(code=4))), 1)
        self.assertEqual(hints_for(source, Symptoms(code=-11)), [])

    def test_a_header_in_angle_brackets_is_watched(self):
        source = self.write("a.c", f"#include <{self.scratch}/k.h>\nint main() {{ return K; }}\n")
        for value in 7, 8:
            self.write("k.h", f"#define K {value}\n")
            done = judge("run", TEMPLATE.folder, "--source", source)
            self.assert_says(done, 1, f"status {value}")


class Python(OneCustomer):
    def test_the_hard_limit_on_the_stack_is_left_alone(self):
        hard = resource.getrlimit(resource.RLIMIT_STACK)[1]
        self.assert_says(self.judged(self.write("a.py", RAISES_ITS_STACK % hard)), 0)


@in_ci_alone
@needs("javac")
class Java(OneCustomer):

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
