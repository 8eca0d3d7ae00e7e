/*
 * Runs a compiler in the sandbox, where it cannot include a test or another student's file.
 *
 *     confine                            prints the kernel's Landlock ABI, or 0 if it has none
 *     confine ABI RULE... -- COMMAND...  becomes the command; sandbox.h describes the rules
 */
#define _DEFAULT_SOURCE

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "sandbox.h"

static void die(const char *doing)
{
    fprintf(stderr, "confine: %s: %s\n", doing, strerror(errno));
    exit(127);
}

int main(int argc, char **argv)
{
    if (argc == 1) {
        printf("%d\n", landlock_abi());
        return 0;
    }
    int abi = (int)strtol(argv[1], NULL, 10);
    int ruleset = create_ruleset(abi);
    if (ruleset < 0)
        die("ruleset");
    int next = 2;
    for (; next < argc && strcmp(argv[next], "--") != 0; next++)
        allow(ruleset, abi, argv[next][0], argv[next] + 1);
    if (next + 1 >= argc) {
        errno = EINVAL;
        die("no command");
    }
    if (!enter_sandbox(ruleset))
        die("sandbox");
    char **command = argv + next + 1;
    execvp(command[0], command);
    die(command[0]);
}
