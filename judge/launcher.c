/*
 * Runs programs under a judge's limits, in the sandbox if asked to, and measures them.
 *
 * A child starts with its parent's peak memory, so programs are forked from this small process
 * and not from Python. Each program gets a process group of its own, and rlimits. Every few
 * milliseconds a watch looks at its processes, processor time, wall time, memory and output. When
 * the program ends, or stdin closes because the harness is gone, all that it started is killed.
 *
 *     launcher            serves requests
 *     launcher filtered   the same, with the seccomp filter on itself and so on all that it starts
 *     launcher abi        prints the kernel's Landlock ABI, or 0 if it has none
 *
 * The harness keeps a few launchers for each core, and talks to them over stdin and stdout. A
 * request is the fields listed below, then the sandbox's rules, then the command's argv, each
 * ending in NUL. The reply is the line "outcome code cpu_us wall_us kib is_stale size", and then
 * `size` bytes of stderr. The outcome is ended, processes, cpu, wall, memory or output, with the
 * exit status or minus the signal as its code; unstarted, with errno; or refused, with the index
 * of a rule whose check failed. A run is stale if it failed, and a rule's file had been replaced.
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

#include "processes.h"
#include "sandbox.h"
#include "seccomp.h"

enum { STDERR_KEPT = 65536, WATCH_US = 4000, STILL_GROWING_US = 100000, MOST_WALL_LIMITS = 30 };

/* The fields of a request, in order. With a LANDLOCK_ABI of 0 the program is not confined.
 * With a RULE_COUNT of 0 it gets the rules of the last one. */
enum {
    CPU_US,
    WALL_US,
    MEMORY_KIB,
    STACK_KIB,
    OUTPUT_BYTES,
    PROCESSES,
    FOLDER,
    INPUT,
    OUTPUT,
    ERRORS, /* a file for all of stderr, or "" for its end in the reply */
    LANDLOCK_ABI,
    KEEPS_RULESET, /* for the next request, and its files open with it */
    RULE_COUNT,
    ARGC,
    FIELD_COUNT
};

static char **field, **rules, **command; /* each list ends in NULL */
static long long cpu_limit_us, wall_limit_us, memory_limit_kib, stack_kib, output_limit_bytes;
static long long process_limit;
static int landlock_abi;
static bool is_ruleset_new; /* so that its paths are still to be checked */

static pid_t program; /* 0 between runs */
static long long started_us, grew_at_cpu_us;
static long long waited_us, longest_wait_us; /* for a core */
static long long reaped_cpu_us, peak_cpu_us;
static long long latest_kib, peak_kib;
static int peak_processes;
static bool is_past_wall_limit;
static char stderr_tail[2 * STDERR_KEPT];
static size_t stderr_size;

static int wake_pipe[2]; /* a signal's handler writes here, so that poll misses none */
static volatile sig_atomic_t told_to_stop;

/* ---- Ending a program ---- */

static long long larger(long long a, long long b)
{
    return a > b ? a : b;
}

/* Waits for any child, and counts what it has used. Returns as waitpid does. */
static pid_t reap(int *status, int options)
{
    struct rusage usage;
    pid_t ended = wait4(-1, status, options, &usage);
    if (ended > 0) {
        long long kib = usage.ru_maxrss;
#ifdef __APPLE__
        kib /= 1024; /* counted in bytes there */
#endif
        peak_kib = larger(peak_kib, kib);
        reaped_cpu_us += (usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) * 1000000LL +
                         usage.ru_utime.tv_usec + usage.ru_stime.tv_usec;
    }
    return ended;
}

/* Returns whether any child is left. */
static bool reap_the_ended(void)
{
    pid_t ended;
    do {
        ended = reap(NULL, WNOHANG);
    } while (ended > 0);
    return ended == 0;
}

/* They may fork until they die, so they are listed again after each wait. */
static void kill_leftovers(void)
{
    if (reap_the_ended()) /* after most runs there is no child */
        peak_processes = (int)larger(peak_processes, count_running(list_descendants()));
    kill(-program, SIGKILL);
    program = 0;
    while (reap_the_ended()) {
        const Processes *left = list_descendants();
        for (int i = 0; i < left->count; i++)
            kill(left->each[i].id, SIGKILL);
        reap(NULL, 0);
    }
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

static bool write_errors_to(int stderr_pipe)
{
    int errors = stderr_pipe;
    if (field[ERRORS][0])
        errors = open(field[ERRORS], O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0600);
    return errors >= 0 && dup2(errors, STDERR_FILENO) >= 0;
}

/* Why a program did not start. */
typedef struct {
    int error;        /* errno, or 0 */
    int refused_rule; /* its index, or -1 */
} StartFailure;

static bool confine(StartFailure *failure)
{
    if (landlock_abi == 0)
        return true;
    if (!enter_sandbox())
        return false;
    if (is_ruleset_new)
        failure->refused_rule = first_refused(rules);
    return failure->refused_rule < 0 && restore_descriptor_limit();
}

/* No core dump fits in this. A limit of 0 is ignored where Linux sends dumps to a collector. */
enum { CORE_BYTES = 1 };

/* Runs in the child, and never returns. If the program cannot start, the pipe is told why. */
static void become_program(int output, int stderr_pipe, int error_pipe)
{
    StartFailure failure = {0, -1};
    if (setpgid(0, 0) == 0 && read_from(field[INPUT]) && dup2(output, STDOUT_FILENO) >= 0 &&
        write_errors_to(stderr_pipe) && chdir(field[FOLDER]) == 0 &&
        set_limit(RLIMIT_CORE, CORE_BYTES) && set_limit(RLIMIT_STACK, stack_kib * 1024) &&
        set_limit(RLIMIT_FSIZE, output_limit_bytes + 1) &&
        set_limit(RLIMIT_CPU, cpu_limit_us / 1000000 + 2) && confine(&failure))
        execv(command[0], command);
    failure.error = errno;
    _exit(write(error_pipe, &failure, sizeof failure) < 0 ? 126 : 127);
}

static void open_pipe(int ends[2])
{
    if (pipe(ends) != 0 || fcntl(ends[0], F_SETFL, O_NONBLOCK) != 0 ||
        fcntl(ends[0], F_SETFD, FD_CLOEXEC) != 0 || fcntl(ends[1], F_SETFD, FD_CLOEXEC) != 0)
        die("pipe");
}

/* ---- Watching it ---- */

static long long now_us(void)
{
    return read_clock_us(CLOCK_MONOTONIC);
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

/* The processes are not read at one instant, so a page may be counted twice while one forks or
 * ends. A sum therefore counts only if the watch before this one saw as much. */
static void measure_memory(const Processes *processes)
{
    long long kib = sum_over(processes, resident_kib);
    if (processes->count > 1 && kib > peak_kib) /* the proportional size is slow to read */
        kib = sum_over(processes, proportional_kib);
    if (kib > latest_kib)
        grew_at_cpu_us = peak_cpu_us;
    if (processes->count > 1 && kib > latest_kib)
        peak_kib = larger(peak_kib, latest_kib);
    else
        peak_kib = larger(peak_kib, kib);
    latest_kib = kib;
}

/* Only the thread that has waited longest counts, since many may wait at the same time. */
static void measure_waiting(const Processes *processes)
{
    long long longest_us = 0;
    for (int i = 0; i < processes->count; i++)
        longest_us = larger(longest_us, processes->each[i].waited_us);
    if (longest_us > longest_wait_us) /* it falls when that thread ends */
        waited_us += longest_us - longest_wait_us;
    longest_wait_us = longest_us;
}

static void measure(void)
{
    Processes *processes = list_descendants();
    if (processes->count == 0) /* the system does not list them */
        processes->each[processes->count++] = (Process){program, program, getpid(), 0};
    peak_processes = (int)larger(peak_processes, count_running(processes));
    measure_waiting(processes);
    long long cpu_us = reaped_cpu_us + sum_over(processes, ended_children_cpu_us);
    peak_cpu_us = larger(peak_cpu_us, cpu_us + sum_over(processes, own_cpu_us));
    measure_memory(processes);
}

/* A wait for a core is the machine's doing. But a program can make itself wait, by a low priority
 * or by many threads, so there is an end to that too. */
static void measure_wall_time(long long wall_us)
{
    if (wall_us - waited_us > wall_limit_us || wall_us > MOST_WALL_LIMITS * wall_limit_us)
        is_past_wall_limit = true;
}

/* A program whose memory is still growing may run past its processor time: where page faults are
 * slow, endless allocation would otherwise look like an endless loop. */
static bool exceeds_a_limit(void)
{
    return peak_processes > process_limit || peak_kib > memory_limit_kib || is_past_wall_limit ||
           wrote_too_much() ||
           (peak_cpu_us > cpu_limit_us && peak_cpu_us - grew_at_cpu_us > STILL_GROWING_US);
}

/* Reaps the orphans that have ended too, so that they are not counted as running. */
static bool has_ended(int *status)
{
    pid_t ended;
    do {
        ended = reap(status, WNOHANG);
    } while (ended > 0 && ended != program);
    return ended != 0;
}

/* Returns the wait status. */
static int watch(int stderr_pipe)
{
    long long watched_us = started_us;
    int status = 0;
    while (!has_ended(&status)) {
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
            measure();
            watched_us = now_us();
            measure_wall_time(watched_us - started_us);
            if (exceeds_a_limit())
                kill(program, SIGKILL);
        }
    }
    return status;
}

/* ---- Requests and replies ---- */

static void reply(int status, long long wall_us, StartFailure failure, bool is_stale)
{
    long long cpu_us = larger(reaped_cpu_us, peak_cpu_us);
    int code = WIFSIGNALED(status) ? -WTERMSIG(status) : WEXITSTATUS(status);

    const char *outcome = "ended";
    if (failure.refused_rule >= 0) {
        outcome = "refused";
        code = failure.refused_rule;
    } else if (failure.error) {
        outcome = "unstarted";
        code = failure.error;
    } else if (peak_processes > process_limit) {
        outcome = "processes";
    } else if (peak_kib > memory_limit_kib) {
        outcome = "memory";
    } else if (code == -SIGXFSZ || wrote_too_much()) {
        outcome = "output";
    } else if (code == -SIGXCPU || cpu_us > cpu_limit_us) {
        outcome = "cpu";
    } else if (is_past_wall_limit) {
        outcome = "wall";
    }
    printf("%s %d %lld %lld %lld %d %zu\n", outcome, code, cpu_us, wall_us, peak_kib, is_stale,
           stderr_size);
    fwrite(stderr_tail, 1, stderr_size, stdout);
    if (fflush(stdout) != 0)
        die("reply");
}

static void serve(void)
{
    int stderr_pipe[2], error_pipe[2];
    StartFailure failure = {0, -1};
    open_pipe(stderr_pipe);
    open_pipe(error_pipe);
    stderr_size = 0;
    grew_at_cpu_us = reaped_cpu_us = peak_cpu_us = latest_kib = peak_kib = 0;
    waited_us = longest_wait_us = 0;
    is_past_wall_limit = false;
    peak_processes = 0;

    /* Emptied before the fork, or the watch could take the last run's output for this one's. */
    int output = open(field[OUTPUT], O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0600);
    if (output < 0)
        die("open");
    bool has_new_rules = strtol(field[RULE_COUNT], NULL, 10) > 0;
    is_ruleset_new = landlock_abi && (has_new_rules || is_ruleset_stale(rules));
    if (is_ruleset_new && !open_ruleset(landlock_abi, rules))
        die("ruleset");

    started_us = now_us();
    program = fork();
    if (program < 0)
        die("fork");
    if (program == 0)
        become_program(output, stderr_pipe[1], error_pipe[1]);
    close(output);
    int status = watch(stderr_pipe[0]);
    long long wall_us = now_us() - started_us;
    measure_wall_time(wall_us);
    kill_leftovers();

    while (drain_stderr(stderr_pipe[0]))
        continue;
    if (read(error_pipe[0], &failure, sizeof failure) < 0 && errno != EAGAIN)
        die("read");
    for (int end = 0; end < 2; end++) {
        close(stderr_pipe[end]);
        close(error_pipe[end]);
    }
    bool is_stale = landlock_abi && status != 0 && is_ruleset_stale(rules);
    if (strtol(field[KEEPS_RULESET], NULL, 10) == 0)
        close_ruleset();
    reply(status, wall_us, failure, is_stale);
}

/* Replaces the list with that many fields from stdin. False if stdin ends. */
static bool read_list(char ***list, long count)
{
    for (char **old = *list; old && *old; old++)
        free(*old);
    free(*list);
    *list = calloc((size_t)count + 1, sizeof **list);
    if (!*list)
        die("request");
    for (long i = 0; i < count; i++) {
        size_t capacity = 0;
        if (getdelim(&(*list)[i], &capacity, '\0', stdin) < 0)
            return false;
    }
    return true;
}

static bool read_request(void)
{
    if (!read_list(&field, FIELD_COUNT))
        return false;
    long new_rules = strtol(field[RULE_COUNT], NULL, 10);
    if (new_rules > 0 && !read_list(&rules, new_rules))
        return false;
    if (!read_list(&command, strtol(field[ARGC], NULL, 10)))
        return false;
    landlock_abi = (int)strtol(field[LANDLOCK_ABI], NULL, 10);
    cpu_limit_us = strtoll(field[CPU_US], NULL, 10);
    wall_limit_us = strtoll(field[WALL_US], NULL, 10);
    memory_limit_kib = strtoll(field[MEMORY_KIB], NULL, 10);
    stack_kib = strtoll(field[STACK_KIB], NULL, 10);
    output_limit_bytes = strtoll(field[OUTPUT_BYTES], NULL, 10);
    process_limit = strtoll(field[PROCESSES], NULL, 10);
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

static void serve_requests(void)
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
    adopt_orphans();
    while (read_request())
        serve();
}

int main(int argc, char **argv)
{
    if (argc > 1 && strcmp(argv[1], "abi") == 0) {
        printf("%d\n", working_landlock_abi());
        return 0;
    }
    if (argc > 1 && (strcmp(argv[1], "filtered") != 0 || !load_filter()))
        die(argv[1]);
    serve_requests();
    return 0;
}
