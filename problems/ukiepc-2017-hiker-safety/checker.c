/*
 * Replays the moves against the rules. To judge `impossible` it walks the hikers itself, from the
 * front and each as far as it can go: no move blocks another, so one walk settles the question.
 */
#include "checker.h"

static long long max_gap, *distance, *space;
static size_t last_marker, hikers, *marker;

typedef enum { SAFE, TOO_CLOSE, TOO_FAR } Move;

static const char doubtful[] = " (a doubtful reading: see Doubts in README.md)";

static bool is_walking(size_t hiker)
{
    return hiker < hikers && marker[hiker] < last_marker;
}

static long long metres_ahead_of(size_t hiker)
{
    return distance[marker[hiker + 1]] - distance[marker[hiker]];
}

static bool is_crowding(size_t hiker)
{
    return is_walking(hiker + 1) &&
           (metres_ahead_of(hiker) < space[hiker] || metres_ahead_of(hiker) < space[hiker + 1]);
}

static bool is_near_the_next(size_t hiker)
{
    return is_walking(hiker + 1) && metres_ahead_of(hiker) <= max_gap;
}

/* Moves a hiker, whatever the rules say of it. */
static Move step(size_t hiker)
{
    marker[hiker]++;
    if (is_crowding(hiker))
        return TOO_CLOSE;
    return hiker > 0 && metres_ahead_of(hiker - 1) > max_gap ? TOO_FAR : SAFE;
}

/* Whether another reading allows the step that just took this hiker too far: it arrives, or the
 * hikers on both sides of the gap have a near neighbour on their other side. */
static bool is_in_doubt(size_t hiker)
{
    return !is_walking(hiker) ||
           (hiker > 1 && is_near_the_next(hiker - 2) && is_near_the_next(hiker));
}

static void read_race(void)
{
    max_gap = read_number(input, "the largest gap allowed", 0, 1000000000);
    last_marker = (size_t)read_number(input, "the number of markers", 1, 100000) - 1;
    distance = allocate(last_marker + 1, sizeof *distance);
    for (size_t i = 0; i <= last_marker; i++)
        distance[i] = read_number(input, "a distance", i ? distance[i - 1] + 1 : 0, 1000000000);
    hikers = (size_t)read_number(input, "the number of hikers", 0, 100000);
    space = allocate(hikers, sizeof *space);
    marker = allocate(hikers, sizeof *marker);
    long long start = 1;
    for (size_t i = 0; i < hikers; i++) {
        space[i] = read_number(input, "a personal space", 1, 1000000000);
        start = read_number(input, "a marker", start, (long long)last_marker + 1);
        marker[i] = (size_t)start - 1;
    }
    expect_end(input);
    for (size_t i = 0; i < hikers; i++)
        if (is_crowding(i))
            verdict(FAIL, "bad input: hikers %zu and %zu are too close at the start", i + 1, i + 2);
}

static bool try_move(size_t hiker)
{
    if (!is_walking(hiker))
        return false;
    if (step(hiker) == SAFE)
        return true;
    marker[hiker]--;
    return false;
}

static bool someone_is_stuck_in_doubt(void)
{
    bool found = false;
    for (size_t hiker = 0; is_walking(hiker); marker[hiker++]--)
        found |= step(hiker) == TOO_FAR && is_in_doubt(hiker);
    return found;
}

static void judge_impossible(void)
{
    /* All hikers ahead of `hiker` are stuck or home; a move can free only the nearest of them. */
    for (size_t hiker = hikers; hiker-- > 0;) {
        bool moved = false;
        while (try_move(hiker))
            moved = true;
        if (moved && hiker + 1 < hikers)
            hiker += 2;
    }
    if (!is_walking(0))
        verdict(WA, "the output says impossible, but everyone can reach the end");
    const char *caveat = someone_is_stuck_in_doubt() ? doubtful : "";
    verdict(AC, "impossible: hiker 1 cannot get past marker %zu%s", marker[0] + 1, caveat);
}

static void replay_move(long long move, size_t hiker)
{
    if (!is_walking(hiker))
        verdict(WA, "move %lld: hiker %zu has already arrived", move, hiker + 1);
    Move outcome = step(hiker);
    if (outcome == TOO_CLOSE) {
        size_t needier = space[hiker] > space[hiker + 1] ? hiker : hiker + 1;
        verdict(WA, "move %lld: hiker %zu comes within %lld m of hiker %zu; hiker %zu needs %lld",
                move, hiker + 1, metres_ahead_of(hiker), hiker + 2, needier + 1, space[needier]);
    }
    if (outcome == TOO_FAR)
        verdict(WA, "move %lld: hiker %zu %s %lld m ahead of hiker %zu; at most %lld is allowed%s",
                move, hiker + 1, is_walking(hiker) ? "gets" : "arrives", metres_ahead_of(hiker - 1),
                hiker, max_gap, is_in_doubt(hiker) ? doubtful : "");
}

int main(int argc, char **argv)
{
    open_streams(argc, argv);
    read_race();

    if (skip_word(output, "impossible")) {
        expect_end(output);
        judge_impossible();
    }
    long long moves = 0;
    while (!at_end(output))
        replay_move(++moves, (size_t)read_number(output, "a hiker", 1, (long long)hikers) - 1);
    for (size_t hiker = 0; hiker < hikers; hiker++)
        if (is_walking(hiker))
            verdict(WA, "after all %lld moves, hiker %zu is still at marker %zu of %zu", moves,
                    hiker + 1, marker[hiker] + 1, last_marker + 1);
    verdict(AC, "everyone arrives, in %lld moves", moves);
}
