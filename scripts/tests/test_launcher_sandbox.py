"""A solution reaches no socket or process outside the sandbox. Each target is the test's own."""
import socket
import subprocess
import tempfile

from support import ScratchTest, judge, need_landlock, quick_python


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
        need_landlock(4)
        self.assert_cannot_connect(socket.AF_INET, ("127.0.0.1", 0))

    def test_an_abstract_unix_socket(self):
        need_landlock(6)
        self.assert_cannot_connect(socket.AF_UNIX, "")  # Linux chooses a free name

    def test_a_unix_socket_with_a_path(self):
        need_landlock(9)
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
