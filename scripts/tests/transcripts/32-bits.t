The 32-bit build finds a `long` that is taken for 64 bits.

needs: ci sanitizers
--- 2.in: 2
--- 5.in: 5
--- cat.sh: cat
--- a.c
#include <stdio.h>
int main(void) { /* long */ long long wide = 0;
    long t; if (scanf("%ld", &t) != 1) return 1;
    t *= 1000000000;
    printf("%d\n", (int)(t / 1000000000) + (int)wide); return 0; }

=== A long that needs 64 bits
needs: 32-bits
$ judge test --source a.c --brute cat.sh --input 2.in
a.c against cat.sh  AC       1 case  0.001 s    0.6 MiB  answers: the brute force cat.sh
1 passed, 0 failed
$ judge test --source a.c --brute cat.sh --input 5.in --sanitize
a.c against cat.sh  AC       1 case  0.001 s    0.7 MiB  answers: the brute force cat.sh
warning: a.c:4: signed integer overflow: 5 * 1000000000 cannot be represented in type 'long[...]'
    It passed 5.in in the plain build, but fails where long has 32 bits.
    A long has 32 bits on POJ and Codeforces; a long may have 32 bits on Szkopuł. Write long long for 64 bits.
saved:  build/own/failed/61c4597e.in
repeat: scripts/judge stress a.c cat.sh build/own/failed/61c4597e.in --sanitize --32-bit
1 passed, 0 failed
$ judge test --source a.c --brute cat.sh --input 5.in --32-bit --no-sanitize --judge poj
a.c against cat.sh  RE       1 case  0.001 s    0.7 MiB  answers: the brute force cat.sh
  RE on 5.in
  input:
      5
  output:
      5
  a right output:
      5
  reason: a.c:4: signed integer overflow: 5 * 1000000000 cannot be represented in type 'long[...]' (where long has 32 bits). A long has 32 bits on POJ. Write long long for 64 bits.
  saved:  build/own/failed/61c4597e.in
0 passed, 1 failed
[1]

=== What cannot compile for 32 bits is no complaint
needs: 32-bits
$ sed 's/long long/__int128/' a.c >b.c
$ judge test --source b.c --brute cat.sh --input 5.in
b.c against cat.sh  AC       1 case  0.001 s    0.6 MiB  answers: the brute force cat.sh
1 passed, 0 failed
$ judge test --source b.c --brute cat.sh --input 5.in --32-bit
warning: --32-bit checks nothing, as b.c does not compile in a 32-bit build: b.c:2: [...]
b.c against cat.sh  AC       1 case  0.001 s    0.7 MiB  answers: the brute force cat.sh
1 passed, 0 failed

=== A size_t is not blamed on a long
needs: 32-bits
$ sed 's/long t/long spare = 0; size_t t = (size_t)spare/; s/%ld/%zu/' a.c >b.c
$ judge test --source b.c --brute cat.sh --input 5.in --judge spoj
b.c against cat.sh  AC       1 case  0.001 s    0.6 MiB  answers: the brute force cat.sh
warning: line 1: expected "5", found "0"
    It passed 5.in in the plain build, but gets WA in a 32-bit build.
    There long, size_t and pointers all have 32 bits, and the run does not show which of them matters. We do not know how many bits a long has on SPOJ.
saved:  build/own/failed/cb81e1c7.in
repeat: scripts/judge stress b.c cat.sh build/own/failed/cb81e1c7.in --judge spoj --32-bit
1 passed, 0 failed

=== Without 32 bits, the line of the long is named
--- cc.sh: case "$*" in *-m32*) exit 1; esac; exec gcc "$@"
$ CC=./cc.sh judge test --source a.c --brute cat.sh --input 5.in
note: no 32-bit build was tried, which could find a long that overflows, as this system cannot build or run one (on Debian: apt install g++-multilib qemu-user). A long has 32 bits on POJ and Codeforces; a long may have 32 bits on Szkopuł. See a.c:3.
a.c against cat.sh  AC       1 case  0.001 s    0.8 MiB  answers: the brute force cat.sh
1 passed, 0 failed
$ CC=./cc.sh judge test --source a.c --brute cat.sh --input 5.in --judge vnoj
a.c against cat.sh  AC       1 case  0.001 s    0.8 MiB  answers: the brute force cat.sh
1 passed, 0 failed
$ sed 's/long t/long long t/; s/%ld/%lld/' a.c >b.c
$ CC=./cc.sh judge test --source b.c --brute cat.sh --input 5.in --32-bit --no-sanitize
note: no 32-bit build was tried, which could find a long that overflows, as this system cannot build or run one (on Debian: apt install g++-multilib qemu-user). A long has 32 bits on POJ and Codeforces; a long may have 32 bits on Szkopuł.
b.c against cat.sh  AC       1 case  0.001 s    0.8 MiB  answers: the brute force cat.sh
1 passed, 0 failed

=== An emulator runs what the system cannot
--- cc.sh: case "$*" in *-m32*) for to; do :; done; echo 0 >"$to"; exec chmod +x "$to"; esac; exec gcc "$@"
--- bin/qemu-i386
#!/bin/sh
cat "$1"
$ CC=./cc.sh PATH=$PWD/bin:$PATH judge test --source a.c --brute cat.sh --input 5.in --judge poj
a.c against cat.sh  AC       1 case  0.001 s    0.8 MiB  answers: the brute force cat.sh
warning: line 1: expected "5", found "0"
    It passed 5.in in the plain build, but gets WA in a 32-bit build.
    There long, size_t and pointers all have 32 bits, and the run does not show which of them matters. A long has 32 bits on POJ.
saved:  build/own/failed/61c4597e.in
repeat: scripts/judge stress a.c cat.sh build/own/failed/61c4597e.in --judge poj --32-bit
1 passed, 0 failed

=== With no emulator, a program that the system cannot run gets a note
set: EMULATOR = "no-such-emulator"
--- cc.sh: case "$*" in *-m32*) for to; do :; done; echo 0 >"$to"; exec chmod +x "$to"; esac; exec gcc "$@"
$ CC=./cc.sh judge test a.c 5.in --brute cat.sh --judge poj
note: no 32-bit build was tried, which could find a long that overflows, as this system cannot build or run one (on Debian: apt install g++-multilib qemu-user). A long has 32 bits on POJ. See a.c:3.
a.c against cat.sh  AC       1 case  0.001 s    0.7 MiB  answers: the brute force cat.sh
1 passed, 0 failed

=== A build that lacks 32 bits never stands in for one that has them
--- cc.sh: case "$*" in *-m32*) exit 1; esac; exec gcc "$@"
--- b.c
#include <stdio.h>
volatile int big = 2147483647; long five = 5;
int main(void) { big += 1; return printf("%ld", five) < 0; }
$ CC=./cc.sh judge test b.c 5.in --brute cat.sh --32-bit --no-sanitize
note: no 32-bit build was tried, which could find a long that overflows, as this system cannot build or run one (on Debian: apt install g++-multilib qemu-user). A long has 32 bits on POJ and Codeforces; a long may have 32 bits on Szkopuł. See b.c:2.
b.c against cat.sh  AC       1 case  0.001 s    0.6 MiB  answers: the brute force cat.sh
1 passed, 0 failed

=== A compiler that lacks only the later flags still builds for 32 bits
needs: 32-bits
--- cc.sh: case "$*" in *-fsanitize*) exit 1; esac; exec ${GCC_32:-gcc} "$@"
$ CC=./cc.sh judge test a.c 5.in --brute cat.sh --32-bit --no-sanitize --judge poj
a.c against cat.sh  WA       1 case  0.001 s    0.7 MiB  answers: the brute force cat.sh
  WA on 5.in
  input:
      5
  output:
      0
  a right output:
      5
  reason: line 1: expected "5", found "0" (in a 32-bit build)
  saved:  build/own/failed/61c4597e.in
0 passed, 1 failed
[1]

=== Threads whose stacks do not fit in 32 bits draw no warning
needs: 32-bits
--- threads.c
#include <pthread.h>
#include <stdio.h>
static void *rest(void *unused) { return unused; }
int main(void) {
    pthread_t thread;
    for (long i = 0; i < 20; i++)
        if (pthread_create(&thread, NULL, rest, NULL) != 0)
            return 1;
    return puts("5") < 0;
}
--- 5.ans: 5
$ judge test threads.c 5.in --32-bit --time-limit 9
threads.c  AC       1 case  0.003 s    0.8 MiB  answers: *.ans
1 passed, 0 failed

=== With -m32 in CC, the sandbox still runs 64-bit programs
needs: 32-bits landlock-1
--- a.py: print(input())
--- 2.ans: 2
$ CC="$CC -m32" judge test a.c a.py 2.in --time-limit 9 --no-sanitize 2>/dev/null
source  verdict  first failing case     time   memory  warnings
a.c     AC       -                   0.001 s  0.7 MiB         0
a.py    AC       -                   0.090 s  13.2 MiB         0
note:   answers: *.ans
report: scripts/judge test a.c a.py 2.in --time-limit 9.0s --no-sanitize --only a.c
2 passed, 0 failed
