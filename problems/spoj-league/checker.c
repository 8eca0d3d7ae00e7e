/* Any order in which each team beat the next is right. One always exists, so -1 never is. */
#include "checker.h"

/* Rows come with or without spaces, so a token holds any number of results. */
static bool *read_results(size_t n)
{
    bool *won = allocate(n * n, sizeof *won);
    for (size_t cell = 0; cell < n * n;) {
        Token token = read_token(input);
        if (token.size == 0 || token.size > n * n - cell)
            reject_token(input, FAIL, "n rows of n results", token);
        for (size_t i = 0; i < token.size; i++) {
            if (token.text[i] != '0' && token.text[i] != '1')
                reject_token(input, FAIL, "results of 0 or 1", token);
            won[cell++] = token.text[i] == '1';
        }
    }
    for (size_t x = 0; x < n; x++)
        for (size_t y = x + 1; y < n; y++)
            if (won[x * n + y] == won[y * n + x])
                verdict(FAIL, "bad input: teams %zu and %zu need one winner", x + 1, y + 1);
    return won;
}

int main(int argc, char **argv)
{
    open_streams(argc, argv);
    size_t n = (size_t)read_number(input, "the number of teams", 0, 4000);
    bool *won = read_results(n);
    expect_end(input);

    if (skip_word(output, "-1"))
        verdict(WA, "-1 is never right: every round robin has such an order");
    size_t *order = read_order(n, "team");
    expect_end(output);

    for (size_t i = 1; i < n; i++)
        if (!won[order[i - 1] * n + order[i]])
            verdict(WA, "place %zu: team %zu lost to team %zu, which comes next", i,
                    order[i - 1] + 1, order[i] + 1);
    verdict(AC, "each team beat the next");
}
