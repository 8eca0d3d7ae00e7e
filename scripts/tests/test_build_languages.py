"""A right and a failing solution in each language, saved as people save them."""
import io
from contextlib import redirect_stderr

from support import PATIENCE, TEMPLATE, ScratchTest, in_ci_alone, judge, need_gnu_cpp, needs

from harness.base.limits import Limits
from harness.judging.folder_referee import FolderReferee
from harness.launcher.launchers import Launchers
from harness.problem import Problem
from harness.submission import Submission
from harness.suite.fixed import Case

# Each is for one customer. With 2 minutes it fails on its line 4, and with 3 it takes 48 MB.
PASCAL = """program Queue;
var n, t: longint; p: ^longint;
begin readln(n); readln(t);
  if t = 2 then begin p := nil; p^ := 1 end;
  writeln(t, ' 1')
end.
"""
JAVA = """package school; // "public class Decoy"
public final class Queue { public static void main(String[] args) {
    java.util.Scanner in = new java.util.Scanner(System.in); in.nextInt(); int t = in.nextInt();
    if (t == 2) System.out.println(args[t]);
    if (t == 3) System.out.println(new byte[48 << 20].length);
    System.out.println(t + " 1");
} }
class Another { public static void main(String[] args) { } }
"""
PYTHON = """import helper
input()
t = int(input())
helper.steps[t == 2]
if t == 3: bytes(2**60)
print(t, 1)
"""


class Languages(ScratchTest):
    def as_windows_saves(self, name, code):
        return self.write(name, ("\ufeff" + code).replace("\n", "\r\n"))

    def judged(self, source, *minutes):
        before = set(self.scratch.rglob("*"))
        with redirect_stderr(io.StringIO()):  # its notes are tested with the hints
            solution = Submission(source, limit_overrides={"seconds": PATIENCE}).build(self.small)
        with Launchers() as launchers:
            referee = FolderReferee(TEMPLATE, launchers)
            results = [referee.judge(solution, Case("one", f"1\n{each}\n")) for each in minutes]
        self.assertEqual(set(self.scratch.rglob("*")), before)
        return [f"{result.verdict.value} {result.message}" for result in results]

    def assert_exits_with(self, source, status):
        done = judge("run", TEMPLATE.folder, "--source", source)
        self.assert_says(done, 1, f"RE: exit status {status}\n")

    def setUp(self):
        super().setUp()
        self.small = Problem(TEMPLATE.folder)
        self.small.limits = Limits(seconds=0.1, memory_kib=32 * 1024)

    @needs("fpc")
    def test_pascal(self):
        right, crash = self.judged(self.as_windows_saves("bài 1.PAS", PASCAL), 1, 2)
        self.assertRegex(right, "^AC")
        self.assertRegex(crash, "^RE .*bài 1.PAS:4: invalid memory access")

    @needs("fpc")
    def test_pascals_literals_keep_their_bytes(self):
        source = self.write("a.pas", b"begin halt(length('\xb3\xf3d\xbc \xc2\xa0')) end.")
        self.assert_exits_with(source, 7)

    @needs("fpc")
    def test_a_nested_pascal_include_is_never_stale(self):
        source = self.write("a.pas", "{$I lib/all.inc} begin halt(K) end.")
        self.write("lib/all.inc", "{$I lib/k.inc}")
        for value in 7, 8:
            self.write("lib/k.inc", f"const K = {value};")
            self.assert_exits_with(source, value)

    @in_ci_alone
    @needs("javac")
    def test_java(self):
        right, crash, greedy = self.judged(self.as_windows_saves("my 1.JAVA", JAVA), 1, 2, 3)
        self.assertRegex(right, "^AC")
        self.assertRegex(crash, "^RE .*my 1.JAVA:4: java.lang.ArrayIndexOutOfBounds")
        self.assertRegex(greedy, "^MLE")

    def test_python(self):
        self.write("helper.py", "steps = [0]")
        right, crash, greedy = self.judged(self.as_windows_saves("mine.PY", PYTHON), 1, 2, 3)
        self.assertRegex(right, "^AC")
        self.assertRegex(crash, "^RE .*mine.PY:4: IndexError")
        self.assertRegex(greedy, "^MLE")

    def test_a_folders_wall_limit_grows_with_the_allowance(self):
        self.small.limits = Limits(seconds=1, memory_kib=1024, wall=5)
        limits = Submission(self.write("a.py", "")).build(self.small).limits
        self.assertEqual((limits.seconds, limits.wall), (4, 17))

    def test_python_in_other_encodings(self):
        for encoding in "utf-16", "cp1250":
            code = f"# coding: {encoding}, żółć\nprint(1, 1)".encode(encoding)
            self.assertRegex(self.judged(self.write("a.py", code), 1)[0], "^AC")

    @in_ci_alone
    @needs("g++")
    def test_only_an_error_that_may_depend_on_the_dialect_is_compiled_again(self):
        need_gnu_cpp()
        compiler = self.script('echo "$*" >>"$LOG"; exec g++ -std=gnu++17 "$@"', "cxx")
        for code, status, is_compiled_again in [
            ("int main() { int n = 0 return n; }", 2, False),
            ("int main() { if (true) { return 0; }", 2, False),
            ("#include <cmath>\nint main() { return q; }", 2, True),
            ("#include <string>\nusing namespace std;\nstruct data {};\n"
             "struct node { node(data d) {} };\nint main() {}", 0, True),
            ("#include <bit>\nusing namespace std;\nint main() { return popcount(0u); }", 0, True),
            ("template <class T> int f() requires true { return 0; }\nint main() {}", 0, True),
            ("#if __cplusplus > 201402\nint n = 0 }\n#endif\nint main() {}", 0, True),
        ]:
            log = self.write("log", "")
            done = judge("run", TEMPLATE.folder, "--source", self.write("a.cpp", code),
                         CXX=f"'{compiler}'", LOG=str(log))
            compiled_again = log.read_text().count(" -c ") > 1
            self.assertEqual((done.returncode, compiled_again), (status, is_compiled_again), code)
