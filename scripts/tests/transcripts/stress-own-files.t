`stress` with a user's own brute force and generator.

set: FRUITLESS_SEEDS = 3
set: SEEDS_TO_COMPARE = 4
--- cat.sh: cat
--- x.sh: echo x
--- gen.sh: echo $1

=== A right solution
$ judge stress --source cat.sh --brute cat.sh --gen gen.sh --seed 1 --cases 4
cat.sh against cat.sh: AC on 4 cases in 0.0 s (seed 1)
$ judge stress --source cat.sh --brute cat.sh --gen gen.sh --seed 1 --cases 4 --json
{"problem": "cat.sh", "seed": 1, "cases": 4, "verdict": "AC", "input": null, "source": "cat.sh", "warnings": []}

=== A failure is saved and can be repeated
--- third.sh: read n; echo $n >>"$0.seen"; [ $n = "$(sed -n 3p "$0.seen")" ] || echo $n
$ judge stress --source third.sh --brute cat.sh --gen gen.sh --seed 1 --jobs 1 --no-sandbox
found:  WA on case 3, saved as build/own/failed/832ffc63.in; shrinking it
third.sh against cat.sh: WA on case 3 (seed 1)
input:
    3
output:
    (nothing)
a right output:
    3
reason: line 1: expected "3", but the output ends
note:   the generator gen.sh is no Python program that draws from `random`, so this is only the shortest failure among more seeds. A Python generator whose draws can be replayed would shrink further
saved:  build/own/failed/832ffc63.in
repeat: scripts/judge stress third.sh cat.sh gen.sh --no-sandbox --seed 1 --cases 3
[1]
$ cat build/own/failed/*.ans
3

=== Any generator gives the shortest failure among more seeds
--- gen.sh: [ $1 = 1 ] && echo a b c || echo a
$ judge stress --source x.sh --brute cat.sh --gen gen.sh --seed 1
found:  WA on case 1, saved as build/own/failed/dc7b898c.in; shrinking it
x.sh against cat.sh: WA on case 1 (seed 1), shrunk from 6 to 2 bytes
input:
    a
output:
    x
a right output:
    a
reason: line 1: expected "a", found "x"
note:   the generator gen.sh is no Python program that draws from `random`, so this is only the shortest failure among more seeds. A Python generator whose draws can be replayed would shrink further
first:  build/own/failed/dc7b898c.in is the input as first found
saved:  build/own/failed/948dd706.in
repeat: scripts/judge stress x.sh cat.sh gen.sh --seed 1 --cases 1
[1]

=== More time is suggested only if the input was still getting smaller
needs: ci
set: FRUITLESS_SEEDS = 200
--- gen.sh: [ $1 = 1 ] && echo 55 && exit; [ $SLOW ] && sleep 0.4; echo $LATER
$ SLOW=1 LATER=5 judge stress --source x.sh --brute cat.sh --gen gen.sh --seed 1 --jobs 1 --shrink-seconds 0.4 2>&1 | grep ' WA .*seed'
x.sh against cat.sh: WA on case 1 (seed 1), shrunk from 3 to 2 bytes; a longer --shrink-seconds may shrink it further
$ SLOW=1 LATER=555 judge stress --source x.sh --brute cat.sh --gen gen.sh --seed 1 --jobs 1 --shrink-seconds 0.4 2>&1 | grep ' WA .*seed'
x.sh against cat.sh: WA on case 1 (seed 1)

=== Fixed sizes are named
--- gen.sh: echo 4; echo $1 2 3 4
$ judge stress --source x.sh --brute cat.sh --gen gen.sh --seed 1
found:  WA on case 1, saved as build/own/failed/e7eff233.in; shrinking it
x.sh against cat.sh: WA on case 1 (seed 1)
input:
    4
    1 2 3 4
output:
    x
a right output:
    4
    1 2 3 4
reason: line 1: expected "4", found "x"
lines:  2 of 2 lines differ; the output has 1, and the answer 2
note:   the generator gen.sh is no Python program that draws from `random`, so this is only the shortest failure among more seeds. A Python generator whose draws can be replayed would shrink further
note:   the sizes of the generator gen.sh look fixed, as 10 more seeds gave inputs of this size. For a smaller failure, let it draw its sizes
saved:  build/own/failed/e7eff233.in
repeat: scripts/judge stress x.sh cat.sh gen.sh --seed 1 --cases 1
[1]

=== Sizes that vary are not
--- gen.sh: echo 4; [ $1 = 1 ] || echo 4; echo 4
$ judge stress --source x.sh --brute cat.sh --gen gen.sh --seed 1
found:  WA on case 1, saved as build/own/failed/84e97542.in; shrinking it
x.sh against cat.sh: WA on case 1 (seed 1)
input:
    4
    4
output:
    x
a right output:
    4
    4
reason: line 1: expected "4", found "x"
lines:  2 of 2 lines differ; the output has 1, and the answer 2
note:   the generator gen.sh is no Python program that draws from `random`, so this is only the shortest failure among more seeds. A Python generator whose draws can be replayed would shrink further
saved:  build/own/failed/84e97542.in
repeat: scripts/judge stress x.sh cat.sh gen.sh --seed 1 --cases 1
[1]

=== A long line of a fixed size is named too
--- gen.sh: echo $1 $(seq 40)
$ judge stress --source x.sh --brute cat.sh --gen gen.sh --seed 1 2>&1 | grep -c 'look fixed'
1

=== A generator may read its seed on stdin
$ judge stress --source x.sh --brute cat.sh --gen cat.sh --seed 1 --json 2>/dev/null
{"problem": "x.sh", "seed": 1, "cases": 1, "verdict": "WA", "input": "1\n", "source": "x.sh", "warnings": []}
[1]

=== A generator's arguments stay text
--- gen.sh: echo "$#:$1:$2:$3"
$ judge stress --source x.sh --brute cat.sh --gen gen.sh --seed 1 --gen-args "--seed={seed} '' '\$(a) b'"
found:  WA on case 1, saved as build/own/failed/0c420a8a.in; shrinking it
x.sh against cat.sh: WA on case 1 (seed 1)
input:
    3:--seed=1::$(a) b
output:
    x
a right output:
    3:--seed=1::$(a) b
reason: line 1, token 1: expected "3:--seed=1::$(a)", found "x"
note:   the generator gen.sh is no Python program that draws from `random`, so this is only the shortest failure among more seeds. A Python generator whose draws can be replayed would shrink further
saved:  build/own/failed/0c420a8a.in
repeat: scripts/judge stress x.sh cat.sh gen.sh '--gen-args='"'"'--seed={seed}'"'"' '"'"''"'"' '"'"'$(a) b'"'"'' --seed 1 --cases 1
[1]

=== A generator may write its input to a file
--- gen.sh: echo $1 >test$1.in
$ judge stress --source cat.sh --brute cat.sh --gen gen.sh --seed 1 --cases 4 --jobs 1
note: the generator gen.sh prints nothing, so its file test1.in is taken as the input
cat.sh against cat.sh: AC on 4 cases in 0.0 s (seed 1)

=== A generator that writes a file and prints a message
--- gen.sh: echo $1 >in.txt; echo wrote $1
--- silent.sh: :
$ judge stress --source silent.sh --brute silent.sh --gen gen.sh --seed 1 --cases 4
warning: the generator gen.sh wrote in.txt, but only what it prints is taken as the input
silent.sh against silent.sh: FAIL: the brute force silent.sh printed nothing, so nothing was compared
[2]

=== The clock of a generator in C follows the seed
--- gen.c
#include <stdio.h>
#include <time.h>
int main(void) { printf("%d\n", (int)(time(0) / 1000)); return getchar() == EOF; }
$ judge stress --source cat.sh --brute cat.sh --gen gen.c --seed 1 --cases 9
cat.sh against cat.sh: AC on 9 cases in 0.0 s (seed 1)
$ judge stress --source x.sh --brute cat.sh --gen gen.c --seed 1
found:  WA on case 1, saved as build/own/failed/0d91519d.in; shrinking it
x.sh against cat.sh: WA on case 1 (seed 1)
input:
    24822
output:
    x
a right output:
    24822
reason: line 1: expected "24822", found "x"
note:   the generator gen.c is no Python program that draws from `random`, so this is only the shortest failure among more seeds. A Python generator whose draws can be replayed would shrink further
saved:  build/own/failed/0d91519d.in
repeat: scripts/judge stress x.sh cat.sh gen.c --seed 1 --cases 1
[1]

=== A generator that ignores its seed
$ judge stress --source cat.sh --brute cat.sh --gen x.sh --seed 1 --cases 4
cat.sh against cat.sh: FAIL: the generator x.sh prints the same input for every seed. It must seed its random numbers with its argument, and not from the clock
[2]
--- y.sh: echo y
$ judge stress --source y.sh --brute cat.sh --gen x.sh --seed 1
found:  WA on case 1, saved as build/own/failed/da53d826.in; shrinking it
y.sh against cat.sh: WA on case 1 (seed 1)
input:
    x
output:
    y
a right output:
    x
reason: line 1: expected "x", found "y"
note:   the generator x.sh prints the same input for every seed. It must seed its random numbers with its argument, and not from the clock
saved:  build/own/failed/da53d826.in
repeat: scripts/judge stress y.sh cat.sh build/own/failed/da53d826.in
[1]

=== One input by chance is no fault
$ judge stress --source cat.sh --brute cat.sh --gen gen.sh --seed 1 --cases 1
cat.sh against cat.sh: AC on 1 case in 0.0 s (seed 1)

=== A generator that prints nothing
--- silent.sh: :
$ judge stress --source cat.sh --brute cat.sh --gen silent.sh --seed 1
cat.sh against cat.sh: FAIL on case 1 (seed 1)
input:
    (nothing)
reason: the generator silent.sh printed nothing; it must print the input on stdout
saved:  build/own/failed/ecbd729c.in
repeat: scripts/judge stress cat.sh cat.sh silent.sh --seed 1 --cases 1
[2]

=== A generator that makes few inputs
--- gen.sh: echo $(($1 % $KINDS))
$ KINDS=2 judge stress --source cat.sh --brute cat.sh --gen gen.sh --seed 1 --cases 30
warning: the generator gen.sh made only 2 distinct inputs in 30 cases
cat.sh against cat.sh: AC on 30 cases (2 distinct) in 0.1 s (seed 1)
$ KINDS=4 judge stress --source cat.sh --brute cat.sh --gen gen.sh --seed 1 --cases 8
cat.sh against cat.sh: AC on 8 cases (4 distinct) in 0.0 s (seed 1)

=== A generator that cannot be repeated is repeated by its input
--- gen.sh: echo >>"$0.runs"; grep -c ^ "$0.runs"
$ judge stress --source x.sh --brute cat.sh --gen gen.sh --seed 1 --jobs 1 --cases 1
found:  WA on case 1, saved as build/own/failed/cd948d4f.in; shrinking it
x.sh against cat.sh: WA on case 1 (seed 1)
input:
    1
output:
    x
a right output:
    1
reason: line 1: expected "1", found "x"
note:   the generator gen.sh is no Python program that draws from `random`, so this is only the shortest failure among more seeds. A Python generator whose draws can be replayed would shrink further
saved:  build/own/failed/cd948d4f.in
repeat: scripts/judge stress x.sh cat.sh build/own/failed/cd948d4f.in
[1]

=== A given input needs no generator
$ printf '\377\3767\0 \0008\0\r\0\n\0' >in
$ judge stress --source x.sh --brute cat.sh --input in --seed 1
x.sh against cat.sh: WA on in (seed 1)
input:
    7 8
output:
    x
a right output:
    7 8
reason: line 1, token 1: expected "7", found "x"
saved:  build/own/failed/92acda75.in
repeat: scripts/judge stress x.sh cat.sh in --seed 1
[1]

=== A pass gets the build with sanitizers
needs: ci sanitizers
--- a.c
#include <stdio.h>
int a[1], n; int main(void) { return scanf("%d", &n) < 1 || printf("%d", a[n] = n) < 0; }
$ judge stress --source a.c --brute cat.sh --gen gen.sh --seed 1 --cases 1
warning: a.c:2: index 1 out of bounds for type 'int[...]'
    It passed the input of seed 1 in the plain build, but fails with sanitizers.
    What the program does there is undefined, and can change with the compiler.
saved:  build/own/failed/de09a4b2.in
shrink: scripts/judge stress a.c cat.sh gen.sh build/own/failed/de09a4b2.in --sanitize
a.c against cat.sh: AC on 1 case in 0.0 s (seed 1)

=== The clock of a generator is built for the user's target
needs: ci
--- cc.sh
case "$*" in *-mtune=generic*) ;; *seeded_time*) echo "the clock is for another target"; exit 1; esac
exec gcc "$@"
--- gen.c
#include <stdio.h>
#include <time.h>
int main(void) { return printf("%d\n", (int)(time(0) / 1000)) < 0; }
$ CC=./cc.sh CFLAGS=-mtune=generic judge stress --source cat.sh --brute cat.sh --gen gen.c --seed 1 --cases 3
cat.sh against cat.sh: AC on 3 cases in 0.0 s (seed 1)

=== A C++ global may read the clock before any constructor of ours has run
needs: ci g++
--- gen.cpp
#include <cstdio>
#include <ctime>
int seed = int(time(0) / 1000);
int main() { printf("%d\n", seed); }
--- cxx.sh: exec g++ '-Dconstructor(priority)=constructor' "$@"
$ CXX=./cxx.sh judge stress --source cat.sh --brute cat.sh --gen gen.cpp --seed 1 --cases 9
cat.sh against cat.sh: AC on 9 cases in 0.0 s (seed 1)

=== A small seed counts up, and a large one is followed by hashes of it
--- logs.sh: tee -a "$0.log"
$ judge stress --source logs.sh --brute cat.sh --gen gen.sh --seed 999999 --cases 2 --jobs 1 --no-sandbox
logs.sh against cat.sh: AC on 2 cases in 0.0 s (seed 999999)
$ judge stress --source logs.sh --brute cat.sh --gen gen.sh --seed 1000000 --cases 2 --jobs 1 --no-sandbox
logs.sh against cat.sh: AC on 2 cases in 0.0 s (seed 1000000)
$ cat logs.sh.log
999999
1000000
1000000
1253259930

=== A seed of our own choice is large
$ judge stress --source cat.sh --brute cat.sh --gen gen.sh --cases 1 | sed 's/[0-9]\{7\})/SEVEN DIGITS)/'
cat.sh against cat.sh: AC on 1 case in 0.0 s (seed SEVEN DIGITS)

=== A generator with a linear congruential engine gets hashes of any seed
--- gen.c
#include <stdio.h>
const char *ENGINE = "";
int main(int count, char **words) { return puts(words[count - 1]) < 0; }
--- hashed.sh: grep -x -e 1 -e 17120840
$ for engine in testlib default_random_engine minstd_rand0; do sed s/ENGINE/$engine/ gen.c >$engine.c; done
$ judge stress hashed.sh cat.sh testlib.c --seed 1 --cases 2
note: hashed.sh is the solution, cat.sh is the brute force and testlib.c is the generator
hashed.sh against cat.sh: AC on 2 cases in 0.0 s (seed 1)
$ judge stress hashed.sh cat.sh default_random_engine.c --seed 1 --cases 2
note: hashed.sh is the solution, cat.sh is the brute force and default_random_engine.c is the generator
hashed.sh against cat.sh: AC on 2 cases in 0.0 s (seed 1)
$ judge stress hashed.sh cat.sh minstd_rand0.c --seed 1 --cases 2
note: hashed.sh is the solution, cat.sh is the brute force and minstd_rand0.c is the generator
hashed.sh against cat.sh: AC on 2 cases in 0.0 s (seed 1)
$ gcc minstd_rand0.c -o built
$ judge stress hashed.sh cat.sh built --seed 1 --cases 2
note: hashed.sh is the solution, cat.sh is the brute force and built is the generator
hashed.sh against cat.sh: AC on 2 cases in 0.0 s (seed 1)

=== A word in a comment does not change the seeds
--- small.sh: grep -x [0-9]
--- gen.c
#include <stdio.h> /* with no testlib or minstd_rand */
int main(int count, char **words) { return puts(words[count - 1]) < 0; }
--- gen.sh: echo $1 # as with testlib.h
$ judge stress small.sh cat.sh gen.c --seed 1 --cases 3
note: small.sh is the solution, cat.sh is the brute force and gen.c is the generator
small.sh against cat.sh: AC on 3 cases in 0.1 s (seed 1)
$ judge stress small.sh cat.sh gen.sh --seed 1 --cases 3
note: small.sh is the solution, cat.sh is the brute force and gen.sh is the generator
small.sh against cat.sh: AC on 3 cases in 0.0 s (seed 1)

=== So does one in Java
needs: ci javac
--- logs.sh: tee -a "$0.log"
--- Gen.java: class Gen { public static void main(String[] a) { System.out.println(a[0]); } }
$ judge stress --source logs.sh --brute cat.sh --gen Gen.java --seed 1 --cases 2 --jobs 1 --no-sandbox
logs.sh against cat.sh: AC on 2 cases in 0.2 s (seed 1)
$ cat logs.sh.log
1
17120840

=== A generator whose input changes with the time, and not with the seed
--- gen.sh: echo >>"$0.runs"; echo $(($(grep -c ^ "$0.runs") / 3))
$ judge stress --source cat.sh --brute cat.sh --gen gen.sh --seed 1 --cases 4 --jobs 1
warning: the generator gen.sh made only 2 distinct inputs in 4 cases. Does it take its seed from the clock?
cat.sh against cat.sh: AC on 4 cases (2 distinct) in 0.0 s (seed 1)
$ rm gen.sh.runs
$ judge stress --source cat.sh --brute cat.sh --gen gen.sh --seed 1 --cases 2 --jobs 1
warning: the generator gen.sh made only 1 distinct input in 2 cases. Does it take its seed from the clock?
cat.sh against cat.sh: AC on 2 cases (1 distinct) in 0.0 s (seed 1)

=== A generator that ignores its seed may still make enough inputs
needs: ci
--- gen.sh: echo >>"$0.runs"; echo $(($(grep -c ^ "$0.runs") / $EVERY))
$ EVERY=1 judge stress --source cat.sh --brute cat.sh --gen gen.sh --seed 1 --cases 2 --jobs 1
cat.sh against cat.sh: AC on 2 cases in 0.0 s (seed 1)
$ EVERY=2 judge stress --source cat.sh --brute cat.sh --gen gen.sh --seed 1 --cases 60 --jobs 1
cat.sh against cat.sh: AC on 60 cases in 0.6 s (seed 1)

=== A generator that writes two files gives neither, and JSON says so once
--- two.sh: echo $1; : >a; : >b
--- mute.sh: echo $1 >a; : >b
$ judge stress cat.sh cat.sh --gen two.sh --seed 1 --cases 3 --json
note: cat.sh is the solution and cat.sh is the brute force
warning: the generator two.sh wrote a, b, but only what it prints is taken as the input
{"problem": "cat.sh", "seed": 1, "cases": 3, "verdict": "AC", "input": null, "source": "cat.sh", "warnings": ["the generator two.sh wrote a, b, but only what it prints is taken as the input"]}
$ judge stress cat.sh cat.sh --gen mute.sh --seed 1 --cases 3
note: cat.sh is the solution and cat.sh is the brute force
warning: the generator mute.sh wrote a, b, but only what it prints is taken as the input
cat.sh against cat.sh: FAIL on case 1 (seed 1)
input:
    (nothing)
reason: the generator mute.sh printed nothing; it must print the input on stdout
saved:  build/own/failed/ecbd729c.in
repeat: scripts/judge stress cat.sh cat.sh mute.sh --seed 1 --cases 1
[2]

=== A generator that seldom varies does not follow the clock
--- rare.sh: echo $(($1 == THIRD))
$ THIRD=3 judge stress cat.sh cat.sh --gen rare.sh --seed 1 --cases 2
note: cat.sh is the solution and cat.sh is the brute force
cat.sh against cat.sh: AC on 2 cases (1 distinct) in 0.0 s (seed 1)

=== A second input spares the FAIL, though the first seeds all gave one
--- rare.sh: echo $(($1 == THIRD))
set: SEEDS_TO_COMPARE = 2
$ THIRD=3 judge stress cat.sh cat.sh --gen rare.sh --seed 1 --cases 3
note: cat.sh is the solution and cat.sh is the brute force
warning: the generator rare.sh made only 2 distinct inputs in 3 cases. Does it take its seed from the clock?
cat.sh against cat.sh: AC on 3 cases in 0.0 s (seed 1)

=== A number of cases lifts the time limit of the search
set: SEARCH_SECONDS = 0
$ judge stress cat.sh cat.sh gen.sh --seed 1 --cases 3
note: cat.sh is the solution, cat.sh is the brute force and gen.sh is the generator
cat.sh against cat.sh: AC on 3 cases in 0.0 s (seed 1)

=== Inputs are judged first, and then the generator's cases
--- echo.sh: cat
--- nine.sh: sed s/9/8/
--- seed.sh: echo $1
--- one.in: 1
$ judge stress echo.sh --brute echo.sh --gen seed.sh one.in --seed 1 --cases 12
echo.sh against echo.sh: AC on 1 input of yours, and on 12 cases in 0.1 s (seed 1); answers: the brute force echo.sh
$ judge stress nine.sh --brute echo.sh --gen seed.sh one.in --seed 1 --cases 12
found:  WA on case 9, saved as build/own/failed/70972d0e.in; shrinking it
nine.sh against echo.sh: WA on case 9 (seed 1)
input:
    9
output:
    8
a right output:
    9
reason: line 1: expected "9", found "8"
note:   the generator seed.sh is no Python program that draws from `random`, so this is only the shortest failure among more seeds. A Python generator whose draws can be replayed would shrink further
saved:  build/own/failed/70972d0e.in
repeat: scripts/judge stress nine.sh echo.sh seed.sh --seed 1 --cases 9
[1]
