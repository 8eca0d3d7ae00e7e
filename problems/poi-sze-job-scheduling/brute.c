/* Tries every order, with the total time as an exact long decimal. Takes up to 10 jobs. */
#include <math.h>
#include <stdio.h>
#include <string.h>

enum { MAX_N = 10, ONE = 1000000 };

/* digit[0] is the whole part; each further digit holds six more decimals. */
typedef struct {
    long long digit[MAX_N + 2];
} Time;

static int n, a[MAX_N], b[MAX_N], order[MAX_N], used[MAX_N], best[MAX_N];
static Time best_time = {{ONE}};

static int read_millionths(void)
{
    double value;
    return scanf("%lf", &value) == 1 ? (int)lround(value * (double)ONE) : 0;
}

/* now + a * now + b */
static Time after(Time now, int job)
{
    Time end = now;
    end.digit[1] += b[job];
    for (int i = MAX_N + 1; i > 0; i--) {
        end.digit[i] += a[job] * now.digit[i - 1];
        end.digit[i - 1] += end.digit[i] / ONE;
        end.digit[i] %= ONE;
    }
    return end;
}

static int is_earlier(Time x, Time y)
{
    int i = 0;
    while (i <= MAX_N && x.digit[i] == y.digit[i])
        i++;
    return x.digit[i] < y.digit[i];
}

static void try_orders(int placed, Time now)
{
    if (placed == n && is_earlier(now, best_time)) {
        best_time = now;
        memcpy(best, order, sizeof order);
    }
    for (int job = 0; job < n; job++)
        if (!used[job]) {
            used[job] = 1;
            order[placed] = job;
            try_orders(placed + 1, after(now, job));
            used[job] = 0;
        }
}

int main(void)
{
    if (scanf("%d", &n) != 1 || n > MAX_N) {
        fprintf(stderr, "expected at most %d jobs\n", MAX_N);
        return 1;
    }
    for (int i = 0; i < n; i++) {
        a[i] = read_millionths();
        b[i] = read_millionths();
    }
    try_orders(0, (Time){{0}});
    for (int i = 0; i < n; i++)
        printf("%d\n", best[i] + 1);
    return 0;
}
