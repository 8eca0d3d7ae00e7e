/*
 * Runs programs under a judge's limits and measures them. It is not a sandbox.
 *
 * A child starts with its parent's peak memory, so programs are forked from this small process
 * and not from Python. Each program gets a process group of its own, and rlimits. Every few
 * milliseconds a watch looks at its processor time, wall time, resident memory and output. When the
 * program ends, or stdin closes because the harness is gone, all that it started is killed.
 *
 * The harness keeps one launcher for each core, and talks to it over stdin and stdout. A request is
 * the fields listed below, the last of them the command's argv, each ending in NUL. The reply is
 * the line "outcome code cpu_us wall_us kib size", and then `size` bytes of stderr. The outcome is
 * ended, cpu, wall, memory, output or unstarted; the code is the exit status, minus the signal, or
 * errno.
 */
#define _DEFAULT_SOURCE
#define _DARWIN_C_SOURCE

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>
#if defined __linux__ && !defined PLAIN_POSIX /* which a test defines, to run the other code */
#define LINUX
#include <sys/prctl.h>
#endif

enum { MAX_FIELDS = 256, MAX_CHILDREN = 256, STDERR_KEPT = 65536 };
enum { WATCH_US = 4000, STILL_GROWING_US = 100000 };

/* The fields of a request, in order. */
enum { CPU_US, WALL_US, MEMORY_KIB, STACK_KIB, OUTPUT_BYTES, FOLDER, INPUT, OUTPUT, ARGC, ARGV };

static char *field[MAX_FIELDS + 1];
static long long cpu_limit_us, wall_limit_us, memory_limit_kib, stack_kib, output_limit_bytes;

static pid_t program; /* 0 between runs */
static long long started_us, grew_at_cpu_us, latest_kib, peak_kib;
static char stderr_tail[2 * STDERR_KEPT];
static size_t stderr_size;

static int wake_pipe[2]; /* a signal's handler writes here, so that poll misses none */
static volatile sig_atomic_t told_to_stop;

/* ---- Processes ---- */

#ifdef LINUX
/* Returns how many, or -1 where the kernel does not list them. */
static int list_children(pid_t parent, pid_t children[MAX_CHILDREN])
{
    char text[64];
    snprintf(text, sizeof text, "/proc/%d/task/%d/children", (int)parent, (int)parent);
    FILE *file = fopen(text, "r");
    if (!file)
        return -1;
    int count = 0;
    while (count < MAX_CHILDREN && fscanf(file, "%15s", text) == 1)
        children[count++] = (pid_t)strtol(text, NULL, 10);
    fclose(file);
    return count;
}

static long long resident_kib(pid_t process)
{
    char text[64];
    snprintf(text, sizeof text, "/proc/%d/statm", (int)process);
    FILE *file = fopen(text, "r");
    if (!file)
        return 0;
    long long pages = fscanf(file, "%*s %63s", text) == 1 ? strtoll(text, NULL, 10) : 0;
    fclose(file);
    return pages * sysconf(_SC_PAGESIZE) / 1024;
}

/* The largest single process in the tree, which is also what ru_maxrss reports. */
static long long largest_kib(pid_t root)
{
    pid_t children[MAX_CHILDREN];
    long long largest = resident_kib(root);
    for (int i = list_children(root, children); i-- > 0;) {
        long long below = largest_kib(children[i]);
        if (below > largest)
            largest = below;
    }
    return largest;
}
#else
static int list_children(pid_t parent, pid_t children[MAX_CHILDREN])
{
    (void)parent;
    (void)children;
    return -1;
}

/* POSIX has no call for this, so ps is asked; seldom, since that is slow. */
static long long largest_kib(pid_t root)
{
    static unsigned watches;
    char text[64];
    if (++watches % 8 != 0)
        return latest_kib;
    snprintf(text, sizeof text, "ps -o rss= -p %d 2>/dev/null", (int)root);
    FILE *answer = popen(text, "r");
    if (!answer)
        return 0;
    long long kib = fscanf(answer, "%63s", text) == 1 ? strtoll(text, NULL, 10) : 0;
    pclose(answer);
    return kib;
}
#endif

/* On Linux orphans become our children, so those that left the group are found too. Each death may
 * hand us more of them, so the children are listed again after every wait. */
static void kill_leftovers(void)
{
    pid_t children[MAX_CHILDREN];
    kill(-program, SIGKILL);
    do {
        for (int i = list_children(getpid(), children); i-- > 0;)
            kill(children[i], SIGKILL);
    } while (waitpid(-1, NULL, 0) >= 0);
    program = 0;
}

static void die(const char *doing)
{
    fprintf(stderr, "launcher: %s: %s\n", doing, strerror(errno));
    if (program > 0)
        kill_leftovers();
    exit(2);
}

/* ---- Starting a program ---- */

/* A limit above the hard one cannot be had, so the hard one stands in. Programs may raise their own
 * stack, as on a judge; the memory limit still bounds it. */
static bool set_limit(int resource, long long value)
{
    struct rlimit limit;
    if (getrlimit(resource, &limit) != 0)
        return false;
    limit.rlim_cur = (rlim_t)value < limit.rlim_max ? (rlim_t)value : limit.rlim_max;
    if (resource != RLIMIT_STACK)
        limit.rlim_max = limit.rlim_cur;
    return setrlimit(resource, &limit) == 0;
}

static bool read_from(const char *path)
{
    int opened = open(path, O_RDONLY | O_CLOEXEC);
    return opened >= 0 && dup2(opened, STDIN_FILENO) >= 0;
}

/* No core dump fits in this. A limit of 0 is ignored where Linux sends dumps to a collector. */
enum { CORE_BYTES = 1 };

/* Runs in the child, and never returns. If the program cannot start, errno goes down the pipe. */
static void become_program(int output, int stderr_pipe, int error_pipe)
{
    if (setpgid(0, 0) == 0 && read_from(field[INPUT]) && dup2(output, STDOUT_FILENO) >= 0 &&
        dup2(stderr_pipe, STDERR_FILENO) >= 0 && chdir(field[FOLDER]) == 0 &&
        set_limit(RLIMIT_CORE, CORE_BYTES) && set_limit(RLIMIT_STACK, stack_kib * 1024) &&
        set_limit(RLIMIT_FSIZE, output_limit_bytes + 1) &&
        set_limit(RLIMIT_CPU, cpu_limit_us / 1000000 + 2))
        execv(field[ARGV], field + ARGV);
    int error = errno;
    _exit(write(error_pipe, &error, sizeof error) < 0 ? 126 : 127);
}

static void open_pipe(int ends[2])
{
    if (pipe(ends) != 0 || fcntl(ends[0], F_SETFL, O_NONBLOCK) != 0 ||
        fcntl(ends[0], F_SETFD, FD_CLOEXEC) != 0 || fcntl(ends[1], F_SETFD, FD_CLOEXEC) != 0)
        die("pipe");
}

/* ---- Watching it ---- */

static long long read_clock_us(clockid_t clock)
{
    struct timespec time = {0, 0};
    clock_gettime(clock, &time);
    return time.tv_sec * 1000000LL + time.tv_nsec / 1000;
}

static long long now_us(void)
{
    return read_clock_us(CLOCK_MONOTONIC);
}

/* Where the system does not tell, the wall limit or RLIMIT_CPU ends the program instead. */
static long long cpu_us_so_far(void)
{
#if defined _POSIX_CPUTIME && _POSIX_CPUTIME >= 0
    clockid_t clock;
    if (clock_getcpuclockid(program, &clock) == 0)
        return read_clock_us(clock);
#endif
    return 0;
}

/* The end of stderr is kept, because that is where a crash explains itself. */
static bool drain_stderr(int pipe_end)
{
    if (stderr_size > STDERR_KEPT) {
        memmove(stderr_tail, stderr_tail + stderr_size - STDERR_KEPT, STDERR_KEPT);
        stderr_size = STDERR_KEPT;
    }
    ssize_t size = read(pipe_end, stderr_tail + stderr_size, STDERR_KEPT);
    if (size > 0)
        stderr_size += (size_t)size;
    return size > 0;
}

static bool wrote_too_much(void)
{
    struct stat file;
    return stat(field[OUTPUT], &file) == 0 && file.st_size > output_limit_bytes;
}

/* A program whose memory is still growing may run past its processor time: where page faults are
 * slow, endless allocation would otherwise look like an endless loop. */
static bool past_a_limit(void)
{
    long long cpu_us = cpu_us_so_far(), kib = largest_kib(program);
    if (kib > latest_kib)
        grew_at_cpu_us = cpu_us;
    if (kib > peak_kib)
        peak_kib = kib;
    latest_kib = kib;
    return peak_kib > memory_limit_kib || now_us() - started_us > wall_limit_us ||
           wrote_too_much() ||
           (cpu_us > cpu_limit_us && cpu_us - grew_at_cpu_us > STILL_GROWING_US);
}

/* Returns the wait status. */
static int watch(int stderr_pipe, struct rusage *usage)
{
    long long watched_us = started_us;
    int status = 0;
    while (wait4(program, &status, WNOHANG, usage) == 0) {
        struct pollfd events[] = {
            {STDIN_FILENO, POLLIN, 0}, {stderr_pipe, POLLIN, 0}, {wake_pipe[0], POLLIN, 0}};
        char wakes[64];
        poll(events, 3, WATCH_US / 1000);
        if (told_to_stop || events[0].revents) {
            kill(program, SIGKILL);
            kill_leftovers();
            exit(0);
        }
        if (events[1].revents)
            drain_stderr(stderr_pipe);
        if (events[2].revents && read(wake_pipe[0], wakes, sizeof wakes) < 0)
            die("read");
        if (now_us() - watched_us >= WATCH_US) {
            watched_us = now_us();
            if (past_a_limit())
                kill(program, SIGKILL);
        }
    }
    return status;
}

/* ---- Requests and replies ---- */

static void reply(int status, const struct rusage *usage, long long wall_us, int start_error)
{
    long long cpu_us = (usage->ru_utime.tv_sec + usage->ru_stime.tv_sec) * 1000000LL +
                       usage->ru_utime.tv_usec + usage->ru_stime.tv_usec;
    long long kib = usage->ru_maxrss;
#ifdef __APPLE__
    kib /= 1024; /* counted in bytes there */
#endif
    if (peak_kib > kib)
        kib = peak_kib;
    int code = WIFSIGNALED(status) ? -WTERMSIG(status) : WEXITSTATUS(status);

    const char *outcome = "ended";
    if (start_error) {
        outcome = "unstarted";
        code = start_error;
    } else if (kib > memory_limit_kib) {
        outcome = "memory";
    } else if (code == -SIGXFSZ || wrote_too_much()) {
        outcome = "output";
    } else if (code == -SIGXCPU || cpu_us > cpu_limit_us) {
        outcome = "cpu";
    } else if (wall_us > wall_limit_us) {
        outcome = "wall";
    }
    printf("%s %d %lld %lld %lld %zu\n", outcome, code, cpu_us, wall_us, kib, stderr_size);
    fwrite(stderr_tail, 1, stderr_size, stdout);
    if (fflush(stdout) != 0)
        die("reply");
}

static void serve(void)
{
    int stderr_pipe[2], error_pipe[2], start_error = 0;
    struct rusage usage;
    open_pipe(stderr_pipe);
    open_pipe(error_pipe);
    stderr_size = 0;
    grew_at_cpu_us = latest_kib = peak_kib = 0;

    /* Emptied before the fork, or the watch could take the last run's output for this one's. */
    int output = open(field[OUTPUT], O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0600);
    if (output < 0)
        die("open");

    started_us = now_us();
    program = fork();
    if (program < 0)
        die("fork");
    if (program == 0)
        become_program(output, stderr_pipe[1], error_pipe[1]);
    close(output);
    int status = watch(stderr_pipe[0], &usage);
    long long wall_us = now_us() - started_us;
    kill_leftovers();

    while (drain_stderr(stderr_pipe[0]))
        continue;
    if (read(error_pipe[0], &start_error, sizeof start_error) < 0)
        start_error = 0;
    for (int end = 0; end < 2; end++) {
        close(stderr_pipe[end]);
        close(error_pipe[end]);
    }
    reply(status, &usage, wall_us, start_error);
}

/* Reads the fields from `first` up to `end`, and leaves NULL after them. False if stdin ends. */
static bool read_fields(long first, long end)
{
    if (end > MAX_FIELDS) {
        errno = E2BIG;
        die("request");
    }
    for (long i = first; i <= end; i++) {
        size_t capacity = 0;
        free(field[i]);
        field[i] = NULL;
        if (i < end && getdelim(&field[i], &capacity, '\0', stdin) < 0)
            return false;
    }
    return true;
}

static bool read_request(void)
{
    if (!read_fields(0, ARGV) || !read_fields(ARGV, ARGV + strtol(field[ARGC], NULL, 10)))
        return false;
    cpu_limit_us = strtoll(field[CPU_US], NULL, 10);
    wall_limit_us = strtoll(field[WALL_US], NULL, 10);
    memory_limit_kib = strtoll(field[MEMORY_KIB], NULL, 10);
    stack_kib = strtoll(field[STACK_KIB], NULL, 10);
    output_limit_bytes = strtoll(field[OUTPUT_BYTES], NULL, 10);
    return true;
}

static void on_signal(int number)
{
    if (number != SIGCHLD)
        told_to_stop = 1;
    int saved = errno;
    if (write(wake_pipe[1], "", 1) < 0) /* full, so poll will wake anyway */
        errno = saved;
}

int main(void)
{
    static const int handled[] = {SIGCHLD, SIGINT, SIGTERM, SIGHUP};
    struct sigaction action = {.sa_handler = on_signal, .sa_flags = SA_RESTART};
    sigset_t no_signals;
    open_pipe(wake_pipe);
    fcntl(wake_pipe[1], F_SETFL, O_NONBLOCK);
    for (size_t i = 0; i < sizeof handled / sizeof *handled; i++)
        sigaction(handled[i], &action, NULL);
    sigemptyset(&no_signals);
    sigprocmask(SIG_SETMASK, &no_signals, NULL);
#ifdef LINUX
    pid_t children[MAX_CHILDREN];
    if (list_children(getpid(), children) >= 0)
        prctl(PR_SET_CHILD_SUBREAPER, 1);
#endif
    while (read_request())
        serve();
    return 0;
}
