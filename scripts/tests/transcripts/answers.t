`--answers` says where the answer files are, in place of the guess.

--- cat.sh: cat

=== A directory overrules the guess
--- p/input/test1.in: 1
--- p/output/test1.out: 1
--- p/key/test1.key: 2
$ judge test --source cat.sh --input p/input
cat.sh  AC       1 case  0.004 s    1.6 MiB  answers: p/output/*.out
1 passed, 0 failed
$ judge stress --source cat.sh --input p/input --answers p/key --seed 1
cat.sh: WA on p/input/test1.in (seed 1)
input:
    1
output:
    1
a right output:
    2
reason: line 1: expected "2", found "1"
answer: p/key/test1.key
saved:  build/own/failed/74e2b592.in
repeat: scripts/judge stress cat.sh p/input/test1.in --seed 1 --answers=p/key
[1]
$ judge test --source cat.sh --input p --answers p/key | head -n 1
warning: passed over 1 file, as neither an input nor an answer: p/output/test1.out
cat.sh  WA       1 case  0.003 s    1.6 MiB  answers: p/key/*.key

=== An extension is the cure for a new layout
--- t/01-small.in: 1
--- t/01-small.diff: 1
--- t/01-small.log: a log
--- t/02.dat: 2
--- t/02.DIFF: 2
--- t/02.out: my own output
$ judge test --source cat.sh --input t
warning: passed over 5 files, as neither an input nor an answer: t/01-small.diff, t/01-small.log, t/02.dat, t/02.DIFF and t/02.out
judge: no answer file found for t/01-small.in; an input has in, inp or input in its path, and its answer has ans, out or the like in that place, as with 1.in and 1.ans, in/1.txt and out/1.txt, or 01 and 01.a. Otherwise --answers DIR or --answers .EXT says where the answers are. Or give a brute force or a checker
[2]
$ judge test --source cat.sh --input t --answers .diff
warning: passed over 2 files, as neither an input nor an answer: t/01-small.log and t/02.out
cat.sh  AC      2 cases  0.002 s    1.6 MiB  answers: t/*.diff and t/*.DIFF
2 passed, 0 failed

=== The repeat command keeps the extension
--- t/1.in: 1
--- t/1.diff: 2
$ judge stress --source cat.sh --input t --answers .diff --seed 1 | tail -n 1
repeat: scripts/judge stress cat.sh t/1.in --seed 1 --answers=.diff

=== Input and answer words do not count, unless they tell two tests apart
--- t/input_1.txt: 1
--- r/1.res: 1
--- t/sum.in.2: 2
--- r/sum.out.2: 2
--- t/3.in: 3
--- r/3.in.ok: 3
--- t/all-in.in: 4
--- r/all-in.res: 4
--- t/all-out.in: 5
--- r/all-out.res: 5
--- t/in.A: 6
--- r/out.A: 6
$ judge test --source cat.sh --input t --answers r
cat.sh  AC      6 cases  0.003 s    1.6 MiB  answers: r/*.ok, r/*in.res, r/*out.res and 3 more
6 passed, 0 failed

=== Groups of tests have their own answers
--- in/big/1.txt: 1
--- in/small/1.txt: 2
--- ref/big/1.txt: 1
--- ref/small/1.txt: 2
--- out/big/1.res: 1
--- out/small/1.res: 2
$ judge test --source cat.sh --input in --answers ref
cat.sh  AC      2 cases  0.002 s    1.5 MiB  answers: ref/big/*.txt and ref/small/*.txt
2 passed, 0 failed
$ judge test --source cat.sh --input in --answers .res
cat.sh  AC      2 cases  0.002 s    1.6 MiB  answers: out/big/*.res and out/small/*.res
2 passed, 0 failed

=== The answers may lie beside the inputs
--- t/input1.txt: 1
--- t/1.res: 1
--- t/1.cpp: a source
--- t/1.out: my own output
$ judge test --source cat.sh --input t --answers t
warning: passed over 1 file, as neither an input nor an answer: t/1.out
cat.sh  AC       1 case  0.003 s    1.6 MiB  answers: t/*.res
1 passed, 0 failed

=== A doubt is still an error
--- t/1.in: 1
--- r/1.res: 1
--- r/1.key: 2
$ judge test --source cat.sh --input t --answers r
judge: r/1.key and r/1.res could both be the answer to t/1.in, and differ; move one away, or choose with --answers DIR or --answers .EXT
[2]

=== No file fits
--- t/1.in: 1
--- t/1.ans: 1
$ judge test --source cat.sh --input t --answers .key
warning: passed over 1 file, as neither an input nor an answer: t/1.ans
judge: --answers gives no file that is named as t/1.in is, but for its extension and words such as in and out
[2]
$ judge test --source cat.sh --checker cat.sh --input t --answers .key
warning: passed over 1 file, as neither an input nor an answer: t/1.ans
judge: --answers gives no file that is named as t/1.in is, but for its extension and words such as in and out
[2]

=== Wrong calls
$ judge test --source cat.sh --input - --answers absent
judge: argument --answers: expected a directory, a file, or an extension as .ans; found 'absent' (see scripts/judge test --help)
[2]
$ judge test $QUEUE --input - --answers .ans
judge: --answers is for judging a source on a test directory alone
[2]
$ judge stress --source cat.sh --brute cat.sh --gen cat.sh --answers .ans
judge: --answers is for judging a source on a test directory alone
[2]

=== Lettered tests keep their letters
--- t/in.A: 1
--- t/in.B: 2
--- ref/out.A: 1
--- ref/out.B: 2
$ judge test cat.sh t --answers ref
cat.sh  AC      2 cases  0.002 s    1.5 MiB  answers: ref/out*
2 passed, 0 failed

=== Named answers may lie in a directory of inputs that has a counterpart
--- in/1.txt: 1
--- in/1.key: 1
--- out/1.txt: mine
$ judge test cat.sh in --answers .key
cat.sh  AC       1 case  0.002 s    1.7 MiB  answers: in/*.key
1 passed, 0 failed

=== The repeat command has the directory as it would be typed
--- t/1.in: 1
--- ref/1.txt: 2
$ judge stress cat.sh t --answers $PWD/ref --seed 1 | grep -o -e '--answers.*' | tr / :
--answers=ref

=== A known extension beats a log's
--- t/1.in: 1
--- r/1.err
--- r/1.in: 2
--- r/1.out: 1
$ judge test cat.sh t --answers r
warning: passed over 1 file, as neither an input nor an answer: r/1.err
cat.sh  AC       1 case  0.002 s    1.7 MiB  answers: r/*.out
1 passed, 0 failed

=== It overrules what an extension suggests
--- t/in/1.in: 1
--- t/right/1.in: 1
--- u/1.in: 1
--- u/1.md: 1
$ judge test cat.sh t/in --answers t/right
cat.sh  AC       1 case  0.002 s    1.5 MiB  answers: t/right/*.in
1 passed, 0 failed
$ judge test cat.sh u --answers .md
cat.sh  AC       1 case  0.002 s    1.6 MiB  answers: u/*.md
1 passed, 0 failed

=== An expected output beats the program's own
--- t/input.txt: 1
--- t/output.txt: 2
--- t/expected_output.txt: 1
--- u/1.in: 1
--- u/1.out: 2
--- u/1.exp: 1
$ judge test cat.sh t
warning: passed over 1 file, as neither an input nor an answer: t/output.txt
cat.sh  AC       1 case  0.003 s    1.6 MiB  answers: t/expected_output.txt
1 passed, 0 failed
$ judge test cat.sh u
warning: passed over 1 file, as neither an input nor an answer: u/1.out
cat.sh  AC       1 case  0.003 s    1.5 MiB  answers: u/*.exp
1 passed, 0 failed
$ judge test cat.sh u --answers u
warning: passed over 1 file, as neither an input nor an answer: u/1.out
cat.sh  AC       1 case  0.003 s    1.5 MiB  answers: u/*.exp
1 passed, 0 failed

=== So does a directory of them
--- input/1.txt: 1
--- output/1.txt: 2
--- ref_output/1.txt: 1
$ judge test cat.sh input
warning: passed over 1 file, as neither an input nor an answer: output/1.txt
cat.sh  AC       1 case  0.002 s    1.5 MiB  answers: ref_output/*.txt
1 passed, 0 failed
$ mv ref_output Expected-Outputs
$ judge test cat.sh input
warning: passed over 1 file, as neither an input nor an answer: output/1.txt
cat.sh  AC       1 case  0.003 s    1.4 MiB  answers: Expected-Outputs/*.txt
1 passed, 0 failed

=== A test may be called ref or exp
--- t/ref_input.txt: 1
--- t/ref_output.txt: 1
--- t/exp.in: 2
--- t/exp.out: 2
$ judge test cat.sh t
cat.sh  AC      2 cases  0.003 s    1.6 MiB  answers: t/*.out and t/ref*output.txt
2 passed, 0 failed
