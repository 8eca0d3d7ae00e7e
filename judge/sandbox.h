/*
 * The sandbox: Linux's Landlock, which lets a process give up rights for itself and for all that it
 * starts, and needs no privilege. The kernel's Documentation/userspace-api/landlock.rst describes
 * it.
 *
 * A ruleset forbids every access to files, but for what its rules allow. A rule is a letter and a
 * path, and covers all that lies below the path:
 *
 *     l/home/me/src     list directories
 *     r/usr/lib         list, read and execute
 *     w/tmp/scratch     all of that, and write, make, rename and delete
 *
 * TCP, and signals and Unix sockets that lead out of the sandbox, are always forbidden. Each
 * version of the kernel's ABI can forbid more than the last, and version 0 stands for no Landlock.
 */
#ifndef SANDBOX_H
#define SANDBOX_H

#include <errno.h>
#include <stdbool.h>

#if defined __linux__ && !defined PLAIN_POSIX
#include <fcntl.h>
#include <stdint.h>
#include <sys/prctl.h>
#include <sys/stat.h>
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

static inline int landlock_abi(void)
{
    long abi = syscall(SYSCALL_CREATE_RULESET, NULL, (size_t)0, ASK_FOR_ABI);
    return abi < 0 ? 0 : (int)abi;
}

static inline struct ruleset_attributes forbidden_by(int abi)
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

static inline uint64_t access_for(char letter)
{
    if (letter == 'l')
        return FS_READ_DIR;
    if (letter == 'r')
        return FS_READ_DIR | FS_READ_FILE | FS_EXECUTE;
    /* The harness reads the files that a program leaves, and would follow a link to an answer. */
    return ~(uint64_t)(FS_MAKE_SYM | FS_MAKE_CHAR | FS_MAKE_BLOCK);
}

/* Returns the ruleset's descriptor, or -1. */
static inline int create_ruleset(int abi)
{
    struct ruleset_attributes forbidden = forbidden_by(abi);
    return (int)syscall(SYSCALL_CREATE_RULESET, &forbidden, sizeof forbidden, 0);
}

/* A rule that cannot be added, as for a path that is gone, leaves that path forbidden. */
static inline void allow(int ruleset, int abi, char letter, const char *path)
{
    struct path_beneath_attributes rule = {access_for(letter), open(path, O_PATH | O_CLOEXEC)};
    struct stat file;
    if (rule.parent_fd < 0)
        return;
    rule.allowed_access &= forbidden_by(abi).handled_access_fs;
    if (fstat(rule.parent_fd, &file) == 0 && !S_ISDIR(file.st_mode))
        rule.allowed_access &= FS_EXECUTE | FS_READ_FILE | FS_WRITE_FILE | FS_TRUNCATE;
    syscall(SYSCALL_ADD_RULE, ruleset, RULE_PATH_BENEATH, &rule, 0);
    close(rule.parent_fd);
}

/* There is no way back, not even through a set-user-ID program. */
static inline bool enter_sandbox(int ruleset)
{
    return prctl(PR_SET_NO_NEW_PRIVS, 1L, 0L, 0L, 0L) == 0 &&
           syscall(SYSCALL_RESTRICT_SELF, ruleset, 0) == 0;
}
#else
static inline int landlock_abi(void)
{
    return 0;
}

static inline int create_ruleset(int abi)
{
    (void)abi;
    errno = ENOSYS;
    return -1;
}

static inline void allow(int ruleset, int abi, char letter, const char *path)
{
    (void)ruleset;
    (void)abi;
    (void)letter;
    (void)path;
}

static inline bool enter_sandbox(int ruleset)
{
    (void)ruleset;
    return false;
}
#endif
#endif
