#include "tests/bench/plain_lists.h"

#include <utility>

namespace polystep::bench {
namespace {

/// A list that grows at its end.
struct PlainChain {
    PlainNode* head = nullptr;
    PlainNode* tail = nullptr;

    void attach(PlainNode* node) {
        (tail ? tail->next : head) = node;
        tail = node;
    }
    /// Takes a GMP expression too, which is then computed in the node with no temporary.
    template <class Value>
    void append(const Value& coef, int exp) {
        attach(new PlainNode{Coef(coef), exp});
    }
};

PlainNode* plainCut(PlainNode* list, int count) {
    for (int i = 1; list && i < count; ++i)
        list = list->next;
    return list ? std::exchange(list->next, nullptr) : nullptr;
}

PlainNode* plainSort(PlainNode* list, int count) {
    for (int width = 1; width < count; width *= 2) {
        PlainChain merged;
        for (PlainNode* rest = list; rest;) {
            PlainNode* left = rest;
            PlainNode* right = plainCut(left, width);
            rest = plainCut(right, width);
            while (left || right) {
                PlainNode*& from = !right || (left && left->exp >= right->exp) ? left : right;
                merged.attach(from);
                from = from->next;
            }
        }
        list = merged.head;
    }
    return list;
}

PlainNode* plainFold(PlainNode* list) {
    for (PlainNode *prev = nullptr, *p = list; p;) {
        PlainNode* q = p->next;
        if (q && q->exp == p->exp) {
            p->coef += q->coef;
            p->next = q->next;
            delete q;
        } else if (sgn(p->coef) != 0) {
            prev = std::exchange(p, q);
        } else {
            (prev ? prev->next : list) = q;
            delete std::exchange(p, q);
        }
    }
    return list;
}

} // namespace

PlainList::PlainList(const Polynomial& terms) {
    PlainChain list;
    for (const Term& term : terms)
        list.append(term.coef, term.exp);
    m_head = list.head;
}

PlainList::~PlainList() {
    while (m_head)
        delete std::exchange(m_head, m_head->next);
}

Polynomial PlainList::terms() const {
    Polynomial terms;
    for (const PlainNode* p = m_head; p; p = p->next)
        terms.push_back({p->coef, p->exp});
    return terms;
}

PlainList plainAdd(const PlainList& a, const PlainList& b) {
    PlainChain sum;
    const PlainNode* p = a.head();
    const PlainNode* q = b.head();
    Coef both;
    while (p && q) {
        if (p->exp > q->exp) {
            sum.append(p->coef, p->exp);
            p = p->next;
        } else if (p->exp < q->exp) {
            sum.append(q->coef, q->exp);
            q = q->next;
        } else {
            both = p->coef + q->coef;
            if (sgn(both) != 0)
                sum.append(both, p->exp);
            p = p->next;
            q = q->next;
        }
    }
    for (const PlainNode* rest = p ? p : q; rest; rest = rest->next)
        sum.append(rest->coef, rest->exp);
    return PlainList(sum.head);
}

PlainList plainMultiply(const PlainList& a, const PlainList& b) {
    PlainChain products;
    int count = 0;
    for (const PlainNode* p = a.head(); p; p = p->next)
        for (const PlainNode* q = b.head(); q; q = q->next, ++count)
            products.append(p->coef * q->coef, p->exp + q->exp);
    return PlainList(plainFold(plainSort(products.head, count)));
}

} // namespace polystep::bench
