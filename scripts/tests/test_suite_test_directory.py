"""Every file of a test directory is an input, an answer, exempt, or named in a warning."""
import json
import os
import re
import shutil
from random import Random

from support import ScratchTest, execute, in_ci_alone, judge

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
    "t/t/input.a": "t/t/output.a", "t/t/input.b": "t/t/output.b", "t/t/input.c": "t/t/output.c",
    "t/u/all-in.in": "t/u/all-in.ans", "t/u/all-out.in": "t/u/all-out.ans",
    "t/v/in/all-in.txt": "t/v/out/all-in.txt", "t/v/in/all-out.txt": "t/v/out/all-out.txt",
    "t/w/input1.in": "t/w/output1.out", "t/x/input/input1.txt": "t/x/input/output1.txt",
    "t/y/all-in.i": "t/y/all-in.o", "t/y/all-out.i": "t/y/all-out.o",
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


class Accounting(ScratchTest):
    def judged(self, files, *arguments, body="cat"):
        shutil.rmtree(self.scratch / "t", ignore_errors=True)
        for name, content in files.items():
            self.write(f"t/{name}", content)
        flags = "--source", self.script(body), "--input", *(arguments or ["t"])
        return judge("test", *flags, cwd=self.scratch)

    def test_an_answer_belongs_to_the_input_whose_letter_case_it_has(self):
        files = {"a.in": "1", "a.out": "1", "A.in": "2"}
        if self.write("case", "").with_name("CASE").exists():
            self.skipTest("this file system ignores letter case")
        self.assert_says(self.judged(files), 0, "no answer file found for t/A.in")
        self.assert_says(self.judged(files, "t/A.in"), 2, "no answer file found")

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
        done = judge("test", solution, self.scratch / "t", "--jobs", 1, "--no-sandbox")
        self.assert_says(done, 0, "40 passed")
        kib = list(map(int, re.findall(r"\d+", (self.scratch / "solve.log").read_text())))
        self.assertLess(kib[-1] - kib[9], 10 * 1024)

    @in_ci_alone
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
                causes = "could both be|no answer file found|holds no tests|not every test"
                self.assertRegex(done.stderr, causes)
                continue
            judged = {row["case"].removeprefix("t/") for row in json.loads(done.stdout)}
            warnings = " ".join(json.loads(done.stdout)[0]["warnings"])
            named = {name for name in files if re.search(f"t/{re.escape(name)}(,| |$)", warnings)}
            unnamed = files.keys() - judged - named - set(EXEMPT)
            self.assertEqual(sorted(answers.get(name) for name in unnamed), sorted(judged), seed)
