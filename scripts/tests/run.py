"""`make test`: runs the tests on every core. With PROBLEM arguments, only those problems' tests."""
import atexit
import multiprocessing
import signal
import sys
import unittest
from collections import Counter, defaultdict
from pathlib import Path
from random import Random

sys.path.insert(0, str(Path(__file__).parent))  # python3 -I and -P leave it out

from support import bare_python, classes_in  # first, since it puts the harness on the path
from every_problem import classes_for

from harness.base.parallel import cores, in_order
from harness.base.terminal import Progress, table
from harness.base.verdict import JudgeError
from harness.build import build_tool, cache
from harness.cli import explain
from harness.commands.build import publish
from harness.launcher.launchers import launcher_program
from harness.problem import find_problems

OUTCOMES = ["passed", "failed", "skipped"]
TESTS = []  # of (group, test); the workers inherit it


def tests_in(group, classes):
    load = unittest.defaultTestLoader.loadTestsFromTestCase
    return [(group, test) for test_class in classes for test in load(test_class)]


def tests_of_problem(problem):
    own_files = sorted(problem.folder.glob("tests/test_*.py"))
    return tests_in(problem.label, sum(map(classes_in, own_files), classes_for(problem)))


def tests_of_tools():
    """test_build.py and test_build_languages.py share the row of their package."""
    paths = sorted(Path(__file__).parent.glob("test_*.py"))
    return [test for path in paths for test in tests_in(path.stem.split("_")[1], classes_in(path))]


class Result(unittest.TestResult):
    def addError(self, test, error):
        """What a user can mend is told without a traceback through the harness."""
        super().addError(test, error)
        self.errors[-1] = test, explain(error[1])

    def addFailure(self, test, error):
        super().addFailure(test, error)
        frame = error[2]
        while frame.tb_next and not frame.tb_frame.f_code.co_name.startswith("test_"):
            frame = frame.tb_next
        place = f"{Path(frame.tb_frame.f_code.co_filename).name}:{frame.tb_lineno}"
        self.failures[-1] = test, f"{place}: {error[1]}"


def build_shared(problems):
    """Once, and not in every worker that needs it."""
    bare_python()
    list(in_order(publish, problems))
    brutes = [problem.folder / "brute.c" for problem in problems]
    brutes = [path for path in brutes if path.exists()]
    list(in_order(build_tool, brutes))
    launcher_program()


def run_one(index):
    result = Result()
    unittest.TestSuite([TESTS[index][1]]).run(result)  # a suite calls setUpClass and setUpModule
    faults = [text for _, text in result.errors + result.failures]
    faults += ["it passed, and was expected to fail"] * len(result.unexpectedSuccesses)
    if faults:
        return index, "failed", "\n".join(faults)
    return (index, "skipped", result.skipped[0][1]) if result.skipped else (index, "passed", "")


def print_table(heading, results):
    counts = defaultdict(Counter)
    for index, outcome, detail in sorted(results):
        group, test = TESTS[index]
        counts[group][outcome] += 1
        if outcome == "failed":
            print(f"FAILED {group}, {'.'.join(test.id().split('.')[-2:])}\n{detail.rstrip()}\n")
    columns = OUTCOMES if any(count["skipped"] for count in counts.values()) else OUTCOMES[:2]
    rows = [[group, *(str(count[each]) for each in columns)] for group, count in counts.items()]
    print(table([[heading, *columns], *rows]), flush=True)


def run_all(parts):
    """Each part's table is printed as soon as its tests end, while the next part's go on."""
    # A handler, unlike SIG_IGN, is not handed down to the programs that the tests start.
    ignore_ctrl_c = signal.signal, (signal.SIGINT, lambda *_: None)
    all_results, workers = [], cores() + 2  # some tests mostly wait
    with multiprocessing.get_context("fork").Pool(workers, *ignore_ctrl_c) as pool:
        queued = {name: pool.imap_unordered(run_one, part) for name, part in parts.items() if part}
        for name, arriving in queued.items():
            results = []
            with Progress() as progress:
                for result in arriving:
                    results.append(result)
                    progress.show(f"{name}: {len(results)} of {len(parts[name])} tests")
            print_table(name, results)
            all_results += results
    return all_results


def main(queries):
    try:
        problems = find_problems(queries)
    except JudgeError as error:
        print(explain(error), file=sys.stderr)
        return 2
    try:
        build_shared(problems)
        TESTS.extend(test for problem in problems for test in tests_of_problem(problem))
        first_tool = len(TESTS)
        TESTS.extend([] if queries else tests_of_tools())
    except Exception as error:
        print(f"FAILED before any test: {explain(error)}\n0 passed, 1 failed")
        return 1
    atexit.register(cache.prune)  # the commands that the tests run leave that to the last one out
    tools = list(range(first_tool, len(TESTS)))
    Random(0).shuffle(tools)  # neighbours in a transcript would wait for each other's directory
    results = run_all({"problems": range(first_tool), "tools": tools})
    for reason in sorted({detail for _, outcome, detail in results if outcome == "skipped"}):
        print(f"skipped: {reason}")
    total = Counter(outcome for _, outcome, _ in results)
    print(f"{total['passed']} passed, {total['failed']} failed")
    return 1 if total["failed"] else 0


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(128 + signal.SIGINT)
