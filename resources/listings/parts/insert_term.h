#include "new_node.h"
#include "link_after.h"

void insertTerm(Node **list, double coef, int exp) { // @enter
    Node *prev = NULL, *cur = *list; // @from-head
    while (cur != NULL && cur->exp > exp) { // @seek mirror
        prev = cur; // @trail
        cur = cur->next; // @walk
    }
    if (cur != NULL && cur->exp == exp) { // @like
        cur->coef += coef; // @add
        if (cur->coef == 0) { // @zero
            linkAfter(list, prev, cur->next); // @unlink
            free(cur); // @free-zero
        }
    } else if (coef != 0) { // @nonzero
        Node *node = newNode(coef, exp); // @make
        node->next = cur; // @link-on
        linkAfter(list, prev, node); // @link-in
    }
}
