/*
 * Of any two customers, one waits for the other: at best, for the shorter service.
 * Where a problem has one right answer, delete this file; outputs are then compared with brute.c's.
 */
#include "checker.h"

int main(int argc, char **argv)
{
    open_streams(argc, argv);
    size_t n = (size_t)read_number(input, "the number of customers", 1, 1000);
    long long *minutes = read_numbers(input, n, "a service time", 1, 1000);
    expect_end(input);

    long long claimed = read_number(output, "the total", 0, LLONG_MAX);
    size_t *order = read_order(n, "customer");
    expect_end(output);

    long long actual = 0, best = 0;
    for (size_t i = 0; i < n; i++)
        for (size_t j = i; j < n; j++) {
            long long earlier = minutes[order[i]], later = minutes[order[j]];
            actual += earlier;
            best += earlier < later ? earlier : later;
        }
    judge_cost("the total", claimed, actual, best);
}
