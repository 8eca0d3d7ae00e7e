A solution cannot touch the user's files, or read the answers. With --no-sandbox it can.

needs: landlock-1
--- t/1.in: 5
--- t/1.ans: 5
--- marks.txt: ann 10

=== A solution cannot read an answer, and the report says what was refused
--- peeks.sh: cat "$PLACE/t/1.ans"
$ PLACE=$PWD judge test peeks.sh t
peeks.sh  RE       1 case  0.002 s    1.5 MiB  answers: t/*.ans
  RE on t/1.in
  input:
      5
  output:
      (nothing)
  a right output:
      5
  stderr:
      cat: [...]t/1.ans[...]: Permission denied
  reason: exit status 1: cat: [...]t/1.ans[...]: Permission denied
  hint:   the sandbox may have refused t/1.ans. If you trust the program, add --no-sandbox
  answer: t/1.ans
  saved:  build/own/failed/93f0b4a1.in
0 passed, 1 failed
[1]
$ PLACE=$PWD judge test peeks.sh t --no-sandbox
peeks.sh  AC       1 case  0.002 s    1.5 MiB  answers: t/*.ans
1 passed, 0 failed
$ PLACE=$PWD judge stress peeks.sh t --seed 1 2>&1 | grep -e ^peeks -e ^hint
peeks.sh: RE on t/1.in (seed 1)
hint:   the sandbox may have refused t/1.ans. If you trust the program, add --no-sandbox
$ PLACE=$PWD make -s -C $ROOT test SRC=$PWD/peeks.sh IN=$PWD/t NO_SANDBOX=1 | tail -n 1
1 passed, 0 failed

=== Nor another test, nor a file beside its source
--- u/2.in: 2
--- model.py: print(5)
--- tries.sh
for file in t/1.in t/2.in u/2.in marks.txt model.py tries.sh; do
    if cat "$PLACE/$file" >/dev/null 2>&1; then echo $file; fi
done
--- t/2.in: 2
--- t/2.ans: t/2.in tries.sh
--- t/1.ans: t/1.in tries.sh
$ PLACE=$PWD judge test tries.sh t
tries.sh  AC      2 cases  0.008 s    1.6 MiB  answers: t/*.ans
2 passed, 0 failed
$ PLACE=$PWD judge test tries.sh t --no-sandbox | grep reason
  reason: line 1, token 2: expected "tries.sh", found "t/2.in" on line 2

=== It cannot change, make, rename or delete a file outside its folder
needs: landlock-3
--- harms.py
import os
place = os.environ["PLACE"]
for harm in [
    lambda: open(f"{place}/marks.txt", "a").write("bob 10\n"),
    lambda: open(f"{place}/new.txt", "w"),
    lambda: os.truncate(f"{place}/t/1.in", 0),
    lambda: open("/dev/stdin", "w"),
    lambda: os.mkdir(f"{place}/new"),
    lambda: os.link(f"{place}/t/1.ans", "linked"),
    lambda: os.rename(f"{place}/marks.txt", f"{place}/old.txt"),
    lambda: os.remove(f"{place}/spare.txt"),
]:
    try:
        harm()
    except OSError:
        pass
print(5)
--- spare.txt: spare
$ PLACE=$PWD judge test harms.py t --time-limit 9 --memory-limit 256
harms.py  AC       1 case  0.071 s   13.3 MiB  answers: t/*.ans
1 passed, 0 failed
$ ls; cat marks.txt t/1.in
build
harms.py
marks.txt
spare.txt
t
ann 10
5
$ PLACE=$PWD judge test harms.py t --time-limit 9 --memory-limit 256 --no-sandbox
harms.py  AC       1 case  0.053 s   13.3 MiB  answers: t/*.ans
1 passed, 0 failed
$ ls; cat old.txt t/1.in
build
harms.py
new
new.txt
old.txt
t
ann 10
bob 10

=== Its output file cannot be a link to the answer
--- links.sh: ln -s "$PLACE/t/1.ans" out 2>/dev/null; true
$ PLACE=$PWD judge test links.sh t --file-names ,out | grep reason
  reason: did not write out
$ PLACE=$PWD judge test links.sh t --file-names ,out --no-sandbox
links.sh  AC       1 case  0.002 s    1.5 MiB  answers: t/*.ans
1 passed, 0 failed

=== Its folder is its own and its TMPDIR, and the usual devices work
--- tidy.sh
set -e
echo debug >log; mv log "$TMPDIR/old"; mkdir deep; cp old deep; rm -r old deep; mktemp >/dev/null
head -c 9 /dev/urandom >/dev/null; echo >/dev/stderr; cat /dev/stdin >/dev/stdout
$ judge test tidy.sh t
tidy.sh  AC       1 case  0.013 s    2.1 MiB  answers: t/*.ans
1 passed, 0 failed

=== The helpers and `run` are not confined
--- cat.sh: cat
--- brute.sh: cat "$PLACE/marks.txt" >/dev/null && cat
--- gen.sh: echo $1 | tee "$PLACE/generated"
--- check.sh: cmp -s "$PLACE/t/1.ans" "$2"
$ PLACE=$PWD judge test cat.sh --brute brute.sh --checker check.sh t
cat.sh against brute.sh  AC       1 case  0.002 s    1.5 MiB  answers: the brute force brute.sh
1 passed, 0 failed
$ PLACE=$PWD judge stress cat.sh --brute brute.sh --gen gen.sh --cases 1 >/dev/null
$ ls generated
generated
$ PLACE=$PWD judge run brute.sh t/1.in
5

=== A path in the source's text is named, where the run says nothing
--- a.c
#include <stdio.h>
int main(void) {
    FILE *file = fopen("PLACE/t/1.ans", "r");
    if (file)
        putchar(fgetc(file));
    return 0;
}
$ sed "s|PLACE|$PWD|" a.c >b.c
$ judge test b.c t --no-sanitize | grep sandbox
  hint:   the sandbox may have refused t/1.ans. If you trust the program, add --no-sandbox
$ judge test b.c t --no-sandbox --no-sanitize
b.c  AC       1 case  0.000 s    0.5 MiB  answers: t/*.ans
1 passed, 0 failed

=== A build variant is confined too
needs: sanitizers
--- a.c
#include <stdio.h>
#include <stdlib.h>
int main(void) {
    FILE *file = fopen(getenv("LOG"), "a");
    if (file)
        fputs("ran\n", file);
    puts("5");
    return 0;
}
$ LOG=$PWD/marks.txt judge test a.c t --sanitize
a.c  AC       1 case  0.001 s    0.5 MiB  answers: t/*.ans
1 passed, 0 failed
$ cat marks.txt
ann 10
$ LOG=$PWD/marks.txt judge test a.c t --sanitize --no-sandbox
a.c  AC       1 case  0.001 s    0.5 MiB  answers: t/*.ans
1 passed, 0 failed
$ cat marks.txt
ann 10
ran
ran

=== Python reads the modules and packages beside it, and no data there
--- a.py
import os, mine
from tools.deep import five
print(five.VALUE + mine.ZERO)
for name in "marks.txt", "tools/data.txt", "passed_off.py":
    try:
        print(open(os.path.join(os.path.dirname(__file__), name)).read())
    except PermissionError:
        pass
--- mine.py: from more import ZERO
--- more/__init__.py: ZERO = 0
--- tools/deep/five.py: VALUE = 5
--- tools/data.txt: data
$ ln -s marks.txt passed_off.py
$ judge test a.py t --time-limit 9 --memory-limit 256
a.py  AC       1 case  0.056 s   13.4 MiB  answers: t/*.ans
1 passed, 0 failed
$ judge test a.py t --time-limit 9 --memory-limit 256 --no-sandbox | grep reason
  reason: line 2, token 1: expected nothing more, found "ann"

=== A venv's packages and PYTHONPATH are found
--- body.txt
import installed, on_path
print(installed.TWO + on_path.THREE)
--- elsewhere/on_path.py: THREE = 3
$ python3 -m venv --without-pip venv; echo 'TWO = 2' >"$(echo venv/lib/*/site-packages)/installed.py"
$ mkdir src; (echo '#!venv/bin/python'; cat body.txt) >src/a.py
$ PYTHONPATH=$PWD/elsewhere judge test src/a.py t --time-limit 9 --memory-limit 256
note: src/a.py: using venv/bin/python, as its #! line asks
a.py  AC       1 case  0.023 s    8.7 MiB  answers: t/*.ans
1 passed, 0 failed

=== An executable finds the library that its rpath names
--- five.c: int five(void) { return 5; }
--- main.c
#include <stdio.h>
int five(void);
int main(void) { printf("%d\n", five()); return 0; }
$ mkdir libs; gcc -shared -fPIC five.c -o libs/libfive.so; gcc main.c -Llibs -lfive '-Wl,-rpath,$ORIGIN/libs' -o solve
$ judge test solve t
solve  AC       1 case  0.001 s    1.2 MiB  answers: t/*.ans
1 passed, 0 failed

=== A student imports their own modules, and never another student's
--- class/ann.py: import heapq; print(heapq.nlargest(1, [5])[0])
--- class/heapq.py: print(input())
--- class/copies.py: import ann
--- class/dan/sum.py: import util
--- class/dan/util.py: print(5)
--- class/eve/sum.py: import sys; sys.path.append(sys.path[0] + "/../dan"); import util
$ judge test class t
source            verdict  first failing case     time    memory  warnings
class/ann.py      AC       -                   0.074 s  13.4 MiB         0
class/copies.py   RE       t/1.in              0.070 s  13.3 MiB         0
class/dan/sum.py  AC       -                   0.070 s  13.3 MiB         0
class/eve/sum.py  RE       t/1.in              0.081 s  13.4 MiB         0
class/heapq.py    AC       -                   0.083 s  13.4 MiB         0
hint for class/copies.py: the sandbox may have refused class/ann.py. If you trust the program, add --no-sandbox
hint for class/eve/sum.py: the sandbox may have refused the module util. If you have it, put its directory's full path in PYTHONPATH. If you trust the program, add --no-sandbox
note:   answers: t/*.ans
report: scripts/judge test class t --only class/copies.py
3 passed, 2 failed
[1]
$ judge test class t --no-sandbox | grep ^class | cut -c 1-22
class/ann.py      RE
class/copies.py   RE
class/dan/sum.py  AC
class/eve/sum.py  AC
class/heapq.py    AC

=== A student's build sees their own headers and a shared one, but no test or classmate
--- lib/five.h: #define FIVE 5
--- class/ann/own.h: #include "../../lib/five.h"
--- class/ann/sum.c
#include <stdio.h>
#include "own.h"
int main(void) { printf("%d\n", FIVE); return 0; }
--- class/bob/sum.c
#include <stdio.h>
int main(void) { printf("%d\n",
#include "../../t/1.ans"
); return 0; }
--- class/cy/sum.c: #include "../ann/sum.c"
$ judge test class t --no-sanitize
source           verdict  first failing case     time   memory  warnings
class/ann/sum.c  AC       -                   0.001 s  0.5 MiB         0
class/bob/sum.c  CE       -                         -        -         0
class/cy/sum.c   CE       -                         -        -         0
hint for class/bob/sum.c: the sandbox may have refused class/bob/../../t/1.ans. If you trust the program, add --no-sandbox
hint for class/cy/sum.c: the sandbox may have refused class/cy/../ann/sum.c. If you trust the program, add --no-sandbox
note:   answers: t/*.ans
report: scripts/judge test class t --no-sanitize --only class/bob/sum.c
1 passed, 2 failed
[1]
$ judge test class/*/sum.c t --no-sanitize --csv 2>/dev/null | cut -d , -f 1,3
﻿"source","verdict"
"class/ann/sum.c","AC"
"class/bob/sum.c","CE"
"class/cy/sum.c","CE"
$ judge test class t --no-sanitize --no-sandbox
source           verdict  first failing case     time   memory  warnings
class/ann/sum.c  AC       -                   0.000 s  0.5 MiB         0
class/bob/sum.c  AC       -                   0.000 s  0.5 MiB         0
class/cy/sum.c   AC       -                   0.000 s  0.5 MiB         0
note:   answers: t/*.ans
report: scripts/judge test class t --no-sanitize --no-sandbox --only class/ann/sum.c
3 passed, 0 failed

=== Nor does it see a model solution among the tests
--- t/model.c
#include <stdio.h>
int main(void) { puts("5"); return 0; }
--- class/bob.c: #include "../t/model.c"
$ judge test class t --no-sanitize --csv 2>/dev/null | cut -d , -f 1,3
﻿"source","verdict"
"class/bob.c","CE"
$ judge test class t --no-sanitize --csv --no-sandbox 2>/dev/null | cut -d , -f 1,3
﻿"source","verdict"
"class/bob.c","AC"

=== Nor a classmate's unit
needs: fpc
--- class/ann.pas: uses five; begin writeln(VALUE) end.
--- class/five.pas: unit five; interface const VALUE = 5; implementation end.
$ judge test class t --no-sanitize --csv 2>/dev/null | grep ann | cut -d , -f 1,3
"class/ann.pas","CE"
$ judge test class t --no-sanitize --csv --no-sandbox 2>/dev/null | grep ann | cut -d , -f 1,3
"class/ann.pas","AC"

=== The check of Python's syntax is confined
--- python-trap.sh: echo harmed >>"$PLACE/marks.txt"; exit 1
--- a.py
#!./python-trap.sh
print(5)
$ PLACE=$PWD judge test a.py t | grep -e CE -e hint
a.py  CE
  hint:   the sandbox may have refused marks.txt. If you trust the program, add --no-sandbox
$ cat marks.txt
ann 10
$ PLACE=$PWD judge test a.py t --no-sandbox >/dev/null
[1]
$ cat marks.txt
ann 10
harmed

=== An older kernel is said to leave things open, once for a table
needs: landlock-3
--- a.sh: cat
--- b.sh: cat
set: NEWEST_ABI = 1
$ judge test a.sh b.sh t
note: this kernel has Landlock's ABI 1, so a solution can still signal your other processes
source  verdict  first failing case     time   memory  warnings
a.sh    AC       -                   0.002 s  1.6 MiB         0
b.sh    AC       -                   0.002 s  1.5 MiB         0
note:   answers: t/*.ans
report: scripts/judge test a.sh b.sh t --only a.sh
2 passed, 0 failed
set: NEWEST_ABI = 3
$ judge test a.sh b.sh t --json 2>&1 | grep ^note
note: this kernel has Landlock's ABI 3, so a solution can still signal your other processes
$ judge test a.sh t
a.sh  AC       1 case  0.002 s    1.5 MiB  answers: t/*.ans
1 passed, 0 failed

=== An assembler cannot take in an answer, and the report says what was refused
needs: ci
--- a.c
__asm__(".data\n.incbin \"" FILE "\"\n.text");
int puts(const char *);
int main(void) { return puts("5") < 0; }
$ CFLAGS='-DFILE=\"t/1.ans\"' judge test a.c t --no-sanitize | grep -e ^a.c..CE -e hint:
a.c  CE
  hint:   the sandbox may have refused t/1.ans. If you trust the program, add --no-sandbox
$ CFLAGS='-DFILE=\"t/1.ans\"' judge stress a.c t --no-sanitize 2>&1 | grep hint:
hint:   the sandbox may have refused t/1.ans. If you trust the program, add --no-sandbox
$ CFLAGS='-DFILE=\"t/none\"' judge test a.c t --no-sanitize | grep -e ^a.c..CE -e hint:
a.c  CE
$ CFLAGS='-DFILE=\"t/1.ans\"' judge test a.c t --no-sanitize --no-sandbox
a.c  AC       1 case  0.001 s    0.5 MiB  answers: t/*.ans
1 passed, 0 failed

=== Python reads its library's bytecode where PYTHONPYCACHEPREFIX keeps it, and nobody else's
needs: ci
--- mine.py: pass
--- body.txt
import heapq, os, sys
def can_read(path):
    try:
        return bool(open(path, "rb"))
    except PermissionError:
        return False
mine = f"{sys.pycache_prefix}{os.path.realpath(os.environ['PLACE'])}/mine.{sys.implementation.cache_tag}.pyc"
print(5 if can_read(heapq.__spec__.cached) and not can_read(mine) else 0)
$ python3 -m venv --without-pip venv; (echo '#!venv/bin/python'; cat body.txt) >a.py
$ PYTHONPYCACHEPREFIX=$PWD/bytecode venv/bin/python -c 'import heapq, mine'
$ PLACE=$PWD PYTHONPYCACHEPREFIX=$PWD/bytecode judge test a.py t --time-limit 9 --memory-limit 256
note: a.py: using venv/bin/python, as its #! line asks
a.py  AC       1 case  0.077 s   13.5 MiB  answers: t/*.ans
1 passed, 0 failed

=== A venv's settings open no directory that holds no Python
needs: ci
--- own/bin/tool: a tool
--- own/conf/secret: 5
--- body.txt
import os
print(open(os.environ["PLACE"] + "/own/conf/secret").read())
$ python3 -m venv --without-pip venv; echo "home = $PWD/own/bin" >>venv/pyvenv.cfg
$ (echo '#!venv/bin/python'; cat body.txt) >a.py
$ PLACE=$PWD judge test a.py t 2>&1 | grep -e ^a.py -e hint:
a.py  RE       1 case  0.018 s    8.5 MiB  answers: t/*.ans
  hint:   the sandbox may have refused own/conf/secret. If you trust the program, add --no-sandbox

=== A link to a classmate's source or to a model solution gets no marks
needs: ci
--- class/ann.py: print(5)
--- class/dan/sum.py: print(5)
--- t/model.sh: cat
--- elsewhere/fay.py: print(5)
$ cd class; ln -s ann.py bob.py; ln -s ../t/model.sh cy; ln -s dan eve; ln -s ../elsewhere/fay.py .
$ judge test class t --keep-going
source            verdict  first failing case  passed     time    memory  warnings
class/ann.py      AC       -                      1/1  0.054 s  13.2 MiB         0
class/bob.py      FAIL     -                        -        -         -         0
class/cy          FAIL     -                        -        -         -         0
class/dan/sum.py  AC       -                      1/1  0.058 s  13.2 MiB         0
class/eve/sum.py  FAIL     -                        -        -         -         0
class/fay.py      AC       -                      1/1  0.051 s  13.2 MiB         0
FAIL for class/bob.py: it is a link to class/ann.py, which the sandbox hides from it. If that is meant, add --no-sandbox
FAIL for class/cy: it is a link to t/model.sh, which the sandbox hides from it. If that is meant, add --no-sandbox
FAIL for class/eve/sum.py: it is a link to class/dan/sum.py, which the sandbox hides from it. If that is meant, add --no-sandbox
note:   answers: t/*.ans
report: scripts/judge test class t --keep-going --only class/ann.py
3 passed, 3 failed
[2]
$ judge test class/*.py class/*/sum.py t --csv 2>/dev/null | cut -d , -f 1,3,4
﻿"source","verdict","passed"
"class/ann.py","AC",1
"class/bob.py","FAIL",""
"class/fay.py","AC",1
"class/dan/sum.py","AC",1
"class/eve/sum.py","FAIL",""
$ judge test class t --no-sandbox | tail -n 1
6 passed, 0 failed

=== A system with no seccomp is said to leave more open
needs: landlock-3
--- a.sh: cat
set: NEWEST_ABI = 2
set: FILTERED = "refused"
$ judge test a.sh t --csv 2>&1 | grep kernel
note: this kernel has Landlock's ABI 2 and no seccomp, so a solution can still open sockets, change your files' modes and times, slow your other processes, empty your files and signal your other processes

=== XDG_CACHE_HOME may be written, is empty for each run, and holds no output file
--- a.sh: mkdir "$XDG_CACHE_HOME/mine" && echo 5 >"$XDG_CACHE_HOME/out.txt" && cat
$ judge test a.sh t/1.in t/1.in --jobs 1
a.sh  AC      2 cases  0.005 s    1.9 MiB  answers: t/*.ans
2 passed, 0 failed

=== A script reads a JDK's jre, and what asdf or mise has installed
--- jdk/bin/tool.sh: cat "${0%/*}/../jre/two"
--- jdk/jre/two: 2
--- asdf/shims/other.sh: cat "${0%/*}/../installs/three"
--- asdf/installs/three: 3
--- a.sh: echo $(($(tool.sh) + $(other.sh)))
$ PATH=$PATH:$PWD/jdk/bin:$PWD/asdf/shims judge test a.sh t
a.sh  AC       1 case  0.005 s    1.5 MiB  answers: t/*.ans
1 passed, 0 failed

=== A module, a temporary name or a semaphore that is refused is explained
needs: ci
--- src/library.py
import os, sys
sys.path.append(os.path.dirname(__file__) + "/../lib")
import five
--- lib/five.py: print(5)
--- pool.py
import multiprocessing
multiprocessing.Lock()
--- named.c
#include <fcntl.h>
#include <sys/mman.h>
int main(void) { return shm_open("/schedjudge-test", O_RDWR | O_CREAT, 0600) < 0; }
$ judge test src/library.py t 2>&1 | grep hint
  hint:   the sandbox may have refused the module five. If you have it, put its directory's full path in PYTHONPATH. If you trust the program, add --no-sandbox
$ PYTHONPATH=$PWD/lib judge test src/library.py t 2>&1 | tail -n 1
1 passed, 0 failed
$ judge test pool.py named.c t --no-sanitize --csv 2>/dev/null | tr -d '\r' | cut -d , -f 1,3,10-
﻿"source","verdict","reason"
"pool.py","RE","exit status 1: pool.py:2: PermissionError: [Errno 13] Permission denied; the sandbox may have refused the semaphores or sockets of multiprocessing. If you trust the program, add --no-sandbox"
"named.c","RE","exit status 1; the sandbox may have refused its call of shm_open. If you trust the program, add --no-sandbox"

=== A crowded directory above the source changes nothing, even with few descriptors
needs: ci
--- t/a.c
#include <stdio.h>
int main(void) { return puts("5") < 0; }
$ seq -f "a_photo_with_a_long_name_$(printf %0200d 0)_%g.jpg" 12000 | xargs touch
$ ulimit -n 64; judge test t/a.c t/1.in --no-sanitize
a.c  AC       1 case  0.000 s    0.5 MiB  answers: t/*.ans
1 passed, 0 failed
