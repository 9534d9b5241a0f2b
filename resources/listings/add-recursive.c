#include "parts/node.h"
#include "parts/new_node.h"

Node *merge(Node *p, Node *q) { // @enter
    if (p == NULL && q == NULL) // @base
        return NULL; // @none
    if (p && (!q || p->exp > q->exp)) { // @a-first mirror
        Node *node = newNode(p->coef, p->exp); // @make-a
        node->next = merge(p->next, q); // @call-a
        return node; // @back-a
    }
    if (!p || p->exp < q->exp) { // @b-first mirror
        Node *node = newNode(q->coef, q->exp); // @make-b
        node->next = merge(p, q->next); // @call-b
        return node; // @back-b
    }
    double c = p->coef + q->coef; // @add
    if (c == 0) // @zero
        return merge(p->next, q->next); // @call-zero
    Node *node = newNode(c, p->exp); // @make-both
    node->next = merge(p->next, q->next); // @call-both
    return node; // @back-both
}

Node *addRecursive(Node *A, Node *B) { // @start
    Node *sum = merge(A, B); // @call
    return sum; // @return
}
