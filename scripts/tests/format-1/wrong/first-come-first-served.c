/* Verdict: WA. Serves the customers in the order given. */
#include <stdio.h>

int main(void)
{
    int n = 0, minutes, now = 0, total = 0;
    if (scanf("%d", &n) != 1)
        return 1;
    while (scanf("%d", &minutes) == 1) {
        now += minutes;
        total += now;
    }
    printf("%d\n", total);
    for (int id = 1; id <= n; id++)
        printf("%d ", id);
    return 0;
}
