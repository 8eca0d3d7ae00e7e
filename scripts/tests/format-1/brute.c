/* Tries every order. Past 10 customers it declines, with exit status 1. */
#include <stdio.h>
#include <string.h>

enum { MAX_N = 10 };

static int n, minutes[MAX_N], order[MAX_N], served[MAX_N], best[MAX_N], best_total = -1;

static void try_orders(int placed, int now, int total)
{
    if (placed == n && (best_total < 0 || total < best_total)) {
        best_total = total;
        memcpy(best, order, sizeof order);
    }
    for (int next = 0; next < n; next++)
        if (!served[next]) {
            served[next] = 1;
            order[placed] = next;
            try_orders(placed + 1, now + minutes[next], total + now + minutes[next]);
            served[next] = 0;
        }
}

int main(void)
{
    if (scanf("%d", &n) != 1 || n > MAX_N) {
        fprintf(stderr, "expected at most %d customers\n", MAX_N);
        return 1;
    }
    for (int i = 0; i < n; i++)
        if (scanf("%d", &minutes[i]) != 1)
            return 1;
    try_orders(0, 0, 0);
    printf("%d\n", best_total);
    for (int i = 0; i < n; i++)
        printf("%d%c", best[i] + 1, i + 1 < n ? ' ' : '\n');
    return 0;
}
