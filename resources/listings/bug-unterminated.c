#include <stdio.h>
#include "parts/node.h"
#include "parts/new_node.h"
#include "parts/link_after.h"

/* Adds a new node at the end of a list. */
void append(Node **list, Node **tail, double coef, int exp) {
    Node *node = newNode(coef, exp); // @make
    linkAfter(list, *tail, node);
    *tail = node;
}

Node *add(Node *A, Node *B) { // @start
    Node *sum = NULL, *tail = NULL; // @empty
    Node *p = A, *q = B; // @begin
    while (p != NULL && q != NULL) { // @loop
        if (p->exp > q->exp) { // @a-first mirror
            append(&sum, &tail, p->coef, p->exp); // @copy-a
            p = p->next; // @pass-a
        } else if (p->exp < q->exp) { // @b-first mirror
            append(&sum, &tail, q->coef, q->exp); // @copy-b
            q = q->next; // @pass-b
        } else {
            double c = p->coef + q->coef; // @add
            if (c != 0) // @zero
                append(&sum, &tail, c, p->exp); // @copy-both
            p = p->next; // @next-a
            q = q->next; // @next-b
        }
    }
    if (p != NULL) // @rest-a
        linkAfter(&sum, tail, p); // @share-a
    else if (q != NULL) // @rest-b
        linkAfter(&sum, tail, q); // @share-b

    for (Node *r = sum; r != NULL; r = r->next) // @print-loop
        printf("(%g, %d) ", r->coef, r->exp); // @print
    return sum; // @return
}
