/*
 * An order is best exactly when no two neighbours gain by swapping, so nothing is sorted here.
 * A car with no fine and no repair time is no one's neighbour: it can go anywhere.
 */
#include "checker.h"

int main(int argc, char **argv)
{
    open_streams(argc, argv);
    size_t n = (size_t)read_number(input, "the number of cars", 0, 1000000);
    long long *fine = read_numbers(input, n, "a daily fine", 0, 1000000000);
    long long *days = read_numbers(input, n, "a repair time", 0, 1000000000);
    expect_end(input);

    long long fines_running = 0, all_days = 0;
    for (size_t car = 0; car < n; car++) {
        fines_running += fine[car];
        all_days += days[car];
    }
    if (all_days > 0 && fines_running > LLONG_MAX / all_days)
        verdict(FAIL, "bad input: the total fine may not fit 64 bits");

    long long claimed = read_number(output, "the total fine", 0, LLONG_MAX), total = 0;
    size_t *order = read_order(n, "car");
    expect_end(output);

    for (size_t i = 0, previous = n; i < n; i++) {
        size_t car = order[i];
        if (fine[car] == 0 && days[car] == 0)
            continue;
        long long gain = previous < n ? fine[car] * days[previous] - fine[previous] * days[car] : 0;
        if (gain > 0)
            verdict(WA, "repairing car %zu before car %zu would save %lld", car + 1, previous + 1,
                    gain);
        total += fines_running * days[car];
        fines_running -= fine[car];
        previous = car;
    }
    judge_cost("the total fine", claimed, total, total);
}
