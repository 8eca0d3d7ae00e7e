"""After an AC, a solution is held to the rules of its own judges."""
import json

from support import ROOT, ScratchTest, in_ci_alone, judge, need_gnu_cpp, needs, ours, source_file

PRINTS = '#include <stdio.h>\nint main(void) {\n%s\nputs("1\\n1");\n%s}\n'
LOCAL_FILE = """#include <stdio.h>
int main(void) { int n = 0;
#ifndef ONLINE_JUDGE
    if (!freopen("mine.in", "r", stdin)) %s;
#endif
    if (scanf("%%d", &n) == 1) puts("1\\n1");
    return 0; }
"""
USES_VAR = """public class Main { public static void main(String[] a) {
    %s one = "1\\n1"; if (System.getProperty("ONLINE_JUDGE") != null) System.out.println(one); } }
"""


class Rules(ScratchTest):
    def warnings(self, source, judge_name, *flags, **variables):
        """On one test, whose right output is 1 and 1 on two lines."""
        self.write("1.ans", "1\n1\n")
        flags = "--source", source, "--input", self.write("1.in", "1\n1\n"), *flags
        done = judge("test", *flags, "--judge", judge_name, **variables)
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
        return "".join(f"\n{done.stderr}".split("\nwarning: ")[1:])

    def test_c_is_held_to_c89_on_uva_alone(self):
        need_gnu_cpp()
        source = source_file(PRINTS % ("for (int i = 0; i < 1; i++)", "return 0;"))
        self.assertRegex(
            self.warnings(source, "uva"),
            rf"{source.name}:3: .*\n +It does not compile as C89, .* on UVa\.\n.*send it as C\+\+",
        )
        self.assertEqual(self.warnings(source, "vnoj"), "")
        self.assertEqual(self.warnings(source, "uva", "--no-sanitize"), "")

    def test_a_main_with_no_return(self):
        need_gnu_cpp()
        source = source_file(PRINTS % ("", ""))
        self.assertIn(f"{source.name}:5: main can end without a", self.warnings(source, "UVa"))

    @needs("g++")
    def test_old_cpp_keeps_gnus_extensions_and_its_old_headers(self):
        need_gnu_cpp()
        old = "volatile long long n = 1; int a[n]; a[0] = 1; typeof(n) m = a[0]; if (m)"
        code = PRINTS.replace("stdio.h", "iostream") % (old, "")
        self.assertEqual(self.warnings(source_file(code, ".cpp"), "poj", CXX=""), "")

    def test_a_macro_that_the_judge_lacks(self):
        for without_it, words in ("return 0", "PE: "), ('for (;;) puts("?")', "cut short"):
            source = source_file(LOCAL_FILE % without_it)
            said = self.warnings(source, "szkopul", "--output-limit", 1)
            self.assertRegex(said, f"(?s){source.name}:3: .*{words}.*not defined on Szkopuł")
        self.assertEqual(self.warnings(source, "vnoj"), "")

    @needs("fpc")
    def test_a_macro_that_only_pascal_lacks(self):
        source = self.write("a.pas", "begin {$ifdef ONLINE_JUDGE} writeln('1'#10'1') {$endif} end.")
        self.assertIn("not defined on VNOJ", self.warnings(source, "vnoj"))
        code = "begin {$ifndef online_judge} runerror(2); {$endif} writeln('1'#10'1') end."
        said = self.warnings(self.write("a.pas", code), "vnoj")
        self.assertEqual((said.count("a.pas:1: "), "not defined on VNOJ" in said), (1, True), said)

    def test_a_judge_with_isos_dialect_takes_no_gnu_extension(self):
        need_gnu_cpp()
        source = source_file(PRINTS % ("typeof(1) n = 1; if (n)", "return 0;"))
        self.assertRegex(self.warnings(source, "vnoj"), "(?s):3: .*as C11.*no GNU extension")
        self.assertEqual(self.warnings(source, "szkopul"), "")

    @needs("g++")
    def test_cpp17_only_may_fail_on_spoj(self):
        need_gnu_cpp()
        source = source_file(PRINTS % ("if (int n = 1; n)", ""), ".cpp")
        self.assertIn("It may not compile as C++14", self.warnings(source, "spoj", CXX=""))

    @needs("g++")
    def test_a_source_that_needs_an_older_standard_is_not_held_to_the_newest(self):
        source = source_file(PRINTS % ("int constexpr = 1; if (constexpr)", ""), ".cpp")
        self.assertEqual(self.warnings(source, "uva", CXX=""), "")

    def test_a_failure_by_chance_is_not_blamed_on_the_judges_build(self):
        """It fails only once, in its first run as C89."""
        once = '#ifdef __STRICT_ANSI__\nif (remove(getenv("ONCE")) == 0) return 1;\n#endif'
        source = source_file("#include <stdlib.h>\n" + PRINTS % (once, "return 0;"))
        said = self.warnings(source, "uva", ONCE=str(self.write("once", "")))
        self.assertEqual(("is flaky" in said, "C89" in said), (True, False), said)

    @in_ci_alone
    @needs("javac")
    def test_java(self):
        said = self.warnings(self.write("Main.java", USES_VAR % "var"), "uva")
        self.assertRegex(said, "(?s)Main.java:2: .*as Java 8")
        said = self.warnings(self.write("Main.java", USES_VAR % "String"), "szkopul")
        self.assertIn("without ONLINE_JUDGE", said)
        source = self.write("a.java", USES_VAR.replace("public class Main", "class A") % "String")
        said = self.warnings(source, "vnoj")
        self.assertRegex(said, "(?s)not defined on VNOJ.*Make the class public")
        self.assertNotIn("Call the class Main", said)
        self.assertIn("Call the class Main", self.warnings(source, "spoj"))

    def test_python(self):
        source = self.write("a.py", "print(1)\none: int = 1\nprint(one)")
        self.assertRegex(self.warnings(source, "uva"), r"(?s)a.py:2: .*as Python 3\.5")
        source = self.write("a.py", "print(1)\nprint(f'{1}')")
        self.assertRegex(self.warnings(source, "uva"), r"(?s)a.py:2: .*as Python 3\.5")
        self.assertEqual(self.warnings(source, "codeforces"), "")

    def test_layout_counts_only_where_the_judge_minds_it(self):
        one_line = self.script("printf '1 1'")
        self.assertRegex(
            self.warnings(one_line, "uva"),
            "(?s)at line 1, .* 2 tokens, .* has 1 token\n.*may be refused on UVa.*no newline",
        )
        self.assertNotIn("newline", self.warnings(one_line, "poj"))
        self.assertEqual(self.warnings(one_line, "spoj"), "")
        self.assertIn("an empty line", self.warnings(self.script("echo 1; echo 1; echo"), "poj"))

    def test_spacing_is_compared_on_every_answer_file(self):
        for number in range(1, 31):
            self.write(f"t/{number}.in", "*\n")
            self.write(f"t/{number}.ans", "  *\n" if number == 30 else "*\n")
        flags = "--source=/bin/cat", "--input", self.scratch / "t", "--judge=uva"
        self.assert_says(judge("test", *flags), 0, '30.in has the spacing "*", where', '"  *"')
        brute = "--brute", self.script("sed 's/^/ /'")
        self.assertEqual(judge("test", *flags, *brute).stderr, "")

    def test_a_failure_is_held_to_no_rules(self):
        self.write("1.ans", "2")
        flags = "--source", self.script("printf 1"), "--input", self.write("1.in", "1")
        for verb in "test", "stress":
            done = judge(verb, *flags, "--judge", "uva")
            self.assertEqual((done.returncode, done.stderr), (1, ""))

    def test_a_source_that_is_too_long(self):
        source = self.write("a.py", "print(1, 1)\n#".ljust(50_001, "x"))
        self.assertRegex(self.warnings(source, "spoj"), "(?s)50,001 bytes.*SPOJ.*50,000")
        for length, words in (65_536, "^$"), (65_537, "65,537 characters"):
            source = self.write("a.py", "print(1, 1)\n# bài tập\n".ljust(length, "#"))
            self.assertRegex(self.warnings(source, "vnoj"), words)

    def test_other_warnings_speak_of_the_judge(self):
        source = source_file("char spare[9 << 20];\n" + PRINTS % ("", "return 0;"))
        for name, words in ("vnoj", "all of it counts on VNOJ"), ("spoj", "not know what counts"):
            self.assertIn(words, self.warnings(source, name, "--memory-limit", 8))
        self.assertEqual(self.warnings(source, "vnoj", "--memory-limit", 8, "--no-sanitize"), "")


class Folders(ScratchTest):
    @needs("g++")
    def test_a_problems_judges_share_a_warning_and_leave_the_verdict(self):
        need_gnu_cpp()
        folder = ROOT / "problems" / ours("channels")
        code = "void f() { if (int n = 1; n) {} }\n" + (folder / "main.c").read_text()
        flags = "--source", source_file(code, ".cpp"), "--input=-", "--json"
        done = judge("test", folder, *flags, stdin="1 1\n0\n0\n", CXX="")
        self.assertEqual([row["verdict"] for row in json.loads(done.stdout)], ["AC"])
        self.assertEqual(done.stderr.count("warning: "), 1)
        self.assert_says(done, 0, ".cpp:1: ", "C++11, the newest C++ on UVa, or as C++98")

    def test_the_samples_are_run_and_a_mirror_has_judges_of_its_own(self):
        folder = self.template_copy()
        settings = (folder / "problem.ini").read_text().replace("submit_to =", "submit_to = %s")
        self.write("mine/problem.ini", settings % "uva, poj" + "[mirror X]\n")
        flags = "--source", self.script("echo 11 2 3 1"), "--input=-"
        done = judge("stress", folder, *flags, stdin="3 4 1 2")
        self.assert_says(done, 0, "its output for samples/1 has 4 tokens", "on UVa and POJ")
        self.assertEqual(judge("test", f"{folder}:x", *flags, stdin="3 4 1 2").stderr, "")
        self.write("mine/problem.ini", settings % "acm")
        self.assert_one_line_error(judge("gen", folder), "problem.ini", "uva, poj, spoj")

    def judged_with_file(self, text, *flags):
        """With this text in place of judges.ini."""
        other = "harness.problem.judges", "FILE", self.write("judges.ini", text)
        return judge("test", *flags, constants=[other])

    def test_a_new_judge_is_a_section_and_no_code(self):
        self.write("1.out", "1")
        flags = "--source", self.script("printf 1"), "--input", self.write("1.in", "1")
        for line, status, words in [
            ("final_newline = yes", 0, "refused on Mine"), ("final_newline = 1", 2, "yes|no"),
            ("newline = yes", 2, "no key that we know"), ("?", 2, "judges.ini"),
        ]:
            done = self.judged_with_file(f"[Mine]\n{line}\n", *flags, "--judge=mine")
            self.assert_says(done, status, words)

    def test_a_judge_has_gnus_dialect_unless_its_section_says_otherwise(self):
        self.write("1.out", "1\n1\n")
        source = source_file(PRINTS % ("typeof(1) n = 1; if (n)", "return 0;"))
        flags = "--source", source, "--input", self.write("1.in", "1"), "--judge=old"
        done = self.judged_with_file("[old]\nc = 99\n", *flags)
        self.assertEqual((done.returncode, "warning" in done.stderr), (0, False), done.stderr)

    def test_a_judge_that_is_known_to_be_like_this_machine_draws_no_warning(self):
        facts = "long_bits = 64\ncounts_untouched_memory = no\nc = 11\nminds_layout = no\n"
        code = "char spare[9 << 20]; long wide = 99999;\n" + PRINTS % ("wide *= wide;", "return 0;")
        self.write("1.out", "1 1")
        flags = "--source", source_file(code), "--input", self.write("1.in", "1"), "--judge=alike"
        done = self.judged_with_file(f"[alike]\n{facts}", *flags, "--memory-limit", 8)
        self.assertEqual((done.returncode, "warning" in done.stderr), (0, False), done.stderr)
