/*
 * The benchmark's floor: reads all of stdin, then writes BYTES bytes. No solution can do less.
 *
 * Usage: floor BYTES
 */
#include <stdio.h>
#include <stdlib.h>

static char block[1 << 16];

int main(int argc, char **argv)
{
    if (argc != 2) {
        fputs("usage: floor BYTES\n", stderr);
        return 2;
    }
    while (fread(block, 1, sizeof block, stdin) == sizeof block)
        continue;
    for (size_t left = strtoul(argv[1], NULL, 10); left > 0;) {
        size_t size = left < sizeof block ? left : sizeof block;
        if (fwrite(block, 1, size, stdout) != size)
            return 1;
        left -= size;
    }
    return 0;
}
