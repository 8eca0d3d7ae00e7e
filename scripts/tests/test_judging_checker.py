"""A user's checker is trusted only once it has rejected something, under each protocol."""
from zipfile import ZipFile

from support import TEMPLATE, ScratchTest, judge, judge_with, source_file

EQUAL = 'cmp -s "$2" "$3"'


class Checkers(ScratchTest):
    def judged(self, solution, checker, *flags, answers=("7",)):
        for number, answer in enumerate(answers, 1):
            self.write(f"t/{number}.in", f"{answer}\n")
            self.write(f"t/{number}.ans", f"{answer}\n")
        checker = self.script(checker, "c") if isinstance(checker, str) else checker
        files = "--source", self.script(solution), "--checker", checker
        return judge("test", *files, "--input", self.scratch / "t", *flags)


class Probing(Checkers):
    def test_one_that_rejects_every_probe_draws_no_word(self):
        done = self.judged("cat", '[ "$(cat "$2")" = "$(cat "$3")" ]', answers=["", "7"])
        self.assertEqual((done.returncode, done.stderr), (0, ""))

    def test_the_probe_that_it_accepts_is_named(self):
        for lenience, name in [
            ('[ ! -s "$2" ]', "an empty output"), ('grep -q [a-z] "$2"', "nonsense"),
            ('grep -qx 8 "$2"', "changed numbers"),
        ]:
            done = self.judged("cat", f"{lenience} || {EQUAL}", answers=["", "7"])
            self.assert_says(done, 0, f"c accepts {name}, when tried on", "t/2.in, so its AC may")

    def test_one_that_rejects_nothing_is_fail_unless_its_protocol_is_named(self):
        for checker in "echo 0.0", f"{EQUAL} || kill -SEGV $$", f"{EQUAL} || exit 3":
            self.assert_says(self.judged("cat", checker), 2, "FAIL", "--protocol cms")
        done = self.judged("cat", "echo 0.0", "--protocol", "testlib")
        self.assert_says(done, 0, "warning: the checker", "It rejected nothing")
        self.assert_says(self.judged("cat", "exit 42", "--protocol", "kattis"), 2, "not trusted")

    def test_with_no_answers_the_output_is_changed_instead(self):
        flags = "--source", self.script("echo 5"), "--input=-", "--checker"
        done = judge("test", *flags, self.script('grep -q [0-9] "$2"', "c"))
        self.assert_says(done, 0, "accepts changed numbers", "ANSWER was empty")

    def test_one_that_spins_on_a_probe_is_stopped_early(self):
        """Without the brief limit, the test would end only when the runner's patience does."""
        spins = f'grep -q [a-z] "$2" && while :; do :; done; {EQUAL}'
        done = self.judged("cat", spins, "--time-limit", 999)
        self.assertEqual((done.returncode, done.stderr), (0, ""))

    def test_a_message_that_quotes_a_crash_is_a_verdict(self):
        quotes = f'{EQUAL} || {{ cat "$2" >&2; exit 1; }}'
        for text in "assertion n>0 failed", "Traceback (most recent call last):":
            self.assert_says(self.judged(f"echo '{text}'", quotes), 1, "WA on", f"reason: {text}")

    def test_testlib_h_is_found_in_files_or_else_hinted_at(self):
        code = '#include "testlib.h"\nint main(void) { return VERDICT; }\n'
        checker = self.write("package/check.c", code)
        self.assert_says(self.judged("cat", checker), 2, "hint:   testlib.h", "in files/")
        self.write("package/files/testlib.h", "#define VERDICT 1\n")
        self.assert_says(self.judged("cat", checker), 2, "refuses the right output too")


class Protocols(Checkers):
    def test_a_testlib_checkers_message_may_be_on_stdout(self):
        self.assert_says(self.judged("echo 1", f"{EQUAL} || ! echo no"), 1, "reason: no\n")

    def test_cms(self):
        checker = (f'{EQUAL} && echo 1.0 && exit; echo "not $(cat "$2")" >&2;'
                   ' grep -qx 6 "$3" && echo 0.5 || echo 0')
        for output, status, words in [
            (7, 0, "AC"), (6, 1, "reason: score 0.5 of 1: not 7"), (1, 1, "score 0 of 1: not 7"),
        ]:
            done = self.judged(f"echo {output}", checker, "--protocol", "cms")
            self.assert_says(done, status, words)
        for checker, words in ("echo 100", "no score from 0 to 1"), ("echo 1; exit 1", "status 1"):
            self.assert_says(self.judged("cat", checker, "--protocol", "cms"), 2, "FAIL", words)

    def test_kattis(self):
        checker = 'cmp -s - "$2" && exit 42; echo "not $(cat "$2")" >"$3/judgemessage.txt"; exit 43'
        self.assert_says(self.judged("cat", checker, "--protocol=kattis"), 0)
        self.assert_says(self.judged("echo 1", checker, "--protocol=kattis"), 1, "reason: not 7")
        self.assert_says(self.judged("cat", "exit 0", "--protocol=kattis"), 2, "gave no verdict")

    def test_a_partial_score_from_kattis_is_wa(self):
        scores = 'read n; case $n in [5-7]) echo %s >"$3/%s.txt"; exit 42; esac; exit 43'
        for formula, file, words in [
            ("$n", "score", "score 5, where the answer gets 7"),
            ("$((n / 7)).$((n % 7))", "score_multiplier", "score 0.5 of 1"),
        ]:
            checker = scores % (formula, file)
            self.assert_says(self.judged("echo 5", checker, "--protocol=kattis"), 1, "WA", words)
            self.assertEqual(self.judged("cat", checker, "--protocol=kattis").stderr, "")
        done = self.judged("echo 7", scores % ("$n", "score"), "--protocol=kattis", answers=["5"])
        self.assert_says(done, 0, "an AC may be a partial score")

    def test_an_exported_package_is_judged_by_its_own_validator(self):
        export = "export", TEMPLATE.folder, "--out", self.scratch
        judge_with("harness.suite.fixed", "FURTHER_CASES", 0, *export)
        with ZipFile(self.scratch / "template.zip") as package:
            package.extractall(self.scratch)
        flags = "--checker=output_validators/checker/checker.c", "--protocol=kattis", "--input=data"
        for name, status, words in [
            ("accepted/main.c", 0, "AC"),
            ("wrong_answer/first-come-first-served.c", 1, "reason: the total is 16, but 11"),
        ]:
            source = source_file((self.scratch / "submissions" / name).read_text())
            done = judge("test", "--source", source, "--no-sanitize", *flags, cwd=self.scratch)
            self.assert_says(done, status, words)
            self.assertEqual(done.stderr, "")
