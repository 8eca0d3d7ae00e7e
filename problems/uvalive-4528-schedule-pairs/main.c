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

/* A free slot, and how many slots of the other half it could be paired with. */
typedef struct {
    int slot, is_q, partner_count;
} Choice;

/* The size and the lowest member of each set of slots. */
static unsigned char size_of[1 << MAX_PAIRS], lowest_of[1 << MAX_PAIRS];

/* The p slot paired with each free q slot, in the completion found last. */
static int witness[MAX_PAIRS];

/* Support, defined below main. */
static int more_input(void);
static int read_number(const char *what, int least, int most);
static void print_text(const char *text);
static void print_number(long long number);
static void flush_output(void);
static int finish(void);

static void extend_tables(int n)
{
    static int slot;
    int set;
    for (; slot < n; slot++) {
        for (set = 0; set < 1 << slot; set++)
            size_of[set + (1 << slot)] = (unsigned char)(size_of[set] + 1);
        memcpy(lowest_of + (1 << slot), lowest_of, (size_t)1 << slot);
        lowest_of[1 << slot] = (unsigned char)slot;
    }
}

/* Fills `after` with what is left once slots p and q are paired. */
static void pair_up(const Rest *rest, int p, int q, Rest *after)
{
    int i, span = p + q, count = rest->count - 1, span_repeats;
    for (i = 0; rest->spans[i] < span; i++)
        after->spans[i] = rest->spans[i];
    span_repeats = i < count && rest->spans[i + 1] == span;
    for (; i < count; i++)
        after->spans[i] = rest->spans[i + 1];
    after->count = count;
    after->free_p = rest->free_p ^ ONLY(p);
    after->free_q = rest->free_q ^ ONLY(q);
    after->span_set = rest->span_set ^ (span_repeats ? 0 : ONLY(span));
}

/* The free slots of the other half that some remaining span reaches from this slot. */
static Set partners(const Rest *rest, int slot, int is_q)
{
    return rest->span_set >> slot & (is_q ? rest->free_p : rest->free_q);
}

/* Keeps whichever slot has fewer partners; of two with as many, the later. */
static void prefer_fewer_partners(Choice *choice, const Rest *rest, int slot, int is_q)
{
    int partner_count = size_of[partners(rest, slot, is_q)];
    if (partner_count <= choice->partner_count) {
        choice->slot = slot;
        choice->is_q = is_q;
        choice->partner_count = partner_count;
    }
}

/* Returns the free slot with the fewest partners worth trying, so a count of 0 is a dead end.
 *
 * No partner is worth trying if the slack is negative. Any i pairs take slots that add up to at
 * least the i innermost free ones of both halves, and the slack is what the i shortest spans have
 * beyond that. Spans of 1 and 2, say, cannot fill slots that add up to 4. The slack shares this
 * pass over the slots, as a pass of its own costs a seventh more. */
static Choice choose_slot(const Rest *rest)
{
    Set ps = rest->free_p, qs = rest->free_q;
    Choice choice = {0, 0, MAX_PAIRS}, dead_end = {0, 0, 0};
    int i, slack = 0;
    for (i = 0; i < rest->count; i++, ps &= ps - 1, qs &= qs - 1) {
        int p = lowest_of[ps], q = lowest_of[qs];
        slack += rest->spans[i] - (p + q);
        if (slack < 0)
            return dead_end;
        prefer_fewer_partners(&choice, rest, p, 0);
        prefer_fewer_partners(&choice, rest, q, 1);
        if (choice.partner_count == 0)
            break;
    }
    return choice;
}

/* Tries each partner of one slot, and leaves the completion that it finds in `witness`. */
static int can_complete(const Rest *rest)
{
    Choice choice;
    Set options;
    if (rest->count == 0)
        return 1;
    choice = choose_slot(rest);
    if (choice.partner_count == 0)
        return 0;
    for (options = partners(rest, choice.slot, choice.is_q); options; options &= options - 1) {
        int partner = lowest_of[options];
        int p = choice.is_q ? partner : choice.slot, q = choice.is_q ? choice.slot : partner;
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
