"""Programs that misbehave get the right verdict, and leave nothing behind."""
import errno
import os
import resource
import shutil
import signal
import subprocess
import sys
import threading
import unittest
from dataclasses import replace
from unittest import mock

from support import (
    PATIENCE, TEMPLATE, ScratchTest, for_each_row, in_ci_alone, judge, judge_command, needs,
    source_file, wait_until,
)

from harness.base.limits import Limits
from harness.base.paths import JUDGE
from harness.base.verdict import JudgeError
from harness.build import Program, build_solution
from harness.build.c import C, compile_source
from harness.build.compiler import STRICT_C99
from harness.build.language import BuildOptions
from harness.judging.evaluation import Evaluation
from harness.judging.folder_referee import FolderReferee
from harness.launcher.crash_report import JAVA_HEAP_IS_FULL
from harness.launcher.launchers import Launchers, launcher_program
from harness.launcher.process import Limit, Run
from harness.launcher.running import Solution, fault_of
from harness.suite.fixed import Case

ONE_CUSTOMER = Case("one", "1\n5\n")
HEADERS = "".join(
    f"#include <{name}.h>\n" for name in ["signal", "stdio", "stdlib", "string", "unistd"]
)
ANSWER = 'puts("5 1");'
TRACEBACK = b'Traceback (most recent call last):\n  File "a.py", line 1, in f\nKeyError: 1'
ROOMY = Limits(seconds=PATIENCE, memory_kib=256 * 1024)
LINUX_ONLY = unittest.skipUnless(sys.platform == "linux", "only Linux lists a process's children")


def c_program(body, before=""):
    return source_file(f"{HEADERS}{before}\nint main(void) {{ {body} return 0; }}\n")


def is_alive(pid):
    try:
        os.kill(pid, 0)
    except ProcessLookupError:
        return False
    return True


class Verdicts(ScratchTest):
    def judged(self, source, **limits):
        program = build_solution(TEMPLATE, source, BuildOptions())
        solution = Solution(program, replace(ROOMY, **limits))
        with Launchers() as launchers:
            return FolderReferee(TEMPLATE, launchers).judge(solution, ONE_CUSTOMER)

    def assert_verdict(self, body, verdict, words="", before="", **limits):
        result = self.judged(c_program(body, before), **limits)
        self.assertEqual(result.verdict.value, verdict, result.message)
        self.assertIn(words, result.message)
        return result

    def test_a_busy_loop(self):
        self.assert_verdict("for (;;);", "TLE", "0.05 s of processor", seconds=0.05, wall=PATIENCE)

    def test_a_sleep(self):
        self.assert_verdict("pause();", "TLE", "still running after 0.1 s", wall=0.1)

    def test_a_right_answer_then_closing_and_waiting(self):
        self.assert_verdict(ANSWER + "fclose(stdout); fclose(stderr); pause();", "TLE", wall=0.1)

    def test_endless_output(self):
        for prelude in "", "signal(SIGXFSZ, SIG_IGN);":
            result = self.assert_verdict(prelude + 'for (;;) puts("y");', "OLE", output_kib=64)
            self.assertLessEqual(len(result.output), 64 * 1024 + 1)

    def test_megabytes_of_right_output_and_of_stderr(self):
        body = 'printf("%3000000s", ""); fprintf(stderr, "%3000000s", "");'
        self.assert_verdict(body + ANSWER, "AC")

    def test_memory_that_grows(self):
        body = """for (int i = 0; i < 1024; i++) memset(kept = malloc(1 << 16), 1, 1 << 16);
            pause();"""  # bounded, in case the watch fails
        limits = dict(memory_kib=16384, wall=PATIENCE)
        self.assert_verdict(body, "MLE", "16 MB", before="char *volatile kept;", **limits)

    @LINUX_ONLY
    def test_time_spent_on_page_faults_does_not_hide_memory(self):
        body = "for (int i = 0; i < 99 << 20; i += 4096) big[i] = 1;"
        limits = dict(memory_kib=32 * 1024, seconds=0.001, wall=PATIENCE)
        self.assert_verdict(body, "MLE", before="volatile char big[99 << 20];", **limits)

    @LINUX_ONLY
    def test_memory_is_watched_after_the_main_thread_has_ended(self):
        before = """#include <pthread.h>
            char *volatile kept;
            void *grow(void *unused) {
                usleep(20000); memset(kept = malloc(30 << 20), 1, 30 << 20);
                sleep(20); puts("it was not stopped"); return unused;
            }"""
        body = "pthread_t thread; pthread_create(&thread, NULL, grow, NULL); pthread_exit(NULL);"
        result = self.assert_verdict(body, "MLE", before=before, memory_kib=16384)
        self.assertEqual(result.output, b"")

    def test_memory_that_peaks_just_before_a_right_answer(self):
        body = "for (int i = 0; i < 9 << 20; i += 4096) big[i] = 1;" + ANSWER
        self.assert_verdict(body, "MLE", before="volatile char big[9 << 20];", memory_kib=8192)

    def test_peak_memory_is_the_programs_own(self):
        ballast = b"x" * (64 << 20)
        self.assertLess(self.assert_verdict(ANSWER, "AC").kib * 1024, len(ballast) / 8)

    def test_the_stack_is_as_large_as_the_memory_limit(self):
        if 0 <= resource.getrlimit(resource.RLIMIT_STACK)[1] < 41 << 20:
            self.skipTest("the hard limit on the stack is too low")
        body = "volatile char deep[40 << 20]; deep[0] = 0; if (!deep[0]) " + ANSWER
        self.assert_verdict(body, "AC")

    def test_a_crash_leaves_no_core_dump_and_starts_no_collector(self):
        hard = resource.getrlimit(resource.RLIMIT_CORE)[1]
        self.assert_verdict(
            "struct rlimit core; getrlimit(RLIMIT_CORE, &core); return 10 + (int)core.rlim_cur;",
            "RE", f"exit status {10 if hard == 0 else 11}", before="#include <sys/resource.h>",
        )

    def test_signals_and_exit_statuses_are_named(self):
        self.assert_verdict(ANSWER + "raise(SIGSEGV);", "RE", "SIGSEGV")
        self.assert_verdict(ANSWER + 'fputs("oh\\033[2J", stderr); exit(7);', "RE", r"7: oh\x1b[2J")

    def test_bytes_that_are_not_text(self):
        self.assert_verdict('printf("\\377\\033[2J");', "PE", r'"\xff\x1b[2J"')

    def test_each_case_gets_an_empty_folder(self):
        body = 'if (fopen("left", "r")) return 1; fopen("left", "w");' + ANSWER
        flags = "--source", c_program(body), "--no-sanitize", "--jobs", 1
        given = self.write("in", ONE_CUSTOMER.text)
        done = judge("test", TEMPLATE.folder, *flags, "--input", given, given)
        self.assert_says(done, 0, "2 passed")

    def test_a_program_that_removes_its_folder(self):
        self.assert_verdict('char at[999]; if (rmdir(getcwd(at, 999)) == 0) ' + ANSWER, "AC")

    def assert_child_is_killed(self, child_does):
        body = f"""int ready[2]; char c; if (pipe(ready)) return 1; int child = fork();
            if (child == 0) {{ {child_does} close(ready[1]); for (;;) pause(); }}
            close(ready[1]); if (read(ready[0], &c, 1) == 0) printf("%d", child);"""
        child = int(self.judged(c_program(body)).output)
        self.assertTrue(wait_until(lambda: not is_alive(child)))

    def test_a_forked_child_is_killed(self):
        self.assert_child_is_killed("")

    @LINUX_ONLY
    def test_a_child_in_a_session_of_its_own_is_killed(self):
        self.assert_child_is_killed("setsid();")

    @LINUX_ONLY
    def test_a_grandchild_that_is_orphaned_by_the_killing_is_killed_too(self):
        body = """int ready[2]; char c; if (pipe(ready)) return 1;
            if (fork() == 0) {
                setsid();
                if (fork() == 0) { printf("%d", getpid()); fflush(stdout); }
                close(ready[1]); for (;;) pause();
            }
            close(ready[1]); return (int)read(ready[0], &c, 1);"""
        self.assertFalse(is_alive(int(self.judged(c_program(body)).output)))

    def test_interrupting_the_harness_leaves_nothing(self):
        body = """fork(); FILE *file = fopen(getenv("PIDS"), "a");
            fprintf(file, "%d\\n", getpid()); fclose(file); for (;;) pause();"""
        for number, status in (signal.SIGINT, 130), (signal.SIGTERM, 143), (signal.SIGKILL, -9):
            pids, temporary = self.write("pids", ""), self.scratch / "tmp"
            temporary.mkdir()
            harness = subprocess.Popen(
                judge_command("test", TEMPLATE.folder, "--source", c_program(body), "--jobs", 1,
                              "--wall-limit", PATIENCE, "--no-sanitize", "--no-sandbox"),
                env={**os.environ, "PIDS": str(pids), "TMPDIR": str(temporary)},
                stderr=subprocess.PIPE, start_new_session=True,
                preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
            )
            self.assertTrue(wait_until(lambda: len(pids.read_text().split()) == 2))
            os.killpg(harness.pid, number)  # as a terminal does
            self.assertEqual((harness.communicate()[1], harness.returncode), (b"", status))
            for pid in map(int, pids.read_text().split()):
                self.assertTrue(wait_until(lambda: not is_alive(pid)))
            if number != signal.SIGKILL:
                self.assertEqual(list(temporary.iterdir()), [])
            shutil.rmtree(temporary)


@LINUX_ONLY
@in_ci_alone
class BusyCore(ScratchTest):
    def limit_of(self, body, wall):
        """Runs the body in 16 processes on one core, so that each mostly waits for the others."""
        cores = os.sched_getaffinity(0)
        body = f"for (int i = 0; i < 4; i++) fork(); {body} while (wait(NULL) > 0);"
        source = c_program(body, "#include <time.h>\n#include <sys/wait.h>")
        program = build_solution(TEMPLATE, source)
        launcher_program()
        self.addCleanup(os.sched_setaffinity, 0, cores)
        os.sched_setaffinity(0, [min(cores)])
        with Launchers() as launchers:
            run = launchers.run(program.argv, replace(ROOMY, wall=wall))
        self.assertGreater(run.wall_seconds, wall)
        return run.limit

    def test_a_wait_for_the_core_does_not_count_against_the_wall_limit(self):
        self.assertIs(self.limit_of("while (clock() < CLOCKS_PER_SEC / 12);", 1), Limit.NONE)

    def test_a_sleep_after_such_a_wait_counts(self):
        body = "while (clock() < CLOCKS_PER_SEC / 100); sleep(2);"
        self.assertIs(self.limit_of(body, 0.5), Limit.WALL)

    def test_no_program_can_wait_without_end(self):
        self.assertIs(self.limit_of("for (;;);", 0.02), Limit.WALL)


class Faults(ScratchTest):
    def test_an_earlier_output_never_counts_against_a_program_that_starts_late(self):
        """Its stdin is a named pipe, so it cannot start until the other end is opened."""
        pipe = self.scratch / "pipe"
        os.mkfifo(pipe)
        opener = threading.Timer(0.1, lambda: self.addCleanup(os.close, os.open(pipe, os.O_RDWR)))
        with Launchers() as launchers:
            launchers.run([self.script("printf %9999s")], ROOMY)
            opener.start()
            run = launchers.run([self.script("echo 1")], replace(ROOMY, output_kib=1), pipe)
        opener.join()
        self.assertEqual((run.limit, run.code, run.output), (Limit.NONE, 0, b"1\n"))

    def test_a_full_disk_is_not_blamed_on_the_program(self):
        full = mock.patch("shutil.disk_usage", return_value=mock.Mock(free=0))
        on_disk = mock.patch("os.memfd_create", side_effect=AttributeError, create=True)
        launcher_program()
        with full, on_disk, Launchers() as launchers, self.assertRaises(OSError) as caught:
            launchers.run([self.script("echo 1")], ROOMY)
        self.assertEqual(caught.exception.errno, errno.ENOSPC)

    def test_a_launcher_that_is_killed_gives_no_verdict(self):
        with Launchers() as launchers, self.assertRaisesRegex(JudgeError, "^the launcher stopped$"):
            launchers.run([self.script("kill -KILL $PPID")], ROOMY)

    def test_nothing_starts_once_the_launchers_are_closed(self):
        with Launchers() as launchers:
            pass
        with self.assertRaisesRegex(JudgeError, "^the launchers are closed$"):
            launchers.run([self.script("")], ROOMY)

    def test_a_further_run_is_cut_short_but_never_given_longer(self):
        solution = Solution(Program(self.script("sleep 2")), replace(ROOMY, wall=0.2))
        with Launchers() as launchers:
            evaluation = Evaluation(FolderReferee(TEMPLATE, launchers), solution)
            for seconds, wall in (0.1, "0.1"), (9, "0.2"), (None, "0.2"):
                reason = evaluation.result_of(ONE_CUSTOMER, seconds).message
                self.assertIn(f"still running after {wall} s", reason)

    def test_the_stack_may_be_smaller_than_the_memory(self):
        with Launchers() as launchers:
            run = launchers.run([self.script("ulimit -s")], replace(ROOMY, stack_kib=2048))
        self.assertEqual(run.output, b"2048\n")


@for_each_row({
    "Java's heap is full": (JAVA_HEAP_IS_FULL, "needed more than Java's heap of 1 MB"),
    "Java fails in another way": (b"no", "exit status 1: no"),
    "a crash report, but no source": (TRACEBACK + b"\nbye", "exit status 1: bye"),
})
def reason_for_a_crash(test, stderr, reason):
    run = Run(Limit.NONE, 1, 0, 0, 0, stderr, b"", {})
    test.assertEqual(fault_of(run, replace(ROOMY, heap_kib=1024)).reason, reason)


@for_each_row({
    "it computes": (0.9, "0.90 s of processor time"),
    "it waits": (0.4, "0.40 s of processor time: the program waits, or the machine is busy"),
})
def reason_at_the_wall_limit(test, seconds, ending):
    run = Run(Limit.WALL, -9, seconds, 1.0, 0, b"", b"", {})
    reason = fault_of(run, replace(ROOMY, wall=1)).reason
    test.assertEqual(reason, f"still running after 1 s, with {ending}")


@needs("ps")
class VerdictsOutsideLinux(Verdicts):
    """The launcher's code for other systems, and plain files in place of those in memory."""

    test_time_spent_on_page_faults_does_not_hide_memory = None
    test_memory_is_watched_after_the_main_thread_has_ended = None
    test_a_child_in_a_session_of_its_own_is_killed = None
    test_a_grandchild_that_is_orphaned_by_the_killing_is_killed_too = None
    test_interrupting_the_harness_leaves_nothing = None
    test_each_case_gets_an_empty_folder = None

    def judged(self, source, **limits):
        command = [*C.compiler(), *STRICT_C99, "-DPLAIN_POSIX"]
        launcher = compile_source(JUDGE / "launcher.c", command, announce=True).path
        with mock.patch("harness.launcher.launchers.build_tool", return_value=launcher):
            with mock.patch("os.memfd_create", side_effect=AttributeError, create=True):
                return super().judged(source, **limits)
