A TLE or an MLE says whose limit it was.

set: RANDOM_CASES = 1
--- 1.in: 1 5
--- 1.ans: 5 1
--- busy.sh: while :; do :; done
--- sleeps.sh: sleep 999
--- mine/problem.ini
[problem]
format = 1
title = A quick queue
time_limit = 40 ms
memory_limit = 256 MB
wall_limit = 99
limits_from = our default
--- slow.c
#include <stdio.h>
#include <time.h>
int main(void) { while (clock() < CLOCKS_PER_SEC / 20) continue; return puts(OUTPUT) < 0; }
$ cp -R $QUEUE/cases.py $QUEUE/*.c $QUEUE/samples mine

=== A TLE at our limit is run again with more time
set: LONGER_FACTOR = 50
--- mine/README.md
## Pitfalls
- Slow: `samples/1.in`.
$ printf '1%200s\n5\n' '' >mine/samples/1.in
$ CFLAGS='-DOUTPUT=\"5\\n1\"' judge test mine --source slow.c --no-sanitize --jobs 1
mine  TLE      1 case  0.052 s    0.8 MiB
  TLE on samples/1
  reason: used more than 0.04 s of processor time
  case:   samples/1 has 204 bytes in 2 lines
  rerun:  given 2 s, it takes 0.05 s, and its answer is right. To judge the other cases, add --time-limit 1
  others: it also fails 1 of 1 random input
  note:   the limit is our default, and the judge's may be higher; see mine/README.md
  saved:  build/mine/failed/f9d95a26.in
  shrink: scripts/judge stress mine/ slow.c build/mine/failed/f9d95a26.in --no-sanitize
0 passed, 1 failed
[1]
$ CFLAGS='-DOUTPUT=\"6\\n1\"' judge test mine --source slow.c --no-sanitize --jobs 1
mine  TLE      1 case  0.053 s    0.8 MiB
  TLE on samples/1
  reason: used more than 0.04 s of processor time
  case:   samples/1 has 204 bytes in 2 lines
  rerun:  given 2 s, it takes 0.05 s, and gets WA: the total is 5 in this order, not the 6 printed (the best is 5). To judge the other cases, add --time-limit 1
  others: it also fails 1 of 1 random input
  note:   the limit is our default, and the judge's may be higher; see mine/README.md
  saved:  build/mine/failed/f9d95a26.in
  shrink: scripts/judge stress mine/ slow.c build/mine/failed/f9d95a26.in --no-sanitize
0 passed, 1 failed
[1]

=== More time may not be enough
$ judge test mine --source busy.sh --input 1.in
mine  TLE      1 case  0.108 s    1.6 MiB  answers: the problem's own
  TLE on 1.in
  input:
      1 5
  reason: used more than 0.04 s of processor time
  case:   1.in has 4 bytes in 1 line
  rerun:  given 0.2 s, it still does not finish
  others: it also fails 1 of 1 random input
  note:   the limit is our default, and the judge's may be higher; see mine/README.md
  saved:  build/mine/failed/b894c25f.in
0 passed, 1 failed
[1]

=== A TLE on a generated case names its generator
needs: ci
--- large.sh: read n; [ $n = $LARGE ] && while :; do :; done; (echo $n; cat) | "$(dirname "$0")/build/template/main"
$ judge build $QUEUE
$ printf 'SIZES = range(1, 61)\nGENERATORS = {"uniform": uniform}\n' >>mine/cases.py
set: FURTHER_CASES = 0
$ LARGE=2 judge test mine --source large.sh --time-limit 1 --jobs 1 --no-sandbox
mine  TLE     2 cases  0.205 s    1.6 MiB
  TLE on generated/uniform-size2-seed1
  input:
      2
      636 85
  reason: used more than 1 s of processor time
  case:   generated/uniform-size2-seed1 has 9 bytes in 2 lines. It is from the generator uniform
  others: it passes 1 of 1 random input
  saved:  build/mine/failed/830c12c7.in
1 passed, 1 failed
[1]
$ LARGE=60 judge test mine --source large.sh --time-limit 1 --jobs 1 --no-sandbox
mine  TLE     7 cases  0.203 s    1.7 MiB
  TLE on generated/uniform-size60-seed1
  reason: used more than 1 s of processor time
  case:   generated/uniform-size60-seed1 has 236 bytes in 2 lines. It is from the generator uniform, at the largest size
  others: it passes 1 of 1 random input
  saved:  build/mine/failed/dbfc485f.in
  shrink: scripts/judge stress mine/ large.sh build/mine/failed/dbfc485f.in --time-limit 1.0s --no-sandbox
6 passed, 1 failed
[1]

=== A limit that the user gave is not ours
$ judge test --source busy.sh --input 1.in --time-limit 40ms --wall-limit 99
busy.sh  TLE      1 case  0.110 s    1.6 MiB  answers: *.ans
  TLE on 1.in
  input:
      1 5
  reason: used more than 0.04 s of processor time
  case:   1.in has 4 bytes in 1 line
  answer: 1.ans
  saved:  build/own/failed/f073050c.in
0 passed, 1 failed
[1]

=== A program that waits meets the wall limit
$ judge test --source sleeps.sh --input 1.in --wall-limit 0.3
sleeps.sh  TLE      1 case  0.001 s    1.8 MiB  answers: *.ans
  TLE on 1.in
  input:
      1 5
  reason: still running after 0.3 s, with 0.00 s of processor time: the program waits, or the machine is busy
  case:   1.in has 4 bytes in 1 line
  answer: 1.ans
  saved:  build/own/failed/64ff64ae.in
0 passed, 1 failed
[1]

=== A memory limit is called ours only if it is
--- naps.sh: sleep 0.1
$ sed 's/256 MB/100 KB/' $QUEUE/problem.ini >mine/problem.ini
$ judge test mine --source naps.sh --input 1.in
mine  MLE      1 case  0.002 s    1.7 MiB  answers: the problem's own
  MLE on 1.in
  input:
      1 5
  output:
      (nothing)
  a right output:
      5
      1
  reason: needed more than 100 KB of memory
  others: it also fails 1 of 1 random input
  note:   the limit is our default, and the judge's may be higher; see mine/README.md
  note:   deep recursion counts as memory too; --memory-limit sets another limit
  saved:  build/mine/failed/1206ba37.in
0 passed, 1 failed
[1]
$ judge test mine --source naps.sh --input 1.in --memory-limit 99KB
mine  MLE      1 case  0.002 s    1.8 MiB  answers: the problem's own
  MLE on 1.in
  input:
      1 5
  output:
      (nothing)
  a right output:
      5
      1
  reason: needed more than 99 KB of memory
  others: it also fails 1 of 1 random input
  note:   deep recursion counts as memory too; --memory-limit sets another limit
  saved:  build/mine/failed/1206ba37.in
0 passed, 1 failed
[1]
$ sed 's/256 MB/100 KB/; s/our default/the statement/' $QUEUE/problem.ini >mine/problem.ini
$ judge test mine --source naps.sh --input 1.in
mine  MLE      1 case  0.001 s    1.8 MiB  answers: the problem's own
  MLE on 1.in
  input:
      1 5
  output:
      (nothing)
  a right output:
      5
      1
  reason: needed more than 100 KB of memory
  others: it also fails 1 of 1 random input
  note:   deep recursion counts as memory too; --memory-limit sets another limit
  saved:  build/mine/failed/1206ba37.in
0 passed, 1 failed
[1]

=== A run that needed its allowance of memory
needs: ci
--- a.py: spare = bytearray(b'x') * (262 << 20); print(5, 1)
$ judge test --source a.py --input 1.in
note: Python's allowance gives it 7 s instead of 2 s, and 288 MB instead of 256 MB
a.py  AC       1 case  1.379 s  275.2 MiB  answers: *.ans
warning: it needed Python's allowance, and not every judge gives one: a run took 275 MB, where the limit is 256 MB
1 passed, 0 failed

=== A run that needed its allowance of time
--- a.py: print(5, 1)
$ sed 's/1 s/1 ms/' $QUEUE/problem.ini >mine/problem.ini
$ judge test mine --source a.py --input 1.in --judge szkopul
note: Python's allowance gives it 1.003 s instead of 0.001 s, and 288 MB instead of 256 MB
mine  AC       1 case  0.061 s   13.2 MiB  answers: the problem's own
warning: expected a customer number, found the end of the file
    It gets PE on samples/1.
    The verdict does not cover that sample.
warning: it needed Python's allowance, and there is none on Szkopuł: a run took 0.05 s, where the limit is 0.001 s
1 passed, 0 failed
$ judge test mine --source a.py --input 1.in --judge spoj
note: Python's allowance gives it 1.003 s instead of 0.001 s, and 288 MB instead of 256 MB
mine  AC       1 case  0.058 s   13.3 MiB  answers: the problem's own
warning: expected a customer number, found the end of the file
    It gets PE on samples/1.
    The verdict does not cover that sample.
warning: it needed Python's allowance, and we know of none on SPOJ: a run took 0.04 s, where the limit is 0.001 s
1 passed, 0 failed

=== A limit from a flag gets no allowance
--- a.py: print(5, 1)
$ judge test --source a.py --input 1.in --time-limit 99
note: Python's allowance gives it 288 MB instead of 256 MB
a.py  AC       1 case  0.066 s   13.3 MiB  answers: *.ans
1 passed, 0 failed
$ judge test --source a.py --input 1.in --time-limit 99 --memory-limit 99
a.py  AC       1 case  0.066 s   13.3 MiB  answers: *.ans
1 passed, 0 failed

=== A low hard limit on the stack is named beside a crash alone
needs: ci
--- crash.sh: kill -SEGV $$
--- wrong.sh: echo SIGSEGV
$ ulimit -s 4096; judge test --source crash.sh --input 1.in
crash.sh  RE       1 case  0.001 s    1.5 MiB  answers: *.ans
  RE on 1.in
  input:
      1 5
  output:
      (nothing)
  a right output:
      5 1
  reason: killed by SIGSEGV (Segmentation fault)
  note:   the system's hard limit (ulimit -Hs) keeps the stack at 4 MB, below the memory limit; deep recursion may fail
  answer: 1.ans
  saved:  build/own/failed/2713e840.in
0 passed, 1 failed
[1]
$ ulimit -s 4096; judge test --source crash.sh --input 1.in --memory-limit 4000KB | grep -c ulimit
0
[1]
$ ulimit -s 4096; judge test --source wrong.sh --input 1.in | grep -c ulimit
0
[1]
$ ulimit -s 4096; judge run --source crash.sh
RE: killed by SIGSEGV (Segmentation fault)
note:   the system's hard limit (ulimit -Hs) keeps the stack at 4 MB, below the memory limit; deep recursion may fail
[1]

=== A low stack is not blamed for a crash with another cause
needs: ci sanitizers
--- null.c
int *volatile at;
int main(void) { return *at; }
$ ulimit -s 4096; judge test --source null.c --input 1.in
null.c  RE       1 case  0.001 s    0.7 MiB  answers: *.ans
  RE on 1.in
  input:
      1 5
  output:
      (nothing)
  a right output:
      5 1
  reason: killed by SIGSEGV (Segmentation fault)
  warning: null.c:2: load of null pointer of type 'int'
      It fails with sanitizers.
      What the program does there is undefined, and can change with the compiler.
  answer: 1.ans
  saved:  build/own/failed/e9176948.in
0 passed, 1 failed
[1]
$ ulimit -s 4096; judge run --source null.c
RE: killed by SIGSEGV (Segmentation fault): null.c:2: load of null pointer of type 'int'
    It fails with sanitizers.
    What the program does there is undefined, and can change with the compiler.
[1]

=== A long limit gets a smaller factor, and a right answer then needs no hint
set: LONG_LIMIT_SECONDS = 0.01
$ judge test mine busy.sh 1.in | grep rerun:
  rerun:  given 0.12 s, it still does not finish
set: FACTOR_FOR_LONG_LIMITS = 75
--- a.c
#include <stdio.h>
#include <time.h>
int main(int count, char **names) { if (count > 1) return !fopen("debug.txt", names[1]);
    while (clock() < CLOCKS_PER_SEC / 20) continue;
    return puts("5 1") < 0; }
$ judge test mine a.c 1.in --no-sanitize
mine  TLE      1 case  0.053 s    0.7 MiB  answers: the problem's own
  TLE on 1.in
  input:
      1 5
  reason: used more than 0.04 s of processor time
  case:   1.in has 4 bytes in 1 line
  rerun:  given 3 s, it takes 0.05 s, and its answer is right. To judge the other cases, add --time-limit 1
  others: it also fails 1 of 1 random input
  note:   the limit is our default, and the judge's may be higher; see mine/README.md
  saved:  build/mine/failed/71e9cb30.in
0 passed, 1 failed
[1]

=== A time limit from the statement is not called ours
$ sed 's/our default/the statement/' mine/problem.ini >ini; mv ini mine/problem.ini
$ judge test mine busy.sh 1.in
mine  TLE      1 case  0.110 s    1.7 MiB  answers: the problem's own
  TLE on 1.in
  input:
      1 5
  reason: used more than 0.04 s of processor time
  case:   1.in has 4 bytes in 1 line
  others: it also fails 1 of 1 random input
  saved:  build/mine/failed/b894c25f.in
0 passed, 1 failed
[1]

=== A TLE at the wall limit stands, though the program passes when run again
needs: ci
--- turn.sh: [ -e "$0.ran" ] && echo 5 1 || { : >"$0.ran"; sleep 999; }
$ judge test turn.sh 1.in --wall-limit 1 --jobs 1 --no-sandbox
turn.sh  TLE      1 case  0.001 s    1.8 MiB  answers: *.ans
  TLE on 1.in
  input:
      1 5
  reason: still running after 1 s, with 0.00 s of processor time: the program waits, or the machine is busy
  case:   1.in has 4 bytes in 1 line
  flaky:  it passed when run again. The usual causes are uninitialized memory, the clock or random numbers, and a time near the limit
  answer: 1.ans
  saved:  build/own/failed/cce6e9ef.in
0 passed, 1 failed
[1]

=== A judge that gives an allowance draws no warning
set: JUDGES_FILE = "judges.ini"
--- judges.ini
[kind]
python_allowance = yes
--- a.py: print(5, 1)
$ sed 's/1 s/1 ms/' $QUEUE/problem.ini >mine/problem.ini
$ judge test mine a.py 1.in --judge kind
note: Python's allowance gives it 1.003 s instead of 0.001 s, and 288 MB instead of 256 MB
mine  AC       1 case  0.059 s   13.2 MiB  answers: the problem's own
warning: expected a customer number, found the end of the file
    It gets PE on samples/1.
    The verdict does not cover that sample.
1 passed, 0 failed

=== Java's garbage is collected before it reaches the memory limit
needs: ci javac
--- Main.java
public class Main {
    public static void main(String[] arguments) {
        for (int i = 0; i < 20; i++)
            java.util.Arrays.fill(new int[10_000_000], i);
        System.out.println("5 1");
    }
}
$ judge test Main.java 1.in --memory-limit 256 --time-limit 20
Main.java  AC       1 case  0.548 s   75.1 MiB  answers: *.ans
1 passed, 0 failed
