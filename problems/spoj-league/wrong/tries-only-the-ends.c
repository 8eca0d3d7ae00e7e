/* Verdict: WA. Adds each team at the front or the back, and prints -1 if it fits neither. */
#include <stdio.h>

enum { MAX_TEAMS = 1000 }; /* the mirror has so many */

static char beats[MAX_TEAMS][MAX_TEAMS];
static int line[MAX_TEAMS];

/* A row may have no spaces, and scanf("%1d") is slow for the mirror's million results. */
static char read_result(void)
{
    int c = getchar();
    while (c != '0' && c != '1' && c != EOF)
        c = getchar();
    return c == '1' ? 1 : 0;
}

int main(void)
{
    int n;
    if (scanf("%d", &n) != 1)
        return 1;
    for (int team = 0; team < n; team++)
        for (int other = 0; other < n; other++)
            beats[team][other] = read_result();

    for (int team = 0; team < n; team++) {
        int low = team == 0 || beats[line[team - 1]][team] ? team : 0;
        if (low < team && !beats[team][line[0]]) {
            printf("-1\n");
            return 0;
        }
        for (int i = team; i > low; i--)
            line[i] = line[i - 1];
        line[low] = team;
    }

    for (int i = 0; i < n; i++)
        printf("%d%c", line[i] + 1, i + 1 < n ? ' ' : '\n');
    return 0;
}
