/* Backtracks over all lines of teams, and does not assume that one exists. */
#include <stdio.h>

static int n, beats[100][100], line[100], used[100];

static int extend(int placed)
{
    if (placed == n)
        return 1;
    for (int team = 0; team < n; team++)
        if (!used[team] && (placed == 0 || beats[line[placed - 1]][team])) {
            used[team] = 1;
            line[placed] = team;
            if (extend(placed + 1))
                return 1;
            used[team] = 0;
        }
    return 0;
}

int main(void)
{
    if (scanf("%d", &n) != 1)
        return 1;
    for (int x = 0; x < n; x++)
        for (int y = 0; y < n; y++)
            if (scanf("%1d", &beats[x][y]) != 1)
                return 1;
    if (!extend(0)) {
        printf("-1\n");
        return 0;
    }
    for (int i = 0; i < n; i++)
        printf("%d ", line[i] + 1);
    printf("\n");
    return 0;
}
