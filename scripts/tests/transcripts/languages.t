How each language is built, and how its failures are told.

--- 1.in: 1
--- 1.ans: 1

=== C that only gnu99 takes
--- a.c
#if __STDC_VERSION__ != 199901
#error
#endif
int main(void) { return 7; }
$ judge run --source a.c
note: a.c does not compile by default, so it is built with -std=gnu99
RE: exit status 7
[1]

=== Of the ways to build, the one with fewest errors is reported
--- a.c
#if __STDC_VERSION__ != 199901
#error old
#endif
int main(void) { return typo; }
$ judge run --source a.c 2>&1 | grep -o -e '#error' -e 'a.c:4:' | uniq
a.c:4:

=== Old C is built permissively before any older standard
--- cc.sh: case "$*" in *-fpermissive*|*gnu89*) exec gcc "$@" -w -Wno-error=implicit; esac; exec gcc "$@" -Werror=implicit-function-declaration
--- a.c: int main(void) { return puts("1") < 0; }
$ CC=./cc.sh judge run --source a.c
note: a.c does not compile by default, so it is built with -fpermissive
1
$ CC=./cc.sh CFLAGS=-std=c99 judge run --source a.c
note: a.c does not compile by default, so it is built with -fpermissive
1

=== A link error names the source
--- a.c: int absent(void); int main(void) { return absent(); }
$ CFLAGS=-std=c99 judge run --source a.c 2>&1 | grep -c unit.o
0
[1]

=== A compile error is one row of JSON
--- cc.sh: case "$*" in *a.c*) echo 'a.c:1:1: error: no' >&2; exit 1; esac; exec gcc "$@"
--- a.c
$ CC=./cc.sh judge test --source a.c --input 1.in --json
a.c:1:1: error: no
[
 {
  "problem": "a.c",
  "case": "compile",
  "verdict": "CE",
  "seconds": 0.0,
  "kib": 0,
  "message": "a.c:1:1: error: no",
  "source": "a.c",
  "warnings": []
 }
]
[1]

=== A compiler's warnings are shown every time, and its colours never
--- cc.sh: printf 'a.c:1:1: \033[01;35mwarning:\033[m odd\n' >&2; exec gcc "$@"
--- a.c: int main(void) { return 0; }
$ CC=./cc.sh judge run --source a.c
a.c:1:1: warning: odd
$ CC=./cc.sh judge run --source a.c
a.c:1:1: warning: odd

=== A compiler that never ends
set: COMPILE_SECONDS = 0.1
--- cc.sh: exec sleep 999
--- a.c
$ CC=./cc.sh CFLAGS=-std=c99 judge run --source a.c
judge: a.c does not compile:
the compiler took over 0.1 s
[2]

=== A full disk is no compile error
--- cc.sh: echo "as: No space left on device" >&2; exit 1
--- a.c
$ CC=./cc.sh judge run --source a.c
judge: the compiler failed through no fault of the source: as: No space left on device
[2]

=== A source that its interpreter refuses is not repaired
$ printf 'print(1)\n\n\n# caf\351\n' >a.py
$ judge run a.py </dev/null 2>&1 | sed -n '1p;$p'
judge: a.py does not compile:
SyntaxError: [...]xe9[...]
$ printf 'print(1,\302\2402)\n' >b.py
$ judge run b.py </dev/null 2>&1 | sed -n '1p;$p'
judge: b.py does not compile:
SyntaxError: invalid non-printable character U+00A0

=== Nor is one that its compiler refuses
needs: ci javac
$ printf 'class Main { public static void main(String[] a) {} } // caf\351\n' >Main.java
$ judge run Main.java </dev/null 2>&1 | head -n 2
judge: Main.java does not compile:
Main.java:1: error: unmappable character (0xE9) for encoding UTF-8

=== Old C++ gets an older standard, unless one is given
needs: ci g++
--- a.Cpp: int f() throw(int) { return 4; } int main() { return f(); }
$ CXX=g++ CXXFLAGS=-w judge run --source a.Cpp 2>&1 | tail -n 1
RE: exit status 4
$ CXX=g++ CXXFLAGS=-std=c++17 judge run --source a.Cpp 2>&1 | head -n 1
judge: a.Cpp does not compile:

=== C++20
needs: ci g++
--- a.cpp
#include <algorithm>
int a[] = {8, 7};
int main() { std::ranges::sort(a); return *a; }
$ judge run --source a.cpp 2>&1 | tail -n 1
RE: exit status 7

=== The all-in-one header with libc++
needs: ci clang++-19
--- a.cpp
#include <bits/stdc++.h>
int main() { std::cout << std::set<int>{4}.size() << "\n"; }
$ CXX='clang++-19 -stdlib=libc++' judge run --source a.cpp
1

=== A syntax error in Python is CE
--- a.py: print(
$ judge test --source a.py --input 1.in
a.py  CE
  [...]
0 passed, 1 failed
[1]

=== An exception in Python names its line
--- helper.py: steps = [0]
--- a.py
import helper  # bài tập
helper.steps[1]
$ judge test --source a.py --input 1.in
note: Python's allowance gives it 7 s instead of 2 s, and 288 MB instead of 256 MB
a.py  RE       1 case  0.065 s   13.2 MiB  answers: *.ans
  RE on 1.in
  input:
      1
  output:
      (nothing)
  a right output:
      1
  stderr:
      Traceback (most recent call last):
        File "a.py", line 2, in <module>
          helper.steps[1]
      IndexError: list index out of range
  reason: exit status 1: a.py:2: IndexError: list index out of range
  answer: 1.ans
  saved:  build/own/failed/54fc29cb.in
0 passed, 1 failed
[1]

=== An exception in a thread is RE
--- a.py: import sys, threading; sys.tracebacklimit = 1; threading.Thread(target=lambda: [][0]).start()
$ judge test --source a.py --input 1.in | grep -e ' on ' -e reason
note: Python's allowance gives it 7 s instead of 2 s, and 288 MB instead of 256 MB
  RE on 1.in
  reason: an exception ended a thread: a.py:1: IndexError: list index out of range

=== Python's MemoryError is MLE, whatever the colours
--- a.py
from os import getenv
assert getenv('FORCE_COLOR', getenv('PYTHON_COLORS')) == '0'
bytes(2**60)
$ FORCE_COLOR=1 PYTHON_COLORS=1 judge test --source a.py --input 1.in
note: Python's allowance gives it 7 s instead of 2 s, and 288 MB instead of 256 MB
a.py  MLE      1 case  0.066 s   13.2 MiB  answers: *.ans
  MLE on 1.in
  input:
      1
  output:
      (nothing)
  a right output:
      1
  stderr:
      Traceback (most recent call last):
        File "a.py", line 3, in <module>
          bytes(2**60)
      MemoryError
  reason: needed more than 288 MB of memory
  note:   the limit is our default, and the judge's may be higher
  note:   deep recursion counts as memory too; --memory-limit sets another limit
  answer: 1.ans
  saved:  build/own/failed/73bde303.in
0 passed, 1 failed
[1]

=== A first line that names a Python is honoured, or said not to be
--- bin/pypy3
#!/bin/sh
ONE=1 exec python3 "$@"
--- a.py
#!/usr/bin/env pypy3
import os; print(os.getenv('ONE'))
--- b.py: #!/usr/bin/env python3
--- c.py: #!/no/such/python
--- d.py: #!/bin/sh
$ PATH=$PWD/bin:$PATH judge run --source a.py
note: a.py: using pypy3, as its #! line asks
1
$ judge run --source b.py
$ judge run --source c.py
note: c.py: its #! line names /no/such/python, which is no Python here; using python3
$ judge run --source d.py
note: d.py: its #! line names /bin/sh, which is no Python here; using python3

=== Pascal in Delphi mode, with a unit and an include file
needs: fpc
--- Mine.pas: unit Mine; interface const first = 0; implementation end.
--- other.pas: begin end.
--- one.inc: function one: longint; begin result := 1 end;
--- a.pas: uses mine; {$I one.inc} begin writeln(first + one) end.
$ judge run --source a.pas
note: a.pas does not compile by default, so it is built with -Mdelphi
1

=== Pascal that is named like a unit that it uses
needs: fpc
--- math.pas: uses math; begin writeln(max(0, 1)) end.
$ judge run --source math.pas
1

=== A Pascal error with no name keeps its number
needs: fpc
--- a.pas: begin runerror(99) end.
$ judge test --source a.pas --input 1.in --no-sanitize | grep reason
  reason: exit status 99: a.pas:1: runtime error 99

=== Of two Java mains, the first in the file runs
needs: ci javac
--- two.java
class Solution { public static void main(String[] a) { System.exit(7); } }
class Gen { public static void main(String[] a) { System.exit(8); } }
$ judge run --source two.java
RE: exit status 7
[1]

=== Java with no main
needs: ci javac
--- a.java: class A {}
$ judge run --source a.java
judge: a.java does not compile:
no class has a method main(String[])
[2]

=== Java in a package gets a note
needs: ci javac
--- a.java: package school; public class Queue { public static void main(String[] a) { System.out.println(1); } }
$ judge run --source a.java
note: a.java: most judges refuse a class in a package; take out 'package school;'
1

=== A main for JDK 25 runs, or is told what it needs
needs: ci javac
--- my-sol.java: void main() { System.out.println(1); }
$ judge run --source my-sol.java 2>&1 | grep -o 'needs JDK 25'
needs JDK 25

=== An overflow in a Java thread is RE, with the head of its trace
needs: ci javac
--- Main.java
public class Main { static int down(int n) { return down(n + 1) + 1; }
    public static void main(String[] args) { new Thread(null, () -> down(0), "deep", 1 << 20).start(); } }
$ judge test --source Main.java --input 1.in
note: Java's allowance gives it 6 s instead of 2 s, and 384 MB instead of 256 MB
Main.java  RE       1 case  0.106 s   39.3 MiB  answers: *.ans
  RE on 1.in
  input:
      1
  output:
      (nothing)
  a right output:
      1
  stderr:
      Exception in thread "deep" java.lang.StackOverflowError
              at Main.down(Main.java:1)
              at Main.down(Main.java:1)
              at Main.down(Main.java:1)
              at Main.down(Main.java:1)
              at Main.down(Main.java:1)
              at Main.down(Main.java:1)
              at Main.down(Main.java:1)
              at Main.down(Main.java:1)
              at Main.down(Main.java:1)
      ... (191 more lines)
  reason: an exception ended a thread: Main.java:1: java.lang.StackOverflowError
  answer: 1.ans
  saved:  build/own/failed/3e0349ac.in
0 passed, 1 failed
[1]

=== A helper in Java gets a heap that fits its limit
needs: ci javac
--- one.sh: echo 1
--- a.java: class A { public static void main(String[] a) { System.out.print(Runtime.getRuntime().maxMemory() >> 30); } }
$ judge test --source one.sh --brute a.java --input 1.in
one.sh against a.java  AC       1 case  0.001 s    1.6 MiB  answers: the brute force a.java
1 passed, 0 failed

=== An error with no line never hides one that has a line
--- cc.sh: case "$*" in *-std=gnu*) echo 'cc: error: no such standard' >&2; exit 1; esac; exec gcc "$@"
--- a.c: #error mine
$ CC=./cc.sh judge run a.c 2>&1 | grep -o -m 1 -e mine -e standard
mine

=== A compiler that is interrupted gives no CE
--- cc.sh: kill -INT $$
--- a.c: int main(void) { return 0; }
$ CC=./cc.sh judge run a.c
[130]

=== A disk that is nearly full is named when a compiler fails
set: NEARLY_FULL_BYTES = 1000000000000000000
--- a.py: (
$ judge run a.py
judge: the compiler failed, and the disk of build/cache is full
[2]

=== A syntax error is CE before there is a cache
--- a.py: (
$ SCHEDJUDGE_BUILD=$PWD/fresh judge run a.py 2>&1 | head -n 1
judge: a.py does not compile:

=== A user's -x is for compiling alone
--- a.c: int main(void) { return 3; }
$ CFLAGS='-x c' judge run a.c
RE: exit status 3
[1]

=== Clang's names for its own definitions are no files
needs: clang
--- k.h: #define K 3
--- a.c
#include "k.h"
int main(void) { return K; }
$ CC=clang judge run a.c
RE: exit status 3
[1]

=== A right answer is AC though a thread has died
--- a.py: import threading; threading.Thread(target=lambda: 1 / 0).start(); print(1)
$ judge test a.py 1.in --time-limit 99 --memory-limit 99
a.py  AC       1 case  0.055 s   13.4 MiB  answers: *.ans
1 passed, 0 failed

=== A compile error in Pascal is shown, though fpc prints it on stdout
needs: fpc
--- a.pas: begin absent end.
$ judge run a.pas 2>&1 | grep -o 'a.pas(1,7) Error'
a.pas(1,7) Error

=== A solution is linked statically where that works
--- cc.sh: case "$*" in *-static*) : >"$0.static"; esac; exec gcc "$@"
--- a.c: int main(void) { return 0; }
$ CC=./cc.sh judge run a.c
$ ls cc.sh.*
cc.sh.static

=== Free Pascal's run-time errors are named
needs: fpc
--- root.pas: var x: double; begin readln(x); writeln(sqrt(-x)) end.
--- shut.pas: var f: text; n: longint; begin readln(f, n) end.
--- one.in: 1
--- one.ans: 1
$ judge test root.pas one.in | grep reason
  reason: exit status 207: root.pas:1: invalid floating-point operation
$ judge test shut.pas one.in 2>&1 | grep reason
  reason: exit status 103: shut.pas:1: file not open
