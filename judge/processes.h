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
    pid_t id;
    pid_t live_thread;   /* 0 once it has ended; its memory shows only in a thread that has not */
    pid_t parent_thread; /* that started it */
    long long waited_us; /* for a core: the most of any one of its threads */
} Process;

typedef struct {
    int count;
    Process each[MAX_LISTED];
} Processes;

static long long read_clock_us(clockid_t clock)
{
    struct timespec time = {0, 0};
    clock_gettime(clock, &time);
    return time.tv_sec * 1000000LL + time.tv_nsec / 1000;
}

/* Where the system does not tell, the wall limit or RLIMIT_CPU ends the program instead. */
static long long own_cpu_us(const Process *process)
{
#if defined _POSIX_CPUTIME && _POSIX_CPUTIME >= 0
    clockid_t clock;
    if (clock_getcpuclockid(process->id, &clock) == 0)
        return read_clock_us(clock);
#endif
    (void)process;
    return 0;
}

#if defined __linux__ && !defined PLAIN_POSIX /* which a test defines, to run the other code */
#include <dirent.h>
#include <sys/prctl.h>
#include <sys/syscall.h>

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

/* Returns its stat file from the end of its name, which may hold any character, or else NULL. */
static const char *stat_after_name(pid_t process)
{
    return strrchr(proc_file(process, "stat"), ')');
}

static bool is_live(pid_t thread)
{
    const char *rest = stat_after_name(thread);
    return rest && strncmp(rest, ") Z", 3) != 0 && strncmp(rest, ") X", 3) != 0;
}

static void add_children(Processes *found, pid_t parent, pid_t thread)
{
    char text[64];
    snprintf(text, sizeof text, "/proc/%d/task/%d/children", (int)parent, (int)thread);
    FILE *file = fopen(text, "r");
    if (!file)
        return;
    while (found->count < MAX_LISTED && fscanf(file, "%15s", text) == 1)
        found->each[found->count++] = (Process){(pid_t)strtol(text, NULL, 10), 0, thread, 0};
    fclose(file);
}

/* Fills in the process, and lists its children. Each thread has its own. */
static void look_at_threads(Processes *found, Process *process)
{
    char path[64];
    snprintf(path, sizeof path, "/proc/%d/task", (int)process->id);
    DIR *threads = opendir(path);
    if (!threads)
        return;
    for (struct dirent *entry = readdir(threads); entry; entry = readdir(threads)) {
        pid_t thread = (pid_t)strtol(entry->d_name, NULL, 10);
        if (thread == 0) /* . or .. */
            continue;
        if (!process->live_thread && is_live(thread))
            process->live_thread = thread;
        long long waited_us = number_after(proc_file(thread, "schedstat"), 1) / 1000;
        if (waited_us > process->waited_us)
            process->waited_us = waited_us;
        add_children(found, process->id, thread);
    }
    closedir(threads);
}

/* Only if the kernel lists children can the orphans be found, and so killed. */
static void adopt_orphans(void)
{
    if (access("/proc/thread-self/children", R_OK) == 0)
        prctl(PR_SET_CHILD_SUBREAPER, 1);
}

/* Between vfork and exec a child has its parent's very memory. A container may forbid kcmp, and
 * then equal sizes tell: a fork's differ, as it maps its files' pages anew. */
static bool borrows_memory(const Process *process)
{
    enum { KCMP_VM = 1 };
    char sizes[128];
    long order = syscall(SYS_kcmp, process->live_thread, process->parent_thread, KCMP_VM, 0L, 0L);
    if (order >= 0)
        return order == 0;
    snprintf(sizes, sizeof sizes, "%.127s", proc_file(process->live_thread, "statm"));
    return strcmp(sizes, proc_file(process->parent_thread, "statm")) == 0;
}

static long long resident_kib(const Process *process)
{
    long long pages = number_after(proc_file(process->live_thread, "statm"), 1);
    return pages * sysconf(_SC_PAGESIZE) / 1024;
}

/* The proportional set size divides each page among the processes that share it, as after a fork.
 */
static long long proportional_kib(const Process *process)
{
    if (borrows_memory(process))
        return 0;
    const char *line = strstr(proc_file(process->live_thread, "smaps_rollup"), "\nPss:");
    return line ? number_after(line, 1) : resident_kib(process);
}

/* The time of the children that it has waited for. */
static long long ended_children_cpu_us(const Process *process)
{
    enum { USER_TICKS = 14, SYSTEM_TICKS = 15 }; /* counted from the name */
    const char *rest = stat_after_name(process->id);
    long long ticks = number_after(rest, USER_TICKS) + number_after(rest, SYSTEM_TICKS);
    return ticks * 1000000 / sysconf(_SC_CLK_TCK);
}
#else
static void add_children(Processes *found, pid_t parent, pid_t thread)
{
    (void)found;
    (void)parent;
    (void)thread;
}

static void look_at_threads(Processes *found, Process *process)
{
    (void)found;
    (void)process;
}

static void adopt_orphans(void)
{
}

/* POSIX has no call for this, so ps is asked; seldom, since that is slow. */
static long long resident_kib(const Process *process)
{
    static unsigned calls;
    static pid_t last_process;
    static long long last_kib;
    char text[64];
    if (++calls % 8 != 0)
        return process->id == last_process ? last_kib : 0;
    snprintf(text, sizeof text, "ps -o rss= -p %d 2>/dev/null", (int)process->id);
    FILE *answer = popen(text, "r");
    if (!answer)
        return 0;
    last_process = process->id;
    last_kib = fscanf(answer, "%63s", text) == 1 ? strtoll(text, NULL, 10) : 0;
    pclose(answer);
    return last_kib;
}

static long long proportional_kib(const Process *process)
{
    return resident_kib(process);
}

static long long ended_children_cpu_us(const Process *process)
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
    add_children(&found, getpid(), getpid());
    for (int i = 0; i < found.count; i++)
        look_at_threads(&found, &found.each[i]);
    return &found;
}

/* One that has ended counts only if the list is full, since it may then hide others. */
static int count_running(const Processes *processes)
{
    int count = 0;
    if (processes->count == MAX_LISTED)
        return MAX_LISTED;
    for (int i = 0; i < processes->count; i++)
        if (processes->each[i].live_thread)
            count++;
    return count;
}

static long long sum_over(const Processes *processes, long long (*measure)(const Process *))
{
    long long sum = 0;
    for (int i = 0; i < processes->count; i++)
        sum += measure(&processes->each[i]);
    return sum;
}

#endif
