Mirrors, and inputs that break the statement's rules.

set: RANDOM_CASES = 1
set: MOST_RESTARTS = 0

=== A given input is put in the mirror's row form
needs: spoj-league
--- in
2
0 1
0 0
--- rows.sh: grep -q ^01$ && echo 1 2
$ judge test spoj-league:nkleague --source rows.sh --input in --time-limit 9
note: in is given to the program in the row form of NKLEAGUE
spoj-league (NKLEAGUE)  AC       1 case  0.003 s    2.1 MiB  answers: the problem's own
warning: exit status 1
    It gets RE on samples/1.
    The verdict does not cover that sample.
1 passed, 0 failed

=== A mirror with the same row form leaves an input as typed
needs: spoj-oto
--- in: 1 05 1
--- typed.sh: grep -qx '1 05 1' && echo 5 1
$ judge test spoj-oto:car --source typed.sh --input in --time-limit 9
spoj-oto (CAR)  AC       1 case  0.003 s    1.8 MiB  answers: the problem's own
warning: exit status 1
    It gets RE on samples/1.
    The verdict does not cover that sample.
1 passed, 0 failed

=== JSON keeps the folder, and the repeat command the code
needs: spoj-tardy
--- in: 1 1 1
--- silent.sh: :
$ judge stress nktardy --source silent.sh --input in --seed 1 --json
found:  PE on in, saved as build/spoj-tardy/failed/224db88c.in; shrinking it
{"problem": "spoj-tardy", "seed": 1, "cases": 1, "verdict": "PE", "input": "1 1 1\n", "source": "silent.sh", "warnings": []}
spoj-tardy (NKTARDY): PE on in (seed 1)
input:
    1 1 1
output:
    (nothing)
a right output:
    0
    1
reason: expected the number of late jobs, found the end of the file
others: it also fails 1 of 1 random input
saved:  build/spoj-tardy/failed/224db88c.in
repeat: scripts/judge stress nktardy silent.sh in --seed 1
[1]

=== A folder wins over a code
$ cp -R $QUEUE nk2mfs
$ judge gen nk2mfs --kind all-least
6
1 1 1 1 1 1

=== A mirror of a folder anywhere
$ cp -R $QUEUE mine; printf '[mirror BIG]\nconstants = MAX_MINUTES = 1005\n' >>mine/problem.ini
--- in: 1 1005
$ judge gen mine:big --kind all-greatest
6
1005 1005 1005 1005 1005 1005
$ judge check mine in in
FAIL: illegal input: line 1: expected a service time from 1 to 1000, found '1005'; the mirror BIG allows it: give mine/:BIG as the problem
[2]

=== An illegal stored case is FAIL on a mirror too
$ cp -R $QUEUE mine; echo '[mirror BIG]' >>mine/problem.ini
--- mine/samples/1.in: 1 0
$ judge test mine:big
mine (BIG)  FAIL     1 case  0.000 s    0.0 MiB
  FAIL on samples/1
  input:
      1 0
  reason: illegal input: line 1: expected a service time from 1 to 1000, found '0'
  saved:  build/mine/failed/c5fc42c4.in
0 passed, 1 failed
[2]

=== Faults in a mirror's section
$ cp -R $QUEUE mine
$ printf '[mirror A]\nsize = 5\n[mirror B]\nconstants = SIZE = 5\n[mirror C]\nconstants = pass\n' >>mine/problem.ini
$ judge gen mine:a
judge: mine/problem.ini: unknown key size in [mirror A]; known: title, time_limit, memory_limit, judges, limits_from, output_limit, wall_limit, input_file, output_file, tolerance, caveat, submit_to, input, constants
[2]
$ judge gen mine:b
judge: mine/problem.ini: B's constant 'SIZE = 5' replaces no line NAME = VALUE of cases.py
[2]
$ judge gen mine:c
judge: mine/problem.ini: C's constant 'pass' replaces no line NAME = VALUE of cases.py
[2]

=== A refusal names --lenient only if that would help
needs: spoj-johnson1
--- past.in: 1 10001 1
--- cut.in: 2 10001 1
--- negative.in: -1
$ judge check spoj-johnson1 past.in past.in
FAIL: illegal input: line 1: expected a time on machine A from 1 to 10000, found '10001'; with --lenient it is judged all the same, if the checker can
[2]
$ judge check spoj-johnson1 cut.in cut.in
FAIL: illegal input: line 1: expected a time on machine A from 1 to 10000, found '10001'
[2]
$ judge check spoj-johnson1 negative.in negative.in --lenient
FAIL: illegal input: line 1: expected the number of jobs from 1 to 1000, found '-1'
[2]

=== With --lenient, an input is judged where the checker is exact
needs: uva-234-switching-channels poi-sze-job-scheduling
--- channels.in: 1 5 2 1 4 2 4 0
--- channels.out: Data set 1 Order: 5 Error: 2
--- sze.in: 2 2.5 1 1 1
--- sze.out: 2 1
$ judge check uva-234-switching-channels channels.in channels.out --lenient
warning: channels.in breaks a rule of the statement: line 1: two alignment points have the same time
AC: every data set has a best order (1 in all)
$ judge check poi-sze-job-scheduling sze.in sze.out --lenient
warning: sze.in breaks a rule of the statement: line 1: expected a coefficient a from 0 to 1, found 2.5
WA: job 1 has a lower b/a than job 2, so it should run before it
[1]

=== With --lenient, an input is FAIL where the checker is not
needs: spoj-johnson2 uvalive-4528-schedule-pairs
--- three.in: 1 1 5 1
--- three.out: 7 1
--- pairs.in: 2 3 3 0
--- pairs.out: no solution
$ judge check spoj-johnson2 three.in three.out --lenient
warning: three.in breaks a rule of the statement: line 1: max b must be at most min a, or at most min c
FAIL: bad input: max b = 5 exceeds both min a = 1 and min c = 1
[2]
$ judge check uvalive-4528-schedule-pairs pairs.in pairs.out --lenient
warning: pairs.in breaks a rule of the statement: line 1: the gaps must add up to 4
FAIL: main.c gave no answer to compare with: exit status 1: bad input: expected 2 gaps with a sum of at most 4
[2]

=== Show and test take --lenient
needs: spoj-oto
--- in: 1 5 500
$ judge show spoj-oto --lenient in
warning: in breaks a rule of the statement: line 1: expected a repair time from 1 to 100, found '500'
Total fine: 2500
car 1, 5 a day |[=======================pays 2500=======================]
           day  0          100         200        300         400        500

... waiting   === being repaired
$ judge test spoj-oto --input in
spoj-oto  FAIL     1 case  0.000 s    0.0 MiB  answers: the problem's own
  FAIL on in: illegal input: line 1: expected a repair time from 1 to 100, found '500'; with --lenient it is judged all the same, if the checker can
0 passed, 1 failed
[2]
$ judge test spoj-oto --input in --lenient
warning: in breaks a rule of the statement: line 1: expected a repair time from 1 to 100, found '500'
spoj-oto  AC       1 case  0.001 s    0.6 MiB  answers: the problem's own
1 passed, 0 failed

=== A mirror's code is found from within another problem's folder
needs: spoj-tardy
$ cd $QUEUE; judge gen nktardy --size 1 | head -n 1
1
