/* Verdict: WA. The heap's sift-down never looks at a last child that has no sibling. */
#include <stdio.h>
#include <stdlib.h>

typedef struct {
    int id, duration, deadline, late;
} Job;

static Job jobs[1000], *heap[1001];
static int size;

static int read_int(void)
{
    int value;
    return scanf("%d", &value) == 1 ? value : 0;
}

static int by_deadline(const void *x, const void *y)
{
    const Job *first = x, *second = y;
    int difference = first->deadline - second->deadline;
    return difference ? difference : first->id - second->id;
}

static void push(Job *job)
{
    int at = ++size;
    for (; at > 1 && heap[at / 2]->duration < job->duration; at /= 2)
        heap[at] = heap[at / 2];
    heap[at] = job;
}

static Job *push_then_pop(Job *job)
{
    if (size == 0 || heap[1]->duration <= job->duration)
        return job;
    Job *longest = heap[1];
    int at = 1;
    while (2 * at < size) { /* the mistake: it should be <= */
        int child = 2 * at + (heap[2 * at + 1]->duration > heap[2 * at]->duration);
        if (heap[child]->duration <= job->duration)
            break;
        heap[at] = heap[child];
        at = child;
    }
    heap[at] = job;
    return longest;
}

int main(void)
{
    int n = read_int(), now = 0;
    for (int i = 0; i < n; i++) {
        jobs[i].id = i + 1;
        jobs[i].duration = read_int();
    }
    for (int i = 0; i < n; i++)
        jobs[i].deadline = read_int();
    qsort(jobs, (size_t)n, sizeof *jobs, by_deadline);
    for (int i = 0; i < n; i++) {
        now += jobs[i].duration;
        if (now <= jobs[i].deadline) {
            push(&jobs[i]);
        } else {
            Job *longest = push_then_pop(&jobs[i]);
            longest->late = 1;
            now -= longest->duration;
        }
    }
    printf("%d\n", n - size);
    for (int pass = 0; pass <= 1; pass++)
        for (int i = 0; i < n; i++)
            if (jobs[i].late == pass)
                printf("%d ", jobs[i].id);
    printf("\n");
    return 0;
}
