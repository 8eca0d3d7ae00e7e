The build with sanitizers. The input chooses the mistake, each on the line of that number.

needs: ci sanitizers
--- 1.in: 1
--- 1.ans: 1
--- cat.sh: cat
--- a.c
#include <stdio.h>
#include <stdlib.h>
int a[4], *volatile at = a; volatile int big = 2147483647; int main(void) { int t;
    if (scanf("%d", &t) == 1 && t == 4) at[t] = 1;
    if (t == 5) big += t;
    if (t == 6) { at = 0; *at = 1; }
    if (t == 7) for (;;) big++;
    at = malloc(9); at = 0; if (t == 8 && remove(getenv("ONCE")) != 0) return 1;
    printf("%d\n", t); return 0;
}

=== A finding is a warning, with a command that shrinks it
--- 5.in: 5
--- 5.ans: 5
$ judge test --source a.c --input 1.in 5.in
a.c  AC      2 cases  0.001 s    0.6 MiB  answers: *.ans
warning: a.c:5: signed integer overflow: 2147483647 + 5 cannot be represented in type 'int'
    It passed 5.in in the plain build, but fails with sanitizers.
    What the program does there is undefined, and can change with the compiler.
saved:  build/own/failed/8725ffff.in
repeat: scripts/judge stress a.c build/own/failed/8725ffff.in --sanitize
2 passed, 0 failed
$ judge test --source a.c --input 1.in 5.in --no-sanitize
a.c  AC      2 cases  0.001 s    0.7 MiB  answers: *.ans
2 passed, 0 failed
$ judge stress --source a.c --sanitize --input build/own/failed/*.in --seed 1
a.c: RE on build/own/failed/8725ffff.in (seed 1)
input:
    5
output:
    5
a right output:
    5
reason: a.c:5: signed integer overflow: 2147483647 + 5 cannot be represented in type 'int' (with sanitizers). What the program does there is undefined, and can change with the compiler.
answer: build/own/failed/8725ffff.ans
saved:  build/own/failed/8725ffff.in
repeat: scripts/judge stress a.c build/own/failed/8725ffff.in --sanitize --seed 1
[1]

=== With the flag a finding is RE, but a leak and the sanitizers' memory are not
--- 4.in: 4
--- 4.ans: 4
$ judge test --source a.c --input 1.in 4.in --memory-limit 3 --sanitize
a.c  RE      2 cases  0.001 s    0.6 MiB  answers: *.ans
  RE on 4.in
  input:
      4
  output:
      4
  a right output:
      4
  reason: a.c:4: global-buffer-overflow: a WRITE outside 'a' (with sanitizers). What the program does there is undefined, and can change with the compiler.
  answer: 4.ans
  saved:  build/own/failed/1ceab54a.in
1 passed, 1 failed
[1]
$ CFLAGS=-fsanitize=address judge test --source a.c --input 1.in 4.in --memory-limit 3
a.c  RE      2 cases  0.001 s    0.7 MiB  answers: *.ans
  RE on 4.in
  input:
      4
  output:
      4
  a right output:
      4
  reason: a.c:4: global-buffer-overflow: a WRITE outside 'a' (with sanitizers). What the program does there is undefined, and can change with the compiler.
  answer: 4.ans
  saved:  build/own/failed/1ceab54a.in
1 passed, 1 failed
[1]

=== A crash gains its line
--- 6.in: 6
$ judge test --source a.c --brute cat.sh --input 6.in
a.c against cat.sh  RE       1 case  0.001 s    0.6 MiB  answers: the brute force cat.sh
  RE on 6.in
  input:
      6
  output:
      (nothing)
  a right output:
      6
  reason: killed by SIGSEGV (Segmentation fault)
  warning: a.c:6: store to null pointer of type 'int'
      It fails with sanitizers.
      What the program does there is undefined, and can change with the compiler.
  saved:  build/own/failed/62d3b00f.in
0 passed, 1 failed
[1]
$ judge stress --source a.c --brute cat.sh --input 6.in --no-sanitize --seed 1 --memory-limit 8
a.c against cat.sh: RE on 6.in (seed 1)
input:
    6
output:
    (nothing)
a right output:
    6
reason: killed by SIGSEGV (Segmentation fault)
saved:  build/own/failed/62d3b00f.in
repeat: scripts/judge stress a.c cat.sh 6.in --memory-limit 8192KB --no-sanitize --seed 1
[1]

=== A runaway gains the line of its mistake
--- 7.in: 7
$ judge test --source a.c --brute cat.sh --input 7.in --time-limit 0.05 --wall-limit 99
a.c against cat.sh  TLE      1 case  0.106 s    0.8 MiB  answers: the brute force cat.sh
  TLE on 7.in
  input:
      7
  reason: used more than 0.05 s of processor time
  case:   7.in has 2 bytes in 1 line
  warning: a.c:7: signed integer overflow: 2147483647 + 1 cannot be represented in type 'int'
      It fails with sanitizers.
      What the program does there is undefined, and can change with the compiler.
  saved:  build/own/failed/84838333.in
0 passed, 1 failed
[1]

=== A failure with no cause leaves the passed cases to be checked
--- 5.in: 5
--- 5.ans: 5
--- 6.in: 6
--- 6.ans: 6
--- 9.in: 9
--- 9.ans: 0
$ judge test --source a.c --input 5.in 9.in
a.c  WA      2 cases  0.001 s    0.7 MiB  answers: *.ans
  WA on 9.in
  input:
      9
  output:
      9
  a right output:
      0
  reason: line 1: expected "0", found "9"
  answer: 9.ans
  saved:  build/own/failed/d1dab5df.in
warning: a.c:5: signed integer overflow: 2147483647 + 5 cannot be represented in type 'int'
    It passed 5.in in the plain build, but fails with sanitizers.
    What the program does there is undefined, and can change with the compiler.
saved:  build/own/failed/8725ffff.in
repeat: scripts/judge stress a.c build/own/failed/8725ffff.in --sanitize
1 passed, 1 failed
[1]
$ judge test --source a.c --input 5.in 6.in
a.c  RE      2 cases  0.001 s    0.7 MiB  answers: *.ans
  RE on 6.in
  input:
      6
  output:
      (nothing)
  a right output:
      6
  reason: killed by SIGSEGV (Segmentation fault)
  warning: a.c:6: store to null pointer of type 'int'
      It fails with sanitizers.
      What the program does there is undefined, and can change with the compiler.
  answer: 6.ans
  saved:  build/own/failed/62d3b00f.in
1 passed, 1 failed
[1]

=== A large case is read and judged again for them
$ printf '5%300000s' '' >5.in; printf '8%300000s' '' >8.in; touch once
$ judge test --source a.c --brute cat.sh --input 5.in --no-sandbox
a.c against cat.sh  AC       1 case  0.001 s    0.6 MiB  answers: the brute force cat.sh
warning: a.c:5: signed integer overflow: 2147483647 + 5 cannot be represented in type 'int'
    It passed 5.in in the plain build, but fails with sanitizers.
    What the program does there is undefined, and can change with the compiler.
saved:  build/own/failed/540f89ef.in
repeat: scripts/judge stress a.c cat.sh build/own/failed/540f89ef.in --no-sandbox --sanitize
1 passed, 0 failed
$ ONCE=$PWD/once judge test --source a.c --brute cat.sh --input 8.in --no-sandbox
a.c against cat.sh  RE       1 case  0.000 s    0.7 MiB  answers: the brute force cat.sh
  RE on 8.in
  input:
      8                                                                                                    ... (299,901 more characters)
  output:
      (nothing)
  a right output:
      8                                                                                                    ... (299,901 more characters)
  reason: exit status 1 (on a rerun; the first run passed)
  saved:  build/own/failed/c0b0fafc.in
0 passed, 1 failed
[1]

=== Generated cases that pass get that build too
set: FURTHER_CASES = 0
$ sed 's/qsort(queue/i = n == 12 ? 1 << 3 * n : 0; &/' $QUEUE/main.c >b.c
$ judge test $QUEUE --source b.c
template  AC     46 cases  0.001 s    0.8 MiB
warning: b.c:44: shift exponent 36 is too large for 32-bit type 'int'
    It passed generated/uniform-size12-seed1 in the plain build, but fails with sanitizers.
    What the program does there is undefined, and can change with the compiler.
saved:  build/template/failed/5c46fc94.in
shrink: scripts/judge stress judge/template/ b.c build/template/failed/5c46fc94.in --sanitize
46 passed, 0 failed

=== Stress on a problem uses that build only to explain a failure
--- in: 1 5
$ sed 's/qsort(queue/i = 1 << 36 * n; &/' $QUEUE/main.c >b.c
$ judge stress $QUEUE --source b.c --input in
template: AC on 1 case in 0.0 s; answers: the problem's own

=== A compiler without them is named once
--- cc.sh: case "$*" in *-fsanitize*) exit 1; esac; exec gcc "$@"
$ CC=./cc.sh judge test --source a.c --input 1.in --sanitize
note: the compiler cannot build this with sanitizers; going on without them
a.c  AC       1 case  0.001 s    0.8 MiB  answers: *.ans
1 passed, 0 failed

=== A source that compiles only when optimised gets a note
--- b.c
#ifndef __OPTIMIZE__
#error
#endif
#include "a.c"
$ judge test --source b.c --input 1.in
note: the compiler cannot build this with sanitizers; going on without them
b.c  AC       1 case  0.001 s    0.6 MiB  answers: *.ans
1 passed, 0 failed

=== A check that has no build says so
$ judge test --source cat.sh --input 1.in --sanitize --32-bit
warning: --sanitize checks nothing, as cat.sh has no such build
warning: --32-bit checks nothing, as cat.sh has no such build
cat.sh  AC       1 case  0.002 s    1.5 MiB  answers: *.ans
1 passed, 0 failed

=== Larger frames are no finding
--- deep.c
#include <stdio.h>
int down(int n) { return n ? down(n - 1) : 1; }
int main(void) { printf("%d", down(9999999)); return 0; }
$ judge test --source deep.c --input 1.in --memory-limit 8
deep.c  AC       1 case  0.001 s    0.6 MiB  answers: *.ans
1 passed, 0 failed

=== The C++ library's assertions
needs: g++
--- a.cpp
#include <vector>
int main() { std::vector<int> v;
return v[1]; }
$ CXX=g++ judge test --source a.cpp --input 1.in | grep -o 'a.cpp:3: the assertion __n <'
a.cpp:3: the assertion __n <

=== Pascal's range checks
needs: fpc
--- a.pas
var a: array[2..4] of longint; t: longint;
begin read(t);
a[t] := 0; writeln('1') end.
$ judge test --source a.pas --input 1.in
a.pas  AC       1 case  0.000 s    0.6 MiB  answers: *.ans
warning: a.pas:3: range check error
    It passed 1.in in the plain build, but fails with range and overflow checks.
    Without them a number wraps around, and an index reaches other memory. If the wrapping is meant, as in a hash, put {$Q-}{$R-} before it.
saved:  build/own/failed/4a37b449.in
repeat: scripts/judge stress a.pas build/own/failed/4a37b449.in --sanitize
1 passed, 0 failed

=== A large case that fails when it is judged again is not said to pass
$ printf '5%300000s' '' >5.in; touch once
$ sed 's/if (t == 5) big += t;/if (remove(getenv("ONCE")) != 0) return big += t;/' a.c >b.c
$ ONCE=$PWD/once judge test b.c 5.in --brute cat.sh --no-sandbox
b.c against cat.sh  RE       1 case  0.000 s    0.7 MiB  answers: the brute force cat.sh
  RE on 5.in
  input:
      5                                                                                                    ... (299,901 more characters)
  output:
      (nothing)
  a right output:
      5                                                                                                    ... (299,901 more characters)
  reason: exit status 4 (on a rerun; the first run passed)
  warning: b.c:5: signed integer overflow: 2147483647 + 5 cannot be represented in type 'int'
      It fails with sanitizers.
      What the program does there is undefined, and can change with the compiler.
  saved:  build/own/failed/efadb608.in
0 passed, 1 failed
[1]

=== A qsort of Pascal's is the program's own
needs: fpc
--- a.pas: procedure qsort; begin end; begin qsort; writeln('1') end.
$ judge test a.pas 1.in
a.pas  AC       1 case  0.001 s    0.1 MiB  answers: *.ans
1 passed, 0 failed
