#pragma once
#include <cassert>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>
#include "snippets/modular/_any_integer.hpp"
#include "snippets/modular/_power_mod.hpp"
#include "snippets/modular/_product_mod.hpp"

/// Many discrete logarithms to one base g, modulo one prime p. For a few, take discrete_log.
///
/// Range: prime p < 2^31, and g is a primitive root of it; anything else stops the program with a
/// message. Time: O(p^(3/4) / sqrt(log p)) to build, with memory for as many entries.
class DiscreteLogTable {
    long long p;
    std::vector<long long> logs;  // of the numbers up to sqrt(p) + 1

public:
    explicit DiscreteLogTable(bezout::Integer g, long long prime = 1000000007) : p(prime) {  // {{ M }}
        assert(p > 1 && p >> 31 == 0 && "the modulus must be a prime below 2^31");
        long long base = bezout::product_mod(g.congruent(p), 1, p);
        logs.assign(std::size_t(std::sqrt((double)p)) + 2, -1), logs[1] = 0;
        auto is_one = [&](long long e) { return bezout::power_mod(base, e, p) == 1; };
        bool generates = is_one(p - 1);
        for (long long d = 1; d * d < p; d++)
            if ((p - 1) % d == 0 && ((d < p - 1 && is_one(d)) || (d > 1 && is_one((p - 1) / d)))) generates = false;
        if (!generates) assert(false && "the modulus must be a prime, and the base a primitive root of it");
        // All primes share one hash table of baby steps, which holds (g^j, j).
        long long steps = (long long)std::sqrt((double)p * (double)logs.size() / 32) + 1, power = 1;
        std::vector<std::pair<unsigned, unsigned>> baby(std::size_t(2 * steps));
        auto slot = [&](long long key) -> std::pair<unsigned, unsigned>& {
            auto i = std::size_t(1ULL * (unsigned(key) * 2654435769u) * baby.size() >> 32);
            while (baby[i].first && baby[i].first != key) i = (i ? i : baby.size()) - 1;
            return baby[i];
        };
        for (unsigned j = 0; j < steps; j++, power = power * base % p) slot(power) = {unsigned(power), j};
        long long giant = bezout::power_mod(power, p - 2, p);
        for (std::size_t q = 2; q < logs.size() && (long long)q < p; q++) {
            if (logs[q] < 0) {  // a prime
                long long x = 0, v = (long long)q;
                for (; !slot(v).first; v = v * giant % p) x += steps;
                logs[q] = x + slot(v).second;
            }
            for (std::size_t i = 2; i <= q && i * q < logs.size(); i++) logs[i * q] = logs[i] + logs[q];
        }
    }
    /// Return the least x >= 0 with g^x == a (mod p), or -1 if p divides a.
    /// Range: any a, also unsigned or of 128 bits. Time: O(log p).
    long long log(bezout::Integer a) const {
        long long x = 0;
        unsigned v = unsigned(bezout::product_mod(a.congruent(p), 1, p));
        if (v == 0) return -1;
        while (v >= logs.size()) {  // q*v == -r and (q + 1)*v == v - r; one of them halves v
            unsigned q = unsigned(p) / v, r = unsigned(p) % v;
            bool up = 2 * r > v;
            x += (up ? 0 : p / 2) - logs[q + up], v = up ? v - r : r;
        }
        return bezout::product_mod(x + logs[v], 1, p - 1);
    }
};
