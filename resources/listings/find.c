#include "parts/node.h"

Node *find(Node *A, int exp) { // @start
    Node *p = A; // @from-head
    while (p != NULL && p->exp > exp) // @seek mirror
        p = p->next; // @walk
    if (p != NULL && p->exp == exp) // @like
        return p; // @found
    return NULL; // @absent
}
