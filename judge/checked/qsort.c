/*
 * A qsort that notices a comparator whose answers contradict each other. glibc's forgives many, and
 * the qsort of Windows does not. Linked with -Wl,--wrap=qsort into the build with sanitizers.
 *
 * A comparator that never says "equal", as in `x < y ? -1 : 1`, sorts rightly. So where each of two
 * items is said to come second, they count as equal. But `x <= y ? -1 : 1` puts an item before
 * itself, and a quicksort, such as some of glibc's, then runs off the end of the array.
 */
#include <stdio.h>
#include <stdlib.h>

enum { NEIGHBOURS_CHECKED = 8 };

typedef int Comparator(const void *, const void *);

/* The linker gives these their names. NOLINTBEGIN(bugprone-reserved-identifier) */
void __real_qsort(void *items, size_t count, size_t size, Comparator *compare);
void __wrap_qsort(void *items, size_t count, size_t size, Comparator *compare);

static void check_pair(const void *earlier, const void *later, Comparator *compare)
{
    int forward = compare(earlier, later), backward = compare(later, earlier);
    if ((forward == 0) != (backward == 0)) {
        fprintf(stderr, "qsort's comparator gives %d for two items, but %d when they are swapped\n",
                forward, backward);
        abort(); /* the sanitizers then print who called */
    }
    if (forward > 0 && backward < 0) {
        fputs("qsort's comparator is no order: by its own answers, the result is unsorted\n",
              stderr);
        abort();
    }
}

void __wrap_qsort(void *items, size_t count, size_t size, Comparator *compare)
{
    const char *bytes = (const char *)items;
    if (count > 1 && compare(items, items) < 0) {
        fputs("qsort's comparator puts an item before itself\n", stderr);
        abort();
    }
    __real_qsort(items, count, size, compare);
    for (size_t i = 0; i < count; i++)
        for (size_t j = i + 1; j < count && j <= i + NEIGHBOURS_CHECKED; j++)
            check_pair(bytes + i * size, bytes + j * size, compare);
}
/* NOLINTEND(bugprone-reserved-identifier) */
