"""The Makefile, as a user of a release meets it."""
import os
import shutil
import sys
import tarfile

from support import PARTIAL_BYTECODE, ROOT, ScratchTest, execute, in_ci_alone, ours

# What the make that runs these tests, or its user, has set must not reach the ones they start.
INHERITED = {"MAKEFLAGS", "MFLAGS", "MAKELEVEL", "P", "IN", "SRC", "DESTDIR", "SCHEDJUDGE_BUILD"}
PROBLEMS_TABLE = r"\Aproblems .*\nscratch-tenth (?s:.*)\n[1-9]\d* passed, 0 failed\n\Z"


class Release(ScratchTest):
    def setUp(self):
        super().setUp()
        self.environment = {key: os.environ[key] for key in os.environ.keys() - INHERITED}
        self.environment["XDG_CACHE_HOME"] = str(self.scratch / "cache")
        archive = self.scratch / "release.tar.gz"
        execute(["sh", "scripts/package.sh", "dist", archive], cwd=ROOT, check=True)
        with tarfile.open(archive) as release:
            self.assertEqual({name.split("/")[0] for name in release.getnames()}, {"schedjudge"})
        execute(["tar", "-xzf", archive], cwd=self.scratch, check=True)
        self.source = self.scratch / "schedjudge"
        for compiled in (ROOT / "scripts").rglob("__pycache__"):  # to spare each test compiling
            copy = self.source / compiled.relative_to(ROOT)
            shutil.copytree(compiled, copy, ignore=PARTIAL_BYTECODE)

    def run_in(self, folder, *command, status=0):
        done = execute(command, cwd=folder, env=self.environment)
        self.assertEqual(done.returncode, status, done.stdout + done.stderr)
        return done.stdout

    def make(self, *arguments, status=0):
        python = f"PYTHON='{sys.executable}'"
        return self.run_in(self.source, "make", python, *arguments, status=status)

    def test_a_files_name_stays_text(self):
        path = self.write("it's \"$(shell touch made)\" `touch made`;.in", "1\n3\n2\n")
        self.assertEqual(self.make("run", f"P={ours('oto').upper()}", f"IN={path}"), "6\n1\n")
        self.assertFalse((self.source / "made").exists())

    def test_three_files_of_ones_own(self):
        files = {"SRC": "cat", "BRUTE": "cat", "GEN": "echo $1; [ $1 = 0 ]"}
        settings = [f"{name}={self.script(body, f'$({name})')}" for name, body in files.items()]
        report = self.make("stress", *settings, status=2)
        self.assertRegex(report, r"(?s)against \$\(BRUTE\): FAIL.*generator .*\$\(GEN\) failed")

    def test_the_variables_for_checking_and_comparing(self):
        def flags(*variables):
            return self.run_in(self.source, "make", "PYTHON=echo", "test", *variables).split()[2:]

        self.assertEqual(
            flags("CHECKER=c", "PROTOCOL=cms", "TOLERANCE=0.1", "IGNORE_CASE=1", "EXACT=1"),
            ["--checker=c", "--protocol=cms", "--tolerance=0.1", "--ignore-case", "--exact"],
        )
        self.assertEqual(flags("SRC=a", "EXACT=0"), ["--source=a"])
        self.assertEqual(flags("IN=t", "ANSWERS=.ref"), ["--input=t", "--answers=.ref"])

    def test_a_home_folder_that_the_shell_left_unexpanded(self):
        self.environment["HOME"] = str(self.scratch)
        self.write("mine.py", "print(input())")
        self.write("my.in", "7\n")
        self.assertEqual(self.make("run", "P=judge/template", "SRC=~/mine.py", "IN=~/my.in"), "7\n")
        self.make("install", "PREFIX=~/here")
        self.assertTrue((self.scratch / "here" / "bin" / "schedjudge").exists())

    def test_no_variable_is_ignored_in_silence(self):
        def dry_run(*arguments):
            return execute(["make", "-n", *arguments], cwd=self.source, env=self.environment)

        self.assert_says(dry_run("dialects", "SRC=a.c"), 2, "make dialects takes no SRC=")
        self.assert_says(dry_run("clean", "P=oto"), 2, "make clean takes no P=")
        self.assert_says(dry_run("test", "SOURCE=a.c"), 0, "has no use for SOURCE=")
        self.assert_says(dry_run("test", "P=oto", "IN=a"), 0, "judge test", "--input=")
        self.assert_says(dry_run("test", "JUDGE=uva"), 0, "judge test", "--judge=")
        self.assert_says(dry_run("test", "BRUTE=b.py"), 0, "judge test", "--brute=")
        self.assert_says(dry_run("run", "JUDGE=uva"), 2, "make run takes no JUDGE=")
        self.assert_says(dry_run("test", "GEN=g.py"), 2, "make test takes no GEN=")
        self.assertEqual(dry_run("all", "install", "PREFIX=/opt", "CC=cc", "P=oto").stderr, "")

    @in_ci_alone
    def test_a_new_problem_passes_at_once_and_fails_once_broken(self):
        self.run_in(self.source, sys.executable, "scripts/judge", "new", "scratch-tenth")
        self.assertRegex(self.make("test", "P=scratch-tenth"), PROBLEMS_TABLE)
        self.assertTrue((self.source / "build" / "scratch-tenth" / "checker").is_file())
        (self.source / "problems" / "scratch-tenth" / "main.c").write_text("no C")
        self.assertRegex(self.make("test", "P=scratch-tenth", status=2), r"0 passed, 1 failed\n\Z")

    @in_ci_alone
    def test_a_new_problem_may_be_c99_unless_its_judge_needs_c89(self):
        self.run_in(self.source, sys.executable, "scripts/judge", "new", "scratch-tenth")
        folder = self.source / "problems" / "scratch-tenth"
        main, settings = folder / "main.c", folder / "problem.ini"
        main.write_text("// C99\n" + main.read_text())
        self.assertRegex(self.make("test", "P=scratch-tenth"), PROBLEMS_TABLE)
        settings.write_text(settings.read_text().replace("submit_to =", "submit_to = uva"))
        told = "main.c must be C89, the newest C on UVa: problems/scratch-tenth/main.c:1: "
        self.assertIn(told, self.make("test", "P=scratch-tenth", status=2))

    @in_ci_alone
    def test_a_new_problem_is_bound_by_no_house_rule(self):
        """.ci/run runs all of `make test` after `new`, which here would never end."""
        self.run_in(self.source, sys.executable, "scripts/judge", "new", "two-hikers")
        tests = "test_repository", "test_commands_export.Packages.test_each_validator_stands_alone"
        self.run_in(self.source / "scripts" / "tests", sys.executable, "-m", "unittest", *tests)

    @in_ci_alone
    def test_an_installed_copy_needs_no_source_and_leaves_its_prefix_alone(self):
        stage = self.scratch / "stage"
        self.make("install", f"DESTDIR={stage}", "PREFIX=/opt/a b")
        shutil.rmtree(self.source)
        installed, command = set(stage.rglob("*")), stage / "opt" / "a b" / "bin" / "schedjudge"
        self.assertEqual(self.run_in(self.scratch, command, "run", ours("oto")), "44\n4 2 3 1\n")
        self.run_in(self.scratch, command, "new", "mine")
        self.assertEqual(self.run_in(self.scratch, command, "run", "mine"), "11\n2 3 1\n")
        gen = self.write("gen.py", "import random\nprint(random.random())")
        own = "--source", self.script("cat"), "--brute", "solve", "--gen", gen, "--cases", 2
        self.assertIn("AC on 2 cases", self.run_in(self.scratch, command, "stress", *own))
        self.assertEqual(set(stage.rglob("*")), installed)
        self.assertTrue((self.scratch / "cache" / "schedjudge").is_dir())

    def test_reinstalling_and_uninstalling_keep_a_users_files(self):
        prefix = self.scratch / "prefix"
        self.make("install", f"PREFIX={prefix}")
        self.write("prefix/share/schedjudge/problems/own/main.c", "added")
        self.write("prefix/share/schedjudge/judge/judges.ini", "changed before reinstalling")
        self.assertIn("moved your judge/judges.ini", self.make("install", f"PREFIX={prefix}"))
        self.write("prefix/share/schedjudge/README.md", "changed before uninstalling")
        (prefix / "bin" / "schedjudge").unlink()
        self.write("prefix/bin/schedjudge", "replaced")
        self.make("uninstall", f"PREFIX={prefix}")
        self.assertEqual(
            sorted(path.read_text() for path in prefix.rglob("*") if not path.is_dir()),
            ["added", "changed before reinstalling", "changed before uninstalling", "replaced"],
        )

    def test_an_install_without_checksums_is_left_alone(self):
        prefix = self.scratch / "prefix"
        self.write("prefix/share/schedjudge/installed-files", "./README.md\n")
        changed = self.write("prefix/share/schedjudge/README.md", "changed")
        for target in "install", "uninstall":
            done = execute(["make", "-s", target, f"PREFIX={prefix}"], cwd=ROOT)
            self.assert_says(done, 2, "installed-checksums is missing", "Nothing was touched")
            self.assertEqual(changed.read_text(), "changed")

    def test_clean_deletes_only_what_the_tools_made(self):
        self.make("test", f"SRC={self.script('echo 2')}", f"IN={self.write('1.in', '1')}",
                  "BRUTE=/bin/cat", status=2)
        build = self.source / "build"
        mine = {self.write(build / name, "mine") for name in ("cache/a/b", "own/failed/my.in")}
        self.assertIn("build/ is kept", self.make("clean"))
        self.assertEqual({path for path in build.rglob("*") if path.is_file()}, mine)
        shutil.rmtree(build)
        self.make("dist")
        self.make("clean")
        self.assertFalse(build.exists())
