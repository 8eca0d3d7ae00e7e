/* Verdict: WA. Sorts by the exchange inequality, under which a job with a = b can tie with two
 * jobs that do not tie with each other. */
#include <stdio.h>
#include <stdlib.h>

typedef struct {
    int id, a, b;
} Job;

static Job jobs[10000]; /* the mirrors have so many */

static int read_int(void)
{
    int value;
    return scanf("%d", &value) == 1 ? value : 0;
}

static int by_johnsons_rule(const void *first, const void *second)
{
    const Job *x = (const Job *)first, *y = (const Job *)second;
    int difference = (x->a < y->b ? x->a : y->b) - (y->a < x->b ? y->a : x->b);
    return difference != 0 ? difference : x->id - y->id;
}

int main(void)
{
    int n = read_int();
    for (int i = 0; i < n; i++) {
        jobs[i].id = i + 1;
        jobs[i].a = read_int();
    }
    for (int i = 0; i < n; i++)
        jobs[i].b = read_int();

    qsort(jobs, (size_t)n, sizeof *jobs, by_johnsons_rule);

    int a_done = 0, b_done = 0;
    for (int i = 0; i < n; i++) {
        a_done += jobs[i].a;
        b_done = (a_done > b_done ? a_done : b_done) + jobs[i].b;
    }
    printf("%d\n", b_done);
    for (int i = 0; i < n; i++)
        printf("%d%c", jobs[i].id, i + 1 < n ? ' ' : '\n');
    return 0;
}
