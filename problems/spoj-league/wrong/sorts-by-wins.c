/* Verdict: WA. Prints the league table, but more wins does not mean having beaten the next team. */
#include <stdio.h>

static int n, beats[100][100], wins[100], line[100];

int main(void)
{
    if (scanf("%d", &n) != 1)
        return 1;
    for (int x = 0; x < n; x++)
        for (int y = 0; y < n; y++)
            if (scanf("%1d", &beats[x][y]) != 1)
                return 1;
    for (int team = 0; team < n; team++) {
        for (int other = 0; other < n; other++)
            wins[team] += beats[team][other];
        int at = team;
        for (; at > 0 && wins[line[at - 1]] < wins[team]; at--)
            line[at] = line[at - 1];
        line[at] = team;
    }
    for (int i = 0; i < n; i++)
        printf("%d ", line[i] + 1);
    printf("\n");
    return 0;
}
