"""`stress` with a user's own brute force, generator and checker, and no folder."""
import json
import re
import shutil
from pathlib import Path

from support import (
    FEW_FRESH_CASES, PATIENCE, ROOT, TEMPLATE, ScratchTest, execute, judge, judge_with,
    need_sanitizers, quick_python, source_file,
)

EXAMPLE = ROOT / "scripts" / "example"
FEW = "--seed", 1, "--cases", 4, "--shrink-seconds", "1ms"


def saved_by(done):
    return Path(ROOT, re.search("saved: +(.*)", done.stdout)[1])


class OwnFiles(ScratchTest):
    def stress(self, solution="cat", brute="cat", gen="echo $1", *flags):
        """Each is a shell script's body, or a file."""
        files = {"--source": solution, "--brute": brute, "--gen": gen}
        words = [
            f"{flag}={self.script(body, flag[2:]) if isinstance(body, str) else body}"
            for flag, body in files.items() if body
        ]
        return judge("stress", *words, *FEW, *flags)

    def test_the_manuals_example_is_shrunk_to_three_talks(self):
        folder = shutil.copytree(EXAMPLE, self.scratch / "mine")
        for path in folder.glob("*.py"):
            path.write_text(quick_python(path.read_text()))
        done = judge_with(
            *FEW_FRESH_CASES, "stress", "--source=solution.c", "--brute=brute.py", "--gen=gen.py",
            "--seed=2", "--json", "--shrink-seconds=60", "--no-sanitize", "--jobs=1", cwd=folder,
        )
        row = json.loads(done.stdout)
        self.assertEqual((done.returncode, row["verdict"]), (1, "WA"))
        count, *times = map(int, row["input"].split())
        self.assertEqual((count, len(times)), (3, 6))
        self.assertLess(max(times), 10)
        self.assertEqual(len(list(folder.iterdir())), len(list(EXAMPLE.iterdir())))

    def test_tokens_count_and_lines_do_not(self):
        self.assert_says(self.stress("echo a b", "echo a; echo b"), 0, "AC on 4 cases", "(seed 1)")
        row = json.loads(self.differing("cat", "cat", "--json").stdout)
        self.assertEqual(row, dict(
            problem="source", seed=1, cases=1, verdict="AC", input=None,
            source=str(self.scratch / "source"), warnings=[],
        ))

    def test_a_programs_output_is_forgiven_its_line_ends_alone(self):
        given = "--input", self.write("in", "1\n5\n")
        for before, after, status in [
            ("", r"\r\n", 0), ("", r"\240", 1), ("", r"\n\032", 1), (r"\357\273\277", "", 1),
        ]:
            solution = f"printf '{before}5 1{after}'"
            self.assert_says(self.stress(solution, "echo 5 1", "", *given), status)
            done = judge("test", TEMPLATE.folder, "--source", self.script(solution), *given)
            self.assert_says(done, status, "stray" if status else "AC")

    def test_a_failure_is_saved_and_repeated(self):
        done = self.stress("tr 3 x")
        self.assert_says(done, 1, "WA on case 3", 'expected "3", found "x"', "would shrink further")
        self.assertEqual(saved_by(done).with_suffix(".ans").read_text(), "3\n")
        repeat = re.search("repeat: (.*)", done.stdout)[1] + " --shrink-seconds 1ms"
        self.assertEqual(execute(["sh", "-c", repeat], cwd=ROOT).stdout, done.stdout)

    def test_any_generator_gives_the_shortest_failure_among_more_seeds(self):
        gen = "case $1 in 1) echo x x x;; 9) echo x;; 999) echo;; *) echo x x;; esac"
        done = self.stress("echo y", "cat", gen, "--shrink-seconds", PATIENCE)
        self.assert_says(done, 1, "shrunk from 6 to 2 bytes\n", "shortest failure among more seeds")
        first = re.match(r"found:  WA on case 1, saved as (.*); shrinking it", done.stderr)[1]
        self.assertEqual(Path(ROOT, first).read_text(), "x x x\n")
        self.assertIn(f"first:  {first} ", done.stdout)

    def test_more_time_is_suggested_only_if_the_input_was_still_getting_smaller(self):
        """The second seed's input is the last that there is time for."""
        for step, is_suggested in ("-", True), ("+", False):
            gen = f"[ $1 = 2 ] && sleep 0.4; printf %0$((999 {step} $1))d 1"
            done = self.stress("echo", "cat", gen, "--shrink-seconds", 0.4, "--jobs", 1)
            self.assertEqual("a longer --shrink-seconds" in done.stdout, is_suggested)

    def test_fixed_sizes_are_named(self):
        done = self.stress("echo", "cat", "echo 4; echo $1 2 3 4")
        self.assert_says(done, 1, "look fixed")
        self.assertNotIn("look fixed", self.stress("echo", "cat", "echo 4 $1 2 3 4").stdout)
        self.assert_says(self.stress("echo", "cat", "echo $1 $(seq 99)"), 1, "look fixed")
        self.assertNotIn("look fixed", self.stress("echo", "cat", "seq $1").stdout)

    def test_a_generator_is_called_as_people_call_theirs(self):
        for gen, flags, text, words in [
            ("read seed; echo $seed", [], "1", "PE"),
            ('echo "$#:$1:$2"', ["--gen-args", "'$(a) b' n={seed}"], "2:$(a) b:n=1", "PE"),
            ("echo $1 >in.txt", [], "1", "its file in.txt is taken as the input"),
        ]:
            done = self.stress("echo", "cat", gen, *flags)
            self.assert_says(done, 1, f"input:\n    {text}\n", words)
            if flags:
                repeat = re.search("repeat: (.*)", done.stdout)[1] + " --shrink-seconds 1ms"
                self.assertEqual(execute(["sh", "-c", repeat], cwd=ROOT).stdout, done.stdout)

    def test_a_generator_that_writes_a_file_and_prints_a_message(self):
        done = self.stress(":", ":", "echo $1 >in.txt; echo wrote $1")
        self.assert_says(done, 2, "nothing was compared", "wrote in.txt, but only what it prints")

    def test_the_clock_of_a_generator_in_c_follows_the_seed(self):
        code = 'int main(void) { srand(time(0)); printf("%d", rand()); return getchar() == EOF; }'
        gen = source_file(f"#include <stdio.h>\n#include <stdlib.h>\n#include <time.h>\n{code}\n")
        self.assert_says(self.stress("cat", "cat", gen, "--cases", 9), 0, "AC on 9 cases in")
        first, again = (self.stress("echo", "cat", gen).stdout for _ in range(2))
        self.assertEqual(first, again)
        self.assertRegex(first, r"repeat: .* --seed 1 --cases 1\n")

    def test_a_generator_may_take_flags_and_an_empty_argument(self):
        done = self.stress("echo", "cat", 'echo "$1|$2|$3"', "--gen-args", "--seed={seed} '' -x")
        self.assert_says(done, 1, "input:\n    --seed=1||-x\n")

    def test_a_generator_whose_file_is_named_by_the_seed_draws_one_note(self):
        done = self.stress(gen="echo $1 >test$1.in")
        self.assertEqual((done.returncode, done.stderr.count("note: ")), (0, 1))

    def test_a_generator_that_ignores_its_seed(self):
        self.assert_says(self.stress(gen="echo 1"), 2, "FAIL", "the same input for every seed")
        self.assert_says(self.stress("cat", "cat", "echo $(($1 / 20))", "--seed", 19), 0)
        self.assert_says(self.stress(gen=":"), 2, "gen printed nothing")
        done = self.stress("cat", "cat", "echo $(($1 % 2))", "--cases", 30)
        self.assert_says(done, 0, "30 cases (2 distinct)", "only 2 distinct inputs in 30 cases")
        done = self.stress("cat", "cat", "echo $(($1 % 4))", "--cases", 8)
        self.assertEqual(("8 cases (4 distinct)" in done.stdout, done.stderr), (True, ""))

    def test_one_that_cannot_be_repeated_is_repeated_by_its_input(self):
        done = self.stress("echo", "cat", "echo $$")
        self.assertRegex(done.stdout, r"repeat: .*source'? --input \S+\.in'?\n")

    def test_a_helpers_failure_is_never_the_solutions(self):
        crashes = self.write("b.py", quick_python("n = int(input()); print(n // (n != 2))"))
        done = self.stress(brute=crashes)
        self.assert_says(done, 2, "FAIL on case 2", "the brute force", "b.py:2: ZeroDivisionError")
        self.assertEqual(saved_by(done).read_text(), "2\n")
        self.assertNotRegex(done.stdout + done.stderr, "output:|found:")  # the solution never ran
        done = self.stress("cat", "cat", "yes", "--jobs", 1, "--cases", 1)
        self.assert_says(done, 2, "wrote more than 64 MB", "gen' 1`, with the seed 1 on stdin")
        in_thread = quick_python("from threading import *\nThread(target=lambda: 1 / 0).start()")
        self.assert_says(self.stress(brute=self.write("b.py", in_thread)), 2, "ended a thread")
        done = self.stress("cat", "cat", self.write("g.py", quick_python("1 / 0")), "--cases", 1)
        self.assert_says(done, 2, "g.py:2: ZeroDivision")
        broken = self.write("g.c", "no C")
        self.assert_says(self.stress(gen=broken), 2, "g.c does not compile")

    def test_a_brute_force_that_never_ends_is_told_the_remedy_that_fits(self):
        for body, words in [
            ("sleep 999", "asleep or waiting; a larger --time-limit"),
            ("while :; do :; done", "; it needs smaller inputs"),
        ]:
            done = judge_with(
                "harness.launcher.helper", "LEAST_SECONDS", 0, "stress", "--source=/bin/cat",
                "--brute", self.script(body), "--input", self.write("in", "1"), "--time-limit=0.03",
            )
            self.assert_says(done, 2, "the brute force", words)

    def test_empty_outputs_earn_no_ac(self):
        opens = self.write("b.py", quick_python("print(1, file=open('Q.OUT', 'w'))"))
        words = "printed nothing, but wrote Q.OUT", "add --file-names ,Q.OUT"
        self.assert_says(self.stress(":", opens), 2, "FAIL", *words)
        self.assert_says(self.stress(":", opens, "", "--input=/dev/null"), 0, "warning: ", *words)
        self.assertEqual(self.differing("cat", ":").stderr, "")  # a failure has been compared
        now_and_then = "grep 2 || :"
        done = self.stress(now_and_then, now_and_then)
        self.assertEqual((done.returncode, done.stderr), (0, ""))

    def test_a_brute_force_that_writes_another_file_is_the_one_to_blame(self):
        done = self.stress("cp A B", "cp A C", "echo $1", "--file-names=A,B")
        self.assert_says(done, 2, "brute wrote nothing to B, but wrote C")

    def test_a_helper_gets_the_hints_of_a_solution(self):
        code = '#include <stdio.h>\nint main(void) { return getc(fopen("q.inp", "r")); }\n'
        done = self.stress(brute=source_file(code))
        self.assert_says(done, 2, "SIGSEGV", "hint:   for the brute force", "--file-names q.inp,")
        self.assert_says(self.stress(gen=source_file(code)), 2, "starts in an empty folder")
        code = '#include <stdio.h>\nint main(void) { printf("%I64d", 7LL); return 0; }\n'
        self.assert_says(self.differing("cat", source_file(code)), 1, "%I64d works only on Windows")
        done = self.stress(brute=source_file("#include <conio.h>\n"))
        self.assert_says(done, 2, "does not compile", "conio.h is found only on Windows")

    def test_reals(self):
        near = "echo 1000.0001 0.0000001", "echo 1000 0", "echo $1"
        self.assert_says(self.stress(*near), 1, "hint:", "add --tolerance 1e-6")
        self.assert_says(self.stress(*near, "--tolerance", "1e-6"), 0)
        self.assert_says(self.stress(*near, "--tolerance", "1e-8"), 1, "--tolerance 1e-08")

    def differing(self, solution, brute, *flags):
        return self.stress(solution, brute, "", "--input", self.write("in", "1"), *flags)

    def test_whole_numbers_go_by_their_value_under_a_tolerance(self):
        self.assert_says(self.differing("echo -0 +7", "echo 0 7", "--tolerance", "1e-6"), 0)
        done = self.differing("echo 1000000001", "echo 1000000000", "--tolerance", "1e-6")
        self.assert_says(done, 1, "two whole numbers must be equal")

    def test_both_outputs_are_cut_around_their_difference(self):
        done = self.differing("seq 99 | sed 's/^45$/45 x/'", "seq 99 | sed 's/^45$/45 y/'")
        self.assert_says(
            done, 1, 'line 45, token 2: expected "y", found "x"', "... (36 lines)\n    37\n",
            "44\n    45 x\n", "44\n    45 y\n",
        )
        done = self.differing("echo; printf %0999d 1", "printf %0999d 2")
        self.assert_says(
            done, 1, 'line 1, character 999: expected "...0000000000002", found "...0000000000001"'
            " on line 2", f"(948 characters) ... {1:051}\n", f"(948 characters) ... {2:051}\n",
        )
        done = self.differing("seq 50", "seq 51")
        self.assert_says(done, 1, 'line 51: expected "51", but the output ends', "50\na right")

    def test_the_brute_force_may_use_the_solutions_files(self):
        copies = "cat A.INP >A.OUT"
        self.assert_says(self.stress(copies, copies, "echo $1", "--file-names=A.INP,A.OUT"), 0)
        sometimes = "grep 2 A.INP >A.OUT; :", "grep 2; :", "echo $1", "--file-names=A.INP,A.OUT"
        self.assert_says(self.stress(*sometimes), 0)

    def test_a_checkers_failed_assert_is_wa(self):
        checker = self.write("c.py", "assert False, 'too few'")
        done = self.stress("cat", "", "", "--checker", checker, "--input", self.write("in", "1"))
        self.assert_says(done, 1, "WA on", "too few")

    def test_a_checker_gets_the_input_the_output_and_the_answer(self):
        checker = self.script(
            '[ $(cat "$2") -ge $(cat "$3") ] || { echo too few for $(cat "$1") >&2; exit 1; }', "c"
        )
        self.assert_says(self.stress("echo 9", "cat", "echo $1", "--checker", checker), 0)
        done = self.stress("echo 2", "cat", "echo $1", "--checker", checker)
        self.assert_says(done, 1, "WA on case 3", "reason: too few for 3")
        for status, verdict in (2, "PE"), (4, "PE"), (8, "PE"), (1, "WA"):
            checker = self.script(f"exit {status}", "c")
            done = self.differing("cat", "", "--checker", checker)
            self.assert_says(done, 1, f"against c: {verdict}", f"ended with exit status {status}")

    def test_a_broken_checker_blames_no_solution(self):
        done = self.differing("cat", "cat", "--checker", self.script("exit 1", "c"))
        self.assert_says(done, 2, "refuses the right output too")
        done = self.differing("cat", "cat", "--checker", self.script("echo bad >&2; exit 3", "c"))
        self.assert_says(done, 2, "reason: bad\n")
        for name, code, words in [
            ("c.py", "raise ValueError('no\\n7\\n')", "c.py:1: ValueError: no"),
            ("c", "exit 43", "43, as a validator for Kattis does"), ("c", "exit 9", "status 9"),
            ("c", "echo points 0.5 >&2; exit 7", "testlib's quitp"),
            ("c", "echo 'partially correct (0)' >&2", "gave a score"),
        ]:
            checker = self.write(name, code) if "." in name else self.script(code, name)
            done = self.differing("cat", "", "--checker", checker)
            self.assert_says(done, 2, words, "`checker INPUT OUTPUT ANSWER`", "ANSWER was empty")

    def test_a_pass_gets_the_sanitizer_build_that_test_would_give(self):
        need_sanitizers()
        code = 'int a[3], n; int main(void) { scanf("%d", &n); return 0 * printf("%d", a[n] = n); }'
        done = self.stress(source_file(f"#include <stdio.h>\n{code}\n"))
        self.assert_says(done, 0, "AC on 4", ".c:2: index 3 out of bounds", "--sanitize --gen ")

    def test_a_given_input_needs_no_generator(self):
        given = self.write("in", "7 8\r\n".encode("utf-16"))
        done = self.stress("tr 8 9", "cat", "", "--input", given)
        self.assert_says(done, 1, "input:\n    7 8\noutput:\n    7 9")

    def test_a_problem_keeps_its_validator_checker_and_shrinker(self):
        wrong, flags = TEMPLATE.folder / "wrong" / "first-come-first-served.c", [TEMPLATE.folder]
        flags += ["--shrink-seconds", 60, "--no-sanitize"]
        done = self.stress(wrong, "", "echo 4 9 8 7 $1", *flags)
        self.assert_says(done, 1, "input:\n    2\n    2 1\n", "the total is 5", "--gen ")
        done = self.stress(wrong, "", "echo 1 0", *flags)
        self.assert_says(done, 2, "gen made an illegal input")

    def test_flags_that_do_not_go_together(self):
        self.assert_one_line_error(self.stress(gen=""), "add --gen FILE")
        self.assert_one_line_error(self.stress(brute=""), "--gen needs --brute")
        self.assert_one_line_error(self.stress("cat", "cat", "", "oto"), "takes no --brute")
