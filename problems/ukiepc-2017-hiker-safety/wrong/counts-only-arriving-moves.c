/* Verdict: WA. Waits for every hiker to arrive by a move, though one may start at the end. */
#include <stdio.h>

static int max_gap, markers, distance[1001], hikers, space[1002], at[1002], moves[1000000];

static int read_int(void)
{
    int value;
    return scanf("%d", &value) == 1 ? value : 0;
}

static int can_move(int i)
{
    if (at[i] == markers)
        return 0;
    int there = distance[at[i] + 1];
    if (i > 1 && there - distance[at[i - 1]] > max_gap)
        return 0;
    int room = distance[at[i + 1]] - there;
    return i == hikers || at[i + 1] == markers || (room >= space[i] && room >= space[i + 1]);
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
    int made = 0, arrived = 0;
    for (int i = 1; i <= hikers; i++)
        if (can_move(i)) {
            arrived += ++at[i] == markers;
            moves[made++] = i;
            i = i > 1 ? i - 2 : 0;
        }
    if (arrived < hikers)
        printf("impossible");
    else
        for (int i = 0; i < made; i++)
            printf("%d ", moves[i]);
    printf("\n");
    return 0;
}
