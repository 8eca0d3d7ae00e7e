/* Verdict: WA. Gives each pair the earliest slots that are free, and never takes one back. */
#include <stdio.h>

int main(void)
{
    int n;
    while (scanf("%d", &n) == 1 && n > 0) {
        int job_at[32] = {0}, placed = 0, gap;
        for (int job = 1; job <= n && scanf("%d", &gap) == 1; job++)
            for (int q = n; q < 2 * n; q++)
                if (q >= gap && q - gap < n && !job_at[q] && !job_at[q - gap]) {
                    job_at[q] = job_at[q - gap] = job;
                    placed++;
                    break;
                }
        for (int slot = 0; placed == n && slot < 2 * n; slot++)
            printf(" %c%d", slot < n ? 'p' : 'q', job_at[slot]);
        puts(placed == n ? "" : "no solution");
    }
    return 0;
}
