What the author of a problem folder is told when a part of it is wrong or missing.

set: RANDOM_CASES = 1
$ cp -R $QUEUE mine
--- in: 1 5
--- silent.sh: :

=== A format from a later release
$ sed 's/format = 1/format = 2/' $QUEUE/problem.ini >mine/problem.ini
$ judge gen mine
judge: mine/problem.ini: format is '2', but this release reads format 1
[2]

=== A key that is unknown or missing
$ sed 's/time_limit/timelimit/' $QUEUE/problem.ini >mine/problem.ini
$ judge gen mine
judge: mine/problem.ini: unknown key timelimit in [problem]; known: format, title, time_limit, memory_limit, judges, limits_from, output_limit, wall_limit, input_file, output_file, tolerance, caveat, submit_to
[2]
$ sed '/title/d' $QUEUE/problem.ini >mine/problem.ini
$ judge gen mine
judge: mine/problem.ini: title is missing
[2]

=== A value that cannot be read
$ sed 's/256 MB/lots/' $QUEUE/problem.ini >mine/problem.ini
$ judge gen mine
judge: mine/problem.ini: expected a size such as 256 MB or 30000 KB, found 'lots'
[2]
$ sed 's/submit_to =/& acm/' $QUEUE/problem.ini >mine/problem.ini
$ judge gen mine
judge: mine/problem.ini: expected one of the judges uva, poj, spoj, vnoj, szkopul, codeforces; found 'acm'
[2]

=== No section
--- mine/problem.ini: format = 1
$ judge gen mine
judge: mine/problem.ini: File contains no section headers. file: 'problem.ini', line: 1 'format = 1\n'
[2]

=== File names go together, and have no folder
$ echo 'input_file = A.IN' >>mine/problem.ini
$ judge gen mine
judge: mine/problem.ini: input_file and output_file go together, and are names with no folder
[2]
$ echo 'output_file = a/A.OUT' >>mine/problem.ini
$ judge gen mine
judge: mine/problem.ini: input_file and output_file go together, and are names with no folder
[2]

=== A tolerance beside a checker
$ echo 'tolerance = 1e-6' >>mine/problem.ini
$ judge gen mine
judge: mine/problem.ini: tolerance is for a folder with no checker.c, and this has one
[2]

=== The optional limits
needs: ci
set: RANDOM_CASES = 0
--- mine/problem.ini
[problem]
format = "1"
title = Round #3
time_limit = 2 s  # from the statement
memory_limit = '64 MB' ; a guess
wall_limit = 1 s
output_limit = 1 KB
--- sleeps.sh: sleep 999
--- loud.sh: seq 999
$ judge test mine --source sleeps.sh --input in | grep reason
  reason: still running after 1 s, with 0.00 s of processor time: the program waits, or the machine is busy
$ judge test mine --source loud.sh --input in | grep reason
  reason: wrote more than 1 KB

=== A name that cases.py lacks
$ sed 's/def smaller/def smoller/' $QUEUE/cases.py >mine/cases.py
$ judge gen mine
judge: mine/cases.py does not define smaller
[2]

=== An exception in cases.py names its line
$ sed 's/rng.randint(1, most)/rng.unknown/' $QUEUE/cases.py >mine/cases.py
$ judge gen mine --kind uniform
judge: mine/cases.py:25: AttributeError: 'Random' object has no attribute 'unknown'
[2]
$ sed 's/n = reader.number(/n = [][0] + reader.number(/' $QUEUE/cases.py >mine/cases.py
$ judge gen mine --kind uniform
judge: mine/cases.py:16: IndexError: list index out of range
[2]
$ sed 's/def smaller/def 1/' $QUEUE/cases.py >mine/cases.py
$ judge gen mine
judge: mine/cases.py:39: SyntaxError: invalid syntax (cases.py, line 39)
[2]

=== A generator that makes an illegal input
$ sed 's/rng.randint(1, most)/0/' $QUEUE/cases.py >mine/cases.py
$ judge gen mine --kind uniform
judge: the generator uniform made an illegal input: line 2: expected a service time from 1 to 1000, found '0'
[2]

=== A picture is optional
$ sed 's/def picture/def unused/' $QUEUE/cases.py >mine/cases.py
$ judge show mine
judge: the cases.py of mine defines no picture
[2]

=== A comment in a legacy code page
$ (printf '# \277\363\263\346\n'; cat $QUEUE/cases.py) >mine/cases.py
$ judge gen mine --kind all-least
6
1 1 1 1 1 1

=== A checker in C++ is not passed over in silence
--- out
5
1
$ mv mine/checker.c mine/checker.cpp
$ judge check mine in out
warning: mine/checker.cpp is not used, so outputs are compared with one right answer; a checker must be C, in checker.c
AC: the same as the right answer

=== Without a checker, brute.c answers as far as it can
$ rm mine/checker.c; sed 's/total += now;/total += now + (n == 7);/' $QUEUE/main.c >mine/main.c
$ for n in 6 7 11; do judge gen mine --kind all-least --size $n >$n.in; done
$ judge test mine --keep-going --input 6.in 7.in 11.in
mine  WA      3 cases  0.001 s    0.7 MiB  answers: the problem's own
  WA on 7.in
  input:
      7
      1 1 1 1 1 1 1
  output:
      35
      1 2 3 4 5 6 7
  a right output:
      28
      1 2 3 4 5 6 7
  reason: line 1: expected "28", found "35"
  lines:  1 of 2 lines differ
  others: it passes 1 of 1 random input
  saved:  build/mine/failed/b7258625.in
2 passed, 1 failed
[1]
$ judge test mine --source silent.sh --input 11.in
mine  WA       1 case  0.001 s    1.5 MiB  answers: the problem's own
  WA on 11.in
  input:
      11
      1 1 1 1 1 1 1 1 1 1 1
  output:
      (nothing)
  a right output:
      66
      1 2 3 4 5 6 7 8 9 10 11
  reason: line 1: expected "66", but the output ends (main.c's answer, as brute.c declined this input)
  others: it also fails 1 of 1 random input
  saved:  build/mine/failed/6ec43339.in
0 passed, 1 failed
[1]

=== Without a main.c that works, brute.c gives the right output
--- mine/main.c: no C
$ judge test mine --source silent.sh --input in
mine  PE       1 case  0.001 s    1.5 MiB  answers: the problem's own
note: mine/main.c is missing or does not compile, so it gives no right answers
  PE on in
  input:
      1 5
  output:
      (nothing)
  a right output:
      5
      1
  reason: expected the total, found the end of the file
  others: it also fails 1 of 1 random input
  saved:  build/mine/failed/fb272b9b.in
0 passed, 1 failed
[1]
$ rm mine/main.c mine/brute.c
$ judge test mine --source silent.sh --input in
mine  PE       1 case  0.001 s    1.5 MiB  answers: the problem's own
note: mine/main.c is missing or does not compile, so it gives no right answers
  PE on in
  input:
      1 5
  output:
      (nothing)
  reason: expected the total, found the end of the file
  note:   no right output can be shown: main.c gives none, and there is no brute.c
  others: it also fails 1 of 1 random input
  saved:  build/mine/failed/fb272b9b.in
0 passed, 1 failed
[1]

=== A case whose answer cannot be had
$ rm mine/main.c mine/checker.c
$ judge gen mine --kind all-least --size 11 >11.in
$ judge test mine --source silent.sh --input 11.in
note: mine/main.c is missing or does not compile, so it gives no right answers
mine  FAIL     1 case  0.001 s    1.6 MiB  answers: the problem's own
  FAIL on 11.in
  input:
      11
      1 1 1 1 1 1 1 1 1 1 1
  output:
      (nothing)
  reason: there is no answer to compare with: brute.c declines this input, main.c gives none, and the case has no .out file
  saved:  build/mine/failed/6ec43339.in
0 passed, 1 failed
[2]

=== A brute.c that crashes blames no solution
--- mine/brute.c: int main(void) { return 2; }
$ rm mine/checker.c
$ judge test mine --source silent.sh --input in
mine  FAIL     1 case  0.001 s    1.5 MiB  answers: the problem's own
  FAIL on in
  input:
      1 5
  output:
      (nothing)
  reason: brute.c gave no answer to compare with: exit status 2
  saved:  build/mine/failed/fb272b9b.in
0 passed, 1 failed
[2]

=== A stored answer is compared with
--- mine/samples/1.out: 77
$ rm mine/checker.c
$ judge test mine
mine  WA       1 case  0.001 s    0.8 MiB
  WA on samples/1
  input:
      3
      4 1 2
  output:
      11
      2 3 1
  a right output:
      77
  reason: line 1: expected "77", found "11"
  others: it passes 1 of 1 random input
  saved:  build/mine/failed/aab89a6f.in
0 passed, 1 failed
[1]

=== A stored answer that the checker refuses earns no AC
--- mine/samples/1.out: 77
--- same.sh: echo 77
$ judge test mine --source same.sh
mine  PE       1 case  0.001 s    1.4 MiB
  PE on samples/1
  input:
      3
      4 1 2
  output:
      77
  a right output:
      11
      2 3 1
  reason: expected a customer number, found the end of the file
  others: it also fails 1 of 1 random input
  saved:  build/mine/failed/3e55c8ce.in
0 passed, 1 failed
[1]

=== A folder needs a sample
$ rm -r mine/samples
$ judge run mine
judge: mine/samples holds no NAME.in
[2]

=== A tolerance
--- near.sh: echo 5.001; echo 1
$ rm mine/checker.c
$ judge test mine --source near.sh --input in
mine  WA       1 case  0.001 s    1.6 MiB  answers: the problem's own
  WA on in
  input:
      1 5
  output:
      5.001
      1
  a right output:
      5
      1
  reason: line 1: expected "5", found "5.001"
  lines:  1 of 2 lines differ
  hint:   the reals are within 1e-2 of each other. If that is enough, put tolerance = 1e-2 in problem.ini
  others: it also fails 1 of 1 random input
  saved:  build/mine/failed/1d498541.in
0 passed, 1 failed
[1]
$ echo 'tolerance = 1e-3' >>mine/problem.ini
$ judge test mine --source near.sh --input in
mine  AC       1 case  0.001 s    1.5 MiB  answers: the problem's own
1 passed, 0 failed

=== Run needs no checker
--- mine/checker.c: no C
$ judge run mine
11
2 3 1

=== A checker that crashes blames no solution
$ sed 's/expect_end(input);/abort();/' $QUEUE/checker.c >mine/checker.c
$ judge test mine
mine  FAIL     1 case  0.001 s    0.8 MiB
  FAIL on samples/1
  input:
      3
      4 1 2
  output:
      11
      2 3 1
  reason: checker.c failed: killed by SIGABRT (Aborted)
  saved:  build/mine/failed/cdf8b876.in
0 passed, 1 failed
[2]

=== A strict warning stops CI alone, and is told once
--- mine/main.c: int main(void) { int unused; return 0; }
$ CI= SCHEDJUDGE_BUILD=$PWD/fresh judge run mine 2>&1 | grep -c 'warning: unused'
1
$ CI= SCHEDJUDGE_BUILD=$PWD/fresh judge run mine 2>&1
$ CI=true judge run mine 2>&1 | head -n 1
judge: mine/main.c does not compile:

=== A main.c may be any standard C, and the oldest is tried last
needs: ci
--- c99.c
#include <math.h>
#include <stdio.h>
int main(void) { printf("%lld\n", llround(getchar() * 1e10)); }
--- c89.c
#include <stdio.h>
int main(void) { int restrict = puts("old"); return restrict < 0; }
--- c23.c
#include <stdio.h>
int main(void) { [[maybe_unused]] int spare; puts("new"); }
$ for c in c99 c23 c89; do cp $c.c mine/main.c; judge run mine; done
510000000000
note: mine/main.c does not compile by default, so it is built with -std=c2x
new
note: mine/main.c does not compile by default, so it is built with -std=c89
old

=== A main.c that is newer than its judge's C is told so
needs: ci gnu
$ sed 's/submit_to =/& uva/' $QUEUE/problem.ini >mine/problem.ini
$ judge test mine --input in
mine  AC       1 case  0.001 s    0.7 MiB  answers: the problem's own
1 passed, 0 failed
$ sed 's/for (i = 0;/for (int i = 0;/; s/int i, now/int now/' $QUEUE/main.c >mine/main.c
$ judge test mine --input in
mine  AC       1 case  0.001 s    0.7 MiB  answers: the problem's own
warning: mine/main.c:39: [...]
    It does not compile as C89, the newest C on UVa.
    Use only what C89 has, and no GNU extension, or send it as C++ if it is valid C++ too.
1 passed, 0 failed

=== The folder's solution must be called main.c
$ mv mine/main.c mine/main.cpp
$ judge test mine
judge: mine/main.c is missing: a folder's own solution must be main.c, in C. To judge another file, add --source mine/main.cpp
[2]
$ rm mine/main.cpp
$ judge run mine
judge: mine/main.c is missing: a folder's own solution must be main.c, in C. To judge another file, add --source FILE
[2]

=== A folder with no checker builds its solution alone
$ rm mine/checker.c
$ judge build mine
$ ls build/mine
main
