The exit status is 0 only if every test within the call's reach was judged.

--- a.sh: cat
--- tests/1.in: 1
--- tests/1.out: 1

=== An input with no answer is left out if a data file went unused
--- tests/9.in: 9
$ judge test a.sh tests
warning: no answer file found for tests/9.in, so 1 input went unjudged; --answers DIR or --answers .EXT says where the answers are
a.sh  AC       1 case  0.002 s    1.5 MiB  answers: tests/*.out; 1 input with no answer not judged
1 passed, 0 failed
--- tests/9.res: 9
$ judge test a.sh tests
warning: passed over 1 file, as neither an input nor an answer: tests/9.res
warning: no answer file found for tests/9.in, so 1 input went unjudged; --answers DIR or --answers .EXT says where the answers are
a.sh  AC       1 case  0.002 s    1.6 MiB  answers: tests/*.out; 1 input with no answer not judged
1 passed, 0 failed
judge: not every test was judged: no answer was found for tests/9.in, and no use for tests/9.res
    To judge those too: scripts/judge test a.sh tests/9.in --answers=.res
    To leave them out: scripts/judge test a.sh tests/1.in tests/1.out
[2]
$ judge test a.sh tests/9.in --answers=.res
a.sh  AC       1 case  0.003 s    1.5 MiB  answers: tests/*.res
1 passed, 0 failed
$ judge stress a.sh tests
warning: passed over 1 file, as neither an input nor an answer: tests/9.res
warning: no answer file found for tests/9.in, so 1 input went unjudged; --answers DIR or --answers .EXT says where the answers are
a.sh: AC on 1 case in 0.0 s; answers: tests/*.out; 1 input with no answer not judged
judge: not every test was judged: no answer was found for tests/9.in, and no use for tests/9.res
    To judge those too: scripts/judge test a.sh tests/9.in --answers=.res
    To leave them out: scripts/judge test a.sh tests/1.in tests/1.out
[2]
--- b.sh: cat
$ judge test a.sh b.sh tests 2>&1 | tail -n 3
judge: not every test was judged: no answer was found for tests/9.in, and no use for tests/9.res
    To judge those too: scripts/judge test a.sh b.sh tests/9.in --answers=.res
    To leave them out: scripts/judge test a.sh b.sh tests/1.in tests/1.out

=== A failure keeps the status 1
--- tests/9.in: 9
--- tests/9.res: 9
--- zero.sh: echo 0
$ judge test zero.sh tests --json >/dev/null
warning: passed over 1 file, as neither an input nor an answer: tests/9.res
warning: no answer file found for tests/9.in, so 1 input went unjudged; --answers DIR or --answers .EXT says where the answers are
WA on tests/1.in
input:
    1
output:
    0
a right output:
    1
reason: line 1: expected "1", found "0"
answer: tests/1.out
saved:  build/own/failed/fae0f604.in
judge: not every test was judged: no answer was found for tests/9.in, and no use for tests/9.res
    To judge those too: scripts/judge test zero.sh tests/9.in --answers=.res
    To leave them out: scripts/judge test zero.sh tests/1.in tests/1.out
[1]

=== Two unused files of one name may be a test
--- tests/9.dat: 9
--- tests/9.res: 9
$ judge test a.sh
warning: passed over 2 files, as neither an input nor an answer: tests/9.dat and tests/9.res
a.sh  AC       1 case  0.003 s    1.5 MiB  tests: tests/1.in; answers: tests/*.out
1 passed, 0 failed
judge: not every test was judged: tests/9.dat and tests/9.res may be inputs and answers, but their names do not say so
    To judge those too: scripts/judge test a.sh tests/9.dat --answers=.res
    To leave them out: scripts/judge test a.sh tests/1.in tests/1.out
[2]
$ judge test a.sh tests/9.dat --answers=.res
a.sh  AC       1 case  0.002 s    1.5 MiB  answers: tests/*.res
1 passed, 0 failed

=== A directory that is named must give a test
--- odd/9.dat: 9
--- odd/9.res: 9
--- lone/9.in: 9
$ mkdir empty tests/__pycache__
$ judge test a.sh tests odd
a.sh  AC       1 case  0.002 s    1.5 MiB  answers: tests/*.out
1 passed, 0 failed
judge: not every test was judged: odd/9.dat and odd/9.res may be inputs and answers, but their names do not say so
    To judge those too: scripts/judge test a.sh odd/9.dat --answers=.res
    To leave them out: scripts/judge test a.sh tests
[2]
$ judge test a.sh tests lone
warning: no answer file found for lone/9.in, so 1 input went unjudged; --answers DIR or --answers .EXT says where the answers are
a.sh  AC       1 case  0.002 s    1.6 MiB  answers: tests/*.out; 1 input with no answer not judged
1 passed, 0 failed
judge: not every test was judged: no input of lone has an answer; --answers DIR or --answers .EXT says where the answers are
    To leave them out: scripts/judge test a.sh tests
[2]
$ judge test a.sh tests empty 2>&1 | sed 's/\(holds no tests; an input has in\).*/\1/'
a.sh  AC       1 case  0.002 s    1.5 MiB  answers: tests/*.out
1 passed, 0 failed
judge: not every test was judged: empty holds no tests; an input has in
    To leave them out: scripts/judge test a.sh tests
$ judge test a.sh tests/*
a.sh  AC       1 case  0.002 s    1.5 MiB  answers: tests/*.out
1 passed, 0 failed

=== A script does not hide a directory of tests
--- secret/9.in: 9
--- secret/9.out: 9
--- secret/make_tests.py: pass
--- week3/9.in: 9
--- week3/9.out: 9
--- week3/model.py: pass
--- input/9.txt: 9
$ judge test a.sh
a.sh  AC       1 case  0.002 s    1.5 MiB  tests: tests/1.in; answers: tests/*.out
1 passed, 0 failed
judge: not every test was judged: a.sh is not judged on input/, secret/ and week3/
    To judge those too: scripts/judge test a.sh tests/ input/ secret/ week3/
    To leave them out: scripts/judge test a.sh tests/
[2]

=== Another problem's folder needs no word, nor does a class
--- knapsack/main.py: pass
--- knapsack/1.in: 2
--- knapsack/1.out: 3
--- class/ann/sum.py: pass
--- class/ann/input.txt: 2
--- class/ann/output.txt: 3
$ judge test a.sh
a.sh  AC       1 case  0.002 s    1.5 MiB  tests: tests/1.in; answers: tests/*.out
1 passed, 0 failed

=== A directory with another source's name is plainly its only if each has one
--- large.py: pass
--- tests/large/9.in: 9
--- tests/large/9.out: 9
$ judge test a.sh
a.sh  AC       1 case  0.002 s    1.6 MiB  tests: tests/1.in; answers: tests/*.out
1 passed, 0 failed
judge: not every test was judged: a.sh is not judged on tests/large/9.in
    To judge those too: scripts/judge test a.sh tests/1.in tests/large/9.in
    To leave them out: scripts/judge test a.sh tests/1.in
[2]
$ mkdir tests/a; mv tests/1.* tests/a
$ judge test a.sh
a.sh  AC       1 case  0.002 s    1.5 MiB  tests: tests/a/1.in; answers: tests/a/*.out
1 passed, 0 failed

=== So it is if both are letters
--- b.py: pass
--- tests/b/1.in: 1
--- tests/b/1.out: 2
--- b1.in: 1
--- b1.out: 2
$ judge test a.sh
a.sh  AC       1 case  0.002 s    1.6 MiB  tests: tests/1.in; answers: tests/*.out
1 passed, 0 failed

=== A test with a generator's name is no other problem's
--- large.py: pass
--- large.in: 9
--- large.out: 9
$ judge test a.sh
a.sh  AC      2 cases  0.002 s    1.5 MiB  tests: large.in and tests/1.in; answers: *.out and tests/*.out
2 passed, 0 failed

=== Another letter is another problem, though it has no source yet
--- r/a.sh: cat
--- r/a1.in: 1
--- r/a1.out: 1
--- r/b1.in: 1
--- r/b1.out: 2
$ judge test r/a.sh
warning: r/a.sh is not judged on r/b1.in, taken for another problem's by the first letter
a.sh  AC       1 case  0.002 s    1.5 MiB  tests: r/a1.in; answers: r/*.out
1 passed, 0 failed

=== But letters may count the tests of one problem
--- r/A_Sum.sh: cat
--- r/tests/a.in: 1
--- r/tests/a.out: 1
--- r/tests/b.in: 2
--- r/tests/b.out: 2
$ judge test r/A_Sum.sh
A_Sum.sh  AC       1 case  0.002 s    1.5 MiB  tests: r/tests/a.in; answers: r/tests/*.out
1 passed, 0 failed
judge: not every test was judged: r/A_Sum.sh is not judged on r/tests/b.in
    To judge those too: scripts/judge test r/A_Sum.sh r/tests/a.in r/tests/b.in
    To leave them out: scripts/judge test r/A_Sum.sh r/tests/a.in
[2]

=== Numbered sources are problems or attempts, as their tests' names show
--- r/p1.py: print(1)
--- r/p2.py: print(2)
--- r/p1_1.in: 1
--- r/p1_1.out: 1
--- r/p2_1.in: 1
--- r/p2_1.out: 2
$ judge test r/p1.py 2>&1 | grep -v ^note
p1.py  AC       1 case  0.073 s   13.3 MiB  tests: r/p1_1.in; answers: r/*.out
1 passed, 0 failed
--- s/sum1.py: print(1)
--- s/sum2.py: print(1)
--- s/sum1.in: 1
--- s/sum1.out: 1
--- s/sum2.in: 1
--- s/sum2.out: 1
$ judge test s/sum2.py 2>&1 | grep -v ^note
sum2.py  AC       1 case  0.053 s   13.3 MiB  tests: s/sum2.in; answers: s/*.out
1 passed, 0 failed
judge: not every test was judged: s/sum2.py is not judged on s/sum1.in
    To judge those too: scripts/judge test s/sum2.py s/sum2.in s/sum1.in
    To leave them out: scripts/judge test s/sum2.py s/sum2.in

=== A brute force can judge an input that has no answer
--- r/a.sh: cat
--- r/a1.in: 1
--- r/a1.out: 1
--- r/big.in: 9
$ judge test r/a.sh
warning: r/a.sh is not judged on r/big.in, as no answer was found
a.sh  AC       1 case  0.002 s    1.5 MiB  tests: r/a1.in; answers: r/*.out
1 passed, 0 failed
$ judge test r/a.sh --brute a.sh
a.sh against a.sh  AC       1 case  0.002 s    1.5 MiB  tests: r/a1.in; answers: the brute force a.sh
1 passed, 0 failed
judge: not every test was judged: r/a.sh is not judged on r/big.in
    To judge those too: scripts/judge test --source r/a.sh --brute a.sh --input r/a1.in r/big.in
    To leave them out: scripts/judge test --source r/a.sh --brute a.sh --input r/a1.in
[2]

=== A pattern gives the status that its directory gives
--- tests/9.in: 9
--- tests/9.res: 9
$ judge test a.sh tests/*
warning: no answer file found for tests/9.in and tests/9.res, so 2 inputs went unjudged; --answers DIR or --answers .EXT says where the answers are
a.sh  AC       1 case  0.002 s    1.5 MiB  answers: tests/*.out; 2 inputs with no answer not judged
1 passed, 0 failed
judge: not every test was judged: no answer was found for tests/9.in, and no use for tests/9.res
    To judge those too: scripts/judge test a.sh tests/9.in --answers=.res
    To leave them out: scripts/judge test a.sh tests/1.in tests/1.out
[2]
$ mv tests/9.in tests/9.dat
$ judge test a.sh tests/*
warning: no answer file found for tests/9.dat and tests/9.res, so 2 inputs went unjudged; --answers DIR or --answers .EXT says where the answers are
a.sh  AC       1 case  0.002 s    1.5 MiB  answers: tests/*.out; 2 inputs with no answer not judged
1 passed, 0 failed
judge: not every test was judged: tests/9.dat and tests/9.res may be inputs and answers, but their names do not say so
    To judge those too: scripts/judge test a.sh tests/9.dat --answers=.res
    To leave them out: scripts/judge test a.sh tests/1.in tests/1.out
[2]
$ rm tests/9.res
$ judge test a.sh tests/*
warning: no answer file found for tests/9.dat, so 1 input went unjudged; --answers DIR or --answers .EXT says where the answers are
a.sh  AC       1 case  0.002 s    1.6 MiB  answers: tests/*.out; 1 input with no answer not judged
1 passed, 0 failed

=== A broken link is named as the cause
--- tests/9.out: 9
$ ln -s gone tests/9.in
$ judge test a.sh tests
warning: passed over 2 files, as neither an input nor an answer: tests/9.in and tests/9.out
a.sh  AC       1 case  0.002 s    1.5 MiB  answers: tests/*.out
1 passed, 0 failed
judge: not every test was judged: the file that tests/9.in links to is missing
    To leave them out: scripts/judge test a.sh tests/1.in tests/1.out
[2]
$ rm tests/9.*; echo 9 >tests/9.in; ln -s gone tests/9.out
$ judge test a.sh tests/*
judge: tests/9.out: No such file or directory
[2]

=== A letter is another problem's only for a source that has a letter too
--- sum.sh: cat
--- b1.in: 1
--- b1.out: 1
--- sum1.in: 1
--- sum1.out: 1
$ rm -r tests
$ judge test sum.sh
sum.sh  AC       1 case  0.002 s    1.4 MiB  tests: sum1.in; answers: *.out
1 passed, 0 failed
judge: not every test was judged: sum.sh is not judged on b1.in
    To judge those too: scripts/judge test sum.sh sum1.in b1.in
    To leave them out: scripts/judge test sum.sh sum1.in
[2]

=== An unused file matters only if it has the input's name, its number or an answer's word
--- tests/big.in: 9
--- tests/notes.txt: later
$ judge test a.sh tests >/dev/null
warning: passed over 1 file, as neither an input nor an answer: tests/notes.txt
warning: no answer file found for tests/big.in, so 1 input went unjudged; --answers DIR or --answers .EXT says where the answers are
--- tests/correct_output.txt: 9
$ judge test a.sh tests 2>&1 | tail -n 2
judge: not every test was judged: no answer was found for tests/big.in, and no use for tests/correct_output.txt. Name each answer after its input, as 1.ans is after 1.in, or move what is no test away
    To leave them out: scripts/judge test a.sh tests/1.in tests/1.out

=== That holds beside the source too
--- 9.in: 9
--- 09.out: 9
$ judge test a.sh
warning: no answer file found for 9.in, so 1 input went unjudged; --answers DIR or --answers .EXT says where the answers are
a.sh  AC       1 case  0.002 s    1.5 MiB  tests: tests/1.in; answers: tests/*.out; 1 input with no answer not judged
1 passed, 0 failed
judge: not every test was judged: no answer was found for 9.in, and no use for 09.out
    To judge those too: scripts/judge test a.sh 9.in --answers=09.out
    To leave them out: scripts/judge test a.sh tests/
[2]
--- a1.in: 1
--- a1.out: 1
$ rm -r tests
$ judge test a.sh
warning: a.sh is not judged on 9.in, as no answer was found
a.sh  AC       1 case  0.002 s    1.5 MiB  tests: a1.in; answers: *.out
1 passed, 0 failed
judge: not every test was judged: no answer was found for 9.in, and no use for 09.out
    To judge those too: scripts/judge test a.sh 9.in --answers=09.out
    To leave them out: scripts/judge test a.sh a1.in
[2]

=== A directory with a word for tests is no other problem's
--- tests_full/9.in: 9
--- tests_full/9.out: 9
--- tests_full/sol.py: pass
$ judge test a.sh
a.sh  AC       1 case  0.002 s    1.4 MiB  tests: tests/1.in; answers: tests/*.out
1 passed, 0 failed
judge: not every test was judged: a.sh is not judged on tests_full/
    To judge those too: scripts/judge test a.sh tests/ tests_full/
    To leave them out: scripts/judge test a.sh tests/
[2]

=== A longer word is no second attempt
--- b.py: pass
--- bfs.sh: cat
--- b1.in: 1
--- b1.out: 2
$ judge test bfs.sh
bfs.sh  AC       1 case  0.002 s    1.5 MiB  tests: tests/1.in; answers: tests/*.out
1 passed, 0 failed
judge: not every test was judged: bfs.sh is not judged on b1.in
    To judge those too: scripts/judge test bfs.sh tests/ b1.in
    To leave them out: scripts/judge test bfs.sh tests/
[2]

=== A source in another directory gets the call with the tests here
--- src/main.sh: cat
$ judge test src/main.sh --time-limit 9
judge: no tests are beside src/main.sh, nor in test/, tests/, samples/ and main/ there. Name a test directory, or one of our problems (with make: IN=... or P=...)
    If they are in tests: scripts/judge test src/main.sh tests --time-limit 9.0s
[2]

=== An archive draws no call
--- tests/2.out: 2
$ printf '\037\213' >tests/2.in.gz
$ judge test a.sh tests 2>&1 | tail -n 2
judge: not every test was judged: tests/2.in.gz is an archive; unpack it
    To leave them out: scripts/judge test a.sh tests/1.in tests/1.out
