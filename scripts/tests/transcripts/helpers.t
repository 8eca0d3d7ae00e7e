The failure of a brute force or a generator is never the solution's.

set: FRUITLESS_SEEDS = 0
set: SEEDS_TO_COMPARE = 3
--- cat.sh: cat
--- gen.sh: echo $1
--- silent.sh: :
--- in: 1

=== A brute force that crashes
--- b.py: 1 // 0
$ judge stress --source cat.sh --brute b.py --gen gen.sh --seed 1
cat.sh against b.py: FAIL on case 1 (seed 1)
input:
    1
reason: the brute force b.py failed: exit status 1: b.py:1: ZeroDivisionError: [...]
saved:  build/own/failed/ab04600d.in
repeat: scripts/judge stress cat.sh b.py gen.sh --seed 1 --cases 1
[2]

=== A brute force whose thread dies
--- b.py: import threading; threading.Thread(target=lambda: 1 / 0).start()
$ judge test --source cat.sh --brute b.py --input in
cat.sh against b.py  FAIL     1 case  0.000 s    0.0 MiB  answers: the brute force b.py
  FAIL on in
  input:
      1
  reason: the brute force b.py failed: an exception ended a thread: b.py:1: ZeroDivisionError: division by zero
  saved:  build/own/failed/ab04600d.in
0 passed, 1 failed
[2]

=== A brute force that waits for ever
needs: ci
set: LEAST_HELPER_SECONDS = 0
--- b.sh: sleep 999
$ judge test --source cat.sh --brute b.sh --input in --time-limit 0.1
cat.sh against b.sh  FAIL     1 case  0.000 s    0.0 MiB  answers: the brute force b.sh
  FAIL on in
  input:
      1
  reason: the brute force b.sh failed: still running after 1 s, with 0.00 s of processor time: the program waits, or the machine is busy; give it smaller inputs, or more time by a larger --time-limit
  saved:  build/own/failed/ab04600d.in
0 passed, 1 failed
[2]

=== A generator that crashes
--- g.py: raise KeyError
$ judge stress --source cat.sh --brute cat.sh --gen g.py --seed 1 --cases 1
cat.sh against cat.sh: FAIL on case 1 (seed 1)
input:
    (nothing)
reason: the generator g.py failed: exit status 1: g.py:1: KeyError. It was called as `g.py 1`, with the seed 1 on stdin too; --gen-args gives it other arguments
saved:  build/own/failed/ecbd729c.in
repeat: scripts/judge stress cat.sh cat.sh g.py --seed 1 --cases 1
[2]

=== A generator that floods
--- yes.sh: exec yes
$ judge stress --source cat.sh --brute cat.sh --gen yes.sh --seed 1 --cases 1 --jobs 1 | tail -n 5
    y
    ... (the rest is cut)
reason: the generator yes.sh failed: wrote more than 64 MB. It was called as `yes.sh 1`, with the seed 1 on stdin too; --gen-args gives it other arguments
saved:  build/own/failed/47125f1b.in
repeat: scripts/judge stress cat.sh cat.sh yes.sh --seed 1 --cases 1

=== A helper that does not compile
--- b.c: #include <conio.h>
$ CFLAGS=-std=c99 judge stress --source cat.sh --brute b.c --gen gen.sh
judge: b.c does not compile:
[...]
hint:   conio.h is found only on Windows. Take it out, and calls such as getch() with it
[2]

=== Empty outputs earn no AC
--- b.py: print(1, file=open('Q.OUT', 'w'))
$ judge stress --source silent.sh --brute b.py --gen gen.sh --seed 1 --cases 2
silent.sh against b.py: FAIL: the brute force b.py printed nothing, but wrote Q.OUT, so nothing was compared
hint:   for the brute force b.py: the source opens files by name. If it needs them, add --file-names ',Q.OUT'
[2]
$ judge stress --source silent.sh --brute b.py --input in
warning: the brute force b.py printed nothing, but wrote Q.OUT, so nothing was compared
hint:   for the brute force b.py: the source opens files by name. If it needs them, add --file-names ',Q.OUT'
silent.sh against b.py: AC on 1 case in 0.1 s; answers: the brute force b.py

=== An empty answer is still compared with
$ judge test --source cat.sh --brute silent.sh --input in
cat.sh against silent.sh  WA       1 case  0.002 s    1.5 MiB  answers: the brute force silent.sh
  WA on in
  input:
      1
  output:
      1
  a right output:
      (nothing)
  reason: line 1: expected nothing more, found "1"
  saved:  build/own/failed/ab04600d.in
0 passed, 1 failed
[1]

=== An answer that is empty now and then is fine
--- first.sh: grep -x 1 || :
$ judge stress --source first.sh --brute first.sh --gen gen.sh --seed 1 --cases 4
first.sh against first.sh: AC on 4 cases in 0.0 s (seed 1)

=== The brute force may use the solution's files, or stdin
--- files.sh: cat A >B
$ judge stress --source files.sh --brute files.sh --gen gen.sh --seed 1 --cases 2 --file-names A,B
files.sh against files.sh: AC on 2 cases in 0.0 s (seed 1)
$ judge stress --source files.sh --brute cat.sh --gen gen.sh --seed 1 --cases 2 --file-names A,B
files.sh against cat.sh: AC on 2 cases in 0.0 s (seed 1)

=== A brute force on stdin may have an empty answer
--- files.sh: grep -x 1 A >B; :
--- first.sh: grep -x 1 || :
$ judge stress --source files.sh --brute first.sh --gen gen.sh --seed 1 --cases 4 --file-names A,B
files.sh against first.sh: AC on 4 cases in 0.0 s (seed 1)

=== A brute force that writes another file is the one to blame
--- files.sh: cp A B
--- other.sh: cp A C
$ judge test --source files.sh --brute other.sh --input in --file-names A,B
files.sh against other.sh  FAIL     1 case  0.003 s    2.0 MiB  answers: the brute force other.sh
  FAIL on in
  input:
      1
  output:
      1
  reason: the brute force other.sh wrote nothing to B, but wrote C
  saved:  build/own/failed/74bf3ac5.in
0 passed, 1 failed
[2]

=== A helper that opens files is told so
--- opens.c
#include <stdio.h>
int main(void) { return fopen("q.inp", "r") == 0; }
$ judge test --source cat.sh --brute opens.c --input in
cat.sh against opens.c  FAIL     1 case  0.000 s    0.0 MiB  answers: the brute force opens.c
  FAIL on in
  input:
      1
  reason: the brute force opens.c failed: exit status 1
  hint:   for the brute force opens.c: the source opens files by name. If it needs them, add --file-names 'q.inp,'
  saved:  build/own/failed/ab04600d.in
0 passed, 1 failed
[2]
$ judge stress --source cat.sh --brute cat.sh --gen opens.c --seed 1
cat.sh against cat.sh: FAIL on case 1 (seed 1)
input:
    (nothing)
reason: the generator opens.c failed: exit status 1. It was called as `opens.c 1`, with the seed 1 on stdin too; --gen-args gives it other arguments
hint:   for the generator opens.c: the source opens files by name, but it starts in an empty folder
saved:  build/own/failed/ecbd729c.in
repeat: scripts/judge stress cat.sh cat.sh opens.c --seed 1 --cases 1
[2]
$ judge test --source cat.sh --brute cat.sh --checker opens.c --input in
cat.sh against cat.sh  FAIL     1 case  0.003 s    1.5 MiB  answers: the brute force cat.sh
  FAIL on in
  input:
      1
  output:
      1
  reason: the checker opens.c refuses the right output too
  saved:  build/own/failed/648a39ae.in
0 passed, 1 failed
[2]

=== A helper's output may be spoilt by a habit from Windows
--- b.c
#include <stdio.h>
int main(void) { return puts(&"%I64d"[4]) < 0; }
--- crash.sh: exit 1
$ judge test --source cat.sh --brute b.c --input in
cat.sh against b.c  WA       1 case  0.003 s    1.5 MiB  answers: the brute force b.c
  WA on in
  input:
      1
  output:
      1
  a right output:
      d
  reason: line 1: expected "d", found "1"
  hint:   for the brute force b.c: %I64d works only on Windows. Write %lld, or %llu if it is unsigned
  saved:  build/own/failed/aab80b21.in
0 passed, 1 failed
[1]
$ judge test --source crash.sh --brute b.c --input in
crash.sh against b.c  RE       1 case  0.001 s    1.4 MiB  answers: the brute force b.c
  RE on in
  input:
      1
  output:
      (nothing)
  a right output:
      d
  reason: exit status 1
  saved:  build/own/failed/d0c7c52e.in
0 passed, 1 failed
[1]

=== A brute force is run with files only if stdin gave no answer
--- counts.sh: echo >>"$0.log"; cat
--- files.sh: cat I >O
$ judge test files.sh in --brute counts.sh --file-names I,O
files.sh against counts.sh  AC       1 case  0.002 s    1.6 MiB  answers: the brute force counts.sh
1 passed, 0 failed
$ grep -c '' counts.sh.log
1

=== With no files, a brute force that prints nothing is run once
--- counts.sh: echo >>"$0.log"
$ judge test silent.sh in --brute counts.sh
silent.sh against counts.sh  AC       1 case  0.001 s    1.5 MiB  answers: the brute force counts.sh
warning: the brute force counts.sh printed nothing, so nothing was compared
1 passed, 0 failed
$ grep -c '' counts.sh.log
1

=== A brute force may end quietly if its file is missing
--- files.sh: if [ -e I ]; then cat I >O; fi
$ judge test files.sh in --brute files.sh --file-names I,O
files.sh against files.sh  AC       1 case  0.003 s    1.5 MiB  answers: the brute force files.sh
1 passed, 0 failed

=== A brute force that crashes on stdin, and writes no file, has its crash told
--- crash.sh: if read n; then exit 3; fi
$ judge test cat.sh in --brute crash.sh --file-names I,O
cat.sh against crash.sh  FAIL     1 case  0.000 s    0.0 MiB  answers: the brute force crash.sh
  FAIL on in
  input:
      1
  reason: the brute force crash.sh failed: exit status 3
  saved:  build/own/failed/ab04600d.in
0 passed, 1 failed
[2]

=== A generator that crashes on a problem is not said to make an illegal input
--- crash.sh: exit 3
$ judge stress $QUEUE --gen crash.sh --seed 1
template: FAIL on case 1 (seed 1)
input:
    (nothing)
reason: the generator crash.sh failed: exit status 3. It was called as `crash.sh 1`, with the seed 1 on stdin too; --gen-args gives it other arguments
saved:  build/template/failed/6fe647be.in
repeat: scripts/judge stress judge/template/ --gen crash.sh --seed 1 --cases 1
[2]

=== A generator's output may be spoilt by a habit from Windows
--- gen.c
#include <stdio.h>
int main(int count, char **words) { return puts(count ? words[1] : "%I64d") < 0; }
$ judge stress silent.sh cat.sh gen.c --seed 1
note: silent.sh is the solution, cat.sh is the brute force and gen.c is the generator
found:  WA on case 1, saved as build/own/failed/76fde588.in; shrinking it
silent.sh against cat.sh: WA on case 1 (seed 1)
input:
    1
output:
    (nothing)
a right output:
    1
reason: line 1: expected "1", but the output ends
hint:   for the generator gen.c: %I64d works only on Windows. Write %lld, or %llu if it is unsigned
note:   the generator gen.c is no Python program that draws from `random`, so this is only the shortest failure among more seeds. A Python generator whose draws can be replayed would shrink further
saved:  build/own/failed/76fde588.in
repeat: scripts/judge stress silent.sh cat.sh gen.c --seed 1 --cases 1
[1]

=== A hint names both files, and is not repeated once it is followed
--- b.py
open("input.txt").read()
open("slow.txt", "w").write(1 // 0)
$ judge stress cat.sh b.py gen.sh --seed 1 --cases 1 2>&1 | grep -e FAIL -e hint
cat.sh against b.py: FAIL on case 1 (seed 1)
hint:   for the brute force b.py: the source opens files by name. If it needs them, add --file-names input.txt,slow.txt
$ judge stress cat.sh b.py gen.sh --seed 1 --cases 1 --file-names input.txt,slow.txt 2>&1 | grep -e FAIL -e hint
cat.sh against b.py: FAIL on case 1 (seed 1)
