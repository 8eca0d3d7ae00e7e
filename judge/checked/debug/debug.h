/*
 * Makes std::sort notice a comparator such as <=, in a solution's build with sanitizers.
 *
 * GNU's library asks whether an item comes before itself, through the two macros below, but only
 * under _GLIBCXX_DEBUG. That whole mode makes `test` take 1.7 times as long, so this file stands in
 * front of the library's debug/debug.h and turns on the one question. max_element and the heaps
 * use the macros too, and are left alone: <= cannot make them run off their range.
 */
#include_next <debug/debug.h>

#if !defined _GLIBCXX_DEBUG && defined __glibcxx_requires_irreflexive
#undef __glibcxx_requires_irreflexive
#undef __glibcxx_requires_irreflexive_pred

#define SCHEDJUDGE_CHECK_SORT(first, last, comes_before_itself)                                    \
    if (__builtin_strcmp(__func__, "sort") == 0 && (first) != (last) && (comes_before_itself)) {   \
        __glibcxx_assert(!"std::sort's comparator puts an item before itself");                    \
    }
#define __glibcxx_requires_irreflexive(first, last)                                                \
    SCHEDJUDGE_CHECK_SORT(first, last, *(first) < *(first))
#define __glibcxx_requires_irreflexive_pred(first, last, less)                                     \
    SCHEDJUDGE_CHECK_SORT(first, last, less(*(first), *(first)))
#endif
