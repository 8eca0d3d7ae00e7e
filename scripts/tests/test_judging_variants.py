"""Which build variants a solution gets, on which cases, and with what limits."""
from dataclasses import replace

from support import TEMPLATE, ScratchTest, for_each_row

from harness.base.limits import Limits
from harness.base.verdict import Verdict
from harness.build.c import C
from harness.diagnosis.after_ac import is_for_variants
from harness.diagnosis.passed import PassedCases
from harness.judging.evaluation import Evaluation
from harness.judging.result import Result
from harness.judging.variants.judge_flags import judge_variants
from harness.judging.variants.runner import _relaxed_limits
from harness.problem.judges import OnlineJudge
from harness.suite.fixed import Case, generated_case

AC = Result(Case("one", "1"), Verdict.AC, "")


@for_each_row({
    "C17 only mends C11": ("11", "-std=gnu17", []),
    "an old standard is always tried": ("99", "-std=gnu99", ["as C99, the newest C on J"]),
})
def judges_builds(test, version, dialect, names):
    judge = OnlineJudge("j", {"name": "J", "c": version})
    test.assertEqual([variant.name for variant in judge_variants([judge], C, dialect)], names)


@for_each_row({
    "a small standard case": ("uniform", 3, 1, True),
    "a size in between": ("uniform", 5, 1, False),
    "a further seed": ("uniform", 3, 2, False),
    "a case for a slow sort": ("minutes-rising", 1000, 1, False),
})
def sampled_cases(test, kind, size, seed, is_sampled):
    case = generated_case(TEMPLATE, kind, size, seed)
    test.assertEqual(is_for_variants(TEMPLATE, case), is_sampled)


class Sample(ScratchTest):
    def test_it_takes_the_first_cases_that_qualify(self):
        passed = PassedCases(Evaluation(None, None), 2, lambda case: case.name != "b")
        for name in "abcd":
            passed.add(replace(AC, case=Case(name, "")), load=None)
        self.assertEqual(passed.sample, ["a", "c"])

    def test_a_runaway_gets_far_less_time_than_a_case_that_passed(self):
        plain = Limits(seconds=2, memory_kib=1024)
        results = AC, replace(AC, verdict=Verdict.TLE)
        self.assertEqual([_relaxed_limits(plain, each).seconds for each in results], [22, 3])
