/* Searches every position that the hikers can reach. Takes up to 24 markers. */
#include <stdio.h>
#include <stdlib.h>

enum { MAX_MARKERS = 24 };

static int max_gap, markers, distance[1001], hikers, space[1001], at[1001];
static int moves[MAX_MARKERS * MAX_MARKERS];
static char visited[1 << MAX_MARKERS]; /* by the set of markers with a walking hiker on them */

static int read_int(void)
{
    int value;
    return scanf("%d", &value) == 1 ? value : 0;
}

/* A hiker who has arrived does not count, but the move that arrives must leave no gap. */
static int obeys_the_rules(int mover)
{
    for (int i = 1; i <= hikers; i++) {
        int nearest_ahead = 0;
        for (int j = 1; j <= hikers; j++) {
            int gap = distance[at[j]] - distance[at[i]];
            if (i == j || at[i] == markers || (at[j] == markers && j != mover))
                continue;
            if (at[j] < markers && abs(gap) < space[i])
                return 0;
            if (gap > 0 && (nearest_ahead == 0 || gap < nearest_ahead))
                nearest_ahead = gap;
        }
        if (nearest_ahead > max_gap)
            return 0;
    }
    return 1;
}

/* Returns how many moves took everyone home, or -1. */
static int search(int made)
{
    int position = 0;
    for (int i = 1; i <= hikers; i++)
        if (at[i] < markers)
            position |= 1 << at[i];
    if (position == 0)
        return made;
    if (visited[position])
        return -1;
    visited[position] = 1;
    for (int i = hikers; i >= 1; i--) {
        moves[made] = i;
        int total = ++at[i] <= markers && obeys_the_rules(i) ? search(made + 1) : -1;
        at[i]--;
        if (total >= 0)
            return total;
    }
    return -1;
}

int main(void)
{
    max_gap = read_int();
    markers = read_int();
    for (int i = 1; i <= markers; i++)
        distance[i] = read_int();
    hikers = read_int();
    for (int i = 1; i <= hikers; i++) {
        space[i] = read_int();
        at[i] = read_int();
    }
    if (markers > MAX_MARKERS) {
        fprintf(stderr, "expected at most %d markers\n", MAX_MARKERS);
        return 1;
    }
    int total = search(0);
    for (int i = 0; i < total; i++)
        printf("%d ", moves[i]);
    puts(total < 0 ? "impossible" : "");
    return 0;
}
