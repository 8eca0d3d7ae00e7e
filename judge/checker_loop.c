/*
 * Calls a checker's main again and again in one process, since starting a process costs more than
 * checking a small case. The harness trusts only an AC from here: for anything else, a crash
 * included, it runs the checker in the usual way.
 *
 * Built with `-Dmain=loop_check -Dexit=loop_exit -include checker.c`, and linked dynamically, so
 * that the program's variables are the checker's alone. They are put back after each case.
 * Each byte on stdin asks for a check. The reply is what the checker printed, a NUL and its status.
 */
#undef main
#undef exit

#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* What a checker allocates is never freed, so the process ends after a while. */
enum { LOOP_CASES = 200, LOOP_SECONDS = 10, LOOP_MOST_BYTES = 1 << 20 };

int loop_check(int argc, char **argv);
/* The bounds of all variables, as glibc and the linker name them. */
extern char loop_data[] __asm__("data_start"), loop_data_end[] __asm__("_end");
static jmp_buf loop_return;
static int loop_status;

void loop_exit(int status)
{
    loop_status = status;
    longjmp(loop_return, 1);
}

static int loop_check_once(int argc, char **argv)
{
    if (setjmp(loop_return) == 0)
        loop_exit(loop_check(argc, argv));
    return loop_status;
}

int main(int argc, char **argv)
{
    size_t size = (size_t)(loop_data_end - loop_data);
    char *fresh = size <= LOOP_MOST_BYTES ? malloc(size) : NULL;
    if (!fresh)
        return 1;
    memcpy(fresh, loop_data, size);
    for (int cases = 0; cases < LOOP_CASES && getchar() != EOF; cases++) {
        alarm(LOOP_SECONDS);
        int status = loop_check_once(argc, argv);
        alarm(0);
        memcpy(loop_data, fresh, size);
        fprintf(stderr, "%c%d\n", '\0', status);
    }
    free(fresh);
    return 0;
}
