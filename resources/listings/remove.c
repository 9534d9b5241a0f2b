#include "parts/node.h"

Node *removeTerm(Node *A, int exp) { // @start
    Node *prev = NULL, *cur = A; // @from-head
    while (cur != NULL && cur->exp > exp) { // @seek mirror
        prev = cur; // @trail
        cur = cur->next; // @walk
    }
    if (cur != NULL && cur->exp == exp) { // @like
        if (prev == NULL) // @head
            A = cur->next; // @unlink-head
        else
            prev->next = cur->next; // @unlink
        free(cur); // @free
    }
    return A; // @return
}
