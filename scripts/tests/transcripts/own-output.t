A program is not judged on what it has written itself.

--- a.sh: cat
--- input.txt: 9
--- output.txt: 9

=== With no other test, the refusal gives the call that takes it for the answer
$ judge test a.sh
judge: output.txt may be the program's own output, so input.txt has no answer
    If it is the right answer: scripts/judge test a.sh input.txt --answers=output.txt
[2]
$ judge test a.sh input.txt output.txt
judge: output.txt may be the program's own output, so input.txt has no answer
    If it is the right answer: scripts/judge test a.sh input.txt --answers=output.txt
[2]
$ judge test a.sh input.txt --answers output.txt
a.sh  AC       1 case  0.002 s    1.5 MiB  answers: output.txt
1 passed, 0 failed

=== Beside other tests its input is a lone one
--- tests/1.in: 1
--- tests/1.out: 1
$ judge test a.sh
warning: no answer file found for input.txt, so 1 input went unjudged; output.txt may be the program's own output, unless --answers names it
a.sh  AC       1 case  0.002 s    1.6 MiB  tests: tests/1.in; answers: tests/*.out; 1 input with no answer not judged
1 passed, 0 failed
$ judge test a.sh --answers output.txt
a.sh  AC      2 cases  0.002 s    1.4 MiB  tests: input.txt and tests/1.in; answers: output.txt and tests/*.out
2 passed, 0 failed

=== A name that the source spells out is its output, whole or in pieces, and in a comment too
--- r/sum.inp: 9
--- r/sum.out: 9
--- r/whole.py: print(9)  # open("SUM.OUT", "w")
--- r/sum.c
#define TASK "sum"
#ifndef ONLINE_JUDGE
#define OUTPUT TASK ".out"
#endif
--- r/plain.py: print(9)
$ judge test r/whole.py r/sum.inp
judge: r/sum.out may be the program's own output, so r/sum.inp has no answer
    If it is the right answer: scripts/judge test r/whole.py r/sum.inp --answers=r/sum.out
[2]
$ judge test r/sum.c
judge: r/sum.out may be the program's own output, so r/sum.inp has no answer
    If it is the right answer: scripts/judge test r/sum.c r/sum.inp --answers=r/sum.out
[2]
$ judge test r/plain.py r/sum.inp 2>&1 | tail -n 1
1 passed, 0 failed
--- r/tests/1.in: 9
--- r/tests/1.out: 9
--- r/sum.py: print(9)  # open(f"{TASK}.out", "w"), where TASK = "sum"
$ judge test r/sum.py
warning: no answer file found for r/sum.inp, so 1 input went unjudged; r/sum.out may be the program's own output, unless --answers names it
note: Python's allowance gives it 7 s instead of 2 s, and 288 MB instead of 256 MB
sum.py  AC       1 case  0.066 s   13.3 MiB  tests: r/tests/1.in; answers: r/tests/*.out; 1 input with no answer not judged
1 passed, 0 failed

=== In another directory it is an answer
$ mkdir t; mv input.txt output.txt t
$ judge test a.sh t
a.sh  AC       1 case  0.002 s    1.4 MiB  answers: t/output.txt
1 passed, 0 failed

=== An input on stdin takes the answer file, which the program cannot read
needs: ci landlock-1
--- right: 9
--- peeks.sh: cat "$PLACE/right" 2>/dev/null || echo hidden
$ echo 9 | judge test a.sh - --answers right
a.sh  AC       1 case  0.004 s    1.6 MiB  answers: right
1 passed, 0 failed
$ echo 8 | judge test a.sh - --answers right | grep reason
  reason: line 1: expected "9", found "8"
$ echo 9 | PLACE=$PWD judge test peeks.sh - --answers right | grep reason
  reason: line 1: expected "9", found "hidden"

=== An answer file may have any name beside one input, and must be used
--- right: 9
--- tests/1.in: 1
--- tests/1.out: 1
$ judge test a.sh input.txt --answers right
a.sh  AC       1 case  0.003 s    1.5 MiB  answers: right
1 passed, 0 failed
$ judge test a.sh tests --answers right
judge: --answers names right, which goes with no input here; name just its input
[2]
