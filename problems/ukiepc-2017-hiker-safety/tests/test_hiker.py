from itertools import accumulate, permutations
from random import Random

from problem_test import ProblemTest

from harness.reader import lines

SAMPLE = "3\n8\n0 1 2 3 4 5 6 7\n2\n2 1\n2 4\n"


def is_safe_walk(race, moves):
    markers = [marker for _, marker in race.hikers]
    for mover in moves:
        markers[mover - 1] += 1
        at = [race.distances[marker - 1] for marker in markers]
        if mover > 1 and at[mover - 1] - at[mover - 2] > race.max_gap:
            return False
        walking = sorted(
            (race.distances[marker - 1], space)
            for marker, (space, _) in zip(markers, race.hikers) if marker < len(race.distances)
        )
        for (here, space), (there, other_space) in zip(walking, walking[1:]):
            if not max(space, other_space) <= there - here <= race.max_gap:
                return False
    return True


class Hiker(ProblemTest):
    def test_the_samples_are_reproduced_exactly(self):
        for case in self.stored_cases():
            self.assertEqual(self.solve(case.text), case.answer, case.name)

    def test_checker_accepts_exactly_the_safe_walks(self):
        outcomes = set()
        for text in dict.fromkeys(self.generated([2, 3], seeds=6)):
            race = self.problem.parse(text)
            moves = [
                hiker for hiker, (_, marker) in enumerate(race.hikers, 1)
                for _ in range(marker, len(race.distances))
            ]
            if len(moves) > 6:
                continue
            walks = {walk: is_safe_walk(race, walk) for walk in set(permutations(moves))}
            for walk, safe in walks.items():
                self.assert_verdict(text, lines(walk), "AC" if safe else "WA")
            self.assert_verdict(text, "impossible\n", "WA" if any(walks.values()) else "AC")
            outcomes.add(any(walks.values()))
        self.assertEqual(outcomes, {True, False})

    def test_checker_names_the_move_and_the_rule(self):
        self.assert_verdict(SAMPLE, "1 1", "WA", "move 2: hiker 1 comes within 1 m of hiker 2")
        self.assert_verdict(SAMPLE, "2", "WA", "move 1: hiker 2 gets 4 m ahead of hiker 1")
        self.assert_verdict(SAMPLE, "1 2 1 2 1 2 1 2 2", "WA", "move 9: hiker 2 has already")
        self.assert_verdict(SAMPLE, "1 2", "WA", "hiker 1 is still at marker 2 of 8")

    def test_generators_reach_both_outcomes(self):
        for size in 3, 60:
            answers = [self.solve(text) for text in self.generated([size], seeds=1)]
            self.assertEqual({answer == "impossible\n" for answer in answers}, {True, False})

    def test_only_a_doubtful_verdict_points_to_the_doubts(self):
        stored = {case.name: case.text for case in self.stored_cases()}
        for name, output, verdict, in_doubt in [
            ("tests/arriving-move-leaves-a-gap", "2 1 1", "WA", True),
            ("tests/arriving-move-leaves-a-gap", "impossible", "AC", True),
            ("tests/both-neighbours-must-be-near", "impossible", "AC", True),
            ("samples/1", "2", "WA", False),
            ("samples/3", "impossible", "AC", False),
        ]:
            found, message = self.check(stored[name], output)
            self.assertEqual((found, "Doubts" in message), (verdict, in_doubt), name)

    def test_a_crowded_start_is_refused(self):
        text = SAMPLE.replace("2 4\n", "2 2\n")
        self.assert_refused(text, "hikers 1 and 2 to start 2 or more apart")
        self.assert_verdict(text, "impossible", "FAIL", "at the start")
        self.assert_illegal(text, "line 6: hikers 1 and 2 start")

    def test_a_start_with_a_wide_gap_is_answered(self):
        text = lines(2, 8, list(range(8)), 4, [1, 1], [1, 2], [1, 6], [1, 7])
        done = self.run_main(text)
        self.assertEqual(done.returncode, 0)
        self.assertEqual(done.stderr, "warning: hikers 2 and 3 start more than 2 apart\n")
        self.assert_verdict(text, done.stdout, "AC", "everyone arrives")
        self.assert_illegal(text, "line 7: hikers 2 and 3 start")

    def test_any_start_without_crowding_is_decided_rightly(self):
        """The checker walks the hikers, where main.c looks at each pair alone."""
        rng = Random(1)
        for _ in range(60):
            distances = [0, *accumulate(rng.choices([1, 2, 3], k=9))]
            hikers = [[1, marker] for marker in sorted(rng.sample(range(1, 11), 3))]
            text = lines(rng.randint(2, 5), 10, distances, 3, *hikers)
            self.assert_verdict(text, self.run_main(text).stdout, "AC")

    def test_everyone_starts_at_the_end(self):
        text = "1\n3\n0 1 2\n2\n1 3\n1 3\n"
        self.assertEqual(self.solve(text), "\n")
        self.assert_solved(text)

    def test_caps(self):
        n = 100_000
        self.assert_solved(lines(10**9, n, list(range(n)), 2, [1, 1], [1, 2]))
        self.assertEqual(self.solve(lines(1, 2, [0, 10**9], n, [1, 1], *[[1, 2]] * (n - 1))), "1\n")
        self.assert_refused("1\n100001\n", "the number of markers")
