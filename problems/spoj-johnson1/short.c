/* Johnson's rule: first the jobs with a < b, by rising a, then the others, by falling b. */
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
    if ((x->a < x->b) != (y->a < y->b))
        return x->a < x->b ? -1 : 1;
    return x->a < x->b ? x->a - y->a : y->b - x->b;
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
