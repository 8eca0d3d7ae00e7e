"""A solution reaches no file, socket or process outside. Each target is the test's own."""
import os
import platform
import re
import shutil
import signal
import socket
import subprocess
import tempfile
import unittest
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from select import select

from support import (
    ScratchTest, execute, for_each_row, in_ci_alone, judge, judge_command, need_ci, need_landlock,
    needs, quick_python, source_file, wait_until,
)

from harness.base.limits import GENEROUS
from harness.base.paths import real
from harness.build import build_tool
from harness.build.c import compile_source
from harness.launcher import sandbox
from harness.launcher.launchers import Launchers
from harness.launcher.process import CannotStart, Request, Ruleset, Setup

PERMITTED, REFUSED = "permitted\n", "Operation not permitted\n"
MAKES_CALL = """#define _GNU_SOURCE
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
int main(int argc, char **argv) {
    long words[7] = {0};
    for (int i = 1; i < argc; i++)
        words[i - 1] = atol(argv[i]);
    errno = 0;
    syscall(words[0], words[1], words[2], words[3], words[4], words[5], words[6]);
    return puts(errno == EPERM ? strerror(EPERM) : "permitted") < 0;
}
"""
PRINTS_5 = '#include <stdio.h>\nint main(void) { return puts("5") < 0; }\n'
VFORKS = """#include <stdio.h>
#include <string.h>
#include <unistd.h>
char table[20 << 20], *volatile kept = table;
int main(void) {
    memset(kept, 1, sizeof table);
    if (vfork() == 0) {
        usleep(300000);
        _exit(0);
    }
    return puts("5") < 0;
}
"""


def need_filter():
    need_landlock(1)
    if not sandbox.has_seccomp():
        raise unittest.SkipTest("the system has no seccomp")


class Sandbox(ScratchTest):
    def assert_only_the_sandbox_refuses(self, statement, is_reached):
        self.write("1.ans", "1")
        source = self.write("a.py", quick_python(f"import os, socket\n{statement}\nprint(1)\n"))
        call = "test", source, self.write("1.in", "1")
        self.assert_says(judge(*call), 1, "PermissionError", "sandbox may have refused")
        self.assertFalse(is_reached())
        self.assert_says(judge(*call, "--no-sandbox"), 0, "1 passed")
        self.assertTrue(is_reached())

    def assert_cannot_connect(self, family, address):
        def is_reached():
            try:
                listener.accept()[0].close()
            except BlockingIOError:
                return False
            return True

        with socket.socket(family) as listener:
            listener.bind(address)
            listener.listen()
            listener.setblocking(False)
            connect = f"socket.socket({int(family)}).connect({listener.getsockname()!r})"
            self.assert_only_the_sandbox_refuses(connect, is_reached)

    def test_tcp(self):
        need_filter()
        self.assert_cannot_connect(socket.AF_INET, ("127.0.0.1", 0))

    def test_an_abstract_unix_socket(self):
        need_filter()
        self.assert_cannot_connect(socket.AF_UNIX, "")  # Linux chooses a free name

    def test_a_unix_socket_with_a_path(self):
        need_filter()
        with tempfile.TemporaryDirectory() as folder:
            self.assert_cannot_connect(socket.AF_UNIX, f"{folder}/socket")

    def test_a_signal(self):
        need_landlock(6)
        with subprocess.Popen(["cat"], stdin=subprocess.PIPE) as target:
            def is_reached():
                try:
                    return target.wait(timeout=0.2) == -9
                except subprocess.TimeoutExpired:
                    return False

            self.assert_only_the_sandbox_refuses(f"os.kill({target.pid}, 9)", is_reached)

    def test_udp(self):
        need_filter()
        with socket.socket(type=socket.SOCK_DGRAM) as listener:
            listener.bind(("127.0.0.1", 0))
            send = f"socket.socket(type=socket.SOCK_DGRAM).sendto(b'x', {listener.getsockname()})"
            self.assert_only_the_sandbox_refuses(send, lambda: select([listener], [], [], 0.2)[0])

    def test_a_files_mode(self):
        need_filter()
        target = self.write("marks.txt", "")
        change = f"os.chmod({str(target)!r}, 0o400)"
        self.assert_only_the_sandbox_refuses(change, lambda: target.stat().st_mode & 0o777 == 0o400)

    def test_a_priority(self):
        need_filter()
        with subprocess.Popen(["cat"], stdin=subprocess.PIPE) as target:
            self.assert_only_the_sandbox_refuses(
                f"os.setpriority(os.PRIO_PROCESS, {target.pid}, 19)",
                lambda: os.getpriority(os.PRIO_PROCESS, target.pid) == 19,
            )


# Each call's arguments are void, so that it does nothing if it is let through.
VOID = [-1] * 4
CALLS_REFUSED = {
    **dict.fromkeys("""
        socket bind connect socketcall io_uring_setup io_uring_enter io_uring_register add_key
        request_key keyctl ipc shmctl shmat msgsnd msgrcv msgctl semctl semop
        semtimedop semtimedop_time64 mq_open mq_unlink chmod fchmod fchmodat chown fchown lchown
        chown32 fchown32 lchown32 fchownat utime utimes futimesat utimensat utimensat_time64
        setxattr lsetxattr fsetxattr removexattr lremovexattr fremovexattr truncate truncate64
        openat2 prlimit64 setpriority sched_setparam sched_setscheduler sched_setaffinity
        sched_setattr ioprio_set
    """.split(), [VOID]),
    "shmget": [[-1, 0, 0]], "semget": [[-1, 0, 0]], "msgget": [[-1, 0]],
    "socketpair": [[socket.AF_INET, socket.SOCK_STREAM], [socket.AF_UNIX, socket.SOCK_DGRAM],
                   [socket.AF_UNIX, socket.SOCK_RAW | os.O_CLOEXEC]],
    "ioctl": [[-1, 0x40086602], [-1, 0x401C5820]],
    "open": [[0, os.O_TRUNC], [0, 3]],
    "openat": [[-1, 0, os.O_TRUNC], [-1, 0, 3]],
}
CALLS_PERMITTED = {
    "socketpair": [[socket.AF_UNIX, socket.SOCK_STREAM]], "prlimit64": [[0, -1]],
    "setpriority": [[0, 0, 19]], "ioctl": [[-1, 0x5401]], "ftruncate": [VOID],
    "openat": [[-1, 0, os.O_TRUNC | os.O_WRONLY], [-1, 0, os.O_RDONLY]],
}


@for_each_row({"the system's own": ([],), "i386": (["-m32"],)})
def calls_under_the_filter(test, flags):
    """The numbers come from the system's headers, and not from the filter's table."""
    need_filter()
    compiler = os.environ.get("GCC_32", "gcc")
    if flags:
        need_ci()
        if platform.machine() != "x86_64":
            test.skipTest("only x86-64 runs i386 programs")
    program = compile_source(source_file(MAKES_CALL), [compiler, *flags]).path
    macros = execute([compiler, *flags, "-E", "-dM", "-"], "#include <sys/syscall.h>").stdout
    numbers = dict(re.findall(r"#define __NR_(\w+) (\d+)", macros))
    test.assertIn("socket", numbers)
    calls = [([452, *VOID], REFUSED), ([463, *VOID], REFUSED), ([2**30 + 39], REFUSED)]  # and x32
    for table, expected in (CALLS_REFUSED, REFUSED), (CALLS_PERMITTED, PERMITTED):
        for name in table.keys() & numbers.keys():
            calls += [([numbers[name], *arguments], expected) for arguments in table[name]]
    filtered = Ruleset(Setup(has_filter=True))
    with Launchers() as launchers:
        for words, expected in calls:
            argv = [program, *(str(int(word)) for word in words)]
            request = Request(argv, GENEROUS, ruleset=filtered)
            try:
                run = launchers.serve(request)
            except CannotStart:
                test.skipTest("this kernel runs no i386 program")
            test.assertEqual(run.output.decode(), expected, words)


class Rules(ScratchTest):
    def setUp(self):
        super().setUp()
        need_landlock(1)
        self.write("1.in", "5")
        self.write("1.ans", "5")

    def request(self, script, *rules):
        system = [f"r{path}" for path in sandbox.SYSTEM_PATHS]
        ruleset = Ruleset(Setup(sandbox.landlock_abi()), [*rules, *system])
        return Request(["/bin/sh", "-c", script], GENEROUS, ruleset=ruleset)

    def test_their_files_stay_open_in_the_launcher_and_not_in_the_program(self):
        """The program tells its launcher's id and its own, and waits."""
        pipe, allowed = self.scratch / "pipe", self.write("allowed", "")
        os.mkfifo(pipe)
        script = f"echo $PPID $$ >'{pipe}'; read line <'{pipe}'"
        request = self.request(script, f"w{pipe}", f"r{allowed}")
        with ThreadPoolExecutor() as pool, Launchers() as launchers:
            pool.submit(launchers.serve, request)
            is_open = [
                allowed in [real(link) for link in Path("/proc", process, "fd").iterdir()]
                for process in pipe.read_text().split()
            ]
        self.assertEqual(is_open, [True, False])

    def test_a_file_that_is_saved_by_a_rename_between_runs_or_in_one(self):
        pipe, data = self.scratch / "pipe", self.write("data", "1")
        os.mkfifo(pipe)
        rules = f"r{data}", f"r{pipe}"
        with ThreadPoolExecutor() as pool, Launchers() as launchers:
            for text in "23":
                self.write("new", text).rename(data)
                run = launchers.serve(self.request(f"cat '{data}'; true", *rules))
                self.assertEqual(run.output.decode(), text)
            waits = f"grep 4 '{data}' || {{ cat '{pipe}'; cat '{data}'; }}"
            running = pool.submit(launchers.serve, self.request(waits, *rules))
            with pipe.open("w"):
                self.write("new", "4").rename(data)
            self.assertEqual((running.result().code, running.result().output), (0, b"4\n"))

    def test_root_keeps_only_its_right_to_override_permissions(self):
        request = self.request("grep CapPrm /proc/self/status")
        with Launchers() as launchers:
            held = int(launchers.serve(request).output.split()[1], 16)
        self.assertEqual(held, 2 if os.geteuid() == 0 else 0)

    def test_a_teachers_program_is_no_interpreter_for_a_student(self):
        with tempfile.TemporaryDirectory() as folder:  # a #! line can hold no space
            model = shutil.copy(build_tool(source_file(PRINTS_5)), Path(folder, "model"))
            self.write("a.sh", f"#!{model}\n").chmod(0o755)
            self.assert_says(judge("test", "a.sh", "1.in", cwd=self.scratch), 0)
            done = judge("test", "a.sh", "1.in", "--csv", cwd=self.scratch)
        self.assert_says(done, 2, '"FAIL","",""', "cannot run a.sh: Permission denied")

    @in_ci_alone
    @needs("strace")
    def test_a_file_system_on_which_no_rule_holds_gives_fail(self):
        self.write("a.c", f"{PRINTS_5}/* {self.scratch} */")
        self.write("a.py", "print(5)")
        for source in "a.c", "a.py", self.script("cat").name:
            for verb, *flags in ["test"], ["test", "--csv"], ["stress"]:
                done = self.with_injected("landlock_add_rule:retval=0", verb, source, *flags)
                self.assert_says(done, 2, "FAIL", "likely cause is the file system", "--no-sandbox")
                self.assertNotIn("CE", done.stdout)

    @in_ci_alone
    @needs("strace")
    def test_a_probe_that_is_killed_means_no_landlock(self):
        call = "landlock_create_ruleset:signal=SYS", "test", self.script("cat").name
        self.assert_says(self.with_injected(*call), 0, "1 passed")
        self.assert_says(self.with_injected(*call, "--csv"), 2, "this system has no Landlock")

    @in_ci_alone
    @needs("strace")
    def test_a_vfork_adds_no_memory_where_kcmp_is_forbidden(self):
        call = "test", source_file(VFORKS), "--memory-limit", 32, "--time-limit", 9
        self.assert_says(self.with_injected("kcmp:error=EPERM", *call), 0, "1 passed")

    def with_injected(self, fault, *arguments):
        strace = ["strace", "-f", "-o", os.devnull, "-e", f"inject={fault}"]
        command = judge_command(*arguments, "1.in", "--no-sanitize")
        return execute([*strace, *command], cwd=self.scratch)

    @in_ci_alone
    def test_a_signal_to_the_harness_leaves_no_compiler(self):
        """The compiler waits on a pipe, in the plain build and in one in the background."""
        self.write("a.c", '#include "x.h"\n')
        os.mkfifo(self.scratch / "x.h")
        for number in signal.SIGTERM, signal.SIGKILL:
            with tempfile.TemporaryDirectory() as temporary, subprocess.Popen(
                judge_command("test", "a.c", "1.in"), cwd=self.scratch,
                env={**os.environ, "TMPDIR": temporary},
            ) as harness:
                self.assertTrue(wait_until(lambda: self.compilers() >= 2))
                harness.send_signal(number)
                harness.wait(sandbox.COMPILE_SECONDS / 2)
                self.assertTrue(wait_until(lambda: self.compilers() == 0, seconds=20))

    def compilers(self):
        count = 0
        for path in Path("/proc").glob("[0-9]*/cmdline"):
            with suppress(OSError):
                count += bytes(self.scratch / "a.c") in path.read_bytes()
        return count
