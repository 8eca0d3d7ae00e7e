"""bits/stdc++.h is precompiled after an edit. A tiny one stands in, as the real takes seconds."""
import os
import signal
import subprocess
from unittest import mock

from support import TEMPLATE, ScratchTest, in_ci_alone, judge, judge_command, need_gnu_cpp, needs

from harness.build import CompileError, build_with, precompiled
from harness.build.cpp import CPP
from harness.build.language import BuildOptions

USES_THE_HEADER = "#include <bits/stdc++.h>\n" * 2 + "int main() { return VALUE + %d; }\n"


@needs("g++")
class Precompiling(ScratchTest):
    def setUp(self):
        super().setUp()
        need_gnu_cpp()
        self.write("include/bits/stdc++.h", "#ifndef VALUE\n#define VALUE 10\n#endif\n")
        compiler = self.script('exec g++ -isystem "${0%/*}/include" "$@"', "cxx")
        self.variables = dict(CXX=f"'{compiler}'", CXXFLAGS="")

    def arguments(self, verb, code):
        return verb, TEMPLATE.folder, "--no-sanitize", "--source", self.write("a.cpp", code)

    def run_edit(self, code):
        return judge(*self.arguments("run", code), **self.variables)

    def test_there_are_no_flags_before_it_is_made(self):
        self.assertEqual(precompiled.flags_for(["g++", "-DNEVER_USED"], USES_THE_HEADER), [])

    @in_ci_alone
    def test_it_is_made_after_an_edit_says_so_and_changes_no_result(self):
        self.assertNotIn("precompiling", self.run_edit(USES_THE_HEADER % 0).stderr)
        for_a_script = self.arguments("test", USES_THE_HEADER % 1)
        self.assertNotIn("precompiling", judge(*for_a_script, "--json", **self.variables).stderr)
        self.assert_says(self.run_edit(USES_THE_HEADER % 1), 1, "status 11\nnote: precompiling")
        self.assert_says(self.run_edit("#define VALUE 20\n" + USES_THE_HEADER % 2), 1, "status 22")
        self.write("include/bits/stdc++.h", "")  # now only the precompiled one has VALUE
        last = self.run_edit("// mine\n" + USES_THE_HEADER % 3)
        self.assertEqual(last.stderr, "RE: exit status 13\n")

    @in_ci_alone
    def test_a_class_gets_it_while_two_more_sources_are_to_come(self):
        sources = [self.write(f"{n}.cpp", USES_THE_HEADER % n) for n in range(5)]
        done = judge("test", TEMPLATE.folder, *sources, "--no-sanitize", "--json", **self.variables)
        self.assertRegex(done.stderr, "\nnote: precompiling .*\n3 of 5")

    @in_ci_alone
    def test_a_judges_build_gets_it_though_it_fails(self):
        pending = mock.patch.dict(precompiled._pending, clear=True)
        with mock.patch.dict(os.environ, self.variables), pending:
            for edit in range(2):
                source = self.write("a.cpp", USES_THE_HEADER % edit + "#error")
                with self.assertRaises(CompileError):
                    build_with(CPP, source, [], BuildOptions(precompiles_on_error=True))
            self.assertEqual(len(precompiled._pending), 1)

    def test_builds_that_differ_only_in_their_fill_of_variables_share_it(self):
        with mock.patch.dict(precompiled._pending, clear=True):
            for fill in "pattern", "zero":
                command = [str(self.scratch / "cxx"), f"-ftrivial-auto-var-init={fill}"]
                with mock.patch.object(precompiled, "_is_gnu"):  # an older g++ lacks that flag
                    for edit in range(2):
                        precompiled.record_use(command, USES_THE_HEADER % edit)
            self.assertEqual(len(precompiled._pending), 1)

    def test_a_users_own_header_is_not_precompiled(self):
        self.variables.update(CPLUS_INCLUDE_PATH=str(self.scratch / "include"))
        for edit in range(2):
            self.assertNotIn("precompiling", self.run_edit(USES_THE_HEADER % edit).stderr)
        self.write("include/bits/stdc++.h", "#define VALUE 20\n")
        self.assert_says(self.run_edit(USES_THE_HEADER % 1), 1, "status 21")

    def test_ctrl_c_skips_it_and_keeps_the_status(self):
        slow = self.script('case "$*" in *c++-header*) sleep 999; esac; exec "${0%/*}/cxx" "$@"')
        self.variables["CXX"] = f"'{slow}'"
        self.run_edit(USES_THE_HEADER % 0)
        with subprocess.Popen(
            judge_command(*self.arguments("run", USES_THE_HEADER % -10)), stderr=subprocess.PIPE,
            env={**os.environ, **self.variables},
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        ) as harness:
            self.assertIn(b"Ctrl-C skips this", harness.stderr.readline())
            harness.send_signal(signal.SIGINT)
            self.assertEqual(harness.wait(), 0)
