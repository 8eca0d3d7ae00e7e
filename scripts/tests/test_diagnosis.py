"""A report says what kind of failure it is, and where a verdict rests on a choice of ours."""
from support import TEMPLATE, ScratchTest, judge, ours

from harness.problem import find_problem
from harness.suite.fixed import all_cases, stored_cases

QUEUE = TEMPLATE.folder


class Explanations(ScratchTest):

    def test_run_gives_the_stack_of_a_judge(self):
        source = self.write("a.py", "from resource import *\nprint(*getrlimit(RLIMIT_STACK))")
        soft, hard = map(int, judge("run", QUEUE, "--source", source).stdout.split())
        self.assertGreaterEqual(soft, 256 << 20 if hard < 0 else min(hard, 256 << 20))


class Cases(ScratchTest):
    def test_edge_cases_go_from_small_to_large(self):
        cases = stored_cases(find_problem(ours("4528")))
        sizes = [len(case.text) for case in cases if case.name.startswith("tests/")]
        self.assertEqual(sizes, sorted(sizes))

    def test_the_largest_size_comes_rising_falling_and_constant(self):
        columns = [TEMPLATE.parse(case.text) for case in all_cases(TEMPLATE)]
        largest = [column for column in columns if len(column) == 1000]
        varied = [column for column in largest if len(set(column)) > 900]
        self.assertTrue(any(column == sorted(column) for column in varied))
        self.assertTrue(any(column == sorted(column, reverse=True) for column in varied))
        self.assertTrue(any(len(set(column)) == 1 for column in largest))
