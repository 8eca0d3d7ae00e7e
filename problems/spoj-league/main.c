/*
 * SPOJ LEAGUE: line up the teams of a round robin so that each has beaten the next.
 *
 * Idea:    A line always has room for one more team: between a team that beat it (or the front)
 *          and a team that it beat (or the back). Bisection finds such a place. So never -1.
 * Time:    O(n^2), the size of the input
 * Memory:  O(n^2)
 * Caps:    4,000 teams
 * Checked: against backtracking on small inputs, and match by match on all.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_TEAMS = 4000 };

/* Support, defined below main. */
static void *allocate(int count, size_t item_size);
static int take(void);
static int read_number(const char *what, int least, int most);
static void print_text(const char *text);
static void print_number(long long number);
static int finish(void);

/* beats[x * n + y] says whether team x beat team y. */
static void line_up(const char *beats, int n, int *line)
{
    int team;
    for (team = 0; team < n; team++) {
        int low = 0, high = team; /* line[low - 1] beat the team, and the team beat line[high] */
        while (low < high) {
            int middle = (low + high) / 2;
            if (beats[team * n + line[middle]])
                high = middle;
            else
                low = middle + 1;
        }
        memmove(line + low + 1, line + low, (size_t)(team - low) * sizeof *line);
        line[low] = team;
    }
}

/* One character at a time, since rows come with or without spaces. */
static void read_results(char *beats, int n)
{
    int x, y;
    for (x = 0; x < n; x++)
        for (y = 0; y < n; y++) {
            int result = take();
            while (result == ' ')
                result = take();
            if (result != '0' && result != '1') {
                fprintf(stderr, "bad input: expected a result, 0 or 1, in row %d, column %d%s\n",
                        x + 1, y + 1, result == EOF ? ", but the input ends" : "");
                exit(1);
            }
            beats[x * n + y] = (char)(result - '0');
            if (y < x && beats[x * n + y] == beats[y * n + x]) {
                fprintf(stderr, "bad input: expected one winner between teams %d and %d\n", y + 1,
                        x + 1);
                exit(1);
            }
        }
}

int main(void)
{
    int i, n = read_number("the number of teams", 0, MAX_TEAMS);
    char *beats = (char *)allocate(n * n, sizeof *beats);
    int *line = (int *)allocate(n, sizeof *line);
    read_results(beats, n);

    line_up(beats, n, line);

    for (i = 0; i < n; i++) {
        print_text(i == 0 ? "" : " ");
        print_number(line[i] + 1);
    }
    print_text("\n");
    free(beats);
    free(line);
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
