"""The base of every test that is about one problem, those in problems/<folder>/tests included."""
import sys
from functools import cache, cached_property
from itertools import permutations, product
from pathlib import Path

from support import OUR_FOLDERS, ScratchTest, execute

from harness.base.text import decode, excerpt
from harness.build import CompileError, build_main, build_tool
from harness.build.c import C, compile_source
from harness.build.compiler import STRICT
from harness.judging.referee import CHECKER_VERDICTS
from harness.problem import Problem
from harness.reader import Illegal, lines
from harness.suite.fixed import nearest_size, stored_cases


@cache
def problem_in(folder):
    return Problem(folder)


@cache
def main_of(problem):
    return build_main(problem).path


def why_c89(problem):
    """The reason that this main.c may use no newer C, or "" if it may."""
    judges = [judge for each in (problem, *problem.mirrors) for judge in each.submit_to]
    oldest = [judge.fact("name") for judge in judges if judge.fact("c") == "89"]
    if oldest:
        return f"the newest C on {oldest[0]}"
    return "as all of ours are" if problem.folder in OUR_FOLDERS else ""


def c89_error(problem, *flags):
    try:
        compile_source(problem.main_source, [*C.compiler(), "-std=c89", *STRICT, *flags])
    except CompileError as error:
        return error.first_error
    return ""


def saved_forms(text):
    """The same text, as editors, shells and web pages hand it over."""
    windows = text.replace("\n", "\r\n")
    return {
        "CRLF": windows.encode(),
        "CR": text.replace("\n", "\r").encode(),
        "UTF-8 with a BOM": text.encode("utf-8-sig"),
        "UTF-16LE with a BOM": ("\ufeff" + windows).encode("utf-16-le"),
        "UTF-16BE with a BOM": ("\ufeff" + windows).encode("utf-16-be"),
        "tabs": text.replace(" ", "\t").encode(),
        "no-break spaces": text.replace(" ", "\xa0").encode(),
        "no-break spaces in Latin-1": text.replace(" ", "\xa0").encode("latin-1"),
        "no-break spaces in UTF-16": text.replace(" ", "\xa0").encode("utf-16"),
        "blank lines": ("\n \n" + text.replace("\n", " \n\n")).encode(),
        "no final newline": text.rstrip().encode(),
        "Ctrl-Z": windows.encode() + b"\x1a",
        "Ctrl-Z straight after the text": text.rstrip().encode() + b"\x1a",
    }


class ProblemTest(ScratchTest):
    folder = None  # by default, the problem whose tests/ holds the subclass

    @cached_property
    def problem(self):
        own_file = Path(sys.modules[type(self).__module__].__file__)
        return problem_in(self.folder or own_file.parents[1])

    def built(self, name):
        """Returns the path of the program made from that C99 file of the folder."""
        return build_tool(self.problem.folder / name)

    def stored_cases(self):
        return list(stored_cases(self.problem))

    def run_main(self, text, program=None):
        return execute([program or main_of(self.problem)], text, cwd=self.scratch)

    def solve(self, text, program=None):
        done = self.run_main(text, program)
        if done.returncode != 0 or done.stderr:
            shown = excerpt(text if isinstance(text, str) else decode(text))
            self.fail(f"main.c exits with {done.returncode} on\n{shown}\n{done.stderr}")
        return done.stdout

    def assert_refused(self, text, *words, answered=""):
        self.assert_is_refusal(self.run_main(text), text, words, answered)

    def assert_is_refusal(self, done, text, words, answered):
        self.assertEqual((done.returncode, done.stdout), (1, answered), text[:300])
        self.assertRegex(done.stderr, r"\Abad input: expected [ -~]+\n\Z")
        for word in words:
            self.assertIn(word, done.stderr)

    def assert_illegal(self, text, message):
        with self.assertRaises(Illegal) as caught:
            self.problem.parse(text)
        self.assertIn(message, str(caught.exception))

    def check(self, text, output, checker=None):
        """Returns the checker's verdict and its one line."""
        checker = checker or self.built("checker.c")
        done = execute([checker, self.write("input", text), self.write("output", output)])
        self.assertIn(done.returncode, CHECKER_VERDICTS, done.stderr)
        self.assertRegex(done.stderr, r"\A[ -~]{1,250}\n\Z")
        return CHECKER_VERDICTS[done.returncode].value, done.stderr.strip()

    def assert_verdict(self, text, output, verdict, words=""):
        found, message = self.check(text, output)
        self.assertEqual(found, verdict, f"{message}\n{text[:300]}\n{output[:300]!r}")
        self.assertIn(words, message)

    def assert_solved(self, text):
        self.assert_verdict(text, self.solve(text), "AC")

    def generated(self, sizes, seeds):
        sizes = sorted({nearest_size(self.problem, size) for size in sizes})
        choices = product(sizes, self.problem.cases_module.GENERATORS, range(seeds))
        return (self.problem.generate(kind, size, seed) for size, kind, seed in choices)

    def tiny_inputs(self):
        return [*self.generated([2, 3], seeds=1), *list(self.generated([4], seeds=1))[::2]]

    def assert_accepts_exactly_the_best(self, outputs_and_costs):
        """The argument maps a parsed input to every well-formed output for it, with its cost."""
        rejected = 0
        for text in self.tiny_inputs():
            costs = dict(outputs_and_costs(self.problem.parse(text)))
            best = min(costs.values())
            for output, cost in costs.items():
                self.assert_verdict(text, output, "AC" if cost == best else "WA")
                rejected += cost != best
        self.assertGreater(rejected, 0)

    def assert_accepts_exactly_the_best_orders(self, cost_of, prints_cost=True):
        """For an input of rows, and an output that is an order of them."""

        def outputs_and_costs(rows):
            for order in permutations(range(len(rows))):
                cost = cost_of([rows[i] for i in order])
                numbers = [i + 1 for i in order]
                yield lines(cost, numbers) if prints_cost else lines(numbers), cost

        self.assert_accepts_exactly_the_best(outputs_and_costs)
