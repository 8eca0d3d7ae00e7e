Sources and tests may be given without their flags.

--- t/1.in: 1 5
--- t/1.ans: 5 1
--- a.py: print(input().split()[-1], 1)

=== Three files for stress
--- b.py: print(input().split()[-1], 1)
--- c.py: print(1, int(input()) % 999)
$ judge stress a.py b.py c.py --seed 1 --cases 2
judge: a.py is a source, and no PROBLEM; try: scripts/judge stress --source a.py --brute b.py --gen c.py --seed 1 --cases 2
[2]

=== A file's name tells its role
--- slow.py: print(input().split()[-1], 1)
--- gen.py: print(1, int(input()) % 999)
$ judge stress gen.py slow.py a.py --seed 1 --cases 2
judge: gen.py is a source, and no PROBLEM; try: scripts/judge stress --gen gen.py --brute slow.py --source a.py --seed 1 --cases 2
[2]

=== Sources and a test directory
--- b.py: print(0)
$ judge test a.py t
judge: a.py is a source, and no PROBLEM; try: scripts/judge test --source a.py --input t
[2]
$ judge test a.py b.py t
judge: a.py is a source, and no PROBLEM; try: scripts/judge test --source a.py --source b.py --input t
[2]

=== A problem and a source
$ judge test $QUEUE a.py --input t
judge: a.py is a source, and no PROBLEM; try: scripts/judge test judge/template --source a.py --input t
[2]

=== A source and an input to run it on
$ judge run a.py t/1.in
judge: a.py is a source, and no PROBLEM; try: scripts/judge run --source a.py t/1.in
[2]
