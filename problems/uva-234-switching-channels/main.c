/*
 * UVa 234, Switching Channels: order programmes so that their boundaries miss the alignment
 * points by the least, the most important points first.
 *
 * Idea:    When a programme starts depends only on the set shown before it. So an order is a path
 *          from the empty set to the full one, and each step pays for the points inside its
 *          programme. For each importance in turn, keep only the steps on a shortest path.
 * Time:    O(2^p * p * a) for p programmes and a points
 * Memory:  O(2^p + a)
 * Caps:    16 programmes, 1,000 points, lengths up to 10^8, times and importances up to 10^9
 * Checked: against every order up to 8 programmes, and against a second method up to 16.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_PROGRAMMES = 16, MAX_POINTS = 1000, MAX_LENGTH = 100000000, MAX_VALUE = 1000000000 };

typedef struct {
    int importance, time;
} Point;

typedef struct {
    long long miss; /* the least miss, at the current importance, of the programmes to come */
    int end;        /* when the programmes of this set are over */
    int choices;    /* the programmes that may come next, as a set */
} State;

/* A set of programmes is a bit mask, and indexes the states. */
static State states[1 << MAX_PROGRAMMES];
static char reached[1 << MAX_PROGRAMMES];

/* Support, defined below main. */
static int more_input(void);
static int read_number(const char *what, int least, int most);
static void print_text(const char *text);
static void print_number(long long number);
static void flush_output(void);
static int finish(void);

static int lowest_bit(int set)
{
    return set & -set;
}

static void allow_every_order(const int *lengths, int count)
{
    int i, set, all = (1 << count) - 1;
    for (i = 0; i < count; i++)
        for (set = 0; set < 1 << i; set++)
            states[set | 1 << i].end = states[set].end + lengths[i];
    for (set = 0; set <= all; set++)
        states[set].choices = all ^ set;
    states[all].miss = 0;
}

/* A point outside the programme is another programme's to pay for. */
static long long miss_inside(int start, int end, const Point *point, const Point *points_end)
{
    long long total = 0;
    for (; point < points_end; point++) {
        int since_start = point->time - start, until_end = end - point->time;
        int nearer = since_start < until_end ? since_start : until_end;
        total += nearer > 0 ? nearer : 0;
    }
    return total;
}

/* Narrows each set's choices to those that miss these points by the least. */
static void keep_best_choices(int all, const Point *first, const Point *end)
{
    int set, rest;
    for (set = all - 1; set >= 0; set--) {
        long long least = (long long)MAX_POINTS * MAX_LENGTH;
        int best = 0;
        for (rest = states[set].choices; rest; rest &= rest - 1) {
            int programme = lowest_bit(rest);
            const State *next = &states[set | programme];
            long long miss = next->miss + miss_inside(states[set].end, next->end, first, end);
            if (miss < least) {
                least = miss;
                best = programme;
            } else if (miss == least) {
                best |= programme;
            }
        }
        states[set].miss = least;
        states[set].choices = best;
    }
}

/* Sets that no best order passes through need no more work. */
static void drop_unreached_sets(int all)
{
    int set, rest;
    memset(reached, 0, (size_t)all + 1);
    reached[0] = 1;
    for (set = 0; set < all; set++) {
        if (!reached[set])
            states[set].choices = 0;
        for (rest = states[set].choices; rest; rest &= rest - 1)
            reached[set | lowest_bit(rest)] = 1;
    }
}

/* Leaves only the best orders in `states`, and returns their error. Points come by importance. */
static long long keep_best_orders(int all, const Point *points, int count)
{
    long long error = 0;
    int first, i;
    for (first = 0; first < count; first = i) {
        for (i = first; i < count && points[i].importance == points[first].importance; i++)
            if (points[i].time > states[all].end) /* missed alike by every order */
                error += points[i].time - states[all].end;
        if (first > 0)
            drop_unreached_sets(all);
        keep_best_choices(all, points + first, points + i);
        error += states[0].miss;
    }
    return error;
}

/* Sorts them by importance as they come, and returns how many there are. */
static int read_points(Point *points)
{
    int i, at, count = read_number("the number of alignment points", 0, MAX_POINTS);
    for (i = 0; i < count; i++) {
        Point point;
        point.importance = read_number("an importance", 0, MAX_VALUE);
        point.time = read_number("an alignment time", 0, MAX_VALUE);
        for (at = i; at > 0 && points[at - 1].importance > point.importance; at--)
            points[at] = points[at - 1];
        points[at] = point;
    }
    return count;
}

static void print_data_set(int number, long long error)
{
    int set, next;
    print_text("Data set ");
    print_number(number);
    print_text("\nOrder:");
    for (set = 0; states[set].choices; set = next) {
        next = set | lowest_bit(states[set].choices);
        print_text(" ");
        print_number(states[next].end - states[set].end);
    }
    print_text("\nError: ");
    print_number(error);
    print_text("\n");
    flush_output(); /* so that a bad data set later on does not take this answer with it */
}

int main(void)
{
    static Point points[MAX_POINTS];
    int lengths[MAX_PROGRAMMES], number = 0;
    do {
        int i, point_count, count = read_number("the number of programmes", 0, MAX_PROGRAMMES);
        if (count == 0)
            break;
        for (i = 0; i < count; i++)
            lengths[i] = read_number("a programme's length", 0, MAX_LENGTH);
        point_count = read_points(points);

        allow_every_order(lengths, count);
        print_data_set(++number, keep_best_orders((1 << count) - 1, points, point_count));
    } while (more_input());
    return finish();
}

/* ==== You may stop reading here. The rest is support that knows nothing of the problem. ==== */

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
