#include "parts/node.h"
#include "parts/append.h"
#include "parts/link_after.h"

Node *multiplyRows(Node *A, Node *B) { // @start
    Node *product = NULL; // @empty
    for (Node *p = A; p != NULL; p = p->next) { // @outer
        Node *row = NULL, *tail = NULL; // @new-row
        for (Node *q = B; q != NULL; q = q->next) // @inner
            append(&row, &tail, p->coef * q->coef, // @product
                   p->exp + q->exp);

        /* Merge the row into the running sum. */
        Node *prev = NULL, *cur = product; // @from-head
        while (row != NULL) { // @row-loop
            Node *node = row; // @take
            row = row->next; // @shorten
            while (cur != NULL && cur->exp > node->exp) { // @seek mirror
                prev = cur; // @trail
                cur = cur->next; // @walk
            }
            if (cur != NULL && cur->exp == node->exp) { // @like
                cur->coef += node->coef; // @add
                free(node); // @free-like
                if (cur->coef == 0) { // @zero
                    linkAfter(&product, prev, cur->next); // @unlink
                    free(cur); // @free-zero
                    cur = prev ? prev->next : product; // @resume
                }
            } else {
                node->next = cur; // @link-on
                linkAfter(&product, prev, node); // @link-in
                prev = node; // @keep
            }
        }
    }
    return product; // @return
}
