In a table a solution has its student's folder, and nothing of the teacher's.

needs: landlock-1
--- t/1.in: 5
--- t/1.ans: 5
--- secret.txt: my_secret
--- model.py: print(5)
--- model.c
int puts(const char *);
int main(void) { return puts("5") < 0; }
--- marks.sh: tr -d '\r' | tail -n +2 | cut -d , -f 1,3,10-

=== A program reads all of its student's folder, less the tests there
--- class/ann/src/a.py
import os, sys
top = os.path.dirname(__file__) + "/.."
sys.path.append(top + "/my-lib")
import three
print(three.VALUE + int(open(top + "/two.json").read()))
--- class/ann/my-lib/three.py: VALUE = 3
--- class/ann/two.json: 2
--- class/bob/a.sh: cat "${0%/*}/1.ans"
--- class/bob/1.in: 5
--- class/bob/1.ans: 5
$ judge test class --input class/bob/1.in --csv 2>/dev/null | grep -e a.py -e a.sh | cut -d , -f 1,3
"class/ann/src/a.py","AC"
"class/bob/a.sh","RE"

=== A build reads no source or other file of the teacher's
--- class/ann/a.c: #include "../../model.c"
--- class/bob/a.c: #include "x.h"
--- class/cy/a.c: __asm__(".incbin \"secret.txt\""); int main(void) { return 0; }
$ ln -s ../../secret.txt class/bob/x.h
$ CFLAGS=-std=gnu99 CPATH=: judge test class t --no-sanitize --csv >marks.csv
hint for class/ann/a.c: the sandbox may have refused class/ann/../../model.c. If all may read it, name its directory with -I in CFLAGS. If you trust the program, add --no-sandbox
hint for class/bob/a.c: the sandbox may have refused class/bob/x.h. If all may read it, name its directory with -I in CFLAGS. If you trust the program, add --no-sandbox
hint for class/cy/a.c: the sandbox may have refused secret.txt. If all may read it, name its directory with -I in CFLAGS. If you trust the program, add --no-sandbox
note:   answers: t/*.ans
report: scripts/judge test class t --no-sanitize --keep-going --only class/ann/a.c
0 passed, 3 failed
[1]
$ cut -d , -f 1,3 marks.csv; grep -c 'Permission denied\|secret.txt' marks.csv; grep -c my_secret marks.csv
﻿"source","verdict"
"class/ann/a.c","CE"
"class/bob/a.c","CE"
"class/cy/a.c","CE"
3
0
[1]
$ CFLAGS=-I. judge test class/ann t --no-sanitize --csv 2>/dev/null | ./marks.sh
"class/ann/a.c","AC",""

=== Nor does it get them from the cache, after a build that could read them
needs: ci
--- a.c
__asm__(".data\ntext: .inc" "bin \"five.txt\"\n.byte 0\n.text");
extern char text[];
int puts(const char *);
int main(void) { return puts(text) < 0; }
--- five.txt: 5
$ judge test a.c t --no-sanitize | tail -n 1
1 passed, 0 failed
$ judge test a.c t --no-sanitize --csv 2>/dev/null | cut -d , -f 3
"verdict"
"CE"

=== It reads the headers that it names, and what the flags and the compiler name
--- class/ann/a.c
#include <stdio.h>
#include <by_flag>
#include <by_variable>
#include <by_wrapper>
#include "../../lib/outer.h"
int main(void) { return printf("%d\n", A + B + C + D + E) < 0; }
--- lib/outer.h: #include "../more/inner.hpp"
--- more/inner.hpp: #define A 1
--- flag/by_flag: #define B 1
--- variable/by_variable: #define C 1
--- wrapper/by_wrapper: #define D 1
--- forced.txt: #define E 1
--- cc.sh: exec gcc -isystem "${0%/*}/wrapper" "$@"
needs: ci
$ CC=./cc.sh CFLAGS='-Iflag -include forced.txt' CPATH=variable judge test class t --no-sanitize --csv 2>/dev/null | ./marks.sh
"class/ann/a.c","AC",""

=== A compiler that the sandbox stops gives no student a CE
needs: ci
--- cc.sh: cat "${0%/*}/secret.txt" >/dev/null && exec gcc "$@"
$ CC=./cc.sh judge test model.c t --no-sanitize --csv 2>/dev/null | ./marks.sh
"model.c","FAIL","the compiler ./cc.sh builds nothing in a table's sandbox, which may lack a file or a variable that it needs. If you trust the programs, add --no-sandbox"

=== Pascal reads its own units and include files, and no others
needs: ci fpc
--- class/ann/a.pas: uses two; {$I ../../lib/three.inc} begin writeln(VALUE + THREE) end.
--- class/ann/two.pas: unit two; interface const VALUE = 2; implementation end.
--- lib/three.inc: const THREE = 3;
--- class/bob/a.pas: {$I ../../model.pas}
--- model.pas: begin writeln(5) end.
--- class/cy/a.pas: uses five; begin writeln(VALUE) end.
--- five.pas: unit five; interface const VALUE = 5; implementation end.
--- class/dan/a.pas: begin writeln({$I %MY_TOKEN%}) end.
$ ln -s ../../five.pas class/cy; mkfifo class/dan/waits.pas
$ MY_TOKEN=5 judge test class/*/a.pas t --no-sanitize --csv 2>/dev/null | cut -d , -f 1,3
﻿"source","verdict"
"class/ann/a.pas","AC"
"class/bob/a.pas","CE"
"class/cy/a.pas","CE"
"class/dan/a.pas","WA"

=== A link out of a student's folder is FAIL, wherever it leads
--- class/bob/a.sh: cat
$ mkdir class/ann; ln -s ../../model.py class/ann/a.py
$ judge test class/*/a.[ps]* t --csv 2>/dev/null | ./marks.sh
"class/ann/a.py","FAIL","it is a link to model.py, outside its student's folder. If that is meant, add --no-sandbox"
"class/bob/a.sh","AC",""

=== A file among others imports no module beside it, unless PYTHONPATH has it
needs: ci
--- a.py: import model
$ judge test a.py t --csv 2>/dev/null | ./marks.sh
"a.py","RE","exit status 1: a.py:1: ModuleNotFoundError: No module named 'model'[...]; the sandbox may have refused the module model. If you have it, put its directory's full path in PYTHONPATH. If you trust the program, add --no-sandbox"
$ PYTHONPATH=$PWD judge test a.py t --csv 2>/dev/null | ./marks.sh
"a.py","AC",""

=== A program gets few variables, and not the path of its input
--- a.sh: echo "$MY_TOKEN$TERM$(readlink /proc/self/fd/0 | grep -o 1.in)$TZ"
$ MY_TOKEN=1 TERM=xterm TZ=5 judge test a.sh t --csv 2>/dev/null | ./marks.sh
"a.sh","AC",""
$ MY_TOKEN=1 TERM=xterm TZ=5 judge test a.sh t | grep reason
  reason: line 1: expected "5", found "1xterm1.in5"

=== Python has all that is on the path of the user's interpreter, and not of a student's
needs: ci
--- body.txt
import five
print(five.VALUE)
--- mine/five/__init__.py
import two
VALUE = two.VALUE + int(open(__path__[0] + "/three.txt").read())
--- mine/five/three.txt: 3
--- two.py: VALUE = 2
--- venv.sh
python3 -m venv --without-pip "$1"
printf '%s\n' "$PWD/mine" "$PWD/two.zip" >"$(echo "$1"/lib/*/site-packages)/mine.pth"
(echo "#!$1/bin/python"; cat body.txt) >"$2"
$ python3 -m zipfile -c two.zip two.py; mkdir -p class/ann class/bob
$ ./venv.sh venv class/ann/a.py; ./venv.sh class/bob/venv class/bob/a.py
$ PATH=$PWD/venv/bin:$PWD/class/bob/venv/bin:$PATH judge test class t --csv 2>/dev/null | cut -d , -f 1,3
﻿"source","verdict"
"class/ann/a.py","AC"
"class/bob/a.py","RE"
$ judge test class/ann/a.py t 2>&1 | tail -n 1
1 passed, 0 failed

=== A build that does not end is CE after one time limit, in or out of the sandbox
needs: ci
set: COMPILE_SECONDS = 1
--- class/bob/a.c: #include "x.h"
--- class/cy/a.sh: cat
$ mkfifo class/bob/x.h
$ judge test class t --no-sanitize --csv 2>/dev/null | ./marks.sh
"class/bob/a.c","CE","the compiler took over 1 s"
"class/cy/a.sh","AC",""
$ judge test class/bob/a.c t --no-sanitize --no-sandbox
a.c  CE
  the compiler took over 1 s
0 passed, 1 failed
[1]

=== So is one that needs too much memory
needs: ci gnu
set: COMPILE_KIB = 200000
--- a.c: #include "/dev/zero"
$ judge test a.c t --no-sanitize --csv 2>/dev/null | ./marks.sh
"a.c","CE","the compiler needed more than 200000 KB of memory"

=== What a run leaves is removed, at any depth and with any mode
needs: ci
--- a.py
import os
os.write(os.open("out", os.O_CREAT | os.O_WRONLY, 0), b"5")
for _ in range(1200):
    os.mkdir("deep", 0o300)
    os.chdir("deep")
os.mkdir("shut", 0)
$ mkdir tmp
$ TMPDIR=$PWD/tmp judge test a.py t/1.in t/1.in --file-names ,out --jobs 1 --csv 2>/dev/null | ./marks.sh
"a.py","AC",""
$ ls tmp

=== No text after a semicolon is a formula
--- a;=1.sh: echo 'x;=1;"@2;y'
$ judge test a*.sh t --csv 2>/dev/null | ./marks.sh
"a;'=1.sh","WA","line 1: expected ""5"", found ""x;'=1;'""@2;y"""
