#include <limits.h>
#include "parts/node.h"

/* A header's exponent comes last. */
#ifdef LOWEST_FIRST
#define END INT_MAX
#else
#define END (-1)
#endif

/* A ring with no terms. */
Node *newRing(void) {
    Node *header = malloc(sizeof(Node));
    header->exp = END;
    header->next = header;
    return header;
}

/* Adds a node, and keeps the ring closed. */
void append(Node **tail, double coef, int exp) {
    Node *node = malloc(sizeof(Node));
    node->coef = coef;
    node->exp = exp;
    node->next = (*tail)->next;
    (*tail)->next = node;
    *tail = node;
}

/* A and B point at headers. */
Node *addCircular(Node *A, Node *B) { // @start
    Node *sum = newRing(), *tail = sum; // @empty
    Node *p = A->next, *q = B->next; // @begin
    while (p != A || q != B) { // @loop
        if (p->exp > q->exp) { // @a-first mirror
            append(&tail, p->coef, p->exp); // @copy-a
            p = p->next; // @pass-a
        } else if (p->exp < q->exp) { // @b-first mirror
            append(&tail, q->coef, q->exp); // @copy-b
            q = q->next; // @pass-b
        } else {
            double c = p->coef + q->coef; // @add
            if (c != 0) // @zero
                append(&tail, c, p->exp); // @copy-both
            p = p->next; // @next-a
            q = q->next; // @next-b
        }
    }
    return sum; // @return
}
