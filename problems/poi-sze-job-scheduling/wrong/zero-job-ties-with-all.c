/* Verdict: WA. Cross-multiplies exactly, but a job with a = b = 0 then ties with every other. */
#include <stdio.h>
#include <stdlib.h>

typedef struct {
    int id, a, b;
} Job;

static Job jobs[10000];

/* A double holds 0.000249 as a little less than that, so the product is rounded. */
static int read_millionths(void)
{
    double value;
    if (scanf("%lf", &value) != 1)
        return 0;
    double millionths = value * 1e6 + 0.5;
    return (int)millionths;
}

static int by_rising_ratio(const void *first, const void *second)
{
    const Job *x = (const Job *)first, *y = (const Job *)second;
    long long left = (long long)x->b * y->a, right = (long long)y->b * x->a;
    return left == right ? x->id - y->id : left < right ? -1 : 1;
}

int main(void)
{
    int n;
    if (scanf("%d", &n) != 1)
        return 1;
    for (int i = 0; i < n; i++) {
        jobs[i].id = i + 1;
        jobs[i].a = read_millionths();
        jobs[i].b = read_millionths();
    }

    qsort(jobs, (size_t)n, sizeof *jobs, by_rising_ratio);

    for (int i = 0; i < n; i++)
        printf("%d\n", jobs[i].id);
    return 0;
}
