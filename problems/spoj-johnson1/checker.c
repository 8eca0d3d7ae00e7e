/*
 * Holds the order's finishing time against a lower bound that the best order always meets.
 *
 * In any order and for any time x, look at the first job with a >= x. Machine A works up to and
 * through it, then machine B from it on. So every job costs at least min(a, b), those with a >= x
 * cost b, and x is spent on top. The same holds with the machines swapped and time reversed.
 */
#include "checker.h"

typedef struct {
    long long first, second;
} Times;

static int by_falling_first(const void *x, const void *y)
{
    long long p = ((const Times *)x)->first, q = ((const Times *)y)->first;
    return (p < q) - (p > q);
}

static long long lower_bound(const long long *first, const long long *second, size_t n)
{
    Times *jobs = allocate(n, sizeof *jobs);
    long long work = 0, bound = 0;
    for (size_t i = 0; i < n; i++) {
        jobs[i] = (Times){first[i], second[i]};
        work += first[i] < second[i] ? first[i] : second[i];
    }
    qsort(jobs, n, sizeof *jobs, by_falling_first);
    for (size_t i = 0; i < n; i++) {
        if (jobs[i].second > jobs[i].first)
            work += jobs[i].second - jobs[i].first;
        if (work + jobs[i].first > bound)
            bound = work + jobs[i].first;
    }
    return bound;
}

int main(int argc, char **argv)
{
    open_streams(argc, argv);
    size_t n = (size_t)read_number(input, "the number of jobs", 0, 1000000);
    long long *a = read_numbers(input, n, "a time on machine A", 0, 1000000000);
    long long *b = read_numbers(input, n, "a time on machine B", 0, 1000000000);
    expect_end(input);

    long long claimed = read_number(output, "the finishing time", 0, LLONG_MAX);
    size_t *order = read_order(n, "job");
    expect_end(output);

    long long a_free = 0, b_free = 0;
    for (size_t i = 0; i < n; i++) {
        a_free += a[order[i]];
        if (b_free < a_free)
            b_free = a_free;
        b_free += b[order[i]];
    }
    long long forwards = lower_bound(a, b, n), backwards = lower_bound(b, a, n);
    judge_cost("the finishing time", claimed, b_free, forwards > backwards ? forwards : backwards);
}
