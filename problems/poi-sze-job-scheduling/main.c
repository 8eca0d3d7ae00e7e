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

/* Support, defined below main. */
static void *allocate(int count, size_t item_size);
static void sort_jobs(Job *jobs, int n);
static int take(void);
static int more_input(void);
static int read_digits(long long *number, long long most);
static int read_number(const char *what, int least, int most);
static void print_text(const char *text);
static void print_number(long long number);
static int finish(void);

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

/* Takes 0.500000, 0.5, .5, 0,5 and 1. */
static int read_millionths(const char *what)
{
    long long value = 0;
    int ended = !more_input(), digits = read_digits(&value, MAX_COEFFICIENT / ONE), next = take();
    value *= ONE;
    if (next == '.' || next == ',') {
        int worth = ONE / 10; /* of a 1 in the next decimal place */
        for (next = take(); worth > 0 && next >= '0' && next <= '9'; next = take()) {
            value += (next - '0') * worth;
            worth /= 10;
            digits++;
        }
        while (next == '0') /* only zeros may follow the sixth decimal */
            next = take();
    }
    if (digits == 0 || value > MAX_COEFFICIENT || (next != ' ' && next != EOF)) {
        fprintf(stderr, "bad input: expected %s, from 0 to %d with at most six decimals%s\n", what,
                MAX_COEFFICIENT / ONE, ended ? ", but the input ends" : "");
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

/* ==== You may stop reading here. The rest is support that knows nothing of the problem. ==== */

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
    int i, half = n / 2;
    const Job *left = from, *right = from + half, *left_end = right, *right_end = from + n;
    if (half > 1)
        merge_sort(from, to, half);
    if (n - half > 1)
        merge_sort(from + half, to + half, n - half);
    for (i = 0; i < half; i++) {
        int first_is_right = goes_before(right, left);
        int last_is_left = goes_before(right_end - 1, left_end - 1);
        to[i] = *(first_is_right ? right : left);
        right += first_is_right;
        left += 1 - first_is_right;
        to[n - 1 - i] = (last_is_left ? left_end : right_end)[-1];
        left_end -= last_is_left;
        right_end -= 1 - last_is_left;
    }
    if (n % 2 == 1)
        to[half] = *(left < left_end ? left : right);
}

static void sort_jobs(Job *jobs, int n)
{
    Job *copy = (Job *)allocate(n, sizeof *copy);
    memcpy(copy, jobs, (size_t)n * sizeof *copy);
    merge_sort(jobs, copy, n);
    free(copy);
}

/* ---- Input: the same text in every main.c ---- */

/* A 0 follows the block's last byte, so that the loops over plain text stop there unaided. */
static unsigned char block[(1 << 14) + 1], *cursor = block, *block_end = block;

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
        size /= utf16 + 1;
        for (i = 0; utf16 && i < size; i++) {
            long code = block[2 * i + high] * 256L + block[2 * i + 1 - high];
            block[i] = (unsigned char)(code == 0xFEFF ? ' ' : code > 0xA0 ? '?' : code);
        }
        if (size == 0)
            return EOF;
        cursor = block;
        block_end = block + size;
        *block_end = 0;
    }
    return *cursor++;
}

/* Every blank becomes ' ': line ends, Ctrl-Z, a no-break space, a byte-order mark. */
static int make_plain(void)
{
    int c = next_byte();
    int blank = (c >= '\t' && c <= '\r') || c == 0x1A || c == 0xA0 ||
                (c == 0xC2 && next_byte() == 0xA0) ||
                (c == 0xEF && next_byte() == 0xBB && next_byte() == 0xBF);
    if (c == EOF)
        return EOF;
    *--cursor = (unsigned char)(blank ? ' ' : c >= ' ' && c <= '~' ? c : '?');
    return *cursor;
}

/* The next character, left unread, or EOF. */
static int peek(void)
{
    if (*cursor >= ' ' && *cursor <= '~')
        return *cursor;
    return *cursor == '\n' ? ' ' : make_plain();
}

static int take(void)
{
    int c = peek();
    if (c != EOF)
        cursor++;
    return c;
}

static int more_input(void)
{
    int c;
    while ((c = peek()) == ' ')
        cursor++;
    return c != EOF;
}

/* Appends digits to a number while it is at most `most`, and returns how many. */
static int read_digits(long long *number, long long most)
{
    long long value = *number;
    int count = 0;
    do {
        unsigned char *at = cursor;
        unsigned digit;
        for (; (digit = *at - (unsigned)'0') <= 9 && value <= most; at++)
            value = value * 10 + digit;
        count += (int)(at - cursor);
        cursor = at;
    } while (cursor == block_end && make_plain() != EOF);
    *number = value;
    return count;
}

static int read_number(const char *what, int least, int most)
{
    long long value = 0;
    int ended = !more_input(), digits = read_digits(&value, most), next = take();
    if (digits == 0 || value < least || value > most || (next != ' ' && next != EOF)) {
        fprintf(stderr, "bad input: expected %s, a whole number from %d to %d%s\n", what, least,
                most, ended ? ", but the input ends" : "");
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

/* Claims the next `size` bytes of the output. The caller fills them, and may write up to `room`. */
static char *reserve(size_t room, size_t size)
{
    if (pending_size + room > sizeof pending)
        flush_output();
    pending_size += size;
    return pending + pending_size - size;
}

static void print_text(const char *text)
{
    for (; *text; text++)
        *reserve(1, 1) = *text;
}

static void print_number(long long number)
{
    unsigned long long rest = (unsigned long long)number, power;
    size_t length = 1;
    char *digits;
    for (power = 10; power <= rest; power *= 10)
        length++;
    for (digits = reserve(length, length); length > 0; rest /= 10)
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
