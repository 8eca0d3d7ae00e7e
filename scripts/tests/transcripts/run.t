`run` prints the answer alone, and explains a crash.

--- cat.sh: cat

=== The sample, or a given input
--- in: 2 7 3
$ judge run $QUEUE
11
2 3 1
$ judge run $QUEUE - <in
13
2 1
$ judge run $QUEUE absent.in
judge: absent.in: No such file or directory
[2]

=== A refusal by main.c is passed on
--- cut.in: 2 7
$ judge run $QUEUE cut.in
bad input: expected a service time from 1 to 1000
[1]

=== A source needs no problem
$ printf '7\r\n' >3
$ judge run --source cat.sh 3
7
$ judge run --source cat.sh - <3
7
$ judge run --source cat.sh <3
7
$ judge run --source cat.sh -- '' 3
7
$ judge run --source cat.sh a.in
judge: a.in: No such file or directory
[2]

=== A flag may stand between the problem and the input
--- in: 1 5
$ judge run $QUEUE --source cat.sh in
1 5
$ judge run $QUEUE --source cat.sh
3
4 1 2

=== An exit status and a signal are RE
--- three.sh: exit 3
--- abort.sh: kill -TERM $$
$ judge run --source three.sh
RE: exit status 3
[1]
$ judge run --source abort.sh
RE: killed by SIGTERM (Terminated)
[1]

=== A reader that has seen enough is no crash
--- pipe.sh: kill -PIPE $$
$ judge run --source pipe.sh
[1]

=== Files in place of stdin and stdout
--- in: 5
--- copy.sh: cat - A >B
$ judge run --source copy.sh in --file-names A,B
5
$ judge run --source cat.sh in --file-names ,B
5
note: the program did not write B

=== A source that opens files is told the flag
--- a.py: import sys; sys.tracebacklimit = 0; open('Q.INP')
$ judge run --source a.py
FileNotFoundError: [Errno 2] No such file or directory: 'Q.INP'
RE: exit status 1
hint:   the source opens files by name. If it needs them, add --file-names 'Q.INP,'
[1]

=== A crash gains its line
needs: ci sanitizers
--- a.c
int *volatile at;
int main(void) { return *at; }
$ judge run --source a.c
RE: killed by SIGSEGV (Segmentation fault): a.c:2: load of null pointer of type 'int'
    It fails with sanitizers.
    What the program does there is undefined, and can change with the compiler.
[1]
$ ulimit -s 8192; judge run --source a.c --no-sanitize
RE: killed by SIGSEGV (Segmentation fault)
note:   the system's hard limit (ulimit -Hs) keeps the stack at 8 MB, below the memory limit; deep recursion may fail
[1]

=== With the flag, undefined behaviour is RE
needs: ci sanitizers
--- a.c
#include <stdio.h>
volatile int big = 2147483647;
int main(void) { big += 5; puts("1"); return 0; }
$ judge run --source a.c
1
$ judge run --source a.c --sanitize
1
RE: a.c:3: signed integer overflow: 2147483647 + 5 cannot be represented in type 'int'
    It fails with sanitizers.
    What the program does there is undefined, and can change with the compiler.
[1]

=== Only the first warnings of a compiler are shown
--- a.c
int main(void) {
int a;
int b;
int c;
int d;
int e;
int f;
return 0; }
$ judge run --source a.c
a.c:[...]warning: unused variable [...]
a.c:[...]warning: unused variable [...]
a.c:[...]warning: unused variable [...]
a.c:[...]warning: unused variable [...]
note: 6 warnings in all, shown whole in build/cache/000000000000000000000000/warnings

=== A file may be called ~
--- ~: 7
$ judge run cat.sh '~'
7

=== The stack is raised as far as the hard limit
--- stack.sh: ulimit -s
$ ulimit -Ss 2048; ulimit -Hs 4096; judge run stack.sh
4096

=== A file that the program wrote is named
--- writes.sh: echo 7 >output.txt
$ judge run writes.sh
note: the program wrote output.txt in a scratch folder. To see it, add --file-names ',output.txt'
$ judge run writes.sh --file-names ,output.txt
7

=== A cached program that is damaged is built again
needs: ci
--- a.c: int main(void) { return 0; }
--- run.sh: SCHEDJUDGE_BUILD=$PWD/own judge run a.c
$ ./run.sh; find own -name program -exec cp /dev/null {} ';' -print | grep -c .
1
$ ./run.sh; find own -name program -exec chmod -x {} ';' -print | grep -c .
1
$ ./run.sh

=== The input is a file, as in `test`
--- is-file.sh: test -f /dev/stdin && cat
--- seven.in: 7
$ judge run is-file.sh seven.in
7

=== A source is meant before the executable of its name
--- a.py: print(input())
--- seven.in: 7
$ cp /bin/sh a.out
$ judge run a <seven.in
7
