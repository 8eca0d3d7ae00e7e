"""In made-up working folders, every test is judged or denies status 0, and every student has a row.

These tests call the code that finds the files, and run no program.
"""
import io
import os
from contextlib import redirect_stderr
from glob import glob
from random import Random
from unittest.mock import patch

from support import TEMPLATE, ScratchTest

from harness import cli
from harness.base import messages
from harness.call.reading import read_call
from harness.suite import answer_files, beside_source, file_types, names, pairing, test_directory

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
        for module in answer_files, beside_source, file_types, names, pairing, test_directory:
            for value in vars(module).values():  # a relative path means another file now
                getattr(value, "cache_clear", lambda: None)()

    def selected(self, *arguments):
        """Returns the rows of a `test` command, its tests, and its warnings."""
        args = cli._parse(["test", *map(str, arguments)])
        log = messages.Log()
        with patch.object(messages, "_logs", [log]), redirect_stderr(io.StringIO()):
            call = read_call(args, [])
        rows = [row for student in call.students for row in student.one_for_each_row()]
        return rows, call.groups[0].found, log.warnings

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
            side_files += rng.sample(["class/Thumbs.db", "class/roster.csv"], rng.randint(0, 1))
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
