"""Runs scripts/judge for the tests, each time in a fork of this process.

Starting Python and importing the harness is most of a small command's time, and the tests give
hundreds of commands. This process does that once. It runs none itself, so each starts as fresh as
a new one would. A request is a line of JSON on stdin, and the answer is the exit status.

With arguments it is scripts/judge itself, but for the constants in the variable CONSTANTS.
"""
import ast
import atexit
import gc
import importlib
import json
import os
import pkgutil
import signal
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))

import harness.cli  # noqa: E402

SET_UP_FAILED = 99  # no command exits so, whereas Python's own 1 would read as WA
MODULES = {
    found.name: importlib.import_module(found.name)
    for found in pkgutil.walk_packages(harness.__path__, "harness.")
}


def set_constant(module_name, constant, value):
    """Without a module's name, it is set in every module that has it."""
    candidates = [MODULES[module_name]] if module_name else MODULES.values()
    modules = [module for module in candidates if hasattr(module, constant)]
    assert modules, f"the harness has no {constant}"
    for module in modules:
        is_a_path = isinstance(getattr(module, constant), Path)
        setattr(module, constant, Path(value) if is_a_path else value)


def set_constants(constants):
    """Tables are tested on any kernel, so only a test that chooses the ABI sees them refused."""
    for each in constants:
        set_constant(*each)
    if any(name == "JUDGES_FILE" for _, name, _ in constants):
        harness.problem.judges.all_judges.cache_clear()
    if not any(name == "NEWEST_ABI" for _, name, _ in constants):
        set_constant("", "require_landlock", lambda: None)


def set_up(cwd, environment, streams, patience, constants):
    for descriptor, path in enumerate(streams):
        with open(path, "ab" if descriptor else "rb") as file:
            os.dup2(file.fileno(), descriptor)
    os.chdir(cwd)
    os.environ.clear()
    os.environ.update(environment)
    signal.alarm(patience)
    set_constants(constants)


def run(arguments, **settings):
    status = SET_UP_FAILED
    # This comes last, and spares taking the interpreter apart, which is a third of a short run.
    atexit.register(lambda: (sys.stdout.flush(), os._exit(status)))
    set_up(**settings)
    try:
        status = harness.cli.main(arguments)
    except SystemExit as ending:  # as after --help
        status = ending.code
    sys.exit()


def warm_up():
    """Reads and compiles what nearly every command needs, so that the forks inherit it."""
    harness.cli._parse(["test"])
    harness.problem.names.names_a_problem("a.c")  # it parses every problem.ini
    harness.problem.judges.all_judges()
    harness.launcher.crash_report.crash_report_in(b"", Path("a.c"))
    for directory in os.get_exec_path():
        harness.build.readable.installation_around(Path(directory))


def serve():
    signal.signal(signal.SIGINT, lambda *_: os._exit(130))  # quietly, as the tests do
    warm_up()
    gc.freeze()  # or each fork would copy what the collector touches
    for request in sys.stdin:
        if os.fork() == 0:
            run(**json.loads(request))
        print(os.waitstatus_to_exitcode(os.wait()[1]), flush=True)


if __name__ == "__main__":
    if len(sys.argv) > 1:
        set_constants([("", *item) for item in ast.literal_eval(os.environ["CONSTANTS"]).items()])
        sys.exit(harness.cli.main(sys.argv[1:]))
    serve()
