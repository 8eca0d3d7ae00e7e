Code that is meant for another judge is built, or gets a hint beside its failure.

--- 1.in: 1
--- 1.ans: 1

=== A header from Windows
--- a.c: #include <conio.h>
$ CFLAGS=-std=c99 judge test --source a.c --input 1.in
a.c  CE
  [...]
  hint:   conio.h is found only on Windows. Take it out, and calls such as getch() with it
0 passed, 1 failed
[1]

=== A format and a call from Windows
--- a.c
#include <stdio.h>
int main(void) { fflush(stdin); return puts("%I64d") < 0; }
$ judge test --source a.c --input 1.in --no-sanitize
a.c  WA       1 case  0.002 s    0.6 MiB  answers: *.ans
  WA on 1.in
  input:
      1
  output:
      %I64d
  a right output:
      1
  reason: line 1: expected "1", found "%I64d"
  hint:   %I64d works only on Windows. Write %lld, or %llu if it is unsigned
  hint:   fflush(stdin) drops the rest of a line only on Windows. Read to the line's end instead
  answer: 1.ans
  saved:  build/own/failed/e8411d7e.in
0 passed, 1 failed
[1]

=== A source that opens files is told the flag
--- a.py: import sys; sys.tracebacklimit = 0; print(open('Q.INP').read(), file=open('Q.OUT', 'w'))
$ judge test --source a.py --input 1.in
note: Python's allowance gives it 7 s instead of 2 s, and 288 MB instead of 256 MB
a.py  RE       1 case  0.063 s   13.2 MiB  answers: *.ans
  RE on 1.in
  input:
      1
  output:
      (nothing)
  a right output:
      1
  stderr:
      FileNotFoundError: [Errno 2] No such file or directory: 'Q.INP'
  reason: exit status 1: FileNotFoundError: [Errno 2] No such file or directory: 'Q.INP'
  hint:   the source opens Q.INP and Q.OUT, and passes this case if you add --file-names Q.INP,Q.OUT
  answer: 1.ans
  saved:  build/own/failed/2a378d1f.in
0 passed, 1 failed
[1]
$ judge test --source a.py --input 1.in --file-names Q.INP,Q.OUT
note: Python's allowance gives it 7 s instead of 2 s, and 288 MB instead of 256 MB
a.py  AC       1 case  0.063 s   13.1 MiB  answers: *.ans
1 passed, 0 failed

=== With its files, a source may still be wrong
--- a.py: print(2, file=open('Q.OUT', 'w'))
$ judge test --source a.py --input 1.in
note: Python's allowance gives it 7 s instead of 2 s, and 288 MB instead of 256 MB
a.py  WA       1 case  0.047 s   13.3 MiB  answers: *.ans
  WA on 1.in
  input:
      1
  output:
      (nothing)
  a right output:
      1
  reason: line 1: expected "1", but the output ends
  hint:   the source opens Q.OUT, and writes an answer if you add --file-names ',Q.OUT'
  answer: 1.ans
  saved:  build/own/failed/acf52eb1.in
0 passed, 1 failed
[1]
$ judge test --source a.py --input 1.in --file-names ,Q.OUT
note: Python's allowance gives it 7 s instead of 2 s, and 288 MB instead of 256 MB
a.py  WA       1 case  0.067 s   13.2 MiB  answers: *.ans
  WA on 1.in
  input:
      1
  output:
      2
  a right output:
      1
  reason: line 1: expected "1", found "2"
  answer: 1.ans
  saved:  build/own/failed/acf52eb1.in
0 passed, 1 failed
[1]

=== Files whose names cannot be told
--- a.py: import sys; print(1, file=open(sys.argv[0][:0] + '.out', 'w'))
$ judge test --source a.py --input 1.in
note: Python's allowance gives it 7 s instead of 2 s, and 288 MB instead of 256 MB
a.py  WA       1 case  0.044 s   13.3 MiB  answers: *.ans
  WA on 1.in
  input:
      1
  output:
      (nothing)
  a right output:
      1
  reason: line 1: expected "1", but the output ends
  hint:   the source opens files by name. If it needs them, give their names with --file-names
  answer: 1.ans
  saved:  build/own/failed/3850b407.in
0 passed, 1 failed
[1]

=== Files are not blamed for an ordinary WA
--- a.py
import os
if os.path.exists('Q.INP'): open('Q.INP')
print(9)
$ judge test --source a.py --input 1.in
note: Python's allowance gives it 7 s instead of 2 s, and 288 MB instead of 256 MB
a.py  WA       1 case  0.064 s   13.2 MiB  answers: *.ans
  WA on 1.in
  input:
      1
  output:
      9
  a right output:
      1
  reason: line 1: expected "1", found "9"
  answer: 1.ans
  saved:  build/own/failed/c28a1b9b.in
0 passed, 1 failed
[1]

=== The statement's files come first, and spare the sanitizers
needs: ci sanitizers
--- in: 1 5
--- a.c
#include <stdio.h>
int main(void) { FILE *in = fopen("Q.IN", "r"), *out = fopen("Q.OUT", "w"); int t;
    return fscanf(in, "%d %d", &t, &t) < 0 || fprintf(out, "%d 1", t) < 0; }
$ cp -R $QUEUE mine; printf 'input_file = Q.IN\noutput_file = Q.OUT\n' >>mine/problem.ini
$ judge test mine --source a.c --input in
mine  RE       1 case  0.001 s    0.6 MiB  answers: the problem's own
  RE on in
  input:
      1 5
  output:
      (nothing)
  a right output:
      5
      1
  reason: killed by SIGSEGV (Segmentation fault)
  hint:   the source opens Q.IN and Q.OUT, and passes this case if you add --files
  saved:  build/mine/failed/1a7faec0.in
0 passed, 1 failed
[1]
$ judge test mine --source a.c --input in --files
mine  AC       1 case  0.001 s    0.7 MiB  answers: the problem's own
1 passed, 0 failed
$ ulimit -s 8192; judge run mine --source a.c
note: the program wrote Q.OUT in a scratch folder. To see it, add --file-names Q.IN,Q.OUT
RE: killed by SIGSEGV (Segmentation fault)
hint:   the source opens files by name. If it needs them, add --files
note:   the system's hard limit (ulimit -Hs) keeps the stack at 8 MB, below the memory limit; deep recursion may fail
[1]

=== Pascal's crt
needs: fpc
--- a.pas: uses crt; begin write(100:81) end.
$ judge test --source a.pas --input 1.in --no-sanitize | grep hint
  hint:   the unit crt breaks lines at 80 columns, even in a number. Take it out of `uses`

=== Python 2
--- a.py: import sys; sys.tracebacklimit = 0; print(raw_input())
--- b.py: for i in range(1): print i
--- c.py: raw_input = input; print(raw_input() * 2)
$ judge test a.py 1.in | grep hint
note: Python's allowance gives it 7 s instead of 2 s, and 288 MB instead of 256 MB
  hint:   raw_input is Python 2, and this is Python 3. Write input for raw_input, range for xrange and int for long
$ judge test b.py 1.in | grep hint
  hint:   print without brackets is Python 2, and this is Python 3. Write print(...)
$ judge test c.py 1.in | grep -c hint
note: Python's allowance gives it 7 s instead of 2 s, and 288 MB instead of 256 MB
0
[1]

=== Files are blamed if they turn a wrong output into a right one, and three reruns fail
--- a.py
import os
print(file=open(os.path.join(os.path.dirname(__file__), "log"), "a"))
print(open("a.in").read() if os.path.exists("a.in") else 0)
$ judge test a.py 1.in --no-sandbox
note: Python's allowance gives it 7 s instead of 2 s, and 288 MB instead of 256 MB
a.py  WA       1 case  0.042 s   13.2 MiB  answers: *.ans
  WA on 1.in
  input:
      1
  output:
      0
  a right output:
      1
  reason: line 1: expected "1", found "0"
  hint:   the source opens a.in, and passes this case if you add --file-names 'a.in,'
  answer: 1.ans
  saved:  build/own/failed/7fd9ad6a.in
0 passed, 1 failed
[1]
$ grep -c '' log
5

=== Files are not said to help if there is still no answer
--- a.py: if False: open("a.in")
$ judge test a.py 1.in
note: Python's allowance gives it 7 s instead of 2 s, and 288 MB instead of 256 MB
a.py  WA       1 case  0.045 s   13.4 MiB  answers: *.ans
  WA on 1.in
  input:
      1
  output:
      (nothing)
  a right output:
      1
  reason: line 1: expected "1", but the output ends
  hint:   the source opens files by name. If it needs them, add --file-names 'a.in,'
  answer: 1.ans
  saved:  build/own/failed/f8fb6725.in
0 passed, 1 failed
[1]

=== A source that has its files is not told to add them
--- a.py: open("a.in")
$ judge test a.py 1.in --file-names a.in,
note: Python's allowance gives it 7 s instead of 2 s, and 288 MB instead of 256 MB
a.py  WA       1 case  0.044 s   13.3 MiB  answers: *.ans
  WA on 1.in
  input:
      1
  output:
      (nothing)
  a right output:
      1
  reason: line 1: expected "1", but the output ends
  answer: 1.ans
  saved:  build/own/failed/c421b8a5.in
0 passed, 1 failed
[1]

=== C++ in a .c file
--- sum.c
#include <iostream>
int main() { std::cout << 1; }
$ judge test sum.c 1.in | grep hint:
  hint:   #include <iostream> is C++, and a .c file is built as C. Name the file sum.cpp

=== Files are no remedy where the judge gives none
needs: ci
--- files.py: print(open("a.in").read())
--- maybe.py: if False: open("a.in")
$ judge test files.py 1.in --judge szkopul 2>&1 | grep hint:
  hint:   the source opens a.in, and passes this case only with such files. On Szkopuł it must read stdin and write stdout
$ judge test maybe.py 1.in --judge uva 2>&1 | grep hint:
  hint:   the source opens files by name. On UVa it must read stdin and write stdout

=== Files are blamed for a TLE only if the run with them is well within the limit
needs: ci
--- a.c
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
int main(void) {
    while (!fopen("a.in", "r") || clock() < atof(getenv("BUSY")) * CLOCKS_PER_SEC) continue;
    return puts("1") < 0; }
$ BUSY=0 judge test a.c 1.in --time-limit 1 --wall-limit 99 --no-sanitize | grep hint:
  hint:   the source opens a.in, and passes this case if you add --file-names 'a.in,'
$ BUSY=0.06 judge test a.c 1.in --time-limit 0.1 --wall-limit 99 --no-sanitize | grep hint:
  hint:   the source opens files by name. If it needs them, add --file-names 'a.in,'

=== Files are not blamed for the failure of a flaky program
--- a.py
import os
if False: open("a.in")
print(1 if os.path.exists(__file__ + ".ran") else 0)
os.makedirs(__file__ + ".ran", exist_ok=True)
$ judge test a.py 1.in --no-sandbox --time-limit 9 --memory-limit 256
a.py  WA       1 case  0.051 s   13.3 MiB  answers: *.ans
  WA on 1.in
  input:
      1
  output:
      0
  a right output:
      1
  reason: line 1: expected "1", found "0"
  flaky:  it passed when run again. The usual causes are uninitialized memory, the clock or random numbers, and a time near the limit
  answer: 1.ans
  saved:  build/own/failed/f4877682.in
0 passed, 1 failed
[1]
