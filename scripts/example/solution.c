/* The most talks that one room can hold. It is wrong: it takes them in the order of their starts,
 * and the order of their ends is right. */
#include <stdio.h>
#include <stdlib.h>

typedef struct {
    int start, end;
} Talk;

static Talk talks[200];

static int by_start(const void *a, const void *b)
{
    const Talk *x = a, *y = b;
    return x->start != y->start ? x->start - y->start : x->end - y->end;
}

int main(void)
{
    int n, held = 0, free_from = 0;
    if (scanf("%d", &n) != 1)
        return 1;
    for (int i = 0; i < n; i++)
        if (scanf("%d %d", &talks[i].start, &talks[i].end) != 2)
            return 1;
    qsort(talks, (size_t)n, sizeof talks[0], by_start);
    for (int i = 0; i < n; i++)
        if (talks[i].start >= free_from) {
            held++;
            free_from = talks[i].end;
        }
    printf("%d\n", held);
    return 0;
}
