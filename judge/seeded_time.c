/*
 * A time() for a user's generator, so that srand(time(0)) follows the seed and not the clock.
 *
 * The harness gives the seed on stdin. The clock starts at a hash of it, and then runs as usual.
 */
#define _POSIX_C_SOURCE 200809L

#include <stdbool.h>
#include <stdint.h>
#include <time.h>
#include <unistd.h>

static bool has_started;
static time_t first_reading;
static struct timespec started;

static void start_clock(void)
{
    char seed[64];
    ssize_t size = pread(STDIN_FILENO, seed, sizeof seed, 0); /* it leaves stdin unread */
    uint32_t hash = 2166136261U;                              /* FNV-1a */
    for (ssize_t i = 0; i < size; i++)
        hash = (hash ^ (unsigned char)seed[i]) * 16777619U;
    first_reading = (time_t)(hash >> 2); /* it fits an int, as today's time does */
    clock_gettime(CLOCK_MONOTONIC, &started);
    has_started = true;
}

/* Weak, so that a generator may have a variable called time. */
__attribute__((weak)) time_t time(time_t *result)
{
    if (!has_started) /* not in a constructor: a C++ global may ask before any of ours has run */
        start_clock();
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    time_t reading = first_reading + now.tv_sec - started.tv_sec - (now.tv_nsec < started.tv_nsec);
    if (result)
        *result = reading;
    return reading;
}
