/* Verdict: WA. Keeps clear of a hiker who has arrived, unless about to arrive too. */
#include <stdio.h>

enum { MAX_COUNT = 1000, MAX_MOVES = MAX_COUNT * MAX_COUNT };

static int max_gap, last_marker, distance[MAX_COUNT + 1];
static int space[MAX_COUNT + 2], marker[MAX_COUNT + 2]; /* of each hiker, from the rear, at 1 */
static int stack[MAX_MOVES], moves[MAX_MOVES];

static int read_int(void)
{
    int value;
    return scanf("%d", &value) == 1 ? value : 0;
}

static int can_move(int hiker)
{
    if (marker[hiker] == last_marker)
        return 0;
    int there = distance[marker[hiker] + 1];
    if (there - distance[marker[hiker - 1]] > max_gap)
        return 0;
    if (space[hiker + 1] == 0 || marker[hiker] + 1 == last_marker) /* the front has no neighbour */
        return 1;
    int room = distance[marker[hiker + 1]] - there;
    return room >= space[hiker] && room >= space[hiker + 1];
}

int main(void)
{
    max_gap = read_int();
    last_marker = read_int();
    for (int i = 1; i <= last_marker; i++)
        distance[i] = read_int();
    int hikers = read_int(), stacked = hikers, made = 0;
    for (int hiker = 1; hiker <= hikers; hiker++) {
        space[hiker] = read_int();
        marker[hiker] = read_int();
        stack[hikers - hiker] = hiker; /* the rear hiker is on top */
    }
    marker[0] = marker[hikers + 1] = last_marker; /* a neighbour who has arrived bars no move */

    while (stacked > 0) {
        int hiker = stack[--stacked];
        if (!can_move(hiker))
            continue;
        while (can_move(hiker)) {
            marker[hiker]++;
            moves[made++] = hiker;
        }
        stack[stacked++] = hiker - 1;
        stack[stacked++] = hiker + 1;
    }

    if (marker[1] < last_marker) /* the rear hiker is the last to arrive */
        puts("impossible");
    else
        for (int i = 0; i < made; i++)
            printf("%d%c", moves[i], i + 1 < made ? ' ' : '\n');
    return 0;
}
