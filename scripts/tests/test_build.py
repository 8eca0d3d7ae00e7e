"""Users' sources are built as a judge would, and rebuilt exactly when they have to be."""
import fcntl
import os
import shlex
import shutil
from unittest import mock

from support import TEMPLATE, ScratchTest, execute, gcc_with_quirk, judge, judge_with, source_file

from harness.base.ownership import make_marked_directory
from harness.base.parallel import in_order
from harness.base.paths import BUILD
from harness.build import CompileError, build_solution
from harness.build.language import BuildOptions

PRINTS_VALUE = '#include <stdio.h>\n#include "value.h"\nint main(void) { printf("%d", VALUE); }\n'


class Building(ScratchTest):
    def printed_by(self, source):
        return execute([build_solution(TEMPLATE, source, BuildOptions()).path]).stdout

    def rewrite_keeping_the_time(self, path, text):
        before = path.stat()
        path.write_text(text)
        os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))

    def test_a_changed_source_header_or_flag_is_rebuilt(self):
        source = self.write("lời giải.c", PRINTS_VALUE)
        header = self.write("value.h", "#ifndef VALUE\n#define VALUE 1\n#endif\n")
        self.assertEqual(self.printed_by(source), "1")
        self.rewrite_keeping_the_time(header, header.read_text().replace("1", "2"))
        self.assertEqual(self.printed_by(source), "2")
        self.rewrite_keeping_the_time(source, PRINTS_VALUE.replace("%d", "%o"))
        with mock.patch.dict(os.environ, CFLAGS="-DVALUE=8"):
            self.assertEqual(self.printed_by(source), "10")
        self.assertEqual(self.printed_by(source), "2")

    def test_a_file_saved_during_a_build_is_not_cached_under_its_old_text(self):
        """The compiler saves another header as it starts, once, and may put the old one back."""
        source, header = self.write("a.c", PRINTS_VALUE), self.scratch / "value.h"
        for value, puts_it_back in (1, False), (3, True):
            header.write_text(f"#define VALUE {value}\n")
            self.write("next.h", "#define VALUE 2\n")
            undo = 'mv "$H.old" "$H"' if puts_it_back else ":"
            quirk = gcc_with_quirk(
                'case "$*" in *a.c*-c*) if [ -e "$N" ]; then cp "$H" "$H.old"; mv "$N" "$H";'
                f' gcc "$@"; {undo}; exit; fi; esac'
            )
            variables = dict(H=str(header), N=str(self.scratch / "next.h"), **quirk)
            first = judge("run", TEMPLATE.folder, "--source", source, **variables)
            header.write_text(f"#define VALUE {value}\n")
            second = judge("run", TEMPLATE.folder, "--source", source, **variables)
            self.assertEqual(first.stdout + second.stdout, "33" if puts_it_back else "21")

    def test_a_header_whose_path_the_preprocessor_escapes(self):
        self.write("a\\b/value.h", "#define VALUE 5\n")
        self.assertEqual(self.printed_by(self.write("a\\b/a.c", PRINTS_VALUE)), "5")

    def test_an_unchanged_source_is_not_rebuilt(self):
        compiler = self.script('echo called >>"$0.log"; exec gcc "$@"', "cc")
        calls = []
        for _ in range(2):
            self.assert_says(judge("run", TEMPLATE.folder, CC=f"'{compiler}'"), 0)
            calls.append(len((self.scratch / "cc.log").read_text().split()))
        self.assertEqual(calls[0], calls[1])

    def test_no_compiler_runs_for_the_launcher_once_it_is_built(self):
        compiler = self.script('echo "$*" >>"$0.log"; exec gcc "$@"', "cc")
        self.write("1.in", "1")
        self.write("1.ans", "1")
        for _ in range(2):
            log = self.write("cc.log", "")
            done = judge("test", self.script("cat"), cwd=self.scratch, CC=f"'{compiler}'")
            self.assert_says(done, 0)
        self.assertEqual(log.read_text(), "")

    def test_a_checker_h_of_the_users_own_is_watched(self):
        source = self.write("a.c", PRINTS_VALUE.replace("value.h", "checker.h"))
        for value in "12":
            self.write("checker.h", f"#define VALUE {value}\n")
            self.assertEqual(self.printed_by(source), value)

    def test_a_library_or_an_object_in_the_flags_is_linked_and_never_stale(self):
        calls_k = self.write("a.c", "int k(void);\nint main(void) { return k(); }\n")
        returns_k = self.write("b.c", "int main(void) { return K; }\n")
        folder = shlex.quote(str(self.scratch))
        for value in 7, 8:
            self.write("k.c", f"int k(void) {{ return {value}; }}\n")
            self.write("flags", f"-DK={value}")
            execute(["sh", "-c", "gcc -c k.c && ar rc libk.a k.o"], cwd=self.scratch, check=True)
            for source, flags in [
                (calls_k, f"-L{folder} -l k"), (calls_k, f"{folder}/k.o"),
                (returns_k, f"@{folder}/flags"),
            ]:
                done = judge("run", TEMPLATE.folder, "--source", source, CFLAGS=flags)
                self.assert_says(done, 1, f"exit status {value}")

    def test_sources_as_windows_saves_them(self):
        for value, encoding in enumerate(["utf-8-sig", "utf-16", "utf-16"]):
            self.write("value.h", f"#define VALUE {value}\n")
            source = self.write("a.c", PRINTS_VALUE.replace("\n", "\r\n").encode(encoding))
            self.assertEqual(self.printed_by(source), str(value), encoding)

    def test_a_source_in_utf_16_is_copied_with_its_lines_kept(self):
        source = self.write("a.c", "\nint main(void) { return __LINE__; }\n".encode("utf-16"))
        self.assert_says(judge("run", TEMPLATE.folder, "--source", source), 1, "RE: exit status 2")

    def test_build_leaves_both_programs(self):
        folder = shutil.copytree(TEMPLATE.folder, self.scratch / f"mine-{os.getpid()}")
        self.addCleanup(shutil.rmtree, BUILD / folder.name)
        for _ in range(2):
            self.assert_says(judge("build", folder), 0)
            self.assertEqual(execute([BUILD / folder.name / "main"], "1 5").stdout, "5\n1\n")
            self.assertEqual(execute([BUILD / folder.name / "checker"]).returncode, 3)
            (BUILD / folder.name / "main").write_text("an older one")

    def test_errors_come_before_a_flood_of_warnings(self):
        warned = "".join(f"int f{i}(int unused) {{ return 0; }}\n" for i in range(30))
        with self.assertRaises(CompileError) as caught:
            build_solution(TEMPLATE, source_file(warned + "int main(void) { return absent; }\n"))
        first_lines = caught.exception.diagnostics.splitlines()[:3]
        self.assertRegex("\n".join(first_lines), ":31:.*error.*absent")

    def test_the_cache_drops_the_longest_unused_but_nothing_that_a_command_needs(self):
        def run_with_room_for(size):
            arguments = "harness.build.cache", "MOST_BYTES", size, "run", TEMPLATE.folder
            done = judge_with(*arguments, SCHEDJUDGE_BUILD=str(self.scratch))
            self.assert_says(done, 0, "11\n2 3 1\n")
            return {entry.name for entry in (self.scratch / "cache").iterdir()}

        for age, name in enumerate(["older", "newer"]):
            make_marked_directory(self.scratch / "cache" / name)
            os.utime(self.write(f"cache/{name}/file", bytes(9 << 20)).parent, (age, age))
        another_command = os.open(self.scratch / "cache", os.O_RDONLY)
        fcntl.flock(another_command, fcntl.LOCK_SH)
        built = run_with_room_for(1) - {"older", "newer"}
        os.close(another_command)
        for name in built:
            shutil.rmtree(self.scratch / "cache" / name)
        self.assertEqual(run_with_room_for(17 << 20), {"newer", *built})
        shutil.rmtree(self.scratch / "cache")
        notes = self.write(f"cache/{'0' * 24}/notes.txt", "a user's, in a directory named as ours")
        self.assertEqual(run_with_room_for(1), {notes.parent.name})

    def test_runs_at_once_do_not_collide(self):
        def run_cold(_):
            return judge("run", TEMPLATE.folder, SCHEDJUDGE_BUILD=str(self.scratch / "build"))

        for done in in_order(run_cold, range(3), workers=3):
            self.assertEqual((done.returncode, done.stdout), (0, "11\n2 3 1\n"), done.stderr)
