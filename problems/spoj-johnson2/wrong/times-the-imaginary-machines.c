/* Verdict: WA. Has the right order, but prints the time of the machines a + b and b + c. */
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
    return x.a < x.c ? x.a + x.b < y.a + y.b : x.b + x.c > y.b + y.c;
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
    int first_done = 0, second_done = 0;
    for (int i = 0; i < n; i++) {
        first_done += jobs[i].a + jobs[i].b;
        second_done = (first_done > second_done ? first_done : second_done) + jobs[i].b + jobs[i].c;
    }
    printf("%d\n", second_done);
    for (int i = 0; i < n; i++)
        printf("%d ", jobs[i].id);
    printf("\n");
    return 0;
}
