/*
 * Makes std::ranges::sort notice a comparator such as <=, in a solution's build with sanitizers.
 *
 * Up to g++ 15 it calls std::sort, which ../debug/debug.h checks. From g++ 16 it sorts by itself,
 * so the library's own gets another name here, and one that asks first takes its place.
 */
#include <bits/c++config.h>

#if _GLIBCXX_RELEASE < 16 || __cplusplus < 202002L
#include_next <bits/ranges_algo.h>
#elif !defined SCHEDJUDGE_RANGES_ALGO_H
#define SCHEDJUDGE_RANGES_ALGO_H
#pragma GCC system_header

#define sort schedjudge_unchecked_sort
#include_next <bits/ranges_algo.h>
#undef sort

namespace std::ranges
{
struct schedjudge_checked_sort {
    template <random_access_iterator It, sentinel_for<It> End, class Less = less,
              class Key = identity>
    constexpr It operator()(It first, End last, Less before = {}, Key key = {}) const
    {
        if (first != last &&
            std::__invoke(before, std::__invoke(key, *first), std::__invoke(key, *first)))
            __glibcxx_assert(!"std::sort's comparator puts an item before itself");
        return schedjudge_unchecked_sort(first, last, std::move(before), std::move(key));
    }

    template <random_access_range Range, class Less = less, class Key = identity>
    constexpr borrowed_iterator_t<Range> operator()(Range &&all, Less before = {},
                                                    Key key = {}) const
    {
        return (*this)(ranges::begin(all), ranges::end(all), std::move(before), std::move(key));
    }
};

inline constexpr schedjudge_checked_sort sort{};
} // namespace std::ranges
#endif
