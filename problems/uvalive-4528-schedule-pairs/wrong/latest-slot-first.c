/* Verdict: WA. Finds a schedule whenever there is one, but not the one with the earliest q jobs. */
#include <stdio.h>

enum { MAX_PAIRS = 15 };

static int n, gap[MAX_PAIRS + 1], job_at[2 * MAX_PAIRS];

static int place(int job, int previous_slot)
{
    if (job > n)
        return 1;
    for (int q = gap[job] == gap[job - 1] ? previous_slot - 1 : 2 * n - 1; q >= n; q--) {
        int p = q - gap[job];
        if (p < 0 || p >= n || job_at[p] || job_at[q])
            continue;
        job_at[p] = job_at[q] = job;
        if (place(job + 1, q))
            return 1;
        job_at[p] = job_at[q] = 0;
    }
    return 0;
}

/* Declines what it cannot answer: more pairs, or a sum that would let a pair be closer. */
static int read_gaps(void)
{
    long long sum = 0;
    for (int job = 1; job <= n; sum += gap[job++])
        if (n > MAX_PAIRS || scanf("%d", &gap[job]) != 1)
            return 0;
    return sum <= n * n;
}

int main(void)
{
    while (scanf("%d", &n) == 1 && n > 0) {
        if (!read_gaps())
            return 1;
        for (int slot = 0; slot < 2 * n; slot++)
            job_at[slot] = 0;
        if (place(1, n - 1))
            for (int slot = 0; slot < 2 * n; slot++)
                printf(" %c%d", slot < n ? 'p' : 'q', job_at[slot]);
        else
            printf("no solution");
        printf("\n");
    }
    return 0;
}
