/* Verdict: WA. Truncates value * 1e6, which may fall just short of a whole number. */
#include <stdio.h>
#include <stdlib.h>

typedef struct {
    int id, a, b;
} Job;

static Job jobs[10000];

static int read_millionths(void)
{
    double value;
    if (scanf("%lf", &value) != 1)
        return 0;
    double millionths = value * 1e6;
    return (int)millionths;
}

static int by_rising_ratio(const void *first, const void *second)
{
    const Job *x = (const Job *)first, *y = (const Job *)second;
    long long left = (long long)x->b * y->a, right = (long long)y->b * x->a;
    return (left > right) - (left < right);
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
        if (jobs[i].a == 0 && jobs[i].b == 0) /* 0 / 0 would tie with every ratio */
            jobs[i].a = 1;
    }

    qsort(jobs, (size_t)n, sizeof *jobs, by_rising_ratio);

    for (int i = 0; i < n; i++)
        printf("%d\n", jobs[i].id);
    return 0;
}
