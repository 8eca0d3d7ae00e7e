A Python generator runs unchanged, and is shrunk by its draws.

set: FRESH_TRIES = 2
set: FRUITLESS_SEEDS = 0
set: ENOUGH_SIZES = 1
set: SEEDS_TO_COMPARE = 3
--- cat.sh: cat
--- unsigned.sh: tr -d -
--- x.sh: echo x

=== A generator that seeds itself from the clock
needs: ci
--- gen.py
from random import randint, seed
seed()
print(*[randint(-99, 99) for _ in range(randint(1, 99))])
$ judge stress --source unsigned.sh --brute cat.sh --gen gen.py --jobs 1 2>&1 | sed -n '/^input/,/^reason/p'
input:
    -1
output:
    1
a right output:
    -1
reason: line 1: expected "-1", found "1"

=== Fresh cases keep near the failure's small count
needs: ci
--- gen.py
from random import *
print(*[7] * randint(1, 9999), *[8] * (input() == '1'))
--- a.sh: grep -Evx '7|.*8' || :
$ judge stress --source a.sh --brute cat.sh --gen gen.py --jobs 1 --seed 1
found:  WA on case 1, saved as build/own/failed/751a4d0e.in; shrinking it
a.sh against cat.sh: WA on case 1 (seed 1), shrunk from 4,406 to 2 bytes
input:
    7
output:
    (nothing)
a right output:
    7
reason: line 1: expected "7", but the output ends
first:  build/own/failed/751a4d0e.in is the input as first found
saved:  build/own/failed/7ebf2184.in
repeat: scripts/judge stress a.sh cat.sh gen.py --seed 1 --cases 1
[1]

=== A given input gives way to a smaller one of the generator's
needs: ci
--- gen.py
from random import *
print(*[-1] * randint(1, 3))
--- in: -5 -5 -5 -5 -5 -5
set: SEEDS_TO_COMPARE = 9
$ judge stress --source unsigned.sh --brute cat.sh --gen gen.py --jobs 1 --seed 1 --input in
found:  WA on in, saved as build/own/failed/2e6b1419.in; shrinking it
unsigned.sh against cat.sh: WA on in (seed 1), shrunk from 18 to 3 bytes by way of a fresh case
input:
    -1
output:
    1
a right output:
    -1
reason: line 1: expected "-1", found "1"
first:  build/own/failed/2e6b1419.in is the input as first found
saved:  build/own/failed/1c20e159.in
repeat: scripts/judge stress unsigned.sh cat.sh gen.py in --seed 1
[1]

=== Output that does not follow from the draws is said to
needs: ci
--- gen.py: import os, random; print(random.randint(1, 9), os.urandom(9).hex())
$ judge stress --source x.sh --brute cat.sh --gen gen.py --jobs 1 2>&1 | grep ^note
note:   the generator gen.py prints what does not follow from its draws from `random`, so this is only the shortest failure among more seeds. A Python generator whose draws can be replayed would shrink further

=== A generator that repeats its draws is not replayed
needs: ci
--- gen.py
import os
from random import *
own = int(input()); seed(own); state = getstate()
print(random(), end=" ")
exec(os.environ["AGAIN"])
print(random())
$ AGAIN='setstate(state)' judge stress --source x.sh --brute cat.sh --gen gen.py --jobs 1 2>&1 | grep ^note
note:   the generator gen.py seeds `random` twice, or sets its state, so this is only the shortest failure among more seeds. A Python generator whose draws can be replayed would shrink further
$ AGAIN='seed(own)' judge stress --source x.sh --brute cat.sh --gen gen.py --jobs 1 2>&1 | grep ^note
note:   the generator gen.py seeds `random` twice, or sets its state, so this is only the shortest failure among more seeds. A Python generator whose draws can be replayed would shrink further
$ AGAIN='random = Random(own).random' judge stress --source x.sh --brute cat.sh --gen gen.py --jobs 1 2>&1 | grep ^note
note:   the generator gen.py seeds `random` twice, or sets its state, so this is only the shortest failure among more seeds. A Python generator whose draws can be replayed would shrink further

=== A huge draw is recorded too
--- gen.py: import random; print(hex(random.getrandbits(20000)))
$ judge stress --source cat.sh --brute cat.sh --gen gen.py --seed 1 --cases 2
cat.sh against cat.sh: AC on 2 cases in 0.1 s (seed 1)

=== A generator that fails while it is watched is run plainly
--- bin/python2
#!/bin/sh
case "$*" in *replay*) exit 1; esac; exec python3 "$@"
--- gen.py
#!/usr/bin/env python2
print(input())
$ PATH=$PWD/bin:$PATH judge stress --source x.sh --brute cat.sh --gen gen.py --jobs 1 --seed 1 --cases 1
note: the generator gen.py fails while its draws are watched, so it is run plainly
found:  WA on case 1, saved as build/own/failed/cd948d4f.in; shrinking it
x.sh against cat.sh: WA on case 1 (seed 1)
input:
    1
output:
    x
a right output:
    1
reason: line 1: expected "1", found "x"
note:   the generator gen.py fails while its draws are watched, so this is only the shortest failure among more seeds. A Python generator whose draws can be replayed would shrink further
saved:  build/own/failed/cd948d4f.in
repeat: scripts/judge stress x.sh cat.sh gen.py --seed 1 --cases 1
[1]
