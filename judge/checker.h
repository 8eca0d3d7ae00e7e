/*
 * What every checker shares: the two files as streams of tokens, and the verdict. C99.
 *
 * Called as `checker INPUT OUTPUT [ANSWER]`, a checker exits with its Verdict and says why in one
 * line on stderr. With CHECKER_KATTIS defined it is a Kattis output validator instead. README.md
 * has both protocols, and lists the names here that checkers may rely on.
 */
#ifndef CHECKER_H
#define CHECKER_H

#include <errno.h>
#include <limits.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef __GNUC__
#define CHECKER_EXITS __attribute__((noreturn, format(printf, 2, 3)))
#else
#define CHECKER_EXITS
#endif

typedef enum { AC, WA, PE, FAIL } Verdict;

typedef struct {
    const char *text; /* not NUL-terminated */
    size_t size;
} Token;

typedef struct {
    char *start, *at, *end;
} Stream;

static Stream checker_streams[2];
static Stream *const input = &checker_streams[0], *const output = &checker_streams[1];
static FILE *checker_feedback;

/* ---- The verdict ---- */

CHECKER_EXITS static inline void verdict(Verdict result, const char *format, ...)
{
    FILE *to = checker_feedback ? checker_feedback : stderr;
    va_list arguments;
    va_start(arguments, format);
    vfprintf(to, format, arguments);
    va_end(arguments);
    fputc('\n', to);
#ifdef CHECKER_KATTIS
    exit(result == AC ? 42 : result == FAIL ? (int)FAIL : 43);
#else
    exit((int)result);
#endif
}

/* Zeroed, with one item to spare, and kept until the verdict. */
static inline void *allocate(size_t count, size_t item_size)
{
    static void *latest; /* the blocks are chained, so that leak detectors can reach them all */
    typedef union {
        void *previous;
        long double alignment;
    } Header;
    bool overflows = item_size > 0 && count >= (SIZE_MAX - sizeof(Header)) / item_size;
    Header *block = NULL;
    if (!overflows)
        block = (Header *)calloc(1, sizeof(Header) + (count + 1) * item_size);
    if (!block)
        verdict(FAIL, "out of memory");
    block->previous = latest;
    latest = block;
    return block + 1;
}

/* ---- Loading the files ---- */

/* Writes one character as UTF-8, and returns where the next one goes. */
static inline char *checker_put_utf8(char *to, long code)
{
    static const int first_byte[] = {0x00, 0xC0, 0xE0, 0xF0};
    int more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    *to++ = (char)(first_byte[more] | code >> 6 * more);
    while (more-- > 0)
        *to++ = (char)(0x80 | (code >> 6 * more & 0x3F));
    return to;
}

/* Turns UTF-16, known by its byte-order mark or by a NUL in its first character, into UTF-8. */
static inline void checker_decode_utf16(Stream *stream)
{
    const unsigned char *bytes = (const unsigned char *)stream->at;
    size_t size = (size_t)(stream->end - stream->at);
    long first = size < 2 ? -1 : bytes[0] * 256L + bytes[1];
    if (first != 0xFEFF && first != 0xFFFE && !(size > 2 && memchr(bytes, 0, 2)))
        return;
    size_t high = first != 0xFEFF && bytes[0] != 0; /* the place of a unit's high byte */
    char *to = stream->at = (char *)allocate(size, 2);
    for (size_t i = 0; i + 1 < size; i += 2) {
        long code = bytes[i + high] * 256L + bytes[i + 1 - high];
        if (code >= 0xD800 && code < 0xDC00 && i + 3 < size) { /* a surrogate pair */
            i += 2;
            code = 0x10000 + code % 1024 * 1024 + bytes[i + high] % 4 * 256L + bytes[i + 1 - high];
        }
        to = checker_put_utf8(to, code);
    }
    if (size % 2 == 1 && bytes[size - 1] != 0x1A)
        to = checker_put_utf8(to, 0xFFFD);
    stream->end = to;
}

static inline bool checker_is_blank(char c)
{
    return c == ' ' || (c >= '\t' && c <= '\r');
}

/* Leaves plain blanks in place of a byte-order mark, no-break spaces and a closing Ctrl-Z. A lone
 * byte A0 is a no-break space only if the rest is ASCII: other encodings have it in letters. */
static inline size_t checker_clean(unsigned char *bytes, size_t size)
{
    if (size >= 3 && memcmp(bytes, "\xEF\xBB\xBF", 3) == 0)
        memset(bytes, ' ', 3);
    bool rest_is_ascii = true;
    for (size_t i = 0; i < size; i++)
        rest_is_ascii = rest_is_ascii && (bytes[i] < 0x80 || bytes[i] == 0xA0);
    for (size_t i = 0; i < size; i++)
        if (bytes[i] == 0xA0 && rest_is_ascii)
            bytes[i] = ' ';
        else if (bytes[i] == 0xA0 && i > 0 && bytes[i - 1] == 0xC2)
            bytes[i - 1] = bytes[i] = ' ';
    while (size > 0 && (bytes[size - 1] == 0x1A || checker_is_blank((char)bytes[size - 1])))
        size--;
    return size;
}

static inline void checker_load(Stream *stream, FILE *file)
{
    size_t size = 0;
    for (size_t capacity = 1 << 16; file && !feof(file) && !ferror(file); capacity *= 2) {
        char *grown = (char *)realloc(stream->start, capacity);
        if (!grown)
            verdict(FAIL, "out of memory");
        stream->start = grown;
        size += fread(grown + size, 1, capacity - size, file);
    }
    if (!file || ferror(file))
        verdict(FAIL, "cannot read the %s: %s", stream == input ? "input" : "output",
                strerror(errno));
    fclose(file);
    stream->at = stream->start;
    stream->end = stream->start + size;
    checker_decode_utf16(stream);
    size = checker_clean((unsigned char *)stream->at, (size_t)(stream->end - stream->at));
    stream->end = stream->at + size;
}

static inline void open_streams(int argc, char **argv)
{
#ifdef CHECKER_KATTIS
    if (argc < 4)
        verdict(FAIL, "usage: validator INPUT ANSWER FEEDBACK_DIR < OUTPUT");
    char *path = (char *)allocate(strlen(argv[3]) + sizeof "/judgemessage.txt", 1);
    sprintf(path, "%s/judgemessage.txt", argv[3]);
    checker_feedback = fopen(path, "w");
    if (!checker_feedback)
        verdict(FAIL, "cannot write in the feedback folder: %s", strerror(errno));
    checker_load(input, fopen(argv[1], "rb"));
    checker_load(output, stdin);
#else
    if (argc < 3) /* testlib's callers may add a report file and more */
        verdict(FAIL, "usage: checker INPUT OUTPUT [ANSWER]");
    checker_load(input, fopen(argv[1], "rb"));
    FILE *written = fopen(argv[2], "rb");
    if (!written && errno == ENOENT)
        verdict(PE, "the output file is missing");
    checker_load(output, written);
#endif
}

/* ---- Tokens ---- */

static inline bool at_end(Stream *stream)
{
    while (stream->at < stream->end && checker_is_blank(*stream->at))
        stream->at++;
    return stream->at == stream->end;
}

/* At the end of the stream the token is empty. */
static inline Token read_token(Stream *stream)
{
    at_end(stream);
    Token token = {stream->at, 0};
    for (; stream->at < stream->end && !checker_is_blank(*stream->at); stream->at++)
        token.size++;
    return token;
}

/* Short and printable, whatever the token holds. */
static inline const char *checker_quote(Token token)
{
    enum { SHOWN = 24 };
    static char quoted[4 * SHOWN + 8];
    if (token.size == 0)
        return "the end of the file";
    char *end = quoted + sprintf(quoted, "\"");
    for (size_t i = 0; i < token.size && i < SHOWN; i++) {
        unsigned char c = (unsigned char)token.text[i];
        end += sprintf(end, c >= ' ' && c <= '~' ? "%c" : "\\x%02x", c);
    }
    sprintf(end, "%s\"", token.size > SHOWN ? "..." : "");
    return quoted;
}

/* A fault in the input is FAIL, whatever `result` says. */
static inline void reject_token(Stream *stream, Verdict result, const char *expected, Token found)
{
    verdict(stream == input ? FAIL : result, "%sexpected %s, found %s",
            stream == input ? "bad input: " : "", expected, checker_quote(found));
}

static inline void expect_end(Stream *stream)
{
    if (!at_end(stream))
        reject_token(stream, PE, "nothing more", read_token(stream));
}

/* Takes the next token only if it is this word. */
static inline bool skip_word(Stream *stream, const char *word)
{
    char *before = stream->at;
    Token token = read_token(stream);
    if (token.size == strlen(word) && memcmp(token.text, word, token.size) == 0)
        return true;
    stream->at = before;
    return false;
}

static inline void expect_word(Stream *stream, const char *word)
{
    if (!skip_word(stream, word)) {
        char quoted[64];
        snprintf(quoted, sizeof quoted, "\"%s\"", word);
        reject_token(stream, PE, quoted, read_token(stream));
    }
}

/* PE if it is no integer as printf writes them, WA if it is out of range. Never wraps around. */
static inline long long read_number(Stream *stream, const char *what, long long least,
                                    long long most)
{
    Token token = read_token(stream);
    size_t sign = token.size > 1 && token.text[0] == '-';
    bool well_formed = token.size > 0, fits = true;
    long long value = 0;
    for (size_t i = sign; i < token.size && well_formed; i++) {
        int digit = token.text[i] - '0';
        well_formed = digit >= 0 && digit <= 9;
        fits = fits && well_formed && value <= (LLONG_MAX - digit) / 10 &&
               value >= (LLONG_MIN + digit) / 10;
        if (fits) /* a negative number is summed below zero, since -LLONG_MIN does not fit */
            value = value * 10 + (sign ? -digit : digit);
    }
    if (!well_formed || (stream == output && token.size > 1 && token.text[sign] == '0'))
        reject_token(stream, PE, what, token);
    if (!fits || value < least || value > most) {
        char expected[160];
        bool too_low = fits ? value < least : sign;
        if (least > LLONG_MIN && most < LLONG_MAX)
            snprintf(expected, sizeof expected, "%s from %lld to %lld", what, least, most);
        else if (too_low ? least == LLONG_MIN : most == LLONG_MAX)
            snprintf(expected, sizeof expected, "%s, a number that fits 64 bits", what);
        else
            snprintf(expected, sizeof expected, "%s, %lld or %s", what, too_low ? least : most,
                     too_low ? "more" : "less");
        reject_token(stream, WA, expected, token);
    }
    return value;
}

/* A count may come from the output, so it is not trusted with memory. Where the stream has fewer
 * bytes than that, this reads on until a token is rejected, at the latest the first one missing. */
static inline void checker_reject_if_too_short(Stream *stream, size_t count, const char *what,
                                               long long least, long long most)
{
    while (count > (size_t)(stream->end - stream->at))
        read_number(stream, what, least, most);
}

static inline long long *read_numbers(Stream *stream, size_t count, const char *what,
                                      long long least, long long most)
{
    checker_reject_if_too_short(stream, count, what, least, most);
    long long *numbers = (long long *)allocate(count, sizeof *numbers);
    for (size_t i = 0; i < count; i++)
        numbers[i] = read_number(stream, what, least, most);
    return numbers;
}

/* Reads a permutation of 1..count from the output, and returns it counted from 0. */
static inline size_t *read_order(size_t count, const char *noun)
{
    char what[64];
    snprintf(what, sizeof what, "a %s number", noun);
    checker_reject_if_too_short(output, count, what, 1, (long long)count);
    size_t *order = (size_t *)allocate(count, sizeof *order);
    bool *seen = (bool *)allocate(count, sizeof *seen);
    for (size_t i = 0; i < count; i++) {
        order[i] = (size_t)read_number(output, what, 1, (long long)count) - 1;
        if (seen[order[i]])
            verdict(WA, "%s %zu appears twice", noun, order[i] + 1);
        seen[order[i]] = true;
    }
    return order;
}

/* A number with a point or an exponent, or with neither. PE if it is none, WA if out of range. */
static inline double checker_read_real(Stream *stream, const char *what, double least, double most)
{
    Token token = read_token(stream);
    char *text = (char *)calloc(token.size + 1, 1), *end = text;
    if (!text)
        verdict(FAIL, "out of memory");
    memcpy(text, token.text, token.size);
    bool is_decimal = strspn(text, "0123456789+-.eE") == token.size; /* not nan, inf or 0x1p3 */
    double value = strtod(text, &end);
    bool well_formed = token.size > 0 && is_decimal && end == text + token.size;
    free(text);
    if (!well_formed)
        reject_token(stream, PE, what, token);
    if (value < least || value > most) {
        char expected[160];
        snprintf(expected, sizeof expected, "%s from %g to %g", what, least, most);
        reject_token(stream, WA, expected, token);
    }
    return value;
}

/* ---- Judging an optimum: as printed, as the output's own schedule gives it, and at best ---- */

static inline void checker_judge_optimum(const char *what, long long claimed, long long actual,
                                         long long best, bool is_better_than_best)
{
    if (is_better_than_best)
        verdict(FAIL, "%s is %lld in this order, %s the checker's optimum of %lld", what, actual,
                actual < best ? "below" : "above", best);
    if (claimed != actual)
        verdict(WA, "%s is %lld in this order, not the %lld printed (the best is %lld)", what,
                actual, claimed, best);
    if (actual != best)
        verdict(WA, "%s is %lld, but %lld is possible", what, actual, best);
    verdict(AC, "%s is %lld, the best possible", what, actual);
}

/* For a minimum. */
static inline void judge_cost(const char *what, long long claimed, long long actual, long long best)
{
    checker_judge_optimum(what, claimed, actual, best, actual < best);
}

/* For a maximum. */
static inline void checker_judge_gain(const char *what, long long claimed, long long actual,
                                      long long best)
{
    checker_judge_optimum(what, claimed, actual, best, actual > best);
}

#endif
