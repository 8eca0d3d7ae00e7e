/*
 * The second half of the sandbox: a seccomp filter, which refuses the system calls that Landlock
 * does not cover. A refused call fails with EPERM. A process hands its filter down to all that it
 * starts. The kernel's Documentation/userspace-api/seccomp_filter.rst describes it.
 *
 * A filter is a program in classic BPF, which the kernel runs on each call's number and arguments.
 * Ours is written from the table below.
 */
#ifndef SECCOMP_H
#define SECCOMP_H

#include <stdbool.h>

#if defined __linux__ && !defined PLAIN_POSIX
#include <elf.h>
#include <errno.h>
#include <fcntl.h>
#include <stdint.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/syscall.h>
#include <unistd.h>

/* ---- The calls that are refused ---- */

enum { NONE = -1 }; /* the number of a call that a processor lacks */

#ifndef SYS_chmod /* newer processors have only the calls whose names end in "at" */
enum { SYS_open = NONE, SYS_chmod = NONE, SYS_chown = NONE, SYS_lchown = NONE };
enum { SYS_utimes = NONE, SYS_futimesat = NONE };
#endif
#ifndef SYS_chown32
enum { SYS_chown32 = NONE, SYS_fchown32 = NONE, SYS_lchown32 = NONE };
#endif
#ifndef SYS_truncate64
enum { SYS_truncate64 = NONE };
#endif
#ifndef SYS_utime
enum { SYS_utime = NONE };
#endif
#ifndef SYS_socketcall
enum { SYS_socketcall = NONE };
#endif
#ifndef SYS_ipc
enum { SYS_ipc = NONE };
#endif
#ifndef SYS_semop
enum { SYS_semop = NONE };
#endif
#ifndef SYS_semtimedop
enum { SYS_semtimedop = NONE };
#endif

typedef enum { ALWAYS, IF_EQUAL, UNLESS_EQUAL } When;

/* Unless it is refused ALWAYS, `argument & mask` is compared with `value`. */
typedef struct {
    int number, number_on_i386;
    When when;
    uint32_t argument, mask, value;
} Refusal;

/* clang-format off */
#define WHOLE UINT32_MAX
#define REFUSE(number, on_i386) {number, on_i386, ALWAYS, 0, 0, 0}
#define REFUSE_NEW(number) REFUSE(number, number) /* from Linux 5.1 processors share numbers */

static const Refusal refusals[] = {
    /* Sockets. A pair for streams leads only to itself; one for datagrams can send anywhere. */
    REFUSE(SYS_socket, 359), REFUSE(SYS_bind, 361), REFUSE(SYS_connect, 362),
    REFUSE(SYS_socketcall, 102), /* its arguments lie in memory, where a filter cannot look */
    {SYS_socketpair, 360, UNLESS_EQUAL, 0, WHOLE, AF_UNIX},
    {SYS_socketpair, 360, IF_EQUAL, 1, 0xf, SOCK_DGRAM},
    {SYS_socketpair, 360, IF_EQUAL, 1, 0xf, SOCK_RAW},

    /* io_uring, whose requests pass no filter */
    REFUSE_NEW(425), REFUSE_NEW(426), REFUSE_NEW(427),

    /* Keyrings */
    REFUSE(SYS_add_key, 286), REFUSE(SYS_request_key, 287), REFUSE(SYS_keyctl, 288),

    /* System V IPC, and POSIX message queues */
    REFUSE(SYS_ipc, 117),
    REFUSE(SYS_shmget, 395), REFUSE(SYS_shmctl, 396), REFUSE(SYS_shmat, 397),
    REFUSE(SYS_msgget, 399), REFUSE(SYS_msgsnd, 400), REFUSE(SYS_msgrcv, 401),
    REFUSE(SYS_msgctl, 402), REFUSE(SYS_semget, 393), REFUSE(SYS_semctl, 394),
    REFUSE(SYS_semop, NONE), REFUSE(SYS_semtimedop, NONE), REFUSE_NEW(420), /* semtimedop_time64 */
    REFUSE(SYS_mq_open, 277), REFUSE(SYS_mq_unlink, 278),

    /* A file's mode, owner and times */
    REFUSE(SYS_chmod, 15), REFUSE(SYS_fchmod, 94), REFUSE(SYS_fchmodat, 306),
    REFUSE_NEW(452), /* fchmodat2 */
    REFUSE(SYS_chown, 182), REFUSE(SYS_fchown, 95), REFUSE(SYS_lchown, 16),
    REFUSE(SYS_chown32, 212), REFUSE(SYS_fchown32, 207), REFUSE(SYS_lchown32, 198),
    REFUSE(SYS_fchownat, 298),
    REFUSE(SYS_utime, 30), REFUSE(SYS_utimes, 271), REFUSE(SYS_futimesat, 299),
    REFUSE(SYS_utimensat, 320), REFUSE_NEW(412), /* utimensat_time64 */

    /* Its extended attributes, and those of chattr */
    REFUSE(SYS_setxattr, 226), REFUSE(SYS_lsetxattr, 227), REFUSE(SYS_fsetxattr, 228),
    REFUSE(SYS_removexattr, 235), REFUSE(SYS_lremovexattr, 236), REFUSE(SYS_fremovexattr, 237),
    REFUSE_NEW(463), REFUSE_NEW(466), REFUSE_NEW(469), /* setxattrat, removexattrat, file_setattr */
    {SYS_ioctl, 54, IF_EQUAL, 1, 0xffff, 'f' << 8 | 2},  /* FS_IOC_SETFLAGS */
    {SYS_ioctl, 54, IF_EQUAL, 1, 0xffff, 'X' << 8 | 32}, /* FS_IOC_FSSETXATTR */

    /* Emptying a file without opening it for writing, which Landlock allows before ABI 3. It never
     * checks the access mode 3, for neither reading nor writing. */
    REFUSE(SYS_truncate, 92), REFUSE(SYS_truncate64, 193),
    {SYS_open, 5, IF_EQUAL, 1, O_TRUNC | 3, O_TRUNC | O_RDONLY},
    {SYS_openat, 295, IF_EQUAL, 2, O_TRUNC | 3, O_TRUNC | O_RDONLY},
    {SYS_open, 5, IF_EQUAL, 1, 3, 3},
    {SYS_openat, 295, IF_EQUAL, 2, 3, 3},
    REFUSE_NEW(437), /* openat2, whose flags lie in memory */

    /* Another process's limits and priority. The process 0 is the caller. */
    {SYS_prlimit64, 340, UNLESS_EQUAL, 0, WHOLE, 0},
    {SYS_setpriority, 97, UNLESS_EQUAL, 0, WHOLE, 0}, /* a whole group's, or a user's */
    {SYS_setpriority, 97, UNLESS_EQUAL, 1, WHOLE, 0},
    {SYS_sched_setparam, 154, UNLESS_EQUAL, 0, WHOLE, 0},
    {SYS_sched_setscheduler, 156, UNLESS_EQUAL, 0, WHOLE, 0},
    {SYS_sched_setaffinity, 241, UNLESS_EQUAL, 0, WHOLE, 0},
    {SYS_sched_setattr, 351, UNLESS_EQUAL, 0, WHOLE, 0},
    REFUSE(SYS_ioprio_set, 289),
};
/* clang-format on */

/* ---- The filter ---- */

/* The kernel never changes these numbers, and its headers may be missing, as with musl. */
enum { LOAD = 0x20, AND = 0x54, JUMP = 0x05, JUMP_IF_EQUAL = 0x15, JUMP_IF_ANY_BIT = 0x45 };
enum { RETURN = 0x06, ALLOW = 0x7fff0000, FAIL_WITH = 0x00050000 };
enum { NUMBER_AT = 0, ARCHITECTURE_AT = 4, ARGUMENTS_AT = 16 }; /* in struct seccomp_data */
enum { SET_MODE_FILTER = 1, FLAG_SPEC_ALLOW = 4, X32_BIT = 0x40000000 };
#define ARCHITECTURE_64_BIT 0x80000000U
#define ARCHITECTURE_LITTLE_ENDIAN 0x40000000U
#define IS_LITTLE_ENDIAN (__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__)

/* A jump skips that many instructions. */
typedef struct {
    uint16_t operation;
    uint8_t if_true, if_false;
    uint32_t operand;
} Instruction;

enum { REFUSAL_COUNT = sizeof refusals / sizeof *refusals };
static Instruction filter[16 * REFUSAL_COUNT];
static unsigned short filter_size;

static void emit(uint16_t operation, uint32_t operand, uint8_t if_true, uint8_t if_false)
{
    filter[filter_size++] = (Instruction){operation, if_true, if_false, operand};
}

/* The call's number has been loaded before this, and is loaded again after it. */
static void emit_refusal(const Refusal *refusal, int number)
{
    if (number == NONE)
        return;
    if (refusal->when == ALWAYS) {
        emit(JUMP_IF_EQUAL, (uint32_t)number, 0, 1);
        emit(RETURN, FAIL_WITH | EPERM, 0, 0);
        return;
    }
    uint32_t low_half_at = ARGUMENTS_AT + 8 * refusal->argument + (IS_LITTLE_ENDIAN ? 0 : 4);
    emit(JUMP_IF_EQUAL, (uint32_t)number, 0, 5);
    emit(LOAD, low_half_at, 0, 0);
    emit(AND, refusal->mask, 0, 0);
    emit(JUMP_IF_EQUAL, refusal->value, refusal->when == UNLESS_EQUAL, refusal->when == IF_EQUAL);
    emit(RETURN, FAIL_WITH | EPERM, 0, 0);
    emit(LOAD, NUMBER_AT, 0, 0);
}

/* Writes the part for one architecture, which a call of any other skips. */
static void emit_architecture(uint32_t architecture, bool is_i386)
{
    emit(LOAD, ARCHITECTURE_AT, 0, 0);
    emit(JUMP_IF_EQUAL, architecture, 1, 0);
    unsigned short jump = filter_size;
    emit(JUMP, 0, 0, 0);
    emit(LOAD, NUMBER_AT, 0, 0);
    emit(JUMP_IF_ANY_BIT, X32_BIT, 0, 1); /* x32 has numbers of its own within x86-64 */
    emit(RETURN, FAIL_WITH | EPERM, 0, 0);
    for (const Refusal *each = refusals; each < refusals + REFUSAL_COUNT; each++)
        emit_refusal(each, is_i386 ? each->number_on_i386 : each->number);
    emit(RETURN, ALLOW, 0, 0);
    filter[jump].operand = (uint32_t)(filter_size - jump - 1);
}

/* Returns seccomp's name for the processor that this program was built for, or 0. */
static uint32_t own_architecture(void)
{
    Elf32_Ehdr header; /* a 64-bit one begins alike */
    int program = open("/proc/self/exe", O_RDONLY);
    if (program < 0)
        return 0;
    ssize_t size = read(program, &header, sizeof header);
    close(program);
    if (size != sizeof header)
        return 0;
    uint32_t architecture = header.e_machine;
    if (sizeof(long) == 8)
        architecture |= ARCHITECTURE_64_BIT;
    if (IS_LITTLE_ENDIAN)
        architecture |= ARCHITECTURE_LITTLE_ENDIAN;
    return architecture;
}

/* Without FLAG_SPEC_ALLOW, kernels before 5.16 slow a filtered process to guard against Spectre. */
static bool load_filter(void)
{
    uint32_t own = own_architecture();
    if (own == 0)
        return false;
    emit_architecture(own, false);
    emit_architecture(EM_386 | ARCHITECTURE_LITTLE_ENDIAN, true);
    emit(RETURN, FAIL_WITH | EPERM, 0, 0);
    struct {
        unsigned short size;
        const Instruction *instructions;
    } whole = {filter_size, filter};
    return prctl(PR_SET_NO_NEW_PRIVS, 1L, 0L, 0L, 0L) == 0 &&
           syscall(SYS_seccomp, SET_MODE_FILTER, FLAG_SPEC_ALLOW, &whole) == 0;
}
#else
static bool load_filter(void)
{
    return false;
}
#endif
#endif
