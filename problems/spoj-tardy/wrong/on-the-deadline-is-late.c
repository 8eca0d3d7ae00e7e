/* Verdict: WA. Counts a job that ends exactly at its deadline as late. */
#include <stdio.h>
#include <stdlib.h>

enum { MAX_JOBS = 100000 }; /* the mirror has so many */

typedef struct {
    int id, duration, deadline, late;
} Job;

static Job jobs[MAX_JOBS];
static long long heap[MAX_JOBS + 1]; /* a key for each job kept, with the largest at heap[1] */
static int kept;

static int read_int(void)
{
    int value;
    return scanf("%d", &value) == 1 ? value : 0;
}

static int by_deadline(const void *first, const void *second)
{
    const Job *x = (const Job *)first, *y = (const Job *)second;
    return x->deadline != y->deadline ? x->deadline - y->deadline : x->id - y->id;
}

static void push(long long key)
{
    int at = ++kept;
    for (; at > 1 && heap[at / 2] < key; at /= 2)
        heap[at] = heap[at / 2];
    heap[at] = key;
}

static long long pop(void)
{
    long long largest = heap[1], last = heap[kept--];
    int at = 1;
    for (int child = 2; child <= kept; child *= 2) {
        if (child < kept && heap[child + 1] > heap[child])
            child++;
        if (heap[child] <= last)
            break;
        heap[at] = heap[child];
        at = child;
    }
    heap[at] = last;
    return largest;
}

int main(void)
{
    int n = read_int();
    for (int i = 0; i < n; i++) {
        jobs[i].id = i + 1;
        jobs[i].duration = read_int();
    }
    for (int i = 0; i < n; i++)
        jobs[i].deadline = read_int();

    qsort(jobs, (size_t)n, sizeof *jobs, by_deadline);
    long long now = 0;
    for (int i = 0; i < n; i++) {
        push((long long)jobs[i].duration * MAX_JOBS + i); /* by duration; the remainder is i */
        now += jobs[i].duration;
        if (now >= jobs[i].deadline) {
            Job *given_up = &jobs[pop() % MAX_JOBS];
            given_up->late = 1;
            now -= given_up->duration;
        }
    }

    printf("%d\n", n - kept);
    for (int late = 0; late <= 1; late++)
        for (int i = 0; i < n; i++)
            if (jobs[i].late == late)
                printf("%d ", jobs[i].id);
    printf("\n");
    return 0;
}
