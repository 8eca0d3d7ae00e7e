"""`test` judges a whole class's sources in one command."""
import json
import re
import shlex

from support import ROOT, TEMPLATE, ScratchTest, judge, quick_python

QUEUE = TEMPLATE.folder
WRONG = QUEUE / "wrong" / "first-come-first-served.c"


class SeveralSources(ScratchTest):
    def setUp(self):
        super().setUp()
        self.write("t/1.in", "5\n")
        self.write("t/1.ans", "5\n")

    def judged(self, *flags):
        return judge("test", "--input=t", *flags, cwd=self.scratch)

    def test_a_directory_gets_a_row_for_each_source_whatever_the_others_do(self):
        for name, code in {
            "10.py": "print(5, end='')", "2.py": "while True: pass", "1.py": "print 5",
            "ann/a.py": "print(6)",
        }.items():
            self.write(f"class/{name}", quick_python(code))
        self.write("class/bob.rs", "")
        self.write("class/README.md", "")
        flags = "--judge=uva", "--time-limit=0.3", "--wall-limit=99"
        done = self.judged("--source", "class", *flags)
        rows = [re.split("  +", line) for line in done.stdout.splitlines()]
        self.assertEqual([[*row[:3], row[-1]] for row in rows[:5]], [
            ["source", "verdict", "first failing case", "warnings"], ["class/1.py", "CE", "-", "0"],
            ["class/2.py", "TLE", "t/1.in", "0"], ["class/10.py", "AC", "-", "1"],
            ["class/ann/a.py", "WA", "t/1.in", "0"],
        ])
        self.assertRegex(" ".join(rows[3]), r" [\d.]+ s [\d.]+ MiB ")
        self.assertEqual((done.returncode, rows[-1]), (1, ["1 passed, 3 failed"]))
        self.assertRegex(done.stderr, r"\Awarning: .* 1 file .*: class/bob.rs\n\Z")
        command = shlex.split(re.search("report: (.*)", done.stdout)[1])
        self.assertEqual(command[1:], ["test", "--source", "class/1.py", "--input=t", *flags])

    def test_the_exit_status_is_the_worst(self):
        sources = "--source", WRONG, "--source", QUEUE / "main.c"
        done = judge("test", QUEUE, *sources, "--no-sanitize")
        self.assert_says(done, 1, "samples/1", "1 passed, 1 failed")
        done = self.judged("--source=absent.c", "--source=/bin/cat")
        self.assert_says(done, 2, "FAIL for absent.c: absent.c: no such", "1 passed, 1 failed")
        self.assert_one_line_error(self.judged("--source=t"), "holds no source")
        self.assertNotIn("verdict", self.judged("--source=/bin/cat", "--source=/bin/cat").stdout)

    def test_the_cases_are_generated_once(self):
        folder = self.template_copy()
        counts = "open(__file__ + '.log', 'a').write('x') and [(1,)] * n"
        with (folder / "cases.py").open("a") as cases:
            cases.write(f"GENERATORS = {{'one': lambda rng, n: {counts}}}\nSIZES = range(1, 9)\n")
        sizes, few = [], [("harness.suite.fixed", "FURTHER_CASES", 1)]
        for sources in [folder / "main.c"], [folder / "main.c", QUEUE / "main.c"]:
            log, flags = self.write("mine/cases.py.log", ""), [f"--source={s}" for s in sources]
            self.assert_says(judge("test", folder, *flags, "--no-sanitize", constants=few), 0)
            sizes.append(log.stat().st_size)
        self.assertEqual(sizes[0], sizes[1])

    def test_json_rows_name_their_source_and_carry_its_warnings(self):
        bare = self.script("printf 5", "bare")
        done = self.judged("--source", bare, "--source=/bin/cat", "--judge=uva", "--json")
        rows = [(row["source"], len(row["warnings"])) for row in json.loads(done.stdout)]
        self.assertEqual(rows, [("bare", 1), ("/bin/cat", 0)])
        self.assertRegex(done.stderr, r"(?s)\A1 of 2, .*bare:\nwarning: .*\n2 of 2, /bin/cat:\n\Z")
        done = judge("stress", "--source", bare, "--input=t", "--judge=uva", "--json",
                     cwd=self.scratch)
        self.assertIn("no newline", json.loads(done.stdout)["warnings"][0])

    def test_where_the_last_file_wins_a_warning_says_so(self):
        other = self.script("echo $1", "other")
        files = {"--source": "/bin/cat", "--brute": "/bin/cat", "--gen": self.script("echo $1")}
        last = [f"{flag}={path}" for flag, path in files.items()]
        done = judge("stress", *(f"{flag}={other}" for flag in files), *last, *last, "--cases=2")
        self.assert_says(done, 0)
        self.assertEqual(re.findall(r"warning: (\S+) takes one file", done.stderr), list(files))


class FirstCalls(ScratchTest):
    def test_run_needs_no_problem(self):
        self.write("3", "7\r\n")
        for arguments in ["3"], ["-"], [], ["--", "", "3"]:
            done = judge("run", "--source=/bin/cat", *arguments, stdin="7\n", cwd=self.scratch)
            self.assertEqual((done.returncode, done.stdout), (0, "7\n"), arguments)
        self.assert_one_line_error(judge("run", "--source=/bin/cat", "a.in"), "a.in: No such file")
        self.assert_one_line_error(judge("run"), "name a problem")

    def test_a_source_in_place_of_a_problem_is_shown_its_flag(self):
        for name in "a.cpp", "b.py", "c.py", "gen.py", "t/1.in":
            self.write(name, "")
        command = shlex.quote(str(ROOT / "scripts/judge"))
        for typed, meant in {
            "stress a.cpp b.py c.py": "stress --source a.cpp --brute b.py --gen c.py",
            "stress gen.py a.cpp b.py --seed 1": "stress --gen gen.py --source a.cpp --brute b.py"
                                                 " --seed 1",
            "test a.cpp b.py t": "test --source a.cpp --source b.py --input t",
            "test oto a.cpp": "test oto --source a.cpp",
            "run a.cpp t/1.in": "run --source a.cpp t/1.in",
        }.items():
            done = judge(*typed.split(), cwd=self.scratch)
            self.assert_one_line_error(done, f"try: {command} {meant}\n")
