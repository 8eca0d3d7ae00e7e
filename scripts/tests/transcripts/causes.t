A cause is named only if runs have shown it. The input chooses how the program behaves.

needs: ci sanitizers
--- cat.sh: cat
--- a.c
#include <stdio.h>
#include <stdlib.h>
int greater(const void *x, const void *y) { return *(int *)x > *(int *)y; }
int on_stack(volatile int i) { volatile int late[9999]; return late[i]; }
int on_heap(int i) { volatile int *late = malloc(99999); return late[i]; }
int sorted(int (*order)(const void *, const void *)) { int a[] = {2, 1}; qsort(a, 2, 4, order);
    return a[0] - 1; }
int at_most(const void *x, const void *y) { return *(int *)x <= *(int *)y ? -1 : 1; }
int below(const void *x, const void *y) { return *(int *)x < *(int *)y ? -1 : 1; }
int main(void) { int n, t; if (scanf("%d", &t) != 1) return 1;
    n = t == 4 ? on_stack(t) : t == 5 ? on_heap(9999) : 0;
    printf("%d\n", t + (n || (t > 5 && sorted(t == 6 ? greater : t == 8 ? at_most : below))));
    return 0; }
--- checked.c
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
#ifdef __OPTIMIZE__
#define CHECKED 0
#else
#define CHECKED 1
#endif
int main(void) { int t, a[2] = {0}; if (scanf("%d", &t) != 1) return 1;
    if (t == 2 && freopen("log", "w", stderr)) a[0] = ((volatile int *)a)[t];
    printf("%d", t + (t == 3) * CHECKED);
    if (t == 4 && CHECKED) printf("%*s", getpid() % 999, ""), puts("x");
    if (t == 5 && CHECKED) for (;;) puts(" ");
    if (t == 6 && CHECKED) return fputs("AddressSanitizer cannot start", stderr) >= 0;
    if (t == 7 && CHECKED) puts("");
    if (t == 8 && CHECKED) sleep(999);
    if (t == 9 && CHECKED) return fputs("std::bad_alloc", stderr) >= 0;
    return 0; }
$ for n in 2 3 4 5 6 7 8 9; do echo $n >$n.in; done

=== Memory that is never set
needs: filled-variables
$ CFLAGS=-w judge test --source a.c --brute cat.sh --input 4.in
a.c against cat.sh  AC       1 case  0.001 s    0.6 MiB  answers: the brute force cat.sh
warning: line 1: expected "4", found "5"
    It passed 4.in in the plain build, but gets WA when uninitialized memory is not zero.
    It behaves differently when that memory holds zeros. So it reads a local variable, or memory from malloc or new, that it has not set.
saved:  build/own/failed/fdde1e80.in
repeat: scripts/judge stress a.c cat.sh build/own/failed/fdde1e80.in --sanitize
1 passed, 0 failed
$ CFLAGS=-w judge test --source a.c --brute cat.sh --input 5.in --sanitize
a.c against cat.sh  WA       1 case  0.001 s    0.7 MiB  answers: the brute force cat.sh
  WA on 5.in
  input:
      5
  output:
      6
  a right output:
      5
  reason: line 1: expected "5", found "6" (in the build with sanitizers)
  warning: line 1: expected "5", found "6"
      It passed 5.in in the plain build, but gets WA when uninitialized memory is not zero.
      It behaves differently when that memory holds zeros. So it reads a local variable, or memory from malloc or new, that it has not set.
  saved:  build/own/failed/2b9bfa6f.in
0 passed, 1 failed
[1]

=== Uninitialized memory is named beside a crash that it causes
needs: filled-variables
--- b.c
int *at[2];
int main(void) { volatile int i; return *at[i & 2]; }
$ CFLAGS=-w judge test --source b.c --brute cat.sh --input 2.in
b.c against cat.sh  RE       1 case  0.001 s    0.6 MiB  answers: the brute force cat.sh
  RE on 2.in
  input:
      2
  output:
      (nothing)
  a right output:
      2
  reason: killed by SIGSEGV (Segmentation fault)
  warning: b.c:2: index 2 out of bounds for type 'int *[2]'
      It fails when uninitialized memory is not zero.
      It behaves differently when that memory holds zeros. So it reads a local variable, or memory from malloc or new, that it has not set.
  saved:  build/own/failed/ad7e9f75.in
0 passed, 1 failed
[1]

=== A comparator that glibc forgives
$ CFLAGS=-w judge test --source a.c --brute cat.sh --input 6.in
a.c against cat.sh  AC       1 case  0.002 s    0.6 MiB  answers: the brute force cat.sh
warning: a.c:6: qsort's comparator gives 0 for two items, but 1 when they are swapped
    It passed 6.in in the plain build, but fails with a qsort that checks its comparator.
    A comparator must give a negative number, 0 or a positive one, by one consistent order. Neither `x > y` nor `x <= y ? -1 : 1` does. This machine's qsort may forgive what a judge's does not.
saved:  build/own/failed/393d1852.in
repeat: scripts/judge stress a.c cat.sh build/own/failed/393d1852.in --sanitize
1 passed, 0 failed
$ CFLAGS=-w judge test --source a.c --brute cat.sh --input 8.in
a.c against cat.sh  AC       1 case  0.001 s    0.7 MiB  answers: the brute force cat.sh
warning: a.c:6: qsort's comparator puts an item before itself
    It passed 8.in in the plain build, but fails with a qsort that checks its comparator.
    A comparator must give a negative number, 0 or a positive one, by one consistent order. Neither `x > y` nor `x <= y ? -1 : 1` does. This machine's qsort may forgive what a judge's does not.
saved:  build/own/failed/eeb9096e.in
repeat: scripts/judge stress a.c cat.sh build/own/failed/eeb9096e.in --sanitize
1 passed, 0 failed
$ CFLAGS=-w judge test --source a.c --brute cat.sh --input 9.in
a.c against cat.sh  AC       1 case  0.001 s    0.7 MiB  answers: the brute force cat.sh
1 passed, 0 failed

=== Another result is not put down to uninitialized memory
$ judge test --source checked.c --brute cat.sh --input 2.in
checked.c against cat.sh  AC       1 case  0.001 s    0.6 MiB  answers: the brute force cat.sh
warning: exit status 1
    It passed 2.in in the plain build, but gets RE in the build with sanitizers.
    That build is unoptimised and far slower, checks what the program does, and fills uninitialized memory with a pattern. The run does not show which of these matters.
saved:  build/own/failed/4a439296.in
repeat: scripts/judge stress checked.c cat.sh build/own/failed/4a439296.in --sanitize
1 passed, 0 failed
$ judge test --source checked.c --brute cat.sh --input 3.in
checked.c against cat.sh  AC       1 case  0.001 s    0.7 MiB  answers: the brute force cat.sh
warning: line 1: expected "3", found "4"
    It passed 3.in in the plain build, but gets WA in the build with sanitizers.
    That build is unoptimised and far slower, checks what the program does, and fills uninitialized memory with a pattern. The run does not show which of these matters.
saved:  build/own/failed/ed750e2d.in
repeat: scripts/judge stress checked.c cat.sh build/own/failed/ed750e2d.in --sanitize
1 passed, 0 failed
$ judge test --source checked.c --brute cat.sh --input 4.in
checked.c against cat.sh  AC       1 case  0.001 s    0.7 MiB  answers: the brute force cat.sh
warning: line 1, token 2: expected nothing more, found "x"
    It passed 4.in in the plain build, but gets WA in the build with sanitizers.
    That build is unoptimised and far slower, checks what the program does, and fills uninitialized memory with a pattern. The run does not show which of these matters.
saved:  build/own/failed/b6af0520.in
repeat: scripts/judge stress checked.c cat.sh build/own/failed/b6af0520.in --sanitize
1 passed, 0 failed

=== Another right answer, or the sanitizers' own trouble, is no mistake
$ judge test --source checked.c --brute cat.sh --input 7.in
checked.c against cat.sh  AC       1 case  0.001 s    0.6 MiB  answers: the brute force cat.sh
1 passed, 0 failed
$ judge test --source checked.c --brute cat.sh --input 9.in
checked.c against cat.sh  AC       1 case  0.001 s    0.7 MiB  answers: the brute force cat.sh
1 passed, 0 failed
$ judge test --source checked.c --brute cat.sh --input 6.in --sanitize
note: the sanitizers do not run on this system; going on without them
warning: --sanitize did not check every case: a run in the build with sanitizers could not start
checked.c against cat.sh  AC       1 case  0.001 s    0.7 MiB  answers: the brute force cat.sh
1 passed, 0 failed

=== A run that is cut short is said only if the check was asked for
$ judge test --source checked.c --brute cat.sh --input 5.in --output-limit 1KB --sanitize
warning: --sanitize did not check every case: a run in the build with sanitizers exceeded the output limit
checked.c against cat.sh  AC       1 case  0.001 s    0.6 MiB  answers: the brute force cat.sh
1 passed, 0 failed
$ judge test --source checked.c --brute cat.sh --input 5.in --output-limit 1KB
checked.c against cat.sh  AC       1 case  0.001 s    0.7 MiB  answers: the brute force cat.sh
1 passed, 0 failed
set: VARIANT_SECONDS = 0.2
$ judge test --source checked.c --brute cat.sh --input 8.in
checked.c against cat.sh  AC       1 case  0.001 s    0.7 MiB  answers: the brute force cat.sh
1 passed, 0 failed

=== The comparator of std::sort is blamed only if it is no order
needs: ci gnu
--- a.cpp
#include <algorithm>
#include <cstdio>
int a[99] = {0, 70000, 70001}, t; int main() { if (scanf("%d", &t) != 1) return 1;
    if (t == 4) std::sort(a + 1, a + 3, [](int x, int y) { return x >= y; });
    if (t == 5) std::sort(a + 1, a + 3, [](int x, int y) { return x * x < y * y; });
    if (t == 6) a[0] = *std::max_element(a, a + 3, [](int x, int y) { return x <= y; });
    printf("%d", t); }
$ judge test --source a.cpp --brute cat.sh --input 4.in
a.cpp against cat.sh  AC       1 case  0.001 s    0.7 MiB  answers: the brute force cat.sh
warning: a.cpp:4: std::sort's comparator puts an item before itself
    It passed 4.in in the plain build, but fails with a sort that checks its comparator.
    A comparator must be false for equal items, as < is. One with <= or >= lets the sort run off the end of its range.
saved:  build/own/failed/958eea9a.in
repeat: scripts/judge stress a.cpp cat.sh build/own/failed/958eea9a.in --sanitize
1 passed, 0 failed
$ judge test --source a.cpp --brute cat.sh --input 5.in
a.cpp against cat.sh  AC       1 case  0.001 s    0.6 MiB  answers: the brute force cat.sh
warning: a.cpp:5: signed integer overflow: 70000 * 70000 cannot be represented in type 'int'
    It passed 5.in in the plain build, but fails with sanitizers.
    What the program does there is undefined, and can change with the compiler.
saved:  build/own/failed/830b6a52.in
repeat: scripts/judge stress a.cpp cat.sh build/own/failed/830b6a52.in --sanitize
1 passed, 0 failed
$ judge test --source a.cpp --brute cat.sh --input 6.in
a.cpp against cat.sh  AC       1 case  0.001 s    0.6 MiB  answers: the brute force cat.sh
1 passed, 0 failed
$ CXXFLAGS=-D_GLIBCXX_DEBUG judge test --source a.cpp --brute cat.sh --input 4.in --no-sanitize | grep reason
  reason: killed by SIGABRT (Aborted): a.cpp: comparison doesn't meet irreflexive requirements, assert(!(a < a)).

=== The comparator of ranges::sort is checked too
needs: ci gnu
--- a.cpp
#include <algorithm>
#include <cstdio>
int a[99] = {0, 70000, 70001}, t; int main() { if (scanf("%d", &t) != 1) return 1;
    if (t == 4) std::ranges::sort(a + 1, a + 3, [](int x, int y) { return x >= y; });
    std::ranges::sort(a, {}, [](int x) { return -x; }); printf("%d", t); }
$ CXXFLAGS=-std=gnu++20 judge test --source a.cpp --brute cat.sh --input 4.in
a.cpp against cat.sh  AC       1 case  0.001 s    0.7 MiB  answers: the brute force cat.sh
warning: a.cpp:4: std::sort's comparator puts an item before itself
    It passed 4.in in the plain build, but fails with a sort that checks its comparator.
    A comparator must be false for equal items, as < is. One with <= or >= lets the sort run off the end of its range.
saved:  build/own/failed/8d2a0260.in
repeat: scripts/judge stress a.cpp cat.sh build/own/failed/8d2a0260.in --sanitize
1 passed, 0 failed
$ CXXFLAGS=-std=gnu++20 judge test --source a.cpp --brute cat.sh --input 7.in
a.cpp against cat.sh  AC       1 case  0.001 s    0.6 MiB  answers: the brute force cat.sh
1 passed, 0 failed

=== Another wrong output with sanitizers is no cause of a failure
--- 3.ans: 0
$ judge test checked.c 3.in --sanitize
checked.c  WA       1 case  0.001 s    0.7 MiB  answers: *.ans
  WA on 3.in
  input:
      3
  output:
      3
  a right output:
      0
  reason: line 1: expected "0", found "3"
  answer: 3.ans
  saved:  build/own/failed/df210ae2.in
0 passed, 1 failed
[1]

=== A bare exit status with sanitizers is no cause of a failure
--- 1.in: 1
--- 1.ans: 0
$ sed 's/return 0; }/return CHECKED; }/' checked.c >b.c
$ judge test b.c 1.in --sanitize
b.c  WA       1 case  0.001 s    0.7 MiB  answers: *.ans
  WA on 1.in
  input:
      1
  output:
      1
  a right output:
      0
  reason: line 1: expected "0", found "1"
  answer: 1.ans
  saved:  build/own/failed/06a39290.in
0 passed, 1 failed
[1]

=== An assertion that only the sanitizers' build fails is quoted, with no cause
--- 1.in: 1
--- 1.ans: 0
$ (echo '#include <assert.h>'; sed 's/return 0; }/assert(!CHECKED); &/' checked.c) >b.c
$ judge test b.c 1.in
b.c  WA       1 case  0.001 s    0.7 MiB  answers: *.ans
  WA on 1.in
  input:
      1
  output:
      1
  a right output:
      0
  reason: line 1: expected "0", found "1"
  warning: b.c:19: the assertion !CHECKED fails
  answer: 1.ans
  saved:  build/own/failed/c8838e8d.in
0 passed, 1 failed
[1]

=== A run that is cut short adds nothing to a failure
--- 5.ans: 0
$ judge test checked.c 5.in --sanitize --output-limit 1KB
checked.c  WA       1 case  0.001 s    0.7 MiB  answers: *.ans
  WA on 5.in
  input:
      5
  output:
      5
  a right output:
      0
  reason: line 1: expected "0", found "5"
  answer: 5.ans
  saved:  build/own/failed/0d83287e.in
0 passed, 1 failed
[1]

=== A plain build that does not go on passing is flaky
--- 1.in: 1
--- once
$ sed 's/return 0; }/return remove(getenv("ONCE")) != 0; }/' checked.c >b.c
$ ONCE=$PWD/once judge test b.c 1.in --brute cat.sh --no-sandbox
b.c against cat.sh  RE       1 case  0.001 s    0.7 MiB  answers: the brute force cat.sh
  RE on 1.in
  input:
      1
  output:
      1
  a right output:
      1
  reason: exit status 1; the output was right (on a rerun; the first run passed)
  saved:  build/own/failed/11770c75.in
0 passed, 1 failed
[1]

=== A compiler that takes none of the checks makes no variant
--- cc.sh: case "$*" in *-fsanitize* | *-ftrivial*) exit 1; esac; exec gcc "$@"
$ CC=./cc.sh judge test checked.c 3.in --brute cat.sh
note: the compiler cannot build this with sanitizers; going on without them
checked.c against cat.sh  AC       1 case  0.001 s    0.7 MiB  answers: the brute force cat.sh
1 passed, 0 failed
