"""In made-up working folders, every test and every student is judged or is named in a warning.

These tests call the code that finds the files, and run no program.
"""
import io
import os
import re
from contextlib import redirect_stderr
from glob import glob
from pathlib import Path
from random import Random
from unittest.mock import patch

from support import TEMPLATE, ScratchTest

from harness import cli
from harness.base import messages
from harness.commands._arguments import sort_arguments
from harness.commands.test.groups import groups_of
from harness.commands.test.sources import find_sources
from harness.suite import answer_files, file_types, pairing

FOLDERS = 16
LAYOUTS = [  # of an input and its answer; {name} is the problem's
    ("{n}.in", "{n}.ans"), ("input{n}.txt", "output{n}.txt"), ("{name}-{n}.in", "{name}-{n}.ok"),
    ("{name}{n}.INP", "{name}{n}.OUT"), ("samples/{n}", "samples/{n}.a"),
    ("tests/secret/g1/{n}.in", "tests/secret/g1/{n}.ans"), ("test/in/{n}.in", "test/out/{n}.in"),
    ("{name}/hard/{n}.in", "{name}/hard/{n}.out"), ("official/{n}.in", "official/{n}.out"),
    ("from the jury/in/{n}.txt", "from the jury/ref/{n}.txt"),
]
STUDENTS = ["ann", "Bảo 11B", "slow_joe", "genghis", "tard", "2041"]
SENT = [".c", ".c", ".c", ".kt", ".pdf", ".txt", ""]  # the last is an empty folder
ROW_SUFFIXES = ".c", ".kt"


class Accounting(ScratchTest):
    def enter(self, seed, names):
        for name in names:
            if name.endswith("/"):
                (self.scratch / str(seed) / name).mkdir(parents=True)
            else:
                self.write(f"{seed}/{name}", "1\n")
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(self.scratch / str(seed))
        for module in answer_files, file_types, pairing:  # a relative path means another file now
            for value in vars(module).values():
                getattr(value, "cache_clear", lambda: None)()

    def selected(self, *arguments):
        """Returns the sources of a `test` command, its tests, and its warnings."""
        args = cli._parse(["test", *map(str, arguments)])
        args.source, log = None, messages.Log()
        with patch.object(messages, "_logs", [log]), redirect_stderr(io.StringIO()):
            paths = sort_arguments(args, [])
            args.source = paths[0]
            (paths, selection), = groups_of(paths, args)
            sources = find_sources(paths, [], [])
        tests = {test.name for test in selection.tests}
        return set(map(str, sources)), tests, "\n".join(log.warnings)

    def assert_named(self, name, warnings, seed):
        """A directory above it will do, but not the class's own."""
        above = [f"{parent}/" for parent in Path(name).parents if parent.name not in ("", "class")]
        names = "|".join(map(re.escape, [name, *above]))
        self.assertRegex(warnings, rf"(?m) ({names})(,| |$)", seed)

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
            _, tests, warnings = self.selected(source)
            self.assertLessEqual(tests, answers.keys(), seed)
            for left_out in answers.keys() - tests:
                self.assert_named(left_out, warnings, seed)
            if tests == answers.keys():
                self.assertEqual(warnings, "", seed)

    def test_every_student_of_a_class(self):
        for seed in range(FOLDERS):
            rng, sent, side_files = Random(seed), [], []
            has_folders, students = rng.random() < 0.6, rng.sample(STUDENTS, 5)
            for student, suffix in zip(students, [".c", ".c", *rng.choices(SENT, k=3)]):
                stem = f"class/{student}/task" if has_folders else f"class/{student}"
                sent.append(stem + suffix if suffix else f"class/{student}/")
                if suffix == ".c" and rng.random() < 0.3:
                    side_files += [f"{stem}.inp", f"{stem}.out"]
            side_files += rng.sample(["class/Thumbs.db", "class/roster.csv"], rng.randint(0, 1))
            self.enter(seed, [*sent, *side_files, "jury/1.in", "jury/1.out"])
            for pattern in ["class", "class/*", "class/*/", "class/*/task.*"][:2 + 2 * has_folders]:
                arguments = sorted(glob(pattern))
                reached = [name for name in sent + side_files if name.startswith(tuple(arguments))]
                rows = {name for name in reached if name.endswith(ROW_SUFFIXES)}
                for last, expected in ("jury", {"jury/1.in"}), (TEMPLATE.folder, set()):
                    sources, tests, warnings = self.selected(*arguments, last)
                    self.assertEqual((sources, tests), (rows, expected), (seed, pattern))
                    for name in set(reached) - rows:
                        self.assert_named(name, warnings, (seed, pattern))
                    self.assertEqual(bool(warnings), set(reached) != rows, (seed, pattern))
