/*
 * The first half of the sandbox: Linux's Landlock, which lets a process give up rights for itself
 * and for all that it starts, and needs no privilege. The kernel's
 * Documentation/userspace-api/landlock.rst describes it.
 *
 * A ruleset forbids every access to files, but for what its rules allow. A rule is a letter and a
 * path, and covers all that lies below the path:
 *
 *     l/home/me/src     list directories
 *     r/usr/lib         list, read and execute
 *     w/tmp/scratch     all of that, and write, make, rename and delete
 *     c/home/me/a.c     nothing more; but check that it can be read, before the program starts
 *
 * TCP, and signals and Unix sockets that lead out of the sandbox, are always forbidden. Each
 * version of the kernel's ABI can forbid more than the last, and version 0 stands for no Landlock.
 *
 * A rule goes with an inode, and not with a path. Uncached 9p, as on WSL2's /mnt/c, makes a new
 * inode at each lookup unless the file is open. So the files are kept open as long as the ruleset,
 * or as many of the first ones as the limit on descriptors allows.
 */
#ifndef SANDBOX_H
#define SANDBOX_H

#include <errno.h>
#include <stdbool.h>

#if defined __linux__ && !defined PLAIN_POSIX
#include <fcntl.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

#ifndef O_PATH /* glibc keeps this name for _GNU_SOURCE */
#define O_PATH __O_PATH
#endif

/* The kernel never changes these numbers, and linux/landlock.h may be old or missing. */
enum { SYSCALL_CREATE_RULESET = 444, SYSCALL_ADD_RULE = 445, SYSCALL_RESTRICT_SELF = 446 };
enum { ASK_FOR_ABI = 1, RULE_PATH_BENEATH = 1 };
enum { NET_BIND_TCP = 1 << 0, NET_CONNECT_TCP = 1 << 1 };
enum { SCOPE_ABSTRACT_UNIX_SOCKET = 1 << 0, SCOPE_SIGNAL = 1 << 1 };
enum {
    FS_EXECUTE = 1 << 0,
    FS_WRITE_FILE = 1 << 1,
    FS_READ_FILE = 1 << 2,
    FS_READ_DIR = 1 << 3,
    FS_MAKE_CHAR = 1 << 6,
    FS_MAKE_BLOCK = 1 << 11,
    FS_MAKE_SYM = 1 << 12,
    FS_ALL_OF_ABI_1 = (1 << 13) - 1,
    FS_REFER = 1 << 13,
    FS_TRUNCATE = 1 << 14,
    FS_RESOLVE_UNIX = 1 << 16
};

struct ruleset_attributes {
    uint64_t handled_access_fs, handled_access_net, scoped;
};

struct __attribute__((packed)) path_beneath_attributes {
    uint64_t allowed_access;
    int32_t parent_fd;
};

typedef struct {
    int descriptor;       /* -1 if it is not kept open */
    bool may_be_replaced; /* as a source may be, and a directory or a device is not */
    ino_t inode;          /* 0 if there was no such file */
} RuleFile;

enum { SPARE_DESCRIPTORS = 8 };

static int ruleset = -1;
static RuleFile *rule_files; /* one for each rule */
static size_t rule_count;
static struct rlimit users_descriptor_limit;

static struct ruleset_attributes forbidden_by(int abi)
{
    struct ruleset_attributes forbidden = {FS_ALL_OF_ABI_1, 0, 0};
    if (abi >= 2)
        forbidden.handled_access_fs |= FS_REFER;
    if (abi >= 3)
        forbidden.handled_access_fs |= FS_TRUNCATE;
    if (abi >= 4)
        forbidden.handled_access_net = NET_BIND_TCP | NET_CONNECT_TCP;
    if (abi >= 6)
        forbidden.scoped = SCOPE_ABSTRACT_UNIX_SOCKET | SCOPE_SIGNAL;
    if (abi >= 9)
        forbidden.handled_access_fs |= FS_RESOLVE_UNIX;
    return forbidden;
}

static uint64_t access_for(char letter)
{
    if (letter == 'l')
        return FS_READ_DIR;
    if (letter == 'r')
        return FS_READ_DIR | FS_READ_FILE | FS_EXECUTE;
    /* The harness reads the files that a program leaves, and would follow a link to an answer. */
    return ~(uint64_t)(FS_MAKE_SYM | FS_MAKE_CHAR | FS_MAKE_BLOCK);
}

static int create_ruleset(int abi)
{
    struct ruleset_attributes forbidden = forbidden_by(abi);
    return (int)syscall(SYSCALL_CREATE_RULESET, &forbidden, sizeof forbidden, 0);
}

/* A rule that cannot be added, as for a path that is gone, leaves that path forbidden. */
static RuleFile allow(int abi, char letter, const char *path)
{
    RuleFile none = {-1, true, 0};
    struct stat file;
    struct path_beneath_attributes rule = {access_for(letter), open(path, O_PATH | O_CLOEXEC)};
    if (rule.parent_fd < 0 || fstat(rule.parent_fd, &file) != 0)
        return none;
    rule.allowed_access &= forbidden_by(abi).handled_access_fs;
    if (!S_ISDIR(file.st_mode))
        rule.allowed_access &= FS_EXECUTE | FS_READ_FILE | FS_WRITE_FILE | FS_TRUNCATE;
    if (letter != 'c')
        syscall(SYSCALL_ADD_RULE, ruleset, RULE_PATH_BENEATH, &rule, 0);
    return (RuleFile){rule.parent_fd, letter == 'r' && S_ISREG(file.st_mode), file.st_ino};
}

/* Returns the new limit. A program gets the user's own again. */
static rlim_t raise_descriptor_limit(void)
{
    if (users_descriptor_limit.rlim_max == 0)
        getrlimit(RLIMIT_NOFILE, &users_descriptor_limit);
    struct rlimit highest = {users_descriptor_limit.rlim_max, users_descriptor_limit.rlim_max};
    if (setrlimit(RLIMIT_NOFILE, &highest) != 0)
        return users_descriptor_limit.rlim_cur;
    return highest.rlim_cur;
}

static void close_ruleset(void)
{
    for (size_t i = 0; i < rule_count; i++)
        if (rule_files[i].descriptor >= 0)
            close(rule_files[i].descriptor);
    if (ruleset >= 0)
        close(ruleset);
    free(rule_files);
    rule_files = NULL;
    rule_count = 0;
    ruleset = -1;
}

/* Replaces the ruleset. The list ends in NULL. */
static bool open_ruleset(int abi, char **rules)
{
    close_ruleset();
    size_t count = 0;
    while (rules[count])
        count++;
    rlim_t limit = raise_descriptor_limit();
    rule_files = calloc(count + 1, sizeof *rule_files);
    ruleset = create_ruleset(abi);
    if (!rule_files || ruleset < 0)
        return false;
    for (; rule_count < count; rule_count++) {
        RuleFile file = allow(abi, rules[rule_count][0], rules[rule_count] + 1);
        if (file.descriptor >= 0 && (rlim_t)file.descriptor + SPARE_DESCRIPTORS >= limit) {
            close(file.descriptor);
            file.descriptor = -1;
        }
        rule_files[rule_count] = file;
    }
    return true;
}

/* Tells whether a rule's path leads to another file by now, as when an editor saves by a rename. */
static bool is_ruleset_stale(char **rules)
{
    struct stat now;
    for (size_t i = 0; i < rule_count; i++) {
        if (!rule_files[i].may_be_replaced)
            continue;
        if (stat(rules[i] + 1, &now) == 0 && now.st_ino != rule_files[i].inode)
            return true;
    }
    return false;
}

/* Root keeps only its right to override files' permissions, as the tests may be another user's. */
static bool drop_capabilities(void)
{
    enum { VERSION_3 = 0x20080522, DAC_OVERRIDE = 1 << 1 };
    struct {
        uint32_t version;
        int process;
    } header = {VERSION_3, 0};
    struct {
        uint32_t effective, permitted, inheritable;
    } held[2] = {{0, 0, 0}, {0, 0, 0}}, kept[2] = {{0, 0, 0}, {0, 0, 0}};
    if (syscall(SYS_capget, &header, held) != 0)
        return false;
    if (!held[0].permitted && !held[1].permitted)
        return true;
    kept[0].effective = kept[0].permitted = held[0].permitted & DAC_OVERRIDE;
    return syscall(SYS_capset, &header, kept) == 0;
}

/* There is no way back, not even through a set-user-ID program. */
static bool enter_sandbox(void)
{
    return prctl(PR_SET_NO_NEW_PRIVS, 1L, 0L, 0L, 0L) == 0 && drop_capabilities() &&
           syscall(SYSCALL_RESTRICT_SELF, ruleset, 0) == 0;
}

/* Returns the index of the first path to check that the sandbox refuses, or -1. */
static int first_refused(char **rules)
{
    for (int i = 0; rules[i]; i++) {
        if (rules[i][0] != 'c')
            continue;
        int opened = open(rules[i] + 1, O_RDONLY | O_NONBLOCK);
        if (opened >= 0)
            close(opened);
        else if (errno == EACCES)
            return i;
    }
    return -1;
}

static bool restore_descriptor_limit(void)
{
    return setrlimit(RLIMIT_NOFILE, &users_descriptor_limit) == 0;
}

/* Confines this process to find out, since a container may allow only some of the calls. */
static int working_landlock_abi(void)
{
    char *no_rules[] = {NULL};
    int abi = (int)syscall(SYSCALL_CREATE_RULESET, NULL, (size_t)0, ASK_FOR_ABI);
    if (abi > 0 && open_ruleset(abi, no_rules) && enter_sandbox())
        return abi;
    return 0;
}
#else
static void close_ruleset(void)
{
}

static bool open_ruleset(int abi, char **rules)
{
    (void)abi;
    (void)rules;
    errno = ENOSYS;
    return false;
}

static bool is_ruleset_stale(char **rules)
{
    (void)rules;
    return false;
}

static bool enter_sandbox(void)
{
    return false;
}

static int first_refused(char **rules)
{
    (void)rules;
    return -1;
}

static bool restore_descriptor_limit(void)
{
    return true;
}

static int working_landlock_abi(void)
{
    return 0;
}
#endif
#endif
