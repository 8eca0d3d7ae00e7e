/* Verdict: WA. Lets a level weigh 1,000 times the next, but misses can add up to more. */
#include <float.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_COUNT = 8, LEVELS = 5 };

static int programmes, length[MAX_COUNT], used[MAX_COUNT];
static int points, importance[MAX_COUNT], point_time[MAX_COUNT];
static int boundary[MAX_COUNT + 1], best_boundary[MAX_COUNT + 1];
static double best_misses[LEVELS + 1]; /* exact for these sums; C++98 has no long long */

static int read_int(void)
{
    int value;
    return scanf("%d", &value) == 1 ? value : 0;
}

static void weigh_order(void)
{
    double misses[LEVELS + 1] = {0};
    for (int i = 0; i < points; i++) {
        int miss = INT_MAX;
        for (int j = 0; j <= programmes; j++)
            if (abs(point_time[i] - boundary[j]) < miss)
                miss = abs(point_time[i] - boundary[j]);
        misses[importance[i]] += miss;
    }
    for (int level = 1; level <= LEVELS; level++) /* misses[0] becomes the weighted sum */
        misses[0] = 1000 * misses[0] + misses[level];
    if (misses[0] < best_misses[0]) {
        memcpy(best_misses, misses, sizeof misses);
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
        best_misses[0] = DBL_MAX;
        try_orders(0);
        double error = 0;
        for (int level = 1; level <= LEVELS; level++)
            error += best_misses[level];
        printf("Data set %d\nOrder:", data_set);
        for (int i = 0; i < programmes; i++)
            printf(" %d", best_boundary[i + 1] - best_boundary[i]);
        printf("\nError: %.0f\n", error);
    }
    return 0;
}
