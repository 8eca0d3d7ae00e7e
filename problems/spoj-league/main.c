/*
 * SPOJ LEAGUE: line up the teams of a round robin so that each has beaten the next.
 *
 * Idea:    A line always has room for one more team: between a team that beat it (or the front)
 *          and a team that it beat (or the back). Bisection finds such a place. So never -1.
 * Time:    O(n^2), the size of the input
 * Memory:  O(n^2)
 * Caps:    2,000 teams
 * Checked: against backtracking on small inputs, and match by match on all.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_TEAMS = 2000 };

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

/* One character at a time, since rows come with or without spaces. */
static void read_results(char *beats, int n)
{
    int x, y;
    for (x = 0; x < n; x++)
        for (y = 0; y < n; y++, ADVANCE()) {
            if (!more_input() || (ahead != '0' && ahead != '1')) {
                fprintf(stderr, "bad input: expected a result, 0 or 1, in row %d, column %d%s\n",
                        x + 1, y + 1, ahead == EOF ? ", but the input ends" : "");
                exit(1);
            }
            beats[x * n + y] = (char)(ahead - '0');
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
