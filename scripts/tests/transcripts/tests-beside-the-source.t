`test a.cpp` alone takes the tests that lie with the source.

--- p/B.sh: cat

=== In its directory, and in the usual ones there
--- p/1.in: 1
--- p/1.out: 1
--- p/test/2.in: 2
--- p/test/2.out: 2
--- p/tests/3.in: 3
--- p/tests/3.out: 3
--- p/samples/4.in: 4
--- p/samples/4.out: 4
--- p/other/5.in: 5
--- p/tests/deeper/6.in: 6
$ judge test p/B.sh
B.sh  AC      4 cases  0.002 s    1.6 MiB  tests: p/1.in, p/samples/4.in, p/test/2.in and p/tests/3.in; answers: p/**/*.out
4 passed, 0 failed
$ judge test --source p/B.sh --brute p/B.sh
B.sh against B.sh  AC      4 cases  0.002 s    1.6 MiB  tests: p/1.in, p/samples/4.in, p/test/2.in and p/tests/3.in; answers: the brute force p/B.sh
4 passed, 0 failed

=== Those with the source's name are the only ones that count
--- p/A_input0.txt: 1
--- p/A_output0.txt: 2
--- p/B_input0.txt: 3
--- p/B_output0.txt: 3
--- p/Big.in: 4
--- p/B/1.in: 5
--- p/B/1.out: 5
$ cd p; judge test B.sh
B.sh  AC      2 cases  0.002 s    1.6 MiB  tests: B/1.in and B_input0.txt; answers: B/*.out and *output*.txt
2 passed, 0 failed

=== A number in the name must be whole
--- p/p1.sh: cat
--- p/p1.in: 1
--- p/p1.key: 1
--- p/p10.in: 1
--- p/p10.key: 2
$ judge test p/p1.sh --answers .key
p1.sh  AC       1 case  0.002 s    1.5 MiB  tests: p/p1.in; answers: p/*.key
1 passed, 0 failed

=== With none, it is an error
--- p/tests/deeper/1.in: 1
$ judge test p/B.sh
judge: no tests lie beside p/B.sh, nor in test/, tests/, samples/ and B/ there. Name a test directory or a PROBLEM (with make: IN=... or P=...)
[2]

=== Several sources need their tests named
--- p/A.sh: cat
--- p/1.in: 1
$ judge test p/A.sh p/B.sh
judge: --source needs a PROBLEM, or --input with a test directory; `stress` also takes --brute and --gen (with make: P=..., IN=..., or BRUTE=... GEN=...)
[2]
