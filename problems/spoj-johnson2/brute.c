/* Tries every order. Usable up to about n = 10. */
#include <limits.h>
#include <stdio.h>
#include <string.h>

enum { MAX_N = 1000 };

static int n, a[MAX_N], b[MAX_N], c[MAX_N], order[MAX_N], used[MAX_N], best[MAX_N];
static long long best_cost = LLONG_MAX;

static int read_int(void)
{
    int value;
    return scanf("%d", &value) == 1 ? value : 0;
}

static long long cost(void)
{
    long long a_done = 0, b_done = 0, c_done = 0;
    for (int i = 0; i < n; i++) {
        a_done += a[order[i]];
        b_done = (a_done > b_done ? a_done : b_done) + b[order[i]];
        c_done = (b_done > c_done ? b_done : c_done) + c[order[i]];
    }
    return c_done;
}

static void try_orders(int placed)
{
    if (placed == n && cost() < best_cost) {
        best_cost = cost();
        memcpy(best, order, (size_t)n * sizeof *order);
    }
    for (int job = 0; job < n; job++)
        if (!used[job]) {
            used[job] = 1;
            order[placed] = job;
            try_orders(placed + 1);
            used[job] = 0;
        }
}

int main(void)
{
    n = read_int();
    for (int i = 0; i < n; i++)
        a[i] = read_int();
    for (int i = 0; i < n; i++)
        b[i] = read_int();
    for (int i = 0; i < n; i++)
        c[i] = read_int();
    try_orders(0);
    printf("%lld\n", best_cost);
    for (int i = 0; i < n; i++)
        printf("%d ", best[i] + 1);
    printf("\n");
    return 0;
}
