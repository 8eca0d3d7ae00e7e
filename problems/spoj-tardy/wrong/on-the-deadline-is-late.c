/* Verdict: WA. Counts a job that ends exactly at its deadline as late. */
#include <stdio.h>

static int n, duration[1000], deadline[1000], order[1000], late[1000];

static int read_int(void)
{
    int value;
    return scanf("%d", &value) == 1 ? value : 0;
}

int main(void)
{
    n = read_int();
    for (int i = 0; i < n; i++)
        duration[i] = read_int();
    for (int i = 0; i < n; i++)
        deadline[i] = read_int();
    for (int job = 0; job < n; job++) {
        int at = job;
        for (; at > 0 && deadline[order[at - 1]] > deadline[job]; at--)
            order[at] = order[at - 1];
        order[at] = job;
    }
    int now = 0, late_count = 0;
    for (int i = 0; i < n; i++) {
        now += duration[order[i]];
        if (now >= deadline[order[i]]) {
            int longest = order[i];
            for (int j = 0; j < i; j++)
                if (!late[order[j]] && duration[order[j]] > duration[longest])
                    longest = order[j];
            now -= duration[longest];
            late[longest] = 1;
            late_count++;
        }
    }
    printf("%d\n", late_count);
    for (int pass = 0; pass <= 1; pass++)
        for (int i = 0; i < n; i++)
            if (late[order[i]] == pass)
                printf("%d ", order[i] + 1);
    printf("\n");
    return 0;
}
