Every file of a test directory is an input, an answer, exempt, or named in a warning.

--- cat.sh: cat
--- t/1.in: 1

=== A shell's pattern is judged in natural order
--- t/1.out: 1
--- t/2.in: 2
--- t/2.ans: x
--- t/10.in: 10
--- t/10.out: y
--- t/a.cpp: a source
$ judge test --source cat.sh --keep-going --input t/*
cat.sh  WA      3 cases  0.003 s    1.6 MiB  answers: t/*.out and t/*.ans
  WA on t/2.in
  input:
      2
  output:
      2
  a right output:
      x
  reason: line 1: expected "x", found "2"
  answer: t/2.ans
  saved:  build/own/failed/f36046cf.in
  WA on t/10.in: line 1: expected "y", found "10"; saved as build/own/failed/bdb40181.in
1 passed, 2 failed
[1]

=== A saved failure can be judged again
--- t/1.ans: 2
$ judge test --source cat.sh --input t
cat.sh  WA       1 case  0.003 s    1.6 MiB  answers: t/*.ans
  WA on t/1.in
  input:
      1
  output:
      1
  a right output:
      2
  reason: line 1: expected "2", found "1"
  answer: t/1.ans
  saved:  build/own/failed/74e2b592.in
0 passed, 1 failed
[1]
$ judge test --source cat.sh --input build/own/failed | head -n 2
cat.sh  WA       1 case  0.003 s    1.6 MiB  answers: build/own/failed/*.ans
  WA on build/own/failed/74e2b592.in
$ rm build/own/failed/*.ans
$ judge test --source cat.sh --input build/own/failed/*.in
judge: no answer file found for build/own/failed/74e2b592.in; an input has in, inp or input in its path, and its answer has ans, out or the like in that place, as with 1.in and 1.ans, in/1.txt and out/1.txt, or 01 and 01.a. Otherwise --answers DIR or --answers .EXT says where the answers are. Or give a brute force or a checker
[2]

=== The harness's own files are no tests
--- t/1.ans: 2
$ judge test --source cat.sh --input t >.report
[1]
$ judge test --source cat.sh --input . --keep-going | tail -n 1
0 passed, 1 failed

=== Nor is what another run is just building
--- t/1.ans: 1
--- fresh/cache/partial-1/unit.o: unfinished
$ rm build/cache
$ SCHEDJUDGE_BUILD=$PWD/fresh judge test cat.sh .
cat.sh  AC       1 case  0.004 s    1.6 MiB  answers: t/*.ans
1 passed, 0 failed

=== An input with no answer is named
--- t/1.ans: 1
--- t/2.in: 2
$ judge test --source cat.sh --input t
warning: no answer file found for t/2.in, so 1 input went unjudged; --answers DIR or --answers .EXT says where the answers are
cat.sh  AC       1 case  0.003 s    1.6 MiB  answers: t/*.ans; 1 input with no answer not judged
1 passed, 0 failed
$ judge stress --source cat.sh --input t
warning: no answer file found for t/2.in, so 1 input went unjudged; --answers DIR or --answers .EXT says where the answers are
cat.sh: AC on 1 case in 0.0 s; answers: t/*.ans; 1 input with no answer not judged
--- t/3.in: 3
$ judge test --source cat.sh --input t
warning: no answer file found for t/2.in and t/3.in, so 2 inputs went unjudged; --answers DIR or --answers .EXT says where the answers are
cat.sh  AC       1 case  0.003 s    1.4 MiB  answers: t/*.ans; 2 inputs with no answer not judged
1 passed, 0 failed

=== No answer at all is an error
$ judge test --source cat.sh --input t
judge: no answer file found for t/1.in; an input has in, inp or input in its path, and its answer has ans, out or the like in that place, as with 1.in and 1.ans, in/1.txt and out/1.txt, or 01 and 01.a. Otherwise --answers DIR or --answers .EXT says where the answers are. Or give a brute force or a checker
[2]

=== A directory with no tests is an error
--- out/1.txt: 1
$ judge test --source cat.sh --input out
judge: out holds no tests; an input has in, inp or input in its path, and its answer has ans, out or the like in that place, as with 1.in and 1.ans, in/1.txt and out/1.txt, or 01 and 01.a. Otherwise --answers DIR or --answers .EXT says where the answers are
[2]

=== A user's own output ranks last, and is named if it differs
--- t/1.ok: 2
--- t/1.out: 1
$ judge test --source cat.sh --input t
warning: passed over 1 file, as neither an input nor an answer: t/1.out
cat.sh  WA       1 case  0.003 s    1.6 MiB  answers: t/*.ok
  WA on t/1.in
  input:
      1
  output:
      1
  a right output:
      2
  reason: line 1: expected "2", found "1"
  answer: t/1.ok
  saved:  build/own/failed/74e2b592.in
0 passed, 1 failed
[1]

=== A copy of the answer draws no warning
--- t/1.ok: 1
$ echo '1 ' >t/1.out
$ judge test --source cat.sh --input t
cat.sh  AC       1 case  0.003 s    1.6 MiB  answers: t/*.ok
1 passed, 0 failed

=== Two different answers for one input
--- t/1.ans: 1
--- t/1.ok: 2
$ judge test --source cat.sh --input t
judge: t/1.ans and t/1.ok could both be the answer to t/1.in, and differ; move one away, or choose with --answers DIR or --answers .EXT
[2]
$ judge test --source cat.sh --input t --brute cat.sh
warning: passed over 1 file, as neither an input nor an answer: t/1.ok
cat.sh against cat.sh  AC       1 case  0.002 s    1.5 MiB  answers: the brute force cat.sh
1 passed, 0 failed

=== One answer for two different inputs
--- t/1.inp: 2
--- t/1.ans: 1
$ judge test --source cat.sh --input t
judge: t/1.ans could be the answer to both t/1.in and t/1.inp, which differ; move one away, or choose with --answers DIR or --answers .EXT
[2]
$ judge test --source cat.sh --input t --brute cat.sh
cat.sh against cat.sh  AC      2 cases  0.002 s    1.5 MiB  answers: the brute force cat.sh
warning: the brute force cat.sh gives the answers, and disagrees with 1 answer file: t/1.ans
2 passed, 0 failed
$ cp t/1.in t/1.inp
$ judge test --source cat.sh --input t
cat.sh  AC      2 cases  0.003 s    1.6 MiB  answers: t/*.ans
2 passed, 0 failed

=== A program or an archive is never a test
--- t/1.out: 1
--- t/a.in: 1
$ printf '\177ELF\2' >t/a.out; printf 'PK\3\4' | tee t/in >t.zip
$ judge test --source cat.sh --input t
warning: passed over 1 file, as neither an input nor an answer: t/in (an archive; unpack it)
warning: no answer file found for t/a.in, so 1 input went unjudged; --answers DIR or --answers .EXT says where the answers are
cat.sh  AC       1 case  0.002 s    1.4 MiB  answers: t/*.out; 1 input with no answer not judged
1 passed, 0 failed
$ judge test --source cat.sh --input t.zip --brute cat.sh
judge: t.zip is an archive; unpack it, and give the directory
[2]
$ judge test --source cat.sh --input t/a.out --brute cat.sh
judge: t/a.out is a program, and no test
[2]
$ judge test --source cat.sh --input cat.sh cat.sh --brute cat.sh
judge: cat.sh is a program, and no test
[2]

=== A link to itself and a pipe are named
--- t/1.out: 1
$ ln -s 2.in t/2.in; mkfifo t/3.in
$ judge test --source cat.sh --input t
warning: passed over 2 files, as neither an input nor an answer: t/2.in and t/3.in
cat.sh  AC       1 case  0.003 s    1.5 MiB  answers: t/*.out
1 passed, 0 failed

=== A path after --input is a path, whatever its name
--- t/1.out: 1
--- oto/x.in: 5
--- oto/x.out: 5
$ judge test --source cat.sh --input t oto
cat.sh  AC      2 cases  0.003 s    1.6 MiB  answers: oto/*.out and t/*.out
2 passed, 0 failed

=== A problem after --input is still the problem
needs: spoj-oto
--- in: 1 5 1
$ judge test --input in spoj-oto
spoj-oto  AC       1 case  0.001 s    0.6 MiB  answers: the problem's own
1 passed, 0 failed

=== A problem folder after --input is announced
--- in: 1 5
$ judge test --input in $QUEUE
warning: judge/template has a problem.ini, so it is taken as the PROBLEM, and not for its tests; put a PROBLEM before --input
template  AC       1 case  0.001 s    0.6 MiB  answers: the problem's own
1 passed, 0 failed

=== A problem gives its own answers
--- t/1.in: 1 5
--- t/1.ans: wrong
--- t/2.in: 1 6
$ judge test $QUEUE --input t
template  AC      2 cases  0.001 s    0.6 MiB  answers: the problem's own
2 passed, 0 failed

=== A file that needs no conversion is the program's stdin
--- t/1.ans: own
--- t/2.ans: copy
--- same.sh: for f in "$(dirname "$0")"/t/*.in; do [ /dev/stdin -ef "$f" ] && exec echo own; done; echo copy
$ printf '1\r' >t/2.in
$ judge test --source same.sh --input t --no-sandbox
same.sh  AC      2 cases  0.004 s    1.6 MiB  answers: t/*.ans
2 passed, 0 failed

=== A test past the size limit is refused
$ head -c 2000000 /dev/zero | tr '\0' 1 >t/1.ans
$ mkdir u; cp t/1.ans u/1.in
set: MOST_TEST_BYTES = 1048576
$ judge test --source cat.sh --input t
judge: t/1.ans is larger than 1 MB, the limit for one test
[2]
$ judge test --source cat.sh --brute cat.sh --input u
judge: u/1.in is larger than 1 MB, the limit for one test
[2]
$ judge test --source cat.sh --brute cat.sh --input - <u/1.in
judge: - is larger than 1 MB, the limit for one test
[2]

=== An input is never an answer, by its extension or its directory
--- u/all-in.in: 1 5
--- u/all-out.in: 1 6
--- v/in/all-in.txt: 1 5
--- v/in/all-out.txt: 1 6
$ judge test $QUEUE --input u v
template  AC      4 cases  0.001 s    0.6 MiB  answers: the problem's own
4 passed, 0 failed

=== An output is never an input
--- t/1.in.out: 1
--- t/my_outputs/1: 1
$ judge test --source cat.sh --brute cat.sh --input t
warning: passed over 2 files, as neither an input nor an answer: t/1.in.out and t/my_outputs/1
cat.sh against cat.sh  AC       1 case  0.002 s    1.6 MiB  answers: the brute force cat.sh
1 passed, 0 failed

=== A pattern warns of an unused file, as its directory does
--- t/1.out: 1
--- t/2.in: 2
--- t/2.out: 2
--- t/2.key: 3
--- t/results.txt: 3
$ judge test --source cat.sh --input t/1.in t/2.in
warning: passed over 2 files, as neither an input nor an answer: t/2.key and t/results.txt
cat.sh  AC      2 cases  0.003 s    1.6 MiB  answers: t/*.out
2 passed, 0 failed
$ judge test --source cat.sh --input t/1.in
cat.sh  AC       1 case  0.003 s    1.6 MiB  answers: t/*.out
1 passed, 0 failed
$ judge test --source cat.sh --input t/2.in
warning: passed over 1 file, as neither an input nor an answer: t/2.key
cat.sh  AC       1 case  0.003 s    1.5 MiB  answers: t/*.out
1 passed, 0 failed
$ cd t; judge test --source ../cat.sh --input *.in
warning: passed over 1 file, as neither an input nor an answer: 2.key
cat.sh  AC      2 cases  0.003 s    1.6 MiB  answers: *.out
2 passed, 0 failed

=== Answers in many places are summed up
$ for n in 1 2 3 4; do mkdir -p u/T$n; echo $n | tee u/T$n/CAR.INP >u/T$n/CAR.OUT; done
$ judge test --source cat.sh --input u
cat.sh  AC      4 cases  0.003 s    1.6 MiB  answers: u/**/*.OUT
4 passed, 0 failed
$ mkdir v; for n in a b c d; do echo $n | tee v/input.$n >v/output.$n; done
$ judge test --source cat.sh --input v
cat.sh  AC      4 cases  0.002 s    1.6 MiB  answers: v/*.a, v/output.b, v/output.c and 1 more
4 passed, 0 failed
$ mkdir w; echo 1 | tee w/A_Input1.txt w/A_Output1.txt w/sum.in.1 >w/sum.out.1
$ judge test --source cat.sh --input w
cat.sh  AC      2 cases  0.003 s    1.6 MiB  answers: w/*Output*.txt and w/*out*
2 passed, 0 failed

=== Settings are exempt
--- t/1.out: 1
--- t/problem.yaml: name: A
$ judge test cat.sh t
cat.sh  AC       1 case  0.003 s    1.6 MiB  answers: t/*.out
1 passed, 0 failed

=== A directory that the harness has marked holds no tests
--- t/1.out: 1
--- t/made/2.in: 2
--- t/made/.made-by-schedjudge: .
$ judge test cat.sh t
cat.sh  AC       1 case  0.002 s    1.5 MiB  answers: t/*.out
1 passed, 0 failed

=== A directory of answers inside one of inputs holds no inputs
--- in/1.in: 1
--- in/1.ans: 1
--- in/out/notes: mine
$ judge test cat.sh in
warning: passed over 1 file, as neither an input nor an answer: in/out/notes
cat.sh  AC       1 case  0.003 s    1.5 MiB  answers: in/*.ans
1 passed, 0 failed

=== A file that is named alone is an input, even a source
--- a.c: int
$ judge test --source cat.sh --brute cat.sh --input a.c
cat.sh against cat.sh  AC       1 case  0.003 s    1.6 MiB  answers: the brute force cat.sh
1 passed, 0 failed

=== A second directory with no tests is an error too
--- t/1.out: 1
--- u/notes.md: mine
$ judge test cat.sh t u
cat.sh  AC       1 case  0.002 s    1.5 MiB  answers: t/*.out
1 passed, 0 failed
judge: not every test was judged: u holds no tests; an input has in, inp or input in its path, and its answer has ans, out or the like in that place, as with 1.in and 1.ans, in/1.txt and out/1.txt, or 01 and 01.a. Otherwise --answers DIR or --answers .EXT says where the answers are
    To leave them out: scripts/judge test cat.sh t
[2]

=== A pattern may bring a document
--- t/1.out: 1
--- t/notes.md: mine
$ judge test --source cat.sh --input t/1.in t/1.out t/notes.md
cat.sh  AC       1 case  0.003 s    1.5 MiB  answers: t/*.out
1 passed, 0 failed

=== An answer word is added as an extension only to a number, or in a directory of answers
--- t/1.out: 1
--- t/in2: 2
--- t/in2.out: 2
$ judge test cat.sh t
warning: passed over 1 file, as neither an input nor an answer: t/in2.out
warning: no answer file found for t/in2, so 1 input went unjudged; --answers DIR or --answers .EXT says where the answers are
cat.sh  AC       1 case  0.003 s    1.6 MiB  answers: t/*.out; 1 input with no answer not judged
1 passed, 0 failed
judge: not every test was judged: no answer was found for t/in2, and no use for t/in2.out
    To judge those too: scripts/judge test cat.sh t/in2 --answers=.out
    To leave them out: scripts/judge test cat.sh t/1.in t/1.out
[2]

=== A directory of one letter is no input word
--- t/i/x: 2
--- t/o/x: 2
--- t/1.out: 1
$ judge test cat.sh t
warning: passed over 2 files, as neither an input nor an answer: t/i/x and t/o/x
cat.sh  AC       1 case  0.002 s    1.5 MiB  answers: t/*.out
1 passed, 0 failed

=== Only input words are swapped
--- t/1.out: 1
--- t/out_2.in: 2
--- t/ans_2.ans: 2
$ judge test cat.sh t
warning: passed over 1 file, as neither an input nor an answer: t/ans_2.ans
warning: no answer file found for t/out_2.in, so 1 input went unjudged; --answers DIR or --answers .EXT says where the answers are
cat.sh  AC       1 case  0.003 s    1.7 MiB  answers: t/*.out; 1 input with no answer not judged
1 passed, 0 failed
judge: not every test was judged: no answer was found for t/out_2.in, and no use for t/ans_2.ans
    To judge those too: scripts/judge test cat.sh t/out_2.in --answers=.ans
    To leave them out: scripts/judge test cat.sh t/1.in t/1.out
[2]

=== Only a single letter after a name counts tests
--- t/1.out: 1
--- t/1.b: mine
--- t/1.cpp: mine
$ judge test cat.sh t
warning: passed over 1 file, as neither an input nor an answer: t/1.b
cat.sh  AC       1 case  0.002 s    1.5 MiB  answers: t/*.out
1 passed, 0 failed

=== A missing input is not taken for the problem if one is given, or if it stands alone
$ judge test $QUEUE --input t/1.in absent
judge: absent: No such file or directory
[2]
$ judge test --source cat.sh --input absent
judge: absent: No such file or directory
[2]

=== A long failure gets no command to shrink it, as nothing says which smaller inputs are legal
--- t/1.in: 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20
--- t/1.ans: 210
$ judge test cat.sh t
cat.sh  WA       1 case  0.002 s    1.5 MiB  answers: t/*.ans
  WA on t/1.in
  input:
      1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20
  output:
      1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20
  a right output:
      210
  reason: line 1: expected "210", found "1"
  answer: t/1.ans
  saved:  build/own/failed/c8b4299d.in
0 passed, 1 failed
[1]

=== An answer in a directory apart may keep the input's extension
--- u/in/1.in: 1
--- u/out/1.in: 1
$ judge test cat.sh u
cat.sh  AC       1 case  0.002 s    1.5 MiB  answers: u/out/*.in
1 passed, 0 failed

=== A copy of the input beside the answer is no answer
--- u/in/1.in: 1
--- u/out/1.in: 2
--- u/out/1.out: 1
$ judge test cat.sh u/in
cat.sh  AC       1 case  0.002 s    1.7 MiB  answers: u/out/*.out
1 passed, 0 failed

=== A reference answer outranks the program's own output
--- input/t1.in: 1
--- output/t1.out: 2
--- ref/t1.ref: 1
$ judge test cat.sh input
warning: passed over 1 file, as neither an input nor an answer: output/t1.out
cat.sh  AC       1 case  0.003 s    1.4 MiB  answers: ref/*.ref
1 passed, 0 failed

=== An editor's backup is no test, and no answer
--- t/1.ok: 1
--- t/1.in~: 1
--- t/1.ok~: 0
--- r/1.txt: 1
--- r/1.txt~: 0
--- in/1.txt: 1
$ judge test cat.sh t
cat.sh  AC       1 case  0.002 s    1.6 MiB  answers: t/*.ok
1 passed, 0 failed
$ judge test cat.sh t/*
cat.sh  AC       1 case  0.002 s    1.5 MiB  answers: t/*.ok
1 passed, 0 failed
$ judge test cat.sh in --answers r
cat.sh  AC       1 case  0.002 s    1.5 MiB  answers: r/*.txt
1 passed, 0 failed
