A user's checker is tried on wrong outputs before its AC is trusted.

--- t/1.in: 7
--- t/1.ans: 7
--- cat.sh: cat
--- one.sh: echo 1

=== One that rejects every probe draws no word
--- t/0.in
--- t/0.ans
--- check.sh: cmp -s "$2" "$3"
$ judge test --source cat.sh --checker check.sh --input t
cat.sh against check.sh  AC      2 cases  0.003 s    1.7 MiB  answers: t/*.ans
2 passed, 0 failed

=== It gets the input, the output and the answer
--- check.sh: cmp -s "$2" "$3" || { echo $(cat "$1" "$2" "$3") >&2; exit 1; }
--- t/1.ans: 8
$ judge test --source one.sh --checker check.sh --input t
one.sh against check.sh  WA       1 case  0.001 s    1.6 MiB  answers: t/*.ans
  WA on t/1.in
  input:
      7
  output:
      1
  a right output:
      8
  reason: 7 1 8
  answer: t/1.ans
  saved:  build/own/failed/8efc4787.in
0 passed, 1 failed
[1]

=== Its message may be on stdout, or missing
--- says.sh: cmp -s "$2" "$3" || ! echo no
--- mute.sh: cmp -s "$2" "$3" || exit 2
$ judge test --source one.sh --checker says.sh --input t
one.sh against says.sh  WA       1 case  0.001 s    1.6 MiB  answers: t/*.ans
  WA on t/1.in
  input:
      7
  output:
      1
  a right output:
      7
  reason: no
  answer: t/1.ans
  saved:  build/own/failed/f5867f5a.in
0 passed, 1 failed
[1]
$ judge stress --source one.sh --checker mute.sh --protocol testlib --input t --seed 1
one.sh against mute.sh: PE on t/1.in (seed 1)
input:
    7
output:
    1
a right output:
    7
reason: the checker mute.sh ended with exit status 2
answer: t/1.ans
saved:  build/own/failed/f5867f5a.in
repeat: scripts/judge stress --source one.sh --checker mute.sh --input t/1.in --protocol testlib --seed 1
[1]

=== Testlib's other statuses for PE
--- check.sh: cmp -s "$2" "$3" || exit $STATUS
$ STATUS=4 judge test --source one.sh --checker check.sh --input t | grep -e ' on ' -e reason
  PE on t/1.in
  reason: the checker check.sh ended with exit status 4
$ STATUS=8 judge test --source one.sh --checker check.sh --input t | grep -e ' on ' -e reason
  PE on t/1.in
  reason: the checker check.sh ended with exit status 8

=== The probe that it accepts is named
--- empty.sh: [ ! -s "$2" ] || cmp -s "$2" "$3"
--- words.sh: grep -q [a-z] "$2" || cmp -s "$2" "$3"
--- digits.sh: grep -q [0-9] "$2"
$ judge test --source cat.sh --checker empty.sh --input t
cat.sh against empty.sh  FAIL     1 case  0.002 s    1.5 MiB  answers: t/*.ans
  FAIL on t/1.in
  input:
      7
  output:
      7
  reason: the checker empty.sh accepts an empty output, when tried on t/1.in, so it is not trusted; --protocol testlib trusts it as it is
  answer: t/1.ans
  saved:  build/own/failed/b458da01.in
0 passed, 1 failed
[2]
$ judge test --source cat.sh --checker words.sh --input t
cat.sh against words.sh  FAIL     1 case  0.002 s    1.5 MiB  answers: t/*.ans
  FAIL on t/1.in
  input:
      7
  output:
      7
  reason: the checker words.sh accepts nonsense, when tried on t/1.in, so it is not trusted; --protocol testlib trusts it as it is
  answer: t/1.ans
  saved:  build/own/failed/b458da01.in
0 passed, 1 failed
[2]
$ judge test --source cat.sh --checker digits.sh --input t
warning: the checker digits.sh accepts changed numbers, when tried on t/1.in, so its AC may mean nothing
cat.sh against digits.sh  AC       1 case  0.002 s    1.5 MiB  answers: t/*.ans
1 passed, 0 failed

=== One that accepts everything is FAIL, unless its protocol is named
--- check.sh: exit 0
$ judge test --source cat.sh --checker check.sh --input t
cat.sh against check.sh  FAIL     1 case  0.003 s    1.5 MiB  answers: t/*.ans
  FAIL on t/1.in
  input:
      7
  output:
      7
  reason: the checker check.sh accepts an empty output, nonsense and changed numbers, when tried on t/1.in. It rejected nothing, so it is not trusted. It is called as `checker INPUT OUTPUT ANSWER`, and must exit with 0 for AC, 1 for WA or 2 for PE; --protocol testlib trusts it as it is
  answer: t/1.ans
  saved:  build/own/failed/b458da01.in
0 passed, 1 failed
[2]
$ judge test --source cat.sh --checker check.sh --input t --protocol testlib
warning: the checker check.sh accepts an empty output, nonsense and changed numbers, when tried on t/1.in. It rejected nothing, so its AC may mean nothing
cat.sh against check.sh  AC       1 case  0.003 s    1.6 MiB  answers: t/*.ans
1 passed, 0 failed

=== One that crashes on every probe has not been seen to reject
--- check.sh: cmp -s "$2" "$3" || kill -TERM $$
$ judge test --source cat.sh --checker check.sh --input t
warning: the checker check.sh gave no verdict on any wrong output for t/1.in, so it has not been seen to reject one
cat.sh against check.sh  AC       1 case  0.003 s    1.5 MiB  answers: t/*.ans
1 passed, 0 failed

=== One that spins on a probe is stopped early
set: BRIEF_SECONDS = 0.5
--- check.sh: grep -q [a-z] "$2" && while :; do :; done; cmp -s "$2" "$3"
$ judge test --source cat.sh --checker check.sh --input t --time-limit 999
cat.sh against check.sh  AC       1 case  0.003 s    1.7 MiB  answers: t/*.ans
1 passed, 0 failed

=== With no answers, the output is changed instead
--- check.sh: grep -q [0-9] "$2"
$ judge test --source cat.sh --checker check.sh --input - <t/1.in
cat.sh against check.sh  FAIL     1 case  0.003 s    1.7 MiB  answers: none
  FAIL on -
  input:
      7
  output:
      7
  reason: the checker check.sh accepts changed numbers, when tried on -, and no test has an answer, so it is not trusted. Give it answer files or a --brute; --protocol testlib trusts it as it is
  saved:  build/own/failed/7ed00563.in
0 passed, 1 failed
[2]

=== One that needs no answer judges every input
--- t/2.in: 8
--- check.sh: cmp -s "$1" "$2"
$ judge test --source cat.sh --checker check.sh --input t
warning: no answer file found for t/2.in, so the checker's ANSWER is empty; --answers DIR or --answers .EXT says where the answers are
cat.sh against check.sh  AC      2 cases  0.003 s    1.7 MiB  answers: t/*.ans; 1 input with no answer
2 passed, 0 failed
$ judge test --source one.sh --checker check.sh --input t/2.in
one.sh against check.sh  WA       1 case  0.002 s    1.4 MiB  answers: none
  WA on t/2.in
  input:
      8
  output:
      1
  reason: the checker check.sh ended with exit status 1
  note:   no right output can be shown: there is no --brute and no answer file, so ANSWER was empty
  saved:  build/own/failed/819d78ab.in
0 passed, 1 failed
[1]

=== A message that quotes a crash is a verdict
--- trace.sh: echo 'Traceback (most recent call last):'
--- check.sh: cmp -s "$2" "$3" || { cat "$2" >&2; exit 1; }
$ judge test --source trace.sh --checker check.sh --input t
trace.sh against check.sh  WA       1 case  0.001 s    1.4 MiB  answers: t/*.ans
  WA on t/1.in
  input:
      7
  output:
      Traceback (most recent call last):
  a right output:
      7
  reason: Traceback (most recent call last):
  answer: t/1.ans
  saved:  build/own/failed/690584a5.in
0 passed, 1 failed
[1]

=== A failed assert is a rejection
--- check.py: import sys; assert open(sys.argv[2]).read() == '7\n', 'too few'
$ judge test --source one.sh --checker check.py --input t
one.sh against check.py  WA       1 case  0.001 s    1.5 MiB  answers: t/*.ans
  WA on t/1.in
  input:
      7
  output:
      1
  a right output:
      7
  reason: check.py:1: AssertionError: too few
  answer: t/1.ans
  saved:  build/own/failed/f5867f5a.in
0 passed, 1 failed
[1]

=== Any other exception is FAIL
--- check.py: raise ValueError('no\n7\n')
$ judge test --source one.sh --checker check.py --input t
one.sh against check.py  FAIL     1 case  0.001 s    1.6 MiB  answers: t/*.ans
  FAIL on t/1.in
  input:
      7
  output:
      1
  reason: the checker check.py failed: exit status 1: check.py:1: ValueError: no. It is called as `checker INPUT OUTPUT ANSWER`, and must exit with 0 for AC, 1 for WA or 2 for PE
  answer: t/1.ans
  saved:  build/own/failed/f5867f5a.in
0 passed, 1 failed
[2]

=== Its own FAIL blames no solution
--- check.sh: echo bad >&2; exit 3
$ judge test --source one.sh --checker check.sh --input t
one.sh against check.sh  FAIL     1 case  0.001 s    1.6 MiB  answers: t/*.ans
  FAIL on t/1.in
  input:
      7
  output:
      1
  reason: bad
  answer: t/1.ans
  saved:  build/own/failed/f5867f5a.in
0 passed, 1 failed
[2]

=== One that refuses a brute force's output is FAIL
--- check.sh: echo never >&2; exit 1
$ judge test --source one.sh --brute cat.sh --checker check.sh --input - <t/1.in
one.sh against cat.sh  FAIL     1 case  0.001 s    1.6 MiB  answers: the brute force cat.sh
  FAIL on -
  input:
      7
  output:
      1
  reason: the checker check.sh refuses the right output too: never
  saved:  build/own/failed/f5867f5a.in
0 passed, 1 failed
[2]

=== If it refuses the answer file too, the verdict stays WA
--- check.sh: echo not $(cat "$2") >&2; exit 1
$ judge test --source one.sh --checker check.sh --input t
note: the checker check.sh refuses an answer file as an output too. That is usual where those hold only the optimum; otherwise the checker may be at fault
one.sh against check.sh  WA       1 case  0.001 s    1.6 MiB  answers: t/*.ans
  WA on t/1.in
  input:
      7
  output:
      1
  reason: not 1
  note:   no right output can be shown: the checker refuses the answer file as one
  answer: t/1.ans
  saved:  build/own/failed/f5867f5a.in
0 passed, 1 failed
[1]

=== An exit status that is no verdict
--- check.sh: exit 9
$ judge test --source one.sh --checker check.sh --input t
one.sh against check.sh  FAIL     1 case  0.001 s    1.5 MiB  answers: t/*.ans
  FAIL on t/1.in
  input:
      7
  output:
      1
  reason: the checker check.sh failed: exit status 9. It is called as `checker INPUT OUTPUT ANSWER`, and must exit with 0 for AC, 1 for WA or 2 for PE
  answer: t/1.ans
  saved:  build/own/failed/f5867f5a.in
0 passed, 1 failed
[2]

=== A testlib.h is found in files, or else hinted at
--- package/check.c
#include "testlib.h"
int main(int argc, char **argv) { return argc < 3 || getc(fopen(argv[2], "r")) != '7'; }
$ judge test --source cat.sh --checker package/check.c --input t
judge: package/check.c does not compile:
[...]
hint:   testlib.h does not come with the compiler. Put it beside the source, or in files/ there
[2]
--- package/files/testlib.h: #include <stdio.h>
$ judge test --source cat.sh --checker package/check.c --input t
cat.sh against check.c  AC       1 case  0.002 s    1.5 MiB  answers: t/*.ans
1 passed, 0 failed

=== One that reads ANSWER is refused if there is none
--- check.sh: [ "$(cat "$2")" = "$(cat "$3")" ]
--- silent.sh: :
--- u/01: 7
$ judge test --source cat.sh --checker check.sh --input u
judge: the checker check.sh reads ANSWER, and there is none for u/01. Give a --brute, or name the answer files with --answers DIR or --answers .EXT
[2]
$ judge test --source silent.sh --checker check.sh --input u
judge: the checker check.sh reads ANSWER, and there is none for u/01. Give a --brute, or name the answer files with --answers DIR or --answers .EXT
[2]
$ judge test --source silent.sh --source cat.sh --checker check.sh --input u
judge: the checker check.sh reads ANSWER, and there is none for u/01. Give a --brute, or name the answer files with --answers DIR or --answers .EXT
[2]
$ judge stress --source cat.sh --checker check.sh --gen cat.sh --seed 1
judge: the checker check.sh reads ANSWER, and there is none for the input of seed 1. Give a --brute, or name the answer files with --answers DIR or --answers .EXT
[2]

=== One that comes to ANSWER only for a valid output is refused too
--- check.sh: cmp -s "$1" "$2" || exit 1; [ ! -s "$3" ] || [ $(cat "$2") -ge $(cat "$3") ]
--- u/1.in: 1
--- u/2.in: 2
--- two.sh: echo 2
$ judge test --source two.sh --checker check.sh --input u --keep-going --jobs 1
judge: the checker check.sh reads ANSWER, and there is none for u/2.in. Give a --brute, or name the answer files with --answers DIR or --answers .EXT
[2]

=== One that reads ANSWER only to doubt a NO is refused
--- check.sh: cmp -s "$1" "$2" || { grep -qx NO "$2" && ! grep -q YES "$3"; }
--- gives-up.sh: sed s/2/NO/
--- u/1.in: 1
--- u/2.in: 2
$ judge test gives-up.sh u --checker check.sh --jobs 1
judge: the checker check.sh reads ANSWER, and there is none for u/2.in. Give a --brute, or name the answer files with --answers DIR or --answers .EXT
[2]

=== One that reads ANSWER only for a later output is refused, and gives no WA
--- check.sh: cmp -s "$1" "$2" && { grep -qx 1 "$2" || cmp -s "$2" "$3"; }
--- u/1.in: 1
--- u/2.in: 2
$ judge test cat.sh u --checker check.sh --jobs 1
judge: the checker check.sh reads ANSWER, and there is none for u/2.in. Give a --brute, or name the answer files with --answers DIR or --answers .EXT
[2]

=== One that takes a minimum from ANSWER if it can is refused
--- check.sh: cmp -s "$1" "$2" && { [ ! -s "$3" ] || [ $(cat "$2") -le $(cat "$3") ]; }
--- u/1.in: 5
$ judge test cat.sh u --checker check.sh
judge: the checker check.sh reads ANSWER, and there is none for u/1.in. Give a --brute, or name the answer files with --answers DIR or --answers .EXT
[2]

=== One that holds the output's worth against a maximum in ANSWER is refused
--- check.sh: cmp -s "$1" "$2" || exit 1; read best <"$3"; [ $(cat "$2")00 -ge ${best:-0} ]
--- u/1.in: 5
$ judge test cat.sh u --checker check.sh
judge: the checker check.sh reads ANSWER, and there is none for u/1.in. Give a --brute, or name the answer files with --answers DIR or --answers .EXT
[2]

=== Where answer files are no outputs, an input that has none is not judged
--- check.sh: [ "$(cat "$2")" = "best $(cat "$3")" ]
--- best.sh: echo best $(cat)
--- t/2.in: 8
$ judge test best.sh t --checker check.sh
warning: no answer file found for t/2.in, so 1 input went unjudged; --answers DIR or --answers .EXT says where the answers are
best.sh against check.sh  AC       1 case  0.002 s    1.5 MiB  answers: t/*.ans; 1 input with no answer not judged
1 passed, 0 failed

=== One that needs no answer is asked about that only until it accepts
--- check.sh: echo >>"$0.runs"; cmp -s "$1" "$2"
$ mkdir u; for n in 1 2 3 4; do echo $n >u/$n.in; done
$ judge test --source cat.sh --checker check.sh --input u --jobs 1
cat.sh against check.sh  AC      4 cases  0.003 s    1.6 MiB  answers: none
4 passed, 0 failed
$ grep -c ^ check.sh.runs
12

=== One that reads ANSWER does not judge an input that has none
--- check.sh: cmp -s "$2" "$3"
--- t/2.in: 8
$ judge test --source cat.sh --checker check.sh --input t
warning: no answer file found for t/2.in, so 1 input went unjudged; --answers DIR or --answers .EXT says where the answers are
cat.sh against check.sh  AC       1 case  0.002 s    1.5 MiB  answers: t/*.ans; 1 input with no answer not judged
1 passed, 0 failed

=== One that takes OUTPUT for ANSWER accepts a right start
--- check.sh: read best rest <"$2"; read found rest <"$3"; [ "$found" = "$best" ]
--- t/1.in: 2 3 7
--- t/1.ans: 2 1 1
--- u/1.in: YES abc
--- u/1.ans: YES abc
$ judge test --source cat.sh --checker check.sh --input t
warning: the checker check.sh accepts a right start with a wrong end, when tried on t/1.in, so its AC may mean nothing
cat.sh against check.sh  AC       1 case  0.003 s    1.5 MiB  answers: t/*.ans
1 passed, 0 failed
$ judge test --source cat.sh --checker check.sh --input u
warning: the checker check.sh accepts a right start with a wrong end, when tried on u/1.in, so its AC may mean nothing
cat.sh against check.sh  AC       1 case  0.003 s    1.6 MiB  answers: u/*.ans
1 passed, 0 failed

=== No probe changes a number with an exponent
--- check.sh: grep -q 'e-0' "$2"
--- t/1.in: 2.5e-07
$ judge test --source cat.sh --checker check.sh --input t
cat.sh against check.sh  AC       1 case  0.003 s    1.5 MiB  answers: t/*.ans
1 passed, 0 failed

=== An empty output that it accepts is probed by the answer
--- check.sh: ! grep -q [a-z] "$2"
--- silent.sh: :
$ judge test --source silent.sh --checker check.sh --input t
silent.sh against check.sh  FAIL     1 case  0.001 s    1.4 MiB  answers: t/*.ans
  FAIL on t/1.in
  input:
      7
  output:
      (nothing)
  reason: the checker check.sh accepts an empty output and changed numbers, when tried on t/1.in, so it is not trusted; --protocol testlib trusts it as it is
  answer: t/1.ans
  saved:  build/own/failed/87502cb2.in
0 passed, 1 failed
[2]

=== One that exceeds a limit gives no verdict, whatever its exit status
set: OUTPUT_KIB = 1
--- floods.sh: trap '' XFSZ; printf '%9999s' ''; exit 0
$ judge test cat.sh t --checker floods.sh
cat.sh against floods.sh  FAIL     1 case  0.003 s    1.6 MiB  answers: t/*.ans
  FAIL on t/1.in
  input:
      7
  output:
      7
  reason: the checker floods.sh failed: wrote more than 1 KB. It is called as `checker INPUT OUTPUT ANSWER`, and must exit with 0 for AC, 1 for WA or 2 for PE
  answer: t/1.ans
  saved:  build/own/failed/b458da01.in
0 passed, 1 failed
[2]

=== One that logs a crash and goes on gives its verdict
--- logs.sh: echo 'Traceback (most recent call last):' >&2; cmp -s $2 $3
$ judge test cat.sh t --checker logs.sh
warning: the checker logs.sh gave no verdict on any wrong output for t/1.in, so it has not been seen to reject one
cat.sh against logs.sh  AC       1 case  0.003 s    1.6 MiB  answers: t/*.ans
1 passed, 0 failed

=== Testlib's protocol gives nothing on stdin
--- reads.sh: ! read line && cmp -s $2 $3
$ judge test cat.sh t --checker reads.sh
cat.sh against reads.sh  AC       1 case  0.003 s    1.6 MiB  answers: t/*.ans
1 passed, 0 failed

=== With no answers, outputs that are all empty earn a warning
--- silent.sh: :
--- empty.sh: ! [ -s $2 ]
$ rm t/1.ans
$ judge test silent.sh t --checker empty.sh
silent.sh against empty.sh  AC       1 case  0.001 s    1.5 MiB  answers: none
warning: every output that passed is empty, so nothing was compared
1 passed, 0 failed

=== A failure with no answer is not saved beside an earlier one's answer
--- seven.sh: grep -qx 7 $2
$ judge test one.sh t >/dev/null
[1]
$ ls build/own/failed
f5867f5a.ans
f5867f5a.in
f5867f5a.out
$ rm t/1.ans
$ judge test one.sh t --checker seven.sh >/dev/null
[1]
$ ls build/own/failed
134067b9.in
134067b9.out
f5867f5a.ans
f5867f5a.in
f5867f5a.out

=== One that works the answer out, and fails a wrong ANSWER, needs none
--- t/2.in: 8
--- check.sh
[ -s "$3" ] && ! cmp -s "$1" "$3" && exit 3
cmp -s "$1" "$2"
$ judge test cat.sh check.sh t
note: cat.sh is the solution and check.sh is the checker
warning: no answer file found for t/2.in, so the checker's ANSWER is empty; --answers DIR or --answers .EXT says where the answers are
cat.sh against check.sh  AC      2 cases  0.004 s    1.6 MiB  answers: t/*.ans; 1 input with no answer
2 passed, 0 failed
$ judge test one.sh check.sh t/2.in | grep ' on '
note: one.sh is the solution and check.sh is the checker
  WA on t/2.in

=== With no answers, one that accepts anything cannot pass a silent program
--- silent.sh: :
--- check.sh: :
--- u/1.in: 1
$ judge test silent.sh u --checker check.sh
silent.sh against check.sh  FAIL     1 case  0.001 s    1.5 MiB  answers: none
  FAIL on u/1.in
  input:
      1
  output:
      (nothing)
  reason: the checker check.sh accepts nonsense, when tried on u/1.in. It rejected nothing, so it is not trusted. It is called as `checker INPUT OUTPUT ANSWER`, and must exit with 0 for AC, 1 for WA or 2 for PE; --protocol testlib trusts it as it is
  saved:  build/own/failed/0dab823b.in
0 passed, 1 failed
[2]
$ : >u/1.ans
$ judge test silent.sh u --checker check.sh
silent.sh against check.sh  AC       1 case  0.001 s    1.5 MiB  answers: u/*.ans
warning: every output that passed is empty, so nothing was compared
1 passed, 0 failed

=== A NO in any letter case is doubted, on any number of cores
--- check.sh: cmp -s "$1" "$2" || { grep -qx Impossible "$2" && ! grep -qx Possible "$3"; }
--- gives-up.sh: sed s/[23]/Impossible/
--- u/1.in: 1
--- u/2.in: 2
--- u/3.in: 3
$ judge test gives-up.sh u --checker check.sh --jobs 1
judge: the checker check.sh reads ANSWER, and there is none for u/2.in. Give a --brute, or name the answer files with --answers DIR or --answers .EXT
[2]
$ judge test gives-up.sh u --checker check.sh --jobs 3
judge: the checker check.sh reads ANSWER, and there is none for u/2.in. Give a --brute, or name the answer files with --answers DIR or --answers .EXT
[2]

=== A checker that accepts an empty output is not trusted, whatever it rejects
--- u/1.in: 1
--- u/1.ans: 2
--- silent.sh: :
--- check.sh: [ ! -s "$2" ] || cmp -s "$2" "$3"
$ judge test silent.sh check.sh u
note: silent.sh is the solution and check.sh is the checker
silent.sh against check.sh  FAIL     1 case  0.001 s    1.6 MiB  answers: u/*.ans
  FAIL on u/1.in
  input:
      1
  output:
      (nothing)
  reason: the checker check.sh accepts an empty output, when tried on u/1.in, so it is not trusted; --protocol testlib trusts it as it is
  answer: u/1.ans
  saved:  build/own/failed/24fe9997.in
0 passed, 1 failed
[2]
$ judge test silent.sh check.sh u --protocol testlib
note: silent.sh is the solution and check.sh is the checker
warning: the checker check.sh accepts an empty output, when tried on u/1.in, so its AC may mean nothing
silent.sh against check.sh  AC       1 case  0.001 s    1.4 MiB  answers: u/*.ans
1 passed, 0 failed

=== Nor is one that accepts changed numbers, where there are no answers
--- u/1.in: 1
--- zero.sh: echo 0
--- check.sh: grep -q [0-9] "$2"
$ judge test zero.sh check.sh u
note: zero.sh is the solution and check.sh is the checker
zero.sh against check.sh  FAIL     1 case  0.001 s    1.6 MiB  answers: none
  FAIL on u/1.in
  input:
      1
  output:
      0
  reason: the checker check.sh accepts changed numbers, when tried on u/1.in, and no test has an answer, so it is not trusted. Give it answer files or a --brute; --protocol testlib trusts it as it is
  saved:  build/own/failed/03236293.in
0 passed, 1 failed
[2]
$ judge test zero.sh check.sh u --protocol testlib
note: zero.sh is the solution and check.sh is the checker
warning: the checker check.sh accepts changed numbers, when tried on u/1.in, so its AC may mean nothing
zero.sh against check.sh  AC       1 case  0.001 s    1.5 MiB  answers: none
1 passed, 0 failed
