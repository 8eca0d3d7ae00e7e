/* Verdict: WA. Adds each team at the front or the back, and prints -1 if it fits neither. */
#include <stdio.h>

static int n, beats[100][100], line[100];

int main(void)
{
    if (scanf("%d", &n) != 1)
        return 1;
    for (int x = 0; x < n; x++)
        for (int y = 0; y < n; y++)
            if (scanf("%1d", &beats[x][y]) != 1)
                return 1;
    for (int team = 1; team < n; team++) {
        if (beats[line[team - 1]][team]) {
            line[team] = team;
        } else if (beats[team][line[0]]) {
            for (int i = team; i > 0; i--)
                line[i] = line[i - 1];
            line[0] = team;
        } else {
            printf("-1\n");
            return 0;
        }
    }
    for (int i = 0; i < n; i++)
        printf("%d ", line[i] + 1);
    printf("\n");
    return 0;
}
