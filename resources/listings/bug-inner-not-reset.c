#include "parts/node.h"
#include "parts/insert_term.h"

Node *multiplyInsert(Node *A, Node *B) { // @start
    Node *product = NULL; // @empty
    Node *q = B; // @begin
    for (Node *p = A; p != NULL; p = p->next) // @outer
        for (; q != NULL; q = q->next) // @inner
            insertTerm(&product, p->coef * q->coef, // @product
                       p->exp + q->exp);
    return product; // @return
}
