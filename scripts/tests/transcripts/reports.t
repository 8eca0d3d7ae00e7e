The report of a failure on a problem folder.

set: RANDOM_CASES = 12
--- in: 1 5

=== A right solution
set: FURTHER_CASES = 0
$ judge test $QUEUE
template  AC     46 cases  0.001 s    0.8 MiB
46 passed, 0 failed

=== Judging stops at the first failure
$ judge test $QUEUE --source $QUEUE/wrong/first-come-first-served.c --no-sanitize
template  WA       1 case  0.001 s    0.8 MiB
  WA on samples/1
  input:
      3
      4 1 2
  output:
      16
      1 2 3
  a right output:
      11
      2 3 1
  reason: the total is 16, but 11 is possible
  others: it also fails 3 of 3 random inputs
  saved:  build/template/failed/ea814b5f.in
0 passed, 1 failed
[1]

=== Keep going lists the other failures
--- 2.in: 1 6
--- 3.in: 1 7
--- six.sh: echo 6 1
$ judge test $QUEUE --source six.sh --input in 2.in 3.in --keep-going
template  WA      3 cases  0.001 s    1.4 MiB  answers: the problem's own
  WA on 3.in
  input:
      1 7
  output:
      6 1
  a right output:
      7
      1
  reason: the total is 7 in this order, not the 6 printed (the best is 7)
  others: it also fails 3 of 3 random inputs
  saved:  build/template/failed/1c95646c.in
  WA on in: the total is 5 in this order, not the 6 printed (the best is 5); saved as build/template/failed/aad7dc74.in
1 passed, 2 failed
[1]

=== With JSON the report goes to stderr
--- six.sh: echo 6 1
$ judge test $QUEUE --source six.sh --input in --json 2>err
[
 {
  "problem": "template",
  "case": "in",
  "verdict": "WA",
  "seconds": 0.000971,
  "kib": 1420,
  "message": "the total is 5 in this order, not the 6 printed (the best is 5)",
  "source": "six.sh",
  "warnings": []
 }
]
[1]
$ cat err
WA on in
input:
    1 5
output:
    6 1
a right output:
    5
    1
reason: the total is 5 in this order, not the 6 printed (the best is 5)
others: it also fails 3 of 3 random inputs
saved:  build/template/failed/aad7dc74.in

=== A long failure gets a command that shrinks it on the same terms
needs: spoj-oto
--- long.in: 9 500 500 500 500 500 500 500 500 500 500 500 500 500 500 500 500 500 500
--- zero.sh: echo 0 >O
$ judge test spoj-oto --source zero.sh --input long.in --lenient --time-limit 30 --memory-limit 99000KB --judge poj --file-names I,O --32-bit
warning: --32-bit checks nothing, as zero.sh has no such build
warning: long.in breaks a rule of the statement: line 1: expected a repair time from 1 to 100, found '500'
spoj-oto  PE       1 case  0.001 s    1.6 MiB  answers: the problem's own
  PE on long.in
  input:
      9 500 500 500 500 500 500 500 500 500 500 500 500 500 500 500 500 500 500
  output:
      0
  a right output:
      11250000
      1 2 3 4 5 6 7 8 9
  reason: expected a car number, found the end of the file
  others: it also fails 3 of 3 random inputs
  saved:  build/spoj-oto/failed/274e8e0d.in
  shrink: scripts/judge stress spoj-oto zero.sh build/spoj-oto/failed/274e8e0d.in --time-limit 30.0s --memory-limit 99000KB --judge poj --file-names=I,O --32-bit --lenient
0 passed, 1 failed
[1]

=== A flood is OLE, and only its start is saved
--- yes.sh: exec yes
$ judge test $QUEUE --source yes.sh --input in --output-limit 64KB
template  OLE      1 case  0.003 s    1.6 MiB  answers: the problem's own
  OLE on in
  input:
      1 5
  output:
      y
      y
      y
      y
      y
      y
      y
      y
      y
      y
      y
      y
      y
      y
      y
      y
      ... (the rest is cut)
  a right output:
      5
      1
  reason: wrote more than 64 KB
  others: it also fails 3 of 3 random inputs
  saved:  build/template/failed/3de24b94.in
0 passed, 1 failed
[1]
$ wc -c <build/template/failed/$(ls build/template/failed | grep out) | tr -d ' '
4096

=== A program's bytes are shown escaped
--- odd.sh: printf '\033[2J\377\n'
$ judge test $QUEUE --source odd.sh --input in
template  PE       1 case  0.001 s    1.4 MiB  answers: the problem's own
  PE on in
  input:
      1 5
  output:
      \x1b[2J\xff
  a right output:
      5
      1
  reason: expected the total, found "\x1b[2J\xff"
  others: it also fails 3 of 3 random inputs
  saved:  build/template/failed/b4269690.in
0 passed, 1 failed
[1]

=== The end of stderr is shown and saved
--- loud.sh: seq 100 >&2; printf '\033[2J' >&2
--- silent.sh: :
$ judge test $QUEUE --source loud.sh --input in
template  PE       1 case  0.003 s    1.6 MiB  answers: the problem's own
  PE on in
  input:
      1 5
  output:
      (nothing)
  a right output:
      5
      1
  stderr:
      ...
      92
      93
      94
      95
      96
      97
      98
      99
      100
      \x1b[2J
  reason: expected the total, found the end of the file
  others: it also fails 3 of 3 random inputs
  saved:  build/template/failed/76c139cb.in
0 passed, 1 failed
[1]
$ head -n 2 build/template/failed/*.err
1
2
$ judge test $QUEUE --source silent.sh --input in >report
[1]
$ ls build/template/failed
76c139cb.ans
76c139cb.err
76c139cb.in
76c139cb.out
fb272b9b.ans
fb272b9b.in
fb272b9b.out

=== A failure that does not repeat is flaky
--- once.sh: echo >>"$0.ran"; [ $(wc -l <"$0.ran") = 4 ] && echo 5 1 || echo 0 1
$ judge test $QUEUE --source once.sh --input in --no-sandbox
template  WA       1 case  0.003 s    1.7 MiB  answers: the problem's own
  WA on in
  input:
      1 5
  output:
      0 1
  a right output:
      5
      1
  reason: the total is 5 in this order, not the 0 printed (the best is 5)
  flaky:  it passed when run again. The usual causes are uninitialized memory, the clock or random numbers, and a time near the limit
  others: it also fails 3 of 3 random inputs
  saved:  build/template/failed/62bdae78.in
0 passed, 1 failed
[1]
$ cat build/template/failed/*.out
0 1

=== An input is given as typed
--- lines.sh: read n; read t && echo $t 1
$ judge test $QUEUE --source lines.sh --input in
template  RE       1 case  0.001 s    1.4 MiB  answers: the problem's own
  RE on in
  input:
      1 5
  output:
      (nothing)
  a right output:
      5
      1
  reason: exit status 1
  note:   only the file as typed fails. The same input passes as the judge would write it, which differs in its blanks or line ends
  others: it also fails 3 of 3 random inputs
  saved:  build/template/failed/487fc25a.in
0 passed, 1 failed
[1]

=== An input as typed may lack the closing 0
needs: uva-234-switching-channels
set: RANDOM_CASES = 1
--- in: 1 1 0
--- zero.sh: [ $(wc -w) = 4 ] && echo Data set 1 Order: 1 Error: 0
$ judge test uva-234-switching-channels --source zero.sh --input in
uva-234-switching-channels  RE       1 case  0.003 s    1.7 MiB  answers: the problem's own
  RE on in
  input:
      1 1 0
  output:
      (nothing)
  a right output:
      Data set 1
      Order: 1
      Error: 0
  reason: exit status 1
  note:   only the file as typed fails. The same input passes as the judge would write it, which differs in its tokens, such as a closing 0
  others: it also fails 1 of 1 random input
  saved:  build/uva-234-switching-channels/failed/50c2a056.in
0 passed, 1 failed
[1]

=== An illegal input is FAIL
--- zero.in: 1 0
$ judge test $QUEUE --input zero.in
template  FAIL     1 case  0.000 s    0.0 MiB  answers: the problem's own
  FAIL on zero.in: illegal input: line 1: expected a service time from 1 to 1000, found '0'; with --lenient it is judged all the same, if the checker can
0 passed, 1 failed
[2]
$ printf '2\n3\342\200\2112\n' | judge test $QUEUE --input -
template  FAIL     1 case  0.000 s    0.0 MiB  answers: the problem's own
  FAIL on -: illegal input: line 2: expected a service time from 1 to 1000, found '3\u20092'
0 passed, 1 failed
[2]

=== A program's output is forgiven its line ends alone
set: RANDOM_CASES = 1
--- crlf.sh: printf '5 1\r\n'
--- space.sh: printf '5 1\240'
--- bom.sh: printf '\357\273\2775 1'
--- eof.sh: printf '5 1\n\032'
$ judge test $QUEUE --source crlf.sh --input in
template  AC       1 case  0.001 s    1.4 MiB  answers: the problem's own
1 passed, 0 failed
$ judge test $QUEUE --source space.sh --input in
template  PE       1 case  0.001 s    1.4 MiB  answers: the problem's own
  PE on in
  input:
      1 5
  output:
      5 1\xa0
  a right output:
      5
      1
  reason: the output has a stray \xa0
  others: it also fails 1 of 1 random input
  saved:  build/template/failed/ca7e344f.in
0 passed, 1 failed
[1]
$ judge test $QUEUE --source bom.sh --input in | grep reason
  reason: the output has a stray \ufeff
$ judge test $QUEUE --source eof.sh --input in | grep reason
  reason: the output has a stray \x1a

=== A random input that takes too long is no pass
set: RANDOM_CASES = 2
set: CASE_SECONDS = 0.05
--- slow.sh: read n t; [ $n = 1 ] || sleep 999
$ judge test $QUEUE --source slow.sh --input in
template  PE       1 case  0.001 s    1.4 MiB  answers: the problem's own
  PE on in
  input:
      1 5
  output:
      (nothing)
  a right output:
      5
      1
  reason: expected the total, found the end of the file
  others: it passes 0 of 2 random inputs; 2 got no verdict within 0.05 s
  saved:  build/template/failed/c8885cc3.in
0 passed, 1 failed
[1]

=== A random input that runs past the user's wall limit is a failure
set: RANDOM_CASES = 2
--- late.sh
sleep 1
tr -s ' ' '\n' | awk 'NR > 1 { print $1, NR - 1 }' | sort -n |
    awk '{ now += $1; sum += now; order = order " " $2 } END { print sum; print order }'
$ judge test $QUEUE late.sh in --wall-limit 0.05
template  TLE      1 case  0.002 s    1.8 MiB  answers: the problem's own
  TLE on in
  input:
      1 5
  reason: still running after 0.05 s, with 0.00 s of processor time: the program waits, or the machine is busy
  case:   in has 4 bytes in 1 line
  others: it also fails 2 of 2 random inputs
  saved:  build/template/failed/85c09cc2.in
0 passed, 1 failed
[1]

=== Several problems have a row each
needs: spoj-oto
set: FURTHER_CASES = 0
$ judge test $QUEUE spoj-oto
template  AC     46 cases  0.001 s    0.8 MiB
spoj-oto  AC     87 cases  0.002 s    0.8 MiB
133 passed, 0 failed

=== A checker takes a lone CR for a blank
--- cr.sh: printf '5\r1\r'
$ judge test $QUEUE --source cr.sh --input in
template  AC       1 case  0.001 s    1.4 MiB  answers: the problem's own
1 passed, 0 failed

=== Keep going saves each failure, up to a limit
set: MOST_FAILURES_KEPT = 3
--- 2.in: 1 6
--- 3.in: 1 0
--- 4.in: 1 7
--- 5.in: 1 8
--- zero.sh: echo 0 1
$ judge test $QUEUE zero.sh 2.in 3.in 4.in 5.in --keep-going
template  WA      4 cases  0.001 s    1.5 MiB  answers: the problem's own
  WA on 2.in
  input:
      1 6
  output:
      0 1
  a right output:
      6
      1
  reason: the total is 6 in this order, not the 0 printed (the best is 6)
  others: it also fails 3 of 3 random inputs
  saved:  build/template/failed/cc59064c.in
  FAIL on 3.in: illegal input: line 1: expected a service time from 1 to 1000, found '0'; with --lenient it is judged all the same, if the checker can
  WA on 4.in: the total is 7 in this order, not the 0 printed (the best is 7); saved as build/template/failed/9a0b94dc.in
  WA on 5.in: the total is 8 in this order, not the 0 printed (the best is 8)
  note:   only the first 3 failures are saved
0 passed, 4 failed
[2]
$ cat build/template/failed/$(judge test $QUEUE zero.sh 4.in | sed -n 's|.*saved:.*/\(.*\)\.in|\1|p').ans
7
1

=== A source whose name begins with a dash is not taken for a flag
--- -a.sh: :
$ judge stress $QUEUE --source=-a.sh --input in --seed 1
found:  PE on in, saved as build/template/failed/d64f8aff.in; shrinking it
template: PE on in (seed 1) by way of a fresh case
input:
    1
    1
output:
    (nothing)
a right output:
    1
    1
reason: expected the total, found the end of the file
others: it also fails 3 of 3 random inputs
first:  build/template/failed/d64f8aff.in is the input as first found
saved:  build/template/failed/48496a21.in
repeat: scripts/judge stress judge/template/ ./-a.sh in --seed 1
[1]

=== A terminal that knows only ASCII gets escapes
--- é.sh: echo 5 1
$ PYTHONIOENCODING=ascii judge test é.sh in --brute é.sh
\xe9.sh against \xe9.sh  AC       1 case  0.001 s    1.5 MiB  answers: the brute force \xe9.sh
1 passed, 0 failed

=== A wrong output with a stray character is still WA
--- a.sh: printf '\357\273\2776 1'
$ judge test $QUEUE a.sh in
template  WA       1 case  0.001 s    1.5 MiB  answers: the problem's own
  WA on in
  input:
      1 5
  output:
      \ufeff6 1
  a right output:
      5
      1
  reason: the total is 5 in this order, not the 6 printed (the best is 5)
  others: it also fails 3 of 3 random inputs
  saved:  build/template/failed/991a391b.in
0 passed, 1 failed
[1]

=== A program that does not write its output file
--- a.sh: :
$ judge test $QUEUE a.sh in --file-names I,O
template  PE       1 case  0.001 s    1.5 MiB  answers: the problem's own
  PE on in
  input:
      1 5
  output:
      (nothing)
  a right output:
      5
      1
  reason: did not write O
  others: it also fails 3 of 3 random inputs
  saved:  build/template/failed/415154f7.in
0 passed, 1 failed
[1]

=== An output file past the limit is OLE, though the program goes on
--- a.sh: trap '' XFSZ; printf '5 1%9999s' '' >O; exit 0
$ judge test $QUEUE a.sh in --file-names ,O --output-limit 1KB
template  OLE      1 case  0.002 s    1.6 MiB  answers: the problem's own
  OLE on in
  input:
      1 5
  output:
      5 1
      ... (the rest is cut)
  a right output:
      5
      1
  stderr:
      a.sh: 2: printf: printf: I/O error
  reason: wrote more than 1 KB
  others: it also fails 3 of 3 random inputs
  saved:  build/template/failed/31d6515c.in
0 passed, 1 failed
[1]

=== A small WA is run again three times, and a large one or a TLE once
--- 1.in: 1
--- 1.ans: 1
--- a.sh: echo >>"$0.log"; printf "%${WIDTH}s" 0; while $BUSY; do :; done
$ WIDTH=1 BUSY=false judge test a.sh 1.in --no-sandbox >/dev/null
[1]
$ grep -c '' a.sh.log
4
$ rm a.sh.log
$ WIDTH=300000 BUSY=false judge test a.sh 1.in --no-sandbox >/dev/null
[1]
$ grep -c '' a.sh.log
2
$ rm a.sh.log
$ WIDTH=1 BUSY=true judge test a.sh 1.in --time-limit 50ms --wall-limit 99 --no-sandbox >/dev/null
[1]
$ grep -c '' a.sh.log
2

=== A right output is saved beside the input
--- a.sh: echo 6 1
$ judge test $QUEUE a.sh in >/dev/null
[1]
$ cat build/template/failed/*.ans
5
1

=== A failure on an empty input is reported in full
--- a.sh: echo 0
--- empty.in
--- empty.ans: 1
$ judge test a.sh empty.in
a.sh  WA       1 case  0.001 s    1.5 MiB  answers: *.ans
  WA on empty.in
  input:
      (nothing)
  output:
      0
  a right output:
      1
  reason: line 1: expected "1", found "0"
  answer: empty.ans
  saved:  build/own/failed/7116589f.in
0 passed, 1 failed
[1]

=== An RE says so if its output was right
--- late.sh: cat; exit 3
--- early.sh: echo 0; exit 3
--- echo.in: 7
--- echo.ans: 7
$ judge test late.sh echo.in | grep reason
  reason: exit status 3; the output was right
$ judge test early.sh echo.in | grep reason
  reason: exit status 3

=== A report's files stay its program's when another fails on the same input
--- five.sh: echo 5
--- six.sh: echo 6
--- echo.in: 7
--- echo.ans: 7
$ judge test five.sh echo.in | sed -n 's/ *saved: *\(.*\)\.in/\1.out/p' >name
$ judge test six.sh echo.in >/dev/null
[1]
--- five.sh: echo 4
$ judge test five.sh echo.in >/dev/null
[1]
$ cat "$(cat name)"
5

=== An input as typed is not blamed for a TLE where the other form is near the limit
needs: ci
set: RANDOM_CASES = 1
--- near.c
#include <stdio.h>
#include <time.h>
int main(void) {
    int is_one_line = getchar() == '1' && getchar() == ' ';
    while (is_one_line || clock() < 0.06 * CLOCKS_PER_SEC) continue;
    return puts("5 1") < 0; }
$ judge test $QUEUE near.c in --time-limit 0.1 --wall-limit 99 --no-sanitize | grep -v others:
template  TLE      1 case  0.105 s    0.7 MiB  answers: the problem's own
  TLE on in
  input:
      1 5
  reason: used more than 0.1 s of processor time
  case:   in has 4 bytes in 1 line
  saved:  build/template/failed/8d7d1d7a.in
0 passed, 1 failed
