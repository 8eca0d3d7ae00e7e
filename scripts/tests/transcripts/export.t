`export` says what a package cannot hold.

set: FURTHER_CASES = 0
$ cp -R $QUEUE mine; echo 'SIZES = range(1, 5)' >>mine/cases.py

=== The files of a package
$ echo 'GENERATORS, LARGEST_SIZE_GENERATORS = {"uniform": uniform}, {}' >>mine/cases.py
$ judge export mine --out .
mine.zip
note: for BAPCtools, unzip it and run `bt upgrade` there first
$ python3 -m zipfile -e mine.zip p; cd p; find . -type f | LC_ALL=C sort; cat problem.yaml problem.txt problem_statement/*
./.timelimit
./data/sample/001-1.ans
./data/sample/001-1.in
./data/secret/002-all-ties.ans
./data/secret/002-all-ties.in
./data/secret/003-uniform-size2-seed1.ans
./data/secret/003-uniform-size2-seed1.in
./data/secret/004-uniform-size3-seed1.ans
./data/secret/004-uniform-size3-seed1.in
./data/secret/005-uniform-size4-seed1.ans
./data/secret/005-uniform-size4-seed1.in
./input_validators/validate.py
./output_validators/checker/checker.c
./output_validators/checker/checker.h
./problem.txt
./problem.yaml
./problem_statement/problem.en.tex
./submissions/accepted/main.c
./submissions/wrong_answer/first-come-first-served.c
name: "The Queue"
uuid: 84037e48-e7db-5a33-9745-64fade623a34
validation: custom
limits:
  memory: 256
  output: 32
The Queue

TASK

One counter serves n customers, one after another, from time 0. Each leaves
when their service ends. Choose the order that makes the sum of the leaving
times least.

INPUT

- Line 1: n, with 1 ≤ n ≤ 1000.

- Line 2: the n service times, each from 1 to 1000.

OUTPUT

The least sum on one line, and an order that reaches it on the next: a
permutation of 1 to n.

SAMPLE INPUT 1

3
4 1 2

SAMPLE OUTPUT 1

11
2 3 1
\problemname{The Queue}

One counter serves n customers, one after another, from time 0. Each leaves when their service ends. Choose the order that makes the sum of the leaving times least.

\section*{Input}

\begin{itemize}
\item Line 1: n, with 1 $\le$ n $\le$ 1000.
\item Line 2: the n service times, each from 1 to 1000.
\end{itemize}

\section*{Output}

The least sum on one line, and an order that reaches it on the next: a permutation of 1 to n.

=== Little memory, and a judge as the source
$ sed 's/256 MB/128 MB/; s/^judges =/& Ours/' $QUEUE/problem.ini >mine/problem.ini
$ judge export mine --out .
mine.zip
warning: with this memory limit, 128 MB, DOMjudge's Java script reports an internal error, and DOMjudge then disables Java. If teams may use Java, raise the problem's memory limit in DOMjudge to 256 MB once it is imported
note: for BAPCtools, unzip it and run `bt upgrade` there first
$ python3 -m zipfile -e mine.zip p; cat p/problem.yaml
name: "The Queue"
uuid: 84037e48-e7db-5a33-9745-64fade623a34
source: "Ours"
validation: custom
limits:
  memory: 128
  output: 32

=== A tolerance
$ rm mine/checker.c; echo 'tolerance = 1e-6' >>mine/problem.ini
$ judge export mine --out .
mine.zip
warning: Kattis applies float_tolerance to whole numbers too, and we compare those exactly, so the package accepts more than `test` does
note: for BAPCtools, unzip it and run `bt upgrade` there first
$ python3 -m zipfile -e mine.zip p; grep valid p/problem.yaml
validator_flags: case_sensitive float_tolerance 1e-06

=== A table and a formula are lost
--- mine/README.md
## Task
| a | b |
|---|--:|

Let $n \le 9$.
## Input
## Output
$ judge export mine --out .
mine.zip
warning: the statement has a table, which the package shows as plain characters
warning: the statement has $math$, which the package shows as plain characters
note: for BAPCtools, unzip it and run `bt upgrade` there first

=== Prices and code are no formula, and text stays text
--- mine/README.md
## Task
It costs $5 or $6, as `$a_b$` shows. \input{x} 5%
1. this,
   **twice**;
2. that.
```
|---|  %
```
## Input
## Output
$ judge export mine --out .
mine.zip
note: for BAPCtools, unzip it and run `bt upgrade` there first
$ python3 -m zipfile -e mine.zip p; cat p/problem_statement/*; sed '/^INPUT/q' p/problem.txt
\problemname{The Queue}

It costs \$5 or \$6, as \texttt{\$a\_b\$} shows. \textbackslash{}input\{x\} 5\%

\begin{itemize}
\item[1.] this, \textbf{twice};
\item[2.] that.
\end{itemize}

\begin{verbatim}
|---|  %
\end{verbatim}

\section*{Input}

\section*{Output}
The Queue

TASK

It costs $5 or $6, as "$a_b$" shows. \input{x} 5%

1. this, twice;

2. that.

    |---|  %

INPUT

=== A mirror's package is named by its code
$ printf '[mirror TINY-1]\ninput = 5 more\n' >>mine/problem.ini
$ judge export mine:tiny-1 --out out
out/tiny1.zip
note: for BAPCtools, unzip it and run `bt upgrade` there first
$ python3 -m zipfile -e out/tiny1.zip p; grep TINY p/problem.txt
In this version, TINY-1: 5 more.

=== An illegal case cannot be exported
--- mine/samples/1.in: x
$ judge export mine --out .
judge: samples/1 is illegal: line 1: expected the number of customers from 1 to 4, found 'x'
[2]

=== Notes with no task cannot be exported
--- mine/README.md
$ judge export mine --out .
judge: mine/README.md needs a section '## Task'
[2]

=== A wrong solution needs its verdict
--- mine/wrong/a.c
--- mine/wrong/0.rs: // Verdict: WA
--- mine/wrong/README.md: Mistakes
$ judge export mine --out .
warning: mine/wrong/0.rs is not judged: it needs a language that we build, and a comment such as Verdict: WA
judge: mine/wrong/a.c needs a comment such as /* Verdict: WA. */
[2]

=== A validator can use only the reader
$ (sed 's/return lines(/return lower and lines(/' $QUEUE/cases.py; echo 'from harness.smaller import lower') >mine/cases.py
$ judge export mine --out .
judge: mine/cases.py: parse and render cannot use harness.smaller in a package
[2]

=== A package needs a name in ASCII
$ mv mine ư
$ judge export ./ư --out .
judge: ư has no letter a-z or digit to name a package by
[2]

=== A validator keeps a name that is imported as another, and can be run
$ (echo 'from copy import copy as same'; sed 's/list(zip(reader/list(same(zip)(reader/' $QUEUE/cases.py; echo 'SIZES = range(1, 5)') >mine/cases.py; rm -r mine/wrong
$ judge export mine --out .
mine.zip
note: for BAPCtools, unzip it and run `bt upgrade` there first
$ python3 -m zipfile -e mine.zip p; printf '1\n5\n' | python3 p/input_validators/validate.py
[42]
$ python3 -c 'import zipfile; print([e.filename for e in zipfile.ZipFile("mine.zip").filelist if e.external_attr >> 16 & 1])'
['input_validators/validate.py']

=== A long item of a list is indented
$ sed 's/^- Line 1: n, /&which is the number of the customers who wait at the counter, /' $QUEUE/README.md >mine/README.md
$ judge export mine --out .
mine.zip
note: for BAPCtools, unzip it and run `bt upgrade` there first
$ python3 -m zipfile -e mine.zip p
$ grep -A 1 'Line 1' p/problem.txt
- Line 1: n, which is the number of the customers who wait at the counter,
  with 1 ≤ n ≤ 1000.
