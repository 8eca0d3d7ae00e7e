`test` judges a whole class's sources in one command.

--- t/1.in: 5
--- t/1.ans: 5
--- cat.sh: cat
--- bare.sh: printf 5

=== Each source has a row, whatever the others do
--- class/1.py: print 5
--- class/2.py: while True: pass
--- class/10.py: print(5, end='')
--- class/ann/a.py: print(6)
--- class/bob.rs: fn main() {}
--- class/README.md: Our class
$ judge test --source class --input t --judge uva --time-limit 1 --wall-limit 99
source          verdict  first failing case     time    memory  warnings
class/1.py      CE       -                         -         -         0
class/2.py      TLE      t/1.in              0.301 s  13.2 MiB         0
class/10.py     AC       -                   0.041 s  13.3 MiB         1
class/ann/a.py  WA       t/1.in              0.040 s  13.2 MiB         0
class/bob.rs    FAIL     -                         -         -         0
FAIL for class/bob.rs: cannot run class/bob.rs: it is in no language that we build: C (.c), C++ (.cpp), Pascal (.pas), Java (.java), Python (.py)
note:   answers: t/*.ans
report: scripts/judge test class t --time-limit 1.0s --wall-limit 99.0s --judge uva --only class/1.py
1 passed, 4 failed
[2]

=== A source that cannot start is FAIL
$ judge test --source=absent.c --source=cat.sh --input t
source    verdict  first failing case     time   memory  warnings
absent.c  FAIL     -                         -        -         0
cat.sh    AC       -                   0.002 s  1.6 MiB         0
FAIL for absent.c: absent.c: no such file
note:   answers: t/*.ans
report: scripts/judge test --source absent.c --source cat.sh --input t --only cat.sh
1 passed, 1 failed
[2]

=== The report command is for a source with warnings, if none fails
$ judge test --source cat.sh --source bare.sh --input t --judge uva
source   verdict  first failing case     time   memory  warnings
cat.sh   AC       -                   0.002 s  1.6 MiB         0
bare.sh  AC       -                   0.001 s  1.6 MiB         1
note:   answers: t/*.ans
report: scripts/judge test --source cat.sh --source bare.sh --input t --judge uva --only bare.sh
2 passed, 0 failed

=== A directory with no source
$ judge test --source t --input t
judge: t holds no source
[2]

=== One file twice is one source
$ judge test --source cat.sh --source ./cat.sh --input t
cat.sh  AC       1 case  0.003 s    1.6 MiB  answers: t/*.ans
1 passed, 0 failed

=== One file in a directory still has a table
--- class/a.py: print(5)
$ judge test --source class --input t
source      verdict  first failing case     time    memory  warnings
class/a.py  AC       -                   0.040 s  13.2 MiB         0
note:   answers: t/*.ans
report: scripts/judge test class t --only class/a.py
1 passed, 0 failed

=== An input with no answer is told once
--- t/2.in: 6
$ judge test --source cat.sh --source bare.sh --input t
warning: no answer file found for t/2.in, so 1 input went unjudged; --answers DIR or --answers .EXT says where the answers are
source   verdict  first failing case     time   memory  warnings
cat.sh   AC       -                   0.002 s  1.6 MiB         0
bare.sh  AC       -                   0.001 s  1.6 MiB         0
note:   answers: t/*.ans; 1 input with no answer not judged
report: scripts/judge test --source cat.sh --source bare.sh --input t --only cat.sh
2 passed, 0 failed

=== Each problem has a table
--- in: 1 5
$ judge test $QUEUE $QUEUE --source cat.sh --source bare.sh
template
source   verdict  first failing case     time   memory  warnings
cat.sh   WA       samples/1           0.002 s  1.4 MiB         0
bare.sh  PE       samples/1           0.001 s  1.5 MiB         0
report: scripts/judge test judge/template/ --source cat.sh --source bare.sh --only cat.sh
template
source   verdict  first failing case     time   memory  warnings
cat.sh   WA       samples/1           0.002 s  1.4 MiB         0
bare.sh  PE       samples/1           0.001 s  1.5 MiB         0
report: scripts/judge test judge/template/ --source cat.sh --source bare.sh --only cat.sh
0 passed, 4 failed
[1]

=== JSON rows name their source and carry its warnings
$ judge test --source bare.sh --source cat.sh --input t --judge uva --json
1 of 2, bare.sh:
warning: its output for t/1.in has no newline at its end
    It may be refused on UVa.
    End the last line with a newline.
2 of 2, cat.sh:
[
 {
  "problem": "bare.sh",
  "case": "t/1.in",
  "verdict": "AC",
  "seconds": 0.000884,
  "kib": 1604,
  "message": "the same as the right answer",
  "source": "bare.sh",
  "warnings": [
   "its output for t/1.in has no newline at its end\n    It may be refused on UVa.\n    End the last line with a newline."
  ]
 },
 {
  "problem": "cat.sh",
  "case": "t/1.in",
  "verdict": "AC",
  "seconds": 0.001788,
  "kib": 1432,
  "message": "the same as the right answer",
  "source": "cat.sh",
  "warnings": []
 }
]
$ judge stress --source bare.sh --input t --judge uva --json --seed 1
warning: its output for t/1.in has no newline at its end
    It may be refused on UVa.
    End the last line with a newline.
{"problem": "bare.sh", "seed": 1, "cases": 1, "verdict": "AC", "input": null, "source": "bare.sh", "warnings": ["its output for t/1.in has no newline at its end\n    It may be refused on UVa.\n    End the last line with a newline."]}

=== A helper that does not compile stops the class
--- b.py: print(
$ judge test --source cat.sh --source bare.sh --brute b.py --input t
judge: b.py does not compile:
[...]
[2]

=== The cases are generated once
set: FURTHER_CASES = 0
--- cases
def logged(rng, n):
    open("log", "a").write("x\n")
    return [(1,)] * n
SIZES, GENERATORS, LARGEST_SIZE_GENERATORS = range(1, 3), {"one": logged}, {}
$ cp -R $QUEUE mine; cat cases >>mine/cases.py
$ judge test mine --source cat.sh --source bare.sh --keep-going >report
[2]
$ grep -c x log
5

=== With --keep-going each source has a mark
--- t/2.in: 6
--- t/2.ans: 6
--- broken.py: print(
--- silent.sh: :
$ judge test cat.sh bare.sh silent.sh broken.py t --keep-going
source     verdict  first failing case  passed     time   memory  warnings
cat.sh     AC       -                      2/2  0.003 s  1.7 MiB         0
bare.sh    WA       t/2.in                 1/2  0.001 s  1.6 MiB         0
silent.sh  WA       t/1.in                 0/2  0.001 s  1.6 MiB         0
broken.py  CE       -                      0/2        -        -         0
note:   answers: t/*.ans
report: scripts/judge test cat.sh bare.sh silent.sh broken.py t --keep-going --only bare.sh
1 passed, 3 failed
[1]

=== A spreadsheet gets plain numbers, and no formula
--- t/2.in: 6
--- t/2.ans: 6
$ cp cat.sh 'Đặng, "Hà".sh'; cp bare.sh =1+1.sh
$ judge test Đ*.sh =1+1.sh t --csv >marks.csv
note:   answers: t/*.ans
report: scripts/judge test 'Đặng, "Hà".sh' =1+1.sh t --keep-going --only =1+1.sh
1 passed, 1 failed
[1]
$ sed 's/,[0-9.]*,[0-9]*,0,/,SECONDS,KIB,0,/' marks.csv | tr '\r' '|'
﻿"source","problem","verdict","passed","total","first failing case","seconds","KiB","warnings","reason"|
"Đặng, ""Hà"".sh","","AC",2,2,"",SECONDS,KIB,0,""|
"./=1+1.sh","","WA",1,2,"t/2.in",SECONDS,KIB,0,"line 1: expected ""6"", found ""5"""|

=== Several problems share the headings of a spreadsheet
--- in: 1 5
set: FURTHER_CASES = 0
$ judge test $QUEUE $QUEUE --csv 2>/dev/null | cut -d , -f 1-5
﻿"source","problem","verdict","passed","total"
"judge/template/main.c","template","AC",46,46
"judge/template/main.c","template","AC",46,46

=== A file that is no solution has no row, and is named
--- class/em/SUM.py: print(5)
--- class/em/SUM.INP: 5
--- class/em/a.out: a program
--- class/em/notes.pdf: a document
--- class/em/lib.h: a header
--- class/em/try.txt: another solution
--- class/giang/SUM.docx: a solution in a document
$ judge test class t
source           verdict      first failing case     time    memory  warnings
class/em/SUM.py  AC           -                   0.050 s  13.5 MiB         0
class/giang      no solution  -                         -         -         -
note:   answers: t/*.ans
report: scripts/judge test class t --only class/em/SUM.py
1 passed, 0 failed

=== The tests and the helpers are no sources
--- group/a.py: print(5)
--- group/check.py: import sys; sys.exit(open(sys.argv[2]).read() != '5\n')
$ judge test --source group --checker group/check.py --input t
source      verdict  first failing case     time    memory  warnings
group/a.py  AC       -                   0.057 s  13.2 MiB         0
note:   answers: t/*.ans
report: scripts/judge test group group/check.py t --only group/a.py
1 passed, 0 failed

=== No file stops the others
--- class/a.py: # coding: rot13
--- class/c.py: print(5)
$ ln -s absent class/b.py
$ judge test class t
source      verdict  first failing case     time    memory  warnings
class/a.py  CE       -                         -         -         0
class/b.py  FAIL     -                         -         -         0
class/c.py  AC       -                   0.075 s  13.2 MiB         0
FAIL for class/b.py: class/b.py: no such file
note:   answers: t/*.ans
report: scripts/judge test class t --only class/a.py
1 passed, 2 failed
[2]

=== A doubt about the checker is printed once, in full
--- t/2.in: 6 6
--- t/2.ans: 6 6
--- check.sh: grep -q [0-9] "$2"
--- late.sh: grep 6
$ judge test cat.sh late.sh check.sh t --keep-going
note: check.sh is the checker
warning: the checker check.sh accepts changed numbers, when tried on t/1.in, so its AC may mean nothing
source   verdict  first failing case  passed     time   memory  warnings
cat.sh   AC       -                      2/2  0.003 s  1.7 MiB         0
late.sh  RE       t/1.in                 1/2  0.004 s  2.0 MiB         0
note:   answers: t/*.ans
report: scripts/judge test cat.sh late.sh check.sh t --keep-going --only late.sh
1 passed, 1 failed
[1]

=== A brute force's dispute is printed once
--- t/1.ans: 4
--- t/2.in: 6
--- t/2.ans: 4
$ judge test --source bare.sh --source t/../cat.sh --brute cat.sh --input t
warning: the brute force cat.sh gives the answers, and disagrees with 2 answer files: t/1.ans and t/2.ans
source       verdict  first failing case     time   memory  warnings
bare.sh      WA       t/2.in              0.001 s  1.6 MiB         0
t/../cat.sh  AC       -                   0.002 s  1.6 MiB         0
note:   answers: the brute force cat.sh
report: scripts/judge test --source bare.sh --source t/../cat.sh --brute cat.sh --input t --only bare.sh
1 passed, 1 failed
[1]

=== A TLE at the wall limit shows as that, also after the first failure
--- t/2.in: 6
--- t/2.ans: 6
--- waits.sh: sleep 999
--- later.sh: grep -q 5 || sleep 999
$ judge test waits.sh later.sh t --wall-limit 0.5 --keep-going
source    verdict     first failing case  passed     time   memory  warnings
waits.sh  TLE (wall)  t/1.in                 0/2  0.001 s  1.8 MiB         0
later.sh  WA          t/1.in                 0/2  0.003 s  1.9 MiB         0
TLE for waits.sh: still running after 0.5 s, with 0.00 s of processor time: the program waits, or the machine is busy
TLE for later.sh: still running after 0.5 s, with 0.00 s of processor time: the program waits, or the machine is busy
note:   answers: t/*.ans
report: scripts/judge test waits.sh later.sh t --wall-limit 0.5s --keep-going --only waits.sh
0 passed, 2 failed
[1]

=== A limit that is only ours is said to be
--- class/a.py: bytes(2**60)
$ judge test class t
source      verdict  first failing case     time    memory  warnings
class/a.py  MLE      t/1.in              0.069 s  13.3 MiB         0
note:   a limit that was exceeded is our default, and the judge's may be higher
note:   answers: t/*.ans
report: scripts/judge test class t --only class/a.py
0 passed, 1 failed
[1]

=== A folder for each student gives the same marks, however it is spelt
--- class/ann/sum.py: print(5)
--- class/bob/sum.py: print(5)
--- class/bob/sum.in: 7
--- class/bob/sum.out: 0
--- class/bob/__pycache__/sum.pyc: compiled
--- class/cy/sum.docx: a solution in a document
--- class/di/sum.rs: fn main() {}
--- class/metadata.yml: ann, bob
$ mkdir class/ed; printf 'PK\003\004' | tee class/cy/sum.docx >class/fay.zip
$ judge test class t --csv 2>&1 | grep -e ^warning -e '^"class' | cut -d , -f 1-5
"class/ann/sum.py","","AC",1,1
"class/bob/sum.py","","AC",1,1
"class/cy","","no solution","",""
"class/di/sum.rs","","FAIL","",""
"class/ed","","no solution","",""
"class/fay.zip","","FAIL","",""
"class/metadata.yml","","no solution","",""
$ judge test class/* t --csv 2>&1 | grep -e ^warning -e '^"class' | cut -d , -f 1-5
"class/ann/sum.py","","AC",1,1
"class/bob/sum.py","","AC",1,1
"class/cy","","no solution","",""
"class/di/sum.rs","","FAIL","",""
"class/ed","","no solution","",""
"class/fay.zip","","FAIL","",""
"class/metadata.yml","","no solution","",""
$ judge test class/*/ t --csv 2>&1 | grep -e ^warning -e '^"class' | cut -d , -f 1-5
"class/ann/sum.py","","AC",1,1
"class/bob/sum.py","","AC",1,1
"class/cy","","no solution","",""
"class/di/sum.rs","","FAIL","",""
"class/ed","","no solution","",""
$ judge test class/*/sum.[pdr]* t --csv 2>&1 | grep -e ^warning -e '^"class' | cut -d , -f 1-5
warning: there is no row for class/ed, where the call names no file
"class/ann/sum.py","","AC",1,1
"class/bob/sum.py","","AC",1,1
"class/cy/sum.docx","","no solution","",""
"class/di/sum.rs","","FAIL","",""

=== A side file does not change the exit status, and a script is a solution
--- class/ann.py: print(5)
--- class/bob.sh: cat
--- class/notes.txt: marked on Monday
--- class/ann.py~: a backup
$ judge test class t
source           verdict      first failing case     time    memory  warnings
class/ann.py     AC           -                   0.047 s  13.4 MiB         0
class/bob.sh     AC           -                   0.002 s   1.5 MiB         0
class/notes.txt  no solution  -                         -         -         -
note:   answers: t/*.ans
report: scripts/judge test class t --only class/ann.py
2 passed, 0 failed

=== Wide letters and combining marks keep the columns in line
$ cp cat.sh 学生.sh; cp cat.sh "$(printf 'ho\314\243c.sh')"
$ judge test cat.sh 学生.sh ho*.sh t | cut -d - -f 1 | head -n 4 | sed 's/first.*//'
source   verdict
cat.sh   AC
学生.sh  AC
học.sh   AC

=== Every entry of a class has a row, and none stops the others
--- class/ann.py: print(5)
--- class/bob.py.txt: print(5)
--- class/cy/sum.ipynb: {}
--- class/cy/README.md: See the notebook
--- class/dan/sum.py: print(5)
--- class/dan/env/pyvenv.cfg: home = /usr/bin
--- class/dan/env/lib/six.py: pass
--- class/dan/node_modules/pad/index.js: pad
--- class/eve.pdf: %PDF
--- class/README.md: Week 3
--- class/include/common.h: int n;
--- class/marks.csv: name,mark
--- class/settings.json: {}
--- class/Thumbs.db: pictures
$ mkdir class/fay; ln -s gone.py class/gus.py
$ judge test class t --csv 2>&1 | tr -d '\r' | cut -d , -f 1,3-5,10-
﻿"source","verdict","passed","total","reason"
"class/ann.py","AC",1,1,""
"class/bob.py.txt","no solution","","","its name is not a source's, and it is no executable"
"class/cy","no solution","","","the folder holds only README.md and sum.ipynb"
"class/dan/sum.py","AC",1,1,""
"class/eve.pdf","no solution","","","its name is not a source's, and it is no executable"
"class/fay","no solution","","","the folder is empty"
"class/gus.py","FAIL","","","class/gus.py: no such file"
"class/marks.csv","no solution","","","its name is not a source's, and it is no executable"
"class/settings.json","no solution","","","its name is not a source's, and it is no executable"
FAIL for class/gus.py: class/gus.py: no such file
note:   answers: t/*.ans
report: scripts/judge test class t --keep-going --only class/ann.py
2 passed
$ judge test class t --keep-going
source               verdict      first failing case  passed     time    memory  warnings
class/ann.py         AC           -                      1/1  0.088 s  13.3 MiB         0
class/bob.py.txt     no solution  -                        -        -         -         -
class/cy             no solution  -                        -        -         -         -
class/dan/sum.py     AC           -                      1/1  0.097 s  13.4 MiB         0
class/eve.pdf        no solution  -                        -        -         -         -
class/fay            no solution  -                        -        -         -         -
class/gus.py         FAIL         -                        -        -         -         0
class/marks.csv      no solution  -                        -        -         -         -
class/settings.json  no solution  -                        -        -         -         -
FAIL for class/gus.py: class/gus.py: no such file
note:   answers: t/*.ans
report: scripts/judge test class t --keep-going --only class/ann.py
2 passed, 1 failed
[2]
$ rm class/gus.py
$ judge test class t --json >/dev/null
warning: found no solution in class/bob.py.txt: its name is not a source's, and it is no executable
warning: found no solution in class/cy: the folder holds only README.md and sum.ipynb
warning: found no solution in class/eve.pdf: its name is not a source's, and it is no executable
warning: found no solution in class/fay: the folder is empty
warning: found no solution in class/marks.csv: its name is not a source's, and it is no executable
warning: found no solution in class/settings.json: its name is not a source's, and it is no executable
1 of 8, class/ann.py:
note: Python's allowance gives it 7 s instead of 2 s, and 288 MB instead of 256 MB
4 of 8, class/dan/sum.py:
note: Python's allowance gives it 7 s instead of 2 s, and 288 MB instead of 256 MB

=== A program that was built from a student's source has no row
--- class/ann/sum.py: print(5)
--- class/bob.py: print(5)
$ mkdir class/ann/bin; for copy in ann/bin/sum.exe bob a.out cy; do cp cat.sh class/$copy; done
$ judge test class t --csv 2>/dev/null | cut -d , -f 1,3
﻿"source","verdict"
"class/ann/sum.py","AC"
"class/bob.py","AC"
"class/cy","AC"

=== A folder with several solutions may be a group, so what else it holds is named
--- class/monday/ann.py: print(5)
--- class/monday/bob.py: print(5)
--- class/monday/cy.pdf: %PDF
$ judge test class t --csv 2>&1 | cut -d , -f 1,3
warning: found no solution in class/monday/cy.pdf
﻿"source","verdict"
"class/monday/ann.py","AC"
"class/monday/bob.py","AC"
note:   answers: t/*.ans
report: scripts/judge test class t --keep-going --only class/monday/ann.py
2 passed

=== The spreadsheet gives one line of reason, which is no formula
--- check.sh: grep -q 5 "$2" || { echo '=HYPERLINK("x")' >&2; exit 1; }
--- class/ann.py: print(5)
--- class/bob.py: print(6)
--- class/cy.py: raise SystemExit(3)
--- class/dan.c: int main(void) { return missing; }
$ judge test class t --checker check.sh --csv 2>/dev/null | tr -d '\r' | cut -d , -f 1,3,10-
﻿"source","verdict","reason"
"class/ann.py","AC",""
"class/bob.py","WA","'=HYPERLINK(""x"")"
"class/cy.py","RE","exit status 3"
"class/dan.c","CE","class/dan.c:1:25: error: [...]missing[...]

=== The spreadsheet has names as they are on the disk, but for control characters
$ mkdir class; for name in 'a\302\240b' 'c\342\200\214d' 'e\033f'; do echo 'print(5)' >"class/$(printf $name).py"; done
$ judge test class t --csv 2>/dev/null | cut -d , -f 1 | tail -n 3 | LC_ALL=C sed -n l
"class/a\302\240b.py"$
"class/c\342\200\214d.py"$
"class/e\\x1bf.py"$

=== What a pattern brings along with a student's source has no row
--- class/ann/sum.py: print(5)
--- class/ann/sum.pdf: %PDF
--- class/bob/sum.py: print(5)
$ cp cat.sh class/bob/sum.exe
$ judge test class/*/sum.* t --csv 2>/dev/null | cut -d , -f 1,3
﻿"source","verdict"
"class/ann/sum.py","AC"
"class/bob/sum.py","AC"

=== A student who hands in only a header has a row, and a shared header stays readable
--- class/ann/sum.c
#include <stdio.h>
#include "../week3/five.h"
int main(void) { return printf("%d\n", FIVE) < 0; }
--- class/bob/sum.h: int sum(void);
--- class/lib/unused.h: int unused;
--- class/week3/five.h: #define FIVE 5
$ judge test class t --no-sanitize --csv 2>/dev/null | tr -d '\r' | cut -d , -f 1,3-5,10-
﻿"source","verdict","passed","total","reason"
"class/ann/sum.c","AC",1,1,""
"class/bob","no solution","","","the folder holds only sum.h"
"class/week3","no solution","","","the folder holds only five.h"
