/*
 * Measures the printed order by the definition: each point against every boundary. The optimum
 * comes from keeping, for each set of programmes shown first, the best list of misses by level.
 */
#include "checker.h"

enum { MAX_PROGRAMMES = 16, MAX_POINTS = 1000 };

static size_t programmes, points, levels;
static long long length[MAX_PROGRAMMES], point_time[MAX_POINTS];
static long long level_importance[MAX_POINTS]; /* the distinct importances, rising */
static size_t point_level[MAX_POINTS];

static int rising(const void *x, const void *y)
{
    long long p = *(const long long *)x, q = *(const long long *)y;
    return (p > q) - (p < q);
}

static bool read_data_set(void)
{
    programmes = (size_t)read_number(input, "the number of programmes", 0, MAX_PROGRAMMES);
    if (programmes == 0)
        return false;
    for (size_t i = 0; i < programmes; i++)
        length[i] = read_number(input, "a programme's length", 0, 100000000);
    points = (size_t)read_number(input, "the number of alignment points", 0, MAX_POINTS);
    long long importance[MAX_POINTS];
    for (size_t i = 0; i < points; i++) {
        level_importance[i] = importance[i] = read_number(input, "an importance", 0, 1000000000);
        point_time[i] = read_number(input, "an alignment time", 0, 1000000000);
    }
    qsort(level_importance, points, sizeof *level_importance, rising);
    levels = 0;
    for (size_t i = 0; i < points; i++)
        if (i == 0 || level_importance[i] != level_importance[levels - 1])
            level_importance[levels++] = level_importance[i];
    for (size_t i = 0; i < points; i++)
        for (point_level[i] = 0; level_importance[point_level[i]] != importance[i];)
            point_level[i]++;
    return true;
}

/* The most important level at which two lists of misses differ, or `levels`. */
static size_t first_difference(const long long *x, const long long *y)
{
    size_t level = 0;
    while (level < levels && x[level] == y[level])
        level++;
    return level;
}

static void add_misses(long long *misses, long long start, long long end, bool is_last)
{
    for (size_t i = 0; i < points; i++) {
        long long time = point_time[i];
        if (time > start && (time < end || is_last))
            misses[point_level[i]] += 2 * time < start + end ? time - start : llabs(end - time);
    }
}

static void find_best_misses(long long *result)
{
    size_t all = ((size_t)1 << programmes) - 1, row_size = levels * sizeof *result;
    long long *best = calloc((all + 1) * levels + 1, sizeof *best), trial[MAX_POINTS];
    if (!best)
        verdict(FAIL, "out of memory");
    for (size_t set = 1; set <= all; set++) {
        long long end = 0, *kept = best + set * levels;
        for (size_t i = 0; i < programmes; i++)
            end += set >> i & 1 ? length[i] : 0;
        bool first_trial = true;
        for (size_t last = 0; last < programmes; last++) {
            if (!(set >> last & 1))
                continue;
            memcpy(trial, best + (set ^ (size_t)1 << last) * levels, row_size);
            add_misses(trial, end - length[last], end, set == all);
            size_t level = first_difference(trial, kept);
            if (first_trial || (level < levels && trial[level] < kept[level]))
                memcpy(kept, trial, row_size);
            first_trial = false;
        }
    }
    memcpy(result, best + all * levels, row_size);
    free(best);
}

/* Fills boundary[1..programmes]. */
static void read_boundaries(long long data_set, long long *boundary)
{
    bool shown[MAX_PROGRAMMES] = {false};
    for (size_t place = 0; place < programmes; place++) {
        long long minutes = read_number(output, "a programme's length", 0, LLONG_MAX);
        size_t i = 0;
        while (i < programmes && (shown[i] || length[i] != minutes))
            i++;
        if (i == programmes)
            verdict(WA, "data set %lld: no programme of length %lld is left", data_set, minutes);
        shown[i] = true;
        boundary[place + 1] = boundary[place] + minutes;
    }
}

static void judge_data_set(long long data_set)
{
    long long boundary[MAX_PROGRAMMES + 1] = {0}, best[MAX_POINTS], misses[MAX_POINTS] = {0};
    long long error = 0;
    expect_word(output, "Data");
    expect_word(output, "set");
    long long number = read_number(output, "the data set's number", 0, LLONG_MAX);
    if (number != data_set)
        verdict(WA, "data set %lld is numbered %lld", data_set, number);
    expect_word(output, "Order:");
    read_boundaries(data_set, boundary);
    expect_word(output, "Error:");
    long long claimed = read_number(output, "the error", 0, LLONG_MAX);

    for (size_t i = 0; i < points; i++) {
        long long miss = LLONG_MAX;
        for (size_t place = 0; place <= programmes; place++)
            if (llabs(point_time[i] - boundary[place]) < miss)
                miss = llabs(point_time[i] - boundary[place]);
        misses[point_level[i]] += miss;
        error += miss;
    }
    find_best_misses(best);
    size_t level = first_difference(misses, best);
    if (level < levels)
        verdict(misses[level] > best[level] ? WA : FAIL,
                "data set %lld: importance %lld is missed by %lld minutes; the best is %lld",
                data_set, level_importance[level], misses[level], best[level]);
    if (claimed != error)
        verdict(WA, "data set %lld: the error is %lld in this order, not the %lld printed",
                data_set, error, claimed);
}

int main(int argc, char **argv)
{
    open_streams(argc, argv);
    long long data_sets = 0;
    while (read_data_set()) {
        judge_data_set(++data_sets);
        if (at_end(input)) /* the closing 0 may be missing */
            break;
    }
    expect_end(output);
    verdict(AC, "every data set has a best order (%lld in all)", data_sets);
}
