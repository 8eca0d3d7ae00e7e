/*
 * Finds the processes of a running program, and what they use together.
 *
 * On Linux the launcher is a subreaper: a process whose parent dies becomes the launcher's child.
 * So the program's processes are exactly the launcher's descendants, which /proc lists. Other
 * systems have no such list, and only the first process is measured.
 */
#ifndef PROCESSES_H
#define PROCESSES_H

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/types.h>
#include <time.h>
#include <unistd.h>

enum { MAX_LISTED = 4096 };

typedef struct {
    int count;
    pid_t ids[MAX_LISTED];
} Processes;

static long long read_clock_us(clockid_t clock)
{
    struct timespec time = {0, 0};
    clock_gettime(clock, &time);
    return time.tv_sec * 1000000LL + time.tv_nsec / 1000;
}

/* Where the system does not tell, the wall limit or RLIMIT_CPU ends the program instead. */
static long long own_cpu_us(pid_t process)
{
#if defined _POSIX_CPUTIME && _POSIX_CPUTIME >= 0
    clockid_t clock;
    if (clock_getcpuclockid(process, &clock) == 0)
        return read_clock_us(clock);
#endif
    (void)process;
    return 0;
}

#if defined __linux__ && !defined PLAIN_POSIX /* which a test defines, to run the other code */
#include <dirent.h>
#include <sys/prctl.h>

/* Returns the start of one of the process's files in /proc, or "". The next call overwrites it. */
static const char *proc_file(pid_t process, const char *name)
{
    static char text[1024];
    char path[64];
    size_t size = 0;
    snprintf(path, sizeof path, "/proc/%d/%s", (int)process, name);
    FILE *file = fopen(path, "r");
    if (file) {
        size = fread(text, 1, sizeof text - 1, file);
        fclose(file);
    }
    text[size] = '\0';
    return text;
}

/* Returns the number that stands after `skipped` blanks of the text, or 0. */
static long long number_after(const char *text, int skipped)
{
    for (; text && skipped > 0; skipped--) {
        text = strchr(text, ' ');
        if (text)
            text++;
    }
    return text ? strtoll(text, NULL, 10) : 0;
}

static void add_children_of_thread(Processes *found, pid_t parent, long thread)
{
    char text[64];
    snprintf(text, sizeof text, "/proc/%d/task/%ld/children", (int)parent, thread);
    FILE *file = fopen(text, "r");
    if (!file)
        return;
    while (found->count < MAX_LISTED && fscanf(file, "%15s", text) == 1)
        found->ids[found->count++] = (pid_t)strtol(text, NULL, 10);
    fclose(file);
}

/* Each thread has its own list of children. */
static void add_children(Processes *found, pid_t parent)
{
    char path[64];
    snprintf(path, sizeof path, "/proc/%d/task", (int)parent);
    DIR *threads = opendir(path);
    if (!threads)
        return;
    for (struct dirent *thread = readdir(threads); thread; thread = readdir(threads))
        if (thread->d_name[0] != '.')
            add_children_of_thread(found, parent, strtol(thread->d_name, NULL, 10));
    closedir(threads);
}

/* Only if the kernel lists children can the orphans be found, and so killed. */
static void adopt_orphans(void)
{
    if (access("/proc/thread-self/children", R_OK) == 0)
        prctl(PR_SET_CHILD_SUBREAPER, 1);
}

static long long resident_kib(pid_t process)
{
    return number_after(proc_file(process, "statm"), 1) * sysconf(_SC_PAGESIZE) / 1024;
}

/* The proportional set size divides each page among the processes that share it, as after a fork.
 */
static long long proportional_kib(pid_t process)
{
    const char *line = strstr(proc_file(process, "smaps_rollup"), "\nPss:");
    return line ? number_after(line, 1) : resident_kib(process);
}

/* The time of the children that it has waited for. Its name, in brackets, may hold any character.
 */
static long long ended_children_cpu_us(pid_t process)
{
    enum { USER_TICKS = 14, SYSTEM_TICKS = 15 }; /* counted from the name */
    const char *rest = strrchr(proc_file(process, "stat"), ')');
    long long ticks = number_after(rest, USER_TICKS) + number_after(rest, SYSTEM_TICKS);
    return ticks * 1000000 / sysconf(_SC_CLK_TCK);
}
#else
static void add_children(Processes *found, pid_t parent)
{
    (void)found;
    (void)parent;
}

static void adopt_orphans(void)
{
}

/* POSIX has no call for this, so ps is asked; seldom, since that is slow. */
static long long resident_kib(pid_t process)
{
    static unsigned calls;
    static pid_t last_process;
    static long long last_kib;
    char text[64];
    if (++calls % 8 != 0)
        return process == last_process ? last_kib : 0;
    snprintf(text, sizeof text, "ps -o rss= -p %d 2>/dev/null", (int)process);
    FILE *answer = popen(text, "r");
    if (!answer)
        return 0;
    last_process = process;
    last_kib = fscanf(answer, "%63s", text) == 1 ? strtoll(text, NULL, 10) : 0;
    pclose(answer);
    return last_kib;
}

static long long proportional_kib(pid_t process)
{
    return resident_kib(process);
}

static long long ended_children_cpu_us(pid_t process)
{
    (void)process;
    return 0;
}
#endif

/* Lists each parent before its children. The next call overwrites the list. */
static Processes *list_descendants(void)
{
    static Processes found;
    found.count = 0;
    add_children(&found, getpid());
    for (int i = 0; i < found.count; i++)
        add_children(&found, found.ids[i]);
    return &found;
}

static long long sum_over(const Processes *processes, long long (*measure)(pid_t))
{
    long long sum = 0;
    for (int i = 0; i < processes->count; i++)
        sum += measure(processes->ids[i]);
    return sum;
}

#endif
