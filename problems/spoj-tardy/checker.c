/*
 * Counts the late jobs, and finds the fewest possible by a rule other than main.c's: take the jobs
 * shortest first, and keep each one that leaves all the kept jobs on time (README.md says why).
 */
#include "checker.h"

/* A run of kept jobs in deadline order: their total length, and the latest they can start. */
typedef struct {
    long long length, latest_start;
} Run;

static const Run nothing = {0, LLONG_MAX / 2};
static long long *duration, *deadline;
static const long long *sort_key;

static int by_key(const void *x, const void *y)
{
    long long p = sort_key[*(const size_t *)x], q = sort_key[*(const size_t *)y];
    return (p > q) - (p < q);
}

static size_t *jobs_sorted_by(const long long *key, size_t n)
{
    size_t *jobs = allocate(n, sizeof *jobs);
    for (size_t i = 0; i < n; i++)
        jobs[i] = i;
    sort_key = key;
    qsort(jobs, n, sizeof *jobs, by_key);
    return jobs;
}

/* The tree has a leaf for each job, in deadline order; a node joins its children's runs. */
static void set_leaf(Run *tree, size_t node, Run run)
{
    tree[node] = run;
    while ((node /= 2) > 0) {
        Run left = tree[2 * node], right = tree[2 * node + 1];
        long long for_right = right.latest_start - left.length;
        tree[node].length = left.length + right.length;
        tree[node].latest_start = left.latest_start < for_right ? left.latest_start : for_right;
    }
}

static long long fewest_late(size_t n)
{
    size_t leaves = 1;
    while (leaves < n)
        leaves *= 2;
    Run *tree = allocate(2 * leaves, sizeof *tree);
    for (size_t node = 1; node < 2 * leaves; node++)
        tree[node] = nothing;
    size_t *leaf = allocate(n, sizeof *leaf), *by_deadline = jobs_sorted_by(deadline, n);
    for (size_t i = 0; i < n; i++)
        leaf[by_deadline[i]] = leaves + i;

    long long late = 0;
    size_t *by_duration = jobs_sorted_by(duration, n);
    for (size_t i = 0; i < n; i++) {
        size_t job = by_duration[i];
        set_leaf(tree, leaf[job], (Run){duration[job], deadline[job] - duration[job]});
        if (tree[1].latest_start < 0) {
            set_leaf(tree, leaf[job], nothing);
            late++;
        }
    }
    return late;
}

int main(int argc, char **argv)
{
    open_streams(argc, argv);
    size_t n = (size_t)read_number(input, "the number of jobs", 0, 1000000);
    duration = read_numbers(input, n, "a duration", 0, 1000000000);
    deadline = read_numbers(input, n, "a deadline", 0, 2147483647);
    expect_end(input);

    long long claimed = read_number(output, "the number of late jobs", 0, (long long)n);
    size_t *order = read_order(n, "job");
    expect_end(output);

    long long now = 0, late = 0;
    for (size_t i = 0; i < n; i++) {
        now += duration[order[i]];
        late += now > deadline[order[i]];
    }
    judge_cost("the number of late jobs", claimed, late, fewest_late(n));
}
