/*
 * The Queue: serve customers one at a time so that their leaving times add up to the least.
 *
 * Idea:    A customer's service delays everyone behind them, so the shortest goes first.
 * Time:    O(n log n)
 * Memory:  O(n)
 * Checked: against every order on small inputs, and by summing over pairs on all.
 */
#include <stdio.h>
#include <stdlib.h>

enum { MAX_CUSTOMERS = 1000, MAX_MINUTES = 1000 };

typedef struct {
    int id, minutes;
} Customer;

/* Ties go by index, so that every qsort gives the same order. */
static int shortest_first(const void *x, const void *y)
{
    const Customer *p = (const Customer *)x, *q = (const Customer *)y;
    return p->minutes != q->minutes ? p->minutes - q->minutes : p->id - q->id;
}

static int read_number(const char *what, int most)
{
    int value;
    if (scanf("%9d", &value) != 1 || value < 1 || value > most) {
        fprintf(stderr, "bad input: expected %s from 1 to %d\n", what, most);
        exit(1);
    }
    return value;
}

int main(void)
{
    static Customer queue[MAX_CUSTOMERS];
    int i, now = 0, total = 0, n = read_number("the number of customers", MAX_CUSTOMERS);
    for (i = 0; i < n; i++) {
        queue[i].id = i + 1;
        queue[i].minutes = read_number("a service time", MAX_MINUTES);
    }

    qsort(queue, (size_t)n, sizeof *queue, shortest_first);
    for (i = 0; i < n; i++) {
        now += queue[i].minutes;
        total += now;
    }

    printf("%d\n", total);
    for (i = 0; i < n; i++)
        printf("%d%c", queue[i].id, i + 1 < n ? ' ' : '\n');
    return 0;
}
