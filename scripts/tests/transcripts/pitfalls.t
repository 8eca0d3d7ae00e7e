What a problem's notes say of a failure. The program is wrong only for one customer.

set: RANDOM_CASES = 10
$ cp -R $QUEUE mine
--- mine/tests/one.in: 1 9
--- a.sh
read n times
[ $n = 1 ] && exec echo 10 1
(echo $n $times; cat) | "$(dirname "$0")/build/template/main"
$ judge build $QUEUE

=== The item that names the failing case is quoted
--- mine/README.md
## Pitfalls

- Another: `samples/1.in`.
- One customer waits
  for nobody: `tests/one.in`.

## Checker

- Not this: `tests/one.in`.
$ judge test mine --source a.sh --no-sandbox
mine  WA      2 cases  0.004 s    1.6 MiB
  WA on tests/one
  input:
      1 9
  output:
      10 1
  a right output:
      9
      1
  reason: the total is 9 in this order, not the 10 printed (the best is 9)
  others: it passes 10 of 10 random inputs
  pitfall: the case was made to catch this: "One customer waits for nobody: `tests/one.in`." (mine/README.md)
  saved:  build/mine/failed/2dfbef60.in
1 passed, 1 failed
[1]

=== No item is quoted to a program that fails random inputs
--- mine/README.md
## Pitfalls
- The sample: `samples/1.in`.
--- zero.sh: echo 0
$ judge test mine --source zero.sh
mine  PE       1 case  0.001 s    1.6 MiB
  PE on samples/1
  input:
      3
      4 1 2
  output:
      0
  a right output:
      11
      2 3 1
  reason: expected a customer number, found the end of the file
  others: it also fails 3 of 3 random inputs
  saved:  build/mine/failed/c05a2817.in
0 passed, 1 failed
[1]

=== No item is quoted after too few random inputs
set: RANDOM_CASES = 9
--- mine/README.md
## Pitfalls
- One customer: `tests/one.in`.
$ judge test mine --source a.sh --no-sandbox
mine  WA      2 cases  0.005 s    1.6 MiB
  WA on tests/one
  input:
      1 9
  output:
      10 1
  a right output:
      9
      1
  reason: the total is 9 in this order, not the 10 printed (the best is 9)
  others: it passes 9 of 9 random inputs
  saved:  build/mine/failed/2dfbef60.in
1 passed, 1 failed
[1]

=== No item is quoted if two name the case
--- mine/README.md
## Pitfalls
- One customer: `tests/one.in`.
- Nine minutes: `tests/one.in`.
$ judge test mine --source a.sh --no-sandbox
mine  WA      2 cases  0.004 s    1.7 MiB
  WA on tests/one
  input:
      1 9
  output:
      10 1
  a right output:
      9
      1
  reason: the total is 9 in this order, not the 10 printed (the best is 9)
  others: it passes 10 of 10 random inputs
  saved:  build/mine/failed/2dfbef60.in
1 passed, 1 failed
[1]

=== No item is quoted beside a hint
--- mine/README.md
## Pitfalls
- One customer: `tests/one.in`.
$ sed 's/qsort(queue/total = "%I64d"[5] + (n < 2); &/' mine/main.c >a.c
$ judge test mine --source a.c --no-sanitize
mine  WA      2 cases  0.001 s    0.8 MiB
  WA on tests/one
  input:
      1 9
  output:
      10
      1
  a right output:
      9
      1
  reason: the total is 9 in this order, not the 10 printed (the best is 9)
  hint:   %I64d works only on Windows. Write %lld, or %llu if it is unsigned
  others: it passes 10 of 10 random inputs
  saved:  build/mine/failed/e5dd28e8.in
1 passed, 1 failed
[1]

=== An item may name a generator
--- mine/README.md
## Pitfalls
- The least: `all-least`.
--- b.sh
read n; read times
[ "$times" = "1 1" ] && exec echo 10 1
(echo $n $times) | "$(dirname "$0")/build/template/main"
$ echo 'GENERATORS = {k: GENERATORS[k] for k in ("uniform", "all-least")}' >>mine/cases.py
$ judge test mine --source b.sh --no-sandbox
mine  PE      5 cases  0.003 s    1.7 MiB
  PE on generated/all-least-size2-seed1
  input:
      2
      1 1
  output:
      10 1
  a right output:
      3
      1 2
  reason: expected a customer number, found the end of the file
  others: it passes 10 of 10 random inputs
  pitfall: the case was made to catch this: "The least: `all-least`." (mine/README.md)
  saved:  build/mine/failed/953a7ee3.in
4 passed, 1 failed
[1]

=== A caveat is for a failure that may rest on it
$ echo 'caveat = nine may be too many' >>mine/problem.ini; rm mine/README.md
$ judge test mine --source a.sh --no-sandbox
mine  WA      2 cases  0.005 s    1.7 MiB
  WA on tests/one
  input:
      1 9
  output:
      10 1
  a right output:
      9
      1
  reason: the total is 9 in this order, not the 10 printed (the best is 9)
  others: it passes 10 of 10 random inputs
  note:   nine may be too many; see mine/README.md
  saved:  build/mine/failed/2dfbef60.in
1 passed, 1 failed
[1]
$ echo 'def caveat_applies(customers): return customers != [(9,)]' >>mine/cases.py
$ judge test mine --source a.sh --no-sandbox
mine  WA      2 cases  0.005 s    1.6 MiB
  WA on tests/one
  input:
      1 9
  output:
      10 1
  a right output:
      9
      1
  reason: the total is 9 in this order, not the 10 printed (the best is 9)
  others: it passes 10 of 10 random inputs
  saved:  build/mine/failed/2dfbef60.in
1 passed, 1 failed
[1]

=== A caveat is not for a program that fails a sample
$ echo 'caveat = nine may be too many' >>mine/problem.ini; mv mine/tests/one.in mine/samples
$ judge test mine --source a.sh --no-sandbox
mine  WA      2 cases  0.005 s    1.6 MiB
  WA on samples/one
  input:
      1 9
  output:
      10 1
  a right output:
      9
      1
  reason: the total is 9 in this order, not the 10 printed (the best is 9)
  others: it passes 10 of 10 random inputs
  saved:  build/mine/failed/2dfbef60.in
1 passed, 1 failed
[1]
