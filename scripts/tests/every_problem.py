"""The tests that every problem folder gets. They know of a problem only what its folder says."""
import re
import sys
from functools import cached_property, partial
from itertools import islice
from random import Random
from unittest import mock

from problem_test import ProblemTest, c89_error, main_of, saved_forms, why_c89
from support import OUR_FOLDERS, PATIENCE, execute, in_ci_alone, judge as run_judge, sanitized

from harness.base.limits import GENEROUS
from harness.base.paths import command_name, display_path
from harness.base.terminal import shell_line
from harness.base.text import decode, excerpt
from harness.base.verdict import Verdict
from harness.build import build_tool, main_dialect
from harness.build.c import C
from harness.build.compiler import STRICT_C99
from harness.diagnosis.search import Cases as CasesToJudge, judge_cases
from harness.commands.show import make_picture
from harness.commands.show.draw_svg import draw_svg
from harness.commands.show.draw_text import draw_text
from harness.diagnosis.passed import PassedCases
from harness.judging.folder_referee import FolderReferee
from harness.judging.evaluation import Evaluation
from harness.launcher.launchers import Launchers
from harness.reader import Illegal, Reader
from harness.shrink.folder import FolderShrinker
from harness.submission import Submission
from harness.suite.fixed import (
    Case, all_cases, generated_case, nearest_size, stored_cases, varied_kinds, wrong_solutions,
)
from harness.suite.random_cases import folder_case

BRUTE_SIZES = [1, 2, 3, 4, 5, 6, 7]
SHRINK_STEPS = 40
ROOMY = {"seconds": PATIENCE / 10}  # a busy machine must fail no test; speed is the benchmark's


def with_token(text, index, change):
    token = list(re.finditer(r"\S+", text))[index]
    return text[:token.start()] + change(token[0]) + text[token.end():]


def weight(text):
    """What shrinking lowers: the tokens, then the numbers in them."""
    return len(text.split()), sum(map(int, re.findall(r"\d+", text.replace(".", ""))))


class FolderTest(ProblemTest):
    @cached_property
    def sample(self):
        return next(stored_cases(self.problem))

    @cached_property
    def sample_answer(self):
        return self.solve(self.sample.text)

    @cached_property
    def largest(self):
        return next(self.generated([self.problem.cases_module.SIZES[-1]], seeds=1))

    def last_judged(self, problem, source, cases, limits):
        solution = Submission(source, limit_overrides=limits, static=not source).build(problem)
        with Launchers() as launchers:
            evaluation = Evaluation(FolderReferee(problem, launchers), solution, jobs=1)
            for _, result in evaluation.results(lambda case: case, cases):
                if result.verdict is not Verdict.AC:
                    break
        return result

    def assert_passes(self, problem, cases, source=None):
        last = self.last_judged(problem, source, cases, ROOMY)
        who = source.name if source else "main.c"
        self.assert_accepted(who, last.case, decode(last.output), last.verdict, last.message)

    def assert_accepted(self, who, case, output, verdict, message):
        if verdict is not Verdict.AC:
            self.fail(
                f"{who} gets {verdict.value} on {case.name}: {message}\n"
                f"input:\n{excerpt(case.text)}\noutput:\n{excerpt(output)}"
            )


class Solutions(FolderTest):
    def test_main_passes_every_case(self):
        self.assert_passes(self.problem, all_cases(self.problem))

    def test_main_is_clean_under_sanitizers(self):
        program = sanitized(self.problem.main_source, main_dialect(self.problem.main_source))
        texts = [case.text for case in stored_cases(self.problem)]
        texts += [*self.generated([1, 12], seeds=1), self.largest, self.problem.benchmark(1)]
        for text in dict.fromkeys(texts):
            if self.solve(text, program) != self.solve(text):
                self.fail(f"main.c prints something else under sanitizers on\n{excerpt(text)}")

    def test_stored_answers_are_right(self):
        with Launchers() as launchers:
            judge = FolderReferee(self.problem, launchers)
            for case in stored_cases(self.problem):
                if case.answer is not None:  # with no checker, brute.c is asked afresh
                    verdict = judge.check(Case(case.name, case.text), case.answer.encode())
                    self.assert_accepted("the .out file", case, case.answer, *verdict)

    def test_main_and_brute_force_agree(self):
        """A checker gives FAIL to what beats its optimum, so this tests the checker too."""
        brute = build_tool(self.problem.folder / "brute.c")
        with Launchers() as launchers:
            judge = FolderReferee(self.problem, launchers)
            for text in dict.fromkeys(self.generated(BRUTE_SIZES, seeds=1)):
                case = Case("a small case", text)
                outputs = {
                    launchers.run([program], GENEROUS, text.encode()).output: who
                    for who, program in [("brute.c", brute), ("main.c", main_of(self.problem))]
                }
                for output, who in outputs.items():
                    self.assert_accepted(who, case, decode(output), *judge.check(case, output))

    def test_wrong_solutions_earn_their_verdicts(self):
        for path, declared in wrong_solutions(self.problem).items():
            limits = {} if declared is Verdict.TLE else ROOMY
            last = self.last_judged(self.problem, path, all_cases(self.problem), limits)
            if last.verdict is not declared:
                self.fail(f"wrong/{path.name} gets {last.verdict.value}: {last.message}")

    def test_stress_catches_and_shrinks_wrong_solutions(self):
        for path, declared in wrong_solutions(self.problem).items():
            limits = {} if declared is Verdict.TLE else ROOMY
            solution = Submission(path, limit_overrides=limits, static=False).build(self.problem)
            loaders = [partial(folder_case, self.problem, 1, sys.maxsize, n) for n in range(5000)]
            with Launchers() as launchers:
                evaluation = Evaluation(FolderReferee(self.problem, launchers), solution, jobs=1)
                passed, cases = PassedCases(evaluation, 0), CasesToJudge(loaders)
                search = judge_cases(passed, cases, "", record=lambda result: None)
                failure = next(iter(search.failures), None)
                if failure is None or failure.verdict is not declared:
                    self.fail(f"stress does not give wrong/{path.name} its {declared.value}")
                self.assert_shrinks(evaluation.referee, solution, failure)

    def assert_shrinks(self, judge, solution, failure):
        """On a budget of steps and not of time, so that a slow machine changes nothing."""
        shape, steps = self.problem.cases_module, iter(range(SHRINK_STEPS))
        smaller = shape.smaller
        first_steps = islice(smaller(self.problem.parse(failure.case.text)), SHRINK_STEPS)
        can_shrink = any(
            judge.judge(solution, Case("step", shape.render(step))).verdict is failure.verdict
            for step in first_steps
        )
        with mock.patch.object(shape, "smaller", lambda x: (y for _, y in zip(steps, smaller(x)))):
            shrinker = FolderShrinker(Evaluation(judge, solution, jobs=1), failure, self.problem)
            shrinker.run(PATIENCE)
        smallest = shrinker.smallest
        self.assertEqual(weight(smallest.case.text) < weight(failure.case.text), can_shrink)
        self.assertEqual(judge.judge(solution, smallest.case).verdict, failure.verdict)


class C89(FolderTest):
    def test_main_is_c89(self):
        error = c89_error(self.problem)
        if error:
            self.fail(f"main.c must be C89, {why_c89(self.problem)}: {error}")


class Mirrors(FolderTest):
    def test_solutions_pass_their_stored_and_largest_cases(self):
        """The largest are slow to make, so two kinds stand for all."""
        for mirror in self.problem.mirrors:
            kinds = varied_kinds(mirror)
            small, largest = nearest_size(mirror, 9), mirror.cases_module.SIZES[-1]
            cases = [generated_case(mirror, kind, largest, 1) for kind in (kinds[0], kinds[-1])]
            all_kinds = mirror.cases_module.GENERATORS
            cases += [generated_case(mirror, kind, small, 1) for kind in all_kinds]
            for source in None, *self.problem.folder.glob("short.c"):
                self.assert_passes(mirror, [*stored_cases(mirror), *cases], source)


class Short(FolderTest):
    @property
    def source(self):
        return self.problem.folder / "short.c"

    def test_passes_the_stored_cases_and_every_generator(self):
        texts = [*self.generated([3, 12], seeds=1), self.largest, self.problem.benchmark(1)]
        cases = [Case("a generated case", text) for text in dict.fromkeys(texts)]
        self.assert_passes(self.problem, [*stored_cases(self.problem), *cases], self.source)

    def test_is_iso_c99(self):
        """Then it is C11 and C17 too, as its judges want."""
        flags = *STRICT_C99, "-pedantic-errors", "-fsyntax-only"
        done = execute([*C.compiler(), *flags, self.source])
        self.assertEqual(done.returncode, 0, done.stderr)

    @in_ci_alone
    def test_draws_no_warning_for_any_of_its_judges(self):
        for problem in self.problem, *self.problem.mirrors:
            samples = problem.folder / "samples"
            call = "test", problem.address, self.source, samples, "--time-limit", PATIENCE
            done = run_judge(*call)
            self.assertEqual(done.returncode, 0, done.stdout)
            self.assertNotIn("warning", done.stderr)


class Cases(FolderTest):
    def assert_legal(self, text, maker):
        try:
            parsed = self.problem.parse(text)
        except Illegal as illegal:
            self.fail(f"{maker} made an illegal input: {illegal}\n{excerpt(text)}")
        self.assertEqual(self.problem.cases_module.render(parsed), text, "render must undo parse")

    def test_generators_are_legal_and_repeatable(self):
        rng, sizes = Random(1), self.problem.cases_module.SIZES
        for kind in self.problem.generators:
            for seed in range(60 if kind in self.problem.cases_module.GENERATORS else 6):
                size = rng.choice(sizes[:8] if seed % 6 else sizes[:100])
                text = self.problem.generate(kind, size, seed)
                self.assert_legal(text, f"the generator {kind}")
                self.assertEqual(self.problem.generate(kind, size, seed), text, kind)

    def is_legal(self, text):
        try:
            self.problem.parse(text)
        except Illegal:
            return False
        return True

    def test_smaller_inputs_are_smaller(self):
        """The shrinker passes over an illegal step. Our own folders waste no time on any."""
        shape = self.problem.cases_module
        for text in dict.fromkeys(self.generated([1, 2, 3, 6, 12], seeds=1)):
            candidates = islice(shape.smaller(self.problem.parse(text)), 120)
            heaviest = weight(text)
            for candidate in dict.fromkeys(map(shape.render, candidates)):
                if self.problem.folder in OUR_FOLDERS or self.is_legal(candidate):
                    self.assert_legal(candidate, "smaller")
                    self.assertLess(weight(candidate), heaviest, f"\n{candidate}from\n{text}")

    def test_benchmark_input_is_legal(self):
        self.assert_legal(self.problem.benchmark(1), "benchmark")


class Pictures(FolderTest):
    def test_stay_small_at_any_size(self):
        for text in [*self.generated([1, 5], seeds=1), self.largest]:
            output = Reader(self.solve(text))
            picture = self.problem.cases_module.picture(self.problem.parse(text), output)
            self.assertLess(len(draw_text(picture, 80).splitlines()), 120)
            self.assertLess(len(draw_svg(picture, "title")), 300_000)


class SamplePicture(FolderTest):
    def test_is_current(self):
        picture, _ = make_picture(self.problem, self.sample, None)
        path = self.problem.folder / "sample.svg"
        if decode(path.read_bytes()) != draw_svg(picture, self.problem.title):
            words = [command_name(), "show", self.problem.address, "--svg", display_path(path)]
            self.fail(f"sample.svg is out of date; redraw it with\n{shell_line(words)}")


class Checker(FolderTest):
    def test_takes_files_as_people_save_them(self):
        inputs, outputs = saved_forms(self.sample.text), saved_forms(self.sample_answer)
        for form in inputs:
            self.assertEqual(self.check(inputs[form], outputs[form])[0], "AC", form)

    def test_rejects_a_spoilt_answer(self):
        right = self.sample_answer
        spoilers = [
            lambda _: "", lambda _: "nan", lambda token: token + "x", lambda token: token + "\0",
            lambda token: f"{token} {token}",
            lambda token: str(int(token) + 2**32) if token.isdigit() else "?",
            lambda token: str(int(token) + 2**64) if token.isdigit() else "?",
        ]
        for index in range(min(len(right.split()), 10)):
            for spoilt in map(partial(with_token, right, index), spoilers):
                self.assertIn(self.check(self.sample.text, spoilt)[0], ["WA", "PE"], spoilt)
        self.assertIn(self.check(self.sample.text, right + "0\n")[0], ["WA", "PE"])

    def test_survives_junk_under_sanitizers(self):
        checker = sanitized(self.problem.folder / "checker.c")
        junk = [b"", b"\xff\xfe", b"\x1b[2J", b"9" * 2**20, b"-" * 2**20, Random(1).randbytes(9999)]
        for output in junk:
            self.assertIn(self.check(self.sample.text, output, checker)[0], ["WA", "PE"])
        for text in "junk", "":
            self.assertEqual(self.check(text, "1", checker)[0], "FAIL")
        self.assertEqual(self.check(self.largest, self.solve(self.largest), checker)[0], "AC")


class SharedInput(FolderTest):
    """For a main.c that carries the shared input section, and so promises all this."""

    def test_takes_files_as_people_save_them(self):
        for text in self.sample.text, self.largest:
            forms = saved_forms(text)
            forms.update({order: text.encode(order) for order in ("utf-16-le", "utf-16-be")})
            right = self.solve(text)
            for form, data in forms.items():
                self.assertTrue(self.solve(data) == right, form)

    def assert_refused_without_a_wrong_answer(self, text, words):
        done, right = self.run_main(text), self.sample_answer
        self.assertTrue(right.startswith(done.stdout) and done.stdout != right, text)
        self.assert_is_refusal(done, text, [words], answered=done.stdout)

    def test_refuses_an_input_cut_short(self):
        self.assert_refused("", "but the input ends")
        for token in list(re.finditer(r"\S+", self.sample.text))[:-1]:
            try:
                self.problem.parse(self.sample.text[:token.end()])
            except Illegal:
                self.assert_refused_without_a_wrong_answer(
                    self.sample.text[:token.end()], "but the input ends"
                )

    def test_refuses_words_signs_and_overflows(self):
        for index in range(min(len(self.sample.text.split()) - 1, 10)):
            for bad in "x", "12x", "-1", "1e3", "\0", str(2**32 + 1), str(2**64 + 1), "9" * 99_999:
                spoilt = with_token(self.sample.text, index, lambda _: bad)
                self.assert_refused_without_a_wrong_answer(spoilt, "expected")

    def test_warns_of_data_after_the_end(self):
        done = self.run_main(self.sample.text + "7 7\n")
        self.assertEqual((done.returncode, done.stdout), (0, self.sample_answer))
        self.assertIn("warning: ignored the data after", done.stderr)

    def test_reports_an_answer_that_cannot_be_written(self):
        done = execute(["sh", "-c", '"$0" >&-', main_of(self.problem)], self.sample.text)
        self.assertEqual(done.returncode, 1)
        self.assertIn("cannot write the answer", done.stderr)


def classes_for(problem):
    applies = {
        Solutions: True,
        C89: why_c89(problem),
        Mirrors: problem.mirrors,
        Short: (problem.folder / "short.c").exists(),
        Cases: True,
        Pictures: hasattr(problem.cases_module, "picture"),
        SamplePicture: (problem.folder / "sample.svg").exists(),
        Checker: problem.has_checker,
        SharedInput: b"---- Input: the same text" in (problem.folder / "main.c").read_bytes(),
    }
    return [
        type(base.__name__, (base,), {"folder": problem.folder})
        for base in applies if applies[base]
    ]
