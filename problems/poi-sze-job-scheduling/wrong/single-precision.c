/* Verdict: WA. Compares b / a as floats, which cannot tell close ratios apart. */
#include <stdio.h>
#include <stdlib.h>

typedef struct {
    int id;
    float a, b;
} Job;

static Job jobs[10000];

static int compare(const void *first, const void *second)
{
    const Job *x = first, *y = second;
    float p = x->a > 0 ? x->b / x->a : 1e30F, q = y->a > 0 ? y->b / y->a : 1e30F;
    return p == q ? x->id - y->id : p < q ? -1 : 1;
}

int main(void)
{
    int n;
    if (scanf("%d", &n) != 1)
        return 1;
    for (int i = 0; i < n; i++) {
        jobs[i].id = i + 1;
        if (scanf("%f %f", &jobs[i].a, &jobs[i].b) != 2)
            return 1;
    }
    qsort(jobs, (size_t)n, sizeof *jobs, compare);
    for (int i = 0; i < n; i++)
        printf("%d\n", jobs[i].id);
    return 0;
}
