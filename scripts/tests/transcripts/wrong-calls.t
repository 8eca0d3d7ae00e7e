A wrong call gets one line that names the cause.

--- cat.sh: cat

=== An unknown verb
$ judge frobnicate
judge: argument COMMAND: invalid choice: 'frobnicate' [...]
[2]

=== Values that a flag cannot take
$ judge test $QUEUE --time-limit nan
judge: argument --time-limit: expected a time such as 2, 0.5 s or 100 ms, found 'nan' (see scripts/judge test --help)
[2]
$ judge test $QUEUE --memory-limit 1e3
judge: argument --memory-limit: expected a size such as 256 MB or 30000 KB, found '1e3' (see scripts/judge test --help)
[2]
$ judge stress $QUEUE --cases 0
judge: argument --cases: expected a whole number from 1 up, found '0' (see scripts/judge stress --help)
[2]
$ judge stress $QUEUE --cases ²
judge: argument --cases: expected a whole number from 1 up, found '²' (see scripts/judge stress --help)
[2]
$ judge stress $QUEUE --cases ٣
judge: argument --cases: expected a whole number from 1 up, found '٣' (see scripts/judge stress --help)
[2]
$ judge stress $QUEUE --cases x
judge: argument --cases: expected a whole number from 1 up, found 'x' (see scripts/judge stress --help)
[2]
$ judge test --tolerance 1
judge: argument --tolerance: expected a tolerance below 1, such as 1e-6, found '1' (see scripts/judge test --help)
[2]
$ judge test $QUEUE --judge acm
judge: argument --judge: expected one of the judges uva, poj, spoj, vnoj, szkopul, codeforces; found 'acm' (see scripts/judge test --help)
[2]
$ judge stress $QUEUE --gen-args "'"
judge: argument --gen-args: No closing quotation (see scripts/judge stress --help)
[2]

=== File names that are no two plain names
$ judge test $QUEUE --file-names ../a,b
judge: argument --file-names: expected two names with no folder, as A.IN,A.OUT; found '../a,b' (see scripts/judge test --help)
[2]
$ judge test $QUEUE --file-names a,a
judge: argument --file-names: expected two names with no folder, as A.IN,A.OUT; found 'a,a' (see scripts/judge test --help)
[2]
$ judge test $QUEUE --file-names a
judge: argument --file-names: expected two names with no folder, as A.IN,A.OUT; found 'a' (see scripts/judge test --help)
[2]

=== A problem has its own answers
$ judge test $QUEUE --exact
judge: judge/template has its own answers, so it takes no --exact
[2]
$ judge test $QUEUE --tolerance 0
judge: judge/template has its own answers, so it takes no --tolerance
[2]
$ judge stress $QUEUE --source cat.sh --brute cat.sh
judge: judge/template has its own answers, so it takes no --brute
[2]
$ judge test $QUEUE --source cat.sh --checker cat.sh
judge: judge/template has its own answers, so it takes no --checker
[2]

=== A comparison needs something to compare
$ judge test --tolerance 0.1
judge: --tolerance is for comparing a source with right outputs, with no checker
[2]
$ judge test --ignore-case
judge: --ignore-case is for comparing a source with right outputs, with no checker
[2]
$ judge test --source cat.sh --checker cat.sh --input - --exact
judge: --exact is for comparing a source with right outputs, with no checker
[2]

=== A flag that belongs to another
$ judge test $QUEUE --protocol cms
judge: --protocol needs --checker FILE
[2]
$ judge stress $QUEUE --gen-args 5
judge: --gen-args needs --gen FILE
[2]
$ judge test $QUEUE --lenient
judge: --lenient is for an input of your own: add --input FILE
[2]
$ judge test --source cat.sh --input - --lenient
judge: --lenient is for one of our problems, as nothing else has rules to break
[2]

=== One of the three files is missing
$ judge stress --brute cat.sh --gen cat.sh
judge: name the solution with --source FILE (with make: SRC=...)
[2]
$ judge stress --source cat.sh --brute cat.sh
judge: to judge cat.sh, name a test directory or one of our problems; `stress` also takes a generator with a brute force (with make: IN=..., P=..., or GEN=... BRUTE=...)
[2]
$ judge stress --source cat.sh --gen cat.sh
judge: a generator needs a brute force, or one problem (with make: BRUTE=... or P=...)
[2]
$ judge stress --gen cat.sh
judge: a generator needs a brute force, or one problem (with make: BRUTE=... or P=...)
[2]

=== An input with no problem
$ judge stress --input -
judge: to judge -, name a source or one of our problems (with make: SRC=... or P=...)
[2]
$ judge test $QUEUE $QUEUE --input -
judge: to judge -, name a source or one of our problems (with make: SRC=... or P=...)
[2]

=== The size of a user's inputs cannot be bounded
$ judge stress $QUEUE --gen cat.sh --max-size 5
judge: --max-size cannot bound inputs of your own
[2]
$ judge stress --source cat.sh --brute cat.sh --input - --max-size 5
judge: --max-size cannot bound inputs of your own
[2]

=== A source that is missing, or in no language
--- a.txt: text
$ judge test $QUEUE --source absent.c
judge: absent.c: no such file
[2]
$ judge test $QUEUE --source a.txt
judge: cannot run a.txt: it is in no language that we build: C (.c), C++ (.cpp), Pascal (.pas), Java (.java), Python (.py)
[2]
$ judge stress $QUEUE --source build
judge: build: not a file
[2]

=== A compiler or flags that cannot be used
--- a.c: int main(void) { return 0; }
$ CC=absent-cc judge test $QUEUE --source a.c
judge: the compiler absent-cc is not installed, or not on the PATH
[2]
$ CFLAGS="'" judge test $QUEUE --source a.c
judge: CFLAGS: No closing quotation
[2]

=== A missing compiler's package is named
$ touch a.pas a.java a.C
$ PATH=/absent judge run --source a.pas
judge: the compiler fpc is not installed, or not on the PATH (on Debian: apt install fp-compiler)
[2]
$ PATH=/absent judge run --source a.java
judge: the compiler javac is not installed, or not on the PATH (on Debian: apt install default-jdk-headless)
[2]
$ PATH=/absent CXX= judge run --source a.C
judge: the compiler g++ is not installed, or not on the PATH (on Debian: apt install g++)
[2]

=== A script without the run bit
$ chmod -x cat.sh
$ judge run --source cat.sh
judge: cannot run cat.sh: it lacks the run bit: chmod +x
[2]

=== A script saved on Windows
$ printf '#!/bin/sh\r\n' >cat.sh
$ judge run --source cat.sh
judge: cannot run cat.sh: its #! line ends in CRLF; save it with LF line ends
[2]
$ printf '\357\273\277#!/bin/sh\n' >cat.sh
$ judge run --source cat.sh
judge: cannot run cat.sh: a byte-order mark hides its #! line
[2]

=== A script whose interpreter is missing
--- env: #!/usr/bin/env absent-tool
--- path: #!/absent/tool
--- shell: #!/bin/sh -e
$ judge run --source env
judge: cannot run env: its #! line names absent-tool, which is not installed
[2]
$ judge run --source path
judge: cannot run path: its #! line names /absent/tool, which is not installed
[2]
$ judge run --source shell

=== A script with no first line
$ echo echo >cat.sh
$ judge run --source cat.sh
judge: cannot run cat.sh: it is in no language that we build, has no #! line, and is no program for this system
[2]
$ judge test $QUEUE --source cat.sh
judge: cannot run cat.sh: it is in no language that we build, has no #! line, and is no program for this system
[2]

=== Files that the statement does not name
$ judge test $QUEUE --files
judge: --files: template names no input_file; use --file-names
[2]

=== A name that is no problem's stays text
$ judge run "$(printf '\033[2Jnope')"
judge: '\x1b[2Jnope' is no problem's name, and no such file or directory exists; choose from [...]
[2]
$ judge run
judge: name a problem (with make: P=...); choose from [...]
[2]

=== The last of two files wins, with a warning
--- gen.sh: echo $1
$ judge stress --source gen.sh --source cat.sh --source ./cat.sh --brute gen.sh --brute cat.sh --gen cat.sh --gen gen.sh --cases 2 --seed 1
warning: --source takes one file here, so cat.sh is used, and gen.sh is not
warning: --brute takes one file here, so cat.sh is used, and gen.sh is not
warning: --gen takes one file here, so gen.sh is used, and cat.sh is not
cat.sh against cat.sh: AC on 2 cases in 0.0 s (seed 1)

=== A source with nothing to judge it on
$ judge stress --source cat.sh
judge: to judge cat.sh, name a test directory or one of our problems; `stress` also takes a generator with a brute force (with make: IN=..., P=..., or GEN=... BRUTE=...)
[2]
$ judge bench --source cat.sh
judge: --source needs a PROBLEM to judge it on (with make: P=...)
[2]

=== Two forms of output
$ judge test $QUEUE --csv --json
judge: argument --json: not allowed with argument --csv (see scripts/judge test --help)
[2]

=== A problem with a brute force names the flag that was given
$ judge test $QUEUE --brute cat.sh --exact
judge: judge/template has its own answers, so it takes no --brute
[2]

=== A command that is given in its own directory is named so that it can be run
$ cd $ROOT/scripts; judge test --jobs 0
judge: argument --jobs: expected a whole number from 1 up, found '0' (see ./judge test --help)
[2]

=== An installed copy has its own name
set: INSTALLED = True
$ judge test --jobs 0
judge: argument --jobs: expected a whole number from 1 up, found '0' (see schedjudge test --help)
[2]

=== Advice on a compiler's flag fits the language, and can be typed
$ judge test a.c -DFAST
judge: -DFAST is for the compiler: take it out, and put CFLAGS=-DFAST before the command
[2]
$ judge test a.cpp -O3 -D FAST -std=c++20
judge: -O3 -DFAST -std=c++20 is for the compiler: take it out, and put CXXFLAGS='-O3 -DFAST -std=c++20' before the command
[2]
$ judge test class tests -g
judge: -g is for the compiler: take it out, and put CFLAGS=-g CXXFLAGS=-g before the command
[2]
$ judge test a.py -O2
judge: -O2 is for a compiler, and only those of C and C++ take your flags
[2]

=== One of our flags with a single dash is no compiler's
$ judge stress a.c -gen gen.py
judge: -gen needs two dashes: write --gen
[2]
$ judge test a.c -memory-limit=64
judge: -memory-limit=64 needs two dashes: write --memory-limit=64
[2]
