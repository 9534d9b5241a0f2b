#include "parts/node.h"
#include "parts/append.h"
#include "parts/link_after.h"
#include "parts/attach.h"
#include "parts/cut.h"

int length(Node *list) {
    int count = 0;
    for (; list != NULL; list = list->next)
        count++;
    return count;
}

Node *multiply(Node *A, Node *B) { // @start
    Node *product = NULL; // @empty
    for (Node *p = A, *tail = NULL; p != NULL; p = p->next) // @outer
        for (Node *q = B; q != NULL; q = q->next) // @inner
            append(&product, &tail, p->coef * q->coef, // @product
                   p->exp + q->exp);
    int count = length(product); // @count
#include "parts/sort_and_fold.inc"
}
