/* Verdict: WA. Adds up the fines in an int. */
#include <stdio.h>
#include <stdlib.h>

typedef struct {
    int id, fine, days;
} Car;

static Car cars[10000];

static int read_int(void)
{
    int value;
    return scanf("%d", &value) == 1 ? value : 0;
}

static int by_falling_ratio(const void *first, const void *second)
{
    const Car *x = (const Car *)first, *y = (const Car *)second;
    return y->fine * x->days - x->fine * y->days;
}

int main(void)
{
    int n = read_int();
    for (int i = 0; i < n; i++) {
        cars[i].id = i + 1;
        cars[i].fine = read_int();
    }
    for (int i = 0; i < n; i++)
        cars[i].days = read_int();

    qsort(cars, (size_t)n, sizeof *cars, by_falling_ratio);

    int day = 0, total = 0;
    for (int i = 0; i < n; i++) {
        day += cars[i].days;
        total += day * cars[i].fine;
    }
    printf("%d\n", total);
    for (int i = 0; i < n; i++)
        printf("%d%c", cars[i].id, i + 1 < n ? ' ' : '\n');
    return 0;
}
