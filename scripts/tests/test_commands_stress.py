"""Stress finds the same failure every time, shrinks it, and says how to see it again."""
import json
import os
import re
import signal
from pathlib import Path

from support import (
    PATIENCE, ROOT, TEMPLATE, ScratchTest, execute, judge, judge_command, source_file,
)

from harness.base.terminal import shell_line
from harness.base.verdict import Verdict
from harness.judging.evaluation import Evaluation
from harness.judging.folder_referee import FolderReferee
from harness.judging.result import Result
from harness.launcher.launchers import Launchers
from harness.shrink.folder import FolderShrinker
from harness.smaller import fewer, lower, lower_rows, smaller_rows
from harness.submission import Submission
from harness.suite.fixed import generated_case
from harness.suite.random_cases import folder_case

MAIN = (TEMPLATE.folder / "main.c").read_text()


def wrong_if(condition):
    return source_file(MAIN.replace("qsort(queue", f"total = {condition}; qsort(queue"))


def stress(source, *flags):
    flags = "--source", source, "--json", "--no-sanitize", "--cases", 99, *flags
    done = judge("stress", TEMPLATE.folder, *flags)
    return done.returncode, json.loads(done.stdout)


class Stress(ScratchTest):

    def test_it_stops_when_its_time_is_up(self):
        done = judge("stress", TEMPLATE.folder, "--json", "--seconds", "1ms", "--cases", 9999)
        self.assertLess(json.loads(done.stdout)["cases"], 9999)

    def test_shrinking_keeps_the_verdict(self):
        """It crashes from three customers on, and is merely wrong below that."""
        crashes = MAIN.replace("qsort(queue", "total = n > 2 ? (abort(), 0) : 1; qsort(queue")
        solution = Submission(source_file(crashes)).build(TEMPLATE)
        with Launchers() as launchers:
            referee = FolderReferee(TEMPLATE, launchers)
            failure = referee.judge(solution, generated_case(TEMPLATE, "uniform", 1000, seed=1))
            shrinker = FolderShrinker(Evaluation(referee, solution), failure, TEMPLATE)
            finished = shrinker.run(PATIENCE)
        smallest = shrinker.smallest
        self.assertEqual((smallest.case.text, finished), ("3\n1 1 1\n", True))
        self.assertEqual(smallest.verdict.value, "RE")

    def test_large_cases_come_early_and_rarely(self):
        sizes = [len(TEMPLATE.parse(folder_case(TEMPLATE, 1, 1000, i).text)) for i in range(400)]
        self.assertIn(1000, sizes[:20])
        self.assertGreater(sum(size <= 8 for size in sizes), 130)
        self.assertGreater(sum(8 < size <= 30 for size in sizes), 170)
        self.assertLess(sum(size > 100 for size in sizes), 8)

    def test_a_size_in_between_comes_now_and_then(self):
        sizes = [folder_case(TEMPLATE, seed, 1000, 144).size for seed in range(20)]
        self.assertGreater(sum(100 < size < 1000 for size in sizes), 5)

    def test_a_long_list_is_not_tried_at_every_scale(self):
        for count, is_scaled in (30, True), (31, False):
            self.assertEqual([(59,)] * count in lower_rows([(10**6,)] * count, 1), is_scaled)

    def test_max_size_bounds_every_case(self):
        """It is wrong only above six customers."""
        source = wrong_if("n > 6")
        self.assertEqual(stress(source, "--seed", 1, "--max-size", 6)[1]["verdict"], "AC")
        self.assertEqual(stress(source, "--seed", 1, "--max-size", 7)[1]["input"][0], "7")

    def test_fresh_cases_stay_near_the_size_of_the_failure(self):
        failure = Result(generated_case(TEMPLATE, "uniform", 10, seed=1), Verdict.WA, "")
        shrinker = FolderShrinker(Evaluation(None, None), failure, TEMPLATE)
        self.assertIn(shrinker._reach(), range(11, 20))

    def test_items_are_traded_for_larger_values(self):
        steps = smaller_rows([(1, 2)] * 4, least=1, most=[9, 8])
        self.assertLessEqual({((9, 8),) * 2, ((9, 2),) * 3}, set(map(tuple, steps)))

    def test_values_are_scaled_down_with_their_sums_intact(self):
        steps = smaller_rows([(43, 344), (172, 172), (129, 344)], least=1)
        self.assertIn([(1, 8), (4, 4), (3, 8)], steps)

    def test_values_fall_in_ways_that_keep_what_a_bug_may_need(self):
        rows = [(700, 9000), (700, 8100), (350, 9000), (999, 999)]
        steps = list(smaller_rows(rows, least=1))
        for kept, step in {
            "order": [(2, 5), (2, 4), (1, 5), (3, 3)],
            "ratios": [(70, 900), (70, 810), (35, 900), (99, 99)],
            "differences": [(351, 8651), (351, 7751), (1, 8651), (650, 650)],
            "the other column": [(2, 9000), (2, 8100), (1, 9000), (3, 999)],
            "a tie": [(1, 9000), (1, 8100), (350, 9000), (999, 999)],
            "two rows, swapped": [rows[3], rows[0]],
        }.items():
            self.assertIn(step, steps, kept)

    def test_ctrl_c_while_shrinking_keeps_the_smallest_so_far(self):
        """Five customers fail; with fewer it interrupts the harness, and waits."""
        script = self.write("solve", '#!/bin/sh\nread n; [ $n -ge 5 ] && exit\n'
                            'kill -INT $(cat "$PID_FILE"); sleep 100\n')
        script.chmod(0o755)
        command = judge_command(
            "stress", TEMPLATE.folder, "--source", script, "--jobs", 1, "--wall-limit", PATIENCE,
            "--shrink-seconds", PATIENCE, "--input", self.write("in", "20\n" + "7 " * 20),
            "--no-sandbox",
        )
        done = execute(
            ["sh", "-c", 'echo $$ >"$PID_FILE"; exec "$@"', "sh", *command], cwd=ROOT,
            env={**os.environ, "PID_FILE": str(self.scratch / "pid")},
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        )
        self.assert_says(done, 130, "shrinking was interrupted", "repeat: ")
        self.assertNotIn("others: ", done.stdout)  # nothing more is run
        saved = Path(ROOT, re.search("saved: +(.*)", done.stdout)[1])
        self.assertEqual(saved.read_text(), "5\n7 7 7 7 7\n")

    def test_a_repeat_command_cannot_steer_the_terminal(self):
        self.assertEqual(shell_line(["a b", "c\x1b'"]), r"'a b' $'c\x1b\x27'")

    def test_steps_go_from_bold_to_timid(self):
        self.assertEqual(list(lower(20, 1)), [1, 2, 3, 11, 16, 18, 19])
        self.assertEqual(list(fewer([1, 2, 3])), [[1], [1, 2], [3], [2, 3], [1, 3]])
        self.assertEqual(list(fewer([1])), [])
