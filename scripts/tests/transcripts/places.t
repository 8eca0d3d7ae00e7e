A report names the right line and the right cause.

--- t/1.in: 5
--- t/1.ans: 5

=== A library's file of the same name is not the source
needs: ci
--- decoder.py
import json
print(json.loads("?"))
$ judge test decoder.py t 2>&1 | grep reason
  reason: exit status 1: decoder.py:2: json.decoder.JSONDecodeError: Expecting value: line 1 column 1 (char 0)

=== Nor is it in Java
needs: ci javac
--- Scanner.java
class Scanner {
    public static void main(String[] arguments) {
        new java.util.Scanner("").nextInt();
    }
}
$ judge test Scanner.java t 2>&1 | grep reason
  reason: exit status 1: Scanner.java:3: java.util.NoSuchElementException

=== A macro that the flags or the source define brings its freopen in
needs: ci
--- a.c
#include <stdio.h>
int main(void) {
#ifdef LOCAL
    if (!freopen("output.txt", "w", stdout))
        return 1;
#endif
    return puts("5") < 0;
}
$ CFLAGS=-DLOCAL judge test a.c t --no-sanitize | grep hint
  hint:   the source opens output.txt, and passes this case if you add --file-names ',output.txt'
$ (echo '#define LOCAL'; cat a.c) >b.c
$ judge test b.c t --no-sanitize | grep hint
  hint:   the source opens output.txt, and passes this case if you add --file-names ',output.txt'

=== The reason for a CE is the compiler's error, whatever the files are called
--- error-prone/a.c: #include "x.h"
--- error-prone/x.h: #error not yet
$ CFLAGS=-std=c99 judge test error-prone/a.c t --no-sanitize --csv 2>/dev/null | tr -d '\r' | cut -d , -f 3,10-
"verdict","reason"
"CE","error-prone/x.h:1:2: error: [...]not yet"

=== A closed stream is no fault
needs: ci
--- cat.sh: cat
$ "$ROOT/scripts/judge" test cat.sh t >&- <&-; echo status $?
status 0
