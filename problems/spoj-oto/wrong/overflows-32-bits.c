/* Verdict: WA. Adds up the fines in an int. */
#include <stdio.h>

typedef struct {
    int id, fine, days;
} Job;

static Job jobs[10000];

static int read_int(void)
{
    int value;
    return scanf("%d", &value) == 1 ? value : 0;
}

static int goes_before(Job x, Job y)
{
    return x.fine * y.days > y.fine * x.days;
}

int main(void)
{
    int n = read_int();
    for (int i = 0; i < n; i++)
        jobs[i].fine = read_int();
    for (int i = 0; i < n; i++)
        jobs[i].days = read_int();
    for (int i = 0; i < n; i++) {
        Job job = jobs[i];
        int at = i;
        for (; at > 0 && goes_before(job, jobs[at - 1]); at--)
            jobs[at] = jobs[at - 1];
        jobs[at] = job;
        jobs[at].id = i + 1;
    }
    int day = 0, total = 0;
    for (int i = 0; i < n; i++) {
        day += jobs[i].days;
        total += day * jobs[i].fine;
    }
    printf("%d\n", total);
    for (int i = 0; i < n; i++)
        printf("%d ", jobs[i].id);
    printf("\n");
    return 0;
}
