"""What the build makes of a compiler's flags, diagnostics and class files."""
from unittest import mock

from support import ScratchTest, for_each_row

from harness.build import java, standard_year
from harness.build.c import C
from harness.build.c import compile_argv, has_own_include_path, may_read_other_files
from harness.build.cache import CACHE
from harness.build.diagnostics import errors_first

STRINGS = b"([Ljava/lang/String;)V"


@for_each_row({
    "plain flags": ("-O2 -DX=1 -lm", False, False),
    "an include path": ("-Iinclude", False, True),
    "a library": ("-lgmp", True, False),
    "a compiler behind a wrapper": ("gcc", False, False),
})
def flags(test, words, reads_other_files, has_include_path):
    command = ["cc", *words.split()]
    test.assertEqual(may_read_other_files(command), reads_other_files)
    with mock.patch.dict("os.environ", clear=True):
        test.assertEqual(has_own_include_path(command), has_include_path)


class Flags(ScratchTest):
    def test_a_file_in_the_cache_never_changes(self):
        self.assertFalse(may_read_other_files(["cc", str(CACHE / "entry" / "unit.o")]))

    def test_a_shared_library_is_no_compiler_though_it_can_be_run(self):
        self.assertTrue(may_read_other_files(["cc", str(self.script("", "k.so"))]))

    def test_compiling_takes_no_flag_of_the_linker(self):
        self.assertEqual(compile_argv(["cc", "-l", "gmp", "-O2", "k.o"]), ["cc", "-O2"])

    def test_c89_has_no_year(self):
        self.assertEqual(standard_year(C, "-std=gnu89"), 0)


class Diagnostics(ScratchTest):
    def test_an_error_takes_the_lines_that_lead_to_it_to_the_front(self):
        warning = ["a.c:1:1: warning: unused", "    1 | int x;"]
        error = ["In file included from b.h:1,", "    from a.c:2:", "c.h:1:1: error: no"]
        self.assertEqual(errors_first("\n".join(warning + error)).split("\n"), error + warning)


def class_file(version, *constants):
    return b"\xca\xfe\xba\xbe\0\0\0" + bytes([version]) + b"".join(constants)


@for_each_row({
    "the usual main": (class_file(61, b"\0\4main", STRINGS), True),
    "another method with its arguments": (class_file(61, b"\0\3run", STRINGS), False),
    "a main with no arguments": (class_file(61, b"\0\4main"), False),
    "a main with no arguments, from JDK 25": (class_file(69, b"\0\4main"), True),
})
def java_main(test, data, is_main):
    test.assertEqual(java._has_main(data), is_main)


class JavaNotes(ScratchTest):
    def test_a_main_that_is_not_static_gets_a_note(self):
        self.assertEqual(java._notes("Main", has_static_main=False), (
            "a main that is not static needs JDK 25, so most judges refuse it",
        ))
