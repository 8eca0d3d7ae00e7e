`stress` on a problem folder.

set: RANDOM_CASES = 4
set: MOST_RESTARTS = 1
set: TRIES_PER_SIZE = 5
--- silent.sh: :

=== A right solution
$ judge stress $QUEUE --cases 20 --seed 3
template: AC on 20 cases in 0.0 s (seed 3)
$ judge stress $QUEUE --cases 20 --seconds 300 --seed 3 --json
{"problem": "template", "seed": 3, "cases": 20, "verdict": "AC", "input": null, "source": "judge/template/main.c", "warnings": []}

=== A failure is shrunk, saved, and can be repeated
$ cp $QUEUE/wrong/first-come-first-served.c "it's \$HOME.c"
$ judge stress $QUEUE --source it*.c --seed 2 --no-sanitize | tee report
found:  WA on case 1, saved as build/template/failed/875f0290.in; shrinking it
template: WA on case 1 (seed 2), shrunk from 44 to 6 bytes
input:
    2
    2 1
output:
    5
    1 2
a right output:
    4
    2 1
reason: the total is 5, but 4 is possible
others: it also fails 3 of 3 random inputs
first:  build/template/failed/875f0290.in is the input as first found
saved:  build/template/failed/3779b2ac.in
repeat: scripts/judge stress judge/template/ 'it'"'"'s $HOME.c' --no-sanitize --seed 2 --cases 1
$ cat build/template/failed/$(sed -n 's|^saved:.*/\(.*\)\.in$|\1|p' report).ans
4
2 1
$ sh -c "judge $(sed -n 's/^repeat: .*judge.\{0,1\} stress/stress/p' report)" 2>/dev/null | cmp - report

=== The cores do not change the failure
$ judge stress $QUEUE --source $QUEUE/wrong/first-come-first-served.c --seed 4 --no-sanitize --json --jobs 1 2>&1 | grep ^{
{"problem": "template", "seed": 4, "cases": 1, "verdict": "WA", "input": "2\n2 1\n", "source": "judge/template/wrong/first-come-first-served.c", "warnings": []}
$ judge stress $QUEUE --source $QUEUE/wrong/first-come-first-served.c --seed 4 --no-sanitize --json --jobs 5 2>&1 | grep ^{
{"problem": "template", "seed": 4, "cases": 1, "verdict": "WA", "input": "2\n2 1\n", "source": "judge/template/wrong/first-come-first-served.c", "warnings": []}

=== The repeat command keeps the largest size
$ judge stress $QUEUE --source silent.sh --seed 1 --max-size 3
found:  PE on case 1, saved as build/template/failed/93e9caff.in; shrinking it
template: PE on case 1 (seed 1), shrunk from 10 to 4 bytes
input:
    1
    1
output:
    (nothing)
a right output:
    1
    1
reason: expected the total, found the end of the file
others: it also fails 3 of 3 random inputs
first:  build/template/failed/93e9caff.in is the input as first found
saved:  build/template/failed/b5e2e5b9.in
repeat: scripts/judge stress judge/template/ silent.sh --seed 1 --cases 1 --max-size 3
[1]

=== A given input is shrunk if it fails
--- in: 4 9 8 7 6
--- sorted.in: 2 1 2
$ judge stress $QUEUE --source $QUEUE/wrong/first-come-first-served.c --input sorted.in --no-sanitize
template: AC on 1 case in 0.0 s; answers: the problem's own
$ judge stress $QUEUE --source $QUEUE/wrong/first-come-first-served.c --input sorted.in in --no-sanitize --seed 1
found:  WA on in, saved as build/template/failed/aca3fb23.in; shrinking it
template: WA on in (seed 1), shrunk from 10 to 6 bytes
input:
    2
    2 1
output:
    5
    1 2
a right output:
    4
    2 1
reason: the total is 5, but 4 is possible
others: it also fails 3 of 3 random inputs
first:  build/template/failed/aca3fb23.in is the input as first found
saved:  build/template/failed/cbae1727.in
repeat: scripts/judge stress judge/template/ judge/template/wrong/first-come-first-served.c in --no-sanitize --seed 1
[1]

=== An input from stdin is repeated by its saved file
--- in: 1 74
$ judge stress $QUEUE --source silent.sh --input - --seed 1 <in
found:  PE on -, saved as build/template/failed/b1f8b819.in; shrinking it
template: PE on - (seed 1), shrunk from 5 to 4 bytes by way of a fresh case
input:
    1
    1
output:
    (nothing)
a right output:
    1
    1
reason: expected the total, found the end of the file
others: it also fails 3 of 3 random inputs
first:  build/template/failed/b1f8b819.in is the input as first found
saved:  build/template/failed/b5e2e5b9.in
repeat: scripts/judge stress judge/template/ silent.sh build/template/failed/b1f8b819.in --seed 1
[1]

=== An illegal input is FAIL
--- in: 1 0
$ judge stress $QUEUE --input in
template: FAIL on in: illegal input: line 1: expected a service time from 1 to 1000, found '0'; with --lenient it is judged all the same, if the checker can
[2]

=== A fresh case gets past a dead end
set: TRIES_PER_SIZE = 100
set: MOST_RESTARTS = 12
set: MOST_TRIES = 100
$ sed 's/qsort(queue/total = n == 50 || n == 5; &/' $QUEUE/main.c >a.c
$ judge gen $QUEUE --kind all-least --size 50 >in
$ judge stress $QUEUE --source a.c --input in --seed 1 --no-sanitize
found:  WA on in, saved as build/template/failed/fa38d9d7.in; shrinking it
template: WA on in (seed 1), shrunk from 103 to 12 bytes by way of a fresh case
input:
    5
    1 1 1 1 1
output:
    16
    1 2 3 4 5
a right output:
    15
    1 2 3 4 5
reason: the total is 15 in this order, not the 16 printed (the best is 15)
others: it also fails 1 of 4 random inputs
first:  build/template/failed/fa38d9d7.in is the input as first found
saved:  build/template/failed/eca8ea2f.in
repeat: scripts/judge stress judge/template/ a.c in --no-sanitize --seed 1
[1]

=== With a user's generator, no fresh case comes from the folder
set: TRIES_PER_SIZE = 100
--- gen.sh: echo 12; yes 1 | head -n 12
$ sed 's/qsort(queue/total = n == 12 || n == 5; &/' $QUEUE/main.c >a.c
$ judge stress $QUEUE --source a.c --gen gen.sh --seed 1 --no-sanitize --json 2>/dev/null
{"problem": "template", "seed": 1, "cases": 1, "verdict": "WA", "input": "12\n1\n1\n1\n1\n1\n1\n1\n1\n1\n1\n1\n1\n", "source": "a.c", "warnings": []}
[1]

=== A user's generator keeps the folder's checker and shrinker
--- gen.sh: echo 4 9 8 7 $(($1 % 6 + 1))
$ judge stress $QUEUE --source $QUEUE/wrong/first-come-first-served.c --gen gen.sh --seed 1 --no-sanitize
found:  WA on case 1, saved as build/template/failed/93b05f8d.in; shrinking it
template: WA on case 1 (seed 1), shrunk from 10 to 6 bytes
input:
    2
    2 1
output:
    5
    1 2
a right output:
    4
    2 1
reason: the total is 5, but 4 is possible
others: it also fails 3 of 3 random inputs
first:  build/template/failed/93b05f8d.in is the input as first found
saved:  build/template/failed/cbae1727.in
repeat: scripts/judge stress judge/template/ judge/template/wrong/first-come-first-served.c gen.sh --no-sanitize --seed 1 --cases 1
[1]

=== A user's generator keeps the folder's validator
--- gen.sh: echo 1 $((1001 + $1 % 9))
$ judge stress $QUEUE --source silent.sh --gen gen.sh --seed 1
template: FAIL on case 1 (seed 1)
input:
    1 1002
reason: the generator gen.sh made an illegal input: line 1: expected a service time from 1 to 1000, found '1002'; with --lenient it is judged all the same, if the checker can
saved:  build/template/failed/92693453.in
repeat: scripts/judge stress judge/template/ silent.sh gen.sh --seed 1 --cases 1
[2]

=== A lenient search is repeated leniently
needs: spoj-oto
--- gen.sh: echo 1 $(($1 % 9 + 1)) 500
$ judge stress spoj-oto --source silent.sh --gen gen.sh --seed 1 --lenient
warning: the generator gen.sh breaks a rule of the statement: line 1: expected a repair time from 1 to 100, found '500'
found:  PE on case 1, saved as build/spoj-oto/failed/bdd86f6d.in; shrinking it
spoj-oto: PE on case 1 (seed 1), shrunk from 8 to 6 bytes
input:
    1
    1
    1
output:
    (nothing)
a right output:
    1
    1
reason: expected the total fine, found the end of the file
others: it also fails 3 of 3 random inputs
first:  build/spoj-oto/failed/bdd86f6d.in is the input as first found
saved:  build/spoj-oto/failed/0dd5de84.in
repeat: scripts/judge stress spoj-oto silent.sh gen.sh --seed 1 --cases 1 --lenient
[1]

=== A folder whose generators make few inputs
$ cp -R $QUEUE mine; echo 'SIZES, GENERATORS = range(1, 2), {"one": lambda rng, n: [(1,)]}; del LARGEST_SIZE_GENERATORS' >>mine/cases.py
$ judge stress mine --cases 30 --seed 1
warning: the problem's generators made only 1 distinct input in 30 cases
mine: AC on 30 cases (1 distinct) in 0.0 s (seed 1)

=== A compile error
--- a.c: int main(void) { return typo; }
$ CFLAGS=-std=c99 judge stress $QUEUE --source a.c
template: CE
[...]
[1]

=== No run gets a case above the largest size, neither after a failure nor after a pass
--- logs.sh: read n; echo $n >>"$0.log"; [ $RIGHT ] && (echo $n; cat) | "$(dirname "$0")/build/template/main"
$ judge build $QUEUE
$ judge stress $QUEUE --source logs.sh --seed 1 --max-size 2 --no-sandbox >report 2>&1
[1]
$ RIGHT=1 judge stress $QUEUE --source logs.sh --seed 1 --max-size 2 --cases 30 --judge uva --no-sandbox
template: AC on 30 cases in 0.1 s (seed 1)
$ sort -nu logs.sh.log
1
2

=== Fresh cases that all pass leave the failure as it is
needs: ci
--- in: 1 777
--- a.sh: all=$(cat); case $all in 1?777) echo 0 1 ;; *) echo $all | "$(dirname "$0")/build/template/main"; esac
$ judge build $QUEUE
$ judge stress $QUEUE a.sh in --seed 1 --no-sandbox
found:  WA on in, saved as build/template/failed/f635f1b5.in; shrinking it
template: WA on in (seed 1)
input:
    1 777
output:
    0 1
a right output:
    777
    1
reason: the total is 777 in this order, not the 0 printed (the best is 777)
others: it passes 4 of 4 random inputs
saved:  build/template/failed/f635f1b5.in
repeat: scripts/judge stress judge/template/ a.sh in --no-sandbox --seed 1
[1]

=== A step that changes nothing is no step
set: MOST_RESTARTS = 0
$ cp -R $QUEUE mine; echo 'smaller = lambda rows: iter([rows])' >>mine/cases.py; printf '1\n5\n' >in
$ judge stress mine silent.sh in --seed 1 --shrink-seconds 9
found:  PE on in, saved as build/mine/failed/115d536d.in; shrinking it
mine: PE on in (seed 1)
input:
    1
    5
output:
    (nothing)
a right output:
    5
    1
reason: expected the total, found the end of the file
others: it also fails 3 of 3 random inputs
saved:  build/mine/failed/115d536d.in
repeat: scripts/judge stress mine/ silent.sh in --seed 1
[1]

=== A shrunk input is not said to have its first size
needs: ci
--- waits.sh: read n; [ $n -lt 3 ] || sleep 999
$ judge gen $QUEUE --size 5 --seed 1 >big.in
$ judge stress $QUEUE waits.sh big.in --wall-limit 1 --seed 1 2>&1 | grep ^case
case:   the shrunk input has 8 bytes in 2 lines
