"""What the tests share. Importing it puts the harness on the path."""
import hashlib
import importlib.util
import json
import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
import threading
import time
import unittest
from contextlib import suppress
from functools import cache
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
sys.path.insert(0, str(ROOT / "scripts"))

from harness import build, problem  # noqa: E402
from harness.base import ownership, paths  # noqa: E402
from harness.launcher import sandbox  # noqa: E402

ownership.make_marked_directory(paths.BUILD / "tests")

TEMPLATE = problem.Problem(paths.JUDGE / "template")
SANITIZERS = ["-g1", "-O0", "-fsanitize=address,undefined", "-fno-sanitize-recover=all"]
# A solution may end without freeing, and looking for leaks would triple the time of each run.
os.environ.setdefault("ASAN_OPTIONS", "detect_leaks=0")
# The tests start the harness hundreds of times, and it should not be compiled anew for each.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
# The project's house rules bind these folders, and none that a user adds.
OUR_NAMES = """poi-sze-job-scheduling spoj-johnson1 spoj-johnson2 spoj-league spoj-oto spoj-tardy
    ukiepc-2017-hiker-safety uva-234-switching-channels uvalive-4528-schedule-pairs""".split()
ALL_OUR_FOLDERS = [paths.PROBLEMS / name for name in OUR_NAMES]
OUR_FOLDERS = [folder for folder in ALL_OUR_FOLDERS if folder.exists()]
PARTIAL_BYTECODE = shutil.ignore_patterns("*.pyc.*")  # another process is still writing it
FEW_FRESH_CASES = "harness.shrink.generator", "FRESH_TRIES", 2  # for judge_with
PATIENCE = 300  # seconds; only so that a hang ends
IS_CI = os.environ.get("CI") == "true"
SLOW_TESTS = "the slowest tests, most of them of C++, Java and build variants, run with CI=true"
READ_AT_START = re.compile("SCHEDJUDGE_BUILD|CI$|TZ$|LANG|LC_|PYTHON")  # names of variables


def execute(command, stdin=b"", **options):
    """Runs a program to its end. Its stdout and stderr come back as text."""
    done = subprocess.run(
        [str(word) for word in command], input=stdin.encode() if isinstance(stdin, str) else stdin,
        capture_output=True, timeout=PATIENCE, **options,
    )
    done.stdout = done.stdout.decode(errors="surrogateescape")
    done.stderr = done.stderr.decode(errors="surrogateescape")
    return done


def wait_until(condition, seconds=PATIENCE / 5):
    deadline = time.monotonic() + seconds
    while not condition() and time.monotonic() < deadline:
        time.sleep(0.01)
    return condition()


def judge_command(*arguments):
    return [sys.executable, "-S", str(ROOT / "scripts" / "judge"), *map(str, arguments)]


@cache
def bare_python():
    """This Python in an empty venv. The harness runs solutions with the Python that runs it, and a
    machine's site-packages may take three times as long to load as all the rest of a run."""
    own = Path(sys.executable).resolve()
    venv = paths.BUILD / "tests" / f"venv-{hashlib.sha256(bytes(own)).hexdigest()[:8]}"
    if not (venv / "pyvenv.cfg").exists():  # a sandbox's rule would stay with the old file
        paths.write_atomically(venv / "pyvenv.cfg", b"home = %s\n" % bytes(own.parent))
    (venv / "bin").mkdir(exist_ok=True)
    with suppress(FileExistsError):
        (venv / "bin" / "python3").symlink_to(own)
    return str(venv / "bin" / "python3")


@cache
def _forking(caller, settings):
    """One for each process and thread that asks, and for each value of what is READ_AT_START."""
    environment = {**os.environ, **dict(settings)}
    return subprocess.Popen(
        [bare_python(), "-S", Path(__file__).with_name("forking.py")], env=environment,
        stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True,
    )


def judge(*arguments, stdin=b"", cwd=ROOT, constants=(), merges_streams=False, **variables):
    """The command, as forking.py runs it. Each of the `constants` is a module, a name, a value."""
    environment = {**os.environ, **variables}
    settings = tuple(item for item in environment.items() if READ_AT_START.match(item[0]))
    forking = _forking((os.getpid(), threading.get_ident()), settings)
    with tempfile.TemporaryDirectory() as folder:
        streams = [Path(folder, name) for name in ("stdin", "stdout", "stderr")]
        if merges_streams:
            streams[2] = streams[1]
        streams[0].write_bytes(stdin.encode() if isinstance(stdin, str) else stdin)
        request = dict(
            arguments=list(map(str, arguments)), cwd=cwd, environment=environment, streams=streams,
            patience=PATIENCE, constants=constants,
        )
        print(json.dumps(request, default=str), file=forking.stdin, flush=True)
        status = int(forking.stdout.readline())
        said = [path.read_bytes().decode(errors="surrogateescape") for path in streams[1:]]
    if status == 99:  # forking.py's SET_UP_FAILED
        raise RuntimeError(f"forking.py could not run the command: {said[1]}")
    return subprocess.CompletedProcess(arguments, status, *said)


@cache
def commands():
    """Returns a directory for the PATH, where `judge` is forking.py."""
    command = shlex.join([bare_python(), "-S", str(Path(__file__).with_name("forking.py"))])
    directory = paths.BUILD / "tests" / hashlib.sha256(command.encode()).hexdigest()[:16]
    paths.write_atomically(directory / "judge", f'#!/bin/sh\nexec {command} "$@"\n'.encode(), True)
    return directory


def judge_with(module, constant, value, *arguments, **options):
    """Runs the command with a smaller budget than users get, so that a test need not sit it out."""
    assert value < getattr(importlib.import_module(module), constant), f"{constant} is not lowered"
    return judge(*arguments, constants=[(module, constant, value)], **options)


def quick_python(code):
    """With a #! line that skips site-packages, which may take longer than the program."""
    return f"#!{sys.executable} -S\n{code}"


def ours(word, code=""):
    """A PROBLEM argument for one of our folders, whatever a user has added or taken away."""
    for folder in OUR_FOLDERS:
        if word in folder.name:
            return f"{folder.name}:{code}" if code else folder.name
    raise unittest.SkipTest(f"the problem {word} has been removed")


def need_short_name(name):
    """Skips a test unless the last word of our folder's name, such as tardy, means that folder."""
    word = ours(name).rpartition("-")[2]
    for folder in set(problem.names.all_folders()) - set(OUR_FOLDERS):
        if word in folder.name.lower():
            raise unittest.SkipTest(f"{word} could also mean {folder.name}")


def classes_in(path):
    spec = importlib.util.spec_from_file_location(f"{path.parents[1].name}/{path.stem}", path)
    module = sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return [
        value for value in vars(module).values()
        if isinstance(value, type) and issubclass(value, unittest.TestCase)
    ]


def for_each_row(table):
    """Turns a check into a class of tests, with one for each row of the table, by its name."""
    def test_of(check, row):
        return lambda self: check(self, *row)

    def as_class(check):
        tests = {f"test_{name}": test_of(check, row) for name, row in table.items()}
        return type(check.__name__, (ScratchTest,), {**tests, "__module__": check.__module__})

    return as_class


def needs(*tools):
    """Skips a test by the missing tool's name. With CI=true it runs, and so fails."""
    missing = [tool for tool in tools if not shutil.which(tool)]
    return unittest.skipIf(missing and not IS_CI, f"{', '.join(missing)} is not installed")


def need_program(name):
    if not (IS_CI or shutil.which(name)):
        raise unittest.SkipTest(f"{name} is not installed")


def need_ci():
    if not IS_CI:
        raise unittest.SkipTest(SLOW_TESTS)


def in_ci_alone(test):
    """For a slow test of a part that the nine solutions do not need."""
    return unittest.skipUnless(IS_CI, SLOW_TESTS)(test)


def need_gnu_cpp():
    """On a Mac, g++ is a name for clang."""
    need_program("g++")
    if "Free Software Foundation" not in execute(["g++", "--version"]).stdout:
        raise unittest.SkipTest("g++ is not GNU's")


def source_file(code, suffix=".c"):
    """At a path that depends on the code alone, so that later runs find it compiled."""
    path = paths.BUILD / "tests" / (hashlib.sha256(code.encode()).hexdigest()[:16] + suffix)
    if not path.exists():  # saving it again would make a build under way start over
        paths.write_atomically(path, code.encode())
    return path


def gcc_with_quirk(quirk):
    """Variables for a gcc that first runs this shell code, for a solution alone. All quirks share
    one compiler, and so one launcher and one checker."""
    compiler = paths.BUILD / "tests" / "gcc-with-quirk"
    if not compiler.exists():
        code = b'#!/bin/sh\ncase "$*" in *-DQUIRK*) eval "$QUIRK"; esac\nexec gcc "$@"\n'
        paths.write_atomically(compiler, code, executable=True)
    mark = hashlib.sha256(quirk.encode()).hexdigest()[:8]
    return dict(CC=shlex.quote(str(compiler)), CFLAGS=f"-DQUIRK_{mark}", QUIRK=quirk)


@cache
def sanitizers_work():
    try:
        probe = source_file("int main(void) { return 0; }\n")
        program = build.c.compile_source(probe, [*build.c.C.compiler(), *SANITIZERS]).path
    except build.CompileError:
        return False
    return execute([program]).returncode == 0


def need_sanitizers():
    if not sanitizers_work():
        raise unittest.SkipTest("this compiler has no working ASan and UBSan")


def need_landlock(abi):
    if sandbox.landlock_abi() < abi:
        raise unittest.SkipTest(f"the kernel lacks Landlock's ABI {abi}")


def need_linux():
    if sys.platform != "linux":
        raise unittest.SkipTest("only Linux lists a process's children")


def need_filled_variables():
    """Skips a test if the compiler cannot fill uninitialized variables, unless CI is true."""
    has_flag = build.compiler_accepts(build.c.C, ["-ftrivial-auto-var-init=pattern"])
    if not (has_flag or IS_CI):
        raise unittest.SkipTest("this compiler cannot fill uninitialized variables")


def sanitized(source, dialect=""):
    need_sanitizers()
    command = [*build.c.C.compiler(), *SANITIZERS, *dialect.split(), f"-I{paths.JUDGE}"]
    return build.c.compile_source(source, command).path


class ScratchTest(unittest.TestCase):
    """Has a folder of its own, whose name is awkward on purpose."""

    maxDiff = 2000

    def setUp(self):
        folder = tempfile.TemporaryDirectory(prefix="schedjudge thư mục ")
        self.addCleanup(folder.cleanup)
        self.scratch = Path(folder.name).resolve()

    def write(self, name, content):
        path = self.scratch / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def script(self, body, name="solve"):
        path = self.write(name, f"#!/bin/sh\n{body}\n")
        path.chmod(0o755)
        return path

    def template_copy(self, name="mine"):
        """Behind a link in the scratch folder. Its true path is the same for all the tests of one
        process, so that its programs are compiled only once."""
        home = paths.BUILD / "tests" / f"thư mục {os.getpid()}"
        self.addCleanup(shutil.rmtree, home, ignore_errors=True)
        (self.scratch / name).symlink_to(shutil.copytree(TEMPLATE.folder, home / name))
        return home / name

    def assert_says(self, done, status, *words):
        said = done.stdout + done.stderr
        self.assertEqual(done.returncode, status, said)
        for word in words:
            self.assertIn(word, said)

    def assert_one_line_error(self, done, *words):
        self.assertEqual(done.returncode, 2, done.stdout + done.stderr)
        self.assertEqual(len(done.stderr.splitlines()), 1, done.stderr)
        for word in words:
            self.assertIn(word, done.stderr)
