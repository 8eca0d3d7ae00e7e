"""Runs scripts/judge for the tests, each time in a fork of this process.

Starting Python and importing the harness is most of a small command's time, and the tests give
hundreds of commands. This process does that once. It runs none itself, so each starts as fresh as
a new one would. A request is a line of JSON on stdin, and the answer is the exit status.
"""
import atexit
import gc
import importlib
import json
import os
import signal
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))

import harness.cli  # noqa: E402
import harness.commands.run  # noqa: E402
import harness.commands.stress  # noqa: E402
import harness.commands.test  # noqa: E402

SET_UP_FAILED = 99  # no command exits so, whereas Python's own 1 would read as WA


def set_up(cwd, environment, streams, patience, constants):
    for descriptor, path in enumerate(streams):
        with open(path, "wb" if descriptor else "rb") as file:
            os.dup2(file.fileno(), descriptor)
    os.chdir(cwd)
    os.environ.clear()
    os.environ.update(environment)
    signal.alarm(patience)
    for module, constant, value in constants:
        is_a_path = isinstance(getattr(importlib.import_module(module), constant), Path)
        setattr(sys.modules[module], constant, Path(value) if is_a_path else value)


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


if __name__ == "__main__":
    signal.signal(signal.SIGINT, lambda *_: os._exit(130))  # quietly, as the tests do
    gc.freeze()  # or each fork would copy what the collector touches
    for request in sys.stdin:
        if os.fork() == 0:
            run(**json.loads(request))
        print(os.waitstatus_to_exitcode(os.wait()[1]), flush=True)
