`list`, `check`, `gen`, `new`, `show`, `bench` and `sweep`.

=== The list has a row for each problem
needs: spoj-oto
$ judge list | grep -e ^problem -e ^spoj-oto | tr -s ' '
problem time memory limits from judges mirrors
spoj-oto 1 s 256 MB our default SPOJ OTO CAR (0.185 s)

=== Check exits by its verdict
--- in: 2 7 3
--- right: 13 2 1
--- wrong: 17 1 2
--- short: 13 2
$ judge check $QUEUE in - <right
AC: the total is 13, the best possible
$ judge check $QUEUE - wrong <in
WA: the total is 17, but 13 is possible
[1]
$ judge check $QUEUE in short
PE: expected a customer number, found the end of the file
[1]
$ judge check $QUEUE - -
judge: INPUT and OUTPUT cannot both be stdin
[2]

=== Check names the line of an illegal input
--- zero
2

7 0
--- long
1
7
8
$ judge check $QUEUE zero zero
FAIL: illegal input: line 3: expected a service time from 1 to 1000, found '0'; with --lenient it is judged all the same, if the checker can
[2]
$ judge check $QUEUE long long
FAIL: illegal input: line 3: expected nothing more, found '8'
[2]

=== Gen depends on its seed alone
$ PYTHONHASHSEED=1 judge gen $QUEUE --size 9 --seed 5
9
960 953 975 991 924 931 940 927 986
$ PYTHONHASHSEED=2 judge gen $QUEUE --size 9 --seed 5
9
960 953 975 991 924 931 940 927 986
$ judge gen $QUEUE --size 9 --seed 6
9
148 334 535 154 897 752 344 966 302
$ judge gen $QUEUE --kind all-least
6
1 1 1 1 1 1

=== Gen refuses what the problem lacks
$ judge gen $QUEUE --size 1001
judge: --size must be from 1 to 1000 for template
[2]
$ judge gen $QUEUE --kind odd
judge: --kind must be one of uniform, many-ties, swarm, corners, all-least, all-greatest, minutes-rising, minutes-falling for template
[2]

=== Gen names a mirror that allows the size
needs: spoj-tardy
$ judge gen spoj-tardy --size 1001
judge: --size must be from 1 to 1000 for spoj-tardy; the mirror nktardy allows 1001
[2]
$ judge gen spoj-tardy --size 100001
judge: --size must be from 1 to 1000 for spoj-tardy
[2]

=== New makes a folder, and never overwrites one
$ judge new ./x
Made x, a small working problem. Try it:
    scripts/judge test x/
problems/README.md says what to change, and in which order.
$ echo mine >x/main.c
$ judge new ./x
judge: x already exists, and was left as it is
[2]
$ cat x/main.c
mine
$ judge new ./$
judge: '$' is no folder name: use letters, digits and hyphens
[2]

=== Show draws our answer
$ judge show $QUEUE
The order of service
counter |[===2===][=======3========][================1=================]
minutes  0        1        2        3        4        5        6        7

=== Show draws a user's output with its verdict
--- out: 16 1 2 3
$ judge show $QUEUE $QUEUE/samples/1.in out
The order of service
counter |[================1=================][===2===][=======3========]
minutes  0        1        2        3        4        5        6        7

WA: the total is 16, but 11 is possible
[1]
$ judge show $QUEUE $QUEUE/samples/1.in out --svg 'new folder/a.svg'
[1]
$ cat 'new folder/a.svg'
<svg xmlns="http://www.w3.org/2000/svg" width="760" height="128" role="img" viewBox="0 0 760 128" font-family="sans-serif" font-size="12" fill="#1f2933">
<title>The Queue</title>
<rect x="0.5" y="0.5" width="759" height="127" rx="6" fill="#fbfbf9" stroke="#d9dde2"/>
<text x="16" y="28" font-weight="bold">The order of service</text>
<path d="M76.4 40v31" stroke="#d9dde2"/>
<text x="76.4" y="86" text-anchor="middle">0</text>
<path d="M169.49 40v31" stroke="#d9dde2"/>
<text x="169.49" y="86" text-anchor="middle">1</text>
<path d="M262.57 40v31" stroke="#d9dde2"/>
<text x="262.57" y="86" text-anchor="middle">2</text>
<path d="M355.66 40v31" stroke="#d9dde2"/>
<text x="355.66" y="86" text-anchor="middle">3</text>
<path d="M448.74 40v31" stroke="#d9dde2"/>
<text x="448.74" y="86" text-anchor="middle">4</text>
<path d="M541.83 40v31" stroke="#d9dde2"/>
<text x="541.83" y="86" text-anchor="middle">5</text>
<path d="M634.91 40v31" stroke="#d9dde2"/>
<text x="634.91" y="86" text-anchor="middle">6</text>
<path d="M728 40v31" stroke="#d9dde2"/>
<text x="728" y="86" text-anchor="middle">7</text>
<text x="62.4" y="86" text-anchor="end" font-style="italic">minutes</text>
<text x="66.4" y="58" text-anchor="end">counter</text>
<rect x="76.4" y="43" width="371.34" height="22" rx="2" fill="#a8c8ec"/>
<text x="262.57" y="58" text-anchor="middle" fill="#1f2933">1</text>
<rect x="448.74" y="43" width="92.086" height="22" rx="2" fill="#a8c8ec"/>
<text x="495.29" y="58" text-anchor="middle" fill="#1f2933">2</text>
<rect x="541.83" y="43" width="185.17" height="22" rx="2" fill="#a8c8ec"/>
<text x="634.91" y="58" text-anchor="middle" fill="#1f2933">3</text>
<text x="16" y="112">WA: the total is 16, but 11 is possible</text>
</svg>

=== An output that is no schedule cannot be drawn
--- out: 11 2 2 1
$ judge show $QUEUE $QUEUE/samples/1.in out
The output cannot be drawn: line 1: customer 2 appears twice
WA: customer 2 appears twice
[1]

=== A large picture says what is left out
$ judge gen $QUEUE --kind all-least --size 1000 | judge show $QUEUE -
The order of service
counter |1=2=3=4=5=6=7=8=9=101112131415161718192021222324
minutes  0         5         10        15        20

Only the first 24 of 1,000 customers are drawn.

=== Show refuses an illegal input
--- in: x
$ judge show $QUEUE in
judge: illegal input: line 1: expected the number of customers from 1 to 1000, found 'x'
[2]

=== Bench times only right answers
--- one.sh: echo 0 1
$ judge bench $QUEUE --source one.sh --seconds 0.01 | sed 's/[0-9][0-9.]*/N/g' | tr -s ' '
problem program ms floor ms ratio MiB of time of memory Nx size short.c
template main.c N N N N N% N% RE -
template one.sh PE - - - - - - -

=== Bench checks a larger input too
needs: spoj-tardy
--- one.sh: echo 0 1
$ (judge bench spoj-tardy --source one.sh --seconds 0.01 --scale 2; echo exit $?) | tail -n 2 | tr -s ' '
spoj-tardy one.sh PE - - - - - - -
exit 1

=== Sweep needs its program
$ judge sweep $QUEUE 3
judge: template has no sweep.c
[2]

=== Show replaces only a picture
--- mine.in: 1 5
--- page.svg: <html><svg></svg></html>
--- old.svg: <?xml version="1.0"?><svg/>
--- empty
$ judge show $QUEUE --svg mine.in
judge: --svg would overwrite mine.in, which is no SVG picture
[2]
$ judge show $QUEUE --svg page.svg
judge: --svg would overwrite page.svg, which is no SVG picture
[2]
$ judge show $QUEUE --svg old.svg
$ judge show $QUEUE --svg empty
$ for name in mine.in page.svg old.svg empty; do head -n 1 $name; done | cut -c 1-24
1 5
<html><svg></svg></html>
<svg xmlns="http://www.w
<svg xmlns="http://www.w

=== Bench times every problem in three rounds at least, on its own benchmark
set: PROBLEMS = "."
--- a.sh: read n; echo $n >>"$0.log"; (echo $n; cat) | "$(dirname "$0")/build/template/main"
$ judge build $QUEUE
$ cp -R $QUEUE mine
$ echo 'benchmark = lambda rng, scale: uniform(rng, 3 * scale)' >>mine/cases.py
$ judge bench --seconds 1ms | sed 's/[0-9][0-9.]*/N/g' | tr -s ' '
problem program ms floor ms ratio MiB of time of memory Nx size short.c
mine main.c N N N N N% N% Nx -
$ judge bench mine a.sh --seconds 1ms >/dev/null
$ sort -n a.sh.log | uniq -c | tr -s ' '
 4 3
 4 30

=== With no checker, bench compares at the legal size alone
--- zero.sh: echo 0 1
$ cp -R $QUEUE mine; rm mine/checker.c; echo 'benchmark = lambda rng, scale: [(n,) for n in range(1, 1 + 3 * scale)]' >>mine/cases.py
$ judge bench mine zero.sh --seconds 1ms | sed 's/[0-9][0-9.]*/N/g' | tr -s ' '
note: mine has no checker, so no output is checked past its bounds
problem program ms floor ms ratio MiB of time of memory Nx size short.c
mine main.c N N N N N% N% Nx -
mine zero.sh WA - - - - - - -
$ judge bench mine zero.sh --seconds 1ms --scale 2 | sed 's/[0-9][0-9.]*/N/g' | tr -s ' '
note: mine has no checker, so no output is checked past its bounds
problem program ms floor ms ratio MiB of time of memory Nx size short.c
mine main.c N N N N N% N% Nx -
mine zero.sh N N N N N% N% Nx -

=== A part of a sweep that has no input has no slowest one
--- mine/sweep.c
#include <stdio.h>
int main(void) { return puts("0 0 7 0") < 0; }
$ cp $QUEUE/problem.ini $QUEUE/cases.py mine
$ judge sweep mine 3 --part 2
inputs:   0
solvable: 0, each answer verified
part 2 of 200; all the parts together should solve 7

=== A sweep shows its slowest input, and fails if its count is not the published one
--- mine/sweep.c
#include <stdio.h>
int main(void) { return puts("9 6 7 2500\n3 1 2") < 0; }
$ cp $QUEUE/problem.ini $QUEUE/cases.py mine
$ judge sweep mine 3 --parts 1
inputs:   9
solvable: 6, each answer verified
slowest:  2.5 microseconds, on
3 1 2
WA: the published count is 7
[1]

=== A picture of real times is not rounded to whole steps
needs: poi-sze-job-scheduling
$ judge show poi-sze-job-scheduling
These jobs end at time 0.376229
job 2, b/a = 0.0625 |=
job 4, b/a = 0.3125 |=
   job 1, b/a = 1.5 | =
     job 5, b/a = 2 | [=======]
     job 3, b/a = 3 |          [========================================]
               time  0      0.05   0.1    0.15   0.2    0.25  0.3    0.35

=== A label that is wider than its bar is left out
$ (echo 10; echo 1 1 1 1 1 1 1 1 50 1) | judge show $QUEUE -
The order of service
counter |12345678=[=======================9========================]
minutes  0         10        20        30        40        50

=== Bench gives the time of short.c over that of main.c
needs: ci
$ cp -R $QUEUE mine; cp mine/main.c mine/short.c
$ judge bench mine --seconds 1ms | sed 's/[0-9][0-9.]*/N/g' | tr -s ' '
problem program ms floor ms ratio MiB of time of memory Nx size short.c
mine main.c N N N N N% N% RE Nx
$ cp mine/wrong/first-come-first-served.c mine/short.c
$ judge bench mine --seconds 1ms | sed 's/[0-9][0-9.]*/N/g' | tr -s ' '
problem program ms floor ms ratio MiB of time of memory Nx size short.c
mine main.c N N N N N% N% RE WA
