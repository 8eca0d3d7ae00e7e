/* Verdict: WA. Prints the league table, but more wins does not mean having beaten the next team. */
#include <stdio.h>

enum { MAX_TEAMS = 1000 }; /* the mirror has so many */

static int line[MAX_TEAMS], wins[MAX_TEAMS];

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
            wins[team] += read_result();

    for (int team = 0; team < n; team++) {
        int low = 0, high = team;
        while (low < high) {
            int middle = (low + high) / 2;
            if (wins[team] > wins[line[middle]])
                high = middle;
            else
                low = middle + 1;
        }
        for (int i = team; i > low; i--)
            line[i] = line[i - 1];
        line[low] = team;
    }

    for (int i = 0; i < n; i++)
        printf("%d%c", line[i] + 1, i + 1 < n ? ' ' : '\n');
    return 0;
}
