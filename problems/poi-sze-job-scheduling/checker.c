/*
 * The total time can reach 2^10000, so it is never computed. An order is best exactly when, leaving
 * out the jobs with a = b = 0, b / a never decreases.
 */
#include "checker.h"

enum { ONE = 1000000, MAX_COEFFICIENT = 1000 * ONE };

static long long read_millionths(const char *what)
{
    Token token = read_token(input);
    long long value = 0, unit = ONE;
    bool past_point = false, has_digit = false;
    for (size_t i = 0; i < token.size; i++) {
        int digit = token.text[i] - '0';
        if (!past_point && (token.text[i] == '.' || token.text[i] == ',')) {
            past_point = true;
            continue;
        }
        unit /= past_point ? 10 : 1;
        value = (past_point ? value : value * 10) + digit * unit;
        if (digit < 0 || digit > 9 || (digit > 0 && unit == 0) || value > MAX_COEFFICIENT)
            reject_token(input, FAIL, what, token);
        has_digit = true;
    }
    if (!has_digit)
        reject_token(input, FAIL, what, token);
    return value;
}

int main(int argc, char **argv)
{
    open_streams(argc, argv);
    size_t n = (size_t)read_number(input, "the number of jobs", 0, 1000000);
    long long *a = allocate(n, sizeof *a), *b = allocate(n, sizeof *b);
    for (size_t job = 0; job < n; job++) {
        a[job] = read_millionths("a coefficient a");
        b[job] = read_millionths("a coefficient b");
    }
    expect_end(input);

    size_t *order = read_order(n, "job");
    expect_end(output);

    for (size_t i = 0, previous = n; i < n; i++) {
        size_t job = order[i];
        if (a[job] == 0 && b[job] == 0)
            continue;
        if (previous < n && b[job] * a[previous] < b[previous] * a[job])
            verdict(WA, "job %zu has a lower b/a than job %zu, so it should run before it", job + 1,
                    previous + 1);
        previous = job;
    }
    verdict(AC, "b/a never decreases");
}
