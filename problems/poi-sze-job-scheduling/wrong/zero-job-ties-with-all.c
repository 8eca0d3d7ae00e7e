/* Verdict: WA. Cross-multiplies exactly, but a job with a = b = 0 then ties with every other. */
#include <stdio.h>
#include <stdlib.h>

typedef struct {
    int id;
    long long a, b;
} Job;

static Job jobs[10000];

static int compare(const void *first, const void *second)
{
    const Job *x = first, *y = second;
    long long difference = x->b * y->a - y->b * x->a;
    return difference == 0 ? x->id - y->id : difference < 0 ? -1 : 1;
}

int main(void)
{
    int n;
    if (scanf("%d", &n) != 1)
        return 1;
    for (int i = 0; i < n; i++) {
        jobs[i].id = i + 1;
        int whole_a, part_a, whole_b, part_b;
        if (scanf("%d.%d %d.%d", &whole_a, &part_a, &whole_b, &part_b) != 4)
            return 1;
        jobs[i].a = whole_a * 1000000LL + part_a;
        jobs[i].b = whole_b * 1000000LL + part_b;
    }
    qsort(jobs, (size_t)n, sizeof *jobs, compare);
    for (int i = 0; i < n; i++)
        printf("%d\n", jobs[i].id);
    return 0;
}
