"""Reads, runs and rewrites transcripts: files, commands, all that they print, and exit statuses.

    === A wrong answer is shown     begins a scenario, which is one test in an empty directory
    needs: g++ sanitizers           skips it without these; see CONDITIONS
    set: RANDOM_CASES = 4           replaces that constant of the harness
    --- t/1.in                      a file, whose lines follow
    --- t/1.ans: 5                  a file of one line; a .sh file gets a #! line too
    $ judge test --source a.sh      a command; $QUEUE is the template's folder
    ...                             its stdout and stderr, as a terminal would show them
    [1]                             its exit status, unless that is 0

What stands before a file's first scenario begins each of them. Times and memory may differ from
those written, and [...] stands for words that are not ours, such as a compiler's. A busy machine
may add some tenths of a second to any run, so a run that must succeed needs a limit of 1 s.
With CI=true each call that a message suggests is run too, and must not be refused.

Run as a program, this rewrites the transcripts and the manuals' examples with what the commands
print now. Arguments choose the files.
"""
import ast
import fcntl
import os
import re
import shlex
import shutil
import subprocess
import sys
import unittest
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent))  # python3 -I and -P leave it out

import support
from support import PATIENCE, ROOT, TEMPLATE

from harness.base.parallel import in_order
from harness.base.paths import BUILD

TRANSCRIPTS = sorted(Path(__file__).parent.glob("transcripts/*.t"))
MANUALS = [ROOT / folder / "README.md" for folder in ("", "judge", "problems", "scripts")]
CONDITIONS = {  # any other need is a program's name
    "ci": support.need_ci, "gnu": support.need_gnu_cpp, "sanitizers": support.need_sanitizers,
    "filled-variables": support.need_filled_variables, "32-bits": support.need_ci,
    "linux": support.need_linux,
    **{f"landlock-{abi}": partial(support.need_landlock, abi) for abi in (1, 3, 6)},
}
# With these budgets no result depends on how busy the machine is.
PATIENT = dict.fromkeys([
    "BRIEF_SECONDS", "CASE_SECONDS", "RANDOM_SECONDS", "SANITIZER_SECONDS", "SHRINK_SECONDS",
    "VARIANT_SECONDS",
], PATIENCE // 3)
NOT_INHERITED = {"CFLAGS", "CXXFLAGS", "MAKEFLAGS", "MFLAGS", "MAKELEVEL", "COLUMNS"}
VARYING = [
    (r" *\d+\.\d{3} s +\d+\.\d MiB", " TIME MEMORY"),
    (r" +(?=(time|memory|-)(  |$))", " "),  # a table is as wide as its times and memory
    (r"\b(in|takes|took|with) [\d.]+ (s|MB)", r"\1 AMOUNT"),
    (": the program waits, or the machine is busy", ""),  # it rests on the processor time
    (r'"(seconds|kib)": [\d.e-]+', r'"\1": NUMBER'),
    (r"cache/[0-9a-f]{24}", "cache/HASH"),
]
WILDCARD = "[...]"
FOREIGN_LINES = r"(?:(?! *(?:hint|note|warning|reason): ).*\n)*?"
# A call that can be made in a fork, which is far quicker:
# cd DIRECTORY; NAME=value judge WORD... <FILE 2>&1 | FILTER
PLAIN_CALL = re.compile(
    r"(?:cd (?P<cwd>\S+); )?(?P<assignments>(?:\w+=\S* )*)(?:scripts/)?judge\b"
    r"(?P<arguments>[^|;&<>`(]*?)(?: <(?P<stdin>\S+))?(?: 2>(?P<stderr>&1|/dev/null))?"
    r"(?: (?P<rest>\| .*|>[^\s;]+))?"
)
SUGGESTED_CALL = re.compile(
    r"(?m)^ *(If [^:]*|To [^:]*|report|repeat|shrink): (?:'[^']*'|\S+) ((?:test|stress) .*)"
)


@dataclass
class Step:
    line: str  # a file's heading, a setting or a command
    start: int  # the index of the next line in its file
    body: list = field(default_factory=list)


@dataclass
class Scenario:
    path: Path
    name: str
    steps: list


def _steps_in(lines, first):
    steps = []
    for number, line in enumerate(lines, first + 1):
        if line.startswith(("$ ", "--- ", "needs: ", "set: ")):
            steps.append(Step(line, number))
        elif steps:
            steps[-1].body.append(line)
    for step in steps:
        while step.body and not step.body[-1]:
            step.body.pop()
    return steps


def scenarios_in(path):
    lines = path.read_text("utf-8").split("\n")
    if path.suffix == ".md":
        return list(_examples_in(path, lines))
    starts = [number for number, line in enumerate(lines) if line.startswith("=== ")]
    shared = _steps_in(lines[:starts[0]], 0)
    return [
        Scenario(path, lines[start][4:], shared + _steps_in(lines[start:end], start))
        for start, end in zip(starts, [*starts[1:], len(lines)])
    ]


def _examples_in(manual, lines):
    """Yields a scenario for each console block. A comment just above it may say what it needs."""
    for start, line in enumerate(lines):
        if line.startswith("#"):
            heading = line.lstrip("# ")
        if line == "```console":
            steps = _steps_in(lines[start:lines.index("```", start)], start)
            needs = [Step(need, 0) for need in re.findall("<!-- (needs: .*) -->", lines[start - 1])]
            yield Scenario(manual, heading, needs + steps)


def _masked(text):
    for pattern, mask in VARYING:
        text = re.sub(pattern, mask, text, flags=re.M)
    return text


def _pattern_for(line):
    if line.strip() == WILDCARD:
        return FOREIGN_LINES
    return ".*".join(map(re.escape, _masked(line).split(WILDCARD))) + "\n"


def matches(expected, printed):
    text = "".join(f"{_masked(line)}\n" for line in printed)
    return bool(re.fullmatch("".join(map(_pattern_for, expected)), text))


def with_lines_kept(expected, printed):
    """Returns the printed lines, in the expected ones' words where they match, so that a diff shows
    only what has changed."""
    kept = [
        next((old for old in expected if old.strip() != WILDCARD and matches([old], [new])), new)
        for new in printed
    ]
    text = "".join(f"{line}\n" for line in kept)
    for before, line, after in zip(expected, expected[1:], expected[2:]):
        if line.strip() == WILDCARD:
            pattern = f"(?<={re.escape(before)}\n){FOREIGN_LINES}(?={re.escape(after)}\n)"
            text = re.sub(pattern, f"{line}\n", text, count=1)
    return text.split("\n")[:-1]


class ScenarioRunner:
    """Runs one scenario. Those of one file take turns in one directory, and so share builds."""

    def __init__(self, scenario):
        self.scenario = scenario
        self.is_manual = scenario.path.suffix == ".md"
        place = scenario.path.relative_to(ROOT)
        self.directory = BUILD / "tests" / "transcripts" / "-".join(place.parts[-2:])
        self.constants = dict(PATIENT)
        self.variables = {
            **dict.fromkeys(NOT_INHERITED, ""), "ROOT": str(ROOT), "QUEUE": str(TEMPLATE.folder),
            "PWD": str(self.directory), "PATH": f"{support.commands()}:{os.environ['PATH']}",
        }

    def run(self):
        """Returns each command's step, with the lines that it printed."""
        for step in self.scenario.steps:
            if step.line.startswith("needs: "):
                self._require(step.line.split()[1:])
        self.directory.parent.mkdir(exist_ok=True)
        with open(f"{self.directory}.lock", "w") as lock:
            fcntl.flock(lock, fcntl.LOCK_EX)
            self._prepare_directory()
            try:
                return list(self._take_steps())
            finally:
                shutil.rmtree(self.directory)

    def _require(self, needs):
        for need in needs:
            if need in CONDITIONS:
                CONDITIONS[need]()
            elif (ROOT / "problems" / need) in support.ALL_OUR_FOLDERS:
                support.need_short_name(need)
            else:
                support.need_program(need)
        if {"32-bits", "gnu"} & set(needs):
            self.variables["CC"] = os.environ.get("GCC_32", "gcc")
        if "gnu" in needs:
            self.variables["CXX"] = "g++"

    def _prepare_directory(self):
        shutil.rmtree(self.directory, ignore_errors=True)
        (self.directory / "build").mkdir(parents=True)
        (self.directory / "build" / "cache").symlink_to(BUILD / "cache")
        if self.is_manual:
            for name in "Makefile", "judge", "problems", "scripts":
                (self.directory / name).symlink_to(ROOT / name)

    def _take_steps(self):
        for step in self.scenario.steps:
            kind, _, rest = step.line.partition(" ")
            if kind == "set:":
                name, _, value = rest.partition(" = ")
                self.constants[name] = ast.literal_eval(value)
            elif kind == "---":
                name, _, line = rest.partition(": ")
                self._write(self.directory / name, [line] if line else step.body)
            elif kind == "$":
                yield step, self._printed_by(rest)

    def _write(self, path, lines):
        if path.suffix == ".sh":
            lines = ["#!/bin/sh", *lines]
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text("".join(f"{line}\n" for line in lines), "utf-8")
        if lines and lines[0].startswith("#!"):
            path.chmod(0o755)

    def _words(self, text):
        def expand(word):
            return re.sub(r"\$(ROOT|QUEUE|PWD|PATH)\b", lambda name: self.variables[name[1]], word)

        return [expand(word) for word in shlex.split(text)]

    def _arguments(self, text, cwd):
        """Only the shell knows what a pattern matches."""
        if "*" not in text:
            return self._words(text)
        return self._call_shell(f"printf '%s\\0' {text}", cwd=cwd).stdout.split("\0")[:-1]

    def _call_judge(self, cwd, assignments, arguments, stdin, stderr, rest):
        cwd = self.directory.joinpath(*self._words(cwd or ""))
        variables = {**self.variables, **dict(w.split("=", 1) for w in self._words(assignments))}
        constants = {**self.constants, "BUILD": self.directory / "build"}
        done = support.judge(
            *self._arguments(arguments, cwd), stdin=(cwd / stdin).read_bytes() if stdin else b"",
            cwd=cwd, constants=[("", *each) for each in constants.items()],
            merges_streams=stderr == "&1" or not (stderr or rest), **variables,
        )
        if not rest:
            return done
        filtered = self._call_shell(f"cat {rest}", done.stdout, cwd)
        if not stderr:
            filtered.stdout = done.stderr + filtered.stdout
        if rest.startswith(">"):
            filtered.returncode = done.returncode
        return filtered

    def _call_shell(self, command, stdin="", cwd=None):
        variables = {
            "SCHEDJUDGE_BUILD": str(self.directory / "build"), "CONSTANTS": repr(self.constants),
        }
        done = subprocess.run(
            ["sh", "-c", f"IFS=; {command}"],  # so a space in $QUEUE needs no quotes
            input=stdin.encode(errors="surrogateescape"),
            stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
            cwd=cwd or self.directory, env={**os.environ, **self.variables, **variables},
            timeout=PATIENCE,
        )
        done.stdout = done.stdout.decode(errors="surrogateescape")
        return done

    def _printed_by(self, command):
        if self.is_manual and " new " in command:  # it writes into problems/
            self._copy_project()
        call = PLAIN_CALL.fullmatch(command)
        if call and (self.directory / "scripts").is_symlink() == self.is_manual:
            done = self._call_judge(**call.groupdict())
        else:
            done = self._call_shell(command)
        text = self._with_short_paths(done.stdout)
        if support.IS_CI and call:
            text += "".join(self._refusals_of_suggested_calls(call, done.stdout))
        lines = [line.rstrip(" ") for line in text.removesuffix("\n").split("\n")] if text else []
        if text and not text.endswith("\n"):
            lines[-1] += " (no newline)"
        if done.returncode != 0 and not self.is_manual:
            lines.append(f"[{done.returncode}]")
        if lines and not lines[-1]:
            lines[-1] = "(empty line)"
        return [line for line in lines if not re.fullmatch(" +[~^]+", line)]  # newer Pythons' marks

    def _refusals_of_suggested_calls(self, call, printed):
        """Runs each call that a message gives, and yields a line for any that is refused.
        One that is to leave tests out must also get no word of them."""
        for label, arguments in SUGGESTED_CALL.findall(printed):
            if "TESTS" in arguments or "..." in arguments:  # for the user to fill in
                continue
            if arguments.startswith("stress"):
                arguments += " --shrink-seconds 0.01"
            done = self._call_judge(call["cwd"], call["assignments"], arguments, None, "&1", None)
            errors = re.findall(r"(?m)^judge: .*", done.stdout)
            if label != "To leave them out":
                errors = [error for error in errors if "not every test was judged" not in error]
            for error in errors:
                yield f"the suggested call is refused: {error}\n"

    def _copy_project(self):
        """Leaves the problems out, as a user who followed the example has its folder there."""
        for name in "judge", "scripts":
            (self.directory / name).unlink()
            shutil.copytree(ROOT / name, self.directory / name, ignore=support.PARTIAL_BYTECODE)
        (self.directory / "problems").unlink()
        (self.directory / "problems").mkdir()

    def _with_short_paths(self, text):
        """Makes the paths relative, without the quotes that only a space above them needs."""
        text = text.replace(support.bare_python(), "python3")
        for top, short in (self.directory, ""), (BUILD, "build/"), (ROOT, ""):
            quoted = rf"(?<!\S)'{re.escape(str(top))}/([^']*)'(?!\S)"
            text = re.sub(quoted, lambda path: shlex.quote(short + path[1]), text)
            text = text.replace(f"{top}/", short)
        return text.replace(sys.executable, "python3")


def _changes_in(scenario):
    try:
        results = ScenarioRunner(scenario).run()
    except unittest.SkipTest as reason:
        print(f"skipped {scenario.name}: {reason}")
        return []
    return [(step, printed) for step, printed in results if not matches(step.body, printed)]


def rewrite(path):
    changes = {
        step.start: (step, printed)
        for scenario in scenarios_in(path) for step, printed in _changes_in(scenario)
    }
    lines = path.read_text("utf-8").split("\n")
    for start, (step, printed) in sorted(changes.items(), reverse=True):
        lines[start:start + len(step.body)] = with_lines_kept(step.body, printed)
    if changes:
        path.write_text("\n".join(lines), "utf-8", "backslashreplace")
        print(f"rewrote {path.relative_to(ROOT)}")


if __name__ == "__main__":
    chosen = [Path(name).resolve() for name in sys.argv[1:]]
    list(in_order(rewrite, chosen or [*TRANSCRIPTS, *MANUALS]))
