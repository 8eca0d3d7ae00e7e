/* Verdict: WA. Sorts the jobs with a >= b by rising b instead of falling b. */
#include <stdio.h>

typedef struct {
    int id, a, b;
} Job;

static Job jobs[1000];

static int read_int(void)
{
    int value;
    return scanf("%d", &value) == 1 ? value : 0;
}

static int goes_before(Job x, Job y)
{
    if ((x.a < x.b) != (y.a < y.b))
        return x.a < x.b;
    return x.a < x.b ? x.a < y.a : x.b < y.b;
}

int main(void)
{
    int n = read_int();
    for (int i = 0; i < n; i++)
        jobs[i].a = read_int();
    for (int i = 0; i < n; i++)
        jobs[i].b = read_int();
    for (int i = 0; i < n; i++) {
        Job job = jobs[i];
        int at = i;
        for (; at > 0 && goes_before(job, jobs[at - 1]); at--)
            jobs[at] = jobs[at - 1];
        jobs[at] = job;
        jobs[at].id = i + 1;
    }
    int a_done = 0, b_done = 0;
    for (int i = 0; i < n; i++) {
        a_done += jobs[i].a;
        b_done = (a_done > b_done ? a_done : b_done) + jobs[i].b;
    }
    printf("%d\n", b_done);
    for (int i = 0; i < n; i++)
        printf("%d ", jobs[i].id);
    printf("\n");
    return 0;
}
