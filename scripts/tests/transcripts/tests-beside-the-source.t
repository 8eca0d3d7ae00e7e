`test a.cpp` alone takes the tests beside the source, and names those that it leaves out.

--- p/B.sh: cat

=== In its directory, and at any depth in the usual ones there
--- p/1.in: 1
--- p/1.out: 1
--- p/test/2.in: 2
--- p/test/2.out: 2
--- p/tests/big/3.in: 3
--- p/tests/big/3.out: 3
--- p/samples/4.in: 4
--- p/samples/4.out: 4
$ judge test p/B.sh
B.sh  AC      4 cases  0.002 s    1.6 MiB  tests: p/1.in, p/samples/4.in, p/test/2.in and p/tests/big/3.in; answers: p/**/*.out
4 passed, 0 failed
$ judge test --source p/B.sh --brute p/B.sh
B.sh against B.sh  AC      4 cases  0.003 s    1.6 MiB  tests: p/1.in, p/samples/4.in, p/test/2.in and p/tests/big/3.in; answers: the brute force p/B.sh
4 passed, 0 failed

=== Any other directory of tests is named, unless it has a solution of its own
--- p/1.in: 1
--- p/1.out: 1
--- p/jury/big/2.in: 2
--- p/jury/gen.py: print(2)
--- p/hard/input3.txt: 3
--- p/hard/output3.txt: 3
--- p/C/4.in: 4
--- p/C/main.py: print(4)
--- p/letters/sign in.txt: no test
$ judge test p/B.sh
warning: p/B.sh is not judged on p/jury/, as no answer was found
B.sh  AC       1 case  0.003 s    1.6 MiB  tests: p/1.in; answers: p/*.out
1 passed, 0 failed
judge: not every test was judged: p/B.sh is not judged on p/hard/
    To judge those too: scripts/judge test p/B.sh p/1.in p/hard/
    To leave them out: scripts/judge test p/B.sh p/1.in
[2]

=== Only the first files of such a directory are looked at
set: MOST_FILES_SEEN = 2
--- p/1.in: 1
--- p/1.out: 1
--- p/far/a.txt: a
--- p/far/b.txt: b
--- p/far/c.in: 1
--- p/near/a.txt: a
--- p/near/c.in: 1
$ judge test p/B.sh
B.sh  AC       1 case  0.002 s    1.6 MiB  tests: p/1.in; answers: p/*.out
1 passed, 0 failed
judge: not every test was judged: p/B.sh is not judged on p/near/
    To judge those too: scripts/judge test p/B.sh p/1.in p/near/
    To leave them out: scripts/judge test p/B.sh p/1.in
[2]

=== Those with the source's name come first, and the others are named
--- p/A_input0.txt: 1
--- p/A_output0.txt: 2
--- p/B_input0.txt: 3
--- p/B_output0.txt: 3
--- p/Big.in: 4
--- p/B/big/1.in: 5
--- p/B/big/1.out: 5
--- p/tests/1.in: 6
--- p/tests/2.in: 7
--- p/tests/more.txt: 8
$ cd p; judge test B.sh
warning: passed over 1 file, as neither an input nor an answer: tests/more.txt
warning: B.sh is not judged on Big.in and tests/, as no answer was found
warning: B.sh is not judged on A_input0.txt, taken for another problem's by the first letter
B.sh  AC      2 cases  0.002 s    1.6 MiB  tests: B/big/1.in and B_input0.txt; answers: B/big/*.out and *output*.txt
2 passed, 0 failed

=== Nothing is said of another problem's tests
--- p/A.py: print(0)
--- p/A1.in: 1
--- p/A/2.in: 2
--- p/tests/A/3.in: 3
--- p/B1.in: 4
--- p/B1.out: 4
$ judge test p/B.sh
B.sh  AC       1 case  0.003 s    1.6 MiB  tests: p/B1.in; answers: p/*.out
1 passed, 0 failed

=== A source that is named as any test may be owns none
--- p/test.py: print(0)
--- p/gen.py: print(0)
--- p/test1.in: 1
--- p/gen1.in: 2
--- p/B1.in: 3
--- p/B1.out: 3
$ judge test p/B.sh
warning: p/B.sh is not judged on p/gen1.in and p/test1.in, as no answer was found
B.sh  AC       1 case  0.002 s    1.6 MiB  tests: p/B1.in; answers: p/*.out
1 passed, 0 failed

=== A second attempt may need the tests of the first
--- p/B.py: print(0)
--- p/B2.sh: cat
--- p/B1.in: 1
--- p/B1.out: 1
--- p/B2.in: 2
--- p/B2.out: 2
$ judge test p/B2.sh
B2.sh  AC       1 case  0.002 s    1.6 MiB  tests: p/B2.in; answers: p/*.out
1 passed, 0 failed
judge: not every test was judged: p/B2.sh is not judged on p/B1.in
    To judge those too: scripts/judge test p/B2.sh p/B2.in p/B1.in
    To leave them out: scripts/judge test p/B2.sh p/B2.in
[2]

=== With none of its name, a source leaves out only another letter's
--- p/B_fast.sh: cat
--- p/b1.in: 1
--- p/b1.out: 1
--- p/c1.in: 2
--- p/c1.out: 0
--- p/in3.txt: 3
--- p/out3.txt: 3
$ judge test p/B_fast.sh
warning: p/B_fast.sh is not judged on p/c1.in, taken for another problem's by the first letter
B_fast.sh  AC      2 cases  0.003 s    1.6 MiB  tests: p/b1.in and p/in3.txt; answers: p/*.out and p/out*.txt
2 passed, 0 failed

=== A failing test that has another source's name is said to
--- p/B1.py: print(0)
--- p/B1_1.in: 1
--- p/B1_1.out: 0
$ judge test p/B.sh
B.sh  WA       1 case  0.002 s    1.6 MiB  tests: p/B1_1.in; answers: p/*.out
  WA on p/B1_1.in
  input:
      1
  output:
      1
  a right output:
      0
  reason: line 1: expected "0", found "1"
  note:   p/B1_1.in has the name of p/B1.py, so it may be a test of that source
  answer: p/B1_1.out
  saved:  build/own/failed/943469f5.in
0 passed, 1 failed
[1]

=== A number in the name must be whole
--- p/p1.sh: cat
--- p/p1.in: 1
--- p/p1.key: 1
--- p/p10.in: 1
--- p/p10.key: 2
$ judge test p/p1.sh --answers .key
p1.sh  AC       1 case  0.003 s    1.7 MiB  tests: p/p1.in; answers: p/*.key
1 passed, 0 failed
judge: not every test was judged: p/p1.sh is not judged on p/p10.in
    To judge those too: scripts/judge test p/p1.sh p/p1.in p/p10.in --answers=.key
    To leave them out: scripts/judge test p/p1.sh p/p1.in --answers=.key
[2]

=== With none, it is an error
$ judge test p/B.sh
judge: no tests are beside p/B.sh, nor in test/, tests/, samples/ and B/ there. Name a test directory, or one of our problems (with make: IN=... or P=...)
[2]
$ mkdir p/jury; echo 1 >p/jury/1.in
$ judge test p/B.sh
judge: no tests are beside p/B.sh, nor in test/, tests/, samples/ and B/ there. There are some in p/jury/; name those that are its own
[2]

=== Several sources take the tests beside them
--- p/A.sh: echo 2
--- p/tests/1.in: 1
--- p/tests/1.out: 1
$ judge test p/A.sh p/B.sh
source  verdict  first failing case     time   memory  warnings
p/A.sh  WA       p/tests/1.in        0.001 s  1.5 MiB         0
p/B.sh  AC       -                   0.003 s  1.5 MiB         0
note:   tests: p/tests/1.in; answers: p/tests/*.out
report: scripts/judge test p/A.sh p/B.sh --only p/A.sh
1 passed, 1 failed
[1]

=== Sources with different tests have a table each, and one spreadsheet
--- p/A.py: print(1)
--- p/B.py: print(2)
--- p/A/1.in: 1
--- p/A/1.out: 1
--- p/B/1.in: 2
--- p/B/1.out: 2
$ judge test p/A.py p/B.py
source  verdict  first failing case     time   memory  warnings
p/A.py  AC       -                   0.043 s  13.2 MiB         0
note:   tests: p/A/1.in; answers: p/A/*.out
report: scripts/judge test p/A.py p/B.py --only p/A.py
source  verdict  first failing case     time   memory  warnings
p/B.py  AC       -                   0.046 s  13.2 MiB         0
note:   tests: p/B/1.in; answers: p/B/*.out
report: scripts/judge test p/A.py p/B.py --only p/B.py
2 passed, 0 failed
$ judge test p/A.py p/B.py --csv 2>/dev/null | cut -d , -f 1-5
﻿"source","problem","verdict","passed","total"
"p/A.py","","AC",1,1
"p/B.py","","AC",1,1

=== A directory of sources needs its tests named
--- p/A.py: print(0)
$ judge test p
judge: to judge p, name a test directory or one of our problems; `stress` also takes a generator with a brute force (with make: IN=..., P=..., or GEN=... BRUTE=...)
[2]
