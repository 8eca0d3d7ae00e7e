Checkers for CMS and Kattis, and checkers that are called by the wrong protocol.

--- t/1.in: 7
--- t/1.ans: 7
--- cat.sh: cat
--- five.sh: echo 5

=== A CMS checker prints a score
--- check.sh: cmp -s "$2" "$3" && exec echo 1.0; echo "translate:not $(cat "$2")" >&2; echo 0.5
$ judge test --source cat.sh --checker check.sh --protocol cms --input t
cat.sh against check.sh  AC       1 case  0.003 s    1.5 MiB  answers: t/*.ans
1 passed, 0 failed
$ judge test --source five.sh --checker check.sh --protocol cms --input t
five.sh against check.sh  WA       1 case  0.001 s    1.6 MiB  answers: t/*.ans
  WA on t/1.in
  input:
      7
  output:
      5
  a right output:
      7
  reason: score 0.5 of 1: not 7
  answer: t/1.ans
  saved:  build/own/failed/7f3e5021.in
0 passed, 1 failed
[1]

=== A CMS checker with no score from 0 to 1
--- large.sh: echo 100
--- fails.sh: echo 1; exit 1
$ judge test --source cat.sh --checker large.sh --protocol cms --input t
cat.sh against large.sh  FAIL     1 case  0.003 s    1.5 MiB  answers: t/*.ans
  FAIL on t/1.in
  input:
      7
  output:
      7
  reason: the checker large.sh gave no score from 0 to 1 on stdout, but "100". It is called as `checker INPUT ANSWER OUTPUT`, and must print a score from 0 to 1 and exit with 0
  answer: t/1.ans
  saved:  build/own/failed/b458da01.in
0 passed, 1 failed
[2]
$ judge test --source cat.sh --checker fails.sh --protocol cms --input t
cat.sh against fails.sh  FAIL     1 case  0.003 s    1.5 MiB  answers: t/*.ans
  FAIL on t/1.in
  input:
      7
  output:
      7
  reason: the checker fails.sh failed: exit status 1. It is called as `checker INPUT ANSWER OUTPUT`, and must print a score from 0 to 1 and exit with 0
  answer: t/1.ans
  saved:  build/own/failed/b458da01.in
0 passed, 1 failed
[2]

=== A CMS checker that is called as testlib's
--- check.sh: cmp -s "$2" "$3" && echo 1 || echo 0
$ judge test --source five.sh --checker check.sh --input t
five.sh against check.sh  FAIL     1 case  0.001 s    1.5 MiB  answers: t/*.ans
  FAIL on t/1.in
  input:
      7
  output:
      5
  reason: the checker check.sh accepts an empty output, nonsense and changed numbers, when tried on t/1.in. It rejected nothing, so it is not trusted. It is called as `checker INPUT OUTPUT ANSWER`, and must exit with 0 for AC, 1 for WA or 2 for PE. What it does fits --protocol cms
  answer: t/1.ans
  saved:  build/own/failed/7f3e5021.in
0 passed, 1 failed
[2]

=== A Kattis validator reads the output on stdin
--- check.sh: cmp -s - "$2" && exit 42; echo "not $(cat "$2")" >"$3/judgemessage.txt"; exit 43
$ judge test --source cat.sh --checker check.sh --protocol kattis --input t
cat.sh against check.sh  AC       1 case  0.003 s    1.6 MiB  answers: t/*.ans
1 passed, 0 failed
$ judge test --source five.sh --checker check.sh --protocol kattis --input t
five.sh against check.sh  WA       1 case  0.001 s    1.5 MiB  answers: t/*.ans
  WA on t/1.in
  input:
      7
  output:
      5
  a right output:
      7
  reason: not 7
  answer: t/1.ans
  saved:  build/own/failed/7f3e5021.in
0 passed, 1 failed
[1]

=== A Kattis validator's message may be for the team, or on stderr
--- team.sh: cmp -s - "$2" && exit 42; echo for you >"$3/teammessage.txt"; exit 43
--- loud.sh: cmp -s - "$2" && exit 42; echo aloud >&2; echo 1 >"$3/score.txt"; exit 43
$ judge test --source five.sh --checker team.sh --protocol kattis --input t | grep reason
  reason: for you
$ judge test --source five.sh --checker loud.sh --protocol kattis --input t | grep reason
  reason: aloud

=== A Kattis validator that is called as testlib's
--- check.sh: exit 43
$ judge test --source cat.sh --checker check.sh --input t
cat.sh against check.sh  FAIL     1 case  0.003 s    1.5 MiB  answers: t/*.ans
  FAIL on t/1.in
  input:
      7
  output:
      7
  reason: the checker check.sh failed: exit status 43. It is called as `checker INPUT OUTPUT ANSWER`, and must exit with 0 for AC, 1 for WA or 2 for PE. What it does fits --protocol kattis
  answer: t/1.ans
  saved:  build/own/failed/b458da01.in
0 passed, 1 failed
[2]

=== A testlib checker that is called as Kattis's
--- check.sh: exit 0
$ judge test --source cat.sh --checker check.sh --protocol kattis --input t
cat.sh against check.sh  FAIL     1 case  0.003 s    1.4 MiB  answers: t/*.ans
  FAIL on t/1.in
  input:
      7
  output:
      7
  reason: the checker check.sh gave no verdict. It is called as `checker INPUT ANSWER FEEDBACK_DIR/ <OUTPUT`, and must exit with 42 for AC or 43 for WA
  answer: t/1.ans
  saved:  build/own/failed/b458da01.in
0 passed, 1 failed
[2]

=== A Kattis validator that accepts everything
--- check.sh: exit 42
$ judge test --source cat.sh --checker check.sh --protocol kattis --input t
cat.sh against check.sh  FAIL     1 case  0.002 s    1.5 MiB  answers: t/*.ans
  FAIL on t/1.in
  input:
      7
  output:
      7
  reason: the checker check.sh accepts an empty output, nonsense and changed numbers, when tried on t/1.in. It rejected nothing, so it is not trusted. It is called as `checker INPUT ANSWER FEEDBACK_DIR/ <OUTPUT`, and must exit with 42 for AC or 43 for WA
  answer: t/1.ans
  saved:  build/own/failed/b458da01.in
0 passed, 1 failed
[2]

=== A score below the answer's is WA
--- check.sh: read n; case $n in [5-7]) echo $n >"$3/score.txt"; exit 42; esac; exit 43
$ judge test --source cat.sh --checker check.sh --protocol kattis --input t
cat.sh against check.sh  AC       1 case  0.002 s    1.5 MiB  answers: t/*.ans
1 passed, 0 failed
$ judge test --source five.sh --checker check.sh --protocol kattis --input t
five.sh against check.sh  WA       1 case  0.001 s    1.5 MiB  answers: t/*.ans
  WA on t/1.in
  input:
      7
  output:
      5
  a right output:
      7
  reason: score 5, where the answer gets 7
  answer: t/1.ans
  saved:  build/own/failed/7f3e5021.in
0 passed, 1 failed
[1]

=== A score above the answer's is in doubt
--- t/1.ans: 5
--- check.sh: read n; case $n in [57]) echo $n >"$3/score.txt"; exit 42; esac; exit 43
$ judge test --source cat.sh --checker check.sh --protocol kattis --input t
warning: the checker check.sh gives scores in score.txt, and no answer shows that they are full, so an AC may be a partial score
cat.sh against check.sh  AC       1 case  0.003 s    1.6 MiB  answers: t/*.ans
1 passed, 0 failed
$ judge test --source cat.sh --checker check.sh --protocol kattis --input - <t/1.in
warning: the checker check.sh gives scores in score.txt, and no answer shows that they are full, so an AC may be a partial score
cat.sh against check.sh  AC       1 case  0.002 s    1.6 MiB  answers: none
1 passed, 0 failed

=== A score multiplier below 1 is WA
--- check.sh: read n; case $n in [5-7]) echo $((n / 7)).$((n % 7)) >"$3/score_multiplier.txt"; exit 42; esac; exit 43
$ judge test --source cat.sh --checker check.sh --protocol kattis --input t
cat.sh against check.sh  AC       1 case  0.002 s    1.6 MiB  answers: t/*.ans
1 passed, 0 failed
$ judge test --source five.sh --checker check.sh --protocol kattis --input t
five.sh against check.sh  WA       1 case  0.001 s    1.4 MiB  answers: t/*.ans
  WA on t/1.in
  input:
      7
  output:
      5
  a right output:
      7
  reason: score 0.5 of 1
  answer: t/1.ans
  saved:  build/own/failed/7f3e5021.in
0 passed, 1 failed
[1]

=== A score that is no number
--- check.sh: echo many >"$3/score.txt"; exit 42
$ judge test --source cat.sh --checker check.sh --protocol kattis --input t
cat.sh against check.sh  FAIL     1 case  0.003 s    1.6 MiB  answers: t/*.ans
  FAIL on t/1.in
  input:
      7
  output:
      7
  reason: the checker check.sh gave no score in score.txt, but "many". It is called as `checker INPUT ANSWER FEEDBACK_DIR/ <OUTPUT`, and must exit with 42 for AC or 43 for WA
  answer: t/1.ans
  saved:  build/own/failed/b458da01.in
0 passed, 1 failed
[2]

=== Testlib's scores are FAIL
--- points.sh: echo points 0.5 >&2; exit 7
--- partly.sh: echo 'partially correct (0)' >&2
$ judge test --source cat.sh --checker points.sh --input t
cat.sh against points.sh  FAIL     1 case  0.002 s    1.6 MiB  answers: t/*.ans
  FAIL on t/1.in
  input:
      7
  output:
      7
  reason: the checker points.sh gave a score, "points 0.5", and testlib's scores (quitp and _pc) are not supported
  answer: t/1.ans
  saved:  build/own/failed/b458da01.in
0 passed, 1 failed
[2]
$ judge test --source cat.sh --checker partly.sh --input t
cat.sh against partly.sh  FAIL     1 case  0.003 s    1.6 MiB  answers: t/*.ans
  FAIL on t/1.in
  input:
      7
  output:
      7
  reason: the checker partly.sh gave a score, "partially correct (0)", and testlib's scores (quitp and _pc) are not supported
  answer: t/1.ans
  saved:  build/own/failed/b458da01.in
0 passed, 1 failed
[2]

=== An exported package is judged by its own validator
needs: ci
set: FURTHER_CASES = 0
$ judge export $QUEUE --out .
template.zip
note: for BAPCtools, unzip it and run `bt upgrade` there first
$ python3 -m zipfile -e template.zip .
$ judge test --source submissions/wrong_answer/first-come-first-served.c --source submissions/accepted/main.c --no-sanitize --checker output_validators/checker/checker.c --protocol kattis --input data
source                                              verdict  first failing case       time   memory  warnings
submissions/wrong_answer/first-come-first-served.c  WA       data/sample/001-1.in  0.001 s  0.8 MiB         0
submissions/accepted/main.c                         AC       -                     0.001 s  0.8 MiB         0
note:   answers: data/sample/*.ans and data/secret/*.ans
report: scripts/judge test --source submissions/wrong_answer/first-come-first-served.c --source submissions/accepted/main.c --checker output_validators/checker/checker.c --input data --protocol kattis --no-sanitize --only submissions/wrong_answer/first-come-first-served.c
1 passed, 1 failed
[1]

=== A multi-pass problem is FAIL
--- check.sh: echo 2 >"$3/nextpass.in"; exit 42
$ judge test --source cat.sh --checker check.sh --protocol kattis --input t
cat.sh against check.sh  FAIL     1 case  0.003 s    1.6 MiB  answers: t/*.ans
  FAIL on t/1.in
  input:
      7
  output:
      7
  reason: the checker check.sh wrote nextpass.in, and multi-pass problems are not supported
  answer: t/1.ans
  saved:  build/own/failed/b458da01.in
0 passed, 1 failed
[2]

=== A protocol is named if the checker works by it
--- kattis.sh: [ -d "$3" ] || exit 1; cmp -s - "$2" && exit 42; exit 43
--- testlib.sh: cmp -s "$2" "$3"
$ judge test --source cat.sh --checker kattis.sh --input t | grep -e ' on ' -e reason
  FAIL on t/1.in
  reason: the checker kattis.sh refuses the right output too. It is called as `checker INPUT OUTPUT ANSWER`, and must exit with 0 for AC, 1 for WA or 2 for PE. What it does fits --protocol kattis
$ judge test --source cat.sh --checker testlib.sh --protocol cms --input t | grep reason
  reason: the checker testlib.sh gave no score from 0 to 1 on stdout, but "". It is called as `checker INPUT ANSWER OUTPUT`, and must print a score from 0 to 1 and exit with 0. What it does fits --protocol testlib

=== A Kattis checker's reason outlives its crash
--- check.sh: echo "no such vertex" >"$3/judgemessage.txt"; kill -ABRT $$
$ judge test cat.sh t --checker check.sh --protocol kattis | grep reason
  reason: the checker check.sh failed: killed by SIGABRT (Aborted): no such vertex. It is called as `checker INPUT ANSWER FEEDBACK_DIR/ <OUTPUT`, and must exit with 42 for AC or 43 for WA

=== A checker's sentence keeps one full stop
--- check.sh: echo "No such vertex." >"$3/judgemessage.txt"; echo "The file is empty." >&2; exit 1
$ judge test cat.sh t --checker check.sh --protocol kattis | grep reason
  reason: the checker check.sh failed: exit status 1: The file is empty: No such vertex. It is called as `checker INPUT ANSWER FEEDBACK_DIR/ <OUTPUT`, and must exit with 42 for AC or 43 for WA

=== The status 1 is WA, whatever the message begins with
--- points.sh: cmp -s "$2" "$3" || { echo 'points 1 and 2 are too close' >&2; exit 1; }
--- zero.sh: echo 0
--- seven.in: 7
--- seven.ans: 7
$ judge test zero.sh seven.in --checker points.sh | grep -e WA -e reason
zero.sh against points.sh  WA       1 case  0.001 s    1.6 MiB  answers: *.ans
  WA on seven.in
  reason: points 1 and 2 are too close
