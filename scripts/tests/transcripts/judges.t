After an AC, a solution is held to the rules of its judges.

--- 1.in: 1
--- 1.ans
1
1
--- start.h
#include <stdio.h>
#include <stdlib.h>
#define ANSWER puts("1\n1")

=== C is held to C89 on UVa alone
needs: ci gnu sanitizers
--- a.c
#include "start.h"
int main(void) { for (int i = 0; i < 1; i++) ANSWER; return 0; }
$ judge test --source a.c --input 1.in --judge uva
a.c  AC       1 case  0.002 s    0.6 MiB  answers: *.ans
warning: a.c:2: [...]
    It does not compile as C89, the newest C on UVa.
    Use only what C89 has, and no GNU extension, or send it as C++ if it is valid C++ too.
1 passed, 0 failed
$ judge test --source a.c --input 1.in --judge vnoj
a.c  AC       1 case  0.001 s    0.6 MiB  answers: *.ans
1 passed, 0 failed
$ judge test --source a.c --input 1.in --judge uva --no-sanitize
a.c  AC       1 case  0.001 s    0.6 MiB  answers: *.ans
1 passed, 0 failed

=== A main with no return
needs: ci gnu sanitizers
--- a.c
#include "start.h"
int main(void) { ANSWER;
}
$ judge test --source a.c --input 1.in --judge UVa
a.c  AC       1 case  0.002 s    0.6 MiB  answers: *.ans
warning: a.c:3: main can end without a return
    It may get RE as C89, the newest C on UVa.
    Its exit status is then undefined. End main with return 0.
1 passed, 0 failed

=== Old C++ keeps GNU's extensions and its old headers
needs: ci gnu
--- a.cpp
#include <iostream>
int main() { volatile long long n = 1; int a[n]; a[0] = 1; typeof(n) m = a[0]; if (m) puts("1\n1"); }
$ judge test --source a.cpp --input 1.in --judge poj
a.cpp  AC       1 case  0.002 s    1.3 MiB  answers: *.ans
1 passed, 0 failed

=== A macro that the judge lacks
needs: ci sanitizers
--- a.c
#include "start.h"
int main(void) {
#ifndef ONLINE_JUDGE
    if (!freopen("mine.in", "r", stdin)) WITHOUT_IT;
#endif
    ANSWER; return 0; }
$ CFLAGS=-DWITHOUT_IT=exit\(0\) judge test --source a.c --input 1.in --judge szkopul
a.c  AC       1 case  0.002 s    0.6 MiB  answers: *.ans
warning: line 1: expected "1", but the output ends
    It passed 1.in in the plain build, but gets WA without ONLINE_JUDGE, which is not defined on Szkopuł.
    Put what is for your own machine behind a name that you define, such as LOCAL. See a.c:3.
1 passed, 0 failed
$ CFLAGS=-DWITHOUT_IT=exit\(0\) judge test --source a.c --input 1.in --judge vnoj
a.c  AC       1 case  0.001 s    0.6 MiB  answers: *.ans
1 passed, 0 failed
$ CFLAGS='-DWITHOUT_IT=for(;;)ANSWER' judge test --source a.c --input 1.in --judge szkopul --output-limit 1
a.c  AC       1 case  0.002 s    0.6 MiB  answers: *.ans
warning: wrote more than 1 MB
    It passed 1.in in the plain build, but gets OLE without ONLINE_JUDGE, which is not defined on Szkopuł.
    Put what is for your own machine behind a name that you define, such as LOCAL. See a.c:3.
1 passed, 0 failed

=== A macro that only Pascal lacks
needs: fpc
--- a.pas: begin {$ifndef online_judge} runerror(2); {$endif} writeln('1'#10'1') end.
$ judge test --source a.pas --input 1.in --judge vnoj
a.pas  AC       1 case  0.000 s    0.6 MiB  answers: *.ans
warning: a.pas:1: file not found
    It passed 1.in in the plain build, but fails without ONLINE_JUDGE, which is not defined on VNOJ.
    Put what is for your own machine behind a name that you define, such as LOCAL. See a.pas:1.
1 passed, 0 failed

=== A judge with ISO's dialect takes no GNU extension
needs: ci gnu sanitizers
--- a.c
#include "start.h"
int main(void) { typeof(1) n = 1; if (n) ANSWER; return 0; }
$ judge test --source a.c --input 1.in --judge vnoj
a.c  AC       1 case  0.002 s    0.6 MiB  answers: *.ans
warning: a.c:2: [...]
    It does not compile as C11, the newest C on VNOJ.
    Use only what C11 has, and no GNU extension, or send it as C++ if it is valid C++ too.
1 passed, 0 failed
$ judge test --source a.c --input 1.in --judge szkopul
a.c  AC       1 case  0.001 s    0.6 MiB  answers: *.ans
1 passed, 0 failed

=== C++17 only may fail on SPOJ
needs: ci gnu
--- a.cpp
#include "start.h"
int main() { if (int n = 1; n) ANSWER; }
$ judge test --source a.cpp --input 1.in --judge spoj
a.cpp  AC       1 case  0.001 s    0.6 MiB  answers: *.ans
warning: a.cpp:2: [...]
    It may not compile as C++14, the newest C++ on SPOJ.
    Use only what C++14 has.
1 passed, 0 failed

=== A source that needs an older standard is warned of
needs: ci gnu
--- a.cpp
#include "start.h"
int main() { int constexpr = 1; if (constexpr) ANSWER; }
$ CXXFLAGS=-w judge test --source a.cpp --input 1.in --judge uva
note: a.cpp does not compile by default, so it is built with -std=gnu++98
a.cpp  AC       1 case  0.001 s    0.6 MiB  answers: *.ans
warning: a.cpp:2: expected unqualified-id before [...] token
    It does not compile as C++11, the newest C++ on UVa.
    It builds with -std=gnu++98. Mend it, unless the judge offers so old a version.
1 passed, 0 failed
$ CXXFLAGS=-w judge test a.cpp 1.in --judge vnoj --csv 2>/dev/null | cut -d , -f 1,3,9 | tr -d '\r'
﻿"source","verdict","warnings"
"a.cpp","AC",1

=== POJ's Visual C++ has no bits/stdc++.h
needs: ci gnu
--- bits/stdc++.h: #include "../start.h"
--- a.cpp
#include "bits/stdc++.h"
int main() { ANSWER; }
$ judge test a.cpp 1.in --judge poj
a.cpp  AC       1 case  0.001 s    0.5 MiB  answers: *.ans
warning: a.cpp includes bits/stdc++.h
    It may not compile with Visual C++ on POJ, which has no such header.
    Include each header by name.
1 passed, 0 failed
$ judge test a.cpp 1.in --judge spoj
a.cpp  AC       1 case  0.001 s    0.5 MiB  answers: *.ans
1 passed, 0 failed

=== A failure by chance is not blamed on the judge's build
needs: ci sanitizers
--- a.c
#include "start.h"
int main(void) {
#ifdef __STRICT_ANSI__
    if (remove(getenv("ONCE")) == 0) return 1;
#endif
    ANSWER; return 0; }
--- once
$ ONCE=$PWD/once judge test --source a.c --input 1.in --judge uva --no-sandbox
a.c  AC       1 case  0.002 s    0.6 MiB  answers: *.ans
warning: exit status 1
    It passed 1.in in the plain build, but gets RE in some runs of a build variant.
    The plain build went on passing, so the mistake is rare there or is that build's alone. The usual causes are uninitialized memory, the clock and random numbers.
1 passed, 0 failed

=== Java's version
needs: ci javac
--- Main.java: public class Main { public static void main(String[] a) { var one = "1\n1"; System.out.println(one); } }
$ judge test --source Main.java --input 1.in --judge uva
note: Java's allowance gives it 6 s instead of 2 s, and 384 MB instead of 256 MB
Main.java  AC       1 case  0.169 s   35.9 MiB  answers: *.ans
warning: Main.java:1: [...]
    It does not compile as Java 8, the newest Java on UVa.
    Use only what Java 8 has.
1 passed, 0 failed

=== Java's class and its property
needs: ci javac
--- a.java: class A { public static void main(String[] a) { if (System.getProperty("ONLINE_JUDGE") != null) System.out.println("1\n1"); } }
set: REPEAT_ROUNDS = 1
$ judge test --source a.java --input 1.in --judge vnoj
note: Java's allowance gives it 6 s instead of 2 s, and 384 MB instead of 256 MB
a.java  AC       1 case  0.102 s   36.1 MiB  answers: *.ans
warning: line 1: expected "1", but the output ends
    It passed 1.in in the plain build, but gets WA without ONLINE_JUDGE, which is not defined on VNOJ.
    Put what is for your own machine behind a name that you define, such as LOCAL. See a.java:1.
warning: a.java has its main in the class A
    It may be refused on VNOJ.
    Make the class public.
1 passed, 0 failed
$ judge test --source a.java --input 1.in --judge spoj
note: Java's allowance gives it 6 s instead of 2 s, and 384 MB instead of 256 MB
a.java  AC       1 case  0.081 s   36.2 MiB  answers: *.ans
warning: a.java has its main in the class A
    It may be refused on SPOJ.
    Call the class Main.
1 passed, 0 failed

=== Python's grammar
--- a.py: one: int = 1; print(one); print(one)
--- b.py: print(1); print(f'{1}')
$ judge test --source a.py --input 1.in --judge uva
note: Python's allowance gives it 7 s instead of 2 s, and 288 MB instead of 256 MB
a.py  AC       1 case  0.042 s   13.2 MiB  answers: *.ans
warning: a.py:1: [...]
    It does not compile as Python 3.5, the newest Python on UVa.
    Use only what Python 3.5 has.
1 passed, 0 failed
$ judge test --source b.py --input 1.in --judge uva
note: Python's allowance gives it 7 s instead of 2 s, and 288 MB instead of 256 MB
b.py  AC       1 case  0.058 s   13.2 MiB  answers: *.ans
warning: b.py:1: [...]
    It does not compile as Python 3.5, the newest Python on UVa.
    Use only what Python 3.5 has.
1 passed, 0 failed
$ judge test --source b.py --input 1.in --judge codeforces
note: Python's allowance gives it 7 s instead of 2 s, and 288 MB instead of 256 MB
b.py  AC       1 case  0.059 s   13.2 MiB  answers: *.ans
1 passed, 0 failed

=== Layout counts only where the judge minds it
--- line.sh: printf '1 1'
--- blank.sh: echo 1; echo 1; echo
$ judge test --source line.sh --input 1.in --judge uva
line.sh  AC       1 case  0.001 s    1.5 MiB  answers: *.ans
warning: at line 1, its output for 1.in has 2 tokens, where the right output has 1 token
    It may be refused on UVa.
    Break and space the lines as the statement does.
warning: its output for 1.in has no newline at its end
    It may be refused on UVa.
    End the last line with a newline.
1 passed, 0 failed
$ judge test --source line.sh --input 1.in --judge spoj
line.sh  AC       1 case  0.001 s    1.4 MiB  answers: *.ans
1 passed, 0 failed
$ judge test --source blank.sh --input 1.in --judge poj
blank.sh  AC       1 case  0.001 s    1.6 MiB  answers: *.ans
warning: at line 3, its output for 1.in has an empty line, where the right output has no line
    It may be refused on POJ.
    Break and space the lines as the statement does.
1 passed, 0 failed

=== Spacing is compared on every answer file, and not on a brute force's output
--- cat.sh: cat
--- indents.sh: sed 's/^/ /'
$ mkdir t; for n in 1 2 3 4 5 6 7; do echo x | tee t/$n.in >t/$n.ans; done; echo '  x' >t/6.ans
$ judge test --source cat.sh --input t --judge uva
cat.sh  AC      7 cases  0.003 s    1.6 MiB  answers: t/*.ans
warning: at line 1, its output for t/6.in has the spacing "x", where the right output has "  x"
    It may be refused on UVa.
    Break and space the lines as the statement does.
7 passed, 0 failed
$ judge test --source cat.sh --input t --judge uva --brute indents.sh
cat.sh against indents.sh  AC      7 cases  0.002 s    1.7 MiB  answers: the brute force indents.sh
7 passed, 0 failed

=== A failure is held to no rules
--- one.sh: printf 1
$ judge test --source one.sh --input 1.in --judge uva
one.sh  WA       1 case  0.001 s    1.5 MiB  answers: *.ans
  WA on 1.in
  input:
      1
  output:
      1
  a right output:
      1
      1
  reason: line 2: expected "1", but the output ends
  lines:  1 of 2 lines differ; the output has 1, and the answer 2
  answer: 1.ans
  saved:  build/own/failed/0f985f05.in
0 passed, 1 failed
[1]

=== A source that is too long
$ printf 'print(1, 1)\n#%49988s' '' >a.py
$ judge test --source a.py --input 1.in --judge spoj
note: Python's allowance gives it 7 s instead of 2 s, and 288 MB instead of 256 MB
a.py  AC       1 case  0.060 s   13.3 MiB  answers: *.ans
warning: a.py has 50,001 bytes
    It is too long on SPOJ.
    Keep it within 50,000 bytes.
1 passed, 0 failed
$ printf 'print(1, 1)\n#é%65522s' '' >a.py
$ judge test --source a.py --input 1.in --judge vnoj
note: Python's allowance gives it 7 s instead of 2 s, and 288 MB instead of 256 MB
a.py  AC       1 case  0.060 s   13.4 MiB  answers: *.ans
1 passed, 0 failed
$ echo >>a.py
$ judge test --source a.py --input 1.in --judge vnoj
note: Python's allowance gives it 7 s instead of 2 s, and 288 MB instead of 256 MB
a.py  AC       1 case  0.043 s   13.5 MiB  answers: *.ans
warning: a.py has 65,537 characters
    It is too long on VNOJ.
    Keep it within 65,536 characters.
1 passed, 0 failed

=== Static arrays count though untouched
needs: ci sanitizers
--- a.c
#include "start.h"
char spare[9 << 20]; int main(void) { ANSWER; return 0; }
$ judge test --source a.c --input 1.in --memory-limit 8
a.c  AC       1 case  0.001 s    0.6 MiB  answers: *.ans
warning: its static arrays take 9 MB, and the limit is 8 MB. Here only what is touched counts, but all of it counts on VNOJ and Szkopuł
1 passed, 0 failed
$ judge test --source a.c --input 1.in --memory-limit 8 --judge spoj
a.c  AC       1 case  0.001 s    0.6 MiB  answers: *.ans
warning: its static arrays take 9 MB, and the limit is 8 MB. Here only what is touched counts, but we do not know what counts on SPOJ
1 passed, 0 failed
$ judge test --source a.c --input 1.in --memory-limit 8 --no-sanitize
a.c  AC       1 case  0.001 s    0.6 MiB  answers: *.ans
1 passed, 0 failed

=== A problem's judges share a warning
needs: ci gnu
--- in: 1 5
$ cp -R $QUEUE mine; sed 's/submit_to =/& uva, poj/' $QUEUE/problem.ini >mine/problem.ini
$ (echo 'void f() { if (int n = 1; n) {} }'; cat mine/main.c) >a.cpp
$ judge test mine --source a.cpp --input in
mine  AC       1 case  0.001 s    0.6 MiB  answers: the problem's own
warning: a.cpp:1: [...]
    It does not compile as C++11, the newest C++ on UVa, or as C++98, the newest C++ on POJ.
    Use only what C++11 has, and no GNU extension.
    Use only what C++98 has.
1 passed, 0 failed

=== The samples are run, and a mirror has judges of its own
--- in: 3 4 1 2
--- line.sh: echo 11 2 3 1
$ cp -R $QUEUE mine; (sed 's/submit_to =/& uva, poj/' $QUEUE/problem.ini; echo '[mirror X]') >mine/problem.ini
$ judge stress mine --source line.sh --input in
warning: at line 1, its output for samples/1 has 4 tokens, where the right output has 1 token
    It may be refused on UVa and POJ.
    Break and space the lines as the statement does.
mine: AC on 1 case in 0.0 s; answers: the problem's own
$ judge test mine:x --source line.sh --input in
mine (X)  AC       1 case  0.001 s    1.4 MiB  answers: the problem's own
1 passed, 0 failed

=== A new judge is a section and no code
set: JUDGES_FILE = "judges.ini"
--- line.sh: printf '1 1'
--- judges.ini
[Mine]
final_newline = yes
$ judge test --source line.sh --input 1.in --judge mine
line.sh  AC       1 case  0.001 s    1.5 MiB  answers: *.ans
warning: its output for 1.in has no newline at its end
    It may be refused on Mine.
    End the last line with a newline.
1 passed, 0 failed

=== Faults in a judge's section
set: JUDGES_FILE = "judges.ini"
$ printf '[Mine]\nfinal_newline = 1\n' >judges.ini
$ judge test --judge mine
judge: judges.ini: final_newline in [mine] must match yes|no
[2]
$ printf '[Mine]\nnewline = yes\n' >judges.ini
$ judge test --judge mine
judge: judges.ini: newline in [mine] is no key that we know
[2]
--- judges.ini: ?
$ judge test --judge mine
judge: File contains no section headers. file: 'judges.ini', line: 1 '?\n'
[2]

=== A judge that is like this machine draws no warning
needs: ci sanitizers
set: JUDGES_FILE = "judges.ini"
--- judges.ini
[alike]
long_bits = 64
counts_untouched_memory = no
c = 99
minds_layout = no
--- a.c
#include "start.h"
char spare[9 << 20]; long wide = 99999;
int main(void) { typeof(1) n = 1; wide *= wide; if (n) puts("1 1"); return 0; }
$ judge test --source a.c --input 1.in --judge alike --memory-limit 8
a.c  AC       1 case  0.002 s    0.6 MiB  answers: *.ans
1 passed, 0 failed

=== Szkopuł takes GNU's C, but not GNU's C++
needs: ci gnu
--- a.cpp
#include "start.h"
int main() { typeof(1) n = 1; if (n) ANSWER; }
$ judge test --source a.cpp --input 1.in --judge szkopul
a.cpp  AC       1 case  0.001 s    0.6 MiB  answers: *.ans
warning: a.cpp:2: [...]
    It does not compile as C++23, the newest C++ on Szkopuł.
    Use only what C++23 has, and no GNU extension.
1 passed, 0 failed

=== A crash without the macro is named by its own line
needs: fpc
--- a.pas
{$ifndef online_judge} {$define home} {$endif}
begin
{$ifdef home} runerror(2); {$endif} writeln('1'#10'1') end.
$ judge test a.pas 1.in --judge vnoj
a.pas  AC       1 case  0.001 s    0.1 MiB  answers: *.ans
warning: a.pas:3: file not found
    It passed 1.in in the plain build, but fails without ONLINE_JUDGE, which is not defined on VNOJ.
    Put what is for your own machine behind a name that you define, such as LOCAL. See a.pas:1.
1 passed, 0 failed

=== A failure in an older standard has no line to blame
needs: ci gnu sanitizers
--- a.c
#include "start.h"
int main(void) {
#ifndef __STDC_VERSION__
    return 1;
#endif
    ANSWER; return 0; }
$ judge test a.c 1.in --judge uva
a.c  AC       1 case  0.001 s    0.5 MiB  answers: *.ans
warning: exit status 1
    It passed 1.in in the plain build, but gets RE as C89, the newest C on UVa.
    Use only what C89 has, and no GNU extension, or send it as C++ if it is valid C++ too.
1 passed, 0 failed

=== A main with no return is right from C99 on
needs: ci gnu sanitizers
--- a.c
#include "start.h"
int main(void) { ANSWER; }
$ judge test a.c 1.in --judge vnoj
a.c  AC       1 case  0.001 s    0.5 MiB  answers: *.ans
1 passed, 0 failed

=== A sample that fails after the verdict is warned of
--- in: 1 5
--- a.sh: read n t; [ "$t" ] && printf '5\n1\n' || printf 0
$ judge test $QUEUE a.sh in --judge uva
template  AC       1 case  0.002 s    1.5 MiB  answers: the problem's own
warning: expected a customer number, found the end of the file
    It gets PE on samples/1.
    The verdict does not cover that sample.
1 passed, 0 failed

=== An output that lacks the answer's last, empty line
--- a.sh: echo 1; echo 1
$ echo >>1.ans
$ judge test a.sh 1.in --judge poj
a.sh  AC       1 case  0.001 s    1.6 MiB  answers: *.ans
warning: at line 3, its output for 1.in has no line, where the right output has an empty line
    It may be refused on POJ.
    Break and space the lines as the statement does.
1 passed, 0 failed

=== A right output with other tokens may be laid out in another way
--- a.sh: echo 1 1 1
--- check.sh: grep -q '^1' $2 && ! grep -q '[^1 ]' $2
$ judge test a.sh 1.in --checker check.sh --judge poj
a.sh against check.sh  AC       1 case  0.001 s    1.6 MiB  answers: *.ans
1 passed, 0 failed

=== An executable cannot be submitted, whatever its size
$ printf '#!/bin/sh\necho 1 1\n#%50000s' '' >a; chmod +x a
$ judge test ./a 1.in --judge spoj
a  AC       1 case  0.002 s    1.4 MiB  answers: *.ans
1 passed, 0 failed

=== Python's grammar is checked without a further run
--- a.py: print(file=open(__file__ + ".log", "a")); print(1); print(1)
$ judge test a.py 1.in --judge uva --no-sandbox
note: Python's allowance gives it 7 s instead of 2 s, and 288 MB instead of 256 MB
a.py  AC       1 case  0.070 s   13.3 MiB  answers: *.ans
1 passed, 0 failed
$ grep -c '' a.py.log
1
