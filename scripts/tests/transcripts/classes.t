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
$ judge test --source class --input t --judge uva --time-limit 0.3 --wall-limit 99
warning: passed over 1 file in no language that we build: class/bob.rs
source          verdict  first failing case     time    memory  warnings
class/1.py      CE       -                         -         -         0
class/2.py      TLE      t/1.in              0.301 s  13.2 MiB         0
class/10.py     AC       -                   0.041 s  13.3 MiB         1
class/ann/a.py  WA       t/1.in              0.040 s  13.2 MiB         0
note:   answers: t/*.ans
report: scripts/judge test --source class/1.py --input t --judge uva --time-limit 0.3 --wall-limit 99
1 passed, 3 failed
[1]

=== A source that cannot start is FAIL
$ judge test --source=absent.c --source=cat.sh --input t
source    verdict  first failing case     time   memory  warnings
absent.c  FAIL     -                         -        -         0
cat.sh    AC       -                   0.002 s  1.6 MiB         0
FAIL for absent.c: absent.c: no such file
note:   answers: t/*.ans
report: scripts/judge test --source absent.c --input t
1 passed, 1 failed
[2]

=== The report command is for a source with warnings, if none fails
$ judge test --source cat.sh --source bare.sh --input t --judge uva
source   verdict  first failing case     time   memory  warnings
cat.sh   AC       -                   0.002 s  1.6 MiB         0
bare.sh  AC       -                   0.001 s  1.6 MiB         1
note:   answers: t/*.ans
report: scripts/judge test --source bare.sh --input t --judge uva
2 passed, 0 failed

=== A directory with no source
$ judge test --source t --input t
judge: t holds no source in a language that we build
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
report: scripts/judge test --source class/a.py --input t
1 passed, 0 failed

=== An input with no answer is told once
--- t/2.in: 6
$ judge test --source cat.sh --source bare.sh --input t
warning: no answer file found for t/2.in, so it is not judged; --answers DIR or --answers .EXT says where the answers are
source   verdict  first failing case     time   memory  warnings
cat.sh   AC       -                   0.002 s  1.6 MiB         0
bare.sh  AC       -                   0.001 s  1.6 MiB         0
note:   answers: t/*.ans; 1 input with no answer not judged
report: scripts/judge test --source cat.sh --input t
2 passed, 0 failed

=== Each problem has a table
--- in: 1 5
$ judge test $QUEUE $QUEUE --source cat.sh --source bare.sh
template
source   verdict  first failing case     time   memory  warnings
cat.sh   WA       samples/1           0.002 s  1.4 MiB         0
bare.sh  PE       samples/1           0.001 s  1.5 MiB         0
report: scripts/judge test --source cat.sh judge/template judge/template
template
source   verdict  first failing case     time   memory  warnings
cat.sh   WA       samples/1           0.002 s  1.5 MiB         0
bare.sh  PE       samples/1           0.001 s  1.6 MiB         0
report: scripts/judge test --source cat.sh judge/template judge/template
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
--- b.py: print 5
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
$ judge test mine --source cat.sh --source bare.sh --keep-going >report; grep -c x log
5
