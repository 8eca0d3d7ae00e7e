/*
 * UKIEPC 2017 H, Hiker Safety: walk every hiker to the last marker, one move at a time, keeping
 * neighbours neither too close nor too far apart.
 *
 * Idea:    A move never blocks another hiker, so any legal move is safe, and a walk can fail only
 *          where two neighbours wait for each other. One pass over the route looks for that. Then
 *          the rearmost hiker that can move always does.
 * Time:    O(markers + hikers) to decide, and O(1) a move, amortised
 * Memory:  O(markers + hikers): moves are printed, not stored
 * Caps:    100,000 markers and hikers, distances up to 10^9
 * Checked: against a search of all positions on small inputs, and by replaying the moves on all.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_COUNT = 100000, MAX_DISTANCE = 1000000000 };

/* A neighbour at this distance is never too close. */
enum { NOBODY = 2 * MAX_DISTANCE };

typedef struct {
    int id;
    int marker;     /* counted from 0 */
    int distance;   /* of that marker, or NOBODY */
    int room_ahead; /* the least gap to the next hiker: the larger of their personal spaces */
} Hiker;

typedef struct {
    int max_gap, last_marker;
    int *distance; /* of each marker */
    int walking;   /* how many hikers start short of the last marker */
    Hiker *hikers; /* from the rear, at 1, to the front, with an empty place at each end */
} Race;

/* Support, defined below main. */
static void *allocate(int count, size_t item_size);
static int read_number(const char *what, int least, int most);
static void print_text(const char *text);
static void print_in_list(int number);
static int finish(void);

static int smaller(int x, int y)
{
    return x < y ? x : y;
}

/* While a hiker waits at a marker, the one ahead can get as far as the marker `reach`. Unless that
 * is the end, the hiker's next step leaves only so much room between them. Each marker gets the
 * least such room from there on. */
static void find_least_room(Race race, int *least_room)
{
    const int *distance = race.distance;
    int marker, reach = race.last_marker, room = NOBODY;
    for (marker = race.last_marker - 1; marker >= 0; marker--) {
        int next_step = distance[marker + 1];
        while (distance[reach] - distance[marker] > race.max_gap)
            reach--;
        if (reach < race.last_marker)
            room = smaller(room, distance[reach] - next_step);
        least_room[marker] = room;
    }
}

/* Only the looser reading in README.md allows a start with a gap above max_gap. The hiker ahead
 * then stands still until this one has closed the gap, and the usual rule holds from there. */
static int least_room_after_wide_start(Race race, const Hiker *hiker, const int *least_room)
{
    int marker = hiker->marker;
    while (hiker[1].distance - race.distance[marker] > race.max_gap)
        marker++;
    return smaller(hiker[1].distance - race.distance[marker], least_room[marker]);
}

/* Every pair of neighbours must have room enough, from the rear one's marker on. */
static int everyone_can_arrive(Race race)
{
    static int least_room[MAX_COUNT];
    int id;
    find_least_room(race, least_room);
    for (id = 1; id < race.walking; id++) {
        const Hiker *hiker = &race.hikers[id];
        int room = least_room[hiker->marker];
        if (hiker[1].distance - hiker->distance > race.max_gap)
            room = least_room_after_wide_start(race, hiker, least_room);
        if (room < hiker->room_ahead)
            return 0;
    }
    return 1;
}

/* Always moves the rearmost hiker that has room, once everyone is known to be able to arrive.
 *
 * All the hikers behind `hiker` lack room. So no move goes past max_gap: if it would, the mover and
 * the one behind would wait for each other, and could never arrive. `hiker` cannot run past the
 * front, since NOBODY is ahead there and leaves room. A move makes room only for the hiker just
 * behind, who is tried next. */
static void walk(Race race)
{
    Hiker *rear = race.hikers + 1, *front = race.hikers + race.walking, *hiker = rear;
    front[1].distance = NOBODY;
    while (rear <= front) {
        int there = race.distance[hiker->marker + 1];
        if (hiker[1].distance - there < hiker->room_ahead) {
            hiker++;
            continue;
        }
        hiker->distance = there;
        if (++hiker->marker == race.last_marker) {
            hiker->distance = NOBODY;
            front--; /* nobody overtakes, so it is the front hiker who has arrived */
        }
        print_in_list(hiker->id);
        if (hiker > rear)
            hiker--;
    }
}

static void read_route(Race *race)
{
    int i, past_previous = 0;
    race->max_gap = read_number("the largest gap allowed", 0, MAX_DISTANCE);
    race->last_marker = read_number("the number of markers", 1, MAX_COUNT) - 1;
    race->distance = (int *)allocate(race->last_marker + 1, sizeof(int));
    for (i = 0; i <= race->last_marker; i++) {
        race->distance[i] = read_number("the next marker's distance", past_previous, MAX_DISTANCE);
        past_previous = race->distance[i] + 1;
    }
}

/* The input numbers the markers from 1. The bounds and the result count them from 0. */
static int read_marker(int least, int most)
{
    int number = read_number("the next hiker's marker", least + 1, most + 1);
    return number - 1;
}

static void read_hikers(Race *race)
{
    int id, count = read_number("the number of hikers", 0, MAX_COUNT);
    race->hikers = (Hiker *)allocate(count + 2, sizeof(Hiker));
    race->walking = 0;
    for (id = 1; id <= count; id++) {
        Hiker *hiker = &race->hikers[id], *behind = hiker - 1;
        hiker->id = id;
        hiker->room_ahead = read_number("a personal space", 1, MAX_DISTANCE);
        hiker->marker = read_marker(behind->marker, race->last_marker);
        hiker->distance = race->distance[hiker->marker];
        if (hiker->marker < race->last_marker) {
            race->walking++;
            if (behind->room_ahead < hiker->room_ahead)
                behind->room_ahead = hiker->room_ahead;
        }
    }
}

/* A gap that is too wide is legal in another reading of the statement, so it is only warned of. */
static void check_the_start(const Race *race)
{
    int id;
    for (id = 1; id < race->walking; id++) {
        const Hiker *hiker = &race->hikers[id];
        int gap = hiker[1].distance - hiker->distance;
        if (gap < hiker->room_ahead) {
            fprintf(stderr, "bad input: expected hikers %d and %d to start %d or more apart\n", id,
                    id + 1, hiker->room_ahead);
            exit(1);
        }
        if (gap > race->max_gap)
            fprintf(stderr, "warning: hikers %d and %d start more than %d apart\n", id, id + 1,
                    race->max_gap);
    }
}

int main(void)
{
    Race race;
    read_route(&race);
    read_hikers(&race);
    check_the_start(&race);

    if (everyone_can_arrive(race))
        walk(race);
    else
        print_text("impossible");

    print_text("\n");
    free(race.distance);
    free(race.hikers);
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

/* ---- Lists: the same text in every main.c that prints the same numbers over and over ---- */

/* Prints the number, after a space unless it is the first. A small number's text is kept, and
 * copied at a fixed size, which is one instruction; what was too much is written over. */
static void print_in_list(int number)
{
    enum { KEPT = 10000, ROOM = 8 };
    static char text[KEPT][ROOM];
    static unsigned char size[KEPT];
    static int started;
    if (started && number < KEPT) {
        if (size[number] == 0)
            size[number] = (unsigned char)sprintf(text[number], " %d", number);
        memcpy(reserve(ROOM, size[number]), text[number], ROOM);
    } else {
        print_text(started ? " " : "");
        print_number(number);
        started = 1;
    }
}
