/*
 * Holds the order's finishing time against a lower bound that the best order meets whenever
 * machine B is dominated.
 *
 * In any order and for any time x, look at the first job with a + b >= x. Machine A works up to
 * and through it, B works on it, then C from it on. So every job costs at least min(a, c), those
 * with a + b >= x cost c, and x is spent on top. The same holds with A and C swapped.
 */
#include "checker.h"

typedef struct {
    long long lead_in, surplus;
} Share;

static long long min(long long x, long long y)
{
    return x < y ? x : y;
}

static long long max(long long x, long long y)
{
    return x > y ? x : y;
}

static int by_falling_lead_in(const void *x, const void *y)
{
    long long p = ((const Share *)x)->lead_in, q = ((const Share *)y)->lead_in;
    return (p < q) - (p > q);
}

static long long lower_bound(const long long *a, const long long *b, const long long *c, size_t n)
{
    Share *shares = allocate(n, sizeof *shares);
    long long work = 0, bound = 0;
    for (size_t i = 0; i < n; i++) {
        shares[i] = (Share){a[i] + b[i], max(c[i] - a[i], 0)};
        work += min(a[i], c[i]);
    }
    qsort(shares, n, sizeof *shares, by_falling_lead_in);
    for (size_t i = 0; i < n; i++) {
        work += shares[i].surplus;
        bound = max(bound, work + shares[i].lead_in);
    }
    return bound;
}

int main(int argc, char **argv)
{
    open_streams(argc, argv);
    size_t n = (size_t)read_number(input, "the number of jobs", 0, 1000000);
    long long *a = read_numbers(input, n, "a time on machine A", 0, 1000000000);
    long long *b = read_numbers(input, n, "a time on machine B", 0, 1000000000);
    long long *c = read_numbers(input, n, "a time on machine C", 0, 1000000000);
    expect_end(input);

    long long min_a = LLONG_MAX, max_b = 0, min_c = LLONG_MAX;
    for (size_t i = 0; i < n; i++) {
        min_a = min(min_a, a[i]);
        max_b = max(max_b, b[i]);
        min_c = min(min_c, c[i]);
    }
    if (max_b > min_a && max_b > min_c)
        verdict(FAIL, "bad input: max b = %lld exceeds both min a = %lld and min c = %lld", max_b,
                min_a, min_c);

    long long claimed = read_number(output, "the finishing time", 0, LLONG_MAX);
    size_t *order = read_order(n, "job");
    expect_end(output);

    long long a_free = 0, b_free = 0, c_free = 0;
    for (size_t i = 0; i < n; i++) {
        a_free += a[order[i]];
        b_free = max(b_free, a_free) + b[order[i]];
        c_free = max(c_free, b_free) + c[order[i]];
    }
    judge_cost("the finishing time", claimed, c_free,
               max(lower_bound(a, b, c, n), lower_bound(c, b, a, n)));
}
