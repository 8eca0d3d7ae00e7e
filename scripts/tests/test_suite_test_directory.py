"""Every file of a test directory is an input, an answer, exempt, or named in a warning."""
import json
import os
import re
import shutil
from random import Random
from zipfile import ZipFile

from support import (
    ROOT, TEMPLATE, ScratchTest, execute, judge, judge_with, need_sanitizers, source_file,
)

LAYOUTS = {
    "t/10.in": "t/10.out", "t/2.in": "t/2.ans", "t/a/Test1/CAR.INP": "t/a/Test1/car.Out",
    "t/b/IN/x1.in": "t/b/Out/x1.out", "t/c/in/y": "t/c/out/y",
    "t/d/input/input1.txt": "t/d/output/output1.txt", "t/e/input_1.txt": "t/e/output_1.txt",
    "t/f/01": "t/f/01.a", "t/g/input/a.txt": "t/g/output/a.txt",
    "t/h/in1.txt": "t/h/ans1.txt", "t/i/add.in.1a": "t/i/add.out.1a", "t/j/x.i": "t/j/x.o",
    "t/k/in/big/1.txt": "t/k/expected/big/1.txt", "t/l/in/1.txt": "t/l/out/1.ans",
    "t/m/in.A": "t/m/out.A", "t/m/in.I": "t/m/out.I", "t/n/I.in": "t/n/I.sol",
    "t/o/sampleInput.txt": "t/o/sampleAnswer.txt", "t/p/in/1.c": "t/p/out/1.out",
    "t/q/in/1.html": "t/q/out/1.html", "t/r/sum.in.c": "t/r/sum.out.c", "t/s/in.H": "t/s/out.H",
}
# An input, its answer, and where a user's own output may lie. The last rows fit no rule.
RANDOM_LAYOUTS = [
    ("{}.in", "{}.ans", "{}.out"), ("{}.in", "{}.ok", "{}.o"), ("{}.INP", "{}.OUT", "{}.txt"),
    ("in/{}.txt", "ans/{}.txt", "out/{}.txt"), ("in/{}.in", "out/{}.out", "in/{}.out"),
    ("input_{}.txt", "expected_{}.txt", "output_{}.txt"), ("p.in.{}", "p.out.{}", "my.{}"),
    ("{}", "{}.a", "{}.o"), ("in/a/{}", "output/a/{}", "out/a/{}"), ("{}.i", "{}.sol", "{}.o"),
    ("q{}.txt", "r{}.txt", "out{}.txt"), ("{}.in", "{}.res", "{}.out"), ("{}.dat", "{}.a", "{}.o"),
]
EXEMPT = ["README.txt", "input.cpp", "sol.cpp", "notes.pdf", "problem.xml", ".hidden.in"]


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
        for name in "t/q/in/README.md", "t/q/out/README.md", "t/input.cpp", "t/sol.cpp":
            self.write(name, "no test")
        (self.scratch / "t" / "a" / "circle").symlink_to(self.scratch / "t")
        before = execute(["find", self.scratch / "t"]).stdout
        first, second, *others = LAYOUTS
        self.assertEqual(
            self.verdicts("sed 's/ 5/ 6/'", "--input", "t/"),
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
        self.assert_says(done, 1, "WA on t/f/01", "a right output:\n      1 8\n", "t/f/01.a\n")
        self.assertNotIn("shrink:", done.stdout)
        saved = re.search("saved: +(.*)", done.stdout)[1]
        self.assert_says(self.judged("cat", "--input", saved), 0)
        (self.scratch / saved).with_suffix(".ans").unlink()
        self.assert_one_line_error(self.judged("echo 1 7", "--input", saved), "no answer file")

    def test_what_is_missing_is_named(self):
        self.write("t/f/02", "1 9")
        done = self.judged("cat", "--input", "t/f")
        self.assert_says(done, 0, "no answer file found for t/f/02, so it is not judged")
        self.assertRegex(done.stdout, "AC +1 case .* 1 input with no answer not judged\n")
        self.assert_one_line_error(self.judged("cat", "--input", "t/c/out"), "no tests", "01.a")
        done = self.judged("cat", "--input", "t/f", "--checker", self.script('grep 1 "$2"', "c"))
        self.assert_says(done, 0, "t/f/02, so the checker's ANSWER is empty", "2 passed")
        self.write("t/f/01.a", "")
        self.assert_says(self.judged(":", "--input", "t/f/01"), 0, "every right output is empty")

    def test_a_checker_and_a_tolerance_apply(self):
        checker = self.script('cmp -s "$1" "$3" && grep -Eqx "any|1 8" "$2"', "check")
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

    def test_a_path_after_input_is_a_path_and_a_problem_folder_there_is_announced(self):
        for name in "1", "oto":
            self.write(f"{name}/x.in", "5")
            self.write(f"{name}/x.out", "5")
        self.assertEqual(
            self.verdicts("cat", "--input", "1", "oto"), [("1/x.in", "AC"), ("oto/x.in", "AC")]
        )
        done = self.judged("echo 8 1", "--input", "t/f", TEMPLATE.folder)
        self.assert_says(done, 0, "so it is taken as the PROBLEM")


class Accounting(ScratchTest):
    def judged(self, files, *arguments, body="cat"):
        shutil.rmtree(self.scratch / "t", ignore_errors=True)
        for name, content in files.items():
            self.write(f"t/{name}", content)
        flags = "--source", self.script(body), "--input", *(arguments or ["t"])
        return judge("test", *flags, cwd=self.scratch)

    def test_a_users_own_output_ranks_last_and_is_named_if_it_differs(self):
        done = self.judged({"1.in": "1", "1.ok": "2", "1.out": "1"})
        self.assert_says(done, 1, "answer: t/1.ok", "neither an input nor an answer: t/1.out\n")
        self.assertEqual(self.judged({"1.in": "1", "1.ok": "1", "1.out": "1 \n"}).stderr, "")

    def test_a_choice_that_the_rule_leaves_open_is_an_error(self):
        for files, names in [
            ({"1.in": "1", "1.ans": "1", "1.ok": "2"}, "t/1.ans and t/1.ok could both"),
            ({"1.in": "1", "1.inp": "2", "1.ans": "1"}, "both t/1.in and t/1.inp"),
        ]:
            self.assert_one_line_error(self.judged(files), names)
            self.assert_says(self.judged(files, "t", "--brute=/bin/cat"), 0)

    def test_an_answer_belongs_to_the_input_whose_letter_case_it_has(self):
        files = {"a.in": "1", "a.out": "1", "A.in": "2"}
        if self.write("case", "").with_name("CASE").exists():
            self.skipTest("this file system ignores letter case")
        self.assert_says(self.judged(files), 0, "no answer file found for t/A.in")
        self.assert_says(self.judged(files, "t/A.in"), 2, "no answer file found")

    def test_a_program_or_an_archive_is_never_a_test(self):
        with ZipFile(self.scratch / "t.zip", "w") as archive:
            archive.writestr("1.in", "1")
        program, zipped = b"\x7fELF\2", (self.scratch / "t.zip").read_bytes()
        done = self.judged({"a.in": "1", "a.out": program, "1.in": "1", "1.out": "1", "in": zipped})
        self.assert_says(done, 0, "2 files", "t/a.out and t/in (an archive; unpack it)")
        for name, words in ("t.zip", "unpack it"), ("t/a.out", "is a program"):
            done = self.judged({"a.out": program}, name, "--brute=/bin/cat")
            self.assert_one_line_error(done, words)

    def test_a_link_to_itself_and_a_pipe_are_named(self):
        self.judged({"1.in": "1", "1.out": "1"})
        (self.scratch / "t" / "2.in").symlink_to("2.in")
        os.mkfifo(self.scratch / "t" / "3.in")
        done = judge("test", "--source=/bin/cat", "--input", "t", cwd=self.scratch)
        self.assert_says(done, 0, "an answer: t/2.in and t/3.in")

    def test_a_shells_star_may_bring_sources_and_the_builds_own_files_are_skipped(self):
        files = {"1.in": "1", "1.out": "2", "a.cpp": ""}
        done = self.judged(files, *(f"t/{name}" for name in files))
        self.assertEqual((done.returncode, done.stderr), (1, ""))
        for _ in range(2):
            done = judge("test", "--source=/bin/cat", "--input=.", "--keep-going",
                         cwd=self.scratch / "t", SCHEDJUDGE_BUILD=str(self.scratch / "t"))
            self.assertEqual((done.stdout[-19:], done.stderr), ("0 passed, 1 failed\n", ""))

    def test_a_file_that_needs_no_conversion_is_the_programs_stdin(self):
        solution = f'[ /dev/stdin -ef "{self.scratch}/t/1.in" ] && echo own || echo copy'
        self.assert_says(self.judged({"1.in": "1\n", "1.ans": "own"}, body=solution), 0)
        self.assert_says(self.judged({"1.in": "1\r", "1.ans": "copy"}, body=solution), 0)

    def test_a_test_past_the_size_limit_is_refused(self):
        self.write("1.ans", bytes(2 << 20))
        for given in self.write("1.in", "1"), "-":
            arguments = "test", "--source=/bin/cat", "--input", given
            limit = "harness.suite.test_directory", "MOST_BYTES", 1 << 20
            done = judge_with(*limit, *arguments, stdin=bytes(2 << 20))
            self.assert_one_line_error(done, "is larger than 1 MB")

    def test_memory_does_not_grow_with_the_number_of_tests(self):
        """Each test is 1 MB, and the program tells the harness's peak memory at that time."""
        if not os.path.exists("/proc/self/status"):
            self.skipTest("only Linux shows a process's peak memory in /proc")
        large = self.write("large", "1234567\n" * (1 << 17))
        solution = self.script(
            'cat; grep VmHWM /proc/$(cut -d" " -f4 /proc/$PPID/stat)/status >>"$0.log"'
        )
        (self.scratch / "t").mkdir()
        for name in (f"{number}.{end}" for number in range(40) for end in ("in", "ans")):
            os.link(large, self.scratch / "t" / name)
        done = judge("test", "--source", solution, "--input", self.scratch / "t", "--jobs", 1)
        self.assert_says(done, 0, "40 passed")
        kib = list(map(int, re.findall(r"\d+", (self.scratch / "solve.log").read_text())))
        self.assertLess(kib[-1] - kib[9], 10 * 1024)

    def test_random_directories(self):
        """Test n has the input n and the answer n, and the program is wrong on test 1."""
        for seed in range(40):
            rng, files, answers = Random(seed), {}, {}
            for n in range(1, rng.randint(2, 5)):
                folder = rng.choice(["", "", "secret/", "Group 1/a/"])
                layout = rng.choice(RANDOM_LAYOUTS)
                given, answer, own = (folder + name.format(n) for name in layout)
                files[given], files[answer], answers[answer] = str(n), str(n), given
                if n == 1 and rng.random() < 0.6:
                    files[own] = "wrong"
                    answers[own] = given
                elif rng.random() < 0.2:
                    del files[rng.choice([given, answer])]
            files.update(dict.fromkeys(rng.sample([*EXEMPT, "notes.txt", "9.out"], 3), "text"))
            done = self.judged(files, "t", "--json", "--keep-going", body="sed s/^1$/wrong/")
            self.assertTrue(done.returncode != 0 or "warning: " in done.stderr, (seed, files))
            if done.returncode == 2:
                self.assertRegex(done.stderr, "could both be|no answer file found|holds no tests")
                continue
            judged = {row["case"].removeprefix("t/") for row in json.loads(done.stdout)}
            warnings = " ".join(json.loads(done.stdout)[0]["warnings"])
            named = {name for name in files if re.search(f"t/{re.escape(name)}(,| |$)", warnings)}
            unnamed = files.keys() - judged - named - set(EXEMPT)
            self.assertEqual(sorted(answers.get(name) for name in unnamed), sorted(judged), seed)
