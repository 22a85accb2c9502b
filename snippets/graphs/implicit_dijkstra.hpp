#pragma once
#include <functional>
#include <map>
#include <queue>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>
#include "snippets/graphs/_weight.hpp"

namespace bezout {
template <class State, class T>
struct StateDistances {
    std::map<State, T> distance;
    std::map<State, State> previous;
};
struct Never {
    template <class State>
    bool operator()(const State&) const { return false; }
};
}  // namespace bezout

/// Return the maps {distance, previous} for a graph in which moves(state) lists pairs (next state,
/// weight). They hold the states that source reaches: ask with count, and read with at.
/// previous[state] is the state before it on a shortest path; source has none. The search ends at
/// the nearest state for which is_goal is true, so the graph may be endless.
///
/// Range: states that compare with <; weights >= 0, integer or real; 64-bit distances below 2^63.
/// An infinite weight is no move. Time: O(m log m) for m moves listed.
template <class Source, class Moves, class Goal = bezout::Never,
          class Move = typename std::decay<decltype(*std::declval<Moves>()(std::declval<Source&>()).begin())>::type,
          class State = typename std::decay<decltype(std::get<0>(std::declval<Move>()))>::type,
          class T = bezout::Weight<1, Move>>
bezout::StateDistances<State, T> implicit_dijkstra(Source source, Moves moves, Goal is_goal = Goal()) {
    typedef std::tuple<T, long long, State, State> Key;  // distance, turn, state, previous
    std::priority_queue<Key, std::vector<Key>, std::greater<Key>> heap;
    bezout::StateDistances<State, T> paths;
    long long turn = 0;
    for (heap.emplace(0, turn, source, source); !heap.empty();) {
        Key key = heap.top();
        heap.pop();
        T here = std::get<0>(key);
        State& state = std::get<2>(key);
        if (!std::get<1>(paths.distance.emplace(state, here))) continue;
        if (std::get<1>(key)) paths.previous.emplace(state, std::get<3>(key));
        if (is_goal(state)) break;
        for (const Move& move : moves(state)) {
            T weight = bezout::weight<1>(move);
            if (weight > std::numeric_limits<T>::max() - here || paths.distance.count(std::get<0>(move))) continue;
            heap.emplace(here + weight, ++turn, std::get<0>(move), state);
        }
    }
    return paths;
}
