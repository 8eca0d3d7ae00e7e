/*
 * POI II, Job Scheduling (SZE): a job started at time t takes a * t + b. Finish soonest.
 *
 * Idea:    Of two neighbours, the one with the lower b / a should go first, whenever they start.
 *          So sort by b / a, cross-multiplying exact millionths.
 * Time:    O(n log n)
 * Memory:  O(n)
 * Caps:    1,000,000 jobs, coefficients from 0 to 1000 with at most six decimals
 * Checked: against every order on small inputs, and by the exchange certificate on all.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_JOBS = 1000000, ONE = 1000000, MAX_COEFFICIENT = 1000 * ONE };

typedef struct {
    int id;
    int a, b; /* millionths */
} Job;

static void sort_jobs(Job *jobs, int n);

static int goes_before(const Job *x, const Job *y)
{
    return (long long)x->b * y->a < (long long)y->b * x->a;
}

/* A job with a = b = 0 takes no time and may go anywhere, but 0/0 ties with every ratio and
 * would derail the sort. It is sorted as 0/1. */
static void order_by_ratio(Job *jobs, int n)
{
    int i;
    for (i = 0; i < n; i++)
        if (jobs[i].a == 0 && jobs[i].b == 0)
            jobs[i].a = 1;
    sort_jobs(jobs, n);
}

/* ---- Memory: the same text in every main.c that allocates ---- */

/* Zeroed, with one item to spare. */
static void *allocate(int count, size_t item_size)
{
    void *items = calloc((size_t)count + 1, item_size);
    if (!items) {
        fputs("out of memory\n", stderr);
        exit(1);
    }
    return items;
}

/* ---- Sorting: the same text in every main.c that sorts ---- */

/* Sorts `to`, given a copy in `from`. Ties keep their input order. Merging from both ends, half the
 * jobs from each, never runs off a half, and lets the processor work on two comparisons at once.
 * Their results are added, not branched on, because they cannot be predicted. */
static void merge_sort(Job *to, Job *from, int n)
{
    int i, half = n / 2, left = 0, right = half, left_last = half - 1, right_last = n - 1;
    if (n < 2)
        return;
    merge_sort(from, to, half);
    merge_sort(from + half, to + half, n - half);
    for (i = 0; i < half; i++) {
        int first_is_right = goes_before(&from[right], &from[left]);
        int last_is_left = goes_before(&from[right_last], &from[left_last]);
        to[i] = from[first_is_right ? right : left];
        right += first_is_right;
        left += 1 - first_is_right;
        to[n - 1 - i] = from[last_is_left ? left_last : right_last];
        left_last -= last_is_left;
        right_last -= 1 - last_is_left;
    }
    if (n % 2 == 1)
        to[half] = from[left <= left_last ? left : right];
}

static void sort_jobs(Job *jobs, int n)
{
    Job *copy = (Job *)allocate(n, sizeof *copy);
    memcpy(copy, jobs, (size_t)n * sizeof *copy);
    merge_sort(jobs, copy, n);
    free(copy);
}

/* ---- Input: the same text in every main.c ---- */

static unsigned char block[(1 << 14) + 1], *cursor = block, *block_end = block;
static int ahead = ' '; /* the first character not used yet, or EOF */

/* UTF-16 shows in the first two bytes, and is narrowed to one byte a character. */
static int next_byte(void)
{
    static size_t blocks_read, utf16, high; /* high: which byte of a pair is the high one */
    if (cursor == block_end) {
        size_t i, size = fread(block, 1, sizeof block - 1, stdin);
        if (blocks_read++ == 0 && size >= 2) {
            high = block[0] == 0xFF || block[1] == 0;
            utf16 = high || block[0] == 0xFE || block[0] == 0;
        }
        for (i = 0; utf16 && i < size / 2; i++) {
            long code = block[2 * i + high] * 256L + block[2 * i + 1 - high];
            block[i] = (unsigned char)(code == 0xFEFF ? ' ' : code > 0xA0 ? '?' : code);
        }
        cursor = block;
        block_end = block + (utf16 ? size / 2 : size);
        *block_end = 0;
    }
    return cursor < block_end ? *cursor++ : EOF;
}

/* Every blank becomes ' ': line ends, Ctrl-Z, a no-break space, a byte-order mark. */
static int next_character(void)
{
    int c = next_byte();
    int blank = (c >= '\t' && c <= '\r') || c == 0x1A || c == 0xA0 ||
                (c == 0xC2 && next_byte() == 0xA0) ||
                (c == 0xEF && next_byte() == 0xBB && next_byte() == 0xBF);
    return blank ? ' ' : c;
}

/* Plain text takes the short way; the 0 at the block's end does not. */
#define ADVANCE() (ahead = *cursor >= ' ' && *cursor <= '~' ? *cursor++ : next_character())
#define AT_DIGIT() (ahead >= '0' && ahead <= '9')

static int more_input(void)
{
    while (ahead == ' ')
        ADVANCE();
    return ahead != EOF;
}

static int read_number(const char *what, int least, int most)
{
    long long value = more_input() && AT_DIGIT() ? 0 : -1;
    for (; AT_DIGIT() && value <= most; ADVANCE())
        value = value * 10 + (ahead - '0');
    if (value < least || value > most || (ahead != ' ' && ahead != EOF)) {
        fprintf(stderr, "bad input: expected %s, a whole number from %d to %d%s\n", what, least,
                most, value < 0 && ahead == EOF ? ", but the input ends" : "");
        exit(1);
    }
    return (int)value;
}

/* ---- Output: the same text in every main.c ---- */

static char pending[1 << 14];
static size_t pending_size;

static void flush_output(void)
{
    fwrite(pending, 1, pending_size, stdout);
    pending_size = 0;
}

/* Claims the next bytes of the output, for the caller to fill. */
static char *reserve(size_t size)
{
    if (pending_size + size > sizeof pending)
        flush_output();
    pending_size += size;
    return pending + pending_size - size;
}

static void print_text(const char *text)
{
    for (; *text; text++)
        *reserve(1) = *text;
}

static void print_number(long long number)
{
    unsigned long long rest = (unsigned long long)number, power;
    size_t length = 1;
    char *digits;
    for (power = 10; power <= rest; power *= 10)
        length++;
    for (digits = reserve(length); length > 0; rest /= 10)
        digits[--length] = (char)('0' + rest % 10);
}

/* Returns the exit status. Stray data draws only a warning, since judges' files may have some. */
static int finish(void)
{
    flush_output();
    if (fflush(stdout) != 0 || ferror(stdout)) {
        perror("cannot write the answer");
        return 1;
    }
    if (more_input())
        fputs("warning: ignored the data after the end of the input\n", stderr);
    return 0;
}

/* ---- Read, solve, print ---- */

/* Takes 0.500000, 0.5, .5, 0,5 and 1. */
static int read_millionths(const char *what)
{
    long long value = 0;
    int digits = 0, decimals = 0;
    for (more_input(); AT_DIGIT() && value <= MAX_COEFFICIENT; ADVANCE(), digits++)
        value = value * 10 + (ahead - '0');
    if (ahead == '.' || ahead == ',')
        for (ADVANCE(); AT_DIGIT() && decimals < 6; ADVANCE(), decimals++)
            value = value * 10 + (ahead - '0');
    for (digits += decimals; decimals < 6; decimals++)
        value *= 10;
    while (ahead == '0')
        ADVANCE();
    if (digits == 0 || value > MAX_COEFFICIENT || (ahead != ' ' && ahead != EOF)) {
        fprintf(stderr, "bad input: expected %s, from 0 to %d with at most six decimals%s\n", what,
                MAX_COEFFICIENT / ONE, digits == 0 && ahead == EOF ? ", but the input ends" : "");
        exit(1);
    }
    return (int)value;
}

static int file_exists(const char *name)
{
    FILE *file = fopen(name, "rb");
    return file && fclose(file) == 0;
}

static void redirect(FILE *stream, const char *name, const char *mode)
{
    if (!freopen(name, mode, stream)) {
        perror(name);
        exit(1);
    }
}

int main(void)
{
    int i, n, use_files = file_exists("SZE.IN"); /* as in 1995; today's judges use stdin */
    Job *jobs;
    if (use_files)
        redirect(stdin, "SZE.IN", "rb");
    n = read_number("the number of jobs", 0, MAX_JOBS);
    jobs = (Job *)allocate(n, sizeof *jobs);
    for (i = 0; i < n; i++) {
        jobs[i].id = i + 1;
        jobs[i].a = read_millionths("a coefficient a");
        jobs[i].b = read_millionths("a coefficient b");
    }

    order_by_ratio(jobs, n);

    if (use_files)
        redirect(stdout, "SZE.OUT", "w");
    for (i = 0; i < n; i++) {
        print_number(jobs[i].id);
        print_text("\n");
    }
    free(jobs);
    return finish();
}
