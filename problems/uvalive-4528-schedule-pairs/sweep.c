/*
 * Runs main.c on every legal input of one size, verifies each schedule, and finds the slowest.
 *
 * Usage: sweep N PART PARTS (`scripts/judge sweep` runs the parts and adds them up)
 *
 * main.c is included whole, with only fread and fwrite replaced. Each time it asks for more input
 * it has finished a case, so that is where the case is verified and timed, and the next one made.
 */
#define _POSIX_C_SOURCE 200809L

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static size_t give_case(unsigned char *text);
static void take_answer(const char *text, size_t size);

#define fread(text, item_size, capacity, file) give_case(text)
#define fwrite(text, item_size, size, file) take_answer(text, size)
#define main solution_main
#include "main.c" /* NOLINT(bugprone-suspicious-include) */
#undef main

enum { LARGEST = 15, PREFIX = 6, TIMINGS = 5 };

/* OEIS A019589: how many inputs of each size have a schedule. */
static const long long solvable_by_size[LARGEST + 1] = {
    0,    1,     2,      5,      16,      59,       246,       1105,
    5270, 26231, 135036, 713898, 3857113, 21220020, 118547774, 671074583};

static int pairs, part, parts;
static int gap[LARGEST], slowest[LARGEST];
static char answer[256];
static long long inputs, solvable, slowest_ns, given_at_ns;

static void die(const char *why)
{
    fprintf(stderr, "%s; gaps:", why);
    for (int i = 0; i < pairs; i++)
        fprintf(stderr, " %d", gap[i]);
    fprintf(stderr, "; answer: %s\n", answer);
    exit(1);
}

static long long now_ns(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1000000000LL + now.tv_nsec;
}

/* ---- The legal inputs, in lexicographic order ---- */

static int larger(int x, int y)
{
    return x > y ? x : y;
}

static int sum_before(int end)
{
    int sum = 0;
    for (int i = 0; i < end; i++)
        sum += gap[i];
    return sum;
}

static void fill_lowest(int from)
{
    for (int i = from, sum = sum_before(from); i < pairs; sum += gap[i++])
        gap[i] = larger(i > 0 ? gap[i - 1] : 1, (i + 1) * (i + 1) - sum);
}

/* Raises the last of the first `count` gaps that can rise; returns its index, or -1. */
static int raise_one_of(int count)
{
    for (int i = (count < pairs ? count : pairs) - 1; i >= 0; i--)
        if (sum_before(i) + (gap[i] + 1) * (pairs - i) <= pairs * pairs) {
            gap[i]++;
            fill_lowest(i + 1);
            return i;
        }
    return -1;
}

/* Inputs that share their first PREFIX gaps form a run, and the runs are dealt out to the parts. */
static bool next_input(void)
{
    static long run = -1;
    int raised = 0;
    if (run < 0)
        fill_lowest(0);
    else
        raised = raise_one_of(pairs);
    while (raised >= 0 && raised < PREFIX && ++run % parts != part)
        raised = raise_one_of(PREFIX);
    return raised >= 0;
}

/* ---- One case ---- */

static void verify_schedule(void)
{
    int slot_of[2][LARGEST + 1] = {{0}};
    char *at = answer;
    for (int slot = 1; slot <= 2 * pairs; slot++) {
        int is_q = slot > pairs, job = 0;
        if (*at++ != ' ' || *at++ != "pq"[is_q])
            die("not a schedule");
        while (*at >= '0' && *at <= '9' && job <= pairs)
            job = job * 10 + (*at++ - '0');
        if (job < 1 || job > pairs || slot_of[is_q][job])
            die("a job is unknown or repeated");
        slot_of[is_q][job] = slot;
    }
    if (strcmp(at, "\n") != 0)
        die("text after the schedule");
    for (int job = 1; job <= pairs; job++)
        if (slot_of[1][job] - slot_of[0][job] != gap[job - 1])
            die("a pair is not its gap apart");
}

/* A case that looks like the slowest is run again, as the machine may have been busy. Returns
 * whether this one is done with. */
static bool settle_case(void)
{
    static int timings;
    static long long least_ns;
    long long took_ns = now_ns() - given_at_ns;
    if (timings++ == 0 || took_ns < least_ns)
        least_ns = took_ns;
    if (least_ns > slowest_ns) {
        if (timings < TIMINGS)
            return false;
        slowest_ns = least_ns;
        memcpy(slowest, gap, sizeof gap);
    }
    timings = 0;
    inputs++;
    if (strcmp(answer, "no solution\n") != 0) {
        verify_schedule();
        solvable++;
    }
    return true;
}

static void take_answer(const char *text, size_t size)
{
    size_t used = strlen(answer);
    if (size >= sizeof answer - used)
        die("too long an answer");
    memcpy(answer + used, text, size);
    answer[used + size] = '\0';
}

static size_t give_case(unsigned char *text)
{
    static bool started, ended;
    if (ended)
        return 0;
    if (!started || settle_case())
        ended = !next_input();
    started = true;
    if (ended) {
        text[0] = '0';
        return 1;
    }
    size_t size = 0;
    for (int i = -1; i < pairs; i++) {
        int number = i < 0 ? pairs : gap[i];
        if (number >= 10)
            text[size++] = (unsigned char)('0' + number / 10);
        text[size++] = (unsigned char)('0' + number % 10);
        text[size++] = i < 0 || i == pairs - 1 ? '\n' : ' ';
    }
    answer[0] = '\0';
    given_at_ns = now_ns();
    return size;
}

int main(int argc, char **argv)
{
    if (argc == 4) {
        pairs = (int)strtol(argv[1], NULL, 10);
        part = (int)strtol(argv[2], NULL, 10) - 1;
        parts = (int)strtol(argv[3], NULL, 10);
    }
    if (pairs < 1 || pairs > LARGEST || part < 0 || part >= parts) {
        fprintf(stderr, "expected a size from 1 to %d, and a part from 1 to the number of parts\n",
                LARGEST);
        return 2;
    }
    if (solution_main() != 0)
        die("main.c failed");
    printf("%lld %lld %lld %lld\n%d\n", inputs, solvable, solvable_by_size[pairs], slowest_ns,
           pairs);
    for (int i = 0; i < pairs; i++)
        printf("%d%c", slowest[i], i + 1 < pairs ? ' ' : '\n');
    return 0;
}
