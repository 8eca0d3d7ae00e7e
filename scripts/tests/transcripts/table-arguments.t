A call with several solutions means one thing, or is refused with the calls that it may have meant.

--- t/1.in: 1 5
--- t/1.ans: 5 1
--- class/ann.sh: echo 5 1
--- class/bob.sh: echo 6 1

=== With one solution, every other path is tests
--- sum/a.sh: echo 5 1
--- sum/secret/2.in: 1 6
--- sum/secret/2.ans: 6 1
--- sum/secret/sol.py: print(6, 1)
$ judge test sum/a.sh t sum/secret --keep-going | sed -n '1p;$p'
a.sh  WA      2 cases  0.002 s    1.5 MiB  answers: sum/secret/*.ans and t/*.ans
1 passed, 1 failed

=== A directory with a source and no input makes it a table
--- class/cy/sum.py: print(5, 1)
$ judge test class/ann.sh class/cy t
source           verdict  first failing case     time    memory  warnings
class/ann.sh     AC       -                   0.001 s   1.5 MiB         0
class/cy/sum.py  AC       -                   0.079 s  13.3 MiB         0
note:   answers: t/*.ans
report: scripts/judge test class/ann.sh class/cy t --only class/ann.sh
2 passed, 0 failed

=== The last directory is the tests, even with a source in it
--- t/model.py: print(5, 1)
$ judge test class/* t
note: t is the tests, so no source there is judged
source        verdict  first failing case     time   memory  warnings
class/ann.sh  AC       -                   0.001 s  1.4 MiB         0
class/bob.sh  WA       t/1.in              0.001 s  1.5 MiB         0
note:   answers: t/*.ans
report: scripts/judge test class/ann.sh class/bob.sh t --only class/bob.sh
1 passed, 1 failed
[1]

=== So is the run of data files at the end, with what a pattern brings along
--- t/README.md: Week 3
--- t/problem.yaml: name: A
--- class/metadata.yml: id: 1
$ judge test class/* t/*
source              verdict      first failing case     time   memory  warnings
class/ann.sh        AC           -                   0.001 s  1.4 MiB         0
class/bob.sh        WA           t/1.in              0.001 s  1.5 MiB         0
class/metadata.yml  no solution  -                         -        -         -
note:   answers: t/*.ans
report: scripts/judge test class/ann.sh class/bob.sh class/metadata.yml t/1.ans t/1.in t/README.md t/problem.yaml --only class/bob.sh
1 passed, 1 failed
[1]

=== A data file or a directory of inputs elsewhere is refused
--- class/input.txt: 7
--- more/2.in: 1 6
$ judge test class/* t --csv
judge: class/input.txt may be meant as tests, where only solutions can stand
    If so: scripts/judge test class/ann.sh class/bob.sh --csv --input class/input.txt t
    If not: scripts/judge test --source=class --csv --input t
[2]
$ cd class; judge test * ../t
judge: input.txt may be meant as tests, where only solutions can stand
    If so: scripts/judge test ann.sh bob.sh --input input.txt ../t
    If not: scripts/judge test --source=. --input ../t
[2]
$ judge test class/*.sh more t
judge: more may be meant as tests, where only solutions can stand
    If so: scripts/judge test class/ann.sh class/bob.sh --input more t
[2]
$ judge test class/*.sh t more/2.in --time-limit 1
judge: t may be meant as tests, where only solutions can stand
    If so: scripts/judge test class/ann.sh class/bob.sh --time-limit 1 --input t more/2.in
[2]

=== With a problem or --input, no argument is the tests
--- class/big.in: 1 5
--- jury/1.in: 1 5
--- jury/model.py: print(5, 1)
$ judge test $QUEUE class/*
judge: class/big.in may be meant as tests, where only solutions can stand
    If so: scripts/judge test judge/template class/ann.sh class/bob.sh --input class/big.in
    If not: scripts/judge test judge/template --source=class
[2]
$ judge test $QUEUE class/*.sh jury
judge: jury may be meant as tests, where only solutions can stand
    If so: scripts/judge test judge/template class/ann.sh class/bob.sh --input jury
[2]
$ judge test class/* --input t
judge: class/big.in may be meant as tests, where only solutions can stand
    If so: scripts/judge test class/ann.sh class/bob.sh --input t --input class/big.in
    If not: scripts/judge test --source=class --input t
[2]

=== A student may keep inputs beside the source
--- class/cy/genome.py: print(5, 1)
--- class/cy/input.txt: 7
--- class/cy/output.txt: 0
$ judge test class/* t
source              verdict  first failing case     time    memory  warnings
class/ann.sh        AC       -                   0.001 s   1.5 MiB         0
class/bob.sh        WA       t/1.in              0.001 s   1.4 MiB         0
class/cy/genome.py  AC       -                   0.083 s  13.4 MiB         0
note:   answers: t/*.ans
report: scripts/judge test class/ann.sh class/bob.sh class/cy t --only class/bob.sh
2 passed, 1 failed
[1]

=== The last of the students' folders is not taken for the tests
--- group/ann/sum.py: print(5, 1)
--- group/bob/sum.py: print(5, 1)
--- group/cy/sum.py: print(5, 1)
--- group/cy/input.txt: 7
--- group/cy/output.txt: 0
$ judge test group/* --csv
judge: group/cy holds a source, so it may be a student's folder or the tests
    If it is a student's: scripts/judge test group --csv --input TESTS
    If it is the tests: scripts/judge test group/ann group/bob --csv --input group/cy
[2]

=== A name that only holds a helper's word is a student's
--- class/cy_naive.sh: echo 4
--- class/prime_check.sh: echo 5 1
$ judge test class/* t
source                verdict  first failing case     time   memory  warnings
class/ann.sh          AC       -                   0.001 s  1.5 MiB         0
class/bob.sh          WA       t/1.in              0.002 s  1.5 MiB         0
class/cy_naive.sh     WA       t/1.in              0.001 s  1.5 MiB         0
class/prime_check.sh  AC       -                   0.002 s  1.4 MiB         0
note:   answers: t/*.ans
report: scripts/judge test class/ann.sh class/bob.sh class/cy_naive.sh class/prime_check.sh t --only class/bob.sh
2 passed, 2 failed
[1]

=== In the working directory such a name is refused
--- class/prime_check.sh: echo 5 1
$ cd class; judge test * ../t
judge: prime_check.sh may be a solution or the checker
    If it is a solution: scripts/judge test --source=ann.sh --source=bob.sh --source=prime_check.sh --input ../t
    If it is the checker: scripts/judge test ann.sh bob.sh --checker prime_check.sh --input ../t
[2]
$ cd class; judge test --source=ann.sh --source=bob.sh --source=prime_check.sh --input ../t | tail -n 1
2 passed, 1 failed

=== A helper's whole name gives the role, but not in one student's folder
--- class/check.sh: cmp -s "$2" "$3"
--- group/ann/sum.sh: echo 5 1
--- group/bob/sum.sh: echo 6 1
--- group/bob/checker.sh: :
$ judge test class/* t
note: class/check.sh is the checker
source        verdict  first failing case     time   memory  warnings
class/ann.sh  AC       -                   0.001 s  1.5 MiB         0
class/bob.sh  WA       t/1.in              0.001 s  1.3 MiB         0
note:   answers: t/*.ans
report: scripts/judge test class/ann.sh class/bob.sh class/check.sh t --only class/bob.sh
1 passed, 1 failed
[1]
$ judge test group/*/* t
source                verdict  first failing case     time   memory  warnings
group/ann/sum.sh      AC       -                   0.001 s  1.5 MiB         0
group/bob/checker.sh  WA       t/1.in              0.001 s  1.4 MiB         0
group/bob/sum.sh      WA       t/1.in              0.001 s  1.6 MiB         0
note:   answers: t/*.ans
report: scripts/judge test group/ann/sum.sh group/bob/checker.sh group/bob/sum.sh t --only group/bob/checker.sh
1 passed, 2 failed
[1]
$ mkdir group/cy; mv group/bob/checker.sh group/cy
$ judge test group/*/* t
judge: group/cy/checker.sh may be a solution or the checker
    If it is a solution: scripts/judge test --source=group/ann/sum.sh --source=group/bob/sum.sh --source=group/cy/checker.sh --input t
    If it is the checker: scripts/judge test group/ann/sum.sh group/bob/sum.sh --checker group/cy/checker.sh --input t
[2]

=== A class is no test directory for a helper that stands alone
--- group/ann/sum.py: print(5, 1)
--- group/ann/1.in: 7
--- check.sh: cmp -s "$2" "$3"
$ judge test group check.sh t
note: check.sh is the checker
source            verdict  first failing case     time    memory  warnings
group/ann/sum.py  AC       -                   0.082 s  13.3 MiB         0
note:   answers: t/*.ans
report: scripts/judge test group check.sh t --only group/ann/sum.py
1 passed, 0 failed

=== A brute force by name must agree with the answer files
--- naive.sh: echo 6 1
$ judge test class/bob.sh naive.sh t
note: class/bob.sh is the solution and naive.sh is the brute force
judge: the brute force naive.sh disagrees with t/1.ans. To judge by the brute force, write --brute naive.sh; to judge by the answer files, leave it out
[2]
$ judge test class/*.sh naive.sh t --csv
note: naive.sh is the brute force
judge: the brute force naive.sh disagrees with t/1.ans. To judge by the brute force, write --brute naive.sh; to judge by the answer files, leave it out
[2]
$ judge test class/*.sh --brute naive.sh t
warning: the brute force naive.sh gives the answers, and disagrees with 1 answer file: t/1.ans
source        verdict  first failing case     time   memory  warnings
class/ann.sh  WA       t/1.in              0.001 s  1.5 MiB         0
class/bob.sh  AC       -                   0.001 s  1.6 MiB         0
note:   answers: the brute force naive.sh
report: scripts/judge test class/ann.sh class/bob.sh --brute naive.sh --input t --only class/ann.sh
1 passed, 1 failed
[1]

=== A student's folder is no PROBLEM
needs: spoj-oto
--- class/oto/sum.py: print(5, 1)
$ cd class; judge test * ../t | sed 's/ *[0-9.]* s .*//; /^report/d; s/  *time.*//'
source      verdict  first failing case
ann.sh      AC       -
bob.sh      WA       ../t/1.in
oto/sum.py  AC       -
note:   answers: t/*.ans
2 passed, 1 failed

=== Nor is one with a problem.ini, whose cases.py would be run
--- group/ann/sum.py: print(5, 1)
--- group/bob/sum.py: print(5, 1)
$ cp -R $QUEUE group/cy
$ judge test $QUEUE group/*
judge: group/cy stands among the students' folders, and may be one or a PROBLEM
    If it is a student's: scripts/judge test judge/template --source=group/cy --source=group/ann --source=group/bob
    If it is a PROBLEM: scripts/judge test judge/template group/cy --source=group/ann --source=group/bob
[2]

=== A mistyped name is told before anything else
--- class/input.txt: 7
$ judge test class/* tets/
judge: tets/: no such file or directory
[2]

=== Tests before a class are refused with a call that has the class first
--- group/ann/a.py: print(5)
--- group/ann/try.in: 1
--- group/bob/a.py: print(5)
--- first/1.in: 5
--- first/1.out: 5
$ judge test first group
judge: first may be meant as tests, where only solutions can stand
    If so: scripts/judge test group --input first
[2]

=== A pattern that brings a generator along is refused with a call for its directory
--- a.py: print(5)
--- all/1.in: 5
--- all/1.out: 5
--- all/gen.py: print(5)
$ judge test a.py all/*
judge: all/1.in and all/1.out may be meant as tests, where only solutions can stand
    If so: scripts/judge test a.py all/gen.py --input all/1.in all/1.out
    If all/ holds no solution: scripts/judge test a.py --input all
[2]
