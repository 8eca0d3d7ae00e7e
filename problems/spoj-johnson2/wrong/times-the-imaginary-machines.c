/* Verdict: WA. Has the right order, but prints the time of the machines a + b and b + c. */
#include <stdio.h>
#include <stdlib.h>

typedef struct {
    int id, a, b, c;
} Job;

static Job jobs[1000];

static int read_int(void)
{
    int value;
    return scanf("%d", &value) == 1 ? value : 0;
}

static int by_johnsons_rule(const void *first, const void *second)
{
    const Job *x = (const Job *)first, *y = (const Job *)second;
    if ((x->a < x->c) != (y->a < y->c)) /* a + b < b + c just when a < c */
        return x->a < x->c ? -1 : 1;
    return x->a < x->c ? (x->a + x->b) - (y->a + y->b) : (y->b + y->c) - (x->b + x->c);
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
    for (int i = 0; i < n; i++)
        jobs[i].c = read_int();

    qsort(jobs, (size_t)n, sizeof *jobs, by_johnsons_rule);

    int a_done = 0, c_done = 0;
    for (int i = 0; i < n; i++) {
        a_done += jobs[i].a + jobs[i].b;
        c_done = (a_done > c_done ? a_done : c_done) + jobs[i].b + jobs[i].c;
    }
    printf("%d\n", c_done);
    for (int i = 0; i < n; i++)
        printf("%d%c", jobs[i].id, i + 1 < n ? ' ' : '\n');
    return 0;
}
