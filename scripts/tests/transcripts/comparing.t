An output is compared with its answer file. The program prints its input.

--- cat.sh: cat

=== Line breaks do not count
--- 1.in: a b
--- 1.ans
a
b
$ judge test --source cat.sh --input 1.in
cat.sh  AC       1 case  0.002 s    1.6 MiB  answers: *.ans
1 passed, 0 failed

=== Letter case
--- 1.in: Yes 1
--- 1.ans: YES 1
$ judge test --source cat.sh --input 1.in
cat.sh  WA       1 case  0.003 s    1.6 MiB  answers: *.ans
  WA on 1.in
  input:
      Yes 1
  output:
      Yes 1
  a right output:
      YES 1
  reason: line 1, token 1: expected "YES", found "Yes"
  hint:   only the letter case differs. If the judge allows that, add --ignore-case
  answer: 1.ans
  saved:  build/own/failed/ec69e588.in
0 passed, 1 failed
[1]
$ judge test --source cat.sh --input 1.in --ignore-case
cat.sh  AC       1 case  0.003 s    1.6 MiB  answers: *.ans
1 passed, 0 failed

=== Letter case is no hint if more differs
--- 1.in: Yes 2
--- 1.ans: YES 1
$ judge test --source cat.sh --input 1.in
cat.sh  WA       1 case  0.003 s    1.5 MiB  answers: *.ans
  WA on 1.in
  input:
      Yes 2
  output:
      Yes 2
  a right output:
      YES 1
  reason: line 1, token 1: expected "YES", found "Yes"
  answer: 1.ans
  saved:  build/own/failed/459b11b5.in
0 passed, 1 failed
[1]

=== Reals
--- 1.in: 1000.0001 0.0000001
--- 1.ans: 1000 0
$ judge test --source cat.sh --input 1.in
cat.sh  WA       1 case  0.003 s    1.6 MiB  answers: *.ans
  WA on 1.in
  input:
      1000.0001 0.0000001
  output:
      1000.0001 0.0000001
  a right output:
      1000 0
  reason: line 1, token 1: expected "1000", found "1000.0001"
  hint:   the reals are within 1e-6 of each other. If that is enough, add --tolerance 1e-6
  answer: 1.ans
  saved:  build/own/failed/9e8f756d.in
0 passed, 1 failed
[1]
$ judge test --source cat.sh --input 1.in --tolerance 1e-6
cat.sh  AC       1 case  0.003 s    1.5 MiB  answers: *.ans
1 passed, 0 failed

=== Whole numbers go by their value under a tolerance
--- 1.in: -0 +7 1000000001
--- 1.ans: 0 7 1000000000
$ judge test --source cat.sh --input 1.in --tolerance 1e-6
cat.sh  WA       1 case  0.003 s    1.5 MiB  answers: *.ans
  WA on 1.in
  input:
      -0 +7 1000000001
  output:
      -0 +7 1000000001
  a right output:
      0 7 1000000000
  reason: line 1, token 3: expected "1000000000", found "1000000001"; two whole numbers must be equal, whatever the tolerance
  answer: 1.ans
  saved:  build/own/failed/c02ea23a.in
0 passed, 1 failed
[1]

=== Exact ignores only trailing blanks
--- 1.ans
 a b

c
$ printf ' a b \t\n\nc\n\n' >1.in
$ judge test --source cat.sh --input 1.in --exact
cat.sh  AC       1 case  0.003 s    1.5 MiB  answers: *.ans
1 passed, 0 failed
$ printf ' a  b\n\nc\n' >1.in
$ judge test --source cat.sh --input 1.in --exact
cat.sh  PE       1 case  0.002 s    1.6 MiB  answers: *.ans
  PE on 1.in
  input:
       a  b

      c
  output:
       a  b

      c
  a right output:
       a b

      c
  reason: line 1, token 2: expected " " before "b", found "  "
  lines:  1 of 2 lines differ
  answer: 1.ans
  saved:  build/own/failed/319d5899.in
0 passed, 1 failed
[1]

=== The repeat command keeps the comparison
--- 1.in: 1
--- 1.ans: 2
$ judge stress --source cat.sh --input 1.in --exact --ignore-case --tolerance 1e-8 --seed 1
cat.sh: WA on 1.in (seed 1)
input:
    1
output:
    1
a right output:
    2
reason: line 1: expected "2", found "1"
answer: 1.ans
saved:  build/own/failed/74e2b592.in
repeat: scripts/judge stress cat.sh 1.in --tolerance 1e-08 --exact --ignore-case --seed 1
[1]

=== Both outputs are cut around their difference
--- count.sh: seq 99 | sed 's/^45$/45 x/; s/^77$/x/'
--- 1.in: 1
$ seq 99 | sed 's/^45$/45 y/' >1.ans
$ judge test --source count.sh --input 1.in
count.sh  WA       1 case  0.005 s    2.3 MiB  answers: *.ans
  WA on 1.in
  input:
      1
  output:
      ... (36 lines)
      37
      38
      39
      40
      41
      42
      43
      44
      45 x
      46
      47
      48
      49
      50
      51
      ... (48 more lines)
  a right output:
      ... (36 lines)
      37
      38
      39
      40
      41
      42
      43
      44
      45 y
      46
      47
      48
      49
      50
      51
      ... (48 more lines)
  reason: line 45, token 2: expected "y", found "x"
  lines:  2 of 99 lines differ
  answer: 1.ans
  saved:  build/own/failed/aab63ee6.in
0 passed, 1 failed
[1]

=== A long line is cut around its difference
--- long.sh: echo; printf %0999d 1
--- 1.in: 1
$ printf %0999d 2 >1.ans
$ judge test --source long.sh --input 1.in
long.sh  WA       1 case  0.001 s    1.5 MiB  answers: *.ans
  WA on 1.in
  input:
      1
  output:

      (948 characters) ... 000000000000000000000000000000000000000000000000001
  a right output:
      (948 characters) ... 000000000000000000000000000000000000000000000000002
  reason: line 1, character 999: expected "...0000000000002", found "...0000000000001" on line 2
  answer: 1.ans
  saved:  build/own/failed/f51d4cac.in
0 passed, 1 failed
[1]

=== An output that ends too soon
--- 1.in
1
2
--- 1.ans
1
2
3
$ judge test --source cat.sh --input 1.in
cat.sh  WA       1 case  0.002 s    1.4 MiB  answers: *.ans
  WA on 1.in
  input:
      1
      2
  output:
      1
      2
  a right output:
      1
      2
      3
  reason: line 3: expected "3", but the output ends
  lines:  1 of 3 lines differ; the output has 2, and the answer 3
  answer: 1.ans
  saved:  build/own/failed/4c0cdb81.in
0 passed, 1 failed
[1]

=== An output that equals its answer file is AC
--- own.sh: cat "$(dirname "$0")/1.ans"
--- 1.in: 1
$ printf '1\302\240000\n' >1.ans
$ judge test --source own.sh --input 1.in --no-sandbox
own.sh  AC       1 case  0.004 s    1.6 MiB  answers: *.ans
1 passed, 0 failed
$ printf '\377\3761\0\n\0' >1.ans
$ judge test --source own.sh --input 1.in --no-sandbox
own.sh  AC       1 case  0.004 s    1.6 MiB  answers: *.ans
1 passed, 0 failed
$ printf '\357\273\2771\n\032' >1.ans
$ judge test --source own.sh --input 1.in --no-sandbox
own.sh  AC       1 case  0.005 s    1.6 MiB  answers: *.ans
1 passed, 0 failed

=== A no-break space in an answer file may be meant or not
--- plain.sh: echo 1 000
--- meant.sh: printf '1\302\240000\n'
--- 1.in: 1
$ printf '1\302\240000\r\n' >1.ans
$ judge test --source plain.sh --input 1.in
plain.sh  AC       1 case  0.001 s    1.5 MiB  answers: *.ans
1 passed, 0 failed
$ judge test --source meant.sh --input 1.in
meant.sh  AC       1 case  0.001 s    1.5 MiB  answers: *.ans
1 passed, 0 failed

=== The byte A0 in another code page is a letter
--- blank.sh: printf '\244 \n'
--- 1.in: 1
$ printf '\244\240\n' >1.ans
$ judge test --source blank.sh --input 1.in
blank.sh  WA       1 case  0.001 s    1.6 MiB  answers: *.ans
  WA on 1.in
  input:
      1
  output:
      \xa4
  a right output:
      \xa4\xa0
  reason: line 1: expected "\xa4\xa0", found "\xa4"
  answer: 1.ans
  saved:  build/own/failed/6b767819.in
0 passed, 1 failed
[1]

=== A program that fails on the file's own CRLF gets a warning
--- counts.sh: wc -c
--- skips.sh: tr -d '\r' | wc -c
$ printf 'ab\r\n' >1.in; printf '3\r\n' >1.ans
$ judge test --source counts.sh --input 1.in
counts.sh  AC       1 case  0.003 s    1.6 MiB  answers: *.ans
warning: line 1: expected "3", found "4"
    It passed 1.in in the plain build, but gets WA with the file's own CRLF line ends.
    A judge may give the file as it is. Skip the \r, or read with scanf or >>.
1 passed, 0 failed
$ judge test --source skips.sh --input 1.in
skips.sh  AC       1 case  0.005 s    1.6 MiB  answers: *.ans
1 passed, 0 failed

=== A failure that does not repeat is not blamed on CRLF
--- second.sh: echo >>"$0.runs"; [ $(wc -l <"$0.runs") = 2 ] || echo 3
--- first.sh: echo >>"$0.runs"; [ $(wc -l <"$0.runs") != 1 ] || echo 3
$ printf 'ab\r\n' >1.in; echo 3 >1.ans
$ judge test --source second.sh --input 1.in --no-sandbox
second.sh  WA       1 case  0.002 s    1.6 MiB  answers: *.ans
  WA on 1.in
  input:
      ab
  output:
      (nothing)
  a right output:
      3
  reason: line 1: expected "3", but the output ends (on a rerun; the first run passed)
  flaky:  it passed when run again. The usual causes are uninitialized memory, the clock or random numbers, and a time near the limit
  answer: 1.ans
  saved:  build/own/failed/2e0a9c1c.in
0 passed, 1 failed
[1]
$ judge test --source first.sh --input 1.in --no-sandbox
first.sh  WA       1 case  0.002 s    1.6 MiB  answers: *.ans
  WA on 1.in
  input:
      ab
  output:
      (nothing)
  a right output:
      3
  reason: line 1: expected "3", but the output ends (on a rerun; the first run passed)
  answer: 1.ans
  saved:  build/own/failed/95c82393.in
0 passed, 1 failed
[1]

=== Only a few files are run again with CRLF, and stdin is not
--- logs.sh: cat; echo >>"$0.runs"
$ mkdir t; for n in 1 2 3 4 5 6 7 8; do printf '1\r\n' >t/$n.in; done
$ judge test --source logs.sh --brute cat.sh --input - t --no-sandbox <t/1.in
logs.sh against cat.sh  AC      9 cases  0.003 s    1.7 MiB  answers: the brute force cat.sh
9 passed, 0 failed
$ grep -c ^ logs.sh.runs
14

=== A brute force that disagrees with an answer file
--- t/1.in: 3
--- t/1.ans: 2
--- t/2.in: 4
--- t/2.ans: 4
$ judge test --source cat.sh --brute cat.sh --input t
cat.sh against cat.sh  AC      2 cases  0.003 s    1.6 MiB  answers: the brute force cat.sh
warning: the brute force cat.sh gives the answers, and disagrees with 1 answer file: t/1.ans
2 passed, 0 failed

=== Empty answers earn a warning
--- 1.in
--- 1.ans
$ judge test --source cat.sh --input 1.in
cat.sh  AC       1 case  0.003 s    1.6 MiB  answers: *.ans
warning: every output that passed is empty, so nothing was compared
1 passed, 0 failed

=== A lone CR is a blank, but no line break
--- cr.sh: printf '4\r8\r\n'
--- 1.in: 1
--- 1.ans
4
8
$ judge test --source cr.sh --input 1.in
cr.sh  AC       1 case  0.001 s    1.5 MiB  answers: *.ans
1 passed, 0 failed
$ judge test --source cr.sh --input 1.in --judge poj
cr.sh  AC       1 case  0.001 s    1.4 MiB  answers: *.ans
warning: its output for 1.in ends a line with a lone CR
    It may be refused on POJ.
    Break and space the lines as the statement does.
1 passed, 0 failed
$ judge test --source cr.sh --input 1.in --exact
cr.sh  PE       1 case  0.001 s    1.6 MiB  answers: *.ans
  PE on 1.in
  input:
      1
  output:
      4
      8
  a right output:
      4
      8
  reason: the output ends a line with a lone CR, where LF is expected
  answer: 1.ans
  saved:  build/own/failed/03a449d3.in
0 passed, 1 failed
[1]

=== A whole number that is printed with an exponent is told so, and not to add a tolerance
--- 1.in: 7.00665e+06
--- 1.ans: 7006652
--- 2.in: 7.00665e+06
--- 2.ans: 7006652.5
--- 3.in: 8e+06
--- 3.ans: 7006652
$ judge test --source cat.sh --input 1.in
cat.sh  WA       1 case  0.003 s    1.5 MiB  answers: *.ans
  WA on 1.in
  input:
      7.00665e+06
  output:
      7.00665e+06
  a right output:
      7006652
  reason: line 1: expected "7006652", found "7.00665e+06"
  hint:   a whole number was printed as a real, which by default has six digits with cout and %g. Compute it and print it as an integer
  answer: 1.ans
  saved:  build/own/failed/81e16325.in
0 passed, 1 failed
[1]
$ judge test --source cat.sh --input 2.in | grep hint
  hint:   the reals are within 1e-6 of each other. If that is enough, add --tolerance 1e-6
$ judge test --source cat.sh --input 3.in | grep -c hint
0
[1]

=== A WA on a token of a million digits is reported
needs: ci
--- 1.in: 1
--- long.sh: head -c 1000000 /dev/zero | tr '\0' 1; echo $END
$ ./long.sh >1.ans
$ END=? judge test --source long.sh --input 1.in --tolerance 1e-6 | grep -e reason -e hint
  reason: line 1, character 1000001: expected "...111111111111", found "...111111111111?"

=== Only so many lines are counted
set: MOST_LINES_COUNTED = 2
$ seq 1 5 >1.in; seq 2 6 >1.ans
$ judge test cat.sh 1.in
cat.sh  WA       1 case  0.002 s    1.5 MiB  answers: *.ans
  WA on 1.in
  input:
      1
      2
      3
      4
      5
  output:
      1
      2
      3
      4
      5
  a right output:
      2
      3
      4
      5
      6
  reason: line 1: expected "2", found "1"
  lines:  at least 2 of 5 lines differ
  answer: 1.ans
  saved:  build/own/failed/e6cc22bc.in
0 passed, 1 failed
[1]

=== A problem's comparison has no flag for the letter case
--- 1.in: 1 5
--- yes.sh: echo yes
$ cp -R $QUEUE mine; rm mine/checker.c; echo YES >mine/samples/1.out
$ judge test mine yes.sh
mine  WA       1 case  0.001 s    1.4 MiB
  WA on samples/1
  input:
      3
      4 1 2
  output:
      yes
  a right output:
      YES
  reason: line 1: expected "YES", found "yes"
  hint:   only the letter case differs
  others: it also fails 3 of 3 random inputs
  saved:  build/mine/failed/c15b3a04.in
0 passed, 1 failed
[1]

=== A crash is not compared with the answer
--- crash.sh: echo yes; exit 1
--- 1.in: 1
--- 1.ans: YES
$ judge test crash.sh 1.in
crash.sh  RE       1 case  0.001 s    1.6 MiB  answers: *.ans
  RE on 1.in
  input:
      1
  output:
      yes
  a right output:
      YES
  reason: exit status 1
  answer: 1.ans
  saved:  build/own/failed/3dea4749.in
0 passed, 1 failed
[1]

=== A file that differs from its text in another way is not blamed for CRLF
--- bytes.sh: [ $(wc -c) = 2 ] && echo 1
--- 1.ans: 1
$ printf '1\n\032' >1.in
$ judge test bytes.sh 1.in
bytes.sh  AC       1 case  0.003 s    1.6 MiB  answers: *.ans
1 passed, 0 failed
