#pragma once

#include "core/algebra/polynomial.h"

// The listings add.c and multiply.c on plain pointers, with GMP coefficients: what recording is held against.

namespace polystep::bench {

/// A node as in the listings.
struct PlainNode {
    Coef coef;
    int exp = 0;
    PlainNode* next = nullptr;
};

/// Owns a list, highest exponent first.
class PlainList {
public:
    explicit PlainList(PlainNode* head) : m_head(head) {}
    explicit PlainList(const Polynomial& terms);
    PlainList(const PlainList&) = delete;
    PlainList& operator=(const PlainList&) = delete;
    ~PlainList();

    const PlainNode* head() const { return m_head; }
    Polynomial terms() const;

private:
    PlainNode* m_head = nullptr;
};

PlainList plainAdd(const PlainList& a, const PlainList& b);
PlainList plainMultiply(const PlainList& a, const PlainList& b);

} // namespace polystep::bench
