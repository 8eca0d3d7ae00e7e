Sources and tests may be given without their flags.

--- t/1.in: 1 5
--- t/1.ans: 5 1
--- a.py: print(input().split()[-1], 1)

=== Three files for stress
--- b.py: print(input().split()[-1], 1)
--- c.py: print(1, int(input()) % 999)
$ judge stress a.py b.py c.py --seed 1 --cases 2
note: a.py is the solution, b.py is the brute force and c.py is the generator
note: Python's allowance gives it 7 s instead of 2 s, and 288 MB instead of 256 MB
a.py against b.py: AC on 2 cases in 0.3 s (seed 1)

=== A file's name tells its role
--- slow.py: print(input().split()[-1], 1)
--- gen.py: print(1, int(input()) % 999)
$ judge stress gen.py slow.py a.py --seed 1 --cases 2
note: a.py is the solution, slow.py is the brute force and gen.py is the generator
note: Python's allowance gives it 7 s instead of 2 s, and 288 MB instead of 256 MB
a.py against slow.py: AC on 2 cases in 0.3 s (seed 1)

=== Sources and a test directory
--- b.py: print(0)
$ judge test a.py t
note: Python's allowance gives it 7 s instead of 2 s, and 288 MB instead of 256 MB
a.py  AC       1 case  0.043 s   13.2 MiB  answers: t/*.ans
1 passed, 0 failed
$ judge test a.py b.py t
source  verdict  first failing case     time    memory  warnings
a.py    AC       -                   0.041 s  13.2 MiB         0
b.py    WA       t/1.in              0.044 s  13.3 MiB         0
note:   answers: t/*.ans
report: scripts/judge test a.py b.py t --only b.py
1 passed, 1 failed
[1]

=== A problem and a source
$ judge test $QUEUE a.py --input t
note: Python's allowance gives it 4 s instead of 1 s, and 288 MB instead of 256 MB
template  AC       1 case  0.045 s   13.3 MiB  answers: the problem's own
1 passed, 0 failed

=== A source and an input to run it on
$ judge run a.py t/1.in
5 1

=== A name that only holds such a word tells nothing, and one file is always the solution
--- agent.sh: cat
--- slow.sh: cat
--- x.sh: echo $1
$ judge stress agent.sh ./slow.sh x.sh --seed 1 --cases 2
note: agent.sh is the solution, ./slow.sh is the brute force and x.sh is the generator
agent.sh against slow.sh: AC on 2 cases in 0.0 s (seed 1)
$ judge test slow.sh t | head -n 1
slow.sh  WA       1 case  0.002 s    1.5 MiB  answers: t/*.ans

=== A flag fills its role, and the files take the others
--- cat.sh: cat
--- x.sh: echo $1
--- y.sh: cmp -s "$2" "$3"
$ judge stress --brute cat.sh cat.sh x.sh y.sh --seed 1 --cases 2
note: cat.sh is the solution, x.sh is the generator and y.sh is the checker
cat.sh against cat.sh: AC on 2 cases in 0.0 s (seed 1)
$ judge stress --source cat.sh --gen x.sh cat.sh --seed 1 --cases 2
note: cat.sh is the brute force
cat.sh against cat.sh: AC on 2 cases in 0.0 s (seed 1)
$ judge stress $QUEUE cat.sh x.sh y.sh
judge: there is no use for y.sh, as every role that fits has its file
[2]

=== With a problem, the second file is a generator
--- x.sh: echo 1 $(($1 % 999 + 1))
$ judge stress $QUEUE a.py x.sh --seed 1 --cases 2
note: a.py is the solution and x.sh is the generator
note: Python's allowance gives it 4 s instead of 1 s, and 288 MB instead of 256 MB
template: AC on 2 cases in 0.1 s (seed 1)

=== A checker among the sources of a test
--- check.sh: cmp -s "$2" "$3"
--- gen.sh: echo 5 1
$ judge test check.sh a.py gen.sh t
note: check.sh is the checker
source  verdict  first failing case     time    memory  warnings
a.py    AC       -                   0.041 s  13.2 MiB         0
gen.sh  AC       -                   0.001 s   1.5 MiB         0
note:   answers: t/*.ans
report: scripts/judge test a.py gen.sh check.sh t --only a.py
2 passed, 0 failed

=== A directory of sources, and one of tests
--- class/b.py: print(0)
$ judge test t class
judge: t may be meant as tests, where only solutions can stand
    If so: scripts/judge test class --input t
[2]
$ judge test $QUEUE class
source      verdict  first failing case     time    memory  warnings
class/b.py  PE       samples/1           0.048 s  13.2 MiB         0
report: scripts/judge test judge/template/ class --only class/b.py
0 passed, 1 failed
[1]
$ judge test --source a.py class
judge: class holds no tests; an input has in, inp or input in its path, and its answer has ans, out or the like in that place, as with 1.in and 1.ans, in/1.txt and out/1.txt, or 01 and 01.a. Otherwise --answers DIR or --answers .EXT says where the answers are
[2]

=== An input needs no flag after a problem
$ judge test $QUEUE t/1.in
template  AC       1 case  0.001 s    0.6 MiB  answers: the problem's own
1 passed, 0 failed
$ judge stress $QUEUE - <t/1.in
template: AC on 1 case in 0.0 s; answers: the problem's own

=== A problem's name beats a directory's, with a warning
needs: spoj-oto
--- oto/1.in: 1 5 1
--- oto/1.ans: 1 1
--- ardy/1.in: 1
$ judge test a.py oto 2>&1 | head -n 1
warning: oto is taken as the PROBLEM; for the tests of that name, write ./oto
$ judge test a.py ./oto
note: Python's allowance gives it 7 s instead of 2 s, and 288 MB instead of 256 MB
a.py  AC       1 case  0.062 s   13.3 MiB  answers: oto/*.ans
1 passed, 0 failed
$ judge stress ardy --cases 1 --seed 1
spoj-tardy: AC on 1 case in 0.0 s (seed 1)
$ judge test a.py ardy 2>&1 | cut -c 1-44
judge: no answer file found for ardy/1.in; a

=== A mistyped source is named
$ judge test b.py t
judge: b.py: no such file or directory
[2]
$ judge test b.py
judge: b.py: no such file or directory
[2]
$ judge run b.py
judge: b.py: no such file or directory
[2]

=== Run takes a problem, a source and one input
$ judge run $QUEUE a.py t/1.in
5 1
$ judge run a.py <t/1.in
5 1
$ judge run $QUEUE t/1.in t/1.in
judge: run takes one input, and has no use for t/1.in
[2]
$ cp t/1.in in.c
$ judge run $QUEUE in.c
5
1

=== Bench takes a source
--- zero.sh: echo 0
$ judge bench $QUEUE zero.sh --seconds 0.01 | tail -n 1 | tr -s ' '
template zero.sh PE - - - - - - -

=== A report keeps the flags where the short form would be misread
--- slow.sh: echo 0
--- b.sh: cat
$ judge stress --source slow.sh --brute b.sh --input t/1.in --seed 1 | tail -n 1
warning: the brute force b.sh gives the answers, and disagrees with 1 answer file: t/1.ans
repeat: scripts/judge stress --source slow.sh --brute b.sh --input t/1.in --seed 1

=== A file's name tells its role when a flag gives the solution
--- gen.sh: echo $1
--- cat.sh: cat
$ judge stress --source cat.sh gen.sh --seed 1
note: gen.sh is the generator
judge: a generator needs a brute force, or one problem (with make: BRUTE=... or P=...)
[2]

=== A directory that is named like a source holds tests
$ mv t t.c
$ judge test a.py t.c --time-limit 99 --memory-limit 99
a.py  AC       1 case  0.049 s   13.2 MiB  answers: t.c/*.ans
1 passed, 0 failed

=== With a problem, no file is the brute force or the checker
$ judge stress $QUEUE a.py a.py t/../a.py
judge: there is no use for t/../a.py, as every role that fits has its file
[2]

=== Test has no use for a generator, whatever a file's name
--- cat.sh: cat
--- gen.sh: echo 5 1
$ judge test cat.sh gen.sh t
source  verdict  first failing case     time   memory  warnings
cat.sh  WA       t/1.in              0.002 s  1.6 MiB         0
gen.sh  AC       -                   0.001 s  1.5 MiB         0
note:   answers: t/*.ans
report: scripts/judge test cat.sh gen.sh t --only cat.sh
1 passed, 1 failed
[1]

=== With a source given, a directory that has sources in it holds tests
--- t/old.py: print(0)
--- b.sh: echo 5 1
$ judge test --source b.sh t
b.sh  AC       1 case  0.001 s    1.5 MiB  answers: t/*.ans
1 passed, 0 failed

=== Stress takes no directory for a class
--- t/old.py: print(0)
$ judge stress t
judge: to judge t, name a source or one of our problems (with make: SRC=... or P=...)
[2]

=== A file that is named as a part of a problem's name is an input
needs: spoj-tardy
--- ardy: 5
--- cat.sh: cat
$ judge stress cat.sh cat.sh ardy
note: cat.sh is the solution and cat.sh is the brute force
cat.sh against cat.sh: AC on 1 case in 0.0 s; answers: the brute force cat.sh

=== A dash is stdin
--- cat.sh: cat
--- five.sh: echo 1 5
--- -: never read
$ judge test --source cat.sh --brute five.sh --input - <t/1.in
cat.sh against five.sh  AC       1 case  0.002 s    1.5 MiB  answers: the brute force five.sh
1 passed, 0 failed

=== A name that is neither a file nor a problem
$ judge test a.py absent 2>&1 | cut -d ';' -f 1
judge: 'absent' is no problem's name, and no such file or directory exists

=== A document is no solution
--- t/notes.md: mine
$ judge test a.py t/1.in t/1.ans t/notes.md --time-limit 99 --memory-limit 99
a.py  AC       1 case  0.070 s   13.2 MiB  answers: t/*.ans
1 passed, 0 failed

=== An input alone is not run
$ judge run t/1.in 2>&1 | cut -d ';' -f 1
judge: 't/1.in' is no problem's name

=== A source may be called ans or out, unless its input is there
--- ans.c: int main(void) { return 0; }
--- out.c: int main(void) { return 0; }
--- u/in.C: 1
--- u/out.C: 1
--- cat.sh: cat
$ judge test ans.c out.c t --no-sanitize
source  verdict  first failing case     time   memory  warnings
ans.c   WA       t/1.in              0.000 s  0.5 MiB         0
out.c   WA       t/1.in              0.000 s  0.5 MiB         0
note:   answers: t/*.ans
report: scripts/judge test ans.c out.c t --no-sanitize --only ans.c
0 passed, 2 failed
[1]
$ judge test cat.sh u/in.C u/out.C
cat.sh  AC       1 case  0.002 s    1.5 MiB  answers: u/out*
1 passed, 0 failed

=== A source beats a part of a problem's name
needs: spoj-tardy
--- ard.py: print(5, 1)
$ judge test ard t --time-limit 99 --memory-limit 99
ard.py  AC       1 case  0.050 s   13.2 MiB  answers: t/*.ans
1 passed, 0 failed
$ judge run ard t/1.in
5 1
$ cp $ROOT/problems/spoj-tardy/short.c b.c
$ judge stress ard b.c --cases 1 --seed 1 --no-sanitize
spoj-tardy: AC on 1 case in 0.0 s (seed 1)

=== A student's folder is no part of a problem's name
needs: spoj-tardy
--- ard/a.py: print(5, 1)
$ judge test ard t
source    verdict  first failing case     time    memory  warnings
ard/a.py  AC       -                   0.072 s  13.2 MiB         0
note:   answers: t/*.ans
report: scripts/judge test ard t --only ard/a.py
1 passed, 0 failed

=== Away from the project, it is said that our main.c is judged
needs: ci spoj-tardy spoj-oto
$ cd /; judge stress tardy oto --cases 1 --seed 1
note: no source is named, so it is our own main.c that is judged
spoj-tardy: AC on 1 case in 0.0 s (seed 1)
spoj-oto: AC on 1 case in 0.0 s (seed 1)
$ cd /; judge stress $QUEUE --cases 1 --seed 1
template: AC on 1 case in 0.0 s (seed 1)

=== An error names its cause
--- a.go: package main
$ judge test a.py tets/ --tolerance 1e-6
judge: tets/: no such file or directory
[2]
$ judge test a.go t
judge: cannot run a.go: it is in no language that we build: C (.c), C++ (.cpp), Pascal (.pas), Java (.java), Python (.py)
[2]
$ judge run a.go t/1.in
judge: cannot run a.go: it is in no language that we build: C (.c), C++ (.cpp), Pascal (.pas), Java (.java), Python (.py)
[2]
$ judge test a.py -DLOCAL
judge: -DLOCAL is for a compiler, and only those of C and C++ take your flags
[2]

=== A jury's source among the tests has no row
--- t/sol.rs: fn main() {}
$ judge test a.py t/* --time-limit 99 --memory-limit 99
a.py  AC       1 case  0.059 s   13.2 MiB  answers: t/*.ans
1 passed, 0 failed
