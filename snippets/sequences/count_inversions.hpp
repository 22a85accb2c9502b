#pragma once
#include <algorithm>
#include <cstddef>
#include <vector>

/// Return the number of pairs i < j with values[i] > values[j].
/// That is the least number of swaps of neighbours that sort the list.
///
/// Range: a container of any values that < orders. Time: O(n log n).
template <class List = std::vector<long long>>
long long count_inversions(const List& values) {
    std::vector<typename List::value_type> runs(values.begin(), values.end()), merged = runs;
    long long inversions = 0;
    for (std::size_t width = 1, n = runs.size(); width < n; width *= 2, runs.swap(merged))
        for (std::size_t start = 0; start < n; start += 2 * width) {
            std::size_t middle = std::min(n, start + width), stop = std::min(n, middle + width);
            for (std::size_t i = start, j = middle, k = start; k < stop; ++k) {
                bool overtakes = j < stop && (i == middle || runs[j] < runs[i]);
                if (overtakes) inversions += (long long)(middle - i);  // all that is left of the first run
                merged[k] = runs[overtakes ? j++ : i++];
            }
        }
    return inversions;
}
