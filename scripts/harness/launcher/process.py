"""Talks to one process of judge/launcher.c, and keeps its scratch space."""
from __future__ import annotations

import errno
import os
import shutil
import subprocess
import tempfile
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from enum import Enum
from pathlib import Path
from typing import NamedTuple

from ..base.limits import Limits
from ..base.paths import display_path
from ..base.verdict import JudgeError
from .scratch import ReusedFile, ScratchFolders, remove_tree
from .variables import variables_for

FILTERED = "filtered"  # the launcher's argument
MOST_ATTEMPTS = 5  # at a run whose files are saved anew under it
START_FAILURES = {
    errno.ENOEXEC: "it is in no language that we build, has no #! line, and is no program for this"
                   " system",
    errno.ENOENT: "the loader or interpreter that it names is not on this system",
}


class Limit(Enum):
    """The limit that a run exceeded, by the launcher's word for it."""

    NONE = "ended"
    PROCESSES = "processes"
    CPU = "cpu"
    WALL = "wall"
    MEMORY = "memory"
    OUTPUT = "output"


@dataclass(frozen=True)
class Run:
    limit: Limit
    code: int  # the exit status, or minus the signal
    seconds: float
    wall_seconds: float
    kib: int
    stderr: bytes  # its last 64 KB, or all of a compiler's
    output: bytes
    written: Mapping[str, bytes]  # the first few other files that it left in its folder
    lacks_output_file: bool = False


class Setup(NamedTuple):
    """What a launcher is started with, and so what all of its programs share."""

    abi: int = 0  # of Landlock; with 0 they are not confined
    has_filter: bool = False
    is_for_table: bool = False  # so they see few variables, and not the paths of their inputs
    is_for_compilers: bool = False


class Ruleset(NamedTuple):
    """What the sandbox allows a run besides its streams and its folder. See judge/sandbox.h."""

    setup: Setup = Setup()
    rules: Sequence[str] = ()


@dataclass(frozen=True)
class Request:
    command: Sequence[Path | str | bytes]
    limits: Limits
    stdin: bytes | Path = b""
    files: Mapping[str, bytes] = field(default_factory=dict)  # that its scratch folder holds
    output_file: str = ""  # there, in place of stdout
    ruleset: Ruleset = Ruleset()
    directory: Path | None = None  # to start in, in place of the scratch folder


class _Reply(NamedTuple):
    outcome: str
    code: int
    cpu_us: int
    wall_us: int
    kib: int
    is_stale: bool
    stderr: bytes


class CannotStart(JudgeError):
    """The system will not run the program."""


class SandboxFailure(JudgeError):
    """The sandbox does not work here, which is no fault of the program's."""

    def __init__(self, path: str) -> None:
        super().__init__(
            f"the sandbox refuses {display_path(Path(path))}, though its rules allow that. The"
            " likely cause is the file system, as with Docker Desktop's bind mounts or eCryptfs."
            " Work on another one or, if you trust the program, add --no-sandbox"
        )


def explain_start_failure(program: Path, number: int) -> str:
    cause = os.strerror(number)
    if program.exists():
        cause = START_FAILURES.get(number, cause)
    return f"cannot run {display_path(program)}: {cause}"


class Launcher:
    """Paths are plain strings here, since this is the inner loop of `stress`."""

    def __init__(self, program: Path, setup: Setup) -> None:
        self.setup = setup
        self.awaits_reply = False  # as after Ctrl-C, so that it can serve no other request
        self._top = os.path.abspath(tempfile.mkdtemp(prefix="schedjudge-"))
        self._files: dict[str, ReusedFile] = {}
        self._folders = ScratchFolders(f"{self._top}/scratch")
        self._are_folders_empty = True
        self._last_confined: tuple[Ruleset, str] | None = None
        self._rules: list[str] = []
        argv = [str(program)]
        if setup.has_filter:
            argv.append(FILTERED)
        # In a session of its own it has no terminal, and Ctrl-C cannot end it before it cleans up.
        self._process = subprocess.Popen(
            argv, stdin=subprocess.PIPE, stdout=subprocess.PIPE, start_new_session=True,
            env=self._variables(),
        )
        assert self._process.stdin
        assert self._process.stdout
        self._requests, self._replies = self._process.stdin, self._process.stdout

    def _variables(self) -> dict[str, str]:
        variables = variables_for(self.setup.is_for_table)
        if self.setup.abi:
            variables.update(TMPDIR=self._folders.work, XDG_CACHE_HOME=self._folders.cache)
        if self.setup.is_for_compilers:
            variables.update(LANGUAGE="en")
            if self.setup.abi:  # ccache could not write to its own directory
                variables.update(CCACHE_DISABLE="1")
        return variables

    def _file(self, name: str) -> ReusedFile:
        if name not in self._files:
            self._files[name] = ReusedFile(f"{self._top}/{name}")
        return self._files[name]

    def run(self, request: Request) -> Run:
        for _ in range(MOST_ATTEMPTS):
            reply = self._launch(request)
            if not reply.is_stale:
                break
        if reply.outcome == "refused":
            self._last_confined = None  # only new rules are checked
            raise SandboxFailure(self._rules[reply.code][1:])
        if reply.outcome == "unstarted":
            raise CannotStart(explain_start_failure(Path(str(request.command[0])), reply.code))
        return self._run_from(reply, request)

    def _launch(self, request: Request) -> _Reply:
        if not self._are_folders_empty:
            self._folders.renew()
            self._last_confined = None
        self._are_folders_empty = False
        for name, data in request.files.items():
            Path(self._folders.work, name).write_bytes(data)
        argv = [
            self._file(f"argument{place}").holding(word) if isinstance(word, bytes) else word
            for place, word in enumerate(request.command)
        ]
        limits, stdin, errors = request.limits, self._stdin_path(request.stdin), ""
        if self.setup.is_for_compilers:  # whose first words matter most
            errors = self._file("stderr").path
        rules = self._new_rules(request.ruleset, stdin)
        keeps_ruleset = not self.setup.is_for_compilers  # whose folder is about to be renamed
        reply = self._ask([
            round(limits.seconds * 1e6), round(limits.wall_seconds * 1e6), limits.memory_kib,
            limits.stack_kib or limits.memory_kib, limits.output_kib * 1024, limits.processes,
            request.directory or self._folders.work, stdin, self._file("stdout").path, errors,
            self.setup.abi, int(keeps_ruleset), len(rules), len(argv), *rules, *argv,
        ])
        self._are_folders_empty = self._folders.are_empty()
        return reply

    def _stdin_path(self, stdin: bytes | Path) -> str:
        if isinstance(stdin, bytes):
            return self._file("stdin").holding(stdin)
        if self.setup.is_for_table:  # the test's path would lead to its answer's size
            return self._file("stdin").holding(stdin.read_bytes())
        return os.path.realpath(stdin)

    def _new_rules(self, ruleset: Ruleset, stdin: str) -> Sequence[str]:
        """Returns the rules to send. There are none if the launcher can use its last ones, which
        spares a small program a fifth of its run."""
        if not self.setup.abi:
            return ()
        if self._last_confined == (ruleset, stdin) and not self.setup.is_for_compilers:
            return ()
        self._last_confined = ruleset, stdin
        self._rules = [  # the streams too, so that it can open /dev/stdin and /dev/stdout
            f"w{self._folders.work}", f"w{self._folders.cache}", f"c{self._folders.work}",
            f"r{stdin}", f"w{self._file('stdout').path}", *ruleset.rules,
        ]
        return self._rules

    def _ask(self, fields: Sequence[object]) -> _Reply:
        self.awaits_reply = True
        with suppress(BrokenPipeError):
            self._requests.write(os.fsencode("".join(f"{each}\0" for each in fields)))
            self._requests.flush()
        words = self._replies.readline().decode().split()
        if not words:
            raise JudgeError("the launcher stopped")
        code, cpu_us, wall_us, kib, is_stale, stderr_size = map(int, words[1:])
        stderr = self._replies.read(stderr_size)
        self.awaits_reply = False
        return _Reply(words[0], code, cpu_us, wall_us, kib, bool(is_stale), stderr)

    def _run_from(self, reply: _Reply, request: Request) -> Run:
        stdout_file, stderr, written = self._file("stdout"), reply.stderr, {}
        if request.output_file or stdout_file.path.startswith(self._top):
            self._raise_if_disk_is_full()
        if self.setup.is_for_compilers:
            stderr = self._file("stderr").read()
        elif not self._are_folders_empty:
            written = self._folders.read_all_but({*request.files, request.output_file})
        run = Run(
            Limit(reply.outcome), reply.code, reply.cpu_us / 1e6, reply.wall_us / 1e6, reply.kib,
            stderr, stdout_file.read(), written,
        )
        if not request.output_file:
            return run
        output = self._folders.read(request.output_file)
        if output is None:
            return replace(run, output=b"", lacks_output_file=True)
        if len(output) > request.limits.output_kib * 1024:
            return replace(run, output=output, limit=Limit.OUTPUT)
        return replace(run, output=output)

    def _raise_if_disk_is_full(self) -> None:
        """Keeps an output that may have been cut from being judged."""
        if shutil.disk_usage(self._top).free == 0:
            raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC), self._top)

    def stop(self) -> None:
        with suppress(BrokenPipeError):
            self._requests.close()
        self._process.wait()

    def remove(self) -> None:
        self._replies.close()
        for file in self._files.values():
            file.close()
        remove_tree(self._top)
