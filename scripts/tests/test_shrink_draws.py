"""A Python generator runs unchanged, and its draws shrink inputs of every shape."""
import sys
from unittest import mock

from support import PATIENCE, ScratchTest, execute, quick_python

from harness.launcher.helper import Helper, Role
from harness.launcher.launchers import Launchers
from harness.shrink.loops import Count, fewer_draws, likely_counts
from harness.shrink.values import simpler_values, unshuffled
from harness.suite.draws import Draw, from_text
from harness.suite.generator import CustomGenerator
from harness.suite.replay import MOST_RECORDED, MOST_UNPLANNED, REAL_STEPS

EVERY_KIND = """import sys
from random import *
import neighbour
def main():
    seed(sys.argv[1])
    own, cards = Random(5), list("abcdef")
    shuffle(cards)
    print(randint(-9, 9), randrange(9), randrange(2, 90, 7), choice(cards), sample(cards, 3), cards)
    print(uniform(1, 2), choices(cards, k=3), getrandbits(70), own.randint(1, 99), neighbour.name)
    sys.exit()
if __name__ == "__main__":
    main()
"""
TREE = """from random import randint
n = randint(1, 6)
print(n, *[f"{randint(1, i - 1)}-{i}" for i in range(2, n + 1)])
"""
GRID = """from random import randint
n, m = randint(1, 3), randint(1, 3)
print(*["".join(str(randint(0, 9)) for _ in range(m)) for _ in range(n)])
"""
TEST_CASES = """from random import randint
for _ in range(randint(1, 3)):
    print([randint(0, 9) for _ in range(randint(1, 4))], end="")
"""
NUMBER_OF_ITS_OWN = """from random import randint
class Two:  # as NumPy's integers are
    def __index__(self): return 2
    def __add__(self, other): return 2 + other
print(randint(2, Two()))
"""
RETRIES = """from random import randint
n = randint(1, 10**9)
while randint(1, n) == 1:
    pass
print(n)
"""


class Replaying(ScratchTest):
    def generator(self, code):
        patient = mock.patch("harness.launcher.helper.BRIEF_SECONDS", PATIENCE)  # on a busy machine
        patient.start()
        self.addCleanup(patient.stop)
        launchers = Launchers()
        self.addCleanup(launchers.__exit__)
        self.source = self.write("gen.py", quick_python(code))
        return CustomGenerator(Helper(Role.GENERATOR, self.source, PATIENCE), launchers)

    def test_recording_changes_nothing_and_the_draws_alone_give_the_input_again(self):
        self.write("neighbour.py", "name = 'next door'")
        generator = self.generator(EVERY_KIND)
        case = generator.case(7)
        self.assertEqual(case.text, execute([sys.executable, "-B", self.source, 7]).stdout)
        self.assertEqual(generator.case(8, from_text(case.draws)).text, case.text)

    def test_past_the_last_recorded_draw_it_is_watched_no_more(self):
        code = f"from random import *\nfor _ in range({MOST_RECORDED}): random()\n"
        case = self.generator(code + "print(randint.__module__, Random.shuffle.__module__)").case(1)
        self.assertEqual(case.text, "random random\n")

    def test_the_systems_random_numbers_are_replayed_too(self):
        generator = self.generator("from random import *\nprint(SystemRandom().randint(1, 10**9))")
        case = generator.case(1)
        self.assertEqual(generator.case(2, from_text(case.draws)).text, case.text)

    def test_a_plan_cannot_hide_an_empty_range(self):
        generator = self.generator("from random import *\nprint(randint(2, randint(1, 10**9)))")
        top, value = from_text(generator.case(0).draws)
        self.assertIn("ValueError", generator.case(0, [top._replace(value=1), value]).fault)

    def test_a_range_that_is_not_of_ints_is_left_to_random(self):
        case = self.generator(NUMBER_OF_ITS_OWN).case(0)
        self.assertEqual((case.text, len(from_text(case.draws))), ("2\n", 1))

    def test_a_generator_that_seeds_twice_is_never_given_a_plan(self):
        generator = self.generator("from random import *\nseed(1); print(randint(2, 99))")
        once = generator.case(0)
        self.write("gen.py", self.source.read_text() + "; seed(1)")
        plan = [draw._replace(value=2) for draw in from_text(once.draws)]
        self.assertEqual(generator.case(0, plan).text, once.text)

    def test_many_draws_are_no_endless_loop_without_a_plan(self):
        code = f"from random import *\nfor _ in range({MOST_UNPLANNED + 1}): random()\nprint(1)"
        self.assertEqual(len(from_text(self.generator(code).case(0).draws)), MOST_UNPLANNED + 1)

    def test_a_set_of_strings_keeps_its_order(self):
        generator = self.generator("print({*'abcdefghijklmnop'})")
        self.assertEqual(generator.case(1).text, generator.case(1).text)

    def without_an_item(self, code, sites, values, position):
        """`sites` numbers each value's site, in the order of their first draws."""
        generator = self.generator(code)
        first = from_text(generator.case(0).draws)
        known = list(dict.fromkeys(draw.site for draw in first))
        case = generator.case(0, [Draw(known[s], 0, 9, v) for s, v in zip(sites, values)])
        draws = from_text(case.draws)
        self.assertIn(position, likely_counts(draws))
        plans = Count(draws, position).with_fewer_items()
        return case.text.strip(), {generator.case(0, plan()).text.strip() for plan in plans}

    def test_a_node_goes_and_the_others_are_renumbered(self):
        whole, smaller = self.without_an_item(TREE, [0, 1, 1, 1], [4, 1, 1, 3], 0)
        self.assertEqual(whole, "4 1-2 1-3 3-4")
        self.assertIn("3 1-2 2-3", smaller)

    def test_a_column_goes(self):
        whole, smaller = self.without_an_item(GRID, [0, 1] + [2] * 6, [2, 3, 1, 2, 3, 4, 5, 6], 1)
        self.assertEqual(whole, "123 456")
        self.assertIn("13 46", smaller)

    def test_a_row_goes(self):
        _, smaller = self.without_an_item(GRID, [0, 1] + [2] * 6, [2, 3, 1, 2, 3, 4, 5, 6], 0)
        self.assertIn("456", smaller)

    def test_a_test_case_goes_with_all_its_draws(self):
        sites, values = [0, 1, 2, 2, 1, 2, 1, 2, 2], [3, 2, 5, 6, 1, 7, 2, 8, 9]
        whole, smaller = self.without_an_item(TEST_CASES, sites, values, 0)
        self.assertEqual(whole, "[5, 6][7][8, 9]")
        self.assertIn("[7][8, 9]", smaller)

    def steps_from(self, code, seed, steps_of):
        generator = self.generator(code)
        draws = from_text(generator.case(seed).draws)
        return [generator.case(seed, step()).text.strip() for step in steps_of(draws)]

    def test_a_shuffle_is_undone(self):
        code = "from random import *\na = [*range(9)]; shuffle(a); print(*a)"
        self.assertEqual(self.steps_from(code, 1, unshuffled), ["0 1 2 3 4 5 6 7 8"])

    def values_after(self, steps):
        return [[draw.value for draw in step()] for step in steps]

    def test_a_loop_with_no_count_loses_rounds(self):
        draws = [Draw(0, 0, 9, value) for value in (7, 8, 9)]
        self.assertIn([7, 9], self.values_after(fewer_draws(draws, counts=[])))

    def test_items_that_nothing_names_go(self):
        draws = [Draw(0, 1, 99, 50), Draw(1, 1, 50, 20), Draw(2, 1, 50, 40)]
        self.assertIn([2, 1, 2], self.values_after(Count(draws, 0).with_fewer_items()))

    def test_equal_values_fall_together_and_a_real_becomes_round(self):
        draws = [Draw(site, 0, 99, value) for site, value in enumerate([50, 50, 70])]
        self.assertIn([49, 49, 70], self.values_after(simpler_values(draws, counts=[])))
        real = Draw(0, 0, REAL_STEPS - 1, REAL_STEPS * 6 // 10)
        self.assertEqual(self.values_after(simpler_values([real], [0]))[-1], [REAL_STEPS // 2])

    def test_a_value_goes_toward_zero_or_else_the_end_nearest_to_it(self):
        for low, high, value, simplest in (-9, 9, -7, 0), (3, 9, 8, 3), (-9, -2, -8, -2):
            first_step = next(simpler_values([Draw(0, low, high, value)], counts=[]))
            self.assertEqual(first_step()[0].value, simplest)

    def test_a_plan_that_leaves_a_loop_no_way_out_is_given_up(self):
        generator = self.generator(RETRIES)
        count = from_text(generator.case(0).draws)[0]
        self.assertIn("too many draws", generator.case(0, [count._replace(value=1)]).fault)
