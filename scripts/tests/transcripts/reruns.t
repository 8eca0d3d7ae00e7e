A wrong answer or a crash on a rerun is the case's verdict. These programs count their runs in a file.

--- second.sh
cat; echo >>"$0.runs"
if [ "$(grep -c '' "$0.runs")" = 2 ]; then eval "$THEN"; fi
--- cat.sh: cat
--- 1.ans: 1
$ printf '1\r\n' >1.in

=== A wrong answer costs the AC
$ THEN='echo 2' judge test second.sh 1.in --no-sandbox
second.sh  WA       1 case  0.003 s    2.1 MiB  answers: *.ans
  WA on 1.in
  input:
      1
  output:
      1
      2
  a right output:
      1
  reason: line 2: expected nothing more, found "2" (on a rerun; the first run passed)
  flaky:  it passed when run again. The usual causes are uninitialized memory, the clock or random numbers, and a time near the limit
  answer: 1.ans
  saved:  build/own/failed/ce71969e.in
0 passed, 1 failed
[1]

=== A crash costs the mark
$ THEN='exit 3' judge test second.sh cat.sh 1.in --no-sandbox --csv 2>/dev/null | tr -d '\r' | cut -d , -f 1,3-6,10-
﻿"source","verdict","passed","total","first failing case","reason"
"second.sh","RE",0,1,"1.in","exit status 3; the output was right (on a rerun; the first run passed)"
"cat.sh","AC",1,1,"",""

=== So it is in a stress test
$ THEN='echo 2' judge stress second.sh 1.in --no-sandbox --seed 1
second.sh: WA on 1.in (seed 1)
input:
    1
output:
    1
    2
a right output:
    1
reason: line 2: expected nothing more, found "2" (on a rerun; the first run passed)
flaky:  it passed when run again. The usual causes are uninitialized memory, the clock or random numbers, and a time near the limit
answer: 1.ans
saved:  build/own/failed/ce71969e.in
repeat: scripts/judge stress second.sh build/own/failed/ce71969e.in --no-sandbox
[1]

=== A limit that is exceeded stays a warning
needs: ci
$ THEN='sleep 99' judge test second.sh 1.in --no-sandbox --wall-limit 1
second.sh  AC       1 case  0.003 s    2.1 MiB  answers: *.ans
warning: still running after 1 s, with 0.00 s of processor time: the program waits, or the machine is busy
    It passed 1.in in the plain build, but gets TLE in some runs.
    The program is flaky: its verdict changes though its build does not. The usual causes are uninitialized memory, the clock, random numbers, the order of a hash set and a time near the limit.
1 passed, 0 failed

=== A failure in a build variant alone stays a warning, even if it comes and goes
needs: sanitizers
--- a.c
#include <stdio.h>
#include <stdlib.h>
int main(void) {
#ifndef __OPTIMIZE__
    if (remove(getenv("ONCE")) == 0)
        return 3;
#endif
    puts("1");
    return 0;
}
--- once
$ ONCE=$PWD/once judge test a.c 1.in --no-sandbox
a.c  AC       1 case  0.000 s    0.5 MiB  answers: *.ans
warning: exit status 3
    It passed 1.in in the plain build, but gets RE in some runs of a build variant.
    The plain build went on passing, so the mistake is rare there or is that build's alone. The usual causes are uninitialized memory, the clock and random numbers.
saved:  build/own/failed/a0aef035.in
repeat: scripts/judge stress a.c build/own/failed/a0aef035.in --no-sandbox --sanitize
1 passed, 0 failed
