"""In made-up working folders, every test is judged or denies status 0, and every student has a row.

Accounting calls the code that finds the files, and runs no program.
"""
import csv
import io
import os
from contextlib import redirect_stderr
from glob import glob
from random import Random
from unittest.mock import patch

from support import TEMPLATE, ScratchTest, for_each_row, judge, need_ci

from harness import cli
from harness.base import messages
from harness.call.reading import read_call
from harness.suite import answer_files, beside_source, file_types, names, own_output, pairing

FOLDERS = 16
LAYOUTS = [  # of an input and its answer; {name} is the problem's
    ("{n}.in", "{n}.ans"), ("input{n}.txt", "output{n}.txt"), ("{name}-{n}.in", "{name}-{n}.ok"),
    ("{name}{n}.INP", "{name}{n}.OUT"), ("samples/{n}", "samples/{n}.a"),
    ("tests/secret/g1/{n}.in", "tests/secret/g1/{n}.ans"), ("test/in/{n}.in", "test/out/{n}.in"),
    ("{name}/hard/{n}.in", "{name}/hard/{n}.out"), ("official/{n}.in", "official/{n}.out"),
    ("from the jury/in/{n}.txt", "from the jury/ref/{n}.txt"),
]
STUDENTS = ["ann", "Bảo 11B", "slow_joe", "genghis", "tard", "2041"]
SUFFIXES = [".c", ".c", ".c", ".kt", ".pdf", ".c.txt", ""]  # the last is an empty folder
SOURCE_SUFFIXES = ".c", ".kt"


class Accounting(ScratchTest):
    def enter(self, seed, paths):
        for name in paths:
            if name.endswith("/"):
                (self.scratch / str(seed) / name).mkdir(parents=True)
            else:
                self.write(f"{seed}/{name}", "1\n")
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(self.scratch / str(seed))
        for module in answer_files, beside_source, file_types, names, own_output, pairing:
            for value in vars(module).values():  # a relative path means another file now
                getattr(value, "cache_clear", lambda: None)()

    def selected(self, *arguments):
        """Returns the rows of a `test` command, its tests, and its warnings."""
        args = cli._parse(["test", *map(str, arguments)])
        log = messages.Log()
        with patch.object(messages, "_logs", [log]), redirect_stderr(io.StringIO()):
            call = read_call(args, [])
        return call.groups[0].rows, call.groups[0].found, log.warnings

    def test_every_test_beside_a_source(self):
        for seed in range(FOLDERS):
            rng, answers = Random(seed), {}
            name = rng.choice(["c", "E", "tree", "out", "1520"])
            source = name + rng.choice(["", "", "1", "_v2", "Fast"]) + ".cpp"
            layouts = [rng.choice(LAYOUTS[:7]), *rng.sample(LAYOUTS, rng.randint(0, 2))]
            for n, layout in enumerate(2 * layouts, 1):
                given, answer = (each.format(name=name, n=n) for each in layout)
                answers[given] = answer
            others = rng.choice([[], ["gen.py", "test.py"], [f"{name}2.cpp", "notes.md"]])
            self.enter(seed, [source, f"{name}.cpp", *others, *answers, *answers.values()])
            _, found, warnings = self.selected(source)
            tests = {test.name for test in found.tests}
            left_out = tuple(name for each in found.left_out for name in each.inputs)
            self.assertLessEqual(tests, answers.keys(), seed)
            for name in answers.keys() - tests:
                self.assertTrue(name.startswith(left_out), (seed, name))
            if tests == answers.keys():
                self.assertEqual((found.left_out, warnings), ([], []), seed)

    def test_every_student_of_a_class(self):
        for seed in range(FOLDERS):
            rng, work, side_files = Random(seed), {}, []
            has_folders, students = rng.random() < 0.6, rng.sample(STUDENTS, 5)
            for student, suffix in zip(students, [".c", ".c", *rng.choices(SUFFIXES, k=3)]):
                stem = f"class/{student}/task" if has_folders else f"class/{student}"
                work[student] = stem + suffix if suffix else f"class/{student}/"
                if suffix == ".c" and has_folders and rng.random() < 0.3:
                    side_files += [f"class/{student}/{name}" for name in ("input.txt", "task.pdf")]
            side_files += rng.sample(["class/Thumbs.db", "class/README.md"], rng.randint(0, 1))
            self.enter(seed, [*work.values(), *side_files, "jury/1.in", "jury/1.out"])
            for pattern in ["class", "class/*", "class/*/", "class/*/task.*"][:2 + 2 * has_folders]:
                arguments = sorted(glob(pattern))
                expected = sorted(
                    (student, name.endswith(SOURCE_SUFFIXES)) for student, name in work.items()
                    if name.startswith(tuple(arguments))
                )
                for last, tests in ("jury", ["jury/1.in"]), (TEMPLATE.folder, []):
                    rows, found, warnings = self.selected(*arguments, last)
                    seen = sorted(
                        (row.name.parts[1].partition(".")[0], bool(row.solutions)) for row in rows
                    )
                    self.assertEqual((seen, warnings), (expected, []), (seed, pattern))
                    self.assertEqual([test.name for test in found.tests], tests)


MAIN = 'int puts(const char *), five(void); int main(void) { return puts(five() ? "5" : "") < 0; }'
FOLDERS_OF_STUDENTS = [
    {"a.py": "print(5)"},
    {"a.py": "print(6)", "old/a.py": "print(5)", "Thumbs.db": ""},
    {"src/a.py": "import lib.m", "src/lib/m.py": "print(5)", "new/b.py": "print(5)"},
    {"v1/a.py": "import m", "v1/m.py": "print(6)", "v2/a.py": "import m", "v2/m.py": "print(5)"},
    {"a.py": "print(open(__file__[:-4] + 'd/5').read())", "d/5": "5", "e/b.py": "", "f/c.py": ""},
    {"src/main.c": MAIN, "lib/five.c": "int five(void) { return 5; }", "v/main.py": "print(5)"},
    {"a.py": "print(5)", "input.txt": "1", "output.txt": "2", "pyvenv.cfg": "", "lib/six.py": ""},
    {"a.pdf": "", "a.h": ""},
]
FILES_OF_STUDENTS = [
    {".py": "print(5)"}, {".py": "print(6)", ".py~": ""}, {".sh": "#!/bin/sh\necho 5"},
    {".py": "print(6)", ".exe": "#!/bin/sh\necho 5"}, {".hpp": ""}, {".pdf": ""},
]


@for_each_row({f"seed {seed}": (seed,) for seed in range(8)})
def a_pattern_gives_the_marks_of_its_class(test, seed):
    need_ci()
    rng = Random(seed)
    for name, text in {"t/1.in": "1", "t/1.out": "5", "class/zed/a.py": "print(5)"}.items():
        test.write(name, text)
    for student in STUDENTS:
        start, files = f"class/{student}", rng.choice(FILES_OF_STUDENTS)
        if rng.random() < 0.7:
            start, files = f"class/{student}/", rng.choice(FOLDERS_OF_STUDENTS)
        for name, text in files.items():
            test.write(start + name, text).chmod(0o755 if text.startswith("#!") else 0o644)

    def marks(*arguments):
        done = judge("test", *arguments, "t", "--csv", "--no-sanitize", cwd=test.scratch)
        rows = csv.DictReader(done.stdout.lstrip("\ufeff").splitlines())
        return sorted((row["source"], row["verdict"], row["passed"]) for row in rows)

    of_class = marks("class")
    students = {source.split("/")[1].partition(".")[0] for source, _, _ in of_class}
    test.assertEqual(students, {*STUDENTS, "zed"})
    entries = [path.relative_to(test.scratch) for path in sorted(test.scratch.glob("class/*"))]
    test.assertEqual(marks(*entries), of_class)
