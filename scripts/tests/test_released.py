"""What has been released keeps working. format-1/ is a problem folder as commit 2b39420 wrote it.
It must never be only_named up to date."""
import hashlib
from pathlib import Path
from random import Random

from support import ScratchTest, for_each_row, judge, ours

from harness.problem import find_problem
from harness.swarm import mountain, nudged, swarm

FORMAT_1 = Path(__file__).parent / "format-1"
# How many generators each problem had at that commit, and a hash of what they printed.
GENERATED = {
    "poi-sze-job-scheduling": (5, "e59f0a5c9f42ad01"),
    "spoj-johnson1": (5, "4e90c7516e8d0c46"),
    "spoj-johnson2": (5, "5f9adf3fc529303f"),
    "spoj-league": (5, "4efb1d1264c337da"),
    "spoj-oto": (6, "a1fc4b148f74d319"),
    "spoj-tardy": (5, "7c1a0e82087b5d63"),
    "ukiepc-2017-hiker-safety": (5, "40521d040010385b"),
    "uva-234-switching-channels": (5, "bf02eb5a82dfb61e"),
    "uvalive-4528-schedule-pairs": (5, "446a50ea11698033"),
}
BOUNDS = 1, 1000


@for_each_row({  # each hash is of what 100 seeds gave at commit 1491448
    "one column": (lambda rng: swarm(rng, 9, BOUNDS), "02493f7a97260e13"),
    "two columns": (lambda rng: swarm(rng, 9, BOUNDS, BOUNDS), "7204cf02347aa615"),
    "a mountain": (lambda rng: mountain(rng, 9, *BOUNDS), "98bdee9fc2cdf2b1"),
    "near ties": (lambda rng: nudged(rng, [(5,)] * 9, BOUNDS), "abf76f75cb495dbe"),
})
def saved_seeds_give_the_same_cases(test, make, digest):
    text = repr([make(Random(seed)) for seed in range(100)])
    test.assertEqual(hashlib.sha256(text.encode()).hexdigest()[:16], digest)


class Released(ScratchTest):
    def test_a_folder_in_format_1_is_judged(self):
        self.assert_says(judge("test", FORMAT_1), 0, "format-1  AC")
        self.assert_says(judge("show", FORMAT_1), 0, "The order of service")

    def test_generators_print_the_same_bytes(self):
        for name, (count, digest) in GENERATED.items():
            problem = find_problem(ours(name))
            module = problem.cases_module
            kinds, sizes = list(module.GENERATORS), (2, 8, min(70, module.SIZES[-1]))
            text = "".join(problem.generate(k, size, 7) for k in kinds[:count] for size in sizes)
            self.assertEqual(hashlib.sha256(text.encode()).hexdigest()[:16], digest, name)
