A program's processes count together.

needs: linux
--- t/1.in: 5
--- t/1.ans: 5
--- forks.c
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>
#define SETTING(name) (getenv(name) ? atoi(getenv(name)) : 0)
char *volatile kept;
static void take(int mb) { memset(kept = malloc(mb << 20), 1, mb << 20); }
int main(void) {
    take(SETTING("SHARED_MB"));
    for (int i = 0; i < SETTING("CHILDREN"); i++)
        if (fork() == 0) {
            take(SETTING("MB"));
            while (clock() < SETTING("BUSY_MS") * (CLOCKS_PER_SEC / 1000))
                continue;
            pause();
        }
    usleep(SETTING("WAIT_MS") * 1000);
    puts("5");
    return 0;
}

=== For memory
$ CHILDREN=4 MB=10 WAIT_MS=99000 judge test forks.c t --no-sanitize --memory-limit 24 --wall-limit 60 | grep reason
  reason: needed more than 24 MB of memory

=== But memory that they share counts once
$ CHILDREN=4 SHARED_MB=10 WAIT_MS=100 judge test forks.c t --no-sanitize --memory-limit 24 --wall-limit 60
forks.c  AC       1 case  0.014 s   10.8 MiB  answers: t/*.ans
1 passed, 0 failed

=== For processor time, though none is waited for
$ CHILDREN=4 BUSY_MS=80 WAIT_MS=99000 judge test forks.c t --no-sanitize --time-limit 0.1 --wall-limit 60 | grep reason
  reason: used more than 0.1 s of processor time

=== More than 64 at once is RE, even if the first one ends at once
$ CHILDREN=63 WAIT_MS=50 judge test forks.c t --no-sanitize --time-limit 9
forks.c  AC       1 case  0.009 s    2.4 MiB  answers: t/*.ans
1 passed, 0 failed
$ CHILDREN=64 WAIT_MS=99000 judge test forks.c t --no-sanitize --time-limit 9 | grep reason
  reason: had more than 64 processes at once
$ CHILDREN=70 judge test forks.c t --no-sanitize --time-limit 9 | grep reason
  reason: had more than 64 processes at once

=== Threads are not counted, nor are processes that have ended
--- threads.py
import threading
barrier = threading.Barrier(81)
for _ in range(80):
    threading.Thread(target=barrier.wait).start()
threading.Event().wait(0.05)
barrier.wait()
print(5)
--- in_turn.sh: for i in $(seq 80); do (true &); done; echo 5
$ judge test threads.py t --time-limit 9 --memory-limit 256
threads.py  AC       1 case  0.083 s   14.5 MiB  answers: t/*.ans
1 passed, 0 failed
$ judge test in_turn.sh t --time-limit 9
in_turn.sh  AC       1 case  0.035 s    1.5 MiB  answers: t/*.ans
1 passed, 0 failed

=== A child that has ended and is not waited for is not counted
--- a.c
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>
int main(void) {
    siginfo_t info;
    for (int i = 0; i < 70; i++) {
        pid_t child = fork();
        if (child == 0)
            _exit(0);
        waitid(P_PID, (id_t)child, &info, WEXITED | WNOWAIT);
    }
    usleep(30000);
    return puts("5") < 0;
}
$ judge test a.c t --no-sanitize --time-limit 9
a.c  AC       1 case  0.013 s    0.7 MiB  answers: t/*.ans
1 passed, 0 failed

=== A child between vfork and exec adds no memory
--- a.c
#include <stdio.h>
#include <string.h>
#include <unistd.h>
char table[20 << 20], *volatile kept = table;
int main(void) {
    memset(kept, 1, sizeof table);
    if (vfork() == 0) {
        usleep(100000);
        _exit(0);
    }
    return puts("5") < 0;
}
$ judge test a.c t --no-sanitize --memory-limit 32 --time-limit 9
a.c  AC       1 case  0.022 s   20.7 MiB  answers: t/*.ans
1 passed, 0 failed
