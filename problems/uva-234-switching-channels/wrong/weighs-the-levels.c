/* Verdict: WA. Lets a level weigh 1,000 times the next, but misses can add up to more. */
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_COUNT = 8 };

static int programmes, length[MAX_COUNT], used[MAX_COUNT];
static const long long WEIGHT[] = {0, 1000000000000, 1000000000, 1000000, 1000, 1};
static int points, importance[MAX_COUNT], point_time[MAX_COUNT];
static int boundary[MAX_COUNT + 1], best_boundary[MAX_COUNT + 1];
static long long best_cost, best_error;

static int read_int(void)
{
    int value;
    return scanf("%d", &value) == 1 ? value : 0;
}

static void weigh_order(void)
{
    long long cost = 0, error = 0;
    for (int i = 0; i < points; i++) {
        int miss = INT_MAX;
        for (int j = 0; j <= programmes; j++)
            if (abs(point_time[i] - boundary[j]) < miss)
                miss = abs(point_time[i] - boundary[j]);
        cost += WEIGHT[importance[i]] * miss;
        error += miss;
    }
    if (cost < best_cost) {
        best_cost = cost;
        best_error = error;
        memcpy(best_boundary, boundary, sizeof boundary);
    }
}

static void try_orders(int placed)
{
    if (placed == programmes)
        weigh_order();
    for (int i = 0; i < programmes; i++)
        if (!used[i]) {
            used[i] = 1;
            boundary[placed + 1] = boundary[placed] + length[i];
            try_orders(placed + 1);
            used[i] = 0;
        }
}

int main(void)
{
    for (int data_set = 1; (programmes = read_int()) > 0; data_set++) {
        for (int i = 0; i < programmes; i++)
            length[i] = read_int();
        points = read_int();
        for (int i = 0; i < points; i++) {
            importance[i] = read_int();
            point_time[i] = read_int();
        }
        best_cost = LLONG_MAX;
        try_orders(0);
        printf("Data set %d\nOrder:", data_set);
        for (int i = 0; i < programmes; i++)
            printf(" %d", best_boundary[i + 1] - best_boundary[i]);
        printf("\nError: %lld\n", best_error);
    }
    return 0;
}
