#pragma once

#include <QtGlobal>

#include <algorithm>
#include <numeric>
#include <span>
#include <vector>

namespace polystep {

/// For each key, such as a node, the positions of its events in time order. This is what makes any moment of
/// a trace readable by a binary search, with no snapshots.
class EventIndex {
public:
    EventIndex() = default;

    /// It is made in two passes over the events: `count` each, then `makeRoom`, then `add` each in order.
    explicit EventIndex(size_t keys) : m_starts(keys + 2) {}
    void count(int key) { ++m_starts[key + 2]; }
    void makeRoom() {
        std::partial_sum(m_starts.begin(), m_starts.end(), m_starts.begin());
        m_positions.resize(m_starts.back());
    }
    void add(int key, int position) { m_positions[m_starts[key + 1]++] = position; }

    /// The key's events that come before position `end`.
    std::span<const int> before(int key, int end) const {
        const auto first = m_positions.begin() + m_starts[key];
        return {first, std::lower_bound(first, m_positions.begin() + m_starts[key + 1], end)};
    }

private:
    std::vector<int> m_starts;
    std::vector<int> m_positions;
};

} // namespace polystep
