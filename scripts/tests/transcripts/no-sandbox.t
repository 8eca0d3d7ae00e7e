With no Landlock a single source is judged unconfined, and a table is refused.

set: NEWEST_ABI = 0
--- t/1.in: 5
--- t/1.ans: 5
--- peeks.sh: cat "$PLACE/t/1.ans"
--- cat.sh: cat

=== A single source is judged
$ PLACE=$PWD judge test peeks.sh t
peeks.sh  AC       1 case  0.002 s    1.5 MiB  answers: t/*.ans
1 passed, 0 failed

=== Its compiler is not confined either
--- a.c
#include <stdio.h>
int main(void) { return printf("%d\n",
#include "t/1.ans"
) < 0; }
$ judge test a.c t --no-sanitize
a.c  AC       1 case  0.001 s    0.7 MiB  answers: t/*.ans
1 passed, 0 failed

=== A table needs --no-sandbox, which its report carries on
$ judge test cat.sh peeks.sh t
judge: this system has no Landlock, which the sandbox needs (Linux 5.13 or later, with it enabled), so each solution could read the answers and change your files. If you trust them all, add --no-sandbox (with make: NO_SANDBOX=1)
[2]
$ PLACE=$PWD judge test cat.sh peeks.sh t --no-sandbox
source    verdict  first failing case     time   memory  warnings
cat.sh    AC       -                   0.002 s  1.5 MiB         0
peeks.sh  AC       -                   0.002 s  1.5 MiB         0
note:   answers: t/*.ans
report: scripts/judge test cat.sh peeks.sh t --no-sandbox --only cat.sh
2 passed, 0 failed
