/* Verdict: WA. Applies Johnson's rule to a and c, as if a small b could not matter. */
#include <stdio.h>

typedef struct {
    int id, a, b, c;
} Job;

static Job jobs[1000];

static int read_int(void)
{
    int value;
    return scanf("%d", &value) == 1 ? value : 0;
}

static int goes_before(Job x, Job y)
{
    if ((x.a < x.c) != (y.a < y.c))
        return x.a < x.c;
    return x.a < x.c ? x.a < y.a : x.c > y.c;
}

int main(void)
{
    int n = read_int();
    for (int i = 0; i < n; i++)
        jobs[i].a = read_int();
    for (int i = 0; i < n; i++)
        jobs[i].b = read_int();
    for (int i = 0; i < n; i++)
        jobs[i].c = read_int();
    for (int i = 0; i < n; i++) {
        Job job = jobs[i];
        int at = i;
        for (; at > 0 && goes_before(job, jobs[at - 1]); at--)
            jobs[at] = jobs[at - 1];
        jobs[at] = job;
        jobs[at].id = i + 1;
    }
    int a_done = 0, b_done = 0, c_done = 0;
    for (int i = 0; i < n; i++) {
        a_done += jobs[i].a;
        b_done = (a_done > b_done ? a_done : b_done) + jobs[i].b;
        c_done = (b_done > c_done ? b_done : c_done) + jobs[i].c;
    }
    printf("%d\n", c_done);
    for (int i = 0; i < n; i++)
        printf("%d ", jobs[i].id);
    printf("\n");
    return 0;
}
