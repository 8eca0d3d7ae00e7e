Every student gets a row and a true mark.

--- t/1.in: 5
--- t/1.ans: 10
--- class/ann/sum.py: print(10)
--- main.txt
#include <stdio.h>
int twice(int n);
int main(void) { return printf("%d\n", twice(5)) < 0; }

=== A source with no main is a part, and an edit to it is noticed
--- class/bob/twice.c: int twice(int n) { return 2 * n; }
$ cp main.txt class/bob/main.c
$ judge test class t --no-sanitize
source            verdict  first failing case     time    memory  warnings
class/ann/sum.py  AC       -                   0.081 s  13.3 MiB         0
class/bob/main.c  AC       -                   0.001 s   0.5 MiB         0
note:   answers: t/*.ans
report: scripts/judge test class t --no-sanitize --only class/ann/sum.py
2 passed, 0 failed
--- class/bob/twice.c: int twice(int n) { return 3 * n; }
$ judge test class/*/[ms]*.* t --no-sanitize --csv 2>/dev/null | cut -d , -f 1,3
﻿"source","verdict"
"class/ann/sum.py","AC"
"class/bob/main.c","WA"

=== A part may be included, lie in another directory, or have an old copy
needs: ci
--- class/bob/twice.c: int zero(void); int twice(int n) { return 2 * n + zero(); }
--- class/bob/lib/zero.c: int zero(void) { return 0; }
--- class/cy/twice.c: int twice(int n) { return 2 * n; }
--- class/cy/old/twice.c: int twice(int n) { return n; }
$ (echo '#include "twice.c"'; cat main.txt) >class/bob/main.c; cp main.txt class/cy/main.c; cp main.txt class/cy/old/main.c
$ judge test class t --no-sanitize --csv 2>/dev/null | cut -d , -f 1,3
﻿"source","verdict"
"class/ann/sum.py","AC"
"class/bob/main.c","AC"
"class/cy/main.c","AC"
"class/cy/old/main.c","WA"

=== Parts are in the build variants too
needs: ci sanitizers
--- class/bob/twice.c
volatile int large = 2000000000, sum;
int twice(int n) { sum = large + large; return 2 * n; }
$ cp main.txt class/bob/main.c
$ judge test class t --sanitize --csv 2>/dev/null | cut -d , -f 1,3
﻿"source","verdict"
"class/ann/sum.py","AC"
"class/bob/main.c","RE"

=== C++ takes parts in C too
needs: ci g++
--- class/bob/main.cpp
#include <cstdio>
extern "C" int five();
int twice(int n);
int main() { std::printf("%d\n", twice(five())); }
--- class/bob/twice.cpp: int twice(int n) { return 2 * n; }
--- class/bob/five.c: int five(void) { int new = 5; return new; }
$ CXXFLAGS=-std=c++11 judge test class t --no-sanitize --csv 2>/dev/null | cut -d , -f 1,3
﻿"source","verdict"
"class/ann/sum.py","AC"
"class/bob/main.cpp","AC"

=== Java's parts, and Pascal's units
needs: ci javac fpc
--- class/bob/src/Main.java
import util.Util;
public class Main { public static void main(String[] a) { System.out.println(Util.twice(5)); } }
--- class/bob/src/util/Util.java
package util;
public class Util { public static int twice(int n) { return 2 * n; } }
--- class/bob/src/module-info.java: module sum {}
--- class/cy/a.pas: uses ten; begin writeln(VALUE) end.
--- class/cy/ten.pas: unit ten; interface const VALUE = 10; implementation end.
$ judge test class t --no-sanitize --csv 2>/dev/null | cut -d , -f 1,3
﻿"source","verdict"
"class/ann/sum.py","AC"
"class/bob/src/Main.java","AC"
"class/cy/a.pas","AC"

=== A module that is imported is a part, unless a unit test imports it
--- class/bob/sum.py: from util import ten as module; print(module.VALUE)
--- class/bob/util/__init__.py
--- class/bob/util/ten.py: VALUE = 10
--- class/cy/sum.py: print(10)
--- class/cy/test_sum.py: import sum
$ judge test class t --csv 2>/dev/null | cut -d , -f 1,3
﻿"source","verdict"
"class/ann/sum.py","AC"
"class/bob/sum.py","AC"
"class/cy/sum.py","AC"
"class/cy/test_sum.py","AC"

=== With no main, and in a flat class, each source has a row
needs: ci
--- class/bob/twice.c: int twice(int n) { return 2 * n; }
--- flat/bob.c: int twice(int n) { return 2 * n; }
--- flat/cy.py: print(10)
--- model.py: print(10)
$ cp main.txt flat/ann.c
$ CFLAGS=-std=c99 judge test class t --no-sanitize --csv 2>/dev/null | cut -d , -f 1,3
﻿"source","verdict"
"class/ann/sum.py","AC"
"class/bob/twice.c","CE"
$ CFLAGS=-std=c99 judge test flat t --no-sanitize --csv 2>/dev/null | cut -d , -f 1,3
﻿"source","verdict"
"flat/ann.c","CE"
"flat/bob.c","CE"
"flat/cy.py","AC"
$ CFLAGS=-std=c99 judge test model.py flat/* t --no-sanitize --csv 2>/dev/null | cut -d , -f 1,3
﻿"source","verdict"
"model.py","AC"
"flat/ann.c","CE"
"flat/bob.c","CE"
"flat/cy.py","AC"
$ CFLAGS=-std=c99 judge test model.py flat t --no-sanitize --csv 2>/dev/null | cut -d , -f 1,3
﻿"source","verdict"
"model.py","AC"
"flat/ann.c","CE"
"flat/bob.c","CE"
"flat/cy.py","AC"

=== A source that is judged alone stays one file, and its CE says so
--- twice.c: int twice(int n) { return 2 * n; }
$ cp main.txt main.c
$ CFLAGS=-std=c99 judge test main.c t --no-sanitize | grep -e CE -e hint:
main.c  CE
  hint:   a source is built alone, as on a judge, and so without twice.c. Put all its code in one file

=== An executable beside a source has no row
needs: ci
--- class/bob/sum.py: print(
--- class/bob/hw1
#!/bin/sh
echo 10
$ judge test class t --csv 2>/dev/null | cut -d , -f 1,3
﻿"source","verdict"
"class/ann/sum.py","AC"
"class/bob/sum.py","CE"
$ judge test class/*/* t --csv 2>/dev/null | cut -d , -f 1,3
﻿"source","verdict"
"class/ann/sum.py","AC"
"class/bob/sum.py","CE"
$ judge test class/ann/sum.py class/bob/hw1 t --csv 2>/dev/null | tr -d '\r' | cut -d , -f 1,3,10-
﻿"source","verdict","reason"
"class/ann/sum.py","AC",""
"class/bob/hw1","no solution","it is an executable beside a source"

=== But one that is named beside a source elsewhere is meant
--- a.py: print(10)
--- work/b.c: int main(void) { return 0; }
--- work/b
#!/bin/sh
echo 10
$ judge test a.py work/b t --csv 2>/dev/null | cut -d , -f 1,3
﻿"source","verdict"
"a.py","AC"
"work/b","AC"

=== An entry has a row whatever it is called, unless it is a copy or litter
--- class/bob.hpp: int n;
--- class/cy_answers.csv: 10
--- class/dan.c~: int n;
--- class/eve.py: print(10)
--- class/eve.py.bak: print(1)
--- class/desktop.ini: [Shell]
--- class/Makefile: all:
--- class/node_modules/pad/index.js: pad
--- class/venv/sum.py: print(10)
--- class/venv/pyvenv.cfg: home = /usr/bin
--- class/venv/bin/activate_this.py: pass
--- class/venv/lib/six.py: pass
$ judge test class t --csv 2>/dev/null | cut -d , -f 1,3
﻿"source","verdict"
"class/ann/sum.py","AC"
"class/bob.hpp","no solution"
"class/cy_answers.csv","no solution"
"class/dan.c~","no solution"
"class/eve.py","AC"
"class/Makefile","no solution"
"class/node_modules","no solution"
"class/venv/sum.py","AC"

=== A link to a directory is not followed out of a student's folder
--- jury/model.py: print(10)
$ mkdir class/bob; ln -s ../../jury class/bob/src
$ judge test class t --csv 2>/dev/null | tr -d '\r' | cut -d , -f 1,3,10-
﻿"source","verdict","reason"
"class/ann/sum.py","AC",""
"class/bob","no solution","the folder holds only src"

=== A pipe in a student's folder holds nobody up
needs: ci
$ mkdir -p class/bob/d; cd class/bob; mkfifo a.py part.c d/.made-by-schedjudge pyvenv.cfg
$ judge test class t --csv 2>/dev/null | cut -d , -f 1,3
﻿"source","verdict"
"class/ann/sum.py","AC"
"class/bob/a.py","FAIL"
"class/bob/part.c","FAIL"

=== A class's shared headers may be read, however they are named
needs: ci
--- class/include/ten.h: #define TEN 10
--- class/bob/a.c
#include <stdio.h>
#define HEADER "../include/ten.h"
#include HEADER
int main(void) { return printf("%d\n", TEN) < 0; }
$ judge test class t --no-sanitize --csv 2>/dev/null | cut -d , -f 1,3
﻿"source","verdict"
"class/ann/sum.py","AC"
"class/bob/a.c","AC"

=== A data file in a student's folder is no test, and a folder that a pattern misses is named
needs: ci
--- class/ann/sum.in: 7
--- class/bob/sum.py: print(10)
--- class/cy/other.py: print(10)
--- class/dan/sum.in: 7
$ judge test class/*/sum.* t/* --csv 2>&1 | cut -d , -f 1,3
warning: there is no row for class/cy
﻿"source","verdict"
"class/ann/sum.py","AC"
"class/bob/sum.py","AC"
"class/dan/sum.in","no solution"
note:   answers: t/*.ans
report: scripts/judge test class/ann/sum.in class/ann/sum.py class/bob/sum.py class/dan/sum.in t/1.ans t/1.in --keep-going --only class/ann/sum.py
2 passed
$ judge test class/*/other.* t --csv 2>&1 | grep ^warning
warning: there is no row for class/ann, class/bob and class/dan, where the call names no file

=== A student has the whole folder that a pattern goes through
--- class/bob/src/sum.py: print(open(__file__[:-10] + "ten.txt").read())
--- class/bob/ten.txt: 10
--- class/cy/src/sum.py: print(10)
$ judge test class/*/src/sum.py t --csv 2>/dev/null | cut -d , -f 1,3
﻿"source","verdict"
"class/bob/src/sum.py","AC"
"class/cy/src/sum.py","AC"

=== A student's file is no helper, even in a class of two
--- class/bob/naive.py: print(9)
$ judge test class/*/*.py t
judge: class/bob/naive.py may be a solution or the brute force
    If it is a solution: scripts/judge test --source=class/ann/sum.py --source=class/bob/naive.py --input t
    If it is the brute force: scripts/judge test class/ann/sum.py --brute class/bob/naive.py --input t
[2]

=== A source among the tests has no row
needs: ci
--- class/tests/1.in: 5
--- class/tests/1.out: 10
--- class/tests/gen.py: print(5)
$ cd class; judge test . tests --csv 2>/dev/null | cut -d , -f 1,3
﻿"source","verdict"
"ann/sum.py","AC"
$ cd class; judge test . tests/*.in --csv 2>/dev/null | cut -d , -f 1,3
﻿"source","verdict"
"ann/sum.py","AC"

=== A folder with no solution beside those of a group is named
--- groups/monday/ann/sum.py: print(10)
--- groups/monday/bob/sum.pdf: %PDF
$ judge test groups t --csv 2>&1 | grep ^warning
warning: found no solution in groups/monday/bob

=== A directory of sources is not taken for one solution's tests, beside others
--- model.py: print(10)
--- class/bob/sum.py: print(9)
--- class/bob/try.in: 7
$ judge test model.py class t
judge: class holds several sources, so it may be a class or tests
    If it is a class: scripts/judge test model.py --source=class --input t
    If it is tests: scripts/judge test model.py --input class t
[2]
$ judge test model.py class --input t
judge: class holds several sources, so it may be a class or tests
    If it is a class: scripts/judge test model.py --input t --source=class
    If it is tests: scripts/judge test model.py --input t --input class
[2]

=== A class after its tests gets no advice that lacks tests
$ mkdir course; mv t class course
$ cd course; judge test t class --csv
judge: t may be meant as tests, where only solutions can stand
    If so: scripts/judge test class --csv --input t
[2]

=== The report is the table's own verdict
needs: landlock-1
--- flat/ann.py: print(10)
--- flat/bob.py: import ann
$ judge test flat t 2>&1 | grep ^report
report: scripts/judge test flat t --only flat/bob.py
$ judge test flat t --only flat/bob.py 2>&1 | grep -v '^      '
note: Python's allowance gives it 7 s instead of 2 s, and 288 MB instead of 256 MB
flat/bob.py  RE       1 case  0.063 s   13.3 MiB  answers: t/*.ans
  RE on t/1.in
  input:
  output:
  a right output:
  stderr:
  reason: exit status 1: flat/bob.py:1: ModuleNotFoundError: No module named 'ann'
  hint:   the sandbox may have refused flat/ann.py. If you trust the program, add --no-sandbox
  answer: t/1.ans
  saved:  build/own/failed/37451cf2.in
0 passed, 1 failed
$ judge test class t --only class/ann --csv 2>/dev/null | cut -d , -f 1,3
﻿"source","verdict"
"class/ann/sum.py","AC"
$ judge test flat t --only flat/cy.py
judge: --only: the table has no solution at flat/cy.py
[2]

=== The report's call has a pattern in place of many files
needs: ci
$ for name in bob cy dan eve; do mkdir "class/$name"; echo 'print(10)' >"class/$name/sum.py"; done; mv class 'my class'
$ judge test my*/*/sum.py t 2>&1 | grep ^report
report: scripts/judge test 'my class/'*/sum.py t --only 'my class/ann/sum.py'

=== Several problems are not taken from among the students' folders
needs: ci
--- bob/sum.py: print(10)
--- cy/sum.py: print(10)
$ cp -R $QUEUE mine
$ judge test $QUEUE mine bob cy
judge: mine stands among the students' folders, and may be one or a PROBLEM
    If it is a student's: scripts/judge test judge/template --source=mine --source=bob --source=cy
    If it is a PROBLEM: scripts/judge test judge/template mine --source=bob --source=cy
[2]
$ judge test mine bob cy | tail -n 1
0 passed, 2 failed
