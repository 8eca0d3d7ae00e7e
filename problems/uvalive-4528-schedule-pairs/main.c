/*
 * Live Archive 4528, Schedule Pairs of Jobs: put p1..pn in the first n slots and q1..qn in the
 * next n, each q exactly its gap after its p, with q1, then q2, and so on, as early as can be.
 *
 * Idea:    Number the slots of each half outwards from the middle, from 0. Slots p and q then have
 *          p + q others between them: the pair's span, one less than its gap. One search tells
 *          whether a partial schedule can be completed; with it, q1, q2, ... are fixed in turn at
 *          the earliest slot that still can.
 * Time:    exponential, as the problem is NP-hard; README.md has the worst case up to n = 15
 * Memory:  O(2^n), for two tables
 * Caps:    20 pairs, gaps from 0 to 2^31 - 1
 * Checked: against backtracking, and on every legal input against OEIS A019589 (see README.md).
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_PAIRS = 20, MAX_GAP = 2147483647 };

/* A set of slots or of spans, as a bit mask. */
typedef unsigned long long Set;
#define ONLY(member) ((Set)1 << (member))

/* What is left to schedule. */
typedef struct {
    Set free_p, free_q, span_set;
    int count;
    unsigned char spans[MAX_PAIRS]; /* rising, with repeats */
} Rest;

/* The size and the lowest member of each set of slots; C89 has no instruction for either. */
static unsigned char size_of[1 << MAX_PAIRS], lowest_of[1 << MAX_PAIRS];

/* The p slot paired with each free q slot, in the completion found last. */
static int witness[MAX_PAIRS];

static void extend_tables(int n)
{
    static int set = 1;
    for (; set < 1 << n; set++) {
        size_of[set] = (unsigned char)(size_of[set / 2] + set % 2);
        lowest_of[set] = (unsigned char)(set % 2 ? 0 : lowest_of[set / 2] + 1);
    }
}

/* Fills `after` with what is left once slots p and q are paired. */
static void pair_up(const Rest *rest, int p, int q, Rest *after)
{
    int i, span = p + q, count = rest->count - 1, copies_left = 0;
    for (i = 0; i < count; i++) {
        unsigned char kept = rest->spans[i + (rest->spans[i] >= span)];
        after->spans[i] = kept;
        copies_left += kept == span;
    }
    after->count = count;
    after->free_p = rest->free_p ^ ONLY(p);
    after->free_q = rest->free_q ^ ONLY(q);
    after->span_set = rest->span_set ^ (copies_left ? 0 : ONLY(span));
}

/* The free slots of the other half that some remaining span reaches from this slot. */
static Set partners(const Rest *rest, int slot, int is_q)
{
    return rest->span_set >> slot & (is_q ? rest->free_p : rest->free_q);
}

/* One number that orders slots: fewest partners first, then the outermost. */
static int urgency(const Rest *rest, int slot, int is_q)
{
    return (MAX_PAIRS - size_of[partners(rest, slot, is_q)]) * 64 + slot * 2 + is_q;
}

static int larger(int x, int y)
{
    return x > y ? x : y;
}

static int can_complete(const Rest *rest)
{
    Set ps = rest->free_p, qs = rest->free_q, options;
    int i, slack = 0, most_urgent = 0, slot, is_q;
    if (rest->count == 0)
        return 1;
    for (i = 0; i < rest->count; i++, ps &= ps - 1, qs &= qs - 1) {
        int p = lowest_of[ps], q = lowest_of[qs];
        slack += rest->spans[i] - (p + q);
        if (slack < 0) /* the shortest spans are too short even for the innermost slots */
            return 0;
        most_urgent = larger(most_urgent, larger(urgency(rest, p, 0), urgency(rest, q, 1)));
    }
    slot = most_urgent % 64 / 2;
    is_q = most_urgent % 2;
    for (options = partners(rest, slot, is_q); options; options &= options - 1) {
        int p = is_q ? lowest_of[options] : slot, q = is_q ? slot : lowest_of[options];
        Rest after;
        pair_up(rest, p, q, &after);
        if (can_complete(&after)) {
            witness[q] = p;
            return 1;
        }
    }
    return 0;
}

/* Returns 0 if some gap fits no two slots. */
static int start_with(const int *gaps, int n, Rest *rest)
{
    int i, at;
    rest->free_p = rest->free_q = ONLY(n) - 1;
    rest->span_set = 0;
    rest->count = n;
    for (i = 0; i < n; i++) {
        int span = gaps[i] - 1;
        if (span < 0 || span > 2 * (n - 1))
            return 0;
        for (at = i; at > 0 && rest->spans[at - 1] > span; at--)
            rest->spans[at] = rest->spans[at - 1];
        rest->spans[at] = (unsigned char)span;
        rest->span_set |= ONLY(span);
    }
    return 1;
}

/* Pairs this span at the earliest q slot, from `q` on, that leaves a completion, and returns the
 * slot. The witness shows that there is one, and spares the search when it is reached. */
static int fix_earliest(Rest *rest, int span, int q)
{
    for (;; q++) {
        int p = span - q;
        if (rest->free_p & ONLY(p) && rest->free_q & ONLY(q)) {
            Rest after;
            pair_up(rest, p, q, &after);
            if (witness[q] == p || can_complete(&after)) {
                *rest = after;
                return q;
            }
        }
    }
}

/* Fills job_at[0..2n) in time order, or returns 0. The gaps add up to n * n. */
static int schedule(const int *gaps, int n, int *job_at)
{
    int job, untried[2 * MAX_PAIRS] = {0}; /* a slot that failed a span fails its repeats too */
    Rest rest;
    extend_tables(n);
    if (!start_with(gaps, n, &rest) || !can_complete(&rest))
        return 0;
    for (job = 0; job < n; job++) {
        int span = gaps[job] - 1, q = fix_earliest(&rest, span, untried[span]);
        untried[span] = q + 1;
        job_at[n + q] = job_at[n + q - gaps[job]] = job + 1;
    }
    return 1;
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

/* Returns whether they add up to n * n, as the gaps of any schedule do. */
static int read_gaps(int *gaps, int n)
{
    long long sum = 0;
    int i, needed = n * n;
    for (i = 0; i < n; i++) {
        gaps[i] = read_number("a gap", 0, MAX_GAP);
        sum += gaps[i];
    }
    if (sum > needed) {
        fprintf(stderr, "bad input: expected %d gaps with a sum of at most %d\n", n, needed);
        exit(1);
    }
    return sum == needed;
}

static void print_schedule(const int *job_at, int n)
{
    int slot;
    for (slot = 0; slot < 2 * n; slot++) {
        print_text(slot < n ? " p" : " q");
        print_number(job_at[slot]);
    }
    print_text("\n");
}

int main(void)
{
    int gaps[MAX_PAIRS], job_at[2 * MAX_PAIRS] = {0};
    do {
        int n = read_number("the number of pairs", 0, MAX_PAIRS);
        if (n == 0)
            break;
        if (read_gaps(gaps, n) && schedule(gaps, n, job_at))
            print_schedule(job_at, n);
        else
            print_text("no solution\n");
        flush_output(); /* so that a bad case later on does not take this answer with it */
    } while (more_input());
    return finish();
}
